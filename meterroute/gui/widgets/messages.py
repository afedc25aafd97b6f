"""Message boxes. Their text is never read as markup."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from meterroute.gui.widgets.controls import set_look
from meterroute.language import tr


def warn(parent: QWidget | None, text: str) -> None:
    box = message_box(parent, text, QMessageBox.Icon.Warning)
    box.exec()
    box.deleteLater()


def inform(parent: QWidget | None, text: str) -> None:
    box = message_box(parent, text, QMessageBox.Icon.Information)
    box.exec()
    box.deleteLater()


def ask(
    parent: QWidget | None, text: str, *answers: str, cancel: str = "", risky: bool = False
) -> int | None:
    """The position of the answer chosen, or None for Cancel. Enter gives the first, unless `risky`."""
    box = message_box(parent, text, QMessageBox.Icon.Question)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    escape = box.addButton(cancel or tr("Cancel"), QMessageBox.ButtonRole.RejectRole)
    box.setEscapeButton(escape)
    box.setDefaultButton(escape if risky else buttons[0])
    set_look(box.defaultButton(), "primary")
    box.exec()
    box.deleteLater()
    return next((index for index, each in enumerate(buttons) if each is box.clickedButton()), None)


def message_box(parent: QWidget | None, text: str, picture: QMessageBox.Icon) -> QMessageBox:
    box = QMessageBox(parent)
    box.setWindowTitle("meterroute")
    box.setIcon(picture)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    return box
