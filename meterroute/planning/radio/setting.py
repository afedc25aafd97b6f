"""Turns radio reading on and off."""

from __future__ import annotations

from dataclasses import replace

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model import Crew, District, Travel
from meterroute.model.radio import Radio

USUAL_RANGE_METRES = 100.0
_VAN_KMH = 20.0


def with_range(district: District, metres: float | None) -> District:
    """With a range, the crew drives. One that still has the usual walking speed gets a van's."""
    if metres is None:
        return replace(district, radio=Radio())
    if not district.rules.has_map:
        raise InputError(tr("Radio reading needs a street map and a meter list. Import a map first."))
    crew = district.crew
    if crew.travel is Travel.FOOT:
        speed = _VAN_KMH if crew.speed_kmh == Crew().speed_kmh else crew.speed_kmh
        crew = replace(crew, travel=Travel.VEHICLE, speed_kmh=speed)
    return replace(district, crew=crew, radio=Radio(float(metres)))
