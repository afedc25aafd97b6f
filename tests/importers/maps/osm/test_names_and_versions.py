import lzma
import zlib

import osmium
import pytest

from meterroute.errors import InputError
from meterroute.importers.maps.import_map import import_map
from meterroute.importers.maps.osm.pbf_blocks import _bytes_field, _fields, _varint, block_sizes
from tests.importers.maps.drawn import Osm, lengths, square, town

HISTORY = """<osm version="0.6">
<node id="1" version="1" lat="50" lon="11"/>
<node id="2" version="1" lat="50.001" lon="11"><tag k="barrier" v="gate"/><tag k="foot" v="no"/></node>
<node id="2" version="2" lat="50.001" lon="11"/>
<node id="3" version="1" lat="50.002" lon="11"/><node id="3" version="2" lat="50.003" lon="11"/>
<node id="4" version="1" lat="50" lon="11.001"/>
<way id="1" version="1"><nd ref="4"/><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="path"/></way>
<way id="1" version="2"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="path"/></way>
<way id="2" version="1"><nd ref="1"/><nd ref="4"/><tag k="highway" v="path"/></way>
<way id="2" version="2" visible="false"/>
</osm>"""


@pytest.fixture(params=["a.osm", "a.osm.pbf"])
def load(request, tmp_path):
    return lambda osm: import_map(osm.save(tmp_path / request.param))


def test_a_street_has_its_other_names_and_both_halves_of_a_bilingual_one(load):
    tags = {"ref": "N 1;N 2", "old_name": "Oud", "name:de": "Hoch", "name:etymology": "Someone"}
    (segment,) = load(Osm().street((0, 0), (90, 0), name="Rue Haute - Hoogstraat", **tags)).streets
    assert set(segment.other_names) == {"Rue Haute", "Hoogstraat", "N 1", "N 2", "Oud", "Hoch"}


def test_places_come_from_houses_boundaries_and_place_nodes(load):
    osm = Osm()
    for x in (0, 3000, 6000):
        osm.street((x, 0), (x + 100, 0), name="Church Street")
    house = {"addr:housenumber": "1", "addr:street": "Church Street"}
    osm.node((50, 10), house | {"addr:city": "Alder", "addr:postcode": "19001-1234"})
    edge = osm.way(square(2900, -100, 400))
    boundary = {"type": "boundary", "boundary": "administrative", "admin_level": "8", "name": "Brook"}
    osm.relation([("way", edge, "outer")], boundary)
    osm.node((6000, 300), {"place": "village", "name": "Cedar"})
    assert [s.places for s in load(osm).streets] == [("Alder", "19001"), ("Brook",), ("Cedar",)]


def test_a_house_is_known_by_both_its_numbers_and_by_its_relation_s_street(load):
    osm = Osm()
    way = osm.way([(0, 0), (90, 0)], {"highway": "residential", "name": "Hlavní"})
    numbers = {"addr:housenumber": "123/4", "addr:conscriptionnumber": "123", "addr:streetnumber": "4"}
    house = osm.node((50, 10), numbers | {"addr:place": "Lhota"})
    osm.relation([("way", way, "street"), ("node", house, "house")], {"type": "associatedStreet"})
    assert {a[:2] for a in load(osm).addresses} == {("Hlavní", "123/4"), ("Hlavní", "4"), ("Lhota", "123")}


def test_the_edge_of_a_multipolygon_square_can_be_walked(load):
    osm = Osm().street((-100, 0), (0, 0)).street((50, 50), (150, 50))
    edge = square(0, 0, 50)
    members = [("way", osm.way(part), "outer") for part in (edge[:3], edge[2:])]
    members.append(("way", osm.way(square(20, 20, 5)), "inner"))
    osm.relation(members, {"type": "multipolygon", "highway": "pedestrian"})
    district = load(osm)
    assert (lengths(district), district.streets.islands, len(district.required)) == ([100] * 4, set(), 2)


def test_a_history_file_gives_its_latest_state_or_says_why_not(tmp_path):
    (tmp_path / "a.osm").write_text(HISTORY, encoding="utf-8")
    assert lengths(import_map(tmp_path / "a.osm")) == [334]
    header = osmium.io.Header()
    header.has_multiple_object_versions = True
    with osmium.SimpleWriter(tmp_path / "a.osh.pbf", header=header) as writer:
        osmium.apply(tmp_path / "a.osm", writer)
    with pytest.raises(InputError, match="history file"):
        import_map(tmp_path / "a.osh.pbf")


@pytest.mark.parametrize("field", [7, 4], ids=["zstd", "lzma"])
def test_a_pbf_file_may_be_packed_in_other_ways(tmp_path, field):
    import zstandard

    path, packed = town().save(tmp_path / "a.osm.pbf"), b""
    with path.open("rb") as file:
        for block in map(file.read, block_sizes(path)):
            start = 4 + int.from_bytes(block[:4], "big")
            raw = zlib.decompress(_fields(block[start:])[1][3])
            content = zstandard.compress(raw) if field == 7 else lzma.compress(raw)
            blob = b"\x10" + _varint(len(raw)) + _bytes_field(field, content)
            header = _bytes_field(1, _fields(block[4:start])[1][1]) + b"\x18" + _varint(len(blob))
            packed += len(header).to_bytes(4, "big") + header + blob
    path.write_bytes(packed)
    assert lengths(import_map(path)) == [100] * 12
    path.write_bytes(packed[:-20] + bytes(20))
    with pytest.raises(InputError, match="damaged"):
        import_map(path)
