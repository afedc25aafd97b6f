"""A district from OpenStreetMap's servers."""

from __future__ import annotations

from pathlib import Path

from meterroute.api.maps import optional_path
from meterroute.api.places import Box
from meterroute.model import District
from meterroute.progress import Progress, silent


def download_map(
    place: str | None = None,
    *,
    bbox: Box | None = None,
    boundary: Path | str | None = None,
    require: str = "residential",
    read_minutes_per_km: float = 20,
    walk_speed_kmh: float = 4.5,
    nominatim_url: str | None = None,
    overpass_url: str | None = None,
    progress: Progress = silent,
) -> District:
    """The streets of a named place, a box or a boundary, from OpenStreetMap.

    `bbox` (west, south, east, north) or the polygon in the file `boundary` wins over `place`, which then only
    names the district. `require`, `read_minutes_per_km` and `walk_speed_kmh` are as in `import_map`.
    `nominatim_url` and `overpass_url` name other servers than the public ones.
    """
    from meterroute.importers.maps import import_map as maps
    from meterroute.importers.maps.download import district as download

    options = maps.ImportOptions(
        bbox=bbox,
        boundary=optional_path(boundary),
        require=require,
        read_minutes_per_km=read_minutes_per_km,
        walk_speed_kmh=walk_speed_kmh,
    )
    servers = download.Servers(nominatim_url or "", overpass_url or "")
    return download.download_map(place, options, servers, progress)
