"""Solves a district that is read by radio."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace

from meterroute.errors import InfeasibleError, InputError
from meterroute.language import tr
from meterroute.model import District, Travel
from meterroute.planning.edits.cuts import ready_to_solve
from meterroute.planning.radio.setting import refuse_by_radio
from meterroute.planning.radio.summary import radio_workload
from meterroute.planning.solving.options import SolveOptions, SolveUpdate, default_seconds
from meterroute.planning.solving.warm_up import prepare
from meterroute.planning.solving.watch import Watch
from meterroute.solver.budget import Budget

_MOST_LOADING_SECONDS = 1.5  # loading the kernels counts towards the limit; compiling them does not
_SECONDS_A_METER = 50e-6  # outside the search: to cut its street, find the step that hears it, and check that
_COMPARING_SHARE = 0.07  # of the time, for the bound on visiting every street


def cut_for_radio(district: District, options: SolveOptions) -> District:
    """The district with the segments that the search works on. Old routes keep the cuts at their ends."""
    if not (options.starts_from_the_plan or district.locked):
        district = replace(district, radio=replace(district.radio, end_cuts=()))
    return ready_to_solve(district)


def solve_by_radio(
    district: District,
    options: SolveOptions,
    on_update: Callable[[SolveUpdate], None] | None,
    cancelled: Callable[[], bool],
) -> District:
    """As `planning.solving.solve.solve`, for a district that is cut for the solve."""

    def say_compiling() -> None:
        if on_update:
            stage = tr("Preparing the solver. This happens once, and takes a minute or so.")
            on_update(SolveUpdate(stage, 0, None, None, 0))

    if options.method != "ga":
        raise InputError(tr("{name} does not cover radio reading. Use ga.").format(name=options.method))
    if options.keep_routes:
        refuse_by_radio(district)
    clock = Budget()
    district = _checked(district)
    spent_seconds = clock.elapsed_seconds
    prepare("radio", cancelled, say_compiling)
    from meterroute.planning.radio.every_street import every_street_metres
    from meterroute.planning.radio.stages import RadioStages

    seconds = options.time_limit_seconds or (math.inf if options.iterations else default_seconds(district))
    loading_seconds = min(clock.elapsed_seconds - spent_seconds, _MOST_LOADING_SECONDS, 0.1 * seconds)
    seconds -= spent_seconds + loading_seconds + min(_SECONDS_A_METER * len(district.meters), 0.3 * seconds)
    budget = Budget(max(seconds, 1e-3), options.iterations, options.thread_count, cancelled)
    searching = budget.part(1 - _COMPARING_SHARE)
    with Watch(budget if options.iterations is None else searching, on_update) as watch:
        planned = RadioStages(district, options, searching, watch).run()
        assert planned.plan is not None
        watch.stage = tr("Comparing with a drive along every street")
        comparing = replace(budget.part(_COMPARING_SHARE), seconds=_COMPARING_SHARE * budget.seconds)
        metres = 0 if cancelled() else every_street_metres(planned, comparing)
    watch.finish(planned.plan)
    return replace(planned, radio=replace(planned.radio, every_street_metres=None if cancelled() else metres))


def radio_bound(district: District, seconds: float, cancelled: Callable[[], bool]) -> float:
    """As `planning.solving.solve.lower_bound`."""
    district = _checked(ready_to_solve(district))
    from meterroute.planning.radio.to_problem import RadioProblem

    problem, crew = RadioProblem(district), district.crew
    routes = (crew.readers or radio_workload(district).fewest_readers) * crew.days
    return problem.bound(routes, Budget(seconds, cancelled=cancelled)) / problem.cost_scale


def _checked(district: District) -> District:
    work = radio_workload(district)
    if not district.meters or district.crew.travel is not Travel.VEHICLE:
        raise InputError(work.problem)
    if work.problem:
        raise InfeasibleError(work.problem, work.faulty_segments)
    return district
