"""A proposed change to a tour: the routes that it touches, as parts joined by cheapest drives.

A *cut* removes the entries between two positions, which may be neighbours. A *part* is a stretch of the tour
that the cuts leave, forward or reversed, or one new entry. A *leg* is the drive from a part to the next.
The tour itself is not touched until the patch is applied.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from meterroute.solver.compiled import hot_kernel, inlined, signed
from meterroute.solver.problem import NONE, Floats, Ints
from meterroute.solver.radio.cover import Tally, add_pass, drop_pass
from meterroute.solver.radio.nearby import Nearby, cost_between, slot_of, target_in
from meterroute.solver.radio.problem import Cover, Fleet, Roads
from meterroute.solver.radio.tour import (
    ENTRY,
    TERMINAL,
    TERMINAL_ENTRY,
    Tour,
    reindex,
    trespass_price,
    write_entry,
)

MOST_CUTS = 8
MOST_PARTS = 200

# The columns of `Patch.parts`.
ENTER = 0  # its first entry
LEAVE = 1  # its last state
FROM = 2  # the position of its first entry in the tour; NONE for a new entry
TO = 3  # of its last; below FROM if the part is reversed
ROUTE = 4
LEG = 5  # the cost of the leg after it; NONE if it ends its route

# The elements of `Patch.sizes`.
CUTS = 0
PARTS = 1
STOPS = 2


class Setting(NamedTuple):
    """All that a search does not change."""

    roads: Roads
    cover: Cover
    fleet: Fleet
    nearby: Nearby


class Patch(NamedTuple):
    cuts: Ints  # [cut]: the last position before it and the first after it, in the order of the tour
    parts: Ints  # [part, column], route by route
    sizes: Ints
    stops: Ints  # the segments whose stops are to be made anew
    loads: Ints  # of each route that the patch touches, were it applied
    trespass: Floats  # one element: the change in the prices for trespassing
    leg: Ints  # the states of one leg, from the last to the first
    rows: Ints  # where the new tour is put together


def patch_for(setting: Setting, tour: Tour) -> Patch:
    shapes = [(MOST_CUTS, 2), (MOST_PARTS, 6), 3, len(setting.cover.stop_load), len(setting.fleet.capacity)]
    cuts, parts, sizes, stops, loads = (np.zeros(shape, np.int64) for shape in shapes)
    leg = np.zeros(len(setting.roads.segment) + 1, np.int64)
    return Patch(cuts, parts, sizes, stops, loads, np.zeros(1), leg, np.zeros_like(tour.rows))


@inlined
def leg_cost(setting: Setting, source: int, target: int) -> int:
    """Of the drive from a state up to and with another. Either may be a terminal."""
    if source == TERMINAL:
        return signed(0) if target == TERMINAL else setting.roads.start.cost[target]
    if target == TERMINAL:
        return setting.roads.end.cost[source]
    return cost_between(setting.nearby, source, target)


@inlined
def _trace(setting: Setting, source: int, target: int, leg: Ints) -> int:
    """Write the states between the two into `leg`, from the last to the first, and return their number."""
    roads, nearby, count = setting.roads, setting.nearby, 0
    if source != TERMINAL and target != TERMINAL:
        slot = signed(nearby.before[source, slot_of(nearby, source, target)])
        while slot != NONE:
            leg[count], slot = target_in(nearby, source, slot), signed(nearby.before[source, slot])
            count += 1
    elif source != target:
        via = roads.start.via if source == TERMINAL else roads.end.via
        state = via[max(source, target)]
        while state != NONE:
            leg[count], state = state, via[state]
            count += 1
        for place in range(count // 2 if target == TERMINAL else 0):
            leg[place], leg[count - 1 - place] = leg[count - 1 - place], leg[place]
    return count


@inlined
def count_pass(setting: Setting, tally: Tally, patch: Patch, state: int, route: int, change: int) -> None:
    """Note one pass more (`change` 1) or fewer (-1) along the state's segment."""
    segment = setting.roads.segment[state]
    patch.trespass[0] += change * trespass_price(setting.roads, setting.fleet, segment, route)
    if change > 0:
        add_pass(setting.cover, tally, segment)
    else:
        drop_pass(setting.cover, tally, segment)


@hot_kernel
def count_leg(
    setting: Setting, tally: Tally, patch: Patch, ends: tuple[int, int], route: int, change: int
) -> None:
    """`count_pass` for each state between the two `ends`."""
    for place in range(_trace(setting, ends[0], ends[1], patch.leg)):
        count_pass(setting, tally, patch, patch.leg[place], route, change)


@hot_kernel
def apply(setting: Setting, tour: Tour, patch: Patch) -> bool:
    """Make the patch part of the tour, unless the tour has no room for it."""
    parts, size, part = patch.parts, signed(0), signed(0)
    for route in range(len(tour.first) - 1):
        if part == patch.sizes[PARTS] or parts[part, ROUTE] != route:
            size = _copy(tour.rows, tour.first[route], tour.first[route + 1], patch.rows, size)
        while part < patch.sizes[PARTS] and parts[part, ROUTE] == route:
            size = _write_part(setting, tour, patch, part, size)
            if size + tour.first[-1] + len(patch.leg) > len(patch.rows):
                return False
            part += 1
    _copy(patch.rows, signed(0), size, tour.rows, signed(0))
    terminals = 0
    for position in range(size):
        if tour.rows[position, ENTRY] == TERMINAL_ENTRY:
            terminals += 1
            tour.first[(terminals + 1) // 2] = position + 1
    reindex(setting.roads, tour)
    return True


@inlined
def _copy(source: Ints, first: int, last: int, target: Ints, size: int) -> int:
    """Append the rows from `first` to before `last` to the target's `size` rows. Returns its new size."""
    for offset in range(last - first):
        for column in range(3):
            target[size + offset, column] = source[first + offset, column]
    return size + last - first


@inlined
def _write_part(setting: Setting, tour: Tour, patch: Patch, part: int, size: int) -> int:
    """Append the part and the leg after it to `patch.rows`."""
    roads, cover, parts = setting.roads, setting.cover, patch.parts
    write_entry(roads, cover, patch.rows, size, parts[part, ENTER])
    first, last = parts[part, FROM], parts[part, TO]
    size = _copy(tour.rows, first + 1, max(first, last) + 1, patch.rows, size + 1)
    for position in range(first - 1, last - 1, -1):
        write_entry(roads, cover, patch.rows, size, reversed_entry(roads, tour.rows[position, ENTRY]))
        size += 1
    if parts[part, LEG] != NONE:
        for place in range(
            _trace(setting, parts[part, LEAVE], parts[part + 1, ENTER] >> 1, patch.leg), 0, -1
        ):
            write_entry(roads, cover, patch.rows, size, 2 * patch.leg[place - 1])
            size += 1
    return size


@inlined
def reversed_entry(roads: Roads, entry: int) -> int:
    return 2 * roads.opposite[entry >> 1] + (entry & 1)
