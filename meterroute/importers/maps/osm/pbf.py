"""OpenStreetMap's PBF format, through pyosmium.

pyosmium holds the GIL while it reads and tells nothing of its progress, so it is given a block at a time.
Only what is near the area is kept, which lets a district be cut from the extract of a whole region.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import osmium

from meterroute import limits
from meterroute.errors import InputError
from meterroute.importers.maps.area import Area, no_streets
from meterroute.importers.maps.files import check_count, damaged, reading
from meterroute.importers.maps.options import Box
from meterroute.importers.maps.osm.data import Member, OsmData, is_useful_relation
from meterroute.importers.maps.osm.pbf_blocks import block_sizes, readable_block
from meterroute.importers.maps.osm.tags import FEATURE_KEYS, NODE_KEYS, is_kept
from meterroute.language import tr
from meterroute.progress import Progress

_NEAR_DEGREES = 0.02
_LONGEST_WAY_DEGREES = 0.3
_BYTES_PER_LOCATION = 16
_MOST_PLACES_NOTED = 100_000


def read_pbf(path: Path, area: Area | None, progress: Progress) -> OsmData:
    try:
        with reading(path):
            reader = _Reader(path, area, progress)
            data = reader.read()
    except (RuntimeError, ValueError, IndexError) as error:
        raise damaged(path, error) from error
    if not any("highway" in way.tags for way in data.ways.values()):
        raise no_streets(path.name, area, np.array(list(reader.elsewhere)).reshape(-1, 2))
    return data


class _Reader:
    """Reads nodes and relations, then ways, so their order in the file does not matter."""

    def __init__(self, path: Path, area: Area | None, progress: Progress) -> None:
        self.path, self.progress = path, progress
        self.data = OsmData(path.name)
        self.near = area.boxes(_NEAR_DEGREES) if area else []
        self.within_reach = area.boxes(_LONGEST_WAY_DEGREES) if area else []
        self.elsewhere: set[tuple[float, float]] = set()  # roughly where the rest of the map lies
        self.blocks = block_sizes(path)
        self.pool = osmium.io.ThreadPool(1)
        self.locations = osmium.index.create_map("flex_mem")
        self.locator = osmium.NodeLocationsForWays(self.locations)
        self.locator.ignore_errors()

    def read(self) -> OsmData:
        self._check_has_one_version()
        useful = osmium.filter.KeyFilter(*NODE_KEYS, "type")
        for item in self._objects(osmium.osm.NODE | osmium.osm.RELATION, 0, 0.3, self.locator, useful):
            tags = _tags(item)
            if item.is_relation():
                if is_useful_relation(tags):
                    self.data.add_relation(
                        item.id, [Member(m.type, m.ref, m.role) for m in item.members], tags
                    )
                continue
            boxes = self.within_reach if "place" in tags else self.near
            if item.location.valid() and _meets(boxes, item.lon, item.lat):
                self.data.add_node(item.id, item.lon, item.lat, tags)
        areas = [r for r in self.data.relations.values() if r.tags["type"] in ("multipolygon", "boundary")]
        members = {m.id for relation in areas for m in relation.members if m.kind == "w"}
        locating = [] if self._ways_have_locations() else [self.locator]
        for way in self._objects(osmium.osm.WAY, 0.3, 0.7, *locating):
            if len(way.nodes) > 1:
                self._add_way(way, way.id in members)
        self.data.check_size()
        return self.data

    def _check_has_one_version(self) -> None:
        if self.header.has_multiple_object_versions:
            message = tr(
                "{file} is a history file, with every version of each street. "
                "Use an ordinary extract, or make one with “osmium time-filter”."
            )
            raise InputError(message.format(file=self.path.name))

    def _ways_have_locations(self) -> bool:
        """Such a file leaves out the nodes that have no tags."""
        return any(self.header.get(f"pbf_optional_feature_{at}") == "LocationsOnWays" for at in range(8))

    @cached_property
    def header(self) -> Any:
        with self.path.open("rb") as file:
            block = osmium.io.FileBuffer(readable_block(file.read(self.blocks[0])), "pbf")
        with osmium.io.Reader(block, osmium.osm.NOTHING, self.pool) as reader:
            return reader.header()

    def _add_way(self, way: Any, is_member: bool) -> None:
        first = way.nodes[0].location
        if self.near and not is_member and first.valid():
            if len(self.elsewhere) < _MOST_PLACES_NOTED:
                self.elsewhere.add((round(first.lon, 3), round(first.lat, 3)))
            reach = self.near if "building" in way.tags else self.within_reach
            if not _meets(reach, first.lon, first.lat):
                return
        tags = _tags(way)
        if not is_member and FEATURE_KEYS.isdisjoint(tags):
            return
        node_ids, nodes = [], []
        for node in way.nodes:
            node_ids.append(node.ref)
            location = node.location
            if location.valid():
                nodes.append((node.ref, location.lon, location.lat))
            elif node.ref < 0 and node.ref in self._new_nodes:
                nodes.append(self._new_nodes[node.ref])
        if nodes and self.near and not is_member:
            _, lons, lats = zip(*nodes, strict=True)
            if not any(
                min(lons) < e and max(lons) > w and min(lats) < n and max(lats) > s
                for w, s, e, n in self.near
            ):
                return
        self.data.add_way(way.id, node_ids, tags)
        for located in nodes:
            self.data.add_node(*located)

    @cached_property
    def _new_nodes(self) -> dict[int, tuple[int, float, float]]:
        """The nodes with negative ids, as editors number new ones. pyosmium's index leaves them out."""
        nodes = {}
        for node in self._objects(osmium.osm.NODE, 0.3, 0):
            if node.id < 0 and node.location.valid():
                nodes[node.id] = node.id, node.lon, node.lat
                self.data.check_size(len(nodes))
        return nodes

    def _objects(self, kinds: Any, first_share: float, shares: float, *filters: Any) -> Iterator[Any]:
        stage = tr("Reading the map")
        with self.path.open("rb") as file:
            header = readable_block(file.read(self.blocks[0]))
            for number, size in enumerate(self.blocks[1:], 1):
                share = first_share + shares * number / len(self.blocks)
                self.progress(stage, share)
                self.data.check_size()
                located = self.locations.used_memory() // _BYTES_PER_LOCATION
                check_count(self.path.name, located, limits.MAX_PBF_POINTS, tr("points"))
                block = osmium.io.FileBuffer(header + readable_block(file.read(size)), "pbf")
                with osmium.io.Reader(block, kinds, self.pool) as reader:
                    for count, item in enumerate(osmium.OsmFileIterator(reader, *filters), 1):
                        if count % 1000 == 0:
                            self.progress(stage, share)
                        if getattr(item, "visible", False):
                            yield item


def _tags(item: Any) -> dict[str, str]:
    return {key: value.strip() for key, value in item.tags if is_kept(key)}


def _meets(boxes: list[Box], lon: float, lat: float) -> bool:
    return not boxes or any(
        west <= lon <= east and south <= lat <= north for west, south, east, north in boxes
    )
