"""The objects of an OpenStreetMap file that a district may need, in any order and with any gaps."""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from meterroute import limits
from meterroute.importers.maps.files import check_count
from meterroute.importers.maps.osm.tags import Tags, backdrop_layer
from meterroute.language import tr

MISSING = -1


class Way(NamedTuple):
    nodes: Sequence[int]
    tags: Tags


class Member(NamedTuple):
    kind: str  # "n", "w" or "r"
    id: int
    role: str


class Relation(NamedTuple):
    members: list[Member]
    tags: Tags


@dataclass
class OsmData:
    """An object that is added twice, as where two extracts overlap, counts once."""

    source: str
    ways: dict[int, Way] = field(default_factory=dict)
    relations: dict[int, Relation] = field(default_factory=dict)
    house_nodes: dict[int, Tags] = field(default_factory=dict)
    _node_ids: array[int] = field(default_factory=lambda: array("q"))
    _degrees: array[float] = field(default_factory=lambda: array("d"))
    _way_points: int = 0

    def add_node(self, node_id: int, longitude: float, latitude: float) -> None:
        if -180 <= longitude <= 180 and -90 <= latitude <= 90:
            self._node_ids.append(node_id)
            self._degrees.append(longitude)
            self._degrees.append(latitude)

    def add_way(self, way_id: int, nodes: Sequence[int], tags: Tags) -> None:
        known = self.ways.get(way_id)
        if len(nodes) > 1 and (known is None or len(nodes) >= len(known.nodes)):
            self.ways[way_id] = Way(array("q", nodes), tags)
            self._way_points += len(nodes)

    def add_relation(self, relation_id: int, members: list[Member], tags: Tags) -> None:
        if is_useful_relation(tags):
            self.relations[relation_id] = Relation(members, tags)
            self._way_points += len(members)

    def check_size(self, points_pending: int = 0) -> None:
        points = max(len(self._node_ids), self._way_points + points_pending)
        check_count(self.source, points, limits.MAX_MAP_POINTS, tr("points"))
        shapes = len(self.ways) + len(self.relations) + len(self.house_nodes)
        check_count(self.source, shapes, limits.MAX_MAP_SHAPES, tr("streets, buildings and other shapes"))

    @property
    def lonlat(self) -> NDArray[np.float64]:
        """A row for each node. No node may be added once this is read."""
        return self._table[1]

    def rows(self, node_lists: Sequence[Sequence[int]]) -> list[list[int]]:
        """For each list of node ids, their rows in `lonlat`: `MISSING` for a node that the file lacks."""
        ids = self._table[0]
        wanted = np.fromiter(chain.from_iterable(node_lists), np.int64)
        found = np.searchsorted(ids, wanted)
        rows = np.where((found < len(ids)) & (np.append(ids, 0)[found] == wanted), found, MISSING).tolist()
        return [rows[start:end] for start, end in pairwise(np.cumsum([0, *map(len, node_lists)]).tolist())]

    @cached_property
    def _table(self) -> tuple[NDArray[np.int64], NDArray[np.float64]]:
        ids, first = np.unique(np.asarray(self._node_ids, np.int64), return_index=True)
        return ids, np.asarray(self._degrees, np.float64).reshape(-1, 2)[first]


def is_useful_relation(tags: Tags) -> bool:
    if tags.get("type") == "multipolygon":
        return "addr:housenumber" in tags or backdrop_layer(tags) is not None
    return tags.get("type") == "associatedStreet"


def present_runs(rows: list[int]) -> list[list[int]]:
    """The parts of a way that the file has: a gap is never bridged, since the street's path is unknown."""
    if MISSING not in rows:
        return [rows]
    gaps = [-1, *(index for index, row in enumerate(rows) if row == MISSING), len(rows)]
    return [rows[before + 1 : after] for before, after in pairwise(gaps) if after - before > 2]
