"""The crew's way of reading: on foot, in a vehicle, or by radio from a van, with the radio's range."""

from dataclasses import replace

from PySide6.QtCore import QObject

from meterroute.gui.state.context import Context
from meterroute.gui.widgets.controls import choice, show_value, whole_number
from meterroute.model import Travel
from meterroute.model.radio import LONGEST_RANGE_METRES, SHORTEST_RANGE_METRES
from meterroute.planning.edits.cuts import recut
from meterroute.planning.radio.setting import USUAL_RANGE_METRES, with_range

_BY_RADIO = "radio"
_METRES_A_FOOT = 0.3048


class ReadingWay(QObject):
    """Two fields for the crew's form. The range is to be shown only while `district.radio.on`."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._last_metres = context, USUAL_RANGE_METRES
        self.travel = choice(
            [
                (self.tr("On foot"), Travel.FOOT.value),
                (self.tr("In a vehicle"), Travel.VEHICLE.value),
                (self.tr("By radio, from a van"), _BY_RADIO),
            ]
        )
        self.travel.setToolTip(
            self.tr(
                "A vehicle obeys the rules of the road and stays off footpaths. "
                "By radio, it only has to pass near each meter."
            )
        )
        self.range = whole_number(SHORTEST_RANGE_METRES, LONGEST_RANGE_METRES, round(USUAL_RANGE_METRES))
        self.range.setSingleStep(10)
        self.range.setKeyboardTracking(False)
        self.range.setToolTip(
            self.tr("How near the van must pass. Among houses this is far less than the data sheet says.")
        )
        self.travel.activated.connect(self._set_way)
        self.range.valueChanged.connect(self._set_range)

    @property
    def _metres_per_unit(self) -> float:
        return _METRES_A_FOOT if self._context.preferences.miles else 1

    def refresh(self) -> None:
        district, per_unit = self._context.document.district, self._metres_per_unit
        way = _BY_RADIO if district.radio.on else district.crew.travel.value
        self.travel.setCurrentIndex(self.travel.findData(way))
        self._last_metres = district.radio.range_metres or self._last_metres
        self.range.blockSignals(True)
        self.range.setRange(int(-(-SHORTEST_RANGE_METRES // per_unit)), int(LONGEST_RANGE_METRES / per_unit))
        self.range.blockSignals(False)
        show_value(self.range, round(self._last_metres / per_unit), "m" if per_unit == 1 else "ft")

    def _set_way(self) -> None:
        document, way = self._context.document, self.travel.currentData()
        district = with_range(document.district, self._last_metres if way == _BY_RADIO else None)
        if way not in (_BY_RADIO, district.crew.travel.value):
            district = recut(replace(district, crew=district.crew.travelling(Travel(way))))
        if district is not document.district:
            document.edit(self.tr("Change the way of travel"), district)

    def _set_range(self, value: int) -> None:
        document = self._context.document
        district = with_range(document.district, round(value * self._metres_per_unit, 1))
        document.edit(self.tr("Change the radio range"), district, typing=True)
