"""A tiny radio problem whose solve calls every kernel, so that they are compiled before a clock starts."""

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.radio.cover import groups_of
from meterroute.solver.radio.nearby import nearby_of
from meterroute.solver.radio.patch import Setting
from meterroute.solver.radio.problem import Cover, Fleet
from meterroute.solver.radio.roads import on_the_way, roads_of
from meterroute.solver.radio.search import Cooling, improve
from meterroute.solver.radio.start import extended, joined


def solve_a_toy() -> None:
    """A one-way ring of four segments, with a meter on each."""
    numbers, ones = np.arange(4, dtype=np.int64), np.ones(4, np.int64)
    roads = roads_of(2 * numbers, (numbers, (numbers + 1) % 4, ones), ones, (ones > 0, ones > 0))
    on_the_way((numbers, (numbers + 1) % 4, ones), [numbers], ones > 0)
    cover = Cover.of(groups_of([(numbers, numbers)], 4), -ones)
    walks = extended(roads, cover, [joined(roads, [numbers[:1], numbers[2:3]], [False, False])], 0 * ones)
    setting = Setting(roads, cover, Fleet.plain(9 * ones[:1], 4), nearby_of(roads.turns, Budget()))
    improve(setting, walks, Budget(iterations=1), 1, Cooling())
