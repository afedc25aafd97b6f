"""Makes the guides' pictures from the real window, on the sample. It needs no display.

python docs/make_screenshots.py          # into docs/images
python docs/make_screenshots.py pt_BR    # into docs/images/pt_BR
"""

import os
import sys
import tempfile
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps
from PySide6.QtCore import QEventLoop, QLocale, QTimer
from PySide6.QtWidgets import QApplication, QWidget

import meterroute
from meterroute.drawing.view import MapView
from meterroute.folders import SAMPLE_DISTRICT, SAMPLES
from meterroute.gui.dialogs.before_after import BeforeAfterDialog, pictured
from meterroute.gui.dialogs.meters.meter_preview import MeterPreview
from meterroute.gui.shell.translation import install_translation
from meterroute.gui.shell.window import MainWindow
from meterroute.gui.state.preferences import Preferences
from meterroute.importers.meters.rows import read_table
from meterroute.progress import silent

LANGUAGE = "".join(sys.argv[1:2])
IMAGES = Path(__file__).parent / "images" / LANGUAGE


def wait_while(busy: Callable[[], bool]) -> None:
    while True:
        loop = QEventLoop()
        QTimer.singleShot(300, loop.quit)
        loop.exec()
        if not busy():
            return


def save(picture: Image.Image, name: str) -> None:
    """With a palette, which makes the file a third of the size."""
    few = picture.convert("RGB").quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=2, dither=Image.Dither.NONE)
    few.save(IMAGES / f"{name}.png", optimize=True)


def shoot(widget: QWidget, name: str, busy: Callable[[], bool] = bool) -> None:
    widget.show()
    wait_while(busy)
    save(Image.fromqpixmap(widget.grab()), name)


def shoot_sheets(district: meterroute.District, folder: Path) -> None:
    """The front and the back of one route's compact sheet, side by side."""
    (path,) = meterroute.export(district, "pdf", folder / "sheets.pdf", routes=[(1, 2)], layout="compact")
    with pypdfium2.PdfDocument(path) as sheets:
        pages = [ImageOps.expand(page.render(scale=1.1).to_pil(), 1, "grey") for page in sheets]
    both = Image.new("RGB", (sum(page.width for page in pages) + 12, pages[0].height), "white")
    both.paste(pages[0], (0, 0))
    both.paste(pages[1], (pages[0].width + 12, 0))
    save(both, "sheet")


def tour(window: MainWindow, folder: Path) -> None:
    window.showNormal()
    window.resize(860, 480)
    shoot(window, "start")
    window.resize(1366, 768)
    meterroute.save(meterroute.import_map(SAMPLES / "sample-map.osm.pbf"), folder / "kotka.mroute")
    window.opening.open_path(folder / "kotka.mroute")
    work, document = window.workspace, window.document
    assert work is not None

    def busy() -> bool:
        return document.busy or work.pane.map.is_drawing

    work.steps.enter(work.streets)
    document.select((each.id for each in document.district.streets if each.name == "Pensastie"), zoom=True)
    shoot(window, "streets", busy)

    preview = MeterPreview(window, document.district, read_table(SAMPLES / "sample-meters.csv"))
    shoot(preview, "meters")
    preview.reject()

    window.opening.open_path(SAMPLE_DISTRICT)
    document.show(replace(document.district, plan=None))
    work.solving.current_routes.show_if_unplanned()
    work.steps.enter(work.solve)
    work.solving.improve.trigger()
    wait_while(busy)
    work.pane.map.zoom_to_all()
    shoot(window, "window", busy)

    maps = pictured(document.district, MapView(), 1, silent)
    assert maps is not None
    comparison = BeforeAfterDialog(window, maps, miles=False)
    shoot(comparison, "before-after")
    comparison.reject()

    work.route_table.table.selectRow(1)
    for _ in range(5):
        work.direction_table.forward.trigger()
    shoot(window, "directions", busy)

    shoot_sheets(document.district, folder)
    document.history.setClean()
    window.close()


def main() -> None:
    IMAGES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as state:
        os.environ.update(QT_QPA_PLATFORM="offscreen", METERROUTE_STATE=state)
        app = QApplication([])
        QLocale.setDefault(QLocale("en_GB"))
        install_translation(app, LANGUAGE or "en")
        preferences = Preferences()
        for key, value in {"theme": "light", "units": "km", "paper": "a4"}.items():
            preferences.remember(key, value)
        tour(MainWindow(preferences), Path(state))
        app.quit()


if __name__ == "__main__":
    main()
