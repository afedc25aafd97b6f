"""The objects of an OpenStreetMap file that a district may need, in any order and with any gaps."""

from __future__ import annotations

import math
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
from meterroute.importers.maps.osm.tags import NODE_KEYS, Tags, backdrop_layer
from meterroute.language import tr

MISSING = -1
STREET_RELATIONS = ("associatedStreet", "street")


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
    """Of an object that is added twice, as by a history file or overlapping extracts, the latest counts.

    `knows_turns` is False where the source has no relations, so that turn restrictions are unknown.
    """

    source: str
    knows_turns: bool = True
    ways: dict[int, Way] = field(default_factory=dict)
    relations: dict[int, Relation] = field(default_factory=dict)
    node_tags: dict[int, Tags] = field(default_factory=dict)  # of house numbers, barriers and places
    _node_ids: array[int] = field(default_factory=lambda: array("q"))
    _degrees: array[float] = field(default_factory=lambda: array("d"))
    _node_versions: array[int] = field(default_factory=lambda: array("q"))
    _versions: dict[tuple[str, int], int] = field(default_factory=dict)  # of all but nodes without tags
    _way_points: int = 0

    def add_node(
        self, node_id: int, longitude: float, latitude: float, tags: Tags | None = None, version: int = 0
    ) -> None:
        """`version` is 0 where the source gives none. A deleted node has NaN for its position."""
        if not (abs(longitude) > 180 or abs(latitude) > 90):
            self._node_ids.append(node_id)
            self._node_versions.append(version)
            self._degrees.append(math.nan if math.isnan(latitude) else longitude)
            self._degrees.append(latitude)
            if tags and not NODE_KEYS.isdisjoint(tags):
                if self._supersedes("n", node_id, version) or self._is_current("n", node_id, version):
                    self.node_tags[node_id] = tags
            elif version > 1 and node_id in self.node_tags and self._supersedes("n", node_id, version):
                del self.node_tags[node_id]

    def add_way(self, way_id: int, nodes: Sequence[int], tags: Tags, version: int = 0) -> None:
        """A deleted way has no nodes. Of two copies of one version, the one that is cut less is kept."""
        if self._supersedes("w", way_id, version):
            self.ways.pop(way_id, None)
        known = self.ways.get(way_id)
        is_whole = len(nodes) > 1 and (known is None or len(nodes) >= len(known.nodes))
        if is_whole and self._is_current("w", way_id, version):
            self.ways[way_id] = Way(array("q", nodes), tags)
            self._way_points += len(nodes)

    def add_relation(self, relation_id: int, members: list[Member], tags: Tags, version: int = 0) -> None:
        """A deleted relation has no tags."""
        if self._supersedes("r", relation_id, version):
            self.relations.pop(relation_id, None)
        if is_useful_relation(tags) and self._is_current("r", relation_id, version):
            self.relations[relation_id] = Relation(members, tags)
            self._way_points += len(members)

    def _supersedes(self, kind: str, object_id: int, version: int) -> bool:
        """Whether the version is later than any so far, in which case it is noted."""
        if version > self._versions.get((kind, object_id), 0):
            self._versions[kind, object_id] = version
            return True
        return False

    def _is_current(self, kind: str, object_id: int, version: int) -> bool:
        return version >= self._versions.get((kind, object_id), 0)

    def check_size(self, points_pending: int = 0) -> None:
        points = max(len(self._node_ids), self._way_points + points_pending)
        check_count(self.source, points, limits.MAX_MAP_POINTS, tr("points"))
        shapes = len(self.ways) + len(self.relations) + len(self.node_tags)
        check_count(self.source, shapes, limits.MAX_MAP_SHAPES, tr("streets, buildings and other shapes"))

    @property
    def lonlat(self) -> NDArray[np.float64]:
        """A row for each node. No node may be added once this is read."""
        return self._table[1]

    def rows(self, node_lists: Sequence[Sequence[int]]) -> list[list[int]]:
        """For each list of node ids, their rows in `lonlat`: `MISSING` for a node that the file lacks."""
        ids = self._table[0]
        if not len(ids):
            return [[MISSING] * len(nodes) for nodes in node_lists]
        wanted = np.fromiter(chain.from_iterable(node_lists), np.int64)
        found = np.searchsorted(ids, wanted)
        rows = np.where((ids.take(found, mode="clip") == wanted), found, MISSING).tolist()
        return [rows[start:end] for start, end in pairwise(np.cumsum([0, *map(len, node_lists)]).tolist())]

    @cached_property
    def _table(self) -> tuple[NDArray[np.int64], NDArray[np.float64]]:
        newest_first = np.argsort(-np.asarray(self._node_versions, np.int64), kind="stable")
        ids, first = np.unique(np.asarray(self._node_ids, np.int64)[newest_first], return_index=True)
        lonlat = np.asarray(self._degrees, np.float64).reshape(-1, 2)[newest_first[first]]
        exists = ~np.isnan(lonlat[:, 0])
        return ids[exists], lonlat[exists]


def is_useful_relation(tags: Tags) -> bool:
    kind = tags.get("type", "")
    if kind in ("multipolygon", "boundary") and is_local_boundary(tags):
        return True
    if kind == "multipolygon":
        return "addr:housenumber" in tags or "highway" in tags or backdrop_layer(tags) is not None
    return kind in STREET_RELATIONS or kind.startswith("restriction")


def is_local_boundary(tags: Tags) -> bool:
    """That of a postcode, a municipality or a part of one."""
    if tags.get("boundary") == "administrative":
        return tags.get("admin_level") in ("7", "8", "9", "10", "11")
    return tags.get("boundary") == "postal_code"


def present_runs(rows: list[int]) -> list[list[int]]:
    """The parts of a way that the file has: a gap is never bridged, since the street's path is unknown."""
    if MISSING not in rows:
        return [rows]
    gaps = [-1, *(index for index, row in enumerate(rows) if row == MISSING), len(rows)]
    return [rows[before + 1 : after] for before, after in pairwise(gaps) if after - before > 2]
