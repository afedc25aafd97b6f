"""The warning that a reader is spent on streets that are cut off, with the way out."""

from PySide6.QtWidgets import QWidget

from meterroute.gui.state.context import Context
from meterroute.gui.widgets.controls import button, column, label, row
from meterroute.model import District
from meterroute.planning.edits.marks import set_required
from meterroute.planning.estimates.islands import island_segments, island_warning


class IslandWarning(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._document = context, context.document
        self._text = label(look="warning")
        show, unmark = (
            button(self.tr("Show them"), self._select, "link"),
            button(self.tr("Unmark them"), self._unmark, "link"),
        )
        self.setLayout(column(self._text, row(show, unmark, None), spacing=0))
        self.hide()

    def describe(self, district: District | None) -> None:
        text = island_warning(district) if district else ""
        self._text.setText(text)
        self.setVisible(bool(text))

    def _select(self) -> None:
        self._document.select(island_segments(self._document.district), zoom=True)

    def _unmark(self) -> None:
        self._context.apply(
            self.tr("Unmark the streets that are cut off"),
            lambda district: set_required(district, island_segments(district), False),
        )
