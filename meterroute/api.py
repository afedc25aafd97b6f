"""The path from a map to route sheets, in the user's terms: files, names, longitudes and latitudes.

Each function imports what it needs when it is called, so that a script pays only for what it uses.
"""

from __future__ import annotations

import datetime
import math
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from meterroute.errors import InfeasibleError, InputError
from meterroute.language import tr
from meterroute.model import District, Point, Route, RouteKey, Travel
from meterroute.model.projection import to_metres
from meterroute.planning.options import DEFAULT_TIDINESS, SolveOptions, SolveUpdate
from meterroute.progress import Notify, Progress, never, silent, unheard

if TYPE_CHECKING:
    from meterroute.planning.directions import Direction

LonLat = tuple[float, float]
Box = tuple[float, float, float, float]
_FARTHEST_METRES = 2000


def import_map(
    path: Path | str,
    *,
    bbox: Box | None = None,
    boundary: Path | str | None = None,
    require: str = "residential",
    read_minutes_per_km: float = 20,
    walk_speed_kmh: float = 4.5,
    name_column: str | None = None,
    read_time_column: str | None = None,
    time_unit: str | None = None,
    encoding: str | None = None,
    crs: str | None = None,
    layer: str | None = None,
    progress: Progress = silent,
    notify: Notify = unheard,
) -> District:
    """The streets of an OpenStreetMap or GIS file, cut to `bbox` (west, south, east, north) or `boundary`.

    The options from `name_column` to `layer` are for GIS files.
    """
    from meterroute.importers import maps

    marking = bbox, _path(boundary), require, read_minutes_per_km, walk_speed_kmh
    options = maps.ImportOptions(*marking, name_column, read_time_column, crs, layer, time_unit, encoding)
    return maps.import_map(Path(path), options, progress, notify)


def download_map(
    place: str | None = None,
    *,
    bbox: Box | None = None,
    boundary: Path | str | None = None,
    require: str = "residential",
    read_minutes_per_km: float = 20,
    walk_speed_kmh: float = 4.5,
    nominatim_url: str | None = None,
    overpass_url: str | None = None,
    progress: Progress = silent,
) -> District:
    """The streets of a named place, a box or a boundary, from OpenStreetMap."""
    from meterroute.importers import download, maps

    options = maps.ImportOptions(bbox, _path(boundary), require, read_minutes_per_km, walk_speed_kmh)
    servers = download.Servers(nominatim_url or "", overpass_url or "")
    return download.download_map(place, options, servers, progress)


def load(path: Path | str) -> District:
    """A saved district, or a benchmark file."""
    from meterroute.importers.benchmark import BENCHMARK_SUFFIXES, is_benchmark, read_benchmark

    path = Path(path)
    if path.suffix.lower() != ".mroute":
        if is_benchmark(path) or path.suffix.lower() in BENCHMARK_SUFFIXES:
            return read_benchmark(path)
        from meterroute.importers.maps import MAP_SUFFIXES

        if path.name.lower().endswith(tuple(MAP_SUFFIXES)) and path.is_file():
            raise InputError(tr("{path} is a map, not a district. Import it first.").format(path=path))
    from meterroute.store.mroute import open_district

    return open_district(path)


def save(district: District, path: Path | str) -> None:
    """Write a .mroute file, whole or not at all."""
    from meterroute.store.mroute import save_district

    save_district(district, Path(path))


def load_meters(
    district: District,
    path: Path | str,
    *,
    crs: str | None = None,
    default_seconds: float = 30,
    columns: Mapping[str, str] | None = None,
    time_unit: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    separator: str | None = None,
    header_line: int | None = None,
    progress: Progress = silent,
    notify: Notify = unheard,
) -> District:
    """Replace the meter list. The required segments become those that have meters.

    What is not given is guessed. `columns` maps "id", "street", "house_number", "address", "x", "y",
    "position" or "read_time" to a header, or to "" for none.
    """
    from meterroute.importers import meters
    from meterroute.planning import meters as matching
    from meterroute.planning.changes import meter_changes, meter_changes_text

    table = meters.read_table(Path(path), sheet, encoding, separator, header_line)
    for notice in table.notices:
        notify(notice)
    chosen = meters.corrected_columns(table, district.streets, columns or {}, time_unit)
    rows = meters.read_meters(table, chosen, district, crs, default_seconds, progress, notify)
    loaded = matching.load_meters(district, rows, progress)
    if changes := meter_changes(district, loaded):
        notify(meter_changes_text(changes))
    return loaded


def place_meter(district: District, meter_id: str, at: LonLat) -> District:
    """Put a meter on the street nearest to a point. Of meters that share the id, an unmatched one moves."""
    from meterroute.planning import meters

    found = [index for index, meter in enumerate(district.meters) if meter.id == meter_id]
    if not found:
        raise InputError(tr("There is no meter {id}. Give its id as the list has it.").format(id=meter_id))
    index = min(found, key=lambda index: district.meters[index].placement is not None)
    return meters.place_meter(district, index, _point(district, at))


def set_crew(
    district: District,
    *,
    readers: int | Literal["fewest"] | None = None,
    days: int | None = None,
    shift_minutes: float | None = None,
    speed_kmh: float | None = None,
    travel: Travel | str | None = None,
    names: Sequence[str] | None = None,
    away: Iterable[RouteKey] | None = None,
) -> District:
    """Change what is given and keep the rest. With `readers="fewest"`, the next solve finds the number.

    `away` lists every (day, reader) that is to have no route.
    """
    from meterroute.planning.adjust import set_away

    given = {"readers": readers, "days": days, "shift_minutes": shift_minutes, "speed_kmh": speed_kmh}
    changes: dict[str, Any] = {name: value for name, value in given.items() if value is not None}
    if readers == "fewest":
        changes["readers"] = None
    if travel is not None:
        if travel not in tuple(Travel):
            raise InputError(
                tr("There is no travel mode {name}. Choose foot or vehicle.").format(name=travel)
            )
        changes["travel"] = Travel(travel)
    if names is not None:
        changes["names"] = tuple(names)
    changed = replace(district, crew=replace(district.crew, **changes))
    return changed if away is None else set_away(changed, away)


def set_depot(district: District, depot: LonLat | bool) -> District:
    """Start and end each route at the junction nearest to a point. False makes the routes open again.

    True takes the depot that the district has, or the one that its benchmark file names.
    """
    if depot is False:
        return replace(district, depot=None)
    if depot is True:
        if district.depot is not None:
            return district
        if district.benchmark is None:
            raise InputError(
                tr("The district has no depot yet. Give its longitude and latitude (--depot-at).")
            )
        return replace(district, depot=district.benchmark.depot)
    from meterroute.planning import marks

    return marks.set_depot(district, _point(district, depot))


def segments_in(district: District, bbox: Box) -> frozenset[int]:
    """The segments whose middle lies in the box: west, south, east, north."""
    from meterroute.model.projection import to_lonlat

    west, south, east, north = bbox
    longitudes, latitudes = to_lonlat(district.streets.midpoints, _crs(district)).T
    # Measured eastwards from the western edge, so that a box may cross the date line.
    inside = ((longitudes - west) % 360 <= (east - west) % 360) & (south <= latitudes) & (latitudes <= north)
    return frozenset(segment.id for segment, chosen in zip(district.streets, inside, strict=True) if chosen)


def solve(
    district: District,
    *,
    readers: int | Literal["fewest"] | None = None,
    days: int | None = None,
    shift_minutes: float | None = None,
    method: str = "ga",
    time_limit_seconds: float | None = None,
    iterations: int | None = None,
    seed: int = 1,
    threads: int | None = None,
    tidiness: float = DEFAULT_TIDINESS,
    replan: bool = False,
    keep_routes: bool = False,
    only_days: Iterable[int] = (),
    on_update: Callable[[SolveUpdate], None] | None = None,
    cancelled: Callable[[], bool] = never,
) -> District:
    """The district with a verified plan. Raises `InfeasibleError` when the work does not fit the crew.

    `tidiness` goes from 0, the least walking, to 1. Once `cancelled` returns True, the best plan so far is
    the result. `keep_routes` is a re-plan that moves no street, even if a route then runs over its shift.
    With `only_days`, it is a re-plan that leaves the other days as they are.
    """
    from meterroute.planning import solve as solving

    crewed = set_crew(district, readers=readers, days=days, shift_minutes=shift_minutes)
    options = SolveOptions(method, time_limit_seconds, iterations, seed, threads, tidiness, replan)
    options = replace(options, keep_routes=keep_routes, only_days=frozenset(only_days))
    return solving.solve(crewed, options, on_update, cancelled)


def compare_crews(
    district: District, readers: Sequence[int], **options: Any
) -> list[District | InfeasibleError]:
    """For each crew size, the solved district or why the work does not fit.

    The options are those of `solve` from `method` on. Each size has the whole time limit.
    """
    from meterroute.planning import solve as solving

    on_update, cancelled = options.pop("on_update", None), options.pop("cancelled", never)
    return solving.compare_crews(district, readers, SolveOptions(**options), on_update, cancelled)


def lower_bound(
    district: District,
    method: str = "matching",
    *,
    time_limit_seconds: float = 60,
    cancelled: Callable[[], bool] = never,
) -> float:
    """A cost that no plan for the district's crew goes below."""
    from meterroute.planning import solve as solving

    return solving.lower_bound(district, method, time_limit_seconds, cancelled)


def directions(district: District, route: Route, miles: bool = False) -> list[Direction]:
    """The route in words, as on its sheet: one line for each stretch of one street."""
    from meterroute.planning import directions as wording

    return wording.directions(district, route, miles)


def export(
    district: District,
    format: str,
    path: Path | str,
    *,
    routes: Collection[RouteKey] | None = None,
    paper: str = "a4",
    one_file_each: bool = False,
    meter_list: bool = False,
    miles: bool = False,
    start_time: datetime.time = datetime.time(8),
    allow_out_of_date: bool = False,
    monochrome: bool = False,
    decimal_comma: bool = False,
    period: str = "",
    progress: Progress = silent,
) -> list[Path]:
    """Write the plan or the streets, and return the files written."""
    from meterroute import exporters

    layout = paper, one_file_each, meter_list, miles, start_time
    options = exporters.ExportOptions(routes, *layout, allow_out_of_date, monochrome, decimal_comma, period)
    return exporters.export(district, format, Path(path), options, progress)


def export_unmatched(district: District, path: Path | str) -> None:
    """Write the rows of the meter list that have no place, each with its line and reason, as CSV."""
    from meterroute.exporters.unmatched import write_unmatched

    write_unmatched(district, Path(path))


def _path(name: Path | str | None) -> Path | None:
    return None if name is None else Path(name)


def _crs(district: District) -> str:
    if not district.streets.crs:
        raise InputError(tr("A benchmark has no longitudes and latitudes. Leave them out."))
    return district.streets.crs


def _point(district: District, at: LonLat) -> Point:
    """Refuses a point far from all streets: it is nearly always a latitude given as the longitude."""
    import shapely

    x, y = map(float, to_metres([at], _crs(district))[0])
    tree = district.streets.tree
    if not math.isfinite(x + y) or not len(tree.query_nearest(shapely.Point(x, y), _FARTHEST_METRES)):
        message = tr(
            "{longitude}, {latitude} is far from every street. Give the longitude first, then the latitude."
        )
        raise InputError(message.format(longitude=at[0], latitude=at[1]))
    return x, y
