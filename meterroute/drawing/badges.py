"""Numbers on the map: of routes, of steps, and of a benchmark's nodes."""

from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np

from meterroute.drawing.arrays import arrays_of
from meterroute.drawing.layout import laid_out
from meterroute.drawing.lettering import width_of
from meterroute.drawing.lines import Floats, Lines
from meterroute.drawing.pen import Pen
from meterroute.drawing.surface import Label, Level, Stroke, Symbol
from meterroute.drawing.view import Bounds
from meterroute.model import Streets

_MOST_NODE_NUMBERS = 300
_ANGLES = np.radians([45, 225, 135, 315, 90, 270, 0, 180, 22, 202, 112, 292])
_RING = np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)])
_BESIDE = np.vstack([radius * _RING for radius in (12, 17, 23, 31, 42, 56)])
_AWAY = np.sign(_BESIDE.round(6))
_UPON = np.vstack([(0, 0), 6 * _RING[:8], 11 * _RING[:8]])


class Tag(NamedTuple):
    """An essential tag stands beside its point, on a leader, and is never left out for want of room."""

    point: Floats
    text: str
    colour: str
    essential: bool


def draw_tags(pen: Pen, tags: Sequence[Tag]) -> list[tuple[str, Bounds]]:
    """Returns the text and the box of each tag that was set."""
    points = np.reshape([tag.point for tag in tags], (-1, 2))
    tags = list(compress(tags, pen.shows(points)))
    size = 7.5 if len(tags) < 40 else 6.5
    pen.space.take_around(np.reshape([tag.point for tag in tags if tag.essential], (-1, 2)), 1)
    boxes: dict[Stroke, list[Bounds]] = {}
    placed, letters, leaders = [], [], []
    for tag in tags:
        half = np.array([max(0.74 * size, width_of(tag.text, True) * size / 2 + 2.4), 0.74 * size])
        pen.checkpoint()
        centre = _best_place(pen, tag, half)
        if centre is None and not tag.essential:
            continue
        centre = np.clip(tag.point, half, (pen.width, pen.height) - half) if centre is None else centre
        box = _box(centre, half)
        pen.space.take_box(box)
        boxes.setdefault(Stroke(tag.colour, 0.7 if tag.essential else 1.3), []).append(box)
        letters.append(Label(tag.text, centre, size, bold=True))
        if tag.essential:
            leaders.append([tuple(tag.point), tuple(centre)])
        placed.append((tag.text, box))
    for edge, alike in boxes.items():
        pen.box(alike, pen.theme.paper, Level.SYMBOLS, edge, radius=0.74 * size)
    lines = Lines.of(leaders)
    pen.stroke(lines, Stroke(pen.theme.ink, 0.6), Level.NAMES)
    pen.symbols(lines.points[::2], Symbol("o", 2.8, pen.theme.paper, pen.theme.ink, 0.6), Level.NAMES)
    pen.letter(letters, pen.theme.ink, Level.SYMBOLS)
    return placed


def draw_nodes(pen: Pen, streets: Streets) -> None:
    """A benchmark has no street names; its nodes' numbers are what its file and its directions speak of."""
    streets = laid_out(streets)
    nodes = np.array(list(streets.at_junction))
    points = pen.place([streets.junction_point(node) for node in streets.at_junction]).reshape(-1, 2)
    shown = pen.shows(points)
    if shown.sum() > _MOST_NODE_NUMBERS:
        return
    pen.symbols(points, Symbol("o", pen.sizes.route + 1, pen.theme.paper, pen.theme.name, 0.7), Level.MARKS)
    pen.space.avoid_lines(pen.project(arrays_of(streets).lines), 1)
    size, letters = (8.5 if shown.sum() < 60 else 7), []
    for node, point in zip(nodes[shown].tolist(), points[shown], strict=True):
        half = np.array([width_of(str(node)) / 2, 0.4]) * size
        rings = ([_box(centre, half) for centre in point + _RING[:8] * (half + gap)] for gap in (7, 13, 20))
        if free := next(filter(None, (list(filter(pen.space.has_box, ring)) for ring in rings)), None):
            box = min(free, key=pen.space.hidden_by_box)
            pen.space.take_box(box)
            letters.append(Label(str(node), box[:2] + half, size))
    pen.letter(letters, pen.theme.name, Level.NAMES, halo=1.8)


def _best_place(pen: Pen, tag: Tag, half: Floats) -> Floats | None:
    """The free place with the least sum of its distance and of what it hides."""
    offsets = _BESIDE + _AWAY * (half - half[1]) if tag.essential else _UPON
    centres = tag.point + offsets
    boxes = np.hstack([centres - half, centres + half]).tolist()
    best, least = None, np.inf
    for position, distance in enumerate(np.hypot(*offsets.T).tolist()):
        if distance < least and pen.space.has_box(boxes[position]):
            cost = distance + (0.5 * pen.space.hidden_by_box(boxes[position]) if tag.essential else 0)
            if cost < least:
                best, least = centres[position], cost
    return best


def _box(centre: Floats, half: Floats) -> Bounds:
    return (centre[0] - half[0], centre[1] - half[1], centre[0] + half[0], centre[1] + half[1])
