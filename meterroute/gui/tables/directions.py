"""The chosen route's directions, played back on the map one line at a time."""

from PySide6.QtCore import QRect, QSize, Qt, QTimer, Signal
from PySide6.QtWidgets import QToolButton, QWidget

from meterroute.gui.state.context import Context
from meterroute.gui.tables.rows import Column, RowTable
from meterroute.gui.widgets.controls import action, column, label, row
from meterroute.gui.widgets.theme import icon
from meterroute.gui.widgets.wording import amount_text
from meterroute.planning.itinerary.directions import directions
from meterroute.planning.itinerary.wording import route_name

PLAYBACK_MILLISECONDS = 900


class DirectionTable(QWidget):
    line_chosen = Signal(object)  # a Direction, or None

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._document = context, context.document
        self.table = RowTable(sortable=False)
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
        self.setLayout(column(tools, self.table, margin=4, spacing=2))
        self._timer.timeout.connect(lambda: self._go(1))
        self.table.chosen.connect(self._announce)
        self._document.route_chosen.connect(self.refresh)
        context.follow(self.refresh)

    def refresh(self) -> None:
        district, route = self._document.district, self._document.route
        self._set_playing(False)
        lines = directions(district, route, self._context.preferences.miles) if route else []
        columns = [
            Column("#", lambda line: line.number, str, 3),
            Column(self.tr("Directions"), lambda line: line.text, characters=0),
            Column(self.tr("Time"), lambda line: line.seconds, lambda each: amount_text(district, each), 5),
        ]
        self.table.fill(columns[:2] if not district.rules.timed else columns, lines)
        self.table.scrollToTop()
        self._fit_rows.start()
        self._caption.setText(route_name(district, route.key) if route else "")
        self.setVisible(route is not None)
        self._announce()

    def pause(self) -> None:
        self._set_playing(False)

    def _wrap_lines(self) -> None:
        # Qt's own measure ignores the style sheet's padding, and cuts the last word off.
        metrics, room = self.table.fontMetrics(), QRect(0, 0, self.table.columnWidth(1) - 18, 1000)
        for position, line in enumerate(self.table.rows):
            height = metrics.boundingRect(room, Qt.TextFlag.TextWordWrap, line.text).height()
            self.table.setRowHeight(position, height + 10)

    def _announce(self) -> None:
        self.line_chosen.emit(next(iter(self.table.chosen_rows()), None))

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
