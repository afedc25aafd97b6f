"""The planner's own order for a route. The plan stays up to date, and a re-plan keeps the order.

A route may end up over its shift: `route_totals` flags it.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model import District, Route, RouteKey, Step
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.radio.setting import refuse_by_radio
from meterroute.planning.verify import route_faults, with_routes

if TYPE_CHECKING:
    from meterroute.planning.solving.to_problem import DistrictProblem

_ITERATIONS = 2  # of the search, to order one route
_ANY_LOAD = 1 << 28


def reverse_route(district: District, key: RouteKey) -> District:
    """The route `(day, reader)` from end to start. A vehicle goes round what it may not drive back."""
    route = _route(district, key)
    back = replace(route, steps=tuple(_backwards(route.steps)))
    if route_faults(district, back):
        back = _shortest(_work(district, route), route, [_reading(back)])
    return _with_route(district, back)


def start_route_at(district: District, key: RouteKey, segment: int) -> District:
    """The route `(day, reader)` in a short order that reads this segment of it first."""
    route = _route(district, key)
    steps, work = _reading(route), _work(district, route)
    at = _positions(district, steps, [segment])[0]
    before, first, after = steps[:at], steps[at], steps[at + 1 :]
    rests = [
        after + before,
        after + _backwards(before),
        _backwards(before) + after,
        _backwards(after + before),
    ]
    orders = []
    for opening in (first, *_backwards([first])):
        orders += [[opening, *rest] for rest in rests]
        if district.depot is None and rests[0]:
            orders.append([opening, *_searched_from(work, opening, rests[0])])
    return _with_route(district, _shortest(work, route, orders))


def reorder_route(district: District, key: RouteKey, ids: Iterable[int], before: int | None) -> District:
    """Has the route `(day, reader)` read these segments of it just before another, or with None last."""
    route = _route(district, key)
    steps = _reading(route)
    chosen = _positions(district, steps, ids)
    place = len(steps) if before is None else _positions(district, steps, [before])[0]
    moved = [steps[at] for at in chosen]
    head, tail = (
        [steps[at] for at in part if at not in chosen] for part in (range(place), range(place, len(steps)))
    )
    work, orders = _work(district, route), [head + moved + tail, head + _backwards(moved) + tail]
    return _with_route(
        district, _shortest(work, route, orders + [_best_turned(work, each) for each in orders])
    )


def _route(district: District, key: RouteKey) -> Route:
    refuse_by_radio(district)
    if district.plan is None or not district.plan_is_current:
        raise InputError(tr("A route can be put in order only in a plan that is up to date. Solve first."))
    for route in district.plan.routes:
        if route.key == tuple(key):
            return route
    message = tr("The plan has no route for reader {reader} on day {day}. Solve first, or choose another.")
    raise InputError(message.format(reader=key[1], day=key[0]))


def _positions(district: District, steps: Sequence[Step], ids: Iterable[int]) -> list[int]:
    """Of the steps that read these segments, or else other pieces of them."""
    known = [id_ for id_ in ids if id_ in district.streets.index]
    for wanted in (set(known), district.streets.with_pieces(known)):
        if found := [at for at, step in enumerate(steps) if step.segment in wanted]:
            return found
    raise InputError(tr("This route does not read that street. Choose one of its own."))


def _reading(route: Route) -> list[Step]:
    return [step for step in route.steps if step.read]


def _backwards(steps: Sequence[Step]) -> list[Step]:
    return [step._replace(forward=not step.forward) for step in reversed(steps)]


def _work(district: District, route: Route) -> DistrictProblem:
    from meterroute.planning.solving.to_problem import DistrictProblem

    return DistrictProblem(district, frozenset(route.read_segments))


def _shortest(work: DistrictProblem, route: Route, orders: Sequence[Sequence[Step]]) -> Route:
    """Of these orders of the route's reading, each joined by shortest paths."""
    routes = work.routes([work.visits(order) for order in orders], [route.key] * len(orders))
    if not (walkable := [each for each in routes if not route_faults(work.district, each)]):
        raise InputError(tr("No open street joins the route's streets in that order. Choose another order."))
    return min(walkable, key=lambda each: route_totals(work.district, each).total_seconds)


def _best_turned(work: DistrictProblem, order: Sequence[Step]) -> list[Step]:
    """The same order, with each segment read in the direction that leaves the least deadhead."""
    from meterroute.solver.distances import distances_of, fill_distances

    distances, depot = distances_of(work.network), 2 * len(work.task_ids)

    def onward(paths: list[tuple[int, list[int]]], visit: int) -> tuple[int, list[int]]:
        """The cheapest of the paths, each its deadhead and its visits, with this visit added."""
        costs, found = [], np.zeros(1, np.int64)
        for cost, visits in paths:
            fill_distances(distances, visits[-1] ^ 1 if visits else depot, np.array([visit], np.int64), found)
            costs.append(cost + int(found[0]))
        return min(costs), [*paths[costs.index(min(costs))][1], visit]

    paths: list[tuple[int, list[int]]] = [(0, [])]
    for step in order:
        both = dict.fromkeys(work.visits([step, *_backwards([step])]).tolist())
        paths = [onward(paths, visit) for visit in both]
    return _steps(work, onward(paths, depot)[1][:-1])


def _steps(work: DistrictProblem, visits: Sequence[int]) -> list[Step]:
    return [Step(work.task_ids[visit >> 1], not visit & 1, True) for visit in visits]


def _searched_from(work: DistrictProblem, opening: Step, rest: list[Step]) -> list[Step]:
    """A short order of the rest after the opening step, which may ignore turns and private ways.

    In the search the opening task starts at a node that nothing leads to, and so it must come first.
    """
    from meterroute.solver.budget import Budget
    from meterroute.solver.incumbent import Incumbent
    from meterroute.solver.methods import METHODS

    network, start = work.network, work.visits([opening, *rest])
    task = network.tasks[start[0] >> 1]
    columns: dict[str, Any] = {
        name: np.append(getattr(network, name), getattr(network, name)[task])
        for name in ("tail", "head", "walk", "serve", "demand", "required", "one_way")
    }
    columns["required"][-1] = False  # The copy is the street itself, which can still be walked.
    columns["tail"][task], columns["head"][task] = network.nodes, network.end_nodes[start[0] ^ 1]
    columns["one_way"][task], start[0] = True, start[0] & ~1
    rooted = replace(network, nodes=network.nodes + 1, passages=None, **columns)
    problem = replace(work.problem(1), network=rooted, capacity=_ANY_LOAD, start=[start])
    found = METHODS["ga"].load()(problem, Budget(iterations=_ITERATIONS), 1, Incumbent())
    if found is None:
        return rest
    return _steps(work, found[0][1:].tolist())


def _with_route(district: District, route: Route) -> District:
    plan = district.plan
    assert plan is not None
    routes = [route if each.key == route.key else each for each in plan.routes]
    if route_totals(district, route).over_shift:  # The bound holds only for plans that fit.
        reading = sum(district.step_cost(district.streets[id_], True) for id_ in district.required)
        plan = replace(plan, lower_bound=round(reading, 6))
    ordered = replace(district, ordered=district.ordered | {route.key})
    return with_routes(ordered, routes, replace(plan, least_deadhead=None))
