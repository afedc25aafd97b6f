"""Radio solves, on grids where a van takes 10 s for 100 m."""

from dataclasses import replace

import pytest

import meterroute
from meterroute.errors import InfeasibleError, InputError
from meterroute.model import RouteKey, Travel
from meterroute.planning.itinerary.directions import directions
from meterroute.planning.itinerary.reading_order import reading_order
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.radio.summary import radio_figures, radio_lines
from meterroute.planning.verify import plan_faults
from tests.districts import grid_district
from tests.planning.radio.towns import scattered, solved, town

ALONG_THE_MIDDLE = [(50, 60), (150, 140), (250, 60)]
CITY = scattered(150, 9, 9)


def readings(district):
    return {route.key: reading_order(district, route) for route in district.plan.routes}


def ids_read(district):
    return sorted(each.meter.id for route in readings(district).values() for each in route)


def test_one_street_hears_the_meters_on_both_its_sides():
    planned = solved(town(ALONG_THE_MIDDLE, metres=45, whole_segments=True))
    assert (planned.plan.cost, planned.to_read) == (30, {4, 5, 6})


def test_an_open_route_begins_and_ends_where_its_outer_meters_are_just_in_range():
    # 30 m from the street, a range of 34 m reaches 16 m along it. With 1 m of margin: from 65 m to 235 m.
    planned = solved(town([(50, 70), (250, 70), (150, 130)], metres=34))
    assert radio_figures(planned)["driven_metres"] == 170


def test_meters_are_read_in_the_order_heard_and_take_no_time():
    planned = solved(town([(250, 90), (40, 110), (140, 75), (160, 100)], whole_segments=True))
    (route,) = planned.plan.routes
    order = [(each.meter.id, round(each.clock_seconds, 1)) for each in reading_order(planned, route)]
    eastwards = [("m1", 1.2), ("m2", 12.3), ("m3", 13.0), ("m0", 22.2)]
    assert order in (eastwards, [("m0", 2.2), ("m3", 11.0), ("m2", 14.3), ("m1", 23.2)])
    assert route_totals(planned, route).read_seconds == 0


def test_the_van_stops_for_a_manual_meter_on_its_own_street():
    planned = solved(town([*ALONG_THE_MIDDLE, (290, 170)], metres=45, manual=[3], whole_segments=True))
    (route,) = planned.plan.routes
    assert (planned.plan.cost, route_totals(planned, route).read_seconds) == (40, 60)
    assert ids_read(planned) == ["m0", "m1", "m2", "m3"]
    told = " ".join(line.text for line in directions(planned, route))
    assert "by radio: 3" in told
    assert "stop and read by hand: 1 meter" in told


def test_a_meter_that_no_street_comes_near_is_listed():
    planned = solved(town([(50, 105), (150, 150)]))
    (meter,) = meterroute.unheard_meters(planned)
    assert meter.id == "m1"
    assert "within 30 m" in meter.reason
    assert radio_figures(planned)["out_of_range"] == 1
    assert "out of range" in radio_lines(planned)[-1]


def test_a_row_too_far_from_a_street_to_be_placed_is_heard():
    district = town([(50, 5), (350, 550)], metres=360)
    assert district.meters[1].placement is None
    assert ids_read(solved(district)) == ["m0", "m1"]


def test_a_plan_may_hear_nothing():
    planned = solved(town([(50, 50)], metres=10))
    assert (planned.plan.routes, radio_figures(planned)["out_of_range"]) == ((), 1)


def test_meters_of_a_closed_street_are_heard_from_the_next():
    district = meterroute.set_closed(town([(120, 100)], whole_segments=True), [5], True)
    planned = solved(district)
    assert ids_read(planned) == ["m0"]
    assert 5 not in planned.to_read


def test_meters_of_an_unmarked_street_are_not_sought():
    district = town([(50, 0), (250, 200)], metres=10, whole_segments=True)
    planned = solved(replace(district, required=frozenset({1})))
    assert (planned.plan.cost, ids_read(planned)) == (10, ["m0"])


@pytest.mark.parametrize("depot", [None, 41])
@pytest.mark.parametrize("tidiness", [0, 0.5])
def test_each_meter_is_on_one_route_of_several_vans_and_days(depot, tidiness):
    district = replace(town(CITY, 55, 9, 9, range(8), readers=2, days=2, shift_minutes=9), depot=depot)
    planned = solved(district, tidiness=tidiness)
    assert ids_read(planned) == sorted(meter.id for meter in district.meters)
    totals = [route_totals(planned, route) for route in planned.plan.routes]
    assert not any(each.over_shift for each in totals)
    assert sum(each.read_seconds for each in totals) == 8 * 60


def test_territories_are_even():
    planned = solved(town(scattered(400, 12, 12), 55, 12, 12, readers=3), iterations=10)
    seconds = [route_totals(planned, route).total_seconds for route in planned.plan.routes]
    assert len(seconds) == 3
    assert max(seconds) < 1.3 * min(seconds)


def test_the_fewest_vans_are_found():
    points = [(x + 50, 0) for x in range(0, 1500, 100)]  # 150 s of driving
    assert (
        solved(town(points, 5, 16, 2, whole_segments=True, readers=None, shift_minutes=1)).crew.readers == 3
    )


def test_too_few_vans_are_refused_with_a_remedy():
    points = [(x + 50, 0) for x in range(0, 1500, 100)]
    with pytest.raises(InfeasibleError) as raised:
        solved(town(points, 5, 16, 2, shift_minutes=1))
    assert ("readers", "3") in raised.value.remedies


def test_a_replan_with_no_change_keeps_every_route():
    planned = solved(town(CITY, 55, 9, 9, readers=2))
    assert solved(planned, replan=True, seed=5).plan.routes == planned.plan.routes


def test_a_replan_drives_round_a_closure():
    planned = solved(town(CITY, 75, 9, 9, readers=2))
    steps = planned.plan.routes[0].steps
    again = solved(meterroute.set_closed(planned, [steps[len(steps) // 2].segment], True), replan=True)
    assert len(ids_read(again)) == len(CITY)


def test_a_locked_route_stays_and_a_pin_holds():
    planned = solved(town(CITY, 55, 9, 9, readers=3))
    first, second, _ = planned.plan.routes
    pinned = next(s for s in second.read_segments[1:] if s in planned.required)
    again = solved(replace(planned, locked=frozenset({first.key}), pins={pinned: RouteKey(1, 3)}), seed=2)
    assert [step[:2] for step in again.plan.routes[0].steps] == [step[:2] for step in first.steps]
    assert again.route_of[pinned] == (1, 3)


def test_stop_keeps_the_best_plan_so_far():
    shown = []
    district = town(CITY, 55, 9, 9, readers=2)
    planned = solved(
        district,
        iterations=None,
        time_limit_seconds=600,
        on_update=lambda update: update.plan and shown.append(update.plan),
        cancelled=lambda: bool(shown),
    )
    assert len(ids_read(planned)) == len(CITY)


def test_the_same_seed_gives_the_same_plan_on_two_threads():
    district = town(CITY, 55, 9, 9, readers=2)
    assert solved(district, threads=2).plan == solved(district, threads=2).plan


def test_the_saving_is_over_the_shortest_drive_along_every_street():
    # The meters' own streets are the two long sides of a ladder: 300 m each, and a rung between them.
    points = [(x, y) for x in (20, 120, 180, 280) for y in (5, 95)]
    planned = solved(town(points, 96, 4, 2, whole_segments=True))
    assert radio_figures(planned)["every_street_metres"] == 700
    assert radio_figures(planned)["driven_metres"] < 400
    assert "over driving every street with a meter (700 m or more)" in radio_lines(planned)[1]


def test_ending_radio_gives_back_the_marks_and_the_times():
    ordinary = meterroute.set_radio_range(town(CITY, 55, 9, 9), None)
    back = meterroute.set_radio_range(solved(meterroute.set_radio_range(ordinary, 55)), None)
    assert (back.required, back.read_times) == (ordinary.required, ordinary.read_times)
    assert (back.streets.segments, back.meters) == (ordinary.streets.segments, ordinary.meters)
    assert not back.plan_is_current
    assert solved(back, iterations=2).to_read == ordinary.required


def test_a_saved_plan_stays_current_until_a_meter_moves(tmp_path):
    meterroute.save(solved(town(CITY, 55, 9, 9)), tmp_path / "a.mroute")
    opened = meterroute.load(tmp_path / "a.mroute")
    assert opened.plan_is_current
    moved = opened.meters[0]._replace(point=(1.0, 2.0))
    assert not replace(opened, meters=(moved, *opened.meters[1:])).plan_is_current


def test_the_verifier_finds_a_meter_that_is_just_out_of_range():
    planned = solved(town([(50, 70), (250, 100)], metres=30.01, whole_segments=True))
    assert plan_faults(meterroute.set_radio_range(planned, 29.99)) == []  # no street is near enough now
    nearer_to_another = planned.meters[0]._replace(point=(25.0, 69.0))
    faults = plan_faults(replace(planned, meters=(nearer_to_another, planned.meters[1])))
    assert faults == ["the meter of line 2 is not heard"]


def test_a_range_gives_the_crew_a_van_and_needs_meters():
    district = meterroute.set_radio_range(grid_district(), 100)
    assert (district.crew.travel, district.crew.speed_kmh) == (Travel.VEHICLE, 20)
    with pytest.raises(InputError, match="meter list"):
        solved(district)


@pytest.mark.parametrize("metres", [-5, 1001, float("nan")])
def test_an_impossible_range_is_refused(metres):
    with pytest.raises(InputError, match="radio range"):
        meterroute.set_radio_range(grid_district(), metres)


def test_the_street_of_a_meter_that_is_not_heard_does_not_count_as_saved():
    # One meter is 5 m from a street of 100 m. The other is 40 m from its own, and the range is 20 m.
    figures = radio_figures(solved(town([(50, 5), (250, -40)], 20, 4, 2, whole_segments=True)))
    assert (figures["out_of_range"], figures["every_street_metres"]) == (1, 100)
