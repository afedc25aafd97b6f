from dataclasses import replace

import pytest

from meterroute.model import Crew
from meterroute.planning.adjust import lock, set_away
from meterroute.planning.options import SolveOptions
from meterroute.planning.solve import solve
from tests.districts import grid_district

SHORTEST = SolveOptions(iterations=2, threads=1, tidiness=0)
REPLAN, KEEP = replace(SHORTEST, replan=True), replace(SHORTEST, keep_routes=True)


@pytest.fixture(scope="module")
def usual():
    return solve(grid_district(5, 5, crew=Crew(4)), replace(SHORTEST, tidiness=0.5))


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
