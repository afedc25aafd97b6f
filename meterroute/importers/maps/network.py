"""From lines that share points to segments between junctions. Every kind of map ends up here."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from itertools import chain, compress, groupby, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from meterroute import limits
from meterroute.errors import InputError
from meterroute.importers.loop_progress import with_progress
from meterroute.importers.maps.area import Area, no_streets
from meterroute.importers.maps.files import check_count
from meterroute.importers.maps.options import ImportOptions
from meterroute.language import tr
from meterroute.model import Crew, District, Point, RoadClass, Segment, Streets
from meterroute.model.projection import local_crs, to_metres
from meterroute.progress import Progress

LIVED_ALONG = frozenset(
    {
        RoadClass.PRIMARY,
        RoadClass.SECONDARY,
        RoadClass.TERTIARY,
        RoadClass.UNCLASSIFIED,
        RoadClass.RESIDENTIAL,
        RoadClass.LIVING_STREET,
    }
)
_METRES_PER_DEGREE = 111_195
_RANK = {road_class: rank for rank, road_class in enumerate(RoadClass)}


class LineTags(NamedTuple):
    """What holds along a whole segment. A segment ends where any of it changes."""

    name: str = ""
    road_class: RoadClass = RoadClass.RESIDENTIAL
    one_way: bool = False  # in the order of the points
    drivable: bool = True
    has_homes: bool = True
    timed_line: int | None = None  # the line of a GIS file whose reading time it shares
    numbered_line: int | None = None  # the line of a GIS file whose address ranges it shares


class Line(NamedTuple):
    points: list[int]  # rows of the map's table of longitudes and latitudes
    tags: LineTags


class BuiltStreets(NamedTuple):
    streets: Streets
    tags: list[LineTags]  # of each segment
    paths: list[list[int]]  # likewise: the rows of its points
    outside: list[Line]  # left out, for lying outside the area

    def cut_at(self, roads: Iterable[tuple[int, str]]) -> BuiltStreets:
        """Notes that roads which are not in the network go on from these points. A name may be empty."""
        junctions = {
            point: junction
            for segment, path in zip(self.streets, self.paths, strict=True)
            for point, junction in ((path[0], segment.tail), (path[-1], segment.head))
        }
        ends = dict(self.streets.cut_ends)
        for point, name in roads:
            if junction := junctions.get(point):
                ends[junction] = tuple(sorted({*ends.get(junction, ()), name} - {""}))
        return self._replace(streets=replace(self.streets, cut_ends=ends))

    def with_segments(self, segments: Iterable[Segment]) -> BuiltStreets:
        """The same network, with these segments in the places of its own."""
        return self._replace(streets=replace(self.streets, segments=tuple(segments)))

    def district(self, name: str, options: ImportOptions) -> District:
        """The streets as a new district, marked as the options ask."""
        pairs = zip(self.streets, self.tags, strict=True)
        marked = {s.id for s, tags in pairs if options.require == "all" or tags.has_homes}
        required = frozenset(() if options.require == "none" else marked - self.streets.islands)
        crew = Crew(speed_kmh=options.walk_speed_kmh)
        return District(name, self.streets, required, options.read_minutes_per_km, crew=crew)


def build_network(
    source: str,
    lines: list[Line],
    lonlat: NDArray[np.float64],
    area: Area | None,
    credit: str,
    progress: Progress,
    stops: Collection[int] = (),
) -> BuiltStreets:
    """Lines meet where they share a point, and nowhere else. Ids follow the order of the lines.

    The lines come from `without_zero_lengths`. A segment also ends at each of the points `stops`.
    """
    stage = tr("Finding the junctions")
    lonlat = lonlat.round(7)
    lines = [line for line in lines if len(line.points) > 1]
    uses = Counter(chain.from_iterable(line.points for line in with_progress(lines, stage, progress)))
    uses.update(stops)
    pieces = _without_duplicates(
        piece for line in with_progress(lines, stage, progress) for piece in _split(line, uses)
    )
    whole = _joined(pieces, stops, progress)
    kept, outside = whole, list[Line]()
    if area and whole:
        inside, outside = _inside_and_outside(whole, lonlat, area)
        kept = _joined(inside, stops, progress)
    if not kept:
        raise no_streets(source, area, lonlat[_flat(whole)[0]])
    check_count(source, len(kept), limits.MAX_SEGMENTS, tr("segments"))

    points, starts = _flat(kept)
    crs, shapes, lengths_metres = project(source, lonlat[points], starts, progress)
    junctions: dict[int, int] = {}
    segments = []
    for index, (path, tags) in enumerate(with_progress(kept, stage, progress)):
        tail, head = (junctions.setdefault(point, len(junctions) + 1) for point in (path[0], path[-1]))
        kind = tags.name, tags.road_class, tags.one_way, tags.drivable
        segments.append(Segment(index + 1, tail, head, lengths_metres[index], shapes[index], *kind))
    streets = Streets(tuple(segments), crs, credit)
    network = BuiltStreets(streets, [line.tags for line in kept], [line.points for line in kept], outside)
    return network.cut_at((path[at], tags.name) for path, tags in outside for at in (0, -1))


def project(
    source: str, lonlat: NDArray[np.float64], starts: NDArray[np.int64], progress: Progress
) -> tuple[str, list[tuple[Point, ...]], list[float]]:
    """A projection for the lines `lonlat[starts[i]:starts[i + 1]]`, and their shapes and lengths in it.

    Millimetres are finer than a seventh decimal of a degree, so the degrees can be recovered exactly.
    """
    crs = metric_crs(source, lonlat)
    progress(tr("Measuring the streets"), None)
    metres = to_metres(lonlat, crs).round(3) + 0.0
    steps = np.append(np.hypot(*np.diff(metres, axis=0).T), 0)
    steps[starts[1:] - 1] = 0
    spans = with_progress(list(pairwise(starts.tolist())), tr("Measuring the streets"), progress)
    xs, ys = metres.T.tolist()
    shapes = [tuple(zip(xs[start:end], ys[start:end], strict=True)) for start, end in spans]
    return crs, shapes, np.add.reduceat(steps, starts[:-1]).round(2).tolist()


def metric_crs(source: str, lonlat: NDArray[np.float64]) -> str:
    """A projection that depends on the points' extent alone. Refuses a map too wide for one projection."""
    unwrapped = lonlat[0] + _offsets_degrees(lonlat[0], lonlat)
    low, high = unwrapped.min(axis=0), unwrapped.max(axis=0)
    centre = ((low + high) / 2).round(6)
    if np.hypot(*(high - low) * (np.cos(np.radians(centre[1])), 1)) * _METRES_PER_DEGREE > (
        2000 * limits.MAX_MAP_RADIUS_KM
    ):
        message = tr("The streets of {file} are over {limit} km apart. Cut the map to a box or a boundary.")
        raise InputError(message.format(file=source, limit=2 * limits.MAX_MAP_RADIUS_KM))
    return local_crs(centre)


def mostly_inside(lonlat: NDArray[np.float64], starts: NDArray[np.int64], area: Area) -> NDArray[np.bool_]:
    """Whether at least half of each line `lonlat[starts[i]:starts[i + 1]]` lies in the area."""
    offsets, steps = _steps_degrees(lonlat, starts)
    share = np.zeros(len(lonlat))
    for along in (0.1, 0.3, 0.5, 0.7, 0.9):
        samples = lonlat + along * offsets
        samples[:, 0] = (samples[:, 0] + 180) % 360 - 180
        share += area.holds(samples) / 5
    return np.add.reduceat((steps + 1e-12) * (share - 0.5), starts[:-1]) >= 0


def rough_lengths_metres(lonlat: NDArray[np.float64], starts: NDArray[np.int64]) -> NDArray[np.float64]:
    """Of each line `lonlat[starts[i]:starts[i + 1]]`, on a sphere."""
    return np.add.reduceat(rough_steps_metres(lonlat, starts), starts[:-1])


def rough_steps_metres(lonlat: NDArray[np.float64], starts: NDArray[np.int64]) -> NDArray[np.float64]:
    """From each point to the next on its line, on a sphere; 0 at the end of a line."""
    return _steps_degrees(lonlat, starts)[1] * _METRES_PER_DEGREE


def _steps_degrees(
    lonlat: NDArray[np.float64], starts: NDArray[np.int64]
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """From each point to the next on its line: the offset, and its length in degrees of latitude."""
    offsets = np.vstack([_offsets_degrees(lonlat[:-1], lonlat[1:]), (0, 0)])
    offsets[starts[1:] - 1] = 0
    return offsets, np.hypot(offsets[:, 0] * np.cos(np.radians(lonlat[:, 1])), offsets[:, 1])


def _offsets_degrees(origins: NDArray[np.float64], ends: NDArray[np.float64]) -> NDArray[np.float64]:
    """The short way round, which may cross the date line."""
    offsets = ends - origins
    offsets[:, 0] -= 360 * np.round(offsets[:, 0] / 360)
    return offsets


def _flat(lines: list[Line]) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    points = np.fromiter(chain.from_iterable(line.points for line in lines), np.int64)
    return points, np.cumsum([0, *(len(line.points) for line in lines)], dtype=np.int64)


def _inside_and_outside(
    lines: list[Line], lonlat: NDArray[np.float64], area: Area
) -> tuple[list[Line], list[Line]]:
    points, starts = _flat(lines)
    inside = mostly_inside(lonlat[points], starts, area)
    return list(compress(lines, inside)), list(compress(lines, ~inside))


def without_zero_lengths(lines: list[Line], lonlat: NDArray[np.float64]) -> tuple[list[Line], dict[int, int]]:
    """Makes one point of neighbours on a line that are at the same place, so what met either still meets.

    Gives a line for each line, with a single point if it has no length, and what replaces each merged point.
    """
    points, starts = _flat(lines)
    places = lonlat[points].round(7)
    same = (_offsets_degrees(places[:-1], places[1:]) == 0).all(axis=1)
    same[starts[1:-1] - 1] = False
    if not same.any():
        return lines, {}
    targets = merged_points(len(lonlat), points[:-1][same], points[1:][same])
    merged = {
        point: int(targets[point]) for point in {*points[:-1][same].tolist(), *points[1:][same].tolist()}
    }

    def shortened(line: Line) -> Line:
        return Line([point for point, _ in groupby(merged.get(at, at) for at in line.points)], line.tags)

    return [line if merged.keys().isdisjoint(line.points) else shortened(line) for line in lines], merged


def merged_points(count: int, first: NDArray[np.int64], second: NDArray[np.int64]) -> NDArray[np.int64]:
    """For each of `count` points, the lowest one that the pairs tie it to."""
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    ties = coo_array((np.ones(len(first)), (first, second)), shape=(count, count))
    group = connected_components(ties, directed=False)[1]
    return np.unique(group, return_index=True)[1][group]


def _split(line: Line, uses: Counter[int]) -> Iterator[Line]:
    points = line.points
    cuts = [0, *(i for i in range(1, len(points) - 1) if uses[points[i]] > 1), len(points) - 1]
    return (Line(points[start : end + 1], line.tags) for start, end in pairwise(cuts))


def _without_duplicates(pieces: Iterable[Line]) -> list[Line]:
    """Of pieces drawn on top of each other, keeps the busiest, unless they are different named streets."""
    kept: list[Line] = []
    seen: dict[tuple[int, int], int] = {}
    for piece in pieces:
        # Only pieces of two points can coincide: any point that lines share has split them.
        if len(piece.points) == 2:
            index = seen.setdefault((min(piece.points), max(piece.points)), len(kept))
            if index < len(kept) and (merged := _as_one(kept[index], piece)):
                kept[index] = merged
                continue
        kept.append(piece)
    return kept


def _as_one(first: Line, second: Line) -> Line | None:
    a, b = first.tags, second.tags
    if (a.name and b.name and a.name != b.name) or a.timed_line != b.timed_line:
        return None
    if a.one_way and b.one_way and first.points != second.points:
        return Line(first.points, a._replace(one_way=False))
    return min(first, second, key=lambda line: (_RANK[line.tags.road_class], not line.tags.name))


def _joined(pieces: list[Line], stops: Collection[int], progress: Progress) -> list[Line]:
    """Joins pieces end to end wherever exactly two meet and their tags agree."""
    stage = tr("Joining the streets")
    ends: defaultdict[int, list[int]] = defaultdict(list)
    for index, piece in enumerate(with_progress(pieces, stage, progress)):
        ends[piece.points[0]].append(index)
        ends[piece.points[-1]].append(index)
    used = bytearray(len(pieces))

    def extend(path: list[int], tags: LineTags, onwards: bool) -> None:
        while len(meeting := ends[path[-1]]) == 2 and path[-1] not in stops:
            index = meeting[1] if used[meeting[0]] else meeting[0]
            points, other_tags = pieces[index]
            leaves = points[0] == path[-1]
            if used[index] or other_tags != tags or (tags.one_way and leaves != onwards):
                return
            used[index] = True
            path += points[1:] if leaves else points[-2::-1]

    joined = []
    for index, piece in enumerate(with_progress(pieces, stage, progress)):
        if not used[index]:
            used[index] = True
            path = list(piece.points)
            for onwards in (True, False):
                extend(path, piece.tags, onwards)
                path.reverse()
            joined.append(Line(path, piece.tags))
    return joined
