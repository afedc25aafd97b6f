"""Solve a district: the path from its streets and crew to a verified plan."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Literal

from meterroute.errors import Cancelled, InfeasibleError, InputError
from meterroute.language import tr
from meterroute.model import District, RouteKey
from meterroute.planning.current.codes import codes_of
from meterroute.planning.current.crew import with_listed_crew, with_smallest_routes_last
from meterroute.planning.current.scope import scope_from_current
from meterroute.planning.current.scoring import check_has_current_routes, scored
from meterroute.planning.edits.cuts import ready_to_solve
from meterroute.planning.estimates.workload import Workload, workload_of
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.radio.setting import refuse_by_radio
from meterroute.planning.replanning.absences import days_to_cover
from meterroute.planning.replanning.scope import Scope, scope_of
from meterroute.planning.solving.options import SolveOptions, SolveUpdate, default_seconds
from meterroute.planning.solving.remedies import with_remedies
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.planning.solving.warm_up import prepare
from meterroute.planning.solving.watch import Watch
from meterroute.progress import never
from meterroute.solver.bounds import BOUNDS, Bound
from meterroute.solver.budget import Budget
from meterroute.solver.methods import METHODS, Method

__all__ = ["compare_crews", "cut_for", "lower_bound", "prepare", "solve"]

OnUpdate = Callable[[SolveUpdate], None]

_MOST_LOADING_SECONDS = 1.5  # loading the kernels counts towards the limit; compiling them does not
_FINISHING_SECONDS_A_SEGMENT = 55e-6  # to fill in the steps, turn them and check them
# A street that two of the current routes share stays shared as far as the routes or the days may not change.
_APART_BY: dict[str | None, Literal["", "cycle", "route"]] = {
    None: "",
    "order": "route",
    "routes": "cycle",
    "days": "cycle",
}
_GROUPING_SHARE = 0.25  # of the time, left for keeping groups of meters together
_FIRST_TRY_SHARE = 0.7  # of the time, for a re-plan that leaves other days and idle routes alone


def solve(
    district: District,
    options: SolveOptions | None = None,
    on_update: OnUpdate | None = None,
    cancelled: Callable[[], bool] = never,
) -> District:
    """The district with a new plan, and with the number of readers if that was open.

    `on_update` is called from other threads. Once `cancelled` says so, the best plan so far is returned,
    or `Cancelled` is raised if there is none. Raises `InfeasibleError` when the work does not fit.
    """
    options = (options or SolveOptions()).for_district(district)
    _check_method(district, options)
    if district.radio.on:
        from meterroute.planning.radio.solve import solve_by_radio

        return solve_by_radio(cut_for(district, options), options, on_update, cancelled)
    try:
        return _solve(district, options, on_update, cancelled)
    except InfeasibleError as error:
        raise with_remedies(error, district, options) from None


def _solve(
    district: District, options: SolveOptions, on_update: OnUpdate | None, cancelled: Callable[[], bool]
) -> District:
    def say_compiling() -> None:
        if on_update:
            stage = tr("Preparing the solver. This happens once, and takes a minute or so.")
            on_update(SolveUpdate(stage, 0, None, None, 0))

    clock = Budget()
    district = cut_for(district, options)
    whole = DistrictProblem(district)
    readers = _feasible_workload(whole, options.allows_overtime or bool(options.only_days)).fewest_readers
    spent_seconds = clock.elapsed_seconds
    prepare(options.method, cancelled, say_compiling)
    from meterroute.planning.solving.stages import Stages

    seconds = options.time_limit_seconds or (math.inf if options.iterations else default_seconds(district))
    loading_seconds = min(clock.elapsed_seconds - spent_seconds, _MOST_LOADING_SECONDS, 0.1 * seconds)
    seconds -= spent_seconds + loading_seconds + _FINISHING_SECONDS_A_SEGMENT * len(district.required)
    seconds *= 1 - _GROUPING_SHARE * any(meter.group for meter in district.meters)
    budget = Budget(max(seconds, 1e-3), options.iterations, options.thread_count, cancelled)
    with Watch(budget, on_update) as watch:

        def run(scope: Scope, budget: Budget) -> District:
            return Stages(whole, scope, options, budget, watch).run(readers)

        if options.from_current:
            watch.stage = tr("Timing the current routes")
            whole = DistrictProblem(scored(district, budget.threads, cancelled))
            planned = run(scope_from_current(whole, options), budget)
        else:
            planned = _with_least_change(whole, options, budget, run)
    watch.finish(planned.plan)
    return planned


def cut_for(district: District, options: SolveOptions) -> District:
    """The district with the segments and the route codes that the plans of this solve will have."""
    if options.from_current:
        refuse_by_radio(district)
        check_has_current_routes(district)
        district = with_smallest_routes_last(
            district if district.crew.readers else with_listed_crew(district)
        )
    cutting = district.cutting
    if not options.starts_from_the_plan:
        cutting = replace(cutting, apart_by=_APART_BY[options.from_current])
    district = replace(district, cutting=cutting, codes=codes_of(district))
    if district.radio.on:
        from meterroute.planning.radio.solve import cut_for_radio

        return cut_for_radio(district, options)
    return ready_to_solve(district)


def _with_least_change(
    whole: DistrictProblem, options: SolveOptions, budget: Budget, run: Callable[[Scope, Budget], District]
) -> District:
    """Other days and idle routes take work only if it does not fit without them."""
    allowed, days = scope_of(whole, options), _days_to_try_first(whole.district, options)
    if days or allowed.idle:
        preferred = scope_of(whole, replace(options, only_days=days)) if days else allowed
        with suppress(InfeasibleError):
            return run(preferred, budget.part(_FIRST_TRY_SHARE))
    return run(replace(allowed, idle=frozenset()), budget)


def _days_to_try_first(district: District, options: SolveOptions) -> frozenset[int]:
    """A re-plan for an absence leaves the other days alone if it can, unless they call for a change too."""
    plan = district.plan
    if not plan or not options.starts_from_the_plan or options.only_days or options.tidiness != plan.tidiness:
        return frozenset()
    days, short_handed = days_to_cover(district), {key.day for key in district.crew.away}
    others = [route for route in plan.routes if days and route.day not in days | short_handed]
    overlong = any(route_totals(district, route).over_shift for route in others)
    return frozenset() if len(days) == district.crew.days or (overlong and not options.keep_routes) else days


def lower_bound(
    district: District, method: str = "matching", seconds: float = 60, cancelled: Callable[[], bool] = never
) -> float:
    """A cost that no plan for the district's crew goes below. With no crew, for the fewest that could fit."""
    if method not in BOUNDS:
        message = tr("There is no bound {name}. Choose one of {names}.")
        raise InputError(message.format(name=method, names=", ".join(BOUNDS)))
    if not seconds > 0:
        raise InputError(tr("The time limit must be a number of seconds above zero."))
    _check_coverage(district, method, BOUNDS, "matching")
    if district.radio.on:
        from meterroute.planning.radio.solve import radio_bound

        return radio_bound(district, seconds, cancelled)
    whole, crew = DistrictProblem(ready_to_solve(district)), district.crew
    fewest = _feasible_workload(whole).fewest_readers
    unlimited = crew.readers is None and district.depot is not None
    fleet = len(whole.task_ids) if unlimited else (crew.readers or fewest) * crew.days
    longest = whole.problem_for(
        [RouteKey(own.day or 0, own.reader) for own in crew.own_shifts]
    ).largest_capacity
    problem = replace(whole.problem(fleet), capacity=max(whole.capacity, longest))
    return BOUNDS[method].load()(problem, Budget(seconds, cancelled=cancelled)) / whole.cost_scale


def compare_crews(
    district: District,
    readers: Sequence[int],
    options: SolveOptions | None = None,
    on_update: OnUpdate | None = None,
    cancelled: Callable[[], bool] = never,
) -> list[District | InfeasibleError]:
    """A plan for each crew size, or why there is none. Each has the whole time limit."""
    outcomes: list[District | InfeasibleError] = []
    for done, size in enumerate(readers):

        def relay(update: SolveUpdate, done: int = done, size: int = size) -> None:
            if on_update:
                share = None if update.share is None else (done + update.share) / len(readers)
                stage = tr("Readers: {count}. {stage}").format(count=size, stage=update.stage)
                on_update(update._replace(stage=stage, share=share))

        try:
            outcomes.append(
                solve(replace(district, crew=replace(district.crew, readers=size)), options, relay, cancelled)
            )
        except InfeasibleError as error:
            outcomes.append(error)
        if cancelled():
            raise Cancelled
    return outcomes


def _feasible_workload(whole: DistrictProblem, overtime: bool = False) -> Workload:
    if not whole.district.required:
        raise InputError(workload_of(whole).problem)
    work = workload_of(whole, overtime)
    if work.problem:
        raise InfeasibleError(work.problem, work.faulty_segments)
    return work


def _check_method(district: District, options: SolveOptions) -> None:
    name, method = options.method, METHODS[options.method]
    if options.from_current and not method.planning:
        raise InputError(tr("{name} cannot start from the current routes. Use ga.").format(name=name))
    if options.keep_routes and not district.rules.timed:
        raise InputError(tr("A benchmark's routes may not exceed its capacity. Re-plan it in the usual way."))
    if options.starts_from_the_plan and district.plan is None:
        raise InputError(tr("{name} has no plan to re-plan from. Solve it first.").format(name=district.name))
    _check_coverage(district, name, METHODS, "ga")
    if district.rules.timed and not method.shifts:
        message = tr("{name} does not count walking towards the shift, so it cannot plan a district. Use ga.")
        raise InputError(message.format(name=name))
    if (district.pins or district.crew.own_shifts or options.starts_from_the_plan) and not method.planning:
        raise InputError(
            tr("{name} does not cover pins, own shifts or re-planning. Use ga.").format(name=name)
        )


def _check_coverage(district: District, name: str, choices: Mapping[str, Method | Bound], other: str) -> None:
    choice = choices[name]
    if district.depot is None and not choice.open_routes:
        message = tr("{name} covers only routes from a depot. Choose a depot, or use {other}.")
    elif district.depot is not None and not choice.depot:
        message = tr("{name} covers only open routes, not routes from a depot. Use {other}.")
    elif not choice.one_way and any(map(district.is_one_way, district.streets)):
        message = tr("{name} does not cover one-way segments. Use {other}.")
    else:
        return
    raise InputError(message.format(name=name, other=other))
