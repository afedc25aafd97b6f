"""OpenStreetMap's XML, packed or not. pyosmium would take JOSM's deleted objects for live ones."""

import math
from array import array
from pathlib import Path

from meterroute import limits
from meterroute.importers.maps.files import check_count, unpacked_chunks
from meterroute.importers.maps.osm.data import Member, OsmData
from meterroute.importers.maps.osm.overpass import check_remark
from meterroute.importers.maps.osm.tags import is_kept
from meterroute.importers.maps.xml_file import parse_xml
from meterroute.language import tr
from meterroute.progress import Progress

_OBJECTS = ("node", "way", "relation")
_COUNT_FIRST_FROM_BYTES = 5_000_000


def read_xml(path: Path, progress: Progress) -> OsmData:
    if path.stat().st_size > _COUNT_FIRST_FROM_BYTES:
        _check_node_count(path, progress)
    handler = _Handler(OsmData(path.name))

    def checked(stage: str, share: float | None) -> None:
        handler.data.check_size(len(handler.nodes) + len(handler.members))
        progress(stage, share)

    parse_xml(path, checked, handler.start, handler.end, handler.text)
    check_remark(path.name, handler.remark)
    handler.data.check_size()
    return handler.data


def _check_node_count(path: Path, progress: Progress) -> None:
    """Counting is many times quicker than parsing, so a file that is too large is refused at once."""
    nodes = 0
    for chunk in unpacked_chunks(path, lambda _, share: progress(tr("Checking the map's size"), share)):
        nodes += chunk.count(b"<node")
        check_count(path.name, nodes, limits.MAX_MAP_POINTS, tr("points"))


class _Handler:
    """Collects the children of the open object, and stores the object when it closes."""

    def __init__(self, data: OsmData) -> None:
        self.data = data
        self.attributes: dict[str, str] = {}
        self.tags: dict[str, str] = {}
        self.nodes = array("q")
        self.members: list[Member] = []
        self.remark = ""
        self.in_remark = False

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name == "nd":
            if "ref" in attributes:
                self.nodes.append(int(attributes["ref"]))
                if "lat" in attributes:  # Overpass's "out geom" puts the position here
                    self.data.add_node(self.nodes[-1], float(attributes["lon"]), float(attributes["lat"]))
        elif name == "tag":
            if is_kept(attributes.get("k", "")):
                self.tags[attributes["k"]] = attributes.get("v", "").strip()
        elif name in _OBJECTS:
            self.attributes, self.tags = attributes, {}
            if name != "node":
                self.nodes, self.members = array("q"), []
        elif name == "member":
            self.members.append(
                Member(attributes["type"][:1], int(attributes["ref"]), attributes.get("role", ""))
            )
        elif name == "remark":
            self.in_remark = True

    def text(self, text: str) -> None:
        if self.in_remark:
            self.remark = (self.remark + text)[:1000]

    def end(self, name: str) -> None:
        if name not in _OBJECTS:
            self.in_remark = False
            return
        attributes = self.attributes
        is_deleted = attributes.get("action") == "delete" or attributes.get("visible") == "false"
        object_id, version = int(attributes["id"]), int(attributes.get("version") or 0)
        if name == "way":
            self.data.add_way(object_id, () if is_deleted else self.nodes, self.tags, version)
        elif name == "relation":
            self.data.add_relation(object_id, self.members, {} if is_deleted else self.tags, version)
        elif is_deleted:
            self.data.add_node(object_id, math.nan, math.nan, None, version)
        elif "lat" in attributes:
            self.data.add_node(
                object_id, float(attributes["lon"]), float(attributes["lat"]), self.tags, version
            )
