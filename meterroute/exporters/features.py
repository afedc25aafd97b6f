"""Lines in longitude and latitude, and GeoJSON files of them."""

import json
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Any

from meterroute.exporters.tables import Row
from meterroute.model import Meter, Point, Step, Streets
from meterroute.model.projection import to_lonlat
from meterroute.planning.itinerary.bearings import step_shape

_DECIMALS = 7  # about a centimetre, and all that OpenStreetMap stores

LonLats = list[list[float]]


def walk_shape(streets: Streets, steps: Sequence[Step]) -> list[Point]:
    """One line through consecutive steps."""
    first = step_shape(streets, steps[0])[0]
    return [first, *(point for step in steps for point in step_shape(streets, step)[1:])]


def meter_point(streets: Streets, meter: Meter) -> Point:
    """Where a placed meter is: at its own point, or else at its place on the street."""
    if meter.point:
        return meter.point
    assert meter.placement is not None
    line = streets.lines[streets.index[meter.placement.segment]]
    point = line.interpolate(meter.placement.share, normalized=True)
    return point.x, point.y


def in_degrees(shapes: Sequence[Sequence[Point]], crs: str) -> list[LonLats]:
    points = to_lonlat([point for shape in shapes for point in shape], crs).round(_DECIMALS).tolist()
    return [points[start:end] for start, end in pairwise(accumulate(map(len, shapes), initial=0))]


def write_lines(path: Path, lines: Iterable[tuple[LonLats, Row]], members: Mapping[str, Any]) -> None:
    """A FeatureCollection with a feature on each line of the file, and `members` at its top level."""
    with path.open("w", encoding="utf-8", errors="replace", newline="\n") as file:
        opening = json.dumps({"type": "FeatureCollection", **members}, ensure_ascii=False)
        file.write(opening.removesuffix("}") + ', "features": [')
        for position, (line, properties) in enumerate(lines):
            geometry = {"type": "LineString", "coordinates": line}
            feature = {"type": "Feature", "properties": properties, "geometry": geometry}
            file.write((",\n" if position else "\n") + json.dumps(feature, ensure_ascii=False))
        file.write("\n]}\n")
