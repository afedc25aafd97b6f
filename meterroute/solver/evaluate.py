"""Checks routes against their problem, by plain code that shares nothing with the search."""

from __future__ import annotations

from itertools import pairwise

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from meterroute.solver.problem import NONE, Network, Problem, Routes


def verify(problem: Problem, routes: Routes) -> int:
    """The cost of the routes. Raises ValueError when they are no solution. The network has no passages."""
    network = problem.network
    visits = [int(visit) for route in routes for visit in route]
    if sorted(visit >> 1 for visit in visits) != list(range(len(network.tasks))):
        raise ValueError("not every task is read exactly once")
    if any(visit & 1 and network.one_way[network.tasks[visit >> 1]] for visit in visits):
        raise ValueError("a one-way task is read backwards")
    if sum(len(route) > 0 for route in routes) > problem.fleet:
        raise ValueError("there are more routes than the fleet allows")
    arcs, cost = arc_matrix(network), 0
    for number, route in enumerate(routes):
        if not len(route):
            continue
        if problem.pins is not None and not np.isin(problem.pins[route >> 1], (NONE, number)).all():
            raise ValueError(f"route {number} reads a task that is pinned to another")
        legs = [(network.end_nodes[a ^ 1], network.end_nodes[b]) for a, b in pairwise(route)]
        if network.depot != NONE:
            first, last = network.end_nodes[[route[0], route[-1] ^ 1]]
            legs += [(network.depot, first), (last, network.depot)]
        deadhead = sum(dijkstra(arcs, indices=source)[target] for source, target in legs if source != target)
        segments = network.tasks[route >> 1]
        walking = deadhead + network.serve[segments].sum()
        if np.isinf(walking):
            raise ValueError(f"route {number} joins tasks that no path joins")
        load = network.demand[segments].sum() + problem.deadhead_loads * walking
        if load > problem.capacity_of(number) and problem.overtime_price is None:
            raise ValueError(f"route {number} is overloaded")
        cost += int(walking) + problem.route_cost
    return cost


def arc_matrix(network: Network) -> csr_array:
    """The cheapest arc between each pair of nodes. An explicit zero is an arc that costs nothing."""
    both = ~network.one_way
    sources = np.concatenate([network.tail, network.head[both]])
    targets = np.concatenate([network.head, network.tail[both]])
    costs = np.concatenate([network.walk, network.walk[both]])
    order = np.argsort(costs, kind="stable")
    keep = order[np.unique((sources * network.nodes + targets)[order], return_index=True)[1]]
    pairs = sources[keep].astype(np.int32), targets[keep].astype(np.int32)
    return csr_array((costs[keep].astype(float), pairs), shape=(network.nodes, network.nodes))
