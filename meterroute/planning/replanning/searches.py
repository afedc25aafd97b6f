"""The searches of a re-plan: first for routes with no move, then for routes with few."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from meterroute.planning.replanning.move_prices import Origins
from meterroute.planning.replanning.steadiness import numbered_as_before
from meterroute.solver.problem import NONE, Problem, Routes
from meterroute.solver.split import load_of

Search = Callable[[Problem, float], Routes | None]
"""Solves a problem in a share of the time that is left."""

_TRIAL_SHARE = 0.1
_UNMOVED_SHARE = 0.15
_AFRESH_SHARE = 0.8


def fits(problem: Problem, solution: Routes) -> bool:
    """Whether each route is within its capacity."""
    return all(load_of(problem, visits) <= problem.capacity_of(n) for n, visits in enumerate(solution))


def unmoved(problem: Problem, origins: Origins, unseen: Search, search: Search) -> Routes | None:
    """Every task on its own route, if the crew is the same and that fits the shifts.

    `unseen` is a search that the planner is not shown. It has overtime, so that a new task joins the route
    beside it.
    """
    if not origins.crew_is_unchanged:
        return None
    pins = (
        origins.route if problem.pins is None else np.where(problem.pins == NONE, origins.route, problem.pins)
    )
    held = replace(problem, pins=pins, start=origins.visits)
    found = unseen(replace(held, overtime_price=problem.overtime_price or 0.0), _TRIAL_SHARE)
    if found is None or not (problem.overtime_price is not None or fits(problem, found)):
        return None
    return search(replace(held, start=found), _UNMOVED_SHARE) or found


def fewest_moves(
    problem: Problem, origins: Origins, search: Search, known: Routes | None, is_last: bool
) -> Routes | None:
    """From the stored routes. Where full shifts leave no way on from those, from any routes that fit.

    `known` are such routes, if there are any yet. Unless this stage `is_last`, it leaves time for the next.
    """
    priced = replace(problem, prices=origins.prices(problem), start=origins.visits)
    first_share, last_share = (0.5, 1.0) if is_last else (0.15, 0.5)
    if solution := search(priced, first_share):
        return solution
    if (fitting := known or search(problem, _AFRESH_SHARE)) is None:
        return None
    fitting = numbered_as_before(problem, fitting, origins.route)
    return search(replace(priced, start=fitting), last_share) or fitting
