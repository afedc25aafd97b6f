"""The crew, and solving for it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any, Literal

from meterroute.errors import InfeasibleError, InputError
from meterroute.language import tr
from meterroute.model import District, RouteKey, Travel
from meterroute.planning.solving.options import DEFAULT_DAY_SHIFT, DEFAULT_TIDINESS, SolveOptions, SolveUpdate
from meterroute.progress import never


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
    break_minutes: float | None = None,
) -> District:
    """Change what is given and keep the rest. With `readers="fewest"`, the next solve finds the number.

    `readers` is the most routes on each of `days` days. `shift_minutes` holds walking, reading and a break of
    `break_minutes`. `travel` is "foot" or "vehicle"; a change of it brings that mode's usual speed, unless a
    speed is given or was set before, and ends radio reading. `names` are those of readers 1, 2 and so on.
    `away` lists every (day, reader) that is to have no route.
    """
    from meterroute.planning.edits.adjust import set_away, with_travel

    given = {"readers": readers, "days": days, "shift_minutes": shift_minutes, "speed_kmh": speed_kmh}
    given["break_minutes"] = break_minutes
    changes: dict[str, Any] = {name: value for name, value in given.items() if value is not None}
    if readers == "fewest":
        changes["readers"] = None
    if travel is not None:
        if travel not in tuple(Travel):
            raise InputError(
                tr("There is no travel mode {name}. Choose foot or vehicle.").format(name=travel)
            )
        district = with_travel(district, Travel(travel))
    if names is not None:
        changes["names"] = tuple(names)
    changed = replace(district, crew=replace(district.crew, **changes))
    return changed if away is None else set_away(changed, away)


def set_reader_shift(
    district: District, reader: int, minutes: float | None, day: int | None = None
) -> District:
    """Give a reader a shift of their own, on one `day` or with None on all. `minutes=None` takes it back."""
    return replace(district, crew=district.crew.with_own_shift(reader, minutes, day))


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
    from_current: Literal["order", "routes", "days"] | None = None,
    max_day_shift: int = DEFAULT_DAY_SHIFT,
    max_routes: int | None = None,
    crossing_seconds: float | None = None,
    radio_range_metres: float | None = None,
    on_update: Callable[[SolveUpdate], None] | None = None,
    cancelled: Callable[[], bool] = never,
) -> District:
    """The district with a verified plan. Raises `InfeasibleError` when the work does not fit the crew.

    `readers`, `days` and `shift_minutes` are as in `set_crew`. They and `crossing_seconds`, the time to cross
    the street between two meters, stay with the district. The search ends after `time_limit_seconds` or
    after `iterations`; the same `iterations`, `seed` and `threads` give the same plan. `tidiness` goes from
    0, the least walking, to 1; a re-plan that is given none keeps the plan's.

    With `radio_range_metres`, a van reads each meter that it passes this near; 0 ends that.

    `replan` starts from the stored plan and changes little. `keep_routes` is a re-plan that moves no street,
    even if a route then runs over its shift. `only_days` is a re-plan that leaves the other days as they are.

    `from_current` starts from the routes that the meter list names, with its readers and days unless they are
    given. It says what may change: the "order" alone, also the "routes" within each day, or also the "days",
    by at most `max_day_shift` cycles. `max_routes` asks for fewer routes in all. Work that cannot fit runs
    over the shift.

    `on_update` is told of the progress, from another thread. Once `cancelled` returns True, the best plan so
    far is the result.
    """
    from meterroute.planning.solving import solve as solving

    crewed = set_crew(district, readers=readers, days=days, shift_minutes=shift_minutes)
    if from_current:
        from meterroute.planning.current.crew import with_listed_crew

        if readers == "fewest":
            raise InputError(
                tr("A solve from the current routes needs a number of readers, or takes the list's.")
            )
        crewed = with_listed_crew(crewed, readers, days)
    if crossing_seconds is not None:
        crewed = with_crossing_seconds(crewed, crossing_seconds)
    if radio_range_metres is not None:
        from meterroute.planning.radio.setting import with_range

        crewed = with_range(crewed, radio_range_metres or None)
    options = SolveOptions(
        method=method,
        time_limit_seconds=time_limit_seconds,
        iterations=iterations,
        seed=seed,
        threads=threads,
        tidiness=tidiness,
        replan=replan,
        keep_routes=keep_routes,
        only_days=frozenset(only_days),
        from_current=from_current,
        max_day_shift=max_day_shift,
        max_routes=max_routes,
    )
    return solving.solve(crewed, options, on_update, cancelled)


def with_crossing_seconds(district: District, seconds: float) -> District:
    if seconds and not district.rules.has_map:
        raise InputError(tr("A benchmark has no streets to cross. Leave out the time for crossing."))
    return replace(district, cutting=replace(district.cutting, crossing_seconds=seconds))


def compare_crews(
    district: District, readers: Sequence[int], **options: Any
) -> list[District | InfeasibleError]:
    """For each crew size, the solved district or why the work does not fit.

    The options are those of `solve` from `method` on. Each size has the whole time limit.
    """
    from meterroute.planning.solving import solve as solving

    on_update, cancelled = options.pop("on_update", None), options.pop("cancelled", never)
    return solving.compare_crews(district, readers, SolveOptions(**options), on_update, cancelled)


def lower_bound(
    district: District,
    method: str = "matching",
    *,
    time_limit_seconds: float = 60,
    cancelled: Callable[[], bool] = never,
) -> float:
    """A cost that no plan for the district's crew goes below.

    `method` is "matching", "relaxed-flow" or "aggregate". After `time_limit_seconds`, or once `cancelled`
    returns True, the best bound so far is the result.
    """
    from meterroute.planning.solving import solve as solving

    return solving.lower_bound(district, method, time_limit_seconds, cancelled)
