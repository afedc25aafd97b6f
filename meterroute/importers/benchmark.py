"""The instance files of the arc routing literature, in their Spanish and English dialects."""

import io
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from meterroute.errors import InputError
from meterroute.importers.text.files import decode, read_bytes
from meterroute.language import tr
from meterroute.limits import MAX_SEGMENTS
from meterroute.model import Benchmark, District, Segment, Streets

BENCHMARK_SUFFIXES = (".dat", ".txt")
MAX_BENCHMARK_BYTES = 100_000_000
_MAX_VALUE = 1e12

# Header keys without their spaces and underscores.
_HEADERS = {
    **dict.fromkeys(("VERTICES", "NODES"), "NODES"),
    **dict.fromkeys(("ARISTASREQ", "REQEDGES", "EDGESREQ"), "REQ_EDGES"),
    **dict.fromkeys(("ARISTASNOREQ", "NOREQEDGES", "EDGESNOREQ"), "NOREQ_EDGES"),
    **dict.fromkeys(("ARCOSREQ", "REQARCS", "ARCSREQ"), "REQ_ARCS"),
    **dict.fromkeys(("ARCOSNOREQ", "NOREQARCS", "ARCSNOREQ"), "NOREQ_ARCS"),
    **dict.fromkeys(("CAPACIDAD", "CAPACITY"), "CAPACITY"),
    **dict.fromkeys(("DEPOSITO", "DEPÓSITO", "DEPOT"), "DEPOT"),
    "DUMPINGCOST": "DUMPING_COST",
}
_COUNTS = ("REQ_EDGES", "NOREQ_EDGES", "REQ_ARCS", "NOREQ_ARCS")

# A spreadsheet adds quotes and separators, and reads nothing into them; neither do we.
_PADDING = " \t\n\xa0\u200b,;|\"'"
_GAP = f"[{_PADDING}]"
_LINK = re.compile(rf"\({_GAP}*(-?\d{{1,15}}){_GAP}+(-?\d{{1,15}}){_GAP}*\)(.*)")
_FIELD = re.compile(rf"{_GAP}*([a-z]+(?:[_ ]cost)?)[{_PADDING}:=]*([-+]?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)")
_HEADER = re.compile(r"([^\W\d][^\d:=.+-]*)[:=]?(.*)")


class _Link(NamedTuple):
    tail: int
    head: int
    one_way: bool
    walk_cost: float
    serve_cost: float
    demand: float | None


@dataclass
class _Contents:
    header: dict[str, float] = field(default_factory=dict)
    links: list[_Link] = field(default_factory=list)


def is_benchmark(path: Path | str) -> bool:
    """Whether the file begins as a benchmark does, whatever its name. False if it cannot be read."""
    try:
        with Path(path).open("rb") as file:
            start = file.read(8192)
    except OSError:
        return False
    keys = {_split_header(line.strip(_PADDING))[0] for line in decode(start)[0].splitlines()}
    return len({_HEADERS[key] for key in keys if key in _HEADERS}) >= 2


def read_benchmark(path: Path | str) -> District:
    """A segment's id is its position in the file, from 1, and it is required if it has a demand.

    The header's totals and fleet size are ignored: in the published files they are often wrong.
    """
    path = Path(path)
    contents = _parse(decode(read_bytes(path, MAX_BENCHMARK_BYTES))[0], path)
    _check_whole(contents, path)
    links = dict(enumerate(contents.links, start=1))
    demands = {id_: link.demand for id_, link in links.items() if link.demand is not None}
    rules = Benchmark(
        capacity=contents.header["CAPACITY"],
        depot=int(contents.header["DEPOT"]),
        dump_cost=contents.header.get("DUMPING_COST", 0),
        walk_costs={id_: link.walk_cost for id_, link in links.items()},
        serve_costs={id_: link.serve_cost for id_, link in links.items()},
        demands=demands,
    )
    segments = tuple(
        Segment(id_, link.tail, link.head, link.walk_cost, one_way=link.one_way)
        for id_, link in links.items()
    )
    return District(path.stem, Streets(segments), frozenset(demands), benchmark=rules)


def _parse(text: str, path: Path) -> _Contents:
    contents = _Contents()
    one_way = False
    for number, padded in enumerate(io.StringIO(text), start=1):
        if len(contents.links) > MAX_SEGMENTS or number > 4 * MAX_SEGMENTS:
            raise _too_large(path)
        line = padded.partition("#")[0].strip(_PADDING)
        try:
            if line.startswith("("):
                contents.links.append(_parse_link(line, one_way))
            else:
                key, value = _split_header(line)
                if "LIST" in key and "REQ" in key:
                    one_way = "ARC" in key
                elif key in _HEADERS:
                    contents.header[_HEADERS[key]] = _amount(value)
        except ValueError:
            message = tr(
                "Line {line} of {path} cannot be read: “{text}”. Each cost and demand must be a number, "
                "zero or more; correct the line, or get the file again."
            )
            raise InputError(message.format(line=number, path=path, text=line[:60])) from None
    return contents


def _split_header(line: str) -> tuple[str, str]:
    found = _HEADER.match(line[:200])
    return (re.sub(r"[\W_]", "", found[1]).upper(), found[2].strip(_PADDING)) if found else ("", "")


def _parse_link(line: str, one_way: bool) -> _Link:
    found = _LINK.fullmatch(line.lower()) if len(line) < 500 else None
    if not found:
        raise ValueError(line)
    # Four letters tell the fields apart in both languages, and in the misspelt "trave_cost".
    fields, position = {}, 0
    while position < len(found[3]):
        item = _FIELD.match(found[3], position)
        if not item or item[1][:4] in fields or item[1][:4] not in ("cost", "trav", "serv", "dema"):
            raise ValueError(line)
        fields[item[1][:4]], position = _amount(item[2]), item.end()
    walk_cost = fields.get("trav", fields.get("cost"))
    if walk_cost is None:
        raise ValueError(line)
    serve_cost = fields.get("serv", walk_cost)
    return _Link(int(found[1]), int(found[2]), one_way, walk_cost, serve_cost, fields.get("dema"))


def _amount(text: str) -> float:
    # "25,000" is twenty-five thousand to some and twenty-five to others.
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", text):
        raise ValueError(text)
    value = float(text.replace(",", "."))
    if not 0 <= value <= _MAX_VALUE:
        raise ValueError(text)
    return int(value) if value.is_integer() else value


def _check_whole(contents: _Contents, path: Path) -> None:
    header, links = contents.header, contents.links
    if not header and not links:
        message = tr(
            "{path} is not a benchmark file. Choose a district (.mroute), or an instance such as gdb1.dat."
        )
        raise InputError(message.format(path=path))
    claimed = sum(header.get(key, 0) for key in _COUNTS)
    if claimed > MAX_SEGMENTS or header.get("NODES", 0) > 2 * MAX_SEGMENTS:
        raise _too_large(path)
    required = sum(link.demand is not None for link in links)
    claimed_required = header.get("REQ_EDGES", 0) + header.get("REQ_ARCS", 0)
    if not links or (claimed, claimed_required) != (len(links), required):
        message = tr(
            "{path} is cut short or edited: its header announces {claimed} segments, {claimed_required} "
            "of them required, but it lists {count} and {required}. Get the file again, or correct it."
        )
        counts = {"claimed": claimed, "claimed_required": claimed_required, "required": required}
        raise InputError(message.format(path=path, count=len(links), **counts))
    for key in ("NODES", "CAPACITY", "DEPOT"):
        if key not in header:
            message = tr("{path} has no {key} line, and may be cut short. Add it, or get the file again.")
            raise InputError(message.format(path=path, key=key))
    if not header["CAPACITY"]:
        raise InputError(tr("The capacity in {path} is zero. Give one above zero.").format(path=path))
    nodes = {node for link in links for node in (link.tail, link.head)}
    for node in (min(nodes), max(nodes)):
        if not 0 <= node <= header["NODES"]:
            message = tr("{path} announces {count} nodes but uses node {node}. Correct one of the two.")
            raise InputError(message.format(path=path, count=header["NODES"], node=node))
    if header["DEPOT"] not in nodes:
        message = tr("No segment in {path} touches its depot, node {node}. Correct the depot's line.")
        raise InputError(message.format(path=path, node=header["DEPOT"]))


def _too_large(path: Path) -> InputError:
    message = tr("{path} is over the limit of {segments} segments and {nodes} nodes. Use a smaller instance.")
    return InputError(message.format(path=path, segments=MAX_SEGMENTS, nodes=2 * MAX_SEGMENTS))
