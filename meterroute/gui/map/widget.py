"""The map as the planner handles it: pointer, wheel and keyboard."""

from collections.abc import Sequence
from math import dist
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QNativeGestureEvent,
    QPainter,
    QWheelEvent,
)
from PySide6.QtWidgets import QToolTip, QWidget

from meterroute.drawing.theme import theme_of
from meterroute.gui.map.camera import PIXELS_A_POINT
from meterroute.gui.map.canvas import MapCanvas
from meterroute.gui.map.describing import as_tooltip, describe_meters, describe_segment
from meterroute.gui.map.highlight import RING_PIXELS, polylines, round_pen
from meterroute.gui.map.picking import meter_clicked, meters_at, route_at, segments_at, segments_in
from meterroute.gui.map.sketch import Sketch
from meterroute.gui.map.tools import Press, Tool, combined
from meterroute.model import Point, RouteKey
from meterroute.planning.itinerary.wording import route_name
from meterroute.planning.radio.heard import meters_as_read

__all__ = ["MapWidget", "Tool"]

_ZOOM_A_NOTCH = 1.35
_ZOOM_A_KEY = 1.6
_ZOOM_KEYS = {Qt.Key.Key_Plus: _ZOOM_A_KEY, Qt.Key.Key_Equal: _ZOOM_A_KEY, Qt.Key.Key_Minus: 1 / _ZOOM_A_KEY}
_PAN_KEYS = {
    Qt.Key.Key_Left: (1, 0),
    Qt.Key.Key_Right: (-1, 0),
    Qt.Key.Key_Up: (0, 1),
    Qt.Key.Key_Down: (0, -1),
}


class _Hover(NamedTuple):
    segments: frozenset[int] = frozenset()
    lines: Sequence[str] = ()


class MapWidget(MapCanvas):
    selection_changed = Signal(object)  # the ids, as a frozenset; only when the planner changes them here
    area_swept = Signal(object)  # the ids that a box or a lasso touched, just before they are selected
    route_clicked = Signal(object)  # the key of the route whose number was clicked
    point_picked = Signal(float, float)  # in metres
    line_drawn = Signal(object)  # its points, in metres
    meter_chosen = Signal(int)  # its position in the district's meters
    meters_dropped = Signal(object, object)  # their positions, and the point that they were dragged to
    context_requested = Signal(QPoint)  # on the screen, ready for QMenu.exec
    hovered = Signal(str)  # plain text; empty when nothing is under the pointer

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.tool = Tool.PAN
        self._press: Press | None = None
        self.sketch = Sketch()
        self._hover = _Hover()
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(self.tr("Map"))
        self.setCursor(self.tool.cursor)

    def set_tool(self, tool: Tool) -> None:
        self.tool, self.sketch = tool, Sketch()
        self._end_press()

    def finish_line(self) -> None:
        """A line of one point is not finished yet."""
        if len(self.sketch.corners) > 1:
            self.sketch.next = None
            self.update()
            self.line_drawn.emit([corner.point for corner in self.sketch.corners])

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            lines = self._under(QPointF(event.pos())).lines
            QToolTip.showText(event.globalPos(), as_tooltip(lines) if lines else "", self)
            return True
        if (
            isinstance(event, QNativeGestureEvent)
            and event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture
        ):
            self.zoom_by(max(0.1, 1 + event.value()), event.position())
            return True
        # During a drag, Escape calls off the drag, whatever else the window binds it to.
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride:
            event.setAccepted(self._press is not None and event.key() == Qt.Key.Key_Escape)
        return super().event(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        notches = max(-10, min(10, event.angleDelta().y() / 120))
        self.zoom_by(_ZOOM_A_NOTCH**notches, event.position())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key in _PAN_KEYS:
            right, down = _PAN_KEYS[key]
            self.move_camera(self.camera.dragged(right * (self.width() // 6), down * (self.height() // 6)))
        elif key in _ZOOM_KEYS:
            self.zoom_by(_ZOOM_KEYS[key])
        elif key == Qt.Key.Key_Home:
            self.zoom_to_all()
        elif key == Qt.Key.Key_Escape and self._press:
            self._end_press()
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.tool is Tool.LINE:
            self.finish_line()
        elif key == Qt.Key.Key_Backspace and self.sketch.corners:
            self.sketch.corners.pop()
            self.update()
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        button = event.button()
        if self._press is None and button in (Qt.MouseButton.LeftButton, Qt.MouseButton.MiddleButton):
            tool = self.tool.on_drag(button, event.modifiers())
            start = self._ground(event.position())
            is_plain = button == Qt.MouseButton.LeftButton and not event.modifiers()
            if is_plain and self.sought and self._ringed_meters(event.position()):
                tool, start = Tool.METER, self.sought
            self._press = Press(button, tool, event.position(), [start])

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        press = self._press
        if press and not event.buttons() & press.button:
            # A dialog or another window took the release.
            self._end_press()
        elif press is None and self.tool is Tool.LINE:
            self._aim(event.position())
        elif press is None:
            can_drag = self._ringed_meters(event.position())
            self.setCursor(Qt.CursorShape.SizeAllCursor if can_drag else self.tool.cursor)
            self._set_hover(self._under(event.position()))
        elif not (moved := press.follow(event.position(), self.camera)).isNull():
            self._set_hover(self._street_at(press.trail[-1]) if press.drag_tool is Tool.METER else _Hover())
            if press.drag_tool is Tool.PAN:
                self.setCursor(Qt.CursorShape.ClosedHandCursor)
                self.move_camera(self.camera.dragged(moved.x(), moved.y()))
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        press = self._press
        if press is None or event.button() != press.button:
            return
        self._end_press()
        if self.district is None or press.button != Qt.MouseButton.LeftButton:
            return
        if not press.dragging:
            self._click(press.pixel, event.modifiers())
        elif press.drag_tool is Tool.METER:
            meters = meters_at(self.district, press.trail[0], self.camera)
            if meters and self.rect().contains(press.pixel.toPoint()):
                self.meters_dropped.emit(meters, press.trail[-1])
        elif press.drag_tool is not Tool.PAN:
            hit = self.district.streets.with_pieces(segments_in(self.district.streets, press.outline))
            self.area_swept.emit(hit)
            self._select(combined(self.selection, hit, event.modifiers()))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """On a named street it selects the whole street. It ends a line that is being drawn."""
        if self.tool is Tool.LINE and event.button() == Qt.MouseButton.LeftButton:
            self._click(event.position(), event.modifiers())
            self.finish_line()
            return
        hit = self._hit(event.position())
        name = self.district.streets[min(hit)].name if self.district and hit else ""
        if (
            self.district
            and name
            and self.tool.selects
            and not self._ringed_meters(event.position())
            and event.button() == Qt.MouseButton.LeftButton
        ):
            street = frozenset(segment.id for segment in self.district.streets if segment.name == name)
            self._select(combined(self.selection | hit, street, event.modifiers()))
        else:
            self.mousePressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self.district is None:
            return
        self._end_press()
        if self.tool is Tool.LINE:
            self.finish_line()
            return
        if event.reason() == QContextMenuEvent.Reason.Mouse and self.tool.selects:
            hit = self._hit(QPointF(event.pos()))
            if not hit <= self.selection:
                self._select(hit)
        self.context_requested.emit(event.globalPos())

    def leaveEvent(self, event: QEvent) -> None:
        self.sketch.next = None
        self._set_hover(_Hover())
        self.update()

    def paint_pointer(self, painter: QPainter) -> None:
        ink = theme_of(self.view).ink
        if self._hover.segments and (stretch := self._stretch_of(self._hover.segments)):
            shade = QColor(ink)
            shade.setAlpha(60)
            painter.setPen(round_pen(shade, self.camera.sizes.route * PIXELS_A_POINT + 6))
            for shape in polylines(stretch.in_pixels(self.camera), self.height()):
                painter.drawPolyline(shape)
        if self._press:
            self._press.paint(painter, self.camera, ink)
        self.sketch.paint(painter, self.camera)

    def _click(self, pixel: QPointF, keys: Qt.KeyboardModifier) -> None:
        district, point, self.sought = self.district, self._ground(pixel), None
        if self.tool is Tool.POINT:
            self.point_picked.emit(*point)
        elif self.tool is Tool.LINE:
            self._aim(pixel)
            self.sketch.add(self.camera)
        elif not keys and (key := self._route_at(pixel)):
            self.route_clicked.emit(key)
        elif (
            district
            and not keys
            and self.view.show_meters
            and (meter := meter_clicked(district, point, self.camera))
        ):
            self._select(frozenset())
            position, self.sought = meter
            self.meter_chosen.emit(position)
        else:
            self._select(combined(self.selection, self._hit(pixel), keys))

    def _aim(self, pixel: QPointF) -> None:
        if self.district:
            self.sketch.aim(self.district, self._ground(pixel), self.camera)
            self.update()

    def _ringed_meters(self, pixel: QPointF) -> list[int]:
        """Those that a drag from here would move. Only these can be dragged, so that a pan moves none."""
        if not (self.district and self.sought and self.view.show_meters and self.tool.selects):
            return []
        is_inside = dist(self.camera.to_pixels(*self.sought), (pixel.x(), pixel.y())) <= RING_PIXELS
        return meters_at(self.district, self.sought, self.camera) if is_inside else []

    def _ground(self, pixel: QPointF) -> Point:
        return self.camera.to_metres(pixel.x(), pixel.y())

    def _hit(self, pixel: QPointF) -> frozenset[int]:
        if self.district is None:
            return frozenset()
        streets = self.district.streets
        return streets.with_pieces(segments_at(streets, self._ground(pixel), self.camera))

    def _route_at(self, pixel: QPointF) -> RouteKey | None:
        is_shown = self._latest and self.view.live_plan is None and self.view.focus is None
        return route_at(self._latest, self._ground(pixel)) if self._latest and is_shown else None

    def _under(self, pixel: QPointF) -> _Hover:
        # Until a district is drawn, its arrays are still being built; asking for them here would freeze.
        district = self.drawn_district
        if district is None:
            return _Hover()
        point = self._ground(pixel)
        if key := self._route_at(pixel):
            return _Hover(lines=[route_name(district, key), self.tr("Click for its directions")])
        if self.view.show_meters and (meters := meters_at(district, point, self.camera)):
            as_read = meters_as_read(district)
            lines = describe_meters(district, [as_read[position] for position in meters])
            if self._ringed_meters(pixel):
                lines.append(self.tr("Drag it to another street"))
            elif self.tool.selects:
                lines.append(self.tr("Click to see its row, or to move it"))
            return _Hover(lines=lines)
        return self._street_at(point)

    def _street_at(self, point: Point) -> _Hover:
        if (district := self.drawn_district) is None:
            return _Hover()
        found = segments_at(district.streets, point, self.camera)
        if not found:
            return _Hover()
        wholes = map(district.streets.whole, sorted(district.streets.whole_ids(found)))
        lines = [line for whole in wholes for line in describe_segment(district, whole, self.view.miles)]
        return _Hover(district.streets.with_pieces(found), lines)

    def _set_hover(self, hover: _Hover) -> None:
        if hover != self._hover:
            self._hover = hover
            QToolTip.hideText()
            self.hovered.emit(" · ".join(hover.lines))
            self.update()

    def _select(self, ids: frozenset[int]) -> None:
        if ids != self.selection:
            self.set_selection(ids)
            self.selection_changed.emit(self.selection)

    def _end_press(self) -> None:
        self._press = None
        self.setCursor(self.tool.cursor)
        self.update()
