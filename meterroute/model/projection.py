"""Between longitude and latitude, and a district's metres."""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike, NDArray

if TYPE_CHECKING:
    import pyproj

WGS84 = "EPSG:4326"


def local_crs(lonlat: ArrayLike) -> str:
    """A projection centred on these points, true to scale and to north there, at any latitude."""
    longitudes, latitudes = np.asarray(lonlat, dtype=float).reshape(-1, 2).T
    # The mean of the angles, so that a district across the date line is centred on it.
    longitude = np.degrees(np.angle(np.exp(1j * np.radians(longitudes)).mean()))
    return f"+proj=tmerc +lat_0={latitudes.mean():.2f} +lon_0={longitude:.2f} +datum=WGS84 +units=m"


def to_metres(points: ArrayLike, crs: str, source: str = WGS84) -> NDArray[np.float64]:
    """Rows of (longitude, latitude), or of (x, y) in `source`, as rows of metres in `crs`."""
    return _transform(points, source, crs)


def to_lonlat(points: ArrayLike, crs: str) -> NDArray[np.float64]:
    """Rows of (x, y) in `crs` as rows of (longitude, latitude)."""
    return _transform(points, crs, WGS84)


def _transform(points: ArrayLike, source: str, target: str) -> NDArray[np.float64]:
    xs, ys = np.asarray(points, dtype=float).reshape(-1, 2).T
    # pyproj takes an array of one element for a scalar, which numpy deprecates.
    pair = (xs.tolist(), ys.tolist()) if len(xs) == 1 else (xs, ys)
    return np.column_stack(_transformer(source, target).transform(*pair))


@lru_cache(maxsize=16)
def _transformer(source: str, target: str) -> pyproj.Transformer:
    import pyproj

    return pyproj.Transformer.from_crs(source, target, always_xy=True)
