"""The line of a street that is being drawn, and of a meter that is being dragged."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from math import dist
from typing import NamedTuple

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter

from meterroute.gui.map.camera import Camera
from meterroute.gui.map.highlight import EDGE, SELECTED, round_pen
from meterroute.model import District, Point
from meterroute.planning.edits.drawn import snapped_point
from meterroute.planning.edits.reshaping.new_street import TOUCH_METRES

_SNAP_PIXELS = 12
_SAME_POINT_PIXELS = 4


class Corner(NamedTuple):
    point: Point
    on_street: bool


@dataclass
class Sketch:
    corners: list[Corner] = field(default_factory=list)
    next: Corner | None = None  # where a click would put the next corner

    def aim(self, district: District, point: Point, camera: Camera) -> None:
        snapped = snapped_point(district, point, max(TOUCH_METRES, _SNAP_PIXELS * camera.metres_per_pixel))
        self.next = Corner(snapped or point, snapped is not None)

    def add(self, camera: Camera) -> None:
        """Puts a corner where it was aimed, unless the last one is there."""
        least_metres = _SAME_POINT_PIXELS * camera.metres_per_pixel
        if self.next and not (self.corners and dist(self.next.point, self.corners[-1].point) < least_metres):
            self.corners.append(self.next)

    def paint(self, painter: QPainter, camera: Camera) -> None:
        """A corner that is on a street is larger, and filled."""
        corners = [*self.corners, *filter(None, [self.next])]
        paint_line(painter, [corner.point for corner in corners], camera)
        painter.setPen(round_pen(QColor(EDGE), 1.5))
        for point, on_street in corners:
            radius = 6 if on_street else 3.5
            painter.setBrush(QColor(SELECTED if on_street else Qt.GlobalColor.white))
            painter.drawEllipse(QPointF(*camera.to_pixels(*point)), radius, radius)


def paint_line(painter: QPainter, points: Sequence[Point], camera: Camera) -> None:
    pixels = [QPointF(*camera.to_pixels(*point)) for point in points]
    for colour, width in ((EDGE, 5), (SELECTED, 3)) if len(pixels) > 1 else ():
        painter.setPen(round_pen(QColor(colour), width))
        painter.drawPolyline(pixels)
