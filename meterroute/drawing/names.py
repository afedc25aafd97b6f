"""Street names, set beside their streets and bent along them, where they collide with nothing."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import islice
from operator import itemgetter
from typing import NamedTuple

import numpy as np
import shapely

from meterroute.drawing.arrays import RANKS, arrays_of
from meterroute.drawing.lettering import Outline, outline_of, printable, width_of
from meterroute.drawing.lines import Floats, Indices, Mask, left_of, unit
from meterroute.drawing.pen import Level, Pen
from meterroute.model import RoadClass, Streets
from meterroute.model.remember import remember

# The coarsest scales, in metres a point, at which streets are named.
_ALL_NAMES_SCALE = 4.6
_MAIN_NAMES_SCALE = 9.0
_MOST_TRIED = 220
_MOST_COMPARED = 8
_MOST_HIDDEN = 0.9  # the mean worth of what lies under a name
_SMALLEST_SIZE = 6.2
_REPEAT_POINTS = 330
_SAMPLE_POINTS = 2.5
_MOST_STRAY = 0.5  # of the letters' size: how far the street may wander from the curve under its name
_MOST_TURN_RADIANS = 1.0


class PlacedName(NamedTuple):
    text: str
    spine: Floats  # points along the middle of the letters, from the first to the last
    size: float  # of the font, in points


def place_names(pen: Pen, streets: Streets, wanted: Mask, clearance: float) -> list[PlacedName]:
    """Streets with a `wanted` segment come first, at any scale. `clearance` is from the centre line."""
    network, (names, name_of) = arrays_of(streets), _names(streets)
    scale = pen.metres_per_point
    last_rank = len(RANKS) if scale < _ALL_NAMES_SCALE else RANKS[RoadClass.TERTIARY]
    eligible = wanted | ((network.ranks <= last_rank) & (scale < _MAIN_NAMES_SCALE))
    shown = np.flatnonzero(network.lines.near(pen.bounds) & (name_of >= 0) & eligible)
    shown = shown[np.argsort(name_of[shown], kind="stable")]
    groups = np.split(shown, np.flatnonzero(np.diff(name_of[shown])) + 1) if len(shown) else []
    lengths = network.lines.lengths
    groups = [group for group in groups if lengths[group].sum() / scale > 14]
    groups.sort(key=lambda g: (not wanted[g].any(), network.ranks[g].min(), -lengths[g].sum()))
    if groups:
        pen.room.spare(pen.project(network.lines.take(network.lines.near(pen.bounds))), 1)
    placed = []
    for group in groups[:_MOST_TRIED]:
        pen.checkpoint()
        name, rank, needed = names[name_of[group[0]]], network.ranks[group].min(), wanted[group].any()
        size = (7.6 if rank <= RANKS[RoadClass.TERTIARY] else 7.0) + (scale < 1) * 0.8
        # Twins share one shape, and two copies of a line would not merge into a street.
        whole = group[network.sides[group] >= 0]
        beside = clearance + pen.sizes.side * network.sides[group].any()
        offset = max(pen.sizes.roads[rank] / 2, beside) + 0.62 * size
        placings = partial(
            _placings, pen, _stretches(pen, streets, whole if len(whole) else group), name, offset
        )
        found = list(placings(size, 0.9))
        if not found and (needed or scale < _ALL_NAMES_SCALE / 2):
            found = list(placings(_SMALLEST_SIZE, 0.3 if needed else 0.7))
        placed += found
    return placed


def letter_names(pen: Pen, names: list[PlacedName]) -> None:
    outlines = []
    for name in names:
        pen.checkpoint()
        outlines.append(_bent(name))
    pen.letter(outlines, pen.theme.name, Level.NAMES, halo=1.9)


@remember
def _names(streets: Streets) -> tuple[list[str], Indices]:
    """The names that can be printed, and each segment's position among them, or -1."""
    distinct = dict.fromkeys(segment.name for segment in streets)
    names = [name for name in distinct if printable(name).strip("? ")]
    positions = {name: position for position, name in enumerate(names)}
    return names, np.array([positions.get(segment.name, -1) for segment in streets], np.int64)


def _stretches(pen: Pen, streets: Streets, positions: Indices) -> list[Floats]:
    """The unbroken stretches of a street on the map, the longest first."""
    pieces = arrays_of(streets).lines.take(positions).geometries()
    merged = shapely.line_merge(shapely.multilinestrings(pieces))
    parts = shapely.get_parts(shapely.clip_by_rect(merged, *pen.bounds))
    longest = parts[np.argsort(-shapely.length(parts), kind="stable")[:6]]
    return [pen.place(shapely.get_coordinates(part)) for part in longest]


def _placings(
    pen: Pen, stretches: list[Floats], name: str, offset: float, size: float, least_share: float
) -> Iterator[PlacedName]:
    """Takes room for the name, now and then along the street. A stretch needs `least_share` of its width."""
    width, earlier = width_of(name) * size, np.empty((0, 2))
    along = np.linspace(-width / 2, width / 2, int(width / _SAMPLE_POINTS) + 3)
    for stretch in stretches:
        travelled = _travelled(stretch)
        if travelled[-1] < max(least_share * width, 1):
            return
        middles = _middles(travelled[-1], width)
        points = _interpolated(middles, travelled, stretch)
        for _ in range(int(travelled[-1] / _REPEAT_POINTS) + 1):
            apart = (np.linalg.norm(points[:, None] - earlier, axis=2) > _REPEAT_POINTS).all(axis=1)
            curves = (_smoothed(stretch, travelled, middle, along, size) for middle in middles[apart])
            spine = _claim(pen, (curve for curve in curves if curve is not None), offset, size)
            if spine is None:
                break
            earlier = np.vstack([earlier, spine[len(spine) // 2]])
            yield PlacedName(name, spine, size)


def _middles(length: float, width: float) -> Floats:
    """Where along a stretch to try the middle of a name: from the stretch's own middle outwards."""
    slack = max(0.0, length - width) / 2
    steps = np.linspace(0, slack, min(9, int(slack / 14) + 1))[1:]
    return length / 2 + np.concatenate([[0], np.column_stack([steps, -steps]).ravel()])


def _smoothed(stretch: Floats, travelled: Floats, middle: float, along: Floats, size: float) -> Floats | None:
    """A gentle curve from left to right that follows the street, or None where the street bends too much."""
    on_street = along[np.abs(middle + along - travelled[-1] / 2) <= travelled[-1] / 2]
    if len(on_street) < 4:
        return None
    samples = _interpolated(middle + on_street, travelled, stretch)
    terms = np.vander(on_street / along[-1], 3 if len(on_street) > 0.75 * len(along) else 2)
    fit = np.linalg.lstsq(terms, samples, rcond=None)[0]
    curve = np.vander(along / along[-1], len(fit)) @ fit
    first, last = unit(curve[[1, -1]] - curve[[0, -2]])
    if np.abs(terms @ fit - samples).max() > _MOST_STRAY * size or first @ last < np.cos(_MOST_TURN_RADIANS):
        return None
    return curve if curve[-1, 0] >= curve[0, 0] else curve[::-1]


def _claim(pen: Pen, curves: Iterable[Floats], offset: float, size: float) -> Floats | None:
    """Takes the free room beside one of the curves that hides least, and returns its middle line."""
    options = []
    for spine, covered in islice(_free_sides(pen, curves, offset, size), _MOST_COMPARED):
        options.append((pen.room.hidden_by_points(covered), spine, covered))
        if not options[-1][0]:
            break
    if not options:
        return None
    hidden, spine, covered = min(options, key=itemgetter(0))
    if hidden > _MOST_HIDDEN * len(covered):
        return None
    pen.room.take_points(covered)
    return spine


def _free_sides(
    pen: Pen, curves: Iterable[Floats], offset: float, size: float
) -> Iterator[tuple[Floats, Floats]]:
    """Above each curve and then below: the middle line of the letters, and points all over them."""
    for curve in curves:
        upwards = _upwards(curve)
        for side in (offset, -offset):
            spine = curve + side * upwards
            covered = np.vstack([spine + share * size * upwards for share in (-0.5, -0.17, 0.17, 0.5)])
            if pen.room.has_points(covered):
                yield spine, covered


def _bent(name: PlacedName) -> Outline:
    outline, travelled = outline_of(name.text), _travelled(name.spine)
    xs, ys = outline.points.T
    along = travelled[-1] * (0.5 + xs / width_of(name.text))
    upwards = _interpolated(along, travelled, _upwards(name.spine))
    points = _interpolated(along, travelled, name.spine) + upwards * (ys * name.size)[:, None]
    return Outline(points, outline.codes)


def _travelled(line: Floats) -> Floats:
    return np.concatenate([[0], np.cumsum(np.hypot(*np.diff(line, axis=0).T))])


def _interpolated(distances: Floats, travelled: Floats, rows: Floats) -> Floats:
    return np.column_stack([np.interp(distances, travelled, column) for column in rows.T])


def _upwards(curve: Floats) -> Floats:
    return left_of(unit(np.gradient(curve, axis=0)))
