"""The searches of a re-plan: first for routes with no move, then for routes with few."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from meterroute.planning.replanning.move_prices import Homes
from meterroute.planning.replanning.steadiness import numbered_as_before
from meterroute.solver.problem import NONE, Problem, Routes
from meterroute.solver.split import load_of

Search = Callable[[Problem, float], Routes | None]
"""Solves a problem in a share of the time that is left."""

_TRIAL_SHARE = 0.1
_UNMOVED_SHARE = 0.15
_AFRESH_SHARE = 0.8


def unmoved(problem: Problem, homes: Homes, unseen: Search, search: Search) -> Routes | None:
    """Every task on its own route, if the crew is the same and that fits the shifts.

    It is first tried `unseen` with longer shifts, so that a new task joins the route beside it.
    """
    if not homes.crew_is_unchanged:
        return None
    pins = homes.route if problem.pins is None else np.where(problem.pins == NONE, homes.route, problem.pins)
    held = replace(problem, pins=pins, start=homes.visits)
    found = unseen(replace(held, capacity=2 * problem.capacity), _TRIAL_SHARE)
    if found is None or max(load_of(problem, visits) for visits in found) > problem.capacity:
        return None
    return search(replace(held, start=found), _UNMOVED_SHARE) or found


def fewest_moves(
    problem: Problem, homes: Homes, search: Search, known: Routes | None, is_last: bool
) -> Routes | None:
    """From the stored routes. Where full shifts leave no way on from those, from any routes that fit.

    `known` are such routes, if there are any yet. Unless this stage `is_last`, it leaves time for the next.
    """
    priced = replace(problem, prices=homes.prices(problem), start=homes.visits)
    first_share, last_share = (0.5, 1.0) if is_last else (0.15, 0.5)
    if solution := search(priced, first_share):
        return solution
    if (fitting := known or search(problem, _AFRESH_SHARE)) is None:
        return None
    fitting = numbered_as_before(problem, fitting, homes.route)
    return search(replace(priced, start=fitting), last_share) or fitting
