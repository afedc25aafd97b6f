"""Which stretches of a street have work: as a rule one, from its first meter to its last."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from meterroute.model import District, Meter, Placement, Segment, Travel
from meterroute.model.crossings import zigzag_crossings

_GRID_METRES = 0.25  # cuts lie on a grid along the street, so that near ones coincide
_SHORTEST_METRES = 1.0  # of a stretch, so that one with a single meter still has a direction
_AT_THE_JUNCTION_METRES = 1.5  # a stretch that ends nearer than this to a junction reaches it
_PARTS_A_SHIFT = 4  # work that is too long is cut this small, so that it packs into routes
_MOST_WITH_METERS = 0.5  # of a shift: a longer stretch in one piece would keep the routes from being even


class Stop(NamedTuple):
    """A meter on a whole segment."""

    position: int  # in the district's meters
    place: Placement
    seconds: float  # its part of the segment's reading time


class Stretch(NamedTuple):
    start: float  # in shares of the way from tail to head
    end: float
    stops: Sequence[Stop]
    by_sides: bool = False  # reading one side at a time is quicker than a zigzag


def stretches_of(district: District, sides: Sequence[Segment], positions: Sequence[int]) -> list[Stretch]:
    """The work on a street, the stretch with most meters first.

    `sides` is a whole segment, or its two sides, and `positions` are those of its meters.
    """
    street, stops = sides[0], _stops(district, sides, positions)
    stays_whole = _stays_whole(district, sides, stops)
    is_required = any(side.id in district.required for side in sides)
    found, longest = [], district.rules.capacity * (_MOST_WITH_METERS if stops else 1)
    for group in _groups(district, stops):
        stretch = Stretch(0.0, 1.0, group) if stays_whole else _around(street, group)
        if is_required and _seconds(district, sides, stretch, bool(stops)) > longest:
            parts = [_around(street, run) for run in _runs(district, street, group)]
            found += parts + (list(_gaps(district, sides, parts)) if stays_whole else [])
        else:
            found.append(stretch)
    for share in (share for id_, share in district.radio.end_cuts if id_ == street.id):
        found = [part for each in found for part in _split_at(each, share)]
    found.sort(key=lambda each: (-len(each.stops), each.start))
    return [
        each._replace(by_sides=True) if _is_quicker_by_sides(district, street, each) else each
        for each in found
    ]


def _stops(district: District, sides: Sequence[Segment], positions: Sequence[int]) -> list[Stop]:
    """The planner may have given a segment a reading time other than the sum of its meters'."""
    stops, meters = [], district.meters
    for side in sides:
        own = [
            (at, place) for at in positions if (place := meters[at].placement) and place.segment == side.id
        ]
        listed, total = sum(meters[at].read_seconds for at, _ in own), district.rules.demand(side)
        for at, place in own:
            stops.append(
                Stop(at, place, total * (meters[at].read_seconds / listed if listed else 1 / len(own)))
            )
    return sorted(stops, key=lambda stop: stop.place.share)


def _stays_whole(district: District, sides: Sequence[Segment], stops: Sequence[Stop]) -> bool:
    """A vehicle cannot turn round in mid-street, so it gains nothing by a cut."""
    if not stops or district.cutting.whole_segments or district.crew.travel is Travel.VEHICLE:
        return True
    metered = {stop.place.segment for stop in stops}
    return any(
        side.id in district.cutting.marked_whole or (side.id in district.required and side.id not in metered)
        for side in sides
    )


def _groups(district: District, stops: list[Stop]) -> list[list[Stop]]:
    """The stops that may share a piece. A meter without codes joins the nearest that has some."""

    def codes_of(meter: Meter) -> tuple[str, ...]:
        kept_apart = {"": (), "cycle": (meter.cycle,), "route": (meter.cycle, meter.route)}
        return *kept_apart[district.cutting.apart_by], meter.group

    codes = [codes_of(district.meters[stop.position]) for stop in stops]
    coded = [(stop.place.share, each) for stop, each in zip(stops, codes, strict=True) if any(each)]
    if not coded:
        return [stops]
    groups: dict[tuple[str, ...], list[Stop]] = {}
    for stop, own in zip(stops, codes, strict=True):
        key = own if any(own) else min((abs(share - stop.place.share), each) for share, each in coded)[1]
        groups.setdefault(key, []).append(stop)
    return [groups[key] for key in sorted(groups)]


def _around(street: Segment, stops: Sequence[Stop]) -> Stretch:
    """The shortest stretch on the grid that holds these stops."""
    last = max(1, round(street.length_metres / _GRID_METRES))
    start, end = math.floor(stops[0].place.share * last), math.ceil(stops[-1].place.share * last)
    lacking = max(0, round(_SHORTEST_METRES / _GRID_METRES) - (end - start))
    start, end, near = (
        start - lacking // 2,
        end + lacking - lacking // 2,
        _AT_THE_JUNCTION_METRES / _GRID_METRES,
    )
    return Stretch(start / last if start > near else 0.0, end / last if end < last - near else 1.0, stops)


def _seconds(district: District, sides: Sequence[Segment], stretch: Stretch, has_meters: bool) -> float:
    """To walk and read the stretch."""
    share = stretch.end - stretch.start
    reading = sum(stop.seconds for stop in stretch.stops) + _crossing_seconds(district, stretch.stops)
    if not has_meters:
        reading = share * max(map(district.rules.demand, sides))
    return share * district.walk_seconds(sides[0]) + reading


def _crossing_seconds(district: District, stops: Sequence[Stop]) -> float:
    seconds = district.cutting.crossing_seconds if district.crew.travel is Travel.FOOT else 0
    return seconds and seconds * zigzag_crossings(stop.place for stop in stops)


def _runs(district: District, street: Segment, stops: Sequence[Stop]) -> Iterator[list[Stop]]:
    """The stops in runs that each take a small part of a shift, unless one meter takes more."""
    run: list[Stop] = []
    reading, walk = 0.0, district.walk_seconds(street)
    for stop in stops:
        seconds = stop.seconds + district.cutting.crossing_seconds
        if run:
            walking = walk * (stop.place.share - run[0].place.share)
            if reading + seconds + walking > district.rules.capacity / _PARTS_A_SHIFT:
                yield run
                run, reading = [], 0.0
        run.append(stop)
        reading += seconds
    if run:
        yield run


def _gaps(district: District, sides: Sequence[Segment], parts: Sequence[Stretch]) -> Iterator[Stretch]:
    """What the parts leave of the street, in stretches that each take a small part of a shift."""
    edges = [0.0, *(edge for part in parts for edge in (part.start, part.end)), 1.0]
    for start, end in zip(edges[::2], edges[1::2], strict=True):
        if start < end:
            seconds = _seconds(district, sides, Stretch(start, end, ()), bool(parts))
            count = max(1, math.ceil(_PARTS_A_SHIFT * seconds / district.rules.capacity))
            cuts = [*(start + (end - start) * part / count for part in range(count)), end]
            yield from (Stretch(*pair, ()) for pair in pairwise(cuts))


def _split_at(stretch: Stretch, share: float) -> list[Stretch]:
    """The two parts of a stretch in which a radio route begins or ends."""
    if not stretch.start < share < stretch.end:
        return [stretch]
    before = [stop for stop in stretch.stops if stop.place.share <= share]
    return [Stretch(stretch.start, share, before), Stretch(share, stretch.end, stretch.stops[len(before) :])]


def _is_quicker_by_sides(district: District, street: Segment, stretch: Stretch) -> bool:
    """A side at a time costs a second pass and one crossing. The planner's own choice stands."""
    if street.twin is not None or street.id in district.cutting.zigzag:
        return False
    second_pass = (stretch.end - stretch.start) * district.walk_seconds(street)
    return _crossing_seconds(district, stretch.stops) > second_pass + district.cutting.crossing_seconds
