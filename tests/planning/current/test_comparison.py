import random
from dataclasses import replace
from itertools import pairwise

import networkx as nx
import pytest

import meterroute
from meterroute.errors import InfeasibleError
from meterroute.model import Crew, Travel
from meterroute.planning.current.comparison import compare_with_current, known_comparison
from meterroute.planning.edits.cuts import recut
from meterroute.planning.verify import plan_faults
from tests.planning.current.towns import along, town


def test_routes_are_timed_as_listed_and_in_their_best_order():
    """Meters at 50, 250, 150 and 350 m: 500 m as listed, and 300 m plus two half-metre ends at best."""
    comparison = compare_with_current(along(("1", "A", [1, 3, 2, 4]), crew=Crew(shift_minutes=10)))
    listed, best = comparison.as_listed, comparison.best_order
    assert (listed.walk_seconds, listed.length_metres) == pytest.approx((400, 500), abs=1)
    assert best.walk_seconds == pytest.approx(240.8, abs=0.5)
    assert (listed.over_shift, best.over_shift) == (1, 0)
    assert listed.overtime_seconds == pytest.approx(400 + 4 * 60 - 600, abs=0.5)
    assert comparison.after is None and plan_faults(comparison.before) == []


def test_sequences_go_by_value_and_ties_and_blanks_by_the_list():
    rows = [(4, 0.5, 1, "A", ""), (3, 0.5, 1, "A", 100), (1, 0.5, 1, "A", 9), (2, 0.5, 1, "A", "009")]
    assert compare_with_current(town(rows)).as_listed.walk_seconds == pytest.approx(240, abs=0.5)


def test_two_routes_that_share_a_street_each_walk_their_own_stretch():
    rows = [
        (1, share, 1, code, n)
        for n, (share, code) in enumerate([(0.1, "A"), (0.3, "B"), (0.7, "A"), (0.9, "B")])
    ]
    best = compare_with_current(town(rows)).best_order
    assert best.seconds == pytest.approx({(1, 1): 120 + 48, (1, 2): 120 + 48}, abs=0.5)


def test_a_vehicle_goes_round_the_block_to_a_meter_behind_it():
    """Round a one-way square: 350 m from the meter at 75 m back to that at 25 m."""
    district = town([(1, 0.75, 1, "A", 1), (1, 0.25, 1, "A", 2)], 2, 2, crew=Crew(travel=Travel.VEHICLE))
    segments = tuple(s._replace(one_way=s.id == 1) for s in district.streets)
    district = replace(district, streets=replace(district.streets, segments=segments))
    assert compare_with_current(district).as_listed.walk_seconds == pytest.approx(280)


@pytest.mark.parametrize("depot", [None, 7])
def test_the_listed_walk_is_that_of_shortest_paths_between_the_meters(depot):
    rng = random.Random(1)
    rows = [(rng.randint(1, 24), rng.randint(1, 99) / 100, 1, "A", n) for n in range(40)]
    district, graph = town(rows, 4, 4, depot=depot), nx.Graph()
    for s in district.streets:
        shares = sorted({row[1] for row in rows if row[0] == s.id})
        stops = [(0, s.tail), *((share, (s.id, share)) for share in shares), (1, s.head)]
        graph.add_weighted_edges_from((a, b, 80 * (y - x)) for (x, a), (y, b) in pairwise(stops))
    stops = [stop for stop in (depot, *(row[:2] for row in rows), depot) if stop]
    expected = sum(nx.dijkstra_path_length(graph, *pair) for pair in pairwise(stops))
    assert compare_with_current(district).as_listed.walk_seconds == pytest.approx(expected, rel=0.002)


def test_the_best_order_is_stored_and_holds_on_other_cuts_but_not_at_another_speed(tmp_path):
    scored = compare_with_current(along(("1", "A", [1, 3]), ("1", "B", [2, 4]))).district
    meterroute.save(recut(scored), tmp_path / "d.mroute")
    loaded = meterroute.load(tmp_path / "d.mroute")
    assert known_comparison(loaded).best_order.routes == 2
    assert known_comparison(meterroute.set_crew(loaded, speed_kmh=3)) is None


def test_a_route_that_a_closed_street_parts_is_named():
    with pytest.raises(InfeasibleError, match="joins all the meters of A"):
        compare_with_current(along(("1", "A", [1, 3]), closed=frozenset([2])))


def test_a_list_without_codes_has_nothing_to_compare():
    assert compare_with_current(town([(1, 0.5)])) is None
