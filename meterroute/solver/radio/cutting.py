"""Chooses where to cut the tour: at a few places that are near one another, on any routes."""

from __future__ import annotations

import math

from meterroute.solver.compiled import hot_kernel, inlined, signed
from meterroute.solver.problem import NONE
from meterroute.solver.radio.cover import Tally, groups_with
from meterroute.solver.radio.nearby import target_in
from meterroute.solver.radio.patch import CUTS, MOST_CUTS, Patch, Setting
from meterroute.solver.radio.problem import Lists
from meterroute.solver.radio.tour import ENTRY, TERMINAL, Tour, route_at, state_at
from meterroute.solver.rng import Rng, below, uniform

_MOST_NEAR_CUTS = 4
_MEAN_LENGTHS = (1.0, 4.0, 8.0, 16.0)  # of a cut, in steps; one is drawn for each patch
_LONGEST_IDLE_STRETCH = 100  # in steps
_MOST_HOPS = 12
_MOST_SLOTS_TRIED = 80
_FARTHEST_ALONG = 40  # steps along the tour from one cut to another

# The chances of each choice.
_WIDE_PATCH = 0.3  # its cuts lie farther apart, and grow over idle steps: it reorders whole neighbourhoods
_CUT_BY_THE_TABLE = 0.6  # in a wide patch
_CUT_ANYWHERE = 0.03
_CUT_ALONG_THE_TOUR = 0.15
_CUT_AT_A_ROUTES_END = 0.12
_HOP_BY_RADIO = 0.4


@hot_kernel
def choose_cuts(setting: Setting, tour: Tour, tally: Tally, patch: Patch, rng: Rng) -> None:
    patch.sizes[CUTS] = 0
    mean_length = _MEAN_LENGTHS[below(rng, len(_MEAN_LENGTHS))]
    position = below(rng, tour.first[-1])
    wanted, is_wide = 1 + below(rng, _MOST_NEAR_CUTS), uniform(rng) < _WIDE_PATCH
    for _ in range(2 * wanted):
        if position != NONE:
            length = int(-mean_length * math.log(uniform(rng)))
            _cut_around(setting, tour, tally, patch, position, length, is_wide, rng)
        if patch.sizes[CUTS] == wanted:
            break
        if is_wide and uniform(rng) < _CUT_BY_THE_TABLE:
            position = _in_reach_of_a_cut(setting, tour, patch, rng)
        else:
            position = _near_a_cut(setting, tour, patch, rng)
    # These let a route begin or end elsewhere, and give work to one that is empty.
    while uniform(rng) < _CUT_AT_A_ROUTES_END * (2 if patch.sizes[CUTS] > wanted else 1):
        route = route_at(tour, patch.cuts[below(rng, patch.sizes[CUTS]), 0])
        route = route if below(rng, 4) else below(rng, len(tour.first) - 1)
        position = tour.first[route] if below(rng, 2) else tour.first[route + 1] - 1
        _cut_around(setting, tour, tally, patch, position, below(rng, 2) * below(rng, 8), is_wide, rng)


@inlined
def _any_of(lists: Lists, owner: int, rng: Rng) -> int:
    size = lists.first[owner + 1] - lists.first[owner]
    return lists.items[lists.first[owner] + below(rng, size)] if size else signed(NONE)


@inlined
def _near_a_cut(setting: Setting, tour: Tour, patch: Patch, rng: Rng) -> int:
    """A position that is not cut, found by a random walk over the roads and the groups; or NONE."""
    roads, cover, cut = setting.roads, setting.cover, below(rng, patch.sizes[CUTS])
    before, after = patch.cuts[cut, 0], patch.cuts[cut, 1]
    origin = before + below(rng, after - before + 1) if below(rng, 2) else patch.cuts[cut, below(rng, 2)]
    state, draw = state_at(tour, origin), uniform(rng)
    if state == TERMINAL or draw < _CUT_ANYWHERE:
        return below(rng, tour.first[-1])
    if draw < _CUT_ANYWHERE + _CUT_ALONG_THE_TOUR:
        distance = 1 + below(rng, _FARTHEST_ALONG)
        return max(0, before - distance) if below(rng, 2) else min(tour.first[-1] - 1, after + distance)
    for _ in range(_MOST_HOPS):
        position = tour.passed_at[roads.segment[state]]
        while position != NONE:
            if not _is_cut(patch, position) and below(rng, 2):
                return position
            position = tour.passed_before[position]
        group = _any_of(cover.groups, roads.segment[state], rng)
        turns = roads.turns.first[state + 1] - roads.turns.first[state]
        if group != NONE and uniform(rng) < _HOP_BY_RADIO:
            onward = _any_of(roads.states, _any_of(cover.segments, group, rng), rng)
            state = state if onward == NONE else onward
        elif turns:
            state = roads.turns.target[roads.turns.first[state] + below(rng, turns)]
    return signed(NONE)


@inlined
def _in_reach_of_a_cut(setting: Setting, tour: Tour, patch: Patch, rng: Rng) -> int:
    """The nearest of a few positions that are not cut, drawn from the table of nearby states; or NONE."""
    nearby, origin = setting.nearby, state_at(tour, patch.cuts[below(rng, patch.sizes[CUTS]), below(rng, 2)])
    nearest, least, wanted = signed(NONE), signed(0), 1 + below(rng, 6)
    for _ in range(0 if origin == TERMINAL else _MOST_SLOTS_TRIED):
        slot = below(rng, nearby.slots.shape[1])
        state = target_in(nearby, origin, slot)
        position = NONE if state == NONE else tour.passed_at[setting.roads.segment[state]]
        if position != NONE and not _is_cut(patch, position):
            if nearest == NONE or nearby.slots[origin, slot] < least:
                nearest, least = position, nearby.slots[origin, slot]
            wanted -= 1
            if wanted == 0:
                break
    return nearest


@inlined
def _is_cut(patch: Patch, position: int) -> bool:
    """Whether the position is in a cut or just beside one."""
    cuts = 0
    for cut in range(patch.sizes[CUTS]):
        cuts += patch.cuts[cut, 0] - 2 <= position <= patch.cuts[cut, 1] + 2
    return cuts > 0


@inlined
def _is_idle(setting: Setting, tour: Tour, tally: Tally, position: int) -> bool:
    """Whether the step makes no stop, and others hear all that it hears."""
    if tour.rows[position, ENTRY] & 1:
        return False
    segment = setting.roads.segment[state_at(tour, position)]
    return tally.passes[segment] > 1 or groups_with(setting.cover, tally, segment, 1) == 0


@hot_kernel
def _cut_around(
    setting: Setting,
    tour: Tour,
    tally: Tally,
    patch: Patch,
    position: int,
    length: int,
    grows: bool,
    rng: Rng,
) -> None:
    """Add a cut of about `length` steps, as far as the route's terminals and the other cuts leave room."""
    cuts, count, route = patch.cuts, patch.sizes[CUTS], route_at(tour, position)
    place = 0
    while place < count and cuts[place, 0] < position:
        place += 1
    lowest = max(tour.first[route], cuts[place - 1, 1] if place else 0)
    highest = min(tour.first[route + 1] - 1, cuts[place, 0] if place < count else tour.first[-1])
    if count == MOST_CUTS or not lowest <= position <= highest or lowest == highest:
        return
    before = min(max(position - below(rng, length + 2), lowest), highest - 1)
    after = min(before + length + 1, highest)
    if grows:
        while before > max(lowest, position - _LONGEST_IDLE_STRETCH) and _is_idle(
            setting, tour, tally, before
        ):
            before -= 1
        while after < min(highest, position + _LONGEST_IDLE_STRETCH) and _is_idle(
            setting, tour, tally, after
        ):
            after += 1
    for cut in range(count, place, -1):
        cuts[cut, 0], cuts[cut, 1] = cuts[cut - 1, 0], cuts[cut - 1, 1]
    cuts[place, 0], cuts[place, 1] = before, after
    patch.sizes[CUTS] += 1
