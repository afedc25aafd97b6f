"""Some of a solution's routes as a problem of their own, which is searched far more quickly."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
from scipy.sparse.csgraph import dijkstra

from meterroute.solver.budget import Budget
from meterroute.solver.evaluate import arc_matrix
from meterroute.solver.graph import UNREACHABLE
from meterroute.solver.methods.ga.run import Parameters
from meterroute.solver.pieces import pieces
from meterroute.solver.postman import Postman
from meterroute.solver.problem import NONE, Ints, Network, Problem, Routes
from meterroute.solver.search.annealing import Cooling
from meterroute.solver.search.improver import Improver
from meterroute.solver.split import deadhead_of

_ANY_LOAD = 1 << 28
_MARGIN = 4  # around the tasks of a part, in mean segments
_ORDERING_EFFORT = 40  # annealing iterations for each task
_HEAT, _COLDEST = 0.25, 0.04  # in typical segments' costs


class Part:
    """`problem` has the tasks of the routes with these numbers, and starts from them."""

    def __init__(self, whole: Problem, solution: Routes, numbers: Sequence[int]) -> None:
        self._tasks = tasks = np.sort(np.concatenate([solution[number] for number in numbers]) >> 1)
        required = np.zeros_like(whole.network.required)
        required[whole.network.tasks[tasks]] = True
        position = np.full(whole.fleet + 1, NONE, np.int64)  # the last is that of NONE
        position[numbers] = np.arange(len(numbers))
        network = replace(whole.network, required=required)
        self.problem = replace(
            whole,
            network=_surroundings(network),
            fleet=len(numbers),
            pins=None if whole.pins is None else position[whole.pins[tasks]],
            prices=None if whole.prices is None else whole.prices[np.ix_(tasks, np.array(numbers))],
            capacities=None if whole.capacities is None else whole.capacities[numbers],
            start=[2 * np.searchsorted(tasks, solution[n] >> 1) + (solution[n] & 1) for n in numbers],
        )
        if any(deadhead_of(self.problem, visits) >= UNREACHABLE for visits in self.problem.start or ()):
            self.problem = replace(self.problem, network=network)  # A one-way street calls for a wide detour.

    def in_the_whole(self, visits: Ints) -> Ints:
        return 2 * self._tasks[visits >> 1] + (visits & 1)


def _surroundings(network: Network) -> Network:
    """Only the segments near the tasks, or between them. Distances can get longer, but never shorter."""
    ends = np.unique(np.append(network.end_nodes, np.full(int(network.depot != NONE), network.depot)))
    from_ends = dijkstra(arc_matrix(network), directed=False, indices=ends, min_only=True)
    away = np.minimum(from_ends[network.tail], from_ends[network.head])
    radius = margin = 1 + _MARGIN * network.walk.mean()
    while radius < away[np.isfinite(away)].max() and np.ptp(
        pieces(network, np.flatnonzero(away <= radius))[ends]
    ):
        radius *= 1.5
    kept = away <= radius + margin
    passages, kept_steps = network.passages, np.repeat(kept, 2)
    if passages is not None:
        step = np.append(np.cumsum(kept_steps) - 1, NONE)  # the last is that of NONE
        arcs = np.append(kept_steps, True)[passages.step]
        passages = replace(
            passages,
            source=passages.source[arcs],
            target=passages.target[arcs],
            step=step[passages.step[arcs]],
            price=passages.price[arcs],
            before=passages.before[kept_steps],
            after=passages.after[kept_steps],
        )
    by_segment = ("tail", "head", "walk", "serve", "demand", "required", "one_way")
    return replace(network, passages=passages, **{name: getattr(network, name)[kept] for name in by_segment})


def in_best_order(problem: Problem, solution: Routes, numbers: Sequence[int], budget: Budget) -> Routes:
    """Reorders the routes with these numbers, each on its own. No route gets longer.

    The effort is fixed, so the result does not depend on the machine unless the time runs out.
    """
    plain = Problem(problem.network, _ANY_LOAD, problem.fleet)

    def reordered(number: int) -> Ints:
        if number not in numbers or not len(solution[number]) or budget.out_of_time:
            return solution[number]
        part = Part(plain, solution, [number])
        return part.in_the_whole(_shortest_order(part.problem, budget))

    with ThreadPoolExecutor(budget.threads, "order") as pool:
        return list(pool.map(reordered, range(len(solution))))


def _shortest_order(problem: Problem, budget: Budget) -> Ints:
    assert problem.start is not None
    improver = Improver(problem, 1, Parameters().settings_for(problem))
    cooling = Cooling(_HEAT, _COLDEST, _ORDERING_EFFORT * len(problem.task_loads), 0)
    orders = [problem.start[0], Postman(problem.network).tour(np.random.default_rng(0))]
    outcomes = [improver.improve([order], improver.usual_penalty, cooling, 1, budget) for order in orders]
    orders += [outcome.best[0] for outcome in outcomes if outcome.best]
    return min(orders, key=lambda order: deadhead_of(problem, order))
