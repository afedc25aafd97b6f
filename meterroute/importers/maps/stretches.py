"""Which of a map's lines each segment was made from, once lines have been split, joined, turned and cut."""

from itertools import chain
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from meterroute.importers.maps.network import rough_steps_metres


class Stretch(NamedTuple):
    """The part that a segment and a line have in common."""

    line: int  # a position among the lines
    start_metres: float  # along the line, where the segment's tail end of the stretch lies
    end_metres: float  # below `start_metres` where the segment runs against the line


class _Links(NamedTuple):
    """The straight pieces of some paths."""

    keys: NDArray[np.int64]  # the same for the same two points, in either order
    rises: NDArray[np.bool_]  # whether it runs from the lower point to the higher
    owners: NDArray[np.int64]
    start_metres: NDArray[np.float64]  # along its path
    end_metres: NDArray[np.float64]


def find_stretches(
    paths: list[list[int]], lines: dict[int, list[int]], lonlat: NDArray[np.float64]
) -> dict[int, list[Stretch]]:
    """For the position of each of the segments' `paths` that runs along any of `lines`, its stretches.

    `lines` has the points of each line by its position. All points are rows of `lonlat`.
    """
    if not lines:
        return {}
    ours, theirs = _links(paths, lonlat), _links(list(lines.values()), lonlat)
    order = np.argsort(theirs.keys, kind="stable")
    first, after = (np.searchsorted(theirs.keys[order], ours.keys, side) for side in ("left", "right"))
    counts = after - first
    if not counts.any():
        return {}
    own = np.repeat(np.arange(len(counts)), counts)
    other = order[np.arange(len(own)) + np.repeat(after - np.cumsum(counts), counts)]
    along = ours.rises[own] == theirs.rises[other]
    starts = np.where(along, theirs.start_metres[other], theirs.end_metres[other])
    ends = np.where(along, theirs.end_metres[other], theirs.start_metres[other])
    segment, line = ours.owners[own], np.array(list(lines))[theirs.owners[other]]
    order = np.lexsort((own, line, segment))
    segment, line, starts, ends = segment[order], line[order], starts[order], ends[order]
    breaks = (np.diff(segment) != 0) | (np.diff(line) != 0) | (np.abs(starts[1:] - ends[:-1]) > 1e-4)
    opens, closes = np.append(True, breaks), np.append(breaks, True)
    found: dict[int, list[Stretch]] = {}
    stretches = map(Stretch, line[opens].tolist(), starts[opens].tolist(), ends[closes].tolist())
    for position, stretch in zip(segment[opens].tolist(), stretches, strict=True):
        found.setdefault(position, []).append(stretch)
    return found


def _links(paths: list[list[int]], lonlat: NDArray[np.float64]) -> _Links:
    points = np.fromiter(chain.from_iterable(paths), np.int64)
    counts = [len(path) for path in paths]
    starts = np.cumsum([0, *counts])
    steps = rough_steps_metres(lonlat[points], starts)
    reached = np.cumsum(steps) - steps
    reached -= np.repeat(reached[starts[:-1]], counts)
    at = np.delete(np.arange(len(points)), starts[1:] - 1)
    tails, heads = points[at], points[at + 1]
    keys = np.minimum(tails, heads) * len(lonlat) + np.maximum(tails, heads)
    owners = np.repeat(np.arange(len(paths)), counts)[at]
    return _Links(keys, tails < heads, owners, reached[at], reached[at + 1])
