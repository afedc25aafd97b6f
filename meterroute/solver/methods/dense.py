"""A problem as the papers' heuristics see it: two-way tasks and a full matrix of distances.

After the real tasks comes a made-up one for each route. It has no demand and both its ends are at the depot,
which for open routes is at distance zero from everything.
"""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.solver.budget import Budget
from meterroute.solver.compiled import inlined, signed
from meterroute.solver.distances import DistanceTable, distances_of
from meterroute.solver.graph import UNREACHABLE
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.problem import Ints, Problem, Routes

Ends = NDArray[np.uint32]
"""Ends or visits. They are unsigned so that a kernel need not test them for negative indices."""

INFINITE = 1 << 60
_STEPS_A_CALL = 10_000_000


class Dense(NamedTuple):
    site: NDArray[np.uint32]  # of each end
    matrix: DistanceTable  # [site, site], symmetric
    demand: Ints  # what reading each task adds to the load
    tasks: int  # the real ones
    fleet: int  # at most the number of tasks
    capacity: int
    route_cost: int
    deadhead_load: int  # what a unit of deadhead adds to the load: 1 in a shift, else 0


def dense_of(problem: Problem, budget: Budget) -> Dense:
    network = problem.network
    distances = distances_of(network, budget)
    tasks = len(network.tasks)
    if not len(distances.matrix):
        message = tr("With {count} required segments, this problem is too large for the method. Choose ga.")
        raise InputError(message.format(count=tasks))
    fleet = int(min(problem.fleet, tasks))
    return Dense(
        site=np.concatenate([distances.site[:-1], np.zeros(2 * fleet, np.uint32)]),
        # Where turns make one direction the longer, a route that fits by that one fits both ways.
        matrix=np.maximum(distances.matrix, distances.matrix.T) if network.passages else distances.matrix,
        demand=np.concatenate([problem.task_loads, np.zeros(fleet, np.int64)]),
        tasks=tasks,
        fleet=fleet,
        capacity=int(min(problem.capacity, INFINITE // (tasks + 1))),
        route_cost=int(problem.route_cost),
        deadhead_load=int(problem.deadhead_loads),
    )


def needs_search(dense: Dense, best: Incumbent) -> bool:
    """False when the work plainly cannot fit, and when there is none, for which no routes are offered."""
    if not dense.tasks:
        best.offer([], 0)
        return False
    round_trips = dense.matrix[0, dense.site].reshape(-1, 2).sum(axis=1, dtype=np.int64)
    loads_alone = dense.demand + dense.deadhead_load * round_trips
    each_fits = loads_alone.max() <= dense.capacity and round_trips.max() < UNREACHABLE
    return bool(each_fits and dense.demand.sum() <= dense.capacity * dense.fleet)


def routes_of(tour: Ends, cuts: Ints) -> list[Ends]:
    return [tour[start:stop] for start, stop in pairwise(cuts.tolist())]


def offer(problem: Problem, dense: Dense, routes: list[Ends], best: Incumbent) -> None:
    """Report routes that fit the capacity and the fleet, unless one leaps between streets cut off."""
    used: Routes = [route.astype(np.int64) for route in routes if len(route)]
    depot = [2 * dense.tasks]
    walk = np.concatenate([depot, *(part for route in used for part in (route, depot))])
    legs = dense.matrix[dense.site[walk[:-1] ^ 1], dense.site[walk[1:]]]
    if legs.max() < UNREACHABLE:
        deadhead = int(legs.sum(dtype=np.int64))
        best.offer(used, problem.network.serve_cost + deadhead + dense.route_cost * len(used))


def batch_size(steps_each: int) -> int:
    """How many jobs of so many look-ups one call of a kernel may do, to return in tens of milliseconds."""
    return max(1, _STEPS_A_CALL // max(steps_each, 1000))


@inlined
def between(dense: Dense, end: int, other_end: int) -> int:
    return signed(dense.matrix[dense.site[end], dense.site[other_end]])


@inlined
def reverse(visits: Ends, start: int, stop: int) -> None:
    """Walk `visits[start:stop]` the other way."""
    for step in range((stop - start + 1) // 2):
        left, right = start + step, stop - 1 - step
        visits[left], visits[right] = visits[right] ^ 1, visits[left] ^ 1
