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
) -> District:
    """Replace the meter list. The required segments become those that have meters.

    What is not given is guessed. `columns` maps "id", "street", "house_number", "address", "x", "y",
    "position", "read_time", "cycle", "route", "sequence", "group", "radio", "city", "district" or "postcode"
    to a header, or to "" for none. `note_columns` has the headers of the columns to print for the readers.
    With `whole_segments`, a segment that has a meter is walked from end to end; None keeps the setting.
    """
    from meterroute.importers.meters import rows as meters
    from meterroute.importers.meters.guesses import optional_column_notices
    from meterroute.planning.edits import meter_marks as matching
    from meterroute.planning.replanning.changes import meter_changes, meter_changes_text

    table = meters.read_table(Path(path), sheet, encoding, separator, header_line)
    for notice in table.notices:
        notify(notice)
    chosen = meters.corrected_columns(table, district.streets, columns or {}, time_unit, note_columns)
    for notice in optional_column_notices(table, chosen):
        notify(notice)
    rows = meters.read_meters(table, chosen, district, crs, default_seconds, progress, notify)
    loaded = matching.load_meters(meters.with_list(district, table, chosen, whole_segments), rows, progress)
    if changes := meter_changes(district, loaded):
        notify(meter_changes_text(changes))
    return loaded
