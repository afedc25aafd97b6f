"""All routes of a solution in one array, with the sums and the index that let a move be priced at once."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from meterroute.solver.compiled import hot_kernel, inlined, signed
from meterroute.solver.graph import UNREACHABLE
from meterroute.solver.problem import NONE, Ints
from meterroute.solver.radio.problem import Cover, Fleet, Roads, Walks

TERMINAL = -1
"""The state before a route's first step and after its last."""

TERMINAL_ENTRY = 2 * TERMINAL

# The columns of `Tour.rows`.
ENTRY = 0
LOAD = 1  # what the entry adds to its route: the turn onto it, and its stop
RIGID = 2  # 1 if the turn onto it cannot be made in reverse at the same price


class Tour(NamedTuple):
    """Route r is at the positions `first[r]` to `first[r + 1] - 1`. It begins and ends with a terminal."""

    rows: Ints  # [position, column]
    first: Ints
    load_until: Ints  # the sum of LOAD, up to and with each position
    rigid_until: Ints
    passed_at: Ints  # a position at which each segment is driven, or NONE
    passed_before: Ints  # for each position, another on the same segment, or NONE


def tour_of(roads: Roads, cover: Cover, walks: Walks) -> Tour:
    entries = np.concatenate([np.concatenate([[TERMINAL_ENTRY], walk, [TERMINAL_ENTRY]]) for walk in walks])
    first = np.append(0, np.cumsum([len(walk) + 2 for walk in walks])).astype(np.int64)
    room = 4 * len(entries) + 4 * len(roads.segment) + 64
    load_until, rigid_until, passed_before = np.zeros((3, room), np.int64)
    passed_at = np.full(len(roads.segment_cost), NONE, np.int64)
    tour = Tour(np.zeros((room, 3), np.int64), first, load_until, rigid_until, passed_at, passed_before)
    _write_all(roads, cover, tour, entries.astype(np.int64))
    return tour


def walks_in(entries: Ints) -> Walks:
    """The walks between the terminals."""
    terminals = np.flatnonzero(entries == TERMINAL_ENTRY).reshape(-1, 2)
    return [entries[before + 1 : after].copy() for before, after in terminals]


def loads_of(roads: Roads, cover: Cover, walks: Walks) -> Ints:
    tour = tour_of(roads, cover, walks)
    return tour.load_until[tour.first[1:] - 1] - tour.load_until[tour.first[:-1]]


@inlined
def state_at(tour: Tour, position: int) -> int:
    return tour.rows[position, ENTRY] >> 1


@inlined
def route_at(tour: Tour, position: int) -> int:
    low, high = 0, len(tour.first) - 2
    while low < high:
        middle = (low + high + 1) // 2
        low, high = (middle, high) if tour.first[middle] <= position else (low, middle - 1)
    return low


@inlined
def route_load(tour: Tour, route: int) -> int:
    return tour.load_until[tour.first[route + 1] - 1] - tour.load_until[tour.first[route]]


@inlined
def stop_load(roads: Roads, cover: Cover, entry: int) -> int:
    return cover.stop_load[roads.segment[entry >> 1]] if entry & 1 else signed(0)


@inlined
def turn_cost(roads: Roads, source: int, target: int) -> int:
    """Between two states that are no terminals. UNREACHABLE if the turn is not allowed."""
    turns = roads.turns
    for turn in range(turns.first[source], turns.first[source + 1]):
        if turns.target[turn] == target:
            return turns.cost[turn]
    return signed(UNREACHABLE)


@inlined
def trespass_price(roads: Roads, fleet: Fleet, segment: int, route: int) -> float:
    is_foreign = fleet.territory[segment] != NONE and fleet.territory[segment] != route
    return fleet.trespass * roads.segment_cost[segment] if is_foreign else 0.0


@inlined
def charge(fleet: Fleet, route: int, load: int, penalty: float) -> float:
    """What a route with this load adds to the objective, with `penalty` for each unit of overload."""
    uneven = max(0.0, load - fleet.even_load[route])
    overload = max(0, load - fleet.capacity[route])
    return load + fleet.balance * uneven * uneven / fleet.even_load[route] + penalty * overload


@hot_kernel
def write_entry(roads: Roads, cover: Cover, rows: Ints, position: int, entry: int) -> None:
    """The entry must be one turn from the one before it."""
    before, state = rows[position - 1, ENTRY] >> 1, entry >> 1
    cost, is_rigid = 0, True
    if state != TERMINAL and before == TERMINAL:
        cost = roads.segment_cost[roads.segment[state]]
    elif state != TERMINAL:
        cost = turn_cost(roads, before, state)
        if roads.opposite[state] != NONE and roads.opposite[before] != NONE:
            longer_by = roads.segment_cost[roads.segment[before]] - roads.segment_cost[roads.segment[state]]
            is_rigid = turn_cost(roads, roads.opposite[state], roads.opposite[before]) != cost + longer_by
    rows[position, ENTRY], rows[position, RIGID] = entry, is_rigid
    rows[position, LOAD] = cost + stop_load(roads, cover, entry)


@hot_kernel
def reindex(roads: Roads, tour: Tour) -> None:
    """Bring the sums and the index up to date with `rows` and `first`."""
    for segment in range(len(tour.passed_at)):
        tour.passed_at[segment] = NONE
    load = rigid = 0
    for position in range(tour.first[-1]):
        load += tour.rows[position, LOAD]
        rigid += tour.rows[position, RIGID]
        tour.load_until[position], tour.rigid_until[position] = load, rigid
        state = state_at(tour, position)
        if state != TERMINAL:
            tour.passed_before[position] = tour.passed_at[roads.segment[state]]
            tour.passed_at[roads.segment[state]] = position


@hot_kernel
def _write_all(roads: Roads, cover: Cover, tour: Tour, entries: Ints) -> None:
    for position in range(len(entries)):
        write_entry(roads, cover, tour.rows, position, entries[position])
    reindex(roads, tour)
