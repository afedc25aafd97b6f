"""The GraphML that osmnx saves. It is streamed, where osmnx's own reader would hold all its XML at once."""

from pathlib import Path

import numpy as np
import shapely

from meterroute import limits
from meterroute.errors import InputError
from meterroute.importers.loop_progress import with_progress
from meterroute.importers.maps.files import check_count, damaged
from meterroute.importers.maps.gis.layer import Layer
from meterroute.importers.maps.xml_file import parse_xml
from meterroute.language import tr
from meterroute.progress import Progress


def read_graphml(path: Path, progress: Progress) -> Layer:
    """A row for each edge, with the ids of its ends in the columns u and v."""
    graph = _Graph(path)
    parse_xml(path, progress, graph.start, graph.end, graph.text)
    try:
        shapes = [
            graph.line(edge) for edge in with_progress(graph.edges, tr("Reading the streets"), progress)
        ]
    except KeyError:
        message = tr("The junctions in {file} have no x and y. Use a GraphML file that osmnx saved.")
        raise InputError(message.format(file=path.name)) from None
    except (ValueError, shapely.errors.ShapelyError) as error:
        raise damaged(path, error) from error
    headers = dict.fromkeys(header for edge in graph.edges for header in edge if header != "geometry")
    check_count(path.name, len(headers) * len(shapes), 5 * limits.MAX_JSON_VALUES, tr("values"))
    columns = {header: [edge.get(header) for edge in graph.edges] for header in headers}
    return Layer(path.name, np.array(shapes, object), columns, graph.attributes.get("crs"))


class _Graph:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.names: dict[str, str] = {}
        self.attributes: dict[str, str] = {}
        self.nodes: dict[str, tuple[float, float]] = {}
        self.edges: list[dict[str, str]] = []
        self.values = self.attributes  # of the open node or edge, else of the graph
        self.node_id = ""
        self.key: str | None = None
        self.texts: list[str] = []

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name == "key":
            self.names[attributes["id"]] = attributes.get("attr.name", attributes["id"])
        elif name == "node":
            self.node_id, self.values = attributes["id"], {}
        elif name == "edge":
            self.values = {"u": attributes["source"], "v": attributes["target"]}
            self.edges.append(self.values)
        elif name == "data":
            self.key, self.texts = self.names.get(attributes["key"]), []

    def text(self, text: str) -> None:
        if self.key:
            self.texts.append(text)

    def end(self, name: str) -> None:
        if name == "data" and self.key:
            self.values.setdefault(self.key, "".join(self.texts))
            self.key = None
        elif name in ("node", "edge"):
            if name == "node" and "x" in self.values:
                self.nodes[self.node_id] = float(self.values["x"]), float(self.values["y"])
            self.values = self.attributes
            shapes = max(len(self.nodes), len(self.edges))
            check_count(self.path.name, shapes, 2 * limits.MAX_SEGMENTS, tr("junctions or links"))

    def line(self, edge: dict[str, str]) -> shapely.LineString:
        tail, head = self.nodes[edge["u"]], self.nodes[edge["v"]]
        wkt = edge.get("geometry", "")
        if not wkt.startswith("LINESTRING"):
            return shapely.linestrings([tail, head])
        points = shapely.get_coordinates(shapely.from_wkt(wkt))
        # In an undirected graph a shape may run either way.
        if len(points) and np.hypot(*points[0] - tail) > np.hypot(*points[0] - head):
            tail, head = head, tail
        return shapely.linestrings([tail, *points[1:-1], head])
