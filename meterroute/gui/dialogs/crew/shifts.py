"""The break, and the readers whose shift is not the crew's."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from meterroute.errors import InputError
from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.tables.rows import Column, RowTable
from meterroute.gui.widgets.controls import button, choice, decimal, form, label, row, whole_number
from meterroute.language import tr
from meterroute.limits import MAX_SHIFT_MINUTES
from meterroute.model import District
from meterroute.planning.itinerary.wording import day_name, duration_text


class ShiftsDialog(Dialog):
    def __init__(self, parent: QWidget, district: District) -> None:
        super().__init__(parent, tr("Shifts and break"))
        self.crew = district.crew
        crew, every_day = district.crew, self.tr("Every day")
        self.pause = whole_number(0, MAX_SHIFT_MINUTES, round(crew.break_minutes), "min")
        self.pause.setSpecialValueText(self.tr("No break"))
        self.pause.setSingleStep(5)
        readers = max([crew.readers or 1, len(crew.names) * (crew.readers is None)])
        self.reader = choice((crew.name_of(number), number) for number in range(1, readers + 1))
        self.day = choice(
            [(every_day, 0), *((day_name(district, day), day) for day in range(1, crew.days + 1))]
        )
        self.day.setVisible(crew.days > 1)
        self.hours = decimal(0.02, 24, crew.shift_minutes / 60, "h", 2)
        self.hours.setSingleStep(0.5)
        self.hours.setAccessibleName(self.tr("Shift"))
        self._entered = self._entry
        self.table = RowTable(many=True, sortable=False, empty=self.tr("Everyone has the crew's shift."))
        self._columns = [
            Column(self.tr("Reader"), lambda own: crew.name_of(own.reader), characters=18),
            Column(
                self.tr("Day"),
                lambda own: day_name(district, own.day) if own.day else every_day,
                characters=0,
            ),
            Column(self.tr("Shift"), lambda own: 60 * own.minutes, duration_text),
        ]
        self.table.fill(self._columns, crew.own_shifts)
        self.arrange(
            form((self.tr("Break"), self.pause)),
            label(self.tr("It is part of the shift, and falls near the middle of each route."), "muted"),
            label(self.tr("Readers with a shift of their own"), "section"),
            row(self.reader, self.day, self.hours, button(self.tr("Set"), self._set)),
            self.table,
            row(button(self.tr("Remove"), self._remove), None),
            width=480,
        )

    @property
    def _entry(self) -> tuple[int, float, int | None]:
        return self.reader.currentData(), round(60 * self.hours.value()), self.day.currentData() or None

    def finish(self) -> bool:
        """A shift that was typed but not set counts too."""
        crew = replace(self.crew, break_minutes=0)
        if self._entry != self._entered and self._entry[1] != crew.shift_minutes:
            crew = crew.with_own_shift(*self._entry)
        self.crew = replace(crew, break_minutes=self.pause.value())
        return True

    def _set(self) -> None:
        try:
            self.crew, self._entered = self.crew.with_own_shift(*self._entry), self._entry
        except InputError as error:
            self.complain(str(error))
        self.table.fill(self._columns, self.crew.own_shifts)

    def _remove(self) -> None:
        gone = self.table.chosen_rows()
        self.crew = replace(
            self.crew, own_shifts=tuple(own for own in self.crew.own_shifts if own not in gone)
        )
        self.table.fill(self._columns, self.crew.own_shifts)
