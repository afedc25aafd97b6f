"""The segments that are selected on the map, or all of them."""

from collections.abc import Callable, Container
from functools import partial

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtWidgets import QWidget

from meterroute.gui.state.context import Context
from meterroute.gui.tables.rows import Column, RowTable
from meterroute.gui.widgets.controls import button, column, group, label, row
from meterroute.gui.widgets.wording import amount_text, count_text, road_class_names
from meterroute.model import District, Segment, Side
from meterroute.planning.edits.wholes import pieces_to_read, read_seconds_of_whole, routes_of_whole
from meterroute.planning.itinerary.wording import distance_text, route_list


class SegmentTable(QWidget):
    menu_requested = Signal(QPoint)

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._document = context, context.document
        self._selecting = False
        self.table = RowTable(many=True)
        self._caption = label(look="muted", wrap=False)
        self._show_all = button(self.tr("Show all"), lambda: self._document.select(()), "link")
        self._show_all.setToolTip(self.tr("Clear the selection and list every segment"))
        self.tools = group(row(None, self._caption, self._show_all))
        self._caption.setContentsMargins(0, 0, 6, 0)
        self.setLayout(column(self.table))
        self.table.chosen.connect(self._select_on_map)
        self.table.activated.connect(lambda: self._document.zoom_requested.emit(self._document.selection))
        self.table.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.table.customContextMenuRequested.connect(
            lambda point: self.menu_requested.emit(self.table.viewport().mapToGlobal(point))
        )
        self._document.selection_changed.connect(self.refresh)
        context.follow(self.refresh)

    def refresh(self) -> None:
        district, selection = self._document.district, self._document.selection
        self._show_all.setVisible(bool(selection))
        if self._selecting:
            return
        streets = district.streets.uncut
        rows = [each for each in streets.segments if each.id in selection] if selection else streets.segments
        self.table.fill(self._columns(district), rows)
        caption = self.tr("Selected: {count} of {total}") if selection else self.tr("All segments: {total}")
        self._caption.setText(caption.format(count=count_text(len(rows)), total=count_text(len(streets))))

    def _select_on_map(self) -> None:
        # The rows stay as they are, or the table would shrink under the pointer.
        self._selecting = True
        self._document.select(segment.id for segment in self.table.chosen_rows())
        self._selecting = False

    def _columns(self, district: District) -> list[Column]:
        amount, classes = partial(amount_text, district), road_class_names()
        yes, no = self.tr("Yes"), self.tr("No")

        def route(segment: Segment) -> str:
            return route_list(district, routes_of_whole(district, segment, district.route_of))

        reading = partial(read_seconds_of_whole, district)
        if not district.rules.has_map:
            place = [
                Column(self.tr("From"), lambda s: s.tail, str, 6),
                Column(self.tr("To"), lambda s: s.head, str, 6),
                Column(self.tr("Cost"), district.walk_seconds, amount, 8),
                Column(self.tr("Demand"), reading, amount, 8),
            ]
        else:
            length = partial(distance_text, miles=self._context.preferences.miles)
            place = [
                Column(self.tr("Street"), lambda s: s.name, characters=26),
                Column(self.tr("Road class"), lambda s: classes[s.road_class], characters=15),
                Column(self.tr("Length"), lambda s: s.length_metres, length, 7),
                Column(self.tr("Reading time"), reading, lambda each: amount(each) if each else "", 9),
            ]
        return [
            Column(self.tr("Segment"), lambda s: s.id, str, 6),
            *place,
            Column(self.tr("Required"), lambda s: yes if pieces_to_read(district, s) else no, characters=4),
            Column(self.tr("Route"), route, characters=17),
            Column(self.tr("Notes"), self._notes_in(district), characters=0),
        ]

    def _notes_in(self, district: District) -> Callable[[Segment], str]:
        sides = {Side.LEFT: self.tr("left side"), Side.RIGHT: self.tr("right side")}
        marks: dict[str, Container[int]] = {
            self.tr("closed"): district.closed,
            self.tr("pinned"): district.pins,
            self.tr("cut off"): district.streets.islands,
            self.tr("changed route"): district.plan.moved if district.plan else (),
        }

        def notes(segment: Segment) -> str:
            pieces = district.streets.with_pieces([segment.id])
            words = [word for word, marked in marks.items() if any(id_ in marked for id_ in pieces)]
            words += [self.tr("one way")] * (segment.one_way and district.rules.has_map)
            words += [self.tr("drawn by hand")] * segment.drawn
            return ", ".join([sides[segment.side], *words] if segment.side else words)

        return notes
