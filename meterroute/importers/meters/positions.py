"""A meter list's coordinates as points on the district's map."""

from itertools import chain

import numpy as np
from numpy.typing import NDArray

from meterroute.errors import InputError, Remedy
from meterroute.importers.meters.columns import MeterColumns
from meterroute.importers.meters.table import Table
from meterroute.importers.text.values import coordinate, coordinate_pair, grouping_mark
from meterroute.language import tr
from meterroute.model import Streets
from meterroute.model.projection import WGS84, to_lonlat, to_metres
from meterroute.progress import Notify

_MARGIN_METRES = 2000

_Points = NDArray[np.float64]


class _Extent:
    """The map's rectangle, with a margin."""

    def __init__(self, streets: Streets) -> None:
        corners = chain.from_iterable(segment.shape[0] + segment.shape[-1] for segment in streets)
        ends = np.fromiter(corners, float).reshape(-1, 2)
        self.crs = streets.crs
        self.low, self.high = ends.min(axis=0) - _MARGIN_METRES, ends.max(axis=0) + _MARGIN_METRES
        self.centre_lonlat = to_lonlat((self.low + self.high) / 2, self.crs)[0]

    def holds(self, points: _Points) -> NDArray[np.bool_]:
        return np.asarray(((points >= self.low) & (points <= self.high)).all(axis=1))


def coordinate_cells(table: Table, columns: MeterColumns) -> tuple[list[str], list[str]]:
    if columns.position is None or None not in (columns.x, columns.y):
        return table.cells(columns.x), table.cells(columns.y)
    pairs = [coordinate_pair(cell) for cell in table.cells(columns.position)]
    return [x for x, _ in pairs], [y for _, y in pairs]


def read_points(
    xs: list[str], ys: list[str], streets: Streets, crs: str | None, name: str, notify: Notify
) -> _Points:
    """A row of metres for each pair of cells: NaN where they give no position, inf where it is off the globe.

    The order of the two is the one that puts more meters on the map. `name` is the file's, for errors.
    """
    source, in_degrees = coordinate_system(crs)
    extent = _Extent(streets)
    grouping = "" if in_degrees else grouping_mark(xs[:2500] + ys[:2500])
    is_west = bool(extent.centre_lonlat[0] < 0)
    values = np.array([[coordinate(cell, grouping, is_west) for cell in cells] for cells in (xs, ys)]).T
    # Systems that cannot leave a position empty write 0, 0.
    values[np.isnan(values).any(axis=1) | (values == 0).all(axis=1)] = np.nan
    given = ~np.isnan(values[:, 0])
    if not given.any():
        return values
    readings = [values, values[:, ::-1]]
    if in_degrees:
        readings += [_with_decimal_point(each, extent.centre_lonlat) for each in readings]
    points = np.array([to_metres(each, extent.crs, source) for each in readings])
    on_map = np.array([extent.holds(each) for each in points])
    if not on_map.any():
        _check_system(values[given], extent, crs, name)
    preferred = np.argsort(-on_map.sum(axis=1), kind="stable")
    chosen = preferred[on_map[preferred].argmax(axis=0)]
    if swapped := np.count_nonzero(given & (chosen % 2 == 1)):
        notify(
            tr("The two coordinates were the other way round. Rows put right: {count}.").format(count=swapped)
        )
    if restored := np.count_nonzero(given & (chosen >= 2) & on_map.any(axis=0)):
        notify(
            tr("Coordinates had lost their decimal point. Rows put right: {count}.").format(count=restored)
        )
    result = points[chosen, np.arange(len(values))]
    result[~(np.abs(result) < 1e8).all(axis=1)] = np.inf
    result[~given] = np.nan
    return np.asarray(result)


def coordinate_system(crs: str | None) -> tuple[str, bool]:
    """The coordinate system, and whether it counts in degrees."""
    import pyproj

    if not crs or not crs.strip():
        return WGS84, True
    name = f"EPSG:{crs.strip()}" if crs.strip().isdecimal() else crs.strip()
    try:
        system = pyproj.CRS.from_user_input(name)
        if system.is_geographic or system.is_projected:
            to_lonlat([(0, 0)], name)  # fails for a system that has no way to ours
            return name, system.is_geographic
    except pyproj.exceptions.ProjError:
        pass
    message = tr("The coordinate system “{crs}” is not known. Give its code, such as EPSG:25832.")
    raise InputError(message.format(crs=crs))


def _with_decimal_point(values: _Points, centre: _Points) -> _Points:
    """Where the comma is the decimal mark, a spreadsheet turns 50.005582 into 50005582."""
    with np.errstate(all="ignore"):
        shift = np.round(np.log10(np.abs(values / centre)))
        lost = (np.abs(values) > 360) & (values == np.round(values)) & (np.abs(centre) > 0.5)
        return np.where(lost, values / 10**shift, values)


def _check_system(values: _Points, extent: _Extent, crs: str | None, name: str) -> None:
    """No meter is on the map. Says so if the coordinate system is the likely cause."""
    if crs:
        message = tr(
            "In {crs}, no meter of {path} lies on this map. Check the coordinate system and the file."
        )
        raise InputError(message.format(crs=crs, path=name))
    if np.median(np.abs(values).max(axis=1)) <= 360:
        return
    longitude, latitude = extent.centre_lonlat
    zone = int((longitude + 180) // 6) % 60 + 1
    utm = f"EPSG:{(32600 if latitude >= 0 else 32700) + zone}"
    if any(extent.holds(to_metres(each, extent.crs, utm)).any() for each in (values, values[:, ::-1])):
        message = tr(
            "The coordinates in {path} are not latitude and longitude. Give their coordinate system: "
            "they fit UTM zone {zone}, which is {crs} on WGS 84."
        )
        raise InputError(message.format(path=name, zone=zone, crs=utm), remedies=(Remedy("crs", utm),))
    message = tr(
        "The coordinates in {path} are not latitude and longitude. "
        "Give their coordinate system as an EPSG code, which your GIS shows."
    )
    raise InputError(message.format(path=name), remedies=(Remedy("crs"),))
