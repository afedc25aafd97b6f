"""Checks the range of a radio plan by plain geometry, with code that the search does not share."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from meterroute.model import District, Meter, Plan, Point, Streets

_ROUNDING_METRES = 1e-3


def reading_faults(district: District, plan: Plan) -> list[str]:
    """What the plan leaves unread or reads twice. A meter may go unheard only if no van can get near it."""
    from meterroute.planning.radio.reach import reachable_segments

    streets, metres = district.streets, district.radio.metres
    times_read = Counter(step.segment for route in plan.routes for step in route.steps if step.read)
    to_read = district.stops.segments | times_read.keys()
    faults = [f"segment {s} is read {times_read[s]} times" for s in sorted(to_read) if times_read[s] != 1]
    wanted = [(meter, point) for meter in district.meters if (point := _point_to_hear(district, meter))]
    points = np.array([point for _, point in wanted], float).reshape(-1, 2)
    missed = np.flatnonzero(~_within(points, streets, times_read, metres + _ROUNDING_METRES))
    if len(missed):
        missed = missed[
            _within(points[missed], streets, reachable_segments(district), metres - _ROUNDING_METRES)
        ]
    return faults + [f"the meter of line {wanted[number][0].line} is not heard" for number in missed]


def _point_to_hear(district: District, meter: Meter) -> Point | None:
    """None for a meter that has no radio or no position, or whose street the planner has left out."""
    if not meter.radio:
        return None
    if meter.placement is None:
        return meter.point
    segment = district.streets[meter.placement.segment]
    if segment.id not in district.required and district.is_passable(segment):
        return None
    if meter.point:
        return meter.point
    corners = np.array(segment.shape)
    along = np.append(0, np.cumsum(np.hypot(*np.diff(corners, axis=0).T)))
    x, y = (float(np.interp(meter.placement.share * along[-1], along, axis)) for axis in corners.T)
    return x, y


def _within(
    points: NDArray[np.float64], streets: Streets, segments: Iterable[int], metres: float
) -> NDArray[np.bool_]:
    """Whether each point is within `metres` of one of the segments."""
    from scipy.spatial import KDTree

    near = np.zeros(len(points), np.bool_)
    links = np.array([link for segment in segments for link in pairwise(streets[segment].shape)], float)
    if not len(links) or not len(points):
        return near
    # Most points are near a corner, which spares them the test of every link.
    near = KDTree(links.reshape(-1, 2)).query(points)[0] <= metres
    others = np.flatnonzero(~near)
    starts, spans = links[:, 0], links[:, 1] - links[:, 0]
    lengths = np.hypot(*spans.T)
    around = KDTree(points[others]).query_ball_point(starts + spans / 2, lengths / 2 + metres)
    link = np.repeat(np.arange(len(links)), [len(found) for found in around])
    point = others[[number for found in around for number in found]]
    offsets = points[point] - starts[link]
    shares = np.clip((offsets * spans[link]).sum(axis=1) / np.maximum(lengths[link], 1e-9) ** 2, 0, 1)
    near[point[np.hypot(*(offsets - shares[:, None] * spans[link]).T) <= metres]] = True
    return near
