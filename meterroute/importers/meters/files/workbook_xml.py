"""What no workbook library tells: the size of an xlsx or ods file before it is loaded, and an ods's zeros."""

import re
import zipfile
from xml.parsers import expat

MAX_WORKBOOK_BYTES = 500_000_000  # unpacked
MAX_CELLS = 12_000_000
ODS_CONTENT = "content.xml"

Padding = dict[tuple[int, int], int]
"""The number of digits shown in a cell, by its line (from 1) and its column (from 0)."""

# A search of the bytes refuses a sheet that is too large several times sooner than a parser would.
_FILLED_CELL = re.compile(rb"<(?:\w+:)?c (?:[^<>]*? )?r=[\"']([A-Z]{1,7})(\d{1,10})[\"'][^<>]*(?<!/)>")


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
        rows = columns = 0
        with archive.open(entry) as part:
            overlap = b""
            while chunk := part.read(1 << 22):
                cells, overlap = _FILLED_CELL.findall(overlap + chunk), chunk[-500:]
                rows = max([rows, *(int(row) for _, row in cells)])
                columns = max([columns, *map(_column_number, {letters for letters, _ in cells})])
                if rows * columns > MAX_CELLS:
                    raise TooLargeError


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))


class OdsScan:
    """Finds each sheet's `padding`, and refuses sheets that are too large together, as all load at once."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.padding: dict[str, Padding] = {}
        self._sheet, self._is_number = "", False
        self._line = self._column = self._width = self._cells = self._earlier_cells = 0
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.CharacterDataHandler = self._start, self._text
        with archive.open(ODS_CONTENT) as content:
            parser.ParseFile(content)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "table:table":
            self._earlier_cells = self._cells
            self._sheet, self._line, self._width = attributes.get("table:name", ""), 0, 0
        elif tag == "table:table-row":
            self._line += abs(int(attributes.get("table:number-rows-repeated", 1)))
            self._column = 0
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            self._column += abs(int(attributes.get("table:number-columns-repeated", 1)))
            self._is_number = "office:value" in attributes
            if any("value" in name or "formula" in name for name in attributes):
                self._width = max(self._width, self._column)
                self._cells = self._earlier_cells + self._line * self._width
                if self._cells > MAX_CELLS:
                    raise TooLargeError

    def _text(self, text: str) -> None:
        if self._is_number and text.startswith("0") and text.isdecimal():
            self.padding.setdefault(self._sheet, {})[self._line, self._column - 1] = len(text)
