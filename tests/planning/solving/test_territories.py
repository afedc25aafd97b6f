from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

from meterroute.errors import InputError
from meterroute.model import Crew, Segment
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.replanning.move_prices import Origins
from meterroute.planning.solving.options import SolveOptions
from meterroute.planning.solving.solve import solve
from meterroute.planning.solving.territories.overlaps import blame, overlap
from meterroute.planning.solving.territories.search import Territories
from meterroute.planning.solving.to_problem import DistrictProblem
from tests.districts import grid_district

TIDY = SolveOptions(iterations=2, threads=2)
REPLAN = replace(TIDY, replan=True)


@pytest.fixture(scope="module")
def town():
    return solve(grid_district(16, 16, crew=Crew(8)), TIDY)


def imbalance(district):
    seconds = np.array([route_totals(district, route).total_seconds for route in district.plan.routes])
    return np.abs(seconds / seconds.mean() - 1).max()


def test_overlap_is_the_share_of_points_inside_another_routes_hull():
    points = np.array([(0, 0), (4, 0), (0, 4), (1, 1), (9, 9)], float)
    assert overlap(points, np.array([0, 0, 0, 1, 1])) == 1 / 5


@pytest.mark.parametrize(("territories", "blamed"), [([0, 0, 0, 0, 1], 1), ([0, 0, 1, 1, 1], 0)])
def test_overlap_counts_against_the_route_that_has_left_its_territory(territories, blamed):
    points = np.array([(0, 0), (4, 0), (0, 4), (1, 1), (9, 9)], float)
    shares = blame(points, np.array([0, 0, 0, 1, 1]), np.array(territories), 2)
    assert shares[blamed] > 1 > shares[1 - blamed]


def test_routes_keep_to_their_own_areas_and_are_about_as_long(town):
    assert len(town.plan.routes) == 8
    readers = np.array([town.route_of[segment.id].reader for segment in town.streets])
    assert overlap(town.streets.midpoints, readers) <= 0.15
    assert imbalance(town) <= 0.10
    assert town.plan.least_deadhead <= town.plan.deadhead


def test_one_days_routes_lie_together_and_the_days_are_even():
    district = solve(grid_district(16, 16, crew=Crew(3, days=4)), TIDY)
    assert [route.key for route in district.plan.routes] == [(d, r) for d in (1, 2, 3, 4) for r in (1, 2, 3)]
    for day in (1, 2, 3, 4):
        read = [district.streets[segment] for segment, key in district.route_of.items() if key.day == day]
        largest = max(nx.connected_components(nx.Graph((s.tail, s.head) for s in read)), key=len)
        assert {district.route_of[s.id].reader for s in read if s.tail in largest} == {1, 2, 3}
        assert sum(s.tail in largest for s in read) >= 0.9 * len(read)
    assert imbalance(district) <= 0.10


def test_a_few_changed_meters_move_few_segments(town):
    changed = replace(
        town, read_times=dict.fromkeys(range(1, 480, 33), 200), required=town.required - {7, 300}
    )
    replanned = solve(changed, REPLAN)
    assert replanned.plan.moved == {s for s, key in replanned.route_of.items() if town.route_of[s] != key}
    assert len(replanned.plan.moved) <= 0.05 * 480


@pytest.mark.parametrize("readers", [7, 9])
def test_another_crew_size_keeps_most_segments_and_the_balance(town, readers):
    replanned = solve(replace(town, crew=Crew(readers)), REPLAN)
    assert len(replanned.plan.routes) == readers
    assert len(replanned.plan.moved) <= 0.3 * 480
    assert imbalance(replanned) <= 0.10


def test_a_replan_does_not_reshuffle_routes_that_it_cannot_even_out():
    """The last segment is an island, whose route is bound to be short."""
    grid = grid_district(9, 9, crew=Crew(5))
    island = Segment(999, 998, 999, 100.0, ((2000.0, 0.0), (2100.0, 0.0)))
    streets = replace(grid.streets, segments=(*grid.streets.segments, island))
    solved = solve(replace(grid, streets=streets, required=grid.required | {999}), TIDY)
    assert solve(solved, replace(REPLAN, seed=2)).plan.moved == frozenset()


def test_stop_keeps_the_shortest_routes_until_tidy_ones_are_better(town):
    work = DistrictProblem(town)
    tidy = [work.visits(route.steps) for route in town.plan.routes]
    tour = np.concatenate(tidy)
    dealt_out = [tour[start::8] for start in range(8)]
    territories = Territories(
        work.problem(8),
        work.midpoints(),
        0.5,
        Origins.of(work, town.plan.routes, town.crew.keys()),
        replan=False,
    )
    assert territories.kept_on_stop(dealt_out, tidy) is tidy
    assert territories.kept_on_stop(tidy, dealt_out) is None


def test_a_replan_needs_a_plan():
    with pytest.raises(InputError, match="Solve it first"):
        solve(grid_district(), REPLAN)


def test_a_solve_that_is_stopped_before_tidying_says_that_its_plan_is_untidy():
    updates = []
    options = SolveOptions(time_limit_seconds=600)
    district = grid_district(16, 16, crew=Crew(6))
    assert solve(district, options, updates.append, lambda: any(u.cost for u in updates)).plan.tidiness == 0
