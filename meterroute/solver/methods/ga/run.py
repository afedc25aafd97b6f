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


@dataclass(frozen=True)
class Parameters:
    """One set serves every problem. Temperatures are multiples of a typical segment's cost."""

    population: int = 12
    founding_share: float = 0.3  # of the budget, at most
    founder_effort: int = 60  # annealing iterations for each task
    offspring_effort: int = 100
    founder_heat: float = 0.4
    offspring_heat: float = 0.16
    coldest: float = 0.06
    climb: float = 3.0  # see `Cooling`; a founder has twice this
    spacing: float = 0.2  # members differ in this share of the tasks at first; it shrinks to nothing
    fewest_offspring: float = 0.08  # for each task: a smaller budget is better spent on one solution
    crossover: bool = True  # without it, each offspring is a new founder: the local search run alone
    rewiring: bool = True  # without it, the search is ruin and recreate alone
    single_heat: float = 0.02  # times the square root of a cycle's iterations for each task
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
    def offspring_iterations(self) -> int:
        """The annealing that one offspring gets."""
        return self.parameters.offspring_effort * self.improver.data.tasks

    @property
    def offspring_affordable(self) -> float:
        if self.budget.iterations is not None:
            return self.budget.iterations
        seconds_each = self.offspring_iterations * self.improver.seconds_an_iteration
        return self.budget.seconds_left * self.budget.threads / seconds_each

    def new_seed(self) -> int:
        return int(self.rng.integers(1 << 62))

    def offer(self, routes: Routes | None, objective: float) -> None:
        if routes is not None:
            self.best.offer(routes, objective + self.problem.network.serve_cost)
