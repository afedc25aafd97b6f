"""The foot of the window: what is under the pointer, and what is selected."""

from PySide6.QtCore import QObject

from meterroute.gui.map.widget import MapWidget
from meterroute.gui.state.context import Context
from meterroute.gui.widgets.controls import label
from meterroute.gui.widgets.wording import selection_text


class StatusLine(QObject):
    def __init__(self, context: Context, map_widget: MapWidget) -> None:
        super().__init__(context.window)
        self._context = context
        self.selection = label(wrap=False)
        self.selection.setContentsMargins(0, 0, 8, 0)
        bar = context.window.statusBar()
        bar.addPermanentWidget(self.selection)
        map_widget.hovered.connect(bar.showMessage)
        context.document.selection_changed.connect(self._sum_up)
        context.follow(self._sum_up)

    def _sum_up(self) -> None:
        district, ids = self._context.document.district, self._context.document.selection
        self.selection.setText(selection_text(district, ids, self._context.preferences.miles) if ids else "")
