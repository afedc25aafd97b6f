"""The search and the bound against every legal drive, on tiny towns."""

import heapq
import math
import random
from dataclasses import replace

import pytest
from shapely import LineString, Point

import meterroute
from tests.planning.radio.towns import scattered, solved, town


def least_seconds_by_meters_heard(district):
    """Of one route, for each set of meters as a bit mask. A van may turn round where three streets meet."""
    streets, depot, banned = district.streets, district.depot, set(district.streets.banned_turns)
    hears = {
        s.id: sum(
            1 << row
            for row, meter in enumerate(district.meters)
            if LineString(s.shape).distance(Point(meter.point)) <= district.radio.range_metres
        )
        for s in streets
    }
    ways = {(s.id, True): (s.tail, s.head) for s in streets}
    ways |= {(s.id, False): (s.head, s.tail) for s in streets if not s.one_way}
    heap = [(10, way, hears[way[0]]) for way, (start, _) in ways.items() if depot in (None, start)]
    least, seen = {0: 0}, set()
    heapq.heapify(heap)
    while heap:
        seconds, way, heard = heapq.heappop(heap)
        if (way, heard) in seen:
            continue
        seen.add((way, heard))
        junction = ways[way][1]
        if depot in (None, junction):
            least.setdefault(heard, seconds)
        for onward, (start, _) in ways.items():
            may_turn = onward[0] != way[0] or len(streets.at_junction[junction]) > 2
            if start == junction and may_turn and (way, onward) not in banned:
                heapq.heappush(heap, (seconds + 10, onward, heard | hears[onward[0]]))
    return least


def optimum(district):
    routes = least_seconds_by_meters_heard(district)
    routes = {heard: s for heard, s in routes.items() if s <= 60 * district.crew.shift_minutes}
    plans = {0: 0}
    for _ in range(district.crew.readers):
        for heard, seconds in list(plans.items()):
            for more, added in routes.items():
                plans[heard | more] = min(plans.get(heard | more, math.inf), seconds + added)
    return plans[(1 << len(district.meters)) - 1]


def tiny_town(seed, whole_segments=True):
    rng = random.Random(seed)
    readers, depot = rng.choice([1, 1, 2]), rng.choice([None, None, 6])
    shift = 60 if readers == 1 else 2 if depot else 1
    points = scattered(7, 4, 4, seed)
    district = town(
        points, rng.choice([52, 70]), 4, 4, (), whole_segments, readers=readers, shift_minutes=shift
    )
    segments = tuple(s._replace(one_way=s.id == rng.choice([5, 8, 17, 20])) for s in district.streets)
    banned = (((4, True), (5, True)), ((16, True), (17, True)), ((9, False), (8, False)))[: seed % 4]
    streets = replace(district.streets, segments=segments, banned_turns=banned)
    return replace(
        district, streets=streets, depot=depot, driving=replace(district.driving, u_turn_seconds=0)
    )


@pytest.mark.parametrize("seed", range(12))
def test_the_search_finds_the_optimum_and_the_bound_stays_below_it(seed):
    district = tiny_town(seed)
    plan = solved(district, tidiness=0, iterations=6).plan
    assert plan.cost == pytest.approx(optimum(district))
    assert 0 < meterroute.lower_bound(district) <= plan.cost + 1e-6


@pytest.mark.parametrize("seed", range(5))
def test_the_bound_allows_for_routes_that_end_in_mid_segment(seed):
    district = tiny_town(seed, whole_segments=False)
    saved_at_most = 0 if district.depot else 2 * 10 * district.crew.readers
    plan = solved(district, tidiness=0, iterations=6).plan
    assert optimum(district) - saved_at_most <= plan.cost <= optimum(district) + 1e-6
    assert meterroute.lower_bound(district) <= plan.cost + 1e-6


def test_the_bound_proves_a_drive_from_the_depot_to_the_far_corner_and_back():
    district = replace(town([(250, 205)], metres=10), depot=1)
    plan = solved(district).plan
    assert (plan.cost, plan.lower_bound) == (100, 100)
