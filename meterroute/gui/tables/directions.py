"""The chosen route's directions, played back on the map one line at a time, or put in another order."""

from PySide6.QtCore import QRect, QSize, Qt, QTimer, Signal
from PySide6.QtWidgets import QToolButton, QWidget

from meterroute.exporters.job import between_directions
from meterroute.gui.commands.ordering import Ordering
from meterroute.gui.state.context import Context
from meterroute.gui.tables.dragged_rows import DraggedRows
from meterroute.gui.tables.rows import Column
from meterroute.gui.widgets.controls import action, column, label, row, say
from meterroute.gui.widgets.theme import icon
from meterroute.gui.widgets.wording import amount_text
from meterroute.model import Route
from meterroute.planning.itinerary.breaks import break_in
from meterroute.planning.itinerary.directions import Direction, directions
from meterroute.planning.itinerary.wording import duration_text, route_name

PLAYBACK_MILLISECONDS = 900


class DirectionTable(QWidget):
    line_chosen = Signal(object)  # a Direction, or None

    def __init__(self, context: Context, ordering: Ordering) -> None:
        super().__init__()
        self._context, self._document = context, context.document
        self._ordering = ordering
        self.table = DraggedRows(lambda position: ordering.is_possible and bool(self._read_on(position)))
        self._note = label()
        self._note.setContentsMargins(4, 2, 4, 0)
        self.table.set_lines_per_row(2)
        self._fit_rows = QTimer(self, singleShot=True, interval=0)
        self.table.horizontalHeader().sectionResized.connect(lambda: self._fit_rows.start())
        self._fit_rows.timeout.connect(self._wrap_lines)
        self._caption = label(look="strong", wrap=False)
        self._caption.setMinimumWidth(1)
        self.setMinimumWidth(260)
        self._timer = QTimer(self, interval=PLAYBACK_MILLISECONDS)
        self.back = action(self, self.tr("Previous step"), lambda: self._go(-1), picture="skip-previous")
        self.play = action(self, self.tr("Play the route step by step"), self._play_or_pause, picture="play")
        self.forward = action(self, self.tr("Next step"), lambda: self._go(1), picture="skip-next")
        close = action(self, self.tr("Close"), lambda: self._document.choose_route(None), picture="close")
        tools = row(self._caption, spacing=2)
        tools.setStretch(0, 1)
        for each in (self.back, self.play, self.forward, close):
            control = QToolButton(autoRaise=True)
            control.setIconSize(QSize(20, 20))
            control.setDefaultAction(each)
            tools.addWidget(control)
        self.setLayout(column(tools, self.table, self._note, margin=4, spacing=2))
        self._add_menu()
        self.table.dropped.connect(self._move)
        ordering.reordered.connect(lambda text, over: say(self._note, text, "warning" if over else "strong"))
        self._timer.timeout.connect(lambda: self._go(1))
        self.table.chosen.connect(self._announce)
        self._document.route_chosen.connect(self.refresh)
        context.follow(self.refresh)

    def refresh(self) -> None:
        district, route = self._document.district, self._document.route
        self._set_playing(False)
        lines = self._lines(route) if route else []
        columns = [
            Column("#", lambda line: line.number, lambda number: str(number or ""), 3),
            Column(self.tr("Directions"), lambda line: line.text, characters=0),
            Column(self.tr("Time"), lambda line: line.seconds, lambda each: amount_text(district, each), 5),
        ]
        self.table.fill(columns[:2] if not district.rules.timed else columns, lines)
        self.table.scrollToTop()
        self._fit_rows.start()
        self._caption.setText(route_name(district, route.key) if route else "")
        tip = self.tr("Drag a street up or down. Right-click to reverse the route or start elsewhere.")
        say(self._note, tip if self._ordering.is_possible else "", "muted")
        self.setVisible(route is not None)
        self._announce()

    def pause(self) -> None:
        self._set_playing(False)

    def _add_menu(self) -> None:
        self.start_here = action(self, self.tr("&Start here"), self._start_here, picture="flag-outline")
        self.earlier = action(self, self.tr("Read it &earlier"), lambda: self._shift(-1), keys="Alt+Up")
        self.later = action(self, self.tr("Read it &later"), lambda: self._shift(1), keys="Alt+Down")
        self.table.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.table.addActions([self.start_here, self.earlier, self.later, self._ordering.reverse])

    def _lines(self, route: Route) -> list[Direction]:
        """The break is a line with the number 0, which takes the steps of the line before it."""
        district = self._document.district
        lines = directions(district, route, self._context.preferences.miles)
        if pause := between_directions(break_in(district, route), lines):
            at = next(at for at, line in enumerate(lines) if line.last_step == pause.after_step)
            text = self.tr("Break of {duration}").format(duration=duration_text(pause.seconds))
            lines.insert(at + 1, lines[at]._replace(number=0, text=text, seconds=pause.seconds))
        return lines

    def _read_on(self, position: int) -> list[int]:
        """The segments that the line in this position reads."""
        route, line = self._document.route, self.table.rows[position]
        steps = route.steps[line.first_step : line.last_step + 1] if route and line.number else ()
        return [step.segment for step in steps if step.read]

    def _reading_lines(self) -> list[int]:
        return [position for position in range(len(self.table.rows)) if self._read_on(position)]

    def _start_here(self) -> None:
        self._ordering.start_at(self._read_on(self.table.currentIndex().row())[0])

    def _shift(self, change: int) -> None:
        position, reading = self.table.currentIndex().row(), self._reading_lines()
        if 0 <= (passed := reading.index(position) + change) < len(reading):
            self._move(position, reading[passed] + (change > 0))

    def _move(self, position: int, gap: int) -> None:
        ids, reading = self._read_on(position), self._reading_lines()
        if not any(position < each < gap or gap <= each < position for each in reading):
            return
        before = next((self._read_on(each)[0] for each in reading if each >= gap), None)
        if self._ordering.move(ids, before):
            self._wrap_lines()
            self.table.choose_first(ids[0] in self._read_on(each) for each in range(len(self.table.rows)))
            self._announce()

    def _wrap_lines(self) -> None:
        # Qt's own measure ignores the style sheet's padding, and cuts the last word off.
        metrics, room = self.table.fontMetrics(), QRect(0, 0, self.table.columnWidth(1) - 18, 1000)
        for position, line in enumerate(self.table.rows):
            height = metrics.boundingRect(room, Qt.TextFlag.TextWordWrap, line.text).height()
            self.table.setRowHeight(position, height + 10)

    def _announce(self) -> None:
        line = next(iter(self.table.chosen_rows()), None)
        can_move = line and self._ordering.is_possible and self._read_on(self.table.currentIndex().row())
        for each in (self.start_here, self.earlier, self.later):
            each.setEnabled(bool(can_move))
        self.line_chosen.emit(line)

    def _go(self, change: int) -> None:
        last = len(self.table.rows) - 1
        position = min(last, max(0, self.table.currentIndex().row() + change))
        self.table.choose(position)
        self._announce()
        if position == last:
            self._set_playing(False)

    def _play_or_pause(self) -> None:
        self._set_playing(not self._timer.isActive())
        if self._timer.isActive():
            at_end = self.table.currentIndex().row() == len(self.table.rows) - 1
            self._go(-len(self.table.rows) if at_end else 1)

    def _set_playing(self, playing: bool) -> None:
        self.play.setIcon(icon("pause" if playing else "play"))
        if playing:
            self._timer.start()
        else:
            self._timer.stop()
