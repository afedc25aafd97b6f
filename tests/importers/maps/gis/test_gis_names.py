import json

import geopandas
import osmium
import pytest

from meterroute.importers.maps.import_map import ImportOptions, import_map
from tests.importers.maps.drawn import line, save_features


def imported(path, **options):
    told = []
    district = import_map(path, ImportOptions(**options), notify=told.append)
    return [segment.name for segment in district.streets], " ".join(told)


@pytest.mark.parametrize(
    ("columns", "name"),
    [
        ({"St_PreDir": "N", "St_Name": "Main", "St_PosTyp": "St", "St_PosDir": None}, "N Main St"),
        ({"NAME": "Main", "TYPE": "Ave", "FULLNAME": "N Main Ave"}, "N Main Ave"),
        ({"FULLNAME": None, "NAME": "Main", "TYPE": "Ave"}, "Main Ave"),
        ({"NM_TIP_LOG": "Rua", "NM_TIT_LOG": "Dom", "NM_LOG": "Pedro"}, "Rua Dom Pedro"),
        ({"name": "Oak Street", "type": "Arterial", "TRAVEL_DIR": "N"}, "Oak Street"),
        ({"Straßenna": "Mühlweg"}, "Mühlweg"),
        ({"NMLOGRADOU": "Rua A"}, "Rua A"),
    ],
)
def test_a_name_is_put_together_from_its_columns(tmp_path, columns, name):
    assert imported(save_features(tmp_path / "a.geojson", [line((0, 0), (90, 0), **columns)])) == ([name], "")


@pytest.mark.parametrize(
    ("cells", "names", "sentence"),
    [
        (["Oak St", "Elm Rd"], ["Oak St", "Elm Rd"], "taken from “TXT”"),
        (["paved", "paved"], [""], "these: TXT."),
        ([None, None], [""], "The lines have no names"),
    ],
)
def test_without_a_known_header_the_planner_is_told(tmp_path, cells, names, sentence):
    lines = [line((0, 0), (90, 0), TXT=cells[0]), line((90, 0), (90, 50), TXT=cells[1])]
    found, told = imported(save_features(tmp_path / "a.geojson", lines))
    assert found == names
    assert sentence in told


def test_street_lighting_is_not_taken_for_the_streets(tmp_path):
    for layer in ("Strassenbeleuchtung", "Achsen"):
        frame = geopandas.GeoDataFrame.from_features([line((0, 0), (90, 0), name=layer)], crs=4326)
        frame.to_file(tmp_path / "a.gpkg", layer=layer)
    names, told = imported(tmp_path / "a.gpkg")
    assert names == ["Achsen"]
    assert "“Achsen” was taken" in told


def test_ends_that_miss_by_metres_are_named_as_the_cause(tmp_path):
    lines = [line((50 * at, 0), (50 * at + 47, 0), name="A") for at in range(20)]
    assert "snap them" in imported(save_features(tmp_path / "a.geojson", lines))[1]


def test_esris_json_is_read(tmp_path):
    feature = {"attributes": {"name": "Oak St"}, "geometry": {"paths": [[[0, 0], [0, 100]]]}}
    document = {"spatialReference": {"wkid": 102100}, "features": [feature]}
    (tmp_path / "a.json").write_text(json.dumps(document), encoding="utf-8")
    (segment,) = import_map(tmp_path / "a.json").streets
    assert (segment.name, round(segment.length_metres)) == ("Oak St", 99)


def test_a_pbf_may_have_its_locations_on_its_ways(tmp_path):
    (tmp_path / "a.opl").write_text("w1 v1 Thighway=residential,name=A Nn1x11y50,n2x11y50.001\n", "utf-8")
    target = osmium.io.File(str(tmp_path / "a.osm.pbf"), "pbf,locations_on_ways=true")
    with osmium.SimpleWriter(target) as writer:
        for way in osmium.FileProcessor(tmp_path / "a.opl"):
            writer.add(way)
    (segment,) = import_map(tmp_path / "a.osm.pbf").streets
    assert round(segment.length_metres) == 111


@pytest.mark.parametrize(
    ("header", "street", "other"),
    [
        ("MTFCC", "S1400", "S1100"),
        ("MTFCC", "S1400", "H3010"),
        ("road_classification", "Unclassified", "Motorway"),
        ("claseD", "Urbano", "Autovía"),
        ("WDM", 1307, 1301),
    ],
)
def test_official_classes_leave_out_what_cannot_be_walked(tmp_path, header, street, other):
    lines = [
        line((0, 0), (90, 0), name="A", **{header: street}),
        line((90, 0), (90, 50), name="B", **{header: other}),
    ]
    names, told = imported(save_features(tmp_path / "a.geojson", lines))
    assert names == ["A"]
    assert "lines that cannot be walked were left out: 1. Rows: 2." in told
