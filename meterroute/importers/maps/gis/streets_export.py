"""Our own `streets` export, which comes back as it was: no snapping, splitting or renumbering."""

import json
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise
from typing import Any, TypeVar

import msgspec
import numpy as np
import shapely

from meterroute import limits
from meterroute.errors import InputError
from meterroute.importers.loop_progress import with_progress
from meterroute.importers.maps.area import Area, no_streets
from meterroute.importers.maps.files import check_count
from meterroute.importers.maps.gis.layer import Layer, cell_text
from meterroute.importers.maps.network import mostly_inside, project
from meterroute.importers.maps.options import ImportOptions
from meterroute.language import tr
from meterroute.model import Crew, District, Point, RoadClass, Segment, Side, Streets, Travel
from meterroute.model.driving import Driving
from meterroute.model.segment_parts import Turn
from meterroute.model.streets import AddressRange
from meterroute.progress import Progress

T = TypeVar("T")

_COLUMNS = ("segment", "from", "to", "walk_seconds", "read_seconds", "required")
_LARGEST_AMOUNT = 1e9


def is_streets_export(layer: Layer) -> bool:
    return all(name in layer.columns for name in _COLUMNS)


def exported_district(
    layer: Layer, name: str, area: Area | None, options: ImportOptions, progress: Progress
) -> District:
    """The file's marks, speed and rate hold, except where the options ask for other than their defaults."""
    check_count(layer.source, len(layer.shapes), limits.MAX_SEGMENTS, tr("segments"))
    rows, crs, shapes, lengths_metres = _shapes(layer, area, options, progress)
    table = _Table(layer, rows, progress)
    speed_kmh = (
        table.setting("speed_kmh", _amount, 0.0) or _implied_speed_kmh(table) or options.walk_speed_kmh
    )
    segments = _segments(table, shapes, lengths_metres, options.name_column or "name")
    credit = table.setting("credit", cell_text, "")
    streets = Streets(segments, crs, credit, banned_turns=_banned_turns(table, segments))
    ids = [segment.id for segment in segments]
    binds = any(table.cells("one_way", _flag, False))
    district = District(
        table.setting("name", cell_text, "") or name,
        streets,
        required=frozenset(np.compress(table.cells("required", _flag, False), ids).tolist()),
        read_minutes_per_km=table.setting("read_minutes_per_km", _amount, options.read_minutes_per_km),
        closed=frozenset(np.compress(table.cells("closed", _flag, False), ids).tolist()),
        depot=depot if (depot := table.setting("depot", _whole, None)) in streets.at_junction else None,
        crew=Crew(
            speed_kmh=speed_kmh,
            travel=Travel.VEHICLE if binds else table.setting("travel", Travel, Travel.FOOT),
        ),
        driving=table.setting("driving", lambda value: msgspec.convert(value, Driving), Driving()),
    )
    district = _with_walk_times(district, table.cells("walk_seconds", _amount, 0.0))
    times = zip(
        district.streets,
        table.cells("read_seconds", _amount, 0.0),
        table.cells("own_read_time", _flag, False),
        strict=True,
    )
    read_times = {s.id: seconds for s, seconds, own in times if own or seconds != district.read_seconds(s)}
    return _as_asked(replace(district, read_times=read_times), options)


def _as_asked(district: District, options: ImportOptions) -> District:
    defaults, streets = ImportOptions(), district.streets
    if options.walk_speed_kmh != defaults.walk_speed_kmh:
        district = replace(district, crew=replace(district.crew, speed_kmh=options.walk_speed_kmh))
    if options.read_minutes_per_km != defaults.read_minutes_per_km:
        district = replace(district, read_minutes_per_km=options.read_minutes_per_km)
    if options.require == "all":
        return replace(district, required=frozenset(streets.index) - streets.islands - district.closed)
    if options.require == "none":
        return replace(district, required=frozenset())
    if options.bbox or options.boundary:
        return replace(district, required=district.required - streets.islands)
    return district


class _Table:
    """The cells of the rows that are kept."""

    def __init__(self, layer: Layer, rows: list[int], progress: Progress) -> None:
        self.layer, self.rows, self.progress = layer, rows, progress

    def cells(self, header: str, convert: Callable[[Any], T], default: T) -> list[T]:
        column = self.layer.columns.get(header)
        if column is None:
            return [default] * len(self.rows)
        values = []
        for row in with_progress(self.rows, tr("Reading the streets"), self.progress):
            cell = column[row]
            try:
                # GDAL gives NaN for an empty number.
                is_empty = cell is None or cell != cell or cell == ""
                values.append(default if is_empty and header not in _COLUMNS[:4] else convert(cell))
            except (ValueError, TypeError, OverflowError, msgspec.MsgspecError):
                raise self.fault(row, header) from None
        return values

    def setting(self, name: str, convert: Callable[[Any], T], default: T) -> T:
        try:
            return convert(self.layer.settings[name])
        except (KeyError, ValueError, TypeError, OverflowError, msgspec.MsgspecError):
            return default

    def fault(self, row: int, header: str) -> InputError:
        message = tr(
            'Feature {row} of {file} has a wrong or repeated "{column}". Correct it, or export again.'
        )
        return InputError(message.format(row=row + 1, file=self.layer.source, column=header))


def _implied_speed_kmh(table: _Table) -> float:
    """Of a GeoPackage, or of a file that a GIS program has saved again without our settings; else 0."""
    metres, seconds = (
        np.array(table.cells(name, _amount, 0.0)) for name in ("length_metres", "walk_seconds")
    )
    long = (metres >= np.median(metres)) & (metres > 0) & (seconds > 0)
    if not long.any():
        return 0.0
    middle = float(np.median(3.6 * metres[long] / seconds[long]))
    speeds = [speed for digits in range(1, 5) if (speed := round(middle, digits))]
    return max(speeds, key=lambda speed: (abs(metres * 3.6 / speed - seconds) <= 0.0501).sum(), default=0.0)


def _shapes(
    layer: Layer, area: Area | None, options: ImportOptions, progress: Progress
) -> tuple[list[int], str, list[tuple[Point, ...]], list[float]]:
    counts = shapely.get_num_coordinates(layer.shapes)
    if (faulty := np.flatnonzero(counts < 2)).size:
        raise _Table(layer, [], progress).fault(int(faulty[0]), "geometry")
    lonlat = layer.in_degrees(shapely.get_coordinates(layer.shapes), options.crs).round(7)
    keep = mostly_inside(lonlat, np.cumsum([0, *counts]), area) if area else counts > 0
    if not keep.any():
        raise no_streets(layer.source, area, lonlat)
    starts = np.cumsum([0, *counts[keep]])
    return np.flatnonzero(keep).tolist(), *project(
        layer.source, lonlat[np.repeat(keep, counts)], starts, progress
    )


def _segments(
    table: _Table,
    shapes: list[tuple[Point, ...]],
    measured_metres: list[float],
    name_column: str,
) -> tuple[Segment, ...]:
    ids = table.cells("segment", _whole, 0)
    position = {segment_id: index for index, segment_id in enumerate(ids)}
    if len(position) < len(ids):
        raise table.fault(next(table.rows[i] for i, key in enumerate(ids) if position[key] != i), "segment")
    stated = zip(table.cells("length_metres", _amount, -1.0), measured_metres, strict=True)
    lengths = [measured if length < 0 else length for length, measured in stated]
    one_ways = np.logical_or(
        table.cells("one_way", _flag, False), table.cells("one_way_for_vehicles", _flag, False)
    )
    sides: list[Side | None] = table.cells("side", Side, None)
    twins: list[int | None] = table.cells("twin", _whole, None)
    paired = [
        twin is not None
        and twin != key
        and twin in position
        and twins[position[twin]] == key
        and None not in (side, sides[position[twin]])
        for key, twin, side in zip(ids, twins, sides, strict=True)
    ]
    columns = (
        ids,
        table.cells("from", _whole, 0),
        table.cells("to", _whole, 0),
        lengths,
        shapes,
        table.cells(name_column, cell_text, ""),
        table.cells("road_class", RoadClass, RoadClass.RESIDENTIAL),
        one_ways.tolist(),
        table.cells("drivable", _flag, True),
        [side if is_paired else None for side, is_paired in zip(sides, paired, strict=True)],
        [twin if is_paired else None for twin, is_paired in zip(twins, paired, strict=True)],
    )
    details = {
        "other_names": table.cells("other_names", _TEXTS, ()),
        "places": table.cells("places", _TEXTS, ()),
        "edited": table.cells("edited", _TEXTS, ()),
        "ranges": table.cells("address_ranges", _RANGES, ()),
        "max_speed_kmh": [speed or None for speed in table.cells("max_speed_kmh", _amount, 0.0)],
        **{name: table.cells(name, _flag, False) for name in ("private", "private_for_vehicles", "drawn")},
    }
    return tuple(
        Segment(*row)._replace(**dict(zip(details, more, strict=True)))
        for row, more in zip(zip(*columns, strict=True), zip(*details.values(), strict=True), strict=True)
    )


def _with_walk_times(district: District, times: list[float]) -> District:
    """The time is what plans are costed by, so it wins where it disagrees with a segment's length."""

    def timed(segment: Segment, seconds: float) -> Segment:
        if district.walk_seconds(segment) == seconds:
            return segment
        seconds_per_metre = district.walk_seconds(segment._replace(length_metres=1e9)) / 1e9
        return segment._replace(length_metres=seconds / seconds_per_metre)

    segments = tuple(map(timed, district.streets, times))
    return replace(district, streets=replace(district.streets, segments=segments))


def _banned_turns(table: _Table, segments: tuple[Segment, ...]) -> tuple[Turn, ...] | None:
    """Without those whose segments were cut away or no longer meet."""
    if "banned_turns" not in table.layer.columns:
        return None
    ends = {(s.id, True): (s.tail, s.head) for s in segments} | {
        (s.id, False): (s.head, s.tail) for s in segments
    }
    cells: list[tuple[Turn, ...]] = table.cells("banned_turns", _TURNS, ())
    turns = (turn for cell in cells for turn in cell)
    return tuple(
        sorted(
            turn
            for turn in turns
            if len(turn) > 1
            and all(a in ends and b in ends and ends[a][1] == ends[b][0] for a, b in pairwise(turn))
        )
    )


def _list_of(item: Any) -> Callable[[Any], tuple[Any, ...]]:
    """Reads a cell of JSON text, or the list that a GIS program has made of it."""
    decoder = msgspec.json.Decoder(tuple[item, ...])
    return lambda cell: decoder.decode(cell if isinstance(cell, str) else json.dumps(cell))


_TEXTS, _RANGES, _TURNS = _list_of(str), _list_of(AddressRange), _list_of(Turn)


def _whole(cell: Any) -> int:
    number = int(cell)
    if float(number) != float(cell) or abs(number) >= 2**53:
        raise ValueError(cell)
    return number


def _amount(cell: Any) -> float:
    if not 0 <= float(cell) <= _LARGEST_AMOUNT:
        raise ValueError(cell)
    return float(cell)


def _flag(cell: Any) -> bool:
    return bool(("false", "true", "0", "1", "no", "yes").index(cell_text(cell).casefold()) % 2)
