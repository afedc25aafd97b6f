import math
from dataclasses import replace

import pytest

from meterroute import solve
from meterroute.model import Crew, RoadClass, Route, Segment, Side, Step, Streets, Travel
from meterroute.model.cutting import Cutting
from meterroute.planning.edits.cuts import ready_to_solve
from meterroute.planning.itinerary.directions import directions
from meterroute.planning.itinerary.reading_order import reading_order
from meterroute.planning.itinerary.totals import route_totals
from tests.districts import CRS, grid_district
from tests.exporters.plans import meter, planned, walk, with_segments
from tests.planning.listed import planned_steps, with_list

GRID = grid_district()


def texts(district, junctions, **options):
    return [line.text for line in directions(district, walk(district, junctions), **options)]


def only(district, *keys):
    segments = tuple(district.streets[key] for key in keys)
    return replace(district, streets=replace(district.streets, segments=segments))


def test_consecutive_segments_of_a_street_make_one_line():
    district = planned()
    assert [line.text for line in directions(district, district.plan.routes[0])] == [
        "Head east on Street 1; read both sides as far as Avenue 4; for Main: 1 meter, at no. 12",
        "Turn left into Avenue 4; walk as far as Street 2",
        "Turn left into Street 2; read both sides as far as Avenue 1; for Main: 2 meters, at no. 12",
    ]


def test_each_line_has_its_cross_streets_steps_and_figures():
    district = planned()
    lines = directions(district, district.plan.routes[0])
    assert [(line.from_street, line.to_street, line.first_step, line.last_step) for line in lines] == [
        ("Avenue 1", "Avenue 4", 0, 2),
        ("Street 1", "Street 2", 3, 3),
        ("Avenue 4", "Avenue 1", 4, 6),
    ]
    figures = [(line.length_metres, line.seconds, line.clock_seconds) for line in lines]
    assert figures == [(300, 600, 0), (100, 80, 600), (300, 600, 680)]


@pytest.mark.parametrize(
    ("junctions", "words"),
    [
        ([5, 6, 2], "Turn right into Avenue 2;"),
        ([7, 6, 10], "Turn right into Avenue 2;"),
        ([10, 6, 7], "Turn left into Street 2;"),
        ([5, 6, 5], "Turn back along Street 2; walk as far as Avenue 1"),
    ],
)
def test_turns_are_as_the_reader_sees_them(junctions, words):
    assert texts(GRID, junctions)[1].startswith(words)


def test_a_line_ends_where_reading_stops():
    lines = directions(GRID, walk(GRID, [1, 2, 3, 4], deadhead=[2]))
    assert [line.read for line in lines] == [True, False, True]
    assert lines[1].text == "Continue along Street 1; walk as far as Avenue 3"


def test_a_turn_is_told_even_where_the_street_keeps_its_name():
    village = with_segments(GRID, {key: {"name": "Dorf"} for key in range(1, 18)})
    assert texts(village, [5, 6, 7, 11]) == [
        "Head east on Dorf; read both sides for 200 m, as far as a fork",
        "Turn left to stay on Dorf; read both sides for 100 m, as far as a fork",
    ]


def test_a_bend_with_no_choice_is_not_told_and_a_dead_end_is():
    lane = only(with_segments(GRID, {12: {"name": "Street 1"}}), 1, 12)
    assert texts(lane, [1, 2, 6]) == ["Head east on Street 1; read both sides to the end"]


def test_an_unnamed_way_is_described_and_its_distance_given():
    district = with_segments(GRID, {12: {"name": "", "road_class": RoadClass.FOOTWAY}})
    first, second = texts(district, [1, 2, 6], miles=True)
    assert first.endswith("for 328 ft, as far as a footpath")
    assert second.startswith("Turn left into a footpath")


def test_a_cross_street_that_is_met_twice_comes_with_the_distance():
    crescent = with_segments(GRID, {14: {"name": "Avenue 2"}})
    assert texts(crescent, [1, 2, 3])[0].endswith("for 200 m, as far as Avenue 2")


def test_a_wide_street_is_read_one_side_at_a_time():
    district = with_segments(GRID, {1: {"side": Side.LEFT, "twin": 18}})
    other = district.streets[1]._replace(id=18, side=Side.RIGHT, twin=1)
    district = replace(district, streets=replace(district.streets, segments=(*district.streets, other)))
    route = Route(1, 1, (Step(1, True, True), Step(18, False, True)))
    assert [line.text for line in directions(district, route)] == [
        "Head east on Street 1; read the left side as far as Avenue 2",
        "Cross over and go back along Street 1; read the left side as far as Avenue 1",
    ]


def test_a_reader_in_a_vehicle_drives():
    district = replace(GRID, crew=Crew(travel=Travel.VEHICLE))
    assert "; drive as far as" in texts(district, [1, 2, 1])[1]


def test_a_meter_of_another_street_is_named_with_its_street():
    own, other = (
        meter("a", 1, 0.2)._replace(street="STREET 1"),
        meter("b", 1, 0.5)._replace(street="Back Lane"),
    )
    (text,) = texts(replace(GRID, meters=(own, other)), [1, 2])
    assert text.endswith("; 1 meter, at no. 12; for Back Lane: 1 meter, at no. 12")


def avenue(apart=12, **changes):
    """Segment 1 runs east. Segment 2, its other carriageway, runs back west to the north of it."""
    east = Segment(1, 1, 2, 100, ((0, 0), (100, 0)), "Grand Avenue", one_way=True)
    west = Segment(2, 2, 1, 100, ((100, 0), (90, apart), (10, apart), (0, 0)), "Grand Avenue", one_way=True)
    return replace(GRID, streets=Streets((east, west), CRS), **{"required": frozenset({1, 2})} | changes)


@pytest.mark.parametrize(
    ("district", "forward", "task"),
    [
        (avenue(), True, "read the right side"),
        (avenue(), False, "read the left side"),
        (avenue(apart=-12), True, "read the left side"),
        (avenue(apart=120), True, "read both sides"),
        (avenue(required=frozenset({1})), True, "read both sides"),
        (avenue(meters=(meter("on the median", 1, 0.5, Side.LEFT),)), True, "read both sides"),
        (with_segments(avenue(), {2: {"name": "Other Road"}}), True, "read both sides"),
    ],
)
def test_each_half_of_a_divided_road_reads_its_outer_side(district, forward, task):
    (line,) = directions(district, Route(1, 1, (Step(1, forward, True),)))
    assert task in line.text


def test_a_street_that_goes_on_beyond_the_district_is_no_dead_end():
    lane = only(GRID, 1)
    cut = replace(lane, streets=replace(lane.streets, cut_ends={2: ("Street 1",)}))
    main = with_segments(lane, {1: {"road_class": RoadClass.PRIMARY}})
    for district in (cut, main):
        assert texts(district, [1, 2])[0].endswith("read both sides for 100 m")


def test_a_cross_street_outside_the_district_is_still_a_landmark():
    lane = only(GRID, 1)
    lane = replace(lane, streets=replace(lane.streets, cut_ends={2: ("Street 1", "Wall Street")}))
    assert texts(lane, [1, 2]) == ["Head east on Street 1; read both sides as far as Wall Street"]


def cut_and_walked(spots, *steps):
    """Pieces of segment n have the ids 100 + n before its meters and 200 + n after them."""
    district = planned_steps(ready_to_solve(with_list(GRID, *spots)), steps)
    return district, directions(district, district.plan.routes[0])


def test_the_pieces_of_a_street_make_one_line_from_the_first_house_to_the_last():
    spots = [(1, 20, Side.LEFT), (1, 60, Side.RIGHT), (2, 30, Side.LEFT), (2, 50, Side.LEFT)]
    _, (line,) = cut_and_walked(spots, 1, [201], [102], 2)
    assert line.text == (
        "Head east on Street 1, from no. 20; read both sides for 130 m, and finish at no. 50; "
        "4 meters, at no. 20, 60, 30, 50"
    )
    assert (line.from_street, line.to_street, line.length_metres) == ("no. 20", "no. 50", 130)


def test_a_street_that_is_walked_out_and_back_is_read_a_side_each_way():
    avenue = [(12, 10, Side.LEFT), (12, 14, Side.RIGHT), (12, 30, Side.RIGHT), (12, 41, Side.LEFT)]
    spots = [(1, 90, Side.LEFT), (1, 100, Side.LEFT), *avenue, (2, 0, Side.LEFT), (2, 10, Side.LEFT)]
    district, lines = cut_and_walked(spots, 1, [112], 12, [-12], [-112], 2)
    assert [line.text for line in lines[1:2]] == [
        "Turn left into Avenue 2; read the right side for 41 m, and turn back after no. 41, "
        "then read the other side back to Street 1; "
        "4 meters, at no. 14, 30, 41, 10",
    ]
    assert lines[1].seconds == pytest.approx(2 * 41 * 0.8 + 4 * 30)
    assert lines[0].text.startswith(
        "Head east on Street 1, from no. 90; read the left side as far as Avenue 2"
    )
    # At 1 s a crossing, the zigzag's two crossings become one.
    timed = replace(district, cutting=replace(district.cutting, crossing_seconds=1))
    assert route_totals(timed, timed.plan.routes[0]).read_seconds == 8 * 30 + 1

    stored = replace(district, cutting=Cutting())
    order = [each.meter.house_number for each in reading_order(stored, stored.plan.routes[0])]
    assert order[2:6] == ["10", "14", "30", "41"]


def test_a_few_metres_back_to_the_junction_get_no_line():
    spots = [
        (1, 90, Side.LEFT),
        (1, 100, Side.LEFT),
        (12, 8, Side.LEFT),
        (12, 9, Side.LEFT),
        (2, 0, Side.LEFT),
    ]
    _, lines = cut_and_walked(spots, 1, [112], 12, [-12], [-112], 2)
    assert [line.opening for line in lines[1:]] == ["Turn left into Avenue 2", "Turn left into Street 1"]
    assert (lines[1].first_step, lines[1].last_step, lines[1].length_metres) == (1, 4, 18)


def test_a_jog_of_a_few_metres_is_folded_into_the_next_line():
    shapes = [((0, 0), (100, 0)), ((100, 0), (100, 5)), ((100, 5), (200, 5))]
    names = ["West Street", "Cross Road", "East Street"]
    ways = (Segment(n, n, n + 1, math.dist(*shapes[n - 1]), shapes[n - 1], names[n - 1]) for n in (1, 2, 3))
    district = replace(GRID, streets=Streets(tuple(ways), CRS), required=frozenset({1, 3}))
    route = Route(1, 1, (Step(1, True, True), Step(2, True, False), Step(3, True, True)))
    first, second = directions(district, route)
    assert (second.opening, second.first_step, second.length_metres) == (
        "Go straight on into East Street",
        1,
        105,
    )
    assert second.clock_seconds == first.seconds


def test_a_driver_is_told_where_to_turn_round():
    district = replace(GRID, crew=Crew(travel=Travel.VEHICLE))
    assert texts(district, [1, 2, 1])[1].startswith(
        "Make a U-turn at the junction, and go back along Street 1"
    )
    assert texts(only(district, 1), [1, 2, 1])[1].startswith("Turn round where the road ends")


def test_a_driver_is_told_where_to_park_for_a_pedestrian_street():
    # The meter is 30 m up Avenue 2, which a van cannot enter: 60 m and 48 s on foot, and 30 s to read it.
    district = with_segments(GRID, {12: {"drivable": False}})
    district = with_list(replace(district, crew=Crew(1, travel=Travel.VEHICLE)), (12, 30, Side.LEFT))
    solved = solve(district, iterations=1)
    (line,) = directions(solved, solved.plan.routes[0])
    assert "park, and read Avenue 2 on foot (60 m there and back, 1 min)" in line.text


@pytest.mark.parametrize(
    ("other", "street"), [("MAIN", "Main (unnamed on the map)"), ("Mill Lane", "an unnamed street")]
)
def test_an_unnamed_street_is_called_by_its_addresses_if_they_agree(other, street):
    meters = (meter("a", 1, 0.2), meter("b", 1, 0.7)._replace(street=other))
    district = with_segments(grid_district(meters=meters), {1: {"name": ""}})
    there, back = directions(district, walk(district, [1, 2, 1]))
    assert (there.opening, back.opening) == (f"Head east on {street}", f"Turn back along {street}")


def test_a_few_metres_back_along_a_longer_line_get_no_line():
    spots = [
        (1, 10, Side.LEFT),
        (1, 100, Side.LEFT),
        (2, 0, Side.LEFT),
        (2, 7, Side.LEFT),
        (12, 0, Side.LEFT),
    ]
    _, (first, second) = cut_and_walked(spots, 1, 2, [-2], 12)
    assert "turn back after no. 7, then come back to Avenue 2" in first.text
    assert second.opening == "Turn right into Avenue 2"
