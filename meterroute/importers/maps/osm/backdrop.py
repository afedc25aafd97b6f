"""Buildings, water, parks, rivers, railways and other roads round the streets."""

from collections import defaultdict
from itertools import chain

import numpy as np
import shapely
from numpy.typing import NDArray

from meterroute.importers.loop_progress import with_progress
from meterroute.importers.maps.osm.data import MISSING, OsmData, present_runs
from meterroute.importers.maps.osm.tags import backdrop_layer
from meterroute.language import tr
from meterroute.model import Backdrop, Outlines, Streets
from meterroute.progress import Progress

_AREA_LAYERS = ("buildings", "water", "parks")
_DETAIL_METRES = 0.3
_BATCH = 5000

Shapes = NDArray[np.object_]


def find_backdrop(
    data: OsmData,
    metres: NDArray[np.float64],
    frame: shapely.Polygon,
    streets: Streets,
    roads: list[list[int]],
    progress: Progress,
) -> Backdrop:
    """What lies in the frame. `metres` has a row for each of `data.lonlat`, and `roads` list such rows."""
    stage = tr("Drawing buildings, water and parks")
    drawn = [
        (layer, way.nodes)
        for _, way in with_progress(sorted(data.ways.items()), stage, progress)
        if (layer := backdrop_layer(way.tags))
    ]
    paths: defaultdict[str, list[list[int]]] = defaultdict(list, roads=roads)
    for (layer, nodes), rows in zip(
        with_progress(drawn, stage, progress), data.rows([n for _, n in drawn]), strict=True
    ):
        if layer not in _AREA_LAYERS:
            paths[layer] += present_runs(rows)
        elif nodes[0] == nodes[-1] and len(ring := [row for row in rows[1:] if row != MISSING]) > 2:
            paths[layer].append(ring)

    areas = _multipolygons(data, metres, progress)
    areas["water"] += _sea(_shapes(paths["coast"], metres, False), frame, streets)
    layers = {}
    for layer in (*_AREA_LAYERS, "rivers", "railways", "roads"):
        outlines = _outlines(np.array(areas[layer], object), frame)
        for start in range(0, len(paths[layer]), _BATCH):
            progress(stage, None)
            outlines += _outlines(
                _shapes(paths[layer][start : start + _BATCH], metres, layer in _AREA_LAYERS), frame
            )
        layers[layer] = Outlines.of(outlines)
    return Backdrop(**layers)


def _shapes(paths: list[list[int]], metres: NDArray[np.float64], closed: bool) -> Shapes:
    if not paths:
        return np.empty(0, object)
    points = metres[np.fromiter(chain.from_iterable(paths), np.int64)]
    owners = np.repeat(np.arange(len(paths)), [len(path) for path in paths])
    if closed:
        return shapely.polygons(shapely.linearrings(points, indices=owners))
    return shapely.linestrings(points, indices=owners)


def _multipolygons(
    data: OsmData, metres: NDArray[np.float64], progress: Progress
) -> defaultdict[str, list[shapely.Geometry]]:
    """The areas of relations. Rings that an extract has cut open are left out."""
    relations = [
        (layer, members)
        for _, (members, tags) in sorted(data.relations.items())
        if (layer := backdrop_layer(tags)) in _AREA_LAYERS
    ]
    ids = sorted({m.id for _, members in relations for m in members if m.kind == "w" and m.id in data.ways})
    rows_of = dict(zip(ids, data.rows([data.ways[way_id].nodes for way_id in ids]), strict=True))
    areas = defaultdict(list)
    for number, (layer, members) in enumerate(relations):
        if number % 50 == 0:
            progress(tr("Drawing buildings, water and parks"), None)
        faces = []
        for inner in (False, True):
            ways = {
                m.id for m in members if m.kind == "w" and m.id in rows_of and (m.role == "inner") == inner
            }
            runs = [run for way_id in sorted(ways) for run in present_runs(rows_of[way_id])]
            faces.append(
                shapely.make_valid(shapely.build_area(shapely.multilinestrings(_shapes(runs, metres, False))))
                if runs
                else shapely.Polygon()
            )
        areas[str(layer)].append(faces[0] - faces[1])
    return areas


def _sea(coast: Shapes, frame: shapely.Polygon, streets: Streets) -> list[shapely.Geometry]:
    """The parts of the frame to the right of the coastline, which is how OpenStreetMap records the sea."""
    coast = coast[shapely.length(coast) > 0]
    if not len(coast):
        return []
    shores = shapely.get_parts(shapely.line_merge(shapely.multilinestrings(coast), directed=True))
    ends = shapely.get_parts(shapely.boundary(shores))
    # Where the extract stops short of the frame, the shore is taken to run straight on to it.
    beyond = frame.buffer(1, join_style="mitre").exterior
    borders = [frame.exterior, *shores, *shapely.shortest_line(ends[shapely.intersects(frame, ends)], beyond)]
    faces = shapely.get_parts(shapely.polygonize([shapely.union_all(borders)]))
    steps = np.concatenate([np.hstack([p[:-1], p[1:]]) for p in map(shapely.get_coordinates, shores)])
    middles, along = (steps[:, :2] + steps[:, 2:]) / 2, steps[:, 2:] - steps[:, :2]
    right = along[:, ::-1] * (0.001, -0.001)
    sea = []
    for face in faces[shapely.within(shapely.point_on_surface(faces), frame)]:
        wet, dry = (shapely.contains_xy(face, *(middles + side).T).sum() for side in (right, -right))
        if wet > 10 * dry and shapely.contains_xy(face, *streets.midpoints.T).mean() < 0.05:
            sea.append(face)
    return sea


def _outlines(shapes: Shapes, frame: shapely.Polygon) -> list[NDArray[np.float64]]:
    """The rings or lines of the shapes, cut to the frame."""
    shapes = shapes[shapely.intersects(shapely.envelope(shapes), frame)]
    crossing = ~shapely.contains(frame, shapely.envelope(shapes))
    dimensions = shapely.get_dimensions(shapes)
    shapes[crossing] = shapely.intersection(shapely.make_valid(shapes[crossing]), frame)
    parts = shapely.get_parts(shapely.get_parts(shapely.simplify(shapes, _DETAIL_METRES)))
    parts = parts[(shapely.get_dimensions(parts) == dimensions.max(initial=0)) & ~shapely.is_empty(parts)]
    if not len(parts):
        return []
    if dimensions.max() == 2:
        parts = shapely.get_rings(shapely.orient_polygons(parts))
    points = shapely.get_coordinates(parts).round(1)
    return np.split(points, np.cumsum(shapely.get_num_coordinates(parts))[:-1])
