"""The options that several commands share, and the reading of their values."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

from meterroute.errors import InputError
from meterroute.limits import MAX_SEGMENTS
from meterroute.solver.methods import METHODS

if TYPE_CHECKING:
    from meterroute.model import District, RouteKey
    from meterroute.planning.solving.options import SolveOptions

DistrictFile = Annotated[Path, Argument(metavar="D.mroute", help="The district.", show_default=False)]
ProblemFile = Annotated[Path, Argument(metavar="PROBLEM", help="A district or a benchmark file.")]
Json = Annotated[bool, Option("--json", help="Print the summary as one JSON object.")]

Readers = Annotated[
    int | None,
    Option(metavar="M", help="At most M routes a day. Default: the district's crew, else the fewest."),
]
Fewest = Annotated[bool, Option("--fewest", help="Find the fewest readers, whatever crew is stored.")]
Days = Annotated[int | None, Option(metavar="D", help="Billing days. Default: the district's, at first 1.")]
ShiftMinutes = Annotated[
    float | None, Option(metavar="MINUTES", help="The shift. Default: the district's, at first 360.")
]
Speed = Annotated[float | None, Option("--speed", "--walk-speed", metavar="KM/H", help="The readers' speed.")]
TravelMode = Annotated[
    str | None, Option(metavar="foot|vehicle", help="A vehicle obeys one-way rules and stays off footways.")
]
Depot = Annotated[
    bool | None, Option("--depot/--open", help="Start and end at the depot, or anywhere.", show_default=False)
]
DepotAt = Annotated[str | None, Option(metavar="LON,LAT", help="Make the nearest junction the depot.")]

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
    float | None, Option(metavar="0..1", help="From least walking to tidiest. Default: 0.5.")
]
Replan = Annotated[bool, Option("--replan", help="Start from the stored plan, and change little.")]

Scheduler = Annotated[str | None, Option(metavar="ADDRESS", help="Run on this Dask scheduler's workers.")]
Workers = Annotated[int | None, Option(metavar="N", help="Local processes. Default: as the cores allow.")]
Again = Annotated[bool, Option("--again", help="Repeat what an earlier run has finished.")]


@dataclass(frozen=True)
class CrewFlags:
    """What the command line says about the crew. None keeps what the district has."""

    readers: int | None = None
    fewest: bool = False
    days: int | None = None
    shift_minutes: float | None = None
    speed_kmh: float | None = None
    travel: str | None = None
    depot: bool | None = None
    depot_at: str | None = None

    def __post_init__(self) -> None:
        either({"--readers": self.readers is not None, "--fewest": self.fewest})
        either({"--open": self.depot is False, "--depot-at": self.depot_at is not None})

    def applied(self, district: District) -> District:
        import meterroute

        if self.depot_at is not None:
            district = meterroute.set_depot(district, parse_point(self.depot_at))
        elif self.depot is not None:
            district = meterroute.set_depot(district, self.depot)
        unlimited = self.depot and self.readers is None
        return meterroute.set_crew(
            district,
            readers="fewest" if self.fewest or unlimited else self.readers,
            days=self.days,
            shift_minutes=self.shift_minutes,
            speed_kmh=self.speed_kmh,
            travel=self.travel,
        )


def search_options(
    method: str,
    time_limit: float | None,
    iterations: int | None,
    seed: int,
    threads: int | None,
    shortest: bool = False,
    tidiness: float | None = None,
    replan: bool = False,
) -> SolveOptions:
    from meterroute.planning.solving.options import DEFAULT_TIDINESS, SolveOptions

    either({"--time-limit": time_limit is not None, "--iterations": iterations is not None})
    either({"--shortest": shortest, "--tidiness": bool(tidiness)})
    if tidiness is None:
        tidiness = 0.0 if shortest else DEFAULT_TIDINESS
    return SolveOptions(method, time_limit, iterations, seed, threads, tidiness, replan)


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
