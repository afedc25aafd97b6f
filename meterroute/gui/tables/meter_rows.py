"""The meter list: how each meter was placed, why it is in doubt, or why it has no place."""

from collections.abc import Sequence
from enum import Enum, auto
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QWidget

from meterroute.gui.commands.metering import Metering
from meterroute.gui.state.context import Context
from meterroute.gui.tables.rows import Column, RowTable
from meterroute.gui.widgets.controls import action_button, button, choice, column, group, row
from meterroute.gui.widgets.wording import amount_text
from meterroute.model import District, Meter, Point
from meterroute.model.meters import PlacedBy
from meterroute.planning.itinerary.wording import address_text, route_name, street_text
from meterroute.planning.locating.doubts import doubt_text, doubtful_rows, placed_by_text
from meterroute.planning.radio.heard import meters_as_read

_METRES_A_FOOT = 0.3048


class _Shown(Enum):
    ALL = auto()
    UNMATCHED = auto()
    DOUBTFUL = auto()


class MeterTable(QWidget):
    """A row is the meter's position in the district's list."""

    place_requested = Signal(object)  # these rows
    zoom_requested = Signal(object)  # to this point

    def __init__(self, context: Context, metering: Metering) -> None:
        super().__init__()
        self._document, self._preferences = context.document, context.preferences
        self.table = RowTable(many=True, empty=self.tr("No meters to list."))
        self._shown = choice(
            [
                (self.tr("All meters"), _Shown.ALL),
                (self.tr("Unmatched meters"), _Shown.UNMATCHED),
                (self.tr("Doubtful meters"), _Shown.DOUBTFUL),
            ]
        )
        self._shown.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self._shown.setAccessibleName(self.tr("Meters to list"))
        self.place = button(self.tr("Place on the map"), self._place)
        self.place.setToolTip(self.tr("Choose one or more meters in the list, then click where they are"))
        self._confirm = button(
            self.tr("Keep here"),
            lambda: metering.confirm(self.table.chosen_rows()),
            tip=self.tr("The place is right: keep it, with the next list too"),
        )
        self._reset = button(
            self.tr("Place as listed"),
            lambda: metering.reset(self.table.chosen_rows()),
            tip=self.tr("Forget where you placed it, and go by its address or coordinates"),
        )
        self._save_unmatched = action_button(metering.save_unmatched, text=self.tr("Save as CSV…"))
        self._save_doubtful = action_button(metering.save_doubtful, text=self.tr("Save as CSV…"))
        buttons = (self._reset, self._confirm, self.place, self._save_unmatched, self._save_doubtful)
        self.tools = group(row(None, self._shown, *buttons))
        self.setLayout(column(self.table))
        self._shown.currentIndexChanged.connect(self._start_afresh)
        self.table.chosen.connect(self._show_on_map)
        self.table.activated.connect(self.place.click)
        self._document.opened.connect(self.show_all)
        context.follow(self.refresh)
        self._enable()

    def show_all(self) -> None:
        self._show(_Shown.ALL)

    def show_unmatched(self) -> None:
        self._show_first(_Shown.UNMATCHED)

    def show_doubtful(self) -> None:
        self._show_first(_Shown.DOUBTFUL)

    def show_row(self, index: int) -> None:
        """Selects the row of `district.meters[index]`, and scrolls to it. The map stays as it is."""
        if index not in self.table.rows:
            self.show_all()
        self.table.choose_first(each == index for each in self.table.rows)
        self._enable()

    def refresh(self) -> None:
        shown, position = self._shown.currentData(), self.table.currentIndex().row()
        by_radio = self._document.district.radio.on and self._document.district.plan
        title = self.tr("Meters out of range") if by_radio else self.tr("Unmatched meters")
        self._shown.setItemText(self._shown.findData(_Shown.UNMATCHED), title)
        self.table.set_lines_per_row(1 if shown is _Shown.ALL else 2)
        self.table.fill(self._columns(shown), self._rows(shown))
        if position >= 0 and self.table.rows:
            # In a list of meters to deal with, the next one moves up into the place of one just dealt with.
            self.table.choose(min(position, len(self.table.rows) - 1))
        self._enable()

    def _rows(self, shown: _Shown) -> Sequence[int]:
        district = self._document.district
        if shown is _Shown.UNMATCHED:
            return [index for index, meter in enumerate(meters_as_read(district)) if not meter.placement]
        return doubtful_rows(district.meters) if shown is _Shown.DOUBTFUL else range(len(district.meters))

    def _columns(self, shown: _Shown) -> list[Column]:
        district = self._document.district
        meters, as_read = district.meters, meters_as_read(district)

        def route(index: int) -> str:
            placement = as_read[index].placement
            key = district.route_of.get(placement.segment) if placement else None
            return route_name(district, key) if key else ""

        def metres(index: int) -> float:
            return meters[index].street_metres if placed_by_text(meters[index]) else -1

        own = [
            Column(self.tr("Line"), lambda i: meters[i].line, str, 5, self.tr("The line in your file")),
            Column(self.tr("Meter"), lambda i: meters[i].id, characters=10),
            Column(self.tr("Address"), lambda i: address_text(meters[i]), characters=20),
        ]
        notes = [Column(self.tr("Notes"), lambda i: meters[i].notes, characters=8)]
        outcome = Column(
            self.tr("Placed on, or why not"),
            lambda i: as_read[i].reason or self._outcome(meters[i]),
            characters=0,
        )
        how = [
            Column(self.tr("Placed by"), lambda i: placed_by_text(meters[i]), characters=14),
            Column(
                self.tr("Setback"), metres, self._distance_text, 5, self.tr("How far it is from its street")
            ),
        ]
        if shown is _Shown.UNMATCHED:
            return [*own, *notes, outcome]
        if shown is _Shown.DOUBTFUL:
            street = outcome._replace(title=self.tr("Placed on"), characters=16)
            return [
                *own,
                street,
                *how,
                Column(self.tr("Doubt"), lambda i: doubt_text(meters[i]), characters=0),
            ]
        time = Column(self.tr("Time"), lambda i: meters[i].read_seconds, partial(amount_text, district), 5)
        routes = [Column(self.tr("Route"), route, characters=13)] if district.plan else []
        return [*own, time, *routes, *notes, *how, outcome]

    def _distance_text(self, metres: float) -> str:
        if metres < 0:
            return ""
        return f"{metres / _METRES_A_FOOT:.0f} ft" if self._preferences.miles else f"{metres:.0f} m"

    def _outcome(self, meter: Meter) -> str:
        if meter.placement is None:
            return meter.reason
        return street_text(self._document.district.streets[meter.placement.segment])

    def _show(self, shown: _Shown) -> None:
        self._shown.setCurrentIndex(self._shown.findData(shown))

    def _show_first(self, shown: _Shown) -> None:
        self._show(shown)
        self.table.choose(0)
        self._show_on_map()

    def _start_afresh(self) -> None:
        """Each list has its own columns, and the doubtful meters their own order."""
        header = self.table.horizontalHeader()
        self.table.fill([], [])
        header.setSortIndicator(-1, header.sortIndicatorOrder())
        self.refresh()

    def _enable(self) -> None:
        rows, shown = self.table.chosen_rows(), self._shown.currentData()
        chosen = [self._document.district.meters[index] for index in rows]
        for each in (self.place, self._confirm, self._reset):
            each.setEnabled(bool(rows) and self._document.editable)
        self._confirm.setVisible(shown is _Shown.DOUBTFUL or any(meter.doubt for meter in chosen))
        self._reset.setVisible(any(meter.placed_by is PlacedBy.HAND for meter in chosen))
        self._save_unmatched.setVisible(shown is _Shown.UNMATCHED)
        self._save_doubtful.setVisible(shown is _Shown.DOUBTFUL)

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
