"""A district from a map file."""

from __future__ import annotations

from pathlib import Path

from meterroute.api.places import Box
from meterroute.model import District
from meterroute.progress import Notify, Progress, silent, unheard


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
    one_way_column: str | None = None,
) -> District:
    """The streets of an OpenStreetMap or GIS file, cut to `bbox` (west, south, east, north) or `boundary`.

    `boundary` is a file of polygons. `require` chooses the segments to mark: "residential", "all" or "none".
    For GIS files: `name_column`, `read_time_column` and `one_way_column` are headers, which are otherwise
    found by their usual names; `time_unit` is that of the reading times ("seconds", "minutes" or "hours");
    `encoding` and `crs` override the file's own; `layer` names the streets' layer. `notify` is given a
    sentence for each thing that was assumed or left out.
    """
    from meterroute.importers.maps import import_map as maps

    options = maps.ImportOptions(
        bbox=bbox,
        boundary=optional_path(boundary),
        require=require,
        read_minutes_per_km=read_minutes_per_km,
        walk_speed_kmh=walk_speed_kmh,
        name_column=name_column,
        read_time_column=read_time_column,
        one_way_column=one_way_column,
        time_unit=time_unit,
        encoding=encoding,
        crs=crs,
        layer=layer,
    )
    return maps.import_map(Path(path), options, progress, notify)


def optional_path(name: Path | str | None) -> Path | None:
    return None if name is None else Path(name)
