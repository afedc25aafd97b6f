"""A CSV row for each step of each route."""

from pathlib import Path

from meterroute.exporters.csv_file import write_csv
from meterroute.exporters.job import Job
from meterroute.exporters.tables import RowSet, step_rows


def write(job: Job, path: Path) -> None:
    rows = [row for itinerary in job.itineraries() for row in step_rows(job, itinerary)]
    write_csv(RowSet.of(rows), path, job.options.decimal_comma)
