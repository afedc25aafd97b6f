"""The map's tools, and a press of a button from the moment it goes down."""

from dataclasses import dataclass, field
from enum import Enum, auto

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPen
from PySide6.QtWidgets import QApplication

from meterroute.gui.map.camera import Camera
from meterroute.gui.map.highlight import paint_ring
from meterroute.gui.map.sketch import paint_line
from meterroute.model import Point

_SHIFT = Qt.KeyboardModifier.ShiftModifier
_CONTROL = Qt.KeyboardModifier.ControlModifier


class Tool(Enum):
    """With each, the wheel zooms and the middle button pans. With the first three, a click selects."""

    PAN = auto()
    BOX = auto()
    LASSO = auto()
    POINT = auto()
    LINE = auto()
    METER = auto()  # only for the length of a drag that begins on the ringed meter

    @property
    def selects(self) -> bool:
        return self in (Tool.PAN, Tool.BOX, Tool.LASSO)

    @property
    def cursor(self) -> Qt.CursorShape:
        return Qt.CursorShape.OpenHandCursor if self is Tool.PAN else Qt.CursorShape.CrossCursor

    def on_drag(self, button: Qt.MouseButton, modifiers: Qt.KeyboardModifier) -> "Tool":
        if button is Qt.MouseButton.MiddleButton or not self.selects:
            return Tool.PAN
        return Tool.BOX if self is Tool.PAN and modifiers & (_SHIFT | _CONTROL) else self


@dataclass
class Press:
    """It is a click until the pointer has moved some way, and then a drag."""

    button: Qt.MouseButton
    drag_tool: Tool
    pixel: QPointF  # where the pointer was last followed
    trail: list[Point] = field(default_factory=list)  # in metres, so the wheel may turn during a drag
    dragging: bool = False

    def follow(self, pixel: QPointF, camera: Camera) -> QPointF:
        """Returns how far the pointer has been dragged since it was last followed."""
        moved = pixel - self.pixel
        if not self.dragging:
            if moved.manhattanLength() < QApplication.startDragDistance() / 2:
                return QPointF()
            self.dragging = True
        self.pixel = pixel
        if self.drag_tool is not Tool.LASSO:
            del self.trail[1:]
        self.trail.append(camera.to_metres(pixel.x(), pixel.y()))
        return moved

    @property
    def outline(self) -> list[Point]:
        """Of the box or the lasso."""
        (x0, y0), (x1, y1) = self.trail[0], self.trail[-1]
        return self.trail if self.drag_tool is Tool.LASSO else [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]

    def paint(self, painter: QPainter, camera: Camera, ink: str) -> None:
        if self.dragging and self.drag_tool is Tool.METER:
            paint_line(painter, self.trail, camera)
            paint_ring(painter, self.trail[-1], camera)
        elif self.dragging and self.drag_tool is not Tool.PAN:
            painter.setPen(QPen(QColor(ink), 1.2, Qt.PenStyle.DashLine))
            painter.setBrush(QColor(255, 225, 26, 60))
            painter.drawPolygon([QPointF(*camera.to_pixels(*point)) for point in self.outline])


def combined(
    selection: frozenset[int], hit: frozenset[int], modifiers: Qt.KeyboardModifier
) -> frozenset[int]:
    """Shift adds. Ctrl toggles: it takes away what was all selected, and otherwise adds."""
    if modifiers & _CONTROL and hit <= selection:
        return selection - hit
    return selection | hit if modifiers & (_SHIFT | _CONTROL) else hit
