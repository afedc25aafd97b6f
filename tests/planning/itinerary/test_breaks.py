from meterroute.model import Crew, RouteKey
from meterroute.planning.itinerary.breaks import break_in
from tests.districts import grid_district
from tests.exporters.plans import walk


def test_the_break_waits_for_the_end_of_a_street():
    """Eight steps of 200 s: three on Street 1, two on Avenue 4, three on Street 3. The middle is at 800 s."""
    district = grid_district(crew=Crew(1, shift_minutes=60, break_minutes=20))
    assert break_in(district, walk(district, [1, 2, 3, 4, 8, 12, 11, 10, 9])) == (2, 600, 1200)


def test_a_route_that_ends_in_the_first_half_of_the_shift_has_none():
    district = grid_district(crew=Crew(1, shift_minutes=60, break_minutes=20))
    assert break_in(district, walk(district, [1, 2, 3, 4, 8])) is None


def test_a_shift_for_one_day_comes_before_the_readers_own_and_the_break_comes_off_each():
    crew = Crew(2, 2, break_minutes=30).with_own_shift(2, 240).with_own_shift(2, 120, day=2)
    assert [crew.work_seconds(key) / 60 for key in crew.keys(2)] == [330, 210, 330, 90]
    assert crew.with_own_shift(2, None, day=2).work_seconds(RouteKey(2, 2)) == 210 * 60
