"""The base map: land, parks, water, buildings, railways and the hierarchy of roads."""

from typing import NamedTuple

import numpy as np

from meterroute.drawing.arrays import RANKS, StreetArrays
from meterroute.drawing.lines import Floats, Lines, Mask
from meterroute.drawing.pen import Level, Look, Pen, Stroke
from meterroute.drawing.theme import mixed
from meterroute.drawing.view import Bounds
from meterroute.model import Backdrop, Outlines, RoadClass
from meterroute.model.remember import remember
from meterroute.model.streets import THROUGH_ROADS

# The coarsest scales, in metres a point, at which these are drawn.
_BUILDINGS_SCALE = 9.0
_BUILDING_EDGES_SCALE = 1.6
_ROAD_EDGES_SCALE = 6.5
_DASHED_PATHS_SCALE = 5.0
_PATHS = (RoadClass.TRACK, RoadClass.FOOTWAY, RoadClass.STEPS)


class _Shapes(NamedTuple):
    lines: Lines
    outer: Mask  # as rings: not a hole
    extents: Floats


def draw_backdrop(pen: Pen, backdrop: Backdrop, streets: Bounds, buildings: bool) -> None:
    theme, scale = pen.theme, pen.metres_per_point
    parks, water, rivers, houses, railways, roads = _shapes_of(backdrop)
    _draw_land(pen, streets, [shapes.lines.bounds for shapes in (parks, water, roads) if len(shapes.lines)])
    _fill(pen, parks, theme.park)
    _fill(pen, water, theme.water)
    pen.stroke(_in_view(pen, rivers), Stroke(theme.water, max(0.6, pen.sizes.route * 0.7)), Level.GROUND)
    if buildings and scale < _BUILDINGS_SCALE:
        # They fade in, so that one notch of the wheel does not change the face of the map.
        faded = mixed(theme.building, theme.land, max(0, scale / _BUILDINGS_SCALE - 0.5))
        _fill(pen, houses, faded, Stroke(theme.building_edge, 0.4) if scale < _BUILDING_EDGES_SCALE else None)
    pen.stroke(_in_view(pen, roads), _other_road_stroke(pen), Level.GROUND)
    tracks, width = _in_view(pen, railways), pen.sizes.route * 0.55
    pen.stroke(tracks, Stroke(theme.railway, width), Level.GROUND)
    if scale < _DASHED_PATHS_SCALE:
        pen.stroke(tracks, Stroke(theme.land, width * 0.55, (7, 7)), Level.GROUND)


def draw_roads(pen: Pen, network: StreetArrays) -> None:
    """All edges go under all surfaces, so that junctions are open; busier roads lie over quieter ones."""
    theme, scale = pen.theme, pen.metres_per_point
    shown = network.lines.near(pen.reach) & (network.sides >= 0)
    edges, surfaces = [], []
    for road_class in reversed(RoadClass):
        rank = RANKS[road_class]
        lines = pen.project(network.lines.take(shown & (network.ranks == rank)))
        width, main = float(pen.sizes.roads[rank]), road_class in THROUGH_ROADS
        if road_class in _PATHS:
            edges.append((lines, _path_stroke(pen, road_class, width)))
        elif scale < _ROAD_EDGES_SCALE:
            edge = theme.main_road_edge if main else theme.road_edge
            edges.append((lines, Stroke(edge, width + min(1.3, 0.6 + 0.1 * width))))
            surface = theme.trunk_road if rank <= RANKS[RoadClass.PRIMARY] else theme.main_road
            surfaces.append((lines, Stroke(surface if main else theme.road, width)))
        else:
            colour = theme.far_main_road if main else theme.far_road
            surfaces.append((lines, Stroke(colour, max(0.35, 0.7 * width))))
    for lines, stroke in edges + surfaces:
        pen.stroke(lines, stroke, Level.GROUND)


def street_look(pen: Pen) -> Look:
    """Of a plain street at this scale, for the legend."""
    if pen.metres_per_point < _ROAD_EDGES_SCALE:
        return [Stroke(pen.theme.road_edge, 5), Stroke(pen.theme.road, 3.8)]
    return [Stroke(pen.theme.far_road, 1.5)]


def other_road_look(pen: Pen, backdrop: Backdrop) -> Look:
    """Likewise, of a road that is not among the streets. Empty if none is in view."""
    return [_other_road_stroke(pen)] if _shapes_of(backdrop)[-1].lines.near(pen.reach).any() else []


def _draw_land(pen: Pen, streets: Bounds, areas: list[Bounds]) -> None:
    """Where the data end, so does the land: a sea that was cut off there must not seem to have a shore."""
    whole = (0, 0, pen.width, pen.height)
    pen.box(whole, pen.theme.beyond if areas else pen.theme.land, Level.GROUND)
    if areas:
        corners = pen.place(np.reshape([streets, *areas], (-1, 2)))
        left, bottom = np.clip(corners.min(axis=0), 0, whole[2:])
        right, top = np.clip(corners.max(axis=0), 0, whole[2:])
        pen.box((left, bottom, right, top), pen.theme.land, Level.GROUND)


def _other_road_stroke(pen: Pen) -> Stroke:
    """Flat and grey: it is there to find one's way by, and cannot be walked or chosen."""
    width = float(pen.sizes.roads[RANKS[RoadClass.RESIDENTIAL]])
    return Stroke(mixed(pen.theme.far_road, pen.theme.land, 0.35), max(0.5, 0.7 * width))


def _path_stroke(pen: Pen, road_class: RoadClass, width: float) -> Stroke:
    if pen.metres_per_point >= _DASHED_PATHS_SCALE:
        return Stroke(pen.theme.far_road, 0.35)
    if road_class is RoadClass.STEPS:
        return Stroke(pen.theme.footpath, width, (0.35, 0.35))
    return Stroke(pen.theme.footpath, min(1.3, max(0.55, width)), (3, 1.8))


def _fill(pen: Pen, shapes: _Shapes, colour: str, edge: Stroke | None = None) -> None:
    shown = shapes.lines.near(pen.reach) & (shapes.extents > pen.metres_per_point)
    pen.fill(pen.project(shapes.lines.take(shown)), colour, Level.GROUND, edge, shapes.outer[shown])


def _in_view(pen: Pen, shapes: _Shapes) -> Lines:
    return pen.project(shapes.lines.take(shapes.lines.near(pen.reach)))


@remember
def _shapes_of(backdrop: Backdrop) -> list[_Shapes]:
    kinds = (backdrop.parks, backdrop.water, backdrop.rivers, backdrop.buildings, backdrop.railways)
    return [_shapes(outlines) for outlines in (*kinds, backdrop.roads)]


def _shapes(outlines: Outlines) -> _Shapes:
    lines = Lines(outlines.points.astype(float), outlines.starts).take(np.diff(outlines.starts) > 1)
    xs, ys = lines.points.T
    swept = np.concatenate([[0], np.cumsum(xs[:-1] * ys[1:] - xs[1:] * ys[:-1])])
    west, south, east, north = lines.boxes
    outer = swept[lines.starts[1:] - 1] >= swept[lines.starts[:-1]]
    return _Shapes(lines, outer, np.maximum(east - west, north - south))
