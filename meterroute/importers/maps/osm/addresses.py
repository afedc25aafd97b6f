"""The map's own house numbers: on nodes, on buildings, and along interpolation lines."""

import re
from collections.abc import Iterator
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import NDArray

from meterroute import limits
from meterroute.importers.loop_progress import with_progress
from meterroute.importers.maps.osm.data import MISSING, STREET_RELATIONS, OsmData
from meterroute.importers.maps.osm.tags import PLACE_KEYS, Tags, place_names
from meterroute.language import tr
from meterroute.model import Address
from meterroute.progress import Progress

_MOST_BETWEEN_TWO_NUMBERS = 500
_INTERPOLATION_STEPS = {"all": 1, "odd": 2, "even": 2} | {str(step): step for step in range(1, 21)}


def find_addresses(
    data: OsmData, metres: NDArray[np.float64], frame: shapely.Polygon, progress: Progress
) -> dict[Address, tuple[str, ...]]:
    """The addresses inside the frame, with the places that each names. `metres` has a row for each node."""
    shared = _tags_from_street_relations(data)
    houses = list(_houses(data))
    found: dict[tuple[str, str, float, float], tuple[str, ...]] = {}
    outlines = data.rows([nodes for _, _, nodes in houses])
    for (key, tags, _), outline in zip(
        with_progress(houses, tr("Reading the addresses"), progress), outlines, strict=True
    ):
        tags = {**shared[key], **tags} if key in shared else tags
        if rows := sorted(set(outline) - {MISSING}):
            x, y = (metres[rows].sum(axis=0) / len(rows)).tolist()
            places = place_names(tags)
            for street, numbers in _numberings(tags):
                for number in re.split("[;,]", numbers) if street and numbers else ():
                    found[street, number.strip(), x, y] = places
    mapped = {(street, number) for street, number, _, _ in found}
    for address in _interpolated(data, metres):
        if address[:2] not in mapped and len(found) < limits.MAX_MAP_SHAPES:
            found[address] = ()
    west, south, east, north = frame.bounds
    return {
        Address(street, number, (round(x, 1), round(y, 1))): places
        for (street, number, x, y), places in found.items()
        if number and west <= x <= east and south <= y <= north
    }


def _tags_from_street_relations(data: OsmData) -> dict[tuple[str, int], Tags]:
    """What each member of an associatedStreet inherits. A relation with no name takes its street's."""
    shared: dict[tuple[str, int], Tags] = {}
    for members, tags in data.relations.values():
        if tags["type"] in STREET_RELATIONS:
            ways = [data.ways[m.id].tags for m in members if m.kind == "w" and m.id in data.ways]
            names = [tags.get("name"), _street(tags), *(way.get("name") for way in ways if "highway" in way)]
            inherited = {key: tags[key] for key in PLACE_KEYS if key in tags}
            inherited["addr:street"] = next(filter(None, names), "")
            shared.update({(member.kind, member.id): inherited for member in members})
    return shared


def _numberings(tags: Tags) -> list[tuple[str, str]]:
    """Each street or place with the house's numbers in it. In Czechia, say, a house has a number in both."""
    return [
        (_street(tags), tags["addr:housenumber"]),
        (tags.get("addr:street", ""), tags.get("addr:streetnumber", "")),
        (tags.get("addr:place", ""), tags.get("addr:conscriptionnumber", "")),
        (tags.get("addr2:street", ""), tags.get("addr2:housenumber", "")),
    ]


def _street(tags: Tags) -> str:
    """Where streets have no names, as in many villages, houses are numbered within a place."""
    return tags.get("addr:street") or tags.get("addr:place", "")


def _houses(data: OsmData) -> Iterator[tuple[tuple[str, int], Tags, list[int]]]:
    for node_id, tags in sorted(data.node_tags.items()):
        if "addr:housenumber" in tags:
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
            if (tags := data.node_tags.get(node))
            and (number := re.match(r"\d{1,7}", tags.get("addr:housenumber", "")))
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
