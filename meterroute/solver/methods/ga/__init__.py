"""Our genetic algorithm, whose offspring are improved by annealing over ruins and rewirings.

It keeps the outline of Arakaki's (2016, ch. 4): a population, an optimal split, crossover and local search.
It departs from it where measurements said to. Founders come from the postman's tour, not from random ones.
Crossover swaps whole routes or a cycle of links, since an order crossover undoes a tight fleet's packing.
Overload is allowed at a price. And one founder, the *single plan*, is annealed far longer than the others, by
all threads together. Where a population could not converge in the time, it is alone. Long routes are annealed
as strings of tasks first.
"""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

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
        share = _single_plan_share(run)
        part = budget if share == 1 else budget.part(share)
        single_plan = anneal_single_plan(replace(run, budget=part), first.last, founders)
        if share < 1:
            budget.done += part.done
            evolve(run, founders, single_plan)
    return best.routes


def _single_plan_share(run: Run) -> float:
    """The more routes a plan has, the more it gains from one long annealing, and the less from crossover."""
    parameters, effort, routes = run.parameters, run.effort_affordable, run.improver.routes
    share = min(routes * parameters.single_share_a_route, parameters.most_single_share)
    if effort * (1 - share) < parameters.least_effort_to_breed or routes > _MOST_ROUTES:
        return 1
    return min(share, parameters.most_single_effort / max(effort, 1))
