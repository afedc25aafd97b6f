from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from meterroute.errors import InputError
from meterroute.model import Meter, Plan, RoadClass, Route, RouteKey, Side, Step
from meterroute.planning.edits import marks
from meterroute.planning.edits.meter_marks import load_meters
from meterroute.store.consistency import first_fault
from tests.districts import grid_district

GRID = grid_district()  # segments 1 to 17; segment 1 runs east from (0, 0)
KEY = RouteKey(1, 1)
METERED = load_meters(
    GRID,
    [Meter("a", 1, 10, point=(30, 5)), Meter("b", 2, 50, point=(60, -5)), Meter("c", 3, 7, point=(150, 5))],
)


def seconds(district, *ids):
    return [district.read_seconds(district.streets[id_]) for id_ in ids]


def planned(district, *steps):
    return replace(district, plan=Plan((Route(1, 1, steps),), 0, 0, 0, basis=district.fingerprint))


def test_unmarking_drops_the_pin():
    district = marks.set_required(replace(GRID, pins={1: KEY, 2: KEY}), [1, 99], False)
    assert (district.required, district.pins) == (GRID.required - {1}, {2: KEY})
    assert marks.set_required(district, [1, 99], True).required == GRID.required


def test_reading_time_is_set_in_minutes_or_by_rate():
    district = marks.set_read_rate(marks.set_read_minutes(GRID, [1], 1.5), [2], 50)
    assert seconds(district, 1, 2, 3) == [90, 300, 120]


@pytest.mark.parametrize("minutes", [-1, float("nan"), 1e9])
def test_an_impossible_time_is_refused(minutes):
    with pytest.raises(InputError, match="from 0 to 1440"):
        marks.set_read_minutes(GRID, [1], minutes)


def test_a_closed_segment_is_unmarked_unpinned_and_stays_so():
    district = marks.set_required(marks.set_closed(replace(GRID, pins={1: KEY}), [1], True), [1], True)
    assert (district.closed, 1 in district.required, district.pins) == ({1}, False, {})


def test_opening_a_segment_marks_it_if_it_has_meters():
    assert marks.set_closed(marks.set_closed(METERED, [1, 3], True), [1, 3], False) == METERED


def test_each_side_is_a_required_segment_with_half_the_time_and_the_pin():
    district = marks.set_both_sides(replace(GRID, pins={1: KEY}), [1], True)
    assert district.streets[1] == GRID.streets[1]._replace(side=Side.RIGHT, twin=18)
    assert district.streets[18] == GRID.streets[1]._replace(id=18, side=Side.LEFT, twin=1)
    assert (seconds(district, 1, 18), district.pins) == ([60, 60], {1: KEY, 18: KEY})
    assert district.required == GRID.required | {18}
    assert seconds(marks.set_read_rate(district, [1, 18], 10), 1, 18) == [30, 30]


def test_meters_go_to_their_side_and_an_empty_side_is_not_read():
    district = marks.set_both_sides(METERED, [1, 2], True)
    assert [meter.placement.segment for meter in district.meters] == [18, 1, 2]
    assert (district.required, seconds(district, 1, 18, 2)) == ({1, 18, 2}, [50, 10, 7])
    assert district.streets[2].side is Side.LEFT


@pytest.mark.parametrize("district", [GRID, METERED, replace(METERED, pins={1: KEY}, closed=frozenset({3}))])
def test_splitting_is_idempotent_and_joining_undoes_it(district):
    split = marks.set_both_sides(district, [1, 2, 3], True)
    assert marks.set_both_sides(split, [1, 19], True) == split
    joined = marks.set_both_sides(split, [18, 2, 20], False)
    assert replace(joined, cutting=district.cutting) == district


def test_sides_follow_the_districts_rate_unless_their_time_was_set():
    district = marks.set_read_minutes(marks.set_both_sides(GRID, [1, 2], True), [2], 5)
    assert seconds(marks.set_default_rate(district, 10), 1, 18, 2, 19, 3) == [30, 30, 300, 30, 60]


def test_closing_one_side_closes_the_street():
    assert marks.set_closed(marks.set_both_sides(GRID, [1], True), [18], True).closed == {1, 18}


def test_after_joining_the_plan_names_no_lost_segment_and_stays_out_of_date():
    split = planned(marks.set_both_sides(GRID, [1], True), Step(18, True, True), Step(1, False, True))
    joined = marks.set_both_sides(split, [1], False)
    assert joined.plan.routes[0].steps == (Step(1, True, False), Step(1, False, True))
    assert not joined.plan_is_current
    assert not marks.set_both_sides(joined, [1], True).plan_is_current


def test_the_depot_goes_to_the_nearest_junction_that_can_be_used():
    assert marks.set_depot(GRID, (190, 120)).depot == 7
    assert marks.set_depot(marks.set_closed(GRID, [1, 10], True), (20, 0)).depot == 2
    assert marks.set_depot(replace(GRID, depot=7), None).depot is None


def test_segments_are_chosen_by_name_or_class():
    assert marks.segments_named(GRID, " STREET 2") == {4, 5, 6}
    assert marks.segments_of_class(GRID, [RoadClass.RESIDENTIAL]) == GRID.required
    assert marks.segments_of_class(GRID, [RoadClass.PRIMARY]) == set()


EDITS = st.sampled_from([marks.set_required, marks.set_closed, marks.set_both_sides])


@given(st.lists(st.tuples(EDITS, st.sets(st.sampled_from([1, 2, 3, 18, 19, 20])), st.booleans()), max_size=8))
def test_any_series_of_edits_leaves_a_consistent_district(edits):
    district = marks.set_both_sides(replace(METERED, pins={1: KEY}), [1], True)
    district = planned(district, Step(1, True, True), Step(18, False, True))
    for edit, ids, on in edits:
        district = edit(district, ids, on)
        assert first_fault(district) is None
        assert district.pins.keys() <= district.required
        assert district.required.isdisjoint(district.closed)
        for meter in district.meters:
            assert district.streets[meter.placement.segment].side in (None, meter.placement.side)
        assert sum(seconds(district, *{meter.placement.segment for meter in district.meters})) == 67
