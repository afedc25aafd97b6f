"""The population's life: found it, then cross, improve and admit until the budget is spent."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from typing import NamedTuple

import numpy as np

from meterroute.solver.methods.ga.crossover import changed_tasks, exchange_routes, exchange_stretch
from meterroute.solver.methods.ga.founders import Founders
from meterroute.solver.methods.ga.population import Member, admit
from meterroute.solver.methods.ga.run import EFFORT_AN_ITERATION, Run
from meterroute.solver.problem import Ints, Routes, route_numbers
from meterroute.solver.search.annealing import Cooling
from meterroute.solver.search.improver import Outcome

_JOBS_A_THREAD = 3  # that are under way or waiting, so that a thread seldom waits for another
_FEWEST_ITERATIONS = 600  # for an offspring: with fewer, Python's part of the work would hold the threads up


class _Start(NamedTuple):
    """What to anneal, and how."""

    routes: Routes
    cooling: Cooling
    focus: Ints | None = None


def evolve(run: Run, founders: Founders) -> None:
    """A larger budget has more founders, and then better ones. An offspring is annealed where it changed."""
    parameters, budget = run.parameters, run.budget
    effort = parameters.founding_share * run.effort_affordable
    size = int(
        np.clip(
            effort / parameters.founder_effort, parameters.smallest_population, parameters.largest_population
        )
    )
    iterations = math.ceil(min(effort / size, parameters.most_founder_effort) * run.improver.data.tasks)
    founding = Cooling(parameters.founder_heat, parameters.founder_coldest, iterations, 2 * parameters.climb)
    members: list[Member] = []
    nursery = _Nursery(run, members)
    members.extend(nursery.improved(lambda: _Start(founders.another(), founding), size, budget.threads))
    for member in nursery.improved(lambda: _crossed(run, members), math.inf, _JOBS_A_THREAD * budget.threads):
        admit(members, member, parameters.spacing * (1 - budget.share_used))


def _crossed(run: Run, members: list[Member]) -> _Start:
    parameters, rng = run.parameters, run.rng
    host, donor = (members[i] for i in rng.choice(len(members), 2, replace=False))
    if rng.random() < parameters.stretch_share:
        routes = exchange_stretch(host, donor, rng)
    else:
        routes = exchange_routes(host, donor, rng, renumber=run.problem.plain)
    focus = changed_tasks(host, routes)
    if not len(focus):
        focus = np.flatnonzero(host.route_of == rng.choice(host.route_of))
    iterations = max(parameters.offspring_effort * len(focus), _FEWEST_ITERATIONS)
    cooling = Cooling(parameters.offspring_heat, parameters.coldest, iterations, parameters.climb)
    return _Start(routes if parameters.crossover else host.routes, cooling, focus)


class _Nursery:
    """Anneals on all threads, reports what it finds, and counts the work towards the budget."""

    def __init__(self, run: Run, members: list[Member]) -> None:
        self._run, self._members, self._uncounted = run, members, 0

    def improved(self, next_start: Callable[[], _Start], count: float, at_once: int) -> Iterator[Member]:
        """Each start has its own seed, and results are taken in order, so timing changes nothing."""
        run = self._run
        jobs: deque[tuple[_Start, Future[Outcome]]] = deque()
        while True:
            while count and len(jobs) < at_once and not (run.finished or run.budget.spent):
                start, count = next_start(), count - 1
                jobs.append((start, self._submit(start)))
            if not jobs:
                return
            start, job = jobs.popleft()
            outcome, tasks = job.result(), run.improver.data.tasks
            run.offer(outcome.best, outcome.objective)
            done, self._uncounted = divmod(
                self._uncounted + start.cooling.iterations, EFFORT_AN_ITERATION * tasks
            )
            run.budget.done += done
            routes, reached = outcome.best or outcome.last, math.exp(np.log(outcome.penalties).mean())
            yield Member(routes, route_numbers(routes, tasks), outcome.objective, reached)

    def _submit(self, start: _Start) -> Future[Outcome]:
        run, improver = self._run, self._run.improver
        penalty = float(np.median([member.penalty for member in self._members] or [0]))
        penalty = max(penalty, improver.usual_penalty)
        return run.pool.submit(
            improver.improve,
            start.routes,
            penalty,
            start.cooling,
            run.new_seed(),
            run.budget,
            focus=start.focus,
        )
