"""Corrects the map by hand: draws a street, joins an island, renames a street or changes its one-way rule."""

from collections.abc import Collection, Sequence
from functools import partial

from PySide6.QtCore import QObject

from meterroute.gui.dialogs.maps.street import NewStreetDialog, OneWayDialog, StreetNameDialog
from meterroute.gui.map.pane import MapPane
from meterroute.gui.state.context import Context
from meterroute.gui.state.jobs import run_job
from meterroute.gui.widgets.controls import action
from meterroute.gui.widgets.wording import count_text
from meterroute.model import District, Point
from meterroute.planning.edits.drawn import add_street, join_islands, rename_street, set_one_way
from meterroute.planning.edits.meter_marks import match_unmatched
from meterroute.planning.edits.reshaping.new_street import TOUCH_METRES

_TOPIC = "corrected"


class Correcting(QObject):
    def __init__(self, context: Context, pane: MapPane) -> None:
        super().__init__(context.window)
        self._context, self._document, self._pane = context, context.document, pane
        self.draw = action(
            self,
            self.tr("&Draw a missing street"),
            self._begin_drawing,
            self.tr("Add a street or a footpath that the map lacks"),
            "Ctrl+D",
            "vector-polyline-plus",
        )
        self.join = action(
            self,
            self.tr("&Join to the rest"),
            self._join,
            self.tr("Link the selected cut-off streets to the nearest street of the main network"),
        )
        self.rename = action(self, self.tr("R&ename the street…"), self._rename, keys="F2")
        self.one_way = action(self, self.tr("One-&way rule…"), self._set_one_way)
        self.on_selection = [self.rename, self.one_way, self.join]
        self.actions = [self.draw, *self.on_selection]
        self._document.changed.connect(lambda: context.notices.withdraw(_TOPIC))
        self._document.selection_changed.connect(self._enable)
        context.follow(self._enable)

    def _enable(self) -> None:
        district, selection = self._document.district, self._document.selection
        allowed = self._document.editable and district.rules.has_map
        self.draw.setEnabled(allowed)
        self.rename.setEnabled(allowed and bool(selection))
        self.one_way.setEnabled(allowed and bool(selection))
        self.join.setEnabled(allowed and not selection.isdisjoint(district.streets.islands))

    def _begin_drawing(self) -> None:
        # The index by which the line snaps takes a city too long to build at the pointer's first move.
        streets, title = self._document.district.streets.uncut, self.tr("Draw a street")
        if run_job(self._context.window, title, lambda progress: streets.tree) is not None:
            self._document.select(())
            prompt = self.tr(
                "Click along the new street, and double-click its end. Backspace takes a point back."
            )
            self._pane.draw_line(prompt, self._add)

    def _add(self, points: Sequence[Point]) -> None:
        """The line stays on the map, to be changed or cancelled, unless the street is added."""
        before = self._document.district
        # A line that can be no street is refused before the planner has named it.
        trial = partial(add_street, before, points, snap_metres=TOUCH_METRES)
        if run_job(self._context.window, self.tr("Draw a street"), lambda progress: trial()) is None:
            return
        dialog = NewStreetDialog(self._context.window, before, points)
        if not (dialog.run() and dialog.district):
            return
        self._document.edit(self.tr("Draw a street"), dialog.district)
        added = self._select_what_is_new(before)
        if not added.isdisjoint(dialog.district.streets.islands):
            text = self.tr("The new street meets no street of the main network, so no route can reach it.")
            self._context.notices.post(
                _TOPIC, text, (self.tr("Join it to the rest"), lambda: self._link(added))
            )
        else:
            self._offer_meters(added)

    def _join(self) -> None:
        self._link(self._document.selection)

    def _link(self, ids: frozenset[int]) -> None:
        before = self._document.district
        if self._context.apply(self.tr("Join an island"), lambda district: join_islands(district, ids)):
            added = self._select_what_is_new(before)
            self._pane.map.bring_into_view(added)
            self._context.hint(self.tr("Joined by the selected link. Check that a reader can pass there."))
            self._offer_meters(added | ids)

    def _rename(self) -> None:
        ids = self._document.selection
        dialog = StreetNameDialog(self._context.window, self._document.district, ids)
        if dialog.run():
            name = dialog.name.text()
            if self._context.apply(self.tr("Rename a street"), lambda old: rename_street(old, ids, name)):
                self._offer_meters(ids)

    def _set_one_way(self) -> None:
        ids = self._document.selection
        dialog = OneWayDialog(self._context.window, self._document.district, ids)
        if dialog.run():
            title, direction = self.tr("Change a one-way rule"), dialog.direction
            if self._context.apply(title, lambda district: set_one_way(district, ids, direction)):
                self._context.hint(self.tr("Done: {change}.").format(change=title))

    def _select_what_is_new(self, before: District) -> frozenset[int]:
        streets = self._document.district.streets
        self._document.select(
            s.id for s in streets.uncut if s.drawn and s.id not in before.streets.uncut.index
        )
        return self._document.selection

    def _offer_meters(self, ids: Collection[int]) -> None:
        district, title = self._document.district, self.tr("Match the meters again")
        if not _unmatched(district):
            return
        near = [id_ for id_ in ids if id_ in district.streets.index]
        matched = run_job(self._context.window, title, lambda progress: match_unmatched(district, near))
        if matched is None or matched is district:
            return
        count = count_text(_unmatched(district) - _unmatched(matched))
        text = self.tr("Unmatched meters that the map now has a place for: {count}.").format(count=count)
        offer = self.tr("Place them"), lambda: self._context.apply(title, lambda _: matched)
        self._context.notices.post(_TOPIC, text, offer)


def _unmatched(district: District) -> int:
    return sum(meter.placement is None for meter in district.meters)
