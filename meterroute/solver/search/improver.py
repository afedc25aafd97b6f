"""The compiled search, as Python calls it: routes in, better routes out."""

from __future__ import annotations

import math
from copy import copy
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.graph import UNREACHABLE
from meterroute.solver.problem import NONE, Floats, Ints, Problem, Routes
from meterroute.solver.rng import seeded
from meterroute.solver.search.annealing import Cooling, Record, Settings, anneal
from meterroute.solver.search.data import SearchData, search_data
from meterroute.solver.search.rewire import empty_rewiring
from meterroute.solver.search.ruin import empty_journal, insert_all
from meterroute.solver.search.spots import empty_spot
from meterroute.solver.search.tours import Indices, Tours, empty_tours, read_routes, write_routes
from meterroute.solver.split import legs_of

_SECONDS_A_CALL = 0.03
_LEAST_PENALTY = 1e-6
# With prices and no balance, only overload can push a task out of its cheapest route: it must outweigh them.
_PENALTY_AGAINST_PRICES = 30
# A load of overload must cost more than the trip from the depot that it saves, or far routes merge for good.
_PENALTY_AGAINST_TRIPS = 1.5
_LEAST_AGAINST_TRIPS = 1.1  # however long the search has been feasible


class Outcome(NamedTuple):
    """The result of one call of the annealing."""

    best: Routes | None  # the best feasible routes met
    objective: float  # theirs, without serving; infinite if there are none
    last: Routes
    penalties: Floats  # the price of overload that each route had reached
    mates: Indices  # of each end, in the best routes, or in the last if there are none


class Improver:
    """Improves solutions that have a fixed number of routes. Several threads may use it at once."""

    def __init__(self, problem: Problem, routes: int, settings: Settings) -> None:
        trip_price = _far_trip(problem) / problem.capacity
        self.data = search_data(problem, routes, least_penalty=_LEAST_AGAINST_TRIPS * trip_price)
        self.routes, self._settings = routes, settings
        costs = self.data.task_walk[self.data.task_walk > 0]
        self.typical_cost = float(np.median(costs)) if len(costs) else 1.0
        self.usual_penalty = self.typical_cost / max(1.0, float(self.data.task_load.mean()))
        if problem.prices is not None and problem.balance is None:
            self.usual_penalty *= _PENALTY_AGAINST_PRICES
        self.usual_penalty = max(self.usual_penalty, _PENALTY_AGAINST_TRIPS * trip_price)
        if problem.overtime_price is not None:
            self.usual_penalty = min(self.usual_penalty, max(problem.overtime_price, _LEAST_PENALTY))
        # A rough guess, and the same on every machine, so that a count of iterations means the same run.
        self.seconds_an_iteration = 7e-6 + 0.25e-6 * settings.chains

    def improve(
        self,
        routes: Routes,
        penalties: Floats | float,
        cooling: Cooling,
        seed: int,
        budget: Budget,
        numbers: Ints | None = None,
        focus: Ints | None = None,
    ) -> Outcome:
        """Temperatures are multiples of a typical segment's cost. It ends early when time is out.

        With `numbers`, only those routes and their tasks are searched. Without, missing tasks are added.
        With `focus`, each move begins near one of those tasks, but may reach any other.
        """
        rng, tours = seeded(seed), self._tours(routes, penalties, numbers)
        missing = tours.own_tasks[tours.route[tours.own_tasks] == NONE]
        if len(missing):
            heaviest_first = np.argsort(-self.data.task_load[missing], kind="stable")
            insert_all(self.data, tours, rng, missing[heaviest_first])
        record = Record(np.array([math.inf]), tours.mate.copy())
        scratch = empty_journal(), empty_rewiring(self.data.tasks), empty_spot(), rng
        iterations = cooling.iterations if len(tours.own_tasks) else 0
        searched = tours if focus is None else tours._replace(own_tasks=focus)
        calls = max(1, round(iterations * self.seconds_an_iteration / _SECONDS_A_CALL))
        fall = (cooling.coldest / cooling.hottest) ** (1 / calls)
        heat = [self.typical_cost * cooling.hottest * fall**call for call in range(calls + 1)]
        for call in range(calls):
            stretch = Cooling(
                heat[call],
                heat[call + 1],
                int(iterations // calls),
                cooling.climb / calls,
                float(cooling.repair_share),
            )
            anneal(self.data, searched, scratch, record, self._settings, stretch)
            if budget.out_of_time:
                break
        objective = float(record.objective[0])
        best = self._routes(tours, record.mate) if math.isfinite(objective) else None
        mates = tours.mate if best is None else record.mate
        return Outcome(best, objective, self._routes(tours, tours.mate), tours.penalty, mates)

    def with_data(self, data: SearchData) -> Improver:
        """For a coarser view of the same problem, with the same scale of temperatures and penalties."""
        other = copy(self)
        other.data = data
        return other

    def completed(self, routes: Routes, budget: Budget) -> Outcome:
        """The routes with the missing tasks added, and nothing else changed."""
        return self.improve(routes, self.usual_penalty, Cooling(1, 1, 0, 0), 0, budget)

    def _tours(self, routes: Routes, penalties: Floats | float, numbers: Ints | None) -> Tours:
        own_routes = np.arange(self.routes, dtype=np.int64) if numbers is None else numbers
        sizes = [len(route) for route in routes] + [0] * (len(own_routes) - len(routes))
        visits = np.concatenate([np.zeros(0, np.int64), *routes])
        own_tasks = np.arange(self.data.tasks, dtype=np.int64) if numbers is None else visits >> 1
        tours = empty_tours(self.data, own_tasks, own_routes)
        tours.penalty[:] = penalties
        write_routes(self.data, tours, visits, np.array([0, *accumulate(sizes)], np.int64))
        return tours

    def _routes(self, tours: Tours, mate: Indices) -> Routes:
        visits, starts = (
            np.zeros(len(tours.own_tasks), np.int64),
            np.zeros(len(tours.own_routes) + 1, np.int64),
        )
        read_routes(mate, self.data.tasks, tours.own_routes, visits, starts)
        return [visits[first:last] for first, last in pairwise(starts.tolist())]


def _far_trip(problem: Problem) -> float:
    """The cost of the way from the depot to one of the farthest tasks and back; 0 for open routes."""
    there, _, back = legs_of(problem, 2 * np.arange(len(problem.task_loads), dtype=np.int64))
    trips = (there + back)[np.maximum(there, back) < UNREACHABLE]
    return float(np.quantile(trips, 0.98)) if len(trips) else 0.0
