"""Selects segments without the pointer."""

from collections import Counter
from collections.abc import Iterable

from PySide6.QtCore import QObject
from PySide6.QtGui import QKeySequence

from meterroute.gui.dialogs.pick_list import PickList
from meterroute.gui.state.context import Context
from meterroute.gui.widgets.controls import action
from meterroute.gui.widgets.wording import count_text, road_class_names
from meterroute.planning.edits.marks import segments_of_class


class Selecting(QObject):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._context, self._document = context, context.document
        select = self._document.select
        self.everything = action(
            self,
            self.tr("Select &all"),
            lambda: select(self._document.district.streets.index),
            keys=QKeySequence.StandardKey.SelectAll,
        )
        self.nothing = action(self, self.tr("Select n&one"), lambda: select(()), keys="Ctrl+Shift+A")
        self.by_name = action(self, self.tr("Select by street &name…"), self._by_name)
        self.by_class = action(self, self.tr("Select by road &class…"), self._by_class)
        self.whole_street = action(
            self, self.tr("Select the &whole street"), self._whole_street, keys="Ctrl+W"
        )
        self.required = action(
            self, self.tr("Select the re&quired segments"), lambda: select(self._document.district.required)
        )
        self.islands = action(
            self,
            self.tr("Select the cut-off &streets"),
            lambda: select(self._document.district.streets.islands, zoom=True),
            self.tr("Those that cannot be reached from the main network"),
        )
        self._document.selection_changed.connect(self._enable)
        context.follow(self._enable)

    def _enable(self) -> None:
        district, selected = self._document.district, bool(self._document.selection)
        on_map = district.rules.has_map
        self.nothing.setEnabled(selected)
        self.whole_street.setEnabled(selected and on_map)
        self.by_name.setEnabled(on_map)
        self.by_class.setEnabled(on_map)
        self.islands.setEnabled(bool(district.streets.islands))

    def _by_name(self) -> None:
        names = sorted({segment.name for segment in self._document.district.streets} - {""}, key=str.casefold)
        options = {name: name for name in names}
        dialog = PickList(
            self._context.window, self.tr("Select by street name"), self.tr("Select"), options, True
        )
        if dialog.run():
            self._document.select(self._named(dialog.chosen), zoom=True)

    def _by_class(self) -> None:
        district = self._document.district
        counts = Counter(segment.road_class for segment in district.streets.uncut)
        options = {
            each: f"{name} ({count_text(counts[each])})"
            for each, name in road_class_names().items()
            if counts[each]
        }
        dialog = PickList(
            self._context.window, self.tr("Select by road class"), self.tr("Select"), options, True
        )
        if dialog.run():
            self._document.select(segments_of_class(district, dialog.chosen))

    def _whole_street(self) -> None:
        streets, selection = self._document.district.streets, self._document.selection
        self._document.select(selection | self._named(streets[each].name for each in selection))

    def _named(self, names: Iterable[str]) -> set[int]:
        wanted = set(names) - {""}
        return {segment.id for segment in self._document.district.streets if segment.name in wanted}
