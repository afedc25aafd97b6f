"""The planner's last word on a plan: move, pin, lock, and who is away."""

from dataclasses import replace

from PySide6.QtCore import QObject

from meterroute.gui.dialogs.crew.away import AwayDialog
from meterroute.gui.dialogs.crew.shifts import ShiftsDialog
from meterroute.gui.dialogs.route_choice import choose_route
from meterroute.gui.dialogs.route_code import RouteCodeDialog
from meterroute.gui.state.context import Context
from meterroute.gui.state.totals import totals_in
from meterroute.gui.widgets.controls import action
from meterroute.gui.widgets.wording import amount_text
from meterroute.model import RouteKey
from meterroute.planning.current.codes import listed_in
from meterroute.planning.edits.adjust import lock, move, pin, set_away
from meterroute.planning.itinerary.wording import route_name


class Adjusting(QObject):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._context, self._document = context, context.document
        self.move = action(
            self,
            self.tr("&Move to another route…"),
            self._move,
            self.tr("Give the selected segments to another route, and reorder both routes now"),
            "Ctrl+M",
            "swap-horizontal",
        )
        self.pin = action(
            self,
            self.tr("&Pin to a route…"),
            self._pin,
            self.tr("Keep the selected segments on a route in every solve"),
            picture="pin-outline",
        )
        self.unpin = action(self, self.tr("&Unpin"), lambda: self._pin_to(self.tr("Unpin"), None))
        self.lock = action(
            self,
            self.tr("&Lock the chosen route"),
            self._lock,
            self.tr("A solve keeps a locked route's streets and their order"),
            "Ctrl+L",
            "lock-outline",
        )
        self.lock.setCheckable(True)
        self.away = action(
            self,
            self.tr("&Who is away…"),
            self._choose_away,
            self.tr("Give no route to a reader who is ill or on leave"),
        )
        self.shifts = action(
            self,
            self.tr("S&hifts and break…"),
            self._choose_shifts,
            self.tr("Give a reader another shift, or the crew a break"),
        )
        self.code = action(self, self.tr("Change the new route's c&ode…"), self._change_code)
        self.select_route = action(self, self.tr("Select the route's se&gments"), self._select_route)
        self.show_route = action(self, self.tr("Show its route a&nd directions"), self._show_route)
        self.on_selection = [self.show_route, self.move, self.pin, self.unpin]
        self.on_route = [self.lock, self.select_route, self.code]
        self._document.selection_changed.connect(self._enable)
        self._document.route_chosen.connect(self._enable)
        context.follow(self._enable)

    @property
    def _ids(self) -> frozenset[int]:
        return self._document.selection & self._document.district.required

    def _enable(self) -> None:
        document = self._document
        district = document.district
        allowed = document.editable and district.rules.timed
        self.move.setEnabled(
            allowed and bool(self._ids) and district.plan_is_current and not district.radio.on
        )
        self.pin.setEnabled(allowed and bool(self._ids) and district.crew.readers is not None)
        self.unpin.setEnabled(allowed and not document.selection.isdisjoint(district.pins))
        self.lock.setEnabled(allowed and document.route_key is not None)
        self.away.setEnabled(allowed and district.crew.readers is not None)
        self.shifts.setEnabled(allowed)
        listed, key = listed_in(district), document.route_key
        self.code.setVisible(listed.has_route_codes)
        self.code.setEnabled(allowed and key is not None and key not in listed.keys.values())
        locked = document.route_key in district.locked
        self.lock.setChecked(locked)
        self.lock.setText(
            self.tr("Un&lock the chosen route") if locked else self.tr("&Lock the chosen route")
        )
        on_a_route = not district.route_of.keys().isdisjoint(document.selection)
        self.show_route.setEnabled(on_a_route and bool(document.routes) and not document.busy)
        self.select_route.setEnabled(document.route_key is not None)

    def _move(self) -> None:
        ids, title = self._ids, self.tr("Move to another route")
        key = choose_route(self._context, title, self.tr("Move"), ids, leaving=True)
        if key and self._context.apply(title, lambda district: move(district, ids, key)):
            self._document.select(())
            district = self._document.district
            text = self.tr(
                "Moved to {route}, which now takes {time}. They are pinned there: right-click to unpin."
            )
            time = amount_text(district, totals_in(district)(key).total_seconds)
            self._context.hint(text.format(route=route_name(district, key), time=time))

    def _pin(self) -> None:
        title = self.tr("Pin to a route")
        if key := choose_route(self._context, title, self.tr("Pin"), self._ids, leaving=False):
            self._pin_to(title, key)

    def _show_route(self) -> None:
        route_of = self._document.district.route_of
        self._document.choose_route(
            min(route_of[each] for each in self._document.selection if each in route_of), zoom=True
        )

    def _pin_to(self, text: str, key: RouteKey | None) -> None:
        ids = self._ids
        self._context.apply(text, lambda district: pin(district, ids, key))

    def _lock(self) -> None:
        key, locked = self._document.route_key, self.lock.isChecked()
        if key:
            text = self.tr("Lock a route") if locked else self.tr("Unlock a route")
            self._context.apply(text, lambda district: lock(district, key, locked))
        self._enable()

    def _choose_away(self) -> None:
        dialog = AwayDialog(self._context.window, self._document.district)
        if dialog.run() and (keys := tuple(dialog.routes.ticked)) != self._document.district.crew.away:
            self._context.apply(self.tr("Change who is away"), lambda district: set_away(district, keys))

    def _choose_shifts(self) -> None:
        district = self._document.district
        dialog = ShiftsDialog(self._context.window, district)
        if dialog.run() and dialog.crew != district.crew:
            self._document.edit(self.tr("Change the shifts"), replace(district, crew=dialog.crew))

    def _change_code(self) -> None:
        if key := self._document.route_key:
            dialog = RouteCodeDialog(self._context.window, self._document.district, key)
            if dialog.run():
                self._document.edit(self.tr("Change a route's code"), dialog.district)

    def _select_route(self) -> None:
        if route := self._document.route:
            self._document.select(route.read_segments)
