"""What radio reading is compared with: the same vans driving every street that has a meter."""

from __future__ import annotations

import numpy as np

from meterroute.planning.radio.to_problem import RadioProblem
from meterroute.solver.budget import Budget
from meterroute.solver.problem import NONE
from meterroute.solver.radio.nearby import Nearby
from meterroute.solver.radio.patch import Setting
from meterroute.solver.radio.problem import UNLIMITED, Cover, Fleet, Lists
from meterroute.solver.radio.search import Cooling, improve
from meterroute.solver.radio.start import extended

_COOLING = Cooling(4.0, 0.2)  # The streets are given, so there is less to rearrange.


def every_street_metres(problem: RadioProblem, nearby: Nearby, routes: int, budget: Budget, seed: int) -> int:
    """The shortest such drive that the search finds, with each required segment as a group of its own.

    Its routes may take any time, which can only make it shorter.
    """
    roads, count = problem.roads, len(problem.segments)
    is_required = np.array(
        [segment.id in problem.district.required for segment in problem.segments], np.bool_
    )
    segments = np.flatnonzero(is_required & (np.diff(roads.states.first) > 0))
    cover = Cover.of(Lists(np.arange(len(segments) + 1), segments), np.full(count, NONE, np.int64))
    walks = extended(roads, cover, [np.zeros(0, np.int64)] * routes, np.zeros(count, np.int64))
    setting = Setting(roads, cover, Fleet.plain(np.full(routes, UNLIMITED), count), nearby)
    driven = roads.segment[np.concatenate(improve(setting, walks, budget, seed, _COOLING) or walks) >> 1]
    return round(sum(problem.segments[number].length_metres for number in driven.tolist()))
