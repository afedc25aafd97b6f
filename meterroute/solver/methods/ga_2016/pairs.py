"""The local search (§4.1.8, Algorithm 5): take two nearby routes apart and build them again."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from meterroute.solver.compiled import hot_kernel, inlined, signed
from meterroute.solver.methods.dense import INFINITE, Dense, Ends, between
from meterroute.solver.methods.ga_2016.feasibility import (
    FEASIBLE,
    Workspace,
    deadhead_of,
    feasibilise,
    route_deadhead,
)
from meterroute.solver.methods.ga_2016.tours import build_tour
from meterroute.solver.problem import Ints
from meterroute.solver.rng import Rng


class Pairing(NamedTuple):
    """Room for the search."""

    nearby: Ints  # the routes nearest to the task in hand
    distance: Ints  # from that task to each route
    tour: Ends  # of the two routes
    cuts: Ints
    whole: Ends  # the solution's tour, while it is put together again


def pairing_for(dense: Dense, nearby_routes: int) -> Pairing:
    nearby, distance = np.zeros(min(nearby_routes, dense.fleet), np.int64), np.zeros(dense.fleet, np.int64)
    tour, whole = np.zeros((2, dense.tasks), np.uint32)
    return Pairing(nearby, distance, tour, np.zeros(3, np.int64), whole)


@hot_kernel
def find_nearby(dense: Dense, tour: Ends, cuts: Ints, task: int, pairing: Pairing) -> None:
    """Fill `pairing.nearby` with the routes that read nearest to the task, nearest first."""
    tail, head = 2 * task, 2 * task + 1
    for route in range(dense.fleet):
        least = INFINITE
        for visit in tour[cuts[route] : cuts[route + 1]]:
            least = min(least, between(dense, tail, visit), between(dense, tail, visit ^ 1))
            least = min(least, between(dense, head, visit), between(dense, head, visit ^ 1))
        pairing.distance[route] = least
    for rank in range(len(pairing.nearby)):
        nearest = 0
        for route in range(dense.fleet):
            if pairing.distance[route] < pairing.distance[nearest]:
                nearest = route
        pairing.nearby[rank], pairing.distance[nearest] = nearest, INFINITE


@inlined
def _append(source: Ends, start: int, stop: int, target: Ends, filled: int) -> int:
    for step in range(stop - start):
        target[filled + step] = source[start + step]
    return filled + stop - start


@inlined
def _adopt(tour: Ends, cuts: Ints, first: int, second: int, pairing: Pairing) -> None:
    """Put the pairing's two routes in the place of these."""
    start = 0
    for route in range(len(cuts) - 1):
        stop = cuts[route + 1]
        if route in (first, second):
            half = int(route == second)
            filled = _append(
                pairing.tour, pairing.cuts[half], pairing.cuts[half + 1], pairing.whole, cuts[route]
            )
        else:
            filled = _append(tour, start, stop, pairing.whole, cuts[route])
        start, cuts[route + 1] = stop, filled
    _append(pairing.whole, 0, len(tour), tour, 0)


@hot_kernel
def rebuild_pairs(
    dense: Dense, tour: Ends, cuts: Ints, tasks: Ints, pairing: Pairing, work: Workspace, rng: Rng
) -> None:
    """For each of the tasks, rebuild each pair of the routes near it, and keep what shortens them."""
    for task in tasks:
        find_nearby(dense, tour, cuts, task, pairing)
        for rank, first in enumerate(pairing.nearby):
            for second in pairing.nearby[rank + 1 :]:
                deadhead = route_deadhead(dense, tour, cuts, first) + route_deadhead(
                    dense, tour, cuts, second
                )
                if deadhead == 0:
                    continue
                count = _append(tour, cuts[first], cuts[first + 1], pairing.tour, signed(0))
                both = pairing.tour[: _append(tour, cuts[second], cuts[second + 1], pairing.tour, count)]
                build_tour(dense, both, work.links, rng)
                outcome = feasibilise(dense, both, pairing.cuts, (0, 2), work, rng)
                if outcome == FEASIBLE and deadhead_of(dense, both, pairing.cuts) < deadhead:
                    _adopt(tour, cuts, first, second, pairing)
