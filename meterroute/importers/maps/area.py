"""The box or boundary that a map is cut to."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray

from meterroute.errors import InputError
from meterroute.importers.maps.options import Box, box_text
from meterroute.language import tr
from meterroute.model import Streets
from meterroute.model.projection import to_lonlat

# A boundary is often drawn along a street, and the street then belongs inside. About 5 m.
_BOUNDARY_SLACK_DEGREES = 5e-5


@dataclass(frozen=True)
class Area:
    """`shape` is in degrees, and in two parts where it crosses the date line."""

    shape: shapely.Geometry
    label: str
    box: Box | None = None

    def __post_init__(self) -> None:
        shapely.prepare(self.shape)

    @classmethod
    def of_box(cls, box: Box) -> Area:
        west, south, east, north = box
        shape = _wrapped(shapely.box(west, south, east if west < east else east + 360, north))
        return cls(shape, box_text(box), box)

    @classmethod
    def of_polygons(cls, polygons: NDArray[np.object_] | list[shapely.Geometry], label: str) -> Area:
        parts = shapely.make_valid([_unwrapped(polygon) for polygon in shapely.get_parts(polygons)])
        return cls(_wrapped(shapely.union_all(parts).buffer(_BOUNDARY_SLACK_DEGREES, quad_segs=2)), label)

    def holds(self, lonlat: NDArray[np.float64]) -> NDArray[np.bool_]:
        return shapely.intersects_xy(self.shape, lonlat[:, 0], lonlat[:, 1])

    def boxes(self, margin_degrees: float) -> list[Box]:
        """One or two boxes that cover the area and a margin, in degrees of latitude, round it."""
        _, south, _, north = self.shape.bounds
        wide = margin_degrees / max(0.02, np.cos(np.radians(max(abs(south), abs(north)))))
        halves = (shapely.clip_by_rect(self.shape, west, -91, west + 181, 91) for west in (-181, 0))
        bounds = [half.bounds for half in halves if not half.is_empty]
        return [(w - wide, s - margin_degrees, e + wide, n + margin_degrees) for w, s, e, n in bounds]


def box_of(streets: Streets) -> Box:
    """A box just round the streets."""
    left, bottom, right, top = np.add(shapely.total_bounds(streets.lines), (-10, -10, 10, 10))
    corners = to_lonlat([(left, bottom), (left, top), (right, bottom), (right, top)], streets.crs).round(5)
    longitudes, latitudes = corners.T.tolist()
    return min(longitudes[:2]), min(latitudes), max(longitudes[2:]), max(latitudes)


def no_streets(source: str, area: Area | None, lonlat: NDArray[np.float64]) -> InputError:
    """The error for a map with no streets in the area. `lonlat` has the points of its streets elsewhere."""
    if area is None:
        message = tr("{file} has no streets that can be walked. Use a map that includes the roads.")
        return InputError(message.format(file=source))
    message = tr("{file} has no streets inside {area}. Check the area; a box is west,south,east,north.")
    hint = ""
    if len(lonlat) and area.box and area.holds(lonlat[:, ::-1]).any():
        west, south, east, north = area.box
        message = tr("{file} has no streets inside {area}. Longitude comes before latitude: try {hint}.")
        hint = box_text((south, west, north, east))
    elif len(lonlat):
        message = tr(
            "{file} has no streets inside {area}. Choose an area within {hint} (west,south,east,north)."
        )
        (west, south), (east, north) = lonlat.min(axis=0).round(3), lonlat.max(axis=0).round(3)
        hint = box_text((west, south, east, north))
    return InputError(message.format(file=source, area=area.label, hint=hint))


def _unwrapped(polygon: shapely.Geometry) -> shapely.Geometry:
    """A polygon whose edges jump across the date line, with longitudes that run on past 180."""
    west, _, east, _ = polygon.bounds
    if not 180 < east - west < 360:
        return polygon
    return shapely.transform(polygon, lambda points: np.column_stack([points[:, 0] % 360, points[:, 1]]))


def _wrapped(shape: shapely.Geometry) -> shapely.Geometry:
    if shape.is_empty or shape.bounds[2] <= 180:
        return shape
    beyond = shapely.transform(shape & shapely.box(180, -91, 540, 91), lambda points: points - (360, 0))
    return (shape & shapely.box(-180, -91, 180, 91)) | beyond
