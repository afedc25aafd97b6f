"""A new meter list, a re-plan, and the sheets that must be printed again."""

from dataclasses import replace
from itertools import permutations

import pytest
from PySide6.QtCore import Qt

from meterroute.gui.commands import exporting
from meterroute.model import Crew, RouteKey
from meterroute.model.cutting import Cutting
from meterroute.planning.edits.adjust import move, set_away
from meterroute.planning.itinerary.printed import in_need_of_a_sheet, stamps_of
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.solving.options import SolveOptions
from meterroute.planning.solving.solve import solve
from meterroute.store.mroute import open_district, save_district
from tests.districts import grid_district
from tests.exporters.plans import meter, planned, replanned
from tests.gui.planner import cells

ANA, BRUNO = (1, 1), (1, 2)


@pytest.fixture
def print_sheets(planner, tmp_path, monkeypatch):
    """Returns the routes asked for. No PDF is drawn: test_whole_path.py does that."""
    asked = []
    monkeypatch.setattr(
        exporting, "export", lambda _, __, path, options, ___: asked.append(options) or [path]
    )

    def print_sheets(which="all"):
        def answer(dialog):
            dialog.which.setCurrentIndex(dialog.which.findData(which))
            dialog.ok.click()

        planner.files = [tmp_path / "sheets.pdf"]
        planner.expect(answer)
        planner.work.exporting.sheets.trigger()
        return asked[-1].routes

    return print_sheets


def test_the_sheets_that_are_due_outlast_closing_the_district(planner, print_sheets, tmp_path):
    district, path = planned(), tmp_path / "d.mroute"
    planner.open(district)
    assert not planner.document.in_need_of_a_sheet
    print_sheets()
    assert planner.document.modified
    planner.document.edit("List", replace(district, meters=(*district.meters, meter("new", 10, 0.5))))
    planner.files = [path]
    planner.window.saving.save.trigger()
    planner.window.opening.open_path(path)
    assert [row[-1] for row in cells(planner.work.route_table.table)] == ["", "needs a new sheet"]
    planner.go_to(5)
    assert planner.sees("In need of a new sheet: Bruno.")
    assert print_sheets("due") == [BRUNO]
    assert planner.sees("still hold for every route")


def test_undo_takes_back_no_printing(planner, print_sheets):
    planner.open(planned())
    planner.document.edit("Names", replace(planner.district, crew=Crew(2, names=("Ana", "Bia"))))
    print_sheets()
    planner.work.history.undo.trigger()
    assert planner.document.in_need_of_a_sheet == {BRUNO}
    assert planner.document.modified


def test_a_stamp_is_the_same_after_saving_and_for_a_list_in_another_order(tmp_path):
    district = planned()
    save_district(replace(district, meters=district.meters[::-1]), tmp_path / "d.mroute")
    assert not in_need_of_a_sheet(stamps_of(district), open_district(tmp_path / "d.mroute"))
    assert in_need_of_a_sheet(stamps_of(district), planned(note="cat")) == {ANA}


def test_a_replan_says_what_went_from_whom_to_whom_and_why(planner):
    planner.open(replanned(shift_minutes=20))
    assert planner.sees("Segments that changed route: 2 of 9.")
    assert planner.sees("The old routes were over the shift: Ana (+1 min).")
    assert cells(planner.work.route_table.table)[0][1:4:2] == ["15 min", "21 min"]
    assert not planner.work.pane.map.view.show_moved
    planner.press("List the changes")
    table = planner.work.change_table.table
    assert table.isVisible() and planner.work.pane.map.view.show_moved
    assert cells(table) == [
        ["Part of Street 2", "Ana", "Bruno", "2", "4 min", "2", "12"],
        ["Avenue 3", "New to read", "Bruno", "1", "2 min", "", ""],
        ["Street 3", "Bruno", "No longer read", "1", "", "1", "12"],
    ]
    table.selectRow(0)
    assert planner.document.selection == {4, 5}
    assert planner.sees("Segments selected: 2 · 200 m · 4 min of reading · Meters: 2 · Bruno")


def test_a_replan_on_full_shifts_can_be_swapped_for_the_old_routes_with_overtime(planner):
    planner.open(replace(planned(), crew=Crew(2, shift_minutes=18), cutting=Cutting(whole_segments=True)))
    planner.work.solving.settings.tidiness.setValue(0)
    planner.solve(planner.work.solving.replan)
    assert planner.district.plan.moved and planner.sees("Many streets moved")
    planner.press("Keep the old routes instead")
    planner.wait_for_solve()
    assert planner.district.route_of == planned().route_of
    assert planner.sees("Over the shift of 18 min: Reader 1 (+3 min).")


def test_the_streets_of_a_reader_who_is_away_go_to_the_others_and_come_back(planner):
    def mark_ana(state):
        def answer(dialog):
            dialog.routes.list.item(0).setCheckState(state)
            dialog.ok.click()

        planner.go_to(3)
        planner.expect(answer)
        planner.press("Who is away…")

    planner.open(planned())
    usual = planner.district.route_of
    mark_ana(Qt.CheckState.Checked)
    assert planner.sees("Away: Ana.") and planner.sees("The plan is out of date")
    planner.solve(planner.work.solving.replan)
    assert [row[0] for row in cells(planner.work.route_table.table)] == ["Bruno"]
    assert not planner.sees("Many streets moved")
    mark_ana(Qt.CheckState.Unchecked)
    planner.solve(planner.work.solving.replan)
    assert planner.district.route_of == usual and not planner.sees("Many streets moved")


def test_deleting_a_name_warns_that_the_next_reader_takes_that_route(planner):
    def delete_ana(dialog):
        dialog.text.setPlainText("Bruno")
        assert "Bruno would get another reader's route" in dialog.problem.text()
        dialog.text.setPlainText("Carla\nBruno")
        assert not dialog.problem.text()
        dialog.reject()

    planner.open(planned())
    planner.go_to(3)
    planner.expect(delete_ana)
    planner.press("Readers' names…")


def test_the_changes_in_a_meter_list_can_be_listed(on_grid, tmp_path):
    for rows in (["a,11.0007,50,30", "b,11.0007,50,30"], ["a,11.0007,50,45", "c,11.0007,50,30"]):
        (tmp_path / "list.csv").write_text("\n".join(["id,lon,lat,read seconds", *rows]), encoding="utf-8")
        on_grid.expect("Load")
        on_grid.work.metering.load_file(tmp_path / "list.csv")

    on_grid.files = [tmp_path / "changes.csv"]
    on_grid.expect("Save as CSV…")
    assert on_grid.sees("1 new, 1 gone, 1 with another time")
    on_grid.press("Changes since the last list…")
    lines = (tmp_path / "changes.csv").read_text(encoding="utf-8-sig").splitlines()
    assert lines == ["Route,Meter,Address,Change", ",c,,New", ",b,,Gone", ",a,,30 s → 45 s"]
    on_grid.work.history.undo.trigger()
    assert not on_grid.work.metering.list_changes.isEnabled()


def test_a_stand_in_covers_and_leaves_again(planner):
    district = planned()
    shift = max(route_totals(district, route).total_seconds for route in district.plan.routes) / 60 + 1
    planner.open(set_away(replace(district, crew=replace(district.crew, shift_minutes=shift)), [(1, 1)]))
    planner.expect("Add a stand-in")
    planner.solve(planner.work.solving.replan)
    planner.qtbot.waitUntil(lambda: planner.district.plan_is_current and not planner.document.busy)
    assert planner.told[0].startswith("Away: Ana. That work (")
    assert [row[0] for row in cells(planner.work.route_table.table)] == ["Bruno", "Reader 3"]
    planner.document.edit("Back", set_away(planner.district, []))
    planner.expect("Back to 2 readers")
    planner.solve(planner.work.solving.replan)
    assert planner.district.crew.readers == 2 and planner.district.route_of == district.route_of


def test_a_reading_order_that_no_longer_holds_is_flagged(planner):
    district = planned()
    planner.open(district)
    planner.document.note_billed()
    planner.go_to(5)
    assert not planner.sees("Export it again")
    planner.document.edit("Move", move(district, district.plan.routes[0].read_segments[:1], (1, 2)))
    assert planner.sees("Export it again") and planner.document.to_save.billed
    assert len(planner.work.change_table.table.rows) == 1


def test_a_sheet_that_is_out_of_date_is_told_apart_from_one_never_made(planner):
    district, (ana, bruno) = planned(), (RouteKey(1, 1), RouteKey(1, 2))
    planner.open(district)
    document = planner.document
    document.note_printed([ana])
    assert (document.in_need_of_a_sheet, document.not_yet_printed) == (set(), {bruno})
    document.edit("Move", move(district, district.plan.routes[0].read_segments[:1], bruno))
    assert (document.in_need_of_a_sheet, document.not_yet_printed) == ({ana}, {bruno})
    planner.go_to(5)
    assert planner.sees("In need of a new sheet: Ana.\nNo sheet yet: Bruno.")


def test_the_export_offers_every_route_with_no_valid_sheet(planner):
    district = solve(grid_district(5, 5, crew=Crew(3)), SolveOptions(iterations=1, threads=1, tidiness=0.5))
    first, second, third = (route.key for route in district.plan.routes)
    planner.open(district)
    planner.document.note_printed([first, third])
    planner.document.edit("Move", move(district, district.plan.routes[0].read_segments[:1], second))
    offered = []
    planner.expect(lambda dialog: (offered.extend(dialog.options.routes), dialog.reject()))
    planner.work.exporting.sheets.trigger()
    assert offered == [first, second]


def test_a_sheet_is_out_of_date_when_the_meters_of_a_building_change_order():
    district = planned()
    first = district.meters[0]
    twin = first._replace(id="twin")
    before, after = (
        replace(district, meters=(*pair, *district.meters[1:])) for pair in permutations([first, twin])
    )
    assert in_need_of_a_sheet(stamps_of(before), after) == {district.route_of[first.placement.segment]}


@pytest.mark.parametrize(("boxes", "routes"), [(True, None), (False, [BRUNO])])
def test_a_new_list_calls_for_all_sheets_if_they_have_boxes_to_fill_in(planner, boxes, routes):
    district, offered = planned(), []
    planner.open(district)
    planner.window.context.preferences.remember("export/meter_list", str(boxes))
    planner.document.note_printed(None)
    planner.document.edit("List", replace(district, meters=(*district.meters, meter("new", 10, 0.5))))
    planner.work.metering.loaded.emit()
    planner.expect(lambda dialog: (offered.append(dialog.options.routes), dialog.reject()))
    planner.work.exporting.sheets.trigger()
    assert offered == [routes]


def test_one_readers_days_can_be_exported_together(planner, print_sheets):
    options = SolveOptions(iterations=1, threads=1, tidiness=0.5)
    planner.open(solve(grid_district(5, 5, crew=Crew(2, days=2)), options))
    assert print_sheets("reader 2") == [(1, 2), (2, 2)]
