"""Loads a meter list into a district, and lets the planner place a meter by hand."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from meterroute.errors import InputError
from meterroute.language import first_few, tr
from meterroute.model import District, Meter, Point
from meterroute.planning.locating.street_names import name_key
from meterroute.progress import Progress, silent

_COORDINATE = re.compile(r"-?\b(?:\d{1,3}[.,]\d{3,}|\d{5,8}[.,]\d+|[1-9]\d{5,7})\b")  # degrees, or metres
_LONGEST_DRIVEWAY_METRES = 500


class MeterSummary(NamedTuple):
    rows: int
    matched: int
    unmatched: int
    read_seconds: float  # of the matched meters
    warnings: tuple[str, ...]


def load_meters(district: District, meters: Sequence[Meter], progress: Progress = silent) -> District:
    """Replaces the meter list. The required segments become exactly those with meters, and take their time.

    The stored plan stays, for a re-plan. A list of which no meter can be placed is refused.
    """
    from meterroute.planning.locating.matching import match_meters

    _check_has_map(district)
    matched = match_meters(district, meters, progress)
    _keep_hand_placements(district, meters, matched)
    seconds = _seconds_by_segment(matched)
    if not seconds:
        message = tr(
            "No meter could be put on this district's streets; check that the list belongs to this map."
        )
        if matched:
            message += " " + tr("Line {line}: {reason}").format(
                line=matched[0].line, reason=matched[0].reason
            )
        raise InputError(message)
    emptied = _seconds_by_segment(district.meters).keys() - seconds.keys()
    return _with_meters(district, matched, frozenset(seconds), seconds, emptied)


def place_meter(district: District, index: int, point: Point) -> District:
    """Puts `district.meters[index]` at the point, on the nearest segment that the crew can use.

    A point on the street only tells the way in. A meter that is known to lie nearby keeps its own position.
    """
    import shapely

    from meterroute.planning.locating.snapping import placements

    _check_has_map(district)
    streets, old = district.streets, district.meters[index]
    usable = [position for position, segment in enumerate(streets) if district.is_passable(segment)]
    if not usable or not np.isfinite(point).all():
        raise InputError(tr("There is no open street to put the meter on. Open a street first."))
    position = usable[shapely.distance(streets.lines[usable], shapely.Point(point)).argmin()]
    line, point = streets.lines[position], (float(point[0]), float(point[1]))
    beside = np.array(point)
    if old.point and math.dist(old.point, point) <= _LONGEST_DRIVEWAY_METRES:
        off_street, own_off_street = shapely.distance(line, shapely.points([point, old.point]))
        if off_street < own_off_street / 3:
            entrance = np.array(line.interpolate(line.project(shapely.Point(point))).coords[0])
            point, beside = old.point, entrance + (old.point - entrance) / math.dist(old.point, entrance)
    place = placements(streets, shapely.points([beside]), [position])[0]
    meters = list(district.meters)
    meters[index] = old._replace(point=point, placement=place, reason="")
    touched = {place.segment, old.placement.segment if old.placement else place.segment}
    seconds = _seconds_by_segment(m for m in meters if m.placement and m.placement.segment in touched)
    emptied = touched - seconds.keys()
    return _with_meters(district, meters, (district.required - emptied) | {place.segment}, seconds, emptied)


def meter_summary(district: District, earlier: Iterable[Meter] = ()) -> MeterSummary:
    """A meter that lies where it did in an `earlier` list is not warned of again."""
    placed = [(meter, meter.placement.segment) for meter in district.meters if meter.placement]
    known = {(m.street, m.house_number, m.placement.segment) for m in earlier if m.placement}
    elsewhere = [
        meter.line
        for meter, segment in placed
        if meter.street
        and (meter.street, meter.house_number, segment) not in known
        and name_key(meter.street) != name_key(district.streets[segment].name)
    ]
    warnings = []
    if elsewhere:
        message = tr("Meters on a street whose name differs from their address: {count}. Lines: {lines}.")
        warnings.append(message.format(count=len(elsewhere), lines=first_few(elsewhere)))
    if unread := sum(segment not in district.required for _, segment in placed):
        message = tr("Meters on segments that are closed or not required, and so will not be read: {count}.")
        warnings.append(message.format(count=unread))
    seconds = round(sum(meter.read_seconds for meter, _ in placed), 1)
    rows = len(district.meters)
    return MeterSummary(rows, len(placed), rows - len(placed), seconds, tuple(warnings))


def _check_has_map(district: District) -> None:
    if not district.rules.has_map or not district.streets.segments:
        raise InputError(tr("Meters need a street map, and this district has none. Import a map first."))


def _keep_hand_placements(district: District, rows: Sequence[Meter], matched: list[Meter]) -> None:
    """A row that cannot be placed, goes where the planner put that meter, or another at its address."""
    earlier = {meter.id: meter for meter in district.meters if meter.placement}
    at_address = {
        (meter.street, meter.house_number): meter for meter in earlier.values() if meter.house_number
    }
    taken = {meter.id for meter in matched if meter.placement}
    for index, (row, meter) in enumerate(zip(rows, matched, strict=True)):
        old = earlier.get(meter.id) or (
            None if row.reason else at_address.get((meter.street, meter.house_number))
        )
        if not old or not old.placement or meter.id in taken or (row.reason and row.columns != old.columns):
            continue
        same_coordinates = row.point is None or _have_the_same_coordinates(row, old)
        same_address = (old.street, old.house_number) == (meter.street, meter.house_number)
        is_open = district.is_passable(district.streets[old.placement.segment])
        if same_coordinates and same_address and is_open:
            matched[index] = meter._replace(point=old.point, placement=old.placement, reason="")
            taken.add(meter.id)


def _have_the_same_coordinates(row: Meter, old: Meter) -> bool:
    """A placement by hand may replace the point, so only the cells can tell. Their headers may differ."""

    def numbers(meter: Meter) -> set[float]:
        found = _COORDINATE.findall(" ".join(text for _, text in meter.columns))
        return {round(float(number.replace(",", ".")), 5) for number in found}

    fewer, more = sorted(map(numbers, (row, old)), key=len)
    return (len(fewer) >= 2 and fewer <= more) or (bool(row.columns) and row.columns == old.columns)


def _seconds_by_segment(meters: Iterable[Meter]) -> dict[int, float]:
    seconds: dict[int, float] = defaultdict(float)
    for meter in meters:
        if meter.placement:
            seconds[meter.placement.segment] += meter.read_seconds
    return {segment: round(total, 1) for segment, total in seconds.items()}


def _with_meters(
    district: District,
    meters: list[Meter],
    required: frozenset[int],
    seconds: dict[int, float],
    emptied: set[int],
) -> District:
    times = {segment: time for segment, time in district.read_times.items() if segment not in emptied}
    pins = {segment: key for segment, key in district.pins.items() if segment in required}
    return replace(district, meters=tuple(meters), required=required, read_times=times | seconds, pins=pins)
