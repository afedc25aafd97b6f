"""The street network: segments between junctions, with their shapes in metres."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    import shapely

Point = tuple[float, float]
"""Metres east and north, in the projection `Streets.crs`."""


class RoadClass(StrEnum):
    """From the busiest to the quietest."""

    TRUNK = "trunk"
    PRIMARY = "primary"
    SECONDARY = "secondary"
    TERTIARY = "tertiary"
    UNCLASSIFIED = "unclassified"
    RESIDENTIAL = "residential"
    LIVING_STREET = "living_street"
    PEDESTRIAN = "pedestrian"
    SERVICE = "service"
    TRACK = "track"
    FOOTWAY = "footway"
    STEPS = "steps"


THROUGH_ROADS = (RoadClass.TRUNK, RoadClass.PRIMARY, RoadClass.SECONDARY)
PATHS = (RoadClass.SERVICE, RoadClass.TRACK, RoadClass.FOOTWAY, RoadClass.STEPS)


class Side(StrEnum):
    """A side of the street, as seen when walking from tail to head."""

    LEFT = "left"
    RIGHT = "right"


class AddressRange(NamedTuple):
    """The house numbers on one side of a segment, as a city's centre lines give them."""

    side: Side
    at_tail: float  # fractional where the city's line was split at a junction
    at_head: float
    parity: int | None = None  # 1 for odd numbers only, 0 for even, None for both


class Piece(NamedTuple):
    """The part of a whole segment that a cut one covers, in shares of the way from tail to head."""

    whole: int  # an id in `Streets.wholes`
    start: float
    end: float
    has_work: bool  # False for a piece that is only walked, such as that from a junction to the first meter


Pass = tuple[int, bool]
"""A segment's id, and whether it is travelled from tail to head."""


class Segment(NamedTuple):
    """A street between the junctions `tail` and `head`. Its shape runs from tail to head.

    A street that is read one side at a time is two segments with the same ends and shape: each has its
    `side`, and the other's id as its `twin`.
    """

    id: int
    tail: int
    head: int
    length_metres: float
    shape: tuple[Point, ...] = ()
    name: str = ""
    road_class: RoadClass = RoadClass.RESIDENTIAL
    one_way: bool = False  # a vehicle may only go from tail to head
    drivable: bool = True
    side: Side | None = None
    twin: int | None = None
    other_names: tuple[str, ...] = ()  # a road number, an old name, the name in another language
    places: tuple[str, ...] = ()  # the cities, districts and postcodes that it is known to lie in
    ranges: tuple[AddressRange, ...] = ()
    private: bool = False  # to be used only to reach its own meters
    max_speed_kmh: float | None = None
    drawn: bool = False  # by the planner
    piece: Piece | None = None  # None unless it was cut from a whole segment
    private_for_vehicles: bool = False  # as `private`, but walkers may pass
    edited: tuple[str, ...] = ()  # of "name" and "one_way", those that the planner has set

    @property
    def whole_id(self) -> int:
        """The id of the segment that this one was cut from, or else its own."""
        return self.piece.whole if self.piece else self.id

    @property
    def span(self) -> tuple[float, float]:
        """Where it starts and ends, in shares of the whole segment."""
        return (self.piece.start, self.piece.end) if self.piece else (0.0, 1.0)

    @property
    def has_work(self) -> bool:
        """Whether it can be required. Of a cut segment, only the stretches with the meters can."""
        return self.piece is None or self.piece.has_work

    def seconds_at(self, minutes_per_km: float) -> float:
        return self.length_metres * minutes_per_km * 0.06


@dataclass(frozen=True)
class Streets:
    """All segments that can be walked. Arrays that describe them follow the order of `segments`.

    `crs` is a metric projection as a PROJ string. It is empty for a benchmark file, whose segments have
    no shapes until they are laid out, and then only schematic ones.
    """

    segments: tuple[Segment, ...]
    crs: str = ""
    credit: str = ""
    # The junctions from which roads go on that are not among these, with those roads' names if known.
    cut_ends: Mapping[int, tuple[str, ...]] = field(default_factory=dict, hash=False)
    # Passes along whole segments that a vehicle may not make one after the other. None if they are unknown.
    # A barrier bans every way through its junction. Of two sides, the one with the lower id stands for both.
    banned_turns: tuple[tuple[Pass, ...], ...] | None = None
    wholes: tuple[Segment, ...] = ()  # the segments that are cut into pieces, as they were before

    def __len__(self) -> int:
        return len(self.segments)

    def __iter__(self) -> Iterator[Segment]:
        return iter(self.segments)

    def __getitem__(self, segment_id: int) -> Segment:
        return self.segments[self.index[segment_id]]

    @cached_property
    def index(self) -> Mapping[int, int]:
        """The position in `segments` of each id."""
        return {segment.id: position for position, segment in enumerate(self.segments)}

    @cached_property
    def uncut(self) -> Streets:
        """The streets with each cut segment whole again, in the place of its piece with the same id."""
        if not self.wholes:
            return self
        wholes = {whole.id: whole for whole in self.wholes}
        segments = (wholes.get(s.id, s) for s in self.segments if s.id == s.whole_id)
        return replace(self, segments=tuple(segments), wholes=())

    @cached_property
    def pieces_of(self) -> Mapping[int, list[Segment]]:
        """The pieces of each whole segment that is cut."""
        pieces: dict[int, list[Segment]] = {}
        for segment in self.segments if self.wholes else ():
            if segment.piece:
                pieces.setdefault(segment.piece.whole, []).append(segment)
        return pieces

    def whole(self, segment_id: int) -> Segment:
        """The whole segment that this one is, or is a piece of."""
        return self.uncut[self[segment_id].whole_id]

    def street_id(self, segment_id: int) -> int:
        """One id for all the pieces of a whole segment, and for both its sides."""
        whole = self.whole(segment_id)
        return whole.id if whole.twin is None else min(whole.id, whole.twin)

    def whole_ids(self, ids: Iterable[int]) -> frozenset[int]:
        """The whole segments that these are, or are pieces of. A planner counts and selects those."""
        return frozenset(self[id_].whole_id for id_ in ids) if self.wholes else frozenset(ids)

    def with_pieces(self, ids: Iterable[int]) -> frozenset[int]:
        """The segments, and all other pieces of the whole segments that they are cut from."""
        chosen = frozenset(ids)
        wholes = self.whole_ids(chosen) if self.wholes else ()
        return chosen.union(piece.id for whole in wholes for piece in self.pieces_of.get(whole, ()))

    @cached_property
    def at_junction(self) -> Mapping[int, list[Segment]]:
        """The segments that meet at each junction. A loop is listed twice."""
        meeting: dict[int, list[Segment]] = {}
        for segment in self.segments:
            meeting.setdefault(segment.tail, []).append(segment)
            meeting.setdefault(segment.head, []).append(segment)
        return meeting

    def junction_point(self, junction: int) -> Point:
        segment = self.at_junction[junction][0]
        return segment.shape[0 if segment.tail == junction else -1]

    @cached_property
    def lines(self) -> NDArray[np.object_]:
        """A shapely LineString for each segment."""
        import shapely

        points = np.array([point for segment in self.segments for point in segment.shape]).reshape(-1, 2)
        owners = np.repeat(np.arange(len(self)), [len(segment.shape) for segment in self.segments])
        return shapely.linestrings(points, indices=owners)

    @cached_property
    def tree(self) -> shapely.STRtree:
        """A spatial index of `lines`."""
        import shapely

        return shapely.STRtree(self.lines)

    @cached_property
    def midpoints(self) -> NDArray[np.float64]:
        import shapely

        return shapely.get_coordinates(shapely.line_interpolate_point(self.lines, 0.5, normalized=True))

    @cached_property
    def islands(self) -> frozenset[int]:
        """The ids of the segments that cannot be reached on foot from the longest connected network."""
        from scipy.sparse import coo_array
        from scipy.sparse.csgraph import connected_components

        if not self.segments:
            return frozenset()
        junctions, ends = np.unique([(s.tail, s.head) for s in self.segments], return_inverse=True)
        tails, heads = ends.reshape(-1, 2).T
        graph = coo_array((np.ones(len(self)), (tails, heads)), shape=(len(junctions),) * 2)
        piece = connected_components(graph, directed=False)[1][tails]
        main = np.bincount(piece, [s.length_metres + 1e-6 for s in self.segments]).argmax()
        return frozenset(self.segments[i].id for i in np.flatnonzero(piece != main))

    @cached_property
    def fingerprint(self) -> bytes:
        """Differs when anything differs that a plan depends on."""
        rows = [(s.id, s.tail, s.head, s.length_metres, s.one_way, s.drivable) for s in self.segments]
        access = ((s.id, s.private, s.private_for_vehicles, s.max_speed_kmh or 0) for s in self.segments)
        limits = [row for row in access if any(row[1:])]
        turns = [
            (segment, forward, len(turn)) for turn in self.banned_turns or () for segment, forward in turn
        ]
        return hashlib.sha256(
            b"".join(np.array(each, "<f8").tobytes() for each in (rows, limits, turns))
        ).digest()
