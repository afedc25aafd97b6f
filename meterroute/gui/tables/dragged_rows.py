"""A table whose rows can be dragged up and down. It reports the drop, and moves nothing itself."""

from collections.abc import Callable

from PySide6.QtCore import QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QApplication

from meterroute.gui.tables.rows import RowTable
from meterroute.gui.widgets.theme import colour

_SCROLL_MARGIN_PIXELS = 24


class DraggedRows(RowTable):
    dropped = Signal(int, int)  # the row's position, and that of the row before which it was dropped

    def __init__(self, can_drag: Callable[[int], bool]) -> None:
        super().__init__(sortable=False)
        self._can_drag = can_drag
        self._held: int | None = None
        self._pointer = QPoint()
        self._gap: int | None = None
        self._scrolling = QTimer(self, interval=30)
        self._scrolling.timeout.connect(self._follow)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        self._let_go()
        self._pointer = event.position().toPoint()
        position = self.rowAt(self._pointer.y())
        if event.button() == Qt.MouseButton.LeftButton and position >= 0 and self._can_drag(position):
            self._held = position

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        pointer = event.position().toPoint()
        if self._held is None or not event.buttons() & Qt.MouseButton.LeftButton:
            self._let_go()
            super().mouseMoveEvent(event)
        elif (
            self._gap is not None or abs(pointer.y() - self._pointer.y()) >= QApplication.startDragDistance()
        ):
            self._pointer = pointer
            self.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
            self._scrolling.start()
            self._follow()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        held, gap = self._held, self._gap
        self._let_go()
        if held is None or gap is None:
            super().mouseReleaseEvent(event)
        elif 0 <= event.position().x() < self.width():
            self.dropped.emit(held, gap)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self._let_go()
        super().keyPressEvent(event)

    def reset(self) -> None:
        """The rows have changed, so a drag has lost its meaning."""
        self._held = self._gap = None
        super().reset()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._gap is not None:
            last = min(self._gap, len(self.rows) - 1)
            y = self.rowViewportPosition(last) + (self._gap > last) * self.rowHeight(last)
            with QPainter(self.viewport()) as painter:
                painter.setPen(QPen(colour("accent"), 3))
                painter.drawLine(0, y, self.viewport().width(), y)

    def _follow(self) -> None:
        """Near the top or the bottom, the table scrolls."""
        if self._held is None:
            self._let_go()
            return
        y, height, bar = self._pointer.y(), self.viewport().height(), self.verticalScrollBar()
        beyond = min(0, y - _SCROLL_MARGIN_PIXELS) + max(0, y - height + _SCROLL_MARGIN_PIXELS)
        bar.setValue(bar.value() + beyond // 2)
        position = self.rowAt(min(max(y, 0), height - 1))
        if position < 0:
            self._gap = len(self.rows)
        else:
            self._gap = position + (y > self.rowViewportPosition(position) + self.rowHeight(position) / 2)
        self.viewport().update()

    def _let_go(self) -> None:
        self._held = self._gap = None
        self._scrolling.stop()
        self.viewport().unsetCursor()
        self.viewport().update()
