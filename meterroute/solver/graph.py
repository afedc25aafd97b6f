"""The network as adjacency arrays, and Dijkstra's search on it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from meterroute.solver.compiled import inlined, kernel
from meterroute.solver.problem import NONE, Ints, Network

UNREACHABLE = 1 << 30
"""The distance between nodes that no path joins. Every real distance is smaller."""


class Graph(NamedTuple):
    """The arcs out of node n are `first[n]` to `first[n + 1] - 1`."""

    first: Ints
    source: Ints
    target: Ints
    cost: Ints
    step: Ints  # 2 * segment, plus 1 when the arc runs from head to tail; NONE for a link


class Frontier(NamedTuple):
    """One Dijkstra search. `sizes` holds the length of the heap and the count of the nodes reached."""

    distance: Ints
    arrival: Ints  # the arc by which each node was reached, or NONE for a source
    reached: Ints
    heap: Ints  # distance << 32 | node
    sizes: Ints


def graph_of(network: Network, *, backwards: bool = False, undirected: bool = False) -> Graph:
    forward = 2 * np.arange(len(network.tail), dtype=np.int64)
    step = np.concatenate([forward, (forward if undirected else forward[~network.one_way]) + 1])
    ends = np.column_stack([network.tail, network.head]).ravel()
    source, target = (ends[step ^ 1], ends[step]) if backwards else (ends[step], ends[step ^ 1])
    order = np.argsort(source, kind="stable")
    first = np.searchsorted(source[order], np.arange(network.nodes + 1)).astype(np.int64)
    return Graph(first, source[order], target[order], network.walk[step[order] >> 1], step[order])


def path_graph(network: Network, *, backwards: bool = False) -> Graph:
    """The graph that deadhead follows: the network's passages, or else its segments.

    Passages get two more nodes, which no arc touches. They stand for a start and an end that are barred.
    """
    passages = network.passages
    if passages is None:
        return graph_of(network, backwards=backwards)
    source, target = (passages.target, passages.source) if backwards else (passages.source, passages.target)
    cost = np.append(network.walk, 0)[passages.step >> 1] + passages.price
    order = np.argsort(source, kind="stable")
    first = np.searchsorted(source[order], np.arange(passages.nodes + 3)).astype(np.int64)
    return Graph(first, source[order], target[order], cost[order], passages.step[order])


def frontier_for(graph: Graph) -> Frontier:
    nodes = len(graph.first) - 1
    distance, arrival = np.full(nodes, UNREACHABLE, np.int64), np.full(nodes, NONE, np.int64)
    heap = np.empty(len(graph.cost) + 4 * nodes + 1, np.int64)
    return Frontier(distance, arrival, np.empty(nodes, np.int64), heap, np.zeros(2, np.int64))


@inlined
def clear(frontier: Frontier) -> None:
    for i in range(frontier.sizes[1]):
        frontier.distance[frontier.reached[i]] = UNREACHABLE
    frontier.sizes[0] = frontier.sizes[1] = 0


@inlined
def reach(frontier: Frontier, node: int, distance: int, arc: int) -> None:
    """Note a way to the node, if it is the shortest yet."""
    if distance < frontier.distance[node]:
        if frontier.distance[node] == UNREACHABLE:
            frontier.reached[frontier.sizes[1]] = node
            frontier.sizes[1] += 1
        frontier.distance[node], frontier.arrival[node] = distance, arc
        heap, entry, slot = frontier.heap, distance << 32 | node, frontier.sizes[0]
        frontier.sizes[0] += 1
        while slot > 0 and heap[(slot - 1) >> 1] > entry:
            heap[slot] = heap[(slot - 1) >> 1]
            slot = (slot - 1) >> 1
        heap[slot] = entry


@inlined
def _pop(frontier: Frontier) -> int:
    frontier.sizes[0] -= 1
    heap, size = frontier.heap, frontier.sizes[0]
    top, entry, slot = heap[0], heap[size], 0
    while 2 * slot + 1 < size:
        child = 2 * slot + 1
        child += heap[child + 1] < heap[child]
        if heap[child] >= entry:
            break
        heap[slot], slot = heap[child], child
    heap[slot] = entry
    return top


@inlined
def settle(graph: Graph, frontier: Frontier) -> int:
    """Fix the distance of the nearest open node and return the node, or NONE when none is left."""
    while frontier.sizes[0] > 0:
        entry = _pop(frontier)
        node, distance = entry & 0xFFFFFFFF, entry >> 32
        if distance == frontier.distance[node]:
            for arc in range(graph.first[node], graph.first[node + 1]):
                reach(frontier, graph.target[arc], distance + graph.cost[arc], arc)
            return node
    return NONE


@kernel
def shortest_paths(graph: Graph, frontier: Frontier, sources: Ints, targets: Ints) -> tuple[Ints, Ints]:
    """The steps from each source to its target, end to end, and where each path starts among them.

    A path is empty when no way leads to its target.
    """
    steps = np.empty(1024, np.int64)
    starts = np.zeros(len(sources) + 1, np.int64)
    for i in range(len(sources)):
        clear(frontier)
        reach(frontier, sources[i], 0, NONE)
        node = settle(graph, frontier)
        while node != NONE and node != targets[i]:
            node = settle(graph, frontier)
        count = starts[i]
        while node != NONE and node != sources[i]:
            if count == len(steps):
                steps = np.concatenate((steps, steps))
            steps[count] = graph.step[frontier.arrival[node]]
            count += 1
            node = graph.source[frontier.arrival[node]]
        for k in range((count - starts[i]) // 2):
            steps[starts[i] + k], steps[count - 1 - k] = steps[count - 1 - k], steps[starts[i] + k]
        starts[i + 1] = count
    return steps[: starts[-1]], starts
