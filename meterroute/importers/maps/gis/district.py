"""From a layer of centre lines to a district."""

from collections import defaultdict
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import NDArray

from meterroute import limits
from meterroute.importers.loop_progress import ticking
from meterroute.importers.maps.area import Area, no_streets
from meterroute.importers.maps.files import check_count
from meterroute.importers.maps.gis.classes import is_from_openstreetmap
from meterroute.importers.maps.gis.columns import Street, read_streets
from meterroute.importers.maps.gis.files import no_lines
from meterroute.importers.maps.gis.layer import Layer
from meterroute.importers.maps.gis.snapping import SNAP_METRES, Paths, snap
from meterroute.importers.maps.gis.streets_export import exported_district, is_streets_export
from meterroute.importers.maps.network import (
    BuiltStreets,
    Line,
    build_network,
    metric_crs,
    rough_lengths_metres,
)
from meterroute.importers.maps.options import ImportOptions
from meterroute.importers.maps.osm.tags import CREDIT
from meterroute.language import tr
from meterroute.model import District
from meterroute.model.projection import to_lonlat, to_metres
from meterroute.progress import Progress

_NEAR_DEGREES = 0.02


def gis_district(
    layer: Layer, name: str, area: Area | None, options: ImportOptions, progress: Progress
) -> District:
    if is_streets_export(layer):
        return exported_district(layer, name, area, options, progress)
    parts, rows = layer.parts(1)
    if not len(parts):
        raise no_lines(layer.source)
    check_count(layer.source, len(parts), limits.MAX_MAP_SHAPES, tr("shapes"))
    all_points = layer.in_degrees(shapely.get_coordinates(parts), options.crs).round(7)
    starts = np.cumsum([0, *shapely.get_num_coordinates(parts)])
    lonlat, indices = _distinct(all_points)
    near = _near(all_points, starts, area)
    lengths_metres = np.bincount(rows, rough_lengths_metres(all_points, starts), len(layer.shapes))
    streets = read_streets(layer, lengths_metres.astype(float), options, progress)
    kept = [
        (indices[start:end][:: -1 if street.backwards else 1], street)
        for (start, end), row, is_near in zip(pairwise(starts.tolist()), rows.tolist(), near, strict=True)
        if is_near and (street := streets[row])
    ]
    if not kept:
        raise no_streets(layer.source, area, lonlat)
    is_graph = layer.column("u") is not None and layer.column("v") is not None
    paths, drawn = _drawn_once(kept, is_graph, progress)
    if is_graph:
        paths, lonlat = _meeting_at_ends(paths, lonlat)
    else:
        paths, lonlat = _snapped(layer.source, paths, lonlat, drawn, progress)
    lines = [Line(path, street.rules) for path, street in zip(paths, drawn, strict=True)]
    network = build_network(
        layer.source, lines, lonlat, area, CREDIT if is_from_openstreetmap(layer) else "", progress
    )
    if not is_graph and len(network.streets.islands) > max(10, len(network.streets) / 2):
        message = tr(
            "Most lines do not join up. Ends are joined only within {metres:g} m: "
            "if they miss by more, snap them in a GIS program and import the file again."
        )
        layer.notices.append(message.format(metres=SNAP_METRES))
    return replace(network.district(name, options), read_times=_read_times(network, lines, lonlat, drawn))


def _distinct(points: NDArray[np.float64]) -> tuple[NDArray[np.float64], list[int]]:
    """The different points, and the row of each of the given ones among them."""
    places, indices = np.unique(points[:, 0] + 1j * points[:, 1], return_inverse=True)
    return np.column_stack([places.real, places.imag]), indices.tolist()


def _near(lonlat: NDArray[np.float64], starts: NDArray[np.int64], area: Area | None) -> NDArray[np.bool_]:
    """Whether each line may reach the area. Only those are snapped, so a county's file is quick to cut."""
    if area is None:
        return np.ones(len(starts) - 1, bool)
    low, high = np.minimum.reduceat(lonlat, starts[:-1]), np.maximum.reduceat(lonlat, starts[:-1])
    meets = [((low <= box[2:]) & (high >= box[:2])).all(axis=1) for box in area.boxes(_NEAR_DEGREES)]
    return np.logical_or.reduce(meets)


def _drawn_once(
    lines: list[tuple[list[int], Street]], is_graph: bool, progress: Progress
) -> tuple[Paths, list[Street]]:
    """Keeps one of lines that have the same points, as the two directions of a street in a graph do."""
    kept: dict[tuple[int, ...], tuple[list[int], Street]] = {}
    for path, street in ticking(lines, tr("Joining the lines"), progress):
        key = min(tuple(path), tuple(path[::-1]))
        if key in kept:
            first_path, first = kept[key]
            # Where a drawing has a line twice, each stands for a side of the street and has its own time.
            if not is_graph and street.read_seconds:
                first = street._replace(read_seconds=street.read_seconds + (first.read_seconds or 0))
            one_way = first.rules.one_way and street.rules.one_way and path == first_path
            street = first._replace(rules=first.rules._replace(one_way=one_way))
            path = first_path
        kept[key] = path, street
    return [path for path, _ in kept.values()], [street for _, street in kept.values()]


def _meeting_at_ends(paths: Paths, lonlat: NDArray[np.float64]) -> tuple[Paths, NDArray[np.float64]]:
    """The edges of a graph meet at their ends alone, so each gets its own copy of its other points."""
    inner: list[int] = []
    separate = []
    for path in paths:
        start = len(lonlat) + len(inner)
        separate.append([path[0], *range(start, start + len(path) - 2), path[-1]])
        inner += path[1:-1]
    return separate, np.vstack([lonlat, lonlat[inner]])


def _snapped(
    source: str, paths: Paths, lonlat: NDArray[np.float64], streets: list[Street], progress: Progress
) -> tuple[Paths, NDArray[np.float64]]:
    used = np.unique([point for path in paths for point in path])
    crs = metric_crs(source, lonlat[used])
    metres = np.zeros_like(lonlat)
    metres[used] = to_metres(lonlat[used], crs)
    numbers: dict[object, int] = {}
    levels = np.array([numbers.setdefault(street.level, len(numbers)) for street in streets])
    paths, metres = snap(paths, metres, levels, progress)
    return paths, np.vstack([lonlat, to_lonlat(metres[len(lonlat) :], crs)])


def _read_times(
    network: BuiltStreets, lines: list[Line], lonlat: NDArray[np.float64], streets: list[Street]
) -> dict[int, float]:
    """Shares a row's reading time among its segments by length. What is cut away takes its share with it."""
    seconds = {s.rules.timed_line: s.read_seconds for s in streets if s.read_seconds is not None}
    if not seconds:
        return {}
    metres = to_metres(lonlat.round(7), network.streets.crs)
    whole_metres: defaultdict[int | None, float] = defaultdict(float)
    for points, rules in lines:
        whole_metres[rules.timed_line] += np.hypot(*np.diff(metres[points], axis=0).T).sum()
    return {
        segment.id: round(float(seconds[row] * min(1, segment.length_metres / whole_metres[row])), 1)
        for segment, rules in zip(network.streets, network.rules, strict=True)
        if (row := rules.timed_line) is not None
    }
