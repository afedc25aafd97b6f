"""What the planner can choose when importing a map."""

import math
import re
from dataclasses import dataclass
from pathlib import Path

from meterroute.errors import InputError
from meterroute.importers.text.files import check_encoding
from meterroute.importers.text.values import UNIT_SECONDS
from meterroute.language import tr
from meterroute.model import Crew

Box = tuple[float, float, float, float]
"""West, south, east and north, in degrees. West is above east in a box across the date line."""

REQUIRE_CHOICES = ("residential", "all", "none")
_WIDEST_ACROSS_DATE_LINE_DEGREES = 20


@dataclass(frozen=True)
class ImportOptions:
    """Those from `name_column` on apply to GIS files, and override what a file says of itself."""

    bbox: Box | None = None
    boundary: Path | None = None
    require: str = "residential"
    read_minutes_per_km: float = 20
    walk_speed_kmh: float = 4.5
    name_column: str | None = None
    read_time_column: str | None = None
    crs: str | None = None
    layer: str | None = None
    time_unit: str | None = None  # of bare numbers among the reading times
    encoding: str | None = None
    one_way_column: str | None = None

    def __post_init__(self) -> None:
        if self.bbox is not None and self.boundary is not None:
            raise InputError(tr("Both a box and a boundary are given. Cut the map to only one of them."))
        if self.bbox is not None:
            _check_box(self.bbox)
        if self.require not in REQUIRE_CHOICES:
            message = tr("The streets to mark cannot be {value}. Choose one of {choices}.")
            raise InputError(message.format(value=self.require, choices=", ".join(REQUIRE_CHOICES)))
        if not 0 <= self.read_minutes_per_km <= 10_000:
            raise InputError(tr("The reading time must be from 0 to 10000 minutes a kilometre."))
        if self.time_unit not in (*UNIT_SECONDS, None):
            message = tr("There is no time unit {name}. Choose one of {choices}.")
            raise InputError(message.format(name=self.time_unit, choices=", ".join(UNIT_SECONDS)))
        if self.encoding:
            check_encoding(self.encoding)
        Crew(speed_kmh=self.walk_speed_kmh)  # refuses a speed that is out of range


def parse_bbox(text: str) -> Box:
    """A box from "W,S,E,N". With semicolons or spaces between the numbers, they may have decimal commas."""
    bare = text.replace("−", "-").replace("°", "").strip().strip("()[]\"' ")
    for parts in (bare.split(","), re.split(r",?[;\s]+", bare)):
        try:
            west, south, east, north = (float(part.replace(",", ".")) for part in parts)
        except ValueError:
            continue
        _check_box((west, south, east, north))
        return west, south, east, north
    message = tr('"{text}" is not a box. Give four numbers, west,south,east,north, as in {example}.')
    raise InputError(message.format(text=text, example="7.41,43.72,7.44,43.75"))


def box_text(box: Box) -> str:
    return ",".join(f"{edge:.7f}".rstrip("0").rstrip(".") for edge in box)


def _check_box(box: Box) -> None:
    west, south, east, north = box
    if not all(map(math.isfinite, box)) or max(abs(west), abs(east)) > 180 or max(-south, north) > 90:
        message = tr(
            "The box {box} is not in degrees. Give west,south,east,north, with longitudes from -180 to 180 "
            "and latitudes from -90 to 90."
        )
    elif west == east or south == north:
        message = tr("The box {box} has no area. Give west,south,east,north.")
    elif south > north or (west > east and east + 360 - west > _WIDEST_ACROSS_DATE_LINE_DEGREES):
        message = tr(
            "The box {box} is in the wrong order. Give west,south,east,north: the lower values first."
        )
    else:
        return
    raise InputError(message.format(box=box_text(box)))
