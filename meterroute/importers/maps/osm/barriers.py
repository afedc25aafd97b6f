"""Gates, bollards and other barriers on the streets."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from meterroute.importers.maps.network import BuiltStreets, Line
from meterroute.importers.maps.osm.access import Access, barrier_for_vehicles, barrier_for_walkers
from meterroute.importers.maps.osm.data import MISSING, OsmData
from meterroute.model import RoadClass


class Barriers(NamedTuple):
    """Points, as rows of the map's table of longitudes and latitudes."""

    closed: set[int]  # to walkers, and so to all
    closed_to_vehicles: set[int]
    private: set[int]
    private_for_vehicles: set[int]


def find_barriers(data: OsmData, merged: Mapping[int, int]) -> Barriers:
    """`merged` has the point that replaces each of those that were merged."""
    nodes = {node: tags for node, tags in data.node_tags.items() if "barrier" in tags}
    barriers = Barriers(set(), set(), set(), set())
    for row, tags in zip(data.rows([list(nodes)])[0], nodes.values(), strict=True):
        if row == MISSING:
            continue
        point, walkers, vehicles = merged.get(row, row), barrier_for_walkers(tags), barrier_for_vehicles(tags)
        if walkers is Access.CLOSED:
            barriers.closed.add(point)
        elif walkers is Access.PRIVATE:
            barriers.private.add(point)
        if vehicles is Access.CLOSED:
            barriers.closed_to_vehicles.add(point)
        elif vehicles is Access.PRIVATE and walkers is Access.OPEN:
            barriers.private_for_vehicles.add(point)
    return barriers


def cut_at_gates(
    lines: list[Line], gates: set[int], lonlat: NDArray[np.float64]
) -> tuple[list[tuple[int, Line]], NDArray[np.float64]]:
    """The lines' parts between the gates, each with its line's position, and `lonlat` with more rows.

    Each part ends at its own copy of the gate's point, so it leads up to the gate and no further.
    """
    parts: list[tuple[int, Line]] = []
    copies: list[int] = []

    def copy(point: int) -> int:
        copies.append(point)
        return len(lonlat) + len(copies) - 1

    for position, line in enumerate(lines):
        if gates.isdisjoint(line.points):
            parts.append((position, line))
            continue
        path: list[int] = []
        for point in line.points:
            if point in gates and path:
                parts.append((position, Line([*path, copy(point)], line.tags)))
            path = [copy(point)] if point in gates else [*path, point]
        if len(path) > 1:
            parts.append((position, Line(path, line.tags)))
    return parts, np.vstack([lonlat, lonlat[copies]])


def with_private_gates(network: BuiltStreets, barriers: Barriers) -> BuiltStreets:
    """A private gate makes its segment private, or the quietest of those that meet at it."""
    gates = barriers.private | barriers.private_for_vehicles
    if not gates:
        return network
    segments, ranks = list(network.streets), list(RoadClass)
    at_gate: dict[int, list[int]] = {}
    for position, path in enumerate(network.paths):
        for gate in gates.intersection(path):
            at_gate.setdefault(gate, []).append(position)
    for gate, positions in at_gate.items():
        path = network.paths[positions[0]]
        is_dead_end = len(positions) == 1 and gate not in path[1:-1]
        if is_dead_end or any(segments[position].private for position in positions):
            continue
        position = max(positions, key=lambda at: ranks.index(segments[at].road_class))
        if gate in barriers.private:
            segments[position] = segments[position]._replace(private=True)
        elif segments[position].drivable:
            segments[position] = segments[position]._replace(private_for_vehicles=True)
    return network.with_segments(segments)
