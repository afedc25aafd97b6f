from dataclasses import replace
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QColor, QContextMenuEvent, QHelpEvent, QImage, QTextDocumentFragment, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolTip

from meterroute.drawing.colours import route_colours
from meterroute.drawing.theme import DARK, LIGHT
from meterroute.errors import InputError
from meterroute.gui.map.camera import Camera
from meterroute.gui.map.highlight import PLAYED, SELECTED
from meterroute.gui.map.rendering import Easel, Scene
from meterroute.gui.map.widget import MapWidget, Tool
from meterroute.model import Meter, RouteKey, Side
from meterroute.planning.edits.marks import set_both_sides
from tests.districts import grid_district
from tests.drawing.plans import two_readers

LEFT, MIDDLE = Qt.MouseButton.LeftButton, Qt.MouseButton.MiddleButton
NONE, SHIFT = Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.ShiftModifier
CONTROL = Qt.KeyboardModifier.ControlModifier


class Planner:
    """Works the widget in the district's metres. At the start, a pixel is half a metre."""

    def __init__(self, qtbot):
        self.qtbot, self.map, self.selections = qtbot, MapWidget(), []
        qtbot.addWidget(self.map)
        self.map.selection_changed.connect(self.selections.append)
        self.map.resize(800, 600)
        self.map.set_district(grid_district())
        self.map.set_view(legend=False, show_names=False, bounds=(-50, -50, 350, 250))
        self.map.show()

    def pixel(self, x, y):
        return QPointF(*self.map.camera.to_pixels(x, y)).toPoint()

    def click(self, x, y, keys=NONE):
        QTest.mouseClick(self.map, LEFT, keys, self.pixel(x, y))

    def drag(self, *points, button=LEFT, keys=NONE, release=True):
        pixels = [self.pixel(*point) for point in points]
        QTest.mousePress(self.map, button, keys, pixels[0])
        for pixel in pixels[1:]:
            QTest.mouseMove(self.map, pixel)
        if release:
            QTest.mouseRelease(self.map, button, keys, pixels[-1])

    def wheel(self, pixel, notches):
        turn = (QPoint(0, 120 * notches), Qt.MouseButton.NoButton, NONE, Qt.ScrollPhase.NoScrollPhase, False)
        QApplication.sendEvent(self.map, QWheelEvent(pixel, pixel, QPoint(), *turn))

    def settle(self):
        self.qtbot.waitUntil(lambda: not self.map.is_drawing, timeout=60_000)

    def colours(self, x, y, reach=0):
        """Of the pixels from `reach` above the point to `reach` below it, as they are on the screen now."""
        image, pixel = self.map.grab().toImage(), self.pixel(x, y)
        return {image.pixelColor(pixel + QPoint(0, down)).name() for down in range(-reach, reach + 1)}


@pytest.fixture
def planner(qtbot):
    made = Planner(qtbot)
    yield made
    made.map.shutdown()


def test_the_wheel_zooms_at_the_pointer(planner):
    pixel = planner.pixel(100, 200)
    planner.wheel(pixel, 3)
    assert planner.pixel(100, 200) == pixel
    assert planner.map.camera.metres_per_pixel < 0.25


def test_zooming_stops_before_the_district_is_lost(planner):
    for notches, least, most in ((10, 0.01, 0.1), (-10, 1, 3)):
        for _ in range(20):
            planner.wheel(QPoint(400, 300), notches)
        assert least < planner.map.camera.metres_per_pixel < most


@pytest.mark.parametrize(
    ("tool", "button"), [(Tool.PAN, LEFT), (Tool.POINT, LEFT), (Tool.BOX, MIDDLE), (Tool.LASSO, MIDDLE)]
)
def test_dragging_pans_and_selects_nothing(planner, tool, button):
    planner.map.set_tool(tool)
    planner.drag((50, 0), (70, 10), (90, 30), button=button)
    assert planner.map.camera.bounds == pytest.approx((-90, -80, 310, 220))
    assert planner.selections == []


def test_a_pan_moves_the_last_picture_before_the_next_is_drawn(planner):
    planner.settle()
    planner.drag((50, 50), (80, 70))
    assert planner.map.is_drawing
    assert (planner.colours(50, 100), planner.colours(50, 80)) == ({LIGHT.required}, {LIGHT.land})


def test_the_keyboard_pans_zooms_and_goes_home(planner):
    QTest.keyClick(planner.map, Qt.Key.Key_Right)
    QTest.keyClick(planner.map, Qt.Key.Key_Up)
    QTest.keyClick(planner.map, Qt.Key.Key_Plus)
    camera = planner.map.camera
    assert camera.x > 150 and camera.y > 100 and camera.metres_per_pixel < 0.5
    QTest.keyClick(planner.map, Qt.Key.Key_Home)
    assert planner.map.camera.shows((0, 0, 300, 200))


def test_a_click_selects_shift_adds_control_toggles_and_empty_ground_clears(planner):
    for click in [
        (50, 2),
        (150, 0, SHIFT),
        (150, 0, SHIFT),
        (50, 0, CONTROL),
        (250, 0, CONTROL),
        (50, 100),
        (50, 50),
    ]:
        planner.click(*click)
    assert planner.selections == [{1}, {1, 2}, {2}, {2, 3}, {4}, set()]


def test_a_double_click_selects_the_whole_street(planner):
    QTest.mouseDClick(planner.map, LEFT, NONE, planner.pixel(150, 100))
    assert planner.map.selection == {4, 5, 6}


def test_a_click_tells_the_two_sides_of_a_street_apart(planner):
    district = set_both_sides(grid_district(), {2}, True)
    planner.map.set_district(district)
    planner.click(150, 3)
    planner.click(150, -3)
    assert [district.streets[min(ids)].side for ids in planner.selections] == [Side.LEFT, Side.RIGHT]


def test_a_click_between_the_sides_or_from_afar_takes_both(planner):
    district = set_both_sides(grid_district(), {2}, True)
    planner.map.set_district(district)
    planner.click(150, 0)
    planner.click(50, 50)
    planner.map.zoom_by(0.25)
    planner.click(150, 6)
    assert planner.selections[::2] == [{2, district.streets[2].twin}] * 2


def test_a_box_selects_what_it_touches_and_control_takes_it_away(planner):
    planner.map.set_tool(Tool.BOX)
    planner.drag((120, 120), (80, 80))
    planner.drag((140, 90), (160, 110), keys=CONTROL)
    assert planner.selections == [{4, 5, 12, 13}, {4, 12, 13}]


def test_shift_and_a_drag_make_a_box_with_the_pan_tool(planner):
    planner.drag((40, -10), (60, 110), keys=SHIFT)
    assert planner.selections == [{1, 4}]


def test_a_lasso_follows_its_outline_even_if_it_crosses_itself(planner):
    planner.map.set_tool(Tool.LASSO)
    planner.drag((40, -10), (160, -10), (160, 10), (60, 10), (60, 110), (40, 110))
    planner.drag((20, -10), (80, 10), (80, -10), (20, 10))
    assert planner.selections == [{1, 2, 4, 12}, {1}]


def test_escape_calls_off_a_box(planner):
    planner.map.set_tool(Tool.BOX)
    planner.drag((120, 120), (80, 80), release=False)
    QTest.keyClick(planner.map, Qt.Key.Key_Escape)
    QTest.mouseRelease(planner.map, LEFT)
    assert planner.selections == []


def test_the_point_tool_gives_metres(planner):
    points = []
    planner.map.point_picked.connect(lambda *point: points.append(point))
    planner.map.set_tool(Tool.POINT)
    planner.click(130, 0)
    assert (points, planner.selections) == ([(130, 0)], [])


def test_the_context_menu_keeps_a_selection_that_it_is_opened_on(planner):
    menus = []
    planner.map.context_requested.connect(menus.append)
    planner.map.set_selection({1, 2})
    for x in (50, 250):
        pixel = planner.pixel(x, 0)
        QApplication.sendEvent(planner.map, QContextMenuEvent(QContextMenuEvent.Reason.Mouse, pixel, pixel))
    assert (len(menus), planner.selections) == (2, [{3}])


@pytest.mark.parametrize("side", [4, 14])
def test_a_small_or_a_large_selection_lies_over_the_map_and_leaves_the_street_in_sight(planner, side):
    district = grid_district(side, side)
    planner.map.set_district(district)
    planner.map.set_view(bounds=(-50, -50, 350, 250))
    planner.settle()
    pictures = []
    planner.map.drawn.connect(lambda: pictures.append(1))
    planner.map.set_selection(district.required - {1})
    planner.settle()
    assert planner.colours(150, 0, 8) >= {SELECTED, LIGHT.required}
    assert SELECTED not in planner.colours(50, 0, 8)
    assert pictures == []


def test_hovering_tells_what_is_there_and_markup_stays_text(planner):
    grid, told = two_readers(meters=(Meter("007", 2, 30, point=(50.0, 50.0), reason="Too far"),)), []
    named = tuple(segment._replace(name="<b>A & B</b>") for segment in grid.streets)
    planner.map.set_district(replace(grid, streets=replace(grid.streets, segments=named)))
    planner.map.hovered.connect(told.append)
    planner.settle()
    for point in [(50, 0), (50, 50), (150, 50)]:
        QTest.mouseMove(planner.map, planner.pixel(*point))
    assert told[-3:] == [
        "<b>A & B</b> · 100 m, 2\xa0min of reading · Reader 1",
        "Meter 007 · Too far · Click to see its row, or to move it",
        "",
    ]
    QApplication.sendEvent(planner.map, QHelpEvent(QEvent.Type.ToolTip, planner.pixel(50, 0), QPoint(9, 9)))
    assert QTextDocumentFragment.fromHtml(QToolTip.text()).toPlainText().startswith("<b>A & B</b>\n")
    QToolTip.hideText()


def test_an_edit_keeps_the_view_and_other_streets_are_shown_whole(planner):
    planner.map.set_selection({1})
    planner.map.zoom_by(3)
    camera = planner.map.camera
    planner.map.set_district(set_both_sides(planner.map.district, {2}, True))
    assert (planner.map.camera, planner.map.selection) == (camera, {1})
    planner.map.set_district(grid_district(9, 9))
    assert planner.map.camera.shows((0, 0, 800, 800)) and not planner.map.selection


def test_a_live_plan_shows_until_the_solve_ends(planner):
    solved = two_readers()
    planner.map.show_plan(solved.plan)
    planner.settle()
    assert planner.colours(25, 200) == {route_colours(solved)[RouteKey(1, 2)]}
    planner.map.show_plan(None)
    planner.map.set_view(dark=True)
    planner.settle()
    assert planner.colours(25, 200) == {DARK.required}


def test_playback_highlights_the_steps_and_keeps_them_in_view(planner):
    planner.map.set_district(two_readers())
    planner.map.zoom_to_point((0, 0))
    planner.map.show_steps(RouteKey(1, 2), 1, 2)
    planner.settle()
    assert planner.map.camera.shows((100, 200, 300, 200))
    assert PLAYED in planner.colours(125, 200, 9) & planner.colours(225, 200, 9) - planner.colours(85, 200, 9)
    planner.map.show_steps(None)
    assert PLAYED not in planner.colours(125, 200, 9)


def test_a_point_that_was_sought_is_ringed(planner):
    planner.map.zoom_to_point((150, 50))
    planner.settle()
    assert SELECTED in planner.colours(150, 50, 15)


def test_at_200_per_cent_the_picture_has_twice_the_pixels_and_the_same_ground(planner):
    scene = Scene(grid_district(), planner.map.view, Camera(150, 100, 0.5, 800, 600), 2.0)
    ground = Easel().render(scene, lambda: None).ground
    assert ground.image.size().toTuple() == (1600, 1200)
    assert ground.bounds == pytest.approx((-50, -50, 350, 250))


def test_the_map_saves_as_png_and_svg(planner, tmp_path):
    planner.map.picture_saver()(tmp_path / "map.PNG")
    planner.map.picture_saver()(tmp_path / "map.svg")
    image = QImage(str(tmp_path / "map.PNG"))
    assert image.size().toTuple() == (1600, 1200)
    assert image.pixelColor(400, 1000).name() == LIGHT.required
    assert ElementTree.parse(tmp_path / "map.svg").getroot().tag.endswith("svg")
    assert LIGHT.required in (tmp_path / "map.svg").read_text(encoding="utf-8")


def test_a_picture_that_cannot_be_saved_is_refused_in_words(planner, tmp_path):
    with pytest.raises(InputError, match=r"map\.bmp.*\.png or \.svg"):
        planner.map.picture_saver()(tmp_path / "map.bmp")
    (tmp_path / "taken.png").mkdir()
    with pytest.raises(InputError, match=r"taken\.png"):
        planner.map.picture_saver()(tmp_path / "taken.png")
    assert [path.name for path in tmp_path.iterdir()] == ["taken.png"]


def test_with_no_district_the_map_is_blank_and_takes_clicks(planner):
    planner.settle()
    planner.map.set_district(None)
    planner.click(50, 0)
    assert (planner.colours(50, 0), planner.selections) == ({LIGHT.land}, [])


def test_from_afar_too_a_selection_leaves_the_mark_in_sight(planner):
    planner.map.set_view(bounds=(-3850, -2900, 4150, 3100))
    planner.map.set_selection({2})
    planner.settle()
    reds = [{QColor(each).red() for each in planner.colours(150, 0, reach)} for reach in (0, 3)]
    assert max(reds[0]) < 100 and max(reds[1]) > 230  # the blue of the mark, inside the yellow
