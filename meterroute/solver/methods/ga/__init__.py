"""Our genetic algorithm, whose offspring are improved by annealing over ruins and rewirings.

It keeps the outline of Arakaki's (2016, ch. 4): a population, an optimal split, crossover and local search.
It departs from it where measurements said to. Founders come from the postman's tour, not from random ones.
Crossover swaps a region, since an order crossover undoes the packing of a tight fleet. Overload is
allowed at a price, in place of a repair step. And a problem too large for a population to converge in the
time gets a population of one, which all threads improve together.
"""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.distances import distances_of
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods.ga.evolution import evolve
from meterroute.solver.methods.ga.founders import Founders
from meterroute.solver.methods.ga.run import Parameters, Run
from meterroute.solver.methods.ga.single_plan import anneal_single_plan
from meterroute.solver.problem import Problem, Routes
from meterroute.solver.search.improver import Improver

_MOST_ROUTES = 500  # for a population, whose members are compared route by route


def solve(
    problem: Problem, budget: Budget, seed: int, best: Incumbent, parameters: Parameters | None = None
) -> Routes | None:
    """An iteration is a hundred steps of annealing for each task, however they are spent."""
    parameters = parameters or Parameters()
    distances_of(problem.network, budget)
    rng = np.random.default_rng(seed % 2**64)
    founders = Founders(problem, rng)
    improver = Improver(problem, founders.routes, parameters.settings_for(problem))
    with ThreadPoolExecutor(budget.threads, "search") as pool:
        run = Run(problem, improver, parameters, budget, best, rng, pool)
        first = improver.completed(founders.first, budget)
        run.offer(first.best, first.objective)
        if run.effort_affordable >= parameters.least_effort_to_breed and founders.routes <= _MOST_ROUTES:
            evolve(run, founders)
        else:
            anneal_single_plan(run, first.last, founders)
    return best.routes
