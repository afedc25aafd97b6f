"""Tours, which ignore the capacity: building them (§4.1.4), crossing them (§4.1.6), re-encoding (§4.1.9)."""

from __future__ import annotations

import numpy as np

from meterroute.solver.compiled import hot_kernel, inlined, signed
from meterroute.solver.methods.dense import INFINITE, Dense, Ends, between, reverse
from meterroute.solver.problem import Ints
from meterroute.solver.rng import Rng, below


def link_table(tasks: int) -> Ends:
    """Room for `two_opt`: for each link of a tour, the site before it, the site after it and its length."""
    return np.zeros((tasks + 1, 3), np.uint32)


@inlined
def _nearest(dense: Dense, end: int, tour: Ends, placed: int) -> tuple[int, int]:
    """The position of the first of the nearest tasks that are not yet placed, and its distance."""
    nearest, least = placed, INFINITE
    for position in range(placed, len(tour)):
        length = min(between(dense, end, tour[position]), between(dense, end, tour[position] ^ 1))
        if length < least:
            nearest, least = position, length
            if length == 0:
                break
    return nearest, least


@hot_kernel
def nearest_neighbour(dense: Dense, tour: Ends, rng: Rng) -> None:
    """Reorder the tour: from a random visit, keep adding the task nearest to either of its ends."""
    for position in range(len(tour)):  # The shuffle is what breaks ties at random.
        other = below(rng, position + 1)
        tour[position], tour[other] = tour[other], tour[position] ^ below(rng, 2)
    least_at_front = 0  # Tasks only leave, so the front's nearest is never nearer than when last sought.
    for placed in range(1, len(tour)):
        position, length = _nearest(dense, tour[placed - 1] ^ 1, tour, placed)
        if length > 0 and length >= least_at_front:
            at_front, least_at_front = _nearest(dense, tour[0], tour, placed)
            if least_at_front < length + below(rng, 2):
                reverse(tour, 0, placed)
                position, length, least_at_front = at_front, least_at_front, length
        visit = tour[position]
        tour[position] = tour[placed]
        tour[placed] = visit ^ (between(dense, tour[placed - 1] ^ 1, visit) > length)


@inlined
def _note_links(dense: Dense, tour: Ends, links: Ends, first: int, last: int) -> None:
    """Link i leads to visit i. The first and the last link join the tour to the depot."""
    for link in range(first, last + 1):
        before = dense.site[tour[link - 1] ^ 1] if link > 0 else np.uint32(0)
        after = dense.site[tour[link]] if link < len(tour) else np.uint32(0)
        links[link, 0], links[link, 1], links[link, 2] = before, after, dense.matrix[before, after]


@inlined
def _partner(dense: Dense, links: Ends, count: int, link: int, start: int) -> int:
    """The first link, counting round from `start`, that pays to exchange with this one; else this one."""
    before, after, length = links[link, 0], links[link, 1], signed(links[link, 2])
    for step in range(count):
        other = np.uint32(start + step if start + step < count else start + step - count)
        joined = signed(dense.matrix[before, links[other, 0]]) + dense.matrix[after, links[other, 1]]
        if joined < length + links[other, 2] and other != link:
            return signed(other)
    return link


@hot_kernel
def two_opt(dense: Dense, tour: Ends, links: Ends, rng: Rng) -> None:
    """Reverse stretches of the tour, each time the first that pays from a random place, while any does."""
    count = len(tour) + 1
    _note_links(dense, tour, links, 0, count - 1)
    link, unchanged = below(rng, count), 0
    while unchanged < count:
        unchanged += 1
        if links[link, 2] > 0:  # Of two links that pay to exchange, one at least is not empty.
            other = _partner(dense, links, count, link, below(rng, count))
            if other != link:
                reverse(tour, min(link, other), max(link, other))
                _note_links(dense, tour, links, min(link, other), max(link, other))
                unchanged = 0
        link = link + 1 if link + 1 < count else 0


@hot_kernel
def build_tour(dense: Dense, tour: Ends, links: Ends, rng: Rng) -> None:
    """Put the tasks of the tour in a new, short order."""
    nearest_neighbour(dense, tour, rng)
    two_opt(dense, tour, links, rng)


def crossover(first: Ends, second: Ends, cut: int) -> Ends:
    """Reeves's C1: the first parent's visits before the cut, then the other tasks as the second has them."""
    missing = np.ones(len(first), np.bool_)
    missing[first[:cut] >> 1] = False
    return np.concatenate([first[:cut], second[missing[second >> 1]]])


def encode(dense: Dense, tour: Ends, cuts: Ints, links: Ends, rng: Rng) -> Ends:
    """A short tour that holds each route whole: the routes are toured as if each were one task."""
    route_ends = np.empty(2 * len(cuts) - 2, np.uint32)
    route_ends[0::2], route_ends[1::2] = tour[cuts[:-1]], tour[cuts[1:] - 1] ^ 1
    order = np.arange(0, len(route_ends), 2, dtype=np.uint32)
    build_tour(dense._replace(site=dense.site[route_ends]), order, links, rng)
    encoded = np.empty_like(tour)
    _join(tour, cuts, order, encoded)
    return encoded


@hot_kernel
def _join(tour: Ends, cuts: Ints, order: Ends, joined: Ends) -> None:
    filled = 0
    for entry in order:
        start = filled
        for position in range(cuts[entry >> 1], cuts[(entry >> 1) + 1]):
            joined[filled] = tour[position]
            filled += 1
        if entry & 1:
            reverse(joined, start, filled)
