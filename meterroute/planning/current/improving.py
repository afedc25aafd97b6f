"""The search of a solve from the current routes: each day on its own, then across days if that is allowed."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from meterroute.planning.replanning.move_prices import DEAREST
from meterroute.planning.replanning.searches import fits
from meterroute.planning.solving.options import DEFAULT_TIDINESS
from meterroute.planning.solving.parts import Part, in_best_order
from meterroute.planning.solving.plan_builder import PlanBuilder
from meterroute.solver.budget import Budget
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods import ga
from meterroute.solver.problem import NONE, Balance, Problem, Routes
from meterroute.solver.search.annealing import Settings
from meterroute.solver.search.data import FORBIDDEN
from meterroute.solver.search.improver import Improver
from meterroute.solver.split import load_of


@dataclass(frozen=True)
class Parameters:
    """Prices are in seconds of walking."""

    route_change: float = 0.1  # for each second of a task's work, at a tidiness of 1
    least_route_change: float = 0.005  # at any tidiness, so that no two routes swap their codes
    day_change: float = 0.5  # for each second of a task's work, on top, for one day
    further_day: float = 0.15  # of that price, for each further day
    overtime: float = 100  # for each second: it is left only where the work cannot fit
    band: float = 0.08  # of the day's mean, on either side, in which a route pays nothing for imbalance
    imbalance: float = 0.9  # for each second outside the band, from the usual tidiness up
    band_across_days: float = 0.15
    likely_saving: float = 0.3  # of the deadhead that a search starts with, to foresee the mean
    # Shares of the time that is left, where days may change
    first_days_share: float = 0.3
    across_days_share: float = 0.6


PARAMETERS = Parameters()


class Improvement:
    """`problem` forbids what the scope does. `show` is given the routes whenever they have improved."""

    def __init__(
        self,
        builder: PlanBuilder,
        problem: Problem,
        budget: Budget,
        seed: int,
        show: Callable[[Routes], None],
    ) -> None:
        self._builder, self._budget, self._seed, self._show = builder, budget, seed, show
        self._origins, scope = builder.origins, builder.scope
        self._days = np.array([key.day for key in builder.keys])
        self._resting = np.array([key in scope.reserve for key in builder.keys])
        self._problem = replace(self._priced(problem), overtime_price=PARAMETERS.overtime)
        self._routes: Routes = []

    def run(self) -> Routes | None:
        """None if some task has no route that may read it and can reach it."""
        builder, problem = self._builder, self._problem
        start = self._origins.visits
        if problem.pins is not None:
            start = [v[np.isin(problem.pins[v >> 1], (NONE, number))] for number, v in enumerate(start)]
        # Overtime is free here, so that a new meter joins the route beside it.
        joining = replace(self._without_reserve(), overtime_price=0.0)
        routes = Improver(joining, problem.fleet, Settings(chains=0)).completed(start, self._budget).best
        if routes is None:
            return None
        self._keep(routes)
        if builder.scope.keeps_routes:
            changed = [
                n
                for n, (new, old) in enumerate(zip(routes, self._origins.visits, strict=True))
                if not np.array_equal(new, old)
            ]
            return in_best_order(problem, routes, changed, self._budget)
        if builder.scope.changes_days:
            self._each_day(PARAMETERS.first_days_share)
            self._across_days(PARAMETERS.across_days_share)
        self._each_day(1)
        return self._routes

    def _priced(self, problem: Problem) -> Problem:
        work, origins, scope = problem.task_loads[:, None], self._origins, self._builder.scope
        usual = np.array([scope.usual_days.get(segment, NONE) for segment in self._builder.work.task_ids])[
            :, None
        ]
        shift = np.abs(usual - self._days) * (usual != NONE)
        rates = (shift > 0) * PARAMETERS.day_change * (1 + PARAMETERS.further_day * (shift - 1))
        leaves = (origins.route[:, None] != NONE) & (origins.route[:, None] != np.arange(problem.fleet))
        rates += leaves * max(PARAMETERS.least_route_change, PARAMETERS.route_change * self._builder.tidiness)
        prices = np.minimum(rates * work, DEAREST).astype(np.int32)
        return replace(
            problem, prices=prices if problem.prices is None else np.maximum(prices, problem.prices)
        )

    def _without_reserve(self) -> Problem:
        assert self._problem.prices is not None
        return replace(
            self._problem, prices=np.where(self._resting, np.int32(FORBIDDEN), self._problem.prices)
        )

    def _each_day(self, share: float) -> None:
        """A day whose work does not fit takes routes from its reserve, one at a time."""
        stage, days = self._budget.part(share), np.unique(self._days).tolist()
        tasks = [sum(len(self._routes[n]) for n in np.flatnonzero(self._days == day)) for day in days]
        for done, day in enumerate(days):
            while tasks[done] and not stage.out_of_time:
                reserve = np.flatnonzero((self._days == day) & self._resting)
                budget = stage.part(tasks[done] / sum(tasks[done:]) / (2 if len(reserve) else 1))
                fitted = self._one_day(day, replace(budget, iterations=stage.iterations))
                if fitted or not len(reserve):
                    break
                self._resting[reserve[0]] = False
        self._budget.done += stage.iterations or 0

    def _one_day(self, day: int, budget: Budget) -> bool:
        """Returns whether its routes fit their shifts."""
        numbers = np.flatnonzero((self._days == day) & ~self._resting).tolist()
        part = Part(self._problem, self._routes, numbers)
        problem = replace(part.problem, balance=self._balance(part.problem, PARAMETERS.band))

        def keep(best: Incumbent) -> None:
            if best.routes is not None:
                improved = dict(zip(numbers, map(part.in_the_whole, best.routes), strict=True))
                self._keep([improved.get(number, visits) for number, visits in enumerate(self._routes)])

        found = ga.solve(problem, budget, self._seed, Incumbent(keep))
        return found is not None and fits(problem, found)

    def _across_days(self, share: float) -> None:
        budget = self._budget.part(share)
        problem = replace(self._without_reserve(), start=self._routes)
        problem = replace(problem, balance=self._balance(problem, PARAMETERS.band_across_days))
        if not budget.out_of_time and (found := ga.solve(problem, budget, self._seed, Incumbent())):
            self._keep(found)

    def _balance(self, problem: Problem, band: float) -> Balance | None:
        price = PARAMETERS.imbalance * min(1, self._builder.tidiness / DEFAULT_TIDINESS)
        if not price or problem.fleet == 1 or problem.start is None:
            return None
        load = sum(load_of(problem, visits) for visits in problem.start)
        load -= PARAMETERS.likely_saving * (load - problem.task_loads.sum())
        mean = load * problem.capacity / sum(map(problem.capacity_of, range(problem.fleet)))
        return Balance(int(mean * (1 - band)), int(mean * (1 + band)), price, price)

    def _keep(self, routes: Routes) -> None:
        self._routes = routes
        self._show(routes)
