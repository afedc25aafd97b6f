"""A row of the meter list, and where it was put on the streets."""

from collections import Counter
from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

from meterroute.model.streets import Point, Side


class Placement(NamedTuple):
    segment: int
    share: float  # of the way along the shape, from 0 at the tail to 1 at the head
    side: Side


class PlacedBy(StrEnum):
    """Where a meter's point came from."""

    COORDINATES = "coordinates"
    NUMBER = "number"  # the same house number, on the map or in another row that has coordinates
    RANGE = "range"  # the address range of a centre line
    NEIGHBOURS = "neighbours"  # between two known numbers
    BEYOND = "beyond"  # past the last known number
    MIDDLE = "middle"  # of its street
    HAND = "hand"


class Doubt(StrEnum):
    """Why a placed meter may be in the wrong place, from the worst to the mildest."""

    ROW_CHANGED = "row_changed"  # it was placed by hand, and has since been given another address or point
    OTHER_STREET = "other_street"  # the street in its address is on the map, but far from its coordinates
    RIVER = "river"  # between it and its street, as are the next two
    RAILWAY = "railway"
    MOTORWAY = "motorway"
    OTHER_TOWN = "other_town"  # its street is not known to lie in the row's city, district or postcode
    SAME_NAME = "same_name"  # another street of its name may have its number too
    OTHER_HOUSE = "other_house"  # the map has its house number far from its coordinates
    TWO_NUMBERS = "two_numbers"  # either part of a number such as 3/46 could be the house
    SIMILAR_NAME = "similar_name"  # its street's name only resembles the map's
    FAR = "far"  # from its street
    ROUGH = "rough"  # the known house numbers near it are few, or out of order


class Meter(NamedTuple):
    """Each row of the list is kept: it has either a `placement` or the `reason` why it has none."""

    id: str
    line: int  # in the planner's file, from 1
    read_seconds: float
    street: str = ""
    house_number: str = ""
    point: Point | None = None
    columns: tuple[tuple[str, str], ...] = ()  # (header, text) of each other cell of the row, as typed
    notes: str = ""  # the cells of the columns of notes (dog, key), as one line for the sheet
    placement: Placement | None = None
    reason: str = ""
    places: tuple[str, ...] = ()  # its city, district and postcode, as far as the list gives them
    # The billing system's codes, as typed.
    cycle: str = ""
    route: str = ""
    sequence: str = ""
    group: str = ""  # meters with the same text here stay on one route
    radio: bool = True  # False if a van that reads by radio must stop for it
    placed_by: PlacedBy | None = None  # None if it has no point, or comes from a file of version 1
    street_metres: float = 0  # from its point to its segment
    doubt: Doubt | None = None
    doubt_metres: float = 0  # the distance that the doubt is about
    listed_lonlat: tuple[float, float] | None = None  # of a meter placed by hand: its row's coordinates
    row_at_fault: bool = False  # the `reason` lies in the row, so that no change of the map can place it


def meter_keys(meters: Iterable[Meter]) -> list[tuple[str, int]]:
    """What identifies each row from one list to the next: its id, and how many earlier rows have it."""
    seen: Counter[str] = Counter()
    keys = []
    for meter in meters:
        keys.append((meter.id, seen[meter.id]))
        seen[meter.id] += 1
    return keys
