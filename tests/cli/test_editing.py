import pytest

import meterroute
from meterroute import RouteKey
from tests.districts import grid_district
from tests.exporters.plans import with_segments
from tests.planning.listed import planned_steps


def test_ways_to_select_narrow_each_other(cli, grid):
    # Street 1 is segments 1 to 3, along latitude 50. The box ends 200 m east of its start.
    cli("edit grid.mroute --not-required --bbox 10.9,49.9,11.0028,50.1 --street", "street 1")
    assert meterroute.load(grid).required == set(range(3, 18))


def test_a_road_class_is_read_one_side_at_a_time_and_joined_again(cli, grid):
    assert cli("edit grid.mroute --road-class residential,primary --both-sides --json").json["required"] == 34
    assert cli("edit grid.mroute --segments all --one-pass --json").json["required"] == 17


def test_a_reading_time_changes_the_work(cli, grid):
    assert (
        cli("edit grid.mroute --segments 1,2 --read-minutes 10 --json").json["work_seconds"]
        == 15 * 200 + 2 * 680
    )


def test_info_says_whether_the_work_fits_before_a_solve(cli, grid):
    summary = cli("info grid.mroute --readers 1 --shift-minutes 20 --json").json
    assert (summary["work_seconds"], summary["available_seconds"], summary["fewest_readers"]) == (
        3400,
        1200,
        3,
    )
    assert summary["problem"]


def test_a_solve_honours_closures_and_pins(cli, grid):
    cli("edit grid.mroute --segments 5 --close")
    cli("edit grid.mroute --segments 1,9 --pin 2")
    cli("solve grid.mroute --readers 2 --iterations 5")
    district = meterroute.load(grid)
    assert district.route_of[1] == district.route_of[9] == RouteKey(1, 2)
    assert all(step.segment != 5 for route in district.plan.routes for step in route.steps)


def test_a_solve_leaves_a_locked_route(cli, grid):
    cli("solve grid.mroute --readers 2 --iterations 3")
    before = meterroute.load(grid).plan.routes[0]
    cli("edit grid.mroute --lock 1:1")
    cli("solve grid.mroute --readers 4 --iterations 3")
    assert meterroute.load(grid).plan.routes[0] == before


def test_a_move_that_breaks_the_shift_is_flagged_and_not_refused(cli, grid):
    cli("solve grid.mroute --readers 2 --shift-minutes 40 --iterations 3")
    assert "over the shift" in cli("edit grid.mroute --route 1 --move-to 2").out
    district = meterroute.load(grid)
    assert set(district.route_of.values()) == {RouteKey(1, 2)}
    assert district.plan_is_current


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("--close", "No segment is selected"),
        ("--segments 1", "nothing to do"),
        ("--segments 99 --close", "segment 99"),
        ("--segments 1-999999999999 --close", "not a list"),
        ("--street Avenue1 --close", "Is it 'Avenue 1'"),
        ("--road-class canal --close", meterroute.RoadClass.FOOTWAY),
        ("--road-class primary --close", "No segment meets"),
        ("--segments 1 --pin first", "not a route"),
        ("--segments 1 --close --lock 1", "no route"),
    ],
)
def test_a_refused_edit_changes_nothing(cli, grid, flags, cause):
    before = grid.read_bytes()
    assert cause in cli(f"edit grid.mroute {flags}", status=2).err
    assert grid.read_bytes() == before


def test_a_reader_who_is_away_gets_no_route_and_no_hours(cli, grid):
    cli("solve grid.mroute --readers 3 --days 2 --shift-minutes 20 --iterations 1 --shortest")
    cli("edit grid.mroute --segments 1 --pin 2:1")
    assert cli("edit grid.mroute --away 2:1 --json").json["available_seconds"] == 5 * 1200
    assert not meterroute.load(grid).plan_is_current
    cli("solve grid.mroute --replan --iterations 1")
    assert (2, 1) not in meterroute.load(grid).route_of.values()
    assert cli("edit grid.mroute --back 2:1 --json").json["available_seconds"] == 6 * 1200


def test_keep_routes_moves_no_street_and_allows_overtime(cli, grid):
    cli("edit grid.mroute --segments 17 --not-required")
    cli("solve grid.mroute --readers 2 --shift-minutes 35 --iterations 1 --shortest")
    before = meterroute.load(grid)
    cli("edit grid.mroute --segments 1,17 --required --read-minutes 30")
    assert cli("solve grid.mroute --keep-routes --iterations 1 --json").json["moved"] == 0
    after = meterroute.load(grid)
    assert after.route_of.items() > before.route_of.items()
    assert (after.crew, after.pins, after.plan_is_current) == (before.crew, {}, True)
    assert any(meterroute.route_totals(after, route).over_shift for route in after.plan.routes)


def test_marking_a_box_takes_its_paths_only_when_asked(cli):
    district = with_segments(
        grid_district(required=frozenset()), {2: {"road_class": meterroute.RoadClass.FOOTWAY}}
    )
    meterroute.save(district, "harbour.mroute")
    marking = "edit harbour.mroute --required --bbox 10,49,12,51 --json"
    ending = cli(marking)
    assert ending.json["required"] == 16 and "--paths" in ending.err
    assert cli(marking, "--paths").json["required"] == 17


def test_a_route_is_reversed_started_and_reordered(cli):
    meterroute.save(planned_steps(grid_district(required=frozenset({1, 2, 3})), [1, 2, 3]), "row.mroute")

    def after(change):
        cli(f"edit row.mroute {change}")
        return meterroute.load("row.mroute").plan.routes[0].read_segments

    assert after("--reverse 1") == [3, 2, 1]
    assert after("--segments 3 --read-before end") == [2, 1, 3]
    assert after("--segments 1 --read-first") == [1, 2, 3]


def test_the_district_is_renamed(cli, grid):
    cli("edit grid.mroute --district-name", " Santa Maria ")
    assert meterroute.load(grid).name == "Santa Maria"
