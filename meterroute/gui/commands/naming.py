"""Gives the district the name that heads its sheets and reports."""

from dataclasses import replace

from PySide6.QtCore import QObject

from meterroute.gui.dialogs.district_name import DistrictNameDialog
from meterroute.gui.state.context import Context
from meterroute.gui.widgets.controls import action


class Naming(QObject):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._window, self._document = context.window, context.document
        self.rename = action(self, self.tr("&Name the district…"), self._rename)
        context.follow(lambda: self.rename.setEnabled(self._document.editable))

    def _rename(self) -> None:
        district = self._document.district
        dialog = DistrictNameDialog(self._window, district.name)
        if dialog.run() and dialog.name != district.name:
            self._document.edit(dialog.windowTitle(), replace(district, name=dialog.name))
