"""Gives routes that were planned afresh the days and readers, and so the codes, of those they resemble."""

from collections import Counter

import numpy as np
from scipy.optimize import linear_sum_assignment

from meterroute.model import RouteKey
from meterroute.planning.current.codes import listed_in
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.solver.problem import Routes, route_numbers


def keys_as_today(work: DistrictProblem, solution: Routes, keys: list[RouteKey]) -> list[RouteKey]:
    """The same keys, in the order that lets most meters keep their day, and then their route.

    Routes that share a day still do afterwards.
    """
    listed, numbers = listed_in(work.district), route_numbers(solution, len(work.task_ids)).tolist()
    if not listed.keys:
        return keys
    placed = ((m.placement.segment, listed.key_of(m)) for m in work.district.meters if m.placement)
    shared = Counter((numbers[work.task_of[s]], key) for s, key in placed if key and s in work.task_of)
    routes_of = {
        day: [n for n, key in enumerate(keys) if key.day == day] for day in {key.day for key in keys}
    }
    days = sorted(routes_of)
    sizes = np.array([len(routes_of[day]) for day in days])
    kept = np.where(sizes[:, None] == sizes, 0.1 * np.eye(len(days)), -np.inf)
    for (number, old), meters in shared.items():
        if old.day in routes_of:
            kept[days.index(keys[number].day), days.index(old.day)] += meters
    matched = list(keys)
    for day, new_day in zip(days, linear_sum_assignment(kept, maximize=True)[1], strict=True):
        own, seats = routes_of[day], [keys[number] for number in routes_of[days[new_day]]]
        staying = np.array([[shared[number, seat] for seat in seats] for number in own]) + 0.1 * np.eye(
            len(own)
        )
        for number, seat in zip(own, linear_sum_assignment(staying, maximize=True)[1], strict=True):
            matched[number] = seats[seat]
    return matched
