"""Schematic shapes for a benchmark file, which has no coordinates.

Nodes are placed by pivot MDS (Brandes and Pich, 2006) and improved under the sparse stress model (Ortmann,
Klimenta and Brandes, 2016), so time and memory grow in line with the number of nodes.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from meterroute.drawing.lines import Floats, Indices
from meterroute.language import tr
from meterroute.model import District, Point, Segment, Streets
from meterroute.model.remember import remember
from meterroute.progress import Progress, silent

if TYPE_CHECKING:
    from scipy.sparse import csr_array

_SEGMENT_METRES = 100.0  # a usual city block, so that the map's sizes suit a benchmark too
_ALL_PIVOTS_UP_TO = 250
_PIVOTS = 60


def lay_out(district: District, progress: Progress = silent) -> District:
    """The district with a shape for each segment. Its fingerprint, and so its plan, stay valid."""
    streets = district.streets
    return district if _has_shapes(streets) else replace(district, streets=_with_shapes(streets, progress))


@remember
def laid_out(streets: Streets) -> Streets:
    return streets if _has_shapes(streets) else _with_shapes(streets, silent)


def _has_shapes(streets: Streets) -> bool:
    return all(len(segment.shape) > 1 for segment in streets)


def _with_shapes(streets: Streets, progress: Progress) -> Streets:
    ends = np.unique([(s.tail, s.head) for s in streets], return_inverse=True)[1].reshape(-1, 2)
    points = _node_points(_graph(ends, np.array([s.length_metres for s in streets])), progress)
    points = points[:, 0] + 1j * points[:, 1]
    between = defaultdict(list)
    for position, (tail, head) in enumerate(ends.tolist()):
        between[min(tail, head), max(tail, head)].append(position)
    towards_neighbours = np.zeros(len(points), complex)
    np.add.at(towards_neighbours, ends.ravel(), (points[ends[:, ::-1]] - points[ends]).ravel())
    segments: list[Segment] = list(streets)
    for (low, high), positions in between.items():
        for ordinal, position in enumerate(positions):
            if low == high:
                shape = _loop(points[low], -towards_neighbours[low], ordinal)
            else:
                shape = _bow(points[low], points[high], ordinal - (len(positions) - 1) / 2)
            shape = shape if ends[position, 0] == low else shape[::-1]
            segments[position] = segments[position]._replace(shape=shape)
    return replace(streets, segments=tuple(segments))


def _bow(start: complex, end: complex, bulge: float) -> tuple[Point, ...]:
    """A straight line, or for one of several segments between two nodes, an arc to one side."""
    shares = np.linspace(0, 1, 13)[1:-1] if bulge else np.empty(0)
    inner = start + (end - start) * (shares + 0.9j * bulge * shares * (1 - shares))
    return _shape([start, *inner, end])


def _loop(node: complex, away: complex, ordinal: int) -> tuple[Point, ...]:
    radius = (0.16 + 0.08 * ordinal) * _SEGMENT_METRES * np.exp(1j * np.angle(away))
    return _shape([node, *(node + radius * (1 - np.exp(2j * np.pi * np.arange(1, 20) / 20))), node])


def _shape(points: list[complex]) -> tuple[Point, ...]:
    return tuple((round(float(point.real), 2), round(float(point.imag), 2)) for point in points)


def _graph(ends: Indices, lengths: Floats) -> csr_array:
    """Symmetric, with lengths evened out: a benchmark's costs are often random, and some are zero."""
    from scipy.sparse import csr_array

    usual = np.median(lengths[lengths > 0]) if (lengths > 0).any() else 1.0
    power = 0.6 if ends.max() > _ALL_PIVOTS_UP_TO else 0.3
    evened = _SEGMENT_METRES * np.clip(lengths / usual, 0.3, 8) ** power
    pairs, firsts = np.unique(np.sort(ends, axis=1), axis=0, return_index=True)
    real = pairs[:, 0] != pairs[:, 1]
    upper = csr_array((evened[firsts][real], tuple(pairs[real].T.astype(np.int32))), (ends.max() + 1,) * 2)
    return upper + upper.T


def _node_points(graph: csr_array, progress: Progress) -> Floats:
    """Each connected part on its own, the largest first, set in rows."""
    from scipy.sparse.csgraph import connected_components

    part_of = connected_components(graph, directed=False)[1]
    parts = np.split(np.argsort(part_of, kind="stable"), np.cumsum(np.bincount(part_of))[:-1])
    points = np.zeros((len(part_of), 2))
    x = top = bottom = 0.0
    row_width = 1.6 * _SEGMENT_METRES * len(points) ** 0.5
    for nodes in sorted(parts, key=len, reverse=True):
        placed = _embed(graph[nodes][:, nodes], progress)
        width, height = np.ptp(placed, axis=0) + _SEGMENT_METRES
        if x > row_width:
            x, top = 0.0, bottom
        points[nodes] = placed - (placed[:, 0].min() - x, placed[:, 1].max() - top)
        x, bottom = x + width, min(bottom, top - height)
    return points


def _embed(graph: csr_array, progress: Progress) -> Floats:
    count = graph.shape[0]
    if count <= 2:
        return np.array([(0.0, 0.0), (_SEGMENT_METRES, 0.0)])[:count]
    pivots, distances = _pivots(graph, count if count <= _ALL_PIVOTS_UP_TO else _PIVOTS, progress)
    points = _pivot_mds(graph, distances)
    nodes, others, targets, weights = _stress_terms(graph, pivots, distances)
    total = np.bincount(nodes, weights, count)
    pulls, rounds = weights * targets, int(np.clip(4e7 / len(nodes), 40, 300))
    for done in range(rounds):
        progress(tr("Laying out the network"), done / rounds)
        there = points[others]
        apart = points[nodes] - there
        votes = weights * there + apart * (pulls / np.maximum(np.abs(apart), 1e-3))
        voted = (np.bincount(nodes, votes.real, count) + 1j * np.bincount(nodes, votes.imag, count)) / total
        # All nodes move at once; a full step would make neighbours swap places for ever.
        points += 0.8 * (voted - points)
    placed = np.column_stack([points.real, points.imag]).astype(float)
    placed -= placed.mean(axis=0)
    return placed @ np.linalg.eigh(placed.T @ placed)[1][:, ::-1]  # the long way lies across the screen


def _pivots(graph: csr_array, count: int, progress: Progress) -> tuple[Indices, Floats]:
    """Nodes each as far as can be from those before, and their distances to all nodes."""
    from scipy.sparse.csgraph import dijkstra

    pivots, rows, nearest = [], [], np.full(graph.shape[0], np.inf)
    for _ in range(count):
        progress(tr("Laying out the network"), None)
        pivots.append(int(nearest.argmax()))
        rows.append(dijkstra(graph, indices=pivots[-1]))
        nearest = np.minimum(nearest, rows[-1])
    return np.array(pivots), np.array(rows)


def _pivot_mds(graph: csr_array, distances: Floats) -> np.ndarray:
    """A first position for each node, as a complex number."""
    squares = distances**2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1)[:, None] + squares.mean()
    values, vectors = np.linalg.eigh(centred @ centred.T)
    second, first = (vectors[:, -2:] / np.maximum(values[-2:], 1e-9 * values[-1]) ** 0.25).T @ centred
    points = first + 1j * second
    points *= distances.max() / (2 * np.abs(points).max())
    # Nodes that are alike to every pivot start on one spot, where nothing would push them apart.
    jitter = np.random.default_rng(1).normal(0, 0.05 * _SEGMENT_METRES, (2, graph.shape[0]))
    return (points + jitter[0] + 1j * jitter[1]).astype(np.complex64)


def _stress_terms(graph: csr_array, pivots: Indices, distances: Floats) -> tuple[np.ndarray, ...]:
    """For each term: the node it moves, the other node, the distance they should have, and its weight."""
    count = graph.shape[0]
    nodes, others = np.tile(np.arange(count), len(pivots)), np.repeat(pivots, count)
    targets = distances.ravel()
    # A pivot stands for the nodes around it, but not to one who is among them.
    spacing = distances.min(axis=0).max() + 1e-9
    shares = np.maximum(1, count / len(pivots) * np.minimum(1, targets / (2 * spacing)) ** 2)
    if len(pivots) < count:
        near_nodes, near_others, near_targets = _near_pairs(graph)
        nodes, others = np.append(nodes, near_nodes), np.append(others, near_others)
        targets, shares = np.append(targets, near_targets), np.append(shares, np.full(len(near_nodes), 2.0))
    real = nodes != others
    weights = shares[real] / targets[real] ** 2
    return nodes[real], others[real], targets[real].astype(np.float32), weights.astype(np.float32)


def _near_pairs(graph: csr_array) -> tuple[Indices, Indices, Floats]:
    """Neighbours, and for each node some pairs of its neighbours, which spreads the streets of a junction."""
    edges = graph.tocoo()
    nodes, others, targets = [edges.row], [edges.col], [edges.data]
    for gap in (1, 2, 3):
        first = np.flatnonzero(edges.row[gap:] == edges.row[:-gap])
        across = 0.85 * (edges.data[first] + edges.data[first + gap])
        nodes += [edges.col[first], edges.col[first + gap]]
        others += [edges.col[first + gap], edges.col[first]]
        targets += [across, across]
    return np.concatenate(nodes), np.concatenate(others), np.concatenate(targets)
