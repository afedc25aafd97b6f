"""The distance between solutions (§4.1), the path from one to another (§4.2), and the elite pool (§4.3).

A task's *predecessor* is what the guide links its entry to: an end of a task, or the depot. The task is
*misplaced* in another solution where that end has another mate. So the order of the routes does not count,
nor the way in which each is walked.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from meterroute.solver.compiled import hot_kernel, inlined, signed
from meterroute.solver.methods.dense import INFINITE, Dense, Ends
from meterroute.solver.methods.grasp.chains import (
    Chains,
    at_depot,
    put_in,
    start_of,
    take_out,
    tour_in,
    weigh,
)
from meterroute.solver.problem import NONE, Flags


@dataclass(frozen=True, eq=False)
class Solution:
    """Feasible chains that no longer change, ready to guide."""

    chains: Chains
    deadhead: int
    mates: Ends  # of the tasks' ends, with one number for all the depot's
    entries: Flags  # whether its task is entered by each end


def solution_of(dense: Dense, chains: Chains, deadhead: int) -> Solution:
    entries = np.zeros(2 * dense.tasks, np.bool_)
    entries[tour_in(dense, chains)[0]] = True
    return Solution(chains, deadhead, np.minimum(chains.mate[: len(entries)], len(entries)), entries)


def distance(solution: Solution, guide: Solution) -> int:
    """The number of misplaced tasks."""
    return int(np.count_nonzero((solution.mates != guide.mates) & guide.entries))


class Pool:
    """The best solutions, best first, that are more than `least_distance` apart."""

    def __init__(self, size: int, least_distance: float) -> None:
        self.members: list[Solution] = []
        self._size, self._least_distance = size, least_distance

    def may_admit(self, deadhead: int) -> bool:
        return len(self.members) < self._size or deadhead < self.members[-1].deadhead

    def admit(self, candidate: Solution) -> bool:
        """A candidate too near to some members takes their place if it is better than them all."""
        if not self.may_admit(candidate.deadhead):
            return False
        kept = [candidate]
        for member in self.members:
            if distance(member, candidate) > self._least_distance:
                kept.append(member)
            elif member.deadhead <= candidate.deadhead:
                return False
        self.members = sorted(kept, key=lambda member: member.deadhead)[: self._size]
        return True


@inlined
def _agrees(dense: Dense, chains: Chains, mates: Ends, end: int) -> bool:
    return min(chains.mate[end], 2 * dense.tasks) == mates[end]


@inlined
def _lightest_block(dense: Dense, chains: Chains, mates: Ends, entries: Flags, route: int) -> tuple[int, int]:
    """Of the route's longest stretches that the guide has too, the lightest that starts misplaced.

    Returns its outer ends, in the guide's order, or NONE.
    """
    lightest, least = (NONE, NONE), INFINITE
    visit = signed(chains.mate[start_of(dense, route)])
    while not at_depot(dense, visit):
        first, last, demand = visit, visit ^ 1, dense.demand[visit >> 1]
        while _agrees(dense, chains, mates, last) and not at_depot(dense, chains.mate[last]):
            last = chains.mate[last] ^ 1
            demand += dense.demand[last >> 1]
        visit = signed(chains.mate[last])
        if not entries[first]:
            first, last = last, first
        if demand < least and not _agrees(dense, chains, mates, first):
            lightest, least = (first, last), demand
    return lightest


@inlined
def _free_start(dense: Dense, chains: Chains, mates: Ends, entries: Flags) -> int:
    """The start of the lightest route at neither end of which one of the guide's routes begins."""
    lightest = NONE
    for route in range(dense.fleet):
        taken = False
        for side in range(2):
            end = chains.mate[start_of(dense, route) ^ side]
            taken |= not at_depot(dense, end) and entries[end] and at_depot(dense, mates[end])
        if not taken and (lightest == NONE or chains.load[route] < chains.load[lightest]):
            lightest = route
    return start_of(dense, lightest)


@hot_kernel
def approach(dense: Dense, chains: Chains, mates: Ends, entries: Flags, steps: int) -> bool:
    """Move blocks behind their predecessors in the guide: each time the lightest of the fullest route.

    Each step places a task at least, and misplaces none. Returns False on reaching the guide.
    """
    for step in range(steps + 1):
        first, last, fullest = NONE, NONE, NONE
        for route in range(dense.fleet):
            if fullest == NONE or chains.load[route] > chains.load[fullest]:
                block = _lightest_block(dense, chains, mates, entries, route)
                if block[0] != NONE:
                    (first, last), fullest = block, route
        if fullest == NONE:
            return False
        if step < steps:
            take_out(dense, chains, first, last)
            weigh(dense, chains, fullest)
            place = signed(mates[first])
            if at_depot(dense, place):
                place = _free_start(dense, chains, mates, entries)
            put_in(dense, chains, first, last, place)
            weigh(dense, chains, signed(chains.route[place >> 1]))
    return True
