"""Step 3: readers, days, hours, and how they get about."""

from dataclasses import replace
from typing import Any

from PySide6.QtGui import QAction

from meterroute.errors import InputError
from meterroute.gui.commands.depot import Depot
from meterroute.gui.dialogs.crew.names import NamesDialog
from meterroute.gui.state.context import Context
from meterroute.gui.steps.driving import DrivingButton
from meterroute.gui.steps.panel import Panel
from meterroute.gui.steps.reading_way import ReadingWay
from meterroute.gui.steps.workload import WorkloadGauge
from meterroute.gui.widgets.controls import (
    action_button,
    button,
    column,
    decimal,
    form,
    group,
    label,
    menu_button,
    row,
    say,
    show_value,
    whole_number,
)
from meterroute.gui.widgets.wording import count_text, km_per_unit
from meterroute.limits import MAX_DAYS, MAX_READERS
from meterroute.model import Crew
from meterroute.planning.itinerary.wording import duration_text, route_list


class CrewPanel(Panel):
    def __init__(
        self, context: Context, depot: Depot, compare: QAction, away: QAction, dates: QAction
    ) -> None:
        super().__init__(context, self.tr("Crew"))
        self.readers = whole_number(0, MAX_READERS, 0)
        self.readers.setSpecialValueText(self.tr("Fewest that fit"))
        self.readers.setToolTip(self.tr("The most routes on one day. Type 0 to find the fewest that fit."))
        self.days = whole_number(1, MAX_DAYS, 1)
        self.days.setToolTip(self.tr("Billing days. Each reader has one route on each."))
        self.shift = decimal(0.02, 24, 6, "h", 2)
        self.shift.setSingleStep(0.5)
        self.shift.setToolTip(self.tr("The longest that a route may take, from its start to its end"))
        self.speed = decimal(0.1, 200, 4.5)
        self.speed.setSingleStep(0.5)
        self._way = ReadingWay(context)
        self.travel, self.radio_range, self._driving = (
            self._way.travel,
            self._way.range,
            DrivingButton(context),
        )
        self.crossing = decimal(0, 600, 0, "s", 0)
        self.crossing.setSpecialValueText(self.tr("Not timed"))
        self.crossing.setToolTip(
            self.tr("The time to cross the street from one meter to the next. About 8 s in a town.")
        )
        self._depot = menu_button("", depot.actions)
        self._depot.setToolTip(self.tr("Without a depot, readers are dropped off and picked up"))
        self._dates = action_button(dates)
        self._form = form(
            (self.tr("Readers"), self.readers),
            (self.tr("Days"), self.days),
            (self.tr("Calendar"), self._dates),
            (self.tr("Shift"), self.shift),
            (self.tr("Travel"), self.travel),
            (self.tr("Radio range"), self.radio_range),
            (self.tr("Speed"), self.speed),
            (self.tr("Driving"), self._driving),
            (self.tr("Crossing"), self.crossing),
            (self.tr("Start and end"), self._depot),
        )
        self._fields = group(self._form)
        self.gauge = WorkloadGauge(context)
        self._names = button(self.tr("Readers' names…"), self._name_readers)
        self._away = label(look="strong")
        self._shifts = label(look="strong")
        self._people = group(column(row(self._names, action_button(away)), self._away, self._shifts))
        self.arrange(
            self.tr("Who does the work?"),
            self._fields,
            self._people,
            label(self.tr("Does it fit?"), "section"),
            self.gauge,
            action_button(compare, text=self.tr("Compare crews…")),
        )
        self.readers.valueChanged.connect(
            lambda count: self._set(self.tr("Change readers"), readers=count or None)
        )
        self.days.valueChanged.connect(lambda days: self._set(self.tr("Change days"), days=days))
        self.shift.valueChanged.connect(
            lambda hours: self._set(self.tr("Change the shift"), shift_minutes=round(60 * hours))
        )
        self.speed.valueChanged.connect(
            lambda speed: self._set(self.tr("Change the speed"), speed_kmh=speed * self._km_per_unit)
        )
        self.crossing.valueChanged.connect(self._set_crossing)
        self.gauge.measured.connect(self._summarise)

    @property
    def _km_per_unit(self) -> float:
        return km_per_unit(self.context.preferences.miles)

    def refresh(self) -> None:
        district = self.document.district
        crew = district.crew
        show_value(self.readers, crew.readers or 0)
        show_value(self.days, crew.days)
        if round(60 * self.shift.value()) != crew.shift_minutes:
            show_value(self.shift, crew.shift_minutes / 60)
        unit = self.tr("mph") if self.context.preferences.miles else self.tr("km/h")
        show_value(self.speed, crew.speed_kmh / self._km_per_unit, unit)
        self._way.refresh()
        show_value(self.crossing, district.cutting.crossing_seconds)
        self._depot.setText(self.tr("Anywhere") if district.depot is None else self.tr("At the depot"))
        for field in (self.days, self.shift, self.travel, self.speed):
            self._form.setRowVisible(field, district.rules.timed)
        self._form.setRowVisible(self._dates, district.rules.timed and crew.days > 1)
        self._form.setRowVisible(self.radio_range, district.radio.on)
        self._form.setRowVisible(self._driving, district.rules.drives)
        self._form.setRowVisible(self.crossing, bool(district.meters) and not district.rules.drives)
        say(self._shifts, self._shifts_text(crew))
        self._people.setVisible(district.rules.timed)
        say(
            self._away,
            self.tr("Away: {routes}.").format(routes=route_list(district, crew.away)) if crew.away else "",
        )
        for each in (self._fields, self._names):
            each.setEnabled(self.document.editable)
        self._summarise()

    def _summarise(self) -> None:
        district, found = self.document.district, self.gauge.workload
        crew = district.crew
        if found and found.problem:
            unfit = self.tr("The work does not fit") if district.required else self.tr("No work yet")
            self.report(unfit, False, alert=bool(district.required))
            return
        parts = [self.tr("Readers: {count}").format(count=count_text(crew.readers or 0))]
        if crew.readers is None:
            parts = [self.tr("Fewest readers")]
        if crew.days > 1:
            parts.append(self.tr("{count} days").format(count=crew.days))
        if crew.away:
            parts.append(
                self.tr("away: {count}").format(count=count_text(len({key.reader for key in crew.away})))
            )
        if district.rules.timed:
            parts.append(duration_text(60 * crew.shift_minutes))
        self.report(" · ".join(parts), crew.readers is not None)

    @property
    def may_go_on(self) -> bool:
        return not (self.gauge.workload and self.gauge.workload.problem)

    def _set(self, text: str, **changes: Any) -> None:
        district = self.document.district
        try:
            crew = replace(district.crew, **changes)
        except InputError as error:
            self.refresh()
            say(self.gauge.verdict, str(error), "warning")
            return
        if crew != district.crew:
            self.document.edit(text, replace(district, crew=crew), typing=True)

    def _set_crossing(self, seconds: float) -> None:
        district = self.document.district
        changed = replace(district, cutting=replace(district.cutting, crossing_seconds=seconds))
        self.document.edit(self.tr("Change the time to cross"), changed, typing=True)

    def _shifts_text(self, crew: Crew) -> str:
        parts = [self.tr("Break: {time}.").format(time=duration_text(60 * crew.break_minutes))] * bool(
            crew.break_minutes
        )
        if readers := sorted({own.reader for own in crew.own_shifts}):
            parts.append(
                self.tr("Own shifts: {readers}.").format(readers=", ".join(map(crew.name_of, readers)))
            )
        return " ".join(parts)

    def _name_readers(self) -> None:
        dialog = NamesDialog(self.window(), self.document.district)
        if dialog.run():
            self._set(self.tr("Name the readers"), names=dialog.names)
