"""What a plan changes in the meter list, whatever the format of its file."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from meterroute.errors import InputError
from meterroute.exporters.billing.sequences import are_in_order, number_in, numbering_of
from meterroute.exporters.tables import distinct
from meterroute.importers.meters.optional_columns import CODE_FIELDS, optional_columns
from meterroute.importers.meters.table import Table, table_of
from meterroute.importers.text.values import as_code
from meterroute.language import tr
from meterroute.model import District, Meter, Route
from meterroute.planning.current.codes import codes_of
from meterroute.planning.itinerary.reading_order import meters_on_segments, reading_order

_NEW_HEADERS = ("Cycle", "Route", "Sequence")
_SAMPLE_ROWS = 500


class Changes(NamedTuple):
    """Columns count as in `MeterList.headers`, and the added ones follow those."""

    added: tuple[str, ...]  # the headers of the columns that the list lacked
    cells: Mapping[int, Mapping[int, str]]  # by a meter's line, its new code in each column that differs
    changed_only: bool  # whether the other rows are left out


def changes_to(district: District, routes: Iterable[Route], changed_only: bool) -> Changes:
    """A meter that none of the routes reads is left as it was, and no other is given its sequence."""
    columns, added = _columns(district)
    codes, numbering, meters_on = (
        codes_of(district),
        numbering_of(district.meters),
        meters_on_segments(district),
    )
    read = {route.key: [each.meter for each in reading_order(district, route, meters_on)] for route in routes}
    rewritten = {meter.line for meters in read.values() for meter in meters}
    left_alone: defaultdict[str, list[Meter]] = defaultdict(list)  # by their route's code
    for meter in district.meters:
        if meter.line not in rewritten:
            left_alone[meter.route].append(meter)
    codes_repeat = len({code for _, code in codes.routes}) < len(codes.routes)
    cells = {}
    for key, meters in read.items():
        cycle = codes.of_day(key.day) or str(key.day)
        code = codes.of_route(key) or str(key.reader)
        sequences = [meter.sequence for meter in meters]
        held = {number_in(m.sequence) for m in left_alone[code] if not codes_repeat or m.cycle in ("", cycle)}
        newcomers = (meter for meter in meters if (meter.cycle or cycle, meter.route) != (cycle, code))
        if not are_in_order(meters) or any(number_in(meter.sequence) in held for meter in newcomers):
            sequences = numbering.sequences(len(meters), held)
        for meter, sequence in zip(meters, sequences, strict=True):
            old, new = (meter.cycle, meter.route, meter.sequence), (cycle, code, sequence)
            pairs = zip(columns, old, new, strict=True)
            if changed := {column: now for column, was, now in pairs if column is not None and now != was}:
                cells[meter.line] = changed
    return Changes(added, cells, changed_only)


def with_code_columns(district: District) -> District:
    """A district of version 1 has only its meters' cells, so its columns of codes are guessed here."""
    if district.meter_list.headers:
        return district
    headers = ("meter_id", *dict.fromkeys(header for meter in district.meters for header, _ in meter.columns))
    rows = [dict(meter.columns) for meter in district.meters]
    sample = rows[:: len(rows) // _SAMPLE_ROWS + 1]
    samples = [[row[header] for row in sample if row.get(header)] for header in headers]
    found = optional_columns(headers, samples, {"id": 0})
    named = {field: headers[found[field]] for field in CODE_FIELDS if field in found}
    meters = tuple(
        meter._replace(**{field: as_code(row.get(header, "")) for field, header in named.items()})  # type: ignore[arg-type]
        for meter, row in zip(district.meters, rows, strict=True)
    )
    columns = found.get("cycle"), found.get("route"), found.get("sequence")
    file = replace(district.meter_list, headers=headers, id_column=0, code_columns=columns)
    return replace(district, meters=meters, meter_list=file)


def loaded_table(district: District) -> Table:
    """The table in the district's copy of the file."""
    file = district.meter_list
    table = table_of(Path(file.name), file)
    if len(table.headers) != len(file.headers) or not {m.line for m in district.meters} <= set(table.lines):
        message = tr("The district's copy of {name} does not fit its meters. Load the list again.")
        raise InputError(message.format(name=file.name))
    return table


def _columns(district: District) -> tuple[list[int | None], tuple[str, ...]]:
    """The columns of the cycle, route and sequence, and the headers of those that are added."""
    file, added = district.meter_list, list[str]()
    columns = list(file.code_columns)
    is_one_day = district.plan is not None and all(route.day == 1 for route in district.plan.routes)
    for position, header in enumerate(_NEW_HEADERS):
        # A list of one day's routes is complete without a cycle.
        is_needless = position == 0 and is_one_day and columns[1] is not None
        if columns[position] is None and not is_needless:
            columns[position] = len(file.headers) + len(added)
            added.append(header)
    return columns, tuple(distinct([*file.headers, *added])[len(file.headers) :])
