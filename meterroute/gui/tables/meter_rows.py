"""The meter list, with the reason for each meter that has no place."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QCheckBox, QWidget

from meterroute.gui.state.context import Context
from meterroute.gui.tables.rows import Column, RowTable
from meterroute.gui.widgets.controls import action_button, button, column, group, row
from meterroute.gui.widgets.wording import amount_text
from meterroute.model import District, Meter, Point
from meterroute.planning.itinerary.wording import address_text, route_name, street_text


class MeterTable(QWidget):
    """A row is the meter's position in the district's list."""

    place_requested = Signal(object)  # these rows
    zoom_requested = Signal(object)  # to this point

    def __init__(self, context: Context, save_unmatched: QAction) -> None:
        super().__init__()
        self._document = context.document
        self.table = RowTable(many=True, empty=self.tr("No meters to list."))
        self._only_unmatched = QCheckBox(self.tr("Only unmatched meters"))
        self.place = button(self.tr("Place on the map"), self._place)
        self.place.setToolTip(self.tr("Choose one or more meters in the list, then click where they are"))
        self.tools = group(row(None, self._only_unmatched, self.place, action_button(save_unmatched)))
        self.setLayout(column(self.table))
        self._only_unmatched.toggled.connect(self.refresh)
        self.table.chosen.connect(self._show_on_map)
        self.table.activated.connect(self.place.click)
        self._document.opened.connect(self.show_all)
        context.follow(self.refresh)

    def show_all(self) -> None:
        self._only_unmatched.setChecked(False)

    def show_unmatched(self) -> None:
        self._only_unmatched.setChecked(True)
        self.table.choose(0)
        self._show_on_map()

    def refresh(self) -> None:
        district = self._document.district
        meters = district.meters

        def route(index: int) -> str:
            placement = meters[index].placement
            key = district.route_of.get(placement.segment) if placement else None
            return route_name(district, key) if key else ""

        columns = [
            Column(self.tr("Line"), lambda i: meters[i].line, str, 5, self.tr("The line in your file")),
            Column(self.tr("Meter"), lambda i: meters[i].id),
            Column(self.tr("Address"), lambda i: address_text(meters[i]), characters=22),
            Column(self.tr("Time"), lambda i: meters[i].read_seconds, partial(amount_text, district), 6),
            Column(self.tr("Route"), route, characters=17),
            Column(self.tr("Notes"), lambda i: meters[i].notes, characters=10),
            Column(self.tr("Placed on, or why not"), lambda i: self._outcome(meters[i]), characters=0),
        ]
        everything = range(len(meters))
        filtered = self._only_unmatched.isChecked()
        position = self.table.currentIndex().row()
        if filtered:
            del columns[3:5]  # more room for the reason
        self.table.set_lines_per_row(2 if filtered else 1)
        self.table.fill(
            columns, [i for i in everything if not meters[i].placement] if filtered else everything
        )
        if position >= 0 and self.table.rows:
            # In the list of unmatched meters, the next one moves up into the place of one just placed.
            self.table.choose(min(position, len(self.table.rows) - 1))
        self._enable()

    def _outcome(self, meter: Meter) -> str:
        if meter.placement is None:
            return meter.reason
        return street_text(self._document.district.streets[meter.placement.segment])

    def _enable(self) -> None:
        self.place.setEnabled(self._document.editable and bool(self.table.chosen_rows()))

    def _show_on_map(self) -> None:
        self._enable()
        for index in self.table.chosen_rows()[:1]:
            district = self._document.district
            meter = district.meters[index]
            if meter.placement:
                self._document.select([meter.placement.segment], zoom=meter.point is None)
            if meter.point and (meter.placement or _on_the_map(district, meter.point)):
                self.zoom_requested.emit(meter.point)

    def _place(self) -> None:
        if rows := self.table.chosen_rows():
            self.place_requested.emit(rows)


def _on_the_map(district: District, point: Point) -> bool:
    """An unmatched meter may have wrong coordinates, with nothing to see there."""
    middles = district.streets.midpoints
    return bool((middles.min(axis=0) <= point).all() and (point <= middles.max(axis=0)).all())
