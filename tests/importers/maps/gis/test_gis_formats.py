"""Geodatabases, KML and Esri's curves as maps, and layers of points and polygons."""

import json
import math
import shutil
import zipfile

import geopandas
import numpy as np
import pytest
import shapely

from meterroute import InputError, import_map, limits
from meterroute.importers.maps.gis.features import is_gis_file, read_features
from tests.importers.maps.drawn import lengths, line, lonlat, save_features, square

STREETS = [line((0, 0), (100, 0), NOME="Rua São João"), line((100, 0), (100, 50), NOME="Travessa")]


def frame(features):
    return geopandas.GeoDataFrame.from_features(features, crs=4326)


def parcels():
    """An L, whose centre is outside it, and a parcel with no shape."""
    corners = [(0, 0), (60, 0), (60, 10), (10, 10), (10, 60), (0, 60)]
    shape = shapely.Polygon([lonlat(*corner) for corner in corners])
    return geopandas.GeoDataFrame({"CONTA": ["007", "é"]}, geometry=[shape, None], crs=4326)


def zipped(path, files, rename=str):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in files:
            archive.write(file, rename(file.name))
    return path


def kml(*parts):
    return f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{"".join(parts)}</Document></kml>'


def placemark(inner, *points):
    positions = " ".join("{}, {},0".format(*lonlat(*point)) for point in points)
    return f"<Placemark>{inner}<LineString><coordinates>\n{positions}</coordinates></LineString></Placemark>"


@pytest.fixture
def geodatabase(tmp_path):
    path = tmp_path / "town.gdb"
    frame(STREETS).to_crs(25832).to_file(path, layer="Streets", driver="OpenFileGDB")
    parcels().to_crs(25832).to_file(path, layer="Parcels", driver="OpenFileGDB")
    return path


def test_a_geodatabase_imports_however_it_is_handed_over(tmp_path, geodatabase):
    files = list(geodatabase.iterdir())
    ways = [
        geodatabase,
        geodatabase / "a00000001.gdbtable",
        shutil.copytree(geodatabase, tmp_path / "town - Copy (2)"),
        zipped(tmp_path / "bare.zip", files),
        zipped(tmp_path / "deep.zip", files, lambda name: f"Dados\\Cidade é.GDB\\{name.upper()}"),
    ]
    for path in ways:
        district = import_map(path)
        assert [(s.name, round(s.length_metres)) for s in district.streets] == [
            ("Rua São João", 100),
            ("Travessa", 50),
        ]
        assert read_features(path).columns["CONTA"] == ["007", "é"]


@pytest.mark.parametrize("driver", ["KML", "LIBKML"])
def test_kml_as_qgis_writes_it_imports_plain_packed_and_packed_twice(tmp_path, driver):
    frame(STREETS).to_file(tmp_path / "doc.kml", driver=driver)
    kmz = zipped(tmp_path / "ruas.KMZ", [tmp_path / "doc.kml"])
    for path in (tmp_path / "doc.kml", kmz, zipped(tmp_path / "mail.zip", [kmz])):
        assert [segment.name for segment in import_map(path).streets] == ["Rua São João", "Travessa"]


def test_kml_has_fields_in_descriptions_and_layers_in_folders(tmp_path):
    table = "<table><tr><td>STREET</td><td>Oak &amp; Elm</td></tr><tr><td>ONEWAY</td><td>FT</td></tr></table>"
    street = placemark(f"<name></name><description><![CDATA[{table}]]></description>", (0, 0), (100, 0))
    folders = {"Roads": street + "<Placemark/>", "Water mains": placemark("", (0, 0), (0, 70))}
    text = kml(
        *(f"<Folder><name>{name}</name>{inner}</Folder>" for name, inner in folders.items()), "<NetworkLink/>"
    )
    (tmp_path / "a.kml").write_text(text, encoding="utf-16")
    told = []
    (segment,) = import_map(tmp_path / "a.kml", notify=told.append).streets
    assert (segment.name, segment.one_way) == ("Oak & Elm", True)
    assert ["“Roads”" in told[0], "not followed: 1" in told[1], "left out: 1. Rows: 2" in told[2]] == [
        True
    ] * 3
    assert lengths(import_map(tmp_path / "a.kml", layer="water mains")) == [70]


def test_the_limits_cover_kml_and_geodatabases(tmp_path, geodatabase, monkeypatch):
    (tmp_path / "a.kml").write_text(kml(placemark("", (0, 0), (9, 0)) * 2))
    monkeypatch.setattr(limits, "MAX_MAP_SHAPES", 1)
    for path in (tmp_path / "a.kml", geodatabase):
        with pytest.raises(InputError, match="limit of 1 shapes"):
            import_map(path)
    (tmp_path / "doc.kml").write_text(kml(" " * 30_000_000))
    with pytest.raises(InputError, match="times its size"):
        import_map(zipped(tmp_path / "outer.zip", [zipped(tmp_path / "a.kmz", [tmp_path / "doc.kml"])]))


@pytest.mark.parametrize(
    ("curve", "metres"),
    [
        ({"c": [[200, 0], [100, 100]]}, 100 * math.pi),
        ({"a": [[100, 100], [100, 0], 1, 1]}, 50 * math.pi),
        ({"a": [[100, 100], [100, 0], 0, 0]}, 150 * math.pi),
        ({"a": [[200, 0], [100, 0], 0, 1, 0, 100, 0.5]}, 242.2),  # half of an ellipse of 200 by 100
        ({"b": [[100, 0], [0, 100], [100, 100]]}, 200),
    ],
)
def test_esri_s_curves_have_their_true_lengths(tmp_path, curve, metres):
    wkt = "+proj=tmerc +lat_0=50 +lon_0=11 +datum=WGS84"
    features = [{"attributes": {"x": 1, "y": 2}, "geometry": {"curvePaths": [[[0, 0], curve]]}}]
    (tmp_path / "a.json").write_text(json.dumps({"spatialReference": {"wkt": wkt}, "features": features}))
    assert import_map(tmp_path / "a.json").streets[1].length_metres == pytest.approx(metres, rel=0.002)


def test_every_feature_that_gives_no_street_is_counted(tmp_path):
    point = {"geometry": {"type": "Point", "coordinates": lonlat(0, 0)}}
    features = [*STREETS, point, {"geometry": None}, line((5, 5), (5, 5)), line((0, 0), (0, 50), foot="no")]
    told = []
    import_map(save_features(tmp_path / "a.geojson", features), notify=told.append)
    assert [text.partition("left out: ")[2] for text in told] == ["3. Rows: 3, 4, 5.", "1. Rows: 6."]


@pytest.mark.parametrize("name", ["a.geojson", "a.gpkg", "a.shp", "a.kml"])
def test_a_parcel_is_placed_at_a_point_inside_it(tmp_path, name):
    parcels().to_crs(25832).to_file(tmp_path / name, driver="KML" if name == "a.kml" else None)
    assert is_gis_file(tmp_path / name)
    layer = read_features(tmp_path / name)
    assert layer.columns["CONTA"] == ["007", "é"]
    assert parcels().geometry[0].contains(shapely.Point(layer.lonlat()[0]))
    assert np.isnan(layer.lonlat()[1]).all()


def test_esri_s_points_and_rings_are_features_and_lines_and_tables_are_not(tmp_path):
    ring = [lonlat(*corner) for corner in square(0, 0, 20)]
    shapes = [{"x": 11, "y": 50}, {"rings": [ring]}, {"x": "NaN", "y": "NaN"}]
    (tmp_path / "a.json").write_text(json.dumps({"features": [{"geometry": shape} for shape in shapes]}))
    expected = np.array([(11, 50), lonlat(10, 10), (math.nan, math.nan)])
    assert read_features(tmp_path / "a.json").lonlat() == pytest.approx(expected, abs=1e-6, nan_ok=True)
    with pytest.raises(InputError, match="no points or polygons"):
        read_features(save_features(tmp_path / "lines.geojson", STREETS))
    (tmp_path / "a.csv").write_text("[Meter],[Street]\n1,Oak")
    assert not is_gis_file(tmp_path / "a.csv")
