"""Each route's reading, deadhead, total time and distance."""

from collections import Counter
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QComboBox, QWidget

from meterroute.drawing.colours import route_colours
from meterroute.gui.state.context import Context
from meterroute.gui.state.totals import meters_on, totals_in
from meterroute.gui.tables.rows import Column, RowTable
from meterroute.gui.widgets.controls import action_button, button, choice, column, group, row
from meterroute.gui.widgets.wording import amount_text, count_text
from meterroute.model import District, RouteKey
from meterroute.planning.current.codes import codes_of
from meterroute.planning.current.comparison import known_comparison
from meterroute.planning.itinerary.totals import RouteTotals
from meterroute.planning.itinerary.wording import date_text, day_name, distance_text, route_name
from meterroute.planning.radio.heard import meters_as_read
from meterroute.planning.replanning.absences import covered_by


class _Row(NamedTuple):
    key: RouteKey
    district: District

    @property
    def totals(self) -> RouteTotals:
        return totals_in(self.district)(self.key)


def _is_over_as_listed(district: District, key: RouteKey) -> bool:
    """Only while the plan is the current routes: in another plan, the key names other streets."""
    comparison = district.plan and district.plan.from_current == "order" and known_comparison(district)
    return comparison.as_listed.seconds.get(key, 0) > district.rules.capacity_of(key) if comparison else False


class RouteTable(QWidget):
    view_changed = Signal()  # `by_day` or `shown` is different

    def __init__(self, context: Context, lock: QAction, menu: list[QAction]) -> None:
        super().__init__()
        self._context, self._document = context, context.document
        self._changed: frozenset[RouteKey] = frozenset()
        self._unprinted: frozenset[RouteKey] = frozenset()
        self._covered: dict[RouteKey, set[RouteKey]] = {}
        self.table = RowTable(empty=self.tr("No routes yet. Solve in step 4."))
        self.table.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.table.addActions(menu)
        self.colouring = choice([(self.tr("Colour by route"), False), (self.tr("Colour by day"), True)])
        self.day = choice([])
        self._all = button(self.tr("Show all routes"), self._show_all)
        locker = action_button(lock, text=self.tr("Lock"))
        lock.changed.connect(
            lambda: locker.setText(self.tr("Unlock") if lock.isChecked() else self.tr("Lock"))
        )
        self.tools = group(row(None, self.day, self.colouring, locker, self._all))
        self.day.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.colouring.setMinimumContentsLength(13)
        self.setLayout(column(self.table))
        self.colouring.activated.connect(self.refresh)
        self.day.activated.connect(self._show_day)
        self.table.chosen.connect(self._pick_out)
        self._document.route_chosen.connect(self._follow_choice)
        context.follow(self.refresh)

    @property
    def by_day(self) -> bool:
        return self.day.count() > 2 and bool(self.colouring.currentData())

    @property
    def shown(self) -> frozenset[RouteKey] | None:
        """The routes of the chosen day, or None for all."""
        return frozenset(each.key for each in self.table.rows) if self.day.currentData() else None

    def refresh(self) -> None:
        district, routes = self._document.district, self._document.routes
        self._list_days(sorted({route.day for route in routes}))
        day, self._changed = self.day.currentData(), self._document.in_need_of_a_sheet
        self._unprinted, self._covered = self._document.not_yet_printed, covered_by(district)
        rows = [_Row(route.key, district) for route in routes if day in (0, route.day)]
        self.table.fill(self._columns(district), rows)
        self._follow_choice()
        self.view_changed.emit()

    def _list_days(self, days: list[int]) -> None:
        chosen = self.day.currentData()
        self.day.clear()
        self.day.addItem(self.tr("All days"), 0)
        for day in days:
            self.day.addItem(day_name(self._document.district, day), day)
        several = len(days) > 1
        self.day.setCurrentIndex(max(0, self.day.findData(chosen)) if several else 0)
        self.day.setVisible(several)
        self.colouring.setVisible(several)

    def _columns(self, district: District) -> list[Column]:
        amount = partial(amount_text, district)

        def unless_new(seconds: float) -> str:
            return amount(seconds) if seconds else ""

        colours = route_colours(district, self.by_day) if self._document.routes else {}
        name = Column(
            self.tr("Route"),
            lambda r: r.key,
            partial(route_name, district),
            20 + len(codes_of(district).of_route(RouteKey(1, 1))),
            swatch=lambda r: colours[r.key],
        )
        deadhead = Column(
            self.tr("Deadhead"),
            lambda r: r.totals.deadhead_seconds,
            amount,
            9,
            self.tr("Moving without reading"),
        )
        notes = Column(self.tr("Notes"), partial(self._notes, district), characters=0)
        if not district.rules.timed:
            demand = Column(self.tr("Demand"), lambda r: r.totals.read_seconds, amount, 7)
            return [
                name,
                demand,
                deadhead,
                Column(self.tr("Cost"), lambda r: r.totals.walk_seconds, amount, 7),
                notes,
            ]
        reading = Column(
            self.tr("Reading"), lambda r: r.totals.read_seconds, amount, 9, self.tr("Time at the meters")
        )
        moving = Column(
            self.tr("On the move"),
            lambda r: r.totals.walk_seconds,
            amount,
            9,
            self.tr("Time on the streets, deadhead included"),
        )
        distance = partial(distance_text, miles=self._context.preferences.miles)
        total = Column(self.tr("Total"), lambda r: r.totals.total_seconds, amount, 9)
        length = Column(self.tr("Distance"), lambda r: r.totals.length_metres, distance, 6)
        figures = [total, length, reading, moving, deadhead]
        if district.plan and district.plan.from_current and (comparison := known_comparison(district)):
            listed, best = comparison.as_listed.seconds, comparison.best_order.seconds
            tips = (
                self.tr("The current route, in the list's sequence"),
                self.tr("The current route, in its best order"),
            )
            today = [Column(self.tr("As listed"), lambda r: listed.get(r.key, 0), unless_new, 9, tips[0])]
            today += [Column(self.tr("Best order"), lambda r: best.get(r.key, 0), unless_new, 9, tips[1])]
            figures[2:] = (
                today[:1] + figures[2:] if district.plan.from_current == "order" else today + figures[2:4]
            )
        elif district.plan and district.plan.former and district.plan_is_current:
            before = {each.key: each.total_seconds for each in district.plan.former}
            tip = self.tr("The total before the changes: the old route, with the new reading times")
            figures.insert(
                2, Column(self.tr("Old route"), lambda r: before.get(r.key, 0), unless_new, 9, tip)
            )
        if district.meters:
            counts: Counter[RouteKey | None] = Counter()
            for segment, count in meters_on(meters_as_read(district)).items():
                counts[district.route_of.get(segment)] += count
            figures.append(Column(self.tr("Meters"), lambda r: counts[r.key], count_text, 6))
        if district.calendar.first_date:
            figures.insert(
                0, Column(self.tr("Date"), lambda r: district.calendar.date_of(r.key.day), date_text, 9)
            )
        return [name, *figures, notes]

    def _notes(self, district: District, each: _Row) -> str:
        over = self.tr("⚠ over capacity") if not district.rules.timed else self.tr("⚠ over shift")
        notes = {over: each.totals.over_shift}
        notes[self.tr("⚠ over shift as listed")] = not notes[over] and _is_over_as_listed(district, each.key)
        notes[self.tr("locked")] = each.key in district.locked
        notes[self.tr("needs a new sheet")] = each.key in self._changed
        notes[self.tr("no sheet yet")] = each.key in self._unprinted
        if away := self._covered.get(each.key):
            names = "; ".join(
                district.crew.name_of(key.reader) if key.day == each.key.day else route_name(district, key)
                for key in sorted(away)
            )
            notes[self.tr("covers {readers}").format(readers=names)] = True
        return ", ".join(text for text, holds in notes.items() if holds)

    def _pick_out(self) -> None:
        chosen = self.table.chosen_rows()
        self._document.choose_route(chosen[0].key if chosen else None, zoom=True)

    def _follow_choice(self) -> None:
        key = self._document.route_key
        self.table.choose_first(each.key == key for each in self.table.rows)
        self._all.setEnabled(key is not None or self.shown is not None)

    def _show_day(self) -> None:
        self._document.choose_route(None)
        self.refresh()

    def _show_all(self) -> None:
        self.day.setCurrentIndex(0)
        self._show_day()
        self._document.zoom_requested.emit(frozenset(self._document.district.route_of))
