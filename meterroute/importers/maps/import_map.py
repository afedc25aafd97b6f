"""A map file in, a district out. Light to import: each format's libraries load when a file needs them."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from meterroute.errors import InputError
from meterroute.importers.maps.formats import Format, format_of, main_files, whole_of
from meterroute.importers.maps.options import REQUIRE_CHOICES, ImportOptions, parse_bbox
from meterroute.language import tr
from meterroute.model import District
from meterroute.model.collector import collector_paused
from meterroute.progress import Notify, Progress, silent, unheard

if TYPE_CHECKING:
    from meterroute.importers.maps.area import Area
    from meterroute.importers.maps.gis.layer import Layer
    from meterroute.importers.maps.osm.data import OsmData

__all__ = [
    "BOUNDARY_SUFFIXES",
    "MAP_SUFFIXES",
    "REQUIRE_CHOICES",
    "ImportOptions",
    "import_map",
    "map_columns",
    "map_layers",
    "parse_bbox",
]

MAP_SUFFIXES = (
    ".osm",
    ".pbf",
    ".gz",
    ".bz2",
    ".xml",
    ".gpkg",
    ".shp",
    ".zip",
    ".geojson",
    ".json",
    ".graphml",
    ".kml",
    ".kmz",
    ".gdb",
    ".gdbtable",
)
BOUNDARY_SUFFIXES = (".geojson", ".json", ".gpkg", ".shp", ".zip", ".kml", ".kmz", ".poly")


@collector_paused()
def import_map(
    path: Path | str,
    options: ImportOptions | None = None,
    progress: Progress = silent,
    notify: Notify = unheard,
) -> District:
    """The streets of a file in any of the formats, which is told by its content and not by its name."""
    from meterroute.importers.maps.boundary import area_of
    from meterroute.importers.maps.gis.district import gis_district
    from meterroute.importers.maps.osm.data import OsmData
    from meterroute.importers.maps.osm.district import osm_district

    path, options = Path(path), options or ImportOptions()
    with main_files(path, progress) as files:
        area = area_of(options, progress)
        content = _read(path.name, files, area, options, progress, notify)
    name = whole_of(path).name
    while Path(name).suffix.lower() in MAP_SUFFIXES:
        name = Path(name).stem
    if isinstance(content, OsmData):
        return osm_district(content, name, area, options, progress)
    district = gis_district(content, name, area, options, progress)
    for notice in content.notices:
        notify(notice)
    return district


def map_layers(path: Path | str) -> list[str]:
    """The layers of a GIS file that may hold streets, the likeliest first. None in OpenStreetMap data."""
    from meterroute.importers.maps.gis.files import layer_sources

    with main_files(Path(path), silent) as files:
        return [source.name for source in layer_sources(files, ("Line",))]


def map_columns(path: Path | str, layer: str | None = None, encoding: str | None = None) -> list[str]:
    """The columns of a layer of `map_layers`, by default the first. None in OpenStreetMap data."""
    from meterroute.importers.maps.gis.files import layer_sources

    with main_files(Path(path), silent) as files:
        source = next((s for s in layer_sources(files, ("Line",)) if layer in (None, s.name)), None)
        content = source and source.read(silent, encoding, most_rows=0)
    return list(getattr(content, "columns", ()))


def _read(
    name: str,
    files: list[Path],
    area: Area | None,
    options: ImportOptions,
    progress: Progress,
    notify: Notify,
) -> OsmData | Layer:
    from meterroute.importers.maps.gis.files import street_source
    from meterroute.importers.maps.osm.xml import read_xml

    file_format = format_of(files[0])
    if file_format in (Format.OSM_XML, Format.OSM_PBF) and len(files) > 1:
        message = tr("{file} holds several OpenStreetMap files. Unpack it, and import one of them.")
        raise InputError(message.format(file=name))
    if file_format is Format.OSM_XML:
        return read_xml(files[0], progress)
    if file_format is Format.OSM_PBF:
        from meterroute.importers.maps.osm.pbf import read_pbf

        return read_pbf(files[0], area, progress)
    if file_format in (Format.UNKNOWN, Format.DBASE, Format.ZIP):
        message = tr(
            "{file} is not a map that can be imported. Use OpenStreetMap data (.osm, .osm.pbf), "
            "a GeoPackage, a Shapefile, a file geodatabase, KML, GeoJSON or GraphML."
        )
        raise InputError(message.format(file=name))
    return street_source(name, files, options.layer, progress, notify).read(progress, options.encoding)
