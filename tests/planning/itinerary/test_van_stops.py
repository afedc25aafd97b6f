from dataclasses import replace

import pytest

from meterroute.model import RoadClass
from meterroute.planning.itinerary.reading_order import reading_order
from meterroute.planning.itinerary.van_stops import van_stops
from tests.districts import grid_district
from tests.exporters.plans import meter, walk, with_segments

PATH = {"road_class": RoadClass.FOOTWAY, "drivable": False}


def stops(district, junctions):
    route = walk(district, junctions)
    return van_stops(district, route, reading_order(district, route))


def test_the_van_is_sent_to_a_corner_or_else_to_a_distance_from_one_and_a_house():
    meters = (meter("a", 2, 0.9)._replace(house_number="9"), meter("b", 2, 0.1))
    district = with_segments(grid_district(meters=meters), {14: {"name": ""}, 16: {"name": ""}})
    assert [stop.text for stop in stops(district, [1, 2, 3])] == [
        "Street 1, at Avenue 1",
        "Street 1, 100 m east of Avenue 2, near Main 9",
    ]


@pytest.mark.parametrize("change", [{"name": ""}, PATH, {"private": True}])
def test_a_route_that_starts_where_no_van_goes_is_described_from_a_named_road(change):
    district = with_segments(grid_district(), {1: change, 10: change | {"length_metres": 150}})
    drop_off, _ = stops(district, [1, 2, 3])
    assert drop_off.text == "Street 1, at Avenue 2. The route starts 100 m away, to the west"
    assert (drop_off.point, drop_off.metres_from_route) == ((100, 0), 100)


def test_a_road_that_only_paths_lead_to_is_no_place_for_the_van():
    long_path = PATH | {"length_metres": 250}
    district = with_segments(grid_district(), {2: long_path, 10: long_path, 12: PATH})
    _, pick_up = stops(district, [2, 1])
    assert pick_up.text == "Street 2, at Avenue 2. The route ends 200 m away, to the south-west"


def test_a_closed_road_is_no_place_for_the_van():
    district = with_segments(grid_district(closed=frozenset({10})), {1: {"name": ""}})
    assert stops(district, [1, 2])[0].point == (100, 0)


def test_a_street_outside_the_district_still_names_a_corner():
    district = grid_district(2, 1)
    district = replace(district, streets=replace(district.streets, cut_ends={2: ("Ring Road",)}))
    assert [stop.text for stop in stops(district, [1, 2])] == [
        "Street 1, at its dead end, 100 m west of Ring Road",
        "Street 1, at Ring Road",
    ]


def test_a_map_without_names_gives_a_house_or_the_point():
    district = with_segments(grid_district(), {key: {"name": ""} for key in range(1, 18)})
    assert stops(district, [1, 2])[0].text == "At the point on the map"
    assert stops(replace(district, meters=(meter("a", 1, 0.5),)), [1, 2])[0].text == "Near Main 12"
