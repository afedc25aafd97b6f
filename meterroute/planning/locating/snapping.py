"""The segment that each of many points belongs to, and where on it."""

from collections.abc import Sequence

import numpy as np
import shapely
from numpy.typing import ArrayLike, NDArray

from meterroute.model import Placement, Side, Streets


def nearest_segments(
    streets: Streets, points: NDArray[np.object_], positions: ArrayLike, handicaps: NDArray[np.float64]
) -> tuple[NDArray[np.intp], NDArray[np.float64]]:
    """For each point, the best of the segments at `positions`, and its true distance; inf if there is none.

    The best has the least distance plus handicap. `handicaps` has a few distinct values, in metres.
    """
    positions = np.asarray(positions, dtype=np.intp)
    best = np.zeros(len(points), np.intp)
    metres, costs = np.full(len(points), np.inf), np.full(len(points), np.inf)
    for handicap in np.unique(handicaps[positions]):
        open_ = np.flatnonzero(costs > handicap)
        if not len(open_):
            break
        tier = positions[handicaps[positions] == handicap]
        tree = shapely.STRtree(streets.lines[tier])
        (rows, found), distances = tree.query_nearest(points[open_], all_matches=False, return_distance=True)
        better = distances + handicap < costs[open_[rows]]
        rows = open_[rows[better]]
        best[rows], metres[rows] = tier[found[better]], distances[better]
        costs[rows] = metres[rows] + handicap
    return best, metres


def placements(streets: Streets, points: NDArray[np.object_], positions: Sequence[int]) -> list[Placement]:
    """Each point on the segment at its position, or on that segment's twin if that is the point's side."""
    return placements_and_feet(streets, points, positions)[0]


def placements_and_feet(
    streets: Streets, points: NDArray[np.object_], positions: Sequence[int]
) -> tuple[list[Placement], NDArray[np.float64]]:
    """The placements, and the nearest place to each point on its segment."""
    lines = streets.lines[positions]
    lengths = shapely.length(lines)
    along = np.nan_to_num(shapely.line_locate_point(lines, points))
    before, after = (
        shapely.get_coordinates(shapely.line_interpolate_point(lines, np.clip(along + step, 0, lengths)))
        for step in (-0.05, 0.05)
    )
    heading, offset = after - before, shapely.get_coordinates(points) - (before + after) / 2
    is_left = heading[:, 0] * offset[:, 1] - heading[:, 1] * offset[:, 0] > 1e-9
    shares = np.clip(along / np.maximum(lengths, 1e-9), 0, 1).round(5)
    placed = []
    for position, share, left in zip(positions, shares.tolist(), is_left.tolist(), strict=True):
        segment, side = streets.segments[position], Side.LEFT if left else Side.RIGHT
        id_ = segment.id if segment.twin is None or segment.side == side else segment.twin
        placed.append(Placement(id_, share, side))
    return placed, (before + after) / 2
