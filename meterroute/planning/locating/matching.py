"""Puts each meter on its segment, or gives the reason why it cannot be put on any."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain

import numpy as np
import shapely
from numpy.typing import NDArray

from meterroute.language import tr
from meterroute.model import Address, District, Meter, Point, RoadClass
from meterroute.planning.locating.addresses import split_address
from meterroute.planning.locating.gazetteer import Gazetteer
from meterroute.planning.locating.snapping import nearest_segments, placements
from meterroute.progress import Progress

NAMED_REACH_METRES = 200  # up to here, the street in the address wins over any nearer one
REACH_METRES = 300

_PATHS = (RoadClass.FOOTWAY, RoadClass.STEPS, RoadClass.TRACK, RoadClass.SERVICE)
_PATH_HANDICAP_METRES = 20  # a pavement or a driveway is nearer to the house than its street is
_ISLAND_PATH_HANDICAP_METRES = 60  # a garden path that the map joins to nothing
_NEIGHBOUR_METRES = 500
_BATCH = 5000


def match_meters(district: District, meters: Sequence[Meter], progress: Progress) -> list[Meter]:
    """Meters that come with a reason stay unplaced; all others are placed anew."""
    progress(tr("Finding the addresses"), 0)
    gazetteer = Gazetteer(district.streets, district.addresses)
    matched = _with_house_numbers(meters, gazetteer, progress)
    _locate_addresses(district, matched, gazetteer, progress)
    _place(district, matched, gazetteer, progress)
    return matched


def _with_house_numbers(meters: Sequence[Meter], gazetteer: Gazetteer, progress: Progress) -> list[Meter]:
    splits: dict[str, tuple[str, str]] = {}
    result = []
    for index, meter in enumerate(meters):
        if index % 1000 == 0:
            progress(tr("Finding the addresses"), 0.25 * index / len(meters))
        if meter.street and not (meter.house_number and gazetteer.names.find(meter.street)):
            if meter.street not in splits:
                splits[meter.street] = split_address(meter.street, gazetteer.names)
            street, house_number = splits[meter.street]
            if not meter.house_number or gazetteer.names.find(street):
                meter = meter._replace(street=street, house_number=meter.house_number or house_number)
        result.append(meter._replace(placement=None) if meter.placement else meter)
    return result


def _locate_addresses(
    district: District, meters: list[Meter], gazetteer: Gazetteer, progress: Progress
) -> None:
    """Gives a point, or a reason, to each meter that has only an address."""
    wanted = [index for index, meter in enumerate(meters) if meter.point is None and not meter.reason]
    if not wanted:
        return
    gazetteer = _with_listed_addresses(district, meters, gazetteer)
    doubtful: dict[int, list[Point]] = {}
    for count, index in enumerate(wanted):
        if count % 1000 == 0:
            progress(tr("Finding the addresses"), 0.25 + 0.35 * count / len(wanted))
        meter = meters[index]
        places = gazetteer.locate(meter.street, meter.house_number)
        if isinstance(places, str):
            meters[index] = meter._replace(reason=places)
        elif len(places) == 1:
            meters[index] = meter._replace(point=places[0])
        else:
            doubtful[index] = places
    _settle_doubts(meters, doubtful)


def _with_listed_addresses(district: District, meters: list[Meter], gazetteer: Gazetteer) -> Gazetteer:
    """Rows that have both an address and a point near its street show where that house is."""
    known = [
        m for m in meters if m.point and m.house_number and not m.reason and gazetteer.names.has(m.street)
    ]
    if not known:
        return gazetteer
    points = shapely.points([meter.point for meter in known])
    _, metres = _on_named_streets(known, points, gazetteer, np.zeros(len(district.streets)), None)
    listed = (
        Address(meter.street, meter.house_number, meter.point)
        for meter, distance in zip(known, metres, strict=True)
        if meter.point and distance <= NAMED_REACH_METRES
    )
    return Gazetteer(district.streets, chain(district.addresses, listed))


def _settle_doubts(meters: list[Meter], doubtful: dict[int, list[Point]]) -> None:
    """Of several villages with one address, takes the one that has the list's other meters, if one has."""
    if not doubtful:
        return
    others = shapely.STRtree(shapely.points(np.reshape([m.point for m in meters if m.point], (-1, 2))))
    for index, places in doubtful.items():
        near = others.query_nearest(shapely.points(places), _NEIGHBOUR_METRES, all_matches=False)[0]
        if len(near) == 1:
            meters[index] = meters[index]._replace(point=places[near[0]])
        else:
            reason = tr("The map has this address in {count} different places.").format(count=len(places))
            meters[index] = meters[index]._replace(reason=reason)


def _place(district: District, meters: list[Meter], gazetteer: Gazetteer, progress: Progress) -> None:
    streets, stage = district.streets, tr("Putting the meters on their streets")
    indexes = [index for index, meter in enumerate(meters) if meter.point and not meter.reason]
    if not indexes:
        return
    located = [meters[index] for index in indexes]
    points = shapely.points([meter.point for meter in located])
    cut_off = _cut_off(district)
    handicaps = _handicaps(district, cut_off)
    progress(stage, 0.6)
    positions, metres = _on_named_streets(located, points, gazetteer, handicaps, progress)
    unnamed = np.flatnonzero(metres > NAMED_REACH_METRES)
    for start in range(0, len(unnamed), 4 * _BATCH):
        progress(stage, 0.75 + 0.15 * start / len(unnamed))
        rows = unnamed[start : start + 4 * _BATCH]
        positions[rows], metres[rows] = nearest_segments(
            streets, points[rows], np.arange(len(streets)), handicaps
        )
    for start in range(0, len(indexes), _BATCH):
        progress(stage, 0.9 + 0.1 * start / len(indexes))
        batch = slice(start, start + _BATCH)
        placed = placements(streets, points[batch], positions[batch].tolist())
        for index, place, distance in zip(indexes[batch], placed, metres[batch].tolist(), strict=True):
            reason = _objection(district, place.segment, distance, cut_off)
            meters[index] = meters[index]._replace(placement=None if reason else place, reason=reason)


def _on_named_streets(
    meters: list[Meter],
    points: NDArray[np.object_],
    gazetteer: Gazetteer,
    handicaps: NDArray[np.float64],
    progress: Progress | None,
) -> tuple[NDArray[np.intp], NDArray[np.float64]]:
    """The nearest segment that bears the name in each meter's address, and its distance; inf if none does."""
    groups: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for row, meter in enumerate(meters):
        groups[gazetteer.names.find(meter.street)].append(row)
    positions, metres = np.zeros(len(meters), np.intp), np.full(len(meters), np.inf)
    for count, (keys, rows) in enumerate(groups.items()):
        if progress and count % 100 == 0:
            progress(tr("Putting the meters on their streets"), 0.6 + 0.15 * count / len(groups))
        if named := [position for key in keys for position in gazetteer.positions.get(key, ())]:
            positions[rows], metres[rows] = nearest_segments(
                gazetteer.streets, points[rows], named, handicaps
            )
    return positions, metres


def _cut_off(district: District) -> set[int]:
    """The islands, but for those where the planner has marked a segment and so means to send a reader."""
    streets = district.streets
    cut_off = set(streets.islands)
    reached = list(cut_off & district.required)
    while reached:
        segment = streets[reached.pop()]
        around = {s.id for end in (segment.tail, segment.head) for s in streets.at_junction[end]} & cut_off
        cut_off -= around
        reached.extend(around)
    return cut_off


def _handicaps(district: District, cut_off: set[int]) -> NDArray[np.float64]:
    handicaps = np.zeros(len(district.streets))
    for position, segment in enumerate(district.streets):
        is_usable = district.is_passable(segment) and segment.id not in cut_off
        if segment.road_class in _PATHS or not (is_usable or segment.drivable):
            handicaps[position] = _PATH_HANDICAP_METRES if is_usable else _ISLAND_PATH_HANDICAP_METRES
    return handicaps


def _objection(district: District, segment: int, metres: float, cut_off: set[int]) -> str:
    if metres > REACH_METRES:
        if metres < 10_000:
            return tr("It lies {metres} m from the nearest street on the map.").format(metres=round(metres))
        return tr("It lies {km} km from the nearest street on the map.").format(km=round(metres / 1000))
    if segment in district.closed:
        return tr("Its street is closed. Open the street, or place the meter on another.")
    if segment in cut_off:
        return tr(
            "Its street (segment {segment}) is cut off: no path leads to it on the map. "
            "Place the meter on the street from which a reader gets there."
        ).format(segment=segment)
    if not district.is_passable(district.streets[segment]):
        return tr("No vehicle can reach it. Place the meter on a street, or let the readers walk.")
    return ""
