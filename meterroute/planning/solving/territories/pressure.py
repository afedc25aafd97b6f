"""How hard each route is pushed into its territory and towards the mean duration, stage by stage."""

from __future__ import annotations

import numpy as np

from meterroute.planning.solving.territories.parameters import PARAMETERS
from meterroute.solver.problem import Balance, Floats


class Pressure:
    """Durations are given as `uneven`: each route's distance from the mean, as a share of the mean."""

    def __init__(self, routes: int, price_a_metre: float) -> None:
        self.price_a_metre = np.full(routes, price_a_metre)  # outside the route's territory
        self._lowest = np.full(routes, -PARAMETERS.band)
        self._price_above = PARAMETERS.price_above

    def balance(self, mean: float) -> Balance:
        lowest, highest = (mean * (1 + self._lowest)).astype(np.int64), int(mean * (1 + PARAMETERS.band))
        return Balance(lowest, highest, PARAMETERS.price_below, self._price_above)

    def adapt(self, excess_overlap: float, blame: Floats, uneven: Floats) -> None:
        """Territories get dearer to leave for the routes that overlap too much, and cheaper for short ones.

        A short route also aims at a longer duration, which makes a long walk to more work worth its cost.
        """
        is_short, factor = uneven < -PARAMETERS.most_uneven, excess_overlap**PARAMETERS.gain * blame
        was_short = self._lowest > -PARAMETERS.band
        factor = np.where(was_short, np.minimum(factor, PARAMETERS.rise_once_short), factor)
        prices = self.price_a_metre * np.clip(factor * ~is_short, *PARAMETERS.price_change)
        self.price_a_metre = np.minimum(prices, PARAMETERS.dearest * np.median(prices))
        self._lowest = np.minimum(self._lowest + PARAMETERS.lift * is_short, PARAMETERS.highest_aim)

    def press_long_routes(self, uneven: Floats) -> None:
        if uneven.max() > PARAMETERS.most_uneven:
            self._price_above *= PARAMETERS.rise_above

    def ease(self) -> None:
        self.price_a_metre /= PARAMETERS.easing
