"""What stands on the map without being part of it: the scale bar, the credit, the legend and a notice."""

import math
from typing import NamedTuple

import numpy as np

from meterroute.drawing.lettering import CAPITAL_HEIGHT, width_of
from meterroute.drawing.lines import Floats, Lines
from meterroute.drawing.pen import Level, Look, Pen, Stroke
from meterroute.drawing.theme import mixed
from meterroute.drawing.view import Bounds
from meterroute.planning.itinerary.wording import METRES_PER_FOOT, METRES_PER_MILE

_HINTING = 1.05  # text fitted to a screen's pixels can be this much wider than its outlines
_INSET = 6.0
_TEXT_SIZE = 7.5
_ROW_HEIGHT = 12.5
_SAMPLE_WIDTH = 16.0
_LONGEST_LABEL = 32
_COLUMN_COUNTS = (1, 2, 4, 8)  # the legend's shapes, in the order in which they are tried
_CLEAR_OF_A_START = 9.0
_EDGE_STEP = 12.0


class ScaleBar(NamedTuple):
    metres: float
    label: str


def scale_bar(most_metres: float, miles: bool) -> ScaleBar:
    """The longest round distance that fits."""
    units = [(METRES_PER_MILE, "mi"), (METRES_PER_FOOT, "ft")] if miles else [(1000.0, "km"), (1.0, "m")]
    metres, symbol = units[0] if most_metres >= units[0][0] else units[1]
    power = 10 ** math.floor(math.log10(most_metres / metres))
    count = max((step * power for step in (2, 5) if step * power * metres <= most_metres), default=power)
    return ScaleBar(count * metres, f"{count:g} {symbol}")


def draw_scale_bar(pen: Pen, miles: bool) -> None:
    bar = scale_bar(min(100.0, pen.width / 4) * pen.metres_per_point, miles)
    left, y = _INSET + 5, _INSET + 4.5
    right = left + bar.metres / pen.metres_per_point
    _panel(pen, (_INSET, _INSET, right + 10 + width_of(bar.label) * _TEXT_SIZE, _INSET + 14))
    bracket = Lines.of([[(left, y + 5), (left, y), (right, y), (right, y + 5)]])
    pen.stroke(bracket, Stroke(pen.theme.ink, 1), Level.FURNITURE)
    pen.write(right + 5, y, bar.label, _TEXT_SIZE, pen.theme.ink)


def draw_credit(pen: Pen, credit: str) -> None:
    size = 6.5
    box = (pen.width - width_of(credit) * size * _HINTING - 8, 0, pen.width, 11.5)
    pen.box(box, pen.theme.paper + "d9", Level.FURNITURE)
    pen.space.take_box(box)
    pen.write(box[0] + 3.5, 3.5, credit, size, pen.theme.name)


def draw_notice(pen: Pen, text: str) -> None:
    size = 8.5
    _panel(
        pen,
        (
            _INSET,
            pen.height - _INSET - 19,
            _INSET + width_of(text, True) * size * _HINTING + 14,
            pen.height - _INSET,
        ),
    )
    pen.write(_INSET + 7, pen.height - _INSET - 12.5, text, size, pen.theme.closed, bold=True)


def draw_legend(pen: Pen, busy: Floats) -> list[str]:
    """Where it covers no route's start, and few of the `busy` points. Returns the labels that had room."""
    labels = list(pen.legend)
    while labels:
        if any(_try_legend(pen, labels, math.ceil(len(labels) / count), busy) for count in _COLUMN_COUNTS):
            break
        labels = labels[: len(labels) * 2 // 3]
    return labels


def _try_legend(pen: Pen, labels: list[str], rows: int, busy: Floats) -> bool:
    """Draws it in columns of so many rows, if there is a place for that shape."""
    texts = [each if len(each) <= _LONGEST_LABEL else each[: _LONGEST_LABEL - 1] + "…" for each in labels]
    columns = [texts[first : first + rows] for first in range(0, len(texts), rows)]
    widths = [max(map(width_of, each)) * _TEXT_SIZE * _HINTING + _SAMPLE_WIDTH + 19 for each in columns]
    too_large = rows * _ROW_HEIGHT > pen.height - 60 or (len(columns) > 1 and sum(widths) > pen.width - 60)
    if too_large or not (box := _legend_box(pen, sum(widths), rows * _ROW_HEIGHT + 8, busy)):
        return False
    _panel(pen, box)
    for position, (label, text) in enumerate(zip(labels, texts, strict=True)):
        column, row = divmod(position, rows)
        x, y = box[0] + 7 + sum(widths[:column]), box[3] - 4 - (row + 0.5) * _ROW_HEIGHT
        _draw_entry(pen, x, y, pen.legend[label], text)
    return True


def _draw_entry(pen: Pen, x: float, y: float, look: Look, text: str) -> None:
    sample = Lines.of([[(x + 1, y), (x + _SAMPLE_WIDTH - 1, y)]])
    pen.draw(look, sample, np.array([(x + _SAMPLE_WIDTH / 2, y)]), Level.FURNITURE)
    pen.write(x + _SAMPLE_WIDTH + 6, y - CAPITAL_HEIGHT * _TEXT_SIZE / 2, text, _TEXT_SIZE, pen.theme.ink)


def _legend_box(pen: Pen, width: float, height: float, busy: Floats) -> Bounds | None:
    """In a corner or, if each has a start, along an edge. None if those places all have one too."""
    right, top, bottom = pen.width - _INSET - width, pen.height - _INSET - height, _INSET + 19
    corners = [(right, top), (right, 16), (_INSET, bottom), (_INSET, top)]
    edges = [(x, y) for x in (right, _INSET) for y in np.arange(top, bottom, -_EDGE_STEP)]
    edges += [(x, y) for y in (top, bottom) for x in np.arange(right, _INSET, -_EDGE_STEP)]
    starts = np.vstack([np.empty((0, 2)), *pen.starts])
    for places in (corners, edges):
        boxes = [(x, y, x + width, y + height) for x, y in places]
        if free := [box for box in boxes if not _count_within(starts, box, _CLEAR_OF_A_START)]:
            return min(free, key=lambda box: _count_within(busy, box))
    return None


def _count_within(points: Floats, box: Bounds, margin: float = 0) -> int:
    return int(((points + margin >= box[:2]) & (points - margin <= box[2:])).all(axis=1).sum())


def _panel(pen: Pen, box: Bounds) -> None:
    edge = Stroke(mixed(pen.theme.ink, pen.theme.paper, 0.8), 0.6)
    pen.box(box, pen.theme.paper + "f7", Level.FURNITURE, edge, radius=3)
    pen.space.take_box(box)
