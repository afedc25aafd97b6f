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
from meterroute.solver.search.strings import Strings

EFFORT_AN_ITERATION = 100
"""The annealing iterations for each task that count as one of a budget's iterations."""


@dataclass(frozen=True)
class Parameters:
    """One set serves every problem. Temperatures are multiples of a typical segment's cost."""

    # The single plan. An *effort* is a number of annealing iterations for each task.
    single_share_a_route: float = 0.006  # of the budget
    most_single_share: float = 0.6
    most_single_effort: float = 2500
    least_effort_to_breed: float = 500  # If less would be left, the single plan has the whole budget.
    single_heat: float = 0.03  # times the square root of a cycle's effort
    priced_heat: float = 0.02  # the same for a problem that is not plain, whose start is worth keeping
    single_cooling: float = 0.35  # the share of its first temperature that a cycle comes down to
    single_climb: float = 4.0
    # The strings, of a large problem with long routes
    fewest_tasks_for_strings: int = 500
    strings_a_route: int = 15  # at least; with fewer, the routes could not be filled
    string_lengths: tuple[float, float] = (2, 4)  # the limits of their mean number of tasks
    string_share: float = 0.55  # of a plan's annealing, after its short cycles
    string_heat: float = 0.8  # times the usual link between two tasks, see `usual_gap`
    string_cooling: float = 0.07  # over all the cycles
    # The founders
    population_scale: float = 0.3  # times the square root of the effort that the single plan leaves
    smallest_population: int = 4
    largest_population: int = 60
    founding_share: float = 0.35  # of that effort
    most_founder_effort: int = 600
    founder_heat: float = 0.5
    founder_coldest: float = 0.12
    string_population_scale: float = 0.18  # in place of those above, where founders are annealed over strings
    string_founding_share: float = 0.4
    # The offspring
    offspring_effort: int = 7  # for the tasks of the routes that crossover changed
    offspring_heat: float = 0.2
    coldest: float = 0.07
    climb: float = 3.0  # see `Cooling`; a founder has twice this
    spacing: float = 0.22  # of the founders' usual difference: the least between members, at first
    least_spacing: float = 8  # typical segments, for founders that are much alike
    most_spacing: float = 0.6  # of their usual difference, even so
    spacing_share: float = 0.85  # of the breeding, over which the spacing falls to nothing
    # For ablations
    crossover: bool = True  # without it, an offspring is its host, annealed where crossover would change it
    rewiring: bool = True  # without it, the search is ruin and recreate alone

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
    pool: Executor | None  # None for a run that is itself one of the pool's jobs
    strings: Strings | None = None  # whose routes the improver searches, in place of routes of tasks

    @property
    def finished(self) -> bool:
        return self.budget.out_of_time or self.best.optimal

    @property
    def effort_affordable(self) -> float:
        """The annealing iterations for each task that the rest of the budget affords, on all threads."""
        if self.budget.iterations is not None:
            return max(self.budget.iterations - self.budget.done, 0) * EFFORT_AN_ITERATION
        seconds_each = self.improver.data.tasks * self.improver.seconds_an_iteration
        return self.budget.seconds_left * self.budget.threads / seconds_each

    @property
    def string_count(self) -> int:
        """How many strings to cut a plan into. It is 0 where they would not pay, or could not be turned.

        So it is where the routes that the search starts from are worth keeping, as in a re-plan.
        """
        problem, parameters, tasks = self.problem, self.parameters, len(self.problem.task_loads)
        if problem.network.directed or not (problem.plain or problem.start is None or problem.rough_start):
            return 0
        shortest, longest = parameters.string_lengths
        count = max(round(tasks / longest), parameters.strings_a_route * self.improver.routes)
        return count if tasks >= max(parameters.fewest_tasks_for_strings, shortest * count) else 0

    def new_seed(self) -> int:
        return int(self.rng.integers(1 << 62))

    def offer(self, routes: Routes | None, objective: float) -> None:
        objective += self.problem.network.serve_cost + (self.strings.inner_deadhead if self.strings else 0)
        if routes is not None and objective < self.best.objective:
            self.best.offer(self.strings.of_tasks(routes) if self.strings else routes, objective)
