"""A district or its plan as files for other people and programs. Each format has a module with a `write`."""

from collections.abc import Callable, Mapping
from contextlib import ExitStack
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from meterroute.errors import InputError
from meterroute.exporters import billing
from meterroute.exporters.checks import checked_path, checked_plan, chosen_routes, no_plan_text
from meterroute.exporters.file_names import route_path
from meterroute.exporters.job import Job
from meterroute.exporters.options import PAPERS, ExportOptions
from meterroute.language import tr
from meterroute.model import District, Route
from meterroute.planning.current.codes import has_current_routes
from meterroute.progress import Notify, Progress, silent, unheard
from meterroute.store.atomic import make_folder, replacing

__all__ = [
    "FORMATS",
    "PAPERS",
    "ExportOptions",
    "Format",
    "caveat_of",
    "checked_job",
    "count_pages",
    "export",
    "suffix_of",
    "why_not",
]


class Format(NamedTuple):
    module: str  # imported on first use, as most need a heavy library
    suffix: str
    label: Callable[[], str]
    needs_plan: bool = True
    needs_map: bool = False  # real coordinates, which a benchmark lacks
    needs_meters: bool = False
    splits: bool = False  # honours `ExportOptions.one_file_each`
    needs_current_routes: bool = False
    whole_plan: bool = False  # ignores `ExportOptions.routes`
    for_billing: bool = False


FORMATS: Mapping[str, Format] = {
    "pdf": Format("pdf", ".pdf", lambda: tr("Route sheets (PDF)"), splits=True),
    "csv": Format("steps_csv", ".csv", lambda: tr("Steps of each route (CSV)")),
    "meters": Format(
        "meters_csv",
        ".csv",
        lambda: tr("Reading order for billing (CSV)"),
        needs_meters=True,
        for_billing=True,
    ),
    "billing": Format(
        "billing",
        ".csv",
        lambda: tr("Your meter list, with the new routes"),
        needs_meters=True,
        for_billing=True,
    ),
    "notices": Format(
        "notices",
        ".csv",
        lambda: tr("Customers whose day changes (CSV)"),
        needs_meters=True,
        needs_current_routes=True,
    ),
    "report": Format(
        "report",
        ".pdf",
        lambda: tr("Report for the manager (PDF)"),
        needs_meters=True,
        needs_current_routes=True,
        whole_plan=True,
    ),
    "xlsx": Format("xlsx", ".xlsx", lambda: tr("Excel workbook")),
    "gpx": Format("gpx", ".gpx", lambda: tr("Tracks for a phone (GPX)"), needs_map=True, splits=True),
    "geojson": Format("geojson", ".geojson", lambda: tr("Routes for GIS (GeoJSON)"), needs_map=True),
    "gpkg": Format("gpkg", ".gpkg", lambda: tr("Routes, streets and meters (GeoPackage)"), needs_map=True),
    "streets": Format(
        "streets",
        ".geojson",
        lambda: tr("Streets (GeoJSON)"),
        needs_plan=False,
        needs_map=True,
        whole_plan=True,
    ),
    "plan": Format("plan_json", ".json", lambda: tr("Plan for scripts (JSON)"), whole_plan=True),
}


def suffix_of(district: District, format: str) -> str:
    """The meter list goes back to billing in the format that it came in."""
    return billing.suffix(district) if format == "billing" else FORMATS[format].suffix


def caveat_of(district: District, format: str) -> str:
    """What the planner should know about the file before it is written; "" if nothing."""
    return billing.caveat(district) if format == "billing" else ""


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
    if needs.needs_current_routes and not has_current_routes(district):
        message = tr("{name} has no current routes. Load a meter list with a column of cycles or of routes.")
        return message.format(name=district.name)
    if needs.needs_plan and district.plan is None:
        return no_plan_text(district)
    return ""


def export(
    district: District,
    format: str,
    path: Path | str,
    options: ExportOptions | None = None,
    progress: Progress = silent,
    notify: Notify = unheard,
) -> list[Path]:
    """Writes the files and returns their paths. No old file is replaced until all the new ones are whole.

    `notify` is told the number of pages of the sheets before any is drawn, and anything else worth knowing.
    """
    path = checked_path(path)
    job = checked_job(district, format, options or ExportOptions(), progress, notify)
    form = FORMATS[format]
    if caveat := caveat_of(district, format):
        notify(caveat)
    progress("", None)  # a last chance to cancel
    module = import_module(f"{__name__}.{form.module}")
    if not (job.options.one_file_each and form.splits):
        with replacing(path) as temporary:
            module.write(job, temporary)
        return [path]
    paths = [route_path(district, route, path, form.suffix) for route in job.routes]
    make_folder(paths[0].parent)
    with ExitStack() as unfinished:
        module.write_each(job, [unfinished.enter_context(replacing(target)) for target in paths])
    return paths


def count_pages(
    district: District,
    options: ExportOptions,
    progress: Progress = silent,
    notify: Notify = unheard,
) -> int:
    """How many pages the route sheets would have."""
    from meterroute.exporters.pdf import lay_out, sections_length

    return sections_length(lay_out(checked_job(district, "pdf", options, progress, notify)))


def checked_job(
    district: District, format: str, options: ExportOptions, progress: Progress, notify: Callable[[str], None]
) -> Job:
    if reason := why_not(district, format):
        raise InputError(reason)
    routes: tuple[Route, ...] = ()
    if FORMATS[format].needs_plan:
        routes = chosen_routes(checked_plan(district, options.allow_out_of_date), options.routes)
    return Job(district, routes, options, progress, notify)
