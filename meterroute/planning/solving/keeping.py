"""A re-plan in which no street changes its reader or its day, though a route may then run over its shift."""

from collections.abc import Callable
from dataclasses import replace

from meterroute.limits import MAX_SHIFT_MINUTES
from meterroute.model import District
from meterroute.planning.cover import starting_routes
from meterroute.planning.verify import with_routes


def with_routes_kept(district: District, replan: Callable[[District], District]) -> District:
    """Re-plans with every street pinned and no limit to the shift, then gives back the pins and the shift.

    Only the streets that are new, or whose route has left the crew, are shared out.
    """
    crew, routes = district.crew, starting_routes(district)
    crew = replace(crew, readers=crew.readers or max((route.reader for route in routes), default=1))
    held = {s: route.key for route in routes if crew.works(route.key) for s in route.read_segments}
    held = {
        s: key
        for s, key in held.items()
        if s in district.required and district.locked.isdisjoint((key, district.route_of.get(s)))
    }
    loose = replace(crew, shift_minutes=MAX_SHIFT_MINUTES)
    solved = replan(replace(district, crew=loose, pins=held | dict(district.pins)))
    assert solved.plan is not None
    # The bound holds still, as a shorter shift allows no further plans.
    return with_routes(replace(solved, crew=crew, pins=district.pins), solved.plan.routes, solved.plan)
