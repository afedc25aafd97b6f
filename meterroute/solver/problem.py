"""A routing problem as integer arrays.

A *task* is a required segment; tasks are numbered from 0 in the order of the segments. Task t has the two
*ends* 2t (its tail) and 2t + 1 (its head). A *visit* is the end by which a task is entered, so visit v reads
task v >> 1 and leaves by end v ^ 1. A route is an array of visits, joined by shortest paths.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Routes = list[Ints]
"""A solution. A route's position in the list is its number in pins and prices, so some may be empty."""

NONE = -1
OVERTIME_GROWTH = 2.0


@dataclass(frozen=True, eq=False)
class Passages:
    """The directed graph that deadhead follows where turns or private ways restrict it.

    A *step* is 2 * segment, plus 1 from head to tail. A node is a junction, or with `knows_turns` the state
    of having just made a step. Between reading step a and reading step b, deadhead is the shortest path from
    `after[a]` to `before[b]`. With `knows_turns` that path ends with b itself, which is not deadhead.
    """

    nodes: int
    # For each arc
    source: Ints
    target: Ints
    step: Ints  # NONE for a link that costs nothing
    price: Ints  # added to the step's cost in distances and so in loads, but not in a plan's cost
    # For each step; NONE if it cannot be read
    before: Ints
    after: Ints
    through: Flags  # for each node: whether any path may pass it, so that two paths can be joined there
    depot: tuple[int, int]  # the nodes where a route starts and ends, or NONE twice
    knows_turns: bool


@dataclass(frozen=True, eq=False)
class Network:
    """The graph and its work. Each array has an element for each segment; nodes are numbered from 0."""

    nodes: int
    tail: Ints
    head: Ints
    walk: Ints  # the cost of passing without reading
    serve: Ints  # the cost of passing while reading
    demand: Ints  # what reading adds to the route's load
    required: Flags
    one_way: Flags
    depot: int = NONE  # NONE makes the routes open
    passages: Passages | None = None  # None lets deadhead take any path. The bounds always assume so

    @cached_property
    def tasks(self) -> Ints:
        """The segment of each task."""
        return np.flatnonzero(self.required).astype(np.int64)

    @cached_property
    def end_nodes(self) -> Ints:
        """The node at each end."""
        return np.column_stack([self.tail[self.tasks], self.head[self.tasks]]).ravel()

    @cached_property
    def serve_cost(self) -> int:
        """The part of the cost that every solution has."""
        return int(self.serve[self.tasks].sum())

    @cached_property
    def arcs(self) -> tuple[Ints, Ints, Ints]:
        """The tail, head and cost of each way to pass a segment: one if it is one-way, else two."""
        both = ~self.one_way
        tails, heads = np.append(self.tail, self.head[both]), np.append(self.head, self.tail[both])
        return tails, heads, np.append(self.walk, self.walk[both])

    @cached_property
    def directed(self) -> bool:
        """Whether a route may cost more backwards."""
        return bool(self.one_way.any()) or self.knows_turns

    @property
    def knows_turns(self) -> bool:
        return self.passages is not None and self.passages.knows_turns

    def steps_of(self, visits: Ints) -> Ints:
        """The step that each visit makes."""
        return 2 * self.tasks[visits >> 1] + (visits & 1)


class Balance(NamedTuple):
    """Each unit of a route's load below `lowest` or above `highest` adds its price to the objective.

    The limits are those of a route with the problem's `capacity`. They scale with a route's own capacity.
    """

    lowest: int | Ints = 0  # one for all routes, or each route's own
    highest: int = 1 << 60
    price_below: float = 0.0
    price_above: float = 0.0


@dataclass(frozen=True, eq=False)
class Problem:
    """Read each task once in at most `fleet` routes, none loaded above its capacity, at the least cost.

    The *cost* is serving, plus deadhead, plus `route_cost` for each route that is not empty. The *objective*
    adds `prices`, `balance` and overtime to it. An unlimited fleet has as many routes as there are tasks.

    With an `overtime_price`, a route may exceed its capacity c by any x, which adds
    `overtime_price * x * (1 + OVERTIME_GROWTH * x / c)`. The square spreads overtime evenly.
    """

    network: Network
    capacity: int
    fleet: int
    route_cost: int = 0
    deadhead_loads: bool = False  # whether all walking, served or not, counts towards the load, as in a shift
    pins: Ints | None = None  # the route that must read each task, or NONE
    prices: NDArray[np.int32] | None = None  # [task, route]: the price of reading the task in the route
    balance: Balance | None = None
    start: Routes | None = None  # where to start from; it may lack tasks and be overloaded
    capacities: Ints | None = None  # of each route, in place of `capacity`
    overtime_price: float | None = None  # None makes the capacities hard limits
    rough_start: bool = False  # whether a search with prices may leave `start` far behind

    def capacity_of(self, route: int) -> int:
        return int(self.capacity if self.capacities is None else self.capacities[route])

    @property
    def largest_capacity(self) -> int:
        return int(self.capacity if self.capacities is None else self.capacities.max(initial=1))

    @cached_property
    def task_loads(self) -> Ints:
        """What reading each task adds to its route's load."""
        network = self.network
        return (network.demand + self.deadhead_loads * network.serve)[network.tasks]

    @property
    def fewest_routes(self) -> int:
        """A lower bound on the number of routes, from the tasks' loads alone."""
        if self.overtime_price is not None:
            return 1
        load = int(self.task_loads.sum())
        if self.capacities is None:
            return max(1, -(-load // self.capacity))
        return 1 + int(np.searchsorted(np.cumsum(np.sort(self.capacities)[::-1]), load))

    @property
    def plain(self) -> bool:
        """Whether the routes are interchangeable and the objective is the cost."""
        extras = self.pins, self.prices, self.balance, self.capacities, self.overtime_price
        return all(extra is None for extra in extras)


def route_numbers(routes: Routes, tasks: int) -> Ints:
    """The route that reads each task, or NONE."""
    numbers = np.full(tasks, NONE, np.int64)
    if routes:
        numbers[np.concatenate(routes) >> 1] = np.arange(len(routes)).repeat([len(each) for each in routes])
    return numbers
