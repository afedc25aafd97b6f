"""The local search (§3.2.1, §3.2.2): insert a task or two adjacent ones, or swap two; best move first.

A move's value is the deadhead that it saves, less a price for each unit of overload that it adds.

Few moves need a look. A swap that saves deadhead gives some end a nearer mate. An insertion that does either
gives its place a nearer mate, or puts the block nearer to its place than what taking it out saves.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from meterroute.solver.compiled import hot_kernel, inlined, signed
from meterroute.solver.methods.dense import Dense, Ends, between
from meterroute.solver.methods.grasp.chains import Chains, at_depot, link, put_in, start_of, take_out, weigh
from meterroute.solver.problem import NONE

FORBIDDEN = 1e18
"""The price at which no move adds overload."""

_NEAR_ENDS = 128
_RELIEF_ENDS = 16  # of them, among which a task of an overloaded route looks for room


class Move(NamedTuple):
    """Put the block from `first` to `last` at the end `place`; or swap the tasks of `first` and `place`."""

    value: float
    first: int
    last: int  # NONE for a swap
    place: int


def near_ends(dense: Dense) -> Ends:
    """For each site, the nearest ends of tasks, nearest first."""
    sites = dense.site[: 2 * dense.tasks]
    near = np.empty((len(dense.matrix), min(_NEAR_ENDS, len(sites))), np.uint32)
    numbers = np.arange(len(sites))
    for site, row in enumerate(dense.matrix):
        keys: NDArray[np.int64] = row[sites].astype(np.int64) << 32 | numbers
        near[site] = np.sort(np.partition(keys, near.shape[1] - 1)[: near.shape[1]]) & 0xFFFFFFFF
    return near


@inlined
def _added_overload(
    dense: Dense, chains: Chains, route: int, change: int, other: int, other_change: int
) -> int:
    """What it adds to the overload to change the loads of two routes, which may be the same."""
    excess, other_excess = chains.load[route] - dense.capacity, chains.load[other] - dense.capacity
    if route == other:
        return max(0, excess + change + other_change) - max(0, excess)
    after = max(0, excess + change) + max(0, other_excess + other_change)
    return after - max(0, excess) - max(0, other_excess)


@inlined
def _of_block(end: int, first: int, last: int) -> bool:
    return (end >> 1 == first >> 1) | (end >> 1 == last >> 1)


@inlined
def _saving(dense: Dense, chains: Chains, first: int, last: int) -> int:
    """The deadhead that taking the block out saves."""
    closed = between(dense, chains.mate[first], chains.mate[last])
    return signed(chains.length[first]) + chains.length[last] - closed


@inlined
def _try_insertion(
    dense: Dense, chains: Chains, first: int, last: int, place: int, price: float, best: Move
) -> Move:
    beyond = chains.mate[place]
    if _of_block(place, first, last) or _of_block(beyond, first, last):
        return best
    saved = _saving(dense, chains, first, last)
    added = between(dense, place, first) + between(dense, beyond, last) - chains.length[place]
    weight = dense.demand[first >> 1]
    if last != first ^ 1:
        weight += dense.demand[last >> 1] + dense.deadhead_load * chains.length[first ^ 1]
    lost, gained = weight + dense.deadhead_load * saved, weight + dense.deadhead_load * added
    overload = _added_overload(
        dense, chains, chains.route[first >> 1], -lost, chains.route[place >> 1], gained
    )
    value = saved - added - price * overload
    return Move(value, signed(first), signed(last), signed(place)) if value > best.value else best


@inlined
def _try_turning(dense: Dense, chains: Chains, first: int, last: int, price: float, best: Move) -> Move:
    """The insertion of a block where it is, the other way round."""
    before, after, route = chains.mate[first], chains.mate[last], chains.route[first >> 1]
    added = between(dense, before, last) + between(dense, after, first)
    added -= signed(chains.length[first]) + chains.length[last]
    overload = _added_overload(dense, chains, route, dense.deadhead_load * added, route, signed(0))
    value = -added - price * overload
    return Move(value, first, last, signed(after)) if value > best.value else best


@inlined
def _fitting(dense: Dense, chains: Chains, end: int, seat: int) -> int:
    """The deadhead that the task of `end` adds by sitting where that of `seat` is, the better way round."""
    before, after = chains.mate[seat], chains.mate[seat ^ 1]
    forward = between(dense, before, end) + between(dense, after, end ^ 1)
    backward = between(dense, before, end ^ 1) + between(dense, after, end)
    return min(forward, backward) - chains.length[seat] - chains.length[seat ^ 1]


@inlined
def _try_swap(dense: Dense, chains: Chains, end: int, other: int, price: float, best: Move) -> Move:
    task = other >> 1
    if task == end >> 1 or _of_block(other, chains.mate[end], chains.mate[end ^ 1]):
        return best  # To swap neighbours is to insert one of them, and perhaps turn the other.
    here, there = _fitting(dense, chains, other, end), _fitting(dense, chains, end, other)
    shift = dense.demand[task] - dense.demand[end >> 1]
    change, other_change = dense.deadhead_load * here + shift, dense.deadhead_load * there - shift
    overload = _added_overload(
        dense, chains, chains.route[end >> 1], change, chains.route[task], other_change
    )
    value = -here - there - price * overload
    return Move(value, signed(end), NONE, signed(other)) if value > best.value else best


@inlined
def _far_end(dense: Dense, chains: Chains, first: int, size: int) -> int:
    """The other outer end of the block of one or two tasks, or NONE if the route ends too soon."""
    if size == 1:
        return first ^ 1
    return NONE if at_depot(dense, chains.mate[first ^ 1]) else chains.mate[first ^ 1] ^ 1


@inlined
def _best_newcomer(dense: Dense, near: Ends, chains: Chains, end: int, price: float, best: Move) -> Move:
    """Of the moves that give this end a nearer mate."""
    for other in near[dense.site[end]]:
        if between(dense, end, other) >= chains.length[end]:
            break
        best = _try_swap(dense, chains, chains.mate[end], other, price, best)
        for size in range(1, 3):
            last = _far_end(dense, chains, other, size)
            if last != NONE:
                best = _try_insertion(dense, chains, other, last, end, price, best)
    return best


@inlined
def _best_departure(
    dense: Dense, near: Ends, chains: Chains, first: int, empty_route: int, price: float, best: Move
) -> Move:
    """Of the moves that turn a block at this end, or put it nearer to a place than its leaving saves."""
    for size in range(1, 3):
        last = _far_end(dense, chains, first, size)
        if last == NONE or chains.length[first] + chains.length[last] == 0:
            continue
        best = _try_turning(dense, chains, first, last, price, best)
        if empty_route != NONE:
            best = _try_insertion(dense, chains, first, last, start_of(dense, empty_route), price, best)
        saved = _saving(dense, chains, first, last)
        for place in near[dense.site[first]]:
            if between(dense, first, place) >= saved:
                break
            best = _try_insertion(dense, chains, first, last, place, price, best)
    return best


@inlined
def _best_relief(
    dense: Dense, near: Ends, chains: Chains, end: int, lightest: int, price: float, best: Move
) -> Move:
    """Of the moves that send this task to a route nearby, or to an end of the lightest."""
    for other in near[dense.site[end], :_RELIEF_ENDS]:
        if chains.load[chains.route[other >> 1]] < dense.capacity:
            best = _try_swap(dense, chains, end, other, price, best)
            best = _try_insertion(dense, chains, end, end ^ 1, other, price, best)
    for side in range(2):
        best = _try_insertion(dense, chains, end, end ^ 1, start_of(dense, lightest) ^ side, price, best)
    return best


@inlined
def _best_move(dense: Dense, near: Ends, chains: Chains, price: float) -> Move:
    lightest, empty_route = 0, NONE
    for route in range(dense.fleet):
        if chains.load[route] < chains.load[lightest]:
            lightest = route
        if at_depot(dense, chains.mate[start_of(dense, route)]):
            empty_route = route
    best = Move(1e-6, NONE, NONE, NONE)
    for end in range(2 * dense.tasks):
        if chains.length[end] > 0:
            best = _best_newcomer(dense, near, chains, end, price, best)
        best = _best_departure(dense, near, chains, end, empty_route, price, best)
        if price > 0 and chains.load[chains.route[end >> 1]] > dense.capacity:
            best = _best_relief(dense, near, chains, end, lightest, price, best)
    return best


@inlined
def _seat(dense: Dense, chains: Chains, end: int, before: int, after: int) -> None:
    forward = between(dense, before, end) + between(dense, after, end ^ 1)
    turned = between(dense, before, end ^ 1) + between(dense, after, end) < forward
    link(dense, chains, before, end ^ turned)
    link(dense, chains, after, end ^ turned ^ 1)


@inlined
def _make(dense: Dense, chains: Chains, move: Move) -> None:
    route, other_route = signed(chains.route[move.first >> 1]), signed(chains.route[move.place >> 1])
    if move.last == NONE:
        before, after = chains.mate[move.first], chains.mate[move.first ^ 1]
        _seat(dense, chains, move.first, chains.mate[move.place], chains.mate[move.place ^ 1])
        _seat(dense, chains, move.place, before, after)
    else:
        take_out(dense, chains, move.first, move.last)
        put_in(dense, chains, move.first, move.last, move.place)
    weigh(dense, chains, route)
    weigh(dense, chains, other_route)


@hot_kernel
def descend(dense: Dense, near: Ends, chains: Chains, price: float, moves: int) -> bool:
    """Make the best move, so many times at most. Returns False on finding none of any value."""
    for _ in range(moves):
        move = _best_move(dense, near, chains, price)
        if move.first == NONE:
            return False
        _make(dense, chains, move)
    return True
