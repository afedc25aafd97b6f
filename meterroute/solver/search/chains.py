"""Proposes links to cut and to join, for `rewire` to judge.

A *chain* cuts a link, joins its loose end to a near end, cuts that end's link, and so on until it closes,
as in Lin and Kernighan (1973). Two chains of two cuts, where routes meet twice, swap the stretches between.
"""

from __future__ import annotations

from meterroute.solver.compiled import inlined, signed
from meterroute.solver.problem import NONE
from meterroute.solver.rng import Rng, below
from meterroute.solver.search.data import SearchData, deadhead, start_of
from meterroute.solver.search.rewire import MOST_CUTS, Rewiring
from meterroute.solver.search.tours import Tours, mate_of

_LONGEST_STRETCH = 48
_CROSSING_BREADTH = 4
_DRAWS = 6  # of links or route ends, of which the most promising is cut
_OWN_ENDS, _INSIDE = range(2)  # of four kinds of break; the other two join the ends of two routes


@inlined
def _near_end(data: SearchData, tours: Tours, rng: Rng, end: int) -> int:
    """A random end, more likely a near one. Each route's own ends are near to one another."""
    if end >= 2 * data.tasks and (data.has_depot or below(rng, 4) == 0):
        return start_of(data, tours.own_routes[below(rng, len(tours.own_routes))]) + below(rng, 2)
    if end >= 2 * data.tasks:
        return 2 * tours.own_tasks[below(rng, len(tours.own_tasks))] + below(rng, 2)
    near = data.distances.near
    draw = below(rng, 1024)
    if draw >= 992:
        return start_of(data, tours.own_routes[below(rng, len(tours.own_routes))]) + (draw & 1)
    return signed(near[end, (draw * draw * draw * near.shape[1]) >> 30])


@inlined
def _joining(data: SearchData, tours: Tours, end: int, other: int) -> int:
    return deadhead(data, end, other) if tours.leaves[end] else deadhead(data, other, end)


@inlined
def _can_cut(tours: Tours, move: Rewiring, cuts: int, end: int) -> bool:
    for i in range(2 * cuts):
        if move.ends[i] == end:
            return False
    return tours.route[end >> 1] != NONE


@inlined
def _cut(tours: Tours, move: Rewiring, cuts: int, end: int) -> None:
    move.ends[2 * cuts], move.ends[2 * cuts + 1] = end, tours.mate[end]


@inlined
def _join(move: Rewiring, place: int, other: int) -> None:
    move.joined[place], move.joined[other] = other, place


@inlined
def _overload_charge(data: SearchData, tours: Tours, end: int) -> float:
    return tours.charge[tours.route[end >> 1]] - data.route_cost


@inlined
def propose_chain(
    data: SearchData, tours: Tours, move: Rewiring, rng: Rng, first: int, allowance: float
) -> int:
    """The number of cuts of a chain from `first` whose links cost less than `allowance` more, or 0."""
    _cut(tours, move, 0, mate_of(tours, first) if below(rng, 8) else first)
    spare = allowance + tours.gap[first] + _overload_charge(data, tours, first)
    fewest = 2 + (below(rng, 2) == 0)
    for cuts in range(1, MOST_CUTS):
        loose = move.ends[2 * cuts - 1]
        end = _near_end(data, tours, rng, loose)
        spare -= _joining(data, tours, loose, end)
        if spare <= 0 or not _can_cut(tours, move, cuts, end):
            break
        _cut(tours, move, cuts, end)
        _join(move, 2 * cuts - 1, 2 * cuts)
        spare += tours.gap[end]
        if cuts + 1 >= fewest and _joining(data, tours, move.ends[2 * cuts + 1], move.ends[0]) < spare:
            _join(move, 2 * cuts + 1, 0)
            return cuts + 1
    return 0


@inlined
def propose_second_chain(data: SearchData, tours: Tours, move: Rewiring, rng: Rng, allowance: float) -> int:
    """Add to a chain of two cuts another, further along its route, that mends it. Returns 4, or 0.

    The second chain meets the same other route again, or else leads out of the ring that the first closed.
    """
    one, other = move.ends[1], move.ends[2]
    spare = allowance + tours.gap[one] + tours.gap[other] + _overload_charge(data, tours, one)
    spare -= _joining(data, tours, one, other) + _joining(data, tours, move.ends[3], move.ends[0])
    route, met = tours.route[one >> 1], tours.route[other >> 1]
    end = move.ends[below(rng, 2)]
    if route == met:
        end = one if tours.leaves[one] == (tours.rank[one] > tours.rank[other]) else move.ends[0]
    near, passed = data.distances.near, below(rng, 3)
    for _ in range(_LONGEST_STRETCH):
        if end >= 2 * data.tasks or not _can_cut(tours, move, 2, end ^ 1):
            break
        end ^= 1
        beyond = mate_of(tours, end)
        for i in range(min(_CROSSING_BREADTH, near.shape[1])):
            crossing = signed(near[end, i])
            meets = route == met or tours.route[crossing >> 1] == met
            if meets and crossing != end and crossing != beyond and _can_cut(tours, move, 2, crossing):
                added = _joining(data, tours, end, crossing)
                added += _joining(data, tours, beyond, mate_of(tours, crossing))
                if added - tours.gap[end] - tours.gap[crossing] < spare:
                    passed -= 1
                    if passed < 0:
                        _cut(tours, move, 2, end)
                        _cut(tours, move, 3, crossing)
                        _join(move, 4, 6)
                        _join(move, 5, 7)
                        return 4
        end = beyond
    return 0


@inlined
def _best_break(data: SearchData, tours: Tours, rng: Rng) -> tuple[int, int]:
    """The leaving end of the cheapest of a few links at which to break a route in two, and that cost."""
    best, least, depot = NONE, 1 << 60, 2 * data.tasks
    for _ in range(_DRAWS):
        end = 2 * tours.own_tasks[below(rng, len(tours.own_tasks))]
        end += not tours.leaves[end]
        cost = deadhead(data, end, depot) + deadhead(data, depot, tours.mate[end]) - tours.gap[end]
        if cost < least and tours.mate[end] < depot:
            best, least = end, cost
    return best, least


@inlined
def propose_break(data: SearchData, tours: Tours, move: Rewiring, rng: Rng, allowance: float) -> int:
    """Break a route in two. Returns the number of cuts, or 0.

    The new route is an empty one, or is freed by joining two routes end to end or by putting one inside
    another; or the broken route's own ends are joined. A chain seldom finds these, since the two changes may
    be far apart.
    """
    broken, cost = _best_break(data, tours, rng)
    if broken == NONE:
        return 0
    spare, kind = allowance + _overload_charge(data, tours, broken) - cost, below(rng, 4)
    route = (
        tours.route[broken >> 1] if kind == _OWN_ENDS else tours.own_routes[below(rng, len(tours.own_routes))]
    )
    terminus = start_of(data, route) + below(rng, 2)
    outer, other = mate_of(tours, terminus), terminus ^ 1
    _cut(tours, move, 0, broken)
    _cut(tours, move, 1, terminus)
    _join(move, 0, 2)
    if tours.size[route] == 0:
        _join(move, 1, 3)
        return 2 if spare > 0 else 0
    spare += tours.gap[terminus]
    if kind == _INSIDE:
        host = _near_end(data, tours, rng, outer)
        _cut(tours, move, 2, other)
        if not _can_cut(tours, move, 3, host):
            return 0
        _cut(tours, move, 3, host)
        _join(move, 1, 4)
        _join(move, 3, 6)
        _join(move, 5, 7)
        spare += tours.gap[other] + tours.gap[host] - _joining(data, tours, outer, host)
        return 4 if _joining(data, tours, move.ends[5], move.ends[7]) < spare else 0
    least = _joining(data, tours, outer, mate_of(tours, other)) - tours.gap[other]
    for _ in range(0 if kind == _OWN_ENDS else _DRAWS):
        drawn = start_of(data, tours.own_routes[below(rng, len(tours.own_routes))]) + below(rng, 2)
        cost = _joining(data, tours, outer, mate_of(tours, drawn)) - tours.gap[drawn]
        if drawn != terminus and (cost < least or other == terminus ^ 1):
            other, least = drawn, cost
    _cut(tours, move, 2, other)
    _join(move, 1, 4)
    _join(move, 3, 5)
    return 3 if least < spare else 0
