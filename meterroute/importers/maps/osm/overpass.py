"""The JSON in which an Overpass server answers."""

from typing import Any

from meterroute.errors import InputError
from meterroute.importers.loop_progress import with_progress
from meterroute.importers.maps.osm.data import Member, OsmData
from meterroute.importers.maps.osm.tags import kept_tags
from meterroute.language import tr
from meterroute.progress import Progress


def add_answer(data: OsmData, answer: dict[str, Any], progress: Progress) -> None:
    check_remark(data.source, str(answer.get("remark", "")))
    try:
        for element in with_progress(answer["elements"], tr("Reading the map"), progress):
            _add_element(data, element)
    except (KeyError, TypeError, ValueError, AttributeError, OverflowError) as error:
        message = tr("The map data of {file} is not in the form that Overpass sends. Download it again.")
        raise InputError(message.format(file=data.source)) from error
    data.check_size()


def check_remark(source: str, remark: str) -> None:
    """A server that runs out of time or memory still answers 200, with a part of the map and this remark."""
    if "error" in remark.lower() or "timed out" in remark.lower():
        message = tr(
            "The server ran out of time or memory, and sent only a part of {file}. "
            "Try again later, or download a smaller area."
        )
        raise InputError(message.format(file=source))


def _add_element(data: OsmData, element: dict[str, Any]) -> None:
    tags = kept_tags(element.get("tags", {}))
    if element["type"] == "node" and "lat" in element:
        data.add_node(element["id"], element["lon"], element["lat"], tags)
    elif element["type"] == "way":
        data.add_way(int(element["id"]), element.get("nodes", ()), tags)
        for node_id, point in zip(element.get("nodes", ()), element.get("geometry", ()), strict=False):
            if point:
                data.add_node(node_id, point["lon"], point["lat"])
    elif element["type"] == "relation":
        members = [
            Member(m["type"][:1], int(m["ref"]), m.get("role", "")) for m in element.get("members", ())
        ]
        data.add_relation(int(element["id"]), members, tags)
