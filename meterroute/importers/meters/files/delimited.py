"""Rows of text with any separator, and the HTML tables that billing systems pass off as .xls."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from html.parser import HTMLParser
from itertools import pairwise
from typing import NamedTuple

from meterroute.importers.meters.headers import header_score, meanings

Record = tuple[int, list[str]]
"""A row's first line in the file, from 1, and its cells."""

_ALIGNED = "  "  # columns that are lined up with spaces
_SEPARATORS = ("\t", ";", "|", ",", "~", _ALIGNED, " ")
UNDERLINES = re.compile(r" *-{2,}(?: +-+)+ *")  # a database's report has one under each header
_ROW_COUNT = re.compile(r"\(?\d+ (?:rows?|row\(s\)|linhas|filas|Zeilen)\b\D*")
_SAMPLE_LINES = 100
_MOST_LINES_IN_A_CELL = 50


class Dialect(NamedTuple):
    separator: str = ""  # empty for columns of fixed width
    quote: str = '"'
    starts: tuple[int, ...] = ()  # of the columns of fixed width
    is_wrapped: bool = False  # a spreadsheet that took each line for one cell has put quotes around it


def unwrapped(line: str) -> str:
    return line[1:-1].replace('""', '"') if line.startswith('"') else line


def split_text(lines: list[str], separator: str | None = None) -> tuple[Iterator[Record], Dialect]:
    if hint := re.fullmatch(r'"?sep=(.)"?[,;\t ]*', lines[0], re.IGNORECASE):  # Excel's own
        separator, lines = separator or hint[1], ["", *lines[1:]]
    sample = _sample(lines)
    is_wrapped = sum(bool(re.fullmatch(r'"(?:[^"]|"")*"', line)) for line in sample) > 0.8 * len(sample)
    if is_wrapped:
        lines = list(map(unwrapped, lines))
        sample = _sample(lines)
    rule = next(filter(UNDERLINES.fullmatch, sample[:10]), None)
    if rule and not separator:
        starts = (0, *[found.start() for found in re.finditer("-+", rule)][1:])
        return _fixed_width(lines, starts), Dialect(starts=starts, is_wrapped=is_wrapped)
    if sample and sample[0].isalpha() and "address" in meanings(sample[0]):
        separator = separator or "\t"  # a list of nothing but addresses, which have commas of their own
    quote = "'" if sum(line[0] == "'" and line.count("'") > 3 for line in sample) > len(sample) / 2 else '"'
    separator = separator or max(_SEPARATORS, key=lambda each: _fit(sample, each, quote))
    records = _records(lines, separator, quote, _usual_width(_cells(sample, separator, quote))[0])
    return records, Dialect(separator, quote, is_wrapped=is_wrapped)


def _fixed_width(lines: Sequence[str], starts: Sequence[int]) -> Iterator[Record]:
    spans = list(pairwise([*starts, None]))
    for number, line in enumerate(lines, 1):
        if not _ROW_COUNT.fullmatch(line):
            yield number, [line.expandtabs()[start:end] for start, end in spans]


def _sample(lines: Sequence[str]) -> list[str]:
    return [line[:5000] for line in lines[: 10 * _SAMPLE_LINES] if line.strip()][:_SAMPLE_LINES]


def _cells(lines: list[str], separator: str, quote: str) -> list[list[str]]:
    return [cells for _, cells in _records(lines, separator, quote, 2)]


def _usual_width(rows: list[list[str]]) -> tuple[int, int]:
    """The commonest number of cells above one, and how many rows have it."""
    widths = Counter(len(cells) for cells in rows if len(cells) > 1)
    return widths.most_common(1)[0] if widths else (1, 0)


def _fit(sample: list[str], separator: str, quote: str) -> tuple[int, int]:
    """The header decides, because decimal commas split a row as evenly as its real separator does."""
    rows = _cells(sample, separator, quote)
    width, count = _usual_width(rows)
    if separator == " ":  # only as a last resort: most headers and addresses have spaces in them
        return (header_score(rows[0]) if count == len(rows) and width > 2 else -1), 0
    return max(map(header_score, rows[:30]), default=0), count


def _records(lines: Sequence[str], separator: str, quote: str, width: int) -> Iterator[Record]:
    position = 0
    while position < len(lines):
        line, used = lines[position], 1
        if separator == _ALIGNED:
            cells = re.split(r" {2,}", line.strip())
        elif quote in line and separator != quote:
            following = lines[position : position + _MOST_LINES_IN_A_CELL]
            cells, used = _quoted_record(following, separator, quote, width)
        else:
            cells = line.split(separator)
        yield position + 1, cells
        position += used


def _quoted_record(lines: Sequence[str], separator: str, quote: str, width: int) -> tuple[list[str], int]:
    """The cells of the record that starts here, and the number of its lines.

    A cell may hold line breaks, but a stray quote must not swallow the rows that follow it.
    """
    padded = re.compile(rf"(?<={quote}) +(?={re.escape(separator)}|$)")
    ended = ((line if separator == " " else padded.sub("", line)) + "\n" for line in lines)
    reader = csv.reader(ended, delimiter=separator, quotechar=quote, skipinitialspace=True, strict=True)
    try:
        cells, used = next(reader), reader.line_num
        whole_rows = sum(line.count(separator) >= width - 1 for line in lines[:used] if line)
        if used == 1 or whole_rows < sum(map(bool, lines[:used])) or (width < 3 and len(cells) == width):
            return cells, used
    except csv.Error:
        pass
    cell = rf" *{quote}(.*?){quote}(?={re.escape(separator)}|$)|([^{re.escape(separator)}]*)"
    found = re.findall(rf"(?:^|{re.escape(separator)})(?:{cell})", lines[0]) if len(lines[0]) < 5000 else []
    return [quoted or bare for quoted, bare in found] or lines[0].split(separator), 1


class _HtmlRows(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self._in_cell = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "tr":
            self.rows.append([])
            self._in_cell = False
        elif tag in ("td", "th") and self.rows:
            self.rows[-1].append("")
            self._in_cell = True
        elif tag == "br":
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "tr", "table"):
            self._in_cell = False

    def handle_data(self, data: str) -> None:
        if self._in_cell:
            self.rows[-1][-1] += data


def split_html(text: str) -> Iterator[Record]:
    parser = _HtmlRows()
    parser.feed(text.replace("<![", "<!--[").replace("]>", "]-->"))  # Excel's conditional comments
    return enumerate(parser.rows, start=1)
