"""Ruin and recreate, by string removal (Christiaens and Vanden Berghe, 2020).

A few strings of tasks near one another are taken out, and each task is put back where it costs least.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from meterroute.solver.compiled import hot_kernel, inlined, signed
from meterroute.solver.problem import NONE, Floats, Ints
from meterroute.solver.rng import Rng, below
from meterroute.solver.search.data import FORBIDDEN, SearchData, deadhead, price, start_of
from meterroute.solver.search.tours import Tours, charge_for, link, mate_of, refresh

_MOST_REMOVED = 64
_ROUTE_ENDS_TRIED = 24
_BLINK = 64  # one insertion place in this many is skipped, so that the same removal has varied repairs
_LINKS, _TASKS, _ROUTES = range(3)


class Journal(NamedTuple):
    """What a ruin changed, so that it can be undone."""

    counts: Ints  # of the links, tasks and routes below
    links: Ints  # leaving end, entering end, gap
    tasks: Ints  # visit, route
    routes: Ints  # route, load, size
    order: Floats  # a sort key for each task


def empty_journal() -> Journal:
    links, tasks = np.zeros((4 * _MOST_REMOVED, 3), np.int64), np.zeros((_MOST_REMOVED, 2), np.int64)
    routes = np.zeros((2 * _MOST_REMOVED, 3), np.int64)
    return Journal(np.zeros(3, np.int64), links, tasks, routes, np.zeros(_MOST_REMOVED))


@inlined
def _note_link(journal: Journal, tours: Tours, leaving: int) -> None:
    row = journal.counts[_LINKS]
    journal.links[row, 0], journal.links[row, 1] = leaving, tours.mate[leaving]
    journal.links[row, 2] = tours.gap[leaving]
    journal.counts[_LINKS] += 1


@inlined
def _note_route(journal: Journal, tours: Tours, route: int) -> None:
    row = journal.counts[_ROUTES]
    for i in range(row):
        if journal.routes[i, 0] == route:
            return
    journal.routes[row, 0], journal.routes[row, 1] = route, tours.load[route]
    journal.routes[row, 2] = tours.size[route]
    journal.counts[_ROUTES] += 1


@inlined
def _set_load(data: SearchData, tours: Tours, route: int, load: int, size: int) -> float:
    """Returns the change in the route's charge."""
    before = tours.charge[route]
    tours.load[route], tours.size[route] = load, size
    tours.charge[route] = charge_for(data, tours, route, load, size)
    return tours.charge[route] - before


@inlined
def _remove_string(
    data: SearchData, tours: Tours, journal: Journal, task: int, before: int, length: int
) -> float:
    """Take out up to `length` tasks, from `before` places ahead of this one. Returns the change in cost."""
    route, visit = tours.route[task], 2 * task + tours.leaves[2 * task]
    _note_route(journal, tours, route)
    while before and tours.mate[visit] < 2 * data.tasks:
        visit, before = mate_of(tours, visit) ^ 1, before - 1
    leaving, gaps, prices, load, removed = mate_of(tours, visit), tours.gap[visit], 0, 0, 0
    _note_link(journal, tours, leaving)
    while removed < length and visit < 2 * data.tasks:
        row = journal.counts[_TASKS]
        journal.tasks[row, 0], journal.tasks[row, 1] = visit, route
        journal.counts[_TASKS] += 1
        _note_link(journal, tours, visit ^ 1)
        tours.route[visit >> 1] = NONE
        gaps, prices = gaps + tours.gap[visit ^ 1], prices + price(data, visit >> 1, route)
        load, removed, visit = load + data.task_load[visit >> 1], removed + 1, mate_of(tours, visit ^ 1)
    link(tours, leaving, visit, deadhead(data, leaving, visit))
    added = tours.gap[leaving] - gaps
    load = tours.load[route] - load + data.deadhead_load * added
    return added - prices + _set_load(data, tours, route, load, tours.size[route] - removed)


@inlined
def _ruin(
    data: SearchData, tours: Tours, journal: Journal, rng: Rng, end: int, removals: int, longest: int
) -> float:
    near = data.distances.near
    change, task, wanted = 0.0, end >> 1, min(1 + below(rng, 2 * removals), _MOST_REMOVED)
    for i in range(near.shape[1]):
        if tours.route[task] != NONE:
            most = min(longest, tours.size[tours.route[task]], wanted - journal.counts[_TASKS])
            length = 1 + below(rng, most)
            change += _remove_string(data, tours, journal, task, below(rng, length), length)
            if journal.counts[_TASKS] >= wanted:
                break
        task = signed(near[end, i]) >> 1
    return change


@inlined
def _place_cost(data: SearchData, tours: Tours, visit: int, leaving: int, to_beat: float) -> float:
    """The cost of making this visit after the end `leaving`; `to_beat` or more if it is no better."""
    task, route = visit >> 1, tours.route[leaving >> 1]
    added = (
        deadhead(data, leaving, visit) + deadhead(data, visit ^ 1, tours.mate[leaving]) - tours.gap[leaving]
    )
    if (added >= to_beat and data.price_below == 0) or (visit & 1 and data.one_way[task]):
        return to_beat
    load = tours.load[route] + data.task_load[task] + data.deadhead_load * added
    return added + price(data, task, route) + charge_for(data, tours, route, load, 1) - tours.charge[route]


@inlined
def _best_place(data: SearchData, tours: Tours, rng: Rng, task: int, breadth: int) -> tuple[int, int, float]:
    """The visit, the end to make it after, and the cost: by a near end, or first or last in a route."""
    near, routes = data.distances.near, len(tours.own_routes)
    best_visit, best_after, best = 2 * task, NONE, np.inf
    blink = below(rng, _BLINK)
    for i in range(2 * min(breadth, near.shape[1])):
        own = 2 * task + (i & 1)
        other = signed(near[own, i >> 1])
        if tours.route[other >> 1] != NONE and i != blink:
            visit, after = (own, other) if tours.leaves[other] else (own ^ 1, mate_of(tours, other))
            cost = _place_cost(data, tours, visit, after, best)
            if cost < best:
                best_visit, best_after, best = visit, after, cost
    if best > 0 or data.has_depot:
        first = below(rng, routes)
        for i in range(routes):
            if i >= _ROUTE_ENDS_TRIED and best < FORBIDDEN // 2:
                break
            route = tours.own_routes[first + i if first + i < routes else first + i - routes]
            overload = tours.load[route] + data.task_load[task] - data.capacity[route]
            if tours.penalty[route] * overload - tours.charge[route] >= best + data.task_walk[task]:
                continue
            for k in range(4):
                after = start_of(data, route) if k < 2 else mate_of(tours, start_of(data, route) + 1)
                cost = _place_cost(data, tours, 2 * task + (k & 1), after, best)
                if cost < best:
                    best_visit, best_after, best = 2 * task + (k & 1), after, cost
    return best_visit, best_after, best


@inlined
def _insert(data: SearchData, tours: Tours, visit: int, after: int) -> None:
    route, entering, old_gap = tours.route[after >> 1], mate_of(tours, after), tours.gap[after]
    link(tours, after, visit, deadhead(data, after, visit))
    link(tours, visit ^ 1, entering, deadhead(data, visit ^ 1, entering))
    tours.route[visit >> 1], tours.leaves[visit], tours.leaves[visit ^ 1] = route, False, True
    added = data.task_load[visit >> 1] + data.deadhead_load * (
        tours.gap[after] + tours.gap[entering] - old_gap
    )
    _set_load(data, tours, route, tours.load[route] + added, tours.size[route] + 1)


@inlined
def _choose_order(data: SearchData, journal: Journal, rng: Rng) -> None:
    """Put the tasks back at random, heaviest first, or in the order in which they were walked."""
    ordering = below(rng, 8)
    for i in range(journal.counts[_TASKS]):
        if ordering < 3:
            journal.order[i] = below(rng, 1 << 20)
        elif ordering < 6:
            journal.order[i] = data.task_load[journal.tasks[i, 0] >> 1]
        else:
            journal.order[i] = i if ordering == 6 else _MOST_REMOVED - i


@inlined
def _next_task(journal: Journal) -> int:
    first = 0
    for i in range(journal.counts[_TASKS]):
        if journal.order[i] > journal.order[first]:
            first = i
    journal.order[first] = -1
    return journal.tasks[first, 0] >> 1


@inlined
def _undo(data: SearchData, tours: Tours, journal: Journal) -> None:
    for i in range(journal.counts[_LINKS] - 1, -1, -1):
        link(tours, journal.links[i, 0], journal.links[i, 1], journal.links[i, 2])
    for i in range(journal.counts[_TASKS]):
        visit = journal.tasks[i, 0]
        tours.route[visit >> 1], tours.leaves[visit], tours.leaves[visit ^ 1] = (
            journal.tasks[i, 1],
            False,
            True,
        )
    for i in range(journal.counts[_ROUTES]):
        _set_load(data, tours, journal.routes[i, 0], journal.routes[i, 1], journal.routes[i, 2])


@inlined
def ruin_and_recreate(
    data: SearchData,
    tours: Tours,
    journal: Journal,
    rng: Rng,
    end: int,
    allowance: float,
    sizes: tuple[int, int, int],
) -> bool:
    """Ruin round this end. Keep the result, and say so, if it costs less than `allowance` more.

    `sizes` are the mean number of tasks removed, the longest string, and the near ends tried for each end.
    """
    journal.counts[_LINKS] = journal.counts[_TASKS] = journal.counts[_ROUTES] = 0
    change = _ruin(data, tours, journal, rng, end, sizes[0], sizes[1])
    _choose_order(data, journal, rng)
    # A task saves at most its own length, by taking the place of deadhead, and the balance that it restores.
    savings, relief = 0.0, data.price_below
    for i in range(journal.counts[_TASKS]):
        savings += (
            data.task_walk[journal.tasks[i, 0] >> 1] + relief * data.task_load[journal.tasks[i, 0] >> 1]
        )
    for _ in range(journal.counts[_TASKS]):
        task = _next_task(journal)
        visit, after, cost = _best_place(data, tours, rng, task, sizes[2])
        change, savings = change + cost, savings - data.task_walk[task] - relief * data.task_load[task]
        if change - savings >= allowance:
            _undo(data, tours, journal)
            return False
        _note_route(journal, tours, tours.route[after >> 1])
        _note_link(journal, tours, after)
        _insert(data, tours, visit, after)
    for i in range(journal.counts[_ROUTES]):
        refresh(data, tours, journal.routes[i, 0])
    return True


@hot_kernel
def insert_all(data: SearchData, tours: Tours, rng: Rng, tasks: Ints) -> None:
    """Put each of these tasks, which no route has, where it costs least."""
    for task in tasks:
        visit, after, _ = _best_place(data, tours, rng, task, data.distances.near.shape[1])
        _insert(data, tours, visit, after)
    for route in tours.own_routes:
        refresh(data, tours, route)
