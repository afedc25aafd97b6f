"""Meters that need the planner: placing one by hand, and listing those without a place."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from meterroute.api.places import LonLat, point_on_map
from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model import District

if TYPE_CHECKING:
    pass


def place_meter(district: District, meter_id: str, at: LonLat) -> District:
    """Put a meter on the street nearest to a point. Of meters that share the id, an unmatched one moves."""
    from meterroute.planning.edits import meter_marks as meters

    found = [index for index, meter in enumerate(district.meters) if meter.id == meter_id]
    if not found:
        raise InputError(tr("There is no meter {id}. Give its id as the list has it.").format(id=meter_id))
    index = min(found, key=lambda index: district.meters[index].placement is not None)
    return meters.place_meter(district, index, point_on_map(district, at))


def export_unmatched(district: District, path: Path | str) -> None:
    """Write the rows of the meter list that have no place, each with its line and reason, as CSV."""
    from meterroute.exporters.unmatched import write_unmatched

    write_unmatched(district, Path(path))
