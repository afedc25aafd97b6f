"""A problem as arrays for the kernels, and the costs of a link, a task and a route."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from meterroute.solver.compiled import inlined, signed
from meterroute.solver.distances import Distances, distances_of, site_distance
from meterroute.solver.graph import UNREACHABLE
from meterroute.solver.problem import NONE, Balance, Flags, Ints, Problem

FORBIDDEN = UNREACHABLE
"""The price of a task in a route that it is pinned away from."""


class SearchData(NamedTuple):
    """Route r has its own two ends at the depot: it leaves by `2 * (tasks + r)`, returns by the next."""

    tasks: int
    distances: Distances
    site: NDArray[np.uint32]  # of each end, the routes' own included
    task_load: Ints
    task_walk: Ints
    one_way: Flags
    prices: NDArray[np.int32]  # [task, route]; no rows when there are neither prices nor pins
    capacity: int
    route_cost: int
    deadhead_load: int  # 1 when deadhead counts towards the load, else 0
    balance: Balance
    has_depot: bool


def search_data(problem: Problem, routes: int) -> SearchData:
    network = problem.network
    distances, tasks = distances_of(network), len(network.tasks)
    prices = np.zeros((0, routes), np.int32) if problem.prices is None else problem.prices
    if problem.pins is not None:
        allowed = (problem.pins[:, None] == NONE) | (problem.pins[:, None] == np.arange(routes))
        prices = np.where(allowed, prices if len(prices) else np.int32(0), np.int32(FORBIDDEN))
    lowest, highest, price_below, price_above = problem.balance or Balance()
    return SearchData(
        tasks,
        distances,
        np.concatenate([distances.site[:-1], np.zeros(2 * routes, np.uint32)]),
        problem.task_loads,
        network.walk[network.tasks],
        network.one_way[network.tasks],
        np.ascontiguousarray(prices, np.int32),
        int(problem.capacity),
        int(problem.route_cost),
        int(problem.deadhead_loads),
        Balance(int(lowest), int(highest), float(price_below), float(price_above)),
        bool(network.depot != NONE),
    )


@inlined
def deadhead(data: SearchData, from_end: int, to_end: int) -> int:
    return site_distance(data.distances, data.site[from_end], data.site[to_end])


@inlined
def price(data: SearchData, task: int, route: int) -> int:
    return signed(data.prices[task, route]) if len(data.prices) else 0


@inlined
def route_price(data: SearchData, load: int, size: int) -> float:
    """What a route adds to the objective for being used, and for being out of balance."""
    balance = data.balance
    total = float(data.route_cost if size else 0)
    if load < balance.lowest:
        total += balance.price_below * (balance.lowest - load)
    elif load > balance.highest:
        total += balance.price_above * (load - balance.highest)
    return total


@inlined
def start_of(data: SearchData, route: int) -> int:
    return 2 * (data.tasks + route)
