"""Tables whose rows know their height before they are drawn.

The sheets choose what a detail map shows by the rows that fit below it, and a city has a hundred thousand
rows; ReportLab's flowing tables allow neither.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, TypeVar

from reportlab.pdfgen.canvas import Canvas

from meterroute.exporters.pdf.lettering import BOLD, Style, printable
from meterroute.exporters.pdf.pages import GAP, Box

HEADER_HEIGHT = 14.0

_HEADER = Style(7.5, BOLD)
_PADDING = 3.0
_NARROWEST = 0.75
_MOST_LINES = 12  # of one text, so that any row fits on a page

Text = tuple[str, Style]
Mark = Callable[[Canvas, Box], None]
Cell = Sequence[Text] | Mark  # lines of text, or something drawn


class Column(NamedTuple):
    title: str
    width: float = 0  # 0: an equal share of what the others leave
    align: float = 0  # 0 left, 1 right


class Row(NamedTuple):
    cells: Sequence[Cell]
    height: float
    ruled: bool  # a line above it; a row without one belongs to the row before


class Block(NamedTuple):
    """Rows that stay in one column."""

    rows: Sequence[Row]
    height: float


_Item = TypeVar("_Item", Row, Block)


class Grid:
    def __init__(self, columns: Sequence[Column], width: float) -> None:
        self.width = width
        fixed = [column.width and max(column.width, _HEADER.width(column.title) + 7) for column in columns]
        share = (width - sum(fixed)) / max(1, fixed.count(0))
        self._columns = [
            column._replace(width=own or share) for column, own in zip(columns, fixed, strict=True)
        ]

    def row(self, *cells: Cell, ruled: bool = True, least_height: float = 0) -> Row:
        """Wraps each text to its column. A last cell with columns to spare runs on across them."""
        wrapped: list[Cell] = []
        height = least_height
        for position, cell in enumerate(cells):
            if not callable(cell):
                spanned = self._columns[position : None if position == len(cells) - 1 else position + 1]
                room = sum(column.width for column in spanned) - 2 * _PADDING
                cell = [line for text, style in cell for line in _lines(text, style, room)]
                height = max(height, sum(style.leading for _, style in cell) + (1 + ruled) * _PADDING - 1)
            wrapped.append(cell)
        return Row(wrapped, height, ruled)

    def draw(self, canvas: Canvas, box: Box, rows: Sequence[Row]) -> None:
        top = box.top - HEADER_HEIGHT
        canvas.setFillGray(0.9)
        canvas.rect(box.left, top, box.width, HEADER_HEIGHT, stroke=0, fill=1)
        titles = Row([[(column.title, _HEADER)] for column in self._columns], HEADER_HEIGHT, ruled=True)
        self._draw_cells(canvas, box.left, box.top, titles)
        rules = []
        for row in rows:
            rules += [top] * row.ruled
            self._draw_cells(canvas, box.left, top, row)
            top -= row.height
        path = " ".join(f"{box.left:.1f} {y:.1f} m {box.right:.1f} {y:.1f} l" for y in [*rules, top])
        canvas.addLiteral(f"q 0.4 w 0.55 G {path} S Q")

    def draw_columns(self, canvas: Canvas, box: Box, columns: Sequence[Sequence[Row]]) -> None:
        """Several runs of rows side by side, from the box's left."""
        for position, rows in enumerate(filter(None, columns)):
            self.draw(
                canvas, box._replace(left=box.left + position * (self.width + GAP), width=self.width), rows
            )

    def _draw_cells(self, canvas: Canvas, left: float, top: float, row: Row) -> None:
        for column, cell in zip(self._columns, row.cells, strict=False):
            if callable(cell):
                cell(canvas, Box(left, top - row.height, column.width, row.height))
            elif cell:
                x = left + _PADDING + column.align * (column.width - 2 * _PADDING)
                y = top - (row.height - sum(style.leading for _, style in cell)) / 2 * row.ruled
                for text, style in cell:
                    y -= style.leading
                    style.draw(canvas, x, y + 0.27 * style.size, text, column.align)
            left += column.width


def _lines(text: str, style: Style, width: float) -> list[Text]:
    """A text that nearly fits is set narrower, which spares a line and, over a route, a sheet."""
    text = printable(text)
    needed = style.width(text)
    if needed <= width:
        return [(text, style)] if text else []
    if (stretch := style.stretch * width / needed) >= _NARROWEST:
        return [(text, style._replace(stretch=stretch))]
    return [(line, style) for line in style.wrapped(text, width, _MOST_LINES)]


def blocks_of(rows: Sequence[Row], most_height: float) -> list[Block]:
    """Each ruled row with those that belong to it, as far as they fit in this height."""
    blocks: list[Block] = []
    for row in rows:
        if blocks and not row.ruled and blocks[-1].height + row.height <= most_height:
            blocks[-1] = Block([*blocks[-1].rows, row], blocks[-1].height + row.height)
        else:
            blocks.append(Block([row], row.height))
    return blocks


def height_of(rows: Sequence[Row | Block]) -> float:
    """With the header."""
    return HEADER_HEIGHT + sum(row.height for row in rows)


def column_width(width: float, columns: int) -> float:
    return (width - GAP * (columns - 1)) / columns


def balanced(rows: Sequence[_Item], columns: int) -> list[Sequence[_Item]]:
    """The rows in at most this many runs, of which the tallest is as short as it can be."""
    if columns == 1 or not rows:
        return [rows]
    low, high = height_of(rows) / columns, height_of(rows) + 1e-6
    while high - low > 0.1:
        middle = (low + high) / 2
        low, high = (low, middle) if len(list(paginate(rows, middle, middle))) <= columns else (middle, high)
    return list(paginate(rows, high, high))


def paginate(rows: Sequence[_Item], first_height: float, height: float) -> Iterator[Sequence[_Item]]:
    """The rows of each page. The first page has its own height, and may get no row."""
    start, room = 0, first_height - HEADER_HEIGHT
    for position, row in enumerate(rows):
        if row.height > room:
            yield rows[start:position]
            start, room = position, height - HEADER_HEIGHT
        room -= row.height
    yield rows[start:]
