"""Every way to a district: files of any kind, downloads, the sample, and copies left by a crash.

These run before the map's libraries are loaded, so each imports what it needs when it is used.
"""

from __future__ import annotations

from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QKeySequence

from meterroute.folders import SAMPLE_DISTRICT, SAMPLES
from meterroute.gui.commands.saving import Saving
from meterroute.gui.shell.warm_up import map_loaded
from meterroute.gui.state.autosave import discard, recoveries
from meterroute.gui.state.context import Context, ready_to_show
from meterroute.gui.state.jobs import run_job
from meterroute.gui.widgets.choosers import choose_file, file_filter
from meterroute.gui.widgets.controls import action
from meterroute.gui.widgets.messages import ask, run_once, warn
from meterroute.progress import Progress

if TYPE_CHECKING:
    from meterroute.model import District

BENCHMARK_SUFFIXES = (".dat", ".txt")


class Opening(QObject):
    about_to_open = Signal()
    meter_list_given = Signal(object)  # its path

    def __init__(self, context: Context, saving: Saving) -> None:
        super().__init__(context.window)
        self._context, self._window, self._saving = context, context.window, saving
        self.sample = action(
            self,
            self.tr("Open the sa&mple"),
            lambda: self.open_path(SAMPLE_DISTRICT),
            self.tr("A real neighbourhood with a made-up meter list, ready to solve."),
            picture="home-city-outline",
        )
        self.map = action(
            self,
            self.tr("&Import a map…"),
            self._choose_map,
            self.tr("Start a district from an OpenStreetMap extract or your own GIS street lines."),
            "Ctrl+I",
            "map-outline",
        )
        self.download = action(
            self,
            self.tr("&Download streets…"),
            self._download,
            self.tr("Start a district from OpenStreetMap, by the name of the place."),
            picture="cloud-download-outline",
        )
        self.district = action(
            self,
            self.tr("&Open a district…"),
            self._choose_district,
            self.tr("Go on with a district that you saved."),
            QKeySequence.StandardKey.Open,
            "folder-open-outline",
        )
        self.benchmark = action(
            self,
            self.tr("Open a &benchmark…"),
            self._choose_benchmark,
            self.tr("A research instance, as a file"),
        )
        self.lab = action(
            self,
            self.tr("Benchmark &lab…"),
            self._open_lab,
            self.tr("Browse the standard sets, and race methods"),
        )
        saving.reload_requested.connect(self.open_path)
        context.document.busy_changed.connect(self._enable)

    def open_path(self, path: Path) -> None:
        """Opens a district or a benchmark, imports a map or loads a meter list, whichever the file is."""
        if self._context.document.busy:
            self._context.hint(self.tr("Stop the solve first."))
            return
        path = path.absolute()
        kind = run_job(self._window, self._title(path), lambda progress: _kind_of(path))
        if kind == "meters" and self._context.document.is_open:
            self.meter_list_given.emit(path)
        elif kind == "meters":
            text = self.tr(
                "{name} is not a map or a district. If it is a meter list, import its streets first."
            )
            warn(self._window, text.format(name=path.name))
        elif kind == "map":
            self._import(path)
        elif kind:
            self._open(path, own=kind == "district" and path != SAMPLE_DISTRICT)

    def open_paths(self, paths: list[Path]) -> None:
        """Of several files, opens the first map or district, and then loads the first meter list onto it."""
        if len(paths) == 1:
            self.open_path(paths[0])
            return
        lists = run_job(self._window, self._title(paths[0]), lambda progress: _meter_lists(paths))
        if lists is None:
            return
        others = [path for path in paths if path not in lists]
        document = self._context.document
        before = document.district if document.is_open else None
        if others:
            self.open_path(others[0])
        if lists and (not others or (document.is_open and document.district is not before)):
            self.open_path(lists[0])

    def offer_recovery(self) -> bool:
        """Whether a district was recovered."""
        for found in recoveries():
            question = self.tr("meterroute closed with unsaved changes to {name} ({time}). Recover them?")
            question = question.format(name=found.name, time=f"{found.saved_at:%Y-%m-%d %H:%M}")
            answer = ask(
                self._window, question, self.tr("Recover"), self.tr("Discard"), cancel=self.tr("Later")
            )
            if answer == 1:
                discard(found.copy)
            elif answer == 0 and (district := self._read(found.copy)):
                self._show(district, found.original, saved=False)
                if found.original and found.original.exists():
                    older = found.original.stat().st_mtime <= found.saved_at.timestamp()
                    self._saving.disk.watch(found.original, known=older)
                self._saving.autosave.save_now(replaces=found.copy)
                return True
        return False

    def _open(self, path: Path, own: bool) -> None:
        """`own` is whether Save goes back to this file."""
        document = self._context.document
        # Read first, so that a broken file costs no question.
        district = self._read(path)
        had_changes = document.modified
        if district is None or not self._saving.may_discard():
            return
        if had_changes and not document.modified and document.path == path:
            district = document.to_save  # just saved over what was read
        self._show(district, path if own else None)
        if path != SAMPLE_DISTRICT:
            self._context.preferences.add_recent_file(path)

    def _enable(self) -> None:
        for each in (self.sample, self.map, self.download, self.district, self.benchmark, self.lab):
            each.setEnabled(not self._context.document.busy)

    def _title(self, path: Path) -> str:
        return self.tr("Opening {name}").format(name=path.name)

    def _read(self, path: Path) -> District | None:
        return run_job(self._window, self._title(path), lambda progress: _read(path, progress))

    def _show(self, district: District, path: Path | None = None, saved: bool = True) -> None:
        if not map_loaded.is_set() and not self._load("meterroute.gui.shell.workspace"):
            return
        self._context.notices.clear()
        self.about_to_open.emit()
        self._context.document.open(district, path, saved)

    def _load(self, module: str) -> bool:
        return (
            run_job(self._window, self.tr("Getting ready"), lambda progress: import_module(module))
            is not None
        )

    def _choose(self, purpose: str, title: str, *filters: str) -> None:
        if path := choose_file(self._window, self._context.preferences, purpose, title, *filters):
            self.open_path(path)

    def _choose_district(self) -> None:
        kinds = file_filter(self.tr("Districts and benchmarks"), ".mroute", *BENCHMARK_SUFFIXES)
        self._choose("districts", self.tr("Open a district"), kinds)

    def _choose_benchmark(self) -> None:
        if not self._context.preferences.text("folders/benchmarks"):
            self._context.preferences.remember("folders/benchmarks", str(SAMPLES / "benchmarks"))
        kinds = file_filter(self.tr("Benchmarks"), *BENCHMARK_SUFFIXES)
        self._choose("benchmarks", self.tr("Open a benchmark"), kinds)

    def _choose_map(self) -> None:
        if self._load("meterroute.importers.maps.import_map"):
            from meterroute.importers.maps.import_map import MAP_SUFFIXES

            self._choose("maps", self.tr("Import a map"), file_filter(self.tr("Maps"), *MAP_SUFFIXES))

    def _import(self, path: Path) -> None:
        if not self._load("meterroute.gui.dialogs.maps.import_map"):
            return
        from meterroute.gui.dialogs.maps.import_map import ImportDialog
        from meterroute.importers.maps.import_map import map_layers

        layers = run_job(self._window, self._title(path), lambda progress: map_layers(path))
        if layers is not None and self._saving.may_discard():
            dialog = ImportDialog(self._window, self._context.preferences, path, layers)
            if dialog.run() and dialog.district:
                self._show(dialog.district, saved=False)
                if dialog.remarks:
                    self._context.notices.post("import", " ".join(dialog.remarks))

    def _download(self) -> None:
        if self._load("meterroute.gui.dialogs.maps.download") and self._saving.may_discard():
            from meterroute.gui.dialogs.maps.download import DownloadDialog

            dialog = DownloadDialog(self._window, self._context.preferences)
            if dialog.run() and dialog.district:
                self._show(dialog.district, saved=False)

    def _open_lab(self) -> None:
        if not self._load("meterroute.gui.lab.dialog"):
            return
        from meterroute.gui.lab.dialog import LabDialog

        dialog = LabDialog(self._window)
        requested: list[District] = []
        dialog.open_requested.connect(lambda district: requested.append(district))
        run_once(dialog)
        if requested and self._saving.may_discard():
            title = self.tr("Laying out the benchmark")
            if district := run_job(self._window, title, lambda progress: _drawable(requested[0], progress)):
                self._show(district)


def _meter_lists(paths: list[Path]) -> list[Path]:
    return [path for path in paths if _kind_of(path) == "meters"]


def _kind_of(path: Path) -> str:
    from meterroute.importers.benchmark import is_benchmark
    from meterroute.importers.maps.import_map import MAP_SUFFIXES
    from meterroute.importers.meters.files.recognising import is_meter_list

    suffix = path.suffix.lower()
    if suffix == ".dat" or is_benchmark(path):
        return "benchmark"
    if is_meter_list(path):
        return "meters"
    # The store says best what is wrong with a file that is missing or of no known kind.
    return "map" if suffix in MAP_SUFFIXES else "district"


def _read(path: Path, progress: Progress) -> District:
    from meterroute.importers.benchmark import read_benchmark
    from meterroute.store.mroute import open_district

    return _drawable(read_benchmark(path) if _kind_of(path) == "benchmark" else open_district(path), progress)


def _drawable(district: District, progress: Progress) -> District:
    from meterroute.drawing.layout import lay_out

    return ready_to_show(lay_out(district, progress))
