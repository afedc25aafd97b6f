"""The planner's corrections to the map: a street drawn by hand, an island joined, a name, a one-way rule.

Each returns a new district, in which the meters, marks and plan are as they were. They outlast a map update.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial

import numpy as np
import shapely

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model import District, Point, RoadClass, Segment, Streets, Travel
from meterroute.planning.edits.reshaping.carry import carried, reshaped
from meterroute.planning.edits.reshaping.new_street import Anchor, anchor_at, anchors_of, with_street
from meterroute.planning.edits.reshaping.overlaps import Overlap, one_side_each
from meterroute.planning.edits.reshaping.reshape import reversed_streets, unused_ids

SNAP_METRES = 10.0
ONE_WAY_CHOICES = ("both", "forward", "backward")
_MOST_POINTS = 1000
LONGEST_NAME = 200


def add_street(
    district: District,
    points: Sequence[Point],
    name: str = "",
    *,
    footpath: bool = False,
    one_way: bool = False,
    snap_metres: float = SNAP_METRES,
) -> District:
    """Draws a street through the points, which are in the district's metres.

    Its ends snap to a street or a junction within `snap_metres`, and it joins every street that it crosses.
    A `footpath` is closed to vehicles. With `one_way`, vehicles go in the order of the points. Where there
    is no meter list, a street that meets a marked one is marked too.
    """
    _check_has_map(district)
    if not 2 <= len(points) <= _MOST_POINTS or not np.isfinite(points).all():
        message = tr("A street needs from 2 to {most} points on the map. Give its two ends at least.")
        raise InputError(message.format(most=_MOST_POINTS))
    like = _template(_clean(name), footpath)._replace(one_way=one_way and not footpath)
    snaps = snap_metres, snap_metres
    return _drawn(district, like, lambda streets: anchors_of(streets, points, snaps), not footpath)


def snapped_point(district: District, point: Point, snap_metres: float = SNAP_METRES) -> Point | None:
    """Where `add_street` would put an end that is given at this point; None if it would meet no street."""
    anchor = anchor_at(district.streets.uncut, point, snap_metres)
    return None if anchor.street is None else anchor.point


def join_islands(district: District, ids: Iterable[int]) -> District:
    """Joins each island that has one of these segments to the main network, by the shortest straight link.

    The link is a footpath, or a service road if the crew is in a vehicle.
    """
    _check_has_map(district)
    streets = district.streets
    chosen = sorted({streets.street_id(id_) for id_ in ids if id_ in streets.islands})
    if not chosen:
        raise InputError(tr("These streets are joined to the rest already. Choose a street of an island."))
    in_vehicle = district.crew.travel is Travel.VEHICLE
    like = _template("", not in_vehicle)
    like = like._replace(road_class=RoadClass.SERVICE) if in_vehicle else like
    for street in chosen:
        if street in district.streets.islands:
            district = _drawn(district, like, partial(_shortest_link, district, street), False)
    return district


def rename_street(district: District, ids: Iterable[int], name: str) -> District:
    """Gives the segments this name. Addresses still match them by the name that they had."""
    _check_has_map(district)
    name, chosen = _clean(name), _streets_of(district, ids)

    def rename(segments: tuple[Segment, ...]) -> tuple[Segment, ...]:
        street_id = district.streets.street_id
        return tuple(
            renamed(s, name) if street_id(s.id) in chosen and s.name != name else s for s in segments
        )

    streets = district.streets
    return replace(
        district, streets=replace(streets, segments=rename(streets.segments), wholes=rename(streets.wholes))
    )


def set_one_way(district: District, ids: Iterable[int], direction: str) -> District:
    """Sets which way vehicles may go along the segments: "both", "forward" or "backward".

    Forward is from a segment's tail to its head, which on a one-way street is the way that traffic goes now.
    Chosen segments that follow on one another all get the direction of the first, which is a one-way one,
    else that with the lowest id.
    """
    _check_has_map(district)
    if direction not in ONE_WAY_CHOICES:
        message = tr("There is no one-way rule {name}. Choose one of {choices}.")
        raise InputError(message.format(name=direction, choices=", ".join(ONE_WAY_CHOICES)))
    chosen = _streets_of(district, ids)

    def edit(whole: District) -> District:
        streets = one_side_each(whole.streets)
        against = _against_the_first(streets, chosen)
        turned = {"both": set(), "forward": against, "backward": chosen - against}[direction]
        segments = tuple(redirected(s, direction != "both") if s.id in chosen else s for s in streets)
        overlaps = {s.id: [Overlap(s.id).turned() if s.id in turned else Overlap(s.id)] for s in streets}
        return carried(whole, reversed_streets(replace(streets, segments=segments), turned), overlaps)

    return reshaped(district, edit)


def leading_street(district: District, ids: Iterable[int]) -> Segment:
    """The whole segment among these whose direction `set_one_way` calls forward."""
    streets = map(district.streets.whole, _streets_of(district, ids))
    return min(streets, key=_one_way_first)


def _one_way_first(street: Segment) -> tuple[bool, int]:
    return not street.one_way, street.id


def renamed(segment: Segment, name: str) -> Segment:
    others = tuple(
        each for each in dict.fromkeys((*segment.other_names, segment.name)) if each not in ("", name)
    )
    return segment._replace(name=name, other_names=others, edited=tuple(sorted({*segment.edited, "name"})))


def redirected(segment: Segment, one_way: bool) -> Segment:
    return segment._replace(one_way=one_way, edited=tuple(sorted({*segment.edited, "one_way"})))


def _drawn(
    district: District, like: Segment, anchors: Callable[[Streets], list[Anchor]], may_mark: bool
) -> District:
    def edit(whole: District) -> District:
        before = one_side_each(whole.streets)
        streets, overlaps, added = with_street(before, anchors(before), like, unused_ids(whole.streets))
        if not added:
            raise InputError(tr("There is a street there already. Draw the line where the map has none."))
        edited = carried(whole, streets, overlaps)
        ends = {junction for id_ in added for junction in (streets[id_].tail, streets[id_].head)}
        met = {segment.id for junction in ends for segment in edited.streets.at_junction[junction]}
        if may_mark and not whole.meters and met & edited.required:
            return replace(edited, required=edited.required.union(added))
        return edited

    return reshaped(district, edit)


def _shortest_link(district: District, street_id: int, streets: Streets) -> list[Anchor]:
    """From the island of a street to the main network, between streets that the crew can use if it can."""
    island, pending = {street_id}, [street_id]
    while pending:
        street = streets[pending.pop()]
        met = {each.id for end in (street.tail, street.head) for each in streets.at_junction[end]} - island
        island |= met
        pending += met
    parts = []
    for ids in (island, streets.index.keys() - streets.islands):
        segments = [streets[id_] for id_ in sorted(ids)]
        parts.append(Streets(tuple(filter(district.is_passable, segments)) or tuple(segments)))
    pairs, gaps = parts[1].tree.query_nearest(parts[0].lines, return_distance=True, all_matches=False)
    ours, theirs = pairs[:, gaps.argmin()]
    ends = shapely.shortest_line(parts[0].lines[ours], parts[1].lines[theirs]).coords
    return [anchor_at(part, end, 1) for part, end in zip(parts, ends, strict=True)]


def _against_the_first(streets: Streets, chosen: set[int]) -> set[int]:
    """Those of the chosen streets that point the other way than the first of their chain does."""
    is_against: dict[int, bool] = {}
    for first in sorted(chosen, key=lambda id_: _one_way_first(streets[id_])):
        pending = [] if first in is_against else [streets[first]]
        is_against.setdefault(first, False)
        while pending:
            street = pending.pop()
            for junction in (street.tail, street.head):
                met = [each for each in streets.at_junction[junction] if each.id in chosen]
                for other in met if len(met) == 2 else ():
                    if other.id not in is_against:
                        opposed = (other.tail == junction) == (street.tail == junction)
                        is_against[other.id] = is_against[street.id] != opposed
                        pending.append(other)
    return {id_ for id_, against in is_against.items() if against}


def _template(name: str, footpath: bool) -> Segment:
    road_class = RoadClass.FOOTWAY if footpath else RoadClass.RESIDENTIAL
    return Segment(0, 0, 0, 0, name=name, road_class=road_class, drivable=not footpath)


def _streets_of(district: District, ids: Iterable[int]) -> set[int]:
    return {district.streets.street_id(id_) for id_ in ids if id_ in district.streets.index}


def _clean(name: str) -> str:
    name = " ".join("".join(letter if letter.isprintable() else " " for letter in name).split())
    if len(name) > LONGEST_NAME:
        raise InputError(tr("The name is longer than {most} letters. Shorten it.").format(most=LONGEST_NAME))
    return name


def _check_has_map(district: District) -> None:
    if not district.rules.has_map:
        raise InputError(tr("A benchmark has no map to change. Open a district."))
