"""First solutions: drive on to the nearest thing left to read, and share one long walk among routes."""

from __future__ import annotations

import numpy as np

from meterroute.solver.compiled import inlined, kernel, signed
from meterroute.solver.graph import Frontier, frontier_for, settle, shortest_paths
from meterroute.solver.problem import NONE, Flags, Ints
from meterroute.solver.radio.cover import tally_for
from meterroute.solver.radio.nearby import leave
from meterroute.solver.radio.problem import Cover, Ends, Roads, Walks
from meterroute.solver.radio.tour import tour_of

_BISECTIONS = 12


def extended(roads: Roads, cover: Cover, walks: Walks, route_of_segment: Ints) -> Walks:
    """The walks, driven on until every stop is made and every group is heard.

    What is left to read goes to the route of its segment; for a group, of its first.
    """
    entries = np.concatenate(walks)
    unheard = tally_for(cover, roads.segment[entries >> 1]).hearers == 0
    unmade = cover.stop_load != NONE
    unmade[roads.segment[entries[entries & 1 == 1] >> 1]] = False
    route_of_group = route_of_segment[cover.segments.items[cover.segments.first[:-1]]]
    frontier, longer = frontier_for(roads.turns), []
    for route, walk in enumerate(walks):
        groups, stops = unheard & (route_of_group == route), unmade & (route_of_segment == route)
        more = _nearest_first(roads, cover, frontier, walk[-1] >> 1 if len(walk) else NONE, groups, stops)
        longer.append(with_ends(roads, np.append(walk, more)))
    return longer


def joined(roads: Roads, choices: list[Ints], stops: list[bool]) -> Ints:
    """A walk through a state of each of the `choices`, by the cheapest drive where no turn joins two."""
    turns, frontier, entries = roads.turns, frontier_for(roads.turns), list[int]()
    for states, is_stop in zip(choices, stops, strict=True):
        state = states[0]
        if entries:
            last = entries[-1] >> 1
            onward = turns.target[turns.first[last] : turns.first[last + 1]]
            if direct := [each for each in states if each in onward]:
                state = direct[0]
            elif state == last:
                entries[-1] |= is_stop
                continue
            else:
                entries += list(2 * shortest_paths(turns, frontier, np.array([last]), states[:1])[0][:-1])
        entries.append(2 * state + is_stop)
    return np.array(entries, np.int64)


def with_ends(roads: Roads, walk: Ints) -> Ints:
    """The walk with the drives from the start and to the end, which an open route does not have."""
    if not len(walk):
        return walk

    def way(ends: Ends, state: int) -> list[int]:
        entries = []
        while (state := ends.via[state]) != NONE:
            entries.append(2 * state)
        return entries

    return np.array([*way(roads.start, walk[0] >> 1)[::-1], *walk, *way(roads.end, walk[-1] >> 1)], np.int64)


def shared_out(roads: Roads, cover: Cover, walk: Ints, capacities: Ints) -> Walks:
    """The walk in a piece for each route. If they cannot fit, all are overloaded by about the same share."""
    load_until = tour_of(roads, cover, [walk]).load_until[1 : len(walk) + 1]
    states = walk >> 1
    stops = np.where(walk & 1, cover.stop_load[roads.segment[states]], 0)
    # A piece from i to j has the load opening[i] + closing[j].
    opening, closing = roads.start.cost[states] + stops - load_until, load_until + roads.end.cost[states]
    closing = np.maximum.accumulate(closing)

    def borders(stretch: float) -> list[int]:
        found = [0]
        for capacity in capacities:
            first = found[-1]
            if first < len(walk):
                first = max(
                    first, int(np.searchsorted(closing, stretch * capacity - opening[first], "right"))
                )
            found.append(first)
        return found

    too_little, enough = 1.0, 1.0
    while borders(enough)[-1] < len(walk):
        too_little, enough = enough, 2 * enough
    for _ in range(_BISECTIONS if enough > 1 else 0):
        middle = (too_little + enough) / 2
        too_little, enough = (middle, enough) if borders(middle)[-1] < len(walk) else (too_little, middle)
    return [with_ends(roads, piece) for piece in np.split(walk, borders(enough)[1:-1])]


@inlined
def _has_work(roads: Roads, cover: Cover, state: int, groups: Flags, stops: Flags) -> bool:
    segment = roads.segment[state]
    found = stops[segment]
    for place in range(cover.groups.first[segment], cover.groups.first[segment + 1]):
        found |= groups[cover.groups.items[place]]
    return found


@kernel
def _nearest_first(
    roads: Roads, cover: Cover, frontier: Frontier, state: int, groups: Flags, stops: Flags
) -> Ints:
    """The entries after `state`, or from anywhere if that is NONE, that read the flagged groups and stops."""
    entries, turns = [signed(0) for _ in range(0)], roads.turns
    while True:
        if state == NONE:
            state = 0
            while state < len(roads.segment) and not _has_work(roads, cover, state, groups, stops):
                state += 1
            if state == len(roads.segment):
                break
            way = [state]
        else:
            leave(turns, frontier, state)
            state = settle(turns, frontier)
            while state != NONE and not _has_work(roads, cover, state, groups, stops):
                state = settle(turns, frontier)
            if state == NONE:
                break
            way = [state]
            while frontier.arrival[way[-1]] != NONE:
                way.append(turns.source[frontier.arrival[way[-1]]])
        for place in range(len(way) - 1, 0, -1):
            entries.append(2 * way[place])
        segment = roads.segment[state]
        entries.append(2 * state + stops[segment])
        stops[segment] = False
        for place in range(cover.groups.first[segment], cover.groups.first[segment + 1]):
            groups[cover.groups.items[place]] = False
    return np.array(entries, np.int64)
