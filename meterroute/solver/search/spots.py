"""Where moves begin: for a few iterations, in one short stretch of a route, the *spot*.

Moves in one spot look up the same distances, which then stay in the processor's cache.
"""

from __future__ import annotations

import numpy as np

from meterroute.solver.compiled import inlined
from meterroute.solver.problem import NONE, Ints
from meterroute.solver.rng import Rng, below, uniform
from meterroute.solver.search.data import SearchData, start_of
from meterroute.solver.search.tours import Tours, mate_of

_MOST_TASKS = 32


def empty_spot() -> Ints:
    return np.zeros(_MOST_TASKS, np.int64)


@inlined
def _task_of_a_faulty_route(data: SearchData, tours: Tours, rng: Rng) -> int:
    routes = len(tours.own_routes)
    first = below(rng, routes)
    for i in range(first, first + routes):
        route = tours.own_routes[i if i < routes else i - routes]
        if tours.faulty[route] and tours.size[route]:
            visit = mate_of(tours, start_of(data, route))
            for _ in range(below(rng, tours.size[route])):
                visit = mate_of(tours, visit ^ 1)
            return visit >> 1
    return NONE


@inlined
def move_spot(data: SearchData, tours: Tours, spot: Ints, rng: Rng, repair_share: float) -> int:
    """Fill the spot with a random task and those on either side of it. Returns their number.

    With a chance of `repair_share` the task is of a faulty route, if there is one.
    """
    task = _task_of_a_faulty_route(data, tours, rng) if uniform(rng) < repair_share else NONE
    spot[0], size = tours.own_tasks[below(rng, len(tours.own_tasks))] if task == NONE else task, 1
    for side in range(2):
        visit = mate_of(tours, 2 * spot[0] + side)
        while visit < 2 * data.tasks and size < (side + 1) * len(spot) // 2:
            spot[size], size, visit = visit >> 1, size + 1, mate_of(tours, visit ^ 1)
    return size


@inlined
def end_in(spot: Ints, size: int, rng: Rng) -> int:
    draw = below(rng, 2 * size)
    return 2 * spot[draw >> 1] + (draw & 1)
