"""Decides which part of a number such as 12/3 is the house, where the map does not show it.

In Sydney 3/12 is flat 3 of house 12, and in Edinburgh it is flat 12 of house 3. One list keeps to one custom,
so its rows are asked first. If they are too few to tell, a row is placed only by a much likelier reading.
"""

from collections.abc import Callable, Mapping, Sequence
from math import dist
from typing import NamedTuple

from meterroute.language import tr
from meterroute.model.meters import Doubt, PlacedBy
from meterroute.planning.locating.fix import Fix
from meterroute.planning.locating.gazetteer import Located
from meterroute.planning.locating.numbers.numbering import Part
from meterroute.planning.locating.parsing.house_numbers import HouseNumber, plain_number

_FEWEST_ROWS = 8  # from which a list's custom is judged
_SAME_PLACE_METRES = 30
_HIGHEST_FLAT = 20  # on one floor
_WITHIN = (PlacedBy.NUMBER, PlacedBy.RANGE, PlacedBy.NEIGHBOURS)


class Pair(NamedTuple):
    """An address whose number has two parts, and where each reading of it lies."""

    street: str
    number: HouseNumber
    readings: Mapping[Part, Located | str]

    @classmethod
    def of(cls, street: str, number: HouseNumber, locate: Callable[[HouseNumber], Located | str]) -> "Pair":
        first, second = number.value or 0, int(number.second)
        readings = {Part.FIRST: locate(plain_number(first)), Part.SECOND: locate(plain_number(second))}
        pair = cls(street, number, readings)
        if number.separator in ("-", ",", " ") and len(number.second) > 1:
            # Address ranges hold 39-80 as 39080 or as 3980.
            for value in (first * 1000 + second, int(f"{first}{number.second}")):
                if not pair.fix(Part.BOTH):
                    readings[Part.BOTH] = locate(plain_number(value))
        return pair

    def fix(self, part: Part) -> Fix | None:
        """Of a reading that lies among the street's known numbers."""
        found = self.readings.get(part, "")
        return found[0][1] if not isinstance(found, str) and found[0][1].placed_by in _WITHIN else None


def custom_of(pairs: Sequence[Pair]) -> Part | None:
    """The part that is the house in all these addresses, or None if they do not tell."""
    share = {part: sum(bool(pair.fix(part)) for pair in pairs) / len(pairs) for part in Part}
    if len(pairs) >= _FEWEST_ROWS and share[Part.BOTH] >= max(0.8, share[Part.FIRST], share[Part.SECOND]):
        return Part.BOTH
    # The flats of a house are numbered one by one, and the houses on a side two by two.
    listed = {(pair.street, pair.number.value or 0, int(pair.number.second)) for pair in pairs}
    flats_first = sum((street, first + 1, second) in listed for street, first, second in listed)
    flats_second = sum((street, first, second + 1) in listed for street, first, second in listed)
    for house, flat, steps, other_steps in (
        (Part.FIRST, Part.SECOND, flats_second, flats_first),
        (Part.SECOND, Part.FIRST, flats_first, flats_second),
    ):
        if steps >= 3 * max(1, other_steps) and share[house] >= share[flat] - 0.2:
            return house
        if len(pairs) >= _FEWEST_ROWS and share[house] >= 0.9 and share[flat] <= 0.6:
            return house
    return None


def settle(pair: Pair, custom: Part | None) -> Located | str:
    number = pair.number
    if custom and (pair.fix(custom) or (custom in pair.readings and not number.is_range)):
        return pair.readings[custom]
    if number.second[0] == "0":
        return pair.readings[Part.BOTH if pair.fix(Part.BOTH) else Part.FIRST]
    values = {Part.FIRST: number.value or 0, Part.SECOND: int(number.second)}
    smaller, larger = sorted(values, key=values.__getitem__)
    low, high, both = pair.fix(smaller), pair.fix(larger), pair.fix(Part.BOTH)
    if both and not (low or high):
        return pair.readings[Part.BOTH]
    if (number.is_range and number.separator != "/") or not (low or high):
        return pair.readings[Part.FIRST if number.is_range else larger]
    if low and high and dist(low.point, high.point) <= _SAME_PLACE_METRES:
        return pair.readings[larger]
    is_low_known, is_high_known = (bool(fix and fix.placed_by is PlacedBy.NUMBER) for fix in (low, high))
    may_be_a_flat = values[larger] <= _HIGHEST_FLAT or 0 < values[larger] % 100 <= _HIGHEST_FLAT  # as 401 is
    if high and (is_high_known or not both):
        if not low or (is_high_known and not is_low_known):
            return pair.readings[larger]
        if values[smaller] <= _HIGHEST_FLAT and values[larger] >= 4 * values[smaller] and not may_be_a_flat:
            return _in_doubt(pair.readings[larger], dist(low.point, high.point))
    if (
        low
        and may_be_a_flat
        and values[smaller] > _HIGHEST_FLAT
        and (not high or is_low_known > is_high_known)
    ):
        return _in_doubt(pair.readings[smaller], dist(low.point, high.point) if high else 0)
    message = tr(
        "The house could be number {first} or number {second}. Write the flat as “Unit {flat}”, "
        "or leave it out."
    )
    return message.format(first=values[Part.FIRST], second=values[Part.SECOND], flat=values[smaller])


def _in_doubt(found: Located | str, metres: float) -> Located | str:
    if isinstance(found, str):
        return found
    return [(street, fix.doubting(Doubt.TWO_NUMBERS, metres)) for street, fix in found]
