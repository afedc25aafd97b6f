import pytest
import shapely

from meterroute.importers.maps.import_map import import_map
from tests.importers.maps.drawn import square, town


@pytest.fixture(params=["map.osm", "map.osm.pbf"])
def load(request, tmp_path):
    return lambda osm: import_map(osm.save(tmp_path / request.param))


def signed_areas(outlines):
    return [
        round(shapely.Polygon(ring).area * (1 if shapely.LinearRing(ring).is_ccw else -1), -2)
        for ring in outlines
    ]


def houses(district):
    """Each address, with its place in the drawing."""
    west, south = district.streets[1].shape[0]
    return {
        (a.street, a.house_number): (round(a.point[0] - west), round(a.point[1] - south + 100))
        for a in district.addresses
    }


def test_each_kind_of_feature_goes_to_its_layer(load):
    osm = town()
    osm.way(square(110, 110, 10)[::-1], {"building": "house"})
    osm.way(square(130, 130, 20), {"leisure": "park"})
    osm.way([(0, 10), (300, 10)], {"waterway": "stream"})
    osm.way([(0, 20), (300, 20)], {"railway": "rail"})
    osm.way([(0, 30), (300, 30)], {"railway": "subway", "tunnel": "yes"})
    osm.way(square(5000, 0, 10), {"building": "yes"})
    backdrop = load(osm).backdrop
    assert (signed_areas(backdrop.buildings), signed_areas(backdrop.parks)) == ([100], [400])
    assert (len(backdrop.rivers), len(backdrop.railways), len(backdrop.water)) == (1, 1, 0)


def test_a_lake_of_several_ways_keeps_its_island(load):
    osm, shore = town(), square(10, 10, 60)
    members = [("way", osm.way(part), "outer") for part in (shore[:3], shore[:1:-1])]
    members += [("way", osm.way(square(30, 30, 20)), "inner"), ("way", 999, "outer")]
    osm.relation(members, {"type": "multipolygon", "natural": "water"})
    assert signed_areas(load(osm).backdrop.water) == [3600, -400]


def test_the_sea_lies_to_the_right_of_the_coastline(load):
    osm = town()
    osm.way([(0, -50), (300, -50)], {"natural": "coastline"})
    osm.way([(150, -250), (160, -240), (140, -240), (150, -250)], {"building": "lighthouse"})
    assert signed_areas(load(osm).backdrop.water) == [pytest.approx(300 * 200, rel=0.02)]


def test_a_coastline_of_no_length_draws_no_sea(load):
    osm = town()
    osm.way([(0, -50), (0, -50)], {"natural": "coastline"})
    assert len(load(osm).backdrop.water) == 0


def test_addresses_come_from_nodes_buildings_places_and_relations(load):
    osm = town()
    osm.node((10, 90), {"addr:street": "Rua A", "addr:housenumber": "1;3"})
    osm.node((20, 90), {"addr:place": "Dorf", "addr:housenumber": "7a"})
    osm.node((30, 90), {"addr:housenumber": "9"})
    osm.way(square(40, 80, 10), {"building": "yes", "addr:street": "Rua A", "addr:housenumber": "5"})
    house = osm.node((60, 90), {"addr:housenumber": "11"})
    osm.relation([("node", house, "house")], {"type": "associatedStreet", "name": "Rue B"})
    assert houses(load(osm)) == {
        ("Rua A", "1"): (10, 90),
        ("Rua A", "3"): (10, 90),
        ("Dorf", "7a"): (20, 90),
        ("Rua A", "5"): (45, 85),
        ("Rue B", "11"): (60, 90),
    }


def test_an_interpolation_line_gives_the_numbers_between_its_ends(load):
    osm = town()
    osm.node((10, 90), {"addr:street": "Rua A", "addr:housenumber": "8"})
    osm.node((70, 90), {"addr:street": "Rua A", "addr:housenumber": "2"})
    osm.way([(10, 90), (15, 90), (70, 90)], {"addr:interpolation": "even"})
    assert {number: x for (_, number), (x, _) in houses(load(osm)).items()} == {
        "8": 10,
        "6": 30,
        "4": 50,
        "2": 70,
    }
