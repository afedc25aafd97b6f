"""Sums over a whole district, worked out once for each since several panels show them."""

from collections import Counter
from collections.abc import Callable, Collection
from functools import cache

import numpy as np

from meterroute.drawing.arrays import arrays_of, walks_of
from meterroute.drawing.lines import Floats
from meterroute.model import District, Meter, Route, RouteKey
from meterroute.model.remember import remember
from meterroute.planning.itinerary.totals import RouteTotals, route_totals
from meterroute.planning.replanning.changes import StreetChange, street_changes


def routes_of(district: District) -> tuple[Route, ...]:
    """The plan's routes; none if it walks segments that no longer exist."""
    plan = district.plan
    if plan is None:
        return ()
    whole = len(walks_of(district.streets, plan).positions) == sum(len(route.steps) for route in plan.routes)
    return plan.routes if whole else ()


@remember
def totals_in(district: District) -> Callable[[RouteKey], RouteTotals]:
    """Sums a route when it is first asked for, so an edit of the crew costs only the rows in view."""
    routes = {route.key: route for route in routes_of(district)}
    return cache(lambda key: route_totals(district, routes[key]))


def totals_of(district: District) -> dict[RouteKey, RouteTotals]:
    return {route.key: totals_in(district)(route.key) for route in routes_of(district)}


@remember
def read_seconds_of(district: District) -> Floats:
    """In the order of the segments; 0 for those that are not required."""
    required = district.required
    return np.array([district.read_seconds(s) if s.id in required else 0 for s in district.streets], float)


def changes_of(district: District) -> list[StreetChange]:
    """Empty while the plan is out of date."""
    return _changes(district) if district.plan_is_current else []


_changes = remember(street_changes)


@remember
def meters_on(meters: tuple[Meter, ...]) -> Counter[int]:
    """How many each segment has."""
    return Counter(meter.placement.segment for meter in meters if meter.placement)


def metres_along(district: District, ids: Collection[int]) -> float:
    network = arrays_of(district.streets)
    return float(network.length_metres[network.mask(ids)].sum())


def seconds_to_read(district: District, ids: Collection[int]) -> float:
    return float(read_seconds_of(district)[arrays_of(district.streets).mask(ids)].sum())
