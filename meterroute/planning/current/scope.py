"""The scope of a solve that starts from the current routes."""

from __future__ import annotations

from dataclasses import replace

from meterroute.errors import InfeasibleError, InputError, Remedy
from meterroute.language import tr
from meterroute.model import District, RouteKey
from meterroute.planning.current.codes import listed_in
from meterroute.planning.current.crew import routes_to_drop
from meterroute.planning.current.patterns import step_of
from meterroute.planning.current.scoring import current_routes
from meterroute.planning.itinerary.wording import day_name, route_name
from meterroute.planning.replanning.scope import Moves, Scope, scope_of
from meterroute.planning.solving.options import SolveOptions
from meterroute.planning.solving.to_problem import DistrictProblem


def scope_from_current(whole: DistrictProblem, options: SolveOptions) -> Scope:
    """The planner's locks and pins come first. `whole` must be of a district that is scored."""
    district, crew, listed = whole.district, whole.district.crew, listed_in(whole.district)
    scope, start = scope_of(whole, options), current_routes(whole)
    keys = scope.open_routes(crew, crew.readers or 1)
    free = district.required.difference(*(route.read_segments for route in scope.frozen))
    idle, pinned = set[RouteKey](), set(scope.held.values())
    if options.max_routes is not None:
        idle = routes_to_drop(district, keys, pinned, options.max_routes - len(scope.frozen))
    keys = [key for key in keys if key not in idle]
    held, keeps_routes = scope.held, options.from_current == "order" and listed.has_route_codes
    if keeps_routes:
        if gone := [r.key for r in start if r.key in idle or not (crew.works(r.key) or r.key in crew.away)]:
            message = tr(
                "The order alone cannot do without {route}. Keep the list's routes, or let routes change."
            )
            raise InputError(
                message.format(route=route_name(district, gone[0])),
                remedies=(Remedy("from-current", "routes"),),
            )
        kept = (route for route in start if route.key in keys)
        held = {s: route.key for route in kept for s in route.read_segments if s in free} | dict(held)
    # A reader who has no route today on one of the list's days gets one only if that day needs it.
    walked, most_readers = (
        {route.key for route in start} | pinned,
        max(k.reader for k in listed.keys.values()),
    )
    busy_days = {key.day for key in walked.intersection(keys)} if listed.has_route_codes else set()
    reserve = {key for key in keys if key.day in busy_days and key.reader <= most_readers} - walked
    usual_days = {s: day for s, day in _usual_days(district).items() if s in free and s not in scope.held}
    shift = options.max_day_shift if options.from_current == "days" else 0
    reach = _days_within(district, shift, {key.day for key in keys})
    if stranded := set(usual_days.values()) - reach.keys():
        message = tr("No route may take the meters of {day}. Plan for more days, or let days change further.")
        raise InfeasibleError(message.format(day=day_name(district, min(stranded))))
    return replace(
        scope,
        moves=Moves.TO_IMPROVE,
        start=start,
        held=held,
        idle=frozenset(idle),
        overtime=True,
        reserve=frozenset(reserve),
        usual_days=usual_days,
        reach=reach,
        keeps_routes=keeps_routes,
    )


def _usual_days(district: District) -> dict[int, int]:
    """Of each segment that has a meter with a cycle or a route. The cuts keep cycles apart."""
    listed = listed_in(district)
    placed = sorted((m for m in district.meters if m.placement), key=lambda meter: bool(meter.cycle))
    days = ((meter.placement, listed.day_of(meter)) for meter in placed)
    return {
        place.segment: day for place, day in days if place and day and (listed.days or listed.has_route_codes)
    }


def _days_within(district: District, shift: int, open_days: set[int]) -> dict[int, frozenset[int]]:
    """For each day of the list, the open days at most `shift` cycles away, if there are any.

    Where cycles are numbered, one that the list leaves out counts too: 02 and 05 are three apart.
    """
    listed = listed_in(district)
    last = max(key.day for key in listed.keys.values())
    days = range(1, max(last, len(listed.days), *open_days, 1) + 1)
    places = list(days)
    if listed.days and all(cycle.isdecimal() and len(cycle) < 19 for cycle in listed.days):
        numbers = [int(cycle) for cycle in listed.days]
        step = step_of(numbers)
        step = step if step % 5 == 0 else 1
        places = [max(0, number - numbers[0]) // step for number in numbers]
        places += [places[-1] + more for more in range(1, len(days) - len(numbers) + 1)]
    place = dict(zip(days, places, strict=True))
    reach = {
        day: frozenset(o for o in open_days if max(abs(o - day), abs(place[o] - place[day])) <= shift)
        for day in days
    }
    return {day: others for day, others in reach.items() if others}
