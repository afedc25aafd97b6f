"""Making walks: the randomised construction (§2.1) and edge recombination (§2.7).

A *walk* is all the routes end to end, as visits, with the depot's made-up visit before and after each route.
The depot fills the rest of its array.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from meterroute.solver.compiled import hot_kernel, inlined
from meterroute.solver.graph import graph_of
from meterroute.solver.methods.dense import INFINITE, Dense, Ends, between
from meterroute.solver.problem import NONE, Flags, Ints, Network
from meterroute.solver.rng import Rng, below

_MOST_AIMLESS_STEPS = 50


class Junctions(NamedTuple):
    """The arcs out of node n are `first[n]` to `first[n + 1] - 1`, cheapest first."""

    first: Ints
    target: Ints
    visit: Ints  # the one that reads along each arc, or NONE
    end_node: Ints  # of each end, the depot's two included


class Marks(NamedTuple):
    """Room for making one walk."""

    read: Flags  # of each task
    followers: Ints  # [visit, parent]: the next visit there, or NONE if it reads the task the other way
    starts: Ints  # the visits that follow the depot in either parent


def junctions_of(network: Network) -> Junctions:
    graph = graph_of(network)
    order = np.lexsort((graph.cost, graph.source))
    visit_of_step = np.full((len(network.tail), 2), NONE, np.int64)
    visit_of_step[network.tasks] = np.arange(2 * len(network.tasks)).reshape(-1, 2)
    end_node = np.append(network.end_nodes, [network.depot] * 2).astype(np.int64)
    return Junctions(graph.first, graph.target[order], visit_of_step.ravel()[graph.step[order]], end_node)


def marks_for(dense: Dense) -> Marks:
    ends = 2 * dense.tasks
    return Marks(np.zeros(dense.tasks, np.bool_), np.zeros((ends, 2), np.int64), np.zeros(ends, np.int64))


def routes_in(dense: Dense, walk: Ends) -> list[Ends]:
    pieces = np.split(walk, np.flatnonzero(walk >> 1 == dense.tasks))
    return [piece[1:] for piece in pieces if len(piece) > 1]


@inlined
def at_depot(dense: Dense, visit: int) -> bool:
    return visit >> 1 == dense.tasks


@inlined
def _clear(dense: Dense, walk: Ends, marks: Marks) -> None:
    for position in range(len(walk)):
        walk[position] = 2 * dense.tasks
    for task in range(dense.tasks):
        marks.read[task] = False


@inlined
def _try_to_read(dense: Dense, walk: Ends, marks: Marks, last: int, load: int, visit: int) -> int:
    """Put the visit after position `last` and return the route's new load; or NONE if it does not fit."""
    load += dense.demand[visit >> 1] + dense.deadhead_load * between(dense, walk[last] ^ 1, visit)
    if load + dense.deadhead_load * between(dense, visit ^ 1, 2 * dense.tasks) > dense.capacity:
        return NONE
    walk[last + 1], marks.read[visit >> 1] = visit, True
    return load


@inlined
def _nearest_unread(dense: Dense, marks: Marks, end: int, rng: Rng) -> int:
    """Ties go to the first, counting round from a random visit."""
    nearest, least, visit = NONE, INFINITE, below(rng, 2 * dense.tasks)
    for _ in range(2 * dense.tasks):
        if not marks.read[visit >> 1] and between(dense, end, visit) < least:
            nearest, least = visit, between(dense, end, visit)
            if least == 0:
                break
        visit = visit + 1 if visit + 1 < 2 * dense.tasks else 0
    return nearest


@inlined
def _wander(junctions: Junctions, marks: Marks, node: int, choices: int, rng: Rng) -> int:
    """Walk at random to a junction with unread tasks, and draw one of its cheapest; or give up with NONE."""
    for _ in range(_MOST_AIMLESS_STEPS):
        first, stop = junctions.first[node], junctions.first[node + 1]
        drawn, seen = NONE, 0
        for visit in junctions.visit[first:stop]:
            if seen < choices and visit != NONE and not marks.read[visit >> 1]:
                seen += 1
                if below(rng, seen) == 0:
                    drawn = visit
        if seen:
            return drawn
        node = junctions.target[first + below(rng, stop - first)]
    return NONE


@hot_kernel
def construct(dense: Dense, junctions: Junctions, choices: int, walk: Ends, marks: Marks, rng: Rng) -> None:
    """Figure 1: read what the junction offers, and go back to the depot when the task drawn does not fit."""
    _clear(dense, walk, marks)
    last, load, unread = 0, 0, dense.tasks
    while unread:
        visit = _wander(junctions, marks, junctions.end_node[walk[last] ^ 1], choices, rng)
        if visit == NONE:
            visit = _nearest_unread(dense, marks, walk[last] ^ 1, rng)
        load = _try_to_read(dense, walk, marks, last, load, visit)
        last, load, unread = last + 1, max(load, 0), unread - (load != NONE)


@inlined
def _list_followers(dense: Dense, first: Ends, second: Ends, marks: Marks) -> int:
    """Table 2. Returns how many visits follow the depot."""
    starts = 0
    for side, parent in enumerate((first, second)):
        for position in range(len(parent) - 1):
            visit, follower = parent[position], parent[position + 1]
            if not at_depot(dense, visit):
                marks.followers[visit, side], marks.followers[visit ^ 1, side] = follower, NONE
            elif not at_depot(dense, follower):
                marks.starts[starts] = follower
                starts += 1
    return starts


@inlined
def _unread(dense: Dense, marks: Marks, visit: int) -> bool:
    return visit != NONE and not at_depot(dense, visit) and not marks.read[visit >> 1]


@inlined
def _neediest(dense: Dense, marks: Marks, candidates: Ints, rng: Rng) -> int:
    """The unread candidate with the fewest unread followers, though one with none comes last; or NONE."""
    neediest, fewest, tied = NONE, INFINITE, 0
    for visit in candidates:
        if _unread(dense, marks, visit):
            one, other = marks.followers[visit, 0], marks.followers[visit, 1]
            count = _unread(dense, marks, one) + (other != one and _unread(dense, marks, other)) or 3
            if count < fewest:
                fewest, tied = count, 0
            if count == fewest:
                tied += 1
                if below(rng, tied) == 0:
                    neediest = visit
    return neediest


@hot_kernel
def recombine(dense: Dense, first: Ends, second: Ends, child: Ends, marks: Marks, rng: Rng) -> None:
    """Follow each visit as a parent does, by a task or else by the depot. Failing both, by the nearest."""
    starts = _list_followers(dense, first, second, marks)
    _clear(dense, child, marks)
    last, load, unread = 0, 0, dense.tasks
    while unread:
        candidates = marks.starts[:starts] if at_depot(dense, child[last]) else marks.followers[child[last]]
        visit = _neediest(dense, marks, candidates, rng)
        if visit == NONE and (at_depot(dense, candidates[0]) or at_depot(dense, candidates[1])):
            last, load = last + 1, 0
            continue
        if visit == NONE:
            visit = _nearest_unread(dense, marks, child[last] ^ 1, rng)
        load = _try_to_read(dense, child, marks, last, load, visit)
        last, load, unread = last + 1, max(load, 0), unread - (load != NONE)
