"""A re-planned route is walked as its reader knows it, wherever that costs next to nothing."""

from dataclasses import replace

import numpy as np

from meterroute.model import District, Route
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.verify import route_faults
from meterroute.solver.budget import Budget
from meterroute.solver.problem import NONE, Ints, Problem, Routes, route_numbers

_WORTH_A_CHANGE = 0.01  # of the route's time


def steadied(district: District, route: Route, former: Route | None) -> Route:
    """The former route, if it reads the same segments about as quickly. Else this one, the same way round."""
    if former is None or any(step.segment not in district.streets.index for step in former.steps):
        return route
    if is_as_good(district, former, route):
        return former
    position = {segment: at for at, segment in enumerate(former.read_segments)}
    order = np.array([position[segment] for segment in route.read_segments if segment in position])
    if order @ (np.arange(len(order)) - (len(order) - 1) / 2) >= 0:
        return route
    back = replace(route, steps=tuple(step._replace(forward=not step.forward) for step in route.steps[::-1]))
    return route if route_faults(district, back) else back


def in_former_order(problem: Problem, solution: Routes, former: Routes) -> Routes:
    """Each route's tasks in their former order, with the new ones put in where they cost least."""
    from meterroute.solver.search.annealing import Settings
    from meterroute.solver.search.improver import Improver

    numbers = route_numbers(solution, len(problem.task_loads))
    kept = [visits[numbers[visits >> 1] == number] for number, visits in enumerate(former)]
    improver = Improver(replace(problem, pins=numbers), problem.fleet, Settings(chains=0))
    return improver.completed(kept, Budget()).last


def is_as_good(district: District, familiar: Route, route: Route) -> bool:
    """Whether `familiar` reads the same segments about as quickly, and over the shift only if both are.

    An order that the planner has set is as good whatever its time.
    """
    if set(familiar.read_segments) != set(route.read_segments) or route_faults(district, familiar):
        return False
    old, new = route_totals(district, familiar), route_totals(district, route)
    is_quick = old.total_seconds <= (1 + _WORTH_A_CHANGE) * new.total_seconds
    return old.over_shift <= new.over_shift and (is_quick or familiar.key in district.ordered)


def numbered_as_before(problem: Problem, solution: Routes, former: Ints) -> Routes:
    """The routes in the order that leaves most tasks on their `former` route, and every pin on its own."""
    from scipy.optimize import linear_sum_assignment

    routes = solution + [solution[0][:0]] * (problem.fleet - len(solution))
    numbers, shared = route_numbers(routes, len(former)), np.zeros((problem.fleet, problem.fleet))
    for wanted, strength in ((former, 1), (problem.pins, len(former) + 1)):
        if wanted is not None:
            np.add.at(shared, (wanted[wanted != NONE], numbers[wanted != NONE]), strength)
    return [routes[number] for number in linear_sum_assignment(shared, maximize=True)[1]]
