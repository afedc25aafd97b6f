"""The flags that `solve` and `batch` share."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import wraps
from typing import TYPE_CHECKING, Annotated, Any

from typer import Option

from meterroute.cli import options as flags
from meterroute.errors import InputError

if TYPE_CHECKING:
    from meterroute.model import District
    from meterroute.planning.solving.options import SolveOptions


@dataclass(frozen=True)
class SolveFlags:
    """Each field is a flag. For the crew, None keeps what the district has."""

    readers: flags.Readers = None
    fewest: Annotated[bool, Option("--fewest", help="Find the fewest readers, whatever crew is stored.")] = (
        False
    )
    days: flags.Days = None
    shift_minutes: flags.ShiftMinutes = None
    break_minutes: Annotated[
        float | None, Option(metavar="MINUTES", help="A break within each shift. 0 ends it.")
    ] = None
    speed: Annotated[
        float | None, Option("--speed", "--walk-speed", metavar="KM/H", help="The readers' speed.")
    ] = None
    travel: Annotated[
        str | None,
        Option(metavar="foot|vehicle", help="A vehicle obeys one-way rules and stays off footways."),
    ] = None
    crossing_seconds: Annotated[
        float | None,
        Option(metavar="SECONDS", help="To cross the street. Default: the district's, at first 0."),
    ] = None
    road_speeds: Annotated[
        bool | None,
        Option(
            "--road-speeds/--one-speed",
            help="Drive each road at its limit or its class's speed, up to --speed.",
            show_default=False,
        ),
    ] = None
    radio_range: flags.RadioRange = None
    depot: flags.Depot = None
    depot_at: Annotated[
        str | None, Option(metavar="LON,LAT", help="Make the nearest junction the depot.")
    ] = None
    method: flags.Method = "ga"
    time_limit: flags.TimeLimit = None
    iterations: flags.Iterations = None
    seed: flags.Seed = 1
    threads: flags.Threads = None
    shortest: flags.Shortest = False
    tidiness: flags.Tidiness = None
    replan: Annotated[bool, Option("--replan", help="Start from the stored plan, and change little.")] = False
    keep_routes: Annotated[
        bool,
        Option("--keep-routes", help="Re-plan, but move no street, even if a route runs over its shift."),
    ] = False
    only_days: Annotated[
        str | None, Option(metavar="2,4-5", help="Re-plan these days, and leave the others as they are.")
    ] = None
    from_current: Annotated[
        str | None,
        Option(metavar="order|routes|days", help="Start from the meter list's routes; this much may change."),
    ] = None
    max_day_shift: Annotated[
        int | None,
        Option(
            metavar="N", help="With --from-current days: the most cycles that a meter may move. Default: 3."
        ),
    ] = None
    max_routes: Annotated[
        int | None, Option(metavar="N", help="With --from-current: at most N routes in all.")
    ] = None

    def __post_init__(self) -> None:
        flags.either({"--from-current": self.from_current is not None, "--fewest": self.fewest})
        flags.either({"--travel foot": self.travel == "foot", "--radio-range": bool(self.radio_range)})
        if self.max_day_shift is not None and self.from_current is None:
            raise InputError("--max-day-shift needs --from-current days. Add that, or leave it out.")
        flags.either({"--readers": self.readers is not None, "--fewest": self.fewest})
        flags.either({"--open": self.depot is False, "--depot-at": self.depot_at is not None})
        flags.either(
            {"--time-limit": self.time_limit is not None, "--iterations": self.iterations is not None}
        )
        flags.either({"--shortest": self.shortest, "--tidiness": bool(self.tidiness)})

    def search(self) -> "SolveOptions":
        from meterroute.planning.solving.options import DEFAULT_DAY_SHIFT, DEFAULT_TIDINESS, SolveOptions

        usual = 0.0 if self.shortest else DEFAULT_TIDINESS
        return SolveOptions(
            method=self.method,
            time_limit_seconds=self.time_limit,
            iterations=self.iterations,
            seed=self.seed,
            threads=self.threads,
            tidiness=usual if self.tidiness is None else self.tidiness,
            replan=self.replan,
            keep_routes=self.keep_routes,
            only_days=frozenset(() if self.only_days is None else flags.parse_numbers(self.only_days)),
            from_current=self.from_current,
            max_day_shift=DEFAULT_DAY_SHIFT if self.max_day_shift is None else self.max_day_shift,
            max_routes=self.max_routes,
        )

    def applied(self, district: "District") -> "District":
        """The district with the crew and the settings that it stores."""
        import meterroute
        from meterroute.api.driving import set_driving
        from meterroute.api.solving import with_crossing_seconds
        from meterroute.planning.current.crew import with_listed_crew
        from meterroute.planning.radio.setting import with_range

        if self.depot_at is not None:
            district = meterroute.set_depot(district, flags.parse_point(self.depot_at))
        elif self.depot is not None:
            district = meterroute.set_depot(district, self.depot)
        if self.crossing_seconds is not None:
            district = with_crossing_seconds(district, self.crossing_seconds)
        unlimited = self.depot and self.readers is None
        district = meterroute.set_crew(
            district, travel=None if self.radio_range and self.travel == "vehicle" else self.travel
        )
        if self.radio_range is not None:
            district = with_range(district, self.radio_range or None)
        district = meterroute.set_crew(
            district,
            readers="fewest" if self.fewest or unlimited else self.readers,
            days=self.days,
            shift_minutes=self.shift_minutes,
            speed_kmh=self.speed,
            break_minutes=self.break_minutes,
        )
        if self.road_speeds is not None:
            district = set_driving(district, road_speeds=self.road_speeds)
        return with_listed_crew(district, self.readers, self.days) if self.from_current else district


def with_solve_flags(command: Callable[..., None]) -> Callable[..., None]:
    """Typer sees each field of `SolveFlags` as an option, in place of the command's parameter `given`."""
    own, shared = inspect.signature(command, eval_str=True), inspect.signature(SolveFlags).parameters.values()
    parameters = [p for each in own.parameters.values() for p in (shared if each.name == "given" else [each])]

    @wraps(command)
    def run(**arguments: Any) -> None:
        given = SolveFlags(**{field.name: arguments.pop(field.name) for field in fields(SolveFlags)})
        command(given=given, **arguments)

    run.__dict__["__signature__"] = own.replace(parameters=parameters)
    run.__annotations__ = {each.name: each.annotation for each in parameters}
    return run
