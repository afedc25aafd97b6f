"""Starts the window."""

import gc
import os
import signal
import sys
import threading
from pathlib import Path

from meterroute.gui.shell.system_check import missing_libraries_message


def main(path: Path | None = None) -> int:
    """Shows the start screen, then opens `path` if there is one. Returns the exit status."""
    if message := missing_libraries_message():
        print(message, file=sys.stderr)
        return 2
    from PySide6.QtCore import QTimer
    from PySide6.QtWidgets import QApplication

    from meterroute.gui.shell.failures import SafetyNet, log_crashes
    from meterroute.gui.shell.translation import install_translation
    from meterroute.gui.shell.warm_up import start_warm_up
    from meterroute.gui.shell.window import MainWindow
    from meterroute.gui.state.preferences import Preferences

    app = QApplication.instance() or QApplication(sys.argv[:1])
    app.setApplicationName("meterroute")
    # Each call from Qt into Python waits up to this long for a busy worker thread, and a frame makes many.
    sys.setswitchinterval(0.0005)
    SafetyNet(app).install()
    log_crashes()
    preferences = Preferences()
    install_translation(app, preferences.text("language"))
    window = MainWindow(preferences)
    window.show()
    # A full collection over a city's streets would hold up the window for a fifth of a second.
    window.document.opened.connect(lambda: gc.freeze())

    def begin() -> None:
        start_warm_up()
        window.build_ahead()
        if not window.opening.offer_recovery() and path:
            window.opening.open_path(path)

    QTimer.singleShot(50, begin)
    # Python handles Ctrl-C only while it runs, so a timer hands it the thread now and then.
    signal.signal(signal.SIGINT, lambda *_: QTimer.singleShot(0, window.close))
    pulse = QTimer(app, interval=300)
    pulse.timeout.connect(lambda: None)
    pulse.start()
    status = app.exec()
    if any(thread.name in ("warm-up", "compile", "job") for thread in threading.enumerate()):
        _leave_at_once(status)
    return status


def _leave_at_once(status: int) -> None:
    """Compiling and downloading cannot be interrupted, and Python may crash if it shuts down under them.

    Nothing is being written by now: the window waits for its saves before it closes.
    """
    from meterroute.gui.shell.first_compile import stop_filling

    stop_filling()
    for stream in filter(None, (sys.stdout, sys.stderr)):
        stream.flush()
    os._exit(status)
