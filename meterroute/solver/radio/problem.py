"""Radio reading as integer arrays.

A *state* is a van that has just driven a segment in one direction. The turns that it may make lead to other
states, so each path through the states is a legal drive. A *group* stands for the meters that are in range of
the same segments: driving any one of those hears them. A *stop* is a segment on which one route must stand
still for a while. A *walk* is an array of entries: twice a state, plus 1 if the van makes its stop there.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from meterroute.solver.graph import Graph
from meterroute.solver.problem import NONE, Floats, Ints

Walks = list[Ints]
"""A solution: a walk for each route, which may be empty."""

UNLIMITED = 1 << 50
"""A capacity that no route reaches."""


class Lists(NamedTuple):
    """List n is `items[first[n] : first[n + 1]]`."""

    first: Ints
    items: Ints

    @classmethod
    def of(cls, owners: Ints, items: Ints, count: int) -> Lists:
        """`count` lists, from the list that owns each item."""
        order = np.argsort(owners, kind="stable")
        return cls(np.searchsorted(owners[order], np.arange(count + 1)).astype(np.int64), items[order])

    @property
    def owners(self) -> Ints:
        """The list that each item is in."""
        return np.repeat(np.arange(len(self.first) - 1), np.diff(self.first))


class Ends(NamedTuple):
    """For each state, the cheapest way to it from a route's start, or from it to a route's end."""

    cost: Ints  # UNREACHABLE if there is none
    via: Ints  # the next state towards that start or end, or NONE


class Roads(NamedTuple):
    """The states, each of which can be reached from each other.

    The cost of a turn is its price plus the cost of the segment that it leads onto. Its `step` is its target.
    """

    turns: Graph
    segment: Ints  # of each state
    opposite: Ints  # the state that has driven the same segment the other way, or NONE
    states: Lists  # of each segment
    segment_cost: Ints
    start: Ends
    end: Ends


class Cover(NamedTuple):
    """What must be read."""

    segments: Lists  # in range of each group
    groups: Lists  # in range of each segment
    stop_load: Ints  # of each segment; NONE if it is no stop

    @classmethod
    def of(cls, segments: Lists, stop_load: Ints) -> Cover:
        return cls(segments, Lists.of(segments.items, segments.owners, len(stop_load)), stop_load)


class Fleet(NamedTuple):
    """The routes. A route's *load* is the cost of its turns plus the load of its stops.

    The objective is the sum of the loads, plus the prices for uneven loads and for driving in the territory
    of another route.
    """

    capacity: Ints  # of each route
    even_load: Floats  # of each route; a load above it adds `balance` * excess ** 2 / `even_load`
    balance: float
    territory: Ints  # the route that each segment belongs to, or NONE
    trespass: float  # the price of driving in another route's territory, as a share of the cost
    pin: Ints  # the route that must make the stop on each segment, or NONE

    @classmethod
    def plain(cls, capacity: Ints, segments: int) -> Fleet:
        """Routes that only have to fit."""
        nobody = np.full(segments, NONE, np.int64)
        return cls(capacity, np.ones(len(capacity)), 0.0, nobody, 0.0, nobody)
