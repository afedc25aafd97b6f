"""A table of shapes, whichever file it came from."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pyproj
import shapely
from numpy.typing import NDArray

from meterroute.errors import InputError, Remedy
from meterroute.importers.text.files import one_line
from meterroute.language import tr
from meterroute.model.projection import WGS84, to_lonlat
from meterroute.model.street_words import fold

_WIDEST_UNLABELLED_DEGREES = 20

SizeCheck = Callable[[int, int], None]
"""Given the numbers of features and of fields before a layer is read. It raises to refuse the layer."""


@dataclass
class Layer:
    source: str
    shapes: NDArray[np.object_]  # None for a row that has no shape
    columns: dict[str, list[Any]]
    crs: str | None
    settings: dict[str, Any] = field(default_factory=dict)  # those that a streets export carries
    notices: list[str] = field(default_factory=list)  # what was assumed in reading it, in sentences

    def column(self, *names: str) -> list[Any] | None:
        """The first of these columns that the layer has, in any letter case."""
        folded = {header.strip().casefold(): cells for header, cells in self.columns.items()}
        found = (self.columns.get(name) or folded.get(name.strip().casefold()) for name in names)
        return next((cells for cells in found if cells is not None), None)

    def chosen_column(self, name: str) -> list[Any]:
        cells = self.column(name)
        if cells is None:
            message = tr('{file} has no column "{name}". Choose one of its columns: {columns}.')
            raise InputError(
                message.format(file=self.source, name=name, columns=", ".join(self.columns)[:500])
            )
        return cells

    def in_degrees(self, points: NDArray[np.float64], crs: str | None = None) -> NDArray[np.float64]:
        """Points of the layer as longitudes and latitudes. `crs` overrides the layer's own."""
        crs = crs or self.crs
        if crs is None and not _look_like_degrees(points):
            message = tr(
                "{file} does not name its coordinate system, and is not in longitude and latitude. "
                "Give the system, as in EPSG:25832."
            )
            raise InputError(message.format(file=self.source), remedies=(Remedy("crs"),))
        try:
            lonlat = to_lonlat(points, crs or WGS84)
        except pyproj.exceptions.ProjError:
            message = tr('The coordinate system "{crs}" of {file} is unknown. Give one such as EPSG:25832.')
            raise InputError(
                message.format(crs=str(crs)[:60], file=self.source), remedies=(Remedy("crs"),)
            ) from None
        if not (np.abs(lonlat) <= (360, 90)).all():
            message = tr(
                "The coordinates of {file} do not fit its coordinate system. "
                "Give the right one, as in EPSG:25832."
            )
            raise InputError(message.format(file=self.source), remedies=(Remedy("crs"),))
        lonlat[:, 0] -= 360 * np.round(lonlat[:, 0] / 360)
        return lonlat

    def lonlat(self, crs: str | None = None) -> NDArray[np.float64]:
        """For each row, its point or a point inside its polygon, in degrees; NaN where it has no shape.

        `crs` overrides the layer's own coordinate system.
        """
        shapes = self.shapes.copy()
        broken = ~shapely.is_valid(shapes) & (shapely.get_dimensions(shapes) > 0)
        shapes[broken] = shapely.make_valid(shapes[broken])
        points, rows = shapely.get_coordinates(shapely.point_on_surface(shapes), return_index=True)
        # A Shapefile writes the lowest number there is for a point that has no position.
        known = (np.abs(points) < 1e30).all(axis=1)
        lonlat = np.full((len(shapes), 2), np.nan)
        if known.any():
            lonlat[rows[known]] = self.in_degrees(points[known], crs)
        return lonlat

    def parts(self, dimension: int) -> tuple[NDArray[np.object_], NDArray[np.int64]]:
        """The single points (0), lines (1) or polygons (2) in the shapes, and the row of each."""
        parts, rows = self.shapes, np.arange(len(self.shapes))
        while True:
            parts, owners = shapely.get_parts(parts, return_index=True)
            rows = rows[owners]
            if not (shapely.get_type_id(parts) >= shapely.GeometryType.MULTIPOINT).any():
                keep = (shapely.get_dimensions(parts) == dimension) & ~shapely.is_empty(parts)
                return parts[keep], rows[keep]


def cell_text(cell: Any) -> str:
    """A cell as plain text. Of a list, which osmnx writes for a street of several parts, the first item."""
    if isinstance(cell, list):
        cell = cell[0] if cell else None
    if cell is None or (isinstance(cell, float) and not math.isfinite(cell)):
        return ""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    text = str(cell)
    if listed := re.match(r"""\[(['"])(.*?)\1[,\]]""", text):
        text = listed[2]
    return one_line(text)


def header_words(header: str) -> list[str]:
    """In lower case and without accents. A capital after a small letter begins a word."""
    return fold(re.sub("(?<=[a-z])(?=[A-Z])", " ", header[:80])).split()


def _look_like_degrees(points: NDArray[np.float64]) -> bool:
    """A drawing in metres from its own corner also has small numbers, but they spread further."""
    in_range = (np.abs(points) <= (360, 90)).all()
    return bool(in_range and (not len(points) or np.ptp(points[:, 1]) < _WIDEST_UNLABELLED_DEGREES))
