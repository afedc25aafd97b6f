"""A table as a CSV file that Excel opens correctly."""

import csv
import re
from pathlib import Path

from meterroute.exporters.tables import Cell, RowSet

_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_HARMLESS = re.compile(r"\s*[+-]?[\d.,]*\s*")


def write_csv(table: RowSet, path: Path, decimal_comma: bool = False) -> None:
    # Without the byte-order mark, Excel takes the file for the system's code page and garbles accents.
    with path.open("w", encoding="utf-8-sig", errors="replace", newline="") as file:
        writer = csv.writer(file, delimiter=";" if decimal_comma else ",")
        for row in (table.headers, *table.rows):
            writer.writerow([_text(cell, decimal_comma) for cell in row])


def _text(cell: Cell, decimal_comma: bool) -> str:
    if isinstance(cell, str):
        # An apostrophe keeps a spreadsheet from running the text. A signed number is left as it was typed.
        return f"'{cell}" if _FORMULA.match(cell) and not _HARMLESS.fullmatch(cell) else cell
    if isinstance(cell, float):
        return f"{cell:.15g}".replace(".", "," if decimal_comma else ".")
    return "" if cell is None else str(cell).lower()
