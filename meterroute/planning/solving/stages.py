"""The stages of one solve: distances, the crew's size, the bound, the shortest plan, then territories."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from meterroute.errors import Cancelled, InfeasibleError
from meterroute.language import tr
from meterroute.model import District, Plan
from meterroute.planning.replanning.absences import routes_to_remember
from meterroute.planning.replanning.changes import former_routes, moved_segments
from meterroute.planning.replanning.move_prices import Homes
from meterroute.planning.replanning.searches import fewest_moves, unmoved
from meterroute.planning.solving.crew_size import fewest_readers
from meterroute.planning.solving.handout import Handout
from meterroute.planning.solving.options import SolveOptions
from meterroute.planning.solving.roster import Roster
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.planning.solving.watch import Watch
from meterroute.solver.bounds.quick import quick_bound
from meterroute.solver.budget import Budget
from meterroute.solver.distances import distances_of
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods import METHODS
from meterroute.solver.problem import Problem, Routes

# Each is a share of the time that is left when its stage begins.
_CREW_SHARE = 0.35
_BOUND_SHARE = 0.1
_SHORTEST_SHARE = 0.15
_SECOND_TRY_SHARE = 0.8

_SECONDS_AFTER_STOP = 0.08  # for removing U-turns: enough for some twenty routes


class Stages:
    """Holds what the stages hand on to one another."""

    def __init__(self, whole: DistrictProblem, options: SolveOptions, budget: Budget, watch: Watch) -> None:
        self._whole, self._options, self._budget, self._watch = whole, options, budget, watch
        self._roster = Roster(whole)
        self._posed, self._method = self._roster.posed, METHODS[options.method]
        self._tidy = options.tidiness > 0 and self._method.planning and whole.district.rules.timed
        self._steady = _is_steady(whole.district, options)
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
        self._watch.stage = tr("Shortening the routes")
        if self._steady:
            handout, homes = (
                replace(handout, tidiness=self._options.tidiness),
                Homes.of(self._posed, handout.keys),
            )
            if kept := unmoved(problem, homes, self._search_unseen, partial(self._search, handout)):
                return self._finished(handout, kept)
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

    def _least_walking(self, handout: Handout, problem: Problem, known: Routes | None) -> Routes:
        if self._options.replan:
            homes = Homes.of(self._posed, handout.keys)
            solution = fewest_moves(problem, homes, partial(self._search, handout), known, not self._tidy)
            if solution and self._steady:
                solution = homes.needless_moves_undone(problem, solution)
        else:
            if known is not None and self._method.planning:
                problem = replace(problem, start=known)
            solution = self._search(handout, problem, _SHORTEST_SHARE if self._tidy else 1) or known
            if solution is None and self._tidy:
                solution = self._search(handout, problem, _SECOND_TRY_SHARE)
        if solution is None:
            raise Cancelled if self._budget.cancelled() else InfeasibleError(_no_plan_found(handout.district))
        return solution

    def _with_territories(self, handout: Handout, problem: Problem, shortest: Routes) -> District:
        from meterroute.planning.solving.territories.search import Territories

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

    def _search_unseen(self, problem: Problem, share: float) -> Routes | None:
        return self._method.load()(problem, self._budget.part(share), self._options.seed, Incumbent())

    def _finished(self, handout: Handout, solution: Routes, least_deadhead: float | None = None) -> District:
        turning = Budget(_SECONDS_AFTER_STOP if self._budget.cancelled() else math.inf)
        planned = handout.planned(solution, self._watch.lower_bound, turning)
        assert planned.plan is not None
        former = former_routes(self._whole.district) if self._options.replan else ()
        least = None if least_deadhead is None else min(least_deadhead, planned.plan.deadhead)
        moved, usual = moved_segments(former, planned), routes_to_remember(self._whole.district)
        plan = replace(planned.plan, least_deadhead=least, moved=moved, former=former, usual=usual)
        resting = planned.locked.intersection(planned.crew.away)
        return replace(planned, plan=plan, locked=resting.union(route.key for route in self._roster.locked))


def _is_steady(district: District, options: SolveOptions) -> bool:
    """Whether routes change only where they must: in a re-plan that asks for no other kind of route."""
    if not options.replan or district.plan is None or not district.rules.timed:
        return False
    return options.tidiness == district.plan.tidiness or 0 < options.tidiness < district.plan.tidiness


def _no_plan_found(district: District) -> str:
    if not district.rules.timed:
        return tr("No plan was found that fits the capacity. Allow more readers, or more time to solve.")
    return tr(
        "No plan was found in which the reading and the walking between streets fit the shifts. "
        "Add a reader or a day, lengthen the shift, or allow more time to solve."
    )
