"""Which route goes to which reader and day."""

from __future__ import annotations

from collections import Counter

import numpy as np
from scipy.optimize import linear_sum_assignment

from meterroute.model import RouteKey
from meterroute.planning.solving.territories.clusters import bisect
from meterroute.solver.problem import Floats, Ints

_ROUNDS = 8


def keys_by_place(centres: Floats, keys: list[RouteKey]) -> list[RouteKey]:
    """A key for each centre, such that one day's lie together and its readers count from north to south."""
    keys = sorted(sorted(keys, key=lambda key: key.reader)[: len(centres)])
    sizes = np.array(list(Counter(key.day for key in keys).values()))
    seats = np.repeat(np.arange(len(sizes)), sizes)
    day: Ints = bisect(centres, np.ones(len(centres)), sizes)
    for _ in range(_ROUNDS if len(sizes) > 1 else 0):
        middles = np.array([centres[day == group].mean(axis=0) for group in range(len(sizes))])
        day = seats[linear_sum_assignment(((centres[:, None] - middles) ** 2).sum(axis=2)[:, seats])[1]]
    order = np.lexsort((-centres[:, 1], day))
    return [keys[seat] for seat in np.argsort(order)]
