"""Finds the wanted layer among the files of a map."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from meterroute.errors import InputError, Remedy
from meterroute.importers.maps.formats import Format, format_of
from meterroute.importers.maps.gis.geojson import geojson_layer, load_geojson
from meterroute.importers.maps.gis.graphml import read_graphml
from meterroute.importers.maps.gis.kml import Placemarks
from meterroute.importers.maps.gis.layer import Layer, SizeCheck
from meterroute.importers.maps.osm.data import OsmData
from meterroute.importers.maps.osm.overpass import add_answer
from meterroute.language import tr
from meterroute.model.street_words import names_a_street
from meterroute.progress import Notify, Progress, silent

_GDAL_FORMATS = (Format.GEOPACKAGE, Format.SHAPEFILE, Format.GEODATABASE, Format.DBASE)
_STREET_WORDS = (
    *("street", "edges", "road", "centreline", "centerline"),
    *("ruas", "logradouro", "eixo", "vias", "calles", "strassen", "achse"),
)
_OTHER_LINES = re.compile(r"rail|light|lamp|cable|kabel|beleucht|ilumin|alumbr|pipe|leitung")
_DIMENSIONS = {"Point": 0, "Line": 1, "Polygon": 2}


class LayerSource(NamedTuple):
    name: str
    path: Path
    inner_name: str | None = None  # within a file that GDAL reads
    content: Layer | None = None  # of a file that had to be read to tell its layers

    def read(
        self,
        progress: Progress,
        encoding: str | None = None,
        most_rows: int | None = None,
        check_size: SizeCheck | None = None,
    ) -> Layer | OsmData:
        """A JSON file may turn out to be a saved answer of Overpass."""
        if self.content is not None:
            return self.content
        if self.inner_name is not None:
            from meterroute.importers.maps.gis.gdal import read_gdal

            return read_gdal(self.path, self.inner_name, progress, encoding, most_rows, check_size)
        if format_of(self.path) is Format.GRAPHML:
            return read_graphml(self.path, progress)
        document, notices = load_geojson(self.path, progress, encoding)
        if isinstance(document, dict) and "elements" in document:
            data = OsmData(self.path.name)
            add_answer(data, document, progress)
            return data
        return geojson_layer(self.path.name, document, notices)


def layer_sources(
    files: list[Path],
    kinds: tuple[str, ...],
    progress: Progress = silent,
    is_likely: Callable[[str], bool] | None = None,
) -> list[LayerSource]:
    """The layers that may hold these kinds of shape ("Point", "Line", "Polygon").

    Those whose name `is_likely` come first; by default, those whose name suggests streets.
    """
    is_likely = is_likely or _suggests_streets
    sources = []
    for path in files:
        file_format = format_of(path)
        if file_format in _GDAL_FORMATS:
            from meterroute.importers.maps.gis.gdal import gdal_layers

            for name, shape in gdal_layers(path).items():
                is_table = file_format is Format.DBASE and "Point" in kinds
                if is_table or any(kind in shape for kind in (*kinds, "Unknown", "GeometryCollection")):
                    is_single = file_format in (Format.SHAPEFILE, Format.DBASE)
                    sources.append(LayerSource(path.stem if is_single else name, path, name))
        elif file_format is Format.KML:
            sources += _kml_sources(Placemarks(path, progress), kinds, is_likely)
        elif file_format in (Format.JSON, Format.GRAPHML):
            sources.append(LayerSource(path.stem, path))
    return sorted(sources, key=lambda source: not is_likely(source.name))


def _kml_sources(
    placemarks: Placemarks, kinds: tuple[str, ...], is_likely: Callable[[str], bool]
) -> list[LayerSource]:
    """Folders are layers where the name of just one is likely. Otherwise they only sort one layer."""
    path, everything = placemarks.path, list(range(len(placemarks.rows)))
    whole = placemarks.layer(everything)
    rows = sorted({row for kind in kinds for row in whole.parts(_DIMENSIONS[kind])[1].tolist()})
    by_folder: dict[str, list[int]] = {placemarks.folders[row]: [] for row in rows}
    kept = [row for row in everything if placemarks.folders[row] in by_folder]
    # A folder for each street, as "Oak Street" beside "Elm Avenue", is no layer.
    likely = [name for name in by_folder if is_likely(name)]
    if len(by_folder) > 1 and len(likely) == 1 and 2 * sum(map(names_a_street, by_folder)) <= len(by_folder):
        for row in kept:
            by_folder[placemarks.folders[row]].append(row)
        return [
            LayerSource(name or path.stem, path, None, placemarks.layer(own))
            for name, own in by_folder.items()
        ]
    return [LayerSource(path.stem, path, None, placemarks.layer(kept))] if kept else []


def chosen_source(
    file_name: str,
    sources: list[LayerSource],
    wanted: str | None,
    is_likely: Callable[[str], bool],
    refusal: str,
) -> LayerSource:
    """The layer named `wanted`; with no name, the only layer or the only likely one."""
    if wanted:
        chosen = [source for source in sources if source.name.casefold() == wanted.casefold()]
    else:
        chosen = sources if len(sources) == 1 else [source for source in sources if is_likely(source.name)]
    if len(chosen) != 1:
        layers = ", ".join(source.name for source in sources)
        raise InputError(
            refusal.format(file=file_name, name=wanted, layers=layers), remedies=(Remedy("layer"),)
        )
    return chosen[0]


def street_source(
    file_name: str, files: list[Path], wanted: str | None, progress: Progress, notify: Notify
) -> LayerSource:
    sources = layer_sources(files, ("Line",), progress)
    if not sources:
        raise no_lines(file_name)
    if wanted:
        refusal = tr('{file} has no layer of lines "{name}". Choose one of these: {layers}.')
    else:
        refusal = tr("{file} has several layers of lines: {layers}. Choose the streets' layer.")
    chosen = chosen_source(file_name, sources, wanted, _suggests_streets, refusal)
    if len(sources) > 1 and not wanted:
        notify(tr("Of several layers of lines, “{name}” was taken for the streets.").format(name=chosen.name))
    return chosen


def no_lines(file_name: str) -> InputError:
    message = tr("{file} has no lines. Choose the file that holds the streets' centre lines.")
    return InputError(message.format(file=file_name))


def _suggests_streets(name: str) -> bool:
    folded = name.casefold()
    return any(word in folded for word in _STREET_WORDS) and not _OTHER_LINES.search(folded)
