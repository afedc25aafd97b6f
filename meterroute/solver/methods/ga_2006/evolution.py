"""The hybrid genetic algorithm for routes from a depot: Viana and Gomes (Sistemas & Gestão 1(2), 2006), §2.

An iteration is a generation.

Where the text leaves a choice:

- The local search only "replaces stretches by cheaper ones". Here it reverses a stretch, or drops the detour
  to a task and reads it where the walk has deadhead anyway.
- A child goes back to the depot when the next task does not fit, as in the construction, or when it has no
  follower left but the depot.

Departures:

- A walk lists only the tasks, joined by shortest paths, where the paper's lists each edge walked. So needless
  deadhead is gone from every individual, and recombination passes on which *task* follows which.
- Recombination breaks ties at random, not by the first, so that two parents can have different children.
- A construction that wanders for long without meeting an unread task goes to the nearest.
- The paper makes ten runs, and finds that most reach their best within two renewals. Here runs follow one
  another until the budget is spent, and a run also ends at the second renewal in a row that brings nothing.
- With a limited fleet, a walk with too many routes ranks behind all the others.
- In a district, deadhead counts towards the load.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.compiled import hot_kernel
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods.dense import Dense, Ends, batch_size
from meterroute.solver.methods.ga_2006.shortening import OVER_FLEET, cost_of, link_table, shorten
from meterroute.solver.methods.ga_2006.walks import (
    Junctions,
    Marks,
    construct,
    junctions_of,
    marks_for,
    recombine,
    routes_in,
)
from meterroute.solver.methods.trial import Trial
from meterroute.solver.problem import Ints, Problem, Routes
from meterroute.solver.rng import Rng, below, seeded, uniform


@dataclass(frozen=True)
class Parameters:
    """The defaults are those of §2.1 to §3. Shares are of the population."""

    population: int = 500
    choices: int = 3  # H
    elite_share: float = 0.25  # class A
    rebuilt_share: float = 0.05  # class C
    search_probability: float = 0.5
    stagnant_generations: int = 30
    renewal_share: float = 0.03  # what a renewal keeps
    generations: int = 1000  # the most in one run
    fruitless_renewals: int = 2

    def __post_init__(self) -> None:
        if self.count(self.elite_share) + self.count(self.rebuilt_share) > self.population:
            raise ValueError("classes A and C do not fit in the population")
        if min(self.choices, self.stagnant_generations, self.generations) < 1:
            raise ValueError("choices and counts of generations must be positive")

    def count(self, share: float) -> int:
        return max(1, round(share * self.population))


def solve(
    problem: Problem, budget: Budget, seed: int, best: Incumbent, parameters: Parameters | None = None
) -> Routes | None:
    if trial := Trial.of(problem, budget, best):
        evolution = Evolution(trial, seed, parameters or Parameters())
        while not trial.finished:
            evolution.run()
    return best.routes


@hot_kernel
def _build(
    dense: Dense, junctions: Junctions, choices: int, walks: Ends, costs: Ints, marks: Marks, rng: Rng
) -> None:
    for index in range(len(walks)):
        construct(dense, junctions, choices, walks[index], marks, rng)
        costs[index] = cost_of(dense, walks[index])


@hot_kernel
def _breed(
    dense: Dense,
    classes: tuple[Ends, Ends],
    search_probability: float,
    children: Ends,
    costs: Ints,
    room: tuple[Marks, Ints],
    rng: Rng,
) -> None:
    (elite, others), (marks, links) = classes, room
    for index in range(len(children)):
        first, second = elite[below(rng, len(elite))], others[below(rng, len(others))]
        recombine(dense, first, second, children[index], marks, rng)
        if uniform(rng) < search_probability:
            shorten(dense, children[index], links)
        costs[index] = cost_of(dense, children[index])


class Evolution:
    """Figure 6. Between generations, `walks` and their `costs` are in order, cheapest first."""

    def __init__(self, trial: Trial, seed: int, parameters: Parameters) -> None:
        dense = trial.dense
        self.trial, self.dense, self.budget = trial, dense, trial.budget
        self.parameters, self.rng = parameters, seeded(seed)
        self.junctions, self.marks, self.links = (
            junctions_of(trial.problem.network),
            marks_for(dense),
            link_table(dense),
        )
        self.walks = np.zeros((parameters.population, 2 * dense.tasks + 1), np.uint32)
        self.costs = np.zeros(parameters.population, np.int64)
        self.elite = parameters.count(parameters.elite_share)

    def run(self) -> None:
        """From a new population, with a renewal whenever class A stagnates."""
        self.renew(kept=0)
        last_generation, fruitless = self.budget.done + self.parameters.generations, 0
        self.converge(last_generation)
        while fruitless < self.parameters.fruitless_renewals and self.budget.done < last_generation:
            if self.trial.finished:
                return
            cheapest = self.costs[0]
            self.renew(self.parameters.count(self.parameters.renewal_share))
            self.converge(last_generation)
            fruitless = 0 if self.costs[0] < cheapest else fruitless + 1

    def converge(self, last_generation: int) -> None:
        stagnant = 0
        while stagnant < self.parameters.stagnant_generations and self.budget.done < last_generation:
            if self.trial.finished:
                return
            before = self.elite_cost()
            self.advance()
            self.budget.done += 1
            stagnant = 0 if self.elite_cost() < before else stagnant + 1

    def elite_cost(self) -> int:
        return sum(self.costs[: self.elite].tolist())

    def renew(self, kept: int) -> None:
        """Keep so many of the best, and construct the others anew (§2.5)."""
        self.rebuild_from(kept)
        self.rank()

    def advance(self) -> None:
        """Class A stays, class C is constructed anew, and the rest are children of class A and the others."""
        classes = self.walks[: self.elite], self.walks[self.elite :].copy()
        rebuilt = len(self.walks) - self.parameters.count(self.parameters.rebuilt_share)
        probability, room = self.parameters.search_probability, (self.marks, self.links)
        for some in self.batches(self.elite, rebuilt):
            _breed(self.dense, classes, probability, self.walks[some], self.costs[some], room, self.rng)
        self.rebuild_from(rebuilt)
        self.rank()

    def rebuild_from(self, first: int) -> None:
        for some in self.batches(first, len(self.walks)):
            walks, costs = self.walks[some], self.costs[some]
            _build(self.dense, self.junctions, self.parameters.choices, walks, costs, self.marks, self.rng)

    def batches(self, first: int, stop: int) -> Iterator[slice]:
        """Slices of the population for a kernel to fill. The best of each is then reported."""
        size = batch_size(4 * self.dense.tasks**2)
        for start in range(first, stop, size):
            if self.trial.finished:
                return
            some = slice(start, min(start + size, stop))
            yield some
            cheapest = start + int(self.costs[some].argmin())
            if self.costs[cheapest] < min(self.trial.least, OVER_FLEET):
                self.trial.report(routes_in(self.dense, self.walks[cheapest]), int(self.costs[cheapest]))

    def rank(self) -> None:
        order = np.argsort(self.costs, kind="stable")
        self.walks, self.costs = self.walks[order], self.costs[order]
