"""Adds entries to a patch until it makes every stop and hears every group, on its legs too."""

from __future__ import annotations

import math

from meterroute.solver.compiled import hot_kernel, inlined, signed
from meterroute.solver.graph import UNREACHABLE
from meterroute.solver.problem import NONE
from meterroute.solver.radio.cover import Tally, groups_with, unlist
from meterroute.solver.radio.patch import (
    CUTS,
    ENTER,
    FROM,
    LEAVE,
    LEG,
    MOST_PARTS,
    PARTS,
    ROUTE,
    STOPS,
    TO,
    Patch,
    Setting,
    count_leg,
    count_pass,
    leg_cost,
)
from meterroute.solver.radio.tour import ENTRY, Tour, charge, route_at, route_load, stop_load, trespass_price
from meterroute.solver.rng import Rng, below, uniform

_MOST_SEGMENTS_TRIED = 10  # for one group, on average
_NOISE = 0.3  # the most by which a candidate's score is raised at random, as a share


@inlined
def load_change(setting: Setting, tour: Tour, patch: Patch, penalty: float) -> float:
    """What the patch's loads add to the objective, with `penalty` for each unit of overload."""
    change = 0.0
    for part in range(patch.sizes[PARTS]):
        if patch.parts[part, LEG] == NONE:
            route = patch.parts[part, ROUTE]
            change += charge(setting.fleet, route, patch.loads[route], penalty)
            change -= charge(setting.fleet, route, route_load(tour, route), penalty)
    return change


@hot_kernel
def count_new(setting: Setting, tally: Tally, patch: Patch, change: int) -> None:
    """`count_pass` for the patch's legs and new entries."""
    parts = patch.parts
    for part in range(patch.sizes[PARTS]):
        if parts[part, FROM] == NONE:
            count_pass(setting, tally, patch, parts[part, LEAVE], parts[part, ROUTE], change)
        if parts[part, LEG] != NONE:
            ends = parts[part, LEAVE], parts[part + 1, ENTER] >> 1
            count_leg(setting, tally, patch, ends, parts[part, ROUTE], change)


@hot_kernel
def count_cut(setting: Setting, tour: Tour, tally: Tally, patch: Patch, change: int) -> None:
    """`count_pass` for the entries in the cuts. It also lists their stops."""
    patch.sizes[STOPS] = 0
    for cut in range(patch.sizes[CUTS]):
        route = route_at(tour, patch.cuts[cut, 0])
        for position in range(patch.cuts[cut, 0] + 1, patch.cuts[cut, 1]):
            entry = tour.rows[position, ENTRY]
            count_pass(setting, tally, patch, entry >> 1, route, change)
            if entry & 1:
                patch.stops[patch.sizes[STOPS]] = setting.roads.segment[entry >> 1]
                patch.sizes[STOPS] += 1


@hot_kernel
def repair(
    setting: Setting, tour: Tour, tally: Tally, patch: Patch, rng: Rng, allowance: float, penalty: float
) -> bool:
    """Gives up once the loads add more than `allowance` to the objective, as more entries only add more."""
    cover, greed = setting.cover, 0.5 * below(rng, 3)
    while patch.sizes[STOPS] or tally.lost_count[0]:
        is_stop = patch.sizes[STOPS] > 0
        if is_stop:
            first = below(rng, patch.sizes[STOPS])
            candidates, last = patch.stops, first + 1
        else:
            group = unlist(tally, below(rng, tally.lost_count[0]))
            if tally.hearers[group]:
                continue
            candidates = cover.segments.items
            first, last = cover.segments.first[group], cover.segments.first[group + 1]
        spare = allowance - load_change(setting, tour, patch, penalty) - min(0.0, patch.trespass[0])
        best_score, best_part, best_entry = math.inf, NONE, 0
        for place in range(first, last):
            if last - first <= _MOST_SEGMENTS_TRIED or below(rng, last - first) < _MOST_SEGMENTS_TRIED:
                segment = candidates[place]
                price, part, entry = _cheapest_insertion(setting, patch, segment, is_stop, spare, penalty)
                if part != NONE:
                    score = (price + 1) * (1 + _NOISE * uniform(rng))
                    score /= max(1, groups_with(cover, tally, segment, 0)) ** greed if greed else 1.0
                    if score < best_score:
                        best_score, best_part, best_entry = score, part, entry
        if best_part == NONE or patch.sizes[PARTS] == MOST_PARTS:
            return False
        if is_stop:
            patch.sizes[STOPS] -= 1
            patch.stops[first] = patch.stops[patch.sizes[STOPS]]
        _insert(setting, tally, patch, best_part, best_entry)
    return True


@inlined
def _cheapest_insertion(
    setting: Setting, patch: Patch, segment: int, is_stop: bool, limit: float, penalty: float
) -> tuple[float, int, int]:
    """The price, the part that the segment follows, and its entry. The part is NONE if all cost `limit`."""
    roads, fleet, parts = setting.roads, setting.fleet, patch.parts
    best_part, best_entry = signed(NONE), signed(0)
    for part in range(patch.sizes[PARTS]):
        route = parts[part, ROUTE]
        if parts[part, LEG] == NONE or (
            is_stop and fleet.pin[segment] != NONE and fleet.pin[segment] != route
        ):
            continue
        for place in range(roads.states.first[segment], roads.states.first[segment + 1]):
            state = roads.states.items[place]
            there = leg_cost(setting, parts[part, LEAVE], state)
            if there - parts[part, LEG] >= limit:
                continue
            both = there + leg_cost(setting, state, parts[part + 1, ENTER] >> 1)
            if both - parts[part, LEG] >= limit or both >= UNREACHABLE:
                continue
            entry, load = 2 * state + is_stop, patch.loads[route]
            added = both - parts[part, LEG] + stop_load(roads, setting.cover, entry)
            price = charge(fleet, route, load + added, penalty) - charge(fleet, route, load, penalty)
            price += trespass_price(roads, fleet, segment, route)
            if price < limit:
                limit, best_part, best_entry = price, part, entry
    return limit, best_part, best_entry


@inlined
def _insert(setting: Setting, tally: Tally, patch: Patch, part: int, entry: int) -> None:
    """Put the entry into the leg after the part."""
    parts, state, new = patch.parts, entry >> 1, part + 1
    source, target, route = parts[part, LEAVE], parts[new, ENTER] >> 1, parts[part, ROUTE]
    count_pass(setting, tally, patch, state, route, 1)
    count_leg(setting, tally, patch, (source, state), route, signed(1))
    count_leg(setting, tally, patch, (state, target), route, signed(1))
    count_leg(setting, tally, patch, (source, target), route, signed(-1))
    for later in range(patch.sizes[PARTS], new, -1):
        for column in range(parts.shape[1]):
            parts[later, column] = parts[later - 1, column]
    patch.sizes[PARTS] += 1
    patch.loads[route] -= parts[part, LEG]
    parts[part, LEG], parts[new, LEG] = leg_cost(setting, source, state), leg_cost(setting, state, target)
    parts[new, ENTER], parts[new, LEAVE], parts[new, ROUTE] = entry, state, route
    parts[new, FROM] = parts[new, TO] = NONE
    patch.loads[route] += parts[part, LEG] + parts[new, LEG] + stop_load(setting.roads, setting.cover, entry)
