"""How much two plans differ in the streets that their deadhead passes.

Very many orders of reading walk the same streets at the same cost. By their links or their routes such plans
would seem far apart, and copies of one plan would fill the population.

A plan's *footprint* is the sum of a random vector for each pass of a segment. The squared distance between
two footprints is about the cost of the deadhead that only one of the plans has (Achlioptas, 2003).
"""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

from meterroute.solver.graph import frontier_for, path_graph, shortest_paths
from meterroute.solver.problem import NONE, Floats, Ints, Network, Routes
from meterroute.solver.sites import sites_of

_DIMENSIONS = 64
_VECTORS = 4093  # Segments whose numbers are this far apart share one.


class Footprints:
    """Keeps the footprint of each link that it has met."""

    def __init__(self, network: Network) -> None:
        self._sites, self._graph = sites_of(network), path_graph(network)
        self._frontier = frontier_for(self._graph)
        # Whole numbers add up alike in any order. The last is that of NONE.
        self._lengths = np.append(np.ceil(np.sqrt(network.walk)), 0).astype(np.int32)
        self._vectors = np.random.default_rng(0).choice([-1, 1], (_VECTORS, _DIMENSIONS)).astype(np.int32)
        self._known: dict[int, NDArray[np.int32]] = {}

    def of(self, routes: Routes, mates: Ints) -> Floats:
        sites, depot = self._sites, len(self._sites.of_end) - 1
        leaving = np.append(np.concatenate(routes) ^ 1, np.arange(depot, len(mates), 2))
        sources = sites.leaving[sites.of_end[np.minimum(leaving, depot)]]
        targets = sites.entering[sites.of_end[np.minimum(mates[leaving], depot)]]
        walked = (sources != targets) & (sources != NONE) & (targets != NONE)
        links = (sources << 32 | targets)[walked].tolist()
        if new := [link for link in links if link not in self._known]:
            self._measure(np.unique(new))
        known = np.array([self._known[link] for link in links]).reshape(-1, _DIMENSIONS)
        return known.sum(axis=0, dtype=np.float64) / math.sqrt(_DIMENSIONS)

    def _measure(self, links: Ints) -> None:
        steps, starts = shortest_paths(self._graph, self._frontier, links >> 32, links & 0xFFFFFFFF)
        for link, first, last in zip(links.tolist(), starts[:-1], starts[1:], strict=True):
            segments = steps[first:last] >> 1
            self._known[link] = self._lengths[segments] @ self._vectors[segments % _VECTORS]
