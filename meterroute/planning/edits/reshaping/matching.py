"""Finds by geometry where each street of an old map lies on a new one, in the same projection."""

from collections.abc import Iterator
from itertools import groupby

import numpy as np
import shapely
from numpy.typing import NDArray

from meterroute.language import tr
from meterroute.model import RoadClass, Segment, Streets
from meterroute.model.street_words import fold
from meterroute.planning.edits.reshaping.overlaps import Overlap
from meterroute.progress import Progress

_SAMPLE_METRES = 5
_REACH_METRES = 20  # two surveys of one street differ by less
_UNLIKE_REACH_METRES = 5  # where the names differ, or one is a road and the other a path
_UNLIKE_PRICE_METRES = 6
_LEAST_COSINE = 0.7
_END_METRES = 12  # an overlap that stops this near an end, and in its last third, runs on to it
_BATCH = 500
_PATHS = (RoadClass.FOOTWAY, RoadClass.STEPS)


def find_overlaps(old: Streets, new: Streets, progress: Progress) -> dict[int, list[Overlap]]:
    """Streets of one shape are paired first. Points along the others then seek the likest street left."""
    overlaps = _same_shapes(old, new)
    taken = {each[0].new for each in overlaps.values()}
    changed = [street for street in old if street.id not in overlaps]
    left = Streets(tuple(street for street in new if street.id not in taken))
    for start in range(0, len(changed), _BATCH) if len(left) else ():
        progress(tr("Comparing the maps"), start / len(changed))
        overlaps.update(_by_samples(Streets(tuple(changed[start : start + _BATCH])), left))
    return {street.id: overlaps.get(street.id, []) for street in old}


def _same_shapes(old: Streets, new: Streets) -> dict[int, list[Overlap]]:
    by_shape: dict[tuple[tuple[int, int], ...], list[Segment]] = {}
    for street in new:
        by_shape.setdefault(_rounded(street), []).append(street)
    overlaps = {}
    for street in old:
        shape = _rounded(street)
        for direction in (1, -1):
            if same := by_shape.get(shape[::direction]):
                twin = next((each for each in same if each.name == street.name), same[0])
                same.remove(twin)
                overlaps[street.id] = [Overlap(twin.id) if direction == 1 else Overlap(twin.id).turned()]
                break
    return overlaps


def _rounded(street: Segment) -> tuple[tuple[int, int], ...]:
    return tuple((round(x), round(y)) for x, y in street.shape)


def _by_samples(old: Streets, new: Streets) -> Iterator[tuple[int, list[Overlap]]]:
    lengths = shapely.length(old.lines)
    counts = np.maximum(3, np.ceil(lengths / _SAMPLE_METRES)).astype(int)
    owners = np.repeat(np.arange(len(old)), counts)
    numbers = np.arange(len(owners)) - np.repeat(np.cumsum(counts) - counts, counts)
    along = (numbers + 0.5) / counts[owners] * lengths[owners]
    points = shapely.line_interpolate_point(old.lines[owners], along)
    sample, near = new.tree.query(points, "dwithin", distance=_REACH_METRES)
    reached = shapely.line_locate_point(new.lines[near], points[sample])
    cosines = (_headings(old.lines[owners], along)[sample] * _headings(new.lines[near], reached)).sum(axis=1)
    metres = shapely.distance(points[sample], new.lines[near])
    pairs, which = np.unique(owners[sample] * len(new) + near, return_inverse=True)
    compared = [
        _compare(old.segments[pair // len(new)], new.segments[pair % len(new)]) for pair in pairs.tolist()
    ]
    reach, price, both_one_way = np.array(compared).reshape(-1, 3)[which].T
    # The other carriageway of a divided road runs the other way.
    price = price + metres + _UNLIKE_PRICE_METRES * both_one_way * (cosines < 0)
    usable = np.flatnonzero((metres <= reach) & (np.abs(cosines) >= _LEAST_COSINE))
    usable = usable[np.lexsort((price[usable], sample[usable]))]
    best = usable[np.unique(sample[usable], return_index=True)[1]]
    columns = owners[sample[best]], near[best], numbers[sample[best]], reached[best], cosines[best]
    for owner, rows in groupby(
        zip(*(column.tolist() for column in columns), strict=True), lambda row: row[0]
    ):
        runs: dict[int, list[tuple[int, float, float]]] = {}
        for _, position, number, metres_along, cosine in rows:
            runs.setdefault(position, []).append((number, metres_along, cosine))
        found = (
            _overlap(
                run, int(counts[owner]), float(lengths[owner]), new.segments[at].id, new.lines[at].length
            )
            for at, run in runs.items()
        )
        yield old.segments[owner].id, [overlap for overlap in found if overlap]


def _compare(old: Segment, new: Segment) -> tuple[float, float, bool]:
    """How far apart they may be, what their differences count for in metres, and whether both are one-way."""
    names = [{fold(name) for name in (street.name, *street.other_names) if name} for street in (old, new)]
    same_name = not names[0].isdisjoint(names[1])
    other_name = all(names) and not same_name
    other_kind = (old.road_class in _PATHS) != (new.road_class in _PATHS)
    is_unlike = (other_name or other_kind) and not same_name and not old.drawn
    differences = (any(names) and not same_name) + other_kind + (old.road_class is not new.road_class) / 2
    reach = _UNLIKE_REACH_METRES if is_unlike else _REACH_METRES
    return reach, _UNLIKE_PRICE_METRES * differences, old.one_way and new.one_way


def _headings(lines: NDArray[np.object_], along: NDArray[np.float64]) -> NDArray[np.float64]:
    """Unit vectors along the lines, at these distances from their starts."""
    behind, ahead = (
        shapely.get_coordinates(shapely.line_interpolate_point(lines, np.maximum(0, along + offset)))
        for offset in (-3, 3)
    )
    return (ahead - behind) / np.maximum(1e-9, np.hypot(*(ahead - behind).T))[:, None]


def _overlap(
    run: list[tuple[int, float, float]], count: int, old_metres: float, new: int, new_metres: float
) -> Overlap | None:
    """From the samples that chose one new street: their numbers, positions on it, and cosines with it.

    None where they only brush it, as the street that goes on beyond a junction is brushed.
    """
    numbers, reached, cosines = zip(*run, strict=True)
    step = old_metres / count
    low, high = min(reached) - step / 2, max(reached) + step / 2
    shared_metres = min(len(run) * step, min(high, new_metres) - max(low, 0))
    if not new_metres or not old_metres or shared_metres < min(old_metres / 2, new_metres / 2, _REACH_METRES):
        return None
    start, end = _to_the_ends(numbers[0] * step, (numbers[-1] + 1) * step, old_metres)
    return Overlap(new, start, end, *_to_the_ends(low, high, new_metres)[:: 1 if sum(cosines) > 0 else -1])


def _to_the_ends(low: float, high: float, length: float) -> tuple[float, float]:
    """As shares of the length."""
    near = min(_END_METRES, length / 3)
    return 0.0 if low <= near else low / length, 1.0 if high >= length - near else high / length
