"""A problem as arrays for the kernels, and the costs of a link, a task and a route."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from meterroute.solver.compiled import inlined, signed
from meterroute.solver.distances import Distances, distances_of, site_distance
from meterroute.solver.graph import UNREACHABLE
from meterroute.solver.problem import NONE, OVERTIME_GROWTH, Balance, Flags, Ints, Problem

FORBIDDEN = UNREACHABLE
"""The price of a task in a route that it is pinned away from."""

_OVERLOAD_STEP = 0.3  # of a task's mean load
_STEP_SLOPE = 8


class SearchData(NamedTuple):
    """Route r has its own two ends at the depot: it leaves by `2 * (tasks + r)`, returns by the next."""

    tasks: int
    distances: Distances
    site: NDArray[np.uint32]  # of each end, the routes' own included
    task_load: Ints
    task_walk: Ints
    one_way: Flags
    prices: NDArray[np.int32]  # [task, route]; no rows when there are neither prices nor pins
    capacity: Ints  # of each route
    route_cost: int
    deadhead_load: int  # 1 when deadhead counts towards the load, else 0
    lowest_load: Ints  # of each route: the limits of `Balance`
    highest_load: Ints
    price_below: float
    price_above: float
    allows_overtime: bool
    overtime_price: float
    has_depot: bool
    overload_step: float  # added to any overload, see `overload`
    least_penalty: float  # for each unit of overload


def search_data(problem: Problem, routes: int, least_penalty: float = 0.0) -> SearchData:
    network = problem.network
    distances, tasks = distances_of(network), len(network.tasks)
    prices = np.zeros((0, routes), np.int32) if problem.prices is None else problem.prices
    if problem.pins is not None:
        allowed = (problem.pins[:, None] == NONE) | (problem.pins[:, None] == np.arange(routes))
        prices = np.where(allowed, prices if len(prices) else np.int32(0), np.int32(FORBIDDEN))
    lowest, highest, price_below, price_above = problem.balance or Balance()
    capacity = np.array([problem.capacity_of(route) for route in range(routes)], np.int64)
    share = capacity / problem.capacity
    return SearchData(
        tasks,
        distances,
        np.concatenate([distances.site[:-1], np.zeros(2 * routes, np.uint32)]),
        problem.task_loads,
        network.walk[network.tasks],
        network.one_way[network.tasks],
        np.ascontiguousarray(prices, np.int32),
        capacity,
        int(problem.route_cost),
        int(problem.deadhead_loads),
        (lowest * share).astype(np.int64),
        np.minimum(highest * share, Balance().highest).astype(np.int64),
        float(price_below if np.any(lowest) else 0),
        float(price_above),
        problem.overtime_price is not None,
        float(problem.overtime_price or 0),
        bool(network.depot != NONE),
        _OVERLOAD_STEP * float(problem.task_loads.sum()) / max(tasks, 1),
        float(least_penalty),
    )


@inlined
def deadhead(data: SearchData, from_end: int, to_end: int) -> int:
    return site_distance(data.distances, data.site[from_end], data.site[to_end])


@inlined
def price(data: SearchData, task: int, route: int) -> int:
    return signed(data.prices[task, route]) if len(data.prices) else 0


@inlined
def route_price(data: SearchData, route: int, load: int, size: int) -> float:
    """What a route adds to the objective for being used, and for being out of balance."""
    total = float(data.route_cost if size else 0)
    if data.price_below or data.price_above:
        total += data.price_below * max(0, data.lowest_load[route] - load)
        total += data.price_above * max(0, load - data.highest_load[route])
    return total


@inlined
def overload(data: SearchData, route: int, load: int) -> float:
    """The load above the route's capacity. Where overtime is allowed, it includes the squared term.

    Elsewhere it includes a steep step, so that a slight overload is removed without a penalty so high that
    no task can pass through a full route.
    """
    excess = float(max(0, load - data.capacity[route]))
    if data.allows_overtime:
        return excess * (1 + OVERTIME_GROWTH * excess / data.capacity[route])
    return excess + min(data.overload_step, _STEP_SLOPE * excess)


@inlined
def start_of(data: SearchData, route: int) -> int:
    return 2 * (data.tasks + route)
