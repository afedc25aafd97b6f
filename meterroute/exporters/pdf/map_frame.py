"""The district's map in a box on a page."""

import math
from dataclasses import replace

import numpy as np
from matplotlib.figure import Figure
from reportlab.pdfgen.canvas import Canvas

from meterroute.drawing.district import draw_district
from meterroute.drawing.names import PlacedName
from meterroute.drawing.view import MapView
from meterroute.exporters.pdf.lettering import Style, printable
from meterroute.exporters.pdf.pages import Box
from meterroute.exporters.pdf.renderer import PageRenderer
from meterroute.model import District

_STRAIGHT_POINTS = 0.5  # a name that sags less than this is set in one piece
_FILL_TEXT, _STROKE_TEXT = "0 Tr", "1 Tr"  # PDF's ways to paint text


def draw_map(canvas: Canvas, box: Box, district: District, view: MapView) -> None:
    figure = Figure((box.width / 72, box.height / 72), dpi=72, frameon=False)
    axes = figure.add_axes((0, 0, 1, 1))
    drawn = draw_district(axes, district, replace(view, letter_names=False))
    canvas.saveState()
    canvas.translate(box.left, box.bottom)
    frame = canvas.beginPath()
    frame.rect(0, 0, box.width, box.height)
    canvas.clipPath(frame, stroke=0)
    figure.draw(PageRenderer(canvas, box.width, box.height))
    for name in drawn.names:
        _set_name(canvas, name)
    canvas.restoreState()
    canvas.setLineWidth(0.6)
    canvas.setStrokeGray(0)
    canvas.rect(*box)


def _set_name(canvas: Canvas, name: PlacedName) -> None:
    """As text, in the room that the map kept for it: outlines of letters would be most of the file."""
    text, spine = printable(name.text), name.spine
    travelled = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(spine, axis=0).T))])
    style = Style(name.size)
    sag = math.dist(spine[len(spine) // 2] + spine[(len(spine) - 1) // 2], spine[0] + spine[-1]) / 2
    pieces = [text] if sag < _STRAIGHT_POINTS else list(text)
    edges = np.cumsum([0.0, *map(style.width, pieces)])
    edges += (travelled[-1] - edges[-1]) / 2
    xs, ys = (np.interp(edges, travelled, axis) for axis in spine.T)
    angles = np.arctan2(np.diff(ys), np.diff(xs))
    drop = 0.365 * style.size
    cos, sin = np.cos(angles), np.sin(angles)
    turns = np.column_stack([cos, sin, -sin, cos]).round(2).tolist()
    places = np.column_stack([xs[:-1] + drop * sin, ys[:-1] - drop * cos]).round(1).tolist()
    letters = canvas.beginText()
    for piece, turn, place in zip(pieces, turns, places, strict=True):
        letters.setTextTransform(*turn, *place)
        style.write(letters, piece)
    canvas.setLineWidth(1.9)
    canvas.setLineJoin(1)
    canvas.setStrokeGray(1)
    canvas.setFillGray(0)
    for mode in (_STROKE_TEXT, _FILL_TEXT):  # a white halo, then the letters
        canvas.addLiteral(mode)
        canvas.drawText(letters)
