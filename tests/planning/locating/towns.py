"""Straight streets on which house n stands n metres from the west end, unless a test says otherwise."""

from dataclasses import replace

from meterroute.model import Address, District, Meter, Segment, Streets
from meterroute.model.cutting import Cutting
from meterroute.planning.locating.matching import match_meters
from meterroute.progress import silent
from tests.districts import CRS

HOUSES = {str(number): number for number in (10, 46, 150, 250, 346, 450, 590)}
APART_METRES = 2000


def town(*streets):
    """Each street is a name, or a dict of its segments' fields. `houses` maps its numbers to their metres."""
    segments, addresses = [], []
    for row, street in enumerate(streets):
        fields = {"name": street} if isinstance(street, str) else dict(street)
        y, first = float(row * APART_METRES), 10 * row + 1
        addresses += [
            Address(fields["name"], n, (x, y + 10)) for n, x in fields.pop("houses", HOUSES).items()
        ]
        for block in range(3):
            shape = ((200.0 * block, y), (200.0 * block + 200, y))
            segments.append(Segment(first + block, first + block, first + block + 1, 200, shape, **fields))
        if row:
            segments.append(
                Segment(first + 5, first - 10, first, APART_METRES, ((0.0, y - APART_METRES), (0.0, y)))
            )
    whole = Cutting(whole_segments=True)
    return District("Town", Streets(tuple(segments), CRS), addresses=tuple(addresses), cutting=whole)


def with_segments(district, changes):
    """`changes` maps a segment's id to its new fields."""
    segments = tuple(each._replace(**changes.get(each.id, {})) for each in district.streets)
    return replace(district, streets=replace(district.streets, segments=segments))


def matched(district, *rows):
    """Each row is an address, or a dict of a meter's fields."""
    rows = [{"street": row} if isinstance(row, str) else row for row in rows]
    return match_meters(district, [Meter(str(at), at, 30, **row) for at, row in enumerate(rows)], silent)


def where(meter):
    """The row of its street and its metres from the west end, or None if it is listed."""
    return meter.placement and (round(meter.point[1] / APART_METRES), round(meter.point[0]))
