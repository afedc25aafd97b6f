"""Turns radio reading on and off."""

from __future__ import annotations

from dataclasses import replace

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model import District, Travel
from meterroute.model.radio import Radio

USUAL_RANGE_METRES = 100.0


def with_range(district: District, metres: float | None) -> District:
    """With a range, the crew drives. None ends radio reading."""
    from meterroute.planning.edits.cuts import recut

    if metres == district.radio.range_metres:
        return district
    if metres is None:
        return recut(replace(district, radio=Radio()))
    if not district.rules.has_map:
        raise InputError(tr("Radio reading needs a street map and a meter list. Import a map first."))
    radio = Radio(float(metres), district.radio.end_cuts)
    return recut(replace(district, crew=district.crew.travelling(Travel.VEHICLE), radio=radio))


def refuse_by_radio(district: District) -> None:
    """Raises an error if the district is read by radio. For what needs each route to have fixed streets."""
    if district.radio.on:
        raise InputError(
            tr(
                "By radio, the solve chooses each route's streets, so they cannot be moved or kept. "
                "Pin a street to a route or lock a route, and re-plan."
            )
        )
