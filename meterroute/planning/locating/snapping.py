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
    used, which = np.unique(np.asarray(positions, np.intp), return_inverse=True)
    lines = streets.lines[used]
    along, feet, is_left = project(lines, which, points)
    shares = np.clip(along / np.maximum(shapely.length(lines)[which], 1e-9), 0, 1).round(5)
    placed = []
    for position, share, left in zip(positions, shares.tolist(), is_left.tolist(), strict=True):
        segment, side = streets.segments[position], Side.LEFT if left else Side.RIGHT
        id_ = segment.id if segment.twin is None or segment.side == side else segment.twin
        placed.append(Placement(id_, share, side))
    return placed, feet


def project(
    lines: NDArray[np.object_], which: NDArray[np.intp], points: NDArray[np.object_]
) -> tuple[NDArray[np.float64], NDArray[np.float64], NDArray[np.bool_]]:
    """For each point and its line in `which`: the metres along, the nearest place, and whether it is left."""
    along = np.nan_to_num(shapely.line_locate_point(lines[which], points))
    corners, owners = shapely.get_coordinates(lines, return_index=True)
    # All the lines as one, so that numpy can interpolate on it: shapely would make a geometry of each place.
    metres = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(corners, axis=0).T) + np.diff(owners))])
    start = metres[np.searchsorted(owners, which)]
    end = metres[np.searchsorted(owners, which, side="right") - 1]
    before, feet, after = (
        np.column_stack(
            [np.interp(np.clip(start + along + step, start, end), metres, each) for each in corners.T]
        )
        for step in (-0.05, 0, 0.05)
    )
    heading, offset = after - before, shapely.get_coordinates(points) - feet
    return along, feet, heading[:, 0] * offset[:, 1] - heading[:, 1] * offset[:, 0] > 1e-7
