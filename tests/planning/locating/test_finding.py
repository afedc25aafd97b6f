from dataclasses import replace

from meterroute.model import Address, Meter
from meterroute.model.cutting import Cutting
from meterroute.planning.edits.meter_marks import load_meters
from meterroute.planning.locating.finding import find
from tests.districts import grid_district


def make_district():
    grid = grid_district(cutting=Cutting(whole_segments=True))
    names = {"Street 1": "Rua São João", "Street 2": "Avenida João Pessoa"}
    segments = tuple(s._replace(name=names.get(s.name, s.name)) for s in grid.streets)
    houses = (Address("Rua São João", "2", (20, -10)), Address("Rua São João", "22", (220, -10)))
    district = replace(grid, streets=replace(grid.streets, segments=segments), addresses=houses)
    meters = [
        Meter("00370", 1, 30, "R. Sao Joao", "22"),
        Meter("00037", 2, 30, point=(50, 195)),
        Meter("AB-9", 3, 30, "Lost Lane"),
    ]
    return load_meters(district, meters)


DISTRICT = make_district()


def labels(text):
    return [found.label for found in find(DISTRICT, text)]


def test_a_street_is_found_by_part_of_its_name_or_an_abbreviation():
    assert labels("JOAO") == ["Avenida João Pessoa", "Rua São João"]
    assert find(DISTRICT, "r. s. joão")[0] == ("Rua São João", "street", {1, 2, 3}, None, None, None)
    assert labels("avda joao pesoa") == ["Avenida João Pessoa"]


def test_an_address_is_found_with_its_meters():
    assert find(DISTRICT, "sao joao 12") == [("Rua São João 12", "address", {2}, (120, -10), None, None)]
    assert labels("Rua São João, 22") == ["Rua São João 22", "00370 · R. Sao Joao 22"]


def test_a_meter_is_found_without_its_zeros_and_before_longer_ids():
    assert labels("37") == ["00037", "00370 · R. Sao Joao 22"]
    assert find(DISTRICT, "00037")[0] == ("00037", "meter", {7}, (50, 195), None, 1)
    assert find(DISTRICT, "ab-9") == [("AB-9 · Lost Lane", "meter", set(), None, None, 2)]


def test_nothing_is_found_for_nothing_and_each_district_is_searched_for_itself():
    assert labels(" ") == labels("(*") == labels("zebra") == []
    assert find(grid_district(), "joao") == []
