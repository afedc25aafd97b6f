from dataclasses import replace

import pytest

import meterroute
from meterroute.errors import InfeasibleError, InputError, Remedy
from meterroute.folders import SAMPLE_DISTRICT
from meterroute.model import Crew
from meterroute.planning.edits.adjust import pin, set_away
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.solving.options import SolveOptions
from meterroute.planning.solving.remedies import remedied
from meterroute.planning.solving.solve import solve
from tests.districts import grid_district

QUICK = {"iterations": 1, "threads": 1}


@pytest.fixture(scope="module")
def sample():
    return meterroute.load(SAMPLE_DISTRICT)


@pytest.fixture(scope="module")
def week(sample):
    return meterroute.solve(sample, readers=4, days=3, **QUICK)


def on_day(district, day):
    return [route for route in district.plan.routes if route.day == day]


def test_a_replan_takes_the_plans_tidiness_unless_it_is_given_one(sample):
    shortest = meterroute.solve(sample, tidiness=0, **QUICK)
    again = meterroute.solve(shortest, replan=True, **QUICK)
    assert (again.plan.moved, again.plan.tidiness) == (frozenset(), 0)
    assert meterroute.solve(shortest, replan=True, tidiness=0.5, **QUICK).plan.tidiness == 0.5


def test_a_reader_who_comes_back_changes_only_their_own_day(week):
    covered = meterroute.solve(set_away(week, [(2, 1), (3, 2)]), replan=True, **QUICK)
    back = meterroute.solve(set_away(covered, [(3, 2)]), replan=True, seed=2, **QUICK)
    assert on_day(back, 1) == on_day(week, 1) and on_day(back, 3) == on_day(covered, 3)
    assert all(back.route_of[s] == key for s, key in week.route_of.items() if key.day == 2)
    assert meterroute.solve(set_away(back, []), replan=True, **QUICK).route_of == week.route_of


def test_a_closed_street_on_a_day_that_may_not_change_names_that_day(week):
    closed = meterroute.set_closed(week, on_day(week, 1)[0].read_segments[:1], True)
    with pytest.raises(InputError, match="Re-plan day 1 too") as raised:
        meterroute.solve(closed, only_days=[2], **QUICK)
    assert "lock" not in str(raised.value) and raised.value.remedies == (Remedy("only-days", "1,2"),)


def test_a_route_with_nothing_left_to_read_is_no_absence(week):
    unmarked = meterroute.set_required(week, on_day(week, 1)[0].read_segments, False)
    solved = meterroute.solve(unmarked, only_days=[2], **QUICK)
    assert solved.plan.usual == () and solved.crew == week.crew and not solved.locked
    assert on_day(solved, 1) == on_day(week, 1)[1:]


def test_a_pin_to_a_day_that_may_not_change_names_that_day(week):
    pinned = pin(week, on_day(week, 2)[0].read_segments[:1], (3, 1))
    with pytest.raises(InputError, match="would change day 3"):
        meterroute.solve(pinned, only_days=[2], **QUICK)


@pytest.fixture(scope="module")
def short_handed():
    """17 segments of 200 s on four routes of 22 minutes: no reader can take a second route's work."""
    solved = solve(
        grid_district(crew=Crew(2, days=2, shift_minutes=22)), SolveOptions(iterations=3, threads=1)
    )
    return set_away(solved, [(1, 1)])


def test_each_remedy_for_cover_that_does_not_fit_gives_a_plan(short_handed):
    failed = SolveOptions(iterations=5, threads=1, only_days=frozenset([1]))
    with pytest.raises(InfeasibleError, match="Away: Reader 1, day 1") as raised:
        solve(short_handed, failed)
    remedies = raised.value.remedies
    assert remedies == (Remedy("keep-routes"), Remedy("readers", "3"), Remedy("only-days", "1,2"))
    for remedy in remedies:
        assert solve(*remedied(short_handed, failed, remedy)).plan_is_current


def test_cover_spills_into_other_days_unless_the_days_are_given(short_handed):
    covered = meterroute.solve(short_handed, replan=True, iterations=5, threads=1)
    assert not any(route_totals(covered, route).over_shift for route in covered.plan.routes)


def test_routes_are_balanced_as_a_share_of_each_readers_own_shift():
    crew = Crew(3, shift_minutes=300).with_own_shift(2, 150)
    solved = solve(grid_district(10, 10, crew=crew), SolveOptions(iterations=2, threads=1))
    seconds = [route_totals(solved, route).total_seconds for route in solved.plan.routes]
    assert [each / sum(seconds) for each in seconds] == pytest.approx([0.4, 0.2, 0.4], rel=0.1)


def test_the_break_comes_off_the_shift():
    """Three segments of 200 s fill ten minutes."""
    district = grid_district(4, 1, crew=Crew(shift_minutes=12, break_minutes=2))
    assert meterroute.solve(district, **QUICK).crew.readers == 1
    assert (
        meterroute.solve(
            replace(district, crew=replace(district.crew, break_minutes=3)), **QUICK
        ).crew.readers
        == 2
    )
