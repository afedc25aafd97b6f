from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import meterroute as mr
from meterroute.model import Crew, Meter, Segment, Travel
from meterroute.planning.edits.meter_marks import load_meters
from tests.districts import grid_district

LEFT = Qt.MouseButton.LeftButton


def pixel(planner, x, y):
    QApplication.processEvents()
    return QPointF(*planner.work.pane.map.camera.to_pixels(x, y)).toPoint()


def click(planner, *points):
    for point in points:
        QTest.mouseClick(planner.work.pane.map, LEFT, pos=pixel(planner, *point))


def drag(planner, start, end):
    widget, first, last = planner.work.pane.map, pixel(planner, *start), pixel(planner, *end)
    QTest.mousePress(widget, LEFT, pos=first)
    QTest.mouseMove(widget, last)
    QTest.mouseRelease(widget, LEFT, pos=last)


def naming(name, kind=None):
    def answer(dialog):
        dialog.name.setText(name)
        if kind:
            dialog.kind.setCurrentIndex(dialog.kind.findData(kind))
        dialog.ok.click()

    return answer


def test_a_drawn_street_snaps_to_those_that_it_meets_and_can_be_undone(on_grid):
    before, widget = on_grid.district, on_grid.work.pane.map
    on_grid.work.correcting.draw.trigger()
    QTest.mouseMove(widget, pixel(on_grid, 50, 3))
    assert widget.sketch.next.on_street and widget.sketch.next.point[1] == 0
    click(on_grid, (50, 3), (70, 50))
    QTest.keyClick(widget, Qt.Key.Key_Backspace)
    on_grid.expect(naming("Mill Lane", "footpath"))
    QTest.mouseDClick(widget, LEFT, pos=pixel(on_grid, 50, 97))
    (lane,) = (each for each in on_grid.district.streets if each.name == "Mill Lane")
    assert ([y for _, y in lane.shape], lane.drivable) == ([0, 100], False)
    assert (len(on_grid.district.streets), on_grid.document.selection) == (20, {lane.id})
    assert not on_grid.sees("Click along the new street")
    on_grid.work.history.undo.trigger()
    assert on_grid.district is before


def test_a_street_drawn_past_the_edge_keeps_the_view_and_one_that_meets_none_is_joined(on_grid):
    widget = on_grid.work.pane.map
    widget.zoom_by(0.6)
    scale = widget.camera.metres_per_pixel
    on_grid.work.correcting.draw.trigger()
    click(on_grid, (340, 50), (370, 50))
    on_grid.expect(naming(""))
    on_grid.press("Finish")
    assert widget.camera.metres_per_pixel == scale and on_grid.sees("meets no street")
    on_grid.press("Join it to the rest")
    (link,) = on_grid.document.selection
    assert not on_grid.district.streets.islands
    assert on_grid.district.streets[link].length_metres == pytest.approx(40, abs=2)


def test_a_cancelled_drawing_changes_nothing(on_grid):
    on_grid.work.correcting.draw.trigger()
    click(on_grid, (50, 0), (50, 100))
    on_grid.press("Cancel")
    assert not on_grid.work.pane.map.sketch.corners and not on_grid.document.modified


def test_a_renamed_street_offers_the_meters_that_had_none(planner):
    meters = [Meter("1", 2, 30, point=(50.0, 5.0)), Meter("2", 3, 30, street="Mill Lane")]
    planner.open(load_meters(grid_district(), meters))
    assert planner.district.meters[1].placement is None
    planner.document.select({5})
    planner.expect(naming("Mill Lane"))
    planner.work.correcting.rename.trigger()
    assert planner.sees("now has a place for: 1.")
    planner.press("Place them")
    assert planner.district.meters[1].placement.segment == 5


def test_a_one_way_rule_is_chosen_by_its_heading(planner):
    def westwards(dialog):
        next(each for each in dialog.choices.values() if "west" in each.text()).click()
        dialog.ok.click()

    planner.open(grid_district(crew=Crew(travel=Travel.VEHICLE)))
    planner.document.select({1, 2})
    assert planner.work.marking.close.text() == "&Close to driving"
    planner.expect(westwards)
    planner.work.correcting.one_way.trigger()
    streets = planner.district.streets
    assert [(streets[id_].tail, streets[id_].head, streets[id_].one_way) for id_ in (1, 2)] == [
        (2, 1, True),
        (3, 2, True),
    ]


def test_a_clicked_meter_shows_its_row_and_only_then_can_be_dragged(planner):
    meters = [Meter("1", 2, 30, point=(250.0, 190.0)), Meter("2", 3, 30, point=(50.0, 10.0))]
    planner.open(load_meters(grid_district(), meters))
    planner.work.pane.map.zoom_to_all()
    drag(planner, (50, 10), (60, 20))
    assert not planner.document.modified
    click(planner, (50, 10))
    assert planner.work.meter_table.isVisible() and planner.work.meter_table.table.chosen_rows() == [1]
    drag(planner, (50, 10), (150, 95))
    assert planner.district.meters[1].placement.segment == 5 and 1 not in planner.district.required
    assert planner.sees("Now read from") and not planner.sees("The dot stays")
    planner.work.history.undo.trigger()
    assert planner.district.meters[1].placement.segment == 1


def test_a_district_opens_on_its_streets_and_not_on_one_far_road(planner):
    grid = grid_district(8, 8)
    far = Segment(999, 64, 999, 20_000.0, ((700.0, 700.0), (20_700.0, 700.0)))
    streets = replace(grid.streets, segments=(*grid.streets.segments, far))
    planner.open(mr.set_required(replace(grid, streets=streets), [999], True))
    camera = planner.work.pane.map.camera
    assert (camera.x, camera.y) == (350, 350) and camera.shows((0, 0, 700, 700))


def test_a_line_along_a_street_is_refused_before_it_is_named(on_grid):
    on_grid.work.correcting.draw.trigger()
    click(on_grid, (0, 0), (100, 0))
    on_grid.expect("OK")
    on_grid.press("Finish")
    assert "a street there already" in on_grid.told[0] and on_grid.work.pane.map.sketch.corners


def test_a_meter_dragged_to_the_street_beside_it_is_said_to_keep_its_dot(planner):
    planner.open(load_meters(grid_district(), [Meter("1", 2, 30, point=(85.0, 10.0))]))
    planner.work.pane.map.zoom_to_all()
    click(planner, (85, 10))
    drag(planner, (85, 10), (100, 40))
    assert planner.district.meters[0].point == (85, 10) and planner.sees("The dot stays on the building")
    planner.work.history.undo.trigger()
    assert not planner.sees("Now read from")
