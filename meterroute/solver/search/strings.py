"""A coarser problem, in which each *string* of tasks that a route reads in a row is one task.

Annealing that is hot enough to move a village to another route also scrambles the order of its streets. With
strings that order is fixed, so the search can be that hot, and has far fewer tasks to place.

The network must cost the same in both directions.
"""

from __future__ import annotations

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.distances import near_ends
from meterroute.solver.problem import Ints, Problem, Routes
from meterroute.solver.search.data import FORBIDDEN, SearchData
from meterroute.solver.split import legs_of

_WEIGHT_OF_DEADHEAD = 0.3  # for each typical segment of it, beside a junction's random weight with mean 1
_WEIGHT_OF_A_BEND = 0.3  # of a junction's, for a site where no more than two tasks end


class Strings:
    """`data` and `routes` are those of the coarser problem. Its objective lacks the `inner_deadhead`."""

    def __init__(self, problem: Problem, data: SearchData, routes: Routes, starts: Ints) -> None:
        """`starts` are the places at which strings begin, among the visits of all the routes."""
        self._visits = visits = np.concatenate(routes)
        self._starts, self._sizes = starts, np.diff(starts, append=len(visits))
        gaps = legs_of(problem, visits)[1]
        gaps[starts] = 0
        inner = np.add.reduceat(gaps, starts)
        self.inner_deadhead = int(inner.sum())
        first_strings = np.searchsorted(
            starts, np.cumsum([len(route) for route in routes[:-1]], dtype=np.int64)
        )
        self.routes = np.split(2 * np.arange(len(starts), dtype=np.int64), first_strings)

        entries, exits = visits[starts], visits[starts + self._sizes - 1] ^ 1
        ends = np.column_stack([entries, exits]).ravel()
        site = np.concatenate([data.site[ends], data.site[2 * data.tasks :]])
        near = near_ends(problem.network, problem.network.end_nodes[ends], Budget())
        prices = data.prices
        if len(prices):
            prices = np.minimum(np.add.reduceat(prices[visits >> 1], starts, dtype=np.int64), FORBIDDEN)
        self.data = data._replace(
            tasks=len(starts),
            distances=data.distances._replace(site=site[: len(ends) + 1], near=near),
            site=site,
            task_load=np.add.reduceat(data.task_load[visits >> 1], starts) + data.deadhead_load * inner,
            task_walk=legs_of(problem, np.column_stack([entries ^ 1, exits]).ravel())[1, 1::2].copy(),
            one_way=np.zeros(len(starts), np.bool_),
            prices=prices.astype(np.int32),
        )

    def of_tasks(self, routes: Routes) -> Routes:
        """The routes of the whole problem that these routes of strings stand for."""
        visits = np.concatenate(routes)
        sizes = self._sizes[visits >> 1]
        reached = np.append(0, np.cumsum(sizes))
        string, backwards = np.repeat(visits >> 1, sizes), np.repeat(visits & 1, sizes)
        along = np.arange(reached[-1]) - np.repeat(reached[:-1], sizes)
        places = self._starts[string] + np.where(backwards, self._sizes[string] - 1 - along, along)
        ends = reached[np.cumsum([len(route) for route in routes[:-1]], dtype=np.int64)]
        return np.split(self._visits[places] ^ backwards, ends)


def draw_starts(
    problem: Problem, data: SearchData, routes: Routes, count: int, typical: float, rng: np.random.Generator
) -> Ints:
    """Where to cut the routes into about `count` strings: at long deadhead, and at random junctions.

    All the routes that pass a junction are cut there together, so that they can still cross over.
    """
    visits, sizes = np.concatenate(routes), np.array([len(route) for route in routes])
    meeting = np.bincount(data.site)
    weight = rng.exponential(size=len(meeting)) * np.where(meeting > 2, 1, _WEIGHT_OF_A_BEND)
    merit = np.maximum(weight[data.site[visits]], weight[data.site[np.roll(visits, 1) ^ 1]])
    gaps = legs_of(problem, visits)[1]
    merit += _WEIGHT_OF_DEADHEAD * gaps / typical
    is_cut = (merit >= np.sort(merit)[-count]) | (gaps >= FORBIDDEN)
    return np.union1d(np.flatnonzero(is_cut), (np.cumsum(sizes) - sizes)[sizes > 0])


def usual_gap(problem: Problem, routes: Routes) -> float:
    """The mean length of the links between tasks, each weighted by its own length."""
    gaps = np.concatenate([legs_of(problem, route)[1, 1:] for route in routes]).astype(np.float64)
    return float(gaps @ gaps / max(gaps.sum(), 1))
