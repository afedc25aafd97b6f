"""Whether the work can fit the crew, told before any solve."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from meterroute.language import tr
from meterroute.limits import MAX_READERS
from meterroute.model import District, Travel
from meterroute.planning.driving.notices import depot_problem
from meterroute.planning.edits.cuts import ready_to_solve
from meterroute.planning.itinerary.wording import decimal_text
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.solver.pieces import pieces, strong_pieces
from meterroute.solver.problem import NONE, Flags

_NAMED = 3


class Workload(NamedTuple):
    """The work is reading, and walking what is read: deadhead comes on top. A benchmark counts demand."""

    work_seconds: float
    available_seconds: float | None  # None when the number of readers is open
    fewest_readers: int  # no fewer can do it; deadhead may call for more
    problem: str = ""  # why no plan can exist, and what would help
    faulty_segments: frozenset[int] = frozenset()


def workload(district: District) -> Workload:
    """The work beside the crew's hours, at once and without a solve."""
    if district.radio.on:
        from meterroute.planning.radio.summary import radio_workload

        return radio_workload(district)
    return workload_of(DistrictProblem(ready_to_solve(district)))


def workload_of(whole: DistrictProblem, overtime: bool = False) -> Workload:
    """With `overtime`, work that exceeds the shifts is no problem."""
    district, network = whole.district, whole.network
    crew, loads = district.crew, whole.problem(1).task_loads
    piece = pieces(network)[network.tail[network.tasks]]
    piece_loads = np.bincount(piece, loads)[np.unique(piece)]
    longest = max(
        [
            whole.capacity,
            *(60 * (own.minutes - crew.break_minutes) * whole.load_scale for own in crew.own_shifts),
        ]
    )
    longest = np.inf if overtime else longest
    routes = int(np.maximum(1, np.ceil(piece_loads / longest)).sum())
    available = (
        None if crew.readers is None else sum(map(district.rules.capacity_of, crew.keys(crew.readers)))
    )
    work = float(loads.sum()) / whole.load_scale
    fewest = readers_for(district, routes, work if crew.own_shifts and not overtime else 0)
    found = Workload(work, available, fewest)

    def ids(tasks: Flags) -> frozenset[int]:
        return frozenset(whole.task_ids[task] for task in np.flatnonzero(tasks))

    if not district.required:
        return found._replace(
            problem=tr("No street is marked for reading. Mark some, or load the meter list.")
        )
    if problem := depot_problem(district):
        return found._replace(problem=problem)
    if barred := district.required.difference(whole.task_ids) | ids(_out_of_reach(whole)):
        return found._replace(problem=_unreachable(district, barred), faulty_segments=barred)
    if too_long := ids(loads > longest):
        needed = float(loads.max()) / whole.load_scale
        return found._replace(problem=_too_long(district, too_long, needed), faulty_segments=too_long)
    if available is not None and found.work_seconds > available and not overtime:
        return found._replace(problem=_too_few_hours(district, found, available))
    if crew.readers is not None and found.fewest_readers > crew.readers:
        apart = ids(piece != np.bincount(piece, loads + 1).argmax())
        message = tr(
            "Some streets are cut off from the rest and need routes of their own: {streets}. "
            "Unmark them, draw a street to them, or plan for {readers} readers or more."
        )
        problem = message.format(streets=name_segments(district, apart), readers=found.fewest_readers)
        return found._replace(problem=problem, faulty_segments=apart)
    return found


def readers_for(district: District, routes: int, seconds: float = 0) -> int:
    """The fewest readers who have this many routes and this much time, absences allowed for."""

    def is_enough(readers: int) -> bool:
        keys = district.crew.keys(readers)
        return len(keys) >= routes and sum(map(district.rules.capacity_of, keys)) >= seconds

    readers = max(1, -(-routes // district.crew.days))
    while readers < MAX_READERS and not is_enough(readers):
        readers += 1
    return readers


def name_segments(district: District, ids: Iterable[int]) -> str:
    """The first few, as a planner knows them."""
    segments = [district.streets[segment] for segment in sorted(ids)]
    labels = [tr("segment {id}").format(id=segment.id) for segment in segments[:_NAMED]]
    names = ", ".join(
        f"{s.name} ({label})" if s.name else label for s, label in zip(segments, labels, strict=False)
    )
    if len(segments) <= _NAMED:
        return names
    return tr("{names} and {count} more").format(names=names, count=len(segments) - _NAMED)


def _out_of_reach(whole: DistrictProblem) -> Flags:
    """The tasks with no way there and back: from the depot, or else from the main part of their piece."""
    network = whole.network
    ends = network.end_nodes.reshape(-1, 2)
    if network.depot == NONE and (not whole.district.rules.timed or not network.directed):
        return np.zeros(len(ends), np.bool_)
    strong = strong_pieces(network)
    if network.depot != NONE:
        return (strong[ends] != strong[network.depot]).any(axis=1)
    weak, main = pieces(network), np.zeros(network.nodes, np.int64)
    for node in np.argsort(np.bincount(strong)[strong], kind="stable"):
        main[weak[node]] = strong[node]
    return (strong[ends] != main[weak[ends]]).any(axis=1)


def _unreachable(district: District, segments: frozenset[int]) -> str:
    if not district.rules.timed:
        message = tr("No path leads from the depot and back for {streets}. Solve it with open routes.")
    elif district.crew.travel is Travel.VEHICLE:
        message = tr("A vehicle cannot reach or cannot leave {streets}. Unmark these, or read on foot.")
    else:
        message = tr("No open street leads to {streets}. Unmark these, reopen a street, or move the depot.")
    return message.format(streets=name_segments(district, segments))


def _too_long(district: District, segments: frozenset[int], longest: float) -> str:
    streets = name_segments(district, segments)
    if not district.rules.timed:
        message = tr("The demand of {streets} is above the capacity. It takes a capacity of {demand:g}.")
        return message.format(streets=streets, demand=longest)
    message = tr(
        "Reading {streets} takes longer than a whole shift. "
        "Lengthen the shift to {minutes} minutes or more, or shorten the reading time."
    )
    return message.format(streets=streets, minutes=int(np.ceil(longest / 60 + district.crew.break_minutes)))


def _too_few_hours(district: District, found: Workload, available: float) -> str:
    if not district.rules.timed:
        message = tr(
            "The demand is {work:g}, and the readers can take {available:g}. Allow {readers} or more."
        )
        return message.format(work=found.work_seconds, available=available, readers=found.fewest_readers)
    message = tr(
        "The work takes at least {work} hours, and the crew has {available}. "
        "Plan for {readers} readers or more, add days, or lengthen the shift."
    )
    work, at_hand = (decimal_text(seconds / 3600) for seconds in (found.work_seconds, available))
    return message.format(work=work, available=at_hand, readers=found.fewest_readers)
