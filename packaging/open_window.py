"""Starts the installed windowed entry point on a file, and fails unless the window comes to show it."""

import time
from importlib.metadata import entry_points

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QMainWindow

GIVE_UP_AT = time.monotonic() + 120


def look() -> None:
    windows = [widget for widget in application.topLevelWidgets() if isinstance(widget, QMainWindow)]
    titles = [window.windowTitle() for window in windows if window.isVisible()]
    if titles and titles[0] != "meterroute" and not application.activeModalWidget():
        print("The window shows", ascii(titles[0]), flush=True)
        application.exit(0)
    elif time.monotonic() > GIVE_UP_AT:
        application.exit(1)


if __name__ == "__main__":
    application = QApplication([])
    timer = QTimer(interval=500)
    timer.timeout.connect(look)
    timer.start()
    entry_points(group="gui_scripts")["meterroute-window"].load()()
