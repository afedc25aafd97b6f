"""Districts from and to the graphs of osmnx and networkx."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model import District, Segment
from meterroute.progress import Progress, silent

if TYPE_CHECKING:
    import networkx


def from_osmnx(
    graph: networkx.Graph,
    *,
    name: str = "",
    require: str = "residential",
    read_minutes_per_km: float = 20,
    walk_speed_kmh: float = 4.5,
    progress: Progress = silent,
) -> District:
    """The streets of an osmnx graph, which may be simplified, projected or undirected. It is left unchanged.

    `name` names the district. The other arguments are as in `import_map`.
    """
    import networkx

    from meterroute.importers.graph import read_graph
    from meterroute.importers.maps.options import ImportOptions
    from meterroute.importers.maps.osm.district import osm_district

    if not isinstance(graph, networkx.Graph) or not graph.number_of_edges():
        raise InputError(tr("This is not a graph of streets. Give one that osmnx made, with its edges."))
    options = ImportOptions(
        require=require, read_minutes_per_km=read_minutes_per_km, walk_speed_kmh=walk_speed_kmh
    )
    name = name or graph.name or tr("The graph")
    return osm_district(read_graph(graph, progress), name, None, options, progress)


def to_networkx(district: District) -> networkx.MultiDiGraph:
    """The streets as osmnx would hold them: in longitude and latitude, with an edge for each direction.

    A node is a junction. A segment has one edge only if its one-way rule binds the district's crew.
    Beside osmnx's attributes, an edge has `segment`, `required`, `passable`, `walk_seconds` and
    `read_seconds`, and `day` and `reader` if the plan reads it. A benchmark's graph has no coordinates.
    """
    import networkx
    import shapely

    from meterroute.model.projection import WGS84, to_lonlat

    streets = district.streets
    graph = networkx.MultiDiGraph(name=district.name, simplified=True)
    for junction, meeting in streets.at_junction.items():
        graph.add_node(junction, street_count=len(meeting))
    if streets.crs:
        graph.graph["crs"] = WGS84
    for segment in streets:
        forward = _edge_attributes(district, segment)
        backward = forward | {"reversed": True}
        if streets.crs:
            points = to_lonlat(segment.shape, streets.crs).round(7).tolist()
            forward["geometry"], backward["geometry"] = map(shapely.LineString, (points, points[::-1]))
            for junction, (x, y) in ((segment.tail, points[0]), (segment.head, points[-1])):
                graph.nodes[junction].update(x=x, y=y)
        graph.add_edge(segment.tail, segment.head, **forward)
        if not forward["oneway"]:
            graph.add_edge(segment.head, segment.tail, **backward)
    return graph


def _edge_attributes(district: District, segment: Segment) -> dict[str, Any]:
    route = district.route_of.get(segment.id)
    return {
        "osmid": segment.id,  # by which osmnx pairs the two edges of a street
        "highway": segment.road_class.value,
        "oneway": district.is_one_way(segment),
        "reversed": False,
        "length": segment.length_metres,
        **({"name": segment.name} if segment.name else {}),
        "segment": segment.id,
        "required": segment.id in district.required,
        "passable": district.is_passable(segment),
        "walk_seconds": district.walk_seconds(segment),
        "read_seconds": district.read_seconds(segment),
        **(route._asdict() if route else {}),
    }
