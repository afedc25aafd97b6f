"""The routes as GeoJSON: a LineString for each step, in the direction walked."""

from collections.abc import Iterator
from pathlib import Path

from meterroute.exporters.features import LonLats, in_degrees, write_lines
from meterroute.exporters.job import Job
from meterroute.exporters.tables import Row, step_rows
from meterroute.planning.itinerary.bearings import step_shape


def write(job: Job, path: Path) -> None:
    write_lines(path, _steps(job), {"name": job.district.name, "attribution": job.district.streets.credit})


def _steps(job: Job) -> Iterator[tuple[LonLats, Row]]:
    streets = job.district.streets
    for itinerary in job.itineraries():
        steps = itinerary.route.steps
        lines = in_degrees([step_shape(streets, step) for step in steps], streets.crs)
        for step, line, row in zip(steps, lines, step_rows(job, itinerary), strict=True):
            yield line, row | {"read": step.read}
