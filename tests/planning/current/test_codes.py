from dataclasses import replace

import pytest

from meterroute.errors import InputError
from meterroute.model import Crew
from meterroute.planning.current.codes import codes_of, has_current_routes, listed_in, set_route_code
from meterroute.planning.current.patterns import next_code
from tests.districts import grid_district
from tests.exporters.plans import meter


def listing(*pairs, crew):
    meters = (meter(str(n), 1, 0.5)._replace(cycle=c, route=r) for n, (c, r) in enumerate(pairs))
    return grid_district(meters=tuple(meters), crew=crew)


def route_codes(district):
    return [codes_of(district).of_route(key) for key in district.crew.keys(with_away=True)]


@pytest.mark.parametrize(
    ("codes", "new"),
    [
        (["R0210", "R0240", "R0220"], "R0250"),
        (["9", "10"], "11"),
        (["007", "010"], "011"),
        (["12-A", "12-B"], "12-C"),
        (["A"], "B"),
        (["3N", "4N"], "5N"),
        (["North", "Centre"], "North 2"),
    ],
)
def test_a_new_code_follows_the_pattern(codes, new):
    assert next_code(codes, codes) == new


def test_a_new_day_and_a_new_reader_get_codes_that_hold_the_cycle():
    district = listing(("02", "R0210"), ("01", "R0120"), ("01", "R0110"), ("02", "R0220"), crew=Crew(3, 3))
    assert codes_of(district).cycles == ("01", "02", "03")
    assert route_codes(district) == [f"R0{day}{reader}0" for day in "123" for reader in "123"]


def test_a_code_may_repeat_from_cycle_to_cycle_only_if_the_list_repeats_them():
    assert route_codes(listing(("A", "1"), ("B", "1"), crew=Crew(2, 2))) == ["1", "2", "1", "2"]
    assert route_codes(listing(("A", "1"), ("B", "2"), crew=Crew(2, 2))) == ["1", "3", "2", "4"]


def test_a_list_without_codes_gives_none():
    district = listing(("", ""), crew=Crew(1))
    assert not has_current_routes(district) and route_codes(district) == [""]


def test_a_meter_with_a_route_but_no_cycle_is_on_that_route():
    district = listing(("1", "A"), ("2", "B"), ("", "B"), ("2", ""), crew=Crew(1, 2))
    listed = listed_in(district)
    assert [listed.key_of(each) for each in district.meters] == [(1, 1), (2, 1), (2, 1), None]
    assert listed.day_of(district.meters[3]) == 2


def test_a_renamed_route_keeps_its_reader_when_it_comes_back_in_the_list():
    district = listing(("1", "M"), crew=Crew(2))
    renamed = set_route_code(district, (1, 2), "A")
    reloaded = replace(listing(("1", "M"), ("1", "A"), crew=Crew(2)), codes=renamed.codes)
    assert route_codes(renamed) == route_codes(reloaded) == ["M", "A"]
    with pytest.raises(InputError, match="in use"):
        set_route_code(district, (1, 2), "M")
    with pytest.raises(InputError, match="keeps its code"):
        set_route_code(district, (1, 1), "Z")
