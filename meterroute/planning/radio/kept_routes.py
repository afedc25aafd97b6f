"""The routes that a radio solve keeps: locked ones, and those of days that are not re-planned."""

from __future__ import annotations

from dataclasses import replace

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model import District, Route
from meterroute.planning.itinerary.wording import route_name
from meterroute.planning.verify import route_faults


def kept_routes(district: District, only_days: frozenset[int]) -> list[Route]:
    """Only their stops are marked as read. Raises an error if a lock, a pin or a day cannot hold."""
    crew, stops = district.crew, district.stops.segments.union(district.binding_pins)
    if wrong := only_days.difference(range(1, crew.days + 1)):
        message = tr("There is no day {day} to re-plan. Give days from 1 to {days}.")
        raise InputError(message.format(day=min(wrong), days=crew.days))
    for key in sorted({*district.binding_pins.values(), *district.locked.difference(crew.away)}):
        if not crew.works(key):
            message = tr(
                "{route} has pins or a lock, but is not in the crew. Remove them, or enlarge the crew."
            )
            raise InputError(message.format(route=route_name(district, key)))
    kept = []
    for route in district.plan.routes if district.plan else ():
        if crew.works(route.key) and (
            route.key in district.locked or (only_days and route.day not in only_days)
        ):
            if route_faults(district, route):
                message = tr(
                    "The route of {route} can no longer be driven as it is. Unlock it, or re-plan its day."
                )
                raise InputError(message.format(route=route_name(district, route.key)))
            steps = (step._replace(read=step.read and step.segment in stops) for step in route.steps)
            kept.append(replace(route, steps=tuple(steps)))
    _check_pins(district, kept, only_days)
    return kept


def _check_pins(district: District, kept: list[Route], only_days: frozenset[int]) -> None:
    from meterroute.planning.estimates.workload import name_segments

    reader, keys = (
        {s: route.key for route in kept for s in route.read_segments},
        {route.key for route in kept},
    )
    clashing = [
        segment
        for segment, key in district.binding_pins.items()
        if reader.get(segment) != (key if key in keys or (only_days and key.day not in only_days) else None)
    ]
    if clashing:
        message = tr("A pin and a locked route disagree about {streets}. Unpin these, or unlock the route.")
        raise InputError(message.format(streets=name_segments(district, clashing)))
