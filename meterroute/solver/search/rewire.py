"""Cut a few links and join their ends another way.

This one move is 2-opt, 2-opt*, or-opt, cross-exchange and their like, over any number of routes. The cut
links leave *pieces* of routes. Following the new links from piece to piece gives the new routes, or shows
that some pieces close into a ring, which no route may be.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from meterroute.solver.compiled import inlined
from meterroute.solver.problem import NONE, Ints
from meterroute.solver.search.data import SearchData, deadhead, price, start_of
from meterroute.solver.search.tours import WRONG_WAY, Tours, charge_for, mate_of, write_route

MOST_CUTS = 6


class Rewiring(NamedTuple):
    """A move. The links (`ends[0]`, `ends[1]`), (`ends[2]`, `ends[3]`) and so on are cut."""

    ends: Ints
    joined: Ints  # the place in `ends` that each is to be linked to
    across: Ints  # the place at the other end of its piece, or NONE if the piece runs to the depot
    pieces: Ints  # of the new routes, in order: the first visit, the number of visits
    routes: Ints  # the new routes: number, first piece, whether it is walked backwards; then an end mark
    visits: Ints


def empty_rewiring(tasks: int) -> Rewiring:
    ends, joined, across = np.zeros((3, 2 * MOST_CUTS), np.int64)
    pieces, routes = np.zeros((2 * MOST_CUTS, 2), np.int64), np.zeros((MOST_CUTS + 1, 4), np.int64)
    return Rewiring(ends, joined, across, pieces, routes, np.zeros(tasks, np.int64))


@inlined
def _find_pieces(tours: Tours, move: Rewiring, count: int) -> None:
    for i in range(count):
        end = move.ends[i]
        route, inwards, nearest = tours.route[end >> 1], -1 if tours.leaves[end] else 1, 1 << 40
        move.across[i] = NONE
        for j in range(count):
            apart = (tours.rank[move.ends[j]] - tours.rank[end]) * inwards
            if tours.route[move.ends[j] >> 1] == route and 0 < apart < nearest:
                move.across[i], nearest = j, apart


@inlined
def _far_end(data: SearchData, tours: Tours, move: Rewiring, place: int) -> int:
    """The other end of the piece that this cut end belongs to."""
    end = move.ends[place]
    if move.across[place] != NONE:
        return move.ends[move.across[place]]
    return start_of(data, tours.route[end >> 1]) + (not tours.leaves[end])


@inlined
def _outer_place(tours: Tours, move: Rewiring, count: int, unused: int, route: int) -> int:
    """An unused piece that runs to the depot: of this route if it has one, else the largest of any."""
    best, largest = NONE, -1
    for i in range(count):
        end = move.ends[i]
        if unused >> i & 1 and move.across[i] == NONE:
            own = tours.route[end >> 1]
            size = tours.rank[end] if tours.leaves[end] else 2 * tours.size[own] + 1 - tours.rank[end]
            if own == route:
                return i
            if size > largest:
                best, largest = i, size
    return best


@inlined
def _trace_route(
    data: SearchData, tours: Tours, move: Rewiring, row: int, place: int, unused: int
) -> tuple[float, int, int]:
    """Follow one new route from the depot, by way of the piece that ends at `place`.

    Returns what it adds to the cost, the places that are still unused, and the route whose end it takes.
    """
    route, piece = tours.route[move.ends[place] >> 1], move.routes[row, 1]
    first, last = _far_end(data, tours, move, place), move.ends[place]
    load = size = links = links_back = skew = skew_back = 0
    while True:
        visits = (abs(tours.rank[last] - tours.rank[first]) + (max(first, last) < 2 * data.tasks)) >> 1
        move.pieces[piece, 0] = mate_of(tours, first) if first >= 2 * data.tasks else first
        move.pieces[piece, 1] = visits
        piece, size, load = piece + 1, size + visits, load + abs(tours.load_at[last] - tours.load_at[first])
        if tours.rank[last] < tours.rank[first]:
            skew += tours.skew_at[first] - tours.skew_at[last]
        else:
            skew_back += tours.skew_at[last] - tours.skew_at[first]
        if place == NONE:
            break
        entered = move.joined[place]
        unused &= ~(1 << place | 1 << entered)
        links += deadhead(data, last, move.ends[entered])
        if data.distances.directed:
            links_back += deadhead(data, move.ends[entered], last)
        first, last, place = move.ends[entered], _far_end(data, tours, move, entered), move.across[entered]
    backwards = data.distances.directed and links_back + skew_back < links + skew
    added = links_back + skew_back if backwards else links + skew
    move.routes[row, 0], move.routes[row, 2], move.routes[row + 1, 1] = route, backwards, piece
    charge = charge_for(data, tours, route, load + data.deadhead_load * added, size)
    if added > WRONG_WAY // 2:
        charge = np.inf
    return added + charge - tours.charge[route], unused, tours.route[last >> 1]


@inlined
def _change_in_prices(data: SearchData, tours: Tours, move: Rewiring, routes: int) -> int:
    change = 0
    for row in range(routes):
        route = move.routes[row, 0]
        for piece in range(move.routes[row, 1], move.routes[row + 1, 1]):
            visit = move.pieces[piece, 0]
            old = tours.route[visit >> 1]
            for _ in range(move.pieces[piece, 1] if old != route else 0):
                change += price(data, visit >> 1, route) - price(data, visit >> 1, old)
                visit = mate_of(tours, visit ^ 1)
    return change


@inlined
def _apply(data: SearchData, tours: Tours, move: Rewiring, routes: int) -> None:
    filled = 0
    for row in range(routes):
        first = move.routes[row, 3] = filled
        for piece in range(move.routes[row, 1], move.routes[row + 1, 1]):
            visit = move.pieces[piece, 0]
            for _ in range(move.pieces[piece, 1]):
                move.visits[filled] = visit
                filled, visit = filled + 1, mate_of(tours, visit ^ 1)
        for i in range((filled - first + 1) // 2 if move.routes[row, 2] else 0):
            early, late = move.visits[first + i], move.visits[filled - 1 - i]
            move.visits[first + i], move.visits[filled - 1 - i] = late ^ 1, early ^ 1
    move.routes[routes, 3] = filled
    for row in range(routes):
        write_route(
            data, tours, move.routes[row, 0], move.visits[move.routes[row, 3] : move.routes[row + 1, 3]]
        )


@inlined
def rewire(data: SearchData, tours: Tours, move: Rewiring, cuts: int, allowance: float) -> bool:
    """Make the move, and say so, if it gives routes that cost less than `allowance` more."""
    count, change = 2 * cuts, 0.0
    _find_pieces(tours, move, count)
    for i in range(cuts):
        change -= tours.gap[move.ends[2 * i]]
    unused, routes, route = (1 << count) - 1, 0, NONE
    while unused:
        place = _outer_place(tours, move, count, unused, route)
        if place == NONE:
            return False
        added, unused, route = _trace_route(data, tours, move, routes, place, unused)
        change, routes = change + added, routes + 1
    if len(data.prices) and change < allowance:
        change += _change_in_prices(data, tours, move, routes)
    if change < allowance:
        _apply(data, tours, move, routes)
    return change < allowance
