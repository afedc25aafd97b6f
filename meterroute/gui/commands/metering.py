"""Loads the meter list, and deals with the meters that found no street."""

from pathlib import Path

from PySide6.QtCore import QLocale, QObject, Signal

from meterroute.exporters.unmatched import write_unmatched
from meterroute.gui.choosers import choose_file, choose_target, file_filter
from meterroute.gui.commands.exporting import announce_files
from meterroute.gui.context import Context
from meterroute.gui.controls import action
from meterroute.gui.dialogs.meter_changes import MeterChangesDialog
from meterroute.gui.dialogs.meter_preview import Loaded, MeterPreview
from meterroute.gui.jobs import run_job
from meterroute.gui.map_pane import MapPane
from meterroute.gui.messages import warn, without_flags
from meterroute.importers.meters import METER_SUFFIXES, read_table
from meterroute.model import Point
from meterroute.planning.changes import meter_changes_text
from meterroute.planning.meters import place_meter
from meterroute.planning.wording import address_text
from meterroute.progress import Progress


class Metering(QObject):
    loaded = Signal()

    def __init__(self, context: Context, pane: MapPane) -> None:
        super().__init__(context.window)
        self._context, self._document, self._pane = context, context.document, pane
        self.load = action(
            self, self.tr("Load a &meter list…"), self._choose, self.tr("From CSV or Excel"), "Ctrl+Shift+M"
        )
        self.save_unmatched = action(
            self,
            self.tr("Save the &unmatched meters…"),
            self._save_unmatched,
            self.tr("As CSV, each with its line and the reason"),
        )
        context.follow(self._enable)

    def load_file(self, path: Path) -> None:
        window, district = self._context.window, self._document.district
        if district.benchmark:
            warn(window, self.tr("A benchmark has no map to put meters on. Import a map first."))
            return
        table = run_job(
            window, self.tr("Reading {name}").format(name=path.name), lambda progress: read_table(path)
        )
        if table is None:
            return
        dialog = MeterPreview(window, district, table)
        if dialog.run() and dialog.loaded:
            self._document.select(())
            self._document.edit(self.tr("Load the meter list"), dialog.loaded.district)
            self._context.notices.withdraw("meters")
            if dialog.loaded.remarks:
                self._context.notices.post("meters", without_flags(" ".join(dialog.loaded.remarks)))
            self._tell_of_changes(dialog.loaded)
            self._document.zoom_requested.emit(dialog.loaded.district.required)
            self.loaded.emit()

    def place(self, index: int) -> None:
        meter = self._document.district.meters[index]

        def put(point: Point) -> None:
            self._context.apply(
                self.tr("Place a meter"), lambda district: place_meter(district, index, point)
            )

        name = " · ".join(filter(None, (meter.id, address_text(meter))))
        self._pane.pick(self.tr("Click the map where this meter is: {meter}").format(meter=name), put)

    def _tell_of_changes(self, loaded: Loaded) -> None:
        def list_them() -> None:
            MeterChangesDialog(self._context.window, loaded.district, loaded.changes).run()

        self._context.notices.withdraw("meter changes")
        if text := meter_changes_text(loaded.changes):
            self._context.notices.post("meter changes", text, (self.tr("List them"), list_them))

    def _enable(self) -> None:
        district = self._document.district
        self.load.setEnabled(self._document.editable and district.benchmark is None)
        self.save_unmatched.setEnabled(any(meter.placement is None for meter in district.meters))

    def _choose(self) -> None:
        window, kinds = self._context.window, file_filter(self.tr("Meter lists"), *METER_SUFFIXES)
        if path := choose_file(
            window, self._context.preferences, "meters", self.tr("Load a meter list"), kinds
        ):
            self.load_file(path)

    def _save_unmatched(self) -> None:
        window, district, title = (
            self._context.window,
            self._document.district,
            self.save_unmatched.iconText(),
        )
        name = self.tr("{name} - unmatched").format(name=district.name)
        path = choose_target(window, self._context.preferences, "exports", title, name, {".csv": "CSV"})
        if path is None:
            return

        def write(progress: Progress) -> Path:
            write_unmatched(district, path, QLocale.system().decimalPoint() == ",")
            return path

        if run_job(window, title, write, writes=True):
            announce_files(self._context, [path])
