"""Cutting planes: solve the program, add the cuts that it breaks, repeat. Then branch on a set's routes."""

from __future__ import annotations

import heapq
from contextlib import closing
from dataclasses import replace

import numpy as np
from scipy.sparse import csr_array

from meterroute.solver.bounds.cuts.graph import CutGraph
from meterroute.solver.bounds.cuts.program import CutProgram, Limits, Solved
from meterroute.solver.bounds.cuts.separation import broken_cuts, broken_shifts, loaded_pieces
from meterroute.solver.budget import Budget
from meterroute.solver.problem import Flags

_PATIENCE = 8  # rounds
_BRANCH_PATIENCE = 3
_LEAST_GAIN = 1e-3  # of the bound, over that many rounds
_LEAST_FRACTION = 0.05  # of a route


def plane_bound(graph: CutGraph, fleet: int, budget: Budget, branchings: int) -> float:
    """On the deadhead: the best reached when the cuts and the branches gain no more, or the budget is spent.

    An iteration of the budget is ten rounds of cuts.
    """
    if budget.iterations is not None:
        budget = replace(budget, iterations=10 * budget.iterations, done=0)
    rng = np.random.default_rng(0)
    with closing(CutProgram(graph, fleet)) as program:
        first = Solved(0.0, np.zeros(len(graph.cost)), graph.cost.astype(float))
        root = _tightened(graph, program, first, _PATIENCE, rng, budget)
        leaves: list[tuple[float, int, Limits, Solved]] = [(root.bound, 0, {}, root)]
        for branching in range(branchings):
            bound, _, limits, solved = leaves[0]
            if budget.spent or np.isinf(bound) or (border := _undecided_border(graph, solved)) is None:
                break
            heapq.heappop(leaves)
            tasks, count = border[graph.is_task].sum(), program.add_count(border)
            fewer = 2 * ((border @ solved.passes + tasks) // 2) - tasks
            for side, limit in enumerate([(-np.inf, fewer), (fewer + 2, np.inf)]):
                program.limit(own := {**limits, count: limit})
                leaf = _tightened(
                    graph, program, program.solve(budget) or solved, _BRANCH_PATIENCE, rng, budget
                )
                heapq.heappush(leaves, (max(bound, leaf.bound), 1 + 2 * branching + side, own, leaf))
        # With no solution at all any bound is true, and the root's is the one that tells something.
        return leaves[0][0] if np.isfinite(leaves[0][0]) else np.nan_to_num(root.bound, posinf=0)


def _tightened(
    graph: CutGraph,
    program: CutProgram,
    solved: Solved,
    patience: int,
    rng: np.random.Generator,
    budget: Budget,
) -> Solved:
    bounds = [solved.bound]
    while not budget.spent and np.isfinite(solved.bound):
        if len(bounds) > patience and 0 < bounds[-1] <= bounds[-1 - patience] * (1 + _LEAST_GAIN):
            break
        (inside, needs), shifts = broken_cuts(graph, solved, rng), broken_shifts(graph, solved.passes)
        if not len(needs) and not len(shifts[1]):
            break
        program.add_cuts(graph.borders(inside), needs)
        program.add_cuts(*shifts)
        if (better := program.solve(budget)) is None:
            break
        solved = better
        bounds.append(solved.bound)
        budget.done += 1
    return solved


def _undecided_border(graph: CutGraph, solved: Solved) -> Flags | None:
    """The edges round a set that is entered by far from a whole number of routes. Larger sets matter more."""
    among = np.arange(graph.root + 1) < graph.root
    sets = np.vstack([loaded_pieces(graph, solved.passes, among, least) for least in (1e-6, 0.3, 0.6, 0.99)])
    borders = graph.borders(csr_array(sets))
    routes = borders @ (solved.passes + graph.is_task) / 2
    fraction = np.abs(routes - np.rint(routes))
    worth = (fraction > _LEAST_FRACTION) * np.sqrt(fraction) * sets.sum(axis=1)
    return borders[[worth.argmax()]].toarray()[0] if worth.any() else None
