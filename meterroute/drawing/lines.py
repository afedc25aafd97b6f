"""Many polylines in two arrays, and the geometry that a map needs of them, without a Python loop."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, pairwise

import numpy as np
from numpy.typing import ArrayLike, NDArray

from meterroute.drawing.view import Bounds
from meterroute.model import Point

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]
Mask = NDArray[np.bool_]


def unit(vectors: Floats) -> Floats:
    """Each row at length one. A row of zeros stays so."""
    return vectors / np.maximum(np.hypot(vectors[..., 0], vectors[..., 1]), 1e-12)[..., None]


def left_of(vectors: Floats) -> Floats:
    return vectors[..., ::-1] * (-1, 1)


def travelled_along(line: Floats) -> Floats:
    """The distance from the first point of one line to each of its points."""
    strides = line[1:] - line[:-1]
    return np.concatenate([[0], np.hypot(strides[:, 0], strides[:, 1]).cumsum()])


def points_along(distances: Floats, travelled: Floats, line: Floats) -> Floats:
    """The points of one line at these distances, which may be an array of any shape."""
    return np.stack([np.interp(distances, travelled, column) for column in line.T], axis=-1)


@dataclass(frozen=True, eq=False)
class Lines:
    """Line i is `points[starts[i]:starts[i + 1]]`, and has two points or more."""

    points: Floats
    starts: Indices

    @classmethod
    def of(cls, shapes: Sequence[Sequence[Point]]) -> Lines:
        numbers = np.fromiter(chain.from_iterable(chain.from_iterable(shapes)), float)
        return cls(numbers.reshape(-1, 2), np.cumsum([0, *map(len, shapes)]))

    def __len__(self) -> int:
        return len(self.starts) - 1

    @cached_property
    def counts(self) -> Indices:
        return np.diff(self.starts)

    @cached_property
    def boxes(self) -> Floats:
        """Four rows: the west, south, east and north of each line."""
        if not len(self):
            return np.empty((4, 0))
        corners = [extreme.reduceat(self.points, self.starts[:-1]) for extreme in (np.minimum, np.maximum)]
        return np.ascontiguousarray(np.hstack(corners).T)

    @property
    def bounds(self) -> Bounds:
        if not len(self):
            return (0.0, 0.0, 0.0, 0.0)
        west, south, east, north = self.boxes
        return (float(west.min()), float(south.min()), float(east.max()), float(north.max()))

    def near(self, bounds: Bounds) -> Mask:
        """The lines whose boxes meet these bounds."""
        west, south, east, north = self.boxes
        return (east >= bounds[0]) & (north >= bounds[1]) & (west <= bounds[2]) & (south <= bounds[3])

    def take(self, which: Indices | Mask, forward: Mask | None = None) -> Lines:
        """These lines, each reversed where `forward` is false."""
        firsts, counts = self.starts[:-1][which], self.counts[which]
        starts = np.concatenate([[0], np.cumsum(counts)])
        along = np.arange(starts[-1]) - np.repeat(starts[:-1], counts)
        if forward is not None:
            along = np.where(np.repeat(forward, counts), along, np.repeat(counts - 1, counts) - along)
        return Lines(self.points[np.repeat(firsts, counts) + along], starts)

    def thinned(self, cell: float) -> Lines:
        """Without the inner points that lie in the same square of this size as the point before."""
        cells = np.floor(self.points / cell)
        keep = np.ones(len(cells), bool)
        keep[1:] = (cells[1:, 0] != cells[:-1, 0]) | (cells[1:, 1] != cells[:-1, 1])
        keep[self.starts[:-1]] = keep[self.starts[1:] - 1] = True
        return Lines(self.points[keep], np.concatenate([[0], np.cumsum(keep)])[self.starts])

    def shifted(self, leftwards: ArrayLike) -> Lines:
        """Each line moved sideways by its distance: to its left, or to its right where that is negative."""
        distances = np.broadcast_to(leftwards, len(self))
        if not distances.any():
            return self
        after = unit(self._strides)
        before = np.roll(after, 1, axis=0)
        # The mitre keeps the distance through a bend; the floor keeps a hairpin from throwing a spike.
        mitre = (after + before) / np.maximum(1 + (after * before).sum(axis=1), 0.6)[:, None]
        return Lines(self.points + left_of(mitre) * np.repeat(distances, self.counts)[:, None], self.starts)

    @cached_property
    def lengths(self) -> Floats:
        return self._travelled[self.starts[1:] - 1] - self._travelled[self.starts[:-1]]

    def at(self, shares: ArrayLike, which: Indices | None = None) -> tuple[Floats, Floats]:
        """The point, and the direction there, at a share of the way along each line (of `which`)."""
        which = np.arange(len(self)) if which is None else which
        firsts, lasts = self.starts[which], self.starts[which + 1] - 1
        wanted = self._travelled[firsts] + np.asarray(shares) * self.lengths[which]
        before = np.clip(np.searchsorted(self._travelled, wanted, "right") - 1, firsts, lasts - 1)
        directions = unit(self._strides[before])
        return self.points[before] + directions * (wanted - self._travelled[before])[:, None], directions

    def spaced(self, spacing: float, most: int) -> tuple[Indices, Indices, Indices]:
        """Cuts the lines into parts of about this length. For each: its line, its number, of how many."""
        counts = np.clip(self.lengths // spacing, 1, most).astype(np.int64)
        owners = np.repeat(np.arange(len(self)), counts)
        return owners, np.arange(len(owners)) - np.repeat(np.cumsum(counts) - counts, counts), counts[owners]

    def samples(self, spacing: float, most: int) -> Floats:
        """Points along the lines about this far apart, and at most so many on each."""
        owners, numbers, counts = self.spaced(spacing, most)
        return self.at((numbers + 0.5) / counts, owners)[0]

    def distances(self, point: Point) -> Floats:
        """From the point to each line."""
        strides, apart = self._strides, point - self.points
        shares = np.clip((apart * strides).sum(axis=1) / np.maximum((strides**2).sum(axis=1), 1e-12), 0, 1)
        return np.minimum.reduceat(np.hypot(*(apart - strides * shares[:, None]).T), self.starts[:-1])

    def pieces(self, most_points: int, may_start: Mask | None = None) -> Iterator[Lines]:
        """Runs of whole lines with about this many points. Only a line in `may_start` begins a new one."""
        if not len(self):
            return
        allowed = np.arange(len(self)) if may_start is None else np.flatnonzero(may_start)
        cuts = allowed[1:][np.diff(self.starts[allowed] // most_points) > 0]
        for first, end in pairwise([0, *cuts, len(self)]):
            starts = self.starts[first : end + 1]
            yield Lines(self.points[starts[0] : starts[-1]], starts - starts[0])

    def geometries(self) -> NDArray[np.object_]:
        """A shapely LineString for each line."""
        import shapely

        if not len(self):
            return np.empty(0, object)
        return shapely.linestrings(self.points, indices=np.repeat(np.arange(len(self)), self.counts))

    @cached_property
    def _strides(self) -> Floats:
        """From each point to the next one of its line; zero at the line's end."""
        strides = np.roll(self.points, -1, axis=0) - self.points
        strides[self.starts[1:] - 1] = 0
        return strides

    @cached_property
    def _travelled(self) -> Floats:
        return np.concatenate([[0], np.cumsum(np.hypot(*self._strides.T))[:-1]])
