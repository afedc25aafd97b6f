"""The crew step's button for a vehicle's settings."""

from PySide6.QtWidgets import QPushButton

from meterroute.gui.dialogs.crew.driving import DrivingDialog
from meterroute.gui.state.context import Context


class DrivingButton(QPushButton):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.setText(self.tr("Road speeds and turns…"))
        self.clicked.connect(self._open)

    def _open(self) -> None:
        document = self._context.document
        dialog = DrivingDialog(self.window(), document.district, self._context.preferences.miles)
        if dialog.run():
            document.edit(self.tr("Change the driving"), dialog.district)
