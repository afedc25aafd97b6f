"""Chooses the district's base map, and shows it once the planner has agreed to its source."""

from dataclasses import replace
from hashlib import sha256

from PySide6.QtCore import QObject, QUrl

from meterroute.gui.map.widget import MapWidget
from meterroute.gui.state.context import Context
from meterroute.gui.widgets.controls import action
from meterroute.model.base_map import BaseMap

_TOPIC = "base map"


class BaseMapping(QObject):
    """A file from someone else may name any server, or a path on one, so each source is agreed to once."""

    def __init__(self, context: Context, map_widget: MapWidget) -> None:
        super().__init__(context.window)
        self._context, self._document, self._layer = context, context.document, map_widget.base_layer
        self._wanted = BaseMap()
        self.choose = action(
            self,
            self.tr("&Aerial photo or base map…"),
            self._choose,
            self.tr("From your own tile server or MBTiles file"),
        )
        self.shown = action(self, self.tr("Bas&e map"), self._toggle, keys="Ctrl+B")
        self.shown.setCheckable(True)
        self._layer.failed.connect(self._tell_of_failure)
        self._layer.recovered.connect(lambda: context.notices.withdraw(_TOPIC))
        self._document.opened.connect(self._show)
        context.follow(self._refresh)

    def _refresh(self) -> None:
        district = self._document.district
        self.choose.setEnabled(self._document.editable and bool(district.streets.crs))
        wanted = district.base_map if district.streets.crs else BaseMap()
        self.shown.setVisible(bool(wanted.source))
        if wanted != self._wanted:
            self._wanted = wanted
            self._show()

    def _show(self) -> None:
        wanted, notices = self._wanted, self._context.notices
        answer = self._context.preferences.text(self._answer_key(wanted))
        self.shown.setChecked(answer == "shown")
        self._layer.show(wanted if answer == "shown" else BaseMap())
        notices.withdraw(_TOPIC)
        if wanted.source and not answer:
            text = self.tr("This district has a base map from {source}. It is loaded only if you agree.")
            source = QUrl(wanted.source.replace("{s}", "a")).host() if wanted.is_online else ""
            offer = self.tr("Show it"), self.shown.trigger
            notices.post(_TOPIC, text.format(source=source or wanted.source[:200]), offer)

    def _toggle(self) -> None:
        answer = "shown" if self.shown.isChecked() else "hidden"
        self._context.preferences.remember(self._answer_key(self._wanted), answer)
        self._show()

    def _choose(self) -> None:
        from meterroute.gui.dialogs.maps.base_map import BaseMapDialog

        district, preferences = self._document.district, self._context.preferences
        dialog = BaseMapDialog(self._context.window, preferences, district.base_map)
        if not dialog.run():
            return
        preferences.remember(self._answer_key(dialog.base_map), "shown")
        if dialog.base_map == district.base_map:
            self._show()
        else:
            self._document.edit(self.tr("Change the base map"), replace(district, base_map=dialog.base_map))

    def _tell_of_failure(self, cause: str) -> None:
        text = self.tr("The base map could not be loaded. {cause}").format(cause=cause)
        offers = (self.tr("Try again"), self._show), (self.tr("Change it…"), self.choose.trigger)
        self._context.notices.post(_TOPIC, text, *offers)

    @staticmethod
    def _answer_key(base_map: BaseMap) -> str:
        return "base-maps/" + sha256(base_map.source.encode(errors="replace")).hexdigest()
