from PySide6.QtCore import QPoint, Qt

from meterroute.gui.map.camera import PIXELS_A_POINT
from tests.gui.planner import cells


def test_a_click_on_a_routes_number_opens_the_route(on_plan, qtbot):
    widget = on_plan.work.pane.map
    qtbot.waitUntil(lambda: widget.drawn_district is not None and not widget.is_drawing, timeout=30_000)
    text, (left, bottom, right, top) = widget._latest.badges[-1]
    x, y = (PIXELS_A_POINT * (low + high) / 2 for low, high in ((left, right), (bottom, top)))
    qtbot.mouseClick(widget, Qt.MouseButton.LeftButton, pos=QPoint(round(x), round(widget.height() - y)))
    assert on_plan.document.route_key == tuple(map(int, text.split("/")))
    assert not on_plan.document.selection


def test_choosing_a_route_picks_it_out_and_plays_its_directions(on_plan, qtbot):
    work, route = on_plan.work, on_plan.district.plan.routes[1]
    work.route_table.table.selectRow(1)
    assert work.pane.map.view.focus == route.key
    played = []
    work.direction_table.line_chosen.connect(lambda line: played.append(line))
    work.direction_table.play.trigger()
    qtbot.waitUntil(lambda: len(played) >= 2)
    assert [line.number for line in played[:2]] == [1, 2]
    assert work.direction_table.table.chosen_rows() == played[-1:]


def test_one_day_is_shown_alone(on_plan):
    day = on_plan.work.route_table.day
    day.setCurrentIndex(2)
    day.activated.emit(2)
    assert [row[0] for row in cells(on_plan.work.route_table.table)] == ["Ana, day 2", "Bo, day 2"]
    assert on_plan.work.pane.map.view.routes == {(2, 1), (2, 2)}


def test_the_search_box_finds_a_reader(on_plan, qtbot):
    search = on_plan.work.pane.search
    qtbot.keyClicks(search, "bo day 2")
    qtbot.keyClick(search, Qt.Key.Key_Return)
    qtbot.waitUntil(lambda: on_plan.document.route_key == (2, 2))
