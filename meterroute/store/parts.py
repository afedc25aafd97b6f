"""A district as the parts of the present format, and back. docs/formats.md describes each part.

Rows are the model's own named tuples, so a change to their fields is a change of format. A field that
version 1 lacks comes last and has a default, which is all that it takes to open a file of that version.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, fields, replace
from typing import IO, Any, TypeVar

import msgspec
import numpy as np

from meterroute.limits import MAX_METERS, MAX_SEGMENTS
from meterroute.model import (
    Address,
    Backdrop,
    Benchmark,
    Crew,
    District,
    Meter,
    Outlines,
    Plan,
    Route,
    RouteKey,
    Segment,
    Streets,
)
from meterroute.model.base_map import BaseMap
from meterroute.model.best_order import BestOrder
from meterroute.model.calendar import Calendar
from meterroute.model.codes import Codes
from meterroute.model.cutting import Cutting
from meterroute.model.driving import Driving
from meterroute.model.meter_list import MeterList
from meterroute.model.radio import Radio
from meterroute.model.streets import Pass

MAX_LINE_BYTES = 50_000_000
MAX_ROWS = {
    "segments.jsonl": MAX_SEGMENTS,
    "wholes.jsonl": MAX_SEGMENTS,
    "meters.jsonl": MAX_METERS,
    "addresses.jsonl": 5 * MAX_METERS,
    "routes.jsonl": MAX_SEGMENTS,  # each route reads a segment at least
}

_METER_LIST = "meter-list"
NEW_IN_VERSION_2 = ("wholes.jsonl", _METER_LIST)
# Fields of the district that are stored as they are.
_SETTINGS = ("cutting", "codes", "calendar", "driving", "radio", "best_order", "base_map")
_OPTIONAL_LAYERS = ("roads",)
_BYTES_A_MARK = 40  # of Python's objects, for each comma, opening bracket or quote of the JSON

_Row = TypeVar("_Row")
_OpenPart = Callable[[str], IO[bytes]]


@dataclass(frozen=True)
class _Summary:
    name: str
    crs: str
    credit: str
    required: list[int]
    read_minutes_per_km: float
    read_times: dict[int, float]
    closed: list[int]
    pins: dict[int, RouteKey]
    locked: list[RouteKey]
    depot: int | None
    crew: Crew
    benchmark: Benchmark | None
    plan: Plan | None  # without its routes
    meter_headers: list[tuple[str, ...]]
    printed: tuple[tuple[RouteKey, str], ...] = ()
    billed: str = ""
    cut_ends: dict[int, tuple[str, ...]] = field(default_factory=dict)
    banned_turns: tuple[tuple[Pass, ...], ...] | None = None
    cutting: Cutting = field(default_factory=Cutting)
    meter_list: MeterList = field(default_factory=MeterList)  # without its data
    codes: Codes = field(default_factory=Codes)
    calendar: Calendar = field(default_factory=Calendar)
    driving: Driving = field(default_factory=Driving)
    radio: Radio = field(default_factory=Radio)
    best_order: BestOrder = field(default_factory=BestOrder)
    ordered: tuple[RouteKey, ...] = ()
    base_map: BaseMap = field(default_factory=BaseMap)


def encode_parts(district: District) -> Iterator[tuple[str, bytes]]:
    encoder = msgspec.json.Encoder(enc_hook=_plain)
    headers: dict[tuple[str, ...], int] = {}
    yield "meters.jsonl", encoder.encode_lines(_meter_rows(district.meters, headers))
    yield "segments.jsonl", encoder.encode_lines(district.streets.segments)
    yield "addresses.jsonl", encoder.encode_lines(district.addresses)
    yield "routes.jsonl", encoder.encode_lines(district.plan.routes if district.plan else ())
    summary = _Summary(
        # A name taken from a file's may hold bytes that are no Unicode.
        name=district.name.encode("utf-8", errors="replace").decode("utf-8"),
        crs=district.streets.crs,
        credit=district.streets.credit,
        required=sorted(district.required),
        read_minutes_per_km=district.read_minutes_per_km,
        read_times=dict(district.read_times),
        closed=sorted(district.closed),
        pins=dict(district.pins),
        locked=sorted(district.locked),
        depot=district.depot,
        crew=district.crew,
        benchmark=district.benchmark,
        plan=replace(district.plan, routes=()) if district.plan else None,
        meter_headers=list(headers),
        printed=tuple(sorted(district.printed.items())),
        billed=district.billed,
        ordered=tuple(sorted(district.ordered)),
        cut_ends=dict(district.streets.cut_ends),
        banned_turns=district.streets.banned_turns,
        meter_list=replace(district.meter_list, data=b""),
        **{name: getattr(district, name) for name in _SETTINGS},
    )
    yield "district.json", msgspec.json.encode(summary, enc_hook=_plain)
    yield "wholes.jsonl", encoder.encode_lines(district.streets.wholes)
    yield _METER_LIST, district.meter_list.data
    for layer in fields(Backdrop):
        outlines = getattr(district.backdrop, layer.name)
        yield f"backdrop/{layer.name}.points", outlines.points.astype("<f4").tobytes()
        yield f"backdrop/{layer.name}.starts", outlines.starts.astype("<i8").tobytes()


def decode_parts(open_part: _OpenPart) -> District:
    """Raises `ValueError`, `LookupError` or a msgspec error when a part is not what it should be."""
    with open_part("district.json") as part:
        summary = msgspec.json.decode(part.read(MAX_LINE_BYTES), type=_Summary)
    segments = tuple(_rows(open_part, "segments.jsonl", Segment))
    wholes = tuple(_rows(open_part, "wholes.jsonl", Segment))
    with open_part(_METER_LIST) as part:
        meter_list = replace(summary.meter_list, data=part.read())
    routes = tuple(_rows(open_part, "routes.jsonl", Route))
    meter_rows = _rows(open_part, "meters.jsonl", tuple[Meter, int, tuple[str, ...]])
    return District(
        name=summary.name,
        streets=Streets(
            segments, summary.crs, summary.credit, summary.cut_ends, summary.banned_turns, wholes
        ),
        required=frozenset(summary.required),
        read_minutes_per_km=summary.read_minutes_per_km,
        read_times=summary.read_times,
        closed=frozenset(summary.closed),
        pins=summary.pins,
        locked=frozenset(summary.locked),
        depot=summary.depot,
        crew=summary.crew,
        meters=tuple(
            meter._replace(columns=tuple(zip(summary.meter_headers[headers], cells, strict=True)))
            for meter, headers, cells in meter_rows
        ),
        addresses=tuple(_rows(open_part, "addresses.jsonl", Address)),
        backdrop=Backdrop(**{layer.name: _outlines(open_part, layer.name) for layer in fields(Backdrop)}),
        benchmark=summary.benchmark,
        plan=replace(summary.plan, routes=routes) if summary.plan else None,
        printed=dict(summary.printed),
        billed=summary.billed,
        ordered=frozenset(summary.ordered),
        meter_list=meter_list,
        **{name: getattr(summary, name) for name in _SETTINGS},
    )


def memory_bytes(name: str, data: bytes) -> int:
    """About the most memory that this piece of a part takes once it is decoded."""
    if name.startswith("backdrop/") or name == _METER_LIST:
        return 2 * len(data)
    return len(data) + _BYTES_A_MARK * sum(map(data.count, b',["'))


def _meter_rows(
    meters: Iterable[Meter], headers: dict[tuple[str, ...], int]
) -> Iterator[tuple[Meter, int, tuple[str, ...]]]:
    """Fills `headers` with each distinct row of headers, so that the meters need not repeat them."""
    for meter in meters:
        names, cells = zip(*meter.columns, strict=True) if meter.columns else ((), ())
        yield meter._replace(columns=()), headers.setdefault(names, len(headers)), cells


def _plain(value: Any) -> Any:
    if isinstance(value, np.generic | np.ndarray):
        return value.tolist()
    raise TypeError(f"a district cannot hold a {type(value).__name__}")


def _rows(open_part: _OpenPart, name: str, row_type: type[_Row]) -> Iterator[_Row]:
    decode = msgspec.json.Decoder(row_type).decode
    with open_part(name) as part:
        yield from map(decode, iter(lambda: part.readline(MAX_LINE_BYTES), b""))


def _outlines(open_part: _OpenPart, layer: str) -> Outlines:
    try:
        points = open_part(f"backdrop/{layer}.points")
    except KeyError:
        if layer in _OPTIONAL_LAYERS:
            return Outlines()
        raise
    with points, open_part(f"backdrop/{layer}.starts") as starts:
        return Outlines(
            np.frombuffer(points.read(), "<f4").reshape(-1, 2).astype(np.float32),
            np.frombuffer(starts.read(), "<i8").astype(np.int64),
        )
