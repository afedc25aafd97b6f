"""A list of routes to tick, which may run to hundreds."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QLineEdit, QListWidget, QListWidgetItem, QWidget

from meterroute.gui.widgets.controls import button, column, group, row
from meterroute.model import District, RouteKey
from meterroute.planning.itinerary.wording import route_name
from meterroute.planning.locating.finding import names_route

_MOST_IN_SIGHT = 8


class RouteTicks(QWidget):
    changed = Signal()

    def __init__(
        self, district: District, keys: Sequence[RouteKey], ticked: Collection[RouteKey | None]
    ) -> None:
        super().__init__()
        self._keys, self._suggested = keys, [key for key in keys if key in ticked]
        self.list = QListWidget()
        self.list.setSpacing(2)
        self._items = [QListWidgetItem(route_name(district, key), self.list) for key in keys]
        for key, item in zip(keys, self._items, strict=True):
            item.setCheckState(Qt.CheckState.Checked if key in ticked else Qt.CheckState.Unchecked)
            if key in ticked:
                self.list.setCurrentItem(item)
        self.list.setFixedHeight((self.fontMetrics().height() + 8) * min(len(keys), _MOST_IN_SIGHT) + 8)
        self.filter = QLineEdit(placeholderText=self.tr("Type a reader or a day"), clearButtonEnabled=True)
        self.tick_all = button(self.tr("Tick those listed"), lambda: self._set_listed(Qt.CheckState.Checked))
        clear = button(self.tr("Untick them"), lambda: self._set_listed(Qt.CheckState.Unchecked))
        tools = group(row(self.filter, self.tick_all, clear))
        self.setLayout(column(tools, self.list))
        tools.setVisible(len(keys) > _MOST_IN_SIGHT)
        self.filter.textChanged.connect(self._narrow)
        self.list.itemChanged.connect(self.changed)

    @property
    def ticked(self) -> list[RouteKey]:
        pairs = zip(self._keys, self._items, strict=True)
        return [key for key, item in pairs if item.checkState() == Qt.CheckState.Checked]

    def _narrow(self, text: str) -> None:
        """A tick that was only suggested does not stay on out of sight."""
        suggested, self._suggested = self.ticked == self._suggested, []
        for item in self._items:
            item.setHidden(not names_route(text, item.text()))
            if suggested:
                item.setCheckState(Qt.CheckState.Unchecked)

    def _set_listed(self, state: Qt.CheckState) -> None:
        with QSignalBlocker(self):
            for item in self._items:
                if not item.isHidden():
                    item.setCheckState(state)
        self.changed.emit()
