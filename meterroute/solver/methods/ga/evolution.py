"""The generations: found a population, then cross, improve and admit until the budget is spent."""

from __future__ import annotations

import math

import numpy as np

from meterroute.solver.methods.ga.crossover import exchange_routes
from meterroute.solver.methods.ga.founders import Founders
from meterroute.solver.methods.ga.population import Member, admit
from meterroute.solver.methods.ga.run import Run
from meterroute.solver.problem import Routes, route_numbers
from meterroute.solver.search.annealing import Cooling

_BROOD = 3  # offspring for each thread in a generation, so that a thread seldom waits for another


def evolve(run: Run, founders: Founders) -> None:
    parameters, budget = run.parameters, run.budget
    members: list[Member] = []
    founder_iterations = parameters.founder_effort * run.improver.data.tasks
    founding = Cooling(parameters.founder_heat, parameters.coldest, founder_iterations, 2 * parameters.climb)
    improving = Cooling(
        parameters.offspring_heat, parameters.coldest, run.offspring_iterations, parameters.climb
    )
    while not (run.finished or budget.spent):
        has_space = len(members) < parameters.population and budget.share_used < parameters.founding_share
        if has_space or len(members) < 2 or not parameters.crossover:
            members += _improved(run, [founders.another() for _ in range(budget.threads)], founding, members)
            continue
        offspring = [_crossed(run, members) for _ in range(_BROOD * budget.threads)]
        for member in _improved(run, offspring, improving, members):
            admit(members, member, parameters.spacing * (1 - budget.share_used))


def _crossed(run: Run, members: list[Member]) -> Routes:
    host, donor = (members[i] for i in run.rng.choice(len(members), 2, replace=False))
    return exchange_routes(host, donor, run.rng, renumber=run.problem.plain)


def _improved(run: Run, starts: list[Routes], cooling: Cooling, members: list[Member]) -> list[Member]:
    """Each start has its own seed, and results are taken in order, so the threads' timing changes nothing."""
    improver = run.improver
    penalty = float(np.median([member.penalty for member in members] or [improver.usual_penalty]))
    jobs = [
        run.pool.submit(improver.improve, start, penalty, cooling, run.new_seed(), run.budget)
        for start in starts
    ]
    improved = []
    for job in jobs:
        outcome = job.result()
        run.offer(outcome.best, outcome.objective)
        run.budget.done += 1
        routes, reached = outcome.best or outcome.last, math.exp(np.log(outcome.penalties).mean())
        improved.append(
            Member(routes, route_numbers(routes, improver.data.tasks), outcome.objective, reached)
        )
    return improved
