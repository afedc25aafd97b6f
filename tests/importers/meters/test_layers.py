"""At 50° north, 0.001° is 111.2 m to the north and 71.7 m to the east of the grid's corner, 50° N 11° E."""

import json
import zipfile
from dataclasses import replace

import numpy as np
import pyproj
import pytest
import shapely
from pyogrio import raw

import meterroute
from meterroute.errors import InputError
from meterroute.importers.meters.files import layers
from meterroute.importers.meters.files.recognising import is_meter_list
from meterroute.model import Plan, Route, Step
from tests.districts import grid_district

GRID = grid_district()
LONLATS = [(11.0004, 50.0001), (11.001, 50.0001)]
POINTS = [pytest.approx((28.7, 11.1), abs=1), pytest.approx((71.7, 11.1), abs=1)]
FIELDS = {"MEDIDOR": ["007", "008"], "OBS": ["cão", ""]}


def write_layer(path, fields=FIELDS, crs="EPSG:25832", label=None, radius=0, **options):
    xs, ys = pyproj.Transformer.from_crs("EPSG:4326", crs, always_xy=True).transform(
        *zip(*LONLATS, strict=True)
    )
    shapes = shapely.buffer(shapely.points(xs, ys), radius) if radius else shapely.points(xs, ys)
    cells = [np.array(each, object if isinstance(each[0], str) else None) for each in fields.values()]
    kind = "Polygon" if radius else "Point"
    raw.write(
        path, shapely.to_wkb(shapes), cells, list(fields), geometry_type=kind, crs=label or crs, **options
    )
    return path


def load(path, **options):
    return meterroute.load_meters(GRID, path, **options).meters


def assert_is_the_list(meters):
    assert [(meter.id, meter.notes) for meter in meters] == [("007", "cão"), ("008", "")]
    assert [meter.point for meter in meters] == POINTS


@pytest.mark.parametrize("radius", [0, 5])
@pytest.mark.parametrize("name", ["m.geojson", "m.gpkg", "m.shp", "m.gdb"])
def test_points_and_parcels_load_in_their_own_system(tmp_path, name, radius):
    driver = {"driver": "OpenFileGDB"} if name == "m.gdb" else {}
    assert_is_the_list(load(write_layer(tmp_path / name, radius=radius, **driver)))
    assert is_meter_list(tmp_path / name)


@pytest.mark.parametrize("name", ["m.geojson", "m.gpkg"])
def test_a_file_that_has_lines_too_is_taken_for_a_map(tmp_path, name):
    shapes = shapely.to_wkb([shapely.Point(11, 50), shapely.LineString(LONLATS)])
    raw.write(tmp_path / name, shapes, [], [], geometry_type="Unknown", crs="EPSG:4326")
    assert not is_meter_list(tmp_path / name)


def test_a_shapefile_from_windows_loads_zipped_in_a_folder_and_in_capitals(tmp_path):
    write_layer(tmp_path / "m.shp", encoding="cp1252")
    with zipfile.ZipFile(tmp_path / "list.ZIP", "w") as archive:
        for suffix in ("shp", "shx", "dbf", "prj"):
            archive.write(tmp_path / f"m.{suffix}", f"Exportação/M.{suffix.upper()}")
    assert_is_the_list(load(tmp_path / "list.ZIP"))


def test_a_kmz_loads(tmp_path):
    marks = "".join(
        f"<Placemark><name>{id_}</name><ExtendedData><Data name='OBS'><value>{note}</value></Data>"
        f"</ExtendedData><Point><coordinates>{x},{y},0</coordinates></Point></Placemark>"
        for id_, note, (x, y) in zip(*FIELDS.values(), LONLATS, strict=True)
    )
    with zipfile.ZipFile(tmp_path / "m.kmz", "w") as archive:
        archive.writestr("doc.kml", f"<kml><Document>{marks}</Document></kml>")
    assert_is_the_list(load(tmp_path / "m.kmz"))


def test_a_layer_with_no_fields_is_named_by_its_features(tmp_path):
    meters = load(write_layer(tmp_path / "m.gpkg", {}))
    assert ([meter.id for meter in meters], [meter.point for meter in meters]) == (["1", "2"], POINTS)


def test_the_shapes_outweigh_stale_fields_of_coordinates(tmp_path):
    stale = FIELDS | {"Latitude": [50.0015, 50.0015], "Longitude": [11.002, 11.002]}
    assert_is_the_list(load(write_layer(tmp_path / "m.gpkg", stale)))


def test_a_missing_or_wrong_system_can_be_given(tmp_path):
    path = write_layer(tmp_path / "m.shp", label="EPSG:25833")
    assert_is_the_list(load(path, crs="25832"))
    path.with_suffix(".prj").unlink()
    with pytest.raises(InputError, match="UTM zone 32"):
        load(path)
    assert_is_the_list(load(path, crs="25832"))


def test_of_several_layers_the_meters_are_taken_and_the_others_told(tmp_path):
    path, told = write_layer(tmp_path / "m.gpkg", {"id": ["H1", "H2"]}, layer="hydrants"), []
    write_layer(path, layer="water_meters")
    assert_is_the_list(load(path, notify=told.append))
    assert "hydrants" in told[0]
    assert load(path, layer="hydrants")[0].id == "H1"


def test_a_layer_of_too_many_features_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(layers, "MAX_METERS", 1)
    with pytest.raises(InputError, match="over the limit"):
        load(write_layer(tmp_path / "m.gpkg"))


def test_a_bare_dbf_loads_and_goes_back_to_billing(tmp_path):
    fields = FIELDS | {"LAT": [50.0001] * 2, "LON": [11.0004, 11.001], "SEQ": [10, 20]}
    data = write_layer(tmp_path / "m.shp", fields, encoding="cp1252").with_suffix(".dbf").read_bytes()
    (tmp_path / "LIST.DBF").write_bytes(data)
    district = meterroute.load_meters(GRID, tmp_path / "LIST.DBF", whole_segments=True)
    assert_is_the_list(district.meters)
    westwards = Plan((Route(1, 1, (Step(1, False, True),)),), 80, 0, 80, district.fingerprint)
    meterroute.export(replace(district, plan=westwards), "billing", tmp_path / "new.dbf")
    meters = load(tmp_path / "new.dbf")
    assert_is_the_list(meters)
    assert [(meter.cycle, meter.route, meter.sequence) for meter in meters] == [
        ("1", "1", "20"),
        ("1", "1", "10"),
    ]


def test_positions_are_joined_by_id_and_the_rest_is_reported(tmp_path):
    def feature(number, code, x):
        point = {"type": "Point", "coordinates": [x, 50.0001]}
        return {"type": "Feature", "properties": {"FID": number, "XZ": code}, "geometry": point}

    rows = [(2, 11.001), (1, 11.0004), (4, 11.0), (4, 11.003), (99, 11.002)]
    features = [feature(number, *row) for number, row in enumerate(rows, 1)]
    (tmp_path / "m.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    (tmp_path / "list.csv").write_text("Meter,Seconds\n001,45\n002,50\n003,30\n004,30\n")
    told = []
    meters = load(tmp_path / "list.csv", locations=tmp_path / "m.geojson", notify=told.append)
    assert [(meter.point, meter.read_seconds) for meter in meters[:2]] == list(
        zip(POINTS, (45, 50), strict=True)
    )
    assert all("m.geojson has no single position" in meter.reason for meter in meters[2:])
    assert told == [
        "Rows that took their position from m.geojson, by its column “XZ”: 2.",
        "Rows with no position in m.geojson: 1. Lines: 4.",
        "Rows whose id is at several places in m.geojson: 1. Lines: 5.",
        "Positions in m.geojson with no row in the list: 1. Ids: 99.",
    ]


def test_locations_that_share_no_id_with_the_list_are_refused(tmp_path):
    (tmp_path / "list.csv").write_text("Meter,Seconds\nA1,45\n")
    with pytest.raises(InputError, match="No id in “Meter”"):
        load(tmp_path / "list.csv", locations=write_layer(tmp_path / "m.gpkg"))
