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
    network, tasks = problem.network, len(problem.network.tasks)
    is_small, is_open = tasks <= _FEW_TASKS, network.depot == NONE
    # With a route for each piece, joining the pieces costs little, and parity is nearly all.
    is_scattered = len(np.unique(pieces(network, network.tasks)[network.end_nodes])) > problem.fleet
    has_time = budget.iterations is None and budget.seconds_left > tasks * _FEWEST_SECONDS_A_TASK
    planes = is_small or (is_open and is_scattered and has_time)
    if planes and not is_small:
        most_seconds = _FIRST_SECONDS + tasks * _SECONDS_A_TASK
        budget = replace(budget.part(1), seconds=min(budget.seconds_left, most_seconds))
    bound = matching.lower_bound(problem, budget.part(0.1 if planes else 0.25))
    if is_scattered and (is_small or not planes):
        bound = max(bound, forest.lower_bound(problem, budget.part(0.1 if is_small else 0.4)))
    if planes or not is_open:
        bound = max(bound, cuts.lower_bound(problem, budget, planes, _BRANCHINGS * problem.deadhead_loads))
    return bound
