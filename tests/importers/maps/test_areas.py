import json

import geopandas
import pytest
import shapely

from meterroute.errors import InputError
from meterroute.importers.maps.import_map import ImportOptions, import_map, parse_bbox
from tests.importers.maps.drawn import ORIGIN, box, lengths, line, lonlat, save_features, square, town

# The town's middle block: each of its four streets lies on the boundary.
BLOCK = [lonlat(*corner) for corner in square(100, 100, 100)]


@pytest.mark.parametrize(
    "text",
    [
        "-51.2,-30.1,-51.1,-30",
        " (-51.2, -30.1, -51.1, -30.0) ",
        "-51,2; -30,1; -51,1; -30",
        "−51.2 −30.1 −51.1 −30",
    ],
)
def test_a_box_is_read_however_it_is_typed(text):
    assert parse_bbox(text) == (-51.2, -30.1, -51.1, -30)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1,2,3", "not a box"),
        ("a,b,c,d", "not a box"),
        ("11.1,50,11,50.1", "wrong order"),
        ("11,50.1,11.1,50", "wrong order"),
        ("11,50,11,51", "no area"),
        ("37.8,-122.3,37.9,-122.2", "not in degrees"),
        ("nan,1,2,3", "not in degrees"),
    ],
)
def test_a_wrong_box_is_refused_with_its_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_bbox(text)


@pytest.mark.parametrize(
    "options",
    [
        {"require": "some"},
        {"walk_speed_kmh": 0},
        {"read_minutes_per_km": -1},
        {"bbox": (1, 1, 2, 2), "boundary": "a"},
    ],
)
def test_wrong_options_are_refused(options):
    with pytest.raises(InputError):
        ImportOptions(**options)


@pytest.mark.parametrize("name", ["a.osm", "a.pbf"])
@pytest.mark.parametrize("origin", [ORIGIN, (179.9988, -16.8)])
def test_a_box_keeps_whole_the_segments_that_are_mostly_inside(tmp_path, name, origin):
    options = ImportOptions(bbox=box(30, -10, 170, 130, origin))
    district = import_map(town(origin).save(tmp_path / name), options)
    assert sorted(segment.name for segment in district.streets) == [
        "Avenida 100",
        "Rua São 100",
        "Rua São 100",
    ]
    assert lengths(district) == [100] * 3


def test_a_box_with_no_streets_says_where_they_are(tmp_path):
    with pytest.raises(
        InputError, match=r"no streets inside 12,50,12\.1,50\.1.* within 11,50,11\.004,50\.003"
    ):
        import_map(town().save(tmp_path / "a.osm"), ImportOptions(bbox=(12, 50, 12.1, 50.1)))


@pytest.mark.parametrize("name", ["a.osm", "a.pbf"])
def test_a_box_with_latitude_first_is_told_the_right_order(tmp_path, name):
    with pytest.raises(InputError, match=r"try 10\.9,49\.9,11\.1,50\.1"):
        import_map(town().save(tmp_path / name), ImportOptions(bbox=(49.9, 10.9, 50.1, 11.1)))


def _write_boundary(path):
    if path.suffix == ".poly":
        path.write_text("block\n1\n" + "".join(f"  {x} {y}\n" for x, y in BLOCK) + "END\nEND\n")
    elif path.suffix == ".kml":
        ring = " ".join(f"{x},{y},0" for x, y in BLOCK)
        path.write_text(
            f"<kml><Polygon><LinearRing><coordinates>{ring}</coordinates></LinearRing></Polygon></kml>"
        )
    elif path.name == "line.geojson":
        save_features(path, [line(*square(100, 100, 100))])
    elif path.suffix == ".json":
        path.write_text(json.dumps({"type": "Polygon", "coordinates": [BLOCK]}))
    else:
        geopandas.GeoSeries([shapely.Polygon(BLOCK)], crs=4326).to_crs(25832).to_file(path)
    return path


@pytest.mark.parametrize(
    "name", ["b.poly", "b.kml", "line.geojson", "bare.json", "b.geojson", "b.gpkg", "b.shp"]
)
def test_a_boundary_drawn_along_streets_includes_them(tmp_path, name):
    options = ImportOptions(boundary=_write_boundary(tmp_path / name))
    district = import_map(town().save(tmp_path / "a.osm"), options)
    assert (lengths(district), len(district.streets.at_junction)) == ([100] * 4, 4)


def test_a_boundary_with_no_polygon_is_refused(tmp_path):
    options = ImportOptions(boundary=save_features(tmp_path / "b.geojson", [line((0, 0), (9, 9))]))
    with pytest.raises(InputError, match=r"b\.geojson has no polygon"):
        import_map(town().save(tmp_path / "a.osm"), options)


def test_streets_a_continent_apart_need_a_box(tmp_path):
    path = town().street((3e6, 0), (3e6, 100)).save(tmp_path / "a.osm")
    with pytest.raises(InputError, match="2000 km apart"):
        import_map(path)
    assert lengths(import_map(path, ImportOptions(bbox=box(-9, -9, 309, 309)))) == [100] * 12
