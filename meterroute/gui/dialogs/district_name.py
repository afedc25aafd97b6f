"""The district's name."""

from PySide6.QtWidgets import QLineEdit, QWidget

from meterroute.errors import InputError
from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.widgets.controls import form, label
from meterroute.language import tr

_MOST_CHARACTERS = 80


class DistrictNameDialog(Dialog):
    def __init__(self, parent: QWidget, name: str) -> None:
        super().__init__(parent, tr("Name the district"))
        self.field = QLineEdit(name, maxLength=max(_MOST_CHARACTERS, len(name)))
        self.field.selectAll()
        about = self.tr("The name heads the route sheets and the report.")
        self.arrange(label(about), form((self.tr("Name"), self.field)))

    @property
    def name(self) -> str:
        return " ".join(self.field.text().split())

    def finish(self) -> bool:
        if not self.name:
            raise InputError(self.tr("Type a name for the district."))
        return True
