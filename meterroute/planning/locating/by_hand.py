"""Meters that the planner has placed: they stay where they are from one list to the next."""

from collections import defaultdict
from collections.abc import Sequence
from math import dist

import numpy as np
import shapely

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model import District, Meter, Placement, Point, Segment
from meterroute.model.meters import Doubt, PlacedBy
from meterroute.model.projection import to_lonlat, to_metres
from meterroute.planning.locating.onto_streets import closed_reason, is_path
from meterroute.planning.locating.parsing.house_numbers import house_key
from meterroute.planning.locating.parsing.name_words import name_key
from meterroute.planning.locating.snapping import placements

_LONGEST_DRIVEWAY_METRES = 500
_CORNER_PLOT_METRES = 60
_SAME_COORDINATES_METRES = 2


def moved_to(district: District, meter: Meter, point: Point) -> Meter:
    """The meter at the point, on the nearest open segment.

    A point on the street only tells the way in. A meter that is known to lie nearby keeps its own position.
    """
    streets = district.streets
    usable = [position for position, segment in enumerate(streets) if _takes_meters(district, segment)]
    if not usable or not np.isfinite(point).all():
        raise InputError(tr("There is no open street to put the meter on. Open a street first."))
    position = usable[shapely.distance(streets.lines[usable], shapely.Point(point)).argmin()]
    line, point = streets.lines[position], (float(point[0]), float(point[1]))
    beside = np.array(point)
    is_estimate = meter.placed_by not in (None, PlacedBy.COORDINATES, PlacedBy.NUMBER, PlacedBy.HAND)
    if meter.point and not is_estimate and dist(meter.point, point) <= _LONGEST_DRIVEWAY_METRES:
        off_street, own_off_street = shapely.distance(line, shapely.points([point, meter.point]))
        # One that stands beside another street, far from this one, is being moved.
        is_moved = meter.placement and own_off_street > max(_CORNER_PLOT_METRES, 3 * meter.street_metres)
        if off_street < own_off_street / 3 and not is_moved:
            entrance = np.array(line.interpolate(line.project(shapely.Point(point))).coords[0])
            point, beside = meter.point, entrance + (meter.point - entrance) / dist(meter.point, entrance)
    placement = placements(streets, shapely.points([beside]), [position])[0]
    return _by_hand(district, meter, point, placement, round(line.distance(shapely.Point(point)), 1))


def confirmed(district: District, meter: Meter) -> Meter:
    """A placed meter whose place the planner has checked counts as placed by hand."""
    if not meter.placement or not meter.point:
        return meter
    return _by_hand(district, meter, meter.point, meter.placement, meter.street_metres)


def as_listed(district: District, meter: Meter) -> Meter:
    """The row as the list gave it, to be matched again."""
    reason = meter.reason if meter.row_at_fault else ""
    point = _listed_point(district, meter)
    return meter._replace(point=point, placement=None, reason=reason, placed_by=None, listed_lonlat=None)


def keep_hand_placements(district: District, matched: list[Meter]) -> None:
    """Puts the rows of a new list where the planner put those meters of `district`, or one at their address.

    A row whose address or coordinates have changed stays too, and is in doubt until the planner has seen it.
    """
    earlier: dict[str, list[Meter]] = defaultdict(list)
    # A file of version 1 does not mark hand placements, so any row that now finds no place may have had one.
    kept = [m for m in district.meters if m.placed_by is PlacedBy.HAND or (m.placement and not m.placed_by)]
    if not kept:
        return
    for meter in district.meters:
        earlier[meter.id].append(meter)
    ids = {meter.id for meter in kept}
    at_address = {_address(meter): meter for meter in reversed(kept) if house_key(meter.house_number)}
    for index, row in enumerate(matched):
        if row.id in ids:
            old, has_changed = _earlier_row(district, row, earlier[row.id])
        elif row.row_at_fault or (
            row.placement and (row.id in earlier or row.placed_by is PlacedBy.COORDINATES)
        ):
            continue
        else:
            old, has_changed = at_address.get(_address(row)), False
        if old and (
            old.placed_by is PlacedBy.HAND or (old.placement and not old.placed_by and not row.placement)
        ):
            matched[index] = _kept(district, row, old, has_changed)


def _earlier_row(district: District, row: Meter, earlier: Sequence[Meter]) -> tuple[Meter | None, bool]:
    """Of the rows that had this one's id, the one that it continues, and whether it has changed since."""
    if not row.id:
        return next((old for old in earlier if old.columns == row.columns), None), False
    point = _listed_point(district, row)
    for old in earlier:
        if _address(old) != _address(row):
            continue
        old_point = _listed_point(district, old)
        if not old.placed_by and old.placement:
            is_same = point is None or old.columns == row.columns
        else:
            is_same = (
                dist(point, old_point) <= _SAME_COORDINATES_METRES
                if point and old_point
                else point == old_point
            )
        if is_same:
            return old, False
    return next((old for old in earlier if old.placed_by is PlacedBy.HAND), None), True


def _kept(district: District, row: Meter, old: Meter, has_changed: bool) -> Meter:
    assert old.point
    placement = old.placement
    if placement is None:  # its street was closed when the last list came
        position = int(district.streets.tree.nearest(shapely.Point(old.point)))
        placement = placements(district.streets, shapely.points([old.point]), [position])[0]
    meter = _by_hand(district, row, old.point, placement, old.street_metres)
    if placement.segment in district.closed:
        return meter._replace(placement=None, reason=closed_reason())
    if has_changed or old.doubt is Doubt.ROW_CHANGED:
        metres = round(dist(row.point, old.point)) if row.point else 0
        return meter._replace(doubt=Doubt.ROW_CHANGED, doubt_metres=metres)
    return meter


def _by_hand(district: District, meter: Meter, point: Point, placement: Placement, metres: float) -> Meter:
    lonlat = meter.listed_lonlat
    if meter.placed_by is not PlacedBy.HAND and (listed := _listed_point(district, meter)):
        longitude, latitude = to_lonlat([listed], district.streets.crs)[0].round(7).tolist()
        lonlat = (longitude, latitude) if np.isfinite(longitude + latitude) else None
    return meter._replace(
        point=point,
        placement=placement,
        reason="",
        placed_by=PlacedBy.HAND,
        street_metres=metres,
        doubt=None,
        doubt_metres=0,
        listed_lonlat=lonlat,
        row_at_fault=False,
    )


def _listed_point(district: District, meter: Meter) -> Point | None:
    if meter.listed_lonlat:
        x, y = to_metres([meter.listed_lonlat], district.streets.crs)[0].round(2).tolist()
        return x, y
    return meter.point if meter.placed_by in (None, PlacedBy.COORDINATES) else None


def _address(meter: Meter) -> tuple[str, str]:
    return name_key(meter.street), house_key(meter.house_number)


def _takes_meters(district: District, segment: Segment) -> bool:
    """A click beside a road does not put a vehicle's meter on the pavement."""
    is_pavement = is_path(segment) and not segment.name
    return district.is_passable(segment) or (segment.id not in district.closed and not is_pavement)
