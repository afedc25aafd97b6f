"""The lab's window: the cases on the left, the race on the right."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QDialog, QWidget

from meterroute.gui.lab.browser import CaseBrowser
from meterroute.gui.lab.race_panel import RacePanel
from meterroute.gui.widgets.controls import button, column, row
from meterroute.model import District


class LabDialog(QDialog):
    """`open_requested` carries a benchmark district, with its plan if it comes from a race."""

    open_requested = Signal(object)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Benchmark lab"))
        self.browser = CaseBrowser()
        self.race = RacePanel(self.browser.load)
        self.open_case = button(
            self.tr("&Open this case"), self._open_case, tip=self.tr("Show it on the map.")
        )
        halves = row(self.browser, self.race, spacing=18)
        halves.setStretch(0, 10)
        halves.setStretch(1, 9)
        buttons = row(self.open_case, None, button(self.tr("Close"), self.reject))
        layout = column(halves, buttons, margin=12, spacing=10)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.resize(1160, 660)
        self.browser.case_changed.connect(self._follow_case)
        self.browser.table.activated.connect(self._open_case)
        self.race.open_requested.connect(self._hand_over)
        self._follow_case()

    def done(self, result: int) -> None:
        self.race.stop_race()
        super().done(result)

    def _follow_case(self) -> None:
        self.race.set_case(self.browser.entry)
        self.open_case.setEnabled(self.browser.entry is not None)

    def _open_case(self) -> None:
        if district := self.browser.load():
            self._hand_over(district)

    def _hand_over(self, district: District) -> None:
        self.accept()
        self.open_requested.emit(district)
