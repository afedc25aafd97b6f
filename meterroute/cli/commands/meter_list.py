"""The command `meters`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from operator import attrgetter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from meterroute.cli import options as flags
from meterroute.cli.console import about, counted, progress_bar, report, say
from meterroute.cli.files import ProblemOnDisk, check_output
from meterroute.language import plain

if TYPE_CHECKING:
    from meterroute.model import District, Meter

_MOST_UNMATCHED_LISTED = 20
_MOST_DOUBTFUL_LISTED = 5


def meters(
    district_file: flags.DistrictFile,
    meter_file: Annotated[
        Path, Argument(metavar="FILE", help="The meter list: CSV, Excel, dBASE or a GIS layer.")
    ],
    crs: Annotated[
        str | None, Option(metavar="EPSG:CODE", help="Of coordinates that are not longitude and latitude.")
    ] = None,
    unmatched: Annotated[
        Path | None, Option(metavar="FILE.csv", help="Write the rows without a place, and why.")
    ] = None,
    doubtful: Annotated[
        Path | None,
        Option(metavar="FILE.csv", help="Write the meters that may be in the wrong place, worst first."),
    ] = None,
    default_seconds: Annotated[float, Option(metavar="SECONDS", help="For a meter without a time.")] = 30,
    id_column: Annotated[str | None, flags.column("the meter's id")] = None,
    street_column: Annotated[str | None, flags.column("the street")] = None,
    number_column: Annotated[str | None, flags.column("the house number")] = None,
    address_column: Annotated[str | None, flags.column("street and number together")] = None,
    x_column: Annotated[str | None, flags.column("the longitude or easting")] = None,
    y_column: Annotated[str | None, flags.column("the latitude or northing")] = None,
    position_column: Annotated[str | None, flags.column("both coordinates together")] = None,
    time_column: Annotated[str | None, flags.column("the reading time")] = None,
    cycle_column: Annotated[str | None, flags.column("the billing cycle")] = None,
    route_column: Annotated[str | None, flags.column("the current route")] = None,
    sequence_column: Annotated[str | None, flags.column("the place in the reading order")] = None,
    group_column: Annotated[str | None, flags.column("a code for meters that stay on one route")] = None,
    radio_column: Annotated[str | None, flags.column("whether the meter is read by radio")] = None,
    city_column: Annotated[str | None, flags.column("the city")] = None,
    district_column: Annotated[str | None, flags.column("the part of the city")] = None,
    postcode_column: Annotated[str | None, flags.column("the postcode")] = None,
    note_columns: Annotated[
        str | None, Option(metavar="A,B", help='The columns to print for the readers; "" for none.')
    ] = None,
    whole_segments: Annotated[
        bool | None,
        Option(
            "--whole-segments/--no-whole-segments",
            help="Walk each segment that has a meter from end to end. The district keeps the choice.",
            show_default=False,
        ),
    ] = None,
    time_unit: Annotated[
        str | None, Option(metavar="seconds|minutes|hours", help="Of the reading time.")
    ] = None,
    sheet: Annotated[str | None, Option(metavar="NAME", help="Of a workbook.")] = None,
    layer: Annotated[str | None, Option(metavar="NAME", help="Of a GIS file that has several.")] = None,
    locations: Annotated[
        Path | None, Option(metavar="LAYER", help="A GIS file with the meters' positions, joined by id.")
    ] = None,
    locations_id_column: Annotated[str | None, flags.column("the ids in the locations")] = None,
    encoding: Annotated[str | None, Option(metavar="NAME", help="Of a text file, such as cp1252.")] = None,
    separator: Annotated[str | None, Option(metavar="CHARACTER", help="Between the cells.")] = None,
    header_line: Annotated[int | None, Option(metavar="N", help="The line of the headers.")] = None,
    as_json: flags.Json = False,
) -> None:
    """Load a district's meter list. The segments that have meters become the required ones.

    Columns, encoding and separator are guessed; the options correct a wrong guess.
    """
    import meterroute
    from meterroute.api.placing import export_doubtful

    file = ProblemOnDisk.to_change(district_file)
    inputs = [district_file, meter_file, *([locations] if locations else [])]
    if unmatched:
        check_output(unmatched, *inputs)
    if doubtful:
        check_output(doubtful, *inputs, *([unmatched] if unmatched else []))
    columns = {
        "id": id_column,
        "street": street_column,
        "house_number": number_column,
        "address": address_column,
        "x": x_column,
        "y": y_column,
        "position": position_column,
        "read_time": time_column,
        "cycle": cycle_column,
        "route": route_column,
        "sequence": sequence_column,
        "group": group_column,
        "radio": radio_column,
        "city": city_column,
        "district": district_column,
        "postcode": postcode_column,
    }
    notes = None if note_columns is None else [name for name in note_columns.split(",") if name.strip()]
    with about(meter_file), progress_bar() as progress:
        district = meterroute.load_meters(
            file.district,
            meter_file,
            crs=crs,
            default_seconds=default_seconds,
            columns={role: header for role, header in columns.items() if header is not None},
            time_unit=time_unit,
            progress=progress,
            notify=say,
            sheet=sheet,
            encoding=encoding,
            separator=separator,
            header_line=header_line,
            note_columns=notes,
            layer=layer,
            locations=locations,
            locations_id_column=locations_id_column,
            whole_segments=whole_segments,
        )
    file.store(district)
    if unmatched:
        meterroute.export_unmatched(district, unmatched)
    if doubtful:
        export_doubtful(district, doubtful)
    _report_meters(district, meter_file, unmatched, doubtful, as_json)


def _report_meters(
    district: District, meter_file: Path, unmatched: Path | None, doubtful: Path | None, as_json: bool
) -> None:
    from meterroute.api.placing import doubtful_meters
    from meterroute.planning.edits.meter_marks import meter_summary
    from meterroute.planning.itinerary.wording import duration_text
    from meterroute.planning.locating.doubts import doubt_text

    summary = meter_summary(district)
    left_out = [meter for meter in district.meters if meter.placement is None]
    in_doubt = doubtful_meters(district)

    def list_some(meters: list[Meter], most: int, why: Callable[[Meter], str], where: Path | str) -> None:
        for meter in meters[:most]:
            say(f"{meter_file.name}, line {meter.line} ({meter.id or 'no id'}): {why(meter)}")
        if len(meters) > most:
            say(f"... and {len(meters) - most:,} more: {where} lists them all.")

    list_some(left_out, _MOST_UNMATCHED_LISTED, attrgetter("reason"), unmatched or "--unmatched FILE.csv")
    for warning in summary.warnings:
        say(warning)
    list_some(in_doubt, _MOST_DOUBTFUL_LISTED, doubt_text, doubtful or "--doubtful FILE.csv")
    figures = summary._asdict() | {
        "read_seconds": plain(summary.read_seconds),
        "required": len(district.required),
        "doubtful": len(in_doubt),
        "placed_by": dict(Counter(str(meter.placed_by) for meter in district.meters if meter.placement)),
    }
    line = (
        f"{counted(summary.rows, 'row')}: {summary.matched:,} matched, {summary.unmatched:,} unmatched. "
        f"{duration_text(summary.read_seconds)} of reading on {counted(len(district.required), 'segment')}."
    )
    report(as_json, figures, [line])
