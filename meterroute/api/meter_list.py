"""Loading the meter list."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from meterroute.model import District
from meterroute.progress import Notify, Progress, silent, unheard

if TYPE_CHECKING:
    pass


def load_meters(
    district: District,
    path: Path | str,
    *,
    crs: str | None = None,
    default_seconds: float = 30,
    columns: Mapping[str, str] | None = None,
    time_unit: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    separator: str | None = None,
    header_line: int | None = None,
    progress: Progress = silent,
    notify: Notify = unheard,
) -> District:
    """Replace the meter list. The required segments become those that have meters.

    What is not given is guessed. `columns` maps "id", "street", "house_number", "address", "x", "y",
    "position" or "read_time" to a header, or to "" for none.
    """
    from meterroute.importers.meters import rows as meters
    from meterroute.planning.edits import meter_marks as matching
    from meterroute.planning.replanning.changes import meter_changes, meter_changes_text

    table = meters.read_table(Path(path), sheet, encoding, separator, header_line)
    for notice in table.notices:
        notify(notice)
    chosen = meters.corrected_columns(table, district.streets, columns or {}, time_unit)
    rows = meters.read_meters(table, chosen, district, crs, default_seconds, progress, notify)
    loaded = matching.load_meters(district, rows, progress)
    if changes := meter_changes(district, loaded):
        notify(meter_changes_text(changes))
    return loaded
