"""What to export, and in which form."""

import datetime
from contextlib import suppress

from PySide6.QtCore import QLocale, QTime
from PySide6.QtWidgets import QCheckBox, QDialogButtonBox, QLineEdit, QTimeEdit

from meterroute.errors import InputError
from meterroute.exporters import FORMATS, ExportOptions, caveat_of, why_not
from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.dialogs.route_ticks import RouteTicks
from meterroute.gui.state.context import Context
from meterroute.gui.widgets.controls import button, choice, decimal, form, label, say, whole_number
from meterroute.gui.widgets.page_count import PageCount
from meterroute.gui.widgets.wording import plan_warnings
from meterroute.language import tr
from meterroute.model import RouteKey
from meterroute.planning.itinerary.wording import day_name


class ExportDialog(Dialog):
    def __init__(
        self, context: Context, format: str, shown_day: int = 0, period: str = "", to_printer: bool = False
    ) -> None:
        """With `to_printer` it offers only to print the sheets. Without, a second button does so."""
        title, verb = (tr("Print"), tr("Print…")) if to_printer else (tr("Export"), tr("Export…"))
        super().__init__(context.window, title, verb)
        self.to_printer = self._only_prints = to_printer
        self.print_button = button(tr("Print…"), self._print)
        self._buttons.addButton(self.print_button, QDialogButtonBox.ButtonRole.ActionRole)
        self._preferences = preferences = context.preferences
        self._district = district = context.document.district
        self._keys = [route.key for route in context.document.routes]
        self.formats = choice(
            ((each.label(), name) for name, each in FORMATS.items() if not why_not(district, name)), format
        )
        self.which = choice([(self.tr("All routes"), "all"), ("", "ticked")])
        self._changed = sorted(context.document.in_need_of_a_sheet)
        self._parts: dict[str, list[RouteKey]] = {}  # the routes of each further line of `which`
        self._offer_parts(sorted(context.document.not_yet_printed.union(self._changed)))
        if format == "pdf" and 0 < len(self._parts.get("due", ())) < len(self._keys):
            self._choose("due")
        if format == "gpx" or (format == "pdf" and not self._changed):
            self._choose(f"day {shown_day}")
        self.routes = RouteTicks(district, self._keys, [context.document.route_key])
        self.routes.changed.connect(self._count_ticks)
        self._count_ticks()
        self.paper = choice([("A4", "a4"), (self.tr("Letter"), "letter")], preferences.paper)
        layouts = [
            (self.tr("Compact: one sheet a route, on both sides"), "compact"),
            (self.tr("Standard: the whole route, then its parts"), "standard"),
            (self.tr("Detailed: larger maps and type, more pages"), "detailed"),
        ]
        self.layouts = choice(layouts, preferences.text("export/layout", "standard"))
        self.hour_cost = decimal(0, 1e9, 0, places=2)
        self.hour_cost.setSpecialValueText(self.tr("Leave money out"))
        self.rounds = whole_number(1, 366, 12)
        with suppress(ValueError):
            self.hour_cost.setValue(float(preferences.text("export/hour_cost", "0")))
            self.rounds.setValue(int(preferences.text("export/rounds", "12")))
        self.gpx_parts = QCheckBox(self.tr("In numbered parts, for a navigator"))
        self.changed_only = QCheckBox(self.tr("Only the rows that change"))
        self.start = QTimeEdit(QTime.fromString(preferences.text("export/start", "08:00"), "HH:mm"))
        self.start.setDisplayFormat("HH:mm")
        self.period = QLineEdit(
            period, placeholderText=self.tr("Optional: the month or the date"), maxLength=40
        )
        self.meter_list = QCheckBox(self.tr("List the meters, with a box for each reading"))
        self.monochrome = QCheckBox(self.tr("Black and white maps"))
        self.one_file_each = QCheckBox(self.tr("A separate file for each route"))
        self.decimal_comma = QCheckBox(self.tr("Semicolons and decimal commas, for Excel set that way"))
        self.decimal_comma.setChecked(QLocale.system().decimalPoint() == ",")
        self._ticks = {
            "meter_list": self.meter_list,
            "monochrome": self.monochrome,
            "one_file_each": self.one_file_each,
            "decimal_comma": self.decimal_comma,
            "gpx_parts": self.gpx_parts,
            "changed_only": self.changed_only,
        }
        for name, box in self._ticks.items():
            box.setChecked(preferences.text(f"export/{name}", str(box.isChecked())) == "True")
        self._form = form(
            (self.tr("Format"), self.formats),
            (self.tr("Routes"), self.which),
            ("", self.routes),
            (self.tr("Layout"), self.layouts),
            (self.tr("Paper"), self.paper),
            (self.tr("Cost of a reader's hour"), self.hour_cost),
            (self.tr("Readings a year"), self.rounds),
            (self.tr("Shift starts at"), self.start),
            (self.tr("On every page"), self.period),
            *(("", box) for box in self._ticks.values()),
        )
        self._warnings = label(look="warning")
        self._blank_boxes = label(look="strong")
        self.pages = PageCount()
        self.finished.connect(self.pages.stop)
        self.arrange(self._form, self.pages, self._blank_boxes, self._warnings, None, width=560)
        for signal in (self.meter_list.toggled, self.one_file_each.toggled, self.routes.changed):
            signal.connect(self._show_what_applies)
        for each in (self.formats, self.which, self.layouts, self.paper):
            each.currentIndexChanged.connect(self._show_what_applies)
        self._show_what_applies()

    def suggest_a_new_round(self) -> None:
        """Sheets with boxes are filled in, so a new meter list calls for all of them again."""
        if self.options.meter_list and self.which.currentData() == "due":
            self._choose("all")

    def _offer_parts(self, due: list[RouteKey]) -> None:
        def offer(name: str, text: str, keys: list[RouteKey]) -> None:
            self._parts[name] = keys
            self.which.addItem(text, name)

        changed, keys = self._changed, self._keys
        if due:
            offer("due", self.tr("Only those still to print ({count})").format(count=len(due)), due)
        if 0 < len(changed) < len(due):
            text = self.tr("Only those changed since they were printed ({count})")
            offer("changed", text.format(count=len(changed)), changed)
        if len(days := sorted({key.day for key in keys})) > 1:
            for day in days:
                text = day_name(self._district, day)
                offer(f"day {day}", text, [key for key in keys if key.day == day])
            for reader in sorted({key.reader for key in keys}):
                text = self.tr("All days of {name}").format(name=self._district.crew.name_of(reader))
                offer(f"reader {reader}", text, [key for key in keys if key.reader == reader])

    def _choose(self, name: str) -> None:
        if (index := self.which.findData(name)) >= 0:
            self.which.setCurrentIndex(index)

    @property
    def format(self) -> str:
        return self.formats.currentData()

    @property
    def options(self) -> ExportOptions:
        return ExportOptions(
            routes=self._chosen_routes(),
            paper=self.paper.currentData(),
            layout=self.layouts.currentData(),
            one_file_each=self.one_file_each.isChecked() and not self.to_printer,
            meter_list=self.meter_list.isChecked() and bool(self._district.meters),
            miles=self._preferences.miles,
            start_time=datetime.time(self.start.time().hour(), self.start.time().minute()),
            monochrome=self.monochrome.isChecked(),
            decimal_comma=self.decimal_comma.isChecked(),
            period=self.period.text(),
            gpx_parts=self.gpx_parts.isChecked() and self._district.rules.drives,
            changed_only=self.changed_only.isChecked(),
            hour_cost=self.hour_cost.value() or None,
            rounds_a_year=self.rounds.value(),
        )

    def finish(self) -> bool:
        if self._chosen_routes() == []:
            raise InputError(self.tr("Tick at least one route."))
        self._preferences.remember("paper", self.paper.currentData())
        self._preferences.remember("export/layout", self.layouts.currentData())
        self._preferences.remember("export/hour_cost", str(self.hour_cost.value()))
        self._preferences.remember("export/rounds", str(self.rounds.value()))
        self._preferences.remember("export/start", self.start.time().toString("HH:mm"))
        for name, box in self._ticks.items():
            self._preferences.remember(f"export/{name}", str(box.isChecked()))
        return True

    @property
    def _has_routes(self) -> bool:
        return not FORMATS[self.format].whole_plan

    def _print(self) -> None:
        self.to_printer = True
        self.accept()
        self.to_printer = self.result() == self.DialogCode.Accepted

    def _chosen_routes(self) -> list[RouteKey] | None:
        if not self._has_routes:
            return None
        chosen = self.which.currentData()
        return self.routes.ticked if chosen == "ticked" else self._parts.get(chosen)

    def _show_what_applies(self) -> None:
        kind, sheets = FORMATS[self.format], self.format == "pdf"
        report = self.format == "report"
        for field, applies in (
            (self.formats, not self._only_prints),
            (self.which, self._has_routes),
            (self.routes, self._has_routes and self.which.currentData() == "ticked"),
            (self.layouts, sheets),
            (self.paper, sheets or report),
            (self.hour_cost, report),
            (self.rounds, report),
            (self.period, sheets or report),
            (self.start, self.format in ("pdf", "csv", "xlsx") and self._district.rules.timed),
            (self.meter_list, sheets and bool(self._district.meters)),
            (self.monochrome, sheets),
            (self.one_file_each, kind.splits and not self._only_prints),
            (self.decimal_comma, kind.suffix == ".csv" and self.format != "billing"),
            (self.gpx_parts, self.format == "gpx" and self._district.rules.drives),
            (self.changed_only, self.format == "billing"),
        ):
            self._form.setRowVisible(field, applies)
        self.problem.hide()
        self.print_button.setVisible(sheets and not self._only_prints)
        self.pages.setVisible(counts := sheets and self._chosen_routes() != [])
        if counts:
            self.pages.count(self._district, self.options)
        else:
            self.pages.stop()
        some_boxes = sheets and self.options.meter_list and self.which.currentData() in ("changed", "due")
        hint = self.tr("For a new round of readings, choose All routes: each needs blank boxes.")
        say(self._blank_boxes, hint if some_boxes and self._changed else "")
        warnings = [self.tr("The plan is out of date.")]
        if self._district.plan_is_current:
            warnings = plan_warnings(self._district, self._preferences.miles, self.format)
        warnings = [*(warnings if kind.needs_plan else ()), caveat_of(self._district, self.format)]
        say(self._warnings, "\n".join(filter(None, warnings)))

    def _count_ticks(self) -> None:
        text = self.tr("Only those that I tick ({count})")
        self.which.setItemText(1, text.format(count=len(self.routes.ticked)))
