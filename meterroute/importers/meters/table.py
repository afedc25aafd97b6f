"""A meter list as a header and rows of text, whatever program saved it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import filterfalse, islice
from operator import itemgetter
from pathlib import Path

from meterroute.errors import InputError
from meterroute.importers.meters.files.delimited import Dialect, Record, split_html, split_text
from meterroute.importers.meters.files.report import header_and_body
from meterroute.importers.meters.files.workbook import is_workbook, is_xlsx, read_sheet
from meterroute.importers.meters.files.workbook_xml import MAX_CELLS, TooLargeError
from meterroute.importers.text.files import decode, encoding_notices
from meterroute.importers.text.values import is_blank
from meterroute.language import tr
from meterroute.limits import MAX_METERS
from meterroute.model.meter_list import ListKind, MeterList

MAX_LIST_BYTES = 150_000_000
MAX_COLUMNS = 1_000
SAMPLE_ROWS = 500
_FEWEST_SAMPLES = 20

_PADDING = " \t\n\xa0\u200b\u202f\u3000\ufeff"
_RULE = re.compile(r"[-=_+:*` ]*")


@dataclass(frozen=True)
class Table:
    """Every row has a cell for each header. `lines` has each row's line in the file, from 1."""

    path: Path
    headers: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    lines: tuple[int, ...]
    overlong: frozenset[int] = frozenset()  # lines with more cells than the header, so perhaps shifted
    notices: tuple[str, ...] = ()  # what was left out or assumed, in sentences
    encoding: str = ""  # empty for a workbook
    sheet: str = ""
    sheets: tuple[str, ...] = ()  # or the layers of a GIS file
    is_layer: bool = False  # its `lines` then count the features
    shape_columns: tuple[int, int] | None = None  # the x and y that were made from a layer's shapes
    crs: str | None = None  # of those, if it is known
    # What it takes to write the file again.
    file: MeterList = field(default_factory=MeterList, repr=False)
    header_line: int = 0  # the last one, or 0 if there is no header
    positions: tuple[int, ...] = ()  # each column's place in the file, which may have empty ones too
    dialect: Dialect = field(default_factory=Dialect)

    @cached_property
    def samples(self) -> list[list[str]]:
        """Some of the filled cells of each column, also of one that few rows fill."""
        spread, samples = self.rows[:: len(self.rows) // SAMPLE_ROWS + 1], []
        for cell_of in map(itemgetter, range(len(self.headers))):
            cells = list(filterfalse(is_blank, map(cell_of, spread)))
            if len(cells) < _FEWEST_SAMPLES:
                filled = islice(filter(None, map(cell_of, self.rows)), SAMPLE_ROWS)
                cells = max(cells, list(filterfalse(is_blank, filled))[:_FEWEST_SAMPLES], key=len)
            samples.append(cells)
        return samples

    def column(self, name: str) -> int:
        """The index of the column with this header, or with this number, counted from 1."""
        wanted = name.strip().casefold()
        for index, header in enumerate(self.headers):
            if header.casefold() == wanted:
                return index
        if wanted.isdecimal() and 1 <= int(wanted) <= len(self.headers):
            return int(wanted) - 1
        message = tr("{path} has no column “{name}”. Choose one of: {headers}.")
        raise InputError(message.format(path=self.path, name=name, headers=", ".join(self.headers)))

    def cells(self, column: int | None) -> list[str]:
        """A column's cells; for None, empty ones."""
        return [""] * len(self.rows) if column is None else [row[column] for row in self.rows]


def table_of(path: Path, file: MeterList) -> Table:
    """The table in a file's data. `path` names it in errors."""
    if is_workbook(file.data):
        return _read_workbook(path, file)
    text, used = decode(file.data, file.encoding)
    records, dialect = _split(path, text, file.separator)
    table = _tabulate(path, records, file.header_line)
    notices = (*table.notices, *encoding_notices(text, used, guessed=not file.encoding))
    if dialect is None:
        return replace(
            table, encoding=used, notices=notices, file=MeterList(file.name, kind=ListKind.OTHER_WORKBOOK)
        )
    # In columns that are only lined up with spaces, an empty cell has no place to write to.
    is_writable = len(dialect.separator) < 2
    file = replace(file, kind=ListKind.TEXT, encoding=used) if is_writable else MeterList(file.name)
    return replace(table, encoding=used, notices=notices, file=file, dialect=dialect)


def _split(path: Path, text: str, separator: str | None) -> tuple[Iterable[Record], Dialect | None]:
    start = text[:100_000].lstrip()
    if text.count("\n") > 3 * MAX_METERS or max(map(text.count, ",;\t|~" + (separator or ""))) > MAX_CELLS:
        raise too_large(path)
    if start.startswith("<") and re.search("<tr[ >]", start, re.IGNORECASE):
        return split_html(text), None
    if start.startswith(("<?xml", "%PDF", "{")) or len(re.findall("[\0-\x08]", start)) > len(start) / 100:
        message = tr("{path} is not a table. Save the meter list as CSV or as an Excel workbook.")
        raise InputError(message.format(path=path))
    return split_text(text.replace("\0", "").split("\n"), separator)


def _read_workbook(path: Path, file: MeterList) -> Table:
    name = file.sheet
    try:
        sheet = read_sheet(file.data, name)
    except TooLargeError:
        raise too_large(path) from None
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in calamine's Rust is no Exception
        message = tr(
            "{path} is damaged, has a password, or is not a workbook. "
            "Open it in the spreadsheet program, and save it again as xlsx or CSV with no password."
        )
        raise InputError(message.format(path=path)) from error
    if name and name.casefold() != sheet.name.casefold():
        message = tr("{path} has no sheet “{name}”. Choose one of: {sheets}.")
        raise InputError(message.format(path=path, name=name, sheets=", ".join(sheet.all_names)))
    is_pasted_text = max(map(len, sheet.rows), default=0) == 1  # CSV, all in the first column
    records = (
        split_text(["".join(row) for row in sheet.rows])[0] if is_pasted_text else enumerate(sheet.rows, 1)
    )
    table = _tabulate(path, records, file.header_line)
    notices = table.notices
    if sheet.other_lists:
        message = tr("Only the sheet “{name}” was read. These may hold meters too: {sheets}.")
        notices += (message.format(name=sheet.name, sheets=", ".join(sheet.other_lists)),)
    if is_xlsx(file.data) and not is_pasted_text:
        file = replace(file, kind=ListKind.XLSX, sheet=sheet.name)
    else:
        file = MeterList(file.name, kind=ListKind.OTHER_WORKBOOK)
    return replace(table, sheet=sheet.name, sheets=sheet.all_names, notices=notices, file=file)


def _tabulate(path: Path, records: Iterable[Record], header_line: int | None) -> Table:
    filled = _filled(path, records)
    (last_header_line, header), body, notices = header_and_body(filled, header_line)
    if not body:
        raise no_rows(path)
    width = max(len(header), max(len(cells) for _, cells in body))
    if len(body) > MAX_METERS or width * len(body) > MAX_CELLS:
        raise too_large(path)
    for cells in (header, *(cells for _, cells in body)):
        cells.extend([""] * (width - len(cells)))
    used = [column for column in range(width) if header[column] or any(cells[column] for _, cells in body)]
    return Table(
        path,
        headers=distinct_headers([header[i] or tr("Column {number}").format(number=i + 1) for i in used]),
        rows=tuple(
            tuple(cells) if len(used) == width else tuple(cells[i] for i in used) for _, cells in body
        ),
        lines=tuple(line for line, _ in body),
        overlong=_overlong(header, body),
        notices=tuple(notices),
        header_line=last_header_line,
        positions=tuple(used),
    )


def _filled(path: Path, records: Iterable[Record]) -> list[Record]:
    filled: list[Record] = []
    cell_count = 0
    for line, padded in records:
        cells = [cell.strip(_PADDING) for cell in padded]
        while cells and not cells[-1]:
            cells.pop()
        if not _RULE.fullmatch("".join(cells)):
            filled.append((line, cells))
        cell_count += len(cells)
        if len(cells) > MAX_COLUMNS or cell_count > MAX_CELLS or len(filled) > 1.1 * MAX_METERS:
            raise too_large(path)
    return filled


def _overlong(header: list[str], body: list[Record]) -> frozenset[int]:
    last = max((i for i, name in enumerate(header) if name), default=len(header))
    lines = [line for line, cells in body if any(cells[last + 1 :])]
    return frozenset(lines)


def distinct_headers(headers: list[str]) -> tuple[str, ...]:
    named: dict[str, None] = {}
    for position, text in enumerate(headers, start=1):
        header = " ".join(text.split())
        while header in named:
            header += f" ({position})"
        named[header] = None
    return tuple(named)


def no_rows(path: Path) -> InputError:
    message = tr("{path} has no rows of meters. Check that it is the right file, with a row for each meter.")
    return InputError(message.format(path=path))


def too_large(path: Path) -> InputError:
    message = tr(
        "{path} is over the limit of {meters} rows, {columns} columns or {cells} cells. "
        "Delete what lies outside the list, or split it by district."
    )
    return InputError(message.format(path=path, meters=MAX_METERS, columns=MAX_COLUMNS, cells=MAX_CELLS))
