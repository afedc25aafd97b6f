"""GeoPackages, Shapefiles and file geodatabases, through pyogrio."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from shutil import copyfile
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
import pyogrio
import shapely
from pyogrio import errors, raw, util

from meterroute import limits
from meterroute.errors import InputError, Remedy
from meterroute.importers.maps.files import check_count, damaged, reading
from meterroute.importers.maps.formats import SHAPEFILE_PARTS, Format, format_of, geodatabase_files, sibling
from meterroute.importers.maps.gis.layer import Layer, SizeCheck
from meterroute.importers.text.encoding import guess_encoding
from meterroute.importers.text.files import encoding_notices
from meterroute.language import tr
from meterroute.progress import Progress

_BATCH_ROWS = 10_000
_ANY_BYTES = "ISO-8859-1"  # gives each byte a letter, so the text can be decoded again


def gdal_layers(path: Path) -> dict[str, str]:
    """The kind of shape in each layer; empty for a table without shapes."""
    with _opened(path) as name:
        return {layer: kind or "" for layer, kind in pyogrio.list_layers(name)}


def read_gdal(
    path: Path,
    layer: str,
    progress: Progress,
    encoding: str | None,
    most_rows: int | None,
    check_size: SizeCheck | None = None,
) -> Layer:
    """`encoding` overrides a Shapefile's own. The other formats are always Unicode."""
    source, is_shapefile = path.name, format_of(path) in (Format.SHAPEFILE, Format.DBASE)
    as_bytes = _ANY_BYTES if encoding and is_shapefile else None
    with _opened(path) as name:
        info = pyogrio.read_info(name, layer=layer, encoding=as_bytes, force_feature_count=True)
        if check_size:
            check_size(info["features"], len(info["fields"]))
        check_count(source, info["features"], limits.MAX_MAP_SHAPES, tr("shapes"))
        check_count(source, info["features"] * len(info["fields"]), 5 * limits.MAX_JSON_VALUES, tr("values"))
        count = info["features"] if most_rows is None else min(most_rows, info["features"])
        columns: dict[str, list[Any]] = {header: [] for header in info["fields"]}
        shapes, points = [np.empty(0, object)], 0
        # In batches, as pyogrio holds the GIL.
        for start in range(0, count, _BATCH_ROWS):
            progress(tr("Reading the map"), start / count)
            rows = min(_BATCH_ROWS, count - start)
            meta, ids, wkb, fields = raw.read(
                name,
                layer=layer,
                encoding=as_bytes,
                force_2d=True,
                skip_features=start,
                max_features=rows,
                datetime_as_string=True,
                return_fids=True,
            )
            # A .dbf file's deleted rows count as skipped but not as read, so a batch may run into the next.
            keep = ids < start + rows if is_shapefile else slice(None)
            wkb = (np.full(len(ids), None) if wkb is None else wkb)[keep]
            shapes.append(shapely.from_wkb(wkb, on_invalid="fix"))
            points += int(shapely.get_num_coordinates(shapes[-1]).sum())
            check_count(source, points, limits.MAX_MAP_POINTS, tr("points"))
            for header, cells in zip(meta["fields"], fields, strict=True):
                columns.setdefault(header, []).extend(cells[keep].tolist())
    notices: list[str] = []
    if is_shapefile and (encoding or info["encoding"] == _ANY_BYTES):
        columns, notices = _decoded(columns, encoding)
    elif is_shapefile:
        columns = {header: _if_utf_8(cells) for header, cells in columns.items()}
    crs = info["crs"] if "Undefined" not in str(info["crs"]) else None
    return Layer(source, np.concatenate(shapes), columns, crs, notices=notices)


def _decoded(columns: dict[str, list[Any]], encoding: str | None) -> tuple[dict[str, list[Any]], list[str]]:
    """Columns that were read byte for byte, as those of a Shapefile that names no code page are."""
    texts = {cell for cells in (columns, *columns.values()) for cell in cells if isinstance(cell, str)}
    as_read = {text: text.encode(_ANY_BYTES, "replace") for text in sorted(texts)}
    used = encoding or guess_encoding(b"\n".join(as_read.values()))
    meant = {text: data.decode(used, "replace") for text, data in as_read.items()}
    decoded = {
        meant[header]: [meant[cell] if isinstance(cell, str) else cell for cell in cells]
        for header, cells in columns.items()
    }
    return decoded, encoding_notices("".join(meant.values()), used, guessed=not encoding)


def _if_utf_8(cells: list[Any]) -> list[Any]:
    """Many Shapefiles in UTF-8 are labelled as Latin-1."""
    try:
        return [c.encode(_ANY_BYTES).decode("utf-8") if isinstance(c, str) else c for c in cells]
    except UnicodeError:
        return cells


@contextmanager
def _opened(path: Path) -> Iterator[str]:
    """The name to give pyogrio, whose errors come out in plain words."""
    file_format = format_of(path)
    if file_format is Format.SHAPEFILE and not sibling(path, ".shx"):
        message = tr("{file} needs its .shx, .dbf and .prj files. Put them in the same folder.")
        raise InputError(message.format(file=path.name))
    with reading(path), warnings.catch_warnings(), TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        warnings.simplefilter("ignore")
        name = str(path.absolute())
        # pyogrio takes a path with "!" or ";" in it for the address of something else.
        if util.vsi_path(name) != name or not _is_named_as_gdal_expects(path):
            name = str(_plain_copy(path, file_format, Path(folder)))
        try:
            yield name
        except UnicodeError as error:
            message = tr("The text in {file} is not in the encoding that it names. Give the right one.")
            raise InputError(message.format(file=path.name), remedies=(Remedy("encoding"),)) from error
        except (errors.DataSourceError, errors.DataLayerError, ValueError, IndexError) as error:
            raise damaged(path, str(error).split(";")[0].replace(name, path.name)) from error


def _is_named_as_gdal_expects(path: Path) -> bool:
    tables = geodatabase_files(path)
    return not tables or (path.suffix.lower() == ".gdb" and all(table.name.islower() for table in tables))


def _plain_copy(path: Path, file_format: Format, folder: Path) -> Path:
    if file_format is Format.GEODATABASE:
        (plain := folder / "map.gdb").mkdir()
        for table in geodatabase_files(path):
            copyfile(table, plain / table.name.lower())
        return plain
    if file_format is Format.GEOPACKAGE:
        return copyfile(path, folder / "map.gpkg")
    for suffix in (".shp", *SHAPEFILE_PARTS):
        if part := sibling(path, suffix):
            copyfile(part, folder / f"map{suffix}")
    return folder / ("map.dbf" if file_format is Format.DBASE else "map.shp")
