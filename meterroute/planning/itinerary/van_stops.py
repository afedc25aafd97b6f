"""Where the van leaves a reader and fetches them: always on a named street that it can reach."""

import heapq
import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from meterroute.language import tr
from meterroute.model import District, Meter, Point, RoadClass, Route, Segment, Streets
from meterroute.model.remember import remember
from meterroute.planning.itinerary.reading_order import Reading
from meterroute.planning.itinerary.wording import (
    address_text,
    cross_street,
    distance_text,
    has_house_number,
    is_dead_end,
)
from meterroute.planning.locating.street_names import same_street

_SAME_PLACE_METRES = 15.0
_NEAR_A_HOUSE_METRES = 60.0
_FARTHEST_CORNER_METRES = 2_000.0
_OWN_NETWORK_METRES = 2_000.0  # of roads: so many have a way in, though the map does not show it
_NOT_FOR_A_VAN = (RoadClass.PEDESTRIAN, RoadClass.FOOTWAY, RoadClass.STEPS)


class VanStop(NamedTuple):
    text: str
    point: Point
    metres_from_route: float  # to walk; 0 if the van stops at the route's own end


def van_stops(
    district: District, route: Route, readings: Sequence[Reading], miles: bool = False
) -> tuple[VanStop, VanStop]:
    """The drop-off and the pick-up. `readings` are the route's, and give a house to stop by."""
    streets, first, last = district.streets, route.steps[0], route.steps[-1]
    houses = [each.meter for each in readings if has_house_number(each.meter)]
    starts = tr("{place}. The route starts {distance} away, to the {direction}")
    ends = tr("{place}. The route ends {distance} away, to the {direction}")
    return (
        _stop(district, first.ends(streets)[0], streets[first.segment], houses[:1], starts, miles),
        _stop(district, last.ends(streets)[1], streets[last.segment], houses[-1:], ends, miles),
    )


def _stop(
    district: District, end: int, own: Segment, houses: Sequence[Meter], template: str, miles: bool
) -> VanStop:
    streets, reachable = district.streets, _van_streets(district.streets, district.closed)
    target = streets.junction_point(end)
    busiest_first = list(RoadClass)
    for metres, junction in _outwards(streets, end, lambda way: way.id not in district.closed):
        if ways := [way for way in streets.at_junction[junction] if way.id in reachable]:
            street = own if own in ways else min(ways, key=lambda way: busiest_first.index(way.road_class))
            point, text = streets.junction_point(junction), _place(district, junction, street, houses, miles)
            if metres < _SAME_PLACE_METRES:
                return VanStop(text, point, 0)
            distance, direction = distance_text(metres, miles), _compass_text(point, target)
            return VanStop(template.format(place=text, distance=distance, direction=direction), point, metres)
    # No street that a van can reach has a name.
    if houses and houses[0].street:
        return VanStop(tr("Near {address}").format(address=address_text(houses[0])), target, 0)
    return VanStop(tr("At the point on the map"), target, 0)


def _place(district: District, junction: int, street: Segment, houses: Sequence[Meter], miles: bool) -> str:
    """A corner; or else the distance from the nearest one along the street, and a house if one is near."""
    streets, name = district.streets, street.name
    if cross := cross_street(district, junction, street):
        return tr("{street}, at {cross_street}").format(street=name, cross_street=cross)
    point, parts = streets.junction_point(junction), [name]
    if is_dead_end(district, junction, street):
        parts = [tr("{street}, at its dead end").format(street=name)]
    # A corner of its own is best. A divided avenue may have only slip roads; then any other street serves.
    if corner := _corner(district, junction, name, lambda way: way.name == name):
        template = tr("{distance} {direction} of {cross_street}")
    elif corner := _corner(district, junction, name, lambda way: True):
        template = tr("about {distance} {direction} of {cross_street}")
    if corner:
        metres, there, cross = corner
        if metres < _SAME_PLACE_METRES:
            return tr("{street}, at {cross_street}").format(street=name, cross_street=cross)
        distance, direction = distance_text(metres, miles), _compass_text(there, point)
        parts.append(template.format(distance=distance, direction=direction, cross_street=cross))
    if houses and _metres_to(streets, houses[0], point) < _NEAR_A_HOUSE_METRES:
        house = houses[0]
        if house.street and not same_street(house.street, name):
            parts.append(tr("near {address}").format(address=address_text(house)))
        else:
            parts.append(tr("near no. {number}").format(number=house.house_number))
    return (
        tr("{street}, at the point on the map").format(street=name) if parts == [name] else ", ".join(parts)
    )


def _corner(
    district: District, start: int, name: str, may_pass: Callable[[Segment], bool]
) -> tuple[float, Point, str] | None:
    """The distance to the nearest junction with a street of another name, its point, and that name."""
    streets = district.streets
    for metres, junction in _outwards(streets, start, may_pass):
        if metres > _FARTHEST_CORNER_METRES:
            break
        names = [*(way.name for way in streets.at_junction[junction]), *streets.cut_ends.get(junction, ())]
        if other := next((each for each in names if each not in ("", name)), ""):
            return metres, streets.junction_point(junction), other
    return None


def _metres_to(streets: Streets, meter: Meter, point: Point) -> float:
    if not meter.placement:
        return math.inf
    line = streets.lines[streets.index[meter.placement.segment]]
    return math.dist(line.interpolate(meter.placement.share, normalized=True).coords[0], point)


def _outwards(
    streets: Streets, start: int, may_pass: Callable[[Segment], bool]
) -> Iterator[tuple[float, int]]:
    """Each junction that can be reached, with its distance, the nearest first."""
    queue, done = [(0.0, start)], set()
    while queue:
        metres, junction = heapq.heappop(queue)
        if junction not in done:
            done.add(junction)
            yield metres, junction
            for way in filter(may_pass, streets.at_junction[junction]):
                heapq.heappush(queue, (metres + way.length_metres, way.tail + way.head - junction))


@remember
def _van_streets(streets: Streets, closed: frozenset[int]) -> frozenset[int]:
    """The named public roads, but for small groups of them that only paths or closed roads lead to."""

    def is_open(way: Segment) -> bool:
        return way.drivable and not (way.private or way.id in closed or way.road_class in _NOT_FOR_A_VAN)

    networks: list[tuple[float, set[int], bool]] = []  # its length, its named segments, whether it leads out
    seen: set[int] = set()
    for segment in filter(is_open, streets):
        if segment.tail not in seen:
            junctions = {junction for _, junction in _outwards(streets, segment.tail, is_open)}
            seen |= junctions
            ways = {way.id: way for each in junctions for way in streets.at_junction[each] if is_open(way)}
            length = sum(way.length_metres for way in ways.values())
            named = {way.id for way in ways.values() if way.name}
            networks.append((length, named, not junctions.isdisjoint(streets.cut_ends)))
    enough = min(_OWN_NETWORK_METRES, max((length for length, _, _ in networks), default=0))
    return frozenset().union(
        *(named for length, named, leads_out in networks if leads_out or length >= enough)
    )


def _compass_text(origin: Point, target: Point) -> str:
    names = [tr("north"), tr("north-east"), tr("east"), tr("south-east")]
    names += [tr("south"), tr("south-west"), tr("west"), tr("north-west")]
    return names[round(math.degrees(math.atan2(target[0] - origin[0], target[1] - origin[1])) / 45) % 8]
