"""Makes the pictures in docs/images from the real window, on the sample. It needs no display.

python docs/make_screenshots.py
"""

import os
import tempfile
from collections import Counter
from collections.abc import Callable
from pathlib import Path

from PIL import Image
from PySide6.QtCore import QEventLoop, QLocale, QTimer
from PySide6.QtWidgets import QApplication, QWidget

from meterroute.folders import SAMPLE_DISTRICT, SAMPLES
from meterroute.gui.dialogs.export import ExportDialog
from meterroute.gui.dialogs.meter_preview import MeterPreview
from meterroute.gui.shell.window import MainWindow
from meterroute.gui.state.preferences import Preferences
from meterroute.importers.meters.rows import read_table

IMAGES = Path(__file__).parent / "images"


def wait_while(busy: Callable[[], bool]) -> None:
    while True:
        loop = QEventLoop()
        QTimer.singleShot(300, loop.quit)
        loop.exec()
        if not busy():
            return


def shoot(widget: QWidget, name: str, busy: Callable[[], bool] = bool) -> None:
    widget.show()
    wait_while(busy)
    path = IMAGES / f"{name}.png"
    widget.grab().save(str(path))
    # A palette makes the file a third of the size.
    picture = Image.open(path).convert("RGB")
    picture.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=2, dither=Image.Dither.NONE).save(
        path, optimize=True
    )


def tour(window: MainWindow) -> None:
    window.showNormal()
    window.resize(860, 480)
    shoot(window, "start")
    window.resize(1280, 760)
    window.opening.open_path(SAMPLE_DISTRICT)
    work, document = window.workspace, window.document
    assert work is not None

    def drawing() -> bool:
        return work.pane.map.is_drawing

    work.steps.enter(work.streets)
    street = Counter(meter.street for meter in document.district.meters).most_common(1)[0][0]
    document.select((each.id for each in document.district.streets if each.name == street), zoom=True)
    shoot(window, "streets", drawing)
    work.pane.map.zoom_to_all()

    preview = MeterPreview(window, document.district, read_table(SAMPLES / "sample-meters.csv"))
    shoot(preview, "meters")
    preview.reject()

    work.solving.start.trigger()
    shoot(window, "window", lambda: document.busy or drawing())

    work.route_table.table.selectRow(1)
    for _ in range(5):
        work.direction_table.forward.trigger()
    shoot(window, "directions", drawing)

    export = ExportDialog(window.context, "pdf")
    shoot(export, "export")
    export.reject()
    document.history.setClean()
    window.close()


def main() -> None:
    IMAGES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as state:
        os.environ.update(QT_QPA_PLATFORM="offscreen", METERROUTE_STATE=state)
        app = QApplication([])
        QLocale.setDefault(QLocale("en_GB"))
        preferences = Preferences()
        for key, value in {"theme": "light", "units": "km", "paper": "a4"}.items():
            preferences.remember(key, value)
        tour(MainWindow(preferences))
        app.quit()


if __name__ == "__main__":
    main()
