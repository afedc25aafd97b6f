"""Cuts a track into parts that a navigator can follow: none crosses, touches or retraces itself."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import groupby

from shapely import LineString

MOST_POINTS = 1000
"""A small device holds this many waypoints, and follows a track of this many points."""


def simple_parts(line: Sequence[Sequence[float]]) -> list[list[tuple[float, ...]]]:
    """As few parts as can be. Each begins at the point where the one before it ends."""
    points = [point for point, _ in groupby(map(tuple, line))]
    parts, start = [], 0
    while start < len(points) - 1:
        parts.append(_simple_beginning(points[start : start + MOST_POINTS]))
        start += len(parts[-1]) - 1
    return parts


def _simple_beginning(points: list[tuple[float, ...]]) -> list[tuple[float, ...]]:
    def meets_itself(count: int) -> bool:
        return points[0] in points[1:count] or not LineString(points[:count]).is_simple

    return points[: 2 + bisect_left(range(3, len(points) + 1), True, key=meets_itself)]
