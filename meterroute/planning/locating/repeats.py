"""An id may repeat at one place: a meter may have two registers, and an account several meters."""

from math import dist

from meterroute.language import tr
from meterroute.model import Meter
from meterroute.model.meters import PlacedBy
from meterroute.planning.locating.parsing.house_numbers import read_number
from meterroute.planning.locating.street_names import same_street

_ONE_POINT_METRES = 5  # a corner house may have an address on each street
_ONE_PLOT_METRES = 30
_ONE_ADDRESS_METRES = 150
_MEASURED = (None, PlacedBy.COORDINATES, PlacedBy.NUMBER, PlacedBy.HAND)


def unplace_repeats(meters: list[Meter]) -> None:
    """Gives a reason, in place of its placement, to each row whose id is already placed somewhere else."""
    first_rows: dict[str, Meter] = {}
    for index, meter in enumerate(meters):
        if not meter.placement:
            continue
        first = first_rows.setdefault(meter.id, meter)
        if first is not meter and meter.placed_by is not PlacedBy.HAND and not at_one_place(first, meter):
            reason = tr("The id is a duplicate of the one on line {line}, which is at another place.")
            meters[index] = meter._replace(
                placement=None,
                reason=reason.format(line=first.line),
                street_metres=0,
                doubt=None,
                doubt_metres=0,
            )


def at_one_place(one: Meter, other: Meter) -> bool:
    """By their addresses, whatever the flat, and by their points where they have any."""
    if (one.point, one.street, one.house_number) == (other.point, other.street, other.house_number):
        return True
    metres = dist(one.point, other.point) if one.point and other.point else None
    numbers = read_number(one.house_number), read_number(other.house_number)
    if None in (numbers[0].value, numbers[1].value):
        return metres is not None and metres <= _ONE_PLOT_METRES
    if numbers[0].value == numbers[1].value and same_street(one.street, other.street):
        return metres is None or metres <= _ONE_ADDRESS_METRES
    is_measured = one.placed_by in _MEASURED and other.placed_by in _MEASURED
    is_flat = bool(numbers[0].second) and numbers[0].second == numbers[1].second
    return metres is not None and metres <= _ONE_POINT_METRES and (is_measured or is_flat)
