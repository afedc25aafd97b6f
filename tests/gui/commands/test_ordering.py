from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from meterroute.model import Crew, Plan, Route, RouteKey, Step
from tests.districts import grid_district
from tests.gui.planner import cells

LEFT = Qt.MouseButton.LeftButton


def round_the_block(**crew):
    """East on Street 1, north on Avenue 2, west on Street 2 and south on Avenue 1: 200 s each."""
    district = grid_district(2, 2, crew=Crew(readers=1, **crew))
    steps = (Step(1, True, True), Step(4, True, True), Step(2, False, True), Step(3, False, True))
    return replace(district, plan=Plan((Route(1, 1, steps),), 320, 0, 320, basis=district.fingerprint))


@pytest.fixture
def on_route(planner):
    planner.open(round_the_block())
    planner.document.choose_route(RouteKey(1, 1))
    QApplication.processEvents()
    return planner


def order(planner):
    return [step.segment for step in planner.document.route.steps if step.read]


def test_a_route_is_reversed_and_the_change_is_undone(on_route):
    on_route.work.ordering.reverse.trigger()
    assert order(on_route) == [3, 2, 4, 1] and on_route.sees("No change in time: the route takes 13 min.")
    on_route.work.history.undo.trigger()
    assert order(on_route) == [1, 4, 2, 3] and not on_route.sees("No change in time")


def test_a_dragged_street_is_read_where_it_is_dropped_and_the_added_time_is_told(on_route):
    table = on_route.work.direction_table.table
    start, end = QPoint(80, table.rowViewportPosition(1) + 5), QPoint(80, table.rowViewportPosition(3) + 2)
    QTest.mousePress(table.viewport(), LEFT, pos=start)
    QTest.mouseMove(table.viewport(), end)
    QTest.mouseRelease(table.viewport(), LEFT, pos=end)
    # Each street is read in the direction that suits the new order, so two more of 80 s are walked.
    assert order(on_route) == [1, 2, 4, 3] and on_route.sees("3 min longer: the route now takes 16 min.")
    assert table.chosen_rows()[0].street == "Avenue 2"
    on_route.work.direction_table.earlier.trigger()
    assert order(on_route) == [1, 4, 2, 3]


def test_a_start_is_chosen_in_the_directions_or_on_the_map(on_route):
    directions = on_route.work.direction_table
    directions.table.selectRow(2)
    directions.start_here.trigger()
    assert order(on_route)[0] == 2
    on_route.document.select({4})
    on_route.work.ordering.start_here.trigger()
    assert order(on_route)[0] == 4


def test_the_break_has_a_line_half_way(planner):
    planner.open(round_the_block(shift_minutes=30, break_minutes=10))
    planner.document.choose_route(RouteKey(1, 1))
    rows = cells(planner.work.direction_table.table)
    assert [row[0] for row in rows] == ["1", "2", "", "3", "4"] and rows[2][1] == "Break of 10 min"


def test_choosing_a_day_zooms_to_it(on_plan):
    days, widget = on_plan.work.route_table.day, on_plan.work.pane.map
    widget.zoom_to_point((5000, 5000))
    days.setCurrentIndex(2)
    days.activated.emit(2)
    streets, routes = on_plan.district.streets, [each for each in on_plan.document.routes if each.day == 2]
    points = [point for route in routes for id_ in route.read_segments for point in streets[id_].shape]
    assert points and all(widget.camera.shows((*point, *point)) for point in points)
