"""Where an address is, from the map's own house numbers."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from itertools import accumulate, groupby, pairwise, starmap
from math import dist, hypot

import numpy as np
import shapely

from meterroute.language import tr
from meterroute.model import Address, Point, Streets
from meterroute.planning.locating.addresses import house_key, house_value
from meterroute.planning.locating.street_names import NameIndex, name_key

_SAME_PLACE_METRES = 300  # two points with one address that lie further apart are in different villages
_SHORT_STREET_METRES = 300  # on a street this short, the middle is near enough to any house
_SETBACK_METRES = 150  # the furthest that a house stands from the line of its street
_LONGEST_GAP_METRES = 2000
_REACH_METRES = 300  # beyond the last known number
_REACH_NUMBERS = 20

_House = tuple[int, Point]


class Gazetteer:
    """The streets and the addresses of a map, by the keys of their names."""

    def __init__(self, streets: Streets, addresses: Iterable[Address]) -> None:
        self.streets = streets
        self.positions: dict[str, list[int]] = defaultdict(list)  # in `streets.segments`
        self.addresses: dict[str, list[Address]] = defaultdict(list)
        spellings = []
        for position, segment in enumerate(streets):
            if segment.twin is not None and segment.twin < segment.id:
                continue  # the two sides of a street share one shape
            for name in filter(None, segment.name.split(";")):
                self.positions[name_key(name)].append(position)
                spellings.append(name)
        for address in addresses:
            self.addresses[name_key(address.street)].append(address)
            spellings.append(address.street)
        self.names = NameIndex(spellings)
        self._numberings: dict[str, _Numbering] = {}

    def locate(self, street: str, house_number: str) -> list[Point] | str:
        """Each distinct place that has the address, or else the reason why there is none."""
        keys = self.names.find(street)
        if not keys:
            if similar := self.names.find(street, any_type=True):
                message = tr("The street “{street}” is not on the map, but “{similar}” is.")
                return message.format(street=street, similar=self.names.spelling[similar[0]])
            return tr("The street “{street}” is not on the map.").format(street=street)
        if len(keys) > 1:
            names = ", ".join(self.names.spelling[key] for key in keys[:4])
            return tr("“{street}” could be any of: {names}.").format(street=street, names=names)
        if keys[0] not in self._numberings:
            lines = self.streets.lines[self.positions.get(keys[0], [])]
            self._numberings[keys[0]] = _Numbering(list(lines), self.addresses.get(keys[0], []))
        if places := self._numberings[keys[0]].places(house_number):
            return places
        if house_value(house_number) is None:
            return tr("The address has no house number, and the street is too long to do without.")
        message = tr("The map has no house numbers near {number} on “{street}”.")
        return message.format(number=house_number, street=street)


class _Numbering:
    """The house numbers of all streets with one name."""

    def __init__(self, lines: list[shapely.LineString], addresses: list[Address]) -> None:
        self._lines = lines
        self._exact: dict[str, list[Point]] = defaultdict(list)
        self._houses: dict[int, list[Point]] = defaultdict(list)
        for address in addresses:
            for part in re.split("[,;]", address.house_number):
                self._exact[house_key(part)].append(address.point)
                if (value := house_value(part)) is not None:
                    self._houses[value].append(address.point)
        self._all = sorted(self._houses)
        self._by_parity = [[value for value in self._all if value % 2 == odd] for odd in (0, 1)]
        self._estimates: dict[int | None, list[Point]] = {}
        self._nearest_runs: dict[Point, int] = {}

    def places(self, house_number: str) -> list[Point]:
        value = house_value(house_number)
        if known := self._exact.get(house_key(house_number)) or (value and self._houses.get(value)):
            return _distinct_places(known)
        if value not in self._estimates:
            point = (None if value is None else self._estimate(value)) or self._middle
            self._estimates[value] = [point] if point else []
        return self._estimates[value]

    def _estimate(self, value: int) -> Point | None:
        """Between the neighbours on the house's own side, else between any, else past the last."""
        own_side = self._by_parity[value % 2]
        for values in (own_side, self._all):
            above = bisect_left(values, value)
            if 0 < above < len(values):
                low, high = self._closest_pair(values[above - 1], values[above])
                if dist(low[1], high[1]) <= _LONGEST_GAP_METRES:
                    return self._along(value, low, high)
        for values in (own_side, self._all):
            if not values:
                continue
            above = bisect_left(values, value)
            around = values[max(0, above - 6) : above + 6]
            last, *inner = sorted(around, key=lambda known: abs(known - value))[:6]
            if inner:
                edge, other = self._closest_pair(last, inner[-1])
                if dist(edge[1], other[1]) * abs((value - last) / (last - other[0])) <= _REACH_METRES:
                    return self._along(value, edge, other)
            elif abs(value - last) <= _REACH_NUMBERS and len(_distinct_places(self._houses[last])) == 1:
                return self._houses[last][0]
        return None

    def _closest_pair(self, first: int, second: int) -> tuple[_House, _House]:
        pairs = ((a, b) for a in self._houses[first][:20] for b in self._houses[second][:20])
        a, b = min(pairs, key=lambda pair: dist(*pair))
        return (first, a), (second, b)

    def _along(self, value: int, first: _House, second: _House) -> Point | None:
        """Follows the street's bends where both houses stand on one run of it."""
        share = (value - first[0]) / (second[0] - first[0])
        (x1, y1), (x2, y2) = first[1], second[1]
        straight = (x1 + share * (x2 - x1), y1 + share * (y2 - y1))
        if not self._runs:
            return straight
        run = self._nearest_run(first[1])
        (start, offset), (end, other_offset) = run.project(first[1]), run.project(second[1])
        is_beyond = not 0 < end < run.length_metres and self._nearest_run(second[1]) is not run
        if is_beyond or max(abs(offset), abs(other_offset)) > _SETBACK_METRES:
            # Between two streets that share a name there may be no such street at all.
            is_beside = shapely.distance(self._run_lines, shapely.points(straight)).min() <= _SETBACK_METRES
            return straight if is_beside else None
        if (value - first[0]) % 2:  # odd and even numbers face each other
            offset = other_offset if (value - second[0]) % 2 == 0 else -offset
        return run.point_at(start + share * (end - start), offset)

    def _nearest_run(self, point: Point) -> _Run:
        if len(self._runs) > 1 and point not in self._nearest_runs:
            self._nearest_runs[point] = int(shapely.distance(self._run_lines, shapely.points(point)).argmin())
        return self._runs[self._nearest_runs.get(point, 0)]

    @cached_property
    def _run_lines(self) -> np.ndarray:
        """The street as few long lines."""
        lines = [line for line in self._lines if line.length]
        return (
            shapely.get_parts(shapely.line_merge(shapely.multilinestrings(lines))) if lines else np.empty(0)
        )

    @cached_property
    def _runs(self) -> list[_Run]:
        return [_Run(line) for line in self._run_lines]

    @cached_property
    def _middle(self) -> Point | None:
        if not self._runs:
            return None
        west, south, east, north = shapely.total_bounds(self._run_lines)
        if len(self._lines) > 1 and hypot(east - west, north - south) > _SHORT_STREET_METRES:
            return None
        longest = max(self._runs, key=lambda run: run.length_metres)
        return longest.point_at(longest.length_metres / 2, 0)


class _Run:
    """An unbroken stretch of a street. A place beside it is so many metres along, and so many to its left."""

    def __init__(self, line: shapely.LineString) -> None:
        self._line = line
        self._corners = [corner for corner, _ in groupby(shapely.get_coordinates(line).tolist())]
        self._metres = list(accumulate(starmap(dist, pairwise(self._corners)), initial=0.0))
        self._projections: dict[Point, tuple[float, float]] = {}
        self.length_metres = self._metres[-1]

    def point_at(self, along: float, left: float) -> Point:
        along = min(max(along, 0), self.length_metres)
        end = max(1, bisect_left(self._metres, along))
        (x1, y1), (x2, y2) = self._corners[end - 1], self._corners[end]
        length, past = hypot(x2 - x1, y2 - y1), along - self._metres[end - 1]
        east, north = (x2 - x1) / length, (y2 - y1) / length
        return x1 + east * past - north * left, y1 + north * past + east * left

    def project(self, point: Point) -> tuple[float, float]:
        if point not in self._projections:
            along = float(shapely.line_locate_point(self._line, shapely.points(point)))
            is_left = dist(point, self.point_at(along, 1)) < dist(point, self.point_at(along, -1))
            self._projections[point] = along, dist(point, self.point_at(along, 0)) * (1 if is_left else -1)
        return self._projections[point]


def _distinct_places(points: list[Point]) -> list[Point]:
    places: list[Point] = []
    for point in points:
        if all(dist(point, place) > _SAME_PLACE_METRES for place in places):
            places.append(point)
    return places
