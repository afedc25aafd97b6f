"""The planner's own order for the chosen route: reversed, from another start, or with a street moved."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QObject, Signal

from meterroute.gui.state.context import Context
from meterroute.gui.state.totals import totals_in
from meterroute.gui.widgets.controls import action
from meterroute.gui.widgets.wording import amount_text
from meterroute.model import District, RouteKey
from meterroute.planning.edits.route_order import reorder_route, reverse_route, start_route_at


class Ordering(QObject):
    reordered = Signal(str, bool)  # the change in time, in words, and whether the route is over its shift

    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._context, self._document = context, context.document
        self.reverse = action(
            self, self.tr("Re&verse the chosen route"), self._reverse, picture="swap-vertical"
        )
        self.start_here = action(
            self,
            self.tr("St&art its route here"),
            self._start_at_the_selection,
            self.tr("The route reads the selected segment first"),
            picture="flag-outline",
        )
        self._document.selection_changed.connect(self._enable)
        self._document.route_chosen.connect(self._enable)
        context.follow(self._enable)

    @property
    def is_possible(self) -> bool:
        district = self._document.district
        applies = district.rules.timed and district.plan_is_current and not district.radio.on
        return self._document.editable and applies

    def start_at(self, segment: int) -> None:
        key = self._document.district.route_of[segment]
        self._apply(self.tr("Choose a route's start"), key, lambda old: start_route_at(old, key, segment))

    def move(self, ids: Sequence[int], before: int | None) -> bool:
        """Has the route read these segments just before another, or with None last."""
        key = self._document.district.route_of[ids[0]]
        return self._apply(self.tr("Reorder a route"), key, lambda old: reorder_route(old, key, ids, before))

    def _reverse(self) -> None:
        if key := self._document.route_key:
            self._apply(self.tr("Reverse a route"), key, lambda district: reverse_route(district, key))

    def _start_at_the_selection(self) -> None:
        """Of a street that several routes read, the chosen route's part."""
        route_of, chosen = self._document.district.route_of, self._document.route_key
        on_routes = self._document.selection & route_of.keys()
        self.start_at(min(on_routes, key=lambda id_: (route_of[id_] != chosen, id_)))

    def _apply(self, title: str, key: RouteKey, change: Callable[[District], District]) -> bool:
        before = totals_in(self._document.district)(key)
        if not self._context.apply(title, change):
            return False
        self._document.choose_route(key)
        district = self._document.district
        after = totals_in(district)(key)
        added_seconds = round(after.total_seconds - before.total_seconds)
        if added_seconds > 0:
            template = self.tr("{change} longer: the route now takes {time}.")
        elif added_seconds < 0:
            template = self.tr("{change} shorter: the route now takes {time}.")
        else:
            template = self.tr("No change in time: the route takes {time}.")
        text = template.format(
            change=amount_text(district, abs(added_seconds)), time=amount_text(district, after.total_seconds)
        )
        if after.over_shift:
            text += " " + self.tr("That is over the shift.")
        self.reordered.emit(text, after.over_shift)
        return True

    def _enable(self) -> None:
        document, possible = self._document, self.is_possible
        streets, selection = document.district.streets, document.selection
        self.reverse.setEnabled(possible and document.route_key is not None)
        self.start_here.setEnabled(
            possible
            and not document.district.route_of.keys().isdisjoint(selection)
            and len(streets.whole_ids(selection)) <= 2  # the two sides of a street, at most
        )
