"""The meters of a route, in the order in which the reader passes them."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from meterroute.model import District, Meter, Placement, Route, Side
from meterroute.model.remember import remember
from meterroute.planning.itinerary.out_and_back import crossing_seconds_saved, trips_out_and_back
from meterroute.planning.radio.heard import heard_on_segments, unheard_meters

MetersOn = Mapping[int, Sequence[tuple[Placement, Meter]]]
"""The placed meters of each segment."""


class Reading(NamedTuple):
    sequence: int  # in the route, from 1
    meter: Meter
    segment: int
    step: int  # an index into the route's steps
    side: Side  # as the reader sees it
    clock_seconds: float  # on arrival, from the start of the route


class Work(NamedTuple):
    """What is read on one step. On a trip out and back, that is one side on each of a segment's two steps."""

    meters: Sequence[tuple[Placement, Meter]]
    seconds: float
    right_side_only: bool = False


def meters_on_segments(district: District) -> MetersOn:
    """By radio, a meter is on the segment where it is first heard."""
    return heard_on_segments(district) if district.radio.on else by_segment(district.meters)


@remember
def by_segment(meters: tuple[Meter, ...]) -> MetersOn:
    meters_on: dict[int, list[tuple[Placement, Meter]]] = {}
    for meter in meters:
        if meter.placement:
            meters_on.setdefault(meter.placement.segment, []).append((meter.placement, meter))
    return meters_on


def meters_left_out(district: District) -> list[Meter]:
    """The meters that no route passes: those without a place, and those on a segment that is not read."""
    if district.radio.on:
        return unheard_meters(district)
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
    """`meters_on` is that of `meters_on_segments`, if the caller has it."""
    readings: list[Reading] = []
    clock = 0.0
    for position, (step, work) in enumerate(
        zip(route.steps, work_of(district, route, meters_on), strict=True)
    ):
        walk = district.walk_seconds(district.streets[step.segment])
        # The planner may have given the segment a reading time other than the sum of its meters'.
        scale = work.seconds / (sum(meter.read_seconds for _, meter in work.meters) or 1)
        spent = 0.0
        for placement, meter in as_passed(work.meters, step.forward):
            arrival = clock + spent + walk * (placement.share if step.forward else 1 - placement.share)
            side = side_seen(placement.side, step.forward)
            readings.append(Reading(len(readings) + 1, meter, step.segment, position, side, arrival))
            spent += scale * meter.read_seconds
        clock += work.seconds + walk
    return readings


def work_of(district: District, route: Route, meters_on: MetersOn | None = None) -> list[Work]:
    """What is read on each step."""
    meters_on = meters_on_segments(district) if meters_on is None else meters_on
    saved, streets = crossing_seconds_saved(district, route), district.streets
    work = [
        Work(meters_on.get(segment, ()), district.read_seconds(streets[segment]) - saved.get(segment, 0))
        if read
        else Work((), 0)
        for segment, _, read in route.steps
    ]
    for out, back in (pair for trip in trips_out_and_back(district, route) for pair in trip):
        meters, seconds, _ = work[out if route.steps[out].read else back]
        listed = sum(meter.read_seconds for _, meter in meters)
        for position in (out, back):
            own = [
                each
                for each in meters
                if side_seen(each[0].side, route.steps[position].forward) is Side.RIGHT
            ]
            share = sum(meter.read_seconds for _, meter in own) / listed if listed else 0.5
            work[position] = Work(own, seconds * share, right_side_only=True)
    return work


def seconds_of_steps(district: District, route: Route, meters_on: MetersOn | None = None) -> list[float]:
    """How long each step takes, walking and reading; in a benchmark, what it costs."""
    return [
        district.rules.span(work.seconds, district.step_cost(district.streets[step.segment], step.read))
        for step, work in zip(route.steps, work_of(district, route, meters_on), strict=True)
    ]
