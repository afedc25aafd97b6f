from dataclasses import replace

from meterroute.model import Side
from meterroute.model.cutting import Cutting
from meterroute.planning.itinerary.neighbours import neighbours_together
from meterroute.planning.itinerary.reading_order import reading_order
from tests.districts import grid_district
from tests.planning.listed import planned_steps, with_list


def houses_in_order(numbers, *steps):
    """`numbers` has a house number of Main Street, or none, for each read segment. Each takes 10 min."""
    spots = [(segment, 50, Side.LEFT) for segment in numbers]
    district = with_list(grid_district(cutting=Cutting(whole_segments=True)), *spots)
    named = zip(district.meters, numbers.values(), strict=True)
    meters = tuple(meter._replace(street="Main Street", house_number=number) for meter, number in named)
    district = planned_steps(replace(district, meters=meters, read_times=dict.fromkeys(numbers, 600)), steps)
    route = neighbours_together(district, district.plan.routes[0])
    assert sorted(step.segment for step in route.steps) == sorted(
        s.segment for s in district.plan.routes[0].steps
    )
    return [each.meter.house_number for each in reading_order(district, route)]


def test_a_side_street_is_read_on_the_visit_when_its_neighbours_are():
    # Junction 6 is passed twice: before and after the block to its south-east. Segment 13 is a spur there.
    numbers = {4: "", 13: "35", 12: "", 2: "", 14: "", 5: "33", 10: "37"}
    order = houses_in_order(numbers, 4, 13, [-13], -12, 2, 14, -5, [-4], -10)
    assert set(order[-3:]) == {"33", "35", "37"}


def test_a_street_that_is_walked_twice_is_read_on_the_pass_beside_its_neighbours():
    numbers = {10: "", 1: "35", 12: "", 4: "", 2: "37"}
    order = houses_in_order(numbers, -10, 1, 12, -4, [-10], [1], 2)
    assert order == ["", "", "", "35", "37"]
