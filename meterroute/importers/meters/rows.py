"""A meter list, from the planner's file to meters that are ready to be put on the streets."""

import re
from contextlib import suppress
from dataclasses import replace
from functools import partial
from math import dist, isinf, isnan

import numpy as np

from meterroute.errors import InputError
from meterroute.importers.maps.gis.features import FEATURE_SUFFIXES
from meterroute.importers.meters.addresses import addresses, street_parts
from meterroute.importers.meters.columns import (
    TIME_UNITS,
    MeterColumns,
    corrected_columns,
    guess_columns,
    guess_time_unit,
)
from meterroute.importers.meters.files.layers import in_system
from meterroute.importers.meters.files.reader import read_table
from meterroute.importers.meters.files.zipped import TABLE_SUFFIXES
from meterroute.importers.meters.guesses import guesses
from meterroute.importers.meters.locations import Locations, joined_points
from meterroute.importers.meters.notes import notes_of
from meterroute.importers.meters.optional_columns import TOWN_FIELDS, by_radio
from meterroute.importers.meters.positions import coordinate_cells, read_points
from meterroute.importers.meters.table import Table
from meterroute.importers.text.files import one_line
from meterroute.importers.text.values import as_code, as_text, durations, is_blank
from meterroute.language import tr
from meterroute.model import District, Meter
from meterroute.progress import Notify, Progress, silent, unheard

__all__ = [
    "LIST_SUFFIXES",
    "TIME_UNITS",
    "Locations",
    "MeterColumns",
    "Table",
    "corrected_columns",
    "guess_columns",
    "guess_time_unit",
    "read_meters",
    "read_table",
    "street_parts",
    "with_list",
]

LIST_SUFFIXES = (*TABLE_SUFFIXES, *FEATURE_SUFFIXES)

_DAY_SECONDS = 86_400
_NEARBY_METRES = 100_000  # coordinates this near the map show that a row's cells have not shifted
_ROUNDED_ID = re.compile(r"\d[.,]\d{1,6}E\+\d\d")


def read_meters(
    table: Table,
    columns: MeterColumns,
    district: District,
    crs: str | None = None,
    default_seconds: float = 30,
    progress: Progress = silent,
    notify: Notify = unheard,
    locations: Locations | None = None,
) -> tuple[Meter, ...]:
    """A meter for each row, with its point in the district's metres. A row at fault has its `reason`.

    A whole address goes into `street`: only the map's names tell where its number starts.
    `notify` is given a sentence for each thing that was assumed or put right. A row that is in
    `locations` takes its point from there.
    """
    _check(table, columns, district, default_seconds, bool(locations))
    stage = tr("Reading the meter list")
    progress(stage, 0)
    if locations:
        locations = locations._replace(table=in_system(locations.table, crs, progress))
    else:
        table = in_system(table, crs, progress)
    for guess in guesses(table, columns, district.streets, default_seconds):
        notify(guess)
    parts = street_parts(table, columns)
    xs, ys = coordinate_cells(table, columns)
    system = table.crs if table.crs and (columns.x, columns.y) == table.shape_columns else crs
    own_points = partial(read_points, xs, ys, district.streets, system, str(table.path))
    if locations:
        positions = joined_points(table, columns, locations, district.streets, crs, notify)
        with suppress(InputError):  # the list's own coordinates only fill the gaps
            positions = np.where(np.isnan(positions), own_points(unheard), positions)
    points = (positions if locations else own_points(notify)).tolist()
    times = table.cells(columns.read_time)
    seconds = durations(times, columns.time_unit or guess_time_unit(table, columns.read_time))
    others = [(i, header) for i, header in enumerate(table.headers) if i != columns.id]
    notes = notes_of(table, columns.notes)
    cycles, routes, sequences, groups = (
        _codes(table, column) for column in (columns.cycle, columns.route, columns.sequence, columns.group)
    )
    towns = [_codes(table, columns.by_field[field]) for field in TOWN_FIELDS if field in columns.by_field]
    radios = by_radio(table.cells(columns.radio))
    odd_codes = _overlong_with_odd_codes(table, cycles, routes, sequences)
    origin = district.streets.segments[0].shape[0]
    meters = []
    for index, (street, house_number) in enumerate(addresses(table, columns, parts)):
        if index % 5000 == 0:
            progress(stage, index / len(table.rows))
        row, line, (x, y) = table.rows[index], table.lines[index], points[index]
        id_ = str(line) if columns.id is None else as_text(row[columns.id])
        is_shifted = line in odd_codes or (
            line in table.overlong and not dist((x, y), origin) < _NEARBY_METRES
        )
        has_time = not is_shifted and 0 <= seconds[index] <= _DAY_SECONDS
        reason = (
            (_shifted() if is_shifted else "")
            or _id_fault(id_)
            or ("" if has_time else _time_fault(times[index]))
            or _position_fault(x, xs[index], ys[index], street, locations)
        )
        meter = Meter(
            id_,
            line,
            round(seconds[index], 1) if has_time else default_seconds,
            street,
            house_number,
            None if isnan(x) or isinf(x) else (round(x, 2), round(y, 2)),
            columns=tuple([(header, row[i]) for i, header in others]),
            notes=notes[index],
            reason=reason,
            places=tuple([cells[index] for cells in towns if cells[index]]),
            cycle=cycles[index],
            route=routes[index],
            sequence=sequences[index],
            group=groups[index],
            radio=radios[index],
        )
        meters.append(meter)
    return tuple(meters)


def with_list(
    district: District, table: Table, columns: MeterColumns, whole_segments: bool | None = None
) -> District:
    """The district, ready for this list's meters. It keeps the file, to write it back for billing.

    With `whole_segments` of None, it keeps its setting.
    """
    if whole_segments is not None:
        district = replace(district, cutting=replace(district.cutting, whole_segments=whole_segments))
    file = replace(
        table.file,
        name=one_line(table.file.name),
        headers=table.headers,
        id_column=columns.id,
        code_columns=(columns.cycle, columns.route, columns.sequence),
    )
    return replace(district, meter_list=file)


def _codes(table: Table, column: int | None) -> list[str]:
    cells = table.cells(column)
    texts = {cell: as_code(cell) for cell in set(cells)}
    return [texts[cell] for cell in cells]


def _overlong_with_odd_codes(
    table: Table, cycles: list[str], routes: list[str], sequences: list[str]
) -> set[int]:
    """The lines whose codes may be other cells that have shifted, which an export must not overwrite."""
    if not table.overlong:
        return set()
    codes = dict(
        zip(table.lines, zip(cycles, routes, map(str.isdecimal, sequences), strict=True), strict=True)
    )
    usual = {each for line, each in codes.items() if line not in table.overlong}
    return {line for line in table.overlong if usual and codes[line] not in usual}


def _check(
    table: Table, columns: MeterColumns, district: District, default_seconds: float, has_locations: bool
) -> None:
    if not district.streets.crs or not district.streets.segments:
        raise InputError(tr("Meters need a street map, and this district has none. Import a map first."))
    if not 0 <= default_seconds <= _DAY_SECONDS:
        message = tr("The default reading time is {seconds} seconds. Give a value from 0 to {most}.")
        raise InputError(message.format(seconds=default_seconds, most=_DAY_SECONDS))
    if columns.time_unit not in (*TIME_UNITS, None):
        message = tr("There is no time unit {name}. Choose one of {choices}.")
        raise InputError(message.format(name=columns.time_unit, choices=", ".join(TIME_UNITS)))
    fields = columns.by_field
    located = (
        has_locations or fields.keys() & {"street", "address", "position"} or fields.keys() >= {"x", "y"}
    )
    if not located or not all(0 <= index < len(table.headers) for index in fields.values()):
        message = tr(
            "No address or coordinates were found in {path}. Say which of its columns hold them: {headers}."
        )
        raise InputError(message.format(path=table.path, headers=", ".join(table.headers)[:300]))


def _shifted() -> str:
    return tr("The row has more cells than the header. Put quotes around cells that hold the separator.")


def _id_fault(id_: str) -> str:
    if not id_:
        return tr("The row has no meter id.")
    if _ROUNDED_ID.fullmatch(id_):
        return tr("A spreadsheet has rounded the id to {id}. Export the ids as text.").format(id=id_)
    return ""


def _time_fault(cell: str) -> str:
    if is_blank(cell):
        return ""
    return tr("The reading time “{text}” is not a time from 0 to 24 hours.").format(text=cell[:40])


def _position_fault(x: float, x_cell: str, y_cell: str, street: str, locations: Locations | None) -> str:
    """Coordinates that cannot be read are no fault where there is an address to go by."""
    if street or not (isnan(x) or isinf(x)):
        return ""
    if locations:
        message = tr("The row has no street, and {layer} has no single position for its id.")
        return message.format(layer=locations.table.path.name)
    if not x_cell and not y_cell:
        return tr("The row has neither coordinates nor a street.")
    message = tr("The coordinates “{y}” and “{x}” are not a position, and the row has no street.")
    return message.format(x=x_cell[:40], y=y_cell[:40])
