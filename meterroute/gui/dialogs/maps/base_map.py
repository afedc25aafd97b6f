"""Where the aerial photo or other base map comes from, and its credit."""

from contextlib import closing
from pathlib import Path

from PySide6.QtWidgets import QLineEdit, QWidget

from meterroute.errors import InputError
from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.map.tiles.mbtiles import MOST_ZOOM, MBTiles
from meterroute.gui.map.tiles.server import check_address
from meterroute.gui.state.jobs import run_job
from meterroute.gui.state.preferences import Preferences
from meterroute.gui.widgets.choosers import choose_file, file_filter
from meterroute.gui.widgets.controls import button, form, label, row, whole_number
from meterroute.language import tr
from meterroute.model.base_map import BaseMap

_LONGEST_CREDIT = 200


class BaseMapDialog(Dialog):
    def __init__(self, parent: QWidget, preferences: Preferences, base_map: BaseMap) -> None:
        super().__init__(parent, tr("Base map"))
        self._preferences, self.base_map = preferences, base_map
        self.source = QLineEdit(base_map.source, placeholderText="https://…/{z}/{x}/{y}.jpg")
        self.source.setClearButtonEnabled(True)
        self.credit = QLineEdit(base_map.credit, maxLength=_LONGEST_CREDIT)
        self.credit.setPlaceholderText(self.tr("As its provider asks. It is shown on the map"))
        self.max_zoom = whole_number(1, MOST_ZOOM, base_map.max_zoom)
        self.max_zoom.setToolTip(self.tr("The closest level that the server has. Closer views enlarge it"))
        self._form = form(
            (self.tr("Address or file"), row(self.source, button(self.tr("Choose a file…"), self._choose))),
            (self.tr("Credit"), self.credit),
            (self.tr("Highest zoom"), self.max_zoom),
        )
        about = self.tr(
            "Show an aerial photo or another map behind the streets. Give the XYZ address of a tile server "
            "that you may use, or an MBTiles file. Leave it empty for none."
        )
        kept = self.tr("The address is saved in the district's file, with any key that is in it.")
        self._kept = label(kept, "muted")
        self.arrange(label(about), self._form, self._kept, None, width=560)
        self.source.textChanged.connect(self._follow_source)
        self._follow_source()

    def finish(self) -> bool:
        source, credit = self._source, self.credit.text().strip()
        if BaseMap(source).is_online or "{" in source:
            check_address(source)
        elif source:
            own_credit = run_job(self, self.windowTitle(), lambda progress: _credit_in(Path(source)))
            if own_credit is None:
                return False
            source, credit = str(Path(source).absolute()), credit or own_credit
        if BaseMap(source).is_online and not credit:
            raise InputError(self.tr("Type the credit: whose photo or map it is."))
        self.base_map = BaseMap(source, credit, self.max_zoom.value()) if source else BaseMap()
        return True

    @property
    def _source(self) -> str:
        return self.source.text().strip().strip('"')

    def _follow_source(self) -> None:
        is_online = BaseMap(self._source).is_online
        self._form.setRowVisible(self.max_zoom, is_online)
        self._kept.setVisible(is_online)
        self.make_room()

    def _choose(self) -> None:
        kinds = file_filter("MBTiles", ".mbtiles")
        if path := choose_file(self, self._preferences, "maps", self.windowTitle(), kinds):
            self.source.setText(str(path))
            self.credit.clear()


def _credit_in(path: Path) -> str:
    with closing(MBTiles(path)) as tiles:
        return tiles.credit[:_LONGEST_CREDIT]
