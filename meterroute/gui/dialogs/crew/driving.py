"""A vehicle's road speeds, U-turns and walks."""

from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QDoubleSpinBox, QWidget

from meterroute.api.driving import set_driving
from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.widgets.controls import button, column, decimal, form, group, label, row
from meterroute.gui.widgets.wording import km_per_unit, road_class_names
from meterroute.language import tr
from meterroute.model import District
from meterroute.model.driving import (
    ROAD_KMH_LIMITS,
    U_TURN_SECONDS_LIMITS,
    USUAL_ROAD_KMH,
    WALK_METRES_LIMITS,
)


class DrivingDialog(Dialog):
    """`district` has the changes once the dialog is accepted."""

    def __init__(self, parent: QWidget, district: District, miles: bool) -> None:
        super().__init__(parent, tr("Driving"))
        self.district, self._km_per_unit = district, km_per_unit(miles)
        driving, unit = district.driving, self.tr("mph") if miles else self.tr("km/h")

        def speed_box(kmh: float) -> QDoubleSpinBox:
            lowest, highest, value = (each / self._km_per_unit for each in (*ROAD_KMH_LIMITS, kmh))
            return decimal(lowest + 0.05 * miles, highest - 0.05 * miles, value, unit)

        self.road_speeds = QCheckBox(self.tr("Each road has its own speed"))
        self.road_speeds.setChecked(driving.road_speeds)
        self.top_speed = speed_box(district.crew.speed_kmh)
        self.speeds = {road_class: speed_box(kmh) for road_class, kmh in driving.speed_table.items()}
        names = road_class_names()
        rows = [(names[road_class], box) for road_class, box in self.speeds.items()]
        table = group(
            column(
                form((self.tr("Never faster than"), self.top_speed)),
                label(self.tr("Where the map has no speed limit:"), "muted"),
                row(form(*rows[: len(rows) // 2]), form(*rows[len(rows) // 2 :]), spacing=18),
                row(button(self.tr("Restore the usual speeds"), self._restore, "link"), None),
            )
        )
        table.setEnabled(driving.road_speeds)
        self.road_speeds.toggled.connect(table.setEnabled)
        self.u_turn = decimal(*U_TURN_SECONDS_LIMITS, driving.u_turn_seconds, "s", 0)
        self.longest_walk = decimal(*WALK_METRES_LIMITS, driving.longest_walk_metres, "m", 0)
        self.longest_walk.setSingleStep(50)
        self.longest_walk.setToolTip(
            self.tr("One way. Meters further from any stop are listed, and not read.")
        )
        others = form(
            (self.tr("A U-turn at a junction must save"), self.u_turn),
            (self.tr("Longest walk from the vehicle"), self.longest_walk),
        )
        self.arrange(self.road_speeds, table, others, width=480)

    def finish(self) -> bool:
        district, crew = self.district, self.district.crew
        table = district.driving.speed_table
        changed = set_driving(
            district,
            road_speeds=self.road_speeds.isChecked(),
            class_speeds={
                each: self._kmh(box, table[each], USUAL_ROAD_KMH[each]) for each, box in self.speeds.items()
            },
            u_turn_seconds=self.u_turn.value(),
            longest_walk_metres=self.longest_walk.value(),
        )
        top_kmh = self._kmh(self.top_speed, crew.speed_kmh) if changed.driving.road_speeds else crew.speed_kmh
        same = top_kmh == crew.speed_kmh
        self.district = changed if same else replace(changed, crew=replace(crew, speed_kmh=top_kmh))
        return True

    def _kmh(self, box: QDoubleSpinBox, *known_kmh: float) -> float:
        """A known speed that the box shows rounded is kept exactly."""
        shown = (kmh for kmh in known_kmh if abs(kmh / self._km_per_unit - box.value()) <= 0.05)
        return next(shown, round(box.value() * self._km_per_unit, 1))

    def _restore(self) -> None:
        for road_class, box in self.speeds.items():
            box.setValue(USUAL_ROAD_KMH[road_class] / self._km_per_unit)
