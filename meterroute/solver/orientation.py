"""The best direction in which to read each task of a tour whose order is fixed: a shortest path in layers."""

from __future__ import annotations

import numpy as np

from meterroute.solver.compiled import kernel
from meterroute.solver.distances import Distances, distance, distances_of
from meterroute.solver.problem import Flags, Ints, Network

_BARRED = 1 << 60


def oriented(network: Network, tour: Ints) -> Ints:
    """The same tasks in the same order, with the least deadhead between them."""
    steps = network.steps_of(tour & ~1)[:, None] + np.arange(2)
    barred = network.one_way[steps >> 1] & (steps & 1 == 1)
    if network.passages is not None:
        barred |= network.passages.after[steps] < 0
    return _oriented(distances_of(network), tour & ~1, barred) if len(tour) else tour


@kernel
def _oriented(distances: Distances, forwards: Ints, barred: Flags) -> Ints:
    cost = np.full((len(forwards), 2), _BARRED, np.int64)
    came_by = np.zeros((len(forwards), 2), np.int64)
    for way in range(2):
        cost[0, way] = _BARRED * barred[0, way]
    for i in range(1, len(forwards)):
        for way in range(2):
            for last in range(0 if barred[i, way] else 2):
                total = cost[i - 1, last] + distance(
                    distances, (forwards[i - 1] + last) ^ 1, forwards[i] + way
                )
                if total < cost[i, way]:
                    cost[i, way], came_by[i, way] = total, last
    tour, way = forwards.copy(), int(cost[-1, 1] < cost[-1, 0])
    for i in range(len(forwards) - 1, -1, -1):
        tour[i] += way
        way = came_by[i, way]
    return tour
