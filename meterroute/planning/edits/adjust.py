"""The planner's last word on a plan: pins, locks, moves, and who is away."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model import District, Route, RouteKey, Step, Travel
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.radio.setting import refuse_by_radio, with_range
from meterroute.planning.replanning.changes import former_routes, moved_segments

_ITERATIONS = 1  # of the search, to re-sequence one route
_ANY_LOAD = 1 << 28


def pin(district: District, ids: Iterable[int], key: RouteKey | None) -> District:
    """Have every solve give these segments to this route; with None, to any route."""
    chosen = district.required.intersection(ids)
    pins = {segment: route for segment, route in district.pins.items() if segment not in chosen}
    if key is not None:
        _check_in_crew(district, key)
        pins |= dict.fromkeys(sorted(chosen), RouteKey(*key))
    return replace(district, pins=pins)


def lock(district: District, key: RouteKey, locked: bool = True) -> District:
    """Have every solve leave this route of the plan as it is, or free it again."""
    if not locked:
        return replace(district, locked=district.locked - {key})
    if district.plan is None or all(route.key != key for route in district.plan.routes):
        message = tr(
            "The plan has no route for reader {reader} on day {day}. Solve first, or choose another."
        )
        raise InputError(message.format(reader=key[1], day=key[0]))
    return replace(district, locked=district.locked | {RouteKey(*key)})


def set_away(district: District, keys: Iterable[RouteKey]) -> District:
    """These routes, and no others, are given no work. Their pins and locks rest meanwhile."""
    away = {RouteKey(*key) for key in keys}
    for key in sorted(away.difference(district.crew.away)):
        _check_in_crew(district, key)
    return replace(district, crew=replace(district.crew, away=tuple(sorted(away))))


def with_travel(district: District, travel: Travel) -> District:
    """At that mode's usual speed, unless the planner has set one. It ends radio reading."""
    from meterroute.planning.driving.walks import without_walks

    district = with_range(district, None)
    if travel is not district.crew.travel:
        district = without_walks(district)
    return replace(district, crew=district.crew.travelling(travel))


def move(district: District, ids: Iterable[int], key: RouteKey) -> District:
    """Give these segments to a route and pin them there. Each route that changes is re-sequenced.

    A route may end up over its shift: `route_totals` flags it.
    """
    from meterroute.planning.verify import with_routes

    refuse_by_radio(district)
    plan, key = district.plan, RouteKey(*key)
    if plan is None or not district.plan_is_current:
        raise InputError(tr("Streets can be moved only in a plan that is up to date. Solve first."))
    chosen = district.required.intersection(ids)
    if not chosen:
        raise InputError(tr("None of the selected streets is read. Select streets that belong to a route."))
    pinned = pin(district, chosen, key)
    moving = {segment for segment in chosen if district.route_of[segment] != key}
    if not moving:
        return pinned
    sources = {district.route_of[segment] for segment in moving}
    routes = [route for route in plan.routes if route.key not in sources | {key}]
    routes.append(route_with(district, key, moving))
    for route in plan.routes:
        if route.key in sources and (kept := [s for s in route.steps if s.read and s.segment not in moving]):
            routes.append(_resequenced(district, route, kept, set()))
    locked = district.locked.intersection([*(route.key for route in routes), *district.crew.away])
    template = replace(plan, lower_bound=_bound_that_holds(district, routes), least_deadhead=None)
    moved = with_routes(replace(pinned, locked=locked), routes, template)
    assert moved.plan is not None
    former = plan.former or former_routes(district)
    return replace(moved, plan=replace(moved.plan, former=former, moved=moved_segments(former, moved)))


def route_with(district: District, key: RouteKey, ids: Iterable[int]) -> Route:
    """The route as it would be after a `move` of these required segments to it."""
    routes = district.plan.routes if district.plan else ()
    former = next((route for route in routes if route.key == key), Route(*key, ()))
    return _resequenced(district, former, [step for step in former.steps if step.read], set(ids))


def _bound_that_holds(district: District, routes: list[Route]) -> float:
    """The bound leans on the capacity, so with a route over it only the walk along the work is certain."""
    assert district.plan is not None
    if not any(route_totals(district, route).over_shift for route in routes):
        return district.plan.lower_bound
    return round(sum(district.step_cost(district.streets[segment], True) for segment in district.required), 6)


def _resequenced(district: District, former: Route, kept: list[Step], added: set[int]) -> Route:
    from meterroute.planning.itinerary.u_turns import fewer_u_turns
    from meterroute.planning.replanning.steadiness import in_former_order, steadied
    from meterroute.planning.solving.to_problem import DistrictProblem
    from meterroute.solver.budget import Budget
    from meterroute.solver.incumbent import Incumbent
    from meterroute.solver.methods import METHODS

    work = DistrictProblem(district, frozenset(step.segment for step in kept) | added)
    problem = replace(work.problem(1), capacity=_ANY_LOAD, start=[work.visits(kept)])
    solution = METHODS["ga"].load()(problem, Budget(iterations=_ITERATIONS), 1, Incumbent())
    if solution is None:
        raise InputError(tr("No open street joins the selected streets to that route. Choose another route."))
    if former.key in district.ordered:
        return work.routes(in_former_order(problem, solution, [work.visits(kept)]), [former.key])[0]
    return steadied(district, fewer_u_turns(district, work.routes(solution, [former.key])[0]), former)


def _check_in_crew(district: District, key: RouteKey) -> None:
    day, reader = key
    if not district.crew.works(key):
        message = tr("The crew has no reader {reader} on day {day}. Choose another, or enlarge the crew.")
        raise InputError(message.format(reader=reader, day=day))
