"""A button whose menu ticks any number of a table's columns."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QMenu, QPushButton

from meterroute.gui.widgets.controls import plain_caption

_CAPTION_PIXELS = 150


class ColumnTicks(QPushButton):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setAutoDefault(False)
        self.setStyleSheet("QPushButton { text-align: left; }")
        self._headers: Sequence[str] = ()
        self.ticks = QMenu(self)
        self.ticks.setStyleSheet("QMenu { menu-scrollable: 1; }")
        self.setMenu(self.ticks)
        self.ticks.triggered.connect(self._show_ticked)

    @property
    def ticked(self) -> tuple[int, ...]:
        return tuple(index for index, tick in enumerate(self.ticks.actions()) if tick.isChecked())

    def offer(self, headers: Sequence[str]) -> None:
        self._headers = headers
        self.ticks.clear()
        for header in headers:
            self.ticks.addAction(plain_caption(header)).setCheckable(True)

    def tick(self, columns: Collection[int]) -> None:
        for index, tick in enumerate(self.ticks.actions()):
            tick.setChecked(index in columns)
        self._show_ticked()

    def _show_ticked(self) -> None:
        names = ", ".join(self._headers[index] for index in self.ticked) or "—"
        self.setText(
            plain_caption(self.fontMetrics().elidedText(names, Qt.TextElideMode.ElideRight, _CAPTION_PIXELS))
        )
        self.changed.emit()
