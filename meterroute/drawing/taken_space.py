"""Which parts of a map are taken, so that text and symbols do not collide."""

import numpy as np

from meterroute.drawing.lines import Floats, Indices, Lines
from meterroute.drawing.view import Bounds

_CELL_POINTS = 2.0


class TakenSpace:
    """A grid over the map, in points."""

    def __init__(self, width: float, height: float) -> None:
        self._size = np.array([width, height])
        self._taken = np.zeros((self._size // _CELL_POINTS).astype(int) + 1, bool)
        self._worth = np.zeros(self._taken.shape, np.uint8)

    def spare(self, lines: Lines, worth: int) -> None:
        """Text may hide these lines, but keeps off them where it can, in proportion to their worth."""
        self.spare_points(lines.samples(_CELL_POINTS, 500), worth)

    def spare_points(self, points: Floats, worth: int) -> None:
        columns, rows = (
            (points[((points >= 0) & (points <= self._size)).all(axis=1)] // _CELL_POINTS).astype(int).T
        )
        self._worth[columns, rows] = np.maximum(self._worth[columns, rows], worth)

    def hidden_by_box(self, box: Bounds) -> int:
        return int(self._worth[self._cells(box)].sum())

    def hidden_by_points(self, points: Floats) -> int:
        columns, rows = (points // _CELL_POINTS).astype(int).T
        return int(self._worth[columns, rows].sum())

    def take_box(self, box: Bounds) -> None:
        self._taken[self._cells(box)] = True

    def take_around(self, points: Floats, radius: float) -> None:
        for x, y in points[((points > -radius) & (points < self._size + radius)).all(axis=1)]:
            self.take_box((x - radius, y - radius, x + radius, y + radius))

    def has_box(self, box: Bounds) -> bool:
        """Whether the box is on the map and free."""
        inside = min(box[:2]) >= 0 and box[2] <= self._size[0] and box[3] <= self._size[1]
        return bool(inside and not self._taken[self._cells(box)].any())

    def has_points(self, points: Floats) -> bool:
        if (points < 0).any() or (points > self._size).any():
            return False
        columns, rows = (points // _CELL_POINTS).astype(int).T
        return not self._taken[columns, rows].any()

    def take_points(self, points: Floats) -> None:
        """Takes their cells and those around, which closes the gaps between samples of a shape."""
        cells = (points // _CELL_POINTS).astype(int)[:, None] + np.mgrid[-1:2, -1:2].reshape(2, -1).T
        columns, rows = np.clip(cells.reshape(-1, 2), 0, np.array(self._taken.shape) - 1).T
        self._taken[columns, rows] = True

    @staticmethod
    def _cells(box: Bounds) -> tuple[slice, slice]:
        left, bottom, right, top = (max(0, int(edge // _CELL_POINTS)) for edge in box)
        return slice(left, right + 1), slice(bottom, top + 1)


def spread(points: Floats, spacing: float) -> Indices:
    """Some of the points, the earlier first: one to a square of this size, and none within half of it."""
    chosen = np.arange(len(points))
    for shift in ((0, 0), (0.5, 0.5), (0, 0.5), (0.5, 0)):
        columns, rows = np.floor(points[chosen] / spacing + shift).astype(np.int64).T
        chosen = chosen[np.sort(np.unique(columns * 2**31 + rows, return_index=True)[1])]
    return chosen
