import bz2
import contextlib
import gzip
import json
import subprocess
import sys
import zipfile
import zlib

import geopandas
import pytest
from hypothesis import given
from hypothesis import strategies as st

from meterroute import limits
from meterroute.errors import InputError
from meterroute.exporters import export
from meterroute.importers.maps.import_map import import_map
from meterroute.store.consistency import first_fault
from tests.importers.maps.drawn import Osm, line, save_features, square, town

XML = town().xml().encode()
LAUGHS = b'<!DOCTYPE osm [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]><osm><node id="&b;"/></osm>'


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (b"id,street\n1,Rua A\n", "not a map"),
        (b"<html><body>Too many requests</body></html>", "not a map"),
        (XML[:-200], "damaged or incomplete"),
        (gzip.compress(XML)[:-30], "damaged or incomplete"),
        (b"BZh9 and then nonsense", "damaged or incomplete"),
        (b"PK\x03\x04 and then nonsense", "damaged or incomplete"),
        (b"SQLite format 3\0 and then nonsense", "damaged or incomplete"),
        (XML.replace(b'ref="2"', b'ref="two"'), "wrong value on line 15"),
        (XML.replace("ã".encode(), b"\xe3"), "not UTF-8"),
        (XML.replace(b"</osm>", b"<remark>runtime error: Query timed out</remark></osm>"), "only a part"),
        (Osm().street((0, 0), (9, 9), highway="motorway").xml().encode(), "no streets"),
        (b"<osm/>", "no streets"),
        (b'{"cost": 1}', "not GeoJSON"),
        (b'{"type": "FeatureCollection", "features": []}', "no lines"),
        (b'{"type": "LineString", "coordinates": [[1, NaN], [2, 2]]}', "not a number"),
        (b'<graphml><node id="a"/><edge source="a" target="a"/></graphml>', "no x and y"),
        (LAUGHS, "XML entities"),
        (LAUGHS.replace(b"osm", b"graphml"), "XML entities"),
        (b"<osm>" + b"<a>" * 100, "nested more than 64"),
        (b"[" * 100_000, "nested more than 64"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_with_its_name_and_the_cause(tmp_path, content, cause):
    (tmp_path / "bad.map").write_bytes(content)
    with pytest.raises(InputError, match=cause) as refusal:
        import_map(tmp_path / "bad.map")
    assert "bad.map" in str(refusal.value)


def test_a_missing_file_or_a_folder_is_refused(tmp_path):
    with pytest.raises(InputError, match="osm does not exist"):
        import_map(tmp_path / "absent.osm")
    with pytest.raises(InputError, match="is a folder"):
        import_map(tmp_path)


@pytest.mark.parametrize("pack", [gzip.compress, bz2.compress])
def test_a_file_that_unpacks_without_end_is_refused(tmp_path, pack):
    (tmp_path / "a").write_bytes(pack(b"<osm>") + pack(b"<a/>" + b" " * 2**20) * 3000)
    with pytest.raises(InputError, match="unpacks to more than 100 times"):
        import_map(tmp_path / "a")


def test_a_zip_that_unpacks_without_end_is_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("a.shp", bytes(30_000_000))
    with pytest.raises(InputError, match="unpacks to more than 100 times"):
        import_map(tmp_path / "a.zip")


def test_a_pbf_that_unpacks_without_end_is_refused(tmp_path):
    def varint(number):
        return bytes([number & 127 | 128]) + varint(number >> 7) if number > 127 else bytes([number])

    packed = zlib.compress(bytes(10**7))
    blob = b"\x10" + varint(10**7) + b"\x1a" + varint(len(packed)) + packed
    header = b"\x0a\x07OSMData\x18" + varint(len(blob))
    path = town().save(tmp_path / "a.pbf")
    path.write_bytes(path.read_bytes() + (len(header).to_bytes(4, "big") + header + blob) * 50)
    with pytest.raises(InputError, match="unpacks to more than 100 times"):
        import_map(path)


def test_an_archive_of_several_extracts_is_not_read_in_part(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr("north.osm", XML)
        archive.writestr("south.osm", XML)
    with pytest.raises(InputError, match="several OpenStreetMap files"):
        import_map(tmp_path / "a.zip")


def test_a_name_in_an_archive_cannot_leave_its_folder(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr(f"../../..{tmp_path.as_posix()}/out.osm", XML)
    assert len(import_map(tmp_path / "a.zip").streets) == 12
    assert [path.name for path in tmp_path.iterdir()] == ["a.zip"]


@pytest.mark.parametrize(
    ("limit", "value", "name"),
    [
        ("MAX_SEGMENTS", 11, "a.osm"),
        ("MAX_MAP_POINTS", 11, "a.osm"),
        ("MAX_MAP_POINTS", 11, "a.pbf"),
        ("MAX_PBF_POINTS", 11, "a.pbf"),
        ("MAX_MAP_SHAPES", 3, "a.osm"),
        ("MAX_JSON_VALUES", 9, "a.json"),
    ],
)
def test_a_limit_is_named_when_it_is_passed(tmp_path, monkeypatch, limit, value, name):
    path = tmp_path / name
    save_features(path, [line((0, 0), (9, 9))]) if name == "a.json" else town().save(path)
    monkeypatch.setattr(limits, limit, value)
    with pytest.raises(InputError, match=f"over the limit of {value} "):
        import_map(path)


@pytest.fixture(scope="module")
def originals(tmp_path_factory):
    folder, osm = tmp_path_factory.mktemp("originals"), town()
    osm.way(square(10, 10, 30), {"building": "yes", "addr:street": "A", "addr:housenumber": "1"})
    osm.relation(
        [("way", osm.way(square(50, 10, 30)), "outer")], {"type": "multipolygon", "natural": "water"}
    )
    osm.way([(0, -50), (150, -60), (300, -50)], {"natural": "coastline"})
    osm.save(folder / "a.pbf")
    export(import_map(osm.save(folder / "a.osm")), "streets", folder / "streets.geojson")
    (folder / "overpass.json").write_text(json.dumps({"elements": osm.elements()}))
    features = [line((0, 0), (100, 0), name="A", read_minut=2), line((40, 0.1), (40, 30), name="B")]
    geopandas.read_file(save_features(folder / "a.geojson", features)).to_file(folder / "a.shp")
    return folder


@pytest.mark.parametrize("name", ["a.osm", "a.pbf", "a.geojson", "streets.geojson", "overpass.json", "a.shp"])
@given(
    changes=st.lists(
        st.tuples(st.integers(0, 10**6), st.sampled_from(b'019-.e"[,\0\xff')), min_size=1, max_size=3
    )
)
def test_a_mutated_file_gives_a_sound_district_or_our_own_error(originals, name, changes):
    path = originals / name
    original = path.read_bytes()
    mutated = bytearray(original)
    for position, byte in changes:
        mutated[position * 7919 % len(mutated)] = byte
    path.write_bytes(mutated)
    try:
        with contextlib.suppress(InputError):
            assert first_fault(import_map(path)) is None
    finally:
        path.write_bytes(original)


def test_the_entry_points_load_no_heavy_library():
    modules = "meterroute.importers.maps.import_map, meterroute.importers.maps.download.district"
    code = f"import sys, {modules}; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert set(loaded.split()).isdisjoint(
        {"osmnx", "osmium", "pandas", "scipy", "shapely", "pyproj", "requests"}
    )
