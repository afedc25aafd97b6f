from meterroute.model import Meter
from meterroute.planning.edits.meter_marks import load_meters
from meterroute.planning.locating.finding import find
from tests.districts import grid_district
from tests.gui.planner import cells

ROWS = [
    Meter("sure", 2, 30, point=(50, 10)),
    Meter("far", 3, 30, point=(150, -150)),
    Meter("farther", 4, 30, point=(250, -200)),
    Meter("lost", 5, 30, "1 Lost Lane"),
]


def test_doubtful_meters_are_listed_worst_first_and_leave_the_list_once_checked(planner, tmp_path):
    planner.open(load_meters(grid_district(), ROWS))
    planner.go_to(2)
    assert planner.sees("Doubtful meters: 2.")
    planner.press("List the doubtful meters")
    table = planner.work.meter_table.table
    assert cells(table)[0] == [
        "4",
        "farther",
        "",
        "Street 1",
        "Its coordinates",
        "200 m",
        "It lies 200 m from its street.",
    ]
    planner.files.append(tmp_path / "doubtful.csv")
    planner.press("Save as CSV…")
    assert len((tmp_path / "doubtful.csv").read_text(encoding="utf-8-sig").splitlines()) == 3
    planner.press("Keep here")
    assert [row[1] for row in cells(table)] == ["far"]
    planner.work.show_meter(2)
    planner.press("Place as listed")
    assert planner.sees("Doubtful meters: 2.")


def test_finding_a_meter_selects_its_row(planner):
    planner.open(load_meters(grid_district(), ROWS))
    planner.work.meter_table.show_unmatched()
    planner.work.pane.search.found.emit(find(planner.district, "far")[0])
    assert planner.work.tables.currentWidget() is planner.work.meter_table
    assert planner.work.meter_table.table.chosen_rows() == [1]
