"""The map's own house numbers: on nodes, on buildings, and along interpolation lines."""

import re
from collections.abc import Iterator
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import NDArray

from meterroute import limits
from meterroute.importers.loop_progress import ticking
from meterroute.importers.maps.osm.data import MISSING, OsmData
from meterroute.importers.maps.osm.tags import Tags
from meterroute.language import tr
from meterroute.model import Address
from meterroute.progress import Progress

_MOST_BETWEEN_TWO_NUMBERS = 500
_INTERPOLATION_STEPS = {"all": 1, "odd": 2, "even": 2} | {str(step): step for step in range(1, 21)}


def find_addresses(
    data: OsmData, metres: NDArray[np.float64], frame: shapely.Polygon, progress: Progress
) -> tuple[Address, ...]:
    """The addresses inside the frame. `metres` has a row for each of `data.lonlat`."""
    street_of = {
        (member.kind, member.id): relation.tags.get("name", "")
        for relation in data.relations.values()
        if relation.tags["type"] == "associatedStreet"
        for member in relation.members
    }
    houses = list(_houses(data))
    found: dict[tuple[str, str, float, float], None] = {}
    outlines = data.rows([nodes for _, _, nodes in houses])
    for (key, tags, _), outline in zip(
        ticking(houses, tr("Reading the addresses"), progress), outlines, strict=True
    ):
        street = _street(tags) or street_of.get(key, "")
        rows = sorted(set(outline) - {MISSING})
        if street and rows:
            x, y = (metres[rows].sum(axis=0) / len(rows)).tolist()
            for number in re.split("[;,]", tags["addr:housenumber"]):
                found[street, number.strip(), x, y] = None
    mapped = {(street, number) for street, number, _, _ in found}
    for address in _interpolated(data, metres):
        if address[:2] not in mapped and len(found) < limits.MAX_MAP_SHAPES:
            found[address] = None
    west, south, east, north = frame.bounds
    return tuple(
        Address(street, number, (round(x, 1), round(y, 1)))
        for street, number, x, y in found
        if number and west <= x <= east and south <= y <= north
    )


def _street(tags: Tags) -> str:
    """Where streets have no names, as in many villages, houses are numbered within a place."""
    return tags.get("addr:street") or tags.get("addr:place", "")


def _houses(data: OsmData) -> Iterator[tuple[tuple[str, int], Tags, list[int]]]:
    for node_id, tags in sorted(data.house_nodes.items()):
        yield ("n", node_id), tags, [node_id]
    for way_id, way in sorted(data.ways.items()):
        if "addr:housenumber" in way.tags:
            yield ("w", way_id), way.tags, list(way.nodes)
    for relation_id, (members, tags) in sorted(data.relations.items()):
        if "addr:housenumber" in tags:
            ways = [
                data.ways[m.id] for m in members if m.kind == "w" and m.role != "inner" and m.id in data.ways
            ]
            yield ("r", relation_id), tags, [node for way in ways for node in way.nodes]


def _interpolated(data: OsmData, metres: NDArray[np.float64]) -> Iterator[tuple[str, str, float, float]]:
    ways = [
        way
        for _, way in sorted(data.ways.items())
        if way.tags.get("addr:interpolation") in _INTERPOLATION_STEPS
    ]
    for way, rows in zip(ways, data.rows([way.nodes for way in ways]), strict=True):
        step = _INTERPOLATION_STEPS[way.tags["addr:interpolation"]]
        known = [
            (index, int(number[0]), _street(tags) or _street(way.tags))
            for index, node in enumerate(way.nodes)
            if (tags := data.house_nodes.get(node))
            and (number := re.match(r"\d{1,7}", tags["addr:housenumber"]))
        ]
        for (start, first, street), (end, last, _) in pairwise(known):
            numbers = range(min(first, last) + step, max(first, last), step)
            points = metres[rows[start : end + 1]]
            usable = MISSING not in rows[start : end + 1] and np.isfinite(points).all()
            if street and usable and 0 < len(numbers) <= _MOST_BETWEEN_TWO_NUMBERS:
                shares = (np.array(numbers) - first) / (last - first)
                places = shapely.line_interpolate_point(shapely.LineString(points), shares, normalized=True)
                for house, (x, y) in zip(numbers, shapely.get_coordinates(places).tolist(), strict=True):
                    yield street, str(house), x, y
