"""The population's life: found it, then cross, improve and admit until the budget is spent."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import replace

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.methods.ga.breeding import Breeder, Start
from meterroute.solver.methods.ga.founders import Founders
from meterroute.solver.methods.ga.population import Member, Population, member_of
from meterroute.solver.methods.ga.run import EFFORT_AN_ITERATION, Run
from meterroute.solver.methods.ga.single_plan import anneal_founder
from meterroute.solver.problem import Routes
from meterroute.solver.search.annealing import Cooling
from meterroute.solver.search.improver import Outcome

_JOBS_A_THREAD = 2  # that are under way or waiting, so that a thread seldom waits for another


def evolve(run: Run, founders: Founders, single_plan: Member | None) -> None:
    """The single plan joins the founders, if there is one that fits."""
    parameters, budget = run.parameters, run.budget
    found = _founded_over_strings if run.string_count else _founded
    members = found(run, founders) + ([single_plan] if single_plan else [])
    if len(members) < 2 or run.finished or budget.spent:
        return
    population, breeder = Population(run.problem.network, members), Breeder(run, members)
    usual, several_segments = (
        population.first_difference,
        parameters.least_spacing * run.improver.typical_cost,
    )
    widest = min(max(parameters.spacing * usual, several_segments), parameters.most_spacing * usual)
    spaced = budget.share_used, budget.share_used + parameters.spacing_share * (1 - budget.share_used)
    for start, outcome in _annealed(run, breeder.next_start, math.inf, _JOBS_A_THREAD * budget.threads):
        spacing = np.interp(budget.share_used, spaced, (widest, 0))
        is_rival = outcome.objective <= min(population.worst_objective, start.limit)
        breeder.note(start, population.admit(member_of(outcome), float(spacing)) if is_rival else 0)


def _founded(run: Run, founders: Founders) -> list[Member]:
    """A larger budget has more founders, and better ones."""
    parameters, effort, improver = run.parameters, run.effort_affordable, run.improver
    sizes = parameters.smallest_population, parameters.largest_population
    size = round(np.clip(parameters.population_scale * math.sqrt(effort), *sizes))
    each = min(parameters.founding_share * effort / size, parameters.most_founder_effort)
    iterations = math.ceil(each * improver.data.tasks)
    cooling = Cooling(parameters.founder_heat, parameters.founder_coldest, iterations, 2 * parameters.climb)

    def next_start() -> Start:
        return Start(founders.another(), cooling, improver.usual_penalty)

    return [member_of(outcome) for _, outcome in _annealed(run, next_start, size, run.budget.threads)]


def _founded_over_strings(run: Run, founders: Founders) -> list[Member]:
    """Fewer founders, each made as the single plan is, but by one thread. They come in full batches."""
    parameters, budget = run.parameters, run.budget
    size = max(
        parameters.string_population_scale * math.sqrt(run.effort_affordable), parameters.smallest_population
    )
    size = min(size, parameters.largest_population)
    batches = max(1, round(size / budget.threads))
    effort = parameters.string_founding_share * run.effort_affordable / (batches * budget.threads)
    seconds = parameters.string_founding_share * budget.seconds_left / batches
    iterations = None if budget.iterations is None else math.ceil(effort / EFFORT_AN_ITERATION)

    def found(routes: Routes, seed: int) -> Member | None:
        own = Budget(min(seconds, budget.seconds_left), iterations, 1, budget.cancelled)
        return anneal_founder(replace(run, budget=own, rng=np.random.default_rng(seed), pool=None), routes)

    assert run.pool is not None
    jobs = [
        run.pool.submit(found, founders.least_deadhead() or founders.another(), run.new_seed())
        for _ in range(batches * budget.threads)
        if not run.finished
    ]
    budget.done += len(jobs) * math.ceil(effort / EFFORT_AN_ITERATION)
    return [member for job in jobs if (member := job.result())]


def _annealed(
    run: Run, next_start: Callable[[], Start], count: float, at_once: int
) -> Iterator[tuple[Start, Outcome]]:
    """Anneal on all threads, report what is found, and count the work towards the budget.

    Results are taken as they come, so that a long job holds no thread up. With a count of iterations they are
    taken in order, and each start has its own seed, so timing changes nothing.
    """
    jobs: dict[Future[Outcome], Start] = {}
    uncounted, improve = 0, run.improver.improve
    assert run.pool is not None
    while True:
        while count and len(jobs) < at_once and not (run.finished or run.budget.spent):
            start, count = next_start(), count - 1
            arguments = start.routes, start.penalty, start.cooling, run.new_seed(), run.budget
            jobs[run.pool.submit(improve, *arguments, focus=start.focus)] = start
        if not jobs:
            return
        job = next(iter(jobs))
        if run.budget.iterations is None:
            done_now = wait(jobs, return_when=FIRST_COMPLETED).done
            job = next(each for each in jobs if each in done_now)
        start, outcome = jobs.pop(job), job.result()
        run.offer(outcome.best, outcome.objective)
        done, uncounted = divmod(
            uncounted + start.cooling.iterations, EFFORT_AN_ITERATION * run.improver.data.tasks
        )
        run.budget.done += done
        yield start, outcome
