"""Problems for the tests of the integer programs."""

from dataclasses import replace

import numpy as np

from meterroute.solver.problem import NONE, Problem
from tests.solver.brute_force import network_of


def task(tail, head, cost=1, demand=1, one_way=False):
    return (tail, head, cost, cost, demand, True, one_way)


def street(tail, head, cost=1, one_way=False):
    return (tail, head, cost, cost, 0, False, one_way)


def grid(side, routes, depot=0):
    """A square grid of tasks with uneven costs and demands, which fill so many routes to nine tenths."""
    rng = np.random.default_rng(side)
    pairs = [(node, node + 1) for node in range(side * side) if (node + 1) % side]
    pairs += [(node, node + side) for node in range(side * (side - 1))]
    network = network_of([task(*pair, *rng.integers(1, 10, 2)) for pair in pairs], depot)
    capacity = int(network.demand.sum() / routes / 0.9)
    return Problem(network, capacity, routes if depot == NONE else len(pairs))


def magnified(problem):
    """The problem in figures as large and as uneven as those of a district."""
    network, rng = problem.network, np.random.default_rng(0)
    walk, demand = (
        array * 20_000 + rng.integers(0, 3, len(array)) for array in (network.walk, network.demand)
    )
    network = replace(network, walk=walk, serve=walk, demand=demand)
    return replace(problem, network=network, capacity=problem.capacity * 20_000 + 3)
