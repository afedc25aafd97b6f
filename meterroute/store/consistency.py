"""Checks that the parts of a district agree with one another."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain

import numpy as np

from meterroute.model import District, Outlines, Streets

_LARGEST = 1e15
_LOCAL_CRS = re.compile(r"\+proj=tmerc \+lat_0=-?[0-8]?\d\.\d+ \+lon_0=-?\d+\.\d+ \+datum=WGS84 \+units=m")


def first_fault(district: District) -> str | None:
    """The name of the first field that later code could not rely on, or None."""
    return next((name for name, is_sound in _checks(district) if not is_sound), None)


def _checks(district: District) -> Iterator[tuple[str, bool]]:
    """Each check may rely on those before it."""
    streets, meters = district.streets, district.meters
    ids = streets.index.keys()
    yield from _street_checks(streets, needs_shapes=district.benchmark is None)
    yield from _piece_checks(streets)
    yield "required", district.required <= ids
    yield "closed", district.closed <= ids
    yield "pins", district.pins.keys() <= ids and all(min(key) >= 1 for key in district.pins.values())
    yield "read_minutes_per_km", _within([district.read_minutes_per_km], 0)
    yield "read_times", district.read_times.keys() <= ids and _within(district.read_times.values(), 0)
    yield "depot", district.depot is None or district.depot in streets.at_junction
    placements = [meter.placement for meter in meters if meter.placement]
    yield "meters", all(place.segment in ids and 0 <= place.share <= 1 for place in placements)
    yield "meters", _within((meter.read_seconds for meter in meters), 0)
    yield "meters", _within(chain.from_iterable(meter.point for meter in meters if meter.point))
    yield "addresses", _within(chain.from_iterable(address.point for address in district.addresses))
    yield "backdrop", all(map(_is_drawable, vars(district.backdrop).values()))
    if rules := district.benchmark:
        yield "benchmark", rules.walk_costs.keys() == ids and rules.demands.keys() <= ids
        yield "benchmark", district.required <= rules.serve_costs.keys() <= ids
        amounts = chain(rules.walk_costs.values(), rules.serve_costs.values(), rules.demands.values())
        yield "benchmark", _within([rules.capacity, rules.dump_cost, *amounts], 0)
    if plan := district.plan:
        yield "plan", _within([plan.cost, plan.deadhead, plan.lower_bound, plan.least_deadhead or 0])
        yield "plan", 0 <= plan.tidiness <= 1 and plan.moved <= ids
        yield "plan", all(min(each.key) >= 1 for each in plan.former)
        yield "plan", _within((t for r in plan.former for t in (r.total_seconds, r.deadhead_seconds)), 0)
        for routes in (plan.routes, plan.usual):
            yield "plan", len({route.key for route in routes}) == len(routes)
            yield "plan", all(route.steps and min(route.key) >= 1 for route in routes)
        yield "plan", all(step.segment in ids for route in plan.routes for step in route.steps)


def _street_checks(streets: Streets, needs_shapes: bool) -> Iterator[tuple[str, bool]]:
    yield "segments", len(streets.index) == len(streets)
    yield "segments", all(max(abs(s.id), abs(s.tail), abs(s.head)) < 2**63 for s in streets)
    yield "segments", _within((segment.length_metres for segment in streets), 0)
    if needs_shapes or any(segment.shape for segment in streets):
        yield "shapes", all(len(segment.shape) >= 2 for segment in streets)
        yield "shapes", _within(value for segment in streets for point in segment.shape for value in point)
    for segment in streets:
        if segment.twin is not None:
            yield "twins", segment.twin != segment.id and segment.twin in streets.index
            yield "twins", streets[segment.twin].twin == segment.id and segment.side is not None
    yield "crs", not streets.crs or _is_projection(streets.crs)


def _piece_checks(streets: Streets) -> Iterator[tuple[str, bool]]:
    wholes = {whole.id for whole in streets.wholes if whole.piece is None}
    pieces = [segment.piece for segment in streets if segment.piece]
    yield "pieces", {piece.whole for piece in pieces} == wholes and len(wholes) == len(streets.wholes)
    yield "pieces", all(0 <= piece.start < piece.end <= 1 for piece in pieces)
    yield "pieces", all(id_ in streets.index and streets[id_].whole_id == id_ for id_ in wholes)
    if wholes:
        yield from _street_checks(streets.uncut, needs_shapes=True)
    turns = streets.banned_turns or ()
    yield "banned_turns", all(segment in streets.uncut.index for turn in turns for segment, _ in turn)


def _within(values: Iterable[float], lowest: float = -_LARGEST) -> bool:
    array = np.fromiter(values, dtype=float)
    return bool(np.all((array >= lowest) & (array <= _LARGEST)))


def _is_drawable(outlines: Outlines) -> bool:
    starts = outlines.starts
    return bool(
        len(starts)
        and starts[0] == 0
        and starts[-1] == len(outlines.points)
        and np.all(starts[1:] >= starts[:-1])
        and np.isfinite(outlines.points).all()
    )


def _is_projection(crs: str) -> bool:
    if _LOCAL_CRS.fullmatch(crs):
        return True  # spares the first window the import of pyproj
    import pyproj

    try:
        return pyproj.CRS.from_user_input(crs).is_projected
    except pyproj.exceptions.CRSError:
        return False
