"""Graphs of osmnx in, and graphs for networkx out."""

from itertools import pairwise

import networkx
import osmnx
import pytest

import meterroute
from meterroute.api.graphs import from_osmnx, to_networkx
from meterroute.folders import SAMPLE_DISTRICT, SAMPLES
from tests.importers.maps.drawn import lengths, lonlat, town


@pytest.fixture(scope="module")
def town_file(tmp_path_factory):
    osm = town()
    osm.street((300, 100), (350, 150), (300, 200), oneway="yes", name="Curva")
    osm.street((0, 100), (-50, 150), (0, 200), oneway="-1", name="Contra")
    osm.street((100, 100), (150, 130), (200, 100), name="Paralela")
    osm.street((100, 200), (90, 260), (40, 230), (100, 200), name="Laço")
    osm.street((150, 50), (150, 250), highway="footway", bridge="yes", name="Passarela")
    osm.street((200, 200), (260, 260), highway="motorway")
    return osm.save(tmp_path_factory.mktemp("town") / "town.osm")


def outline(district):
    """Each point-to-point link with its rules, however the links are joined into segments."""
    links = []
    for segment in district.streets:
        points = [(round(x), round(y)) for x, y in segment.shape]
        for link in pairwise(points):
            rules = (segment.road_class, segment.one_way, segment.id in district.required)
            links.append((link if segment.one_way else tuple(sorted(link)), *rules))
    return sorted(links)


@pytest.mark.parametrize("simplify", [False, True])
@pytest.mark.parametrize("projected", [False, True])
@pytest.mark.parametrize("undirected", [False, True])
def test_a_graph_gives_the_streets_that_its_file_gives(town_file, simplify, projected, undirected):
    graph = osmnx.graph_from_xml(town_file, simplify=simplify, retain_all=True)
    graph = osmnx.project_graph(graph) if projected else graph
    graph = osmnx.convert.to_undirected(graph) if undirected else graph
    before = graph.copy()
    district, from_file = from_osmnx(graph), meterroute.import_map(town_file)
    assert (outline(district), lengths(district)) == (outline(from_file), lengths(from_file))
    assert {s.name for s in district.streets} == {s.name for s in from_file.streets}
    assert networkx.utils.graphs_equal(graph, before)
    assert district.streets.banned_turns is None


def two_nodes(crs="EPSG:4326", **edge):
    graph = networkx.MultiDiGraph(crs=crs)
    for node, east in (("a", 0), ("b", 100)):
        graph.add_node(node, **dict(zip("xy", lonlat(east, 0), strict=True)))
    graph.add_edge("a", "b", **edge)
    return graph


def test_an_edge_of_several_ways_takes_the_busiest_class_and_keeps_its_doors():
    merged = {"osmid": [1, 2], "highway": ["steps", "primary"], "name": ["B", "A"], "oneway": [True, False]}
    district = from_osmnx(two_nodes(**merged, bridge="yes", ref=float("nan")), name="Mine", walk_speed_kmh=3)
    (segment,) = district.streets
    assert (segment.name, segment.road_class, segment.one_way) == ("A", "primary", False)
    assert (district.name, district.required, round(district.walk_seconds(segment))) == ("Mine", {1}, 120)


@pytest.mark.parametrize(
    ("graph", "cause"),
    [
        ("town.graphml", "not a graph"),
        (networkx.MultiDiGraph(), "not a graph"),
        (networkx.path_graph(2), "Node 0 of the graph has no x and y"),
        (two_nodes(crs=None), "coordinate system"),
    ],
)
def test_what_is_not_a_street_graph_is_refused(graph, cause):
    with pytest.raises(meterroute.InputError, match=cause):
        from_osmnx(graph)


def test_a_one_way_street_has_one_edge_only_for_a_vehicle(town_file):
    walked = meterroute.import_map(town_file)
    driven = meterroute.set_crew(walked, travel="vehicle")
    assert to_networkx(walked).number_of_edges() == 2 * len(walked.streets)
    assert to_networkx(driven).number_of_edges() == 2 * len(walked.streets) - 2
    assert outline(from_osmnx(to_networkx(driven))) == outline(walked)


def test_osmnx_measures_and_routes_our_graph():
    district = meterroute.load(SAMPLE_DISTRICT)
    graph = to_networkx(district)
    undirected = osmnx.convert.to_undirected(osmnx.project_graph(graph))
    edges = osmnx.graph_to_gdfs(undirected, nodes=False)
    assert sorted(edges.segment) == sorted(district.streets.index)
    assert edges.geometry.length.tolist() == pytest.approx(edges["length"].tolist(), rel=0.002, abs=0.05)
    assert set(edges.segment[edges.required]) == district.required


def test_edges_name_the_route_that_reads_them(town_file):
    district = meterroute.solve(meterroute.import_map(town_file), readers=2, iterations=2, threads=1)
    edges = [edge for *_, edge in to_networkx(district).edges(data=True) if "reader" in edge]
    assert {(edge["segment"], edge["day"], edge["reader"]) for edge in edges} == {
        (segment, route.day, route.reader)
        for route in district.plan.routes
        for segment in route.read_segments
    }


def test_a_benchmark_has_a_graph_without_coordinates():
    district = meterroute.load(SAMPLES / "benchmarks" / "grid-small.dat")
    graph = to_networkx(district)
    assert graph.size("walk_seconds") == 2 * sum(map(district.walk_seconds, district.streets))
    assert "crs" not in graph.graph
