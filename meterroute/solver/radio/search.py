"""Improves a radio solution on several threads, each annealing a copy of its own.

A city has time for one cooling. A town has time for several, which settle its order of neighbourhoods in
different ways; the last of them starts, less hot, from the best solution.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.radio.annealing import anneal, chain_of
from meterroute.solver.radio.patch import Setting
from meterroute.solver.radio.problem import Walks
from meterroute.solver.radio.tour import ENTRY, walks_in
from meterroute.solver.rng import seeded

_MOVES_AN_ITERATION = 1000
_PHASES = 40  # the best solution is reported after each
_FIRST_SHARED_PHASE = 24  # of a single cycle: from here on, all threads continue from the best one
_CYCLE_COUNTS = (1, 4, 5, 8, 10)  # each divides the phases
_CYCLE_EFFORT = 0.15  # the fewest moves in a cycle, over the square of the number of steps
_LAST_CYCLE_START = 0.4  # a share of the cooling
_PENALTY_LIMITS = (0.2, 1e4)
_PENALTY_STEP = 1.25


@dataclass(frozen=True)
class Cooling:
    """Temperatures, in units of the mean cost of a step."""

    hottest: float = 7.0
    coldest: float = 0.15

    def at(self, share: float) -> float:
        return self.hottest * (self.coldest / self.hottest) ** share


def improve(
    setting: Setting,
    walks: Walks,
    budget: Budget,
    seed: int,
    cooling: Cooling,
    on_best: Callable[[Walks, float], bool] = lambda walks, objective: False,
) -> Walks | None:
    """The best solution found in which every route fits. The walks to start from may be overloaded.

    `on_best` is given each better one with its objective, and ends the search by returning True.
    """
    roads, entries = setting.roads, np.concatenate(walks)
    step_cost = float(roads.segment_cost[roads.segment[entries >> 1]].mean()) if len(entries) else 0.0
    workers = [_Worker(setting, walks, replace(budget), (seed, thread)) for thread in range(budget.threads)]
    best, least, cycles = None, math.inf, 1

    def temperature(share: float) -> float:
        cycle, within = divmod(min(share, 1 - 1e-9) * cycles, 1)
        start = _LAST_CYCLE_START if 0 < cycle == cycles - 1 else 0
        return step_cost * cooling.at(start + (1 - start) * within)

    with ThreadPoolExecutor(len(workers), "radio") as pool:
        for phase in range(_PHASES + 1):
            jobs = [pool.submit(worker.run, phase / _PHASES, temperature) for worker in workers]
            leader = workers[int(np.argmin([job.result() for job in jobs]))]
            record = min((worker.chain.record for worker in workers), key=lambda each: each.objective[0])
            if record.objective[0] < least:
                best, least = walks_in(record.entries[: record.size[0]]), record.objective[0]
                if on_best(best, least):
                    break
            if budget.out_of_time:
                break
            if phase == 1:
                moves = _PHASES * leader.budget.done * _MOVES_AN_ITERATION
                affordable = moves / max(_CYCLE_EFFORT * len(entries) ** 2, _MOVES_AN_ITERATION)
                cycles = max(count for count in _CYCLE_COUNTS if count <= max(1, affordable))
            for worker in workers:
                if cycles > 1 and best and phase == _PHASES - _PHASES // cycles:
                    worker.restart(best)
                elif cycles == 1 and phase >= _FIRST_SHARED_PHASE and worker is not leader:
                    worker.restart(leader.walks)
    budget.done = workers[0].budget.done
    return best


class _Worker:
    def __init__(self, setting: Setting, walks: Walks, budget: Budget, seed: tuple[int, int]) -> None:
        self._setting, self.budget, self._penalty = setting, budget, 1.0
        self.chain = chain_of(setting, walks, seeded(*seed))

    @property
    def walks(self) -> Walks:
        tour = self.chain.tour
        return walks_in(tour.rows[: tour.first[-1], ENTRY])

    def run(self, until_share: float, temperature: Callable[[float], float]) -> float:
        """Anneal until this share of the budget is used. Returns the objective, at the highest penalty."""
        budget, (lowest, highest) = self.budget, _PENALTY_LIMITS
        while (share := budget.share_used) < until_share and not budget.spent:
            fits = anneal(self._setting, self.chain, _MOVES_AN_ITERATION, temperature(share), self._penalty)[
                1
            ]
            self._penalty = min(max(self._penalty * _PENALTY_STEP ** (-1 if fits else 1), lowest), highest)
            budget.done += 1
        return anneal(self._setting, self.chain, 0, 0.0, highest)[0]

    def restart(self, walks: Walks) -> None:
        self.chain = chain_of(self._setting, walks, self.chain.rng)
