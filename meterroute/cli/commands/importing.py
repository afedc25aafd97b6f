"""The command `import`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from meterroute.cli import options as flags
from meterroute.cli.console import progress_bar, report, say
from meterroute.cli.files import ProblemOnDisk, check_output
from meterroute.errors import InputError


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
    name_column: Annotated[str | None, flags.column("a GIS file's street names")] = None,
    read_time_column: Annotated[str | None, flags.column("a GIS file's reading times")] = None,
    one_way_column: Annotated[str | None, flags.column("a GIS file's one-way rules")] = None,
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
    update: Annotated[
        bool, Option("--update", help="Put the district D.mroute on this newer map, and keep its work.")
    ] = False,
    as_json: flags.Json = False,
) -> None:
    """Make a district from a map file, or download its streets.

    With --update and no map, place, box or boundary, the district's own area is downloaded again.
    """
    import meterroute
    from meterroute.cli.summaries import street_figures, street_lines
    from meterroute.importers.maps.import_map import parse_bbox

    flags.either({"MAP": map_file is not None, "--place": place is not None})
    flags.either({"--bbox": bbox is not None, "--boundary": boundary is not None})
    flags.either({"--update": update, "--force": force})
    existing = ProblemOnDisk.to_change(output) if update else None
    if existing and not (map_file or place or bbox or boundary):
        from meterroute.importers.maps.area import box_of
        from meterroute.importers.maps.options import box_text

        bbox = box_text(box_of(existing.district.streets))
    if map_file is None and place is None and bbox is None and boundary is None:
        raise InputError("There are no streets to import. Give a map file, --place NAME or --bbox W,S,E,N.")
    check_output(output, map_file, boundary)
    if output.is_file() and output.stat().st_size and not (force or update):
        raise InputError(
            f"{output} exists already. Choose another name, replace it with --force, "
            "or keep its work on the new map with --update."
        )
    options: dict[str, Any] = {
        "bbox": None if bbox is None else parse_bbox(bbox),
        "boundary": boundary,
        "require": require,
        "read_minutes_per_km": read_minutes_per_km,
        "walk_speed_kmh": walk_speed,
    }
    with progress_bar() as progress:
        if map_file:
            district = meterroute.import_map(
                map_file,
                name_column=name_column,
                read_time_column=read_time_column,
                one_way_column=one_way_column,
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
            district = meterroute.download_map(place, progress=progress, **options)
        changes: dict[str, Any] = {}
        if existing:
            from meterroute.planning.edits.map_update import update_map

            updated = update_map(existing.district, district, progress)
            district = updated.district
            changes = {
                "added": len(updated.added),
                "removed": updated.removed,
                "losses": list(updated.losses),
            }
            existing.store(district)
            for sentence in (updated.summary, *updated.losses):
                say(sentence)
        else:
            meterroute.save(district, output)
    figures = street_figures(district)
    report(as_json, figures | changes | {"file": output}, [*street_lines(figures), f"Wrote {output}."])
