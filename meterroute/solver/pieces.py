"""The connected pieces of a network."""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from meterroute.solver.problem import Ints, Network


def pieces(network: Network, segments: Ints | slice = slice(None)) -> Ints:
    """The piece that each node is in, by these segments alone, whatever their direction."""
    return labels(network.nodes, network.tail[segments], network.head[segments], "weak")


def strong_pieces(network: Network) -> Ints:
    """The piece that each node is in, where a piece has a way from each of its nodes to each other."""
    sources, targets, _ = network.arcs
    return labels(network.nodes, sources, targets, "strong")


def labels(nodes: int, sources: Ints, targets: Ints, connection: str) -> Ints:
    """The piece of each node of a graph with these arcs. `connection` is "weak" or "strong"."""
    if not nodes:
        return np.zeros(0, np.int64)
    arcs = sources.astype(np.int32), targets.astype(np.int32)
    graph = coo_array((np.ones(len(sources)), arcs), shape=(nodes, nodes))
    return connected_components(graph, connection=connection)[1].astype(np.int64)
