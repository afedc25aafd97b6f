"""One plan that all threads anneal, each on its own group of routes.

The groups are drawn afresh for each short round, so that any two neighbouring routes soon meet.
"""

from __future__ import annotations

import math
from operator import attrgetter

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.distances import fill_distances
from meterroute.solver.methods.ga.founders import Founders
from meterroute.solver.methods.ga.population import Member, member_of
from meterroute.solver.methods.ga.run import EFFORT_AN_ITERATION, Run
from meterroute.solver.problem import Ints, Routes
from meterroute.solver.search.annealing import Cooling

_CYCLE_SHARES = (0.06, 0.08, 1.0)  # of what is left: the short cycles give an early Stop a good plan
_EFFORT_TO_EVEN_OUT = 30  # annealing iterations for each task
_FEWEST_ROUNDS = 20
_ROUND_SECONDS = 0.06
_TASKS_A_GROUP = 3000  # larger groups fall out of the processor's cache
_FEWEST_ROUTES_A_GROUP = 4
_HEAT_LIMITS = (0.05, 1.3)
_WARMEST_END = 0.25  # the temperature before the quench, at most
_QUENCH = 0.88  # of a cycle: the rest of it cools ten times further
_FIRST_PENALTY = 0.6  # of the usual one; overload must be cheap at first, for loads to spread
_LATE = 0.7  # of a cycle: if it has met no feasible solution by then, the penalties climb faster
_LATE_CLIMB = 16.0
_OVERTIME = 1.5  # a cycle may run this long, to find a first feasible solution


def anneal_single_plan(run: Run, first: Routes, founders: Founders) -> Member | None:
    """Two short cycles of annealing, then a long one. A problem with prices has one cycle, from its start.

    After the first cycle it starts anew from the least deadhead, if there is time to even out those loads.
    Returns the best feasible plan that it met.
    """
    effort, plans = run.effort_affordable, [_SinglePlan(run, first)]
    for cycle, share in enumerate(_CYCLE_SHARES if run.problem.plain else (1.0,)):
        if run.finished:
            break
        if cycle == 1 and effort >= _EFFORT_TO_EVEN_OUT and (trails := founders.least_deadhead()):
            plans.append(_SinglePlan(run, trails))
        plans[-1].cool(run.budget.part(share), effort * share)
        effort *= 1 - share
    return min(filter(None, (plan.best for plan in plans)), key=attrgetter("objective"), default=None)


class _SinglePlan:
    def __init__(self, run: Run, routes: Routes) -> None:
        self._run = run
        self._best: tuple[Routes, float] = [], math.inf
        self._routes = run.improver.completed(routes, run.budget).last
        self._penalties = np.full(len(self._routes), run.improver.usual_penalty)
        threads = run.budget.threads
        wanted = threads * math.ceil(run.improver.data.tasks / (threads * _TASKS_A_GROUP))
        self._groups = max(1, min(wanted, len(self._routes) // _FEWEST_ROUTES_A_GROUP))

    @property
    def best(self) -> Member | None:
        if not self._best[0]:
            return None
        outcome = self._run.improver.completed(self._best[0], self._run.budget)
        return member_of(outcome._replace(penalties=self._penalties))

    def cool(self, budget: Budget, effort: float) -> None:
        """One cycle from hot to cold, of about `effort` annealing iterations for each task."""
        run, parameters, improver = self._run, self._run.parameters, self._run.improver
        iterations = effort * improver.data.tasks
        # A short cycle could not cool again from far above its start.
        unit = parameters.single_heat if run.problem.plain else parameters.priced_heat
        hottest = float(np.clip(unit * math.sqrt(effort), *_HEAT_LIMITS))
        cooling = min(parameters.single_cooling, _WARMEST_END / hottest)
        rounds = max(
            _FEWEST_ROUNDS, iterations * improver.seconds_an_iteration / _ROUND_SECONDS / self._groups
        )
        level = math.exp(np.log(self._penalties).mean())
        self._penalties[:] = min(level, max(_FIRST_PENALTY * improver.usual_penalty, level / 20))
        done, step, fitted = 0.0, 1 / rounds, False
        while done < (_OVERTIME if run.best.routes is None else 1) and not run.finished:
            quenched = float(np.clip((done - _QUENCH) / (1 - _QUENCH), 0, 1))
            heat = hottest * cooling ** min(done, 1) * 0.1**quenched
            climb = _LATE_CLIMB if done > _LATE and not fitted else parameters.single_climb
            fitted |= self._round(
                Cooling(heat, heat, math.ceil(iterations / rounds / self._groups), climb * step)
            )
            if budget.iterations is None:
                step = budget.elapsed_seconds / max(budget.seconds, 1e-3) - done
            done += step
        run.budget.done += math.ceil(effort * done / EFFORT_AN_ITERATION)

    def _round(self, cooling: Cooling) -> bool:
        """Returns whether each group met a feasible solution."""
        run, groups = self._run, self._draw_groups()
        jobs = [
            run.pool.submit(
                run.improver.improve,
                [self._routes[r] for r in group],
                self._penalties,
                cooling,
                run.new_seed(),
                run.budget,
                group,
            )
            for group in groups
        ]
        outcomes = [job.result() for job in jobs]
        best = list(self._routes)
        for group, outcome in zip(groups, outcomes, strict=True):
            self._penalties[group] = outcome.penalties[group]
            for i, route in enumerate(group):
                self._routes[route], best[route] = outcome.last[i], (outcome.best or outcome.last)[i]
        objective = sum(outcome.objective for outcome in outcomes)
        run.offer(best, objective)
        if objective < self._best[1]:
            self._best = best, objective
        return math.isfinite(objective)

    def _draw_groups(self) -> list[Ints]:
        """Equal groups of routes, sorted by how much nearer they are to one random task than to another."""
        rng, data = self._run.rng, self._run.improver.data
        anchors = rng.integers(2 * data.tasks, size=2)
        samples = np.array(
            [r[rng.integers(len(r))] if len(r) else rng.integers(2 * data.tasks) for r in self._routes],
            np.int64,
        )
        away = np.zeros((2, len(samples)), np.int64)
        for anchor, row in zip(anchors, away, strict=True):
            fill_distances(data.distances, anchor, samples, row)
        return np.array_split(np.argsort(away[0] - away[1], kind="stable"), self._groups)
