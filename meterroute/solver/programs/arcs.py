"""The directed graph on which the programs are written.

Every route is a walk from a made-up source to a made-up sink. An arc either reads a task in one direction,
or passes. Its cost leaves out serving, which is the same for every plan.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.solver.problem import NONE, Flags, Ints, Network, Problem

MOST_ARCS = 12_000
MOST_ARCS_OF_ALL_ROUTES = 150_000
_MOST_NODES_SETTLED = 4_000_000  # in shrinking a map: well under a second
_MOST_SITES_TO_SHRINK = 300


@dataclass(frozen=True, eq=False)
class Arcs:
    """The junctions are the first nodes, and the source and the sink are the last two."""

    problem: Problem
    junctions: int
    depot: int  # a junction, or NONE
    home: Ints  # the junction where each node lies; `junctions` for the source and the sink
    tail: Ints
    head: Ints
    walk: Ints  # the deadhead
    visit: Ints  # that the arc makes, or NONE
    behind: Ints  # the task that every route on the arc has just read, or NONE

    def __len__(self) -> int:
        return len(self.tail)

    @property
    def nodes(self) -> int:
        return len(self.home)

    @property
    def source(self) -> int:
        return self.nodes - 2

    @property
    def sink(self) -> int:
        return self.nodes - 1

    @property
    def tasks(self) -> int:
        return len(self.problem.network.tasks)

    @cached_property
    def reads(self) -> Flags:
        return self.visit != NONE

    @cached_property
    def starts(self) -> Flags:
        return self.tail == self.source

    @cached_property
    def cost(self) -> Ints:
        return self.walk + self.problem.route_cost * self.starts

    @cached_property
    def load(self) -> Ints:
        """What each arc adds to the load of a route."""
        return np.where(
            self.reads, self.problem.task_loads[self.visit >> 1], self.walk * self.problem.deadhead_loads
        )

    @cached_property
    def of_visit(self) -> Ints:
        """The arc that makes each visit, or NONE for the wrong way down a one-way segment."""
        arcs = np.full(2 * self.tasks, NONE, np.int64)
        arcs[self.visit[self.reads]] = np.flatnonzero(self.reads)
        return arcs


def arcs_of(problem: Problem) -> Arcs:
    """The graph of a problem that has tasks. Raises InputError if it is too large for an integer program.

    With a depot, the source and the sink are joined to it. For open routes each visit has two nodes of its
    own, between which it is made: a route comes to the first from the street or from the source, and goes
    from the second to the street or to the sink.
    """
    network = problem.network
    check_size(len(network.tasks))
    nodes, tail, head, walk = _streets(network)
    junctions, ends = len(nodes), np.searchsorted(nodes, network.end_nodes)
    visits = np.flatnonzero(~np.repeat(network.one_way[network.tasks], 2) | (np.arange(len(ends)) % 2 == 0))
    entry, leaving, home = ends[visits], ends[visits ^ 1], np.arange(junctions)
    blocks = [_block(tail, head, walk)]
    if network.depot == NONE:
        depot, home = NONE, np.concatenate([home, entry, leaving])
        first, second = junctions + np.arange(2 * len(visits)).reshape(2, -1)
        blocks += [_block(len(home), first), _block(entry, first), _block(first, second, visit=visits)]
        blocks += [_block(second, leaving, behind=visits >> 1), _block(second, len(home) + 1)]
    else:
        depot = int(np.searchsorted(nodes, network.depot))
        blocks += [
            _block(len(home), depot),
            _block(entry, leaving, visit=visits),
            _block(depot, len(home) + 1),
        ]
    arcs = Arcs(problem, junctions, depot, np.append(home, [junctions, junctions]), *np.hstack(blocks))
    check_size(len(arcs))
    return arcs


def check_size(arcs: int, routes: int = 1) -> None:
    if arcs > MOST_ARCS or arcs * routes > MOST_ARCS_OF_ALL_ROUTES:
        raise InputError(
            tr(
                "This problem has too many segments or routes for an integer program. "
                "Use the method ga for a plan, or the bound matching for a lower bound."
            )
        )


def cheapest_matrix(tail: Ints, head: Ints, cost: Ints, nodes: int) -> csr_array:
    """For scipy's searches, which take a stored zero for a free arc but would sum parallel ones."""
    kept = _cheapest(tail, head, cost)
    cells = tail[kept].astype(np.int32), head[kept].astype(np.int32)
    return csr_array((cost[kept].astype(np.float64), cells), shape=(nodes, nodes))


def _cheapest(tail: Ints, head: Ints, cost: Ints) -> Ints:
    """The cheapest arc from each node to each other."""
    order = np.argsort(cost, kind="stable")
    order = order[tail[order] != head[order]]
    return order[np.unique(tail[order] << 32 | head[order], return_index=True)[1]]


def _block(
    tail: ArrayLike, head: ArrayLike, walk: ArrayLike = 0, visit: ArrayLike = NONE, behind: ArrayLike = NONE
) -> Ints:
    return np.array(np.broadcast_arrays(np.atleast_1d(tail), head, walk, visit, behind), np.int64)


def _streets(network: Network) -> tuple[Ints, Ints, Ints, Ints]:
    """The nodes that matter, and the tails, heads and costs of the ways between them, by their positions."""
    tail, head, walk = network.arcs
    kept = _cheapest(tail, head, walk)
    tail, head, walk = tail[kept], head[kept], walk[kept]
    sites = np.setdiff1d(np.append(network.end_nodes, network.depot), [NONE])
    scattered = 4 * len(sites) < network.nodes
    if scattered and len(sites) <= min(_MOST_SITES_TO_SHRINK, _MOST_NODES_SETTLED // network.nodes):
        far = dijkstra(cheapest_matrix(tail, head, walk, network.nodes), indices=sites)[:, sites]
        origin, target = np.nonzero(_direct(far))
        if len(origin) < len(tail):
            return sites, origin, target, far[origin, target].astype(np.int64)
    nodes = np.unique(np.concatenate([sites, tail, head]))
    return nodes, np.searchsorted(nodes, tail), np.searchsorted(nodes, head), walk


def _direct(far: np.ndarray) -> Flags:
    """The pairs of sites whose shortest path is not made of two shorter ones."""
    direct = np.isfinite(far) & ~np.eye(len(far), dtype=bool)
    positive = np.where(far > 0, far, np.inf)
    for via in range(len(far)):
        direct &= positive[:, via, None] + positive[via] > far
    return direct
