"""Builds the states of a radio problem from the turns between them."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import product

import numpy as np

from meterroute.solver.compiled import hot_kernel
from meterroute.solver.graph import UNREACHABLE, Frontier, Graph, clear, frontier_for, reach, settle
from meterroute.solver.problem import NONE, Flags, Ints
from meterroute.solver.radio.problem import Ends, Lists, Roads


def roads_of(
    step: Ints, turns: tuple[Ints, Ints, Ints], segment_cost: Ints, ends: tuple[Flags, Flags]
) -> Roads:
    """`step` is twice each state's segment, plus 1 from head to tail.

    `turns` has the source, the target and the cost of each. `ends` says of each state whether a route may
    begin with it, and whether it may end with it.
    """
    (source, target, cost), segment, states = turns, step >> 1, np.arange(len(step), dtype=np.int64)
    forwards, backwards = (
        graph_between(source, target, cost, len(step)),
        graph_between(target, source, cost, len(step)),
    )
    first_state = np.full(2 * len(segment_cost), NONE, np.int64)
    steps, first = np.unique(step, return_index=True)
    first_state[steps] = first
    start = _ways_from(forwards, np.flatnonzero(ends[0]), segment_cost[segment[ends[0]]])
    end = _ways_from(backwards, np.flatnonzero(ends[1]), np.zeros(np.count_nonzero(ends[1]), np.int64))
    by_segment = Lists.of(segment, states, len(segment_cost))
    return Roads(forwards, segment, first_state[step ^ 1], by_segment, segment_cost, start, end)


def on_the_way(turns: tuple[Ints, Ints, Ints], origins: Iterable[Ints], is_target: Flags) -> Flags:
    """The states on the cheapest ways from each set of origins to the targets, and from the targets to it.

    `turns` has the source, the target and the cost of each.
    """
    (source, target, cost), count = turns, len(is_target)
    graphs = graph_between(source, target, cost, count), graph_between(target, source, cost, count)
    frontier, targets = frontier_for(graphs[0]), np.flatnonzero(is_target)
    last_tree = np.zeros(count, np.int64)
    for tree, (states, graph) in enumerate(product(origins, graphs), 1):
        _settle_all(graph, frontier, states, 0 * states)
        _mark_ways(graph, frontier, targets, last_tree, tree)
    return last_tree > 0


def graph_between(source: Ints, target: Ints, cost: Ints, states: int) -> Graph:
    first, order = Lists.of(source, np.arange(len(source)), states)
    return Graph(first, source[order], target[order], cost[order], target[order])


def _ways_from(graph: Graph, origins: Ints, costs: Ints) -> Ends:
    """The cheapest ways to all states from the origins, each of which starts with its cost."""
    frontier = frontier_for(graph)
    _settle_all(graph, frontier, origins, costs)
    return Ends(frontier.distance, np.append(graph.source, NONE)[frontier.arrival])


@hot_kernel
def _settle_all(graph: Graph, frontier: Frontier, origins: Ints, costs: Ints) -> None:
    clear(frontier)
    for number in range(len(origins)):
        reach(frontier, origins[number], costs[number], NONE)
    while settle(graph, frontier) != NONE:
        pass


@hot_kernel
def _mark_ways(graph: Graph, frontier: Frontier, targets: Ints, marks: Ints, mark: int) -> None:
    for state in targets:
        while state != NONE and marks[state] != mark and frontier.distance[state] < UNREACHABLE:
            marks[state] = mark
            state = NONE if frontier.arrival[state] == NONE else graph.source[frontier.arrival[state]]
