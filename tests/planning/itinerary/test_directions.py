from dataclasses import replace

import pytest

from meterroute.model import Crew, RoadClass, Route, Segment, Side, Step, Streets, Travel
from meterroute.planning.itinerary.directions import directions
from meterroute.planning.itinerary.wording import end_places
from tests.districts import CRS, grid_district
from tests.exporters.plans import meter, planned, walk, with_segments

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
    assert end_places(cut, walk(cut, [1, 2]), []) == (
        "Street 1, at its dead end",
        "Street 1, at the point on the map",
    )


def test_a_cross_street_outside_the_district_is_still_a_landmark():
    lane = only(GRID, 1)
    lane = replace(lane, streets=replace(lane.streets, cut_ends={2: ("Street 1", "Wall Street")}))
    assert texts(lane, [1, 2]) == ["Head east on Street 1; read both sides as far as Wall Street"]
