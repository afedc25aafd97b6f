"""Estimates where a house number lies from the known numbers of its street."""

from bisect import bisect_left
from collections.abc import Mapping
from functools import cached_property
from itertools import pairwise, product, starmap
from math import dist, hypot

import numpy as np
import shapely
from numpy.typing import NDArray

from meterroute.model import Point
from meterroute.model.meters import Doubt, PlacedBy
from meterroute.planning.locating.fix import Fix
from meterroute.planning.locating.numbers.runs import Run
from meterroute.planning.locating.snapping import project

_SHORT_STREET_METRES = 300  # on a street this short, the middle is near enough to any house
_SETBACK_METRES = 150  # the furthest that a house stands from the line of its street
_LONGEST_GAP_METRES = 2000
_REACH_METRES = 300  # beyond the last known number
_REACH_NUMBERS = 20  # from a street's only known number
_PAST_THE_END_METRES = 50
_DISORDER_METRES = 100
_MOST_POINTS = 20  # of one number, that are compared
_METRES_PER_NUMBER = 8  # where the street does not tell
# An estimate is in doubt when the nearest known number is further off than this.
_SURE_METRES = {PlacedBy.NEIGHBOURS: 100, PlacedBy.BEYOND: 50, PlacedBy.MIDDLE: 50}

_House = tuple[int, Point]


class Course:
    """The lines of one street, joined into as few runs as can be."""

    def __init__(self, lines: NDArray[np.object_]) -> None:
        self._lines = lines
        self._projections: dict[tuple[int, Point], tuple[float, float]] = {}
        self._nearest_runs: dict[Point, int] = {}

    def measure(self, points: list[Point]) -> None:
        """Finds where along the street each known house stands. All at once is many times quicker."""
        if not self.runs or not points:
            return
        shapes, nearest = shapely.points(points), np.zeros(len(points), np.intp)
        if len(self.runs) > 1:
            nearest = shapely.STRtree(self._run_lines).query_nearest(shapes, all_matches=False)[1]
        along, feet, is_left = project(self._run_lines, nearest, shapes)
        left = np.hypot(*(feet - points).T) * np.where(is_left, 1, -1)
        self._nearest_runs.update(zip(points, nearest.tolist(), strict=True))
        measured = zip(along.tolist(), left.tolist(), strict=True)
        self._projections.update(zip(zip(nearest.tolist(), points, strict=True), measured, strict=True))

    def between(self, value: int, first: _House, second: _House) -> Point | None:
        """Follows the street's bends where both houses stand on one run of it. It may lie beyond them."""
        share = (value - first[0]) / (second[0] - first[0])
        (x1, y1), (x2, y2) = first[1], second[1]
        straight = (x1 + share * (x2 - x1), y1 + share * (y2 - y1))
        if not self.runs:
            return straight
        index = self._nearest_runs[first[1]]
        run = self.runs[index]
        (start, left), (end, other_left) = self._project(index, first[1]), self._project(index, second[1])
        along = start + share * (end - start)
        overshoot = max(-along, along - run.length_metres)
        is_on_run = 0 < end < run.length_metres or self._nearest_runs[second[1]] == index
        if not is_on_run or max(abs(left), abs(other_left)) > _SETBACK_METRES or overshoot > 20:
            # Between two stretches of a street, or past its end, there may be no street at all.
            reach = _SETBACK_METRES if 0 <= share <= 1 else _PAST_THE_END_METRES
            is_beside = shapely.distance(self._run_lines, shapely.points(straight)).min() <= reach
            return straight if is_beside else None
        if (value - first[0]) % 2:  # odd and even numbers face each other
            left = other_left if (value - second[0]) % 2 == 0 else -left
        return run.point_at(along, left)

    def middle(self, is_numbered: bool) -> Fix | None:
        """None if the street is too long for that. One segment with no known numbers never is."""
        if not self.runs:
            return None
        west, south, east, north = shapely.total_bounds(self._run_lines)
        across = hypot(east - west, north - south)
        if across > _SHORT_STREET_METRES and (is_numbered or len(self._lines) > 1):
            return None
        longest = max(self.runs, key=lambda run: run.length_metres)
        return _fix(longest.point_at(longest.length_metres / 2, 0), PlacedBy.MIDDLE, across / 2)

    @cached_property
    def runs(self) -> list[Run]:
        return [Run(shapely.get_coordinates(line).tolist()) for line in self._run_lines]

    @cached_property
    def _run_lines(self) -> NDArray[np.object_]:
        lines = self._lines[shapely.length(self._lines) > 0]
        return shapely.get_parts(shapely.line_merge(shapely.multilinestrings(lines))) if len(lines) else lines

    def _project(self, index: int, point: Point) -> tuple[float, float]:
        if (index, point) not in self._projections:
            along = float(shapely.line_locate_point(self._run_lines[index], shapely.points(point)))
            self._projections[index, point] = along, self.runs[index].metres_left(point, along)
        return self._projections[index, point]


class Series:
    """The known numbers that run in one order along a street, each with its points."""

    def __init__(self, course: Course, houses: Mapping[int, list[Point]]) -> None:
        self._course, self._houses = course, houses
        course.measure([point for points in houses.values() for point in points[:_MOST_POINTS]])
        self._disorders: dict[tuple[int, ...], float] = {}
        self._all = sorted(houses)
        self._by_parity = [[value for value in self._all if value % 2 == odd] for odd in (0, 1)]

    def estimate(self, value: int) -> Fix | None:
        """Between the neighbours on the house's own side, else between any, else past the last."""
        sides = (self._by_parity[value % 2], self._all)
        for values in sides:
            above = bisect_left(values, value)
            if 0 < above < len(values):
                low, high = self._closest_pair(values[above - 1], values[above])
                if dist(low[1], high[1]) <= _LONGEST_GAP_METRES:
                    return self._between(value, low, high, PlacedBy.NEIGHBOURS, self._disorder(values, above))
        for values in filter(None, sides):
            above = bisect_left(values, value)
            around = values[max(0, above - 6) : above + 6]
            last, *inner = sorted(around, key=lambda known: abs(known - value))[:6]
            if inner:
                edge, other = self._closest_pair(last, inner[-1])
                if dist(edge[1], other[1]) * abs((value - last) / (last - other[0])) <= _REACH_METRES:
                    return self._between(value, edge, other, PlacedBy.BEYOND, self._disorder(values, above))
            elif abs(value - last) <= _REACH_NUMBERS and len(self._all) == 1:
                return _fix(self._houses[last][0], PlacedBy.BEYOND, abs(value - last) * _METRES_PER_NUMBER)
        return None

    def _between(
        self, value: int, first: _House, second: _House, placed_by: PlacedBy, disorder_metres: float
    ) -> Fix | None:
        point = self._course.between(value, first, second)
        if point is None:
            return None
        metres = min(dist(point, first[1]), dist(point, second[1]))
        if not self._course.runs:  # houses that are numbered within a village stand in no order
            return Fix(point, placed_by, Doubt.ROUGH, round(dist(first[1], second[1])))
        if disorder_metres > _DISORDER_METRES:
            return Fix(point, placed_by, Doubt.ROUGH, round(max(metres, disorder_metres / 2)))
        return _fix(point, placed_by, metres)

    def _disorder(self, values: list[int], above: int) -> float:
        """The detour in metres of a walk past the four nearest known houses, in numerical order."""
        start = max(0, min(above - 2, len(values) - 4))
        window = tuple(values[start : start + 4])
        if window not in self._disorders:
            points = [point for value in window for point in self._houses[value][:2]]
            self._disorders[window] = sum(starmap(dist, pairwise(points))) - dist(points[0], points[-1])
        return self._disorders[window]

    def _closest_pair(self, first: int, second: int) -> tuple[_House, _House]:
        ones, others = self._houses[first], self._houses[second]
        a, b = ones[0], others[0]
        if len(ones) + len(others) > 2:
            a, b = min(product(ones[:_MOST_POINTS], others[:_MOST_POINTS]), key=lambda pair: dist(*pair))
        return (first, a), (second, b)


def _fix(point: Point, placed_by: PlacedBy, metres: float) -> Fix:
    if metres > _SURE_METRES[placed_by]:
        return Fix(point, placed_by, Doubt.ROUGH, round(metres))
    return Fix(point, placed_by)
