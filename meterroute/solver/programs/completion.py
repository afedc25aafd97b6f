"""The matheuristic's third phase: the valid model, around the tasks that the second phase fixed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.problem import NONE, Flags, Floats, Ints, Routes
from meterroute.solver.programs.arcs import arcs_of
from meterroute.solver.programs.cuts import find_cuts
from meterroute.solver.programs.flow_model import Cut, valid_model
from meterroute.solver.programs.highs import optimise
from meterroute.solver.programs.walks import Walks

_SHARE_FOR_CUTS = 0.3
_SHARE_FOR_A_PART = 0.1  # of the budget for all parts


@dataclass
class Completion:
    """A plan that agrees with the fixing. Its routes keep their numbers, so some may be empty."""

    walks: Walks
    owner: Ints  # the route in which each task is fixed, or NONE
    routes: Routes  # they lack some tasks until a plan is found
    seed: int
    best: Incumbent

    def solve_whole(self, cuts: list[Cut], budget: Budget) -> None:
        if not budget.spent:
            allowed = self._allowed(np.arange(len(self.routes)), np.arange(len(self.owner)))
            self.routes = _improved(self.walks, allowed, cuts, self.routes, budget, self.seed, self.best)

    def solve_parts(self, far: Floats, budget: Budget) -> None:
        """Solve for a few routes at a time, until every part has been tried as it stands."""
        if self.walks.offer(self.routes, self.best) is None:
            return
        tried: set[bytes] = set()
        seconds = budget.seconds_left * _SHARE_FOR_A_PART
        while not budget.spent:
            part = next((part for part in self._parts(far) if self._key(part) not in tried), None)
            if part is None:
                return
            share = budget.part(_SHARE_FOR_A_PART)
            share.seconds = min(seconds, budget.seconds_left)
            self._solve_part(part, share)
            budget.done += max(1, share.done)
            tried.add(self._key(part))
            self.walks.offer(self.routes, self.best)

    def _key(self, part: list[int]) -> bytes:
        return np.append(self._tasks_of(part), len(part)).tobytes()

    def _tasks_of(self, part: list[int]) -> Ints:
        return np.sort(np.concatenate([self.routes[number] for number in part]) >> 1)

    def _allowed(self, numbers: Ints, tasks: Ints) -> Flags:
        return (self.owner[tasks] == NONE) | (self.owner[tasks] == numbers[:, None])

    def _parts(self, far: Floats) -> Iterator[list[int]]:
        """Each route; each pair, nearest first; then each pair with its nearest third, or an empty one."""
        used = [number for number, route in enumerate(self.routes) if len(route)]
        yield from ([number] for number in used)
        gap = self._gaps(far, used)
        pairs = sorted((pair for pair in combinations(used, 2) if gap[pair] < np.inf), key=gap.__getitem__)
        yield from map(list, pairs)
        spare = [number for number, route in enumerate(self.routes) if not len(route)]
        for pair in pairs:
            others = sorted(set(used) - set(pair), key=lambda third: gap[third, pair].sum())
            yield from ([*pair, third] for third in others[:1] + spare[:1])

    def _gaps(self, far: Floats, used: list[int]) -> Floats:
        """For two routes, the mean round trip from a free task of one to the other; infinite if none."""
        arcs = self.walks.arcs
        places = {number: arcs.tail[arcs.of_visit[self.routes[number]]] for number in used}
        free = {number: places[number][self.owner[self.routes[number] >> 1] == NONE] for number in used}
        to_route = {number: (far[places[number]] + far[:, places[number]].T).min(axis=0) for number in used}
        gap = np.full((len(self.routes),) * 2, np.inf)
        for one, other in combinations(used, 2):
            trips = np.append(to_route[one][free[other]], to_route[other][free[one]])
            if len(trips):
                gap[one, other] = gap[other, one] = trips.mean()
        return gap

    def _solve_part(self, part: list[int], budget: Budget) -> None:
        """The tasks of these routes make a small problem of their own, with cuts of its own."""
        problem, tasks = self.walks.arcs.problem, self._tasks_of(part)
        required = np.zeros_like(problem.network.required)
        required[problem.network.tasks[tasks]] = True
        small = replace(problem, network=replace(problem.network, required=required), fleet=len(part))
        walks = Walks(arcs_of(small))
        visits = np.flatnonzero(np.repeat(required[problem.network.tasks], 2))
        routes = [np.searchsorted(visits, self.routes[number]) for number in part]
        cuts, bound = find_cuts(walks.arcs, budget.part(_SHARE_FOR_CUTS))
        if walks.cost(routes) != small.network.serve_cost + bound:
            allowed = self._allowed(np.array(part), tasks)
            routes = _improved(walks, allowed, cuts, routes, budget, self.seed, Incumbent())
            for number, route in zip(part, routes, strict=True):
                self.routes[number] = visits[route]


def _improved(
    walks: Walks, allowed: Flags, cuts: list[Cut], routes: Routes, budget: Budget, seed: int, best: Incumbent
) -> Routes:
    """The best routes that the valid model finds, one for each layer; or else these."""
    model = valid_model(walks.arcs, allowed, cuts)
    kept = Incumbent()

    def keep(found: Routes) -> None:
        if (cost := walks.offer(found, best)) is not None:
            kept.offer(found, cost)

    keep(routes)
    start = model.values(kept.routes, walks)
    optimise(model.program, budget, seed, start, lambda values: keep(model.routes(values)))
    return kept.routes or routes
