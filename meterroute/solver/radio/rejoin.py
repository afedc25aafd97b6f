"""Joins the stretches that the cuts leave, in their old order or in another.

Another order may reverse stretches, exchange them, or move them to other routes. So one mechanism gives
2-opt, Or-opt and the exchange of two routes' tails.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from meterroute.solver.compiled import hot_kernel, inlined, signed
from meterroute.solver.graph import UNREACHABLE
from meterroute.solver.problem import NONE, Flags, Ints
from meterroute.solver.radio.patch import (
    CUTS,
    ENTER,
    FROM,
    LEAVE,
    LEG,
    MOST_CUTS,
    PARTS,
    ROUTE,
    TO,
    Patch,
    Setting,
    leg_cost,
    reversed_entry,
)
from meterroute.solver.radio.tour import ENTRY, TERMINAL, Tour, route_at, state_at, stop_load, trespass_price
from meterroute.solver.rng import Rng, below

_MOST_TRIES = 12
_OLD, _TRIED, _CHOSEN = range(3)


class Stretches(NamedTuple):
    """In the tour's order. `follower` and `is_reversed` have a row for the old, tried and chosen order."""

    first: Ints  # positions
    last: Ints
    route: Ints
    follower: Ints  # NONE for the last of a route
    is_reversed: Flags


def stretches_for() -> Stretches:
    size = 2 * MOST_CUTS
    first, last, route = np.zeros((3, size), np.int64)
    return Stretches(first, last, route, np.zeros((3, size), np.int64), np.zeros((3, size), np.bool_))


@hot_kernel
def rejoin(setting: Setting, tour: Tour, patch: Patch, stretches: Stretches, rng: Rng, reorder: bool) -> int:
    """Fill the patch's parts and loads. Returns 1 for a new order, 0 for the old one, and NONE if it failed.

    With `reorder`, it takes the order with the cheapest legs among a few random ones.
    """
    count = _list_stretches(tour, patch, stretches)
    order, least = _OLD, signed(UNREACHABLE)
    for _ in range(1 + below(rng, _MOST_TRIES) if reorder and patch.sizes[CUTS] > 1 else 0):
        _copy_order(stretches, count, _OLD, _TRIED)
        if _shuffle(setting, tour, stretches, count, rng):
            cost = _cost_of_legs(setting, tour, stretches, count)
            if cost < least:
                order, least = _CHOSEN, cost
                _copy_order(stretches, count, _TRIED, _CHOSEN)
    if not _write_parts(setting, tour, patch, stretches, count, order):
        return signed(NONE)
    return signed(order == _CHOSEN)


@inlined
def _list_stretches(tour: Tour, patch: Patch, stretches: Stretches) -> int:
    count, cuts = 0, patch.sizes[CUTS]
    for cut in range(cuts):
        route = route_at(tour, patch.cuts[cut, 0])
        if count == 0 or stretches.route[count - 1] != route:
            stretches.first[count], stretches.route[count] = tour.first[route], route
            count += 1
        stretches.last[count - 1], stretches.follower[_OLD, count - 1] = patch.cuts[cut, 0], count
        stretches.first[count], stretches.last[count] = patch.cuts[cut, 1], tour.first[route + 1] - 1
        stretches.route[count], stretches.follower[_OLD, count] = route, NONE
        count += 1
    return count


@inlined
def _copy_order(stretches: Stretches, count: int, source: int, target: int) -> None:
    for each in range(count):
        stretches.follower[target, each] = stretches.follower[source, each]
        stretches.is_reversed[target, each] = stretches.is_reversed[source, each]


@inlined
def _begins_a_route(stretches: Stretches, each: int) -> bool:
    return each == 0 or stretches.route[each - 1] != stretches.route[each]


@inlined
def _shuffle(setting: Setting, tour: Tour, stretches: Stretches, count: int, rng: Rng) -> bool:
    """Change the tried order at random. Returns whether it now differs from the old."""
    follower, differs = stretches.follower, False
    for _ in range(below(rng, 4)):
        one, other = below(rng, count), below(rng, count)
        if follower[_TRIED, one] != NONE and follower[_TRIED, other] != NONE:
            follower[_TRIED, one], follower[_TRIED, other] = follower[_TRIED, other], follower[_TRIED, one]
    for each in range(count):
        first, last = stretches.first[each], stretches.last[each]
        is_inner = follower[_OLD, each] != NONE and not _begins_a_route(stretches, each)
        if is_inner and tour.rigid_until[first] == tour.rigid_until[last] and below(rng, 2):
            stretches.is_reversed[_TRIED, each] = setting.roads.opposite[state_at(tour, first)] != NONE
        differs |= stretches.is_reversed[_TRIED, each] or follower[_TRIED, each] != follower[_OLD, each]
    return differs


@inlined
def _ends(setting: Setting, tour: Tour, stretches: Stretches, order: int, each: int) -> tuple[int, int]:
    """The first entry and the last state of a stretch."""
    first, last = tour.rows[stretches.first[each], ENTRY], tour.rows[stretches.last[each], ENTRY]
    if stretches.is_reversed[order, each]:
        return reversed_entry(setting.roads, last), setting.roads.opposite[first >> 1]
    return first, last >> 1


@inlined
def _cost_of_legs(setting: Setting, tour: Tour, stretches: Stretches, count: int) -> int:
    """In the tried order. UNREACHABLE if some stretches form a ring that belongs to no route."""
    cost = reached = 0
    for head in range(count):
        each = head if _begins_a_route(stretches, head) else NONE
        while each != NONE:
            follower = stretches.follower[_TRIED, each]
            if follower != NONE:
                source = _ends(setting, tour, stretches, _TRIED, each)[1]
                cost += leg_cost(setting, source, _ends(setting, tour, stretches, _TRIED, follower)[0] >> 1)
            each, reached = follower, reached + 1
    return cost if reached == count else signed(UNREACHABLE)


@inlined
def _write_parts(
    setting: Setting, tour: Tour, patch: Patch, stretches: Stretches, count: int, order: int
) -> bool:
    roads, parts, part = setting.roads, patch.parts, 0
    patch.sizes[PARTS], patch.trespass[0] = count, 0.0
    for head in range(count):
        each, route = head if _begins_a_route(stretches, head) else NONE, stretches.route[head]
        while each != NONE:
            first, last = stretches.first[each], stretches.last[each]
            load = tour.load_until[last] - tour.load_until[first]
            load += stop_load(roads, setting.cover, tour.rows[first, ENTRY])
            if route != stretches.route[each] and not _hand_over(
                setting, tour, patch, stretches, each, route
            ):
                return False
            if stretches.is_reversed[order, each]:
                first, last = last, first
                load += roads.segment_cost[roads.segment[state_at(tour, last)]]
                load -= roads.segment_cost[roads.segment[state_at(tour, first)]]
            parts[part, ENTER], parts[part, LEAVE] = _ends(setting, tour, stretches, order, each)
            parts[part, FROM], parts[part, TO], parts[part, ROUTE], parts[part, LEG] = (
                first,
                last,
                route,
                NONE,
            )
            if each != head:
                parts[part - 1, LEG] = leg_cost(setting, parts[part - 1, LEAVE], parts[part, ENTER] >> 1)
                if parts[part - 1, LEG] >= UNREACHABLE:
                    return False
                load += parts[part - 1, LEG] + patch.loads[route]
            patch.loads[route] = load
            each, part = stretches.follower[order, each], part + 1
    return True


@inlined
def _hand_over(
    setting: Setting, tour: Tour, patch: Patch, stretches: Stretches, each: int, route: int
) -> bool:
    """Price giving the stretch to another route. Returns False if a pin forbids it."""
    roads, fleet = setting.roads, setting.fleet
    for position in range(stretches.first[each], stretches.last[each] + 1):
        state = state_at(tour, position)
        if state != TERMINAL:
            segment = roads.segment[state]
            if tour.rows[position, ENTRY] & 1 and fleet.pin[segment] != NONE:
                return False
            patch.trespass[0] += trespass_price(roads, fleet, segment, route)
            patch.trespass[0] -= trespass_price(roads, fleet, segment, stretches.route[each])
    return True
