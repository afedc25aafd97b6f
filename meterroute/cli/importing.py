"""The commands `import` and `meters`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

from meterroute.cli import options as flags
from meterroute.cli.console import about, counted, progress_bar, report, say
from meterroute.cli.files import ProblemOnDisk, check_output
from meterroute.errors import InputError
from meterroute.language import plain

if TYPE_CHECKING:
    from meterroute.model import District

_MOST_UNMATCHED_LISTED = 20


def _column(holds: str) -> Any:
    return Option(metavar="HEADER", help=f"The column that holds {holds}.")


def import_streets(
    output: Annotated[Path, Option("--output", "-o", metavar="D.mroute", help="The district to create.")],
    map_file: Annotated[Path | None, Argument(metavar="[MAP]", help="An OpenStreetMap or GIS file.")] = None,
    place: Annotated[str | None, Option(metavar="NAME", help="Download this place instead.")] = None,
    bbox: Annotated[
        str | None, Option(metavar="W,S,E,N", help="Cut to this box. Without MAP, download the box.")
    ] = None,
    boundary: Annotated[Path | None, Option(metavar="FILE", help="Cut to the polygons in this file.")] = None,
    require: Annotated[
        str, Option(metavar="all|residential|none", help="The segments to mark for reading.")
    ] = "residential",
    read_minutes_per_km: Annotated[float, Option(metavar="MINUTES", help="The time spent reading.")] = 20,
    walk_speed: Annotated[float, Option(metavar="KM/H", help="The readers' speed.")] = 4.5,
    name_column: Annotated[str | None, _column("a GIS file's street names")] = None,
    read_time_column: Annotated[str | None, _column("a GIS file's reading times")] = None,
    time_unit: Annotated[
        str | None, Option(metavar="seconds|minutes|hours", help="Of those times, if the header names none.")
    ] = None,
    encoding: Annotated[
        str | None, Option(metavar="NAME", help="Of a Shapefile or GeoJSON file, such as cp1252.")
    ] = None,
    crs: Annotated[str | None, Option(metavar="EPSG:CODE", help="Of a GIS file that does not say.")] = None,
    layer: Annotated[str | None, Option(metavar="NAME", help="Of a GIS file that has several.")] = None,
    nominatim_url: Annotated[str | None, Option(metavar="URL", help="The server that finds places.")] = None,
    overpass_url: Annotated[str | None, Option(metavar="URL", help="The server that sends streets.")] = None,
    force: Annotated[bool, Option("--force", "--overwrite", help="Replace the output if it exists.")] = False,
    as_json: flags.Json = False,
) -> None:
    """Make a district from a map file, or download its streets."""
    from meterroute import api
    from meterroute.cli.summaries import street_figures, street_lines
    from meterroute.importers.maps import parse_bbox

    flags.either({"MAP": map_file is not None, "--place": place is not None})
    flags.either({"--bbox": bbox is not None, "--boundary": boundary is not None})
    if map_file is None and place is None and bbox is None and boundary is None:
        raise InputError("There are no streets to import. Give a map file, --place NAME or --bbox W,S,E,N.")
    check_output(output, map_file, boundary)
    if output.is_file() and output.stat().st_size and not force:
        raise InputError(f"{output} exists already. Choose another name, or replace it with --force.")
    options: dict[str, Any] = {
        "bbox": None if bbox is None else parse_bbox(bbox),
        "boundary": boundary,
        "require": require,
        "read_minutes_per_km": read_minutes_per_km,
        "walk_speed_kmh": walk_speed,
    }
    with progress_bar() as progress:
        if map_file:
            district = api.import_map(
                map_file,
                name_column=name_column,
                read_time_column=read_time_column,
                time_unit=time_unit,
                encoding=encoding,
                crs=crs,
                layer=layer,
                progress=progress,
                notify=say,
                **options,
            )
        else:
            options |= {"nominatim_url": nominatim_url, "overpass_url": overpass_url}
            district = api.download_map(place, progress=progress, **options)
        api.save(district, output)
    figures = street_figures(district)
    report(as_json, figures | {"file": output}, [*street_lines(figures), f"Wrote {output}."])


def meters(
    district_file: flags.DistrictFile,
    meter_file: Annotated[Path, Argument(metavar="FILE", help="The meter list: CSV or Excel.")],
    crs: Annotated[
        str | None, Option(metavar="EPSG:CODE", help="Of coordinates that are not longitude and latitude.")
    ] = None,
    unmatched: Annotated[
        Path | None, Option(metavar="FILE.csv", help="Write the rows without a place, and why.")
    ] = None,
    default_seconds: Annotated[float, Option(metavar="SECONDS", help="For a meter without a time.")] = 30,
    id_column: Annotated[str | None, _column("the meter's id")] = None,
    street_column: Annotated[str | None, _column("the street")] = None,
    number_column: Annotated[str | None, _column("the house number")] = None,
    address_column: Annotated[str | None, _column("street and number together")] = None,
    x_column: Annotated[str | None, _column("the longitude or easting")] = None,
    y_column: Annotated[str | None, _column("the latitude or northing")] = None,
    position_column: Annotated[str | None, _column("both coordinates together")] = None,
    time_column: Annotated[str | None, _column("the reading time")] = None,
    time_unit: Annotated[
        str | None, Option(metavar="seconds|minutes|hours", help="Of the reading time.")
    ] = None,
    sheet: Annotated[str | None, Option(metavar="NAME", help="Of a workbook.")] = None,
    encoding: Annotated[str | None, Option(metavar="NAME", help="Of a text file, such as cp1252.")] = None,
    separator: Annotated[str | None, Option(metavar="CHARACTER", help="Between the cells.")] = None,
    header_line: Annotated[int | None, Option(metavar="N", help="The line of the headers.")] = None,
    as_json: flags.Json = False,
) -> None:
    """Load a district's meter list. The segments that have meters become the required ones.

    Columns, encoding and separator are guessed; the options correct a wrong guess.
    """
    from meterroute import api

    file = ProblemOnDisk.to_change(district_file)
    if unmatched:
        check_output(unmatched, district_file, meter_file)
    columns = {
        "id": id_column,
        "street": street_column,
        "house_number": number_column,
        "address": address_column,
        "x": x_column,
        "y": y_column,
        "position": position_column,
        "read_time": time_column,
    }
    with about(meter_file), progress_bar() as progress:
        district = api.load_meters(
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
        )
    file.store(district)
    if unmatched:
        api.export_unmatched(district, unmatched)
    _report_meters(district, meter_file, unmatched, as_json)


def _report_meters(district: District, meter_file: Path, unmatched: Path | None, as_json: bool) -> None:
    from meterroute.planning.meters import meter_summary
    from meterroute.planning.wording import duration_text

    summary = meter_summary(district)
    left_out = [meter for meter in district.meters if meter.placement is None]
    for meter in left_out[:_MOST_UNMATCHED_LISTED]:
        say(f"{meter_file.name}, line {meter.line} ({meter.id or 'no id'}): {meter.reason}")
    if len(left_out) > _MOST_UNMATCHED_LISTED:
        where = f"{unmatched} lists" if unmatched else "--unmatched FILE.csv lists"
        say(f"... and {len(left_out) - _MOST_UNMATCHED_LISTED:,} more: {where} them all.")
    for warning in summary.warnings:
        say(warning)
    figures = summary._asdict() | {
        "read_seconds": plain(summary.read_seconds),
        "required": len(district.required),
    }
    line = (
        f"{counted(summary.rows, 'row')}: {summary.matched:,} matched, {summary.unmatched:,} unmatched. "
        f"{duration_text(summary.read_seconds)} of reading on {counted(len(district.required), 'segment')}."
    )
    report(as_json, figures, [line])
