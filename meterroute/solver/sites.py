"""Where deadhead starts and ends in the path graph, and the steps of a whole route.

A *site* stands for the ends of tasks that are at the same distance from everything. Without turns, that is
the ends at one junction. Site 0 is the depot.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from meterroute.solver.graph import Frontier, Graph, shortest_paths
from meterroute.solver.problem import NONE, Flags, Ints, Network


class Sites(NamedTuple):
    """The nodes are those of `path_graph`. Those of site 0 are NONE when routes are open."""

    of_end: NDArray[np.uint32]  # with one more element, 0, for the depot
    leaving: Ints  # the node at which deadhead from each site starts
    entering: Ints  # the node at which a path to each site ends
    overshoot: Ints  # how much of that path is the task itself


def sites_of(network: Network) -> Sites:
    ends = np.arange(len(network.end_nodes), dtype=np.int64)
    entered_by, left_by = ends, ends ^ 1
    if network.knows_turns:  # A one-way task has a single visit, so one site serves both of its ends.
        one_way = network.one_way[network.tasks[ends >> 1]]
        entered_by, left_by = np.where(one_way, ends & ~1, ends), np.where(one_way, ends & ~1, ends ^ 1)
    leaving, entering = _nodes_after(network, left_by), _nodes_before(network, entered_by)
    _, first, site = np.unique(leaving << 32 | entering, return_index=True, return_inverse=True)
    start, end = _depot_nodes(network)
    overshoot = network.walk[network.tasks[first >> 1]] * network.knows_turns
    return Sites(
        np.append(site + 1, 0).astype(np.uint32),
        np.append(start, leaving[first]),
        np.append(end, entering[first]),
        np.append(0, overshoot),
    )


def route_steps(network: Network, graph: Graph, frontier: Frontier, visits: Ints) -> tuple[Ints, Flags]:
    """Every step of a route with these visits, and whether it is read. `graph` is the `path_graph`."""
    start, end = _depot_nodes(network)
    sources = np.append(start, _nodes_after(network, visits))
    targets = np.append(_nodes_before(network, visits), end)
    if network.depot == NONE:
        sources[0], targets[-1] = targets[0], sources[-1]
    paths, starts = shortest_paths(graph, frontier, sources, targets)
    is_step = paths != NONE
    paths, starts = paths[is_step], np.append(0, np.cumsum(is_step))[starts]
    deadhead = np.ones(len(paths), np.bool_)
    if network.knows_turns:
        deadhead[starts[1:-1][np.diff(starts)[:-1] > 0] - 1] = False
    steps = np.insert(paths, starts[1:-1], network.steps_of(visits))
    read = np.insert(np.zeros(len(paths), np.bool_), starts[1:-1], True)
    kept = np.insert(deadhead, starts[1:-1], True)
    return steps[kept], read[kept]


def _nodes_before(network: Network, visits: Ints) -> Ints:
    if network.passages is None:
        return network.end_nodes[visits]
    nodes = network.passages.before[network.steps_of(visits)]
    return np.where(nodes == NONE, network.passages.nodes, nodes)


def _nodes_after(network: Network, visits: Ints) -> Ints:
    if network.passages is None:
        return network.end_nodes[visits ^ 1]
    nodes = network.passages.after[network.steps_of(visits)]
    return np.where(nodes == NONE, network.passages.nodes + 1, nodes)


def _depot_nodes(network: Network) -> tuple[int, int]:
    return (network.depot, network.depot) if network.passages is None else network.passages.depot
