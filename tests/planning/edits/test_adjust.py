from dataclasses import replace

import pytest

from meterroute.errors import InfeasibleError, InputError
from meterroute.model import Crew, RouteKey
from meterroute.planning.edits.adjust import lock, move, pin, route_with
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.solving.options import SolveOptions
from meterroute.planning.solving.solve import solve
from meterroute.planning.verify import plan_faults
from tests.districts import grid_district

FIRST, SECOND, THIRD = (RouteKey(1, reader) for reader in (1, 2, 3))
OPTIONS = [SolveOptions(iterations=6, tidiness=tidiness, seed=7) for tidiness in (0, 0.5)]


@pytest.fixture(scope="module")
def planned():
    return solve(grid_district(6, 6, crew=Crew(3, shift_minutes=90)), SolveOptions(iterations=6))


@pytest.mark.parametrize("options", OPTIONS)
def test_a_solve_honours_pins(planned, options):
    district = solve(pin(pin(planned, [1, 30], SECOND), [2], THIRD), options)
    assert [district.route_of[segment] for segment in (1, 30, 2)] == [SECOND, SECOND, THIRD]
    assert district.plan_is_current


def test_a_pin_that_the_plan_breaks_makes_it_out_of_date(planned):
    segment = planned.plan.routes[0].read_segments[0]
    assert pin(planned, [segment], FIRST).plan_is_current
    assert not pin(planned, [segment], SECOND).plan_is_current
    assert pin(pin(planned, [segment], SECOND), [segment], None) == planned


@pytest.mark.parametrize("options", OPTIONS)
def test_a_locked_route_stays_step_for_step(planned, options):
    district = solve(replace(lock(planned, SECOND), crew=Crew(5, shift_minutes=90)), options)
    assert planned.plan.routes[1] in district.plan.routes
    assert district.locked == {SECOND}


def test_with_every_route_locked_the_plan_stays(planned):
    district = solve(replace(planned, locked=frozenset({FIRST, SECOND, THIRD})), OPTIONS[1])
    assert district.plan.routes == planned.plan.routes


def test_a_locked_route_over_a_closed_street_is_named(planned):
    segment = planned.plan.routes[1].read_segments[0]
    district = replace(
        lock(planned, SECOND), closed=frozenset({segment}), required=planned.required - {segment}
    )
    with pytest.raises(InputError, match=r"locked route of Reader 2.*Unlock"):
        solve(district, OPTIONS[0])


def test_pins_outside_the_crew_or_beyond_a_shift_are_named(planned):
    with pytest.raises(InputError, match="Reader 3 has pins"):
        solve(replace(pin(planned, [1], THIRD), crew=Crew(2)), OPTIONS[0])
    with pytest.raises(InfeasibleError, match="More is pinned to Reader 1"):
        solve(pin(planned, range(1, 40), FIRST), OPTIONS[0])


def test_a_move_changes_two_routes_and_keeps_the_plan_current(planned):
    segments = planned.plan.routes[0].read_segments[:2]
    district = move(planned, segments, SECOND)
    assert [district.route_of[s] for s in segments] == [district.pins[s] for s in segments] == [SECOND] * 2
    assert district.plan.routes[2] == planned.plan.routes[2]
    assert district.plan_is_current
    assert plan_faults(district) == []


def test_a_route_over_its_shift_is_flagged_not_refused(planned):
    district = move(planned, planned.plan.routes[0].read_segments, SECOND)
    flags = {route.key: route_totals(district, route).over_shift for route in district.plan.routes}
    assert flags == {SECOND: True, THIRD: False}


def test_a_moved_route_is_resequenced():
    street = solve(grid_district(7, 1, crew=Crew(2)), SolveOptions(iterations=4))
    assert move(street, street.required, FIRST).plan.deadhead == 0


def test_a_locked_route_does_not_walk_to_a_street_that_is_no_longer_read(planned):
    *kept, last = planned.plan.routes[1].read_segments
    district = solve(replace(lock(planned, SECOND), required=planned.required - {last}), OPTIONS[0])
    route = district.plan.routes[1]
    assert route.read_segments == kept and route.steps[-1].read


def test_the_route_that_a_move_would_give_is_known_in_advance(planned):
    ids = planned.plan.routes[0].read_segments[:3]
    assert route_with(planned, SECOND, ids) == move(planned, ids, SECOND).plan.routes[1]
