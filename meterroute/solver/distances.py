"""Distances between the ends of tasks.

They are kept between *sites* (see `sites`). Site 0 is the depot; for open routes it is at distance zero from
everything. Up to a few thousand sites, a matrix holds all pairs. Beyond that, each site keeps its nearest
sites in a small hash table, and any other pair is measured by way of a landmark. Such a distance may be too
long but never too short, so a route that fits by these distances fits on the streets.
"""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray

from meterroute.errors import Cancelled
from meterroute.solver.budget import Budget
from meterroute.solver.compiled import hot_kernel, inlined, signed
from meterroute.solver.graph import (
    UNREACHABLE,
    Frontier,
    Graph,
    clear,
    frontier_for,
    graph_of,
    path_graph,
    reach,
    settle,
)
from meterroute.solver.pieces import labels
from meterroute.solver.problem import NONE, Ints, Network
from meterroute.solver.sites import sites_of

MOST_SITES_IN_MATRIX = 3000
_MOST_NODES_SETTLED = 30_000_000  # for a matrix: about two seconds
_NODES_A_CALL = 300_000  # keeps a kernel call to tens of milliseconds
_SLOTS = 512  # of a site's hash table
_NEAR_SITES = 240  # of them in use
_LANDMARKS = 256
_NEAR_ENDS = 32

DistanceTable = NDArray[np.int32]


class Distances(NamedTuple):
    """Read it through `distance`. Either `matrix` or the four arrays after it are empty."""

    site: NDArray[np.uint32]  # of each end, and of one more: `depot_end`
    near: NDArray[np.uint32]  # [end]: the nearest ends of other tasks, nearest first
    matrix: DistanceTable  # [from site, to site]
    hashed: Ints  # [from site, slot]: distance << 32 | to site, or 0
    landmark: Ints  # the nearest to each site
    to_landmark: DistanceTable  # [landmark, site]
    from_landmark: DistanceTable
    directed: bool


@inlined
def depot_end(distances: Distances) -> int:
    """A made-up end that stands for the depot. It is twice the number of tasks."""
    return len(distances.site) - 1


@inlined
def distance(distances: Distances, from_end: int, to_end: int) -> int:
    return site_distance(distances, distances.site[from_end], distances.site[to_end])


@inlined
def site_distance(distances: Distances, source: int, target: int) -> int:
    if len(distances.matrix):
        return signed(distances.matrix[source, target])
    return _sparse_distance(distances, source, target)


@inlined
def _slot_of(site: int) -> int:
    return (site * 40503 >> 4) & (_SLOTS - 1)


@inlined
def _look_up(hashed: Ints, source: int, target: int) -> int:
    slot = _slot_of(target)
    while hashed[source, slot]:
        if hashed[source, slot] & 0xFFFFFFFF == target:
            return hashed[source, slot] >> 32
        slot = (slot + 1) & (_SLOTS - 1)
    return NONE


@inlined
def _sparse_distance(distances: Distances, source: int, target: int) -> int:
    if source == target:
        return 0
    inward, outward = distances.to_landmark, distances.from_landmark
    first = second = 0  # the depot is landmark 0
    if source != 0 and target != 0:
        found = _look_up(distances.hashed, source, target)
        if found == NONE and not distances.directed:
            found = _look_up(distances.hashed, target, source)
        if found != NONE:
            return found
        first, second = distances.landmark[source], distances.landmark[target]
    by_first = inward[first, source] + outward[first, target]
    return min(by_first, inward[second, source] + outward[second, target], UNREACHABLE)


@hot_kernel
def fill_distances(distances: Distances, from_end: int, to_ends: Ints, found: Ints) -> None:
    for i in range(len(to_ends)):
        found[i] = distance(distances, from_end, to_ends[i])


@hot_kernel
def _fill_rows(
    graph: Graph, frontier: Frontier, sources: Ints, targets: tuple[Ints, Ints], rows: DistanceTable
) -> None:
    """The distances from each source node to every site. The node NONE is at distance zero."""
    site_nodes, overshoot = targets
    for row in range(len(sources)):
        if sources[row] != NONE:
            clear(frontier)
            reach(frontier, sources[row], 0, NONE)
            while settle(graph, frontier) != NONE:
                pass
            for site in range(len(site_nodes)):
                if site_nodes[site] != NONE:
                    found = frontier.distance[site_nodes[site]]
                    rows[row, site] = found if found == UNREACHABLE else max(found - overshoot[site], 0)


@hot_kernel
def _fill_hashed(
    graph: Graph, frontier: Frontier, sources: Ints, targets: tuple[Ints, Ints], rows: Ints
) -> None:
    site_at, overshoot = targets
    for row in range(len(sources)):
        clear(frontier)
        reach(frontier, sources[row], 0, NONE)
        found, node = 0, settle(graph, frontier)
        while node != NONE and found < _NEAR_SITES:
            if site_at[node] != NONE:
                slot = _slot_of(site_at[node])
                while rows[row, slot]:
                    slot = (slot + 1) & (_SLOTS - 1)
                rows[row, slot] = (
                    max(frontier.distance[node] - overshoot[site_at[node]], 0) << 32 | site_at[node]
                )
                found += 1
            node = settle(graph, frontier)


@hot_kernel
def _fill_near(
    graph: Graph, frontier: Frontier, ends: Ints, at_nodes: tuple[Ints, Ints, Ints], rows: NDArray[np.uint32]
) -> None:
    """An end with too few others within reach repeats those that it has, or else itself."""
    end_nodes, by_node, first_at = at_nodes
    for row in range(len(ends)):
        clear(frontier)
        reach(frontier, end_nodes[ends[row]], 0, NONE)
        rows[row, 0] = ends[row]
        found, node = 0, settle(graph, frontier)
        while node != NONE and found < rows.shape[1]:
            crowd = first_at[node + 1] - first_at[node]
            for i in range(crowd):
                other = by_node[first_at[node] + (i + ends[row]) % crowd]
                if other >> 1 != ends[row] >> 1 and found < rows.shape[1]:
                    rows[row, found] = other
                    found += 1
            node = settle(graph, frontier)
        for i in range(max(found, 1), rows.shape[1]):
            rows[row, i] = rows[row, i - max(found, 1)]


_known: WeakKeyDictionary[Network, Distances] = WeakKeyDictionary()


def distances_of(network: Network, budget: Budget | None = None) -> Distances:
    """The distances of a network, measured once and kept for as long as the network is."""
    if network not in _known:
        _known[network] = measure(network, budget or Budget())
    return _known[network]


def measure(network: Network, budget: Budget, most_in_matrix: int = MOST_SITES_IN_MATRIX) -> Distances:
    sites, graph = sites_of(network), path_graph(network)
    near = near_ends(network, network.end_nodes, budget)
    count, nodes, directed = len(sites.leaving) - 1, len(graph.first) - 1, network.directed
    no_table, no_hashes = np.zeros((0, 0), np.int32), np.zeros((0, 0), np.int64)

    def rows_from(sources: Ints, along: Graph, targets: tuple[Ints, Ints]) -> DistanceTable:
        rows = np.zeros((len(sources), count + 1), np.int32)
        _in_batches(_fill_rows, along, sources, targets, rows, nodes, budget)
        return rows

    entering = sites.entering, sites.overshoot
    affordable = count <= 2 * _LANDMARKS or count * nodes <= _MOST_NODES_SETTLED
    if count <= most_in_matrix and affordable:
        matrix, no_landmarks = rows_from(sites.leaving, graph, entering), np.zeros(0, np.int64)
        return Distances(sites.of_end, near, matrix, no_hashes, no_landmarks, no_table, no_table, directed)

    site_at = np.full(nodes, NONE, np.int64)
    site_at[sites.entering[1:]] = np.arange(1, count + 1)
    hashed, nodes_a_row = np.zeros((count + 1, _SLOTS), np.int64), _NEAR_SITES * nodes // count
    _in_batches(
        _fill_hashed, graph, sites.leaving[1:], (site_at, sites.overshoot), hashed[1:], nodes_a_row, budget
    )
    landmarks = _landmarks(network, graph, sites.leaving[1:])
    inward = outward = rows_from(np.append(sites.leaving[0], landmarks), graph, entering)
    if directed:
        leaving = sites.leaving, np.zeros_like(sites.overshoot)
        inward = rows_from(
            np.append(sites.entering[0], landmarks), path_graph(network, backwards=True), leaving
        )
    nearest = 1 + np.argmin(inward[1:] // 2 + outward[1:] // 2, axis=0).astype(np.int64)
    return Distances(sites.of_end, near, no_table, hashed, nearest, inward, outward, directed)


def _landmarks(network: Network, graph: Graph, site_nodes: Ints) -> Ints:
    """Random nodes that any path may pass, at sites if there are enough of those, and one in each piece.

    A piece that a hash table can hold needs none.
    """
    nodes, rng = len(graph.first) - 1, np.random.default_rng(0)
    wanted = _LANDMARKS
    if network.knows_turns:
        wanted = int(np.clip(_MOST_NODES_SETTLED // (3 * nodes), _LANDMARKS // 4, _LANDMARKS))
    through = (
        np.ones(nodes, np.bool_)
        if network.passages is None
        else np.append(network.passages.through, [False] * 2)
    )
    candidates = rng.permutation(site_nodes[through[site_nodes]])
    if network.passages is not None:
        candidates = np.append(candidates, rng.permutation(np.setdiff1d(np.flatnonzero(through), candidates)))
    piece = labels(nodes, graph.source, graph.target, "strong" if network.passages is None else "weak")
    each_piece, first = np.unique(piece[candidates], return_index=True)
    large = np.bincount(piece[site_nodes], minlength=nodes)[each_piece] > _NEAR_SITES
    return np.union1d(candidates[:wanted], candidates[first[large]])


def near_ends(network: Network, end_nodes: Ints, budget: Budget) -> NDArray[np.uint32]:
    """As `Distances.near`, for tasks whose ends are at these nodes."""
    ends = len(end_nodes)
    by_node = np.argsort(end_nodes, kind="stable").astype(np.int64)
    first_at = np.searchsorted(end_nodes[by_node], np.arange(network.nodes + 1)).astype(np.int64)
    near = np.zeros((ends, max(1, min(_NEAR_ENDS, ends - 2))), np.uint32)
    graph, at_nodes = graph_of(network, undirected=True), (end_nodes, by_node, first_at)
    nodes_a_row = _NEAR_ENDS * network.nodes // max(ends, 1)
    _in_batches(_fill_near, graph, np.arange(ends, dtype=np.int64), at_nodes, near, nodes_a_row, budget)
    return near


def _in_batches(
    fill: Callable[..., None],
    graph: Graph,
    sources: Ints,
    context: object,
    rows: np.ndarray,
    nodes_a_row: int,
    budget: Budget,
) -> None:
    size = max(1, _NODES_A_CALL // max(nodes_a_row, 1))

    def fill_batch(start: int) -> None:
        if budget.cancelled():
            raise Cancelled
        fill(graph, frontier_for(graph), sources[start : start + size], context, rows[start : start + size])

    with ThreadPoolExecutor(budget.threads) as pool:
        list(pool.map(fill_batch, range(0, len(sources), size)))
