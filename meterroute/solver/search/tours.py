"""The solution that the search works on, as links: an end's *mate* is the end that deadhead joins it to."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from meterroute.solver.compiled import hot_kernel, inlined, signed
from meterroute.solver.distances import site_distance
from meterroute.solver.problem import NONE, Flags, Floats, Ints
from meterroute.solver.search.data import (
    FORBIDDEN,
    SearchData,
    deadhead,
    overload,
    price,
    route_price,
    start_of,
)

WRONG_WAY = 1 << 44
"""The extra cost of reading a one-way task backwards: more than any saving in deadhead."""

Indices = NDArray[np.uint32]  # unsigned, which spares each look-up a test for a negative index


class Tours(NamedTuple):
    """Some or all of a problem's routes. Tasks of the other routes have the route NONE, and are left alone.

    Between moves every array is up to date. Within one, only `mate`, `gap`, `leaves`, `route`, `load`,
    `size` and `charge` are, until `refresh` is called.
    """

    # For each end
    mate: Indices
    gap: Ints  # the deadhead to or from the mate
    leaves: Flags  # whether the route leaves the task by this end
    rank: Ints  # 0 at the route's start, then 1 and 2 for its first task, and so on
    load_at: Ints  # the load from the route's start up to here
    skew_at: Ints  # how much more the way up to here would cost backwards
    # For each task, the routes' own included
    route: Ints
    # For each route
    load: Ints
    size: Ints
    penalty: Floats  # the price of each unit of overload
    charge: Floats  # the route's price, and its overload at the penalty
    objective: Floats  # the route's part of the problem's objective, without serving; infinite if infeasible
    faulty: Flags  # overloaded, or with a forbidden task or link
    # The tasks and the routes that are being searched
    own_tasks: Ints
    own_routes: Ints


def empty_tours(data: SearchData, own_tasks: Ints, own_routes: Ints) -> Tours:
    ends, routes = len(data.site), len(data.site) // 2 - data.tasks
    gap, rank, load_at, skew_at = np.zeros((4, ends), np.int64)
    load, size = np.zeros((2, routes), np.int64)
    penalty, charge, objective = np.zeros((3, routes))
    by_end = np.arange(ends, dtype=np.uint32), gap, np.zeros(ends, np.bool_), rank, load_at, skew_at
    by_route = load, size, penalty, charge, objective, np.zeros(routes, np.bool_)
    return Tours(*by_end, np.full(ends // 2, NONE, np.int64), *by_route, own_tasks, own_routes)


@inlined
def mate_of(tours: Tours, end: int) -> int:
    return signed(tours.mate[end])


@inlined
def link(tours: Tours, leaving: int, entering: int, gap: int) -> None:
    tours.mate[leaving], tours.mate[entering] = entering, leaving
    tours.gap[leaving] = tours.gap[entering] = gap


@inlined
def charge_for(data: SearchData, tours: Tours, route: int, load: int, size: int) -> float:
    return route_price(data, route, load, size) + tours.penalty[route] * overload(data, route, load)


@inlined
def refresh(data: SearchData, tours: Tours, route: int) -> None:
    """Recompute the route's ranks, loads and costs from its links."""
    end, rank, load, skew, cost, costliest = start_of(data, route), 0, 0, 0, 0, 0
    while True:
        gap, entering = tours.gap[end], mate_of(tours, end)
        rank, load, cost = rank + 1, load + data.deadhead_load * gap, cost + gap
        costliest = max(costliest, gap)
        if data.distances.directed:
            skew += site_distance(data.distances, data.site[entering], data.site[end]) - gap
        tours.rank[entering], tours.load_at[entering], tours.skew_at[entering] = rank, load, skew
        task, end = entering >> 1, entering ^ 1
        tours.route[task], tours.leaves[entering], tours.leaves[end] = route, False, True
        if task >= data.tasks:
            break
        rank, load, cost = rank + 1, load + data.task_load[task], cost + price(data, task, route)
        costliest = max(costliest, price(data, task, route))
        skew += WRONG_WAY * data.one_way[task]
        tours.rank[end], tours.load_at[end], tours.skew_at[end] = rank, load, skew
    size = rank >> 1
    tours.load[route], tours.size[route] = load, size
    tours.charge[route] = charge_for(data, tours, route, load, size)
    overtime = data.overtime_price * overload(data, route, load)
    tours.faulty[route] = load > data.capacity[route] or costliest >= FORBIDDEN
    infeasible = costliest >= FORBIDDEN if data.allows_overtime else tours.faulty[route]
    tours.objective[route] = np.inf if infeasible else cost + route_price(data, route, load, size) + overtime


@inlined
def write_route(data: SearchData, tours: Tours, route: int, visits: Ints) -> None:
    end = start_of(data, route)
    for i in range(len(visits) + 1):
        entering = visits[i] if i < len(visits) else start_of(data, route) + 1
        if tours.mate[end] != entering or (data.distances.directed and not tours.leaves[end]):
            link(tours, end, entering, deadhead(data, end, entering))
        end = entering ^ 1
    refresh(data, tours, route)


@hot_kernel
def write_routes(data: SearchData, tours: Tours, visits: Ints, starts: Ints) -> None:
    """Make `visits[starts[i]:starts[i + 1]]` the i-th of the routes being searched."""
    for i in range(len(tours.own_routes)):
        write_route(data, tours, tours.own_routes[i], visits[starts[i] : starts[i + 1]])


@hot_kernel
def read_routes(mate: Indices, tasks: int, routes: Ints, visits: Ints, starts: Ints) -> None:
    """The reverse of `write_routes`, from the mates alone."""
    count = 0
    for i in range(len(routes)):
        entering = signed(mate[2 * (tasks + routes[i])])
        while entering < 2 * tasks:
            visits[count] = entering
            count += 1
            entering = signed(mate[entering ^ 1])
        starts[i + 1] = count
