from dataclasses import replace

import pytest

from meterroute.model import Crew, Meter, RouteKey
from meterroute.model.cutting import Cutting
from meterroute.planning.edits.adjust import move
from meterroute.planning.replanning.changes import (
    former_routes,
    meter_changes,
    meter_changes_text,
    street_changes,
)
from meterroute.planning.solving.options import SolveOptions
from meterroute.planning.solving.solve import solve
from tests.districts import grid_district
from tests.exporters.plans import meter, planned, replanned, walk, with_plan

ANA, BRUNO = RouteKey(1, 1), RouteKey(1, 2)


def test_a_former_route_is_timed_by_todays_meters_and_only_walks_what_is_no_longer_read():
    before = planned()
    ana, bruno = former_routes(replace(before, required=before.required - {2}, read_times={7: 500}))
    assert ana == (ANA, (1, 2, 3, 6, 5, 4), 5 * 200 + 2 * 80, 2 * 80)
    assert bruno == (BRUNO, (10, 11, 7), 2 * 200 + 580, 0)


def test_streets_that_moved_are_listed_before_the_new_and_the_dropped():
    assert street_changes(replanned()) == [
        ("Street 2", ANA, BRUNO, {4, 5}, 2, 240, True, "12"),
        ("Avenue 3", None, BRUNO, {14}, 0, 120, False, ""),
        ("Street 3", BRUNO, None, {7}, 1, 0, False, "12"),
    ]
    assert street_changes(planned()) == []


def test_a_street_moved_back_by_hand_has_not_changed():
    back = move(replanned(), [5], ANA)
    assert back.plan.moved == street_changes(back)[0].segments == {4}


@pytest.mark.parametrize("replan", [True, False])
def test_only_a_replan_remembers_the_routes_before_it(replan):
    before = replace(planned(), crew=Crew(2, shift_minutes=19), cutting=Cutting(whole_segments=True))
    plan = solve(before, SolveOptions(iterations=1, threads=1, tidiness=0, replan=replan)).plan
    assert [each.total_seconds for each in plan.former] == ([1280, 600] if replan else [])
    assert bool(plan.moved) == replan


def test_a_new_list_is_compared_with_the_last_meter_by_meter():
    def listing(*meters):
        return grid_district(meters=meters)

    same, gone, slow, far = (meter(name, 1, 0.5) for name in "abcd")
    old = listing(same, gone, slow, far)
    new = listing(
        same, Meter("a", 9, 99), slow._replace(read_seconds=31), meter("d", 2, 0.5), meter("e", 1, 0)
    )
    changes = meter_changes(old, new)
    assert sorted(each.meter.id for each in changes) == ["a", "b", "c", "d", "e"]
    assert "2 new, 1 gone, 2 with another time or place" in meter_changes_text(changes)
    assert meter_changes(listing(), old) == meter_changes(old, old) == []


def test_a_former_route_does_not_go_to_where_nothing_is_left_to_read():
    district = grid_district(crew=Crew(1))
    spur = with_plan(district, walk(district, [1, 2, 6, 2, 3, 4]))
    (former,) = former_routes(replace(spur, required=frozenset({1, 2})))
    assert (former.total_seconds, former.deadhead_seconds) == (2 * 200, 0)
