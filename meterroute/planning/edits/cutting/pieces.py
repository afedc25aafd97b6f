"""The pieces of a cut street.

Each stretch of work is a piece, or two if it is read a side at a time. Pieces without work fill the rest, so
that the street can be walked from any cut to the next. Stretches that overlap lie side by side.

The first stretch keeps the segment's id. Other ids are the segment's plus a multiple of a power of ten, so
they do not depend on how other streets are cut: 17 is followed by 10017 before its meters and 20017 after
them.
"""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate, count, pairwise
from typing import NamedTuple

from meterroute.model import Point, Segment, Side, Streets
from meterroute.model.streets import Piece
from meterroute.planning.edits.cutting.stretches import Stop, Stretch

_BEFORE, _AFTER, _FIRST_FREE = 1, 2, 3  # the multiples in the ids


class Made(NamedTuple):
    segment: Segment
    stops: Sequence[Stop] = ()
    is_idle: bool = False  # a side without meters, opposite one that has some


def id_stride(streets: Streets) -> int:
    """A power of ten that keeps the ids of pieces and cuts clear of all others, even as sides are added."""
    largest = max(max(abs(segment.id), abs(segment.tail), abs(segment.head)) for segment in streets)
    return 10 ** len(str(2 * largest))


def pieces_of(sides: Sequence[Segment], stretches: Sequence[Stretch], stride: int) -> Iterator[Made]:
    """`sides` is a whole segment, or its two sides with the lower id first."""
    street = sides[0]
    cuts = sorted({0.0, 1.0, *(edge for stretch in stretches for edge in (stretch.start, stretch.end))})
    junction = {cut: street.id + stride * number for number, cut in enumerate(cuts)}
    junction |= {0.0: street.tail, 1.0: street.head}
    free = count(_FIRST_FREE)

    def piece(whole: Segment, multiple: int, start: float, end: float, has_work: bool) -> Segment:
        return whole._replace(
            id=whole.id + stride * multiple,
            tail=junction[start],
            head=junction[end],
            length_metres=round(
                round(end * whole.length_metres, 2) - round(start * whole.length_metres, 2), 2
            ),
            shape=part_of(whole.shape, start, end),
            side=None,
            twin=None,
            ranges=(),
            piece=Piece(whole.id, start, end, has_work),
        )

    for number, (start, end, stops, by_sides) in enumerate(stretches):
        first = piece(street, next(free) if number else 0, start, end, True)
        if len(sides) == 1 and not by_sides:
            yield Made(first, stops)
            continue
        second = piece(sides[-1], next(free) if number or by_sides else 0, start, end, True)
        hands = (Side.RIGHT, Side.LEFT) if by_sides else (street.side, sides[-1].side)
        for made, other, side in zip((first, second), (second, first), hands, strict=True):
            if by_sides:
                own = [stop for stop in stops if stop.place.side is side]
            else:
                own = [stop for stop in stops if stop.place.segment == made.whole_id]
            yield Made(made._replace(side=side, twin=other.id), own, is_idle=bool(stops) and not own)
    worked = {(stretch.start, stretch.end) for stretch in stretches}
    for start, end in pairwise(cuts):
        if (start, end) not in worked:
            multiple = _BEFORE if start == 0 else _AFTER if end == 1 else next(free)
            yield Made(piece(street, multiple, start, end, False))


def part_of(shape: tuple[Point, ...], start: float, end: float) -> tuple[Point, ...]:
    """The shape between two shares of its length."""
    along = [0.0, *accumulate(map(math.dist, shape, shape[1:]))]

    def point_at(share: float) -> Point:
        if share in (0, 1) or not along[-1]:
            return shape[-1 if share else 0]
        after = bisect_left(along, share * along[-1])
        part = (share * along[-1] - along[after - 1]) / (along[after] - along[after - 1])
        (x, y), (next_x, next_y) = shape[after - 1 : after + 1]
        return round(x + part * (next_x - x), 3), round(y + part * (next_y - y), 3)

    between = shape[bisect_right(along, start * along[-1]) : bisect_left(along, end * along[-1])]
    return point_at(start), *between, point_at(end)
