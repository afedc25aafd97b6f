"""The road class of each centre line, as OpenStreetMap would name it."""

import re

from meterroute.importers.maps.gis.layer import Layer, cell_text
from meterroute.importers.maps.osm.tags import ROAD_CLASSES
from meterroute.model.street_words import fold

_STREET, _NOT_WALKED = "residential", "motorway"
_CLASS_HEADER = re.compile(r".*(?:class|clase|klasse|function|categor|type|tipo).*|wdm|widmung")
_MOTORWAY = re.compile(r"motorway|freeway|interstate|autopista|autovia|auto ?estrada|(?:bundes)?autobahn")
_ATKIS_MOTORWAY = "1301"
# The US Census Bureau's feature classes. Those that do not begin with S are rivers, railways and the like.
_MTFCC = {
    "s1100": _NOT_WALKED,
    "s1200": "secondary",
    "s1500": "track",
    "s1630": "secondary_link",
    "s1710": "footway",
    "s1720": "steps",
    "s1730": "service",
    "s1780": "service",
    "s1820": "cycleway",
}


def road_classes(layer: Layer) -> list[str]:
    """A utility's own classes mean nothing to us: its lines are streets with homes, motorways aside."""
    cells = layer.column("highway", "fclass", "road_class") or ()
    classes = [cell_text(cell).casefold().partition("_grade")[0] for cell in cells]
    if any(text in ROAD_CLASSES for text in classes):
        if is_from_openstreetmap(layer):
            return classes
        return [text if text in ROAD_CLASSES or _NOT_WALKED in text else _STREET for text in classes]
    for header, cells in layer.columns.items():
        if classes := _official_classes(fold(header), cells):
            return classes
    return [_STREET] * len(layer.shapes)


def is_from_openstreetmap(layer: Layer) -> bool:
    return layer.column("osmid", "osm_id", "@id") is not None


def _official_classes(header: str, cells: list[object]) -> list[str]:
    """None, unless the column tells some lines from ordinary streets."""
    if header != "mtfcc" and not _CLASS_HEADER.fullmatch(header):
        return []
    texts = [cell_text(cell) for cell in cells]
    meant = {text: _class_of(header, fold(text)) for text in set(texts)}
    return [meant[text] for text in texts] if set(meant.values()) - {_STREET} else []


def _class_of(header: str, text: str) -> str:
    if header == "mtfcc":
        return _MTFCC.get(text, _NOT_WALKED if re.fullmatch(r"[a-r]\d{4}", text) else _STREET)
    is_motorway = _MOTORWAY.fullmatch(text) or (header in ("wdm", "widmung") and text == _ATKIS_MOTORWAY)
    return _NOT_WALKED if is_motorway else _STREET
