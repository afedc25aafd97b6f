"""A GeoPackage in WGS 84 with the layers routes, steps, meters and streets."""

import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import shapely
from pyogrio import errors, raw

from meterroute.exporters.features import in_degrees, meter_point, walk_shape
from meterroute.exporters.job import Job
from meterroute.exporters.streets import segment_row
from meterroute.exporters.tables import Cell, RowSet, distinct, meter_table, route_row, step_rows
from meterroute.language import tr
from meterroute.model import Point, Streets
from meterroute.model.projection import WGS84
from meterroute.planning.itinerary.bearings import step_shape

_OWN_COLUMNS = ("fid", "geom")

_Layer = tuple[str, RowSet, Sequence[Sequence[Point]]]


def write(job: Job, path: Path) -> None:
    # GDAL insists on making the file itself, under its own suffix, and may leave journals beside it.
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        package = Path(folder) / "layers.gpkg"
        for layer in _layers(job):
            job.progress(tr("Writing the layer {name}").format(name=layer[0]), None)
            try:
                _add_layer(package, job.district.streets, layer)
            except (errors.DataSourceError, errors.DataLayerError) as error:
                raise OSError(str(error)) from error
        shutil.copyfile(package, path)


def _layers(job: Job) -> Iterator[_Layer]:
    district, streets = job.district, job.district.streets
    itineraries = list(job.itineraries())
    yield (
        "routes",
        RowSet.of([route_row(job, each) for each in itineraries]),
        [walk_shape(streets, route.steps) for route in job.routes],
    )
    yield (
        "steps",
        RowSet.of([row for each in itineraries for row in step_rows(job, each)]),
        [step_shape(streets, step) for route in job.routes for step in route.steps],
    )
    if points := [[meter_point(streets, reading.meter)] for each in itineraries for reading in each.readings]:
        yield "meters", meter_table(job, itineraries), points
    rows = [segment_row(district, segment) | {"one_way": district.is_one_way(segment)} for segment in streets]
    yield "streets", RowSet.of(rows), [segment.shape for segment in streets]


def _add_layer(package: Path, streets: Streets, layer: _Layer) -> None:
    name, table, shapes = layer
    points = np.concatenate(in_degrees(shapes, streets.crs))
    if len(points) == len(shapes):
        kind, geometries = "Point", shapely.points(points)
    else:
        owners = np.repeat(np.arange(len(shapes)), [len(shape) for shape in shapes])
        kind, geometries = "LineString", shapely.linestrings(points, indices=owners)
    columns = list(zip(*table.rows, strict=True))
    raw.write(
        str(package),
        shapely.to_wkb(geometries),
        field_data=[_values(column) for column in columns],
        field_mask=[np.array([cell is None for cell in column]) for column in columns],
        fields=distinct([*_OWN_COLUMNS, *table.headers])[len(_OWN_COLUMNS) :],
        layer=name,
        driver="GPKG",
        geometry_type=kind,
        crs=WGS84,
        # The version that older releases of QGIS and ArcGIS open without a warning.
        dataset_options={"VERSION": "1.2"},
        layer_options={"DESCRIPTION": streets.credit},
    )


def _values(column: Sequence[Cell]) -> np.ndarray:
    if any(isinstance(cell, str) for cell in column):
        return np.array(column, dtype=object)
    return np.array([0 if cell is None else cell for cell in column])
