"""The stages of one solve: distances, the crew's size, the bound, the shortest plan, then territories."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
from numpy.typing import NDArray

from meterroute.errors import Cancelled, InfeasibleError
from meterroute.language import tr
from meterroute.model import District, Plan, RouteKey
from meterroute.planning.current.codes import codes_of
from meterroute.planning.current.matching import keys_as_today
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.replanning.absences import routes_to_remember
from meterroute.planning.replanning.changes import former_routes, moved_segments
from meterroute.planning.replanning.scope import Moves, Scope
from meterroute.planning.replanning.searches import fewest_moves, fits, unmoved
from meterroute.planning.solving.crew_size import fewest_readers
from meterroute.planning.solving.groups import kept_together, task_groups
from meterroute.planning.solving.options import SolveOptions
from meterroute.planning.solving.plan_builder import PlanBuilder
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.planning.solving.watch import Watch
from meterroute.solver.bounds.quick import quick_bound
from meterroute.solver.budget import Budget
from meterroute.solver.distances import distances_of
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods import METHODS
from meterroute.solver.problem import NONE, Ints, Problem, Routes
from meterroute.solver.search.data import FORBIDDEN

# Each is a share of the time that is left when its stage begins.
_CREW_SHARE = 0.35
_BOUND_SHARE = 0.2
_SHORTEST_SHARE = 0.15
_SECOND_TRY_SHARE = 0.8

_SECONDS_AFTER_STOP = 0.08  # for removing U-turns: enough for some twenty routes
_MOST_EXTRA_READERS = 4  # to keep groups together
_OVERTIME_PRICE = 1.0  # seconds of walking that are worth a second of overtime


class Stages:
    """Holds what the stages hand on to one another."""

    def __init__(
        self, whole: DistrictProblem, scope: Scope, options: SolveOptions, budget: Budget, watch: Watch
    ) -> None:
        self._whole, self._scope, self._options, self._budget, self._watch = (
            whole,
            scope,
            options,
            budget,
            watch,
        )
        district, self._method = whole.district, METHODS[options.method]
        free = district.required.difference(*(route.read_segments for route in scope.frozen))
        self._work = DistrictProblem(district, free) if scope.frozen else whole
        self._tidiness = options.tidiness if self._method.planning and district.rules.timed else 0.0
        self._groups, self._bound = task_groups(self._work), 0

    def run(self, lowest_readers: int) -> District:
        scope = self._scope
        if not self._work.task_ids:
            builder = self._builder_for(self._whole.district.crew.readers or scope.fewest_readers)
            self._prove(builder.district)
            return self._finished(builder, [])
        self._watch.stage = tr("Measuring distances")
        distances_of(self._work.network, self._budget)
        builder, problem, known = self._choose_crew(max(lowest_readers, scope.fewest_readers))
        self._prove(builder.district)
        self._watch.stage = tr("Shortening the routes")
        if scope.moves is Moves.TO_IMPROVE:
            return self._improved(replace(builder, tidiness=self._tidiness), problem)
        search, steady = partial(self._search, builder), scope.moves is Moves.IF_NEEDED
        if steady and (kept := unmoved(problem, builder.origins, self._search_unseen, search)):
            return self._finished(builder, kept)
        tidies = self._tidiness > 0 and problem.fleet > 1
        shortest = self._least_walking(builder, problem, known, is_last=not tidies)
        if shortest is known:
            builder = replace(builder, method="ga")
        if tidies and not self._budget.out_of_time:
            return self._with_territories(builder, problem, shortest)
        return self._finished(builder, shortest)

    def _improved(self, builder: PlanBuilder, problem: Problem) -> District:
        from meterroute.planning.current.improving import Improvement

        def show(routes: Routes) -> None:
            self._watch.show(partial(builder.plan, routes, self._watch.lower_bound))

        if (solution := Improvement(builder, problem, self._budget, self._options.seed, show).run()) is None:
            message = tr(
                "Some meters cannot be reached from a route of their day. Add a reader, or solve afresh."
            )
            raise InfeasibleError(message)
        return self._finished(builder, solution)

    def _open_routes(self, readers: int) -> list[RouteKey]:
        return self._scope.open_routes(self._whole.district.crew, readers)

    def _problem_for(self, readers: int) -> Problem:
        return self._problem_of(self._open_routes(readers))

    def _problem_of(self, keys: list[RouteKey]) -> Problem:
        held = self._scope.held
        number = {key: position for position, key in enumerate(keys)}
        pins = [number[held[segment]] if segment in held else NONE for segment in self._work.task_ids]
        return replace(
            self._work.problem_for(keys),
            pins=np.array(pins, np.int64) if held else None,
            prices=self._day_bans(keys),
            overtime_price=_OVERTIME_PRICE if self._scope.overtime else None,
        )

    def _day_bans(self, keys: list[RouteKey]) -> NDArray[np.int32] | None:
        """[task, route]: prices that keep each task within reach of its usual day."""
        scope = self._scope
        if not scope.usual_days:
            return None
        rows = {day: [FORBIDDEN * (key.day not in days) for key in keys] for day, days in scope.reach.items()}
        rows[NONE] = [0] * len(keys)
        return np.array([rows[scope.usual_days.get(s, NONE)] for s in self._work.task_ids], np.int32)

    def _builder_for(self, readers: int | None) -> PlanBuilder:
        """With None, the fleet is unlimited."""
        district, scope = self._whole.district, self._scope
        district = replace(district, crew=replace(district.crew, readers=readers))
        keys = self._open_routes(readers or scope.fewest_readers + len(self._work.task_ids))
        # Routes that a re-plan leaves alone are as tidy as they were, and a lone route is as tidy as can be.
        tidiness = self._tidiness if scope.moves is Moves.IF_NEEDED or len(keys) <= 1 else 0.0
        return PlanBuilder(
            district, scope, self._work, keys, self._routes_differ, self._options.method, tidiness
        )

    @property
    def _routes_differ(self) -> bool:
        """Whether it matters to the search which reader gets which route."""
        return bool(self._scope.held or self._scope.is_replan or self._whole.district.crew.own_shifts)

    def _choose_crew(self, lowest: int) -> tuple[PlanBuilder, Problem, Routes | None]:
        """The problem for the crew, and a solution of it if one was found on the way."""
        district, known = self._whole.district, None
        readers = district.crew.readers
        if readers is None:
            if district.depot is not None and not (self._tidiness or self._routes_differ):
                return self._builder_for(None), self._work.problem(len(self._work.task_ids)), None
            self._watch.stage = tr("Finding the fewest readers")
            days, part = len(self._scope.days), self._budget.part(_CREW_SHARE)
            readers, known = fewest_readers(self._problem_for, lowest, days, part, self._options.seed)
        if not self._open_routes(readers):
            raise InfeasibleError(
                tr("No route is free to take the work that is left. Free one, or add a reader.")
            )
        problem = self._problem_for(readers)
        if problem.fewest_routes > problem.fleet:  # The frozen routes have left too much.
            raise InfeasibleError(_no_plan_found(district))
        return self._builder_for(readers), problem, known

    def _prove(self, district: District) -> None:
        self._watch.stage = tr("Proving a lower bound")
        crew, tasks = district.crew, len(self._whole.task_ids)
        problem = self._whole.problem(tasks if crew.readers is None else crew.readers * crew.days)
        longest = self._whole.problem_for(
            crew.keys(crew.readers or 1) if crew.own_shifts else []
        ).largest_capacity
        overlong = any(route_totals(district, route).over_shift for route in self._scope.frozen)
        # With overtime the bound ignores the capacity. So must it where other cuts could save crossings.
        unlimited = self._scope.overtime or overlong or district.timed_crossings
        problem = replace(
            problem, capacity=max(longest, problem.capacity), overtime_price=1.0 if unlimited else None
        )
        self._raise_bound(quick_bound(problem, self._budget.part(_BOUND_SHARE)))

    def _raise_bound(self, bound: int) -> None:
        self._bound = max(self._bound, bound)
        self._watch.lower_bound = self._bound / self._whole.cost_scale

    def _least_walking(
        self, builder: PlanBuilder, problem: Problem, known: Routes | None, is_last: bool
    ) -> Routes:
        if self._scope.is_replan:
            solution = fewest_moves(problem, builder.origins, partial(self._search, builder), known, is_last)
            solution = solution and self._without_needless_moves(builder, problem, solution)
        else:
            if known is not None and self._method.planning:
                problem = replace(problem, start=known)
            solution = self._search(builder, problem, 1 if is_last else _SHORTEST_SHARE) or known
            if solution is None and not is_last:
                solution = self._search(builder, problem, _SECOND_TRY_SHARE)
        if solution is None:
            raise Cancelled if self._budget.cancelled() else InfeasibleError(_no_plan_found(builder.district))
        return solution

    def _without_needless_moves(self, builder: PlanBuilder, problem: Problem, solution: Routes) -> Routes:
        if self._scope.moves is not Moves.IF_NEEDED:
            return solution
        return builder.origins.needless_moves_undone(problem, solution)

    def _with_territories(self, builder: PlanBuilder, problem: Problem, shortest: Routes) -> District:
        from meterroute.planning.solving.territories.search import Territories

        self._watch.stage = tr("Drawing territories")
        tasks, is_replan = len(self._work.task_ids), self._scope.is_replan
        untidy, plain_plan = shortest, builder.plan(shortest, self._watch.lower_bound)
        tidy = replace(builder, numbered=True, tidiness=self._tidiness)
        if tasks < problem.fleet and not builder.numbered:
            tidy = replace(tidy, keys=sorted(sorted(tidy.keys, key=lambda key: key.reader)[:tasks]))
            problem, shortest = replace(problem, fleet=tasks), [visits for visits in shortest if len(visits)]
        territories = Territories(problem, self._work.midpoints(), self._tidiness, tidy.origins, is_replan)

        def shown(latest: Routes) -> Plan:
            kept = territories.kept_on_stop(shortest, latest)
            return plain_plan if kept is None else tidy.plan(kept, self._watch.lower_bound)

        search = partial(self._search, tidy, shown=shown)
        if (solution := territories.settle(shortest, tidy.keys, search, self._budget)) is None:
            return self._finished(builder, untidy)
        solution = self._without_needless_moves(tidy, problem, solution)
        return self._finished(tidy, solution, None if is_replan else plain_plan.deadhead)

    def _with_groups_together(
        self, builder: PlanBuilder, solution: Routes, groups: Ints
    ) -> tuple[PlanBuilder, Routes]:
        """Where the number of readers is open, it grows until the groups fit."""
        self._watch.stage, is_open = (
            tr("Keeping each group on one route"),
            self._whole.district.crew.readers is None,
        )
        routes = dict(zip(*builder.with_keys(solution)[::-1], strict=False))
        readers = builder.district.crew.readers or max(key.reader for key in routes)
        for extra in range(_MOST_EXTRA_READERS + 1 if is_open else 1):
            keys = self._open_routes(readers + extra)
            keys = [key for key in keys if key not in self._scope.reserve or len(routes.get(key, ()))]
            problem, start = self._problem_of(keys), [routes.get(key, solution[0][:0]) for key in keys]
            found = kept_together(problem, start, groups, self._work.midpoints(), self._budget.threads)
            if found is not None and (self._scope.overtime or fits(problem, found)):
                if extra:  # The bound was that of a smaller crew.
                    builder, self._bound = (
                        replace(builder, district=self._builder_for(readers + extra).district),
                        0,
                    )
                    self._prove(builder.district)
                return replace(builder, keys=keys, numbered=True), found
        message = tr(
            "No plan was found that keeps each group of meters on one route. "
            "Add a reader, or load the list without groups."
        )
        raise InfeasibleError(message)

    def _search(
        self,
        builder: PlanBuilder,
        problem: Problem,
        share: float,
        shown: Callable[[Routes], Plan] | None = None,
    ) -> Routes | None:
        """`shown` gives the plan that the planner sees when the search has found these routes."""
        scale, watch = self._work.cost_scale, self._watch
        # Whether the search's objective is the plan's cost.
        comparable = problem.plain and not self._scope.frozen and not problem.network.knows_turns
        cost_of = (lambda objective: objective / scale) if comparable else None
        best = watch.incumbent(shown or partial(builder.plan, lower_bound=watch.lower_bound), cost_of)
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

    def _finished(
        self, builder: PlanBuilder, solution: Routes, least_deadhead: float | None = None
    ) -> District:
        if self._groups is not None:
            builder, solution = self._with_groups_together(builder, solution, self._groups)
        if not (self._routes_differ or self._scope.frozen or builder.district.crew.away):
            solution, keys = builder.with_keys(solution)
            keys = keys_as_today(self._work, solution, keys[: len(solution)])
            builder = replace(builder, keys=keys, numbered=True)
        turning = Budget(_SECONDS_AFTER_STOP if self._budget.cancelled() else math.inf)
        planned = builder.planned(solution, self._watch.lower_bound, turning)
        assert planned.plan is not None
        district, scope = self._whole.district, self._scope
        old_routes = scope.start if scope.moves is Moves.TO_IMPROVE else None
        former = former_routes(district, old_routes) if scope.is_replan else ()
        least = None if least_deadhead is None else min(least_deadhead, planned.plan.deadhead)
        moved, usual = moved_segments(former, planned), routes_to_remember(self._whole.district)
        plan = replace(planned.plan, least_deadhead=least, moved=moved, former=former, usual=usual)
        unused = {*scope.idle, *scope.reserve} - {route.key for route in plan.routes}
        plan = replace(plan, from_current=self._options.from_current or "", idle=tuple(sorted(unused)))
        locked = planned.locked.intersection([*planned.crew.away, *(r.key for r in self._scope.frozen)])
        ordered = planned.ordered if self._options.starts_from_the_plan else planned.ordered & locked
        return replace(planned, plan=plan, locked=locked, ordered=ordered, codes=codes_of(planned))


def _no_plan_found(district: District) -> str:
    if not district.rules.timed:
        return tr("No plan was found that fits the capacity. Allow more readers, or more time to solve.")
    if district.rules.drives:
        return tr(
            "No plan was found in which the reading and the driving between streets fit the shifts. "
            "Add a reader or a day, lengthen the shift, or allow more time to solve."
        )
    return tr(
        "No plan was found in which the reading and the walking between streets fit the shifts. "
        "Add a reader or a day, lengthen the shift, or allow more time to solve."
    )
