"""Plans that a planner would hand out: each route in its own area, all of about one length.

Territories, balance and re-planning are all prices in the one search. The tasks are clustered, the search
pays for each task that strays from its cluster, and between stages the clusters follow the routes found.
"""

from __future__ import annotations

from dataclasses import replace
from operator import itemgetter

import numpy as np
import shapely
from scipy.optimize import linear_sum_assignment

from meterroute.model import RouteKey
from meterroute.planning.replanning.move_prices import DEAREST, Homes
from meterroute.planning.replanning.searches import Search
from meterroute.planning.solving.territories.clusters import Clusters, bisect
from meterroute.planning.solving.territories.days import keys_by_place
from meterroute.solver.budget import Budget
from meterroute.solver.problem import NONE, Balance, Floats, Ints, Problem, Routes, route_numbers
from meterroute.solver.split import legs_of

_MOST_STAGES = 11
_STAGE_SECONDS_A_TASK = 3e-4  # of one thread, at least
_LAST_STAGE_LENGTH = 4  # times that of the others
_TIGHTENING_SHARE = 0.55  # of the stages, over which the overlap allowed falls to what is wanted
_ROWS_AT_ONCE = 2000
_FIRST_PRICE = 0.3  # tenths of a second for each metre of straying, at the default tidiness
_EARLY_OVERLAP = 2.5  # times the overlap wanted, at the first stage
_GAIN = 1.5  # how hard the price answers to the overlap
_OVERLAP_LEEWAY = 1.25
_BAND_LEEWAY = 0.015
_BAND = 0.08  # of the mean duration, on either side, in which a route pays nothing
_PRICE_BELOW = 0.95  # under 1, so that a short route gains nothing by walking for no reason
_PRICE_ABOVE = 3.0
_WEIGHT_OF_MOVES = 2.5  # against 5 for imbalance: 2% of the tasks may move to even the routes out by 1%
_PADDING = 0.5  # the most deadhead that a re-plan may add, for each second by which it evens the routes out


def overlap(points: Floats, numbers: Ints) -> float:
    """The share of the points that lie inside the convex hull of another route's."""
    hulls = [shapely.multipoints(points[numbers == number]).convex_hull for number in np.unique(numbers)]
    hull, point = shapely.STRtree(shapely.points(points)).query(hulls, predicate="contains")
    return len(np.unique(point[np.unique(numbers)[hull] != numbers[point]])) / len(points)


class Territories:
    """Tasks pay to leave their `homes` only on a re-plan. Otherwise those only help to number the routes."""

    def __init__(self, problem: Problem, points: Floats, tidiness: float, homes: Homes, replan: bool) -> None:
        self._problem, self._points, self._homes = problem, points, homes
        self._home = homes.route if replan else None
        self._overlap_wanted = 0.45 * 0.065**tidiness
        network = problem.network
        spacing = np.median(network.walk[network.tasks]) / 700  # relative to 70 s, a usual block on foot
        self._price_a_metre = _FIRST_PRICE * 16 ** (tidiness - 0.5) * float(np.clip(spacing, 0.05, 1))
        self._clusters: Clusters | None = None
        self._headroom = _BAND
        self._found: list[tuple[float, Routes]] = []  # each stage's routes, with their merit

    def settle(self, shortest: Routes, keys: list[RouteKey], search: Search, budget: Budget) -> Routes | None:
        """The best routes of all the stages, in the order of `keys`. None if none fitted the shifts."""
        stage = self._first(shortest, keys)
        affordable = budget.seconds_left * budget.threads / (len(self._points) * _STAGE_SECONDS_A_TASK)
        stages = int(np.clip(affordable - _LAST_STAGE_LENGTH, 2, _MOST_STAGES))
        # On a re-plan, `shortest` has the fewest changes, and any other must be worth its further ones.
        self._found = found = [] if self._home is None else [(self._merit(shortest), shortest)]
        for left in reversed(range(stages)):
            solution = search(stage, 1 / (left + _LAST_STAGE_LENGTH) if left else 1)
            if solution and not self._pads(solution, shortest):
                found.append((self._merit(solution), solution))
            if budget.out_of_time or not left:
                break
            progress = min(1.0, (stages - left) / (_TIGHTENING_SHARE * stages))
            stage = self._after(solution, progress) if solution else self._eased(shortest)
        if found and budget.cancelled():
            return self.kept_on_stop(shortest, found[-1][1])
        return min(found, key=itemgetter(0))[1] if found else None

    def kept_on_stop(self, shortest: Routes, latest: Routes) -> Routes | None:
        """What a Stop would give, were `latest` the running stage's best. Another thread may ask.

        None while the tidy routes are still both longer than the shortest ones and no better.
        """
        running = [] if self._pads(latest, shortest) else [(self._merit(latest), latest)]
        merit, best = min([*self._found, *running], key=itemgetter(0))
        if self._home is not None or merit <= self._merit(shortest):
            return best
        return best if self._work(best).sum() <= self._work(shortest).sum() else None

    def _first(self, solution: Routes, keys: list[RouteKey]) -> Problem:
        """Clusters of equal work. The solution tells where deadhead is needed."""
        problem, weights = self._problem, self._work(solution)
        if self._home is not None:
            clusters = Clusters.around(self._points, self._home, problem.fleet)
            for route, seed in self._homes.seeds(self._points).items():
                clusters.centres[route] = seed
            clusters.even_out(weights, 30, problem.pins, self._home, _BAND)
        else:
            groups = bisect(self._points, weights, np.ones(problem.fleet, np.int64))
            clusters = Clusters.around(self._points, groups, problem.fleet)
            clusters.even_out(weights, 30, None, None, 0)
            clusters = self._numbered(clusters, keys)
        self._clusters = clusters
        tour = np.concatenate(solution)
        return self._priced(weights, [tour[clusters.groups[tour >> 1] == r] for r in range(problem.fleet)])

    def _after(self, solution: Routes, progress: float) -> Problem:
        """Territories that follow these routes, dearer to leave if they overlap too much, else cheaper.

        The overlap allowed falls as `progress` nears 1, so that borders first drift to where they cost least.
        """
        assert self._clusters is not None
        weights, numbers = self._work(solution), route_numbers(solution, len(self._points))
        allowed = self._overlap_wanted * _EARLY_OVERLAP ** (1 - progress)
        excess = (overlap(self._points, numbers) + 0.005) / allowed
        self._price_a_metre *= float(np.clip(excess**_GAIN, 0.4, 2.5))
        loads = np.bincount(numbers, weights, self._problem.fleet)
        if loads.min() < loads.mean() * (1 - _BAND - _BAND_LEEWAY):
            self._headroom *= 0.4  # The other routes must hand a short one some of their work.
        if self._home is None:
            self._clusters.follow(numbers)
        return self._priced(weights, solution)

    def _merit(self, solution: Routes) -> float:
        """Lower is better: the deadhead, made dearer by moves and by too much overlap or imbalance."""
        weights, numbers = self._work(solution), route_numbers(solution, len(self._points))
        loads = np.bincount(numbers, weights, self._problem.fleet)
        uneven = max(0.0, float(np.abs(loads / loads.mean() - 1).max()) - _BAND - _BAND_LEEWAY)
        untidy = max(0.0, overlap(self._points, numbers) - _OVERLAP_LEEWAY * self._overlap_wanted)
        deadhead = float((weights - self._problem.task_loads).sum())
        moved = 0.0 if self._home is None else self._homes.moved(numbers)
        return (deadhead + 0.01 * weights.sum()) * (
            1 + 5 * untidy + 5 * min(uneven, 0.4) + 0.05 * (untidy + uneven > 0) + _WEIGHT_OF_MOVES * moved
        )

    def _pads(self, solution: Routes, shortest: Routes) -> bool:
        """Whether a re-plan's further moves even the routes out mostly by adding deadhead to short ones."""
        if self._home is None:
            return False
        figures = []
        for routes in (solution, shortest):
            numbers = route_numbers(routes, len(self._points))
            loads = np.bincount(numbers, self._work(routes), self._problem.fleet)
            figures.append((self._homes.moved(numbers), loads.sum(), np.abs(loads - loads.mean()).sum()))
        moves, deadhead, spread = np.subtract(figures[0], figures[1])
        return bool(moves > 0 and deadhead > _PADDING * max(0, -spread) + 0.005 * figures[1][1])

    def _eased(self, solution: Routes) -> Problem:
        """Cheaper territories, entered from routes that are known to fit: for when no tidy plan has."""
        assert self._clusters is not None
        count, tasks = self._problem.fleet, len(self._points)
        solution = solution + [solution[0][:0]] * (count - len(solution))
        self._price_a_metre /= 4
        if self._home is None and self._problem.pins is None:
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
            for routes, strength in ((self._homes.route, 1), (pins, len(pins))):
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
            prices[rows] = np.minimum(self._price_a_metre * self._clusters.straying(rows), DEAREST)
        if self._home is not None:
            housed = np.flatnonzero(self._home != NONE)
            prices += self._homes.prices(problem)
            prices[housed, self._home[housed]] = 0
        mean = weights.sum() / problem.fleet
        balance = Balance(
            int(mean * (1 - _BAND)), int(mean * (1 + self._headroom)), _PRICE_BELOW, _PRICE_ABOVE
        )
        return replace(problem, prices=prices, balance=balance, start=start)
