"""Where each task was before a re-plan, and what it pays to go elsewhere."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from meterroute.model import Route, RouteKey
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.solver.problem import NONE, Floats, Ints, Problem, Routes, route_numbers
from meterroute.solver.split import load_of

DEAREST = 1 << 24
_MOVE_PRICE = 0.25  # of the task's own work plus the mean task's
_DAY_PRICE = 3.0  # the same, on top: only a full shift is worth moving a task to another day


@dataclass(frozen=True)
class Origins:
    """The route and the day that each task starts on. Routes are numbered as the open keys are."""

    visits: Routes  # of each route
    route: Ints  # of each task; NONE if it is new, or if its route has left the crew
    day: Ints  # of each task; NONE if it is new
    day_of_route: Ints

    @classmethod
    def of(cls, work: DistrictProblem, start: Iterable[Route], keys: list[RouteKey]) -> Origins:
        visits = {route.key: work.visits(route.steps) for route in start}
        day = np.full(len(work.task_ids), NONE, np.int64)
        for key, each in visits.items():
            day[each >> 1] = key.day
        kept = [visits.get(key, work.visits(())) for key in keys]
        return cls(kept, route_numbers(kept, len(day)), day, np.array([key.day for key in keys], np.int64))

    @property
    def crew_is_unchanged(self) -> bool:
        return all(map(len, self.visits)) and bool(np.array_equal(self.route == NONE, self.day == NONE))

    def moved(self, numbers: Ints) -> float:
        """The share of the tasks that these route numbers take from the route that they start on."""
        return float(_away_from(self.route, numbers).mean())

    def prices(self, problem: Problem) -> NDArray[np.int32]:
        """[task, route]"""
        work = problem.task_loads + problem.task_loads.mean()
        if not problem.deadhead_loads:
            work = np.full(len(work), problem.network.walk.mean() / _MOVE_PRICE)
        moving, changing_day = (
            np.minimum(rate * work, DEAREST).astype(np.int32)[:, None] for rate in (_MOVE_PRICE, _DAY_PRICE)
        )
        prices = moving * _away_from(self.route[:, None], np.arange(problem.fleet))
        if self._days_are_unchanged:
            prices += changing_day * _away_from(self.day[:, None], self.day_of_route)
        return prices

    def needless_moves_undone(self, problem: Problem, solution: Routes) -> Routes:
        """Routes that trade tasks form groups. A group that had no cause to gets its former routes back."""
        numbers, assigned = route_numbers(solution, len(self.route)), self.route != NONE
        trades = coo_array(
            (np.ones(assigned.sum()), (self.route[assigned], numbers[assigned])), (problem.fleet,) * 2
        )
        groups = connected_components(trades, directed=False)[1]
        forced = ~assigned if problem.pins is None else ~assigned | _away_from(problem.pins, self.route)
        unfit = [
            n
            for n, visits in enumerate(self.visits)
            if not 0 < load_of(problem, visits) <= problem.capacity_of(n)
        ]
        alone = np.flatnonzero(np.bincount(groups) == 1)
        kept = {*groups[numbers[forced]], *groups[unfit], *alone}
        return [visits if groups[n] in kept else self.visits[n] for n, visits in enumerate(solution)]

    def seeds(self, points: Floats) -> dict[int, Floats]:
        """A place for each route that had no tasks: near the middle of its day's work."""
        seeds: dict[int, Floats] = {}
        empty = np.array([not len(each) for each in self.visits])
        for day in np.unique(self.day_of_route[empty]) if self._days_are_unchanged else ():
            own, routes = points[self.day == day], np.flatnonzero(empty & (self.day_of_route == day))
            middle = np.argsort(((own - own.mean(axis=0)) ** 2).sum(axis=1), kind="stable")
            chosen = own[middle[np.arange(len(routes)) * len(own) // (len(routes) + 1)]]
            seeds.update(zip(routes.tolist(), chosen, strict=True))
        return seeds

    @property
    def _days_are_unchanged(self) -> bool:
        """With a day more or fewer, work has to change day, so changing day then has no price."""
        return set(np.unique(self.day)) - {NONE} == set(self.day_of_route)


def _away_from(origin: Ints, places: Ints) -> NDArray[np.bool_]:
    return (origin != NONE) & (origin != places)
