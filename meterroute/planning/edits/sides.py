"""Splits a segment into its two sides, and joins them again, with all that refers to it."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace

from meterroute.model import District, Meter, Placement, Plan, Segment, Side, Step

_OTHER = {Side.LEFT: Side.RIGHT, Side.RIGHT: Side.LEFT}


def split_sides(district: District, ids: frozenset[int]) -> District:
    """The reading time is shared as the meters' is, or evenly. If one side has all meters, only it is read.

    A side that is read keeps the segment's id, so the stored plan remains a start for a re-plan.
    """
    whole = {id_ for id_ in ids if district.streets[id_].twin is None}
    if not whole:
        return district
    seconds_by_side = _meter_seconds(district.meters, whole)
    required, closed = set(district.required), set(district.closed)
    times, pins = dict(district.read_times), dict(district.pins)
    segments: list[Segment] = []
    twin = max(district.streets.index)
    for segment in district.streets:
        if segment.id not in whole:
            segments.append(segment)
            continue
        twin += 1
        seconds = seconds_by_side.get(segment.id, {})
        side = Side.LEFT if seconds.keys() == {Side.LEFT} else Side.RIGHT
        segments.append(segment._replace(side=side, twin=twin))
        segments.append(segment._replace(id=twin, side=_OTHER[side], twin=segment.id))
        total = district.rules.demand(segment)
        share = seconds[side] / sum(seconds.values()) if any(seconds.values()) else 1 / (len(seconds) or 2)
        times[segment.id] = round(total * share, 1)
        times[twin] = round(total - times[segment.id], 1)
        if segment.id in closed:
            closed.add(twin)
        if segment.id in required and len(seconds) != 1:
            required.add(twin)
            if segment.id in pins:
                pins[twin] = pins[segment.id]
    new_ids = {(s.twin, s.side): s.id for s in segments if s.twin in whole and s.side}
    return replace(
        district,
        streets=replace(district.streets, segments=tuple(segments)),
        required=frozenset(required),
        closed=frozenset(closed),
        read_times=times,
        pins=pins,
        meters=_moved(district.meters, new_ids),
    )


def join_sides(district: District, ids: frozenset[int]) -> District:
    """The lower id stays. It is required if either side was, with the time of each side that has work."""
    streets = district.streets
    kept = {id_: twin for id_ in ids if (twin := streets[id_].twin) is not None and twin < id_}
    if not kept:
        return district
    survivors = set(kept.values())
    metered = _meter_seconds(district.meters, survivors | kept.keys())
    times, pins = dict(district.read_times), dict(district.pins)
    for gone, id_ in kept.items():
        read = [side for side in (id_, gone) if side in district.required or side in metered] or [id_, gone]
        total = round(sum(district.rules.demand(streets[side]) for side in read), 1)
        times.pop(gone, None)
        times[id_] = total
        by_rate = round(streets[id_].seconds_at(district.read_minutes_per_km), 1)
        if total == by_rate and id_ not in metered and gone not in metered:
            del times[id_]
        if gone in pins:
            pins.setdefault(id_, pins.pop(gone))
    segments = (
        s._replace(side=None, twin=None) if s.id in survivors else s for s in streets if s.id not in kept
    )
    return replace(
        district,
        streets=replace(streets, segments=tuple(segments)),
        required=frozenset(kept.get(id_, id_) for id_ in district.required),
        closed=district.closed.difference(kept),
        read_times=times,
        pins=pins,
        meters=_moved(district.meters, {(gone, side): id_ for gone, id_ in kept.items() for side in Side}),
        plan=district.plan and _renamed(district.plan, kept),
    )


def _meter_seconds(meters: tuple[Meter, ...], ids: set[int]) -> dict[int, dict[Side, float]]:
    """The meters' time on each side that has any, for those of the segments that have meters."""
    seconds: dict[int, dict[Side, float]] = defaultdict(lambda: defaultdict(float))
    for meter in meters:
        if (place := meter.placement) and place.segment in ids:
            seconds[place.segment][place.side] += meter.read_seconds
    return dict(seconds)


def _moved(meters: tuple[Meter, ...], new_ids: Mapping[tuple[int, Side], int]) -> tuple[Meter, ...]:
    def move(meter: Meter) -> Meter:
        place = meter.placement
        if place is None or (id_ := new_ids.get((place.segment, place.side))) is None:
            return meter
        return meter._replace(placement=Placement(id_, place.share, place.side))

    return tuple(map(move, meters))


def _renamed(plan: Plan, kept: Mapping[int, int]) -> Plan:
    """The same walks along the joined segments. Where both sides were read, the kept side's step reads."""
    steps = [step for route in plan.routes for step in route.steps]
    if not any(step.segment in kept for step in steps) and plan.moved.isdisjoint(kept):
        return plan
    read = {step.segment for step in steps if step.read}

    def rename(step: Step) -> Step:
        if step.segment not in kept:
            return step
        return Step(kept[step.segment], step.forward, step.read and kept[step.segment] not in read)

    routes = tuple(replace(route, steps=tuple(map(rename, route.steps))) for route in plan.routes)
    # Without a basis the plan cannot pass for current if the same streets are split again.
    return replace(plan, routes=routes, moved=plan.moved.difference(kept), basis="")
