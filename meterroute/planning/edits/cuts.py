"""Cuts segments at their meters, so that a reader walks no further than the work, and joins them again.

The cuts follow from the whole segments, the meters, the crew and `District.cutting` alone. They are always
made afresh, so they do not pile up.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from meterroute.model import District, Meter, Placement, Segment, Streets
from meterroute.model.collector import collector_paused
from meterroute.planning.driving.walks import keeping_walks, with_walks, without_walks
from meterroute.planning.edits.cutting.carried_plan import Reading, carried_plan
from meterroute.planning.edits.cutting.pieces import Made, id_stride, pieces_of
from meterroute.planning.edits.cutting.stretches import stretches_of
from meterroute.planning.verify import plan_faults, with_routes

_SHARE_DECIMALS = 9  # fewer than a float holds, so that a share comes back exactly from a piece


def uncut(district: District) -> District:
    """The district with whole segments. A street that two routes shared is then read by both."""
    district = without_walks(district)
    if not district.streets.wholes:
        return district
    plan = carried_plan(district, district.streets.uncut, lambda _, readings: readings)
    return replace(_joined(district), plan=plan)


def recut(district: District) -> District:
    """The district cut afresh, with its marks, pins and plan. The same object if no cut changes."""
    if not district.rules.has_map:
        return district
    marked = without_walks(district)
    cut = _cut(_joined(marked), marked.streets)
    if cut.streets is marked.streets and cut.meters == marked.meters:
        return with_walks(district)
    return with_walks(_carried(marked, cut, marked, marked.plan_is_current))


@keeping_walks
def on_whole_segments(district: District, edit: Callable[[District], District]) -> District:
    """Applies an edit that knows nothing of pieces, and cuts the result.

    Unlike `recut(edit(uncut(district)))`, it keeps apart the routes and pins that share a street.
    """
    whole = uncut(district)
    edited = edit(whole)
    walked = district if edited.plan is whole.plan else edited
    stays_current = district.plan_is_current and edited.fingerprint == whole.fingerprint
    return _carried(district, _cut(_joined(edited), district.streets), walked, stays_current)


def ready_to_solve(district: District) -> District:
    """Cut for the crew as it is now, and with the reading order of a new plan."""
    if not district.rules.has_map:
        return district
    return replace(recut(district), cutting=replace(district.cutting, sides_on_return=True))


@collector_paused()
def _joined(district: District) -> District:
    """With whole segments, but with the plan as it was."""
    streets = district.streets
    if not streets.wholes:
        return district
    times = {id_: seconds for id_, seconds in district.read_times.items() if not streets[id_].piece}
    meters = tuple(_on_the_whole(meter, streets) for meter in district.meters)
    metered = {meter.placement.segment for meter in meters if meter.placement}
    for whole in streets.wholes:
        pieces = streets.pieces_of[whole.id]
        total = round(sum(district.read_times.get(piece.id, 0) for piece in pieces), 1)
        by_rate = abs(total - whole.seconds_at(district.read_minutes_per_km)) <= 0.1
        if any(piece.id in district.read_times for piece in pieces) and (whole.id in metered or not by_rate):
            times[whole.id] = total
    return replace(
        district,
        streets=streets.uncut,
        required=streets.whole_ids(district.required),
        closed=streets.whole_ids(district.closed),
        pins={streets[id_].whole_id: key for id_, key in district.pins.items()},
        read_times=times,
        meters=meters,
    )


def _on_the_whole(meter: Meter, streets: Streets) -> Meter:
    if (place := meter.placement) is None or (piece := streets[place.segment].piece) is None:
        return meter
    share = round(piece.start + place.share * (piece.end - piece.start), _SHARE_DECIMALS)
    return meter._replace(placement=Placement(piece.whole, share, place.side))


@collector_paused()
def _cut(district: District, known: Streets) -> District:
    """Cuts a district of whole segments. If its streets equal `known`, it keeps those and their caches."""
    streets, made = district.streets, _pieces(district)
    if not made:
        return district
    wholes = tuple(segment for segment in streets if segment.id in made)
    required, closed = set(district.required.difference(made)), set(district.closed)
    times = {id_: seconds for id_, seconds in district.read_times.items() if id_ not in made}
    pins = {id_: key for id_, key in district.pins.items() if id_ not in made}
    meters = list(district.meters)
    for whole in wholes:
        times |= _read_times(district, whole, made[whole.id])
        has_meters = any(each.stops for each in made[whole.id])
        for piece, stops, is_idle in made[whole.id]:
            if whole.id in closed:
                closed.add(piece.id)
            if whole.id in district.required and piece.has_work and not (is_idle and has_meters):
                required.add(piece.id)
                if whole.id in district.pins:
                    pins[piece.id] = district.pins[whole.id]
            start, end = piece.span
            for position, place, _ in stops:
                share = min(1.0, max(0.0, (place.share - start) / (end - start)))
                meters[position] = meters[position]._replace(placement=Placement(piece.id, share, place.side))
    segments = tuple(each.segment for whole in streets for each in made.get(whole.id, [Made(whole)]))
    cut = replace(streets, segments=segments, wholes=wholes)
    return replace(
        district,
        streets=known if cut == known else cut,
        required=frozenset(required),
        closed=frozenset(closed),
        read_times=times,
        pins=pins,
        meters=tuple(meters),
    )


def _pieces(district: District) -> dict[int, list[Made]]:
    """Of each whole segment that is to be cut."""
    streets, on_street = district.streets, defaultdict(list)
    for position, meter in enumerate(district.meters):
        if meter.placement:
            on_street[streets.street_id(meter.placement.segment)].append(position)
    too_long = (
        segment.id
        for segment in map(streets.__getitem__, district.required)
        if district.walk_seconds(segment) + district.rules.demand(segment) > district.rules.capacity
    )
    made: dict[int, list[Made]] = {}
    route_ends = {
        id_ for id_, _ in district.radio.end_cuts if id_ in streets.index and streets[id_].twin is None
    }
    chosen = on_street.keys() | map(streets.street_id, too_long) | route_ends
    stride = id_stride(streets) if chosen else 0
    for street in map(streets.__getitem__, chosen):
        sides = [street] if street.twin is None else [street, streets[street.twin]]
        stretches = stretches_of(district, sides, on_street.get(street.id, ()))
        if [(start, end, by_sides) for start, end, _, by_sides in stretches] != [(0, 1, False)]:
            for each in pieces_of(sides, stretches, stride):
                made.setdefault(each.segment.whole_id, []).append(each)
    return made


def _read_times(district: District, whole: Segment, made: Sequence[Made]) -> dict[int, float]:
    """The whole's time, shared as its meters' is, or by length if it has none. The sum is exact."""
    has_meters = any(each.stops for each in made)
    times, so_far = {}, 0.0
    for piece, stops, _ in made:
        if piece.has_work:
            by_length = district.rules.demand(whole) * (piece.span[1] - piece.span[0])
            seconds = sum(stop.seconds for stop in stops) if has_meters else by_length
            times[piece.id] = round(round(so_far + seconds, 1) - round(so_far, 1), 1)
            so_far += seconds
    return times


def _carried(before: District, cut: District, walked: District, stays_current: bool) -> District:
    """`cut`, with the plan of `walked`. On a shared street, `before` tells which route has which meters."""
    origin = _origins(before, cut)

    def choose(piece: Segment, readings: Sequence[Reading]) -> Sequence[Reading]:
        def likeness(reading: Reading) -> tuple[bool, bool, float, bool]:
            (key, step), first = reading, origin.get(piece.id)
            old = walked.streets[step.segment]
            overlap = min(old.span[1], piece.span[1]) - max(old.span[0], piece.span[0])
            same_route = first is not None and key == before.route_of.get(first)
            return walked is before and old.id == first, same_route, overlap, old.id == piece.id

        is_wanted = piece.id in cut.required or cut.required.isdisjoint(cut.streets.with_pieces([piece.id]))
        return [max(readings, key=likeness)] if is_wanted else []

    pins = {id_: key for id_, key in cut.pins.items() if id_ not in origin or origin[id_] in before.pins}
    pins |= {id_: before.pins[origin[id_]] for id_ in pins.keys() & origin.keys()}
    carried = replace(cut, pins=pins, plan=carried_plan(walked, cut.streets, choose))
    return costed_again(carried) if stays_current and not carried.plan_is_current else carried


def _origins(before: District, cut: District) -> Mapping[int, int]:
    """Where a street had several stretches: for each new piece, the old one that had most of its meters."""
    several = [pieces for pieces in before.streets.pieces_of.values() if sum(p.has_work for p in pieces) > 1]
    shared = {piece.id for pieces in several for piece in pieces}
    was_on = {
        m.id: m.placement.segment for m in before.meters if m.placement and m.placement.segment in shared
    }
    votes: dict[int, Counter[int]] = defaultdict(Counter)
    for meter in cut.meters if was_on else ():
        if meter.placement and meter.id in was_on:
            votes[meter.placement.segment][was_on[meter.id]] += 1
    return {piece: counted.most_common(1)[0][0] for piece, counted in votes.items()}


def costed_again(district: District) -> District:
    """A plan that only new cuts have changed still holds. Its bound falls back to the walk along the work."""
    plan = district.plan
    assert plan is not None
    steps = [step for route in plan.routes for step in route.steps]
    cost = sum(district.step_cost(district.streets[step.segment], step.read) for step in steps)
    bound = round(sum(district.step_cost(district.streets[id_], True) for id_ in district.required), 6)
    costed = replace(plan, cost=cost, lower_bound=bound, least_deadhead=None)
    if plan_faults(replace(district, plan=costed)):
        return district
    return with_routes(district, plan.routes, costed)
