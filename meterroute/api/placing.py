"""Meters that need the planner: those without a place, and those whose place is in doubt."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from meterroute.api.places import LonLat, point_on_map
from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model import District, Meter


def place_meter(district: District, meter_id: str, at: LonLat) -> District:
    """Put a meter on the street nearest to `at`, a longitude and latitude. It stays there with the next list.

    Where rows at several places have the id, an unmatched one moves.
    """
    from meterroute.planning.edits import meter_marks

    index = min(_rows(district, [meter_id]), key=lambda index: district.meters[index].placement is not None)
    return meter_marks.place_meter(district, index, point_on_map(district, at))


def confirm_meters(district: District, meter_ids: Iterable[str]) -> District:
    """Accept these meters' places. They leave the doubtful ones, and count as placed by hand."""
    from meterroute.planning.edits import meter_marks

    return meter_marks.confirm_meters(district, _rows(district, meter_ids))


def reset_meters(district: District, meter_ids: Iterable[str]) -> District:
    """Forget where these meters were placed by hand, and place them as their rows say."""
    from meterroute.planning.edits import meter_marks

    return meter_marks.reset_meters(district, _rows(district, meter_ids))


def doubtful_meters(district: District) -> list[Meter]:
    """The placed meters that may be in the wrong place, worst first. Each has its `doubt`."""
    from meterroute.planning.locating.doubts import doubtful_rows

    return [district.meters[row] for row in doubtful_rows(district.meters)]


def export_unmatched(district: District, path: Path | str) -> None:
    """Write the rows of the meter list that have no place, each with its line and reason, as CSV."""
    from meterroute.exporters.unmatched import write_unmatched

    write_unmatched(district, Path(path))


def export_doubtful(district: District, path: Path | str) -> None:
    """Write the doubtful meters as CSV, worst first, each with its place and its doubt."""
    from meterroute.exporters.unmatched import write_doubtful

    write_doubtful(district, Path(path))


def _rows(district: District, meter_ids: Iterable[str]) -> list[int]:
    wanted = {meter_ids} if isinstance(meter_ids, str) else set(meter_ids)
    rows = [index for index, meter in enumerate(district.meters) if meter.id in wanted]
    if missing := wanted - {district.meters[index].id for index in rows}:
        raise InputError(
            tr("There is no meter {id}. Give its id as the list has it.").format(id=min(missing))
        )
    return rows
