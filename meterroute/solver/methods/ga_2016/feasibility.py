"""From a tour to routes that fit (§4.1.7): Ulusoy's split, and what to do when it fails.

A solution is a tour and its `cuts`: route r is `tour[cuts[r]:cuts[r + 1]]`. No route is empty, since one
more open route never adds deadhead.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from meterroute.solver.compiled import hot_kernel, inlined
from meterroute.solver.methods.dense import Dense, Ends, between
from meterroute.solver.methods.ga_2016.tours import build_tour, link_table
from meterroute.solver.problem import Ints
from meterroute.solver.rng import Rng

FEASIBLE, INFEASIBLE, UNDECIDED = range(3)


class Workspace(NamedTuple):
    """Element i of the first four arrays is about the first i visits of the tour in hand."""

    demand: Ints
    deadhead: Ints
    earliest: Ints  # the start of the longest route that fits and ends with them
    saved: Ints  # the most deadhead that cutting them into routes removes
    last_cut: NDArray[np.int32]  # [routes, i]: where the last of those routes starts
    links: Ends


def workspace_for(dense: Dense) -> Workspace:
    demand, deadhead, earliest, saved = np.zeros((4, dense.tasks + 1), np.int64)
    last_cut = np.zeros((dense.fleet + 1, dense.tasks + 1), np.int32)
    return Workspace(demand, deadhead, earliest, saved, last_cut, link_table(dense.tasks))


@inlined
def _stretch(work: Workspace, start: int, stop: int) -> tuple[int, int]:
    """The demand and the deadhead of a route that reads `tour[start:stop]`."""
    return work.demand[stop] - work.demand[start], work.deadhead[stop] - work.deadhead[start + 1]


@inlined
def _survey(dense: Dense, tour: Ends, work: Workspace) -> None:
    """Find which stretches of the tour fit in a route: they are the arcs of Ulusoy's graph."""
    start = 0
    for stop in range(1, len(tour) + 1):
        leg = between(dense, tour[stop - 2] ^ 1, tour[stop - 1]) if stop > 1 else 0
        work.demand[stop] = work.demand[stop - 1] + dense.demand[tour[stop - 1] >> 1]
        work.deadhead[stop] = work.deadhead[stop - 1] + leg
        demand, deadhead = _stretch(work, start, stop)
        while demand + dense.deadhead_load * deadhead > dense.capacity:
            start += 1
            demand, deadhead = _stretch(work, start, stop)
        work.earliest[stop] = start


@hot_kernel
def split(dense: Dense, tour: Ends, cuts: Ints, work: Workspace) -> bool:
    """Cut the tour into `len(cuts) - 1` routes with the least deadhead (Algorithms 2 and 3), if they fit.

    Each task must fit in a route by itself, and there must be a task for each route.
    """
    routes = len(cuts) - 1
    _survey(dense, tour, work)
    cuts[routes] = len(tour)
    for route in range(routes, 0, -1):  # For now, the earliest cuts that leave room for the rest.
        cuts[route - 1] = work.earliest[cuts[route]]
    if cuts[0] > 0:
        return False
    latest = work.saved[0] = 0
    for route in range(1, routes + 1):
        latest_start = latest
        while latest < len(tour) - (routes - route) and work.earliest[latest + 1] <= latest_start:
            latest += 1
        for stop in range(latest, max(cuts[route], route) - 1, -1):
            most = -1
            for start in range(max(work.earliest[stop], route - 1), min(stop - 1, latest_start) + 1):
                saved = work.saved[start] + work.deadhead[start + 1] - work.deadhead[start]
                if saved > most:
                    most, work.last_cut[route, stop] = saved, start
            work.saved[stop] = most
    for route in range(routes, 0, -1):
        cuts[route - 1] = work.last_cut[route, cuts[route]]
    return True


@inlined
def _bring_fullest_to_front(tour: Ends, work: Workspace) -> int:
    """Of the surveyed stretches, take the one with most demand, then least deadhead. Returns its length."""
    fullest, most, least = 0, -1, 0
    for stop in range(1, len(tour) + 1):
        demand, deadhead = _stretch(work, work.earliest[stop], stop)
        if demand > most or (demand == most and deadhead < least):
            fullest, most, least = stop, demand, deadhead
    start = work.earliest[fullest]
    for step in range(fullest - start):
        tour[step], tour[start + step] = tour[start + step], tour[step]
    return fullest - start


@hot_kernel
def feasibilise(
    dense: Dense, tour: Ends, cuts: Ints, rounds: tuple[int, int], work: Workspace, rng: Rng
) -> int:
    """Algorithm 4: while the split fails, fix the fullest route in the tour and tour the other tasks anew.

    It does the given range of rounds, a round for each route, so a later call may take up the UNDECIDED.
    """
    routes = len(cuts) - 1
    for fixed in range(rounds[0], min(rounds[1], routes)):
        start = cuts[fixed] if fixed else 0
        rest = tour[start:]
        if fixed:
            build_tour(dense, rest, work.links, rng)
        if split(dense, rest, cuts[fixed:], work):
            for route in range(fixed, routes + 1):
                cuts[route] += start
            return FEASIBLE
        length = _bring_fullest_to_front(rest, work)
        cuts[fixed], cuts[fixed + 1] = start, start + length
        demand_left = 0
        for visit in rest[length:]:
            demand_left += dense.demand[visit >> 1]
        if demand_left > (routes - fixed - 1) * dense.capacity:
            return INFEASIBLE
    return UNDECIDED if rounds[1] < routes else INFEASIBLE


@inlined
def route_deadhead(dense: Dense, tour: Ends, cuts: Ints, route: int) -> int:
    deadhead = 0
    for position in range(cuts[route] + 1, cuts[route + 1]):
        deadhead += between(dense, tour[position - 1] ^ 1, tour[position])
    return deadhead


@hot_kernel
def deadhead_of(dense: Dense, tour: Ends, cuts: Ints) -> int:
    deadhead = 0
    for route in range(len(cuts) - 1):
        deadhead += route_deadhead(dense, tour, cuts, route)
    return deadhead
