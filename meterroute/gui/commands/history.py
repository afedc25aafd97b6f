"""Undo and redo, which wait while a solve runs."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QKeySequence

from meterroute.gui.state.context import Context
from meterroute.gui.widgets.controls import action, plain_name


class History(QObject):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._context, self._document = context, context.document
        history, keys = self._document.history, QKeySequence.StandardKey
        self.undo = action(self, self.tr("&Undo"), self._undo, "", keys.Undo, "undo")
        self.redo = action(self, self.tr("&Redo"), self._redo, "", keys.Redo, "redo")
        history.indexChanged.connect(self._refresh)
        context.follow(self._refresh)

    def _undo(self) -> None:
        change = self._document.history.undoText()
        self._document.history.undo()
        self._context.hint(self.tr("Undone: {change}.").format(change=change))

    def _redo(self) -> None:
        change = self._document.history.redoText()
        self._document.history.redo()
        self._context.hint(self.tr("Done again: {change}.").format(change=change))

    def _refresh(self) -> None:
        history, editable = self._document.history, self._document.editable
        self.undo.setEnabled(editable and history.canUndo())
        self.redo.setEnabled(editable and history.canRedo())
        undo = self.tr("&Undo: {change}") if history.canUndo() else self.tr("&Undo")
        redo = self.tr("&Redo: {change}") if history.canRedo() else self.tr("&Redo")
        for each, text, change in (
            (self.undo, undo, history.undoText()),
            (self.redo, redo, history.redoText()),
        ):
            each.setText(text.format(change=change))
            each.setToolTip(plain_name(each))
