"""The part of a district that the map shows when it opens."""

import numpy as np

from meterroute.drawing.arrays import arrays_of
from meterroute.drawing.sizes import framed
from meterroute.drawing.view import Bounds
from meterroute.model import District

_OUTLYING_SHARE = 0.02  # of the segments, on each side
_REACH = 0.25  # how far beyond the rest an outlying segment is still shown, as a share of their span


def working_area(district: District) -> Bounds:
    """The required streets, or else all. A few that lie far out are left out, or the rest would be tiny."""
    network = arrays_of(district.streets)
    lines = network.lines.take(network.mask(district.required)) if district.required else network.lines
    if not len(lines):
        return framed(lines.bounds)
    boxes = np.transpose(lines.boxes)
    low = np.quantile(boxes[:, :2], _OUTLYING_SHARE, axis=0, method="lower")
    high = np.quantile(boxes[:, 2:], 1 - _OUTLYING_SHARE, axis=0, method="higher")
    reach = _REACH * (high - low).max()
    near = (boxes[:, :2] >= low - reach).all(axis=1) & (boxes[:, 2:] <= high + reach).all(axis=1)
    return framed(lines.take(near).bounds)


def are_alike(one: Bounds, other: Bounds) -> bool:
    """Whether each has most of its area in the other, as a map has before and after a correction."""
    sides = np.minimum(one[2:], other[2:]) - np.maximum(one[:2], other[:2])
    areas = [np.subtract(each[2:], each[:2]).prod() for each in (one, other)]
    return bool(sides.clip(0).prod() > max(areas) / 2)
