"""The graph that the cuts are sought on: undirected, and without the nodes where no route makes a choice."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from meterroute.solver.problem import NONE, Flags, Ints, Problem

_ANY_LOAD = 1 << 60
_MOST_DISTANCES = 3_000_000
_MOST_DIRECT_EDGES = 20_000


class CutGraph(NamedTuple):
    """The last node is the *root*: the depot, or for open routes a node with a free edge to each task's end.

    The tasks come first among the edges, and cannot be deadhead; then the edges that can; then the free ones.
    The edges at node n are `edge[first[n]:first[n + 1]]`, and lead to the same slice of `other`.
    """

    tail: Ints
    head: Ints
    cost: Ints
    load: Ints  # of each task
    capacity: int
    deadhead_loads: bool
    free_edges: int
    first: Ints
    edge: Ints
    other: Ints

    @property
    def root(self) -> int:
        return len(self.first) - 2

    @property
    def is_task(self) -> Flags:
        return np.arange(len(self.tail)) < len(self.load)

    def ends_inside(self, sets: csr_array) -> csr_array:
        """[set, edge]: how many of the edge's ends are among the set's nodes."""
        shape = self.root + 1, len(self.tail)
        return sets @ csr_array((np.ones(len(self.edge), np.int8), self.edge, self.first), shape)

    def borders(self, sets: csr_array) -> csr_array:
        """[set, edge]: whether the edge has just one end in the set."""
        return self.ends_inside(sets) == 1


def cut_graph(problem: Problem, direct: bool) -> CutGraph:
    """With `direct`, the edges lead straight from task to task, if that makes few enough of them."""
    network = problem.network
    ends = network.end_nodes
    root = network.nodes if network.depot == NONE else network.depot
    edges = _deadhead_edges(network.tail, network.head, network.walk, {root, *ends.tolist()})
    if direct:
        edges = _direct_edges(edges, np.unique(ends if network.depot == NONE else np.append(ends, root)))
    starts = np.unique(ends) if network.depot == NONE else ends[:0]
    tail = np.concatenate([ends[::2], edges[:, 0], starts])
    head = np.concatenate([ends[1::2], edges[:, 1], np.full(len(starts), root)])
    nodes = np.append(np.setdiff1d(np.concatenate([tail, head]), [root]), root)
    number = np.zeros(network.nodes + 1, np.int64)
    number[nodes] = np.arange(len(nodes))
    tail, head = number[tail], number[head]
    order = np.argsort(np.concatenate([tail, head]), kind="stable").astype(np.int64)
    first = np.searchsorted(np.concatenate([tail, head])[order], np.arange(len(nodes) + 1)).astype(np.int64)
    cost = np.concatenate([0 * network.tasks, edges[:, 2], 0 * starts])
    capacity = problem.largest_capacity if problem.overtime_price is None else _ANY_LOAD
    others = np.concatenate([head, tail])[order]
    return CutGraph(
        tail,
        head,
        cost,
        problem.task_loads,
        capacity,
        problem.deadhead_loads,
        len(starts),
        first,
        order % len(tail),
        others,
    )


def _deadhead_edges(tails: Ints, heads: Ints, costs: Ints, kept: set[int]) -> Ints:
    """Rows of tail, head and cost. A node with one or two neighbours is bypassed, unless it is to be kept."""
    near: dict[int, dict[int, int]] = {}

    def join(one: int, other: int, cost: int) -> None:
        if one != other and cost < near.setdefault(one, {}).get(other, cost + 1):
            near[one][other] = near.setdefault(other, {})[one] = cost

    for edge in zip(tails.tolist(), heads.tolist(), costs.tolist(), strict=True):
        join(*edge)
    waiting = list(near)
    while waiting:
        node = waiting.pop()
        if node in near and node not in kept and len(near[node]) <= 2:
            neighbours = near.pop(node)
            for neighbour in neighbours:
                del near[neighbour][node]
            if len(neighbours) == 2:
                join(min(neighbours), max(neighbours), sum(neighbours.values()))
            waiting += neighbours
    rows = [(one, other, cost) for one in near for other, cost in near[one].items() if one < other]
    return np.array(rows, np.int64).reshape(-1, 3)


def _direct_edges(edges: Ints, kept: Ints) -> Ints:
    """The shortest paths between the kept nodes that pass no other; or the same edges, if those are too many.

    Without the nodes in between, one cut does the work of a whole nest of them.
    """
    nodes, ends = np.unique(np.append(edges[:, :2], kept), return_inverse=True)
    if len(nodes) == len(kept) or len(nodes) * len(kept) > _MOST_DISTANCES:
        return edges
    pairs, places = ends[: -len(kept)].reshape(-1, 2).astype(np.int32), ends[-len(kept) :]
    tails, heads, costs = (
        np.append(*pairs.T),
        np.append(*pairs.T[::-1]),
        np.tile(edges[:, 2], 2).astype(float),
    )
    size = len(nodes) + len(kept)
    shortest = dijkstra(csr_array((costs, (tails, heads)), (size, size)), indices=places)[:, places]
    # Here a kept node's edges lead out of a copy of it, so that no path passes through it.
    way_out = np.arange(len(nodes), dtype=np.int32)
    way_out[places] = np.arange(len(nodes), size)
    direct = dijkstra(csr_array((costs, (way_out[tails], heads)), (size, size)), indices=way_out[places])[
        :, places
    ]
    one, other = np.nonzero(np.triu(np.isfinite(direct) & (direct == shortest), 1))
    if len(one) > _MOST_DIRECT_EDGES:
        return edges
    return np.column_stack([kept[one], kept[other], direct[one, other].astype(np.int64)])
