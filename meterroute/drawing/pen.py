"""Draws one map on a surface, in typographic points from its lower left corner."""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from meterroute.drawing.lines import Floats, Lines, Mask, left_of
from meterroute.drawing.sizes import Sizes
from meterroute.drawing.surface import Halo, Label, Level, PlacedName, Stroke, Surface, Symbol
from meterroute.drawing.taken_space import TakenSpace
from meterroute.drawing.theme import Theme
from meterroute.drawing.view import Bounds

_FINEST_POINTS = 0.4
_REACH_POINTS = 20  # a line this far outside the map may still touch it, by its width or its symbols
_ARROWHEAD = np.array([(0.6, 0), (-0.46, 0.48), (-0.3, 0), (-0.46, -0.48), (0.6, 0)])
# The ring of a rounded box: for each of its points, which edges its corner has and the way out from it.
_CORNER_OF = np.repeat([(2, 3), (0, 3), (0, 1), (2, 1), (2, 3)], [7, 7, 7, 7, 1], axis=0)
_CORNER_ANGLES = np.append(np.arange(4)[:, None] + np.linspace(0, 1, 7), 0) * np.pi / 2
_OUTWARDS = np.column_stack([np.cos(_CORNER_ANGLES), np.sin(_CORNER_ANGLES)])

Look = Sequence[Stroke | Symbol]
"""How a kind of thing is drawn, from the bottom up."""


class Pen:
    """One map in the making: its scale, the room that text has taken, and what its legend must explain."""

    def __init__(
        self, surface: Surface, bounds: Bounds, theme: Theme, required: int, checkpoint: Callable[[], None]
    ) -> None:
        self._surface, self.theme, self.checkpoint = surface, theme, checkpoint
        self.width, self.height = surface.width, surface.height
        west, south, east, north = bounds
        self.metres_per_point = max((east - west) / self.width, (north - south) / self.height, 1e-3)
        half = np.array([self.width, self.height]) * self.metres_per_point / 2
        self._origin = np.array([west + east, south + north]) / 2 - half
        self.bounds = self._bounds(0)
        self.reach = self._bounds(_REACH_POINTS)
        self.sizes = Sizes(self.metres_per_point, required)
        self.space = TakenSpace(self.width, self.height)
        self.legend: dict[str, Look] = {}
        self.starts: list[Floats] = []  # where routes start, which the legend must not cover

    def place(self, metres: ArrayLike) -> Floats:
        return (np.asarray(metres, float) - self._origin) / self.metres_per_point

    def project(self, lines: Lines) -> Lines:
        """Lines in metres as lines on the map, without the detail that would not show."""
        return Lines(self.place(lines.points), lines.starts).thinned(_FINEST_POINTS) if len(lines) else lines

    def shows(self, points: Floats, margin: float = 0) -> Mask:
        xs, ys = points.T
        return (xs >= -margin) & (ys >= -margin) & (xs <= self.width + margin) & (ys <= self.height + margin)

    def stroke(self, lines: Lines, stroke: Stroke, level: Level) -> None:
        if len(lines):
            self._surface.stroke(lines, stroke, level)

    def fill(
        self, rings: Lines, colour: str, level: Level, edge: Stroke | None = None, outer: Mask | None = None
    ) -> None:
        """Rings that are not `outer` are holes in the outer ring before them."""
        if len(rings):
            self._surface.fill(rings, colour, level, edge, outer)

    def box(
        self, boxes: ArrayLike, colour: str, level: Level, edge: Stroke | None = None, radius: float = 0
    ) -> None:
        """One box or several, each as left, bottom, right and top."""
        inner = np.reshape(boxes, (-1, 4)) + np.array([radius, radius, -radius, -radius])
        rings = (inner[:, _CORNER_OF] + radius * _OUTWARDS).reshape(-1, 2)
        self.fill(Lines(rings, np.arange(len(inner) + 1) * len(_OUTWARDS)), colour, level, edge)

    def arrows(
        self, points: Floats, directions: Floats, size: float, colour: str, level: Level, edged: bool = True
    ) -> None:
        along, across = _ARROWHEAD.T[:, None, :, None] * size
        corners = points[:, None] + along * directions[:, None] + across * left_of(directions)[:, None]
        heads = Lines(corners.reshape(-1, 2), np.arange(len(points) + 1) * len(_ARROWHEAD))
        self.fill(heads, colour, level, Stroke(self.theme.paper, 0.07 * size) if edged else None)

    def symbols(self, points: Floats, symbol: Symbol, level: Level) -> None:
        if len(shown := points[self.shows(points, symbol.size)]):
            self._surface.symbols(shown, symbol, level)

    def draw(self, look: Look, lines: Lines, points: Floats, level: Level) -> None:
        """The strokes of a look along the lines, and its symbols on the points."""
        for part in look:
            if isinstance(part, Stroke):
                self.stroke(lines, part, level)
            else:
                self.symbols(points, part, level)

    def letter(self, texts: Sequence[Label | PlacedName], colour: str, level: Level, halo: float = 0) -> None:
        self._surface.letter(texts, colour, level, Halo(self.theme.paper, halo) if halo else None)

    def write(self, x: float, y: float, text: str, size: float, colour: str, bold: bool = False) -> None:
        """Level text for the furniture, from its left end on its baseline."""
        self._surface.write(x, y, text, size, colour, bold)

    def _bounds(self, margin_points: float) -> Bounds:
        corners = np.array([(0, 0), (self.width, self.height)]) + np.array([[-1], [1]]) * margin_points
        west, south, east, north = (self._origin + corners * self.metres_per_point).ravel().tolist()
        return (west, south, east, north)
