"""A district from a map file."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from meterroute.api.places import Box
from meterroute.model import District
from meterroute.progress import Notify, Progress, silent, unheard

if TYPE_CHECKING:
    pass


def import_map(
    path: Path | str,
    *,
    bbox: Box | None = None,
    boundary: Path | str | None = None,
    require: str = "residential",
    read_minutes_per_km: float = 20,
    walk_speed_kmh: float = 4.5,
    name_column: str | None = None,
    read_time_column: str | None = None,
    time_unit: str | None = None,
    encoding: str | None = None,
    crs: str | None = None,
    layer: str | None = None,
    progress: Progress = silent,
    notify: Notify = unheard,
) -> District:
    """The streets of an OpenStreetMap or GIS file, cut to `bbox` (west, south, east, north) or `boundary`.

    The options from `name_column` to `layer` are for GIS files.
    """
    from meterroute.importers.maps import import_map as maps

    marking = bbox, optional_path(boundary), require, read_minutes_per_km, walk_speed_kmh
    options = maps.ImportOptions(*marking, name_column, read_time_column, crs, layer, time_unit, encoding)
    return maps.import_map(Path(path), options, progress, notify)


def optional_path(name: Path | str | None) -> Path | None:
    return None if name is None else Path(name)
