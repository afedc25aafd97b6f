"""The options that several commands share, and the reading of their values."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

from meterroute.errors import InputError
from meterroute.limits import MAX_SEGMENTS
from meterroute.solver.methods import METHODS

if TYPE_CHECKING:
    from meterroute.model import RouteKey

DistrictFile = Annotated[Path, Argument(metavar="D.mroute", help="The district.", show_default=False)]
ProblemFile = Annotated[Path, Argument(metavar="PROBLEM", help="A district or a benchmark file.")]
Json = Annotated[bool, Option("--json", help="Print the summary as one JSON object.")]

Readers = Annotated[
    int | None,
    Option(metavar="M", help="At most M routes a day. Default: the district's crew, else the fewest."),
]
Days = Annotated[int | None, Option(metavar="D", help="Billing days. Default: the district's, at first 1.")]
ShiftMinutes = Annotated[
    float | None, Option(metavar="MINUTES", help="The shift. Default: the district's, at first 360.")
]
RadioRange = Annotated[
    float | None, Option(metavar="METRES", help="Read by radio, from a van that passes this near. 0 ends it.")
]
Depot = Annotated[
    bool | None, Option("--depot/--open", help="Start and end at the depot, or anywhere.", show_default=False)
]

Method = Annotated[str, Option(metavar="NAME", help=f"One of {', '.join(METHODS)}.")]
TimeLimit = Annotated[
    float | None, Option(metavar="SECONDS", help="For each solve, without compiling. Default: by size.")
]
Iterations = Annotated[
    int | None, Option(metavar="N", help="Stop after N iterations: the run can be repeated.")
]
Seed = Annotated[int, Option(metavar="N", help="Of the random numbers.")]
Threads = Annotated[int | None, Option(metavar="N", help="For each solve.")]
Shortest = Annotated[bool, Option("--shortest", help="Least walking alone: no territories and no balance.")]
Tidiness = Annotated[
    float | None,
    Option(metavar="0..1", help="From least walking to tidiest. Default: 0.5, or the plan's on a re-plan."),
]

Scheduler = Annotated[str | None, Option(metavar="ADDRESS", help="Run on this Dask scheduler's workers.")]
Workers = Annotated[int | None, Option(metavar="N", help="Local processes. Default: as the cores allow.")]
Again = Annotated[bool, Option("--again", help="Repeat what an earlier run has finished.")]


def either(flags: dict[str, bool]) -> None:
    given = [flag for flag, is_given in flags.items() if is_given]
    if len(given) > 1:
        raise InputError(f"{given[0]} and {given[1]} exclude each other. Give one of them.")


def parse_point(text: str) -> tuple[float, float]:
    try:
        longitude, latitude = map(float, text.split(","))
    except ValueError:
        longitude = latitude = math.nan
    if not (abs(longitude) <= 180 and abs(latitude) <= 90):
        raise InputError(f"'{text}' is not a point. Give a longitude and a latitude, such as 11.578,49.946.")
    return longitude, latitude


def parse_numbers(text: str) -> list[int]:
    """'3,5-7' is 3, 5, 6 and 7. Repeats are dropped."""
    numbers: dict[int, None] = {}
    for part in text.split(","):
        found = re.fullmatch(r"\s*(\d{1,18})\s*(?:-\s*(\d{1,18})\s*)?", part)
        span = range(int(found[1]), int(found[2] or found[1]) + 1) if found else range(0)
        if not 0 < len(span) <= MAX_SEGMENTS - len(numbers):
            raise InputError(f"'{text}' is not a list of numbers. Write it as 3,5,8 or 3-8.")
        numbers.update(dict.fromkeys(span))
    return list(numbers)


def parse_route(text: str) -> RouteKey:
    from meterroute.model import RouteKey

    found = re.fullmatch(r"\s*(?:(\d{1,9}):)?(\d{1,9})\s*", text)
    if not found:
        raise InputError(f"'{text}' is not a route. Give the reader's number, or DAY:READER, such as 2:5.")
    return RouteKey(int(found[1] or 1), int(found[2]))


def split_commas(values: list[str] | None) -> list[str]:
    """An option may be repeated, or list its values with commas."""
    return list(dict.fromkeys(part.strip() for value in values or () for part in value.split(",")))


def column(holds: str) -> Any:
    """An option that names a column of a file."""
    return Option(metavar="HEADER", help=f"The column that holds {holds}.")
