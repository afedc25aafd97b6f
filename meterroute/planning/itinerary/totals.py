"""The times and the distance of a route."""

from typing import NamedTuple

from meterroute.model import District, Route
from meterroute.planning.itinerary.out_and_back import crossing_seconds_saved


class RouteTotals(NamedTuple):
    """In a benchmark, `read_seconds` is the demand and the other times are costs."""

    read_seconds: float  # at the meters, and crossing the street between them
    walk_seconds: float  # over all steps, deadhead included
    deadhead_seconds: float
    length_metres: float
    deadhead_metres: float
    over_shift: bool

    @property
    def total_seconds(self) -> float:
        return self.read_seconds + self.walk_seconds


def route_totals(district: District, route: Route) -> RouteTotals:
    """The sums over the route's steps, by the district as it is now."""
    read = walk = deadhead = length = deadhead_length = 0.0
    for step in route.steps:
        segment = district.streets[step.segment]
        cost = district.step_cost(segment, step.read)
        walk += cost
        length += segment.length_metres
        if step.read:
            read += district.read_seconds(segment)
        else:
            deadhead += cost
            deadhead_length += segment.length_metres
    read -= sum(crossing_seconds_saved(district, route).values())
    excess = district.rules.load(read, walk) - district.rules.capacity_of(route.key)
    return RouteTotals(
        round(read, 6), round(walk, 6), round(deadhead, 6), length, deadhead_length, excess > 1e-6
    )


def route_spans(district: District) -> list[float]:
    """How long each route of the plan takes; in a benchmark, what it costs."""
    totals = [route_totals(district, route) for route in (district.plan.routes if district.plan else ())]
    return [district.rules.span(each.read_seconds, each.walk_seconds) for each in totals]
