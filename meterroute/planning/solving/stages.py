"""The stages of one solve: distances, the crew's size, the bound, the shortest plan, then territories."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from meterroute.errors import Cancelled, InfeasibleError
from meterroute.language import tr
from meterroute.model import District, Plan
from meterroute.planning.changes import former_routes, moved_segments
from meterroute.planning.cover import routes_to_remember
from meterroute.planning.options import SolveOptions
from meterroute.planning.solving.crew_size import fewest_readers
from meterroute.planning.solving.handout import Handout
from meterroute.planning.solving.homes import Homes
from meterroute.planning.solving.posing import Posed
from meterroute.planning.solving.roster import Roster
from meterroute.planning.solving.watch import Watch
from meterroute.solver.bounds.quick import quick_bound
from meterroute.solver.budget import Budget
from meterroute.solver.distances import distances_of
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods import METHODS
from meterroute.solver.problem import NONE, Problem, Routes
from meterroute.solver.split import load_of

# Each is a share of the time that is left when its stage begins.
_CREW_SHARE = 0.35
_BOUND_SHARE = 0.1
_TRIAL_SHARE = 0.1
_SHORTEST_SHARE = 0.15
_SECOND_TRY_SHARE = 0.8
_REPLAN_SHARE = 0.5

_SECONDS_AFTER_STOP = 0.08  # for removing U-turns: enough for some twenty routes


class Stages:
    """Holds what the stages hand on to one another."""

    def __init__(self, whole: Posed, options: SolveOptions, budget: Budget, watch: Watch) -> None:
        self._whole, self._options, self._budget, self._watch = whole, options, budget, watch
        self._roster = Roster(whole)
        self._posed, self._method = self._roster.posed, METHODS[options.method]
        self._tidy = options.tidiness > 0 and self._method.planning and whole.district.benchmark is None
        plan = whole.district.plan
        # Routes that are as tidy as is asked for change only where they must.
        self._steady = (
            options.replan and self._tidy and plan is not None and plan.tidiness >= options.tidiness
        )
        self._bound = 0

    def run(self, lowest_readers: int) -> District:
        if not self._posed.task_ids:
            handout = self._handout_for(self._whole.district.crew.readers or self._roster.fewest_readers)
            self._prove(handout.district)
            return self._finished(handout, [])
        self._watch.stage = tr("Measuring distances")
        distances_of(self._posed.network, self._budget)
        handout, problem, known = self._choose_crew(max(lowest_readers, self._roster.fewest_readers))
        self._prove(handout.district)
        if self._tidy and problem.fleet == 1:  # A lone route is as tidy as can be.
            self._tidy, handout = False, replace(handout, tidiness=self._options.tidiness)
        if self._steady and (unmoved := self._unmoved(handout, problem)):
            return self._finished(replace(handout, tidiness=self._options.tidiness), unmoved)
        shortest = self._least_walking(handout, problem, known)
        if shortest is known:
            handout = replace(handout, method="ga")
        if self._tidy and not self._budget.out_of_time:
            return self._with_territories(handout, problem, shortest)
        return self._finished(handout, shortest)

    def _problem_for(self, readers: int) -> Problem:
        keys = self._roster.keys(readers)
        return replace(self._posed.problem(len(keys)), pins=self._roster.pins(keys))

    def _handout_for(self, readers: int | None) -> Handout:
        """With None, the fleet is unlimited."""
        district, roster = self._whole.district, self._roster
        district = replace(district, crew=replace(district.crew, readers=readers))
        keys = roster.keys(readers or roster.fewest_readers + len(self._posed.task_ids))
        replan = self._options.replan
        return Handout(district, roster, keys, bool(roster.pinned) or replan, self._options.method, replan)

    def _choose_crew(self, lowest: int) -> tuple[Handout, Problem, Routes | None]:
        """The problem for the crew, and a solution of it if one was found on the way."""
        district, known = self._whole.district, None
        readers = district.crew.readers
        if readers is None:
            if district.depot is not None and not (self._tidy or self._roster.pinned or self._options.replan):
                return self._handout_for(None), self._posed.problem(len(self._posed.task_ids)), None
            self._watch.stage = tr("Finding the fewest readers")
            days, part = district.crew.days, self._budget.part(_CREW_SHARE)
            readers, known = fewest_readers(self._problem_for, lowest, days, part, self._options.seed)
        if not self._roster.keys(readers):
            message = tr("Every route is locked, and work is left over. Unlock one, or add a reader.")
            raise InfeasibleError(message)
        problem = self._problem_for(readers)
        if problem.fewest_routes > problem.fleet:  # The locked routes have left too much.
            raise InfeasibleError(_no_plan_found(district))
        return self._handout_for(readers), problem, known

    def _prove(self, district: District) -> None:
        self._watch.stage = tr("Proving a lower bound")
        crew, tasks = district.crew, len(self._whole.task_ids)
        problem = self._whole.problem(tasks if crew.readers is None else crew.readers * crew.days)
        self._raise_bound(quick_bound(problem, self._budget.part(_BOUND_SHARE)))

    def _raise_bound(self, bound: int) -> None:
        self._bound = max(self._bound, bound)
        self._watch.lower_bound = self._bound / self._whole.cost_scale

    def _unmoved(self, handout: Handout, problem: Problem) -> Routes | None:
        """For a re-plan with the same crew: every task on its own route, if that fits the shifts.

        It is first tried with no limit to the shift, so that a new task joins the route beside it.
        """
        homes = Homes.of(self._posed, handout.keys)
        if not homes.crew_is_unchanged:
            return None
        self._watch.stage = tr("Shortening the routes")
        pins = (
            homes.route if problem.pins is None else np.where(problem.pins == NONE, homes.route, problem.pins)
        )
        held = replace(problem, pins=pins, start=homes.visits)
        loose = replace(held, capacity=problem.capacity * 2)
        found = self._method.load()(loose, self._budget.part(_TRIAL_SHARE), self._options.seed, Incumbent())
        if found is None or max(load_of(problem, visits) for visits in found) > problem.capacity:
            return None
        return self._search(handout, replace(held, start=found), _SHORTEST_SHARE) or found

    def _least_walking(self, handout: Handout, problem: Problem, known: Routes | None) -> Routes:
        self._watch.stage = tr("Shortening the routes")
        if self._options.replan:
            solution = self._fewest_changes(handout, problem, known)
        else:
            if known is not None and self._method.planning:
                problem = replace(problem, start=known)
            solution = self._search(handout, problem, _SHORTEST_SHARE if self._tidy else 1) or known
            if solution is None and self._tidy:
                solution = self._search(handout, problem, _SECOND_TRY_SHARE)
        if solution is None:
            raise Cancelled if self._budget.cancelled() else InfeasibleError(_no_plan_found(handout.district))
        return solution

    def _fewest_changes(self, handout: Handout, problem: Problem, known: Routes | None) -> Routes | None:
        """From the stored routes. Where full shifts leave no way on from those, from any routes that fit."""
        from meterroute.planning.solving.steadiness import numbered_as_before

        homes = Homes.of(self._posed, handout.keys)
        priced = replace(problem, prices=homes.prices(problem), start=homes.visits)
        if solution := self._search(handout, priced, _SHORTEST_SHARE if self._tidy else _REPLAN_SHARE):
            return solution
        if (fitting := known or self._search(handout, problem, _SECOND_TRY_SHARE)) is None:
            return None
        fitting = numbered_as_before(problem, fitting, homes.route)
        return (
            self._search(handout, replace(priced, start=fitting), _REPLAN_SHARE if self._tidy else 1)
            or fitting
        )

    def _with_territories(self, handout: Handout, problem: Problem, shortest: Routes) -> District:
        from meterroute.planning.solving.territories import Territories

        self._watch.stage = tr("Drawing territories")
        options, tasks = self._options, len(self._posed.task_ids)
        untidy, plain_plan = shortest, handout.plan(shortest, self._watch.lower_bound)
        tidy = replace(handout, numbered=True, tidiness=options.tidiness)
        if tasks < problem.fleet and not handout.numbered:
            tidy = replace(tidy, keys=sorted(sorted(tidy.keys, key=lambda key: key.reader)[:tasks]))
            problem, shortest = replace(problem, fleet=tasks), [visits for visits in shortest if len(visits)]
        homes = Homes.of(self._posed, tidy.keys)
        territories = Territories(problem, self._posed.midpoints(), options.tidiness, homes, options.replan)

        def shown(latest: Routes) -> Plan:
            kept = territories.kept_on_stop(shortest, latest)
            return plain_plan if kept is None else tidy.plan(kept, self._watch.lower_bound)

        solution = territories.settle(
            shortest, tidy.keys, partial(self._search, tidy, shown=shown), self._budget
        )
        if solution is None:
            return self._finished(handout, untidy)
        if self._steady:
            solution = homes.needless_moves_undone(problem, solution)
        return self._finished(tidy, solution, None if options.replan else plain_plan.deadhead)

    def _search(
        self, handout: Handout, problem: Problem, share: float, shown: Callable[[Routes], Plan] | None = None
    ) -> Routes | None:
        """`shown` gives the plan that the planner sees when the search has found these routes."""
        scale, watch = self._posed.cost_scale, self._watch
        comparable = problem.plain and not self._roster.locked  # its objective is the plan's cost
        cost_of = (lambda objective: objective / scale) if comparable else None
        best = watch.incumbent(shown or partial(handout.plan, lower_bound=watch.lower_bound), cost_of)
        if comparable:
            best.prove(self._bound)
        part = self._budget.part(share)
        solution = self._method.load()(problem, part, self._options.seed, best)
        self._budget.done += part.done
        if comparable:
            self._raise_bound(best.bound)
        return solution

    def _finished(self, handout: Handout, solution: Routes, least_deadhead: float | None = None) -> District:
        turning = Budget(_SECONDS_AFTER_STOP if self._budget.cancelled() else math.inf)
        planned = handout.planned(solution, self._watch.lower_bound, turning)
        assert planned.plan is not None
        former = former_routes(self._whole.district) if self._options.replan else ()
        least = None if least_deadhead is None else min(least_deadhead, planned.plan.deadhead)
        plan = replace(
            planned.plan, least_deadhead=least, moved=moved_segments(former, planned), former=former
        )
        plan = replace(plan, usual=routes_to_remember(self._whole.district))
        return replace(planned, plan=plan, locked=frozenset(route.key for route in self._roster.locked))


def _no_plan_found(district: District) -> str:
    if district.benchmark:
        return tr("No plan was found that fits the capacity. Allow more readers, or more time to solve.")
    return tr(
        "No plan was found in which the reading and the walking between streets fit the shifts. "
        "Add a reader or a day, lengthen the shift, or allow more time to solve."
    )
