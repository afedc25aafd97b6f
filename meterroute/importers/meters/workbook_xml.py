"""What calamine does not tell of an xlsx or ods file: its size before it is loaded, and leading zeros."""

import html
import re
import zipfile
from collections import Counter
from collections.abc import Callable, Iterator

MAX_WORKBOOK_BYTES = 500_000_000  # unpacked
MAX_CELLS = 12_000_000

Padding = dict[tuple[int, int], int]
"""The number of digits shown in a cell, by its line (from 1) and its column (from 0)."""

_CELL = re.compile(rb"<(?:\w+:)?c (?:[^<>]*? )?r=[\"']([A-Z]{1,7})(\d{1,10})[\"']([^<>]*)(?<!/)>")
_ODS_TAG = re.compile(
    rb"<table:(table|table-row|(?:covered-)?table-cell)(\s[^<>]*|/)?>(?:\s*<text:p>(0\d+)<)?"
)
_ODS_REPEAT = re.compile(rb"-repeated\s*=\s*[\"'](\d{1,20})")
_ODS_CONTENT = "content.xml"


class TooLargeError(Exception):
    """The workbook is past one of the limits above."""


def check_size(archive: zipfile.ZipFile) -> None:
    """calamine makes room for a sheet's whole rectangle, and ends the process if there is none."""
    entries = archive.infolist()
    if sum(entry.file_size for entry in entries) > MAX_WORKBOOK_BYTES:
        raise TooLargeError
    for entry in entries:
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile(entry.filename)
        if entry.filename == _ODS_CONTENT:
            _check_ods_size(archive.read(entry))
            continue
        rows = columns = 0
        for cells in _cells_in(archive, entry.filename):
            rows = max(rows, max((int(cell[1]) for cell in cells), default=0))
            columns = max([columns, *map(_column_number, {cell[0] for cell in cells})])
            if rows * columns > MAX_CELLS:
                raise TooLargeError


def zero_padding(archive: zipfile.ZipFile, sheet: str) -> Padding:
    """Where a number is shown with leading zeros, as ids often are."""
    if _ODS_CONTENT not in archive.namelist():
        return _xlsx_padding(archive, sheet)
    content = archive.read(_ODS_CONTENT)
    if not re.search(rb'office:value="[^<>]*>\s*<text:p>0\d', content):
        return {}
    cells = _ods_cells(content)
    return {(line, column - 1): digits for name, line, column, digits in cells if digits and name == sheet}


def _check_ods_size(content: bytes) -> None:
    """All the sheets of an ods file are loaded at once."""
    widths: Counter[str] = Counter()
    areas: Counter[str] = Counter()
    total = 0
    for sheet, line, column, _ in _ods_cells(content):
        widths[sheet] = max(widths[sheet], column)
        total += line * widths[sheet] - areas[sheet]
        areas[sheet] = line * widths[sheet]
        if total > MAX_CELLS:
            raise TooLargeError


def _ods_cells(content: bytes) -> Iterator[tuple[str, int, int, int]]:
    """The sheet, last line and last column (from 1) of each run of filled cells, and its padded digits."""
    sheet, line, column = "", 0, 0
    for found in _ODS_TAG.finditer(content):
        tag, attributes, padded = found.groups(b"")
        count = int(repeat[1]) if (repeat := _ODS_REPEAT.search(attributes)) else 1
        if tag == b"table":
            tables = _elements(found[0].decode("utf-8", errors="replace"), "table")
            sheet, line = tables[0].get("name", "") if tables else "", 0
        elif tag == b"table-row":
            line, column = line + count, 0
        else:
            column += count
            if b"value" in attributes or b"formula" in attributes:
                yield sheet, line, column, len(padded)


def _cells_in(archive: zipfile.ZipFile, name: str) -> Iterator[list[tuple[bytes, bytes, bytes]]]:
    """The column letters, row and other attributes of an xlsx sheet's filled cells, in batches."""
    with archive.open(name) as part:
        overlap = b""
        while chunk := part.read(1 << 22):
            yield _CELL.findall(overlap + chunk)
            overlap = chunk[-500:]


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))


def _xlsx_padding(archive: zipfile.ZipFile, sheet: str) -> Padding:
    """The digits shown in each xlsx cell with a format like 00000000."""

    def read(name: str) -> str:
        return archive.read(name).decode("utf-8", errors="replace") if name in archive.namelist() else ""

    styles = read("xl/styles.xml")
    widths = {
        form.get("numFmtId"): len(form["formatCode"])
        for form in _elements(styles, "numFmt")
        if re.fullmatch("0{2,40}", form.get("formatCode", ""))
    }
    cell_styles = _elements(styles.partition("cellXfs")[2].partition("cellXfs")[0], "xf")
    padded = {
        i: widths[key] for i, style in enumerate(cell_styles) if (key := style.get("numFmtId")) in widths
    }
    if not padded:
        return {}
    digits = {}
    for cells in _cells_in(archive, _sheet_part(read, sheet)):
        for letters, row, attributes in cells:
            if (style := re.search(rb'\bs="(\d{1,9})"', attributes)) and int(style[1]) in padded:
                digits[int(row), _column_number(letters) - 1] = padded[int(style[1])]
    return digits


def _sheet_part(read: Callable[[str], str], sheet: str) -> str:
    link = {each["name"]: each["id"] for each in _elements(read("xl/workbook.xml"), "sheet")}[sheet]
    links = _elements(read("xl/_rels/workbook.xml.rels"), "Relationship")
    target = {each["Id"]: each["Target"] for each in links}[link]
    return target[1:] if target.startswith("/") else f"xl/{target}"


def _elements(xml: str, tag: str) -> list[dict[str, str]]:
    """The attributes of each element with this tag. No XML parser, so no entity is ever expanded."""
    return [
        {name: html.unescape(value) for name, value in re.findall(r'(\w+)="([^"]*)"', attributes)}
        for attributes in re.findall(rf"<(?:\w+:)?{tag}\s([^<>]*)>", xml)
    ]
