"""The bound that comes with each plan: the best of those that are fast at the problem's size."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from meterroute.solver.bounds import cuts, forest, matching
from meterroute.solver.budget import Budget
from meterroute.solver.pieces import pieces
from meterroute.solver.problem import NONE, Problem

_FEW_TASKS = 500  # Cutting planes soon converge on so many.
_FEWEST_SECONDS_A_TASK = 3e-4  # in which they overtake the other bounds, on open routes
_SECONDS_A_TASK, _FIRST_SECONDS = 3e-4, 2.0  # after which they gain little there
_BRANCHINGS = 8  # They pay where deadhead counts towards the load, which no cut can round up.


def quick_bound(problem: Problem, budget: Budget) -> int:
    """Cutting planes for a small problem, or for a large open one that is scattered, if there is time."""
    network, tasks = problem.network, len(problem.network.tasks)
    # With a route for each piece, joining the pieces costs little, and parity is nearly all.
    is_scattered = len(np.unique(pieces(network, network.tasks)[network.end_nodes])) > problem.fleet
    if tasks <= _FEW_TASKS:
        return _with_planes(problem, budget, with_forest=is_scattered)
    has_time = budget.iterations is None and budget.seconds_left > tasks * _FEWEST_SECONDS_A_TASK
    if network.depot == NONE and is_scattered and has_time:
        seconds = min(budget.seconds_left, _FIRST_SECONDS + tasks * _SECONDS_A_TASK)
        return _with_planes(problem, replace(budget.part(1), seconds=seconds), with_forest=False)
    return _without_planes(problem, budget, with_forest=is_scattered)


def _with_planes(problem: Problem, budget: Budget, with_forest: bool) -> int:
    return max(
        matching.lower_bound(problem, budget.part(0.1)),
        forest.lower_bound(problem, budget.part(0.1)) if with_forest else 0,
        cuts.lower_bound(problem, budget, True, _BRANCHINGS * problem.deadhead_loads),
    )


def _without_planes(problem: Problem, budget: Budget, with_forest: bool) -> int:
    has_depot = problem.network.depot != NONE
    return max(
        matching.lower_bound(problem, budget.part(0.25)),
        forest.lower_bound(problem, budget.part(0.4)) if with_forest else 0,
        cuts.lower_bound(problem, budget, False, _BRANCHINGS * problem.deadhead_loads) if has_depot else 0,
    )
