"""The cities, districts and postcodes that each street lies in, which tell streets of one name apart."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

import numpy as np
import shapely
from numpy.typing import NDArray

from meterroute.importers.maps.osm.data import MISSING, OsmData, is_local_boundary
from meterroute.importers.maps.osm.tags import Tags, other_names, place_text
from meterroute.model import Address, Segment, Streets
from meterroute.model.street_words import fold

_FARTHEST_HOUSE_METRES = 300
# How far from its node a place is taken to reach. Where several do, the nearest in proportion wins.
_SETTLEMENT_METRES = {"city": 15_000, "town": 5_000, "village": 2_000, "hamlet": 600}
_DISTRICT_METRES = {"suburb": 2_000, "quarter": 1_200, "neighbourhood": 800}

Found = Iterator[tuple[int, tuple[str, ...]]]
"""Positions of segments, each with places that it lies in."""


def with_places(
    streets: Streets, data: OsmData, metres: NDArray[np.float64], addresses: Mapping[Address, tuple[str, ...]]
) -> list[Segment]:
    """The segments, each named one with the places of its houses, of boundaries, and of place nodes near it.

    `metres` has a row for each node, and `addresses` the places that each address names.
    """
    named = np.flatnonzero([bool(segment.name) for segment in streets])
    places: defaultdict[int, dict[str, None]] = defaultdict(dict)
    for found in (
        _by_houses(streets, addresses),
        _by_boundaries(streets, data, metres),
        _by_nodes(streets, named, data, metres, _SETTLEMENT_METRES),
        _by_nodes(streets, named, data, metres, _DISTRICT_METRES),
    ):
        for position, names in found:
            places[position].update(dict.fromkeys(names))
    segments = list(streets)
    for position, more in places.items():
        segment = segments[position]
        segments[position] = segment._replace(places=tuple(dict.fromkeys(segment.places) | more))
    return segments


def _by_houses(streets: Streets, addresses: Mapping[Address, tuple[str, ...]]) -> Found:
    """A house tells of the nearest segment of its street, and a segment with none asks the nearest house."""
    houses: defaultdict[str, list[Address]] = defaultdict(list)
    for address, places in addresses.items():
        if places:
            houses[address.street].append(address)
    if not houses:
        return
    by_name: defaultdict[str, list[int]] = defaultdict(list)
    for position, segment in enumerate(streets):
        for name in (segment.name, *segment.other_names):
            by_name[name].append(position)
    by_folded: defaultdict[str, list[int]] = defaultdict(list)
    for name, positions in by_name.items():
        by_folded[fold(name)] += positions
    for street, own in houses.items():
        if positions := by_folded.get(fold(street), []):
            points, lines = shapely.points([house.point for house in own]), streets.lines[positions]
            near = {"max_distance": _FARTHEST_HOUSE_METRES, "all_matches": False}
            pairs = shapely.STRtree(lines).query_nearest(points, **near).T.tolist()
            told = {line for _, line in pairs}
            asked = shapely.STRtree(points).query_nearest(lines, **near).T.tolist()
            for house, line in pairs + [[house, line] for line, house in asked if line not in told]:
                yield positions[line], addresses[own[house]]


def _by_boundaries(streets: Streets, data: OsmData, metres: NDArray[np.float64]) -> Found:
    """A boundary that the extract has cut open encloses nothing."""
    boundaries = [([way], way.tags) for _, way in sorted(data.ways.items()) if "boundary" in way.tags]
    for _, (members, tags) in sorted(data.relations.items()):
        if "boundary" in tags:
            ids = sorted({m.id for m in members if m.kind == "w" and m.id in data.ways})
            boundaries.append(([data.ways[way_id] for way_id in ids], tags))
    for ways, tags in boundaries:
        if is_local_boundary(tags) and (names := _names(tags)):
            paths = [rows for rows in data.rows([way.nodes for way in ways]) if MISSING not in rows]
            edges = shapely.MultiLineString([metres[rows] for rows in paths])
            if len(streets.tree.query(edges)):
                for position in streets.tree.query(shapely.build_area(edges), "intersects").tolist():
                    if streets.segments[position].name:
                        yield position, names


def _by_nodes(
    streets: Streets,
    named: NDArray[np.intp],
    data: OsmData,
    metres: NDArray[np.float64],
    reach_metres: Mapping[str, float],
) -> Found:
    nodes = {n: tags for n, tags in sorted(data.node_tags.items()) if tags.get("place") in reach_metres}
    names = [_names(tags) for tags in nodes.values()]
    if not any(names):
        return
    middles = streets.midpoints[named]
    nearest, shares = np.full(len(named), -1), np.ones(len(named))
    for index, (row, tags) in enumerate(zip(data.rows([list(nodes)])[0], nodes.values(), strict=True)):
        if names[index] and row != MISSING:
            share = np.hypot(*(middles - metres[row]).T) / reach_metres[tags["place"]]
            nearest[share < shares] = index
            shares = np.minimum(share, shares)
    for position, index in zip(named.tolist(), nearest.tolist(), strict=True):
        if index >= 0:
            yield position, names[index]


def _names(tags: Tags) -> tuple[str, ...]:
    """A place's name, the halves of a bilingual one, and the postcode of a postcode's area."""
    if tags.get("boundary") == "postal_code":
        return tuple(filter(None, map(place_text, tags.get("postal_code", "").split(";"))))
    name = place_text(tags.get("name", ""))
    return (name, *other_names({"name": name})) if name else ()
