"""A divided road is mapped as two one-way streets of one name. Each has houses on its outer side only."""

from collections import defaultdict
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from meterroute.model import Segment, Side, Streets

_APART_METRES = (2, 50)
_OPPOSED = -0.8  # the cosine between the two directions, at most
_SHARES = np.array([0.25, 0.5, 0.75])  # of a segment, where its other half is looked for

_Floats = NDArray[np.float64]


class Carriageways:
    def __init__(self, streets: Streets) -> None:
        self._named: defaultdict[str, list[Segment]] = defaultdict(list)
        for segment in streets:
            if segment.one_way and segment.name and segment.shape:
                self._named[segment.name].append(segment)
        self._legs: dict[str, tuple[_Floats, NDArray[np.int64]]] = {}

    def outer_side(self, segment: Segment) -> tuple[Side, frozenset[int]] | None:
        """The side away from the road's other half, and that half's segments. None for an undivided road."""
        if not (segment.one_way and segment.name in self._named and segment.shape):
            return None
        legs, owners = self._legs_of(segment.name)
        starts, spans = legs[:, 0], legs[:, 1] - legs[:, 0]
        lengths = np.maximum(np.hypot(*spans.T), 1e-9)
        across: dict[Side, list[int]] = {Side.LEFT: [], Side.RIGHT: []}
        for point, ahead in _probes(segment):
            along = np.clip(((point - starts) * spans).sum(axis=1) / lengths**2, 0, 1)
            way = starts + along[:, None] * spans - point
            leftwards, onwards = way @ (-ahead[1], ahead[0]), way @ ahead
            beside = (abs(leftwards) > np.maximum(_APART_METRES[0], abs(onwards))) & (owners != segment.id)
            beside &= (abs(leftwards) < _APART_METRES[1]) & (spans @ ahead < _OPPOSED * lengths)
            if beside.any():
                nearest = np.where(beside, np.hypot(*way.T), np.inf).argmin()
                across[Side.RIGHT if leftwards[nearest] > 0 else Side.LEFT].append(int(owners[nearest]))
        side = max(across, key=lambda side: len(across[side]))
        return (side, frozenset(across[side])) if 2 * len(across[side]) > len(_SHARES) else None

    def _legs_of(self, name: str) -> tuple[_Floats, NDArray[np.int64]]:
        """The straight pieces of all the street's one-way segments, and the id that each belongs to."""
        if name not in self._legs:
            segments = self._named[name]
            legs = [leg for segment in segments for leg in pairwise(segment.shape)]
            owners = np.repeat([segment.id for segment in segments], [len(s.shape) - 1 for s in segments])
            self._legs[name] = np.array(legs, float), owners
        return self._legs[name]


def _probes(segment: Segment) -> list[tuple[_Floats, _Floats]]:
    """Points along the segment, each with the unit vector that points ahead."""
    points = np.array(segment.shape, float)
    spans = np.diff(points, axis=0)
    lengths = np.hypot(*spans.T)
    ends = np.cumsum(lengths)
    if not ends[-1]:
        return []
    probes = []
    for metres in _SHARES * ends[-1]:
        leg = np.searchsorted(ends, metres)
        ahead = spans[leg] / lengths[leg]
        probes.append((points[leg + 1] - ahead * (ends[leg] - metres), ahead))
    return probes
