"""The postman's tour: join the required pieces, make every node even, and walk each segment in turn.

This is Frederickson's (1979) heuristic for the rural postman. It makes the search's first solutions.
"""

from __future__ import annotations

import numpy as np

from meterroute.solver.compiled import hot_kernel
from meterroute.solver.forest import Spanner
from meterroute.solver.graph import frontier_for, graph_of, shortest_paths
from meterroute.solver.nearest_tour import nearest_tour
from meterroute.solver.pieces import pieces
from meterroute.solver.problem import NONE, Ints, Network, Routes
from meterroute.solver.t_join import Join, Joiner, odd_nodes


class Postman:
    """Walks one network again and again. The walks differ in the turns that they take, not in the streets."""

    def __init__(self, network: Network) -> None:
        self._network = network
        self._connected = np.concatenate([network.tasks, _connectors(network)])
        self._joiner = Joiner(network, odd_nodes(network, self._connected))
        self._joins: dict[int, Join] = {}

    def tour(self, rng: np.random.Generator) -> Ints:
        """A visit to each task. One-way tasks are turned the right way, whichever way the tour goes."""
        if self._network.knows_turns:
            return nearest_tour(self._network, rng)
        return np.concatenate(self.trails(0, rng))

    def trails(self, most: int, rng: np.random.Generator) -> Routes:
        """Open walks that visit each task with the least deadhead, however long some of them get."""
        network, join = self._network, self._join(2 * most)
        walked = np.concatenate([self._connected, join.segments])
        # Each free end is joined to one more node, at which the closed tour is then cut.
        tails = np.concatenate([network.tail[walked], join.free_ends])
        heads = np.concatenate([network.head[walked], np.full(len(join.free_ends), network.nodes)])
        end_nodes = np.column_stack([tails, heads]).ravel()
        shuffled = rng.permutation(len(end_nodes))
        by_node = shuffled[np.argsort(end_nodes[shuffled], kind="stable")]
        first_at = np.searchsorted(end_nodes[by_node], np.arange(network.nodes + 2)).astype(np.int64)
        starts = np.append(len(end_nodes) - 1, shuffled) if len(join.free_ends) else shuffled
        tour, stack = np.zeros((2, len(tails)), np.int64)
        _euler(
            end_nodes, (by_node, first_at, first_at.copy()), starts, np.zeros(len(tour), bool), stack, tour
        )
        stretches = np.split(tour, np.flatnonzero(tour >= 2 * len(walked)))
        trails = [stretch[stretch < len(network.end_nodes)] for stretch in stretches]
        return [
            trail & ~network.one_way[network.tasks[trail >> 1]].astype(np.int64)
            for trail in trails
            if len(trail)
        ]

    def _join(self, free_ends: int) -> Join:
        if free_ends not in self._joins:
            self._joins[free_ends] = self._joiner.cheapest_join(free_ends)
        return self._joins[free_ends]


def _connectors(network: Network) -> Ints:
    """The segments of the shortest paths that join the required pieces into a tree."""
    nodes = np.unique(network.end_nodes)
    links = Spanner(network, nodes, pieces(network, network.tasks)[nodes]).span(np.zeros_like(nodes))
    graph = graph_of(network, undirected=True)
    return shortest_paths(graph, frontier_for(graph), nodes[links.first], nodes[links.second])[0] >> 1


@hot_kernel
def _euler(
    end_nodes: Ints,
    at_nodes: tuple[Ints, Ints, Ints],
    starts: Ints,
    used: np.ndarray,
    stack: Ints,
    tour: Ints,
) -> None:
    """Hierholzer's algorithm, on each connected piece in turn. It fills `tour` from the back."""
    by_node, first_at, next_at = at_nodes
    filled = len(tour)
    for start in starts:
        node, depth = end_nodes[start], 0
        while node != NONE:
            while next_at[node] < first_at[node + 1] and used[by_node[next_at[node]] >> 1]:
                next_at[node] += 1
            if next_at[node] < first_at[node + 1]:
                stack[depth] = by_node[next_at[node]]
                used[stack[depth] >> 1] = True
                node = end_nodes[stack[depth] ^ 1]
                depth += 1
            elif depth:
                depth, filled = depth - 1, filled - 1
                tour[filled] = stack[depth]
                node = end_nodes[stack[depth]]
            else:
                node = NONE
