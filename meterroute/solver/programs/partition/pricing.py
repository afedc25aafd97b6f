"""The routes of least reduced cost, by dynamic programming over the load.

A route here may read a task again, but only after it has left the task's neighbourhood. Every true route is
such a route, so the least reduced cost is a bound on theirs.

Routes grow backwards from the root. A *label* is an ending of a route: its first visit, its reduced cost, and
its *memory*, a bit for each neighbour of that visit's task that it may not read next.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from meterroute.solver.compiled import hot_kernel, inlined
from meterroute.solver.problem import NONE, Floats, Ints
from meterroute.solver.programs.partition.links import Links, RouteTable
from meterroute.solver.programs.partition.master import Prices

_NEIGHBOURS = 8
_MOST_LABELS = 600_000
_TOLERANCE = 1e-9


class Priced(NamedTuple):
    prices: Prices
    least: float  # reduced cost of any route
    bound: float  # on a plan's cost beyond serving
    endings: Floats  # [load, visit]: the least reduced cost from the visit on, with at most this load
    routes: RouteTable  # the best for each first visit


class _Labels(NamedTuple):
    """Label 0 is the empty ending. Those with load q are from `first[q]` to `first[q + 1]`."""

    visit: Ints
    site: Ints  # where the visit begins
    memory: Ints
    parent: Ints
    cost: Floats
    first: Ints


class _Neighbourhoods(NamedTuple):
    tasks: Ints  # [task, position]
    bit: Ints  # [task, other task]: the other's bit in a memory at the task, or 0


class Pricer:
    def __init__(self, links: Links) -> None:
        self.links, self._near = links, _neighbourhoods(links)
        visit, site, memory, parent = np.zeros((4, _MOST_LABELS), np.int64)
        visit[0], site[0] = NONE, links.root
        first = np.zeros(links.capacity + 2, np.int64)
        self._labels = _Labels(visit, site, memory, parent, np.zeros(_MOST_LABELS), first)

    def price(self, prices: Prices) -> Priced | None:
        """None if it takes too many labels."""
        links, labels = self.links, self._labels
        least = np.full((len(links.site), 1 << self._near.tasks.shape[1]), np.inf)
        endings = np.full((links.capacity + 1, len(links.site)), np.inf)
        count = _label(links, self._near, prices.task, prices.link, labels, least, endings)
        if count == NONE:
            return None
        costs = labels.cost[1:count] + prices.link[links.root, labels.site[1:count]] + links.route_cost
        best = np.full(len(links.site), np.inf)
        np.minimum.at(best, labels.visit[1:count], costs)
        firsts = 1 + np.flatnonzero((costs == best[labels.visit[1:count]]) & np.isfinite(costs))
        firsts = firsts[np.unique(labels.visit[firsts], return_index=True)[1]]
        routes = RouteTable.of_chains(links, labels.parent, labels.visit, firsts, backwards=False)
        return Priced(prices, best.min(), links.bound(prices.base, best.min()), endings, routes)


def _neighbourhoods(links: Links) -> _Neighbourhoods:
    count = len(links.load)
    between = np.minimum(links.cost, links.cost.T)[np.ix_(links.site, links.site)]
    apart = np.minimum(between, 1e15).reshape(count, 2, count, 2).mean(axis=(1, 3))
    np.fill_diagonal(apart, np.inf)
    tasks = np.argsort(apart, axis=1, kind="stable")[:, : min(_NEIGHBOURS, count - 1)].astype(np.int64)
    bit = np.zeros((count, count), np.int64)
    np.put_along_axis(bit, tasks, 1 << np.arange(tasks.shape[1]), axis=1)
    return _Neighbourhoods(np.ascontiguousarray(tasks), bit)


@hot_kernel
def _label(
    links: Links,
    near: _Neighbourhoods,
    task_price: Floats,
    link_price: Floats,
    labels: _Labels,
    least: Floats,
    endings: Floats,
) -> int:
    """Returns the number of labels, or NONE if they do not fit.

    `least[visit, memory]` is the least cost of the labels so far that remember no more than this. They have
    no more load than a new label, so it must cost less to be of use.
    """
    count = labels.first[1] = 1
    for load in range(1, links.capacity + 1):
        for visit in range(len(links.site)):
            task, oldest = visit >> 1, count
            rest = load - links.load[task]
            if rest < 0 or not links.allowed[visit]:
                continue
            leaving, limit = links.site[visit ^ 1], least[visit, 0] + task_price[task] - _TOLERANCE
            for parent in range(labels.first[rest], labels.first[rest + 1]):
                cost = labels.cost[parent] + link_price[leaving, labels.site[parent]]
                if cost >= limit:
                    continue
                memory, cost = _memory_before(near, labels, parent, task), cost - task_price[task]
                if memory == NONE or cost >= least[visit, memory] - _TOLERANCE:
                    continue
                if count == len(labels.cost):
                    return NONE
                _lower(least, visit, memory, cost)
                labels.memory[count], labels.parent[count], labels.cost[count] = memory, parent, cost
                count += 1
            count = _keep_useful(labels, oldest, count, least, visit, links.site[visit])
            endings[load, visit] = least[visit, least.shape[1] - 1]
        labels.first[load + 1] = count
    return count


@inlined
def _memory_before(near: _Neighbourhoods, labels: _Labels, parent: int, task: int) -> int:
    """Of the label that reads the task before the parent's visits; NONE if the parent forbids that."""
    if parent == 0:
        return 0
    following, remembered = labels.visit[parent] >> 1, labels.memory[parent]
    if following == task or remembered & near.bit[following, task]:
        return NONE
    memory, position = near.bit[task, following], 0
    while remembered:
        if remembered & 1:
            memory |= near.bit[task, near.tasks[following, position]]
        remembered, position = remembered >> 1, position + 1
    return memory


@inlined
def _lower(least: Floats, visit: int, memory: int, cost: float) -> None:
    """For this memory and each that contains it."""
    larger = memory
    while larger < least.shape[1]:
        least[visit, larger] = min(least[visit, larger], cost)
        larger = (larger + 1) | memory


@inlined
def _keep_useful(labels: _Labels, oldest: int, count: int, least: Floats, visit: int, site: int) -> int:
    """Of the visit's newest labels, drops those that a later one has beaten. Returns the new count."""
    kept = oldest
    for label in range(oldest, count):
        memory, cost = labels.memory[label], labels.cost[label]
        if cost <= least[visit, memory]:
            labels.visit[kept], labels.site[kept], labels.memory[kept] = visit, site, memory
            labels.parent[kept], labels.cost[kept] = labels.parent[label], cost
            kept += 1
    return kept
