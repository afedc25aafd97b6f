from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFormLayout, QLabel

from meterroute.errors import InputError
from meterroute.gui.dialogs.coordinates import point_at
from meterroute.model import Crew, RoadClass, Side, Streets, Travel
from tests.districts import grid_district
from tests.exporters.plans import planned, with_segments
from tests.gui.planner import cells, choosing
from tests.planning.listed import with_list

STREET_1 = {1, 2, 3}


def test_a_clicked_segment_is_unmarked_and_undo_and_redo_follow(on_grid):
    on_grid.click_map(50, 0)
    on_grid.press("Not required")
    assert on_grid.district.required == set(range(2, 18))
    assert on_grid.work.history.undo.text() == "&Undo: Mark as not required"
    on_grid.work.history.undo.trigger()
    assert on_grid.district.required == set(range(1, 18))
    assert not on_grid.window.isWindowModified()
    on_grid.work.history.redo.trigger()
    assert on_grid.sees("16 of 17 segments")


def test_streets_are_selected_by_name_and_by_road_class(on_grid):
    on_grid.expect(choosing("street 1", "Select"), choosing("residential", "Select"))
    on_grid.press("By name…")
    assert on_grid.document.selection == STREET_1
    on_grid.press("By road class…")
    assert len(on_grid.document.selection) == 17


def test_the_table_lists_the_selection_and_a_row_selects_on_the_map(on_grid):
    table = on_grid.work.segment_table.table
    on_grid.document.select(STREET_1)
    assert [row[:6] for row in cells(table)][2] == [
        "3",
        "Street 1",
        "Residential street",
        "100 m",
        "2 min",
        "Yes",
    ]
    table.selectRow(1)
    assert on_grid.work.pane.map.selection == {2}
    assert len(cells(table)) == 3
    on_grid.press("Show all")
    assert len(cells(table)) == 17


def test_the_table_sorts_figures_by_value(on_grid):
    table = on_grid.work.segment_table.table
    table.horizontalHeader().setSortIndicator(0, Qt.SortOrder.DescendingOrder)
    assert [row[0] for row in cells(table)[:2]] == ["17", "16"]


def test_reading_time_is_set_in_minutes_or_by_a_rate_per_mile(on_grid):
    on_grid.document.select([1])
    on_grid.expect(lambda dialog: (dialog.minutes.setValue(7), dialog.ok.click()))
    on_grid.press("Reading time…")
    assert on_grid.district.read_times == {1: 420}
    on_grid.window.preferences.choose("units", "miles")
    on_grid.expect(lambda dialog: (dialog.rate.setValue(160.9), dialog.ok.click()))
    on_grid.press("Reading time…")
    assert on_grid.district.read_times[1] == pytest.approx(600, abs=0.5)
    assert cells(on_grid.work.segment_table.table)[0][3] == "328 ft"


def test_a_street_is_split_into_sides_and_joined_again(on_grid):
    on_grid.document.select([1])
    on_grid.work.marking.one_side.trigger()
    assert sorted(row[-1] for row in cells(on_grid.work.segment_table.table)) == ["left side", "right side"]
    on_grid.work.marking.zigzag.trigger()
    assert len(on_grid.district.streets) == 17
    assert on_grid.document.selection == {1}


def test_a_closed_segment_is_no_longer_required(on_grid):
    on_grid.document.select([5])
    on_grid.work.marking.close.trigger()
    assert on_grid.district.closed == {5}
    assert 5 not in on_grid.district.required


def test_the_search_box_selects_a_street(on_grid, qtbot):
    search = on_grid.work.pane.search
    qtbot.keyClicks(search, "avenue 1")
    qtbot.keyClick(search, Qt.Key.Key_Return)
    qtbot.waitUntil(lambda: on_grid.document.selection == {10, 11})


def test_the_workload_follows_the_crew_as_it_is_typed(on_grid, qtbot):
    crew = on_grid.work.crew
    on_grid.go_to(3)
    crew.shift.setValue(0.5)
    crew.readers.setValue(1)
    # 17 segments of 200 s are 57 minutes.
    qtbot.waitUntil(lambda: on_grid.sees("Work: 57 min.") and on_grid.sees("Available: 30 min."))
    assert on_grid.work.steps.buttons[2].accessibleDescription() == "The work does not fit"
    crew.readers.setValue(2)
    qtbot.waitUntil(lambda: on_grid.sees("At least 2 readers are needed, and probably 3."))
    on_grid.work.history.undo.trigger()
    assert on_grid.district.crew == Crew(readers=None, shift_minutes=30)
    assert crew.readers.text() == "Fewest that fit"


def test_a_number_typed_into_fewest_that_fit_replaces_the_words(on_grid, qtbot):
    on_grid.go_to(3)
    on_grid.work.crew.readers.lineEdit().setCursorPosition(4)
    qtbot.keyClicks(on_grid.work.crew.readers, "12")
    assert on_grid.district.crew.readers == 12


def test_a_crew_past_the_limit_is_refused_in_place(on_grid):
    on_grid.go_to(3)
    on_grid.work.crew.readers.setValue(2000)
    on_grid.work.crew.days.setValue(300)
    assert on_grid.district.crew.days == on_grid.work.crew.days.value() == 1
    assert "readers times days" in on_grid.work.crew.gauge.verdict.text()


def test_a_vehicle_gets_its_own_speed(on_grid):
    travel = on_grid.work.crew.travel
    travel.setCurrentIndex(1)
    travel.activated.emit(1)
    assert on_grid.district.crew == Crew(travel=Travel.VEHICLE, speed_kmh=20)


def test_the_depot_is_set_by_a_click_or_by_coordinates(on_grid):
    on_grid.work.depot.by_click.trigger()
    on_grid.click_map(290, 190)
    assert on_grid.district.depot == 12
    on_grid.expect(lambda dialog: (dialog.text.setText("50.0, 11.0"), dialog.ok.click()))
    on_grid.work.depot.by_coordinates.trigger()
    assert on_grid.district.depot == 1
    on_grid.work.depot.none.trigger()
    assert on_grid.district.depot is None


@pytest.mark.parametrize(
    "text", ["50.0, 11.0", "50,0; 11,0", "11.0 50.0", "50.0,11.0", "50,11", "50.0°N 11.0°E"]
)
def test_coordinates_are_read_however_they_are_typed(text):
    assert point_at(text, grid_district().streets) == pytest.approx((0, 0), abs=0.01)


@pytest.mark.parametrize("text", ["", "50", "-50.0, 11.0", "50.0°S 11.0°E", "999, 999"])
def test_coordinates_that_are_not_near_the_streets_are_refused(text):
    with pytest.raises(InputError):
        point_at(text, grid_district().streets)


def test_no_label_or_tooltip_reads_a_name_as_markup(planner):
    grid = grid_district()
    segments = tuple(each._replace(name="<b>A&B</b>") for each in grid.streets)
    planner.open(replace(grid, streets=Streets(segments, grid.streets.crs)))
    for each in planner.window.findChildren(QLabel):
        assert (
            each.textFormat() == Qt.TextFormat.PlainText
            or not each.text()
            or isinstance(each.parent().layout(), QFormLayout)
        )
    tip = planner.work.segment_table.table.model().index(0, 1).data(Qt.ItemDataRole.ToolTipRole)
    assert "&lt;b&gt;A&amp;B" in tip


def test_unmarking_a_street_with_meters_is_flagged(planner):
    planner.open(planned())
    planner.document.select([1, 2, 3])
    planner.work.marking.release.trigger()
    planner.go_to(2)
    assert planner.sees("will not be read: 1.")
    planner.press("Show these streets")
    assert len(planner.document.selection) == 1 and planner.document.selection <= {1, 2, 3}


def test_the_planner_sees_a_cut_street_as_one_segment(planner):
    planner.open(with_list(grid_district(), (1, 20, Side.LEFT), (1, 60, Side.RIGHT)))
    assert planner.sees("1 of 17 segments are required: they must be read. That is 100 m of street.")
    planner.click_map(90, 0)
    assert planner.sees("Mark the selection (1)")
    assert [row[:6] for row in cells(planner.work.segment_table.table)] == [
        ["1", "Street 1", "Residential street", "100 m", "1 min", "Yes"]
    ]


def test_marking_an_area_leaves_its_paths_out_until_asked_and_keeps_the_selection(planner):
    piers = {2: {"road_class": RoadClass.FOOTWAY}, 3: {"road_class": RoadClass.FOOTWAY}}
    planner.open(with_segments(grid_district(required=frozenset()), piers))
    planner.work.pane.map.area_swept.emit(frozenset({1, 2}))
    planner.document.select({1, 2, 3})  # the planner has clicked on segment 3
    planner.press("Required")
    assert planner.district.required == planner.document.selection == {1, 3}
    assert planner.sees("left out: 1.")
    planner.press("Mark them too")
    assert planner.district.required == {1, 2, 3}
    planner.work.history.undo.trigger()
    assert planner.window.statusBar().currentMessage() == "Undone: Mark as required."
