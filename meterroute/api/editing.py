"""Selecting and editing by longitude and latitude."""

from __future__ import annotations

from dataclasses import replace
from itertools import compress
from typing import TYPE_CHECKING

from meterroute.api.places import Box, LonLat, district_crs, point_on_map
from meterroute.errors import InputError, Remedy
from meterroute.language import tr
from meterroute.model import District

if TYPE_CHECKING:
    pass


def set_depot(district: District, depot: LonLat | bool) -> District:
    """Start and end each route at the junction nearest to a point. False makes the routes open again.

    True takes the depot that the district has, or the one that its benchmark file names.
    """
    if depot is False:
        return replace(district, depot=None)
    if depot is True:
        if district.depot is not None:
            return district
        if district.rules.depot is None:
            raise InputError(
                tr("The district has no depot yet. Give its longitude and latitude."),
                remedies=(Remedy("depot-at"),),
            )
        return replace(district, depot=district.rules.depot)
    from meterroute.planning.edits import marks

    return marks.set_depot(district, point_on_map(district, depot))


def segments_in(district: District, bbox: Box, *, paths: bool = True) -> frozenset[int]:
    """The segments whose middle lies in the box (west, south, east, north), with all their pieces.

    With `paths` False, it leaves out the footpaths, steps, tracks and service roads that are not read.
    """
    from meterroute.model.projection import to_lonlat
    from meterroute.planning.edits.marks import paths_among

    west, south, east, north = bbox
    longitudes, latitudes = to_lonlat(district.streets.uncut.midpoints, district_crs(district)).T
    # Measured eastwards from the western edge, so that a box may cross the date line.
    width = 360 if east - west >= 360 else (east - west) % 360
    inside = ((longitudes - west) % 360 <= width) & (south <= latitudes) & (latitudes <= north)
    found = district.streets.with_pieces(segment.id for segment in compress(district.streets.uncut, inside))
    return found if paths else found - paths_among(district, found)
