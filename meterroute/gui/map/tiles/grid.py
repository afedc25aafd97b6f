"""The tiles of Web Mercator, and where they lie in a district's own projection."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from meterroute.drawing.lines import Floats
from meterroute.gui.map.camera import Camera
from meterroute.model.projection import to_lonlat, to_metres

_TILE_PIXELS = 256
_EQUATOR_METRES = 40_075_016.686
_LAST_LATITUDE = 85.05
_MOST_TILES = 300


class Tile(NamedTuple):
    """As in an XYZ address: `x` counts from the date line, and `y` from the north."""

    zoom: int
    x: int
    y: int

    @property
    def parent(self) -> Tile:
        return Tile(self.zoom - 1, self.x // 2, self.y // 2)

    @property
    def y_from_south(self) -> int:
        return (1 << self.zoom) - 1 - self.y


def tiles_in_view(camera: Camera, crs: str, zooms: range) -> list[Tile]:
    """At the level among `zooms` that suits the scale, from the middle outwards; none if too many."""
    west, south, east, north = camera.bounds
    points = [(x, y) for x in (camera.x, west, east) for y in (camera.y, south, north)]
    longitudes, latitudes = to_lonlat(points, crs).T
    if not np.isfinite([longitudes, latitudes]).all():
        return []
    latitudes = np.radians(latitudes.clip(-_LAST_LATITUDE, _LAST_LATITUDE))
    world_pixels = _EQUATOR_METRES * math.cos(latitudes[0]) / camera.metres_per_pixel
    zoom = min(max(round(math.log2(world_pixels / _TILE_PIXELS)), zooms[0]), zooms[-1])
    count = 1 << zoom
    # Measured from the middle, so that a view across the date line is one piece.
    longitudes = longitudes[0] + (longitudes - longitudes[0] + 180) % 360 - 180
    xs, ys = (longitudes / 360 + 0.5) * count, (0.5 - np.arcsinh(np.tan(latitudes)) / math.tau) * count
    columns, rows = (range(math.floor(each.min()), math.floor(each.max()) + 1) for each in (xs, ys))
    if len(columns) * len(rows) > _MOST_TILES:
        return []
    places = [(x, y) for x in columns for y in rows]
    places.sort(key=lambda place: math.dist(place, (xs[0] - 0.5, ys[0] - 0.5)))
    return [Tile(zoom, x % count, y) for x, y in places]


def corners_of(tiles: Sequence[Tile], crs: str) -> Floats:
    """For each tile, its four corners in the district's metres, clockwise from the north-west."""
    table = np.array(tiles, float)
    shares = (table[:, None, 1:] + [(0, 0), (1, 0), (1, 1), (0, 1)]) / 2 ** table[:, None, :1]
    longitudes = 360 * (shares[..., 0] - 0.5)
    latitudes = np.degrees(np.arctan(np.sinh(math.tau * (0.5 - shares[..., 1]))))
    return to_metres(np.stack([longitudes, latitudes], axis=-1), crs).reshape(-1, 4, 2)
