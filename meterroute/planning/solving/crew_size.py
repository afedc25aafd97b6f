"""The fewest readers for whom a plan is found."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from meterroute.limits import MAX_READERS, MAX_ROUTES
from meterroute.solver.budget import Budget
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods import METHODS
from meterroute.solver.postman import Postman
from meterroute.solver.problem import Problem, Routes
from meterroute.solver.split import split

_ANY_PLAN = 1 << 62  # a bound that ends a search at its first plan
_LEAST_ITERATIONS = 4


def fewest_readers(
    problem_for: Callable[[int], Problem], lowest: int, days: int, budget: Budget, seed: int
) -> tuple[int, Routes | None]:
    """The readers and a solution for them; with no solution, the most readers that were tried.

    Splitting the postman's tour gives a number that is surely enough. The search then bisects below it.
    """
    network = problem_for(lowest).network
    most = max(lowest, min(MAX_READERS, MAX_ROUTES // days, lowest + math.ceil(len(network.tasks) / days)))
    tour = Postman(network).tour(np.random.default_rng(0))

    def by_split(readers: int) -> Routes | None:
        problem = problem_for(readers)
        return split(problem, tour) if problem.fleet else None

    def by_search(readers: int, share: float) -> Routes | None:
        best, part = Incumbent(), budget.part(share)
        best.prove(_ANY_PLAN)
        if part.iterations is not None:
            part = replace(part, iterations=max(part.iterations, _LEAST_ITERATIONS))
        problem = problem_for(readers)
        return METHODS["ga"].load()(problem, part, seed, best) if problem.fleet else None

    plain = problem_for(lowest).plain
    enough, step = lowest, 1
    while (solution := by_split(enough) if plain else by_search(enough, 0.25)) is None:
        if enough == most or budget.cancelled():
            return enough, None
        enough, step = min(most, enough + step), 2 * step
    too_few = lowest - 1
    while enough - too_few > 1 and not budget.out_of_time:
        readers = (enough + too_few + 1) // 2
        found = (plain and by_split(readers)) or by_search(readers, 1 if enough - too_few == 2 else 0.6)
        if found:
            enough, solution = readers, found
        else:
            too_few = readers
    return enough, solution
