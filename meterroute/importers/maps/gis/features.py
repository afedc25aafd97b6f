"""A layer of points or polygons with its fields, such as meters or parcels, from any GIS format."""

import re
import zipfile
from pathlib import Path

import shapely

from meterroute.errors import InputError
from meterroute.importers.maps.files import reading, text_encoding, unpacked_chunks
from meterroute.importers.maps.formats import Format, format_of, main_files, map_members, whole_of
from meterroute.importers.maps.gis.files import LayerSource, chosen_source, layer_sources
from meterroute.importers.maps.gis.layer import Layer, SizeCheck
from meterroute.language import tr
from meterroute.model.street_words import fold
from meterroute.progress import Progress, silent

FEATURE_SUFFIXES = (".geojson", ".json", ".gpkg", ".shp", ".dbf", ".gdbtable", ".kml", ".kmz", ".zip")
_LAYER_FORMATS = (Format.GEOPACKAGE, Format.SHAPEFILE, Format.DBASE, Format.GEODATABASE, Format.KML)
_METERS = re.compile(r"(?<!peri)(?<!dia)meter|medidor|hidrometro|contador|zahler|zaehler|compteur|ligac")


def is_gis_file(path: Path) -> bool:
    """By its content. False for a workbook, a text table and a file that cannot be read."""
    try:
        file_format = format_of(whole_of(path))
        if file_format is Format.ZIP:
            with reading(path), zipfile.ZipFile(path) as archive:
                return bool(map_members(archive))
        if file_format is Format.JSON:  # a text table may begin with a bracket too
            head = next(unpacked_chunks(path))
            return bool(re.match(r'\s*(\[\s*)?\{\s*"', head.decode(text_encoding(head), "replace")))
    except InputError:
        return False
    return file_format in _LAYER_FORMATS


def feature_layers(path: Path) -> list[str]:
    """The names of the layers that may hold points or polygons, those that suggest meters first."""
    with main_files(path, silent) as files:
        return [source.name for source in _sources(files, silent)]


def read_features(
    path: Path,
    *,
    layer: str | None = None,
    encoding: str | None = None,
    progress: Progress = silent,
    check_size: SizeCheck | None = None,
) -> Layer:
    """The layer named `layer`; without it, the only one, or the only one whose name suggests meters.

    `encoding` overrides that of a Shapefile or a GeoJSON file. The rows of a bare .dbf file have no shapes.
    `check_size` is called for the formats that state their size beforehand.
    """
    with main_files(path, progress) as files:
        sources = _sources(files, progress)
        if not sources:
            raise _no_features(path)
        source = _chosen(path, sources, layer)
        content = source.read(progress, encoding, check_size=check_size)
    if not isinstance(content, Layer) or set(shapely.get_dimensions(content.shapes).tolist()) - {-1} == {1}:
        raise _no_features(path)
    content.source = path.name
    if len(sources) > 1 and not layer:
        content.notices.append(tr("Of several layers, “{name}” was taken.").format(name=source.name))
    return content


def _sources(files: list[Path], progress: Progress) -> list[LayerSource]:
    return layer_sources(files, ("Point", "Polygon"), progress, _suggests_meters)


def _chosen(path: Path, sources: list[LayerSource], wanted: str | None) -> LayerSource:
    if wanted:
        refusal = tr('{file} has no layer of points or polygons "{name}". Choose one of these: {layers}.')
    else:
        refusal = tr("{file} has several layers of points or polygons: {layers}. Choose one of them.")
    return chosen_source(path.name, sources, wanted, _suggests_meters, refusal)


def _suggests_meters(name: str) -> bool:
    return _METERS.search(fold(name)) is not None


def _no_features(path: Path) -> InputError:
    message = tr("{file} has no points or polygons. Choose the layer of meters, addresses or parcels.")
    return InputError(message.format(file=path.name))
