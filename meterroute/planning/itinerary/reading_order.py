"""The meters of a route, in the order in which the reader passes them."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from meterroute.model import District, Meter, Placement, Route, Side

MetersOn = Mapping[int, Sequence[tuple[Placement, Meter]]]
"""The placed meters of each segment."""


class Reading(NamedTuple):
    sequence: int  # in the route, from 1
    meter: Meter
    segment: int
    step: int  # an index into the route's steps
    side: Side  # as the reader sees it
    clock_seconds: float  # on arrival, from the start of the route


def meters_on_segments(district: District) -> MetersOn:
    return by_segment(district.meters)


def by_segment(meters: Iterable[Meter]) -> MetersOn:
    meters_on: dict[int, list[tuple[Placement, Meter]]] = {}
    for meter in meters:
        if meter.placement:
            meters_on.setdefault(meter.placement.segment, []).append((meter.placement, meter))
    return meters_on


def meters_left_out(district: District) -> list[Meter]:
    """The meters that no route passes: those without a place, and those on a segment that is not read."""
    read = district.route_of
    return [meter for meter in district.meters if not meter.placement or meter.placement.segment not in read]


def side_seen(side: Side, forward: bool) -> Side:
    """A segment's side for a reader who walks it forward or backward."""
    return Side.LEFT if (side is Side.LEFT) == forward else Side.RIGHT


@lru_cache(maxsize=10_000)
def house_order(number: str) -> tuple[int, str]:
    """Sorts 9 before 12b, and that before 14."""
    return len(re.sub(r"\D.*", "", number)), number


def as_passed(placed: Iterable[tuple[Placement, Meter]], forward: bool) -> list[tuple[Placement, Meter]]:
    """A segment's meters. Those at one place go by address; those of one address keep the list's order."""

    def order(each: tuple[Placement, Meter]) -> tuple[float, str, tuple[int, str]]:
        place, meter = each
        share = place.share if forward else -place.share
        return share, meter.street, house_order(meter.house_number)

    return sorted(placed, key=order)


def reading_order(district: District, route: Route, meters_on: MetersOn | None = None) -> list[Reading]:
    """A caller with many routes passes `meters_on`."""
    if meters_on is None:
        meters_on = meters_on_segments(district)
    readings: list[Reading] = []
    clock = 0.0
    for position, step in enumerate(route.steps):
        segment = district.streets[step.segment]
        walk = district.walk_seconds(segment)
        if step.read:
            read = district.read_seconds(segment)
            placed = meters_on.get(step.segment, ())
            # The planner may have given the segment a reading time other than the sum of its meters'.
            scale = read / (sum(meter.read_seconds for _, meter in placed) or 1)
            spent = 0.0
            for placement, meter in as_passed(placed, step.forward):
                arrival = clock + spent + walk * (placement.share if step.forward else 1 - placement.share)
                side = side_seen(placement.side, step.forward)
                readings.append(Reading(len(readings) + 1, meter, step.segment, position, side, arrival))
                spent += scale * meter.read_seconds
            clock += read
        clock += walk
    return readings
