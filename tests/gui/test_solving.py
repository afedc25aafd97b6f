from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt

from meterroute.gui.dialogs.compare import crew_sizes
from meterroute.gui.dialogs.route_ticks import RouteTicks
from meterroute.gui.map.camera import PIXELS_A_POINT
from meterroute.gui.map.widget import MapWidget
from meterroute.gui.warm_up import map_loaded
from meterroute.gui.wording import certificate_text, price_text
from meterroute.model import Crew, Plan, RouteKey
from meterroute.planning.options import SolveOptions
from meterroute.planning.solve import solve
from meterroute.store.mroute import open_district
from tests.districts import grid_district
from tests.exporters.plans import planned, with_plan
from tests.gui.planner import COMPILING_MILLISECONDS, cells, choosing


@pytest.fixture(scope="module")
def solved():
    crew = Crew(readers=2, days=2, shift_minutes=20, names=("Ana", "Bo"))
    return solve(grid_district(crew=crew), SolveOptions(iterations=5, threads=1))


@pytest.fixture
def on_plan(planner, solved):
    planner.open(solved)
    return planner


def start_a_long_solve(planner):
    planner.open(grid_district(12, 12, crew=Crew(readers=4)))
    planner.work.solving.settings.seconds.setValue(3600)
    planner.work.solving.start.trigger()
    live = planner.work.pane.map
    planner.qtbot.waitUntil(lambda: live.view.live_plan is not None, timeout=COMPILING_MILLISECONDS)


def test_stop_keeps_the_best_plan_and_nothing_can_change_under_a_solve(planner):
    start_a_long_solve(planner)
    planner.document.select([1])
    assert not planner.work.marking.release.isEnabled()
    assert not planner.work.crew.readers.isEnabled()
    assert not planner.window.opening.sample.isEnabled()
    planner.press("Stop")
    planner.wait_for_solve()
    assert planner.district.plan_is_current
    plot = planner.work.solve.plot
    assert plot.costs[-1][1] == planner.district.plan.cost >= plot.bound >= 264 * 80
    assert not plot.grab().isNull()
    planner.work.history.undo.trigger()
    assert planner.district.plan is None


def test_closing_during_a_solve_offers_to_save_its_best_plan(planner, tmp_path):
    start_a_long_solve(planner)
    planner.files = [tmp_path / "kept.mroute"]
    planner.expect("Save")
    assert planner.window.close()
    assert open_district(tmp_path / "kept.mroute").plan_is_current


def test_work_that_cannot_fit_is_explained_and_its_streets_are_selected(planner):
    planner.open(grid_district(read_times={4: 9 * 3600}))
    planner.expect("OK")
    planner.solve()
    assert "longer than a whole shift" in planner.told[0]
    assert planner.document.selection == {4}
    assert not planner.document.modified


def test_too_small_a_crew_leads_back_to_the_crew_step(planner):
    planner.open(grid_district(crew=Crew(readers=1, shift_minutes=20)))
    planner.expect("Close")
    planner.solve()
    assert planner.work.steps.current is planner.work.crew


def test_too_small_a_crew_can_be_enlarged_at_once(planner):
    planner.open(grid_district(crew=Crew(readers=1, shift_minutes=40)))
    planner.expect("Use as many readers as it takes")
    planner.solve()
    assert (planner.district.crew.readers, planner.district.plan_is_current) == (2, True)


def test_too_short_a_shift_can_be_lengthened_at_once(planner):
    """17 segments of 200 s, and a guess of 340 s between them, take 62 minutes."""
    planner.open(grid_district(crew=Crew(readers=1, shift_minutes=40)))
    planner.expect("Try a shift of 1\xa0h\xa015\xa0min")
    planner.solve()
    assert (planner.district.crew.shift_minutes, planner.district.plan_is_current) == (75, True)


def test_a_move_offers_first_the_route_whose_streets_the_selection_caught(on_plan, solved):
    first, *_, last = solved.plan.routes
    on_plan.document.select([*first.read_segments[:2], last.read_segments[0]])
    on_plan.expect("Move")
    on_plan.press("Move to…")
    assert on_plan.district.route_of[first.read_segments[0]] == last.key


def test_the_routes_to_export_can_be_ticked_by_day(qtbot):
    district = grid_district(crew=Crew(readers=3, days=12))
    ticks = RouteTicks(district, district.crew.keys(), [(5, 1)])
    qtbot.addWidget(ticks)
    ticks.filter.setText("day 1")
    ticks.tick_all.click()
    assert ticks.ticked == [(1, 1), (1, 2), (1, 3)]


def test_a_crew_with_no_time_to_walk_between_streets_is_warned(planner):
    """Two streets of 200 s, 18 blocks of 80 s apart."""
    planner.open(grid_district(21, 1, required=frozenset([1, 20]), crew=Crew(readers=1, shift_minutes=20)))
    planner.go_to(3)
    assert planner.sees("It may not fit") and planner.work.crew.gauge.verdict.property("look") == "warning"
    planner.work.crew.readers.setValue(2)
    planner.qtbot.waitUntil(lambda: planner.work.crew.gauge.verdict.property("look") == "good")


def test_a_click_on_a_routes_number_opens_the_route(on_plan, qtbot):
    widget = on_plan.work.pane.map
    qtbot.waitUntil(lambda: widget.drawn_district is not None and not widget.is_drawing, timeout=30_000)
    text, (left, bottom, right, top) = widget._latest.badges[-1]
    x, y = (PIXELS_A_POINT * (low + high) / 2 for low, high in ((left, right), (bottom, top)))
    qtbot.mouseClick(widget, Qt.MouseButton.LeftButton, pos=QPoint(round(x), round(widget.height() - y)))
    assert on_plan.document.route_key == tuple(map(int, text.split("/")))
    assert not on_plan.document.selection


def test_a_solve_is_watched_on_the_whole_district_wherever_the_map_was(on_grid):
    on_grid.click_map(5000, 5000)
    on_grid.solve()
    assert on_grid.work.pane.map.camera.shows((0, 0, 300, 200))


def test_the_certificate_rounds_up_so_that_at_most_is_true(qapp):
    grid = grid_district()
    assert "save more than 2\xa0min of deadhead" in certificate_text(grid, Plan((), 1061, 0, 1000))
    assert "optimal" in certificate_text(grid, Plan((), 1000, 0, 1000))


def test_the_price_of_tidiness_is_the_deadhead_that_it_adds(qapp):
    plan = Plan((), 2000, 900, 0, tidiness=0.5, least_deadhead=600)
    assert "5\xa0min more deadhead" in price_text(grid_district(), plan)
    assert price_text(grid_district(), replace(plan, tidiness=0)) == ""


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


def test_a_move_that_overfills_a_route_is_flagged_and_can_be_undone(on_plan, solved):
    on_plan.work.selecting.everything.trigger()
    on_plan.expect(choosing("Bo, day 1", "Move"))
    on_plan.press("Move to…")
    assert on_plan.district.plan_is_current
    assert [(row[0], row[-1]) for row in cells(on_plan.work.route_table.table)] == [
        ("Bo, day 1", "⚠ over shift")
    ]
    on_plan.work.history.undo.trigger()
    assert on_plan.district is solved


def test_a_route_over_its_shift_is_named_wherever_the_plan_is_handed_out(planner, tmp_path):
    district = replace(planned(), crew=Crew(2, shift_minutes=15, names=("Ana", "Bruno")))
    planner.open(with_plan(district, *district.plan.routes))
    warning = "Over the shift of 15 min: Ana (+6 min)."
    assert planner.sees(warning) and planner.sees("Too long: Ana")
    planner.go_to(5)
    assert planner.sees(warning)
    assert [each._badge.text() for each in planner.work.steps.buttons] == ["✓", "!", "✓", "!", "5"]

    def export(dialog):
        assert warning in dialog._warnings.text().replace("\xa0", " ")
        dialog.ok.click()

    planner.files = [tmp_path / "steps.csv"]
    planner.expect(export)
    planner.work.exporting.other.trigger()
    assert planner.sees(f"Saved steps.csv. {warning}")


def test_the_search_box_finds_a_reader(on_plan, qtbot):
    search = on_plan.work.pane.search
    qtbot.keyClicks(search, "bo day 2")
    qtbot.keyClick(search, Qt.Key.Key_Return)
    qtbot.waitUntil(lambda: on_plan.document.route_key == (2, 2))


def test_a_solve_honours_a_lock_and_a_pin(on_plan, solved):
    first, *_, last = solved.plan.routes
    on_plan.work.route_table.table.selectRow(0)
    on_plan.press("Lock")
    segment = last.read_segments[0]
    on_plan.document.select([segment])
    on_plan.expect(choosing("Bo, day 1", "Pin"))
    on_plan.press("Pin…")
    on_plan.solve()
    assert on_plan.district.plan.routes[0] == first
    assert on_plan.district.route_of[segment] == RouteKey(1, 2)


def test_a_plan_that_is_out_of_date_is_not_exported_unawares(on_plan, tmp_path):
    on_plan.document.select([1])
    on_plan.work.marking.release.trigger()
    assert on_plan.sees("The plan is out of date")
    on_plan.files = [tmp_path / "steps.csv"]
    on_plan.expect("Export…", "Cancel", "Export…", "Export it anyway")
    on_plan.work.exporting.other.trigger()
    assert not (tmp_path / "steps.csv").exists()
    on_plan.work.exporting.other.trigger()
    assert "Street 1" in (tmp_path / "steps.csv").read_text(encoding="utf-8-sig")
    on_plan.solve(on_plan.work.solving.replan)
    assert on_plan.district.plan_is_current
    assert not on_plan.sees("The plan is out of date")


def test_only_the_ticked_routes_are_exported(on_plan, tmp_path):
    def tick_the_second(dialog):
        dialog.which.setCurrentIndex(1)
        dialog.ok.click()
        assert dialog.problem.text() == "Tick at least one route."
        dialog.routes.list.item(1).setCheckState(Qt.CheckState.Checked)
        dialog.ok.click()

    on_plan.files = [tmp_path / "tracks.gpx"]
    on_plan.expect(tick_the_second)
    on_plan.work.exporting.tracks.trigger()
    text = (tmp_path / "tracks.gpx").read_text(encoding="utf-8")
    assert text.count("<trk>") == 1
    assert "Bo, day 1" in text


def test_the_routes_own_files_are_not_replaced_unasked(on_plan, tmp_path):
    def one_each(dialog):
        dialog.one_file_each.setChecked(True)
        dialog.ok.click()

    on_plan.files = [tmp_path / "day.gpx"] * 2
    on_plan.expect(one_each, one_each, "Cancel")
    on_plan.work.exporting.tracks.trigger()
    first, *others = tmp_path.glob("*.gpx")
    assert len(others) == 3
    first.write_text("mine", encoding="utf-8")
    on_plan.work.exporting.tracks.trigger()
    assert first.read_text(encoding="utf-8") == "mine"


def test_a_move_offers_a_route_next_door_first(on_plan, solved):
    streets, route_of = solved.streets, solved.route_of

    def routes_beside(segment):
        ways = streets.at_junction[segment.tail] + streets.at_junction[segment.head]
        return {route_of[way.id] for way in ways} - {route_of[segment.id]}

    border = min(filter(routes_beside, streets), key=lambda segment: len(routes_beside(segment)))
    on_plan.document.select([border.id])
    on_plan.expect("Move")
    on_plan.press("Move to…")
    assert on_plan.district.route_of[border.id] in routes_beside(border)


def test_a_plan_over_streets_that_were_joined_since_does_not_break_the_window(on_plan):
    on_plan.document.select([1])
    on_plan.work.marking.one_side.trigger()
    on_plan.solve()
    on_plan.document.select([1])
    on_plan.work.marking.zigzag.trigger()
    assert len(on_plan.district.streets) == 17
    assert on_plan.sees("Out of date")


def test_the_map_is_saved_as_a_picture(on_plan, tmp_path):
    on_plan.files = [tmp_path / "map"]
    on_plan.work.exporting.picture.trigger()
    assert (tmp_path / "map.png").read_bytes().startswith(b"\x89PNG")


def test_crews_are_compared_and_one_is_taken(planner, solved):
    def compare(dialog):
        dialog.smallest.setValue(1)
        dialog.largest.setValue(2)
        planner.qtbot.keyClick(dialog.largest, Qt.Key.Key_Return)
        one, two = cells(dialog.table)
        assert "Does not fit" in one[-1] and two[0] == "2"
        dialog.table.selectRow(0)
        assert "Plan for 2 readers" in dialog.problem.text()
        dialog.table.selectRow(1)
        dialog.ok.click()

    planner.open(grid_district(crew=Crew(shift_minutes=40)))
    planner.work.solving.settings.seconds.setValue(1)
    planner.expect(compare)
    planner.work.solving.compare.trigger()
    assert planner.district.crew.readers == 2
    assert planner.district.plan_is_current

    def compare_again(dialog):
        assert planner.sees("Your plan now: readers 2, deadhead")
        dialog.reject()

    planner.expect(compare_again)
    planner.work.solving.compare.trigger()


def test_a_wide_range_of_crews_is_sampled():
    assert crew_sizes(3, 5) == crew_sizes(5, 3) == [3, 4, 5]
    assert crew_sizes(100, 150) == [100, 110, 120, 130, 140, 150]


def test_a_benchmark_shows_the_published_result_beside_ours(planner, outside_data):
    planner.window.opening.open_path(outside_data / "benchmarks" / "gdb" / "gdb1.dat")
    planner.work.depot.from_file.trigger()
    planner.solve()
    assert planner.sees(f"Our cost: {planner.district.plan.cost:g}. Published: cost 316")
    assert planner.document.path is None
    solved = planner.district
    loose = replace(solved.plan, cost=316, lower_bound=300)
    assert "optimal" in certificate_text(solved, loose)
    assert "at most 4 above" in certificate_text(solved, replace(loose, cost=320))


@pytest.mark.parametrize("milliseconds", [60, 1000])
def test_a_district_opens_however_far_the_workspace_was_built_ahead(
    planner, solved, monkeypatch, milliseconds
):
    monkeypatch.setattr(map_loaded, "is_set", lambda: True)
    planner.window.build_ahead()
    planner.qtbot.wait(milliseconds)
    assert planner.sees("From a street map") and not planner.sees("Which streets are read?")
    assert not any(each.isVisible() for each in planner.window.findChildren(MapWidget))
    planner.open(solved)
    assert planner.sees("Routes: 4")
