"""The signs that the maps and the lists share. None of them needs colour to be told from another.

A city's sheets hold tens of thousands, so each is written as PDF operators around the origin, and kept.
"""

import math
from collections.abc import Sequence
from functools import cache

from reportlab.pdfgen.canvas import Canvas

from meterroute.drawing.theme import channels
from meterroute.exporters.pdf.lettering import BOLD, Style
from meterroute.exporters.pdf.pages import Box
from meterroute.model import Point

_BADGE_HEIGHT = 13.0
_SHARPEST_DEGREES = 130  # beyond it, the arrow would lie on its own shaft
_DIGITS = Style(8, BOLD)


def badge_width(text: str) -> float:
    return max(_BADGE_HEIGHT, _DIGITS.width(text) + 5)


def draw_badge(canvas: Canvas, centre: Point, text: str, colour: str = "#000000", edge: float = 0.7) -> None:
    """The number of a step or of a route, as the map shows it."""
    _place(canvas, centre, _pill(round(badge_width(text), 1), colour, edge))
    _DIGITS.draw(canvas, centre[0], centre[1] - 2.9, text, 0.5)


def draw_drop_off(canvas: Canvas, centre: Point) -> None:
    triangle = _path([(-2.4, -3.2), (3.6, 0), (-2.4, 3.2)])
    _place(canvas, centre, f"0 G 1 J 13 w 0 0 m 0 0 l S 1 g {triangle} f")


def draw_pick_up(canvas: Canvas, centre: Point) -> None:
    _place(canvas, centre, "0 g -5.5 -5.5 11 11 re f 1 g -2.1 -2.1 4.2 4.2 re f")


def draw_break(canvas: Canvas, centre: Point) -> None:
    _place(canvas, centre, "0 g -4 -4.5 3 9 re 1 -4.5 3 9 re f")


def draw_tick_box(canvas: Canvas, box: Box) -> None:
    _place(canvas, box.centre, "0 G 0.6 w -4.5 -4.5 9 9 re S")


def draw_turn(canvas: Canvas, box: Box, degrees: float) -> None:
    """An arrow that comes from below and turns so."""
    _place(canvas, box.centre, _arrow(round(degrees)))


@cache
def _pill(width: float, colour: str, edge: float) -> str:
    """A wide line with round ends, and a narrower white one on it."""
    line = _path([(sign * (width - _BADGE_HEIGHT) / 2, 0) for sign in (-1, 1)])
    rgb = " ".join(f"{channel / 255:.3f}" for channel in channels(colour))
    return f"1 J {rgb} RG {_BADGE_HEIGHT + edge} w {line} S 1 G {_BADGE_HEIGHT - edge} w {line} S"


@cache
def _arrow(degrees: int) -> str:
    if abs(degrees) == 180:
        shaft, heading = [(3.5, -6.0), (3.5, 5), (-2.5, 5), (-2.5, -2)], math.pi
    else:
        heading = math.radians(max(-_SHARPEST_DEGREES, min(_SHARPEST_DEGREES, degrees)))
        corner = (-4.5 * math.sin(heading), 2 - 3 * math.cos(heading))
        tip = (corner[0] + 5 * math.sin(heading), corner[1] + 5 * math.cos(heading))
        shaft = [(corner[0], -6), corner, tip]
    east, north = 2.8 * math.sin(heading), 2.8 * math.cos(heading)
    x, y = shaft[-1][0] + 0.7 * east, shaft[-1][1] + 0.7 * north
    head = [(x + east, y + north), (x - east - north, y - north + east), (x - east + north, y - north - east)]
    return f"0 G 0 g 1.6 w 1 j {_path(shaft)} S {_path(head)} f"


def _path(points: Sequence[Point]) -> str:
    return " ".join(f"{x:.2f} {y:.2f} {'l' if at else 'm'}" for at, (x, y) in enumerate(points))


def _place(canvas: Canvas, centre: Point, operators: str) -> None:
    canvas.addLiteral(f"q 1 0 0 1 {centre[0]:.2f} {centre[1]:.2f} cm {operators} Q")
