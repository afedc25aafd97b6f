"""The streets that the last re-plan or the planner gave to another route, added or dropped."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtWidgets import QWidget

from meterroute.gui.state.context import Context
from meterroute.gui.state.totals import changes_of
from meterroute.gui.tables.rows import Column, RowTable
from meterroute.gui.widgets.controls import column, group, label, row
from meterroute.gui.widgets.wording import amount_text, count_text
from meterroute.model import RouteKey
from meterroute.planning.itinerary.wording import route_name
from meterroute.planning.replanning.changes import StreetChange


def _unless_zero(wording: Callable[[Any], str]) -> Callable[[float], str]:
    """A street that is no longer read has no figures left to show."""
    return lambda value: wording(value) if value else ""


class ChangeTable(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._document = context.document
        self.table = RowTable(
            many=True, empty=self.tr("After a re-plan or a move, the streets that changed are here.")
        )
        self.tools = group(
            row(None, label(self.tr("By the last re-plan, and by your moves since"), "muted", wrap=False))
        )
        self.setLayout(column(self.table))
        self.table.chosen.connect(self._show_on_map)
        context.follow(self.refresh)

    def refresh(self) -> None:
        district = self._document.district

        def name(key: RouteKey | None, otherwise: str) -> str:
            return route_name(district, key) if key else otherwise

        def street(change: StreetChange) -> str:
            text = self.tr("Part of {street}") if change.is_part else "{street}"
            return text.format(street=change.street or self.tr("Unnamed street"))

        amount = partial(amount_text, district)
        new, dropped = self.tr("New to read"), self.tr("No longer read")
        columns = [
            Column(self.tr("Street"), street, characters=32 if district.meters else 0),
            Column(self.tr("From"), lambda each: name(each.source, new), characters=17),
            Column(self.tr("To"), lambda each: name(each.target, dropped), characters=17),
            Column(
                self.tr("Segments"),
                lambda each: len(district.streets.whole_ids(each.segments)),
                count_text,
                6,
            ),
            Column(self.tr("Reading"), lambda each: each.read_seconds, _unless_zero(amount), 9),
        ]
        if district.meters:
            columns.append(Column(self.tr("Meters"), lambda each: each.meters, _unless_zero(count_text), 6))
            columns.append(Column(self.tr("House numbers"), lambda each: each.houses, characters=0))
        self.table.fill(columns, changes_of(district))

    def _show_on_map(self) -> None:
        chosen = self.table.chosen_rows()
        self._document.select((segment for each in chosen for segment in each.segments), zoom=True)
