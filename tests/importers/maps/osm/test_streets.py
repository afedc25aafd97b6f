import bz2
import gzip
import json
import zipfile

import pytest

from meterroute.errors import Cancelled
from meterroute.importers.maps.import_map import ImportOptions, import_map, map_columns
from meterroute.model import RoadClass
from tests.importers.maps.drawn import Osm, box, lengths, square, town


@pytest.fixture(params=["map.osm", "map.osm.pbf"])
def load(request, tmp_path):
    return lambda osm, **options: import_map(osm.save(tmp_path / request.param), ImportOptions(**options))


def test_streets_are_cut_at_their_junctions_and_numbered_from_one(load):
    district = load(town(), walk_speed_kmh=3.6, read_minutes_per_km=10)
    assert lengths(district) == [100] * 12
    assert [segment.id for segment in district.streets] == sorted(district.required) == list(range(1, 13))
    assert sorted(district.streets.at_junction) == list(range(1, 13))
    first = district.streets[1]
    assert (first.name, district.walk_seconds(first), district.read_seconds(first)) == (
        "Rua São 100",
        100,
        60,
    )
    assert (district.name, district.streets.credit) == ("map", "© OpenStreetMap contributors")


def _zipped(text, path):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("export/town.osm", text)
    return path.read_bytes()


@pytest.mark.parametrize(
    "saved",
    [
        lambda text, _: gzip.compress(text.encode()),
        lambda text, _: bz2.compress(text[:300].encode()) + bz2.compress(text[300:].encode()),
        lambda text, _: ("\r\n" + text.replace("\n", "\r\n")).encode("utf-8-sig"),
        lambda text, _: text.encode("utf-16"),
        lambda text, _: text.replace("UTF-8", "ISO-8859-1").encode("latin-1"),
        lambda text, _: text.replace("UTF-8", "UTF-16").encode(),
        lambda *_: json.dumps({"elements": town().elements()}).encode(),
        _zipped,
    ],
)
def test_packing_encoding_and_file_name_make_no_difference(tmp_path, saved):
    path = tmp_path / "mapa de São João"
    path.write_bytes(saved(town().xml(), path))
    assert import_map(path).streets == import_map(town().save(tmp_path / "a.pbf")).streets
    assert map_columns(path) == []


@pytest.mark.parametrize("name", ["a.osm", "a.pbf"])
def test_ways_may_come_before_their_nodes(tmp_path, name):
    backwards = import_map(town().save(tmp_path / name, backwards=True))
    assert backwards.streets == import_map(town().save(tmp_path / "b.osm")).streets


def test_negative_ids_are_read(load):
    assert lengths(load(town(sign=-1))) == [100] * 12


@pytest.mark.parametrize("mark", [{"action": "delete"}, {"visible": "false"}])
def test_deleted_objects_are_left_out(tmp_path, mark):
    osm = town(sign=-1)
    osm.ways[0].update(mark)
    assert lengths(import_map(osm.save(tmp_path / "josm.osm"))) == [100] * 5 + [200] * 2


def test_a_way_with_missing_nodes_keeps_the_parts_that_are_there(load):
    osm = Osm().street(*((x, 0) for x in (0, 10, 30, 60, 100, 150, 210)))
    del osm.nodes[0, 0], osm.nodes[60, 0]
    assert lengths(load(osm)) == [20, 110]


@pytest.mark.parametrize(
    ("tags", "road_class", "required", "drivable"),
    [
        ({"highway": "residential", "sidewalk": "separate"}, RoadClass.RESIDENTIAL, True, True),
        ({"highway": "residential", "access": "private"}, RoadClass.RESIDENTIAL, True, True),
        ({"highway": "living_street"}, RoadClass.LIVING_STREET, True, True),
        ({"highway": "primary", "access": "no", "bus": "yes"}, RoadClass.PRIMARY, True, False),
        ({"highway": "primary_link"}, RoadClass.PRIMARY, False, True),
        ({"highway": "trunk"}, RoadClass.TRUNK, False, True),
        ({"highway": "service", "service": "private"}, RoadClass.SERVICE, False, True),
        ({"highway": "track"}, RoadClass.TRACK, False, True),
        ({"highway": "cycleway", "foot": "designated"}, RoadClass.FOOTWAY, False, False),
        ({"highway": "steps"}, RoadClass.STEPS, False, False),
        ({"highway": "pedestrian"}, RoadClass.PEDESTRIAN, False, False),
    ],
)
def test_what_can_be_walked(load, tags, road_class, required, drivable):
    district = load(Osm().street((0, 0), (100, 0), **tags))
    (segment,) = district.streets
    assert (segment.road_class, bool(district.required), segment.drivable) == (road_class, required, drivable)


def test_what_cannot_be_walked_never_becomes_a_street(load):
    osm = town()
    barred = [
        {"highway": kind} for kind in ("motorway", "motorway_link", "proposed", "construction", "razed")
    ]
    barred += [{"highway": "trunk", "motorroad": "yes"}, {"highway": "service", "access": "no"}]
    barred += [{"highway": kind, "foot": "no"} for kind in ("primary", "cycleway")]
    barred += [
        {"building": "yes"},
        {"waterway": "river"},
        {"railway": "rail"},
        {"boundary": "administrative"},
    ]
    for number, tags in enumerate(barred):
        osm.way([(0, 100), (-50, number)], tags)
    assert lengths(load(osm)) == [100] * 12


def test_ways_join_up_until_the_name_changes(load):
    osm = Osm().street((0, 0), (10, 0), name="A").street((30, 0), (10, 0), name="A")
    district = load(osm.street((30, 0), (70, 0), name="B"))
    assert [(s.name, round(s.length_metres), s.tail, s.head) for s in district.streets] == [
        ("A", 30, 1, 2),
        ("B", 40, 2, 3),
    ]


def test_loops_and_parallel_streets_are_kept(load):
    osm = Osm().street(*square(0, 0, 10)).street((0, 0), (-100, 0)).street((-100, 0), (-200, 0))
    district = load(osm.street((0, 0), (0, -30), (-100, -30), (-100, 0)))
    ends = [(s.tail, s.head, round(s.length_metres)) for s in district.streets]
    assert ends == [(1, 1, 40), (1, 2, 100), (2, 3, 100), (1, 2, 160)]


def test_a_ring_with_no_junction_is_one_loop(load):
    ring = square(0, 0, 50)
    (segment,) = load(Osm().street(*ring[:3]).street(*ring[2:])).streets
    assert (segment.tail, round(segment.length_metres)) == (segment.head, 200)


def test_a_bridge_does_not_meet_the_street_below_and_an_island_is_kept_unmarked(load):
    osm = Osm().street((0, 0), (100, 0), (200, 0)).street((100, -20), (100, 0, 1), (100, 20), bridge="yes")
    district = load(osm, require="all")
    assert (lengths(district), district.streets.islands, district.required) == ([40, 200], {2}, {1})


def test_a_way_of_zero_length_still_joins_its_ends(load):
    osm = Osm().street((0, 0), (0, 0), (50, 0), name="A").street((50, 0), (50, 0, 1))
    district = load(osm.street((50, 0, 1), (80, 0), name="B"))
    assert (lengths(district), district.streets.islands) == ([30, 50], frozenset())


def test_a_square_drawn_on_top_of_a_street_does_not_double_it(load):
    osm = Osm().street((0, 0), (20, 0), (50, 0))
    osm.way([(0, 0), (20, 0), (50, 0), (50, 50), (0, 50), (0, 0)], {"highway": "pedestrian", "area": "yes"})
    district = load(osm)
    assert (lengths(district), district.required) == ([50, 150], {1})


def test_one_way_segments_run_from_tail_to_head(load):
    osm = Osm().street((0, 0), (10, 0), oneway="-1").street((30, 0), (10, 0), oneway="yes")
    district = load(osm.street((30, 0), (70, 0), junction="roundabout"))
    runs = [(s.one_way, round(s.shape[-1][0] - s.shape[0][0])) for s in district.streets]
    assert runs == [(True, -30), (True, 40)]


@pytest.mark.parametrize(("require", "count"), [("residential", 12), ("all", 13), ("none", 0)])
def test_the_planner_chooses_what_is_marked(load, require, count):
    osm = town().street((100, 100), (200, 200), highway="footway")
    assert len(load(osm, require=require).required) == count


@pytest.mark.parametrize("origin", [(15.6, 78.2), (-68.3, -54.8), (179.9988, -16.8), (-0.001, -0.001)])
def test_lengths_are_true_anywhere_on_earth(load, origin):
    assert lengths(load(town(origin))) == [100] * 12


def test_a_job_can_be_cancelled_at_every_report(tmp_path):
    path, stages = town().save(tmp_path / "a.pbf"), []
    import_map(path, progress=lambda stage, share: stages.append(stage))
    assert len(set(stages)) > 3
    for last in range(len(stages)):
        calls = iter(range(last))

        def cancel(stage, share, calls=calls):
            if next(calls, None) is None:
                raise Cancelled

        with pytest.raises(Cancelled):
            import_map(path, progress=cancel)


def test_real_extracts_import_as_they_are(outside_data):
    for name in ("west-oakland.osm.bz2", "monaco.osm.gz", "porto-alegre.osm.pbf"):
        district = import_map(outside_data / "maps" / name)
        assert len(district.streets.islands) < 0.05 * len(district.streets)
        assert district.required.isdisjoint(district.streets.islands)
    assert len(district.streets) == pytest.approx(28_000, rel=0.05)
    assert len(district.required) == pytest.approx(15_700, rel=0.05)


def test_a_flyover_is_not_marked_but_a_street_with_a_short_bridge_is(load):
    osm = Osm().street((0, 0), (200, 0), name="Flyover", highway="primary", bridge="viaduct")
    for start, end, bridge in ((200, 300, "no"), (300, 320, "yes"), (320, 400, "no")):
        osm.street((start, 0), (end, 0), name="High Street", highway="primary", bridge=bridge)
    district = load(osm)
    assert lengths(district) == [200, 200]
    assert [district.streets[each].name for each in district.required] == ["High Street"]


def cut_streets(district):
    return sorted(s.name for s in district.streets if district.streets.cut_ends.keys() & {s.tail, s.head})


def test_a_road_closed_to_walkers_is_drawn_and_the_ramp_to_it_is_not_marked(load):
    osm = Osm().street((0, 0), (300, 0), name="Lane")
    osm.street((300, 0), (400, 0), name="Ramp", highway="primary", oneway="yes")
    district = load(osm.street((400, 0), (600, 0), name="Expressway", highway="primary", foot="no"))
    assert list(district.streets.cut_ends.values()) == [("Expressway",)]
    assert [district.streets[each].name for each in district.required] == ["Lane"]
    assert (cut_streets(district), len(district.backdrop.roads)) == (["Ramp"], 1)


def test_a_street_cut_by_a_box_or_by_the_files_edge_is_known_to_go_on(load):
    osm = Osm().street((0, 0), (100, 0), name="Close").street((100, 0), (200, 0), name="Boxed")
    osm.street((200, 0), (400, 0), name="Outside").street((100, 0), (100, 50), (100, 90), name="Clipped")
    del osm.nodes[100, 90]
    district = load(osm, bbox=box(-10, -10, 210, 100))
    assert (cut_streets(district), len(district.backdrop.roads)) == (["Boxed", "Clipped"], 1)
    assert sorted(district.streets.cut_ends.values()) == [(), ("Outside",)]
