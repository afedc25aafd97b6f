"""The parameters of the genetic algorithm, and what its parts share during one run."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import dataclass

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.problem import Problem, Routes
from meterroute.solver.search.annealing import Settings
from meterroute.solver.search.improver import Improver

EFFORT_AN_ITERATION = 100
"""The annealing iterations for each task that count as one of a budget's iterations."""


@dataclass(frozen=True)
class Parameters:
    """One set serves every problem. Temperatures are multiples of a typical segment's cost."""

    smallest_population: int = 4
    largest_population: int = 20
    founding_share: float = 0.4  # of the budget
    founder_effort: int = 150  # annealing iterations for each task, at least
    most_founder_effort: int = 600
    offspring_effort: int = 7  # for each task of the routes that crossover changed
    founder_heat: float = 0.5
    founder_coldest: float = 0.12
    offspring_heat: float = 0.2
    coldest: float = 0.07
    climb: float = 3.0  # see `Cooling`; a founder has twice this
    stretch_share: float = 0.25  # of the offspring, which take a stretch of a route and not whole routes
    spacing: float = 0.1  # members differ in this share of the tasks at first; it shrinks to nothing
    least_effort_to_breed: float = 2000  # for each task: a smaller budget is better spent on one solution
    crossover: bool = True  # without it, an offspring is its host, annealed where crossover would change it
    rewiring: bool = True  # without it, the search is ruin and recreate alone
    single_heat: float = 0.03  # times the square root of a cycle's iterations for each task
    priced_heat: float = 0.02  # the same for a problem that is not plain, whose start is worth keeping
    single_cooling: float = 0.35  # the share of its first temperature that a cycle comes down to
    single_climb: float = 4.0

    def settings_for(self, problem: Problem) -> Settings:
        # Rewiring moves long stretches of routes, which matters more as problems grow.
        return Settings(self.rewiring * int(np.clip(len(problem.network.tasks) // 10, 15, 120)))


@dataclass(frozen=True)
class Run:
    problem: Problem
    improver: Improver
    parameters: Parameters
    budget: Budget
    best: Incumbent
    rng: np.random.Generator
    pool: Executor

    @property
    def finished(self) -> bool:
        return self.budget.out_of_time or self.best.optimal

    @property
    def effort_affordable(self) -> float:
        """The annealing iterations for each task that the budget affords, on all threads together."""
        if self.budget.iterations is not None:
            return self.budget.iterations * EFFORT_AN_ITERATION
        seconds_each = self.improver.data.tasks * self.improver.seconds_an_iteration
        return self.budget.seconds_left * self.budget.threads / seconds_each

    def new_seed(self) -> int:
        return int(self.rng.integers(1 << 62))

    def offer(self, routes: Routes | None, objective: float) -> None:
        if routes is not None:
            self.best.offer(routes, objective + self.problem.network.serve_cost)
