"""How a meter list differs from the one before it."""

from PySide6.QtWidgets import QWidget

from meterroute.gui.controls import label
from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.tables.rows import Column, RowTable
from meterroute.language import tr
from meterroute.model import District, Meter
from meterroute.planning.changes import MeterChange, meter_changes_text
from meterroute.planning.wording import address_text, street_text


class MeterChangesDialog(Dialog):
    def __init__(self, parent: QWidget, district: District, changes: list[MeterChange]) -> None:
        super().__init__(parent, tr("Changes in the meter list"), tr("Close"), can_cancel=False)
        self._district = district
        self.table = RowTable()
        self.table.setMinimumSize(760, 320)
        columns = [
            Column(self.tr("Meter"), lambda each: each.meter.id, characters=14),
            Column(self.tr("Address"), lambda each: address_text(each.meter), characters=30),
            Column(self.tr("Change"), self._change, characters=0),
        ]
        self.table.fill(columns, changes)
        self.arrange(label(meter_changes_text(changes)), self.table)

    def _change(self, change: MeterChange) -> str:
        old, new = change
        if old is None or new is None:
            return self.tr("New") if new else self.tr("Gone")
        parts = []
        if old.read_seconds != new.read_seconds:
            parts.append(f"{old.read_seconds:g} s → {new.read_seconds:g} s")
        if (old.placement and old.placement.segment) != (new.placement and new.placement.segment):
            parts.append(f"{self._place(old)} → {self._place(new)}")
        return " · ".join(parts)

    def _place(self, meter: Meter) -> str:
        if meter.placement is None:
            return self.tr("unmatched")
        segment = self._district.streets[meter.placement.segment]
        return self.tr("{street} (segment {id})").format(street=street_text(segment), id=segment.id)
