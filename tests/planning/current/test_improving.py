import json
from dataclasses import replace

import pytest

import meterroute
from meterroute.cli.main import main
from meterroute.errors import InfeasibleError, InputError
from meterroute.model import Crew
from meterroute.planning.current.codes import codes_of
from meterroute.planning.current.comparison import compare_with_current
from tests.planning.current.towns import along, town


def improved(district, mode, **options):
    solved = meterroute.solve(
        district, from_current=mode, iterations=10, threads=1, **{"tidiness": 0, **options}
    )
    return compare_with_current(solved)


def segments(comparison):
    """Of each route, by its code."""
    district, found = comparison.district, {}
    for move in comparison.moves:
        code = codes_of(district).of_route(move.new)
        found.setdefault(code, set()).add(district.streets[move.meter.placement.segment].whole_id)
    return found


CROSSED = ("01", "A", [1, 2, 7]), ("01", "B", [3, 6, 8])


def test_the_order_alone_keeps_every_route_even_over_the_shift():
    result = improved(along(*CROSSED, crew=Crew(shift_minutes=10)), "order")
    assert segments(result) == {"A": {1, 2, 7}, "B": {3, 6, 8}}
    assert (result.meters_changed_route, result.after.over_shift, result.saved_seconds) == (0, 1, 0)


def test_routes_trade_meters_within_their_day_and_keep_their_codes():
    """From 600 m and 500 m to twice 200 m."""
    result = improved(along(*CROSSED, crew=Crew(shift_minutes=10)), "routes", tidiness=0.5)
    assert segments(result) == {"A": {1, 2, 3}, "B": {6, 7, 8}}
    assert (result.meters_changed_route, result.meters_changed_day) == (2, 0)
    assert result.saved_seconds == pytest.approx(700 * 0.8, abs=2)


# Five meters in a row take 620 s, and four 480 s.
FULL_DAY = ("01", "A", [1, 2, 3, 4, 5]), ("04", "C", [6, 7])


@pytest.mark.parametrize(
    ("mode", "shift", "over", "moved"), [("routes", 3, 1, 0), ("days", 3, 0, 1), ("days", 2, 1, 0)]
)
def test_a_day_that_cannot_fit_has_overtime_unless_a_day_within_reach_has_room(mode, shift, over, moved):
    """Cycle 04 is the second day, but three cycles after 01."""
    result = improved(along(*FULL_DAY, crew=Crew(shift_minutes=9)), mode, max_day_shift=shift)
    assert (result.after.over_shift, result.meters_changed_day) == (over, moved)


@pytest.mark.parametrize(("minutes", "codes"), [(30, {"10", "20", "30"}), (9, {"10", "20", "30", "40"})])
def test_a_reader_without_a_route_that_day_gets_one_only_if_the_day_needs_it(minutes, codes):
    routes = ("1", "10", [1, 2]), ("1", "20", [4, 5]), ("2", "30", [7, 8, 9, 10, 11])
    assert segments(improved(along(*routes, crew=Crew(shift_minutes=minutes)), "routes")).keys() == codes


@pytest.mark.parametrize("mode", ["order", "routes", "days"])
def test_a_new_meter_joins_the_route_beside_it_or_that_of_its_cycle(mode):
    routes = ("1", "A", [1, 2]), ("2", "B", [6, 7]), ("", "", [8]), ("1", "", [3])
    result = improved(along(*routes), mode)
    assert segments(result) == {"A": {1, 2, 3}, "B": {6, 7, 8}}
    assert (result.meters_without_route, result.meters_changed_route) == (2, 0)


@pytest.mark.parametrize("fewer", [{"readers": 2}, {"max_routes": 2}])
def test_with_fewer_routes_the_smallest_goes(fewer):
    district = along(("1", "A", [1]), ("1", "B", [2, 3]), ("1", "C", [7, 8]))
    result = improved(district, "routes", **fewer)
    assert segments(result) == {"B": {1, 2, 3}, "C": {7, 8}} and result.meters_changed_route == 1
    with pytest.raises(InputError, match="cannot do without A"):
        improved(district, "order", **fewer)


def test_a_day_fewer_needs_days_to_change():
    district = along(("1", "A", [1, 2]), ("2", "B", [3]))
    assert improved(district, "days", days=1).meters_changed_day == 1
    with pytest.raises(InfeasibleError, match="No route may take the meters of Day 2"):
        improved(district, "routes", days=1)


def test_a_list_with_cycles_alone_gets_the_readers_that_its_days_need():
    result = improved(
        along(("1", "", range(1, 9)), ("2", "", [10]), crew=Crew(shift_minutes=9)), "order", readers=2
    )
    assert (result.after.routes, result.after.over_shift, result.meters_changed_day) == (3, 0, 0)


def test_a_list_with_routes_alone_is_laid_out_over_the_days_given():
    result = improved(along(*(("", code, [n]) for n, code in enumerate("ABCD", 1))), "order", days=2)
    assert [codes_of(result.district).of_route((2, reader)) for reader in (1, 2)] == ["C", "D"]
    assert result.meters_changed_route == 0


def test_a_pin_comes_before_the_list():
    district = meterroute.pin(along(*CROSSED, crew=Crew(2)), [1], (1, 2))
    assert 1 in segments(improved(district, "order"))["B"]


@pytest.mark.parametrize("options", [{"readers": 2}, {"readers": "fewest"}, {"from_current": "routes"}])
def test_a_group_stays_on_one_route(options):
    """The shortest routes would part the street at its gap, between segments 3 and 6."""
    rows = [(s, 0.5, 1, "AB"[s > 3], s, "block" * (s in (3, 6))) for s in (1, 2, 3, 6, 7, 8)]
    district = town(rows, 9, crew=Crew(shift_minutes=11))
    solved = meterroute.solve(district, iterations=5, threads=1, **options)
    assert solved.route_of[3] == solved.route_of[6] and len(solved.plan.routes) == 2
    assert not any(meterroute.route_totals(solved, route).over_shift for route in solved.plan.routes)


def test_a_crew_of_the_fewest_readers_grows_until_the_groups_fit():
    """Six meters fit two shifts of three, but three pairs do not."""
    district = town([(s, 0.5, "", "", "", (s + 1) // 2) for s in range(1, 7)], 7, crew=Crew(shift_minutes=6))
    assert meterroute.solve(district, iterations=5, threads=1).crew.readers == 3
    with pytest.raises(InfeasibleError, match="each group"):
        meterroute.solve(district, readers=2, iterations=5, threads=1)


def test_the_command_line_scores_and_improves(tmp_path, capsys):
    path = str(tmp_path / "d.mroute")
    meterroute.save(along(*CROSSED, crew=Crew(7, 3, shift_minutes=10)), path)
    assert main(["current", path, "--json"]) == 0
    before = json.loads(capsys.readouterr().out)
    assert (before["routes"], before["over_shift"]) == (2, 1)
    assert (before["cost_as_listed"], before["cost_best_order"]) == pytest.approx((880, 881.6), abs=0.5)
    assert main(["solve", path, "--from-current", "routes", "--iterations", "10", "--json"]) == 0
    after = json.loads(capsys.readouterr().out)
    assert [after[key] for key in ("readers", "days", "meters_changed_route", "meters_changed_day")] == [
        2,
        1,
        2,
        0,
    ]
    meterroute.save(replace(meterroute.load(path), meters=()), path)
    assert main(["current", path]) == 2 and "has no current routes" in capsys.readouterr().err


def test_a_replan_leaves_a_dropped_route_idle_until_the_work_needs_it():
    district = along(("1", "A", [1]), ("1", "B", [2, 3]), ("1", "C", [7, 8]))
    fewer = improved(district, "routes", max_routes=2).district
    assert meterroute.solve(fewer, replan=True, iterations=5).plan.routes == fewer.plan.routes
    assert len(meterroute.solve(fewer, replan=True, shift_minutes=4, iterations=5).plan.routes) == 3


@pytest.mark.parametrize("cycles", ["1122", "2211"])
def test_routes_planned_afresh_take_the_codes_of_those_they_resemble(cycles):
    district = along(*zip(cycles, "BACD", ([1, 2], [5, 6], [12, 13], [16, 17]), strict=True))
    solved = meterroute.solve(district, readers=2, days=2, tidiness=0, iterations=5, threads=1)
    assert compare_with_current(solved).meters_changed_route == 0


def test_no_time_limit_leaves_a_route_in_a_poor_order():
    """As listed it walks 500 m, and at best 301 m."""
    district = along(("1", "A", [1, 3, 2, 4]))
    solved = meterroute.solve(district, from_current="routes", time_limit_seconds=1e-6)
    assert solved.plan.cost == pytest.approx(240.8, abs=0.5)
