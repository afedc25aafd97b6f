"""The bound that comes with each plan: the better of the matching and the forest bound, which are fast."""

from __future__ import annotations

import numpy as np

from meterroute.solver.bounds import forest, matching
from meterroute.solver.budget import Budget
from meterroute.solver.pieces import pieces
from meterroute.solver.problem import Problem


def quick_bound(problem: Problem, budget: Budget) -> int:
    network = problem.network
    if len(np.unique(pieces(network, network.tasks)[network.end_nodes])) <= problem.fleet:
        return matching.lower_bound(problem, budget)  # With a route for each piece, a forest costs little.
    return max(matching.lower_bound(problem, budget.part(0.5)), forest.lower_bound(problem, budget))
