"""What both of the PyInstaller programs run. Each tells by its own name which one it is."""

import multiprocessing
import sys
from pathlib import Path

from meterroute.cli.main import run, run_windowed

multiprocessing.freeze_support()  # the window compiles the solver in a second process
if Path(sys.executable).stem.endswith("-window"):
    run_windowed()
else:
    run()
