"""What the columns of a layer of centre lines say about each street."""

import re
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from meterroute.importers.loop_progress import with_progress
from meterroute.importers.maps.details import Details
from meterroute.importers.maps.gis.classes import road_classes
from meterroute.importers.maps.gis.details import read_details
from meterroute.importers.maps.gis.layer import Layer, cell_text
from meterroute.importers.maps.gis.names import street_names
from meterroute.importers.maps.gis.one_ways import one_way_directions
from meterroute.importers.maps.gis.ranges import address_ranges
from meterroute.importers.maps.gis.times import read_times
from meterroute.importers.maps.network import LineTags
from meterroute.importers.maps.options import ImportOptions
from meterroute.importers.maps.osm.access import VEHICLE_KEYS
from meterroute.importers.maps.osm.tags import street_details, street_tags
from meterroute.language import tr
from meterroute.model.streets import AddressRange
from meterroute.progress import Progress

_NO = {"", "no", "false", "0", "f", "n"}
_ONE_WAY_TAG = {1: "yes", -1: "-1", 0: "no", None: "reversible"}


class Street(NamedTuple):
    tags: LineTags
    backwards: bool  # one-way against the order of its points
    level: tuple[str, bool, bool]  # its layer, and whether it is a bridge or a tunnel
    read_seconds: float | None
    details: Details
    ranges: tuple[AddressRange, ...]  # along the row's line as it is drawn


def read_streets(
    layer: Layer, lengths_metres: NDArray[np.float64], options: ImportOptions, progress: Progress
) -> list[Street | None]:
    """For each row, its street, or None where its road class or its access says that it cannot be walked."""

    def texts(header: str) -> list[str]:
        cells = layer.column(header)
        return [cell_text(cell).casefold() for cell in cells] if cells else [""] * len(layer.shapes)

    names = street_names(layer, options.name_column)
    classes = road_classes(layer)
    access = {key: texts(key) for key in ("foot", "access", *VEHICLE_KEYS) if layer.column(key)}
    layers, bridges, tunnels = texts("layer"), texts("bridge"), texts("tunnel")
    directions = one_way_directions(layer, options.one_way_column)
    times = read_times(layer, options, lengths_metres)
    details, ranges = read_details(layer, names), address_ranges(layer)
    streets: list[Street | None] = []
    for row in with_progress(range(len(classes)), tr("Reading the streets"), progress):
        osm_tags = {"highway": classes[row], "name": names[row], "oneway": _ONE_WAY_TAG[directions[row]]}
        osm_tags |= {key: cells[row] for key, cells in access.items() if cells[row]}
        tags = street_tags(osm_tags)
        if tags is None:
            streets.append(None)
            continue
        if (seconds := times[row]) is not None:
            tags = tags._replace(has_homes=seconds > 0, timed_line=row)
        if ranges[row]:
            tags = tags._replace(numbered_line=row)
        if access:
            own = street_details(osm_tags)
            details[row] = details[row]._replace(
                private=own.private, private_for_vehicles=own.private_for_vehicles
            )
        # In a drawing from CAD, "layer" is a name and not a height.
        height = layers[row] if re.fullmatch(r"-?[1-5]", layers[row]) else ""
        level = height, bridges[row] not in _NO, tunnels[row] not in _NO
        streets.append(Street(tags, directions[row] == -1, level, times[row], details[row], ranges[row]))
    return streets
