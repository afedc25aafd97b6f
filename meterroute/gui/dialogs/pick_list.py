"""A choice from a list that may be long: street names, road classes, routes."""

from collections.abc import Mapping
from typing import Generic, TypeVar

from PySide6.QtCore import QStringListModel, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractItemView, QLineEdit, QListView, QWidget

from meterroute.errors import InputError
from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.widgets.controls import label, say
from meterroute.model.street_words import fold

T = TypeVar("T")


class PickList(Dialog, Generic[T]):
    def __init__(self, parent: QWidget, title: str, verb: str, options: Mapping[T, str], many: bool) -> None:
        super().__init__(parent, title, verb)
        self._values, self._texts = list(options), list(options.values())
        self._shown = list(range(len(options)))
        self._model = QStringListModel(self._texts, self)
        self.filter = QLineEdit(placeholderText=self.tr("Type to narrow the list"), clearButtonEnabled=True)
        self.list = QListView(uniformItemSizes=True)
        self.list.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.list.setModel(self._model)
        self.list.setMinimumSize(520, 260)
        self.hint = label(look="muted")
        self.arrange(self.filter, self.list, self.hint)
        say(self.hint, self.tr("Hold Ctrl or Shift to choose several.") if many else "")
        if many:
            self.list.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.list.setSpacing(1)
        self.list.setCurrentIndex(self._model.index(0))
        self.filter.textChanged.connect(self._narrow)
        self.list.doubleClicked.connect(self.accept)

    @property
    def chosen(self) -> list[T]:
        return [self._values[self._shown[index.row()]] for index in self.list.selectedIndexes()]

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.filter.hasFocus() and event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.list.keyPressEvent(event)
        else:
            super().keyPressEvent(event)

    def finish(self) -> bool:
        if not self.chosen:
            raise InputError(self.tr("Choose a line of the list first."))
        return True

    def _narrow(self, text: str) -> None:
        wanted = fold(text)
        self._shown = [position for position, each in enumerate(self._texts) if wanted in fold(each)]
        self._model.setStringList([self._texts[position] for position in self._shown])
        self.list.setCurrentIndex(self._model.index(0))
