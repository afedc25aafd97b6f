"""From a layer of centre lines to a district."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import NDArray

from meterroute import limits
from meterroute.importers.loop_progress import with_progress
from meterroute.importers.maps.area import Area, no_streets
from meterroute.importers.maps.details import NO_DETAILS, with_details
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
    without_zero_lengths,
)
from meterroute.importers.maps.options import ImportOptions
from meterroute.importers.maps.osm.tags import CREDIT
from meterroute.importers.maps.stretches import find_stretches
from meterroute.language import first_few, tr
from meterroute.model import District
from meterroute.model.projection import to_lonlat, to_metres
from meterroute.model.segment_parts import part_of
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
    part_metres = rough_lengths_metres(all_points, starts)
    lengths_metres = np.bincount(rows, part_metres, len(layer.shapes)).astype(float)
    streets = read_streets(layer, lengths_metres, options, progress)
    _note_left_out(layer, streets, lengths_metres)
    streets_of_parts = _streets_of_parts(streets, rows, part_metres, lengths_metres)
    kept = [
        (indices[start:end][:: -1 if street.backwards else 1], street)
        for (start, end), street, is_near in zip(
            pairwise(starts.tolist()), streets_of_parts, near, strict=True
        )
        if is_near and street
    ]
    if not kept:
        raise no_streets(layer.source, area, lonlat)
    is_graph = layer.column("u") is not None and layer.column("v") is not None
    paths, drawn = _drawn_once(kept, is_graph, progress)
    if is_graph:
        paths, lonlat = _meeting_at_ends(paths, lonlat)
    else:
        paths, lonlat = _snapped(layer.source, paths, lonlat, drawn, progress)
    lines = [Line(path, street.tags) for path, street in zip(paths, drawn, strict=True)]
    lines, _ = without_zero_lengths(lines, lonlat)
    network = build_network(
        layer.source, lines, lonlat, area, CREDIT if is_from_openstreetmap(layer) else "", progress
    )
    network = _with_columns(network, lines, lonlat, drawn)
    if not is_graph and len(network.streets.islands) > max(10, len(network.streets) / 2):
        message = tr(
            "Most lines do not join up. Ends are joined only within {metres:g} m: "
            "if they miss by more, snap them in a GIS program and import the file again."
        )
        layer.notices.append(message.format(metres=SNAP_METRES))
    return replace(network.district(name, options), read_times=_read_times(network, lines, lonlat, drawn))


def _note_left_out(layer: Layer, streets: list[Street | None], lengths_metres: NDArray[np.float64]) -> None:
    """Tells of each row that gives no street."""
    no_line = (np.flatnonzero(lengths_metres == 0) + 1).tolist()
    closed = [row + 1 for row, street in enumerate(streets) if street is None and lengths_metres[row]]
    for rows, message in (
        (no_line, tr("Features with no line that can be read were left out: {count}. Rows: {rows}.")),
        (closed, tr("Motorways and other lines that cannot be walked were left out: {count}. Rows: {rows}.")),
    ):
        if rows:
            layer.notices.append(message.format(count=len(rows), rows=first_few(rows)))


def _streets_of_parts(
    streets: list[Street | None],
    rows: NDArray[np.int64],
    part_metres: NDArray[np.float64],
    row_metres: NDArray[np.float64],
) -> Iterator[Street | None]:
    """The street of each part of a row, with the part's share of the ranges, in the direction of traffic."""
    done_metres: defaultdict[int, float] = defaultdict(float)
    for row, metres in zip(rows.tolist(), part_metres.tolist(), strict=True):
        street = streets[row] if metres else None
        if street and street.ranges:
            shares = [(done_metres[row] + more) / float(row_metres[row]) for more in (0, metres)]
            start, end = shares[:: -1 if street.backwards else 1]
            street = street._replace(ranges=tuple(part_of(each, start, end) for each in street.ranges))
            done_metres[row] += metres
        yield street


def _with_columns(
    network: BuiltStreets, lines: list[Line], lonlat: NDArray[np.float64], streets: list[Street]
) -> BuiltStreets:
    """Gives each segment the details of its lines, and its share of their address ranges."""
    details = [street.details for street in streets]
    wanted = {at: lines[at].points for at, s in enumerate(streets) if s.ranges or s.details != NO_DETAILS}
    if not wanted:
        return network
    starts = np.cumsum([0, *map(len, wanted.values())])
    lengths = rough_lengths_metres(lonlat[np.concatenate(list(wanted.values()))], starts)
    line_metres = dict(zip(wanted, lengths.tolist(), strict=True))
    segments = list(network.streets)
    for position, stretches in find_stretches(network.paths, wanted, lonlat).items():
        segment = segments[position]
        ranges = [
            part_of(whole, start / line_metres[line], end / line_metres[line])
            for line, start, end in stretches
            if abs(end - start) > segment.length_metres / 4 and streets[line].tags.name in ("", segment.name)
            for whole in streets[line].ranges
        ]
        segments[position] = with_details(segment, stretches, details)._replace(ranges=tuple(ranges))
    return network.with_segments(segments)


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
    for path, street in with_progress(lines, tr("Joining the lines"), progress):
        key = min(tuple(path), tuple(path[::-1]))
        if key in kept:
            first_path, first = kept[key]
            ranges = street.ranges if path == first_path else [part_of(r, 1, 0) for r in street.ranges]
            names = (*first.details.other_names, street.tags.name, *street.details.other_names)
            details = first.details._replace(
                other_names=tuple(filter(None, names)), places=first.details.places + street.details.places
            )
            numbered = first.tags.numbered_line if first.ranges else street.tags.numbered_line
            ranges = tuple(dict.fromkeys((*first.ranges, *ranges)))
            # Where a drawing has a line twice, each stands for a side of the street and has its own time.
            if not is_graph and street.read_seconds:
                seconds = street.read_seconds + (first.read_seconds or 0)
                timed = first.tags._replace(timed_line=street.tags.timed_line, has_homes=True)
                first = first._replace(read_seconds=seconds, tags=timed)
            one_way = first.tags.one_way and street.tags.one_way and path == first_path
            tags = first.tags._replace(one_way=one_way, numbered_line=numbered)
            street = first._replace(tags=tags, details=details, ranges=ranges)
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
    seconds = {s.tags.timed_line: s.read_seconds for s in streets if s.read_seconds is not None}
    if not seconds:
        return {}
    metres = to_metres(lonlat.round(7), network.streets.crs)
    whole_metres: defaultdict[int | None, float] = defaultdict(float)
    for points, line_tags in lines:
        whole_metres[line_tags.timed_line] += np.hypot(*np.diff(metres[points], axis=0).T).sum()
    return {
        segment.id: round(float(seconds[row] * min(1, segment.length_metres / whole_metres[row])), 1)
        for segment, line_tags in zip(network.streets, network.tags, strict=True)
        if (row := line_tags.timed_line) is not None
    }
