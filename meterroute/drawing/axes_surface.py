"""A map as matplotlib artists, each small enough to be drawn in a few milliseconds."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Affine2D

from meterroute.drawing.lettering import Outline, font, outline_of, printable, width_of
from meterroute.drawing.lines import Floats, Lines, Mask, left_of, points_along, travelled_along, unit
from meterroute.drawing.surface import Halo, Label, Level, PlacedName, Stroke, Symbol

# Agg holds the GIL while it draws an artist. With this many points, the window waits a few milliseconds.
_POINTS_AN_ARTIST = 2000
_TEXTS_AN_ARTIST = 4


class AxesSurface:
    def __init__(self, axes: Axes, checkpoint: Callable[[], None]) -> None:
        self._axes, self._checkpoint = axes, checkpoint
        self.width, self.height = (float(pixels) * 72 / axes.figure.dpi for pixels in axes.bbox.size)
        self._transform = Affine2D().scale(1 / self.width, 1 / self.height) + axes.transAxes

    def stroke(self, lines: Lines, stroke: Stroke, level: Level) -> None:
        for path in paths_of(lines):
            self._patch(
                path,
                level,
                fill=False,
                edgecolor=stroke.colour,
                linewidth=stroke.width,
                linestyle=(0, stroke.dashes) if stroke.dashes else "solid",
                capstyle="round" if stroke.round_ends else "butt",
                joinstyle="round" if stroke.round_joins else "bevel",
            )

    def fill(self, rings: Lines, colour: str, level: Level, edge: Stroke | None, outer: Mask | None) -> None:
        for path in paths_of(rings, outer):
            self._patch(
                path,
                level,
                facecolor=colour,
                edgecolor=edge.colour if edge else "none",
                linewidth=edge.width if edge else 0,
                joinstyle="round",
            )

    def symbols(self, points: Floats, symbol: Symbol, level: Level) -> None:
        for first in range(0, len(points), _POINTS_AN_ARTIST):
            xs, ys = points[first : first + _POINTS_AN_ARTIST].T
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
            self._axes.add_artist(markers)

    def letter(
        self, texts: Sequence[Label | PlacedName], colour: str, level: Level, halo: Halo | None
    ) -> None:
        for first in range(0, len(texts), _TEXTS_AN_ARTIST):
            points, codes = zip(*map(_outline, texts[first : first + _TEXTS_AN_ARTIST]), strict=True)
            path = Path(np.concatenate(points), np.concatenate(codes))
            if halo:
                paper, width = halo
                self._patch(path, level, facecolor=paper, edgecolor=paper, linewidth=width, joinstyle="round")
            self._patch(path, level, facecolor=colour, edgecolor="none", linewidth=0)

    def write(self, x: float, y: float, text: str, size: float, colour: str, bold: bool) -> None:
        label = Text(x, y, printable(text), color=colour, fontproperties=font(size, bold), parse_math=False)
        label.set(transform=self._transform, zorder=Level.FURNITURE, usetex=False)
        self._axes.add_artist(label)

    def _patch(self, path: Path, level: Level, **style: object) -> None:
        self._checkpoint()
        # add_patch would walk every vertex in Python to update the data limits.
        self._axes.add_artist(PathPatch(path, transform=self._transform, zorder=level, snap=False, **style))


def paths_of(lines: Lines, may_start: Mask | None = None) -> Iterator[Path]:
    """The lines as a few paths, each quick to draw."""
    for piece in lines.pieces(_POINTS_AN_ARTIST, may_start):
        codes = np.full(len(piece.points), Path.LINETO)
        codes[piece.starts[:-1]] = Path.MOVETO
        path = Path(piece.points, codes)
        path.should_simplify = False
        yield path


def _outline(text: Label | PlacedName) -> Outline:
    if isinstance(text, Label):
        outline = outline_of(text.text, text.bold)
        return Outline(outline.points * text.size + text.centre, outline.codes)
    outline, travelled = outline_of(text.text), travelled_along(text.spine)
    xs, ys = outline.points.T
    along = travelled[-1] * (0.5 + xs / width_of(text.text))
    upwards = points_along(along, travelled, left_of(unit(np.gradient(text.spine, axis=0))))
    points = points_along(along, travelled, text.spine) + upwards * (ys * text.size)[:, None]
    return Outline(points, outline.codes)
