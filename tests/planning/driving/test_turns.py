import heapq
import random
from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from meterroute.model import Crew, Route, RouteKey, Step, Travel
from meterroute.model.driving import Driving
from meterroute.model.streets import Piece, RoadClass
from meterroute.planning.driving.legal import is_legal, turns_along
from meterroute.planning.driving.turn_rules import Turn
from meterroute.planning.driving.turns import van_segments
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.planning.verify import route_faults
from meterroute.solver import distances
from meterroute.solver.bounds.quick import quick_bound
from meterroute.solver.budget import Budget
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods import METHODS
from meterroute.solver.split import deadhead_of
from tests.districts import grid_district

VAN = Crew(readers=1, speed_kmh=36, travel=Travel.VEHICLE)  # A segment takes 10 s.
KEY = RouteKey(1, 1)


def grid(columns, rows, bans=(), changed=None, **changes):
    district = grid_district(columns, rows, **{"crew": VAN, **changes})
    segments = tuple(s._replace(**(changed or {}).get(s.id, {})) for s in district.streets)
    return replace(district, streets=replace(district.streets, segments=segments, banned_turns=tuple(bans)))


def planned(district, method="ga"):
    """The route, and the search's objective in seconds."""
    posed, best = DistrictProblem(district), Incumbent()
    METHODS[method].load()(posed.problem(1), Budget(iterations=6), 1, best)
    return posed.routes(best.routes, [KEY])[0], best.objective / 10


def ends(district, each):
    return Step(*each, False).ends(district.streets)


def exits(district, each):
    passes = [(s.id, way) for s in district.streets for way in (True, False) if way or not s.one_way]
    return [other for other in passes if ends(district, other)[0] == ends(district, each)[1]]


def turn_seconds(district, history, following):
    """None if it is banned. Written for streets without one-way segments at corners."""

    def banned(each, history=history):
        return any((*history, each)[-len(ban) :] == ban for ban in district.streets.banned_turns)

    back = (history[-1][0], not history[-1][1])
    if banned(following):
        return None
    if following != back or all(
        banned(each, history[-1:]) for each in exits(district, history[-1]) if each != back
    ):
        return 0
    return 30 if len(district.streets.at_junction[ends(district, back)[0]]) > 2 else None


def least_seconds(district):
    """Dijkstra's search over the last two passes and the set of segments that have been read."""
    required, depot = district.required, district.depot
    passes = [(s.id, way) for s in district.streets for way in (True, False) if way or not s.one_way]
    firsts = [each for each in passes if depot in (None, ends(district, each)[0])]
    heap, seen = [(10, (each,), tuple(required & {each[0]})) for each in firsts], set()
    heapq.heapify(heap)
    while heap:
        seconds, history, read = heapq.heappop(heap)
        if len(read) == len(required) and depot in (None, ends(district, history[-1])[1]):
            return seconds
        if (history, read) not in seen:
            seen.add((history, read))
            for each in exits(district, history[-1]):
                if (price := turn_seconds(district, history, each)) is not None:
                    now_read = tuple(sorted({*read} | required & {each[0]}))
                    heapq.heappush(heap, (seconds + 10 + price, (history[-1], each), now_read))
    return None


def random_town(seed, longest_ban):
    rng, plain = random.Random(seed), grid(3, 3)
    bans = []
    for _ in range(rng.randint(2, 8)):
        ban = [(rng.randint(1, 12), rng.random() < 0.5)]
        for _ in range(rng.randint(1, longest_ban - 1)):
            ban.append(rng.choice(exits(plain, ban[-1])))
        bans.append(tuple(ban))
    district = grid(3, 3, bans, {id_: {"one_way": rng.random() < 0.3} for id_ in (3, 4, 9, 10)})
    required = frozenset(rng.sample(sorted(van_segments(district)), 4))
    return replace(district, required=required, depot=rng.choice([None, None, 5]))


@pytest.mark.parametrize("seed", range(25))
def test_the_search_finds_the_best_legal_drive_and_the_bound_holds(seed):
    district = random_town(seed, longest_ban=2)
    route, objective = planned(district)
    assert objective == least_seconds(district)
    assert not route_faults(district, route)
    assert objective == 10 * len(route.steps) + 30 * turns_along(district, route.steps).count(
        Turn.AT_JUNCTION
    )
    assert quick_bound(DistrictProblem(district).problem(1), Budget()) <= 100 * len(route.steps)


@pytest.mark.parametrize("seed", range(25))
def test_bans_by_way_of_a_street_hold_where_that_street_is_read(seed):
    district = random_town(seed, longest_ban=3)
    route, objective = planned(district)
    passes = [step[:2] for step in route.steps]
    assert None not in [turn_seconds(district, passes[:at], passes[at]) for at in range(1, len(passes))]
    assert objective >= least_seconds(district)


@pytest.mark.parametrize("seed", range(4))
def test_the_graph_and_the_verifier_agree_with_the_rules_on_every_short_drive(seed):
    district = random_town(seed, longest_ban=3)
    drives = [[(s.id, True)] for s in district.streets]
    for _ in range(2):
        drives = [[*drive, each] for drive in drives for each in exits(district, drive[-1])]
    for drive in drives:
        legal = None not in [turn_seconds(district, drive[:at], drive[at]) for at in (1, 2)]
        faults = route_faults(
            replace(district, depot=None), Route(1, 1, tuple(Step(*p, False) for p in drive))
        )
        assert is_legal(district, drive) == legal
        assert not (legal and faults)
        if any(
            tuple(drive[at:][: len(ban)]) == ban for ban in district.streets.banned_turns for at in (0, 1)
        ):
            assert "banned turn" in " ".join(faults)


def test_a_u_turn_is_free_at_a_dead_end_priced_at_a_junction_and_banned_in_mid_street():
    def turn(district, segment):
        return turns_along(district, [(segment, True), (segment, False)])[1]

    assert turn(grid(3, 1), 2) is Turn.AT_DEAD_END
    assert turn(grid(3, 2), 1) is Turn.AT_JUNCTION
    assert turn(grid(3, 1), 1) is None
    assert turn(grid(3, 1, closed=frozenset({2})), 1) is Turn.AT_DEAD_END
    assert turn(grid(3, 1, [((1, True), (2, True)), ((2, False), (1, False))]), 1) is Turn.AT_DEAD_END
    there_and_back = Route(1, 1, (Step(1, True, True), Step(1, False, False)))
    assert "mid-street" in route_faults(grid(3, 1), there_and_back)[0]


def test_a_van_turns_round_before_a_one_way_street_only_if_that_never_leads_back():
    assert van_segments(grid(3, 1, changed={2: {"one_way": True}})) == {1}
    ring = grid(2, 2, changed={4: {"one_way": True}})
    assert not is_legal(ring, [(1, True), (1, False)])


def test_a_ban_holds_across_the_pieces_of_a_street():
    district = grid(3, 2, [((1, True), (6, True))])
    whole = district.streets[1]
    first = whole._replace(head=99, piece=Piece(1, 0, 0.5, True))
    second = whole._replace(id=50, tail=99, piece=Piece(1, 0.5, 1, True))
    streets = replace(
        district.streets, segments=(first, second, *district.streets.segments[1:]), wholes=(whole,)
    )
    cut = replace(district, streets=streets)
    for drive, legal in [
        ([(1, True), (50, True), (2, True)], True),
        ([(1, True), (50, True), (6, True)], False),
        ([(1, True), (1, False)], False),
    ]:
        assert is_legal(cut, drive) == legal
        assert (not route_faults(cut, Route(1, 1, tuple(Step(*p, False) for p in drive)))) == legal


@pytest.mark.parametrize("crew", [VAN, Crew(readers=1, speed_kmh=36)])
@pytest.mark.parametrize("method", ["ga", "exact"])
def test_a_private_way_is_used_only_to_reach_its_own_meters(crew, method):
    # Street 1 runs 1-2-3-4-5-6 along the bottom of a ladder, and its third segment is private.
    district = grid(6, 2, changed={3: {"private": True}}, crew=crew, required=frozenset({1, 2, 4, 5}))
    assert [step.segment for step in planned(district, method)[0].steps].count(3) == 0
    assert planned(district, method)[1] == 70
    assert planned(replace(district, required=district.required | {3}), method)[1] == 50


@pytest.mark.parametrize("crew", [VAN, Crew(readers=1, speed_kmh=36)])
def test_a_private_way_that_is_the_only_way_in_is_used(crew):
    district = grid(6, 1, changed={4: {"private": True}}, crew=crew, required=frozenset({1, 5}))
    assert planned(district)[1] == 50


@pytest.mark.parametrize("crew", [VAN, Crew(readers=1, speed_kmh=36)])
@pytest.mark.parametrize("depot", [None, 40])
def test_distances_by_landmarks_are_never_shorter_than_the_steps(crew, depot):
    rng = random.Random(1)
    changed = {id_: {"private": rng.random() < 0.15, "one_way": rng.random() < 0.2} for id_ in range(1, 700)}
    posed = DistrictProblem(
        grid(18, 18, changed=changed, crew=crew, depot=depot, driving=Driving(u_turn_seconds=0))
    )
    network, problem = posed.network, posed.problem(1)
    exact = distances.measure(network, Budget())
    sparse = distances.measure(network, Budget(), most_in_matrix=0)
    visits = np.flatnonzero(network.passages.after[network.steps_of(np.arange(2 * len(network.tasks)))] >= 0)
    for a, b in product(visits[::97], visits[5::41]):
        pair = np.array([a, b])
        if a >> 1 != b >> 1:
            driven = 100 * (len(posed.routes([pair], [KEY])[0].steps) - 2)
            distances._known[network] = exact
            assert deadhead_of(problem, pair) == driven
            distances._known[network] = sparse
            assert driven <= deadhead_of(problem, pair) < 10_000


def test_a_road_has_its_limit_or_the_speed_of_its_class_up_to_the_crews():
    changed = {1: {"max_speed_kmh": 20}, 2: {"road_class": RoadClass.PRIMARY}}
    district = grid(4, 1, changed=changed, driving=Driving(road_speeds=True))
    assert [district.walk_seconds(s) for s in district.streets] == [18, 10, 12]
    slower = replace(district, driving=Driving(True, ((RoadClass.RESIDENTIAL, 10),)))
    assert slower.walk_seconds(district.streets[3]) == 36
    assert slower.fingerprint != district.fingerprint
    assert replace(slower, crew=Crew()).walk_seconds(district.streets[3]) == 80
