"""Sentences that tell the planner what was assumed about a meter list's columns."""

import re
from collections.abc import Iterable, Iterator

from meterroute.errors import Notice, Remedy
from meterroute.importers.meters.by_map import StreetsNamed
from meterroute.importers.meters.columns import (
    MeterColumns,
    guess_time_unit,
    holds_times_of_day,
)
from meterroute.importers.meters.headers import meanings, stated_time_unit, whose
from meterroute.importers.meters.table import Table
from meterroute.importers.text.values import number
from meterroute.language import tr
from meterroute.model import Streets


def guesses(table: Table, columns: MeterColumns, streets: Streets, default_seconds: float) -> Iterator[str]:
    samples = table.samples
    if columns.id is None:
        yield tr("No column of meter ids was found, so each meter is named by its line.")
    elif "id" not in meanings(header := table.headers[columns.id]):
        yield tr("The meter ids were taken from “{header}”.").format(header=header)
    yield from _of_addresses(table, columns, streets, samples)
    if columns.read_time is None:
        yield from _of_missing_times(table, samples, default_seconds)
    else:
        yield from _of_the_unit(table, columns.read_time, columns.time_unit)


def _of_addresses(
    table: Table, columns: MeterColumns, streets: Streets, samples: list[list[str]]
) -> Iterator[str]:
    place = columns.address if columns.street is None else columns.street
    if place is None:
        return
    header = table.headers[place]
    is_known = meanings(header).keys() & {"street", "address"}
    has_rival = any(
        cells and whose(other) != whose(header) and 0 in map(meanings(other).get, ("street", "address"))
        for other, cells in zip(table.headers, samples, strict=True)
    )
    if rivals := StreetsNamed(table, streets).rivals_of(place):
        message = tr(
            "The addresses were taken from “{header}”. "
            "If the meters are at those in “{other}”, choose that column."
        )
        other = table.headers[rivals[0]]
        yield Notice(message.format(header=header, other=other), Remedy("address-column", other))
    elif has_rival or not is_known:
        yield tr("The addresses were taken from “{header}”.").format(header=header)
    fields = columns.by_field.keys()
    if fields.isdisjoint({"house_number", "x", "position"}) and 2 * sum(
        bool(re.search(r"\d", cell)) for cell in samples[place]
    ) < len(samples[place]):
        yield tr("No column of house numbers was found. If the list has one, say which.")


def _of_missing_times(table: Table, samples: list[list[str]], default_seconds: float) -> Iterator[str]:
    for header, cells in zip(table.headers, samples, strict=True):
        if "read_time" in meanings(header) and holds_times_of_day(header, cells):
            message = tr("“{header}” seems to say when a meter was read, and not how long that takes.")
            yield message.format(header=header)
    message = tr("No column of reading times was found, so each meter takes {seconds:g} seconds.")
    yield message.format(seconds=default_seconds)


def _of_the_unit(table: Table, column: int, unit: str | None) -> Iterator[str]:
    header = table.headers[column]
    if stated_time_unit(header) or not any(number(cell) > 0.1 for cell in table.cells(column)[:500]):
        return
    messages = {
        "minutes": tr("“{header}” names no unit, and was read as minutes. If that is wrong, give the unit."),
        "seconds": tr("“{header}” names no unit, and was read as seconds. If that is wrong, give the unit."),
    }
    if message := messages.get(unit or guess_time_unit(table, column)):
        yield message.format(header=header)


def optional_column_notices(table: Table, columns: MeterColumns) -> Iterator[str]:
    """What the window's preview shows, for those who load a list without it."""

    def quoted(indexes: Iterable[int | None]) -> str:
        return ", ".join(f"“{table.headers[index]}”" for index in indexes if index is not None)

    if codes := quoted((columns.cycle, columns.route, columns.sequence)):
        yield tr("The current routes were taken from {headers}.").format(headers=codes)
    if notes := quoted(columns.notes):
        yield tr("The notes for the readers were taken from {headers}.").format(headers=notes)
