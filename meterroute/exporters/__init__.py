"""A district or its plan as files for other people and programs. Each format has a module with a `write`."""

from collections.abc import Callable, Mapping
from contextlib import ExitStack
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from meterroute.errors import InputError
from meterroute.exporters.checks import checked_path, checked_plan, chosen_routes, no_plan_text
from meterroute.exporters.file_names import route_path
from meterroute.exporters.job import Job
from meterroute.exporters.options import PAPERS, ExportOptions
from meterroute.language import tr
from meterroute.model import District, Route
from meterroute.progress import Progress, silent
from meterroute.store.atomic import make_folder, replacing

__all__ = ["FORMATS", "PAPERS", "ExportOptions", "Format", "export", "why_not"]


class Format(NamedTuple):
    module: str  # imported on first use, as most need a heavy library
    suffix: str
    label: Callable[[], str]
    needs_plan: bool = True
    needs_map: bool = False  # real coordinates, which a benchmark lacks
    needs_meters: bool = False
    splits: bool = False  # honours `ExportOptions.one_file_each`


FORMATS: Mapping[str, Format] = {
    "pdf": Format("pdf", ".pdf", lambda: tr("Route sheets (PDF)"), splits=True),
    "csv": Format("steps_csv", ".csv", lambda: tr("Steps of each route (CSV)")),
    "meters": Format("meters_csv", ".csv", lambda: tr("Reading order for billing (CSV)"), needs_meters=True),
    "xlsx": Format("xlsx", ".xlsx", lambda: tr("Excel workbook")),
    "gpx": Format("gpx", ".gpx", lambda: tr("Tracks for a phone (GPX)"), needs_map=True, splits=True),
    "geojson": Format("geojson", ".geojson", lambda: tr("Routes for GIS (GeoJSON)"), needs_map=True),
    "gpkg": Format("gpkg", ".gpkg", lambda: tr("Routes, streets and meters (GeoPackage)"), needs_map=True),
    "streets": Format(
        "streets", ".geojson", lambda: tr("Streets (GeoJSON)"), needs_plan=False, needs_map=True
    ),
    "plan": Format("plan_json", ".json", lambda: tr("Plan for scripts (JSON)")),
}


def why_not(district: District, format: str) -> str:
    """Why the district cannot be written in this format; "" if it can, given a plan that is up to date."""
    if format not in FORMATS:
        message = tr("There is no format {name}. Choose one of {names}.")
        return message.format(name=format, names=", ".join(FORMATS))
    needs = FORMATS[format]
    if (needs.needs_map or needs.needs_meters) and not district.streets.crs:
        message = tr("{name} is a benchmark, with no map and no meters. Export it as pdf, csv, xlsx or plan.")
        return message.format(name=district.name)
    if needs.needs_meters and not district.meters:
        return tr("{name} has no meter list. Load one, then solve again.").format(name=district.name)
    if needs.needs_plan and district.plan is None:
        return no_plan_text(district)
    return ""


def export(
    district: District,
    format: str,
    path: Path | str,
    options: ExportOptions | None = None,
    progress: Progress = silent,
) -> list[Path]:
    """Writes the files and returns their paths. No old file is replaced until all the new ones are whole."""
    if reason := why_not(district, format):
        raise InputError(reason)
    form, path, options = FORMATS[format], checked_path(path), options or ExportOptions()
    routes: tuple[Route, ...] = ()
    if form.needs_plan:
        routes = chosen_routes(checked_plan(district, options.allow_out_of_date), options.routes)
    job = Job(district, routes, options, progress)
    module = import_module(f"{__name__}.{form.module}")
    if not (options.one_file_each and form.splits):
        with replacing(path) as temporary:
            module.write(job, temporary)
        return [path]
    paths = [route_path(district, route, path, form.suffix) for route in routes]
    with ExitStack() as unfinished:
        for target, itinerary in zip(paths, job.itineraries(), strict=True):
            make_folder(target.parent)
            module.write_route(job, itinerary, unfinished.enter_context(replacing(target)))
    return paths
