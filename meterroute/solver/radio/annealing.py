"""Simulated annealing over patches, with overload allowed at a price."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from meterroute.solver.compiled import hot_kernel, inlined, signed
from meterroute.solver.problem import NONE, Floats, Ints
from meterroute.solver.radio.cover import Tally, tally_for, unlist
from meterroute.solver.radio.cutting import choose_cuts
from meterroute.solver.radio.patch import Patch, Setting, apply, patch_for
from meterroute.solver.radio.problem import Walks
from meterroute.solver.radio.rejoin import Stretches, rejoin, stretches_for
from meterroute.solver.radio.repair import count_cut, count_new, load_change, repair
from meterroute.solver.radio.tour import (
    ENTRY,
    TERMINAL,
    Tour,
    charge,
    route_load,
    state_at,
    tour_of,
    trespass_price,
)
from meterroute.solver.rng import Rng, uniform

_REORDER = 0.5  # the chance that a patch joins its stretches in a new order


class Record(NamedTuple):
    """The best solution seen in which every route fits."""

    objective: Floats  # one element, infinite until there is one
    size: Ints  # one element
    entries: Ints


class Chain(NamedTuple):
    """One thread's solution, and its working memory."""

    tour: Tour
    tally: Tally
    patch: Patch
    stretches: Stretches
    record: Record
    rng: Rng


def chain_of(setting: Setting, walks: Walks, rng: Rng) -> Chain:
    """The walks must make every stop and hear every group. They may be overloaded."""
    tour = tour_of(setting.roads, setting.cover, walks)
    tally = tally_for(setting.cover, setting.roads.segment[np.concatenate(walks) >> 1])
    record = Record(np.full(1, math.inf), np.zeros(1, np.int64), np.zeros(len(tour.rows), np.int64))
    return Chain(tour, tally, patch_for(setting, tour), stretches_for(), record, rng)


@hot_kernel
def anneal(
    setting: Setting, chain: Chain, moves: int, temperature: float, penalty: float
) -> tuple[float, bool]:
    """A move is made if it costs less than a random allowance, whose mean is the temperature.

    Returns the objective at the end, with `penalty` for each unit of overload, and whether the routes fit.
    """
    objective = _objective(setting, chain.tour, penalty)
    _keep_if_best(setting, chain, objective)
    for _ in range(moves):
        change = _move(setting, chain, -temperature * math.log(uniform(chain.rng)), penalty)
        objective += change
        if change < 0:
            _keep_if_best(setting, chain, objective)
    return objective, _fits(setting, chain.tour)


@inlined
def _move(setting: Setting, chain: Chain, allowance: float, penalty: float) -> float:
    """Try one patch, and return the change in the objective."""
    tour, tally, patch, rng = chain.tour, chain.tally, chain.patch, chain.rng
    choose_cuts(setting, tour, tally, patch, rng)
    reordered = rejoin(setting, tour, patch, chain.stretches, rng, uniform(rng) < _REORDER)
    if reordered == NONE or load_change(setting, tour, patch, penalty) + patch.trespass[0] >= allowance:
        return 0.0
    count_new(setting, tally, patch, signed(1))
    count_cut(setting, tour, tally, patch, signed(-1))
    if repair(setting, tour, tally, patch, rng, allowance, penalty):
        change = load_change(setting, tour, patch, penalty) + patch.trespass[0]
        # Most patches with the old order and the old cost are the old tour, which need not be written again.
        if change < allowance and (reordered or abs(change) > 1e-6) and apply(setting, tour, patch):
            return change
    count_cut(setting, tour, tally, patch, signed(1))
    count_new(setting, tally, patch, signed(-1))
    while tally.lost_count[0]:
        unlist(tally, 0)
    return 0.0


@inlined
def _objective(setting: Setting, tour: Tour, penalty: float) -> float:
    roads, total = setting.roads, 0.0
    for route in range(len(tour.first) - 1):
        total += charge(setting.fleet, route, route_load(tour, route), penalty)
        for position in range(tour.first[route], tour.first[route + 1]):
            state = state_at(tour, position)
            if state != TERMINAL:
                total += trespass_price(roads, setting.fleet, roads.segment[state], route)
    return total


@inlined
def _fits(setting: Setting, tour: Tour) -> bool:
    overloaded = 0
    for route in range(len(tour.first) - 1):
        overloaded += route_load(tour, route) > setting.fleet.capacity[route]
    return overloaded == 0


@inlined
def _keep_if_best(setting: Setting, chain: Chain, objective: float) -> None:
    tour, record = chain.tour, chain.record
    if objective < record.objective[0] - 1e-6 and _fits(setting, tour):
        record.objective[0], record.size[0] = objective, tour.first[-1]
        for position in range(tour.first[-1]):
            record.entries[position] = tour.rows[position, ENTRY]
