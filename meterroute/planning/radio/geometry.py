"""Where the radio meters are, and which streets come within range of them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
import shapely
from numpy.typing import NDArray

from meterroute.model import Meter, Step, Streets
from meterroute.model.remember import remember
from meterroute.solver.problem import NONE, Flags, Floats, Ints

_POINTS_A_BATCH = 4000  # bounds the memory that the pairs take at a long range


@remember
def transmitters(streets: Streets, meters: tuple[Meter, ...]) -> tuple[Ints, Floats]:
    """The index and the point of each radio meter whose position is known.

    A meter needs no street to be heard. One that has a street and no point lies on the centre line.
    """
    rows = [row for row, meter in enumerate(meters) if meter.radio and (meter.point or meter.placement)]
    points = np.array([meters[row].point or (np.nan, np.nan) for row in rows], float).reshape(-1, 2)
    for number in np.flatnonzero(np.isnan(points[:, 0])):
        if place := meters[rows[number]].placement:
            line = streets.lines[streets.index[place.segment]]
            points[number] = line.interpolate(place.share, normalized=True).coords[0]
    return np.array(rows, np.int64), points


def lines_of(streets: Streets, steps: Sequence[Step]) -> NDArray[np.object_]:
    """The line of each step, in its direction."""
    lines = streets.lines[[streets.index[step.segment] for step in steps]]
    return np.where([step.forward for step in steps], lines, shapely.reverse(lines))


def pairs_in_range(points: Floats, lines: NDArray[np.object_], metres: float) -> Iterator[tuple[Ints, Ints]]:
    """The indexes of each point and line within range of each other. A batch has all of a point's pairs."""
    tree = shapely.STRtree(lines)
    for start in range(0, len(points), _POINTS_A_BATCH):
        batch = shapely.points(points[start : start + _POINTS_A_BATCH])
        point, line = tree.query(batch, "dwithin", distance=metres).astype(np.int64)
        yield point + start, line


def first_in_range(points: Floats, lines: NDArray[np.object_], metres: float) -> Ints:
    """For each point, the index of the first line within range, or NONE."""
    first = np.full(len(points), len(lines), np.int64)
    for point, line in pairs_in_range(points, lines, metres):
        np.minimum.at(first, point, line)
    return np.where(first < len(lines), first, NONE)


def coming_in_range(points: Floats, lines: NDArray[np.object_], metres: float) -> tuple[Floats, Flags]:
    """For each point and its own line: the share driven before it is in range, and if it is to the left."""
    corners, owners = shapely.get_coordinates(lines, return_index=True)
    links = np.flatnonzero(owners[:-1] == owners[1:])
    owner, heading = owners[links], corners[links + 1] - corners[links]
    first_link = np.searchsorted(owner, np.arange(len(points)))
    lengths = np.hypot(*heading.T)
    heading /= np.maximum(lengths, 1e-9)[:, None]
    before = np.cumsum(lengths) - lengths
    before -= before[first_link][owner]
    offset = points[owner] - corners[links]
    along = (offset * heading).sum(axis=1)
    leftwards = heading[:, 0] * offset[:, 1] - heading[:, 1] * offset[:, 0]
    away = np.hypot(*(offset - heading * np.clip(along, 0, lengths)[:, None]).T)
    entry = np.clip(along - np.sqrt(np.maximum(metres**2 - leftwards**2, 0)), 0, lengths)
    reached = np.minimum.reduceat(np.where(away <= metres + 1e-6, before + entry, np.inf), first_link)
    shares = np.minimum(reached / np.maximum(np.add.reduceat(lengths, first_link), 1e-9), 1)
    nearest_link = np.lexsort((away, owner))[first_link]
    return shares, leftwards[nearest_link] > 0
