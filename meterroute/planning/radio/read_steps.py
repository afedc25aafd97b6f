"""Turns the drives of a radio solution into routes: which steps are read, and where open routes end."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

import numpy as np

from meterroute.model import District, Route, RouteKey, Step, Streets
from meterroute.planning.edits.cuts import recut
from meterroute.planning.radio.geometry import coming_in_range, first_in_range, lines_of, transmitters
from meterroute.solver.problem import NONE

_MARGIN_METRES = 1.0  # that a route goes on after its last meter has come in range
_LEAST_SAVING_METRES = 10.0  # for which a segment is cut


def with_read_steps(district: District, drives: Sequence[Route], kept: Collection[RouteKey]) -> list[Route]:
    """In the `drives`, only the stops are read. Here a step is also read where it first hears a meter.

    An open route that is not `kept` begins and ends with a read step. One that reads nothing is dropped.
    """
    streets, drives = district.streets, sorted(drives, key=lambda route: route.key)
    reader = {
        step.segment: (route.key, n) for route in drives for n, step in enumerate(route.steps) if step.read
    }
    read = set(reader.values())
    for route in drives:
        for number, step in enumerate(route.steps):
            reader.setdefault(step.segment, (route.key, number))
    order = sorted(reader, key=reader.__getitem__)
    lines = streets.lines[[streets.index[segment] for segment in order]]
    first = first_in_range(transmitters(streets, district.meters)[1], lines, district.radio.metres)
    read.update(reader[order[number]] for number in np.setdiff1d(first, NONE).tolist())
    routes = []
    for route in drives:
        steps = [step._replace(read=(route.key, number) in read) for number, step in enumerate(route.steps)]
        if numbers := [number for number, step in enumerate(steps) if step.read]:
            is_trimmed = district.depot is None and route.key not in kept
            routes.append(
                replace(route, steps=tuple(steps[numbers[0] : numbers[-1] + 1] if is_trimmed else steps))
            )
    return routes


def with_ends_cut(
    district: District, drives: Sequence[Route], kept: Collection[RouteKey]
) -> tuple[District, Sequence[Route]]:
    """Begins and ends each open route in mid-segment, as far in as still hears every meter.

    Returns the district with those segments cut, and the drives on its streets. Only stops may be read.
    """
    if district.depot is not None or district.cutting.whole_segments:
        return district, drives
    cuts = dict(_cuts(district, drives, kept))
    if not cuts:
        return district, drives
    radio = replace(district.radio, end_cuts=tuple(sorted({*district.radio.end_cuts, *cuts.items()})))
    cut = recut(replace(district, radio=radio, plan=None))
    halved = all(len(cut.streets.pieces_of.get(segment, ())) == 2 for segment in cuts)
    if not halved or cut.stops.segments != district.stops.segments:
        return district, drives  # A walk from the van would begin on a new piece, which no route stops on.
    routes = []
    for route in drives:
        steps = [part for step in route.steps for part in _on_pieces(cut.streets, step, cuts)]
        first, last = (route.steps[end].segment in cuts for end in (0, -1))
        routes.append(replace(route, steps=tuple(steps[first and len(route.steps) > 1 : len(steps) - last])))
    return cut, routes


def _cuts(
    district: District, drives: Sequence[Route], kept: Collection[RouteKey]
) -> Iterator[tuple[int, float]]:
    """The segment and the share of each cut. Only a plain segment that is driven once is cut."""
    streets, metres = district.streets, district.radio.metres
    passes = np.unique([step.segment for route in drives for step in route.steps], return_counts=True)
    once = set(passes[0][passes[1] == 1].tolist())
    outwards = [
        step._replace(forward=step.forward == is_last)
        for route in drives
        for step, is_last in ((route.steps[-1], True), (route.steps[0], False))[: len(route.steps)]
        if route.key not in kept and not step.read and step.segment in once and _is_plain(streets, step)
    ]
    inner = np.setdiff1d(passes[0], [step.segment for step in outwards]).tolist()
    points = transmitters(streets, district.meters)[1]
    points = points[first_in_range(points, streets.lines[[streets.index[s] for s in inner]], metres) == NONE]
    lines = lines_of(streets, outwards)
    hearer = first_in_range(points, lines, metres)
    for number, step in enumerate(outwards):
        own, length = points[hearer == number], lines[number].length
        needed = coming_in_range(own, lines[[number] * len(own)], metres)[0].max() * length if len(own) else 0
        if length - needed - _MARGIN_METRES >= _LEAST_SAVING_METRES:
            share = (needed + _MARGIN_METRES) / length
            yield step.segment, round(float(share if step.forward else 1 - share), 6)


def _is_plain(streets: Streets, step: Step) -> bool:
    return streets[step.segment].piece is None and streets[step.segment].twin is None


def _on_pieces(streets: Streets, step: Step, cuts: Collection[int]) -> list[Step]:
    if step.segment not in cuts:
        return [step]
    pieces = sorted(streets.pieces_of[step.segment], key=lambda piece: piece.span, reverse=not step.forward)
    return [step._replace(segment=piece.id) for piece in pieces]
