"""The command `export`."""

import datetime
from pathlib import Path
from typing import Annotated

from typer import Option

from meterroute.cli import options as flags
from meterroute.cli.console import about, counted, progress_bar, report, say
from meterroute.cli.files import ProblemOnDisk, check_output
from meterroute.cli.sheet_language import sheets_in
from meterroute.errors import InputError


def export(
    district_file: flags.DistrictFile,
    output: Annotated[Path, Option("--output", "-o", metavar="PATH", help="The file to write.")],
    format: Annotated[
        str | None,
        Option(
            metavar="NAME",
            help="pdf, csv, meters, billing, notices, report, xlsx, gpx, geojson, gpkg, streets or plan. "
            "Default: by the suffix.",
        ),
    ] = None,
    routes: Annotated[
        list[str] | None, Option(metavar="[DAY:]READER,...", help="Only these routes.", show_default=False)
    ] = None,
    day: Annotated[int | None, Option(metavar="N", help="Only this day's routes.")] = None,
    due: Annotated[bool, Option("--due", help="Only the routes that need a new sheet.")] = False,
    note_printed: Annotated[
        bool, Option("--note-printed", help="Note in the district which sheets or reading order went out.")
    ] = False,
    layout: Annotated[
        str, Option(metavar="compact|standard|detailed", help="PDF: how much paper a route gets.")
    ] = "standard",
    one_file_each: Annotated[
        bool, Option("--one-file-each", help="PDF, GPX: a file for each route.")
    ] = False,
    paper: Annotated[str, Option(metavar="a4|letter", help="PDF: the paper size.")] = "a4",
    meter_list: Annotated[
        bool, Option("--meter-list", help="PDF: list the meters, with a box each.")
    ] = False,
    monochrome: Annotated[bool, Option("--monochrome", help="PDF: maps in greys.")] = False,
    miles: Annotated[bool, Option("--miles", help="Distances in miles and feet.")] = False,
    start_time: Annotated[str, Option(metavar="HH:MM", help="When the routes start.")] = "08:00",
    period: Annotated[
        str, Option(metavar="TEXT", help="PDF: words for each page's head, such as the month.")
    ] = "",
    decimal_comma: Annotated[
        bool, Option("--decimal-comma", help="CSV: semicolons, decimal commas.")
    ] = False,
    gpx_parts: Annotated[
        bool,
        Option("--gpx-parts", help="GPX: numbered tracks that do not cross themselves, for a navigator."),
    ] = False,
    changed_only: Annotated[
        bool, Option("--changed-only", help="billing: only the rows that change.")
    ] = False,
    hour_cost: Annotated[
        float | None, Option(metavar="AMOUNT", help="report: what an hour of a reader costs.")
    ] = None,
    rounds_a_year: Annotated[int, Option(metavar="N", help="report: readings of each meter in a year.")] = 12,
    language: Annotated[
        str | None, Option(metavar="en|pt_BR", help="Of the sheets. Default: the system's.")
    ] = None,
    allow_out_of_date: Annotated[
        bool, Option("--allow-out-of-date", help="Export a plan that is older than the last change.")
    ] = False,
    as_json: flags.Json = False,
) -> None:
    """Write route sheets, the reading order, or files for a phone or a GIS."""
    import meterroute
    from meterroute.exporters import FORMATS
    from meterroute.exporters.billing import left_alone_text
    from meterroute.planning.itinerary.printed import sheets_due, with_billed, with_printed
    from meterroute.planning.itinerary.reading_order import meters_left_out

    flags.either({"--routes": bool(routes), "--day": day is not None})
    format = (format or _format_by_suffix(output)).lower()
    opened = ProblemOnDisk.to_change(district_file) if note_printed else ProblemOnDisk(district_file)
    district = opened.district
    if not one_file_each or output.is_file():
        check_output(output, district_file)
    chosen = [flags.parse_route(text) for text in flags.split_commas(routes)] or None
    if day is not None and district.plan:
        chosen = [route.key for route in district.plan.routes if route.day == day]
        if not chosen:
            raise InputError(
                f"The plan in {district_file} has no route on day {day}. Choose one of its days."
            )
    if due and district.plan and district.plan_is_current:
        needed = sheets_due(district)
        # A route that the plan lacks stays among the chosen, to be refused by name.
        held = {route.key for route in district.plan.routes} - needed
        if not (chosen := [key for key in chosen or sorted(needed) if key not in held]):
            report(as_json, {"format": format, "files": [], "meters_left_out": 0}, ["No sheet is due."])
            return
    with sheets_in(language), about(district_file, unless=output), progress_bar() as progress:
        files = meterroute.export(
            district,
            format,
            output,
            progress=progress,
            routes=chosen,
            paper=paper,
            one_file_each=one_file_each,
            meter_list=meter_list,
            miles=miles,
            start_time=_parse_clock(start_time),
            allow_out_of_date=allow_out_of_date,
            monochrome=monochrome,
            decimal_comma=decimal_comma,
            period=period,
            layout=layout,
            gpx_parts=gpx_parts,
            changed_only=changed_only,
            hour_cost=hour_cost,
            rounds_a_year=rounds_a_year,
            notify=say,
        )
    if note_printed:
        if format == "pdf":
            opened.store(with_printed(district, chosen))
        elif FORMATS[format].for_billing and chosen is None:
            opened.store(with_billed(district))
        else:
            say("Nothing was noted: only route sheets and the reading order of all routes are.")
    left_out = 0 if format == "streets" else len(meters_left_out(district))
    if left_out and format == "billing":
        say(left_alone_text(left_out))
    elif left_out:
        say(f"On no route, and so not in the reading order: {counted(left_out, 'meter')}.")
    summary = {"format": format, "files": files, "meters_left_out": left_out}
    report(as_json, summary, [f"Wrote {file}." for file in files])


def _format_by_suffix(output: Path) -> str:
    from meterroute.exporters import FORMATS

    for name, format in FORMATS.items():
        if format.suffix == output.suffix.lower():
            return name
    raise InputError(
        f"The name {output} does not tell the format. Give --format: one of {', '.join(FORMATS)}."
    )


def _parse_clock(text: str) -> datetime.time:
    try:
        return datetime.datetime.strptime(text.strip(), "%H:%M").time()
    except ValueError:
        raise InputError(f"'{text}' is not a time of day. Write it as 07:30.") from None
