"""Makes drawn centre lines meet where they are meant to: at near misses, in mid-line and at crossings."""

from collections import defaultdict
from itertools import chain

import numpy as np
import shapely
from numpy.typing import NDArray

from meterroute import limits
from meterroute.importers.loop_progress import with_progress
from meterroute.importers.maps.files import check_count
from meterroute.importers.maps.network import merged_points
from meterroute.language import tr
from meterroute.progress import Progress

SNAP_METRES = 1.0
# A network that is drawn with its junctions has few bare crossings, and those are bridges.
_MOST_BRIDGES_PER_JUNCTION = 0.2
_BATCH = 500

Paths = list[list[int]]
Indices = NDArray[np.int64]


def snap(
    paths: Paths, metres: NDArray[np.float64], levels: Indices, progress: Progress
) -> tuple[Paths, NDArray[np.float64]]:
    """The paths, as rows of `metres`, sharing a point wherever they meet; and `metres` with the new points.

    Paths on different `levels` never meet at a crossing.
    """
    paths = _gather_ends(paths, metres, progress)
    paths = _attach_ends(_Links(paths, metres), progress)
    return _join_crossings(_Links(paths, metres), levels, progress)


class _Links:
    """The straight pieces of the paths: link i runs from `tails[i]` to `heads[i]` in path `owners[i]`."""

    def __init__(self, paths: Paths, metres: NDArray[np.float64]) -> None:
        self.paths, self.metres = paths, metres
        counts = np.array([len(path) - 1 for path in paths])
        self.first = np.cumsum(counts) - counts
        self.last = self.first + counts - 1
        self.owners = np.repeat(np.arange(len(paths)), counts)
        self.tails = np.fromiter(chain.from_iterable(path[:-1] for path in paths), np.int64)
        self.heads = np.fromiter(chain.from_iterable(path[1:] for path in paths), np.int64)
        self.lines = shapely.linestrings(np.stack([metres[self.tails], metres[self.heads]], axis=1))
        self.tree = shapely.STRtree(self.lines)

    def near(
        self, shapes: NDArray[np.object_], progress: Progress, **how: str | float
    ) -> tuple[Indices, Indices]:
        """Pairs of a shape and a link."""
        found, count = [], 0
        for start in range(0, len(shapes), _BATCH):
            progress(tr("Joining the lines"), start / len(shapes))
            found.append(self.tree.query(shapes[start : start + _BATCH], **how) + np.array([[start], [0]]))
            count += found[-1].shape[1]
            check_count(tr("The map"), count, 8 * limits.MAX_SEGMENTS, tr("places where lines meet"))
        first, second = np.hstack(found)
        return first, second

    def with_points(self, links: Indices, points: Indices, metres: NDArray[np.float64]) -> Paths:
        """The paths with each of the points inserted in its link."""
        along = np.hypot(*(metres[points] - metres[self.tails[links]]).T)
        inserts = defaultdict(list)
        for index in np.lexsort((along, links)).tolist():
            inserts[int(links[index])].append(int(points[index]))
        paths = [list(path) for path in self.paths]
        for link in sorted(inserts, reverse=True):
            position = link - self.first[self.owners[link]] + 1
            paths[self.owners[link]][position:position] = inserts[link]
        return paths


def _gather_ends(paths: Paths, metres: NDArray[np.float64], progress: Progress) -> Paths:
    """Moves ends onto the first end near them. That does not chain, or a curve of tiny lines would vanish."""
    from scipy.spatial import KDTree

    ends = np.unique([(path[0], path[-1]) for path in paths])
    tree = KDTree(metres[ends])
    crowded = np.flatnonzero(tree.query(metres[ends], k=2)[0][:, 1] <= SNAP_METRES).tolist()
    target: dict[int, int] = {}
    for index in with_progress(crowded, tr("Joining the lines"), progress):
        end = int(ends[index])
        if end not in target:
            for other in ends[tree.query_ball_point(metres[end], SNAP_METRES)].tolist():
                target.setdefault(other, end)
    return [[target.get(point, point) for point in path] for path in paths]


def _attach_ends(links: _Links, progress: Progress) -> Paths:
    """Joins each end to every line that passes by it."""
    metres = links.metres
    path_ends = np.column_stack([links.tails[links.first], links.heads[links.last]])
    distinct = np.unique(path_ends)
    which, near = links.near(
        shapely.points(metres[distinct]), progress, predicate="dwithin", distance=SNAP_METRES
    )
    ends, owners = distinct[which], links.owners[near]

    # A line is near its own end, which counts only where it has come round to it, as in a P.
    lengths = shapely.length(links.lines)
    reached = np.cumsum(lengths)
    from_start = (reached - lengths)[near] - (reached - lengths)[links.first[owners]]
    to_end = reached[links.last[owners]] - reached[near]
    own = (path_ends[owners] == ends[:, None]) & (np.column_stack([from_start, to_end]) < 5 * SNAP_METRES)
    ends, near = ends[~own.any(axis=1)], near[~own.any(axis=1)]

    gaps = shapely.distance(shapely.points(metres[ends]), links.lines[near])
    order = np.argsort(gaps, kind="stable")
    pairs = ends[order] * len(links.paths) + links.owners[near[order]]
    nearest = order[np.unique(pairs, return_index=True)[1]]
    ends, near = ends[nearest], near[nearest]

    to_tail, to_head = (
        np.hypot(*(metres[ends] - metres[side[near]]).T) for side in (links.tails, links.heads)
    )
    corners = np.where(to_tail <= to_head, links.tails[near], links.heads[near])
    at_corner = np.minimum(to_tail, to_head) <= SNAP_METRES
    target = merged_points(len(metres), ends[at_corner], corners[at_corner]).tolist()
    paths = links.with_points(near[~at_corner], ends[~at_corner], metres)
    return [[target[point] for point in path] for path in paths]


def _join_crossings(links: _Links, levels: Indices, progress: Progress) -> tuple[Paths, NDArray[np.float64]]:
    """Lines that cross with no common point meet if the file is drawn so, or if nothing else joins them."""
    first, second = links.near(links.lines, progress, predicate="crosses")
    level = (first < second) & (levels[links.owners[first]] == levels[links.owners[second]])
    first, second = first[level], second[level]
    real = links.tails != links.heads
    junctions = (np.bincount(np.concatenate([links.tails[real], links.heads[real]]), minlength=1) > 2).sum()
    if len(first) <= max(1, _MOST_BRIDGES_PER_JUNCTION * junctions):
        piece = merged_points(len(links.metres), links.tails, links.heads)
        apart = piece[links.tails[first]] != piece[links.tails[second]]
        first, second = first[apart], second[apart]
    check_count(tr("The map"), 2 * len(first), limits.MAX_SEGMENTS, tr("segments"))
    crossings = shapely.get_coordinates(
        shapely.centroid(shapely.intersection(links.lines[first], links.lines[second]))
    )
    places, which = np.unique(crossings.round(2), axis=0, return_inverse=True)
    metres = np.vstack([links.metres, places])
    points = np.tile(len(links.metres) + which.ravel(), 2)
    return links.with_points(np.concatenate([first, second]), points, metres), metres
