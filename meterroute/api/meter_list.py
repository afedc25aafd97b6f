"""Loading the meter list."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

from meterroute.model import District
from meterroute.progress import Notify, Progress, silent, unheard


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
    note_columns: Sequence[str] | None = None,
    whole_segments: bool | None = None,
    layer: str | None = None,
    locations: Path | str | None = None,
    locations_id_column: str | None = None,
) -> District:
    """Replace the meter list. The required segments become those that have meters.

    What is not given is guessed. `columns` maps "id", "street", "house_number", "address", "x", "y",
    "position", "read_time", "cycle", "route", "sequence", "group", "radio", "city", "district" or "postcode"
    to a header, or to "" for none. `note_columns` has the headers of the columns to print for the readers.
    With `whole_segments`, a segment that has a meter is walked from end to end; None keeps the setting.

    `path` may be a GIS file of points or polygons. `locations` is such a file, from which the rows take their
    positions, joined by id; `locations_id_column` is the header of its ids. Of a GIS file that has several
    layers, `layer` names one. `crs` is for the coordinates of a table, and overrides a layer's own system.
    """
    from meterroute.importers.meters import rows as meters
    from meterroute.importers.meters.guesses import optional_column_notices
    from meterroute.planning.edits import meter_marks as matching
    from meterroute.planning.replanning.changes import meter_changes, meter_changes_text

    sheet = sheet or (None if locations else layer)
    table = meters.read_table(path, sheet, encoding, separator, header_line, progress)
    joined = None
    if locations:
        other = meters.read_table(locations, layer, progress=progress)
        joined = meters.Locations(other, other.column(locations_id_column) if locations_id_column else None)
    for notice in (*table.notices, *(joined.table.notices if joined else ())):
        notify(notice)
    chosen = meters.corrected_columns(table, district.streets, columns or {}, time_unit, note_columns)
    for notice in optional_column_notices(table, chosen):
        notify(notice)
    rows = meters.read_meters(table, chosen, district, crs, default_seconds, progress, notify, joined)
    loaded = matching.load_meters(meters.with_list(district, table, chosen, whole_segments), rows, progress)
    if changes := meter_changes(district, loaded):
        notify(meter_changes_text(changes))
    return loaded
