"""Loads the meter list, and deals with the meters that found no street or are in doubt."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QLocale, QObject, Signal

from meterroute.exporters.csv_file import write_csv
from meterroute.exporters.tables import RowSet
from meterroute.exporters.unmatched import write_doubtful, write_unmatched
from meterroute.gui.commands.exporting import announce_files
from meterroute.gui.dialogs.meters.meter_changes import MeterChangesDialog
from meterroute.gui.dialogs.meters.meter_preview import Loaded, MeterPreview
from meterroute.gui.map.pane import MapPane
from meterroute.gui.state.context import Context
from meterroute.gui.state.jobs import run_job
from meterroute.gui.widgets.choosers import choose_file, choose_target, file_filter
from meterroute.gui.widgets.controls import action, plain_name
from meterroute.gui.widgets.messages import warn
from meterroute.importers.meters.rows import LIST_SUFFIXES, read_table
from meterroute.model import Meter, Point
from meterroute.model.remember import remember
from meterroute.planning.edits.meter_marks import confirm_meters, place_meters, reset_meters
from meterroute.planning.itinerary.wording import address_text, street_text
from meterroute.planning.locating.doubts import doubtful_rows
from meterroute.planning.radio.heard import meters_as_read
from meterroute.planning.replanning.changes import MeterChange, meter_changes_text
from meterroute.progress import Progress
from meterroute.store.atomic import replacing


class Metering(QObject):
    loaded = Signal()

    def __init__(self, context: Context, pane: MapPane) -> None:
        super().__init__(context.window)
        self._context, self._document, self._pane = context, context.document, pane
        self.load = action(
            self,
            self.tr("Load a &meter list…"),
            self._choose,
            self.tr("From CSV, Excel or a GIS layer"),
            "Ctrl+Shift+M",
        )
        self.save_unmatched = action(
            self,
            self.tr("Save the &unmatched meters…"),
            self._save_unmatched,
            self.tr("As CSV, each with its line and the reason"),
        )
        self.save_doubtful = action(
            self,
            self.tr("Save the dou&btful meters…"),
            self._save_doubtful,
            self.tr("As CSV, worst first, each with its place and the doubt"),
        )
        self._changes: list[MeterChange] = []
        self._stamp = 0
        self.list_changes = action(self, self.tr("C&hanges since the last list…"), self._list_changes)
        self.list_changes.setEnabled(False)
        self._document.opened.connect(self._forget_changes)
        self._document.changed.connect(lambda: context.notices.withdraw("placed"))
        pane.map.meters_dropped.connect(self._put)
        context.follow(self._enable)

    def load_file(self, path: Path) -> None:
        window, district = self._context.window, self._document.district
        if not district.rules.has_map:
            warn(window, self.tr("A benchmark has no map to put meters on. Import a map first."))
            return
        table = run_job(
            window,
            self.tr("Reading {name}").format(name=path.name),
            lambda progress: read_table(path, progress=progress),
        )
        if table is None:
            return
        dialog = MeterPreview(window, district, table)
        if dialog.run() and dialog.loaded:
            self._document.select(())
            self._document.edit(self.tr("Load the meter list"), dialog.loaded.district)
            self._context.notices.withdraw("meters")
            if dialog.loaded.remarks:
                self._context.notices.post("meters", " ".join(dialog.loaded.remarks))
            self._tell_of_changes(dialog.loaded)
            self._document.zoom_requested.emit(dialog.loaded.district.required)
            self.loaded.emit()

    def place(self, indexes: list[int]) -> None:
        meters = self._document.district.meters
        name = " · ".join(filter(None, (meters[indexes[0]].id, address_text(meters[indexes[0]]))))
        if len(indexes) > 1:
            name = self.tr("{names} and {count} more").format(names=name, count=len(indexes) - 1)
        prompt = self.tr("Click the street from which a reader gets to {meter}").format(meter=name)
        self._pane.pick(prompt, partial(self._put, indexes))

    def _put(self, indexes: list[int], point: Point) -> None:
        title, before = self.tr("Place a meter"), self._document.district.meters[indexes[0]]
        if self._context.apply(title, partial(place_meters, indexes=indexes, point=point)):
            district = self._document.district
            meter = district.meters[indexes[0]]
            self._pane.map.sought = meter.point
            if meter.placement:
                street = street_text(district.streets[meter.placement.segment])
                text = self.tr("Now read from: {street}.").format(street=street)
                if meter.point == before.point:
                    text += " " + self.tr("The dot stays on the building, and its line leads to that street.")
                self._context.notices.post("placed", text)

    def confirm(self, indexes: list[int]) -> None:
        self._context.apply(self.tr("Keep a meter's place"), partial(confirm_meters, indexes=indexes))

    def reset(self, indexes: list[int]) -> None:
        self._context.apply(self.tr("Place a meter as listed"), partial(reset_meters, indexes=indexes))

    def _tell_of_changes(self, loaded: Loaded) -> None:
        self._changes, self._stamp = loaded.changes, _list_stamp(loaded.district.meters)
        self._enable()
        self._context.notices.withdraw("meter changes")
        if text := meter_changes_text(loaded.changes):
            self._context.notices.post(
                "meter changes", text, (self.tr("List them"), self.list_changes.trigger)
            )

    def _forget_changes(self) -> None:
        self._changes = []
        self._enable()

    def _list_changes(self) -> None:
        district = self._document.district
        dialog = MeterChangesDialog(self._context.window, district, self._changes)
        if dialog.run() and dialog.wants_a_file:
            rows = [[column.value(each) for column in dialog.columns] for each in dialog.table.rows]
            table = RowSet([column.title for column in dialog.columns], rows)

            def write(path: Path, decimal_comma: bool) -> None:
                with replacing(path) as temporary:
                    write_csv(table, temporary, decimal_comma)

            self._save_csv(dialog.windowTitle(), self.tr("{name} - changed meters"), write)

    def _enable(self) -> None:
        district = self._document.district
        self.load.setEnabled(self._document.editable and district.rules.has_map)
        # An undo may have taken the list back.
        self.list_changes.setEnabled(bool(self._changes) and self._stamp == _list_stamp(district.meters))
        self.save_unmatched.setEnabled(any(meter.placement is None for meter in meters_as_read(district)))
        self.save_doubtful.setEnabled(bool(doubtful_rows(district.meters)))

    def _choose(self) -> None:
        window, kinds = self._context.window, file_filter(self.tr("Meter lists"), *LIST_SUFFIXES)
        if path := choose_file(
            window, self._context.preferences, "meters", self.tr("Load a meter list"), kinds
        ):
            self.load_file(path)

    def _save_unmatched(self) -> None:
        write = partial(write_unmatched, self._document.district)
        self._save_csv(plain_name(self.save_unmatched), self.tr("{name} - unmatched"), write)

    def _save_doubtful(self) -> None:
        write = partial(write_doubtful, self._document.district)
        self._save_csv(plain_name(self.save_doubtful), self.tr("{name} - doubtful"), write)

    def _save_csv(self, title: str, name: str, write: Callable[[Path, bool], None]) -> None:
        """`write` is told whether Excel here expects decimal commas."""
        window, name = self._context.window, name.format(name=self._document.district.name)
        path = choose_target(window, self._context.preferences, "exports", title, name, {".csv": "CSV"})
        if path is None:
            return

        def job(progress: Progress) -> Path:
            write(path, QLocale.system().decimalPoint() == ",")
            return path

        if run_job(window, title, job, writes=True):
            announce_files(self._context, [path])


@remember
def _list_stamp(meters: tuple[Meter, ...]) -> int:
    """Tells one list from another, wherever its meters are placed."""
    return hash(tuple((meter.id, meter.read_seconds, meter.columns) for meter in meters))
