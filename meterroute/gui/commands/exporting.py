"""Writes sheets and files, and says where they are."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QUrl, Signal
from PySide6.QtGui import QAction, QDesktopServices

from meterroute.exporters import FORMATS, ExportOptions, export, suffix_of, why_not
from meterroute.exporters.file_names import route_path
from meterroute.gui.dialogs.export import ExportDialog
from meterroute.gui.map.widget import MapWidget
from meterroute.gui.state.context import Context
from meterroute.gui.state.jobs import run_job
from meterroute.gui.widgets.choosers import choose_target
from meterroute.gui.widgets.controls import action
from meterroute.gui.widgets.messages import ask
from meterroute.gui.widgets.wording import plan_warnings
from meterroute.language import tr
from meterroute.model import District, Plan
from meterroute.planning.current.codes import has_current_routes
from meterroute.planning.itinerary.wording import routes_title
from meterroute.progress import Progress


class Exporting(QObject):
    exported = Signal()

    def __init__(self, context: Context, map_widget: MapWidget) -> None:
        super().__init__(context.window)
        self._context, self._document, self._map = context, context.document, map_widget
        self.plan_exported: Plan | None = None
        self.shown_day = 0  # the one day that the map shows, if any
        self._period = ""  # not among the settings, as it would be wrong next month
        self._is_a_new_round = False  # a meter list was loaded, and no sheets were made since
        self._document.opened.connect(lambda: self.note_a_new_round(False))
        self._announced: District | None = None
        self._document.changed.connect(self._withdraw_an_old_notice)
        self._formats: dict[QAction, str] = {}
        self.sheets = self._action("pdf", "file-pdf-box")
        self.printing = action(
            self,
            self.tr("Pri&nt the sheets…"),
            lambda: self._export("pdf", True),
            "",
            "Ctrl+P",
            "printer-outline",
        )
        self._formats[self.printing] = "pdf"
        self.tracks = self._action("gpx", "cellphone")
        self.reading_order = self._action("meters", "format-list-numbered")
        self.billing = self._action("billing", "file-replace-outline")
        self.notices = self._action("notices", "email-outline")
        self.report = self._action("report", "chart-bar")
        self.workbook = self._action("xlsx", "table")
        self.other = action(self, self.tr("&Other formats…"), lambda: self._export("csv"), keys="Ctrl+E")
        self.picture = action(
            self, self.tr("&Picture of the map…"), self._save_picture, picture="image-outline"
        )
        self.actions = [*self._formats, self.other, self.picture]
        context.follow(self._enable)

    def _action(self, format: str, picture: str) -> QAction:
        made = action(self, FORMATS[format].label() + "…", lambda: self._export(format), picture=picture)
        self._formats[made] = format
        return made

    def _enable(self) -> None:
        district, editable = self._document.district, self._document.editable
        for each, format in self._formats.items():
            each.setEnabled(editable and not why_not(district, format))
        has_routes = has_current_routes(district)
        for each in (self.billing, self.notices, self.report):
            each.setVisible(has_routes)
        self.other.setEnabled(editable and not all(why_not(district, format) for format in FORMATS))

    def note_a_new_round(self, is_new: bool = True) -> None:
        self._is_a_new_round = is_new

    def _export(self, suggested: str, to_printer: bool = False) -> None:
        window, district = self._context.window, self._document.district
        dialog = ExportDialog(self._context, suggested, self.shown_day, self._period, to_printer)
        if self._is_a_new_round:
            dialog.suggest_a_new_round()
        if not dialog.run():
            return
        format, options = dialog.format, dialog.options
        kind, self._period = FORMATS[format], options.period
        if kind.needs_plan and not district.plan_is_current:
            question = self.tr(
                "The plan is out of date: the district has changed since it was made. "
                "Its routes may miss streets, and its times may be wrong."
            )
            if ask(window, question, self.tr("Export it anyway"), risky=True) is None:
                return
            options = replace(options, allow_out_of_date=True)
        name = district.name if format in ("pdf", "xlsx", "gpx", "gpkg") else f"{district.name} - {format}"
        if part := routes_title(district, options.routes or ()):
            name += f" - {part}"
        if district.crew.away and kind.needs_plan:
            name += " - " + self.tr("cover")
        if dialog.to_printer:
            self._print(name, options)
            return
        kinds = {suffix_of(district, format): kind.label()}
        path = choose_target(window, self._context.preferences, "exports", self.tr("Export"), name, kinds)
        if path is None or not self._may_replace(path, format, options):
            return
        written = run_job(
            window,
            kind.label(),
            lambda progress: export(district, format, path, options, progress),
            writes=True,
        )
        if written:
            self._announced = district
            miles = self._context.preferences.miles
            warnings = plan_warnings(district, miles, format) if kind.needs_plan else []
            announce_files(self._context, written, warnings)
            self._note(format, options)

    def _print(self, name: str, options: ExportOptions) -> None:
        from meterroute.gui.commands.printing import choose_printer, print_sheets

        window, district = self._context.window, self._document.district
        if (printer := choose_printer(window, name, options)) is None:
            return
        title = self.tr("Printing the sheets")
        if pages := run_job(window, title, partial(print_sheets, printer, district, options), writes=True):
            self._announced = district
            self._context.notices.post(
                "exported", self.tr("Pages sent to the printer: {count}.").format(count=pages)
            )
            if printer.pageRanges().isEmpty():
                self._note("pdf", options)

    def _note(self, format: str, options: ExportOptions) -> None:
        """What has gone out, so that the window can tell when it no longer holds."""
        if format == "pdf":
            self._document.note_printed(options.routes)
            self.note_a_new_round(False)
        if FORMATS[format].for_billing and options.routes is None:
            self._document.note_billed()
        if FORMATS[format].needs_plan:
            self.plan_exported = self._document.district.plan
            self.exported.emit()

    def _withdraw_an_old_notice(self) -> None:
        """It offers to open a file that the change may have outdated."""
        if self._announced is not None and self._announced is not self._document.district:
            self._announced = None
            self._context.notices.withdraw("exported")

    def _may_replace(self, path: Path, format: str, options: ExportOptions) -> bool:
        """The file dialog has asked about `path`, but not about the routes' files named after it."""
        if not (options.one_file_each and FORMATS[format].splits):
            return True
        district, suffix = self._document.district, FORMATS[format].suffix
        routes = [each for each in self._document.routes if not options.routes or each.key in options.routes]
        taken = [each for route in routes if (each := route_path(district, route, path, suffix)).exists()]
        if not taken:
            return True
        question = self.tr("Some of the files already exist, such as {name}. Replace them?")
        question = question.format(name=taken[0].name)
        return ask(self._context.window, question, self.tr("Replace"), risky=True) is not None

    def _save_picture(self) -> None:
        window, preferences, title = self._context.window, self._context.preferences, self.tr("Save the map")
        kinds = {".png": self.tr("Picture"), ".svg": self.tr("Drawing")}
        path = choose_target(window, preferences, "exports", title, self._document.district.name, kinds)
        if path is None:
            return
        save = self._map.picture_saver()

        def write(progress: Progress) -> Path:
            save(path)
            return path

        if run_job(window, title, write, writes=True):
            announce_files(self._context, [path])


def announce_files(context: Context, paths: list[Path], warnings: Sequence[str] = ()) -> None:
    def opener(path: Path) -> Callable[[], bool]:
        return lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(path))

    offers = [(tr("Show the folder"), opener(paths[0].parent))]
    if len(paths) == 1:
        text = tr("Saved {name}.").format(name=paths[0].name)
        offers.insert(0, (tr("Open"), opener(paths[0])))
    else:
        text = tr("Saved {count} files in {folder}.").format(count=len(paths), folder=paths[0].parent)
    context.notices.post("exported", " ".join([text, *warnings]), *offers, alert=bool(warnings))
