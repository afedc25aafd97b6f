from dataclasses import replace

from PySide6.QtCore import Qt

from meterroute.gui.dialogs.crew.compare import crew_sizes
from meterroute.gui.widgets.wording import certificate_text, price_text
from meterroute.model import Crew, Plan
from meterroute.store.mroute import open_district
from tests.districts import grid_district
from tests.exporters.plans import meter
from tests.gui.planner import COMPILING_MILLISECONDS, cells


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
    planner.open(grid_district(read_times={4: 9 * 3600}, meters=(meter("a", 4, 0.5),)))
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


def test_a_crew_with_no_time_to_walk_between_streets_is_warned(planner):
    """Two streets of 200 s, 18 blocks of 80 s apart."""
    planner.open(grid_district(21, 1, required=frozenset([1, 20]), crew=Crew(readers=1, shift_minutes=20)))
    planner.go_to(3)
    assert planner.sees("It may not fit") and planner.work.crew.gauge.verdict.property("look") == "warning"
    planner.work.crew.readers.setValue(2)
    planner.qtbot.waitUntil(lambda: planner.work.crew.gauge.verdict.property("look") == "good")


def test_a_solve_is_watched_on_the_whole_district_wherever_the_map_was(on_grid):
    on_grid.click_map(5000, 5000)
    on_grid.solve()
    assert on_grid.work.pane.map.camera.shows((0, 0, 300, 200))


def test_the_certificate_rounds_up_so_that_at_most_is_true(qapp):
    grid = grid_district()
    assert "save more than 2\xa0min, over" in certificate_text(grid, Plan((), 1061, 0, 1000))
    assert "optimal" in certificate_text(grid, Plan((), 1000, 0, 1000))


def test_the_price_of_tidiness_is_the_deadhead_that_it_adds(qapp):
    plan = Plan((), 2000, 900, 0, tidiness=0.5, least_deadhead=600)
    assert "5\xa0min more than" in price_text(grid_district(), plan)
    assert price_text(grid_district(), replace(plan, tidiness=0)) == ""


def test_a_plan_over_streets_that_were_joined_since_does_not_break_the_window(on_plan):
    on_plan.document.select([1])
    on_plan.work.marking.one_side.trigger()
    on_plan.solve()
    on_plan.document.select([1])
    on_plan.work.marking.zigzag.trigger()
    assert len(on_plan.district.streets) == 17
    assert on_plan.sees("Out of date")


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
        assert planner.sees("Your plan now: readers 2, ")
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
    assert planner.sees(f"Our cost: {planner.district.plan.cost:g}. The papers' best: 316.")
    assert planner.sees("Optimum, from CARPData.jl (2021): 316.")
    assert planner.document.path is None
    solved = planner.district
    loose = replace(solved.plan, cost=316, lower_bound=300)
    assert "at most 16 above" in certificate_text(solved, loose)
    assert "at most 20 above" in certificate_text(solved, replace(loose, cost=320))
