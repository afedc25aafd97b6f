"""Draws on matplotlib Axes in typographic points, from their lower left corner."""

from collections.abc import Callable, Iterator, Sequence
from enum import IntEnum
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Affine2D
from numpy.typing import ArrayLike

from meterroute.drawing.lettering import Outline, font, printable
from meterroute.drawing.lines import Floats, Lines, Mask, left_of
from meterroute.drawing.sizes import Sizes
from meterroute.drawing.taken_space import TakenSpace
from meterroute.drawing.theme import Theme
from meterroute.drawing.view import Bounds

# Agg holds the GIL while it draws an artist. With this many points, the window waits a few milliseconds.
_POINTS_AN_ARTIST = 2000
_FINEST_POINTS = 0.4
_REACH_POINTS = 20  # a line this far outside the map may still touch it, by its width or its symbols
_ARROWHEAD = np.array([(0.6, 0), (-0.46, 0.48), (-0.3, 0), (-0.46, -0.48), (0.6, 0)])


class Level(IntEnum):
    """The z-order. Within a level, what is drawn later lies on top."""

    GROUND = -60
    HALOS = -50
    ROUTES = -40
    MARKS = -30
    NAMES = -20
    SYMBOLS = -10
    FURNITURE = 100  # legend, scale bar and credit: they stay in place while the map moves


class Stroke(NamedTuple):
    colour: str
    width: float
    dashes: tuple[float, float] | None = None  # on and off, in widths


class Symbol(NamedTuple):
    shape: str  # a matplotlib marker
    size: float
    colour: str
    edge: str = "none"
    edge_width: float = 0.8


Look = Sequence[Stroke | Symbol]
"""How a kind of thing is drawn, from the bottom up."""


class Pen:
    """One map in the making: its scale, the room that text has taken, and what its legend must explain."""

    def __init__(
        self, axes: Axes, bounds: Bounds, theme: Theme, required: int, checkpoint: Callable[[], None]
    ) -> None:
        self.axes, self.theme, self.checkpoint = axes, theme, checkpoint
        self.width, self.height = (float(pixels) * 72 / axes.figure.dpi for pixels in axes.bbox.size)
        west, south, east, north = bounds
        self.metres_per_point = max((east - west) / self.width, (north - south) / self.height, 1e-3)
        half = np.array([self.width, self.height]) * self.metres_per_point / 2
        self._origin = np.array([west + east, south + north]) / 2 - half
        self.bounds = self._bounds(0)
        self.reach = self._bounds(_REACH_POINTS)
        self.sizes = Sizes(self.metres_per_point, required)
        self.room = TakenSpace(self.width, self.height)
        self.legend: dict[str, Look] = {}
        self._transform = Affine2D().scale(1 / self.width, 1 / self.height) + axes.transAxes

    def place(self, metres: ArrayLike) -> Floats:
        return (np.asarray(metres, float) - self._origin) / self.metres_per_point

    def project(self, lines: Lines) -> Lines:
        """Lines in metres as lines on the map, without the detail that would not show."""
        return Lines(self.place(lines.points), lines.starts).thinned(_FINEST_POINTS)

    def shows(self, points: Floats, margin: float = 0) -> Mask:
        xs, ys = points.T
        return (xs >= -margin) & (ys >= -margin) & (xs <= self.width + margin) & (ys <= self.height + margin)

    def stroke(self, lines: Lines, stroke: Stroke, level: Level) -> None:
        # Round ends are most of the work of stroking, and do not show on a thin line.
        thin = stroke.width < 1.5
        for path in paths_of(lines):
            self._patch(
                path,
                level,
                fill=False,
                edgecolor=stroke.colour,
                linewidth=stroke.width,
                linestyle=(0, stroke.dashes) if stroke.dashes else "solid",
                capstyle="butt" if stroke.dashes or thin else "round",
                joinstyle="bevel" if thin else "round",
            )

    def fill(
        self, rings: Lines, colour: str, level: Level, edge: Stroke | None = None, outer: Mask | None = None
    ) -> None:
        """Rings that are not `outer` are holes in the outer ring before them."""
        for path in paths_of(rings, outer):
            self._patch(
                path,
                level,
                facecolor=colour,
                edgecolor=edge.colour if edge else "none",
                linewidth=edge.width if edge else 0,
                joinstyle="round",
            )

    def box(
        self, box: Bounds, colour: str, level: Level, edge: Stroke | None = None, radius: float = 0
    ) -> None:
        left, bottom, right, top = np.add(box, (radius, radius, -radius, -radius))
        angles = (np.arange(4)[:, None] + np.linspace(0, 1, 7)).ravel() * np.pi / 2
        corners = np.repeat([(right, top), (left, top), (left, bottom), (right, bottom)], 7, axis=0)
        ring = corners + radius * np.column_stack([np.cos(angles), np.sin(angles)])
        self.fill(Lines(np.vstack([ring, ring[:1]]), np.array([0, len(ring) + 1])), colour, level, edge)

    def arrows(
        self, points: Floats, directions: Floats, size: float, colour: str, level: Level, edged: bool = True
    ) -> None:
        along, across = _ARROWHEAD.T[:, None, :, None] * size
        corners = points[:, None] + along * directions[:, None] + across * left_of(directions)[:, None]
        heads = Lines(corners.reshape(-1, 2), np.arange(len(points) + 1) * len(_ARROWHEAD))
        self.fill(heads, colour, level, Stroke(self.theme.paper, 0.07 * size) if edged else None)

    def symbols(self, points: Floats, symbol: Symbol, level: Level) -> None:
        shown = points[self.shows(points, symbol.size)]
        for first in range(0, len(shown), _POINTS_AN_ARTIST):
            xs, ys = shown[first : first + _POINTS_AN_ARTIST].T
            markers = Line2D(
                xs,
                ys,
                linestyle="none",
                marker=symbol.shape,
                markersize=symbol.size,
                markerfacecolor=symbol.colour,
                markeredgecolor=symbol.edge,
                markeredgewidth=symbol.edge_width,
                transform=self._transform,
                zorder=level,
                snap=False,
            )
            self.axes.add_artist(markers)

    def draw(self, look: Look, lines: Lines, points: Floats, level: Level) -> None:
        """The strokes of a look along the lines, and its symbols on the points."""
        for part in look:
            if isinstance(part, Stroke):
                self.stroke(lines, part, level)
            else:
                self.symbols(points, part, level)

    def letter(self, outlines: Sequence[Outline], colour: str, level: Level, halo: float = 0) -> None:
        for first in range(0, len(outlines), 4):
            points, codes = zip(*outlines[first : first + 4], strict=True)
            path = Path(np.concatenate(points), np.concatenate(codes))
            if halo:
                paper = self.theme.paper
                self._patch(path, level, facecolor=paper, edgecolor=paper, linewidth=halo, joinstyle="round")
            self._patch(path, level, facecolor=colour, edgecolor="none", linewidth=0)

    def write(self, x: float, y: float, text: str, size: float, colour: str, bold: bool = False) -> None:
        """Level text for the furniture, from its left end on its baseline."""
        label = Text(x, y, printable(text), color=colour, fontproperties=font(size, bold), parse_math=False)
        label.set(transform=self._transform, zorder=Level.FURNITURE, usetex=False)
        self.axes.add_artist(label)

    def _patch(self, path: Path, level: Level, **style: object) -> None:
        self.checkpoint()
        # add_patch would walk every vertex in Python to update the data limits.
        self.axes.add_artist(PathPatch(path, transform=self._transform, zorder=level, snap=False, **style))

    def _bounds(self, margin_points: float) -> Bounds:
        corners = np.array([(0, 0), (self.width, self.height)]) + np.array([[-1], [1]]) * margin_points
        west, south, east, north = (self._origin + corners * self.metres_per_point).ravel().tolist()
        return (west, south, east, north)


def paths_of(lines: Lines, may_start: Mask | None = None) -> Iterator[Path]:
    """The lines as a few paths, each quick to draw."""
    for piece in lines.pieces(_POINTS_AN_ARTIST, may_start):
        codes = np.full(len(piece.points), Path.LINETO)
        codes[piece.starts[:-1]] = Path.MOVETO
        path = Path(piece.points, codes)
        path.should_simplify = False
        yield path
