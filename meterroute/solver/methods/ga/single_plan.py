"""The cycles of annealing that make one good plan: short ones, those over strings, and a long one."""

from __future__ import annotations

import math
from dataclasses import replace
from operator import attrgetter

import numpy as np

from meterroute.solver.methods.ga.founders import Founders
from meterroute.solver.methods.ga.population import Member
from meterroute.solver.methods.ga.rounds import AnnealedPlan
from meterroute.solver.methods.ga.run import Run
from meterroute.solver.problem import Routes
from meterroute.solver.search.strings import Strings, draw_starts, usual_gap

# Shares are of what is left.
_SHORT_SHARES = 0.06, 0.08  # of the short cycles, which give an early Stop a good plan
_FOUNDERS_SHORT_SHARE = 0.12
# An effort is a number of annealing iterations for each task.
_EFFORT_TO_EVEN_OUT = 30
_EFFORT_FOR_A_STRING_CYCLE = 4  # Four times this gives two cycles, nine times three.
_MOST_STRING_CYCLES = 4
_HEAT_LIMITS = (0.05, 1.3)
_STRING_HEAT_LIMITS = (0.3, 20)
_WARMEST_END = 0.25  # the temperature before the quench, at most


def anneal_single_plan(run: Run, first: Routes, founders: Founders) -> Member | None:
    """Two short cycles, then the long ones. A problem with prices has no short cycle: it has a start.

    After the first cycle it starts anew from the least deadhead, if there is time to even out those loads.
    Returns the best feasible plan that it met.
    """
    effort, plans = run.effort_affordable, [AnnealedPlan(run, first)]
    for cycle, share in enumerate(_SHORT_SHARES if run.problem.plain else ()):
        if run.finished:
            break
        if cycle == 1 and effort >= _EFFORT_TO_EVEN_OUT and (trails := founders.least_deadhead()):
            plans.append(AnnealedPlan(run, trails))
        effort = _cool(run, plans[-1], effort, share)
    _cool(run, plans[-1], _cool_strings(run, plans[-1], effort), 1)
    return min(filter(None, (plan.best for plan in plans)), key=attrgetter("objective"), default=None)


def anneal_founder(run: Run, routes: Routes) -> Member | None:
    """One short cycle, then the long ones, in all of the run's budget."""
    effort, plan = run.effort_affordable, AnnealedPlan(run, routes)
    effort = _cool(run, plan, effort, _FOUNDERS_SHORT_SHARE)
    _cool(run, plan, _cool_strings(run, plan, effort), 1)
    return plan.best


def _cool(run: Run, plan: AnnealedPlan, effort: float, share: float) -> float:
    """One cycle over the tasks. Returns the effort that is left."""
    parameters = run.parameters
    unit = parameters.single_heat if run.problem.plain else parameters.priced_heat
    # A short cycle could not cool again from far above its start.
    hottest = float(np.clip(unit * math.sqrt(effort * share), *_HEAT_LIMITS))
    cooling = min(parameters.single_cooling, _WARMEST_END / hottest)
    plan.cool(run.budget.part(share), effort * share, hottest, cooling)
    return effort * (1 - share)


def _cool_strings(run: Run, plan: AnnealedPlan, effort: float) -> float:
    """Cycles over strings, each cut afresh and cooler than the last. Returns the effort that is left."""
    problem, parameters, improver = run.problem, run.parameters, run.improver
    cycles = min(math.isqrt(int(effort / _EFFORT_FOR_A_STRING_CYCLE)), _MOST_STRING_CYCLES)
    if not (run.string_count and cycles):
        return effort
    each, cooling = parameters.string_share * effort / cycles, parameters.string_cooling ** (1 / cycles)
    for cycle in range(cycles):
        if run.finished:
            break
        budget, routes = run.budget.part(each / effort), plan.routes
        starts = draw_starts(problem, improver.data, routes, run.string_count, improver.typical_cost, run.rng)
        strings = Strings(problem, improver.data, routes, starts)
        coarse_run = replace(run, improver=improver.with_data(strings.data), strings=strings)
        coarse = AnnealedPlan(coarse_run, strings.routes, plan.penalties)
        heat = parameters.string_heat * usual_gap(problem, routes) / improver.typical_cost
        hottest = float(np.clip(heat, *_STRING_HEAT_LIMITS)) * cooling**cycle
        coarse.cool(budget, each * improver.data.tasks / len(starts), hottest, cooling)
        plan.routes, effort = strings.of_tasks(coarse.routes), effort - each
    return effort
