"""Shares a route's directions among pages, each with a map of its own steps where that helps.

The first page has the map of the whole route. A later page's map is never at a smaller scale than that one:
where it would be, the page has no map. Dynamic programming finds the division of least cost, which is the
sum of a price for each page and, for each direction, of how crowded its number is on the map that shows it.
"""

from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from meterroute.drawing.lines import Floats
from meterroute.exporters.pdf.grid import HEADER_HEIGHT, column_width
from meterroute.exporters.pdf.lists import DirectionList
from meterroute.exporters.pdf.pages import GAP, Box
from meterroute.exporters.pdf.route_map import RouteMaps, joined, scale_to_fit, size_at
from meterroute.planning.itinerary.directions import Direction

LEAST_MAP_HEIGHT = 290.0

_USUAL_PAGES = 4  # of a route, at most
_ROOMY_POINTS = 22.0  # from a number to the third nearest, at which its crowding is 1
_FINEST_NEEDED_METRES_A_POINT = 0.8  # numbers at one spot stay crowded at any scale
_STEPS_COMPARED = 20  # before and after a direction; those further on are likely on another page
_LONG_WALK_SHARE = (
    0.3  # of the whole map's width. Such a walk is followed on that map, and may leave a part's
)
_STRAY_ROWS_COST = 50.0  # of a page that begins with the notes of a direction on the page before
_FEWEST_ROWS_ON_THE_FIRST_PAGE = 5  # if it has any: fewer would be overlooked
_NOWHERE = (np.inf, np.inf, -np.inf, -np.inf)


class Layout(NamedTuple):
    columns: int  # of directions
    page_cost: float
    leafing_cost: float  # of a direction whose map is on another page
    surplus_cost: float  # more, for each page beyond the usual. Only villages far apart are worth it


STANDARD = Layout(columns=2, page_cost=13, leafing_cost=0.2, surplus_cost=90)
DETAILED = Layout(columns=1, page_cost=5, leafing_cost=1, surplus_cost=0)


class Frame(IntEnum):
    """Where a page has its map."""

    ABOVE = 0
    BESIDE = 1  # in place of the first column
    NONE = 2


class Part(NamedTuple):
    rows: slice  # of the list of directions
    frame: Frame
    extent: Floats  # what its map must show


def parts_of(listed: DirectionList, maps: RouteMaps, layout: Layout, first: Box, body: Box) -> list[Part]:
    """A part for each page. `first` is the room on the first page, and `body` that on the others."""
    rows = _Rows(listed, maps, layout, first)
    count, scale = len(listed.rows), rows.whole_scale
    # The first page takes directions in the room that the whole map leaves at its full scale.
    width, height = size_at(maps.whole, scale)
    beside = layout.columns > 1 and width <= column_width(first.width, layout.columns)
    room = first.height if beside else first.height - GAP - max(height, LEAST_MAP_HEIGHT)
    fitting = np.count_nonzero(rows.heights(0, count, 1 if beside else layout.columns) <= room)
    opening = np.full(count + 1, np.inf)
    opening[: fitting + 1] = (rows.crowding * scale**2 + rows.stray_costs)[: fitting + 1]
    opening[1 : min(_FEWEST_ROWS_ON_THE_FIRST_PAGE, count)] = np.inf

    cost, ends = _best_division(opening, [rows.options(start, body) for start in range(count)], layout)
    # Or all on one page, with a smaller map.
    scales = rows.scales(maps.whole[None], 0, count, first)[:, -1]
    if (scales.min() ** 2 * rows.crowding[-1] if np.isfinite(scales.min()) else np.inf) <= cost:
        return [Part(slice(0, count), Frame(int(scales.argmin())), maps.whole)]
    start = ends[0][0]
    parts = [Part(slice(0, start), Frame.BESIDE if beside and start else Frame.ABOVE, maps.whole)]
    for end, frame in ends[1:]:
        parts.append(Part(slice(start, end), frame, joined(rows.extents[start:end])))
        start = end
    return parts


class _Rows:
    """The list's rows as arrays. Those of sums have an entry for each place between two rows."""

    def __init__(self, listed: DirectionList, maps: RouteMaps, layout: Layout, first: Box) -> None:
        self._layout, self._heights = layout, np.array([row.height for row in listed.rows])
        self._tops = np.concatenate([[0], self._heights.cumsum()])
        self.whole_scale = float(scale_to_fit(maps.whole, first.width, first.height))
        line_of = np.array([line.number - 1 for line in listed.lines])
        opens = np.diff(line_of, prepend=-1) > 0
        spans = (maps.extents[:, 2:] - maps.extents[:, :2]).max(axis=1)[line_of] / self.whole_scale
        long_walk = (spans > _LONG_WALK_SHARE * first.width) & ~_reads(listed.lines)
        self.extents = np.where(long_walk[:, None], _NOWHERE, maps.extents[line_of])
        self._directions = np.concatenate([[0], opens.cumsum()])
        self.crowding = np.concatenate([[0], (opens * _crowding(maps.anchors)[line_of]).cumsum()])
        self.stray_costs = _STRAY_ROWS_COST * np.append(~opens, False)

    def heights(self, start: int, end: int, columns: int) -> Floats:
        """At most how tall the rows from `start` are in so many columns, for each last row before `end`."""
        uneven = np.maximum.accumulate(self._heights[start:end]) * (columns - 1)
        return HEADER_HEIGHT + (self._tops[start + 1 : end + 1] - self._tops[start] + uneven) / columns + 0.2

    def scales(self, extents: Floats, start: int, end: int, box: Box) -> Floats:
        """Likewise, the scale of a map above the rows and of one beside them. Infinite if it has no room."""
        columns = self._layout.columns
        height = box.height - GAP - self.heights(start, end, columns)
        above = np.where(height >= LEAST_MAP_HEIGHT, scale_to_fit(extents, box.width, height), np.inf)
        beside = scale_to_fit(extents, column_width(box.width, columns), box.height)
        has_room = (self.heights(start, end, 1) <= box.height) & (columns > 1)
        return np.array([above, np.where(has_room, beside, np.inf)])

    def options(self, start: int, box: Box) -> tuple[Floats, Floats]:
        """For a page that begins at this row, and for each last row that fits: its cost, and its frame."""
        columns = self._layout.columns
        end = int(np.searchsorted(self._tops, self._tops[start] + columns * box.height)) - 1
        end = start + max(1, int(np.count_nonzero(self.heights(start, end, columns) <= box.height)))
        extents, ends = self.extents[start:end], slice(start + 1, end + 1)
        extents = np.hstack([np.minimum.accumulate(extents[:, :2]), np.maximum.accumulate(extents[:, 2:])])
        scales = self.scales(extents, start, end, box)
        scales[(scales > self.whole_scale) | np.isinf(extents[:, 0])] = np.inf
        crowding = self.crowding[ends] - self.crowding[start] + 1e-12
        leafing = self._layout.leafing_cost * (self._directions[ends] - self._directions[start])
        costs = np.vstack([crowding * scales**2, crowding * self.whole_scale**2 + leafing])
        return costs.min(axis=0) + self.stray_costs[ends], costs.argmin(axis=0)


def _best_division(
    opening: Floats, options: Sequence[tuple[Floats, Floats]], layout: Layout
) -> tuple[float, list[tuple[int, Frame]]]:
    """The least cost, and for each page the row before which it ends and its frame.

    `opening` has the first page's cost for each such row. `costs[k, j]` is that of j rows on k more pages.
    """
    count, fewest, start = len(options), 0, 0
    while start < count:
        start, fewest = start + len(options[start][0]), fewest + 1
    most = 4 * fewest + 8
    costs, starts = np.full((most + 1, count + 1), np.inf), np.zeros((most + 1, count + 1), int)
    costs[0] = opening
    for start, (page_costs, _) in enumerate(options):
        ends = np.s_[1:, start + 1 : start + 1 + len(page_costs)]
        offered = costs[:-1, start, None] + page_costs + layout.page_cost
        starts[ends][offered < costs[ends]] = start
        np.minimum(costs[ends], offered, out=costs[ends])
    surplus = np.arange(most + 1) - max(_USUAL_PAGES - 1, 2 * fewest - 3)
    totals = costs[:, count] + layout.surplus_cost * surplus.clip(0)
    end, found = count, []
    for page in range(int(totals.argmin()), 0, -1):
        start = int(starts[page, end])
        found.append((end, Frame(options[start][1][end - start - 1])))
        end = start
    return float(totals.min()), [(end, Frame.ABOVE), *reversed(found)]


def _crowding(anchors: Floats) -> Floats:
    """For each number, how crowded it is at one metre a point. That grows with the square of the scale."""
    others = np.arange(len(anchors))[:, None] + np.arange(-_STEPS_COMPARED, _STEPS_COMPARED + 1)
    apart = np.linalg.norm(anchors[others.clip(0, len(anchors) - 1)] - anchors[:, None], axis=2)
    apart[(others < 0) | (others >= len(anchors))] = np.inf
    third_nearest = np.sort(apart, axis=1)[:, 3]
    return np.maximum(third_nearest / _ROOMY_POINTS, _FINEST_NEEDED_METRES_A_POINT) ** -2


def _reads(lines: Sequence[Direction]) -> np.ndarray:
    return np.array([line.read for line in lines], bool)
