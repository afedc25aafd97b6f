"""The command `edit`: what a planner does on the map, for scripts."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING, Annotated

from typer import Option

from meterroute.cli import options as flags
from meterroute.cli.commands import map_edits
from meterroute.cli.console import about, counted, report, say
from meterroute.cli.files import ProblemOnDisk
from meterroute.errors import InputError

if TYPE_CHECKING:
    from meterroute.model import District

    Edit = Callable[[District, frozenset[int]], District]

_ROUTE = "[DAY:]READER"


def edit(
    district_file: flags.DistrictFile,
    segments: Annotated[str | None, Option(metavar="3,5-9|all", help="Select segments by id.")] = None,
    street: Annotated[
        list[str] | None, Option(metavar="NAME", help="Select a street. May be repeated.")
    ] = None,
    road_class: Annotated[list[str] | None, Option(metavar="CLASS,...", help="Select by road class.")] = None,
    bbox: Annotated[str | None, Option(metavar="W,S,E,N", help="Select what lies in a box.")] = None,
    paths: Annotated[bool, Option("--paths", help="When a box alone is marked, mark its paths too.")] = False,
    route: Annotated[str | None, Option(metavar=_ROUTE, help="Select what a route reads.")] = None,
    required: Annotated[bool | None, Option("--required/--not-required", help="Mark the selection.")] = None,
    read_minutes: Annotated[float | None, Option(metavar="MINUTES", help="Set the reading time.")] = None,
    read_minutes_per_km: Annotated[float | None, Option(metavar="MINUTES", help="Set it by a rate.")] = None,
    both_sides: Annotated[
        bool | None, Option("--both-sides/--one-pass", help="Read one side at a time, or zigzag.")
    ] = None,
    close: Annotated[bool | None, Option("--close/--reopen", help="Close the selection to walking.")] = None,
    pin: Annotated[str | None, Option(metavar=_ROUTE, help="Pin the selection to a route.")] = None,
    unpin: Annotated[bool, Option("--unpin", help="Free the selection.")] = False,
    move_to: Annotated[str | None, Option(metavar=_ROUTE, help="Move the selection to a route now.")] = None,
    reverse: Annotated[str | None, Option(metavar=_ROUTE, help="Walk a route the other way.")] = None,
    read_first: Annotated[bool, Option("--read-first", help="Start the selection's route with it.")] = False,
    read_before: Annotated[
        str | None,
        Option(metavar="SEGMENT|end", help="Read the selection just before this one of its route."),
    ] = None,
    lock: Annotated[list[str] | None, Option(metavar=_ROUTE, help="Keep a route as it is.")] = None,
    unlock: Annotated[list[str] | None, Option(metavar=_ROUTE, help="Let a solve change a route.")] = None,
    away: Annotated[list[str] | None, Option(metavar=_ROUTE, help="Give a route no work.")] = None,
    back: Annotated[list[str] | None, Option(metavar=_ROUTE, help="Undo --away.")] = None,
    place_meter: Annotated[
        tuple[str, str] | None, Option(metavar="ID LON,LAT", help="Put a meter on the street at a point.")
    ] = None,
    confirm_meters: Annotated[
        list[str] | None, Option(metavar="ID,...", help="Accept where these doubtful meters are.")
    ] = None,
    reset_meters: Annotated[
        list[str] | None, Option(metavar="ID,...", help="Put these meters back where the list says.")
    ] = None,
    district_name: Annotated[
        str | None, Option(metavar="NAME", help="For the sheets and the report.")
    ] = None,
    reader_names: Annotated[str | None, Option(metavar="ANA,BO,...", help="For the sheets.")] = None,
    reader_shift: Annotated[
        tuple[str, float] | None,
        Option(metavar=f"{_ROUTE} MINUTES", help="Give a reader their own shift; 0 ends it."),
    ] = None,
    route_code: Annotated[
        tuple[str, str] | None, Option(metavar=f"{_ROUTE} CODE", help="Change the code of a route.")
    ] = None,
    add_street: map_edits.AddStreet = None,
    name: map_edits.Name = None,
    footpath: map_edits.Footpath = False,
    one_way: map_edits.OneWay = None,
    join_islands: map_edits.JoinIslands = False,
    as_json: flags.Json = False,
) -> None:
    """Mark, time, close, pin or move segments; lock routes; place meters; correct the map.

    Several ways to select narrow the selection: --street with --bbox takes the street's part in the box.
    """
    import meterroute as mr
    from meterroute.cli.commands.info import district_summary
    from meterroute.planning.edits.marks import paths_among

    flags.either({"--read-first": read_first, "--read-before": read_before is not None})
    flags.either({"--pin": pin is not None, "--unpin": unpin, "--move-to": move_to is not None})
    flags.either(
        {"--read-minutes": read_minutes is not None, "--read-minutes-per-km": read_minutes_per_km is not None}
    )
    edits: list[Edit] = []
    if close is not None:
        edits.append(lambda district, ids: mr.set_closed(district, ids, close))
    if required is not None:
        edits.append(lambda district, ids: mr.set_required(district, ids, required))
    if read_minutes is not None:
        edits.append(lambda district, ids: mr.set_read_minutes(district, ids, read_minutes))
    if read_minutes_per_km is not None:
        edits.append(lambda district, ids: mr.set_read_rate(district, ids, read_minutes_per_km))
    if pin is not None or unpin:
        edits.append(
            lambda district, ids: mr.pin(district, ids, None if pin is None else flags.parse_route(pin))
        )
    if move_to is not None:
        edits.append(lambda district, ids: mr.move(district, ids, flags.parse_route(move_to)))
    if read_first or read_before is not None:
        edits.append(lambda district, ids: _reordered(district, ids, read_before))
    if both_sides is not None:  # after the others, as it adds or removes segments
        edits.append(lambda district, ids: mr.set_both_sides(district, ids, both_sides))
    if add_street is None and (name is not None or one_way or join_islands):
        edits.append(lambda district, ids: map_edits.corrected(district, ids, name, one_way, join_islands))

    file = ProblemOnDisk.to_change(district_file)
    district = file.district
    with about(district_file):
        selection = _select(district, segments, street, road_class, bbox, route)
        marks_an_area = required and not (paths or segments or street or road_class or route)
        if marks_an_area and (left_out := paths_among(district, selection or ())):
            count = len(district.streets.whole_ids(left_out))
            say(f"Left unmarked: {counted(count, 'segment')} of paths. Add --paths to mark them too.")
            selection = selection and selection - left_out
        if edits and selection is None:
            raise InputError(
                "No segment is selected. Add --segments, --street, --road-class, --bbox or --route."
            )
        others = (
            reverse,
            lock,
            unlock,
            away,
            back,
            reader_shift,
            route_code,
            add_street,
            place_meter,
            confirm_meters,
        )
        if not edits and (
            selection or all(each is None for each in (*others, reset_meters, reader_names, district_name))
        ):
            raise InputError("There is nothing to do. `meterroute edit --help` lists the changes.")
        for text in flags.split_commas(unlock):
            district = mr.lock(district, flags.parse_route(text), False)
        if away or back:
            gone, returned = ({*map(flags.parse_route, flags.split_commas(each))} for each in (away, back))
            district = mr.set_crew(district, away=gone.union(district.crew.away) - returned)
        if reader_shift:
            (day, reader), minutes = flags.parse_route(reader_shift[0]), reader_shift[1]
            district = mr.set_reader_shift(
                district, reader, minutes or None, day if ":" in reader_shift[0] else None
            )
        if route_code:
            district = mr.set_route_code(district, flags.parse_route(route_code[0]), route_code[1])
        for change in edits:
            district = change(district, selection or frozenset())
        if reverse is not None:
            district = mr.reverse_route(district, flags.parse_route(reverse))
        for text in flags.split_commas(lock):
            district = mr.lock(district, flags.parse_route(text), True)
        if add_street is not None:
            district = map_edits.with_drawn_street(district, add_street, name, footpath, one_way)
        if place_meter:
            district = mr.place_meter(district, place_meter[0], flags.parse_point(place_meter[1]))
        if confirm_meters:
            district = mr.confirm_meters(district, flags.split_commas(confirm_meters))
        if reset_meters:
            district = mr.reset_meters(district, flags.split_commas(reset_meters))
        if district_name and district_name.strip():
            district = replace(district, name=district_name.strip())
        if reader_names is not None:
            district = mr.set_crew(district, names=[name.strip() for name in reader_names.split(",")])
    file.store(district)
    figures, lines = district_summary(district)
    count = len(file.district.streets.whole_ids(selection or ()))
    selected = [f"Selected {counted(count, 'segment')}."] if selection else []
    report(as_json, {"selected": count, **figures}, selected + lines)


def _reordered(district: District, ids: frozenset[int], before: str | None) -> District:
    """Without `before`, the route starts with the selection."""
    import meterroute as mr

    read = [segment for segment in district.route_of if segment in ids]
    if len(keys := {district.route_of[segment] for segment in read}) != 1:
        raise InputError("The selection must be read by one route. Solve first, or narrow it with --route.")
    if before is None:
        return mr.start_route_at(district, keys.pop(), read[0])
    return mr.reorder_route(
        district, keys.pop(), read, None if before == "end" else min(_by_id(district, before))
    )


def _select(
    district: District,
    segments: str | None,
    streets: list[str] | None,
    road_classes: list[str] | None,
    bbox: str | None,
    route: str | None,
) -> frozenset[int] | None:
    """The segments that meet every criterion given; None if none is given."""
    import meterroute as mr
    from meterroute.importers.maps.import_map import parse_bbox

    criteria = []
    if segments is not None:
        criteria.append(_by_id(district, segments))
    if streets:
        criteria.append(frozenset().union(*(_by_street(district, name) for name in streets)))
    if road_classes:
        criteria.append(mr.segments_of_class(district, flags.split_commas(road_classes)))
    if bbox is not None:
        criteria.append(mr.segments_in(district, parse_bbox(bbox)))
    if route is not None:
        key = flags.parse_route(route)
        criteria.append(frozenset(id_ for id_, its_route in district.route_of.items() if its_route == key))
    if not criteria:
        return None
    if selection := frozenset.intersection(*criteria):
        return selection
    raise InputError("No segment meets the selection. Widen it.")


def _by_id(district: District, text: str) -> frozenset[int]:
    known = frozenset(district.streets.index)
    ids = known if text == "all" else frozenset(flags.parse_numbers(text))
    if ids - known:
        raise InputError(f"There is no segment {min(ids - known)}. `export --format streets` lists the ids.")
    return ids


def _by_street(district: District, name: str) -> frozenset[int]:
    from difflib import get_close_matches

    from meterroute import segments_named

    if ids := frozenset(segments_named(district, name)):
        return ids
    alike = get_close_matches(name, {segment.name for segment in district.streets}, 1)
    raise InputError(
        f"There is no street '{name}'. " + (f"Is it '{alike[0]}'?" if alike else "Check its name.")
    )
