"""Lays a drawn line into the streets: it is snapped to those that it meets, and they are split there."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np
import shapely

from meterroute.model import Point, Segment, Streets
from meterroute.planning.edits.cutting.pieces import part_of
from meterroute.planning.edits.reshaping.overlaps import Overlap
from meterroute.planning.edits.reshaping.reshape import split_streets, unused_junctions

TOUCH_METRES = 2.0  # a bend or a crossing this near a street or a junction is on it


class Anchor(NamedTuple):
    """A point of a drawn line, and where it lies on a street, if it does."""

    point: Point
    street: int | None = None
    share: float = 0.0


def anchor_at(streets: Streets, point: Point, snap_metres: float, besides: int | None = None) -> Anchor:
    """On the nearest street within the distance, or at its junction if that is within the distance too.

    The junction `besides` is passed over.
    """
    place = shapely.Point(point)
    near = np.sort(streets.tree.query(place, "dwithin", distance=snap_metres))
    for position in near[np.argsort(shapely.distance(streets.lines[near], place), kind="stable")].tolist():
        street, line = streets.segments[position], streets.lines[position]
        along = line.project(place)
        ends = (along, 0.0, street.tail), (line.length - along, 1.0, street.head)
        metres, share, junction = min(ends)
        if metres > snap_metres:
            return on_street(street, along / line.length)
        if junction != besides:
            return on_street(street, share)
    return Anchor((round(point[0], 3), round(point[1], 3)))


def on_street(street: Segment, share: float) -> Anchor:
    return Anchor(part_of(street.shape, 0, share)[-1], street.id, share)


def anchors_of(
    streets: Streets, points: Sequence[Point], end_snaps_metres: tuple[float, float]
) -> list[Anchor]:
    """The line's points, snapped, with those added at which it crosses a street."""
    first = anchor_at(streets, points[0], end_snaps_metres[0])
    is_loop = len(points) > 3 and math.dist(points[0], points[-1]) <= end_snaps_metres[1]
    besides = _junction_of(streets, first) if len(points) == 2 else None
    last = first if is_loop else anchor_at(streets, points[-1], end_snaps_metres[1], besides)
    given = [first, *(anchor_at(streets, point, TOUCH_METRES) for point in points[1:-1]), last]
    anchors = [first]
    for start, end in pairwise(given):
        for crossing in _crossings(streets, start.point, end.point):
            neighbours = [each for each in (anchors[-1], end) if each.street is not None]
            if all(math.dist(crossing.point, each.point) > TOUCH_METRES for each in neighbours):
                anchors.append(crossing)
        anchors.append(end)
    return anchors


def with_street(
    streets: Streets, anchors: Sequence[Anchor], like: Segment, new_ids: Iterator[int]
) -> tuple[Streets, dict[int, list[Overlap]], list[int]]:
    """The streets with the line among them, their overlaps, and the ids of the line's segments.

    These take their name and rules from `like`. A part of the line that runs along a street is left out.
    """
    junctions, cuts = unused_junctions(streets), defaultdict[int, dict[float, int]](dict)
    free: dict[Point, int] = {}

    def junction(anchor: Anchor) -> int:
        if (known := _junction_of(streets, anchor)) is not None:
            return known
        if anchor.street is None:
            return free.setdefault(anchor.point, next(junctions))
        on_it, length = cuts[anchor.street], streets[anchor.street].length_metres
        share = next((each for each in on_it if abs(each - anchor.share) * length < 0.01), anchor.share)
        return on_it.setdefault(share, next(junctions))

    stops = sorted({0, len(anchors) - 1, *(at for at, each in enumerate(anchors) if each.street is not None)})
    added = []
    for start, end in pairwise(stops):
        shape = tuple(anchor.point for anchor in anchors[start : end + 1])
        length = round(list(accumulate(map(math.dist, shape, shape[1:])))[-1], 2)
        if not _is_there_already(streets, shape, anchors[start], anchors[end]):
            tail, head = junction(anchors[start]), junction(anchors[end])
            added.append(
                like._replace(
                    id=next(new_ids), tail=tail, head=head, length_metres=length, shape=shape, drawn=True
                )
            )
    split, overlaps = split_streets(streets, cuts, new_ids)
    return replace(split, segments=(*split.segments, *added)), overlaps, [segment.id for segment in added]


def _junction_of(streets: Streets, anchor: Anchor) -> int | None:
    if anchor.street is None or 0 < anchor.share < 1:
        return None
    return streets[anchor.street].head if anchor.share else streets[anchor.street].tail


def _crossings(streets: Streets, start: Point, end: Point) -> list[Anchor]:
    """In order from the start. A street that ends just short of the line counts as meeting it."""
    line = shapely.LineString([start, end])
    near = streets.lines[streets.tree.query(line, "dwithin", distance=TOUCH_METRES)]
    ends = shapely.get_parts(shapely.boundary(near))
    meetings = [*shapely.intersection(near, line), *ends[shapely.dwithin(ends, line, TOUCH_METRES)]]
    points = sorted(map(tuple, shapely.get_coordinates(meetings).tolist()), key=lambda p: math.dist(start, p))
    return [anchor_at(streets, point, TOUCH_METRES) for point in points]


def _is_there_already(streets: Streets, shape: tuple[Point, ...], start: Anchor, end: Anchor) -> bool:
    """Whether the part runs along a street. A short one counts only if its ends are on the same street."""
    line = shapely.LineString(shape)
    if line.length <= 2 * TOUCH_METRES:
        junction = _junction_of(streets, start)
        is_free = start.street is None or end.street is None
        same = start.street == end.street or (junction is not None and junction == _junction_of(streets, end))
        return line.length < 0.01 if is_free else same
    samples = shapely.line_interpolate_point(line, np.linspace(0, 1, 12), normalized=True)
    near = streets.tree.query(samples, "dwithin", distance=TOUCH_METRES)[0]
    return len(set(near.tolist())) == len(samples)
