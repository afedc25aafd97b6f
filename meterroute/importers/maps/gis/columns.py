"""What the columns of a layer of centre lines say about each street."""

import re
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from meterroute.importers.loop_progress import ticking
from meterroute.importers.maps.gis.classes import road_classes
from meterroute.importers.maps.gis.layer import Layer, cell_text
from meterroute.importers.maps.gis.names import street_names
from meterroute.importers.maps.gis.times import read_times
from meterroute.importers.maps.network import LineTags
from meterroute.importers.maps.options import ImportOptions
from meterroute.importers.maps.osm.tags import street_rules
from meterroute.language import tr
from meterroute.progress import Progress

_FORWARDS = {"yes", "true", "1", "y", "f", "ft", "sim", "si", "ja"}
_BACKWARDS = {"-1", "reverse", "t", "tf"}
_NO = {"", "no", "false", "0", "f", "n"}


class Street(NamedTuple):
    rules: LineTags
    backwards: bool  # one-way against the order of its points
    level: tuple[str, bool, bool]  # its layer, and whether it is a bridge or a tunnel
    read_seconds: float | None


def read_streets(
    layer: Layer, lengths_metres: NDArray[np.float64], options: ImportOptions, progress: Progress
) -> list[Street | None]:
    """For each row, its street, or None where its road class says that it cannot be walked."""

    def texts(*headers: str) -> list[str]:
        return [cell_text(cell).casefold() for cell in layer.column(*headers) or [None] * len(layer.shapes)]

    names = street_names(layer, options.name_column)
    classes = road_classes(layer)
    tags = {key: texts(key) for key in ("foot", "access", "motor_vehicle")}
    one_ways, layers, bridges, tunnels = (
        texts("oneway", "one_way", "onewaydir", "mao_unica", "einbahn"),
        texts("layer"),
        texts("bridge"),
        texts("tunnel"),
    )
    # Beside B, FT or TF, the letters F and T say which way, not false and true.
    if not any(text in ("b", "ft", "tf") for text in one_ways):
        one_ways = [{"t": "yes", "f": "no"}.get(text, text) for text in one_ways]
    times = read_times(layer, options, lengths_metres)
    streets: list[Street | None] = []
    for row in ticking(range(len(classes)), tr("Reading the streets"), progress):
        one_way = "yes" if one_ways[row] in _FORWARDS | _BACKWARDS else "no"
        own = {"highway": classes[row], "name": names[row], "oneway": one_way}
        rules = street_rules(own | {key: cells[row] for key, cells in tags.items() if cells[row]})
        if rules and (seconds := times[row]) is not None:
            rules = rules._replace(has_homes=seconds > 0, timed_line=row)
        # In a drawing from CAD, "layer" is a name and not a height.
        height = layers[row] if re.fullmatch(r"-?[1-5]", layers[row]) else ""
        level = height, bridges[row] not in _NO, tunnels[row] not in _NO
        streets.append(rules and Street(rules, one_ways[row] in _BACKWARDS, level, times[row]))
    return streets
