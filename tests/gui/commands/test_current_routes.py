from dataclasses import replace

from meterroute.model import Crew
from meterroute.model.crew import OwnShift
from meterroute.planning.current.codes import codes_of
from tests.districts import grid_district
from tests.gui.planner import cells
from tests.planning.current.towns import along

CROSSED = ("01", "R10", [1, 7, 2]), ("01", "R20", [3, 6, 8])


def show_current_routes(planner):
    planner.open(along(*CROSSED, crew=Crew(shift_minutes=10)))
    planner.work.metering.loaded.emit()
    planner.go_to(4)


def test_a_loaded_list_shows_its_routes_and_flags_the_overlong_one(planner):
    """R10 walks 1,100 m as listed and 600 m at best, and reads for 3 minutes."""
    show_current_routes(planner)
    first, second = cells(planner.work.route_table.table)
    assert first[0].startswith("R10") and first[1:4] == ["11 min", "601 m", "18 min"]
    assert (first[-1], second[-1]) == ("⚠ over shift", "")
    assert planner.sees("The current routes, each in its best order")


def test_the_current_routes_are_improved_and_shown_beside_the_plan(planner):
    def look(dialog):
        assert planner.sees("New plan") and planner.sees("18 min")
        dialog.accept()

    show_current_routes(planner)
    planner.solve(planner.work.solving.improve)
    assert planner.sees("The plan saves 10 min") and planner.sees("Meters that change route: 2 of 6.")
    planner.expect(look)
    planner.press("Before and after…")


def test_a_new_route_is_given_another_code(planner):
    def rename(dialog):
        assert dialog.code.text() == "R30"
        dialog.code.setText("R10")
        dialog.ok.click()
        assert "in use" in dialog.problem.text()
        dialog.code.setText("R15")
        dialog.ok.click()

    show_current_routes(planner)
    planner.work.crew.readers.setValue(3)
    planner.solve(planner.work.solving.improve)
    planner.document.choose_route((1, 3))
    planner.expect(rename)
    planner.work.adjusting.code.trigger()
    assert codes_of(planner.district).of_route((1, 3)) == "R15" and planner.district.plan_is_current


def test_a_reader_is_given_a_shift_for_one_day_and_the_crew_a_break(planner):
    def fill_in(dialog):
        dialog.pause.setValue(30)
        dialog.reader.setCurrentIndex(1)
        dialog.day.setCurrentIndex(2)
        dialog.hours.setValue(4)
        dialog.ok.click()

    planner.open(grid_district(crew=Crew(2, 2)))
    planner.expect(fill_in)
    planner.work.adjusting.shifts.trigger()
    assert planner.district.crew == Crew(2, 2, own_shifts=(OwnShift(2, 240, 2),), break_minutes=30)
    planner.go_to(3)
    assert planner.sees("Break: 30 min. Own shifts: Reader 2.")


def test_streets_that_are_cut_off_can_be_unmarked_from_the_warning(planner):
    district = grid_district(8, 1, closed=frozenset([2]))
    planner.open(replace(district, required=district.required - {2}))
    planner.go_to(3)
    assert planner.sees("will take routes of their own")
    planner.press("Unmark them")
    assert planner.district.required == {3, 4, 5, 6, 7}


def test_a_route_that_is_too_long_only_as_listed_is_flagged(planner):
    """R10 takes 18 minutes as listed and 11 at best."""
    planner.open(along(*CROSSED, crew=Crew(shift_minutes=15)))
    planner.work.metering.loaded.emit()
    assert [row[-1] for row in cells(planner.work.route_table.table)] == ["⚠ over shift as listed", ""]


def test_todays_figures_name_their_order_and_do_not_vanish_without_a_word(planner):
    show_current_routes(planner)
    planner.solve(planner.work.solving.improve)
    assert planner.sees("Today, in\nbest order") and not planner.sees("figures are out of date")
    planner.work.crew.speed.setValue(5)
    planner.solve(planner.work.solving.replan)
    assert planner.sees("Today's figures are out of date")
    planner.expect(lambda dialog: dialog.accept())
    planner.press("Before and after…")
    assert planner.sees("Today, in\nbest order") and not planner.sees("figures are out of date")


def test_a_day_with_too_much_work_points_to_the_other_days(planner):
    routes = ("01", "R10", [1, 2, 3, 4, 5, 6]), ("02", "R20", [7])
    planner.open(along(*routes, crew=Crew(shift_minutes=10)))
    planner.work.metering.loaded.emit()
    planner.go_to(4)
    planner.solve(planner.work.solving.improve)
    assert planner.sees("set May change to “Routes and days”")
