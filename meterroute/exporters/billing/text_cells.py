"""Puts codes into a row of text, with the quotes and the padding that their columns have."""

import re
from collections.abc import Callable, Mapping
from functools import cache
from itertools import pairwise

from meterroute.errors import InputError
from meterroute.exporters.billing.changes import Changes
from meterroute.importers.meters.files.delimited import unwrapped
from meterroute.importers.meters.table import Table
from meterroute.importers.text.values import as_code
from meterroute.language import tr

ADDED_WIDTH = 12  # in a file of fixed widths


class RowEditor:
    """`row_at` gives the row on a line: its text as it stands, and its cells as they were read."""

    def __init__(
        self, table: Table, changes: Changes, row_at: Callable[[int], tuple[str, list[str]]]
    ) -> None:
        self._table, self._changes, self._row_at, self._dialect = table, changes, row_at, table.dialect
        self._index_of = {line: index for index, line in enumerate(table.lines)}
        separator, quote = re.escape(table.dialect.separator or ","), table.dialect.quote
        quoted = rf" *{quote}(?:[^{quote}]|{quote}{quote})*{quote} *?(?={separator}|\Z)"
        self._cell = re.compile(rf"{separator}({quoted}|[^{separator}]*)")
        self._model = cache(self._find_model)
        if starts := table.dialect.starts:
            last = max(
                len(row_at(line)[0].expandtabs())
                for line in (table.header_line or table.lines[0], *table.lines)
            )
            self._spans = list(pairwise([*starts, max(last, starts[-1]) + 1]))

    def edited(self, line: int, codes: Mapping[int, str]) -> str:
        """The row with these codes, and with a cell for each added column."""
        table, cells = self._table, self._raw_cells(line)
        own, end = len(table.headers), table.positions[-1] + 1
        cells += [""] * (end - len(cells))
        for column, code in codes.items():
            if column < own:
                position = table.positions[column]
                old = as_code(table.rows[self._index_of[line]][column])
                cells[position] = self._like(*((cells[position], old) if old else self._model(column)), code)
        added = [codes.get(own + i, "") for i in range(len(self._changes.added))]
        if self._dialect.starts:
            row = self._lined_up(cells, added, len(self._row_at(line)[0]))
        else:
            always = all(cell.startswith(self._dialect.quote) for cell in cells[:end] if cell)
            cells[end:end] = [self._quoted(code, always) for code in added]
            row = self._dialect.separator.join(cells)
        return '"' + row.replace('"', '""') + '"' if self._dialect.is_wrapped else row

    def _raw_cells(self, line: int) -> list[str]:
        row, read = self._row_at(line)
        row = unwrapped(row) if self._dialect.is_wrapped else row
        if self._dialect.starts:
            return [row.expandtabs()[start:end] for start, end in self._spans]
        if self._dialect.quote not in row:
            return row.split(self._dialect.separator)
        cells = self._cell.findall(self._dialect.separator + row)
        # Stray quotes make a row mean different things to different readers, so it is written afresh.
        return cells if len(cells) == len(read) else [self._quoted(cell) for cell in read]

    def _find_model(self, column: int) -> tuple[str, str]:
        """A filled cell of the column as it stands in the file, and its code."""
        for line, row in zip(self._table.lines, self._table.rows, strict=True):
            if code := as_code(row[column]):
                return self._raw_cells(line)[self._table.positions[column]], code
        return "", ""

    def _like(self, cell: str, old: str, new: str) -> str:
        """The cell with the new code where it has the old one, and as wide as before if it is padded."""
        before, found, after = cell.partition(old) if old else ("", "", "")
        if (
            not found
            or self._dialect.quote in new
            or (self._needs_quotes(new) and self._dialect.quote not in before)
        ):
            return self._quoted(new)
        if before.startswith("  "):
            return (before.lstrip() + new + after).rjust(len(cell))
        return (before + new + after.rstrip()).ljust(len(cell) if after.endswith(" ") else 0)

    def _needs_quotes(self, text: str) -> bool:
        marks = (self._dialect.separator, self._dialect.quote, "\n")
        return not self._dialect.starts and any(mark in text for mark in marks)

    def _quoted(self, text: str, always: bool = False) -> str:
        quote = self._dialect.quote
        return quote + text.replace(quote, 2 * quote) + quote if always or self._needs_quotes(text) else text

    def _lined_up(self, cells: list[str], added: list[str], length: int) -> str:
        row = ""
        for cell, (start, end) in zip(cells, self._spans, strict=True):
            if len(cell.rstrip()) > end - start and start != self._spans[-1][0]:
                message = tr(
                    "The code {code} does not fit its column in {name}. Give another, or widen the column."
                )
                raise InputError(message.format(code=cell.strip(), name=self._table.path.name))
            row += cell.rstrip().ljust(end - start)
        return (row + " ".join(code.ljust(ADDED_WIDTH) for code in added)).rstrip().ljust(length)
