"""A first tour for a vehicle: always on to the nearest task that is still unread.

The postman's tour ignores one-way rules and turns, and in a city takes several times the deadhead.
"""

from __future__ import annotations

import numpy as np

from meterroute.solver.compiled import hot_kernel
from meterroute.solver.graph import Frontier, Graph, clear, frontier_for, path_graph, reach, settle
from meterroute.solver.problem import NONE, Flags, Ints, Network


def nearest_tour(network: Network, rng: np.random.Generator) -> Ints:
    """A visit to each task of a network that knows turns. It starts at a random one."""
    passages, graph = network.passages, path_graph(network)
    assert passages is not None
    visits = np.arange(2 * len(network.tasks), dtype=np.int64)
    before, after = (nodes[network.steps_of(visits)] for nodes in (passages.before, passages.after))
    usable = visits[after != NONE]
    visit_at = np.full(len(graph.first) - 1, NONE, np.int64)
    visit_at[before[usable]] = usable
    tour, is_read = np.zeros(len(network.tasks), np.int64), np.zeros(len(network.tasks), np.bool_)
    starts = np.append(rng.permutation(usable), visits)
    _fill_tour(graph, frontier_for(graph), (visit_at, after), starts, is_read, tour)
    return tour


@hot_kernel
def _fill_tour(
    graph: Graph, frontier: Frontier, places: tuple[Ints, Ints], starts: Ints, is_read: Flags, tour: Ints
) -> None:
    """Where no unread task can be reached, the tour goes on from the next of `starts`."""
    visit_at, after = places
    filled = 0
    for start in starts:
        visit = NONE if is_read[start >> 1] else start
        while visit != NONE:
            tour[filled], is_read[visit >> 1] = visit, True
            filled += 1
            clear(frontier)
            if after[visit] != NONE:
                reach(frontier, after[visit], 0, NONE)
            node = settle(graph, frontier)
            while node != NONE and (visit_at[node] == NONE or is_read[visit_at[node] >> 1]):
                node = settle(graph, frontier)
            visit = NONE if node == NONE else visit_at[node]
