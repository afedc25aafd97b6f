from dataclasses import replace

import pytest

from meterroute.errors import InputError
from meterroute.model import Crew, RouteKey
from meterroute.planning.edits.adjust import lock, pin, set_away
from meterroute.planning.replanning.absences import covered_by, days_to_cover, usual_readers
from meterroute.planning.solving.options import SolveOptions
from meterroute.planning.solving.solve import solve
from tests.districts import grid_district

SHORTEST = SolveOptions(iterations=2, threads=1, tidiness=0)
TIDY = replace(SHORTEST, iterations=1, tidiness=0.5)
REPLAN, KEEP = replace(SHORTEST, replan=True), replace(SHORTEST, keep_routes=True)


@pytest.fixture(scope="module")
def usual():
    return solve(grid_district(5, 5, crew=Crew(4)), TIDY)


def away(district, *readers, options=REPLAN):
    return solve(set_away(district, [(1, reader) for reader in readers]), options)


def test_the_usual_routes_return_with_the_last_reader_to_come_back(usual):
    covered = away(away(away(usual, 1), 1, 2), 2)
    assert covered.plan.usual == usual.plan.routes
    back = away(covered, options=KEEP)
    assert back.route_of == usual.route_of and back.plan.usual == ()
    assert back.plan.moved == {s for s, key in usual.route_of.items() if covered.route_of[s] != key}


def test_a_replan_while_the_reader_is_still_away_keeps_the_cover(usual):
    covered = away(usual, 1)
    assert away(covered, 1, options=KEEP).route_of == covered.route_of


def test_a_route_locked_during_the_cover_stays_as_it_is(usual):
    covered = away(usual, 1)
    helper = covered.route_of[usual.plan.routes[0].read_segments[0]]
    back = away(lock(covered, helper), options=KEEP)
    assert next(route for route in covered.plan.routes if route.key == helper) in back.plan.routes


@pytest.fixture(scope="module")
def week():
    return solve(grid_district(6, 6, crew=Crew(3, days=3)), TIDY)


def on_days(district, *days):
    return [route for route in district.plan.routes if route.day in days]


def test_cover_leaves_the_other_days_as_they_are(week):
    ill = set_away(week, [(2, 1)])
    assert days_to_cover(ill) == {2}
    covered = solve(ill, replace(TIDY, only_days=days_to_cover(ill)))
    assert on_days(covered, 1, 3) == on_days(week, 1, 3) and len(on_days(covered, 2)) == 2
    assert covered.plan_is_current and covered.crew == ill.crew and not covered.locked
    assert days_to_cover(set_away(covered, [(2, 1), (3, 2)])) == {3}
    assert days_to_cover(set_away(covered, [(3, 2)])) == {2, 3}


def test_a_replan_of_all_days_still_keeps_streets_on_their_day(week):
    covered = solve(set_away(week, [(2, 1)]), replace(TIDY, replan=True))
    assert all(key.day == week.route_of[segment].day for segment, key in covered.route_of.items())


def test_cover_is_not_held_to_its_day_when_other_days_must_change_too(week):
    ill, first = set_away(week, [(2, 1)]), week.plan.routes[0].read_segments[0]
    assert not days_to_cover(replace(ill, closed=frozenset([first])))
    assert not days_to_cover(replace(ill, pins={first: RouteKey(3, 1)}))
    assert not days_to_cover(week)


def test_a_stand_in_walks_the_same_route_on_that_day_alone(week):
    ill = set_away(replace(week, crew=replace(week.crew, readers=4)), [(2, 1)])
    covered = solve(ill, replace(TIDY, only_days=days_to_cover(ill)))
    assert [r for r in covered.plan.routes if r.reader == 4] == [replace(on_days(week, 2)[0], reader=4)]
    assert usual_readers(covered) is None and usual_readers(set_away(covered, [])) == 3


def test_a_day_outside_the_plan_is_refused(week):
    with pytest.raises(InputError, match="no day 4"):
        solve(week, replace(TIDY, only_days=frozenset([4])))


@pytest.mark.parametrize("options", [REPLAN, KEEP])
def test_pins_and_a_lock_rest_while_their_reader_is_away(usual, options):
    first, second = usual.plan.routes[:2]
    held = lock(pin(usual, second.read_segments[:2], second.key), first.key)
    covered = away(held, 1, 2, options=options)
    assert covered.plan_is_current
    back = away(covered)
    assert (back.pins, back.locked) == (held.pins, held.locked) and back.plan.routes[0] == first


def test_the_routes_that_cover_know_for_whom(usual):
    covered = away(usual, 1)
    helpers = {covered.route_of[each] for each in usual.plan.routes[0].read_segments}
    assert covered_by(covered) == {key: {RouteKey(1, 1)} for key in helpers}
    assert covered_by(away(covered)) == {}
