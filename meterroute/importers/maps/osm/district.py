"""From OpenStreetMap's objects to a district."""

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import NDArray

from meterroute.importers.loop_progress import ticking
from meterroute.importers.maps.area import Area
from meterroute.importers.maps.network import Line, build_network
from meterroute.importers.maps.options import ImportOptions
from meterroute.importers.maps.osm.addresses import find_addresses
from meterroute.importers.maps.osm.backdrop import find_backdrop
from meterroute.importers.maps.osm.data import MISSING, OsmData, present_runs
from meterroute.importers.maps.osm.flyovers import without_homes_on_flyovers, without_homes_on_ramps
from meterroute.importers.maps.osm.tags import (
    CREDIT,
    Tags,
    is_closed_to_walkers,
    is_flyover,
    road_name,
    runs_backwards,
    street_rules,
)
from meterroute.language import tr
from meterroute.model import District, Streets
from meterroute.model.projection import to_metres
from meterroute.progress import Progress

_MARGIN_METRES = 400
_FAR_METRES = 1e8


def osm_district(
    data: OsmData, name: str, area: Area | None, options: ImportOptions, progress: Progress
) -> District:
    lines, gaps = _street_lines(data, progress)
    network = build_network(data.source, lines, data.lonlat, area, CREDIT, progress)
    barred = _paths(data, is_closed_to_walkers)
    on_barred = [(point, name) for path, name in barred for point in path]
    network = network.cut_at([*on_barred, *((point, "") for point in gaps)])
    network = without_homes_on_flyovers(network, [path for path, _ in _paths(data, is_flyover)])
    network = without_homes_on_ramps(network, {point for point, _ in on_barred})
    roads = [path for path, _ in barred] + [path for path, rules in network.outside if rules.drivable]
    streets = network.streets
    progress(tr("Measuring the streets"), None)
    # A stray node on the other side of the world has no place in the projection.
    metres = np.nan_to_num(
        to_metres(data.lonlat, streets.crs), nan=_FAR_METRES, posinf=_FAR_METRES, neginf=-_FAR_METRES
    )
    frame = _frame(streets, metres)
    return replace(
        network.district(name, options),
        addresses=find_addresses(data, metres, frame, progress),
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


def _street_lines(data: OsmData, progress: Progress) -> tuple[list[Line], set[int]]:
    """Also the points at which the file cuts a street short."""
    streets = [
        (way.nodes[::-1] if rules.one_way and runs_backwards(way.tags) else way.nodes, rules)
        for _, way in ticking(sorted(data.ways.items()), tr("Finding the streets"), progress)
        if (rules := street_rules(way.tags))
    ]
    paths = data.rows([nodes for nodes, _ in streets])
    gaps = {
        at for rows in paths if MISSING in rows for pair in pairwise(rows) if MISSING in pair for at in pair
    }
    lines = [
        Line(run, rules)
        for (_, rules), rows in zip(streets, paths, strict=True)
        for run in present_runs(rows)
    ]
    return lines, gaps
