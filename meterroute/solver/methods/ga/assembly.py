"""Edge assembly crossover (Nagata and Bräysy, 2009), on the deadhead between sites.

The links that only one of two parents has form *cycles*, in which a link of the host and one of the donor
take turns. An offspring is the host with the donor's links of one cycle. Links are compared by their sites,
so parents that walk the same streets in another order do not differ.

A plan is given by its *mates*, as in `search.tours`. The network must cost the same in both directions.
"""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from meterroute.solver.compiled import inlined, kernel, signed
from meterroute.solver.problem import NONE, Flags, Ints, Routes
from meterroute.solver.rng import Rng, below, seeded, uniform
from meterroute.solver.search.data import SearchData, deadhead, overload

_CYCLES_DRAWN = 16
_CYCLES_TRIED = 4  # of those drawn that change the cost
_NEAR_ENDS_TRIED = 8  # for each end of a ring


class Assembly:
    """The crossover for one problem. `penalty` is the price of overload when offspring are compared."""

    def __init__(self, data: SearchData, penalty: float) -> None:
        self._data, self._penalty = data, penalty
        self._site = data.site.astype(np.int64)
        by_site = np.argsort(self._site, kind="stable")
        self._at_sites = by_site, np.searchsorted(self._site[by_site], np.arange(self._site.max() + 2))

    def offspring(self, host: Ints, donor: Ints, seed: int) -> tuple[Routes, Ints] | None:
        """The best of a few: its routes, and the tasks at new links. None if no cycle changes the cost."""
        rng, data = seeded(seed), self._data
        cycles = _cycles(self._site, self._at_sites, host, donor, rng)
        mates, visits, sizes = _best_offspring(data, host, cycles, self._penalty, rng)
        relinked = np.flatnonzero((mates != host)[: 2 * data.tasks]) >> 1
        if not len(relinked):
            return None
        return [visits[first:last] for first, last in pairwise([0, *sizes.cumsum().tolist()])], relinked


@inlined
def _draw_end(at_sites: tuple[Ints, Ints], site: int, used: Flags, rng: Rng) -> int:
    """One of the site's ends whose link is not used yet."""
    by_site, first_at = at_sites
    chosen, seen = NONE, 0
    for i in range(first_at[site], first_at[site + 1]):
        if not used[by_site[i]]:
            seen += 1
            chosen = by_site[i] if below(rng, seen) == 0 else chosen
    return chosen


@inlined
def _use_shared_links(
    site: Ints, at_sites: tuple[Ints, Ints], host: Ints, donor: Ints, used: tuple[Flags, Flags]
) -> None:
    """Mark the links that join the same two sites in both parents."""
    (by_site, first_at), (host_used, donor_used) = at_sites, used
    for end in range(len(host)):
        for i in range(first_at[site[end]], first_at[site[end] + 1]):
            other = by_site[i]
            if not (host_used[end] or donor_used[other]) and site[host[end]] == site[donor[other]]:
                host_used[end] = host_used[host[end]] = donor_used[other] = donor_used[donor[other]] = True


@kernel
def _cycles(site: Ints, at_sites: tuple[Ints, Ints], host: Ints, donor: Ints, rng: Rng) -> tuple[Ints, Ints]:
    """The ends of the host's links, two by two and cycle after cycle; and where each cycle starts among them.

    A random path takes a link of each parent in turn. A cycle is cut off it when it comes back to a site.
    """
    host_used, donor_used = host == donor, host == donor
    _use_shared_links(site, at_sites, host, donor, (host_used, donor_used))
    ends, starts, path = np.zeros_like(host), np.zeros_like(host), np.zeros_like(host)
    cycles, offset = 0, below(rng, len(host))
    for turn in range(len(host)):
        end, depth = (turn + offset) % len(host), 0
        while depth or not host_used[end]:
            host_used[end] = host_used[host[end]] = True
            path[depth], path[depth + 1], depth = end, host[end], depth + 2
            here = site[host[end]]
            for after_host in (1, 0):
                if not after_host:
                    other = _draw_end(at_sites, here, donor_used, rng)
                    donor_used[other] = donor_used[donor[other]] = True
                    here = site[donor[other]]
                for earlier in range(depth - 2 - after_host, -1, -2):
                    if site[path[earlier]] == here:
                        first = earlier + after_host
                        for i in range(first, depth):
                            ends[starts[cycles] + i - first] = path[i]
                        starts[cycles + 1] = starts[cycles] + depth - first
                        cycles, depth = cycles + 1, first
                        break
            if depth:
                end = _draw_end(at_sites, here, host_used, rng)
    return ends, starts[: cycles + 1]


@inlined
def _mark_from(mates: Ints, visit: int, reached: Flags) -> None:
    while not reached[visit >> 1]:
        reached[visit >> 1], visit = True, mates[visit ^ 1]


@inlined
def _best_opening(data: SearchData, mates: Ints, reached: Flags, task: int, rng: Rng) -> tuple[int, int]:
    """An end of this task's ring, and the end in a route to link it to: a near one, or a route's own."""
    near, visit, least, best = data.distances.near, 2 * task, np.inf, (2 * task, len(mates) - 1)
    while least == np.inf or visit != 2 * task:
        for end in (visit, visit ^ 1):
            for i in range(-1, min(_NEAR_ENDS_TRIED, near.shape[1])):
                other = (
                    signed(near[end, i]) if i >= 0 else len(mates) - 1 - below(rng, 2 * len(data.capacity))
                )
                if reached[other >> 1]:
                    added = deadhead(data, end, other) + deadhead(data, mates[end], mates[other])
                    added -= deadhead(data, end, mates[end]) + deadhead(data, other, mates[other])
                    cost = added + uniform(rng)  # which breaks ties
                    if cost < least:
                        least, best = cost, (end, other)
        visit = mates[visit ^ 1]
    return best


@inlined
def _join_rings(data: SearchData, mates: Ints, reached: Flags, rng: Rng) -> None:
    """Tasks that no route reaches are in rings. Each is opened into a route where that costs least."""
    for task in range(len(reached)):
        reached[task] = task >= data.tasks
    for start in range(2 * data.tasks, len(mates)):
        _mark_from(mates, mates[start], reached)
    for task in range(data.tasks):
        if not reached[task]:
            own, other = _best_opening(data, mates, reached, task, rng)
            _mark_from(mates, 2 * task, reached)
            own_mate, other_mate = mates[own], mates[other]
            mates[own], mates[other], mates[own_mate], mates[other_mate] = other, own, other_mate, own_mate


@inlined
def _read(data: SearchData, mates: Ints, penalty: float, visits: Ints, sizes: Ints, done: Flags) -> float:
    """Fill in the routes, and return their deadhead and the price of their overload."""
    total, count, route = 0.0, 0, 0
    for end in range(2 * data.tasks, len(mates)):
        done[end] = False
    for start in range(2 * data.tasks, len(mates)):
        if not done[start]:
            visit, first, load, walked = mates[start], count, 0, deadhead(data, start, mates[start])
            while visit < 2 * data.tasks:
                visits[count], count, load = visit, count + 1, load + data.task_load[visit >> 1]
                walked += deadhead(data, visit ^ 1, mates[visit ^ 1])
                visit = mates[visit ^ 1]
            total += walked + penalty * overload(data, route, load + data.deadhead_load * walked)
            done[visit], sizes[route], route = True, count - first, route + 1
    return total


@kernel
def _best_offspring(
    data: SearchData, host: Ints, cycles: tuple[Ints, Ints], penalty: float, rng: Rng
) -> tuple[Ints, Ints, Ints]:
    """Its mates, its visits and the sizes of its routes."""
    ends, starts = cycles
    visits, sizes = np.zeros(data.tasks, np.int64), np.zeros(len(host) // 2 - data.tasks, np.int64)
    reached, done = np.zeros(len(host) // 2, np.bool_), np.zeros(len(host), np.bool_)
    best, least, tries = host, np.inf, _CYCLES_TRIED
    for _ in range(_CYCLES_DRAWN if len(starts) > 1 else 0):
        cycle, mates, change = below(rng, len(starts) - 1), host.copy(), 0
        first, last = starts[cycle], starts[cycle + 1]
        for i in range(first, last, 2):
            end, other = ends[i + 1], ends[i + 2 if i + 2 < last else first]
            mates[end], mates[other] = other, end
            change += deadhead(data, end, other) - deadhead(data, ends[i], end)
        if change and tries:
            tries -= 1
            _join_rings(data, mates, reached, rng)
            cost = _read(data, mates, penalty, visits, sizes, done)
            if cost < least:
                best, least = mates, cost
    _read(data, best, penalty, visits, sizes, done)
    return best, visits, sizes
