"""The cells of an Excel or OpenDocument workbook, as the text that the planner sees."""

import datetime
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from meterroute.importers.meters.files.excel_2003 import is_excel_2003, sheets_of
from meterroute.importers.meters.files.workbook_xml import (
    MAX_CELLS,
    ODS_CONTENT,
    OdsScan,
    Padding,
    TooLargeError,
    check_size,
)
from meterroute.importers.meters.headers import header_score

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_TOP_ROWS = 30
_XLSX_STYLES = "xl/styles.xml"


class Sheet(NamedTuple):
    name: str
    rows: list[list[str]]  # from line 1
    all_names: tuple[str, ...]
    other_lists: tuple[str, ...]  # sheets that look as much like a meter list as this one


class _Book(NamedTuple):
    is_visible: dict[str, bool]  # by the name of the sheet
    rows: Callable[[str, int | None], list[list[str]]]  # the first so many of a sheet, or all


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLD_EXCEL)) or is_excel_2003(data)


def is_xlsx(data: bytes) -> bool:
    return data.startswith(_ZIP) and "xl/workbook.xml" in zipfile.ZipFile(io.BytesIO(data)).namelist()


def read_sheet(data: bytes, name: str | None) -> Sheet:
    """The named sheet, or else the one that looks most like a meter list, a visible one if there is any."""
    book = _book(data)
    names = tuple(book.is_visible)
    named = [each for each in names if name and each.casefold() == name.casefold()]
    scores = {}
    for each in named or [each for each in names if book.is_visible[each]] or names:
        top = [row for row in book.rows(each, _TOP_ROWS) if any(row)]
        scores[each] = (max(map(header_score, top), default=0), len(top) > 1)
    best = max(scores, key=scores.__getitem__)
    others = tuple(each for each in scores if each != best and scores[each] == scores[best])
    return Sheet(best, book.rows(best, None), names, others)


def _book(data: bytes) -> _Book:
    if data.startswith(_ZIP):
        return _zipped_book(data)
    if data.startswith(_OLD_EXCEL):
        return _old_book(data)
    sheets = sheets_of(data)
    return _Book(dict.fromkeys(sheets, True), lambda name, count: sheets[name][:count])


def _zipped_book(data: bytes) -> _Book:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    archive = zipfile.ZipFile(io.BytesIO(data))
    check_size(archive)
    ods = OdsScan(archive) if ODS_CONTENT in archive.namelist() else None
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    load = lru_cache(maxsize=1)(book.get_sheet_by_name)

    def rows(name: str, count: int | None) -> list[list[str]]:
        last_row, last_column = load(name).end or (0, 0)
        if last_row * (last_column + 1) > MAX_CELLS:
            raise TooLargeError
        digits = ods.padding.get(name, {}) if ods else {}
        if not count and _XLSX_STYLES in archive.namelist() and b'Code="00' in archive.read(_XLSX_STYLES):
            digits = _xlsx_padding(data, name, last_row + 1, last_column + 1)
        return [
            [_text(value, digits.get((line, column), 0)) for column, value in enumerate(row)]
            for line, row in enumerate(
                load(name).to_python(skip_empty_area=bool(count), nrows=count), start=1
            )
        ]

    sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    return _Book({sheet.name: sheet.visible == SheetVisibleEnum.Visible for sheet in sheets}, rows)


def _xlsx_padding(data: bytes, name: str, rows: int, columns: int) -> Padding:
    """Through openpyxl, which gives each cell's format, but is too slow to read every workbook."""
    import openpyxl

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of the parts that it does not read
        sheet = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)[name]
        return {
            (cell.row, cell.column - 1): digits
            for row in sheet.iter_rows(max_row=rows, max_col=columns)
            for cell in row
            if isinstance(cell.value, int | float) and (digits := _padded_digits(cell.number_format))
        }


def _padded_digits(number_format: str | None) -> int:
    """The length of a format such as 00000000, which shows an id's leading zeros; else 0."""
    return len(number_format) if number_format and re.fullmatch("0{2,40}", number_format) else 0


def _old_book(data: bytes) -> _Book:
    """Through xlrd, which unlike calamine gives each cell's format, and so an id's leading zeros."""
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, logfile=io.StringIO(), formatting_info=True, ragged_rows=True
    )
    zeros = {key: _padded_digits(form.format_str) for key, form in book.format_map.items()}

    def text(cell: Any) -> str:
        if cell.ctype == xlrd.XL_CELL_DATE:
            is_time = 0 <= cell.value < 1
            return _text(
                datetime.timedelta(cell.value)
                if is_time
                else xlrd.xldate_as_datetime(cell.value, book.datemode)
            )
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return ""
        value = bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value
        return _text(value, zeros.get(book.xf_list[cell.xf_index].format_key, 0))

    def rows(name: str, count: int | None) -> list[list[str]]:
        sheet = book.sheet_by_name(name)
        return [[text(cell) for cell in sheet.row(index)] for index in range(sheet.nrows)[:count]]

    return _Book({sheet.name: not sheet.visibility for sheet in book.sheets()}, rows)


def _text(value: Any, digits: int = 0) -> str:
    if isinstance(value, str):
        return unicodedata.normalize("NFC", value)
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return f"{int(value):0{digits}d}" if float(value).is_integer() else f"{value:.15g}"
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02d}:{seconds:02d}"
    return str(value).removesuffix(" 00:00:00") if isinstance(value, datetime.datetime) else str(value)
