"""Which parts of a map are taken, so that text and symbols do not collide."""

import numpy as np

from meterroute.drawing.lines import Floats, Indices, Lines
from meterroute.drawing.view import Bounds

_CELL_POINTS = 2.0
_AROUND = np.mgrid[-1:2, -1:2].reshape(2, -1).T


class TakenSpace:
    """A grid over the map, in points."""

    def __init__(self, width: float, height: float) -> None:
        self._width, self._height, self._size = width, height, np.array([width, height])
        self._taken = np.zeros((self._size // _CELL_POINTS).astype(int) + 1, bool)
        self._worth = np.zeros(self._taken.shape, np.uint8)

    def avoid_lines(self, lines: Lines, worth: int) -> None:
        """Text may hide these lines, but keeps off them where it can, in proportion to their worth."""
        self.avoid_points(lines.samples(_CELL_POINTS, 500), worth)

    def avoid_points(self, points: Floats, worth: int) -> None:
        columns, rows = (
            (points[((points >= 0) & (points <= self._size)).all(axis=1)] // _CELL_POINTS).astype(int).T
        )
        self._worth[columns, rows] = np.maximum(self._worth[columns, rows], worth)

    def hidden_by_box(self, box: Bounds) -> int:
        return int(self._worth[self._cells(box)].sum())

    def hidden_by_shapes(self, shapes: Floats) -> Floats:
        """For each shape, given as points all over it. Infinite if it is off the map or its room is taken."""
        cells = (shapes * (1 / _CELL_POINTS)).astype(np.int64)
        places = cells[..., 0] * self._taken.shape[1] + cells[..., 1]
        xs, ys = shapes[..., 0], shapes[..., 1]
        barred = (xs < 0) | (ys < 0) | (xs > self._width) | (ys > self._height)
        barred |= self._taken.take(places, mode="clip")
        return np.where(barred.any(axis=1), np.inf, self._worth.take(places, mode="clip").sum(axis=1))

    def take_box(self, box: Bounds) -> None:
        self._taken[self._cells(box)] = True

    def take_around(self, points: Floats, radius: float) -> None:
        for x, y in points[((points > -radius) & (points < self._size + radius)).all(axis=1)]:
            self.take_box((x - radius, y - radius, x + radius, y + radius))

    def has_box(self, box: Bounds) -> bool:
        """Whether the box is on the map and free."""
        inside = box[0] >= 0 and box[1] >= 0 and box[2] <= self._width and box[3] <= self._height
        return bool(inside and not np.count_nonzero(self._taken[self._cells(box)]))

    def take_points(self, points: Floats) -> None:
        """Takes their cells and those around, which closes the gaps between samples of a shape."""
        cells = (points // _CELL_POINTS).astype(int)[:, None] + _AROUND
        self._taken.put(np.ravel_multi_index(tuple(cells.T), self._taken.shape, mode="clip"), True)

    @staticmethod
    def _cells(box: Bounds) -> tuple[slice, slice]:
        left, bottom, right, top = [int(edge / _CELL_POINTS) if edge > 0 else 0 for edge in box]
        return slice(left, right + 1), slice(bottom, top + 1)


def spread(points: Floats, spacing: float) -> Indices:
    """Some of the points, the earlier first: one to a square of this size, and none within half of it."""
    chosen = np.arange(len(points))
    for shift in ((0, 0), (0.5, 0.5), (0, 0.5), (0.5, 0)):
        columns, rows = np.floor(points[chosen] / spacing + shift).astype(np.int64).T
        chosen = chosen[np.sort(np.unique(columns * 2**31 + rows, return_index=True)[1])]
    return chosen
