"""The selection and the steps being played, as small pictures that lie over the map.

A highlight is a hollow band, so the colour of the street or route inside it stays in sight.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QObject, QPointF, Qt, Signal
from PySide6.QtGui import QColor, QImage, QPainter, QPen, QPolygonF

from meterroute.drawing.arrays import StreetArrays
from meterroute.drawing.lines import Indices, Lines, Mask
from meterroute.gui.map.background import Background, Checkpoint
from meterroute.gui.map.camera import PIXELS_A_POINT, Camera
from meterroute.gui.map.picture import Picture, image_of
from meterroute.model import Point

SELECTED = "#ffe11a"
PLAYED = "#19f0ff"
EDGE = "#1b1e22"
RING_PIXELS = 13  # its radius
_MOST_POINTS_AT_ONCE = 250  # more than this are drawn in the background


class Stretch(NamedTuple):
    """Some segments of a network, each walked forward or back."""

    network: StreetArrays
    positions: Indices
    forward: Mask | None = None

    def in_pixels(self, camera: Camera, only_in_view: bool = True) -> Lines:
        """With y upwards, as Agg has it, and each side of a street on its side."""
        positions, forward = self.positions, self.forward
        if only_in_view:
            shown = self.network.lines.near(camera.bounds)[positions]
            positions, forward = positions[shown], None if forward is None else forward[shown]
        lines = self.network.lines.take(positions, forward)
        lines = Lines((lines.points - camera.bounds[:2]) / camera.metres_per_pixel, lines.starts).thinned(0.7)
        sides = self.network.sides[positions] * (1 if forward is None else np.where(forward, 1, -1))
        return lines.shifted(sides * camera.sizes.side * PIXELS_A_POINT)


class Highlight(QObject):
    changed = Signal()

    def __init__(self, colour: str, parent: QObject) -> None:
        super().__init__(parent)
        self.stretch: Stretch | None = None
        self._colour = colour
        self._drawn_for = (Camera(), 1.0)
        self._picture: Picture | None = None
        self.background = Background(self)
        self.background.finished.connect(self._take)

    def follow(self, camera: Camera, pixel_ratio: float) -> None:
        if (camera, pixel_ratio) != self._drawn_for:
            self.show(self.stretch, camera, pixel_ratio)

    def show(self, stretch: Stretch | None, camera: Camera, pixel_ratio: float) -> None:
        self.stretch, self._drawn_for, colour = stretch, (camera, pixel_ratio), self._colour
        self.background.abandon()
        if stretch is None or not len(stretch.positions):
            self._take(None)
        elif stretch.network.lines.counts[stretch.positions].sum() <= _MOST_POINTS_AT_ONCE:
            self._take(_band(stretch, camera, pixel_ratio, colour, _qt_strokes, lambda: None))
        else:
            self.background.run(
                lambda check: _band(stretch, camera, pixel_ratio, colour, _agg_strokes, check)
            )

    def paint(self, painter: QPainter, camera: Camera) -> None:
        if self._picture:
            self._picture.paint(painter, camera)

    def _take(self, picture: Picture | None) -> None:
        self._picture = picture
        self.changed.emit()


def paint_walker(painter: QPainter, stretch: Stretch, camera: Camera) -> None:
    """A disc with an arrow where the stretch ends, which is where the reader stands."""
    lines = stretch.in_pixels(camera, only_in_view=False)
    (x, y), (right, up) = (rows[-1] for rows in lines.at(1.0))
    painter.save()
    painter.translate(x, camera.height - y)
    painter.rotate(-math.degrees(math.atan2(up, right)))
    painter.setPen(QPen(QColor(EDGE), 1.5))
    painter.setBrush(QColor(PLAYED))
    painter.drawEllipse(QPointF(), 10, 10)
    painter.setBrush(QColor(EDGE))
    painter.drawPolygon([QPointF(5.5, 0), QPointF(-3.5, 4), QPointF(-1.5, 0), QPointF(-3.5, -4)])
    painter.restore()


def paint_ring(painter: QPainter, point: Point, camera: Camera) -> None:
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for colour, width in ((EDGE, 5.5), (SELECTED, 3.5)):
        painter.setPen(QPen(QColor(colour), width))
        painter.drawEllipse(QPointF(*camera.to_pixels(*point)), RING_PIXELS, RING_PIXELS)


def polylines(lines: Lines, height: float) -> list[QPolygonF]:
    """Lines with y upwards as Qt's, with y downwards from this height."""
    shapes = np.split(lines.points, lines.starts[1:-1])
    return [QPolygonF([QPointF(x, height - y) for x, y in shape.tolist()]) for shape in shapes]


def round_pen(colour: QColor, width: float) -> QPen:
    return QPen(colour, width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin)


_Strokes = Callable[[Lines, tuple[int, int], list[tuple[str, float]], Checkpoint], QImage]


def _band(
    stretch: Stretch, camera: Camera, ratio: float, colour: str, strokes: _Strokes, checkpoint: Checkpoint
) -> Picture | None:
    lines = stretch.in_pixels(camera)
    if not len(lines):
        return None
    core = camera.sizes.route * PIXELS_A_POINT
    band = core + min(6.0, 1.4 * core)
    # The picture covers only the band, on whole pixels of the screen, so it is quick to make and sharp.
    screen = np.array([camera.width, camera.height]) * ratio
    low = np.clip(np.floor((lines.points.min(axis=0) - band) * ratio), 0, screen - 1)
    high = np.clip(np.ceil((lines.points.max(axis=0) + band) * ratio), low + 1, screen)
    width, height = np.round(high - low).astype(int).tolist()
    lines = Lines(lines.points * ratio - low, lines.starts)
    image = strokes(
        lines, (width, height), [(EDGE, (band + 1.8) * ratio), (colour, band * ratio)], checkpoint
    )
    hollow = strokes(lines, (width, height), [(EDGE, core * ratio)], checkpoint)
    with QPainter(image) as painter:
        painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_DestinationOut)
        painter.drawImage(0, 0, hollow)
    corners = (
        camera.bounds[:2] + np.array([low, np.add(low, (width, height))]) * camera.metres_per_pixel / ratio
    )
    west, south, east, north = corners.ravel().tolist()
    return Picture(image, (west, south, east, north))


def _qt_strokes(lines: Lines, size: tuple[int, int], pens: list[tuple[str, float]], _: Checkpoint) -> QImage:
    """Needs no matplotlib, which may still be loading; too slow for more than a few streets."""
    image = QImage(*size, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(0)
    shapes = polylines(lines, size[1])
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for colour, width in pens:
            painter.setPen(round_pen(QColor(colour), width))
            for shape in shapes:
                painter.drawPolyline(shape)
    return image


def _agg_strokes(
    lines: Lines, size: tuple[int, int], pens: list[tuple[str, float]], checkpoint: Checkpoint
) -> QImage:
    from matplotlib.backends.backend_agg import RendererAgg
    from matplotlib.transforms import IdentityTransform

    from meterroute.drawing.axes_surface import paths_of

    renderer = RendererAgg(*size, 72)
    context = renderer.new_gc()
    context.set_capstyle("round")
    context.set_snap(False)
    for colour, width in pens:
        context.set_foreground(colour)
        context.set_linewidth(width)
        for path in paths_of(lines):
            checkpoint()
            renderer.draw_path(context, path, IdentityTransform())
    return image_of(renderer.buffer_rgba())
