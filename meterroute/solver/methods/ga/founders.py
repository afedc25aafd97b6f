"""First solutions: the problem's own start, or else the postman's tour split into routes."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from meterroute.solver.postman import Postman
from meterroute.solver.problem import NONE, Problem, Routes
from meterroute.solver.split import split

_WIDENINGS = 60


class Founders:
    """`routes` is how many routes the search keeps. A founder may be overloaded, and may lack tasks."""

    def __init__(self, problem: Problem, rng: np.random.Generator) -> None:
        self._problem, self._rng = problem, rng
        self.routes = problem.fleet
        self.first = self.another()
        if problem.plain and problem.start is None:
            # From a depot, many more routes than the load needs seldom lower the cost.
            spare = len(problem.network.tasks) if problem.network.depot == NONE else 2 + len(self.first) // 20
            self.routes = min(problem.fleet, len(problem.network.tasks), len(self.first) + spare)

    def another(self) -> Routes:
        problem = self._problem
        routes = self._split_tour() if problem.start is None else problem.start
        if problem.pins is None:
            return routes[: self.routes]
        allowed = (np.isin(problem.pins[visits >> 1], (NONE, number)) for number, visits in enumerate(routes))
        return [visits[keep] for visits, keep in zip(routes, allowed, strict=True)]

    def least_deadhead(self) -> Routes | None:
        """Open routes with the deadhead of the matching bound, whatever their loads."""
        problem, network = self._problem, self._problem.network
        if not problem.plain or network.depot != NONE or network.directed:
            return None
        return self._postman.trails(self.routes, self._rng)[: self.routes]

    @cached_property
    def _postman(self) -> Postman:
        return Postman(self._problem.network)

    def _split_tour(self) -> Routes:
        """The best split that fits, or else one that is overloaded as little as it must be."""
        tour, capacity = self._postman.tour(self._rng), self._problem.capacity
        for widening in range(_WIDENINGS):
            if (routes := split(self._problem, tour, capacity)) is not None:
                return routes
            capacity = min(math.ceil(capacity * (1.005 + 0.01 * widening)), 1 << 50)
        return [tour]
