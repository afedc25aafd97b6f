"""Where routes start and end."""

from dataclasses import replace

from PySide6.QtCore import QObject

from meterroute.gui.dialogs.coordinates import CoordinatesDialog
from meterroute.gui.map.pane import MapPane
from meterroute.gui.state.context import Context
from meterroute.gui.widgets.controls import action
from meterroute.model import Point
from meterroute.planning.edits.marks import set_depot


class Depot(QObject):
    def __init__(self, context: Context, pane: MapPane) -> None:
        super().__init__(context.window)
        self._context, self._document = context, context.document
        prompt = self.tr("Click the junction where every route starts and ends.")
        self.none = action(self, self.tr("&Anywhere: readers are dropped off"), lambda: self._put(None))
        self.by_click = action(
            self, self.tr("At a depot: &click the map"), lambda: pane.pick(prompt, self._put)
        )
        self.by_coordinates = action(self, self.tr("At a depot: &type its coordinates…"), self._ask)
        self.from_file = action(self, self.tr("At the &benchmark's depot"), self._take_the_benchmarks)
        self.actions = [self.none, self.by_click, self.by_coordinates, self.from_file]
        context.follow(self._enable)

    def _enable(self) -> None:
        on_map = self._document.district.rules.has_map
        self.by_click.setVisible(on_map)
        self.by_coordinates.setVisible(on_map)
        self.from_file.setVisible(not on_map)
        for each in self.actions:
            each.setEnabled(self._document.editable)

    def _put(self, point: Point | None) -> None:
        if point or self._document.district.depot is not None:
            self._context.apply(self.tr("Change the depot"), lambda district: set_depot(district, point))

    def _ask(self) -> None:
        dialog = CoordinatesDialog(self._context.window, self.tr("Depot"), self._document.district.streets)
        if dialog.run():
            self._put(dialog.point)

    def _take_the_benchmarks(self) -> None:
        district = self._document.district
        if district.depot is None and district.rules.depot is not None:
            self._document.edit(self.tr("Change the depot"), replace(district, depot=district.rules.depot))
