"""Lists the routes whose reduced cost is low enough to be part of a cheaper plan.

A *path* is a beginning of a route, and grows a visit at a time. Of the paths that read the same tasks and end
at the same site, one of least true cost is kept: it can stand in for the others in any plan. Each link's
cost is raised by a trifle, so that every node of the tree breaks ties alike. Otherwise two nodes could each
leave an optimal plan to the other.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.compiled import hot_kernel, inlined, signed
from meterroute.solver.problem import NONE, Flags, Floats
from meterroute.solver.programs.partition.links import Indices, Links, RouteTable
from meterroute.solver.programs.partition.pricing import Priced

_PATHS_A_CALL = 20_000
_TRIFLE = 2.0**-26  # exact in sums; 2**16 of them on each link of a route come to less than 1


class _Paths(NamedTuple):
    """Path 0 is empty. A path that is a whole route has NONE for its last visit and for its site."""

    parent: Indices
    visit: Indices
    site: Indices
    load: Indices
    cost: Floats
    reduced: Floats
    slots: Indices  # a hash table of the paths, with 0 where it is free
    tokens: Indices  # a random number for each task, then for each site; a path's key is the sum of its own
    is_read: Flags  # for each task, by the path that is growing


def routes_within(
    links: Links, priced: Priced, room: float, most_paths: int, budget: Budget
) -> RouteTable | None:
    """The routes with a reduced cost at most `room` above the least. None if paths or time run out."""
    tasks, prices = len(links.load), priced.prices
    parent, visit, site, load = np.zeros((4, most_paths), np.int32)
    cost, reduced = np.zeros((2, most_paths))
    rng = np.random.default_rng(0)
    untied = links._replace(cost=links.cost + rng.integers(1 << 16, size=links.cost.shape) * _TRIFLE)
    tokens = rng.integers(1 << 48, size=tasks + len(links.cost) + 1)
    slots = np.zeros(2 * most_paths, np.int32)
    paths = _Paths(parent, visit, site, load, cost, reduced, slots, tokens, np.zeros(tasks, np.bool_))
    visit[0], site[0], reduced[0] = NONE, links.root, links.route_cost - priced.least - room
    grown, count = 0, 1
    while grown < count:
        last = min(count, grown + _PATHS_A_CALL)
        grown, count = (
            last,
            _grow(untied, prices.task, prices.link, priced.endings, paths, grown, last, count),
        )
        if count == NONE or budget.out_of_time:
            return None
    return RouteTable.of_chains(links, parent, visit, np.flatnonzero(site[:count] == NONE), backwards=True)


@hot_kernel
def _grow(
    links: Links,
    task_price: Floats,
    link_price: Floats,
    endings: Floats,
    paths: _Paths,
    first: int,
    last: int,
    count: int,
) -> int:
    """Grows these paths in each way that can end at a reduced cost of 0 or less. Returns the new count.

    Paths grow in the order of their lengths, so none is replaced after it has grown.
    """
    root = len(links.cost) - 1
    for path in range(first, last):
        site, left, reduced = paths.site[path], links.capacity - paths.load[path], paths.reduced[path]
        if site == NONE:
            continue
        if count + len(links.site) >= len(paths.site):
            return NONE
        key = _mark(paths, path, True)
        if path and reduced + link_price[site, root] <= 0:
            count = _keep(links, paths, count, path, signed(NONE), key, links.cost[site, root], 0.0)
        for visit in range(len(links.site)):
            task, entry = visit >> 1, links.site[visit]
            if reduced + link_price[site, entry] + endings[left, visit] <= 0 and not paths.is_read[task]:
                price = link_price[site, entry] - task_price[task]
                count = _keep(links, paths, count, path, visit, key, links.cost[site, entry], price)
        _mark(paths, path, False)
    return count


@inlined
def _mark(paths: _Paths, path: int, is_read: bool) -> int:
    """Marks the path's tasks, and returns the sum of their tokens."""
    key = 0
    while path:
        task = paths.visit[path] >> 1
        paths.is_read[task], key, path = is_read, key + paths.tokens[task], paths.parent[path]
    return key


@inlined
def _keep(
    links: Links, paths: _Paths, count: int, parent: int, visit: int, key: int, cost: float, price: float
) -> int:
    """Stores the parent's path and one more visit, unless its like is as cheap. Returns the new count."""
    site, load, cost = signed(NONE), signed(paths.load[parent]), cost + paths.cost[parent]
    if visit != NONE:
        site, load, key = links.site[visit ^ 1], load + links.load[visit >> 1], key + paths.tokens[visit >> 1]
    slot = _slot_of(paths, key + paths.tokens[len(links.load) + 1 + site], site, load, visit >> 1)
    if not paths.slots[slot]:
        paths.slots[slot], count = count, count + 1
    elif paths.cost[paths.slots[slot]] <= cost:
        return count
    path = paths.slots[slot]
    paths.parent[path], paths.visit[path], paths.site[path], paths.load[path] = parent, visit, site, load
    paths.cost[path], paths.reduced[path] = cost, paths.reduced[parent] + price
    return count


@inlined
def _slot_of(paths: _Paths, key: int, site: int, load: int, task: int) -> int:
    """That of the path that reads the marked tasks and this one, and ends at this site; or a free one."""
    slot = key % len(paths.slots)
    while paths.slots[slot]:
        path = signed(paths.slots[slot])
        if paths.site[path] == site and paths.load[path] == load and _reads_no_other(paths, path, task):
            break
        slot = (slot + 1) % len(paths.slots)
    return slot


@inlined
def _reads_no_other(paths: _Paths, path: int, task: int) -> bool:
    """Than the marked tasks and this one. With an equal load it reads them all, as each has a load."""
    while path:
        own = paths.visit[path] >> 1
        if own not in (NONE, task) and not paths.is_read[own]:
            return False
        path = paths.parent[path]
    return True
