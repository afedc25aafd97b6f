"""What both of the PyInstaller programs run. Each tells by its own name which one it is."""

import multiprocessing
import sys
from pathlib import Path

from meterroute.cli.main import run, run_windowed
from meterroute.importers.maps.download import child, messages

multiprocessing.freeze_support()  # the window compiles the solver in a second process
if sys.argv[1:] == [messages.FROZEN_ARGUMENT]:
    child.main()
elif Path(sys.executable).stem.endswith("-window"):
    run_windowed()
else:
    run()
