"""Chooses the segment for each point, and finds what makes that choice doubtful or impossible."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np
import shapely
from numpy.typing import NDArray

from meterroute.language import tr
from meterroute.model import District, Placement, RoadClass, Segment, Streets
from meterroute.model.meters import Doubt, PlacedBy
from meterroute.planning.locating.barriers import barriers
from meterroute.planning.locating.fix import Fix
from meterroute.planning.locating.gazetteer import ANOTHER_STREET_METRES, Gazetteer
from meterroute.planning.locating.parsing.name_words import is_a_name, is_common, parse_name, says_unnamed
from meterroute.planning.locating.snapping import nearest_segments, placements_and_feet
from meterroute.planning.locating.street_names import mentions, resembles, same_street
from meterroute.progress import Progress

NAMED_REACH_METRES = 200  # up to here, the street in the address wins over any nearer one
REACH_METRES = 300
FAR_METRES = 120  # a meter further than this from a street that its address does not name is in doubt

_PATHS = (RoadClass.FOOTWAY, RoadClass.STEPS, RoadClass.TRACK, RoadClass.SERVICE)
_PATH_HANDICAP_METRES = 20  # a pavement or a driveway is nearer to the house than its street is
_ISLAND_PATH_HANDICAP_METRES = 60  # a garden path that the map joins to nothing
_BATCH = 5000
_FRONTAGE_METRES = 40  # a meter this near a street plainly stands on it
_NEIGHBOUR_METRES = 100
_HOUSES_IN_A_ROW = 3

# A point's fix, its placement or else a reason, and its distance from the street.
_Outcome = tuple[Fix | None, Placement | None, str, float]


def onto_streets(
    district: District, spots: list[tuple[str, Fix]], gazetteer: Gazetteer, progress: Progress
) -> list[_Outcome]:
    """`spots` are the name of a street, and a fix."""
    streets, stage = district.streets, tr("Putting the meters on their streets")
    if not spots:
        return []
    coordinates = np.array([fix.point for _, fix in spots])
    points, cut_off = shapely.points(coordinates), _cut_off(district)
    handicaps = _handicaps(district, cut_off)
    progress(stage, 0.6)
    positions, named_metres = np.array([fix.position or 0 for _, fix in spots]), np.zeros(len(spots))
    loose = [row for row, (_, fix) in enumerate(spots) if fix.position is None]
    positions[loose], named_metres[loose] = on_named_streets(
        [spots[row][0] for row in loose], points[loose], gazetteer, handicaps, progress
    )
    unnamed = np.flatnonzero(named_metres > NAMED_REACH_METRES)
    for rows, alike in _near_spellings(spots, unnamed.tolist(), points, streets):
        found, metres_to = nearest_segments(streets, points[rows], alike, handicaps)
        near = metres_to <= NAMED_REACH_METRES
        positions[rows[near]], named_metres[rows[near]] = found[near], metres_to[near]
    unnamed = np.flatnonzero(named_metres > NAMED_REACH_METRES)
    for start in range(0, len(unnamed), 4 * _BATCH):
        progress(stage, 0.75 + 0.15 * start / len(unnamed))
        rows = unnamed[start : start + 4 * _BATCH]
        positions[rows] = nearest_segments(streets, points[rows], np.arange(len(streets)), handicaps)[0]
    placed: list[Placement] = []
    feet = np.empty_like(coordinates)
    for start in range(0, len(spots), _BATCH):
        progress(stage, 0.9 + 0.1 * start / len(spots))
        batch = slice(start, start + _BATCH)
        more, feet[batch] = placements_and_feet(streets, points[batch], positions[batch].tolist())
        placed += more
    distances = np.hypot(*(coordinates - feet).T)
    fixes = [fix for _, fix in spots]
    for row in np.flatnonzero((distances > FAR_METRES) & (named_metres > NAMED_REACH_METRES)).tolist():
        if not _is_named_in(spots[row][0], streets.segments[positions[row]]):
            fixes[row] = fixes[row].doubting(Doubt.FAR, distances[row])
    for row, doubt in barriers(district.backdrop, coordinates, feet).items():
        fixes[row] = fixes[row].doubting(doubt, distances[row])
    strays = np.flatnonzero(np.isfinite(named_metres) & (named_metres > distances + 1))
    in_rows = _in_a_row_of_houses(spots, strays[distances[strays] <= _FRONTAGE_METRES].tolist(), points)
    for row in strays.tolist():
        street, fix = spots[row]
        # An estate takes its address from the road nearby, and many an estate has a Rua C of its own.
        if row in in_rows and (named_metres[row] < ANOTHER_STREET_METRES or is_common(street)):
            continue
        if _belongs_on_its_street(street, fix, streets.segments[positions[row]], gazetteer):
            fixes[row] = fixes[row].doubting(Doubt.OTHER_STREET, named_metres[row])
    outcomes: list[_Outcome] = []
    for fix, place, metres in zip(fixes, placed, distances.round(1).tolist(), strict=True):
        reason = _objection(district, place.segment, metres, cut_off)
        outcomes.append((fix, None if reason else place, reason, 0 if reason else metres))
    return outcomes


def _by_street(spots: list[tuple[str, Fix]], rows: list[int]) -> dict[str, NDArray[np.intp]]:
    """Those of the rows that have both a street and coordinates of their own."""
    groups: dict[str, list[int]] = defaultdict(list)
    for row in rows:
        street, fix = spots[row]
        if fix.placed_by is PlacedBy.COORDINATES and is_a_name(street):
            groups[street].append(row)
    return {street: np.array(group) for street, group in groups.items()}


def _near_spellings(
    spots: list[tuple[str, Fix]], rows: list[int], points: NDArray[np.object_], streets: Streets
) -> Iterator[tuple[NDArray[np.intp], list[int]]]:
    """The rows of each street, with the positions of the segments near them whose names resemble its name."""
    for street, group in _by_street(spots, rows).items():
        near = np.unique(streets.tree.query(points[group], "dwithin", NAMED_REACH_METRES)[1]).tolist()
        if alike := [at for at in near if resembles(street, streets.segments[at].name)]:
            yield group, alike


def _in_a_row_of_houses(
    spots: list[tuple[str, Fix]], rows: list[int], points: NDArray[np.object_]
) -> set[int]:
    """Those with neighbours that give the same street. A slip in one row's coordinates has none."""
    found: set[int] = set()
    for group in _by_street(spots, rows).values():
        near = shapely.STRtree(points[group]).query(points[group], "dwithin", _NEIGHBOUR_METRES)[0]
        found.update(group[np.bincount(near) >= _HOUSES_IN_A_ROW].tolist())
    return found


def _is_named_in(street: str, segment: Segment) -> bool:
    name = segment.name
    if is_common(street) and len({parse_name(street).type, parse_name(name).type} - {""}) == 2:
        return False  # Only its type tells 1st Avenue from 1st Street.
    return is_a_name(name) and (
        same_street(street, name) or resembles(street, name) or mentions(street, name)
    )


def _belongs_on_its_street(street: str, fix: Fix, nearest: Segment, gazetteer: Gazetteer) -> bool:
    """Whether a meter far from the street in its address is in doubt for that.

    The map's own house is where it is. A Rua C may well be the unnamed lane beside the meter.
    """
    if fix.placed_by is PlacedBy.NUMBER or gazetteer.names.match(street).is_guess:
        return False
    if says_unnamed(street) or _is_named_in(street, nearest):
        return False
    return is_a_name(nearest.name) or not is_common(street)


def on_named_streets(
    names: list[str],
    points: NDArray[np.object_],
    gazetteer: Gazetteer,
    handicaps: NDArray[np.float64],
    progress: Progress | None,
) -> tuple[NDArray[np.intp], NDArray[np.float64]]:
    """For each point, the nearest segment that bears its name, and the distance; inf if none does."""
    groups: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for row, name in enumerate(names):
        groups[gazetteer.names.find(name)].append(row)
    positions, metres = np.zeros(len(names), np.intp), np.full(len(names), np.inf)
    for count, (keys, rows) in enumerate(groups.items()):
        if progress and count % 100 == 0:
            progress(tr("Putting the meters on their streets"), 0.6 + 0.15 * count / len(groups))
        if named := gazetteer.positions(keys):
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
        if is_path(segment):
            is_usable = district.is_passable(segment) and segment.id not in cut_off
            handicaps[position] = _PATH_HANDICAP_METRES if is_usable else _ISLAND_PATH_HANDICAP_METRES
        elif not segment.drivable and (segment.id in cut_off or segment.id in district.closed):
            handicaps[position] = _ISLAND_PATH_HANDICAP_METRES
    return handicaps


def _objection(district: District, segment: int, metres: float, cut_off: set[int]) -> str:
    if metres > REACH_METRES:
        if metres < 10_000:
            return tr("It lies {metres} m from the nearest street on the map.").format(metres=round(metres))
        return tr("It lies {km} km from the nearest street on the map.").format(km=round(metres / 1000))
    if segment in district.closed:
        return closed_reason()
    if segment in cut_off:
        return tr(
            "Its street (segment {segment}) is cut off: no path leads to it on the map. "
            "Place the meter on the street from which a reader gets there."
        ).format(segment=segment)
    return ""


def is_path(segment: Segment) -> bool:
    return segment.road_class in _PATHS


def closed_reason() -> str:
    return tr("Its street is closed. Open the street, or place the meter on another.")
