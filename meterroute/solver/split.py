"""The optimal split of a giant tour into routes (Beasley, 1983), in linear time a route (Vidal, 2016)."""

from __future__ import annotations

import numpy as np

from meterroute.solver.compiled import kernel
from meterroute.solver.distances import Distances, depot_end, distance, distances_of
from meterroute.solver.graph import UNREACHABLE
from meterroute.solver.problem import Floats, Ints, Problem, Routes

_NEVER = 1 << 60


def legs_of(problem: Problem, tour: Ints) -> Ints:
    """Three rows: the deadhead to each visit from the depot, from the one before, and back to the depot."""
    return _legs(distances_of(problem.network), tour)


def deadhead_of(problem: Problem, visits: Ints) -> int:
    """Of one route with these visits, prices of turns included."""
    if not len(visits):
        return 0
    from_depot, from_previous, to_depot = legs_of(problem, visits)
    return int(from_depot[0] + from_previous.sum() + to_depot[-1])


def load_of(problem: Problem, visits: Ints) -> int:
    """What one route with these visits counts against the capacity."""
    load = int(problem.task_loads[visits >> 1].sum())
    return load + deadhead_of(problem, visits) if problem.deadhead_loads else load


def split(problem: Problem, tour: Ints, capacity: int | None = None) -> Routes | None:
    """The cheapest way to cut the visits, in this order, into routes that fit. None if there is no way.

    `capacity` replaces the problem's own. Where routes differ in capacity, each is filled in turn.
    """
    capacity = problem.capacity if capacity is None else capacity
    loads = problem.task_loads[tour >> 1]
    legs = legs_of(problem, tour)
    opening, closing = _running_sums(np.zeros_like(loads), legs)
    if problem.deadhead_loads:
        load_before, load_after = _running_sums(loads, legs)
    else:
        load_before, load_after = _running_sums(loads, np.where(legs >= UNREACHABLE, capacity + 1, 0))
    if problem.capacities is not None:
        return _filled_in_turn(
            tour,
            load_before,
            load_after,
            problem.capacities.astype(np.float64) * (capacity / problem.capacity),
        )
    sums = (opening, closing + problem.route_cost, load_before, load_after)
    starts = _cuts(sums, capacity, 0)
    if len(starts) > problem.fleet:
        starts = _cuts(sums, capacity, problem.fleet)
    return np.split(tour, starts[1:]) if len(starts) else None


def _filled_in_turn(tour: Ints, load_before: Ints, load_after: Ints, capacities: Floats) -> Routes | None:
    routes, first = [], 0
    for capacity in capacities:
        fits = load_after[first:] - load_before[first : first + 1] <= capacity + 1e-6
        count = len(fits) if fits.all() else int(fits.argmin())
        routes.append(tour[first : first + count])
        first += count
    return routes if first == len(tour) else None


def _running_sums(own: Ints, legs: Ints) -> tuple[Ints, Ints]:
    """`before` and `after`, such that a route over visits i to j sums to `after[j] - before[i]`."""
    from_depot, from_previous, to_depot = legs
    through = np.cumsum(own + from_previous)
    return through - own - from_depot, through + to_depot


@kernel
def _legs(distances: Distances, tour: Ints) -> Ints:
    legs, depot = np.zeros((3, len(tour)), np.int64), depot_end(distances)
    for i in range(len(tour)):
        legs[0, i] = distance(distances, depot, tour[i])
        legs[1, i] = distance(distances, tour[i - 1] ^ 1, tour[i]) if i else 0
        legs[2, i] = distance(distances, tour[i] ^ 1, depot)
    return legs


@kernel
def _cuts(sums: tuple[Ints, Ints, Ints, Ints], capacity: int, fleet: int) -> Ints:
    """Where each route starts, or nothing. A fleet of 0 is unlimited.

    `queue` holds the starts from which a route can still reach the current visit, cheapest first.
    """
    opening, closing, load_before, load_after = sums
    visits = len(opening)
    start_of = np.zeros((max(fleet, 1), visits + 1), np.int32)
    queue = np.zeros(visits, np.int64)
    cost = np.full(visits + 1, _NEVER, np.int64)
    cost[0] = 0
    for routes in range(max(fleet, 1)):
        earlier = cost.copy() if fleet else cost
        front = back = 0
        for last in range(visits):
            if earlier[last] < _NEVER:
                price = earlier[last] - opening[last]
                while back > front and earlier[queue[back - 1]] - opening[queue[back - 1]] >= price:
                    back -= 1
                queue[back] = last
                back += 1
            while back > front and load_after[last] - load_before[queue[front]] > capacity:
                front += 1
            start_of[routes, last + 1] = last + 1  # an empty route, unless one is better
            if back > front:
                first = queue[front]
                if earlier[first] - opening[first] + closing[last] < cost[last + 1]:
                    cost[last + 1] = earlier[first] - opening[first] + closing[last]
                    start_of[routes, last + 1] = first
    count, end, routes = 0, visits if cost[visits] < _NEVER else 0, max(fleet, 1) - 1
    while end > 0:
        if start_of[routes, end] < end:
            end = queue[count] = start_of[routes, end]
            count += 1
        routes = max(routes - 1, 0)
    return queue[:count][::-1].copy()
