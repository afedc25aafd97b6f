"""The map with its tools, kept in step with the document."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QSizePolicy, QSplitter, QToolBar, QToolButton, QWidget

from meterroute.gui.map.widget import MapWidget, Tool
from meterroute.gui.state.context import Context
from meterroute.gui.widgets.controls import action, column
from meterroute.gui.widgets.search_box import SearchBox
from meterroute.gui.widgets.theme import is_dark
from meterroute.model import Point
from meterroute.planning.itinerary.directions import Direction
from meterroute.planning.itinerary.wording import route_list
from meterroute.planning.locating.finding import Found

_MOST_READERS_TOLD = 10


class MapPane(QWidget):
    def __init__(self, context: Context, leading: list[QAction]) -> None:
        super().__init__()
        self._context, self._document = context, context.document
        self._on_pick: Callable[[Point], object] | None = None
        self._on_line: Callable[[list[Point]], object] | None = None
        self.map = MapWidget()
        self.search = SearchBox(context)
        self._make_actions()
        self.beside = QSplitter(childrenCollapsible=False, handleWidth=1)  # the map, and what joins it
        self.beside.addWidget(self.map)
        self.beside.setStretchFactor(0, 1)
        page = column(self._toolbar(leading), context.notices, self.beside, spacing=0)
        page.setStretch(2, 1)
        self.setLayout(page)
        document = self._document
        document.changed.connect(self._show_district)
        for signal in (document.changed, document.selection_changed):
            signal.connect(lambda: context.notices.withdraw("found"))
        document.opened.connect(self.map.zoom_to_work)
        document.selection_changed.connect(self._show_selection)
        document.route_chosen.connect(lambda: self.map.set_view(focus=document.route_key))
        document.zoom_requested.connect(self.map.zoom_to_segments)
        document.busy_changed.connect(self._stop_picking)
        context.preferences.changed.connect(self._follow_preferences)
        self.map.area_swept.connect(document.note_swept)
        self.map.selection_changed.connect(document.select)
        self.map.route_clicked.connect(lambda key: document.choose_route(key, zoom=True))
        self.map.point_picked.connect(self._picked)
        self.map.line_drawn.connect(lambda points: self._on_line and self._on_line(points))
        self.search.found.connect(self._show_found)
        self._follow_preferences()

    def pick(self, prompt: str, on_pick: Callable[[Point], object]) -> None:
        """Hands the next click on the map to `on_pick`."""
        self._on_pick, self._on_line = on_pick, None
        self.map.set_tool(Tool.POINT)
        self._context.notices.post("pick", prompt, (self.tr("Cancel"), self._stop_picking), closable=False)

    def draw_line(self, prompt: str, on_line: Callable[[list[Point]], object]) -> None:
        """Hands the line that is drawn next to `on_line`. It stays on the map until the district changes."""
        self._on_pick, self._on_line = None, on_line
        self.map.set_tool(Tool.LINE)
        self.map.setFocus()
        offers = (self.tr("Finish"), self.map.finish_line), (self.tr("Cancel"), self._stop_picking)
        self._context.notices.post("pick", prompt, *offers, closable=False)

    def show_line(self, line: Direction | None) -> None:
        if line:
            self.map.show_steps(self._document.route_key, line.first_step, line.last_step)
        else:
            self.map.show_steps(None)
            self.map.set_view(focus=self._document.route_key)

    def _make_actions(self) -> None:
        keys = QKeySequence.StandardKey
        self.tools = QActionGroup(self)
        for tool, text, tip, key, picture in (
            (
                Tool.PAN,
                self.tr("&Pan"),
                self.tr("Drag to move the map, click to select"),
                "P",
                "cursor-default-outline",
            ),
            (Tool.BOX, self.tr("&Box"), self.tr("Drag a box to select streets"), "B", "select-drag"),
            (Tool.LASSO, self.tr("&Lasso"), self.tr("Draw around streets to select them"), "L", "lasso"),
        ):
            made = self.tools.addAction(action(self, text, self._stop_picking, tip, key, picture))
            made.setCheckable(True)
            made.setChecked(tool is Tool.PAN)
            made.setData(tool)
        self.zooms = [
            action(
                self,
                self.tr("Zoom &in"),
                lambda: self.map.zoom_by(1.6),
                "",
                keys.ZoomIn,
                "magnify-plus-outline",
            ),
            action(
                self,
                self.tr("Zoom &out"),
                lambda: self.map.zoom_by(1 / 1.6),
                "",
                keys.ZoomOut,
                "magnify-minus-outline",
            ),
            action(
                self,
                self.tr("Show the whole &district"),
                self.map.zoom_to_all,
                "",
                "Ctrl+0",
                "fit-to-page-outline",
            ),
            action(
                self,
                self.tr("Zoom to the &selection"),
                lambda: self.map.zoom_to_segments(self._document.selection),
                keys="Ctrl+J",
                picture="crosshairs-gps",
            ),
        ]
        self.layers = {
            "show_meters": self._layer(self.tr("&Meters"), "show_meters"),
            "show_names": self._layer(self.tr("Street &names"), "show_names"),
            "show_buildings": self._layer(self.tr("B&uildings"), "show_buildings"),
            "legend": self._layer(self.tr("Le&gend"), "legend"),
        }
        self.find_place = action(self, self.tr("&Find…"), self._focus_search, "", keys.Find, "magnify")
        self.addAction(action(self, self.tr("Cancel"), self._step_back, keys="Esc"))

    def _layer(self, text: str, name: str) -> QAction:
        preferences = self._context.preferences
        made = action(self, text, lambda: preferences.choose(f"map/{name}", str(made.isChecked())))
        made.setCheckable(True)
        made.setChecked(preferences.text(f"map/{name}") != "False")
        return made

    def _toolbar(self, leading: list[QAction]) -> QToolBar:
        bar = QToolBar(iconSize=QSize(20, 20))
        for actions in (leading, self.tools.actions(), self.zooms):
            bar.addActions(actions)
            bar.addSeparator()
        for each in self.tools.actions():
            if isinstance(control := bar.widgetForAction(each), QToolButton):
                control.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        gap = QWidget()
        gap.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        bar.addWidget(gap)
        bar.addWidget(self.search)
        return bar

    def _show_district(self) -> None:
        self._stop_picking()
        self.map.set_district(self._document.district)
        self.map.set_view(focus=self._document.route_key)
        self._show_selection()

    def _show_selection(self) -> None:
        self.map.set_selection(self._document.selection)
        self.zooms[-1].setEnabled(bool(self._document.selection))

    def _follow_preferences(self) -> None:
        layers = {name: each.isChecked() for name, each in self.layers.items()}
        self.map.set_view(dark=is_dark(), miles=self._context.preferences.miles, **layers)

    def _focus_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def _show_found(self, found: Found) -> None:
        self._context.notices.withdraw("found")
        self._document.select(found.segments, zoom=found.point is None)
        if found.route:
            self._document.choose_route(found.route, zoom=True)
        elif keys := set(map(self._document.district.route_of.get, found.segments)) - {None}:
            routes = route_list(self._document.district, filter(None, keys), _MOST_READERS_TOLD)
            self._context.notices.post("found", self.tr("Read by: {routes}.").format(routes=routes))
        if found.point:
            self.map.zoom_to_point(found.point)
        self.map.setFocus()

    def _picked(self, x: float, y: float) -> None:
        on_pick = self._on_pick
        self._stop_picking()
        if on_pick:
            on_pick((x, y))

    def _stop_picking(self) -> None:
        self._on_pick = self._on_line = None
        self._context.notices.withdraw("pick")
        self.map.set_tool(self.tools.checkedAction().data())

    def _step_back(self) -> None:
        if self._on_pick or self._on_line:
            self._stop_picking()
        elif self._document.selection:
            self._document.select(())
        else:
            self._document.choose_route(None)
