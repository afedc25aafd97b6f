"""A row of the meter list, and where it was put on the streets."""

from typing import NamedTuple

from meterroute.model.streets import Point, Side


class Placement(NamedTuple):
    segment: int
    share: float  # of the way along the shape, from 0 at the tail to 1 at the head
    side: Side


class Meter(NamedTuple):
    """Each row of the list is kept: it has either a `placement` or the `reason` why it has none."""

    id: str
    line: int  # in the planner's file, from 1
    read_seconds: float
    street: str = ""
    house_number: str = ""
    point: Point | None = None
    columns: tuple[tuple[str, str], ...] = ()  # (header, text) of each other cell of the row, as typed
    notes: str = ""  # the cells that were given no meaning (dog, key), as one line for the sheet
    placement: Placement | None = None
    reason: str = ""
    places: tuple[str, ...] = ()  # its city, district and postcode, as far as the list gives them
    # The billing system's codes, as typed.
    cycle: str = ""
    route: str = ""
    sequence: str = ""
    group: str = ""  # meters with the same text here stay on one route
    radio: bool = True  # False if a van that reads by radio must stop for it
