"""Times the real main window: its first appearance, a frame, a click, its freezes, and Stop.

    python benchmarks/window.py DATA_FOLDER [--map porto-alegre.osm.pbf] [--readers 150]

DATA_FOLDER holds the map under maps/. The exit status is 1 if a figure is over its target. It needs a
display: on a server, put `xvfb-run -s "-screen 0 1920x1080x24"` before it. QT_SCALE_FACTOR=2 gives 200%.

A frame or a click is timed from the input event to the end of the map's next paint. A freeze is the longest
gap between the ticks of a timer; behind a progress dialog the timer goes on ticking. The cache starts empty,
so the solve waits for the solver to be compiled, as a planner's first one does.
"""

import argparse
import os
import statistics
import subprocess
import sys
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from PySide6.QtCore import QEvent, QEventLoop, QObject, QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QApplication

from meterroute.gui.shell import app
from meterroute.gui.shell.window import MainWindow
from meterroute.model.base_map import BaseMap

LEFT, NO_BUTTON = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton
NO_KEY = Qt.KeyboardModifier.NoModifier
PATIENCE_SECONDS = 240

# The `meterroute` command with no arguments, which reports its first paint and leaves.
FIRST_WINDOW = """
import os, runpy
from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QApplication

class Watch(QObject):
    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint:
            QTimer.singleShot(0, lambda: (print("painted", flush=True), os._exit(0)))
        return False

application = QApplication([])
application.installEventFilter(Watch(application))
runpy.run_module("meterroute", run_name="__main__")
"""

# In a process of its own, so that the window's process starts as cold as a planner's.
PREPARE = """
import sys
from dataclasses import replace
from pathlib import Path
from meterroute.importers.maps.import_map import import_map
from meterroute.model import Crew
from meterroute.store.mroute import save_district

save_district(replace(import_map(Path(sys.argv[1])), crew=Crew(int(sys.argv[2]))), Path(sys.argv[3]))
"""

# Every tile is the same JPEG of noise, which is as slow to decode as a photo. It prints its port.
TILE_SERVER = """
import io, os
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from PIL import Image

tile = io.BytesIO()
Image.frombytes("RGB", (256, 256), os.urandom(3 * 256 * 256)).save(tile, "JPEG")

class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.send_header("Content-Length", str(tile.tell()))
        self.end_headers()
        self.wfile.write(tile.getvalue())

    def log_message(self, *_):
        pass

server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
print(server.server_port, flush=True)
server.serve_forever()
"""


class Figure(NamedTuple):
    name: str
    seconds: list[float]
    target_seconds: float | None

    @property
    def met(self) -> bool:
        return self.target_seconds is None or max(self.seconds) <= self.target_seconds

    def __str__(self) -> str:
        median, worst = (1000 * pick(self.seconds) for pick in (statistics.median, max))
        target = "" if self.target_seconds is None else f"{1000 * self.target_seconds:.0f}"
        cells = (self.name, len(self.seconds), f"{median:.0f}", f"{worst:.0f}", target)
        return "| " + " | ".join(map(str, cells)) + (" |" if self.met else " (missed) |")


def first_window_seconds() -> float:
    started = time.perf_counter()
    with subprocess.Popen([sys.executable, "-c", FIRST_WINDOW], stdout=subprocess.PIPE) as process:
        if process.stdout.readline().strip() != b"painted":
            raise SystemExit("The window did not open. Is there a display?")
        return time.perf_counter() - started


def idle(seconds: float) -> None:
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()


def wait_until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError("The window did not get there.")
        idle(0.002)


class Bench(QObject):
    def __init__(self, window: MainWindow, screenshots: Path | None) -> None:
        super().__init__()
        self.window, self.screenshots = window, screenshots
        self.figures: list[Figure] = []
        self._paints = 0
        self._ticks: list[float] = []
        self._pulse = QTimer(self, interval=5, timerType=Qt.TimerType.PreciseTimer)
        self._pulse.timeout.connect(lambda: self._ticks.append(time.perf_counter()))
        self._pulse.start()

    @property
    def map(self):
        return self.window.workspace.pane.map

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        self._paints += event.type() == QEvent.Type.Paint
        return False

    def report(self, name: str, seconds: list[float], target_seconds: float | None) -> None:
        self.figures.append(Figure(name, seconds, target_seconds))
        print(self.figures[-1], flush=True)

    @contextmanager
    def freeze(self, name: str) -> Iterator[None]:
        """Covers the action, and the drawing that it sets off."""
        self._ticks = [time.perf_counter()]
        yield
        idle(0.05)
        wait_until(lambda: not self.map.is_drawing)
        idle(0.05)
        ticks = self._ticks
        self.report(f"Longest freeze: {name}", [max(map(float.__sub__, ticks[1:], ticks))], 0.2)
        if self.screenshots:
            self.window.grab().save(str(self.screenshots / f"{len(self.figures):02} {name}.png"))

    def painted_after(self, *events: QEvent) -> float:
        paints, started = self._paints, time.perf_counter()
        for event in events:
            QApplication.postEvent(self.map, event)
        while self._paints == paints:
            QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
        return time.perf_counter() - started

    def mouse(self, kind: QEvent.Type, pixel: QPointF) -> QMouseEvent:
        button = NO_BUTTON if kind == QEvent.Type.MouseMove else LEFT
        held = NO_BUTTON if kind == QEvent.Type.MouseButtonRelease else LEFT
        return QMouseEvent(kind, pixel, self.map.mapToGlobal(pixel), button, held, NO_KEY)

    def pan_and_zoom(self, over: str = "") -> None:
        """Now and then it pauses, so that some frames meet the drawing that the pause began."""
        middle, pans, zooms = QPointF(self.map.rect().center()), [], []
        QApplication.sendEvent(self.map, self.mouse(QEvent.Type.MouseButtonPress, middle))
        for step in range(1, 41):
            pans.append(self.painted_after(self.mouse(QEvent.Type.MouseMove, middle + QPointF(6, 2) * step)))
            idle(0.016 if step % 5 else 0.2)
        QApplication.sendEvent(self.map, self.mouse(QEvent.Type.MouseButtonRelease, middle))
        self.map.zoom_to_all()
        wait_until(lambda: not self.map.is_drawing)
        for step, notch in enumerate([120] * 12 + [-120] * 12):
            turn = (QPoint(), QPoint(0, notch), NO_BUTTON, NO_KEY, Qt.ScrollPhase.NoScrollPhase, False)
            zooms.append(self.painted_after(QWheelEvent(middle, self.map.mapToGlobal(middle), *turn)))
            idle(0.03 if step % 3 else 0.2)
        self.report(f"Frame while panning{over}", pans, 0.05)
        self.report(f"Frame while zooming{over}", zooms, 0.05)
        pictures = []
        for factor in (1.01, 3, 3, 3):
            started = time.perf_counter()
            self.map.zoom_by(factor)
            wait_until(lambda: not self.map.is_drawing)
            pictures.append(time.perf_counter() - started)
        self.report(f"Sharp picture after a zoom{over}", pictures, None)

    def over_a_base_map(self) -> None:
        with subprocess.Popen([sys.executable, "-c", TILE_SERVER], stdout=subprocess.PIPE) as server:
            try:
                address = f"http://127.0.0.1:{int(server.stdout.readline())}" + "/{z}/{x}/{y}.jpg"
                with self.freeze("showing a base map"):
                    self.map.zoom_to_all()
                    self.map.base_layer.show(BaseMap(address, "Noise"))
                if self.map.base_layer.picture is None:
                    raise AssertionError("No tile came.")
                self.pan_and_zoom(" over a base map")
                self.map.base_layer.show(BaseMap())
            finally:
                server.terminate()

    def click(self) -> None:
        self.map.zoom_to_all()
        wait_until(lambda: not self.map.is_drawing)
        document, seconds = self.window.document, []
        required = sorted(document.district.required)
        for segment in required[:: max(1, len(required) // 20)]:
            document.select(())
            idle(0.05)
            pixel = QPointF(*self.map.camera.to_pixels(*document.district.streets[segment].shape[0]))
            kinds = (QEvent.Type.MouseButtonPress, QEvent.Type.MouseButtonRelease)
            seconds.append(self.painted_after(*(self.mouse(kind, pixel) for kind in kinds)))
            if not document.selection:
                raise AssertionError(f"A click on segment {segment} selected nothing.")
        self.report("Click to select", seconds, 0.1)

    def solve(self) -> None:
        solving, document, costs = self.window.workspace.solving, self.window.document, []
        solving.updated.connect(lambda update: costs.append(update.cost))
        solving.settings.seconds.setValue(3600)
        with self.freeze("solving"):
            solving.start.trigger()
            wait_until(lambda: any(cost is not None for cost in costs) or not document.busy)
            idle(5)
            started = time.perf_counter()
            solving.stop.trigger()
            wait_until(lambda: not document.busy)
            delay = time.perf_counter() - started
        if document.district.plan is None:
            raise AssertionError("The solve gave no plan.")
        self.report("Stop", [delay], 0.5)

    def run(self, district: Path) -> None:
        window, document = self.window, self.window.document
        with self.freeze("opening"):
            window.opening.open_path(district)
        workspace = window.workspace
        self.map.installEventFilter(self)
        self.solve()
        self.pan_and_zoom()
        self.over_a_base_map()
        self.click()
        actions = {
            "choosing a route": lambda: document.choose_route(document.routes[0].key),
            "zooming to a route": lambda: self.map.zoom_to_segments(document.route.read_segments),
            "playing a step": lambda: self.map.show_steps(document.route_key, 0, 1),
            "changing to the dark theme": lambda: window.preferences.choose("theme", "dark"),
            "showing all routes": lambda: (document.choose_route(None), self.map.zoom_to_all()),
            "selecting everything": workspace.selecting.everything.trigger,
            "marking everything": workspace.marking.require.trigger,
            "undoing": workspace.history.undo.trigger,
            "changing the crew": lambda: document.edit("Crew", longer_shift(document.district)),
            "saving": window.saving.save.trigger,
        }
        for name, action in actions.items():
            with self.freeze(name):
                action()


def longer_shift(district):
    return replace(district, crew=replace(district.crew, shift_minutes=district.crew.shift_minutes + 30))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("--map", default="porto-alegre.osm.pbf")
    parser.add_argument("--readers", type=int, default=150)
    parser.add_argument("--screenshots", type=Path, help="a folder for a picture after each action")
    options = parser.parse_args()
    if options.screenshots:
        options.screenshots.mkdir(parents=True, exist_ok=True)
    folder = TemporaryDirectory(ignore_cleanup_errors=True)
    os.environ["METERROUTE_STATE"] = os.environ["METERROUTE_CACHE"] = folder.name
    district = Path(folder.name) / "district.mroute"
    arguments = (options.data / "maps" / options.map, options.readers, district)
    subprocess.run([sys.executable, "-c", PREPARE, *map(str, arguments)], check=True)
    print("| Figure | Times | Median, ms | Worst, ms | Target, ms |\n|---|---|---|---|---|")
    starts = [first_window_seconds() for _ in range(3)]

    def measure() -> None:
        window = next(each for each in application.topLevelWidgets() if isinstance(each, MainWindow))
        bench, status = Bench(window, options.screenshots), 2
        try:
            bench.report("First window, whole process", starts, 2)
            bench.run(district)
            status = 0 if all(figure.met for figure in bench.figures) else 1
        except Exception:
            traceback.print_exc()
        folder.cleanup()
        os._exit(status)

    application = QApplication([])
    QTimer.singleShot(500, measure)
    app.main(None)


if __name__ == "__main__":
    main()
