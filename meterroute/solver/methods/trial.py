"""What one run of a paper's heuristic works on, and where it reports."""

from __future__ import annotations

from dataclasses import dataclass

from meterroute.solver.budget import Budget
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods.dense import INFINITE, Dense, Ends, dense_of, needs_search, offer
from meterroute.solver.problem import Problem


@dataclass
class Trial:
    """`least` is the lowest cost reported so far, without serving."""

    problem: Problem
    dense: Dense
    budget: Budget
    best: Incumbent
    least: int = INFINITE

    @classmethod
    def of(cls, problem: Problem, budget: Budget, best: Incumbent) -> Trial | None:
        """None if there is nothing to search for."""
        dense = dense_of(problem, budget)
        return cls(problem, dense, budget, best) if needs_search(dense, best) else None

    @property
    def solved(self) -> bool:
        return self.least == 0 or self.best.optimal

    @property
    def finished(self) -> bool:
        return self.solved or self.budget.spent

    def report(self, routes: list[Ends], cost: int) -> None:
        """For routes that cost less than `least`."""
        self.least = cost
        offer(self.problem, self.dense, routes, self.best)
