"""A map in a box on a page, as vectors and text, which print sharply and take little room."""

import math
from collections.abc import Sequence
from functools import cache
from operator import itemgetter

import numpy as np
from matplotlib.markers import MarkerStyle
from matplotlib.path import Path
from reportlab.pdfgen.canvas import Canvas

from meterroute.drawing.district import draw_on
from meterroute.drawing.lines import Floats, Lines, Mask, points_along, travelled_along, unit
from meterroute.drawing.surface import Halo, Label, Level, PlacedName, Stroke, Symbol
from meterroute.drawing.theme import channels
from meterroute.drawing.view import MapView
from meterroute.exporters.pdf.lettering import BOLD, REGULAR, Style, printable
from meterroute.exporters.pdf.pages import Box
from meterroute.model import District

_UNITS_A_POINT = 10  # whole numbers are the shortest to write, and a tenth of a point is finer than print
_IN_UNITS = f"{1 / _UNITS_A_POINT} 0 0 {1 / _UNITS_A_POINT} 0 0 cm"
_STRAIGHT_POINTS = 0.5  # a name that sags less than this is set in one piece
_MIDDLE_TO_BASELINE = 0.365  # of the font's size


def draw_map(canvas: Canvas, box: Box, district: District, view: MapView) -> None:
    surface = PageSurface(canvas, box.width, box.height)
    draw_on(surface, district, view)
    canvas.saveState()
    canvas.translate(box.left, box.bottom)
    frame = canvas.beginPath()
    frame.rect(0, 0, box.width, box.height)
    canvas.clipPath(frame, stroke=0)
    surface.finish()
    canvas.restoreState()
    canvas.setLineWidth(0.6)
    canvas.setStrokeGray(0)
    canvas.rect(*box)


class PageSurface:
    """Gathers PDF operators, and writes them to the canvas in the order of their levels."""

    def __init__(self, canvas: Canvas, width: float, height: float) -> None:
        self._canvas, self.width, self.height = canvas, width, height
        self._drawn: list[tuple[Level, float, str]] = []  # with its opacity

    def finish(self) -> None:
        for _, opacity, operators in sorted(self._drawn, key=itemgetter(0)):
            self._canvas.saveState()
            if opacity < 1:
                self._canvas.setFillAlpha(opacity)
                self._canvas.setStrokeAlpha(opacity)
            self._canvas.addLiteral(operators)
            self._canvas.restoreState()

    def stroke(self, lines: Lines, stroke: Stroke, level: Level) -> None:
        ends = f"{stroke.round_ends:d} J {1 if stroke.round_joins else 2} j"
        self._add(level, stroke.colour, f"{_IN_UNITS} {_pen(stroke)} {ends} {_path(lines)} S")

    def fill(self, rings: Lines, colour: str, level: Level, edge: Stroke | None, outer: Mask | None) -> None:
        paint = f"{_pen(edge)} 1 j {_path(rings)} B" if edge else f"{_path(rings)} f"
        self._add(level, colour, f"{_IN_UNITS} {_rgb(colour)} rg {paint}")

    def symbols(self, points: Floats, symbol: Symbol, level: Level) -> None:
        edge = 0 if symbol.edge == "none" else symbol.edge_width
        if symbol.shape == "o" and symbol.colour != "none":
            # A line of no length with round ends is a disc: a map may have hundreds of meters.
            dots = Lines(np.repeat(points, 2, axis=0), np.arange(len(points) + 1) * 2)
            discs = [(symbol.edge, symbol.size + edge)] * bool(edge) + [(symbol.colour, symbol.size - edge)]
            for colour, width in discs:
                self._add(level, colour, f"{_IN_UNITS} {_pen(Stroke(colour, width))} 1 J {_path(dots)} S")
            return
        outline = _marker(symbol.shape) * symbol.size
        rings = Lines((points[:, None] + outline).reshape(-1, 2), np.arange(len(points) + 1) * len(outline))
        if symbol.colour == "none":
            self.stroke(rings, Stroke(symbol.edge, edge), level)
        else:
            self.fill(rings, symbol.colour, level, Stroke(symbol.edge, edge) if edge else None, None)

    def letter(
        self, texts: Sequence[Label | PlacedName], colour: str, level: Level, halo: Halo | None
    ) -> None:
        letters = " ".join(
            self._label(each) if isinstance(each, Label) else self._name(each) for each in texts
        )
        if letters and halo:
            self._add(level, halo.colour, f"{_rgb(halo.colour)} RG {halo.width} w 1 j BT 1 Tr {letters}ET")
        if letters:
            self._add(level, colour, f"{_rgb(colour)} rg BT 0 Tr {letters}ET")

    def write(self, x: float, y: float, text: str, size: float, colour: str, bold: bool) -> None:
        letters = Style(size, BOLD if bold else REGULAR).operators(self._canvas, printable(text))
        self._add(Level.FURNITURE, colour, f"{_rgb(colour)} rg BT 1 0 0 1 {x:.1f} {y:.1f} Tm {letters}ET")

    def _add(self, level: Level, colour: str, operators: str) -> None:
        self._drawn.append((level, (*channels(colour), 255)[3] / 255, operators))

    def _label(self, label: Label) -> str:
        style, text = Style(label.size, BOLD if label.bold else REGULAR), printable(label.text)
        x, y = label.centre[0] - style.width(text) / 2, label.centre[1] - _MIDDLE_TO_BASELINE * label.size
        return f"1 0 0 1 {x:.1f} {y:.1f} Tm {style.operators(self._canvas, text)}"

    def _name(self, name: PlacedName) -> str:
        text, spine, style = printable(name.text), name.spine, Style(name.size)
        travelled = travelled_along(spine)
        sag = math.dist(spine[len(spine) // 2] + spine[(len(spine) - 1) // 2], spine[0] + spine[-1]) / 2
        pieces = [text] if sag < _STRAIGHT_POINTS else list(text)
        edges = np.cumsum([0.0, *map(style.width, pieces)])
        points = points_along(edges + (travelled[-1] - edges[-1]) / 2, travelled, spine)
        drop = _MIDDLE_TO_BASELINE * style.size
        return " ".join(
            f"{cos:.2f} {sin:.2f} {-sin:.2f} {cos:.2f} {x + drop * sin:.1f} {y - drop * cos:.1f} Tm "
            + style.operators(self._canvas, piece)
            for piece, (x, y), (cos, sin) in zip(
                pieces, points.tolist(), unit(points[1:] - points[:-1]).tolist(), strict=False
            )
        )


@cache
def _marker(shape: str) -> Floats:
    """The closed outline of a matplotlib marker, at a size of one."""
    marker = MarkerStyle(shape)
    path = marker.get_path().transformed(marker.get_transform())
    corners = np.asarray(path.vertices)[np.asarray(path.codes) != Path.CLOSEPOLY]
    return np.vstack([corners, corners[:1]])


@cache
def _rgb(colour: str) -> str:
    return " ".join(f"{channel / 255:.3f}" for channel in channels(colour)[:3])


def _pen(stroke: Stroke) -> str:
    width = stroke.width * _UNITS_A_POINT
    dashes = " ".join(f"{width * length:.1f}" for length in stroke.dashes or ())
    return f"{_rgb(stroke.colour)} RG {width:.1f} w [{dashes}] 0 d"


def _path(lines: Lines) -> str:
    """Formatted in one call, as a map has tens of thousands of vertices."""
    template = "".join(["%d %d m " + "%d %d l " * (count - 1) for count in lines.counts.tolist()])
    return template % tuple(np.rint(lines.points * _UNITS_A_POINT).astype(np.int64).ravel().tolist())
