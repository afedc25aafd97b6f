"""Reading by radio from a moving van."""

from __future__ import annotations

from meterroute.model import District, Meter


def set_radio_range(district: District, metres: float | None) -> District:
    """Read each meter from a van that passes within this distance of it. None or 0 ends radio reading.

    A crew on foot gets a vehicle. The marks and the reading times stay, for a later solve without radio.
    """
    from meterroute.planning.radio.setting import with_range

    return with_range(district, metres or None)


def unheard_meters(district: District) -> list[Meter]:
    """The rows of the meter list that no route of a radio plan reads. Each has its `reason`."""
    from meterroute.planning.radio import heard

    return heard.unheard_meters(district) if district.radio.on else []
