"""What the map shows besides streets, and the map's own house numbers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from meterroute.model.streets import Point


@dataclass(frozen=True, eq=False)
class Outlines:
    """Many rings or lines in two arrays: outline i is `points[starts[i]:starts[i + 1]]`, in metres.

    A ring repeats its first point. Outer rings run anticlockwise and holes clockwise.
    """

    points: NDArray[np.float32] = field(default_factory=lambda: np.empty((0, 2), np.float32))
    starts: NDArray[np.int64] = field(default_factory=lambda: np.zeros(1, np.int64))

    @classmethod
    def of(cls, outlines: Iterable[ArrayLike]) -> Outlines:
        arrays = [np.asarray(outline, np.float32) for outline in outlines]
        if not arrays:
            return cls()
        return cls(np.concatenate(arrays), np.cumsum([0, *map(len, arrays)], dtype=np.int64))

    def __len__(self) -> int:
        return len(self.starts) - 1

    def __iter__(self) -> Iterator[NDArray[np.float32]]:
        return (self.points[start:end] for start, end in pairwise(self.starts))

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Outlines)
            and np.array_equal(self.starts, other.starts)
            and np.array_equal(self.points, other.points)
        )


@dataclass(frozen=True)
class Backdrop:
    """Buildings, water and parks are rings; the others are lines."""

    buildings: Outlines = field(default_factory=Outlines)
    water: Outlines = field(default_factory=Outlines)
    parks: Outlines = field(default_factory=Outlines)
    rivers: Outlines = field(default_factory=Outlines)
    railways: Outlines = field(default_factory=Outlines)
    roads: Outlines = field(default_factory=Outlines)  # closed to walkers, or outside the district


class Address(NamedTuple):
    street: str
    house_number: str
    point: Point
