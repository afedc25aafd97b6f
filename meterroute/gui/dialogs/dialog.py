"""The frame that all dialogs share."""

from PySide6.QtWidgets import QAbstractScrollArea, QDialog, QDialogButtonBox, QWidget

from meterroute.errors import InputError
from meterroute.gui.widgets.controls import Part, column, label, say


class Dialog(QDialog):
    """Stays open, with what was typed, until `finish` succeeds."""

    def __init__(self, parent: QWidget, title: str, verb: str = "", can_cancel: bool = True) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.problem = label(look="warning")
        self.problem.hide()
        kinds = QDialogButtonBox.StandardButton
        self._buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel if can_cancel else kinds.Ok)
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        self.ok = self._buttons.button(kinds.Ok)
        self.ok.setProperty("look", "primary")
        if verb:
            self.ok.setText(verb)

    def arrange(self, *parts: Part, width: int = 380) -> None:
        page = column(*parts, self.problem, self._buttons, margin=14, spacing=8)
        page.addStrut(width)
        for part in parts:
            if isinstance(part, QAbstractScrollArea):
                page.setStretchFactor(part, 1)
        self.setLayout(page)
        self.ok.setDefault(True)

    def run(self) -> bool:
        """Whether the planner went ahead. The dialog's fields can be read until its last reference goes."""
        accepted = self.exec() == QDialog.DialogCode.Accepted
        # After a progress dialog and this one close together, some window managers activate nothing.
        if parent := self.parentWidget():
            parent.activateWindow()
        self.setParent(None)
        return accepted

    def finish(self) -> bool:
        """Check the fields and do what may fail. An `InputError` is shown under them."""
        return True

    def complain(self, text: str) -> None:
        say(self.problem, text)
        self.make_room()

    def make_room(self) -> None:
        if layout := self.layout():
            layout.activate()
            self.resize(self.width(), max(self.height(), layout.totalHeightForWidth(self.width())))

    def accept(self) -> None:
        self.complain("")
        try:
            finished = self.finish()
        except InputError as error:
            self.complain(str(error))
            return
        if finished:
            super().accept()
