"""What both of the PyInstaller programs run. Each tells by its own name which one it is."""

import ctypes
import multiprocessing
import os
import sys
from pathlib import Path

from meterroute.cli.main import run, run_windowed
from meterroute.importers.maps.download import child, messages


def adapt_to_wine() -> None:
    """Wine 8 lacks the class that Qt asks for the desktop's colours, and Qt then ends the process."""
    if sys.platform == "win32" and hasattr(ctypes.windll.ntdll, "wine_get_version"):
        from PySide6.QtGui import QGuiApplication

        QGuiApplication.setDesktopSettingsAware(False)
        os.environ.setdefault("QT_QPA_PLATFORM", "windows:darkmode=0")


multiprocessing.freeze_support()  # the window compiles the solver in a second process
if sys.argv[1:] == [messages.FROZEN_ARGUMENT]:
    child.main()
elif Path(sys.executable).stem.endswith("-window"):
    adapt_to_wine()
    run_windowed()
else:
    run()
