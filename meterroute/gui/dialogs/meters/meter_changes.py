"""How a meter list differs from the one before it."""

from PySide6.QtWidgets import QWidget

from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.tables.rows import Column, RowTable
from meterroute.gui.widgets.controls import button, label, row
from meterroute.language import tr
from meterroute.model import District, Meter
from meterroute.planning.itinerary.wording import address_text, route_name, street_text
from meterroute.planning.replanning.changes import MeterChange, meter_changes_text


class MeterChangesDialog(Dialog):
    def __init__(self, parent: QWidget, district: District, changes: list[MeterChange]) -> None:
        super().__init__(parent, tr("Changes in the meter list"), tr("Close"), can_cancel=False)
        self.wants_a_file = False
        self._district = district
        self.table = RowTable()
        self.table.setMinimumSize(880, 320)
        self._former = (
            {s: route.key for route in district.plan.former for s in route.segments} if district.plan else {}
        )
        self.columns = [
            Column(self.tr("Route"), self._route, characters=18),
            Column(self.tr("Meter"), lambda each: each.meter.id, characters=14),
            Column(self.tr("Address"), lambda each: address_text(each.meter), characters=30),
            Column(self.tr("Change"), self._change, characters=0),
        ]
        self.table.fill(self.columns, sorted(changes, key=self._route))
        self.arrange(
            label(meter_changes_text(changes)),
            self.table,
            row(button(self.tr("Save as CSV…"), self._ask_for_a_file), None),
        )

    def _ask_for_a_file(self) -> None:
        self.wants_a_file = True
        self.accept()

    def _route(self, change: MeterChange) -> str:
        """For a meter that is gone, the route that read it."""
        segment = change.meter.placement.segment if change.meter.placement else -1
        now, then = self._district.route_of.get(segment), self._former.get(segment)
        key = now if change.new else then or now
        return route_name(self._district, key) if key else ""

    def _change(self, change: MeterChange) -> str:
        old, new = change
        if old is None or new is None:
            return self.tr("New") if new else self.tr("Gone")
        parts = []
        if old.read_seconds != new.read_seconds:
            parts.append(f"{old.read_seconds:g} s → {new.read_seconds:g} s")
        if address_text(old) != address_text(new):
            parts.append(f"{address_text(old)} → {address_text(new)}")
        if (old.placement and old.placement.segment) != (new.placement and new.placement.segment):
            parts.append(f"{self._place(old)} → {self._place(new)}")
        return " · ".join(parts)

    def _place(self, meter: Meter) -> str:
        if meter.placement is None:
            return self.tr("unmatched")
        if (
            meter.placement.segment not in self._district.streets.index
        ):  # its two sides have been joined since
            return meter.street
        segment = self._district.streets[meter.placement.segment]
        return self.tr("{street} (segment {id})").format(street=street_text(segment), id=segment.id)
