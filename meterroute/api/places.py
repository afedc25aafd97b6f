"""Longitudes and latitudes, as the public functions take them."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model import District, Point
from meterroute.model.projection import to_metres

if TYPE_CHECKING:
    pass

LonLat = tuple[float, float]
Box = tuple[float, float, float, float]
_FARTHEST_METRES = 2000


def district_crs(district: District) -> str:
    if not district.streets.crs:
        raise InputError(tr("A benchmark has no longitudes and latitudes. Leave them out."))
    return district.streets.crs


def point_on_map(district: District, at: LonLat) -> Point:
    """Refuses a point far from all streets: it is nearly always a latitude given as the longitude."""
    import shapely

    x, y = map(float, to_metres([at], district_crs(district))[0])
    tree = district.streets.tree
    if not math.isfinite(x + y) or not len(tree.query_nearest(shapely.Point(x, y), _FARTHEST_METRES)):
        message = tr(
            "{longitude}, {latitude} is far from every street. Give the longitude first, then the latitude."
        )
        raise InputError(message.format(longitude=at[0], latitude=at[1]))
    return x, y
