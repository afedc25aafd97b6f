import json
import subprocess
import sys
from dataclasses import replace
from xml.etree import ElementTree

import geopandas
import pytest

from meterroute.exporters import ExportOptions, export
from meterroute.importers.maps.import_map import import_map
from meterroute.model import Crew, RoadClass, Travel
from tests.districts import grid_district
from tests.exporters.plans import planned, planned_benchmark, with_segments

# 100 m at 50° north on the WGS 84 ellipsoid, in degrees.
EAST, NORTH = 100 / 71_696, 100 / 111_229


def features(district, name, folder):
    (path,) = export(district, name, folder / "out.geojson")
    return json.loads(path.read_text("utf-8"))["features"]


def gpx_of(district, folder, **options):
    return ElementTree.parse(export(district, "gpx", folder / "out.gpx", ExportOptions(**options))[0])


def test_streets_need_no_plan_and_have_what_a_checker_needs(tmp_path):
    first, second, *rest = features(grid_district(required=frozenset({1})), "streets", tmp_path)
    expected = {"segment": 1, "from": 1, "to": 2, "name": "Street 1", "walk_seconds": 80, "read_seconds": 120}
    assert first["properties"].items() >= (expected | {"required": True}).items()
    assert second["properties"]["required"] is False and len(rest) == 15
    assert first["geometry"]["coordinates"] == [[11, 50], pytest.approx([11 + EAST, 50], abs=1e-6)]


@pytest.mark.parametrize(("travel", "binds"), [(Travel.FOOT, None), (Travel.VEHICLE, True)])
def test_one_way_is_written_only_where_it_binds(travel, binds, tmp_path):
    district = with_segments(grid_district(crew=Crew(travel=travel)), {1: {"one_way": True}})
    assert features(district, "streets", tmp_path)[0]["properties"].get("one_way") is binds


def test_streets_import_again_unchanged(tmp_path):
    district = grid_district(
        required=frozenset({1, 5}), closed=frozenset({2}), read_times={5: 77.7}, crew=Crew(speed_kmh=3)
    )
    changes = {3: {"one_way": True}, 4: {"name": "", "road_class": RoadClass.STEPS, "drivable": False}}
    (first,) = export(with_segments(district, changes), "streets", tmp_path / "first.geojson")
    (second,) = export(import_map(first), "streets", tmp_path / "second.geojson")
    assert second.read_bytes() == first.read_bytes()


def test_the_plan_file_lists_every_step(tmp_path):
    export(planned_benchmark(), "plan", tmp_path / "plan.json")
    steps = [(1, 1, 2, True), (2, 2, 3, True), (3, 3, 1, False)]
    steps = [dict(zip(("segment", "from", "to", "read"), step, strict=True)) for step in steps]
    expected = {
        "cost": 12,
        "deadhead": 5,
        "lower_bound": 7,
        "routes": [{"reader": 1, "day": 1, "steps": steps}],
    }
    assert json.loads((tmp_path / "plan.json").read_text()) == expected


def test_an_independent_checker_accepts_the_streets_and_the_plan(outside_data, tmp_path):
    files = export(planned(), "streets", tmp_path / "s.geojson") + export(
        planned(), "plan", tmp_path / "p.json"
    )
    command = [sys.executable, outside_data / "tools" / "check_plan.py", *files, "--shift-minutes", "360"]
    assert subprocess.check_output(command, text=True).strip() == "valid: 2 routes, cost 800, deadhead 80"


def test_geojson_steps_join_up_in_the_direction_walked(tmp_path):
    ana = [each for each in features(planned(), "geojson", tmp_path) if each["properties"]["reader"] == 1]
    assert [each["properties"]["read"] for each in ana] == [True] * 3 + [False] + [True] * 3
    lines = [each["geometry"]["coordinates"] for each in ana]
    assert [line[-1] for line in lines[:-1]] == [line[0] for line in lines[1:]]
    assert lines[-1][-1] == pytest.approx([11, 50 + NORTH], abs=1e-6)


def test_gpx_has_a_track_for_each_route_and_numbered_waypoints(tmp_path):
    gpx = gpx_of(planned(), tmp_path)
    tracks = [
        (track.findtext("{*}name"), len(track.findall(".//{*}trkpt"))) for track in gpx.findall("{*}trk")
    ]
    assert tracks == [("Ana", 8), ("Bruno", 4)]
    waypoints = gpx.findall("{*}wpt")
    names = [waypoint.findtext("{*}name") for waypoint in waypoints[:4]]
    assert names == ["1 Drop-off (Ana)", "2 Avenue 4 (Ana)", "3 Street 2 (Ana)", "4 Pick-up (Ana)"]
    assert waypoints[1].findtext("{*}desc") == "Turn left into Avenue 4; walk as far as Street 2"
    assert float(waypoints[3].get("lat")) == pytest.approx(50 + NORTH, abs=1e-6)


def test_markup_stays_text_in_gpx(tmp_path):
    district = replace(planned(names=("<b>A & B</b>\x07x",)), name="<i>&amp;")
    gpx = gpx_of(district, tmp_path)
    assert gpx.findtext("{*}trk/{*}name") == "<b>A & B</b> x"
    assert gpx.findtext("{*}metadata/{*}name") == "<i>&amp;"


def test_gpx_has_the_meters_if_asked(tmp_path):
    names = [name.text for name in gpx_of(planned(), tmp_path, meter_list=True).findall("{*}wpt/{*}name")]
    assert "Meter 2: 0013 (Ana)" in names


def test_the_geopackage_has_routes_steps_meters_and_streets(tmp_path):
    district = planned()
    columns = (("fid", "x"), ("GEOM", "y"))
    district = replace(district, meters=tuple(meter._replace(columns=columns) for meter in district.meters))
    (path,) = export(district, "gpkg", tmp_path / "plan.gpkg")
    layers = {name: geopandas.read_file(path, layer=name) for name in geopandas.list_layers(path).name}
    assert {name: len(layer) for name, layer in layers.items()} == {
        "routes": 2,
        "steps": 10,
        "meters": 4,
        "streets": 17,
    }
    assert list(layers["routes"].to_crs(district.streets.crs).length) == pytest.approx([700, 300], abs=0.1)
    first = layers["meters"].iloc[0]
    assert (first.meter_id, first.fid_2, first.GEOM_2) == ("0007", "x", "y")
    assert first.geometry.x == pytest.approx(11 + EAST / 2, abs=1e-6)
    assert layers["streets"].twin.isna().all()
