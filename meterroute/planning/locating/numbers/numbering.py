"""The house numbers of one street: the map's own, its address ranges, and what lies between them."""

import re
from collections import defaultdict
from collections.abc import Sequence
from enum import Enum, auto
from functools import cached_property
from itertools import pairwise, starmap
from math import dist

from meterroute.model import Address, Point, Streets
from meterroute.model.meters import PlacedBy
from meterroute.planning.locating.fix import Fix, distinct_places
from meterroute.planning.locating.numbers.interpolation import Course, Series
from meterroute.planning.locating.numbers.ranges import Ranges
from meterroute.planning.locating.parsing.house_numbers import RED, HouseNumber, read_number

_SURE_DETOUR_METRES = 50
_BETWEEN_NUMBERS = re.compile(r";|,(?!\d{3}\b|5\b)")

_House = tuple[HouseNumber, Point]


class Part(Enum):
    """Which part of a number in two parts gives the house's place along its street."""

    FIRST = auto()  # 12/3 in Vienna and Edinburgh, and the range 12-14
    SECOND = auto()  # 3/346 in Sydney, 1234/56 in Prague
    BOTH = auto()  # 39-80 in Queens, 12-30 in Bogotá


class Numbering:
    """`positions` are those of the street's segments. With `has_red`, 12R is in a series of its own."""

    def __init__(
        self, streets: Streets, positions: Sequence[int], addresses: Sequence[Address], has_red: bool = False
    ) -> None:
        self._course, self._ranges = Course(streets.lines[list(positions)]), Ranges(streets, positions)
        self._has_red, self._has_ranges = has_red, bool(self._ranges)
        houses = [
            (number, address.point)
            for address in addresses
            for written in _BETWEEN_NUMBERS.split(address.house_number)
            if (number := read_number(written)).key and number.form not in ("none", "date")
        ]
        self.part = _counted_part(houses)
        self._second_digits = max((len(n.second) for n, _ in houses if n.separator == "-"), default=2)
        self._by_key: dict[str, list[Point]] = defaultdict(list)
        self._by_value: dict[str, dict[int, list[Point]]] = defaultdict(lambda: defaultdict(list))
        for number, point in houses:
            self._add(number, point)
        self.is_numbered = bool(self._by_value or self._ranges)
        self._series: dict[str, Series] = {}
        self._fixes: dict[HouseNumber, list[Fix]] = {}

    def explains(self, number: HouseNumber) -> bool:
        """Whether the map shows how this number in two parts is to be read."""
        separator = {Part.FIRST: None, Part.SECOND: "/", Part.BOTH: "-"}[self.part]
        return number.key in self._by_key or number.separator == separator

    def fixes(self, number: HouseNumber) -> list[Fix]:
        """Each distinct place of the street that may have the number."""
        if (fixes := self._fixes.get(number)) is None:
            fixes = self._fixes[number] = self._find(number)
        return fixes

    def _add(self, number: HouseNumber, point: Point) -> None:
        self._by_key[number.key].append(point)
        series, value = self._order(number)
        if value is None:
            return
        if self.part is Part.SECOND and number.second:
            self._by_key[f"{number.second}/{number.value}"].append(point)
            if (number.value or 0) > value:  # the number in the village's register, and no flat
                self._by_key[str(number.value)].append(point)
        self._by_value[series][value].append(point)
        if number.is_range and self.part is Part.FIRST:
            self._by_value[series][int(number.second)].append(point)

    def _order(self, number: HouseNumber) -> tuple[str, int | None]:
        """The number's series, and its value in that."""
        if number.form == "plain" and not self._has_red:
            return "", number.value
        is_red = self._has_red and number.key == f"{number.value}{RED}"
        series, value = RED if is_red else number.series, number.value
        if value is not None and number.second:
            if self.part is Part.BOTH and number.separator == "-":
                value = value * 10**self._second_digits + int(number.second)
            elif self.part is Part.SECOND and number.separator == "/":
                value = int(number.second)
        return series, value

    def _find(self, number: HouseNumber) -> list[Fix]:
        series, value = self._order(number)
        if series != RED and series not in self._by_value:  # the list or the map leaves out a grid's letters
            others = self._by_value.keys() - {RED}
            if not others or "" in others:
                series = ""
            elif not series and len(others) == 1:
                series = others.pop()
        known = self._by_key.get(number.key) or self._by_value.get(series, {}).get(value or -1)
        if known:
            return distinct_places(Fix(point, PlacedBy.NUMBER) for point in known)
        if value is not None:
            if self._has_ranges and series != RED and (fixes := self._ranges.fixes(value)):
                return fixes
            if fix := self._series_of(series).estimate(value):
                return [fix]
        return [self._middle] if self._middle else []

    def _series_of(self, series: str) -> Series:
        if series not in self._series:
            houses = defaultdict(list, self._by_value.get(series, {}))
            for value, point in () if series == RED else self._ranges.ends():
                houses[value] = [*houses[value], point]
            self._series[series] = Series(self._course, houses)
        return self._series[series]

    @cached_property
    def _middle(self) -> Fix | None:
        return self._course.middle(self.is_numbered)


def _counted_part(houses: list[_House]) -> Part:
    pairs = [number for number, _ in houses if number.second]
    if not pairs:
        return Part.FIRST
    blocks = [n for n in pairs if n.separator == "-" and len(n.second) > 1 and not n.is_range]
    if 2 * len(blocks) >= len(houses):
        return Part.BOTH
    plain = {(n.key, point) for n, point in houses if not n.second}
    if any(n.separator == "/" and (n.second, point) in plain for n, point in houses):
        return Part.SECOND  # the map gives the second part by itself too

    def walk_metres(by_second: bool) -> float:
        """From house to house in the order of their numbers, which is short if that is the street's order."""
        ordered = sorted(
            (int(n.second) if by_second and n.separator == "/" else n.value or 0, point)
            for n, point in houses
        )
        return sum(starmap(dist, pairwise(point for _, point in ordered)))

    first, second = walk_metres(False), walk_metres(True)
    # Flats would repeat. Prague's second parts all differ, and follow a number in the hundreds.
    is_likely = (
        len({n.second for n in pairs if n.separator == "/" and (n.value or 0) >= 100}) == len(houses) > 1
    )
    return (
        Part.SECOND
        if second + _SURE_DETOUR_METRES < first or (is_likely and second <= 1.01 * first)
        else Part.FIRST
    )
