"""Each segment of the grid takes 80 s to walk. Segments 1 to 3 run east along its southern row."""

import pytest

import meterroute as mr
from meterroute.model import Crew, Side, Travel
from tests.districts import grid_district
from tests.exporters.plans import with_segments
from tests.planning.listed import planned_steps, with_list

KEY = (1, 1)
ROW = planned_steps(grid_district(required=frozenset({1, 2, 3}), crew=Crew(1)), [1, 2, 3])


def read_and_cost(district):
    assert district.plan_is_current
    return district.plan.routes[0].read_segments, district.plan.cost


def test_a_reversed_route_costs_the_same_and_reverses_back():
    back = mr.reverse_route(ROW, KEY)
    assert read_and_cost(back) == ([3, 2, 1], 240)
    assert mr.reverse_route(back, KEY).plan == ROW.plan


def test_a_vehicle_goes_round_a_one_way_street_when_reversed():
    district = grid_district(required=frozenset({1, 2}), crew=Crew(1, travel=Travel.VEHICLE))
    district = planned_steps(with_segments(district, {2: {"one_way": True}}), [1, 2])
    # East along 2, round the block in three segments, and west along 1.
    assert read_and_cost(mr.reverse_route(district, KEY)) == ([2, 1], 5 * 80)


def test_a_route_starts_where_it_is_told_by_the_shortest_way():
    # West along 2 and 1, back over both, and on along 3.
    read, cost = read_and_cost(mr.start_route_at(ROW, KEY, 2))
    assert (read[0], cost) == (2, 5 * 80)
    solved = mr.solve(grid_district(), readers=1, tidiness=0, iterations=3)
    started = mr.start_route_at(solved, KEY, 5)
    # The grid's six odd junctions cost 3 segments twice at best, and a start in the middle at most 2 more.
    assert read_and_cost(started)[0][0] == 5 and started.plan.cost <= (17 + 5) * 80


def test_a_street_is_moved_down_its_route():
    # 2 eastwards, 3 either way with one pass more, back over 2, and 1 westwards.
    assert read_and_cost(mr.reorder_route(ROW, KEY, [1], None)) == ([2, 3, 1], 5 * 80)
    # The two streets that stay change direction too.
    twice = mr.reorder_route(mr.reorder_route(ROW, KEY, [3], 1), KEY, [2], 1)
    assert read_and_cost(twice) == ([3, 2, 1], 3 * 80)
    assert read_and_cost(mr.reorder_route(ROW, KEY, [3], 2))[0] == [1, 3, 2]


def test_the_order_survives_next_months_list_and_its_re_plan():
    spots = [(segment, metres, Side.LEFT) for segment in (1, 2, 3) for metres in (20, 70)]
    district = mr.solve(with_list(grid_district(), *spots), readers=1, iterations=2)
    district = mr.reorder_route(mr.reorder_route(district, KEY, [3], None), KEY, [2], None)
    later = with_list(district, *spots, (2, 90, Side.LEFT), (12, 30, Side.LEFT))
    read = read_and_cost(mr.solve(later, replan=True, iterations=3))[0]
    assert [segment for segment in read if segment != 12] == [1, 3, 2]
    assert not mr.solve(later, iterations=1).ordered


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda: mr.reverse_route(ROW, (1, 2)), "no route for reader 2"),
        (lambda: mr.start_route_at(ROW, KEY, 9), "does not read that street"),
        (lambda: mr.reverse_route(mr.set_required(ROW, [4], True), KEY), "up to date"),
    ],
)
def test_a_wrong_choice_is_named(change, cause):
    with pytest.raises(mr.InputError, match=cause):
        change()
