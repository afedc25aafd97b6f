"""A plan that is annealed in short rounds, in which each thread has its own group of routes.

The groups are drawn afresh for each round, so that any two neighbouring routes soon meet.
"""

from __future__ import annotations

import math

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.distances import fill_distances
from meterroute.solver.methods.ga.population import Member, member_of
from meterroute.solver.methods.ga.run import EFFORT_AN_ITERATION, Run
from meterroute.solver.problem import Floats, Ints, Routes
from meterroute.solver.search.annealing import Cooling
from meterroute.solver.search.improver import Outcome

_FEWEST_ROUNDS = 20
_ROUND_SECONDS = 0.06
_TASKS_A_GROUP = 3000  # larger groups fall out of the processor's cache
_FEWEST_ROUTES_A_GROUP = 4
_QUENCH = 0.88  # of a cycle: the rest of it cools ten times further
_FIRST_PENALTY = 0.6  # of the usual one; overload must be cheap at first, for loads to spread
_LATE = 0.7  # of a cycle: after this, a search that has not lately met a feasible solution is pressed to
_LATELY = 0.08  # of a cycle
_LATE_CLIMB = 16.0
_LATE_REPAIR_SHARE = 0.3
_OVERTIME = 1.5  # a cycle over the tasks may run this long, to find a first feasible solution


class AnnealedPlan:
    """`routes` and `penalties` are where the annealing stands. The routes may be overloaded."""

    def __init__(self, run: Run, routes: Routes, penalties: Floats | None = None) -> None:
        self._run = run
        self._best: tuple[Routes, float] = [], math.inf
        self.routes = run.improver.completed(routes, run.budget).last
        usual = run.improver.usual_penalty
        self.penalties = np.full(len(self.routes), usual) if penalties is None else penalties
        threads = run.budget.threads
        wanted = threads * math.ceil(run.improver.data.tasks / (threads * _TASKS_A_GROUP))
        self._groups = max(1, min(wanted, len(self.routes) // _FEWEST_ROUTES_A_GROUP))

    @property
    def best(self) -> Member | None:
        if not self._best[0]:
            return None
        outcome = self._run.improver.completed(self._best[0], self._run.budget)
        return member_of(outcome._replace(penalties=self.penalties))

    def cool(self, budget: Budget, effort: float, hottest: float, cooling: float) -> None:
        """One cycle, of about `effort` annealing iterations for each task.

        The temperature falls from `hottest` by the factor `cooling`, and is quenched at the end.
        """
        run, improver = self._run, self._run.improver
        iterations = effort * improver.data.tasks
        rounds = max(
            _FEWEST_ROUNDS, iterations * improver.seconds_an_iteration / _ROUND_SECONDS / self._groups
        )
        level = math.exp(np.log(self.penalties).mean())
        self.penalties[:] = min(level, max(_FIRST_PENALTY * improver.usual_penalty, level / 20))
        done, step, fitted_at, each = 0.0, 1 / rounds, 0.0, math.ceil(iterations / rounds / self._groups)
        while done < (1 if run.strings or run.best.routes else _OVERTIME) and not run.finished:
            quenched = float(np.clip((done - _QUENCH) / (1 - _QUENCH), 0, 1))
            heat = hottest * cooling ** min(done, 1) * 0.1**quenched
            pressed = done > max(_LATE, fitted_at + _LATELY)
            climb = _LATE_CLIMB if pressed else run.parameters.single_climb
            if self._round(Cooling(heat, heat, each, climb * step, _LATE_REPAIR_SHARE * pressed)):
                fitted_at = done
            if budget.iterations is None:
                step = budget.elapsed_seconds / max(budget.seconds, 1e-3) - done
            done += step
        searched = done * iterations / len(run.problem.task_loads)
        run.budget.done += math.ceil(searched / EFFORT_AN_ITERATION)

    def _round(self, cooling: Cooling) -> bool:
        """Returns whether each group met a feasible solution."""
        run, groups = self._run, self._draw_groups()

        def improve(group: Ints, seed: int) -> Outcome:
            routes = [self.routes[route] for route in group]
            return run.improver.improve(routes, self.penalties, cooling, seed, run.budget, group)

        seeds = [run.new_seed() for _ in groups]
        outcomes = list(run.pool.map(improve, groups, seeds) if run.pool else map(improve, groups, seeds))
        best = list(self.routes)
        for group, outcome in zip(groups, outcomes, strict=True):
            self.penalties[group] = outcome.penalties[group]
            for i, route in enumerate(group):
                self.routes[route], best[route] = outcome.last[i], (outcome.best or outcome.last)[i]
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
            [r[rng.integers(len(r))] if len(r) else rng.integers(2 * data.tasks) for r in self.routes],
            np.int64,
        )
        away = np.zeros((2, len(samples)), np.int64)
        for anchor, row in zip(anchors, away, strict=True):
            fill_distances(data.distances, anchor, samples, row)
        return np.array_split(np.argsort(away[0] - away[1], kind="stable"), self._groups)
