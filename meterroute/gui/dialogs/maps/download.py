"""Which streets to download from OpenStreetMap, and from which servers."""

from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QLineEdit, QListWidget, QWidget

from meterroute.errors import InputError
from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.dialogs.maps.import_fields import box_field, require_choice
from meterroute.gui.state.context import ready_to_show
from meterroute.gui.state.jobs import run_job
from meterroute.gui.state.preferences import Preferences
from meterroute.gui.widgets.controls import choice, folded, form, group, label
from meterroute.importers.maps.download.district import Place, Servers, download_map, find_places
from meterroute.importers.maps.import_map import ImportOptions, parse_bbox
from meterroute.language import tr
from meterroute.model import District


class DownloadDialog(Dialog):
    def __init__(self, parent: QWidget, preferences: Preferences) -> None:
        super().__init__(parent, tr("Download streets"), tr("Download"))
        self._preferences = preferences
        self.district: District | None = None
        self._places: list[Place] = []
        self.area = choice([(self.tr("A place, by its name"), "place"), (self.tr("A box"), "box")])
        self.place = QLineEdit(placeholderText=self.tr("Neighbourhood, town, country"))
        self.box = box_field()
        self.matches = QListWidget()
        self.require = require_choice()
        self._form = form(
            (self.tr("Area"), self.area),
            (self.tr("Place"), self.place),
            (self.tr("Which one?"), self.matches),
            (self.tr("Box"), self.box),
            (self.tr("Streets to read"), self.require),
        )
        usual = self.tr("The usual one")
        self.nominatim = QLineEdit(preferences.text("servers/nominatim"), placeholderText=usual)
        self.overpass = QLineEdit(preferences.text("servers/overpass"), placeholderText=usual)
        servers = form(
            (self.tr("Place names (Nominatim)"), self.nominatim),
            (self.tr("Streets (Overpass)"), self.overpass),
        )
        about = label(self.tr("The streets come from OpenStreetMap."), "muted")
        self.arrange(about, self._form, folded(self.tr("Servers"), group(servers)), None, width=540)
        self.area.currentIndexChanged.connect(lambda: self._list_places([]))
        self.place.textChanged.connect(lambda: self._list_places([]))
        self.matches.itemDoubleClicked.connect(self.accept)
        self._list_places([])
        self.place.setFocus()

    def for_update(self, box: str) -> None:
        """The download replaces the map of a district, which lies in `box` and has its marks already."""
        self.setWindowTitle(self.tr("Update the map"))
        self.box.setText(box)
        self.area.setCurrentIndex(self.area.findData("box"))
        self._form.setRowVisible(self.require, False)

    def finish(self) -> bool:
        servers, place = self._servers(), None
        by_name = self.area.currentData() == "place"
        options = ImportOptions(
            None if by_name else parse_bbox(self.box.text()), require=self.require.currentData()
        )
        if by_name and (place := self._chosen_place(servers)) is None:
            return False
        self.district = run_job(
            self,
            self.tr("Downloading the streets"),
            lambda progress: ready_to_show(download_map(place, options, servers, progress)),
        )
        return self.district is not None

    def _servers(self) -> Servers:
        fields = {"nominatim": self.nominatim, "overpass": self.overpass}
        servers = Servers(*(field.text().strip() for field in fields.values()))
        for key, field in fields.items():
            self._preferences.remember(f"servers/{key}", field.text().strip())
        return servers

    def _chosen_place(self, servers: Servers) -> Place | None:
        """None while the planner has yet to choose among several."""
        if self._places:
            return self._places[self.matches.currentRow()]
        name = self.place.text().strip()
        if not name:
            raise InputError(self.tr("Type the name of a place."))
        locale = self._preferences.text("language") or QLocale.system().uiLanguages()[0]
        places = run_job(
            self,
            self.tr("Looking for the place"),
            lambda progress: find_places(name, servers, progress, locale),
        )
        if places is None:
            return None
        self._list_places(places)
        self.matches.setFocus()
        return places[0] if len(places) == 1 else None

    def _list_places(self, places: list[Place]) -> None:
        self._places = places
        self.matches.clear()
        self.matches.addItems([place.label for place in places])
        self.matches.setCurrentRow(0)
        by_name = self.area.currentData() == "place"
        self._form.setRowVisible(self.place, by_name)
        self._form.setRowVisible(self.matches, len(places) > 1)
        self._form.setRowVisible(self.box, not by_name)
