from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from meterroute.errors import Cancelled, InfeasibleError, InputError
from meterroute.model import Crew, Segment, Travel
from meterroute.planning.estimates.workload import workload
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.solving.options import SolveOptions
from meterroute.planning.solving.solve import compare_crews, lower_bound, solve
from meterroute.planning.verify import plan_faults
from tests.districts import grid_district
from tests.exporters.plans import meter

SHORTEST = SolveOptions(iterations=6, tidiness=0, threads=2)
TIDY = SolveOptions(iterations=2, threads=2)


def with_segments(district, change=lambda segment: segment, more=()):
    segments = (*map(change, district.streets), *more)
    required = district.required | {segment.id for segment in more}
    return replace(district, streets=replace(district.streets, segments=segments), required=required)


def with_island(district):
    return with_segments(district, more=[Segment(99, 101, 102, 100, ((900, 0), (1000, 0)), "Isle Road")])


def test_one_reader_walks_a_grid_with_the_least_deadhead():
    # Six odd junctions: two are the route's ends, and two pairs of neighbours are joined.
    plan = solve(grid_district(crew=Crew(1)), SHORTEST).plan
    assert (plan.cost, plan.deadhead, plan.lower_bound) == (19 * 80, 2 * 80, 19 * 80)
    assert plan.optimal


def test_the_bound_alone_is_the_same():
    assert lower_bound(grid_district(crew=Crew(1))) == 19 * 80


@pytest.mark.parametrize("options", [SHORTEST, TIDY])
def test_without_a_number_the_fewest_readers_are_found(options):
    # 17 segments of 200 s; a 20-minute shift holds six.
    district = solve(grid_district(crew=Crew(shift_minutes=20)), options)
    assert district.crew.readers == len(district.plan.routes) == 3
    assert district.plan_is_current


def test_deadhead_counts_towards_the_shift():
    # Two segments of 200 s with 80 s between them: 7 minutes hold the work but not the walk.
    district = grid_district(4, 1, required=frozenset({1, 3}), crew=Crew(shift_minutes=7))
    assert workload(district).fewest_readers == 1
    assert solve(district, SHORTEST).crew.readers == 2
    with pytest.raises(InfeasibleError, match="Add a reader"):
        solve(replace(district, crew=Crew(1, shift_minutes=7)), SHORTEST)


def test_too_few_hours_say_how_many_readers_would_do():
    with pytest.raises(InfeasibleError, match=r"0\.9 hours, and the crew has 0\.7.*3 readers"):
        solve(grid_district(crew=Crew(2, shift_minutes=20)))


def test_a_meter_longer_than_a_shift_is_named():
    with pytest.raises(InfeasibleError, match=r"Street 1 \(segment 2\).*401 minutes") as raised:
        solve(grid_district(read_times={2: 400 * 60}, meters=(meter("a", 2, 0.5),)))
    assert raised.value.segments == {2}


def test_an_island_needs_a_reader_of_its_own():
    with pytest.raises(InfeasibleError, match=r"cut off.*Isle Road.*2 readers"):
        solve(with_island(grid_district(crew=Crew(1))))
    for options in (SHORTEST, TIDY):
        routes = solve(with_island(grid_district()), options).plan.routes
        assert sorted(len(route.read_segments) for route in routes) == [1, 17]


def test_nothing_marked_is_bad_input():
    with pytest.raises(InputError, match="No street is marked"):
        solve(grid_district(required=frozenset()))


def test_a_closed_segment_is_walked_around():
    district = grid_district(4, 2, required=frozenset({1, 3}), closed=frozenset({2}), crew=Crew(1))
    assert solve(district, SHORTEST).plan.deadhead == 3 * 80


def test_only_a_vehicle_obeys_one_way_rules():
    square = with_segments(grid_district(2, 2), lambda s: s._replace(one_way=s.id in (1, 2)))
    assert solve(replace(square, crew=Crew(1)), SHORTEST).plan.deadhead == 0
    driven = solve(replace(square, crew=Crew(1, travel=Travel.VEHICLE)), SHORTEST)
    assert {1, 2} <= {segment for walk in driven.driving.on_foot.walks for segment in walk.segments}


@pytest.mark.parametrize("options", [SHORTEST, TIDY])
def test_routes_from_a_depot_start_and_end_there(options):
    district = solve(grid_district(depot=6, crew=Crew(shift_minutes=30)), options)
    for route in district.plan.routes:
        assert route.steps[0].ends(district.streets)[0] == route.steps[-1].ends(district.streets)[1] == 6


def test_a_method_that_does_not_cover_the_problem_names_one_that_does():
    with pytest.raises(InputError, match=r"grasp covers only open routes.*Use ga"):
        solve(grid_district(depot=1), SolveOptions(method="grasp"))


def test_stop_keeps_the_best_plan_and_shows_it():
    updates = []
    district = solve(
        grid_district(12, 12, crew=Crew(4)),
        SolveOptions(time_limit_seconds=600),
        updates.append,
        lambda: any(update.plan for update in updates),
    )
    assert plan_faults(district) == []
    assert updates[-1].plan == district.plan
    assert updates[-1].cost == district.plan.cost


def test_stop_before_any_plan_is_a_cancel():
    with pytest.raises(Cancelled):
        solve(grid_district(), cancelled=lambda: True)


def test_the_same_seed_and_iterations_give_the_same_tidy_plan():
    district = grid_district(8, 8, crew=Crew(4))
    assert solve(district, TIDY).plan == solve(district, TIDY, lambda update: None).plan


def test_crew_sizes_are_compared_even_where_one_does_not_fit():
    two, three = compare_crews(grid_district(crew=Crew(shift_minutes=20)), [2, 3], SHORTEST)
    assert isinstance(two, InfeasibleError)
    assert len(three.plan.routes) == 3


@settings(max_examples=12)
@given(st.sets(st.integers(1, 31), min_size=1), st.integers(3, 6), st.integers(1, 3), st.booleans())
def test_any_plan_reads_each_required_segment_once_within_the_shift(required, readers, days, tidy):
    district = grid_district(5, 4, required=frozenset(required), crew=Crew(readers, days, shift_minutes=50))
    planned = solve(district, SolveOptions(iterations=2, tidiness=0.5 * tidy))
    assert sorted(s for route in planned.plan.routes for s in route.read_segments) == sorted(required)
    assert all(route_totals(planned, route).total_seconds <= 3000 for route in planned.plan.routes)
