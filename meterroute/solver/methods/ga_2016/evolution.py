"""The hybrid genetic algorithm for open routes: Arakaki's dissertation (Unicamp, 2016), chapter 4.

An individual is a tour of all the tasks that ignores the capacity. An iteration is a generation.

Where the text leaves a choice:

- 2-opt reverses a stretch of the tour, which may be a single task, and turns no task outside the stretch.
- Of equally full routes, feasibilisation fixes the one with the least deadhead.
- The selected parents are paired at random.
- Each individual, new or bred, is re-encoded; only those that are bred may get the local search.

Departures:

- The paper draws new individuals until the population is full, which never ends if the fleet is too small.
  Here a generation draws a limited number, breeds from those that it has, and the next draws again.
- In a district, deadhead counts towards the load.
"""

from __future__ import annotations

import random
from bisect import bisect
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods.dense import (
    Ends,
    batch_size,
    routes_of,
)
from meterroute.solver.methods.ga_2016.feasibility import (
    FEASIBLE,
    UNDECIDED,
    deadhead_of,
    feasibilise,
    workspace_for,
)
from meterroute.solver.methods.ga_2016.pairs import pairing_for, rebuild_pairs
from meterroute.solver.methods.ga_2016.tours import build_tour, crossover, encode
from meterroute.solver.methods.trial import Trial
from meterroute.solver.problem import Ints, Problem, Routes
from meterroute.solver.rng import seeded

_DRAWS_A_PLACE = 10  # in one generation, for each empty place in the population


@dataclass(frozen=True)
class Parameters:
    """The defaults are those of Table 4.1."""

    population: int = 20
    search_probability: float = 0.1
    nearby_routes: int = 4
    restart_generations: int = 250

    def __post_init__(self) -> None:
        if min(self.population, self.nearby_routes) < 2 or self.restart_generations < 1:
            raise ValueError("it takes two individuals, two nearby routes and a generation between restarts")


class Individual(NamedTuple):
    tour: Ends
    deadhead: int


def solve(
    problem: Problem, budget: Budget, seed: int, best: Incumbent, parameters: Parameters | None = None
) -> Routes | None:
    if trial := Trial.of(problem, budget, best):
        Evolution(trial, seed, parameters or Parameters()).run()
    return best.routes


def universal_sample(fitness: list[float], count: int, offset: float) -> list[int]:
    """Baker's selection (§4.1.5): `count` evenly spaced pointers, the first at `offset` of a space."""
    limits = list(accumulate(fitness))
    return [bisect(limits, (offset + i) * limits[-1] / count, hi=len(limits) - 1) for i in range(count)]


class Evolution:
    """One run of Algorithm 1."""

    def __init__(self, trial: Trial, seed: int, parameters: Parameters) -> None:
        dense = trial.dense
        self.trial, self.dense, self.budget = trial, dense, trial.budget
        self.parameters = parameters
        self.random, self.rng = random.Random(seed), seeded(seed)
        self.work, self.pairing = workspace_for(dense), pairing_for(dense, parameters.nearby_routes)
        self.population: list[Individual] = []

    def run(self) -> None:
        generations = 0
        while not self.trial.finished:
            self.fill()
            if self.population and not self.trial.finished:
                self.breed()
            generations += 1
            self.budget.done += 1
            if self.population and generations % self.parameters.restart_generations == 0:
                self.restart()

    def fill(self) -> None:
        """Give the empty places to new individuals (§4.1.4)."""
        for _ in range(_DRAWS_A_PLACE * (self.parameters.population - len(self.population))):
            tour = np.arange(0, 2 * self.dense.tasks, 2, dtype=np.uint32)
            build_tour(self.dense, tour, self.work.links, self.rng)
            if individual := self.develop(tour, search=False):
                self.population.append(individual)
            if len(self.population) == self.parameters.population or self.trial.finished:
                return

    def breed(self) -> None:
        """The best survives, with the feasible children; a random elder stands in for each other child."""
        fitness = [1 / individual.deadhead for individual in self.population]
        parents = universal_sample(fitness, 2 * (self.parameters.population - 1), self.random.random())
        self.random.shuffle(parents)
        children = []
        while parents and not self.trial.finished:
            first, second = (self.population[parents.pop()].tour for _ in range(2))
            tour = crossover(first, second, self.random.randint(1, self.dense.tasks))
            if child := self.develop(tour, search=self.random.random() < self.parameters.search_probability):
                children.append(child)
        self.population = self.survivors(self.parameters.population - len(children)) + children

    def restart(self) -> None:
        """Empty half of the places, but not that of the best (§4.1.10)."""
        self.population = self.survivors(self.parameters.population - self.parameters.population // 2)

    def survivors(self, count: int) -> list[Individual]:
        """The best individual, and others at random."""
        fittest, *others = sorted(self.population, key=lambda individual: individual.deadhead)
        return [fittest, *self.random.sample(others, min(count - 1, len(others)))]

    def develop(self, tour: Ends, search: bool) -> Individual | None:
        """Feasibilisation, perhaps the local search, and re-encoding."""
        cuts = np.zeros(self.dense.fleet + 1, np.int64)
        if not self.make_feasible(tour, cuts):
            return None
        if search:
            self.search(tour, cuts)
        deadhead = deadhead_of(self.dense, tour, cuts)
        if deadhead < self.trial.least:
            self.trial.report(routes_of(tour, cuts), deadhead)
        return Individual(encode(self.dense, tour, cuts, self.work.links, self.rng), deadhead)

    def make_feasible(self, tour: Ends, cuts: Ints) -> bool:
        batch = batch_size(4 * self.dense.tasks**2)
        for first in range(0, self.dense.fleet, batch):
            outcome = feasibilise(self.dense, tour, cuts, (first, first + batch), self.work, self.rng)
            if outcome != UNDECIDED or self.trial.finished:
                break
        return outcome == FEASIBLE

    def search(self, tour: Ends, cuts: Ints) -> None:
        tasks = np.arange(self.dense.tasks, dtype=np.int64)
        pair_tasks = 2 * int(np.diff(cuts).max())
        batch = batch_size(2 * (len(self.pairing.nearby) * pair_tasks) ** 2 + 4 * len(tasks))
        for first in range(0, len(tasks), batch):
            if self.trial.finished:
                return
            some = tasks[first : first + batch]
            rebuild_pairs(self.dense, tour, cuts, some, self.pairing, self.work, self.rng)
