"""What happens when something goes wrong: our own errors are told, and any other is logged as well."""

import faulthandler
import os
import sys
import threading
import traceback
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QObject, Qt, QUrl, Signal
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QApplication, QMessageBox, QWidget

from meterroute.errors import Cancelled, MeterrouteError
from meterroute.gui.state.preferences import state_folder
from meterroute.gui.widgets.messages import message_box, run_once, warn
from meterroute.language import tr

MAX_LOG_BYTES = 1_000_000


def log_path() -> Path:
    return state_folder() / "errors.log"


def show_failure(parent: QWidget | None, error: BaseException) -> None:
    if isinstance(error, Cancelled):
        return
    if isinstance(error, MeterrouteError):
        warn(parent, str(error))
        return
    text = tr(
        "Something went wrong inside meterroute, and the last action did not finish. Your work is kept."
    )
    box = message_box(parent, text, QMessageBox.Icon.Critical)
    box.addButton(QMessageBox.StandardButton.Ok)
    if log_failure(error):
        where = tr("If you report this, please send the file {path}.").format(path=log_path())
        box.setText(f"{text}\n\n{where}")
        opener = box.addButton(tr("Open the log"), QMessageBox.ButtonRole.ActionRole)
        opener.clicked.connect(lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(log_path())))
    else:
        box.setDetailedText("".join(traceback.format_exception(error)))
    run_once(box)


def log_crashes() -> None:
    """Has a crash of the whole process write each thread's stack to crash.log, beside the log of errors."""
    with suppress(OSError):
        path = _with_room(log_path().with_name("crash.log"))
        faulthandler.enable(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_APPEND, 0o666))


def _with_room(path: Path) -> Path:
    """Makes the log's folder, and sets a full log aside."""
    path.parent.mkdir(parents=True, exist_ok=True)
    if path.exists() and path.stat().st_size > MAX_LOG_BYTES:
        path.replace(path.with_suffix(".old.log"))
    return path


def log_failure(error: BaseException) -> bool:
    """False if the log cannot be written."""
    try:
        with _with_room(log_path()).open("a", encoding="utf-8", errors="backslashreplace") as log:
            log.write(f"--- {datetime.now():%Y-%m-%d %H:%M:%S}, {sys.platform}, Python {sys.version}\n")
            log.writelines(traceback.format_exception(error))
    except OSError:
        return False
    return True


class SafetyNet(QObject):
    """Takes the errors that nothing else caught, on any thread, and shows them on the window's."""

    caught = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._showing = False
        self.caught.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        sys.excepthook = lambda kind, error, trace: self.caught.emit(error)
        threading.excepthook = lambda raised: self.caught.emit(raised.exc_value)

    def _show(self, error: BaseException) -> None:
        # An error in a paint or a timer repeats while its own dialog is open.
        if self._showing:
            log_failure(error)
            return
        self._showing = True
        try:
            show_failure(QApplication.activeWindow(), error)
        finally:
            self._showing = False
