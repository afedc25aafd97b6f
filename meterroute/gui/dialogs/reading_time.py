"""The reading time of the selected segments."""

from PySide6.QtWidgets import QFormLayout, QRadioButton, QWidget

from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.widgets.controls import decimal, label
from meterroute.gui.widgets.wording import km_per_unit, rate_unit
from meterroute.language import tr
from meterroute.model import District
from meterroute.planning.edits.marks import set_read_minutes, set_read_rate


class ReadingTimeDialog(Dialog):
    def __init__(self, parent: QWidget, district: District, ids: frozenset[int], miles: bool) -> None:
        super().__init__(parent, tr("Reading time"))
        self._ids, self._km_per_unit = ids, km_per_unit(miles)
        self.fixed = QRadioButton(self.tr("The same for each segment"))
        self.fixed.setChecked(True)
        self.by_rate = QRadioButton(self.tr("By length"))
        pieces = map(district.streets.__getitem__, district.streets.with_pieces([min(ids)]))
        now = sum(district.rules.demand(piece) for piece in pieces if piece.has_work) / 60
        self.minutes = decimal(0, 24 * 60, now, self.tr("min"))
        self.rate = decimal(0, 10_000, district.read_minutes_per_km * self._km_per_unit, rate_unit(miles))
        self.minutes.valueChanged.connect(lambda: self.fixed.setChecked(True))
        self.rate.valueChanged.connect(lambda: self.by_rate.setChecked(True))
        fields = QFormLayout()
        fields.addRow(self.fixed, self.minutes)
        fields.addRow(self.by_rate, self.rate)
        about = (
            self.tr("The time spent at the meters, on top of driving the street.")
            if district.rules.drives
            else self.tr("The time spent at the meters, on top of walking the street.")
        )
        self.arrange(label(about), fields)
        self.minutes.setFocus()
        self.minutes.selectAll()
        self._chosen = (True, 0.0)

    def finish(self) -> bool:
        fixed = self.fixed.isChecked()
        self._chosen = fixed, self.minutes.value() if fixed else self.rate.value() / self._km_per_unit
        return True

    def change(self, district: District) -> District:
        fixed, value = self._chosen
        return (set_read_minutes if fixed else set_read_rate)(district, self._ids, value)
