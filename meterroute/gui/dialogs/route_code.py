"""The code of a route that the meter list does not have yet."""

from PySide6.QtWidgets import QLineEdit, QWidget

from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.widgets.controls import form, label
from meterroute.language import tr
from meterroute.model import District, RouteKey
from meterroute.planning.current.codes import codes_of, set_route_code


class RouteCodeDialog(Dialog):
    def __init__(self, parent: QWidget, district: District, key: RouteKey) -> None:
        super().__init__(parent, tr("Route code"))
        self.district, self._key = district, key
        self.code = QLineEdit(codes_of(district).of_route(key))
        self.code.selectAll()
        about = self.tr("This route is new. Its code goes on its sheet and to the billing system.")
        self.arrange(label(about), form((self.tr("Route code"), self.code)))

    def finish(self) -> bool:
        self.district = set_route_code(self.district, self._key, self.code.text())
        return True
