"""Re-plans that leave something as it is: every street with its reader, or whole days."""

from collections.abc import Callable
from dataclasses import replace

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.limits import MAX_SHIFT_MINUTES
from meterroute.model import District
from meterroute.planning.replanning.absences import starting_routes
from meterroute.planning.verify import with_routes


def with_routes_kept(district: District, replan: Callable[[District], District]) -> District:
    """Re-plans with every street pinned and no limit to the shift, then gives back the pins and the shift.

    Only the streets that are new, or whose route has left the crew, are shared out.
    """
    crew, routes = district.crew, starting_routes(district)
    crew = replace(crew, readers=crew.readers or max((route.reader for route in routes), default=1))
    held = {s: route.key for route in routes if crew.works(route.key) for s in route.read_segments}
    locked = district.locked.difference(crew.away)
    held = {
        s: key
        for s, key in held.items()
        if s in district.required and locked.isdisjoint((key, district.route_of.get(s)))
    }
    loose = replace(crew, shift_minutes=MAX_SHIFT_MINUTES)
    solved = replan(replace(district, crew=loose, pins=held | dict(district.binding_pins)))
    assert solved.plan is not None
    # The bound holds still, as a shorter shift allows no further plans.
    return with_routes(replace(solved, crew=crew, pins=district.pins), solved.plan.routes, solved.plan)


def with_days_kept(
    district: District, only_days: frozenset[int], replan: Callable[[District], District]
) -> District:
    """Re-plans with the other days' routes locked and their idle readers away, then frees both again."""
    crew, route_of = district.crew, district.route_of
    if wrong := only_days.difference(range(1, crew.days + 1)):
        message = tr("There is no day {day} to re-plan. Give days from 1 to {days}.")
        raise InputError(message.format(day=min(wrong), days=crew.days))
    crew = replace(crew, readers=crew.readers or max((key.reader for key in route_of.values()), default=1))
    others = {key for key in crew.keys(crew.readers) if key.day not in only_days}
    walked = others.intersection(key for segment, key in route_of.items() if segment in district.required)
    closed = replace(crew, away=(*crew.away, *sorted(others - walked)))
    solved = replan(replace(district, crew=closed, locked=district.locked | walked))
    assert solved.plan is not None
    freed = replace(solved, crew=crew, locked=solved.locked & district.locked)
    return with_routes(freed, solved.plan.routes, solved.plan)
