"""The cheapest drives from each state to those near it, in a table whose memory is bounded.

A row is a hash table. In a small town it holds every state. In a city a drive to a far state counts as
unreachable, which only rules out a move: a route may still hold drives of any length.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from meterroute.solver.budget import Budget
from meterroute.solver.compiled import hot_kernel, inlined, signed
from meterroute.solver.graph import UNREACHABLE, Frontier, Graph, clear, frontier_for, reach, settle
from meterroute.solver.problem import NONE

_MOST_SLOTS = 24_000_000  # of ten bytes each
_FEWEST_SLOTS_A_ROW = 256
_FULLEST = 0.6
_SLOTS_BETWEEN_CHECKS = 500_000
_SCATTER = 40503  # Knuth's multiplier for 16 bits
_EMPTY = 0


class Nearby(NamedTuple):
    slots: NDArray[np.int64]  # [source, slot]: cost << 32 | target + 1
    before: NDArray[np.int16]  # [source, slot]: the slot of the state before the target, or NONE
    scatter: int  # 1 if each state has a slot of its own


def nearby_of(turns: Graph, budget: Budget, most_slots: int = _MOST_SLOTS) -> Nearby:
    """Rows that are not reached before the budget's time is out stay empty."""
    states = len(turns.first) - 1
    width = 1 << states.bit_length()
    while width > _FEWEST_SLOTS_A_ROW and width * states > most_slots:
        width //= 2
    shape, holds_all = (states, width), width > states
    nearby = Nearby(np.zeros(shape, np.int64), np.zeros(shape, np.int16), 1 if holds_all else _SCATTER)
    frontier, rows = frontier_for(turns), _SLOTS_BETWEEN_CHECKS // width
    for first in range(0, states, rows):
        if not budget.out_of_time:
            count = states if holds_all else int(_FULLEST * width)
            _fill(nearby, turns, frontier, first, min(first + rows, states), count)
    return nearby


@inlined
def slot_of(nearby: Nearby, source: int, target: int) -> int:
    """The slot that holds the target, or else the empty one in which it belongs."""
    mask = nearby.slots.shape[1] - 1
    slot = target * nearby.scatter & mask
    while nearby.slots[source, slot] != _EMPTY and target_in(nearby, source, slot) != target:
        slot = slot + 1 & mask
    return slot


@inlined
def target_in(nearby: Nearby, source: int, slot: int) -> int:
    return (nearby.slots[source, slot] & 0xFFFFFFFF) - 1


@inlined
def cost_between(nearby: Nearby, source: int, target: int) -> int:
    """Of one turn at least, so that the cost from a state to itself is that of a loop."""
    found = nearby.slots[source, slot_of(nearby, source, target)]
    return signed(UNREACHABLE) if found == _EMPTY else found >> 32


@inlined
def leave(turns: Graph, frontier: Frontier, state: int) -> None:
    """Begin a search with the turns from the state. They arrive by NONE."""
    clear(frontier)
    for turn in range(turns.first[state], turns.first[state + 1]):
        reach(frontier, turns.target[turn], turns.cost[turn], NONE)


@hot_kernel
def _fill(nearby: Nearby, turns: Graph, frontier: Frontier, first: int, last: int, count: int) -> None:
    for source in range(first, last):
        leave(turns, frontier, source)
        for _ in range(count):
            state = settle(turns, frontier)
            if state == NONE:
                break
            slot, turn = slot_of(nearby, source, state), frontier.arrival[state]
            nearby.slots[source, slot] = frontier.distance[state] << 32 | state + 1
            nearby.before[source, slot] = (
                NONE if turn == NONE else slot_of(nearby, source, turns.source[turn])
            )
