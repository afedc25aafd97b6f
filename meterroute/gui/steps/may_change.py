"""How much of the current routes a solve may change."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from meterroute.gui.widgets.controls import choice, form, whole_number
from meterroute.limits import MAX_DAYS, MAX_ROUTES
from meterroute.model import District
from meterroute.planning.solving.options import DEFAULT_DAY_SHIFT, SolveOptions


class MayChange(QWidget):
    def __init__(self) -> None:
        super().__init__()
        choices = [
            (self.tr("The order only"), "order"),
            (self.tr("Routes, within each day"), "routes"),
            (self.tr("Routes and days"), "days"),
        ]
        self.extent = choice(choices, "routes")
        self.extent.setToolTip(self.tr("How much may differ from the routes that the meter list names"))
        self.day_shift = whole_number(1, MAX_DAYS, DEFAULT_DAY_SHIFT)
        self.day_shift.setToolTip(self.tr("The most cycles by which a customer's reading day may move"))
        self.routes = whole_number(0, MAX_ROUTES, 0)
        self.routes.setSpecialValueText(self.tr("As today"))
        self.routes.setToolTip(
            self.tr("Type a smaller number to see what fewer routes cost in customers moved")
        )
        self._form = form(
            (self.tr("May change"), self.extent),
            (self.tr("Days, by at most"), self.day_shift),
            (self.tr("Routes in all"), self.routes),
        )
        self.setLayout(self._form)
        self.extent.currentIndexChanged.connect(self._show_what_applies)
        self._show_what_applies()

    def start_from(self, district: District) -> None:
        made_with = district.plan.from_current if district.plan else ""
        self.extent.setCurrentIndex(self.extent.findData("days" if made_with == "days" else "routes"))
        self.routes.setValue(0)

    def applied(self, options: SolveOptions) -> SolveOptions:
        extent = self.extent.currentData()
        routes = None if extent == "order" else self.routes.value() or None
        return replace(options, from_current=extent, max_day_shift=self.day_shift.value(), max_routes=routes)

    def _show_what_applies(self) -> None:
        self._form.setRowVisible(self.day_shift, self.extent.currentData() == "days")
        self._form.setRowVisible(self.routes, self.extent.currentData() != "order")
