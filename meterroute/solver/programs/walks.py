"""From routes to walks on the arcs, and back."""

from __future__ import annotations

from collections import defaultdict

import numpy as np
from scipy.sparse.csgraph import dijkstra

from meterroute.solver.incumbent import Incumbent
from meterroute.solver.problem import NONE, Ints, Routes
from meterroute.solver.programs.arcs import Arcs, cheapest_matrix
from meterroute.solver.split import deadhead_of, load_of


class Walks:
    """Joins visits by shortest paths, and so prices a plan without trusting a program's own figures."""

    def __init__(self, arcs: Arcs) -> None:
        self.arcs = arcs
        passing = np.flatnonzero(~arcs.reads)
        self._matrix = cheapest_matrix(arcs.tail[passing], arcs.head[passing], arcs.walk[passing], arcs.nodes)
        self._between = {(int(arcs.tail[arc]), int(arcs.head[arc])): int(arc) for arc in passing}
        self._before: dict[int, Ints] = {}

    def of(self, route: Ints) -> Ints | None:
        """The arcs of a route from the source to the sink, or None if no way joins its visits."""
        arcs = self.arcs
        walk: list[int] = []
        place = arcs.source
        for arc in [*arcs.of_visit[route].tolist(), None]:
            path = self._path(place, arcs.sink if arc is None else int(arcs.tail[arc]))
            if path is None or arc == NONE:
                return None
            walk += path
            if arc is not None:
                walk.append(arc)
                place = int(arcs.head[arc])
        return np.array(walk, np.int64)

    def cost(self, routes: Routes) -> int | None:
        """The whole cost, or None if the routes are no solution."""
        arcs, problem = self.arcs, self.arcs.problem
        used = [route for route in routes if len(route)]
        read = sorted(visit >> 1 for route in used for visit in route.tolist())
        if len(used) > problem.fleet or read != list(range(arcs.tasks)):
            return None
        total = problem.network.serve_cost
        if problem.network.passages is not None:  # The programs know neither turns nor private ways.
            if any(load_of(problem, route) > problem.capacity for route in used):
                return None
            return total + sum(deadhead_of(problem, route) + problem.route_cost for route in used)
        for route in used:
            walk = self.of(route)
            if walk is None or arcs.load[walk].sum() > problem.capacity:
                return None
            total += int(arcs.cost[walk].sum())
        return total

    def offer(self, routes: Routes, best: Incumbent) -> int | None:
        """Report the routes if they are a solution, and return their cost."""
        cost = self.cost(routes)
        if cost is not None:
            best.offer([route for route in routes if len(route)], cost)
        return cost

    def _path(self, origin: int, target: int) -> list[int] | None:
        if origin not in self._before:
            self._before[origin] = dijkstra(self._matrix, indices=origin, return_predecessors=True)[1]
        path = []
        while target != origin:
            before = int(self._before[origin][target])
            if before < 0:
                return None
            path.append(self._between[before, target])
            target = before
        return path[::-1]


def route_along(arcs: Arcs, passes: Ints) -> Ints:
    """The visits of a walk from the source that takes each arc so many times (Hierholzer's algorithm)."""
    unused: dict[int, list[int]] = defaultdict(list)
    for arc in np.repeat(np.arange(len(arcs)), passes).tolist():
        unused[int(arcs.tail[arc])].append(arc)
    trail: list[int] = []
    backwards = []
    while True:
        onward = unused[int(arcs.head[trail[-1]]) if trail else arcs.source]
        if onward:
            trail.append(onward.pop())
        elif trail:
            backwards.append(trail.pop())
        else:
            visits = arcs.visit[np.array(backwards[::-1], np.int64)]
            return visits[visits != NONE]
