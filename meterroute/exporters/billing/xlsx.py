"""Rewrites the codes in an Excel workbook, which keeps its sheets and its formatting."""

import io
import warnings
from copy import copy
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.utils import get_column_letter

from meterroute.errors import InputError
from meterroute.exporters.billing.changes import Changes, loaded_table
from meterroute.importers.meters.table import Table
from meterroute.language import tr
from meterroute.model import District

_EXACT_DIGITS = 15  # of a number in Excel


def write(district: District, changes: Changes, path: Path) -> None:
    table = loaded_table(district)
    book = _opened(table, keep_vba=table.path.suffix.lower() == ".xlsm", rich_text=True)
    sheet = book[table.sheet]
    _replace_formulas(sheet, table)
    # Columns are counted from 1 here.
    columns = [position + 1 for position in table.positions]
    for header in changes.added:
        columns.append(columns[-1] + 1)
        if table.header_line:
            cell = sheet.cell(table.header_line, columns[-1], header)
            _copy_look(sheet.cell(table.header_line, columns[-2]), cell)
    models = {
        column: sheet.cell(line, columns[column])
        for column in district.meter_list.code_columns
        if column is not None
        for line in [line for line, row in zip(table.lines, table.rows, strict=True) if row[column]][:1]
    }
    numeric = {column for column, model in models.items() if isinstance(model.value, int | float)}
    for line, codes in changes.cells.items():
        for column, code in codes.items():
            cell = sheet.cell(line, columns[column])
            if cell.value is None and column in models:
                _copy_look(models[column], cell)
            _put(cell, code, column in numeric if cell.value is None else not isinstance(cell.value, str))
    if changes.changed_only:
        _keep_only(sheet, table.header_line, sorted(changes.cells))
    with path.open("wb") as file:
        book.save(file)


def _opened(table: Table, **options: bool) -> Any:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of the parts that it does not read
            return openpyxl.load_workbook(io.BytesIO(table.file.data), **options)
    except Exception as error:
        message = tr("{name} cannot be rewritten. Save it again in Excel as xlsx, and load that file.")
        raise InputError(message.format(name=table.path.name)) from error


def _replace_formulas(sheet: Any, table: Table) -> None:
    """A meter's cells become their results: openpyxl saves a formula without one, and billing needs it."""
    rows = sheet.iter_rows(table.lines[0], table.lines[-1], 1, table.positions[-1] + 1)
    if formulas := [cell for row in rows for cell in row if cell.data_type == "f"]:
        results = _opened(table, data_only=True)[table.sheet]
        for cell in formulas:
            result = results[cell.coordinate]
            cell.value, cell.data_type = result.value, result.data_type


def _copy_look(source: Any, target: Any) -> None:
    for part in ("font", "fill", "border", "alignment", "number_format"):
        setattr(target, part, copy(getattr(source, part)))


def _put(cell: Any, code: str, as_number: bool) -> None:
    """A number only if the cell's format then shows the code, with its zeros."""
    digits = len(cell.number_format) if set(cell.number_format) == {"0"} else 0
    if as_number and code.isdecimal() and len(code) <= _EXACT_DIGITS and f"{int(code):0{digits}d}" == code:
        cell.value = int(code)
    else:
        cell.value, cell.data_type = code, "s"


def _keep_only(sheet: Any, header_line: int, lines: list[int]) -> None:
    last_line, last_column = sheet.max_row, get_column_letter(sheet.max_column)
    for merged in [merged for merged in sheet.merged_cells.ranges if merged.max_row > header_line]:
        sheet.unmerge_cells(merged.coord)
    for target, line in enumerate(lines, header_line + 1):
        sheet.move_range(f"A{line}:{last_column}{line}", rows=target - line)
    sheet.delete_rows(header_line + len(lines) + 1, last_line)
    for line, dimensions in sheet.row_dimensions.items():
        if line > header_line:  # a filter hid the row that was here before
            dimensions.hidden = False
