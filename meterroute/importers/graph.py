"""An osmnx graph, turned back into the OpenStreetMap objects that a map file would hold."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
import pyproj

from meterroute.errors import InputError
from meterroute.importers.maps.osm.data import OsmData
from meterroute.importers.maps.osm.overpass import add_answer
from meterroute.importers.maps.osm.tags import ROAD_CLASSES
from meterroute.language import tr
from meterroute.model import Point
from meterroute.model.projection import to_lonlat
from meterroute.progress import Progress

if TYPE_CHECKING:
    import networkx

# osmnx has turned the edges of a way that runs backwards, so each of these means "as the edge points".
_ONE_WAY = {"yes", "true", "1", "-1", "reverse", "t", "f"}
_RANK = {highway: rank for rank, highway in enumerate(ROAD_CLASSES)}


def read_graph(graph: networkx.Graph, progress: Progress) -> OsmData:
    """Each street becomes a way, once. Edges meet at the graph's nodes and nowhere else."""
    numbers = {node: number for number, node in enumerate(graph)}
    points = [_position(node, values) for node, values in graph.nodes(data=True)]
    ways: list[dict[str, Any]] = []
    for tail, head, bends, tags in _streets(graph, dict(zip(graph, points, strict=True))):
        nodes = [numbers[tail], *range(len(points), len(points) + len(bends)), numbers[head]]
        ways.append({"type": "way", "id": len(ways), "nodes": nodes, "tags": tags})
        points += bends
    node_tags = {numbers[node]: _tags(values) for node, values in graph.nodes(data=True)}
    places = [
        {"type": "node", "id": number, "lon": longitude, "lat": latitude, "tags": node_tags.get(number, {})}
        for number, (longitude, latitude) in enumerate(_in_degrees(points, graph.graph.get("crs")))
    ]
    data = OsmData(tr("The graph"), knows_turns=False)
    add_answer(data, {"elements": [*places, *ways]}, progress)
    return data


def _position(node: object, values: Mapping[str, Any]) -> Point:
    try:
        return float(values["x"]), float(values["y"])
    except (KeyError, TypeError, ValueError):
        message = tr("Node {node} of the graph has no x and y. Give each node both, as osmnx does.")
        raise InputError(message.format(node=node)) from None


def _in_degrees(points: list[Point], crs: object) -> list[list[float]]:
    message = tr('The nodes do not fit the graph\'s coordinate system ({crs}). Set it in graph.graph["crs"].')
    try:
        lonlat = to_lonlat(points, str(crs))
    except pyproj.exceptions.ProjError:
        raise InputError(message.format(crs=crs)) from None
    if not (np.abs(lonlat) <= (180, 90)).all():
        raise InputError(message.format(crs=crs))
    return lonlat.tolist()


def _streets(
    graph: networkx.Graph, positions: Mapping[Any, Point]
) -> Iterator[tuple[Any, Any, list[Point], dict[str, str]]]:
    """The ends, the points between them and the tags. The two edges of a two-way street give one."""
    found: dict[tuple[Any, ...], dict[str, str]] = {}
    for tail, head, values in graph.edges(data=True):
        if not graph.is_directed() and (values.get("from"), values.get("to")) == (head, tail):
            tail, head = head, tail
        shape = [point[:2] for point in getattr(values.get("geometry"), "coords", ())]
        if shape and math.dist(shape[0], positions[tail]) > math.dist(shape[0], positions[head]):
            shape.reverse()
        path = (tail, *shape[1:-1], head)
        if path[::-1] in found:
            found[path[::-1]]["oneway"] = "no"
        else:
            found.setdefault(path, _street_tags(values))
    for (tail, *bends, head), tags in found.items():
        yield tail, head, bends, tags


def _street_tags(values: Mapping[str, Any]) -> dict[str, str]:
    """Where osmnx has merged several ways into an edge, it lists their values, in no order."""
    tags = _tags(values)
    highways = _texts(values.get("highway")) or ["residential"]
    tags["highway"] = min(highways, key=lambda highway: _RANK.get(highway.removesuffix("_link"), len(_RANK)))
    if other_names := _texts(values.get("name"))[1:]:
        tags["alt_name"] = ";".join(other_names + _texts(values.get("alt_name")))
    if one_ways := _texts(values.get("oneway")):
        tags["oneway"] = "yes" if {text.lower() for text in one_ways} <= _ONE_WAY else "no"
    if len(_texts(values.get("osmid"))) > 1:  # A bridge may be only a part of it, and the rest has doors.
        tags.pop("bridge", None)
        tags.pop("tunnel", None)
    return tags


def _tags(values: Mapping[str, Any]) -> dict[str, str]:
    return {str(key): texts[0] for key, value in values.items() if (texts := _texts(value))}


def _texts(value: object) -> list[str]:
    """Sorted. A graph made from frames has NaN for a missing value."""
    items = value if isinstance(value, list | tuple | set) else [value]
    return sorted(
        str(item) for item in items if isinstance(item, str | int | float | np.generic) and item == item
    )
