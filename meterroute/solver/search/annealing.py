"""Simulated annealing over ruins and rewirings, with overload allowed at a price that adapts."""

from __future__ import annotations

import math
from typing import NamedTuple

from meterroute.solver.compiled import hot_kernel, inlined
from meterroute.solver.problem import Floats, Ints
from meterroute.solver.rng import Rng, uniform
from meterroute.solver.search.chains import propose_break, propose_chain, propose_second_chain
from meterroute.solver.search.data import SearchData
from meterroute.solver.search.rewire import Rewiring, rewire
from meterroute.solver.search.ruin import Journal, ruin_and_recreate
from meterroute.solver.search.spots import end_in, move_spot
from meterroute.solver.search.tours import Indices, Tours, charge_for

_FEASIBLE_SHARE = 0.2  # of the time, which the penalties aim for
_ROUTE_STEP = 0.02  # how fast an overloaded route's penalty rises above the others'
_RELAXATION = 0.005  # how fast it falls back
_SHORTEST_STAY, _LONGEST_STAY = 3, 32  # iterations in one spot
_TASKS_FOR_EACH_STAY = 120  # A larger problem gains more from the cache. A repair must follow the overload.
_LEVEL_LIMIT = 14.0  # of a penalty's logarithm
_LEAST_PENALTY = math.exp(-_LEVEL_LIMIT)


class Settings(NamedTuple):
    """An iteration is one ruin and `chains` proposed rewirings."""

    chains: int
    removals: int = 6  # tasks in a ruin, on average
    longest_string: int = 8
    breadth: int = 12  # near ends beside which a task is tried, for each of its own
    breaks: int = 2  # of the rewirings, those that break a route in two


class Cooling(NamedTuple):
    """A stretch of annealing. If it is never feasible, the penalties grow e ** `climb` times over it."""

    hottest: float
    coldest: float
    iterations: int
    climb: float
    repair_share: float = 0.0  # of the moves, which begin in overloaded routes


class Record(NamedTuple):
    """The best feasible solution seen."""

    objective: Floats  # one element, infinite until there is one
    mate: Indices


@inlined
def _keep_if_best(tours: Tours, record: Record) -> bool:
    """Returns whether the tours are feasible without overtime."""
    objective, fits = 0.0, True
    for route in tours.own_routes:
        if tours.objective[route] == math.inf:
            return False
        objective, fits = objective + tours.objective[route], fits and not tours.faulty[route]
    if objective < record.objective[0]:
        record.objective[0] = objective
        for end in range(len(tours.mate)):
            record.mate[end] = tours.mate[end]
    return fits


@inlined
def _adapt_penalties(data: SearchData, tours: Tours, rise: float) -> None:
    """Multiply the penalties by e ** `rise`. Those of overloaded routes rise more, which pushes work away.

    Where overtime is allowed, no penalty rises above its price.
    """
    overloaded = mean_level = 0.0
    for route in tours.own_routes:
        overloaded += tours.faulty[route] / len(tours.own_routes)
        mean_level += math.log(tours.penalty[route]) / len(tours.own_routes)
    for route in tours.own_routes:
        level = math.log(tours.penalty[route])
        level += rise + _ROUTE_STEP * (tours.faulty[route] - overloaded) - _RELAXATION * (level - mean_level)
        tours.penalty[route] = max(math.exp(min(level, _LEVEL_LIMIT)), data.least_penalty, _LEAST_PENALTY)
        if data.allows_overtime:
            tours.penalty[route] = min(tours.penalty[route], max(data.overtime_price, _LEAST_PENALTY))
        tours.charge[route] = charge_for(data, tours, route, tours.load[route], tours.size[route])


@inlined
def _try_chain(
    data: SearchData, tours: Tours, move: Rewiring, rng: Rng, end: int, allowance: float, breaks: bool
) -> bool:
    if breaks:
        cuts = propose_break(data, tours, move, rng, allowance)
    else:
        cuts = propose_chain(data, tours, move, rng, end, allowance)
    while cuts:
        if rewire(data, tours, move, cuts, allowance):
            return True
        cuts = propose_second_chain(data, tours, move, rng, allowance) if cuts == 2 and not breaks else 0
    return False


@hot_kernel
def anneal(
    data: SearchData,
    tours: Tours,
    scratch: tuple[Journal, Rewiring, Ints, Rng],
    record: Record,
    settings: Settings,
    cooling: Cooling,
) -> None:
    """A move is made if it costs less than a random allowance, whose mean is the temperature."""
    journal, move, spot, rng = scratch
    temperature, coldest, iterations, climb, repair_share = cooling
    period = max(10, len(tours.own_routes) // 2)
    rise = climb * period / max(iterations, period) / _FEASIBLE_SHARE
    factor = (coldest / temperature) ** (1 / max(iterations, 1))
    sizes = settings.removals, settings.longest_string, settings.breadth
    feasible = _keep_if_best(tours, record)
    stay, size = (
        max(_SHORTEST_STAY, 0 if repair_share else min(data.tasks // _TASKS_FOR_EACH_STAY, _LONGEST_STAY)),
        0,
    )
    for iteration in range(iterations):
        if iteration % stay == 0:
            size = move_spot(data, tours, spot, rng, repair_share)
        allowance = -temperature * math.log(uniform(rng))
        if ruin_and_recreate(data, tours, journal, rng, end_in(spot, size, rng), allowance, sizes):
            feasible = _keep_if_best(tours, record)
        allowance = -temperature * math.log(uniform(rng))
        for chain in range(settings.chains):
            if _try_chain(
                data, tours, move, rng, end_in(spot, size, rng), allowance, chain < settings.breaks
            ):
                feasible = _keep_if_best(tours, record)
                allowance = -temperature * math.log(uniform(rng))
        if iteration % period == 0:
            _adapt_penalties(data, tours, rise * (_FEASIBLE_SHARE - feasible))
        temperature *= factor
