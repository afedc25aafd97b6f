"""Finds the wanted layer among the files of a map."""

import re
from pathlib import Path
from typing import NamedTuple

from meterroute.errors import InputError, Remedy
from meterroute.importers.maps.formats import Format, format_of
from meterroute.importers.maps.gis.geojson import geojson_layer, load_geojson
from meterroute.importers.maps.gis.graphml import read_graphml
from meterroute.importers.maps.gis.layer import Layer
from meterroute.importers.maps.osm.data import OsmData
from meterroute.importers.maps.osm.overpass import add_answer
from meterroute.language import tr
from meterroute.progress import Notify, Progress

_GDAL_FORMATS = (Format.GEOPACKAGE, Format.SHAPEFILE)
_STREET_WORDS = (
    *("street", "edges", "road", "centreline", "centerline"),
    *("ruas", "logradouro", "eixo", "vias", "calles", "strassen", "achse"),
)
_OTHER_LINES = re.compile(r"rail|light|lamp|cable|kabel|beleucht|ilumin|alumbr|pipe|leitung")


class LayerSource(NamedTuple):
    name: str
    path: Path
    inner_name: str | None  # within a file that GDAL reads

    def read(
        self, progress: Progress, encoding: str | None = None, most_rows: int | None = None
    ) -> Layer | OsmData:
        """A JSON file may turn out to be a saved answer of Overpass."""
        if self.inner_name is not None:
            from meterroute.importers.maps.gis.gdal import read_gdal

            return read_gdal(self.path, self.inner_name, progress, encoding, most_rows)
        if format_of(self.path) is Format.GRAPHML:
            return read_graphml(self.path, progress)
        document, notices = load_geojson(self.path, progress, encoding)
        if isinstance(document, dict) and "elements" in document:
            data = OsmData(self.path.name)
            add_answer(data, document, progress)
            return data
        return geojson_layer(self.path.name, document, notices)


def layer_sources(files: list[Path], kind: str) -> list[LayerSource]:
    """The layers that may hold this kind of shape ("Line" or "Polygon"), the likeliest streets first."""
    sources = []
    for path in files:
        file_format = format_of(path)
        if file_format in _GDAL_FORMATS:
            from meterroute.importers.maps.gis.gdal import gdal_layers

            for name, shape in gdal_layers(path).items():
                if kind in shape or shape.startswith(("Unknown", "GeometryCollection")):
                    sources.append(
                        LayerSource(path.stem if file_format is Format.SHAPEFILE else name, path, name)
                    )
        elif file_format in (Format.JSON, Format.GRAPHML):
            sources.append(LayerSource(path.stem, path, None))
    return sorted(sources, key=lambda source: not _suggests_streets(source.name))


def street_source(file_name: str, files: list[Path], wanted: str | None, notify: Notify) -> LayerSource:
    sources = layer_sources(files, "Line")
    if not sources:
        raise no_lines(file_name)
    if wanted:
        chosen = [source for source in sources if source.name.casefold() == wanted.casefold()]
        message = tr('{file} has no layer of lines "{name}". Choose one of these: {layers}.')
    else:
        chosen = sources if len(sources) == 1 else [s for s in sources if _suggests_streets(s.name)]
        message = tr("{file} has several layers of lines: {layers}. Choose the streets' layer.")
    if len(chosen) != 1:
        layers = ", ".join(source.name for source in sources)
        raise InputError(
            message.format(file=file_name, name=wanted, layers=layers), remedies=(Remedy("layer"),)
        )
    if len(sources) > 1 and not wanted:
        notify(
            tr("Of several layers of lines, “{name}” was taken for the streets.").format(name=chosen[0].name)
        )
    return chosen[0]


def no_lines(file_name: str) -> InputError:
    message = tr("{file} has no lines. Choose the file that holds the streets' centre lines.")
    return InputError(message.format(file=file_name))


def _suggests_streets(name: str) -> bool:
    folded = name.casefold()
    return any(word in folded for word in _STREET_WORDS) and not _OTHER_LINES.search(folded)
