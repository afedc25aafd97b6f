"""Gives the plan's days their dates."""

from PySide6.QtCore import QObject

from meterroute.gui.dialogs.crew.dates import DatesDialog
from meterroute.gui.state.context import Context
from meterroute.gui.widgets.controls import action


class Dating(QObject):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._window, self._document = context.window, context.document
        tip = self.tr("Give each day a date, around weekends, holidays and days off")
        self.dates = action(self, self.tr("&Dates…"), self._choose, tip, picture="calendar-month-outline")
        context.follow(self._enable)

    def _enable(self) -> None:
        self.dates.setEnabled(self._document.editable and self._document.district.rules.timed)

    def _choose(self) -> None:
        dialog = DatesDialog(self._window, self._document.district)
        if dialog.run():
            self._document.edit(self.tr("Set the dates"), dialog.district)
