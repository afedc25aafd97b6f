"""How meters were placed and why some are in doubt, in words."""

from meterroute.language import tr
from meterroute.model import Meter
from meterroute.model.meters import Doubt, PlacedBy
from meterroute.model.remember import remember


@remember
def doubtful_rows(meters: tuple[Meter, ...]) -> list[int]:
    """The positions of the placed meters that are in doubt: the worst kind first, then the furthest off."""
    rank: dict[Doubt | None, int] = {doubt: position for position, doubt in enumerate(Doubt)}
    rows = [row for row, meter in enumerate(meters) if meter.doubt and meter.placement]
    return sorted(rows, key=lambda row: (rank[meters[row].doubt], -meters[row].doubt_metres))


def placed_by_text(meter: Meter) -> str:
    """It is empty for a meter with no place, or from a file of version 1."""
    if not meter.placement or not meter.placed_by:
        return ""
    return {
        PlacedBy.COORDINATES: tr("Its coordinates"),
        PlacedBy.NUMBER: tr("Its house number"),
        PlacedBy.RANGE: tr("An address range"),
        PlacedBy.NEIGHBOURS: tr("Between neighbours"),
        PlacedBy.BEYOND: tr("Past the last number"),
        PlacedBy.MIDDLE: tr("Middle of the street"),
        PlacedBy.HAND: tr("By hand"),
    }[meter.placed_by]


def doubt_text(meter: Meter) -> str:
    """It is empty for a meter that is not in doubt."""
    return _doubt_message(meter.doubt).format(metres=round(meter.doubt_metres)) if meter.doubt else ""


def _doubt_message(doubt: Doubt) -> str:
    match doubt:
        case Doubt.ROW_CHANGED:
            return tr("It stays where you placed it, but the list now gives it another address or position.")
        case Doubt.OTHER_STREET:
            return tr("It lies {metres} m from the street in its address, so it was put on another.")
        case Doubt.RIVER:
            return tr("Water lies between it and its street.")
        case Doubt.RAILWAY:
            return tr("A railway lies between it and its street.")
        case Doubt.MOTORWAY:
            return tr("A motorway, or another road that readers do not use, lies between it and its street.")
        case Doubt.OTHER_TOWN:
            return tr("On the map, this place has another city, district or postcode than the row.")
        case Doubt.SAME_NAME:
            return tr("The same address may also be {metres} m away.")
        case Doubt.OTHER_HOUSE:
            return tr("The map has its house number {metres} m from its coordinates.")
        case Doubt.TWO_NUMBERS:
            return tr("Either part of its number could be the house.")
        case Doubt.SIMILAR_NAME:
            return tr("Its street's name only resembles the one on the map.")
        case Doubt.FAR:
            return tr("It lies {metres} m from its street.")
        case Doubt.ROUGH:
            return tr("The known house numbers here are few or out of order, so it may be {metres} m off.")
