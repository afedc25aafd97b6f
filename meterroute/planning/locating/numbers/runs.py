"""Measures along a street."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import accumulate, groupby, pairwise, starmap
from math import dist, hypot

from meterroute.model import Point


class Run:
    """An unbroken stretch of a street. A place beside it is so many metres along, and so many to its left."""

    def __init__(self, corners: Iterable[Sequence[float]]) -> None:
        self._corners = [corner for corner, _ in groupby(corners)]
        self._metres = list(accumulate(starmap(dist, pairwise(self._corners)), initial=0.0))
        self.length_metres = self._metres[-1]

    def point_at(self, along: float, left: float) -> Point:
        if not self.length_metres:
            return self._corners[0][0], self._corners[0][1]
        along = min(max(along, 0), self.length_metres)
        end = max(1, bisect_left(self._metres, along))
        (x1, y1), (x2, y2) = self._corners[end - 1], self._corners[end]
        length, past = hypot(x2 - x1, y2 - y1), along - self._metres[end - 1]
        east, north = (x2 - x1) / length, (y2 - y1) / length
        return x1 + east * past - north * left, y1 + north * past + east * left

    def metres_left(self, point: Point, along: float) -> float:
        """How far to the left a point lies whose nearest place on the run is `along`."""
        is_left = dist(point, self.point_at(along, 1)) < dist(point, self.point_at(along, -1))
        return dist(point, self.point_at(along, 0)) * (1 if is_left else -1)
