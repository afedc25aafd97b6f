"""The bound that comes with each plan: the best of those that are fast at the problem's size."""

from __future__ import annotations

import numpy as np

from meterroute.solver.bounds import cuts, forest, matching
from meterroute.solver.budget import Budget
from meterroute.solver.pieces import pieces
from meterroute.solver.problem import NONE, Problem

_MOST_TASKS_FOR_PLANES = 500
_BRANCHINGS = 4  # They pay where deadhead counts towards the load, which no cut can round up.


def quick_bound(problem: Problem, budget: Budget) -> int:
    network = problem.network
    is_small = len(network.tasks) <= _MOST_TASKS_FOR_PLANES
    bound = matching.lower_bound(problem, budget.part(0.25))
    # With a route for each piece, a forest costs little.
    if len(np.unique(pieces(network, network.tasks)[network.end_nodes])) > problem.fleet:
        bound = max(bound, forest.lower_bound(problem, budget.part(0.1 if is_small else 0.4)))
    if is_small or network.depot != NONE:
        bound = max(bound, cuts.lower_bound(problem, budget, is_small, _BRANCHINGS * problem.deadhead_loads))
    return bound
