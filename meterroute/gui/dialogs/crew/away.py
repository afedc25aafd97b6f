"""Who is ill or on leave, and on which days."""

from PySide6.QtWidgets import QWidget

from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.dialogs.route_ticks import RouteTicks
from meterroute.gui.widgets.controls import label
from meterroute.language import tr
from meterroute.model import District


class AwayDialog(Dialog):
    def __init__(self, parent: QWidget, district: District) -> None:
        super().__init__(parent, tr("Who is away?"))
        crew = district.crew
        self.routes = RouteTicks(district, crew.keys(with_away=True), crew.away)
        about = self.tr(
            "Tick who is ill or on leave. A re-plan shares their streets among the others on the same day."
        )
        hint = self.tr("When they are back, untick them and re-plan: the usual routes return.")
        self.arrange(label(about), self.routes, label(hint, "muted"), width=440)
