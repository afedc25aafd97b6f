"""Message boxes. Their text is never read as markup."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QMessageBox, QWidget

from meterroute.gui.widgets.controls import set_look
from meterroute.language import tr


def run_once(dialog: QDialog) -> int:
    """Shows a modal dialog, and has it deleted afterwards. Returns its result code.

    It leaves its parent first. It may hold the last reference to that parent, through a callback or a job,
    and the parent would then be deleted during the dialog's deletion, and delete the dialog a second time.
    """
    code = dialog.exec()
    dialog.setParent(None)
    dialog.deleteLater()
    return code


def warn(parent: QWidget | None, text: str) -> None:
    run_once(message_box(parent, text, QMessageBox.Icon.Warning))


def inform(parent: QWidget | None, text: str) -> None:
    run_once(message_box(parent, text, QMessageBox.Icon.Information))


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
    run_once(box)
    return next((index for index, each in enumerate(buttons) if each is box.clickedButton()), None)


def message_box(parent: QWidget | None, text: str, picture: QMessageBox.Icon) -> QMessageBox:
    box = QMessageBox(parent)
    box.setWindowTitle("meterroute")
    box.setIcon(picture)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    return box
