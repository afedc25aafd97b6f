"""Everything that shows an open district, wired together."""

from collections.abc import Iterator

from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QMenu, QSplitter, QWidget

from meterroute.gui.commands.adjusting import Adjusting
from meterroute.gui.commands.base_map import BaseMapping
from meterroute.gui.commands.correcting import Correcting
from meterroute.gui.commands.dating import Dating
from meterroute.gui.commands.depot import Depot
from meterroute.gui.commands.exporting import Exporting
from meterroute.gui.commands.history import History
from meterroute.gui.commands.map_updating import MapUpdating
from meterroute.gui.commands.marking import Marking
from meterroute.gui.commands.metering import Metering
from meterroute.gui.commands.naming import Naming
from meterroute.gui.commands.ordering import Ordering
from meterroute.gui.commands.selecting import Selecting
from meterroute.gui.commands.solving import Solving
from meterroute.gui.map.pane import MapPane
from meterroute.gui.shell.status_line import StatusLine
from meterroute.gui.state.context import Context
from meterroute.gui.steps.bar import Steps
from meterroute.gui.steps.crew import CrewPanel
from meterroute.gui.steps.export import ExportPanel
from meterroute.gui.steps.meter_list import MetersPanel
from meterroute.gui.steps.panel import Panel
from meterroute.gui.steps.solve import SolvePanel
from meterroute.gui.steps.streets import StreetsPanel
from meterroute.gui.tables.changes import ChangeTable
from meterroute.gui.tables.directions import DirectionTable
from meterroute.gui.tables.drawer import Drawer
from meterroute.gui.tables.meter_rows import MeterTable
from meterroute.gui.tables.routes import RouteTable
from meterroute.gui.tables.segments import SegmentTable
from meterroute.gui.widgets.controls import column
from meterroute.planning.locating.finding import Found
from meterroute.planning.replanning.absences import someone_is_back


class Workspace(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._context, self._document = context, context.document
        self.hide()

    def build(self, open_district: QAction, save: QAction) -> Iterator[None]:
        """Yields between the parts, so that it can be done ahead of need without holding up the window."""
        context = self._context
        self.history = History(context)
        self.pane = MapPane(context, [open_district, save, self.history.undo, self.history.redo])
        yield
        self.selecting = Selecting(context)
        self.marking = Marking(context)
        self.metering = Metering(context, self.pane)
        self.map_updating = MapUpdating(context)
        self.correcting = Correcting(context, self.pane)
        self.ordering = Ordering(context)
        self.base_mapping = BaseMapping(context, self.pane.map)
        self.depot = Depot(context, self.pane)
        self.solving = Solving(context, self.pane.map)
        self.adjusting = Adjusting(context)
        self.dating = Dating(context)
        self.naming = Naming(context)
        self.exporting = Exporting(context, self.pane.map)
        yield
        self.streets = StreetsPanel(context, self.selecting, self.marking)
        self.meters = MetersPanel(context, self.metering)
        self.crew = CrewPanel(
            context, self.depot, self.solving.compare, self.adjusting.away, self.dating.dates
        )
        yield
        self.solve = SolvePanel(context, self.solving, self.adjusting)
        self.export = ExportPanel(context, self.exporting, save)
        yield
        self.steps = Steps()
        for panel in (self.streets, self.meters, self.crew, self.solve, self.export):
            self.steps.add(panel)
            yield
        self.segment_table = SegmentTable(context)
        self.meter_table = MeterTable(context, self.metering)
        yield
        self.route_table = RouteTable(
            context,
            self.adjusting.lock,
            [*self.adjusting.on_route, self.ordering.reverse, self.adjusting.away],
        )
        self.change_table = ChangeTable(context)
        self.direction_table = DirectionTable(context, self.ordering)
        self.status = StatusLine(context, self.pane.map)
        self.show_tables = QAction(self.tr("&Tables"), self, checkable=True, checked=True)
        self.show_tables.setShortcut("F9")
        yield
        yield from self._arrange()
        self._wire()
        yield
        self.ensurePolished()
        yield
        self.resize(context.window.size())
        # Not by `grab`, which leaves the splitters' children visible: the map would cover the start screen.
        QApplication.sendEvent(self, QEvent(QEvent.Type.LayoutRequest))

    def shut_down(self) -> None:
        for name, splitter in self._splitters.items():
            self._context.preferences.remember(f"layout/{name}", splitter.saveState())
        self.crew.gauge.stop()
        self.pane.map.shutdown()

    def _arrange(self) -> Iterator[None]:
        self.tables = Drawer()
        self.tables.add(self.tr("Segments"), self.segment_table, self.segment_table.tools)
        self.tables.add(self.tr("Meters"), self.meter_table, self.meter_table.tools)
        self.tables.add(self.tr("Routes"), self.route_table, self.route_table.tools)
        self.tables.add(self.tr("Changes"), self.change_table, self.change_table.tools)
        yield
        self.pane.beside.addWidget(self.direction_table)
        self.pane.beside.setSizes([660, 370])
        right = _splitter(Qt.Orientation.Vertical, self.pane, self.tables, 416, 200)
        right.setStretchFactor(0, 1)
        yield
        whole = _splitter(Qt.Orientation.Horizontal, self.steps, right, 335, 1030)
        whole.setStretchFactor(1, 1)
        yield
        page = column(self.steps.bar, whole, spacing=0)
        page.setStretch(1, 1)
        self.setLayout(page)
        self._splitters = {"directions": self.pane.beside, "tables": right, "steps": whole}
        for name, splitter in self._splitters.items():
            splitter.restoreState(self._context.preferences.layout(f"layout/{name}"))

    def _wire(self) -> None:
        map_widget = self.pane.map
        self._document.opened.connect(self._enter_first_step)
        self._document.changed.connect(self._flag_an_old_plan)
        self._document.busy_changed.connect(self._flag_an_old_plan)
        self.show_tables.toggled.connect(self.tables.setVisible)
        self.steps.entered.connect(self._show_table_of)
        self.steps.entered.connect(
            lambda panel: map_widget.set_view(show_islands=panel in (self.streets, self.meters))
        )
        self.solving.began.connect(lambda: self.steps.enter(self.solve))
        self.solving.solved.connect(lambda: self.steps.enter(self.solve))
        self.solving.crew_too_small.connect(lambda: self.steps.enter(self.crew))
        self.solving.crew_too_small.connect(self.crew.gauge.show_shortfall)
        self.metering.loaded.connect(lambda: self.steps.enter(self.meters))
        self.metering.loaded.connect(self.meter_table.show_all)
        self.metering.loaded.connect(self.exporting.note_a_new_round)
        self.metering.loaded.connect(self.solving.current_routes.show_if_unplanned)
        self.meters.unmatched_requested.connect(lambda: self._show_meter_table().show_unmatched())
        self.meters.doubtful_requested.connect(lambda: self._show_meter_table().show_doubtful())
        self.pane.search.found.connect(self._show_found_meter)
        map_widget.meter_chosen.connect(self.show_meter)
        self.route_table.day.activated.connect(self._zoom_to_the_day)
        self.solve.outcome.changes_requested.connect(self._list_changes)
        self.tables.currentChanged.connect(
            lambda: map_widget.set_view(show_moved=self.tables.currentWidget() is self.change_table)
        )
        self.meter_table.place_requested.connect(self.metering.place)
        self.meter_table.zoom_requested.connect(map_widget.zoom_to_point)
        self.route_table.view_changed.connect(self._follow_the_route_table)
        self.direction_table.line_chosen.connect(self.pane.show_line)
        self.pane.search.found.connect(self.direction_table.pause)
        self.segment_table.menu_requested.connect(self._offer_menu)
        map_widget.context_requested.connect(self._offer_menu)

    def _follow_the_route_table(self) -> None:
        table = self.route_table
        self.pane.map.set_view(by_day=table.by_day, routes=table.shown)
        self.exporting.shown_day = table.day.currentData() or 0

    def _zoom_to_the_day(self) -> None:
        shown = self.route_table.shown
        routes = [route for route in self._document.routes if shown is None or route.key in shown]
        self.pane.map.zoom_to_segments(id_ for route in routes for id_ in route.read_segments)

    def _enter_first_step(self) -> None:
        district = self._document.district
        ready = district.plan or not district.rules.timed or (district.required and district.crew.readers)
        self.steps.enter(self.solve if ready else self.streets)
        self.pane.map.setFocus()

    def _show_table_of(self, panel: Panel) -> None:
        if panel is self.meters and self._document.district.meters:
            self.tables.setCurrentWidget(self.meter_table)
        elif panel is not self.streets and self._document.routes:
            self.tables.setCurrentWidget(self.route_table)
        else:
            self.tables.setCurrentWidget(self.segment_table)

    def show_meter(self, index: int) -> None:
        """Brings up the row of `district.meters[index]`."""
        self._show_meter_table().show_row(index)

    def _show_found_meter(self, found: Found) -> None:
        if found.meter is not None:
            self.show_meter(found.meter)

    def _show_meter_table(self) -> MeterTable:
        self.show_tables.setChecked(True)
        self.tables.setCurrentWidget(self.meter_table)
        return self.meter_table

    def _list_changes(self) -> None:
        self.show_tables.setChecked(True)
        self.tables.setCurrentWidget(self.change_table)
        self._document.choose_route(None)
        changed = frozenset().union(*(each.segments for each in self.change_table.table.rows))
        self._document.zoom_requested.emit(changed)

    def _flag_an_old_plan(self) -> None:
        district, notices = self._document.district, self._context.notices
        if district.plan is None or district.plan_is_current or self._document.busy:
            notices.withdraw("plan")
            return
        if any(route.key in district.crew.away for route in district.plan.routes):
            text = self.tr("The plan is out of date: it gives work to someone who is away.")
        elif someone_is_back(district):
            text = self.tr("The plan is out of date: someone who was away is back.")
        else:
            text = self.tr("The plan is out of date: the district has changed since it was made.")
        if not notices.says("plan", text):
            offers = [(self.tr("Solve afresh"), self.solving.start.trigger)]
            if district.rules.timed:
                offers.insert(0, (self.tr("Re-plan with few changes"), self.solving.replan.trigger))
            notices.post("plan", text, *offers, alert=True, closable=False)

    def _offer_menu(self, where: QPoint) -> None:
        menu = QMenu(self, toolTipsVisible=True)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        selecting = [self.selecting.whole_street, self.selecting.nothing]
        on_routes = [*self.adjusting.on_selection, self.ordering.start_here]
        correcting = self.correcting.on_selection if self._document.selection else [self.correcting.draw]
        for actions in (self.marking.actions, on_routes, correcting, selecting, self.pane.zooms[2:]):
            menu.addActions([each for each in actions if each.isEnabled()])
            menu.addSeparator()
        menu.popup(where)


def _splitter(direction: Qt.Orientation, first: QWidget, second: QWidget, *sizes: int) -> QSplitter:
    made = QSplitter(direction, childrenCollapsible=False, handleWidth=1)
    made.addWidget(first)
    made.addWidget(second)
    made.setSizes(list(sizes))
    return made
