"""Reads on foot what a vehicle cannot reach, from the nearest junction where it can stop.

The work moves to the *stop*, a segment that ends at that junction: the stop becomes required, takes the
meters, and its reading time includes the walk. So a plan is still made of drivable steps alone. What is too
far from any stop is unmarked and listed. `Driving.on_foot` records all this, so that it can be undone.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from functools import wraps
from typing import Concatenate, ParamSpec

from meterroute.language import tr
from meterroute.model import District, Placement, Side
from meterroute.model.driving import MovedMeter, OnFoot, Walk

_Arguments = ParamSpec("_Arguments")


def with_walks(district: District) -> District:
    """The district with the walks that its crew needs now: none on foot. The same object if none changes."""
    marked = without_walks(district)
    if not marked.rules.drives:
        return marked
    from meterroute.planning.driving.stops import plan_walks

    walks, too_far, far_meters = plan_walks(marked)
    if not (walks or too_far or far_meters):
        return marked
    walked = _applied(marked, walks, too_far, far_meters)
    if not walked.required:  # Nothing can be read at all, which the solve reports street by street.
        return marked
    is_same = walked.driving == district.driving and walked.required == district.required
    return district if is_same and walked.meters == district.meters else walked


def without_walks(district: District) -> District:
    """The marks, the reading times and the meters as the planner left them. The plan is not touched."""
    record = district.driving.on_foot
    if record == OnFoot():
        return district
    known, times, meters = district.streets.index, dict(district.read_times), list(district.meters)
    for id_, before, after in record.times:
        if times.get(id_) == after:
            del times[id_]
            times |= {} if before is None else {id_: before}
    for moved in record.meters:
        meter = meters[moved.position] if 0 <= moved.position < len(meters) else None
        stop = meter.placement.segment if meter and meter.placement else None
        if meter and (meter.id, stop) == (moved.id, moved.stop) and moved.segment in known:
            place = Placement(moved.segment, moved.share, moved.side)
            meters[moved.position] = meter._replace(placement=place, reason="")
    unmarked = {segment for segment in record.unmarked if segment in known} - district.closed
    return replace(
        district,
        required=district.required.difference(record.marked) | unmarked,
        read_times=times,
        meters=tuple(meters) if record.meters else district.meters,
        driving=replace(district.driving, on_foot=OnFoot()),
    )


def keeping_walks(
    edit: Callable[Concatenate[District, _Arguments], District],
) -> Callable[Concatenate[District, _Arguments], District]:
    """Decorates an edit of marks, times or meters, so that it sees the district without its walks.

    The walks come back if the plan still holds with them. Otherwise the next solve makes them afresh.
    """

    @wraps(edit)
    def edited(district: District, /, *arguments: _Arguments.args, **options: _Arguments.kwargs) -> District:
        marked = without_walks(district)
        result = edit(marked, *arguments, **options)
        if marked is district:
            return result
        walked = with_walks(result)
        return walked if walked.plan_is_current else result

    return edited


def _applied(district: District, walks: list[Walk], too_far: list[int], far_meters: list[int]) -> District:
    meters, moved = list(district.meters), []
    added: dict[int, float] = defaultdict(float)

    def move(position: int, place: Placement | None, reason: str = "") -> None:
        meter = meters[position]
        assert meter.placement is not None
        moved.append(MovedMeter(position, meter.id, *meter.placement, place.segment if place else None))
        meters[position] = meter._replace(placement=place, reason=reason)

    for walk in walks:
        added[walk.stop] += walk.walk_seconds + walk.read_seconds
        side = district.streets[walk.stop].side or Side.RIGHT
        for position in walk.meters:
            move(position, Placement(walk.stop, float(walk.at_head), side))
    for position in far_meters:
        message = tr(
            "A vehicle cannot stop within a walk of {metres:g} m. Allow a longer walk, or read it on foot."
        )
        move(position, None, message.format(metres=district.driving.longest_walk_metres))
    own = {s: district.rules.demand(district.streets[s]) if s in district.required else 0 for s in added}
    times = {stop: round(own[stop] + seconds, 1) for stop, seconds in added.items()}
    emptied = {*too_far, *(each.segment for each in moved), *(s for walk in walks for s in walk.segments)}
    emptied -= {meter.placement.segment for meter in meters if meter.placement}  # These are heard by radio.
    record = OnFoot(
        walks=tuple(walks),
        too_far=tuple(too_far),
        meters=tuple(moved),
        unmarked=tuple(sorted(emptied)),
        marked=tuple(sorted(added.keys() - district.required)),
        times=tuple((stop, district.read_times.get(stop), seconds) for stop, seconds in times.items()),
    )
    return replace(
        district,
        required=district.required.difference(emptied).union(added),
        read_times={**district.read_times, **times},
        meters=tuple(meters),
        driving=replace(district.driving, on_foot=record),
    )
