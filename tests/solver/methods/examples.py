"""Problems for the papers' heuristics whose figures can be worked out by hand."""

import random
from itertools import pairwise

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.methods.dense import dense_of
from meterroute.solver.problem import NONE, Problem
from tests.solver.brute_force import all_distances, network_of


def problem_of(edges, capacity, fleet, depot=NONE, **options):
    """Each edge is (tail, head, cost, demand). Those with demand are the tasks."""
    segments = [(a, b, cost, cost, demand, demand > 0, False) for a, b, cost, demand in edges]
    return Problem(network_of(segments, depot), capacity, fleet, **options)


def street(demands, gaps, capacity, fleet, **options):
    """Tasks of cost 1 along one street, with these gaps between them. Visit 2t reads task t forwards."""
    edges = [(2 * task, 2 * task + 1, 1, demand) for task, demand in enumerate(demands)]
    edges += [(2 * task + 1, 2 * task + 2, gap, 0) for task, gap in enumerate(gaps)]
    return problem_of(edges, capacity, fleet, **options)


def town(seed, side=4, fleet=4, spare=1.15, **options):
    """A grid of random costs, with demand on most of its edges."""
    rng = random.Random(seed)
    pairs = [(node, node + 1) for node in range(side * side) if (node + 1) % side]
    pairs += [(node, node + side) for node in range(side * side - side)]
    edges = [(a, b, rng.randint(1, 9), rng.choice([0, 0, 2, 3, 5, 8])) for a, b in pairs]
    work = sum(demand + options.get("deadhead_loads", 0) * cost for _, _, cost, demand in edges if demand)
    return problem_of(edges, int(spare * work / fleet), fleet, **options)


def dense(problem):
    return dense_of(problem, Budget())


def visits(*numbers):
    return np.array(numbers, np.uint32)


def tasks_in(route):
    return [int(visit) >> 1 for visit in route]


def deadhead_meter(problem):
    """A function from an open route to its deadhead, by Floyd and Warshall's distances."""
    far, nodes = all_distances(problem.network), problem.network.end_nodes.tolist()
    return lambda route: sum(far[nodes[a ^ 1]][nodes[b]] for a, b in pairwise(route))


def walk_of(made, *routes):
    """The routes as `ga-2006` holds them."""
    depot = 2 * made.tasks
    walk = [visit for route in routes for visit in (depot, *route)]
    return visits(*walk, *[depot] * (depot + 1 - len(walk)))
