"""Finds a house number in the address ranges of a street's centre lines."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import ceil, floor
from typing import NamedTuple

from meterroute.model import Point, Side, Streets
from meterroute.model.meters import Doubt, PlacedBy
from meterroute.model.streets import AddressRange
from meterroute.planning.locating.fix import Fix, distinct_places
from meterroute.planning.locating.numbers.runs import Run

_SETBACK_METRES = 8
_ROUGH_SEGMENT_METRES = 1000  # houses are seldom spread evenly along a line this long


class _Span(NamedTuple):
    low: float
    high: float
    numbers: AddressRange
    position: int
    run: Run

    def point(self, value: float) -> Point:
        """Each house has an equal share of the line and stands in its middle, so none is at a junction."""
        side, at_tail, at_head, parity = self.numbers
        step = 1 if parity is None else 2
        past = value - at_tail if at_head >= at_tail else at_tail - value
        share = min(max((past + step / 2) / (self.high - self.low + step), 0.005), 0.995)
        left = _SETBACK_METRES if side is Side.LEFT else -_SETBACK_METRES
        return self.run.point_at(share * self.run.length_metres, left)


class Ranges:
    """Those of the segments at `positions` in `streets.segments`."""

    def __init__(self, streets: Streets, positions: Sequence[int]) -> None:
        self._spans: list[_Span] = []
        for position in positions:
            if (segment := streets.segments[position]).ranges:
                run = Run(segment.shape)
                self._spans += [
                    _Span(min(each[1:3]), max(each[1:3]), each, position, run) for each in segment.ranges
                ]
        # A page is as wide as the widest span, so that a span lies on two pages at most.
        self._page_width = max((span.high - span.low for span in self._spans), default=0) + 2
        self._pages: dict[float, list[_Span]] = defaultdict(list)
        for span in self._spans:
            for page in {(span.low - 1) // self._page_width, (span.high + 1) // self._page_width}:
                self._pages[page].append(span)

    def __bool__(self) -> bool:
        return bool(self._spans)

    def fixes(self, value: int) -> list[Fix]:
        """Where ranges overlap, the narrowest wins. A line that was split has ends between two numbers."""
        spans = [
            span
            for span in self._pages.get(value // self._page_width, ())
            if span.low - 1 < value < span.high + 1 and span.numbers.parity in (None, value % 2)
        ]
        spans = [span for span in spans if span.low <= value <= span.high] or spans
        spans.sort(key=lambda span: span.high - span.low)
        return distinct_places(_fix(span, value) for span in spans)

    def ends(self) -> Iterator[tuple[int, Point]]:
        """The first and the last house of each range, between which the numbers in no range are put."""
        for span in self._spans:
            low, high, parity = ceil(span.low), floor(span.high), span.numbers.parity
            if parity is not None:
                low, high = low + (low - parity) % 2, high - (high - parity) % 2
            yield from ((value, span.point(value)) for value in {low, high} if 0 < low <= high)


def _fix(span: _Span, value: int) -> Fix:
    fix = Fix(span.point(value), PlacedBy.RANGE, position=span.position)
    metres = span.run.length_metres
    return fix.doubting(Doubt.ROUGH, metres / 4) if metres > _ROUGH_SEGMENT_METRES else fix
