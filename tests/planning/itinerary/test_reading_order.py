from dataclasses import replace

import pytest

from meterroute.model import Side
from meterroute.planning.itinerary.reading_order import meters_left_out, reading_order
from tests.districts import grid_district
from tests.exporters.plans import meter, planned, walk


def test_meters_come_in_the_order_and_on_the_side_that_the_reader_meets_them():
    district = planned()
    readings = reading_order(district, district.plan.routes[0])
    assert [(r.sequence, r.meter.id, r.side) for r in readings] == [
        (1, "0007", Side.RIGHT),
        (2, "0013", Side.RIGHT),
        (3, "0042", Side.RIGHT),
    ]


def test_the_clock_counts_walking_and_the_meters_before():
    district = planned()
    clocks = [reading.clock_seconds for reading in reading_order(district, district.plan.routes[0])]
    assert clocks == pytest.approx([40, 1080 + 8, 1080 + 64 + 60])


def test_a_segment_walked_twice_gives_its_meters_once():
    district = grid_district(meters=(meter("a", 1, 0.5),))
    assert len(reading_order(district, walk(district, [1, 2, 1, 5]))) == 1


@pytest.mark.parametrize("junctions", [[1, 2], [2, 1]])
def test_meters_in_one_building_keep_the_order_of_the_list(junctions):
    district = grid_district(meters=tuple(meter(flat, 1, 0.5) for flat in "bca"))
    assert [r.meter.id for r in reading_order(district, walk(district, junctions))] == ["b", "c", "a"]


def test_unplaced_meters_and_those_on_unread_segments_are_left_out():
    district = planned()
    district = replace(district, meters=(*district.meters, meter("0600", 16, 0.5)))
    assert [each.id for each in meters_left_out(district)] == ["0500", "0600"]


@pytest.mark.parametrize("numbers", [["9", "12b", "14"], ["14", "12b", "9"]])
def test_houses_at_one_point_go_by_number_whatever_the_order_of_the_list(numbers):
    district = grid_district(meters=tuple(meter(n, 1, 1.0)._replace(house_number=n) for n in numbers))
    assert [r.meter.id for r in reading_order(district, walk(district, [1, 2]))] == ["9", "12b", "14"]
