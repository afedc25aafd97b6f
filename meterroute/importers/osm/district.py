"""From OpenStreetMap's objects to a district."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import NDArray

from meterroute.importers.area import Area
from meterroute.importers.map_options import ImportOptions
from meterroute.importers.network import Line, Network, build_network
from meterroute.importers.osm.addresses import find_addresses
from meterroute.importers.osm.backdrop import find_backdrop
from meterroute.importers.osm.data import OsmData, present_runs
from meterroute.importers.osm.tags import CREDIT, is_flyover, runs_backwards, street_rules
from meterroute.importers.ticking import ticking
from meterroute.language import tr
from meterroute.model import District, Streets
from meterroute.model.projection import to_metres
from meterroute.progress import Progress

_MARGIN_METRES = 400
_FAR_METRES = 1e8
_SHORTEST_FLYOVER_METRES = 50
_FLYOVER_SHARE = 0.4  # of a segment's length; ramps are seldom mapped as part of the bridge


def osm_district(
    data: OsmData, name: str, area: Area | None, options: ImportOptions, progress: Progress
) -> District:
    network = build_network(data.source, _street_lines(data, progress), data.lonlat, area, CREDIT, progress)
    streets = network.streets
    progress(tr("Measuring the streets"), None)
    # A stray node on the other side of the world has no place in the projection.
    metres = np.nan_to_num(
        to_metres(data.lonlat, streets.crs), nan=_FAR_METRES, posinf=_FAR_METRES, neginf=-_FAR_METRES
    )
    frame = _frame(streets, metres)
    return replace(
        _without_homes_on_flyovers(network, data).district(name, options),
        addresses=find_addresses(data, metres, frame, progress),
        backdrop=find_backdrop(data, metres, frame, streets, progress),
    )


def _without_homes_on_flyovers(network: Network, data: OsmData) -> Network:
    """Only whole segments count, so that a bridge over a brook neither splits a street nor is skipped."""
    flyovers = data.rows([way.nodes for way in data.ways.values() if is_flyover(way.tags)])
    links = {frozenset(pair) for rows in flyovers for run in present_runs(rows) for pair in pairwise(run)}
    points, rules = {point for link in links for point in link}, list(network.rules)
    for index, (segment, path) in enumerate(zip(network.streets, network.paths, strict=True)):
        if segment.length_metres >= _SHORTEST_FLYOVER_METRES and not points.isdisjoint(path):
            steps = zip(pairwise(path), pairwise(segment.shape), strict=True)
            raised = sum(math.dist(*ends) for pair, ends in steps if frozenset(pair) in links)
            if raised >= _FLYOVER_SHARE * segment.length_metres:
                rules[index] = rules[index]._replace(has_homes=False)
    return network._replace(rules=rules)


def _frame(streets: Streets, metres: NDArray[np.float64]) -> shapely.Polygon:
    """The streets and a margin, as far as the map goes: the sea should not be drawn on past its edge."""
    points = np.array([point for segment in streets for point in segment.shape])
    low = np.maximum(points.min(axis=0) - _MARGIN_METRES, metres.min(axis=0) - 1)
    high = np.minimum(points.max(axis=0) + _MARGIN_METRES, metres.max(axis=0) + 1)
    return shapely.box(*low, *high)


def _street_lines(data: OsmData, progress: Progress) -> list[Line]:
    streets = [
        (way.nodes[::-1] if rules.one_way and runs_backwards(way.tags) else way.nodes, rules)
        for _, way in ticking(sorted(data.ways.items()), tr("Finding the streets"), progress)
        if (rules := street_rules(way.tags))
    ]
    paths = data.rows([nodes for nodes, _ in streets])
    return [
        Line(run, rules)
        for (_, rules), rows in zip(streets, paths, strict=True)
        for run in present_runs(rows)
    ]
