"""From OpenStreetMap's objects to a district."""

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import NDArray

from meterroute.importers.loop_progress import with_progress
from meterroute.importers.maps.area import Area
from meterroute.importers.maps.details import NO_DETAILS, with_details
from meterroute.importers.maps.network import BuiltStreets, Line, build_network, without_zero_lengths
from meterroute.importers.maps.options import ImportOptions
from meterroute.importers.maps.osm.access import traffic_direction
from meterroute.importers.maps.osm.addresses import find_addresses
from meterroute.importers.maps.osm.backdrop import find_backdrop
from meterroute.importers.maps.osm.barriers import cut_at_gates, find_barriers, with_private_gates
from meterroute.importers.maps.osm.data import MISSING, OsmData, Way, present_runs
from meterroute.importers.maps.osm.flyovers import without_homes_on_flyovers, without_homes_on_ramps
from meterroute.importers.maps.osm.places import with_places
from meterroute.importers.maps.osm.tags import (
    CREDIT,
    Tags,
    is_closed_to_walkers,
    is_flyover,
    road_name,
    street_details,
    street_tags,
)
from meterroute.importers.maps.osm.turns import banned_moves, banned_turns, turn_points
from meterroute.importers.maps.stretches import find_stretches
from meterroute.language import tr
from meterroute.model import District, Streets
from meterroute.model.projection import to_metres
from meterroute.progress import Progress

_MARGIN_METRES = 400
_FAR_METRES = 1e8


def osm_district(
    data: OsmData, name: str, area: Area | None, options: ImportOptions, progress: Progress
) -> District:
    """The district of the streets in `area`, or of all, with the addresses and the backdrop round them."""
    network, lonlat, gaps = _network(data, area, progress)
    barred = _paths(data, is_closed_to_walkers)
    on_barred = [(point, name) for path, name in barred for point in path]
    network = network.cut_at([*on_barred, *((point, "") for point in gaps)])
    network = without_homes_on_flyovers(network, [path for path, _ in _paths(data, is_flyover)])
    network = without_homes_on_ramps(network, {point for point, _ in on_barred})
    roads = [path for path, _ in barred] + [path for path, line_tags in network.outside if line_tags.drivable]
    streets = network.streets
    progress(tr("Measuring the streets"), None)
    # A stray node on the other side of the world has no place in the projection.
    metres = np.nan_to_num(
        to_metres(lonlat, streets.crs), nan=_FAR_METRES, posinf=_FAR_METRES, neginf=-_FAR_METRES
    )
    frame = _frame(streets, metres)
    addresses = find_addresses(data, metres, frame, progress)
    network = network.with_segments(with_places(streets, data, metres, addresses))
    return replace(
        network.district(name, options),
        addresses=tuple(addresses),
        backdrop=find_backdrop(data, metres, frame, streets, roads, progress),
    )


def _paths(data: OsmData, is_wanted: Callable[[Tags], bool]) -> list[tuple[list[int], str]]:
    """Of the roads with such tags: the rows of the points, and the name."""
    ways = [way for _, way in sorted(data.ways.items()) if "highway" in way.tags and is_wanted(way.tags)]
    pairs = zip(ways, data.rows([way.nodes for way in ways]), strict=True)
    return [(run, road_name(way.tags)) for way, rows in pairs for run in present_runs(rows)]


def _frame(streets: Streets, metres: NDArray[np.float64]) -> shapely.Polygon:
    """The streets and a margin, as far as the map goes: the sea should not be drawn on past its edge."""
    points = np.array([point for segment in streets for point in segment.shape])
    low = np.maximum(points.min(axis=0) - _MARGIN_METRES, metres.min(axis=0) - 1)
    high = np.minimum(points.max(axis=0) + _MARGIN_METRES, metres.max(axis=0) + 1)
    return shapely.box(*low, *high)


def _network(
    data: OsmData, area: Area | None, progress: Progress
) -> tuple[BuiltStreets, NDArray[np.float64], set[int]]:
    """Also the table of its points, which begins with the nodes, and where the file cuts a street short."""
    ways = dict(sorted(data.ways.items())) | _square_edges(data)
    lines, way_ids, gaps = _street_lines(data, ways, progress)
    lines, merged = without_zero_lengths(lines, data.lonlat)
    barriers = find_barriers(data, merged)
    parts, lonlat = cut_at_gates(lines, barriers.closed, data.lonlat)
    lines, way_ids = [line for _, line in parts], [way_ids[position] for position, _ in parts]
    moves = banned_moves(data, lines, way_ids, barriers.closed_to_vehicles, merged)
    network = build_network(data.source, lines, lonlat, area, CREDIT, progress, turn_points(moves))
    details = [
        street_details(ways[way_id].tags)
        for way_id in with_progress(way_ids, tr("Finding the streets"), progress)
    ]
    detailed = {at: lines[at].points for at, each in enumerate(details) if each != NO_DETAILS}
    segments = list(network.streets)
    for position, stretches in find_stretches(network.paths, detailed, lonlat).items():
        segments[position] = with_details(segments[position], stretches, details)
    network = with_private_gates(network.with_segments(segments), barriers)
    turns = banned_turns(network, moves)
    streets = replace(network.streets, banned_turns=turns if turns or data.knows_turns else None)
    return network._replace(streets=streets), lonlat, gaps


def _square_edges(data: OsmData) -> dict[int, Way]:
    """The ways round squares that are mapped as multipolygons, each with its square's tags.

    The edge of a hole, such as a fountain's, counts only where a street leads to it.
    """
    squares = [
        r
        for _, r in sorted(data.relations.items())
        if r.tags["type"] == "multipolygon" and "highway" in r.tags
    ]
    if not squares:
        return {}
    on_streets = {node for way in data.ways.values() if "highway" in way.tags for node in way.nodes}
    return {
        member.id: Way(way.nodes, {**tags, "area": "yes"})
        for members, tags in squares
        for member in members
        if member.kind == "w" and (way := data.ways.get(member.id)) and "highway" not in way.tags
        if member.role != "inner" or not on_streets.isdisjoint(way.nodes)
    }


def _street_lines(
    data: OsmData, ways: dict[int, Way], progress: Progress
) -> tuple[list[Line], list[int], set[int]]:
    """Also the way of each line, and the points at which the file cuts a street short."""
    streets = [
        (way_id, way.nodes[::-1] if tags.one_way and traffic_direction(way.tags) == -1 else way.nodes, tags)
        for way_id, way in with_progress(list(ways.items()), tr("Finding the streets"), progress)
        if "highway" in way.tags and (tags := street_tags(way.tags))
    ]
    paths = data.rows([nodes for _, nodes, _ in streets])
    gaps = {
        at for rows in paths if MISSING in rows for pair in pairwise(rows) if MISSING in pair for at in pair
    }
    runs = [
        (way_id, Line(run, tags))
        for (way_id, _, tags), rows in zip(streets, paths, strict=True)
        for run in present_runs(rows)
    ]
    return [line for _, line in runs], [way_id for way_id, _ in runs], gaps
