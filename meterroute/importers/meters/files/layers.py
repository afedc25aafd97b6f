"""A GIS layer or a dBASE table as a meter list. A feature's point becomes two more columns."""

from dataclasses import replace
from math import isfinite
from pathlib import Path

import shapely

from meterroute.errors import InputError
from meterroute.importers.maps.formats import Format, format_of, whole_of
from meterroute.importers.maps.gis.features import feature_layers, read_features
from meterroute.importers.maps.gis.layer import Layer, cell_text
from meterroute.importers.meters.files.workbook_xml import MAX_CELLS
from meterroute.importers.meters.positions import coordinate_system
from meterroute.importers.meters.table import (
    MAX_COLUMNS,
    MAX_LIST_BYTES,
    Table,
    distinct_headers,
    no_rows,
    too_large,
)
from meterroute.importers.text.files import check_encoding, read_bytes
from meterroute.language import tr
from meterroute.limits import MAX_METERS
from meterroute.model.meter_list import ListKind, MeterList
from meterroute.model.projection import WGS84
from meterroute.progress import Progress


def read_layer(
    path: Path, name: str | None, encoding: str | None, crs: str | None, progress: Progress
) -> Table:
    """The layer of this name, or else the likeliest one of points or polygons."""

    def check_size(features: int, fields: int) -> None:
        if features > MAX_METERS or fields > MAX_COLUMNS or features * fields > MAX_CELLS:
            raise too_large(path)

    if encoding:
        check_encoding(encoding)
    file = MeterList(path.name)
    if format_of(whole_of(path)) is Format.DBASE:
        file = replace(file, data=read_bytes(path, MAX_LIST_BYTES), kind=ListKind.DBF, encoding=encoding)
    names = feature_layers(path)
    chosen = name or next(iter(names), None)
    layer = read_features(
        path,
        layer=chosen if name or len(names) > 1 else None,
        encoding=encoding,
        progress=progress,
        check_size=check_size,
    )
    count, width = len(layer.shapes), len(layer.columns)
    check_size(count, width)
    headers, columns = list(layer.columns), [list(map(cell_text, cells)) for cells in layer.columns.values()]
    has_shapes, system = not shapely.is_missing(layer.shapes).all(), None
    if has_shapes:
        coordinates, system = _coordinates(layer, coordinate_system(crs)[0] if crs else None)
        headers += ["Longitude", "Latitude"] if system else ["X", "Y"]
        columns += coordinates
    if not count or not columns:
        raise no_rows(path)
    notices = list(layer.notices)
    if len(names) > 1 and not name:
        message = tr("Only the layer “{name}” was read. These may hold meters too: {layers}.")
        notices.append(message.format(name=chosen, layers=", ".join(names[1:])[:300]))
    return Table(
        path,
        distinct_headers(headers),
        rows=tuple(zip(*columns, strict=True)),
        lines=tuple(range(1, count + 1)),
        notices=tuple(notices),
        encoding=encoding or "",
        sheet=chosen or "",
        sheets=tuple(names) if len(names) > 1 else (),
        is_layer=True,
        shape_columns=(width, width + 1) if has_shapes else None,
        crs=system,
        file=file,
    )


def in_system(table: Table, crs: str | None, progress: Progress) -> Table:
    """The table, read again in `crs` if it is a layer that was taken to be in another system."""
    if not (crs and table.crs):
        return table
    return read_layer(
        table.path, table.sheet if table.sheets else None, table.encoding or None, crs, progress
    )


def _coordinates(layer: Layer, crs: str | None) -> tuple[list[list[str]], str | None]:
    """The cells of x and of y, and their system. Where that is unknown, they are as the layer has them."""
    try:
        (xs, ys), system = layer.lonlat(crs).T, WGS84
    except InputError:
        if crs:
            raise
        inside = shapely.point_on_surface(layer.shapes)
        xs, ys, system = shapely.get_x(inside), shapely.get_y(inside), None
    return [
        [f"{value:.7f}" if isfinite(value) else "" for value in axis.tolist()] for axis in (xs, ys)
    ], system
