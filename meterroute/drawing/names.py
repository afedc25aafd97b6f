"""Street names, set beside their streets and bent along them, where they collide with nothing."""

from collections.abc import Iterator
from functools import lru_cache, partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from meterroute.drawing.arrays import RANKS, wholes_of
from meterroute.drawing.lettering import printable, width_of
from meterroute.drawing.lines import (
    Floats,
    Indices,
    Lines,
    Mask,
    left_of,
    points_along,
    travelled_along,
    unit,
)
from meterroute.drawing.pen import Pen
from meterroute.drawing.surface import PlacedName
from meterroute.model import RoadClass, Streets
from meterroute.model.remember import remember

# The coarsest scales, in metres a point, at which streets are named.
_ALL_NAMES_SCALE = 4.6
_MAIN_NAMES_SCALE = 9.0
_MOST_TRIED = 220
_MOST_STRETCHES = 6  # of one street
_MOST_HIDDEN = 0.9  # the mean worth of what lies under a name
_SMALLEST_SIZE = 6.2
_SHORTEST_STREET_POINTS = 14
_REPEAT_POINTS = 330
_SAMPLE_POINTS = 2.5
_MOST_STRAY = 0.5  # of the letters' size: how far the street may wander from the curve under its name
_MOST_TURN_RADIANS = 1.0
_OVER_THE_LETTERS = np.array([-0.5, -0.17, 0.17, 0.5])[:, None, None]  # rows of samples, in font sizes
_ABOVE_AND_BELOW = np.array([1, -1])[:, None, None]


class _Street(NamedTuple):
    """What is in view of the segments of one name."""

    name: str
    rank: int  # of its busiest road class
    wanted: bool
    has_sides: bool
    positions: Indices  # among the whole segments, and only one of two sides


def place_names(pen: Pen, streets: Streets, wanted: Mask, clearance: float) -> list[PlacedName]:
    """Streets with a `wanted` segment come first, at any scale. `clearance` is from the centre line."""
    wholes, scale = wholes_of(streets), pen.metres_per_point
    lines = wholes.network.lines
    in_view = _streets_in_view(pen, streets, wholes.holding(wanted))
    if not in_view:
        return []
    pen.space.avoid_lines(pen.project(lines.take(lines.near(pen.bounds))), 1)
    placed, road_widths = [], pen.sizes.roads
    for street, stretches in zip(in_view, _stretches(pen, lines, in_view), strict=True):
        pen.checkpoint()
        size = (7.6 if street.rank <= RANKS[RoadClass.TERTIARY] else 7.0) + (scale < 1) * 0.8
        beside = clearance + pen.sizes.side * street.has_sides
        offset = max(road_widths[street.rank] / 2, beside) + 0.62 * size
        placings = partial(_placings, pen, stretches, street.name, offset)
        found = list(placings(size, 0.9))
        if not found and (street.wanted or scale < _ALL_NAMES_SCALE / 2):
            found = list(placings(_SMALLEST_SIZE, 0.3 if street.wanted else 0.7))
        placed += found
    return placed


@remember
def _names(streets: Streets) -> tuple[list[str], Indices]:
    """The names that can be printed, and each whole segment's position among them, or -1."""
    segments = wholes_of(streets).segments
    names = [name for name in dict.fromkeys(each.name for each in segments) if printable(name).strip("? ")]
    positions = {name: position for position, name in enumerate(names)}
    return names, np.array([positions.get(segment.name, -1) for segment in segments], np.int64)


def _streets_in_view(pen: Pen, streets: Streets, wanted: Mask) -> list[_Street]:
    """Those to be named at this scale: the wanted first, then the busiest, then the longest."""
    network, (names, name_of), scale = wholes_of(streets).network, _names(streets), pen.metres_per_point
    last_rank = len(RANKS) if scale < _ALL_NAMES_SCALE else RANKS[RoadClass.TERTIARY]
    eligible = wanted | ((network.ranks <= last_rank) & (scale < _MAIN_NAMES_SCALE))
    shown = np.flatnonzero(network.lines.near(pen.bounds) & (name_of >= 0) & eligible)
    if not len(shown):
        return []
    shown = shown[np.argsort(name_of[shown], kind="stable")]
    firsts = np.flatnonzero(np.diff(name_of[shown], prepend=-1))
    ranks = np.minimum.reduceat(network.ranks[shown], firsts)
    needed, sided = (np.logical_or.reduceat(each[shown], firsts) for each in (wanted, network.sides != 0))
    points = np.add.reduceat(network.lines.lengths[shown], firsts) / scale
    spans, found = list(pairwise([*firsts.tolist(), len(shown)])), []
    order = np.lexsort((-points, ranks, ~needed))
    for at in order[points[order] > _SHORTEST_STREET_POINTS][:_MOST_TRIED].tolist():
        group = shown[slice(*spans[at])]
        # Twins share one shape, and two copies of a line would not merge into a street.
        if sided[at] and len(one_side := group[network.sides[group] >= 0]):
            group = one_side
        found.append(_Street(names[name_of[group[0]]], ranks[at], needed[at], sided[at], group))
    return found


def _stretches(pen: Pen, lines: Lines, streets: list[_Street]) -> list[list[tuple[float, Floats]]]:
    """For each street, its unbroken stretches on the map with their lengths, the longest first."""
    pieces = lines.take(np.concatenate([street.positions for street in streets])).geometries()
    owners = np.repeat(np.arange(len(streets)), [len(street.positions) for street in streets])
    merged = shapely.line_merge(shapely.multilinestrings(pieces, indices=owners))
    parts, street_of = shapely.get_parts(shapely.clip_by_rect(merged, *pen.bounds), return_index=True)
    points = pen.place(shapely.get_coordinates(parts))
    spans = list(pairwise([0, *shapely.get_num_coordinates(parts).cumsum().tolist()]))
    lengths = shapely.length(parts) / pen.metres_per_point
    found: list[list[tuple[float, Floats]]] = [[] for _ in streets]
    for part in np.argsort(-lengths, kind="stable").tolist():
        found[street_of[part]].append((lengths[part], points[slice(*spans[part])]))
    return [each[:_MOST_STRETCHES] for each in found]


def _placings(
    pen: Pen, stretches: list[tuple[float, Floats]], name: str, offset: float, size: float, least_share: float
) -> Iterator[PlacedName]:
    """Takes room for the name, now and then along the street. A stretch needs `least_share` of its width."""
    width = width_of(name) * size
    earlier: list[Floats] = []
    for length, stretch in stretches:
        if length < max(least_share * width, 1):
            return
        curves = _curves(stretch, width, size)
        for _ in range(int(length / _REPEAT_POINTS) + 1):
            for middle in earlier:
                curves = curves[np.hypot(*(curves[:, curves.shape[1] // 2] - middle).T) > _REPEAT_POINTS]
            if (spine := _claim(pen, curves, offset, size)) is None:
                break
            earlier.append(spine[len(spine) // 2])
            yield PlacedName(name, spine, size)


def _curves(stretch: Floats, width: float, size: float) -> Floats:
    """Gentle curves of this length that follow the street from left to right, from its middle outwards."""
    travelled, count = travelled_along(stretch), int(width / _SAMPLE_POINTS) + 3
    length = travelled[-1]
    slack = max(0.0, length - width) / 2
    middles = length / 2 + slack * _outwards(min(8, int(slack / 14)))
    # A name may be longer than its street. It then follows the samples that lie on the street.
    overhang = int(np.ceil(max(0.0, 1 - length / width) * (count - 1) / 2))
    if count - 2 * overhang < 4:
        return np.empty((0, count, 2))
    along, fit = _fitting(count, overhang)
    samples = points_along(middles[:, None] + along * width / 2, travelled, stretch)
    curves = fit @ samples
    ends = unit(curves[:, [1, -1]] - curves[:, [0, -2]])
    follows = np.abs(curves[:, overhang : count - overhang] - samples).max(axis=(1, 2)) <= _MOST_STRAY * size
    curves = curves[follows & ((ends[:, 0] * ends[:, 1]).sum(axis=1) >= np.cos(_MOST_TURN_RADIANS))]
    return np.where((curves[:, -1, 0] >= curves[:, 0, 0])[:, None, None], curves, curves[:, ::-1])


@lru_cache
def _outwards(steps: int) -> Floats:
    """From 0 out to 1 and -1 in turn."""
    shares = np.linspace(0, 1, steps + 1)[1:]
    return np.concatenate([[0], np.column_stack([shares, -shares]).ravel()])


@lru_cache(maxsize=2048)
def _fitting(count: int, overhang: int) -> tuple[Floats, Floats]:
    """Where the samples lie, from -1 to 1, and the matrix that makes a least-squares curve of them.

    The curve has `count` points. It is a parabola, or a straight line if much of it overhangs the samples.
    """
    along = np.linspace(-1, 1, count)
    sampled = along[overhang : count - overhang]
    terms = 3 if len(sampled) > 0.75 * count else 2
    return sampled, np.vander(along, terms) @ np.linalg.pinv(np.vander(sampled, terms))


def _claim(pen: Pen, curves: Floats, offset: float, size: float) -> Floats | None:
    """Takes the free room beside one of the curves that hides least, and returns its middle line."""
    if not len(curves):
        return None
    ahead = curves[:, 2:] - curves[:, :-2]
    upwards = left_of(unit(np.concatenate([ahead[:, :1], ahead, ahead[:, -1:]], axis=1)))[:, None]
    spines = curves[:, None] + offset * _ABOVE_AND_BELOW * upwards
    covered = spines[:, :, None] + size * _OVER_THE_LETTERS * upwards[:, :, None]
    covered = covered.reshape(2 * len(curves), -1, 2)
    hidden = pen.space.hidden_by_shapes(covered)
    best = int(hidden.argmin())
    if hidden[best] > _MOST_HIDDEN * covered.shape[1]:
        return None
    pen.space.take_points(covered[best])
    return spines[best // 2, best % 2]
