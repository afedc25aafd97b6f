"""Routes as the set partitioning model sees them.

A *site* is a node at an end of a task. The last site is the *root*: the depot, or for open routes a place at
no distance from any other. A *link* is the deadhead from one site to another.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array, vstack
from scipy.sparse.csgraph import dijkstra

from meterroute.solver.problem import NONE, Flags, Floats, Ints, Problem, Routes
from meterroute.solver.programs.arcs import cheapest_matrix

Indices = NDArray[np.signedinteger[Any]]

_MOST_TASKS = 250
_MOST_TASKS_A_ROUTE = 14  # on average; longer routes are too many to list
_MOST_LOADS = 2000  # pricing has a step for each load up to the capacity


class Links(NamedTuple):
    site: Ints  # of each end
    allowed: Flags  # for each visit
    load: Ints  # of each task
    capacity: int
    cost: Floats  # [site, site]; infinite if there is no path
    route_cost: int
    fewest_routes: int
    most_routes: int

    @property
    def root(self) -> int:
        return len(self.cost) - 1

    def bound(self, base: float, least: float) -> float:
        """On a plan's cost beyond serving, from `Prices.base` and the least reduced cost of any route."""
        return base + least * (self.most_routes if least < 0 else self.fewest_routes)


def suits(problem: Problem) -> bool:
    """Whether the model covers the problem, and is likely to end."""
    loads = problem.task_loads
    if problem.deadhead_loads or problem.network.passages is not None or not loads.all():
        return False
    is_small = len(loads) <= min(_MOST_TASKS, _MOST_TASKS_A_ROUTE * problem.fewest_routes)
    return is_small and problem.capacity // np.gcd.reduce(loads) <= _MOST_LOADS


def links_of(problem: Problem) -> Links:
    network, unit = problem.network, int(np.gcd.reduce(problem.task_loads))
    nodes = np.append(np.setdiff1d(network.end_nodes, [network.depot]), max(0, network.depot))
    cost = dijkstra(cheapest_matrix(*network.arcs, network.nodes), indices=nodes)[:, nodes]
    if network.depot == NONE:
        cost[-1] = cost[:, -1] = 0
    site = np.searchsorted(nodes[:-1], network.end_nodes)
    return Links(
        site=np.where(network.end_nodes == network.depot, len(nodes) - 1, site).astype(np.int64),
        allowed=~np.repeat(network.one_way[network.tasks], 2) | (np.arange(len(site)) % 2 == 0),
        load=problem.task_loads // unit,
        capacity=int(problem.capacity // unit),
        cost=np.ascontiguousarray(cost),
        route_cost=int(problem.route_cost),
        fewest_routes=int(problem.fewest_routes),
        most_routes=int(min(problem.fleet, len(network.tasks))),
    )


@dataclass(frozen=True)
class RouteTable:
    """Many routes, a row for each."""

    visits: csr_array  # [route, position]: the visit, plus one
    reads: csr_array  # [route, task]: how often
    passes: csr_array  # [route, link]: how often; the links are numbered as in `Links.cost.ravel()`
    cost: Floats  # beyond serving

    @classmethod
    def of(cls, links: Links, visits: Ints, lengths: Ints) -> RouteTable:
        """`visits` has those of each route in turn. No route is empty."""
        count, sites = len(lengths), len(links.cost)
        first = np.append(0, np.cumsum(lengths))
        origins = np.insert(links.site[visits ^ 1], first[:-1], links.root)
        targets = np.insert(links.site[visits], first[1:], links.root)
        position = np.arange(len(visits)) - np.repeat(first[:-1], lengths)
        in_order = csr_array((visits + 1, position, first), (count, links.capacity))
        reads = csr_array((np.ones(len(visits), np.int16), visits >> 1, first), (count, len(links.load)))
        cells = origins * sites + targets, first + np.arange(count + 1)
        passes = csr_array(((origins != targets).astype(np.int16), *cells), (count, sites * sites))
        passes.eliminate_zeros()
        return cls(in_order, reads, passes, passes @ links.cost.ravel() + links.route_cost)

    @classmethod
    def of_routes(cls, links: Links, routes: Routes) -> RouteTable:
        return cls.of(links, np.concatenate(routes), np.array([len(each) for each in routes if len(each)]))

    @classmethod
    def of_chains(
        cls, links: Links, parent: Indices, visit: Indices, firsts: Indices, backwards: bool
    ) -> RouteTable:
        """Each route has the visits met from one of `firsts`, by `parent`, to 0, which is its own parent."""
        steps = [visit[firsts].astype(np.int16)]
        while (firsts := parent[firsts]).any():
            steps.append(visit[firsts].astype(np.int16))
        padded = np.column_stack(steps[::-1] if backwards else steps)
        return cls.of(links, padded[padded != NONE].astype(np.int64), (padded != NONE).sum(axis=1))

    def __len__(self) -> int:
        return len(self.cost)

    def only(self, chosen: Flags | Ints) -> RouteTable:
        rows = np.arange(len(self))[chosen]
        return RouteTable(self.visits[rows], self.reads[rows], self.passes[rows], self.cost[rows])

    def plus(self, more: RouteTable) -> RouteTable:
        pairs = (self.visits, more.visits), (self.reads, more.reads), (self.passes, more.passes)
        visits, reads, passes = (vstack(pair, format="csr") for pair in pairs)
        return RouteTable(visits, reads, passes, np.append(self.cost, more.cost))

    def routes(self) -> Routes:
        return [row[row > 0].astype(np.int64) - 1 for row in self.visits.toarray()]
