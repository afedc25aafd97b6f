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
def propose_chain(data: SearchData, tours: Tours, move: Rewiring, rng: Rng, allowance: float) -> int:
    """The number of cuts of a chain whose links cost less than `allowance` more, or 0."""
    first = 2 * tours.own_tasks[below(rng, len(tours.own_tasks))] + below(rng, 2)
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
