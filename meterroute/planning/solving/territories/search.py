"""Plans that a planner would hand out: each route in its own area, all of about one length.

Territories, balance and re-planning are all prices in the one search. The tasks are clustered, the search
pays for each task that strays from its cluster, and between stages the clusters follow the routes found.
"""

from __future__ import annotations

from dataclasses import replace
from operator import itemgetter

import numpy as np
from scipy.optimize import linear_sum_assignment

from meterroute.model import RouteKey
from meterroute.planning.replanning.move_prices import DEAREST, Origins
from meterroute.planning.replanning.searches import Search
from meterroute.planning.solving.territories.clusters import Clusters, bisect
from meterroute.planning.solving.territories.days import keys_by_place
from meterroute.planning.solving.territories.overlaps import blame, overlap
from meterroute.planning.solving.territories.parameters import PARAMETERS
from meterroute.planning.solving.territories.pressure import Pressure
from meterroute.solver.budget import Budget
from meterroute.solver.problem import NONE, Floats, Problem, Routes, route_numbers
from meterroute.solver.split import legs_of

_ROWS_AT_ONCE = 2000


class Territories:
    """On a re-plan, tasks pay to leave their `origins`. Otherwise those only help to number routes."""

    def __init__(
        self, problem: Problem, points: Floats, tidiness: float, origins: Origins, replan: bool
    ) -> None:
        self._problem, self._points, self._origins = problem, points, origins
        self._origin = origins.route if replan else None
        self._overlap_wanted = PARAMETERS.overlap_wanted(tidiness)
        network = problem.network
        block = float(np.median(network.walk[network.tasks]))
        self._pressure = Pressure(problem.fleet, PARAMETERS.first_price(tidiness, block, replan))
        # Each route's capacity, in units of the usual one.
        self._shares = np.array([problem.capacity_of(n) / problem.capacity for n in range(problem.fleet)])
        self._clusters: Clusters | None = None
        self._found: list[tuple[float, Routes]] = []  # each stage's routes, with their merit

    def settle(self, shortest: Routes, keys: list[RouteKey], search: Search, budget: Budget) -> Routes | None:
        """The best routes of all the stages, in the order of `keys`. None if none fitted the shifts."""
        stage = self._first(shortest, keys)
        affordable = (
            budget.seconds_left * budget.threads / (len(self._points) * PARAMETERS.stage_seconds_a_task)
        )
        stages = int(np.clip(affordable - PARAMETERS.last_stage_length, 2, PARAMETERS.most_stages))
        # On a re-plan, `shortest` has the fewest changes, and any other must be worth its further ones.
        self._found = found = [] if self._origin is None else [(self._merit(shortest), shortest)]
        faultless = None  # the stage of the best routes that are both tidy and even, to start from those
        for left in reversed(range(stages)):
            solution = search(stage, 1 / (left + PARAMETERS.last_stage_length) if left else 1)
            if solution and not self._pads(solution, shortest):
                found.append((self._merit(solution), solution))
                if found[-1] is min(found, key=itemgetter(0)) and not any(self._faults(solution)):
                    faultless = replace(stage, start=solution)
            if budget.out_of_time or not left:
                break
            progress = min(1.0, (stages - left) / (PARAMETERS.tightening_share * stages))
            if left == 1 and faultless:
                stage = faultless
            elif not solution:
                stage = self._eased(shortest)
            elif self._origin is None and left + 1 == stages >= PARAMETERS.fewest_stages_to_redraw:
                # The shortest routes leave out the walks that an even share of the work calls for.
                stage = self._first(solution, keys)
            else:
                stage = self._after(solution, progress)
        if found and budget.cancelled():
            return self.kept_on_stop(shortest, found[-1][1])
        return min(found, key=itemgetter(0))[1] if found else None

    def kept_on_stop(self, shortest: Routes, latest: Routes) -> Routes | None:
        """What a Stop would give, were `latest` the running stage's best. Another thread may ask.

        None while the tidy routes are still both longer than the shortest ones and no better.
        """
        running = [] if self._pads(latest, shortest) else [(self._merit(latest), latest)]
        merit, best = min([*self._found, *running], key=itemgetter(0))
        if self._origin is not None or merit <= self._merit(shortest):
            return best
        return best if self._work(best).sum() <= self._work(shortest).sum() else None

    def _first(self, solution: Routes, keys: list[RouteKey]) -> Problem:
        """Clusters with work in proportion to the shifts. The solution tells where deadhead is needed."""
        problem, weights = self._problem, self._work(solution)
        if self._origin is not None:
            clusters = Clusters.around(self._points, self._origin, problem.fleet)
            for route, seed in self._origins.seeds(self._points).items():
                clusters.centres[route] = seed
            clusters.even_out(weights, self._shares, problem.pins, self._origin, PARAMETERS.band)
        else:
            groups = bisect(self._points, weights, np.ones(problem.fleet, np.int64))
            clusters = Clusters.around(self._points, groups, problem.fleet)
            clusters.even_out(weights, np.ones(problem.fleet), None, None, 0)
            clusters = self._numbered(clusters, keys)
            if problem.capacities is not None:
                clusters.even_out(weights, self._shares, problem.pins, None, 0)
        self._clusters = clusters
        tour = np.concatenate(solution)
        return self._priced(weights, [tour[clusters.groups[tour >> 1] == r] for r in range(problem.fleet)])

    def _after(self, solution: Routes, progress: float) -> Problem:
        """Territories that follow these routes, dearer to leave for the routes that overlap too much.

        The overlap allowed falls as `progress` nears 1, so that borders first drift to where they cost least.
        """
        assert self._clusters is not None
        weights, numbers = self._work(solution), route_numbers(solution, len(self._points))
        allowed = self._overlap_wanted * PARAMETERS.early_overlap ** (1 - progress)
        excess = (overlap(self._points, numbers) + PARAMETERS.least_overlap) / allowed
        uneven = self._uneven(solution)
        self._pressure.adapt(excess, blame(self._points, numbers, self._clusters.groups, len(uneven)), uneven)
        if self._origin is None:
            self._pressure.press_long_routes(uneven)
            self._clusters.follow(numbers)
        return self._priced(weights, solution)

    def _merit(self, solution: Routes) -> float:
        """Lower is better: the deadhead, made dearer by moves and by too much overlap or imbalance."""
        weights, numbers = self._work(solution), route_numbers(solution, len(self._points))
        deadhead = float((weights - self._problem.task_loads).sum())
        moved = 0.0 if self._origin is None else self._origins.moved(numbers)
        markup = PARAMETERS.markup(*self._faults(solution), moved)
        return (deadhead + PARAMETERS.least_deadhead * weights.sum()) * markup

    def _faults(self, solution: Routes) -> tuple[float, float]:
        """The overlap and the imbalance beyond those that count as tidy and even."""
        untidy = overlap(self._points, route_numbers(solution, len(self._points)))
        return (
            max(0.0, untidy - PARAMETERS.overlap_leeway * self._overlap_wanted),
            max(0.0, float(np.abs(self._uneven(solution)).max()) - PARAMETERS.most_uneven),
        )

    def _uneven(self, solution: Routes) -> Floats:
        """Each route's distance from the mean duration, as a share of it. Longer shifts are allowed for."""
        numbers = route_numbers(solution, len(self._points))
        loads = np.bincount(numbers, self._work(solution), self._problem.fleet) / self._shares
        return loads / loads.mean() - 1

    def _pads(self, solution: Routes, shortest: Routes) -> bool:
        """Whether a re-plan's further moves even the routes out mostly by adding deadhead to short ones."""
        if self._origin is None:
            return False
        figures = []
        for routes in (solution, shortest):
            numbers = route_numbers(routes, len(self._points))
            loads = np.bincount(numbers, self._work(routes), self._problem.fleet)
            figures.append(
                (
                    self._origins.moved(numbers),
                    loads.sum(),
                    np.abs(loads - loads.sum() * self._shares / self._shares.sum()).sum(),
                )
            )
        moves, deadhead, spread = np.subtract(figures[0], figures[1])
        return bool(
            moves > 0
            and deadhead > PARAMETERS.padding * max(0, -spread) + PARAMETERS.free_padding * figures[1][1]
        )

    def _eased(self, solution: Routes) -> Problem:
        """Cheaper territories, entered from routes that are known to fit: for when no tidy plan has."""
        assert self._clusters is not None
        count, tasks = self._problem.fleet, len(self._points)
        solution = solution + [solution[0][:0]] * (count - len(solution))
        self._pressure.ease()
        if self._origin is None and self._problem.plain:
            shared = np.zeros((count, count))
            np.add.at(shared, (self._clusters.groups, route_numbers(solution, tasks)), 1)
            solution = [solution[number] for number in linear_sum_assignment(shared, maximize=True)[1]]
        return self._priced(self._work(solution), solution)

    def _work(self, solution: Routes) -> Floats:
        """Each task's load, with half the deadhead on either side of it."""
        weights = self._problem.task_loads.astype(np.float64) + 1e-3
        for visits in (visits for visits in solution if len(visits)):
            from_depot, from_previous, to_depot = np.minimum(
                legs_of(self._problem, visits), self._problem.capacity
            )
            weights[visits >> 1] += (from_previous + np.roll(from_previous, -1)) / 2
            weights[visits >> 1] += (from_depot[0] + to_depot[-1]) / len(visits)
        return weights

    def _numbered(self, clusters: Clusters, keys: list[RouteKey]) -> Clusters:
        """Number the clusters by day. With pins, each goes to the route that is pinned or was there."""
        count, pins = self._problem.fleet, self._problem.pins
        position = {key: number for number, key in enumerate(keys)}
        numbers = np.array([position[key] for key in keys_by_place(clusters.centres, keys)])
        if pins is not None:
            claims = np.zeros((count, count))
            claims[np.arange(count), numbers] = 0.5
            for routes, strength in ((self._origins.route, 1), (pins, len(pins))):
                np.add.at(claims, (clusters.groups[routes != NONE], routes[routes != NONE]), strength)
            numbers = linear_sum_assignment(claims, maximize=True)[1]
        order = np.argsort(numbers)
        groups = (
            numbers[clusters.groups]
            if pins is None
            else np.where(pins == NONE, numbers[clusters.groups], pins)
        )
        return Clusters(
            self._points, groups, clusters.centres[order], clusters.radii[order], clusters.prices[order]
        )

    def _priced(self, weights: Floats, start: Routes) -> Problem:
        assert self._clusters is not None
        problem = self._problem
        prices = np.empty((len(weights), problem.fleet), np.int32)
        for first in range(0, len(weights), _ROWS_AT_ONCE):
            rows = slice(first, first + _ROWS_AT_ONCE)
            prices[rows] = np.minimum(self._pressure.price_a_metre * self._clusters.straying(rows), DEAREST)
        if self._origin is not None:
            assigned = np.flatnonzero(self._origin != NONE)
            prices += self._origins.prices(problem)
            prices[assigned, self._origin[assigned]] = 0
        balance = self._pressure.balance(weights.sum() / self._shares.sum())
        return replace(problem, prices=prices, balance=balance, start=start, rough_start=self._origin is None)
