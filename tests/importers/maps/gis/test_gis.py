import json
import shutil
from dataclasses import replace

import geopandas
import pytest

from meterroute.errors import InputError
from meterroute.exporters import export
from meterroute.importers.maps.import_map import ImportOptions, import_map, map_columns, map_layers
from meterroute.model import Backdrop, Crew, Travel
from meterroute.planning.edits.marks import set_both_sides
from tests.importers.maps.drawn import box, lengths, line, save_features, town

TEE = [line((0, 0), (100, 0), NOME="Rua São João"), line((40, 0), (40, 30), NOME="Travessa")]


@pytest.fixture
def load(tmp_path):
    return lambda *features, **options: import_map(
        save_features(tmp_path / "a.geojson", features), ImportOptions(**options)
    )


def frame(features=TEE, crs=25832):
    return geopandas.GeoDataFrame.from_features(features, crs=4326).to_crs(crs)


def assert_is_the_tee(district):
    found = sorted((s.name, round(s.length_metres)) for s in district.streets)
    assert found == [("Rua São João", 40), ("Rua São João", 60), ("Travessa", 30)]
    assert district.required == {1, 2, 3}


@pytest.mark.parametrize("crs", [4326, 25832, 3857, 31468])
@pytest.mark.parametrize("name", ["a.gpkg", "a.shp", "a.geojson"])
def test_centre_lines_import_from_any_format_and_coordinate_system(tmp_path, name, crs):
    frame(crs=crs).to_file(tmp_path / name)
    assert_is_the_tee(import_map(tmp_path / name))
    assert map_columns(tmp_path / name) == ["NOME"]


def test_a_zipped_shapefile_is_found_in_its_folder(tmp_path):
    (tmp_path / "gis" / "data").mkdir(parents=True)
    frame().to_file(tmp_path / "gis" / "data" / "eixos.shp")
    frame().centroid.to_file(tmp_path / "gis" / "hydrants.shp")
    assert_is_the_tee(import_map(shutil.make_archive(str(tmp_path / "a"), "zip", tmp_path / "gis")))


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_a_shapefile_needs_no_code_page_file_and_may_have_any_name(tmp_path, encoding):
    frame().to_file(tmp_path / "a.shp", encoding=encoding)
    (tmp_path / "a.cpg").unlink()
    for part in list(tmp_path.iterdir()):
        part.rename(tmp_path / f"Ruas! nº 1;2{part.suffix.upper()}")
    assert_is_the_tee(import_map(tmp_path / "Ruas! nº 1;2.DBF"))


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("улица Ленина", "cp1251"), ("Rua São João", "cp1252"), ("中山北路", "gbk"), ("明治通り", "cp932")],
)
def test_a_code_page_that_is_not_named_is_recognised(tmp_path, name, encoding):
    features = [line((0, 0), (100, 0), name=name)]
    frame(features).to_file(tmp_path / "a.shp", encoding=encoding)
    (tmp_path / "a.cpg").unlink()
    (tmp_path / "a.json").write_bytes(json.dumps(features, ensure_ascii=False).encode(encoding))
    assert [import_map(tmp_path / file).streets[1].name for file in ("a.shp", "a.json")] == [name, name]


@pytest.mark.parametrize("label", [None, "1252", "UTF-8"])
def test_a_given_encoding_overrides_the_guess_and_a_wrong_label(tmp_path, label):
    features = [line((0, 0), (100, 0), name="Đương Lê Lai")]
    frame(features).to_file(tmp_path / "a.shp", encoding="cp1258")
    (tmp_path / "a.cpg").write_text(label) if label else (tmp_path / "a.cpg").unlink()
    (tmp_path / "a.json").write_bytes(json.dumps(features, ensure_ascii=False).encode("cp1258"))
    for file in ("a.shp", "a.json"):
        assert import_map(tmp_path / file, ImportOptions(encoding="cp1258")).streets[1].name == "Đương Lê Lai"


def test_a_missing_coordinate_system_is_asked_for(tmp_path):
    frame().to_file(tmp_path / "a.shp")
    (tmp_path / "a.prj").unlink()
    with pytest.raises(InputError, match=r"a\.shp does not name its coordinate system"):
        import_map(tmp_path / "a.shp")
    with pytest.raises(InputError, match="is unknown"):
        import_map(tmp_path / "a.shp", ImportOptions(crs="EPSG:1"))
    with pytest.raises(InputError, match="do not fit"):
        import_map(tmp_path / "a.shp", ImportOptions(crs="EPSG:4326"))
    assert_is_the_tee(import_map(tmp_path / "a.shp", ImportOptions(crs="EPSG:25832")))


def test_a_shapefile_without_its_index_says_so(tmp_path):
    frame().to_file(tmp_path / "a.shp")
    (tmp_path / "a.shx").unlink()
    with pytest.raises(InputError, match=r"needs its \.shx"):
        import_map(tmp_path / "a.shp")


def test_the_layer_is_chosen_by_the_planner_unless_its_name_tells(tmp_path):
    path = tmp_path / "a.gpkg"
    frame(TEE[:1]).to_file(path, layer="pipes")
    frame().to_file(path, layer="net")
    with pytest.raises(InputError, match="several layers of lines: pipes, net"):
        import_map(path)
    assert_is_the_tee(import_map(path, ImportOptions(layer="NET")))
    frame().to_file(path, layer="Roads")
    assert map_layers(path) == ["Roads", "pipes", "net"]
    assert_is_the_tee(import_map(path))


@pytest.mark.parametrize("miss", [0.3, 0.02, -0.3])
def test_a_side_street_joins_in_mid_line_though_it_stops_short_or_overshoots(load, miss):
    district = load(TEE[0], line((40, miss), (40, 30 + miss), NOME="Travessa"))
    assert_is_the_tee(district)


def test_ends_that_miss_by_centimetres_become_one_junction(load):
    arms = [((0, 0), (50, 0)), ((-0.05, 0.03), (-50, 0)), ((0.1, 0.1), (0, 50)), ((0, -50), (0.04, -0.08))]
    district = load(*(line(*arm) for arm in arms))
    assert (lengths(district), len(district.streets.at_junction)) == ([50] * 4, 5)


def test_a_gap_of_metres_stays_a_gap(load):
    assert load(TEE[0], line((40, 3), (40, 30))).streets.islands == {2}


def test_a_line_may_end_on_itself(load):
    assert lengths(load(line((0, 0), (100, 0), (100, 20), (70, 20), (70, 0.05)))) == [70, 100]


def test_a_curve_of_tiny_lines_keeps_its_length(load):
    district = load(*(line((0.4 * step, 0), (0.4 * step + 0.4, 0)) for step in range(50)))
    assert lengths(district) == [pytest.approx(20, abs=1)]


def test_multi_part_lines_are_split_and_other_shapes_ignored(load):
    parts = [feature["geometry"]["coordinates"] for feature in TEE]
    multi = {
        "properties": None,
        "geometry": {"type": "MultiLineString", "coordinates": [[[*p, 5] for p in part] for part in parts]},
    }
    others = [
        {"geometry": None},
        {"geometry": {"type": "Point", "coordinates": [11, 50]}},
        line((9, 0), (9, 0)),
    ]
    assert lengths(load(multi, *others)) == [30, 40, 60]


def test_a_grid_drawn_with_no_junctions_gets_them(load):
    district = load(
        *(line(*ends) for at in (100, 200) for ends in ([(0, at), (300, at)], [(at, 0), (at, 300)]))
    )
    assert lengths(district) == [100] * 12


def test_a_lone_crossing_in_a_joined_network_is_a_bridge(load):
    assert lengths(load(TEE[0], line((0, 0), (0, 20), (50, 20), (50, -20), NOME="Ponte"))) == [100, 110]


def test_the_planner_names_the_columns_and_times_are_shared_by_length(load):
    features = [line((0, 0), (100, 0), via="A", tempo="2,5"), line((40, 0), (40, 30), via="B", tempo="0:45")]
    features += [
        line((100, 0), (150, 0), via="C", tempo="0 min"),
        line((0, 0), (-50, 0), via=" D\0", tempo="n/a"),
    ]
    district = load(*features, name_column="VIA", read_time_column="tempo")
    times = [(s.name, district.read_seconds(s)) for s in district.streets if s.id in district.required]
    assert times == [("A", 60), ("A", 90), ("B", 45), ("D", 60)]


@pytest.mark.parametrize(
    ("header", "seconds"), [("time_s", 2), ("ReadSec", 2), ("seg_time", 120), ("hours", 7200)]
)
def test_the_header_tells_the_unit_of_time(load, header, seconds):
    assert load(line((0, 0), (90, 0), **{header: 2}), read_time_column=header).read_times == {1: seconds}


def test_times_that_may_be_seconds_are_refused_until_the_unit_is_given(load):
    street = line((0, 0), (90, 0), tempo=150)
    with pytest.raises(InputError, match=r"seconds or minutes.*Give their unit"):
        load(street, read_time_column="tempo")
    assert load(street, read_time_column="tempo", time_unit="seconds").read_times == {1: 150}
    assert load(street, read_time_column="TEMPO", time_unit="minutes").read_times == {1: 9000}
    assert load(line((0, 0), (90, 0), tempo="150:00"), read_time_column="tempo").read_times == {1: 9000}


@pytest.mark.parametrize(
    ("cell", "unit", "seconds", "is_told"),
    [(2, None, 120, True), ("1,5", None, 90, True), ("2 min", None, 120, False), (2, "seconds", 2, False)],
)
def test_a_unit_that_was_assumed_is_told(tmp_path, cell, unit, seconds, is_told):
    path, told = save_features(tmp_path / "a.geojson", [line((0, 0), (90, 0), name="A", tempo=cell)]), []
    options = ImportOptions(read_time_column="tempo", time_unit=unit)
    assert import_map(path, options, notify=told.append).read_times == {1: seconds}
    assert ["“tempo” names no unit, and was read as minutes" in each for each in told] == [True] * is_told


def test_json_may_nest_64_levels_and_brackets_in_text_do_not_count(load):
    def nested(levels):
        return [nested(levels - 1)] if levels else '\\"' + "[" * 100 + "\\"

    # The collection, its list, the feature and its properties are the first four levels.
    assert len(load(line((0, 0), (90, 0), extra=nested(60))).streets) == 1
    with pytest.raises(InputError, match="nested more than 64"):
        load(line((0, 0), (90, 0), extra=nested(61)))


def test_a_windows_letter_in_a_utf8_geojson_is_kept(tmp_path):
    text = json.dumps(line((0, 0), (90, 0), name="Praça São Jo?o"), ensure_ascii=False)
    (tmp_path / "a.geojson").write_bytes(text.encode().replace(b"?", "ã".encode("cp1252")))
    assert import_map(tmp_path / "a.geojson").streets[1].name == "Praça São João"


@pytest.mark.parametrize(
    "header", ["NM_LOGRAD", "STREET_NAM", "Straßenname", "NOM_VIA", "RD_NAME", "FULL_NAME"]
)
def test_the_column_of_names_is_found_by_its_header(load, header):
    assert load(line((0, 0), (90, 0), label="7", NM_BAIRRO="B", **{header: "A"})).streets[1].name == "A"


def test_a_wrong_column_or_time_is_named(load):
    with pytest.raises(InputError, match=r'no column "rua".*: NOME'):
        load(*TEE, name_column="rua")
    with pytest.raises(InputError, match=r'Row 1 of a\.geojson has "Rua São João"'):
        load(*TEE, read_time_column="NOME")


def test_openstreetmap_columns_keep_their_meaning(load):
    kinds = [("residential", "T"), ("footway", "B"), ("motorway", "F")]
    district = load(
        *(line((0, 0), (50, 50 * n), osm_id=n, fclass=k, oneway=o) for n, (k, o) in enumerate(kinds))
    )
    street, footway = district.streets
    assert (district.required, street.one_way, footway.drivable) == ({1}, True, False)
    assert street.shape[0][0] > street.shape[-1][0]
    assert "OpenStreetMap" in district.streets.credit


@pytest.mark.parametrize("form", ["graphml", "projected", "undirected", "gpkg"])
def test_a_graph_that_osmnx_saved_has_each_street_once(tmp_path, form):
    import osmnx

    osm = town().street((0, 100), (50, 150), (150, 150), (150, 50), (300, 100), name="Ponte", oneway="yes")
    graph = osmnx.graph_from_xml(osm.save(tmp_path / "a.osm"), simplify=False)
    graph = osmnx.simplify_graph(graph, edge_attrs_differ=["name"])
    graph = {"projected": osmnx.project_graph, "undirected": osmnx.convert.to_undirected}.get(
        form, lambda g: g
    )(graph)
    path = tmp_path / ("a.gpkg" if form == "gpkg" else "a.graphml")
    (osmnx.save_graph_geopackage if form == "gpkg" else osmnx.save_graphml)(graph, path)
    district = import_map(path)
    assert lengths(district) == [100] * 12 + [429]
    (bridge,) = (segment for segment in district.streets if segment.one_way)
    assert (bridge.name, bridge.shape[0][0] < bridge.shape[-1][0]) == ("Ponte", True)


@pytest.fixture
def edited(tmp_path):
    osm = town().street((0, 100), (-30, 117), (0, 200), oneway="yes").street((900, 0), (950, 0))
    district = set_both_sides(import_map(osm.save(tmp_path / "a.osm")), [2], True)
    return replace(
        district,
        required=district.required - {1, 5},
        read_times={3: 77.7},
        closed=frozenset({5}),
        read_minutes_per_km=13,
        crew=Crew(speed_kmh=3.7),
        backdrop=Backdrop(),
    )


@pytest.mark.parametrize("travel", Travel)
def test_the_streets_export_imports_again_unchanged(tmp_path, edited, travel):
    district = replace(edited, crew=replace(edited.crew, travel=travel), depot=2)
    (path,) = export(district, "streets", tmp_path / "streets.geojson")
    assert import_map(path) == district


def test_a_streets_file_with_only_the_agreed_properties_keeps_its_ids_and_times(load, tmp_path):
    rows = [
        {
            "segment": 70,
            "from": 9,
            "to": 4,
            "name": "A",
            "walk_seconds": 33.3,
            "read_seconds": 5,
            "required": True,
        },
        {
            "segment": 8,
            "from": 4,
            "to": 4,
            "name": "",
            "walk_seconds": 0,
            "read_seconds": 0,
            "required": False,
        },
    ]
    rows[0]["one_way"] = True
    district = load(line((0, 0), (100, 0), **rows[0]), line((100, 0), (100, 0), **rows[1]))
    (path,) = export(district, "streets", tmp_path / "again.geojson")
    again = [feature["properties"] for feature in json.loads(path.read_text("utf-8"))["features"]]
    assert [{key: back[key] for key in row} for row, back in zip(rows, again, strict=True)] == rows
    with pytest.raises(InputError, match=r'Feature 1 .* "segment"'):
        load(line((0, 0), (100, 0), **rows[0]), line((0, 0), (0, 50), **rows[0]))


def test_a_streets_export_without_its_settings_keeps_its_speed_and_lengths(tmp_path, edited):
    driven = replace(edited, crew=Crew(speed_kmh=20, travel=Travel.VEHICLE))
    (path,) = export(driven, "streets", tmp_path / "streets.geojson")
    geopandas.read_file(path).to_file(tmp_path / "again.gpkg")
    again = import_map(tmp_path / "again.gpkg")
    assert again.crew.speed_kmh == 20
    assert [s.length_metres for s in again.streets] == [s.length_metres for s in driven.streets]


def test_a_streets_export_that_is_cut_keeps_its_ids(tmp_path, edited):
    (path,) = export(edited, "streets", tmp_path / "streets.geojson")
    district = import_map(path, ImportOptions(bbox=box(190, 90, 310, 110), walk_speed_kmh=3.6))
    assert ([segment.id for segment in district.streets], district.read_times) == ([3], {3: 77.7})
    assert district.walk_seconds(district.streets[3]) == 100
