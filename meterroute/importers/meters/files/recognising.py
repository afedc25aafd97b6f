"""Tells a meter list from a map, for a file that is dropped on the window."""

import re
import zipfile
from pathlib import Path

from meterroute.errors import InputError
from meterroute.importers.maps.files import reading, unpacked_chunks
from meterroute.importers.maps.formats import Format, format_of, main_files, map_members
from meterroute.importers.maps.gis.features import is_gis_file
from meterroute.importers.maps.gis.files import LayerSource, layer_sources
from meterroute.importers.meters.files.zipped import TABLE_SUFFIXES
from meterroute.progress import silent

_LINES_IN_JSON = re.compile(rb'LineString"|"(?:paths|curvePaths|elements)"')
_PLACES_IN_JSON = re.compile(rb'Point"|Polygon"|"(?:rings|x)"')


def is_meter_list(path: Path) -> bool:
    """Whether it is a table, or a GIS file that has points or polygons and no lines."""
    if path.suffix.lower() in TABLE_SUFFIXES:
        return path.is_file()
    try:
        if is_gis_file(path):
            with main_files(path, silent) as files:
                lines, places = layer_sources(files, ("Line",)), layer_sources(files, ("Point", "Polygon"))
                return not any(_may_hold(each, _LINES_IN_JSON) for each in lines) and any(
                    _may_hold(each, _PLACES_IN_JSON) for each in places
                )
        if path.suffix.lower() != ".zip":
            return False
        with reading(path), zipfile.ZipFile(path) as archive:
            has_table = any(name.lower().endswith(TABLE_SUFFIXES) for name in archive.namelist())
            return has_table and not map_members(archive)
    except InputError:
        return False  # importing it as a map says what is wrong with it


def _may_hold(source: LayerSource, words: re.Pattern[bytes]) -> bool:
    """A JSON file does not say which shapes it has, so it is searched for their names."""
    if format_of(source.path) is not Format.JSON:
        return True
    end = b""
    for chunk in unpacked_chunks(source.path):
        text = end + chunk.replace(b"\0", b"")  # as UTF-16 has them
        if words.search(text):
            return True
        end = text[-20:]
    return False
