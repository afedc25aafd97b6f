"""A district as the parts of format version 1, and back. docs/formats.md describes each part.

Rows are the model's own named tuples, so a change to their fields is a change of format.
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

MAX_LINE_BYTES = 50_000_000
MAX_ROWS = {
    "segments.jsonl": MAX_SEGMENTS,
    "meters.jsonl": MAX_METERS,
    "addresses.jsonl": 5 * MAX_METERS,
    "routes.jsonl": MAX_SEGMENTS,  # each route reads a segment at least
}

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
        cut_ends=dict(district.streets.cut_ends),
    )
    yield "district.json", msgspec.json.encode(summary, enc_hook=_plain)
    for layer in fields(Backdrop):
        outlines = getattr(district.backdrop, layer.name)
        yield f"backdrop/{layer.name}.points", outlines.points.astype("<f4").tobytes()
        yield f"backdrop/{layer.name}.starts", outlines.starts.astype("<i8").tobytes()


def decode_parts(open_part: _OpenPart) -> District:
    """Raises `ValueError`, `LookupError` or a msgspec error when a part is not what it should be."""
    with open_part("district.json") as part:
        summary = msgspec.json.decode(part.read(MAX_LINE_BYTES), type=_Summary)
    segments = tuple(_rows(open_part, "segments.jsonl", Segment))
    routes = tuple(_rows(open_part, "routes.jsonl", Route))
    meter_rows = _rows(open_part, "meters.jsonl", tuple[Meter, int, tuple[str, ...]])
    return District(
        name=summary.name,
        streets=Streets(segments, summary.crs, summary.credit, summary.cut_ends),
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
    )


def memory_bytes(name: str, data: bytes) -> int:
    """About the most memory that this piece of a part takes once it is decoded."""
    if name.startswith("backdrop/"):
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
