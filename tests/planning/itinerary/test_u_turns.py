import random
from collections import Counter
from dataclasses import replace
from itertools import pairwise

import pytest

from meterroute.model import Crew, District, Route, Segment, Step, Streets, Travel
from meterroute.planning.itinerary.u_turns import fewer_u_turns
from tests.districts import grid_district
from tests.exporters.plans import walk, with_segments

GRID = grid_district()


def junctions(district, route):
    ends = [step.ends(district.streets) for step in route.steps]
    assert all(a[1] == b[0] for a, b in pairwise(ends))
    return [ends[0][0], *(end for _, end in ends)]


def u_turns(steps):
    return sum(a.segment == b.segment and a.forward != b.forward for a, b in pairwise(steps))


def random_walk(seed, one_way_share):
    """A tiny network with loops and parallel segments, and a walk on it from its depot."""
    chance = random.Random(seed)
    ends = [(1, 2), (2, 3), (3, 4), *((chance.randint(1, 4), chance.randint(1, 4)) for _ in range(3))]
    segments = tuple(
        Segment(key, tail, head, 10, one_way=key > 3 and chance.random() < one_way_share)
        for key, (tail, head) in enumerate(ends, 1)
    )
    district = District("Tiny", Streets(segments), depot=1, crew=Crew(travel=Travel.VEHICLE))
    steps, here = [], 1
    while len(steps) < 9:
        ways = [(s, True) for s in segments if s.tail == here]
        ways += [(s, False) for s in segments if s.head == here and not s.one_way]
        segment, forward = chance.choice(ways)
        steps.append(Step(segment.id, forward, all(step.segment != segment.id for step in steps)))
        here = segment.head if forward else segment.tail
    return district, Route(1, 1, tuple(steps))


def fewest_by_brute_force(district, left, here, last=None):
    if not left:
        return 0
    best = 99
    for key in left:
        for step in (Step(key, True, False), Step(key, False, False)):
            start, end = step.ends(district.streets)
            if start == here:
                rest = fewest_by_brute_force(district, left - Counter([key]), end, step)
                best = min(best, rest + (u_turns([last, step]) if last else 0))
    return best


def test_a_block_is_walked_round_instead_of_turning_back():
    route = walk(GRID, [1, 2, 6, 2, 3, 7, 6, 10, 11, 7, 8])
    assert u_turns(route.steps) == 1
    assert u_turns(fewer_u_turns(GRID, route).steps) == 0


def test_a_crossing_is_passed_straight_on():
    route = walk(GRID, [5, 6, 10, 11, 7, 6, 2])
    assert junctions(GRID, fewer_u_turns(GRID, route)) == [5, 6, 7, 11, 10, 6, 2]


def test_a_dead_end_is_read_on_the_way_in():
    steps = (Step(1, True, True), Step(12, True, False), Step(12, False, True), Step(2, True, True))
    assert [step.read for step in fewer_u_turns(GRID, Route(1, 1, steps)).steps] == [True, True, False, True]


def test_an_open_route_does_not_come_to_start_with_deadhead():
    route = walk(GRID, [2, 1, 5, 6, 2, 3], deadhead=[12])
    steps = fewer_u_turns(GRID, route).steps
    assert steps[0].read and steps[-1].read


def test_one_way_streets_bind_a_vehicle_but_not_a_walker():
    district = with_segments(GRID, {13: {"one_way": True}})
    driven = replace(district, crew=Crew(travel=Travel.VEHICLE))
    route = walk(district, [5, 6, 10, 11, 7, 6, 2])
    assert fewer_u_turns(driven, route) == route
    assert fewer_u_turns(district, route) != route


def test_a_one_way_loop_is_moved_to_spare_a_u_turn():
    one_way = {key: {"one_way": True} for key in (2, 14, 13, 8)}
    district = with_segments(replace(GRID, crew=Crew(travel=Travel.VEHICLE)), one_way)
    route = walk(district, [1, 2, 6, 2, 3, 7, 6, 10, 11, 7, 8])
    assert u_turns(fewer_u_turns(district, route).steps) == 0


@pytest.mark.parametrize("one_way_share", [0, 0.7])
def test_the_passes_the_readings_and_the_ends_stay_the_same(one_way_share):
    for seed in range(300):
        district, route = random_walk(seed, one_way_share)
        easier = fewer_u_turns(district, route)
        assert sorted(s.segment for s in easier.steps) == sorted(s.segment for s in route.steps)
        assert sorted(easier.read_segments) == sorted(route.read_segments)
        old, new = junctions(district, route), junctions(district, easier)
        assert (new[0], new[-1]) == (old[0], old[-1])
        assert all(step.forward for step in easier.steps if district.streets[step.segment].one_way)
        assert u_turns(easier.steps) <= u_turns(route.steps)


def test_on_two_way_streets_no_walk_has_fewer_u_turns():
    for seed in range(60):
        district, route = random_walk(seed, 0)
        fewest = fewest_by_brute_force(district, Counter(step.segment for step in route.steps), 1)
        assert u_turns(fewer_u_turns(district, route).steps) == fewest
