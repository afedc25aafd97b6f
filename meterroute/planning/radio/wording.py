"""What a line of a driver's directions says of its meters, when they are read by radio."""

from collections.abc import Sequence

from meterroute.language import tr
from meterroute.model import Meter
from meterroute.planning.itinerary.wording import meters_text


def heard_text(meters: Sequence[Meter], street: str) -> str:
    """The count of the radio meters, and the addresses of those that the van stops for."""
    manual = [meter for meter in meters if not meter.radio]
    parts = (
        [tr("by radio: {count}").format(count=len(meters) - len(manual))] if len(meters) > len(manual) else []
    )
    if manual:
        parts.append(tr("stop and read by hand: {meters}").format(meters=meters_text(manual, street)))
    return "; ".join(parts)
