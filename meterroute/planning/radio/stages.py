"""The stages of a radio solve: one walk for all the work, the crew's size, the bound, then the routes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from meterroute.errors import Cancelled, InfeasibleError, Remedy
from meterroute.language import tr
from meterroute.limits import MAX_READERS, MAX_ROUTES
from meterroute.model import District, Plan, Route, RouteKey
from meterroute.planning.estimates.workload import readers_for
from meterroute.planning.radio import starts
from meterroute.planning.radio.kept_routes import kept_routes
from meterroute.planning.radio.read_steps import with_ends_cut, with_read_steps
from meterroute.planning.radio.starts import Start
from meterroute.planning.radio.to_problem import RadioProblem
from meterroute.planning.replanning.absences import routes_to_remember, starting_routes
from meterroute.planning.solving.options import SolveOptions
from meterroute.planning.solving.watch import Watch
from meterroute.planning.verify import with_routes
from meterroute.solver.budget import Budget
from meterroute.solver.problem import Ints
from meterroute.solver.radio.nearby import nearby_of
from meterroute.solver.radio.patch import Setting
from meterroute.solver.radio.problem import UNLIMITED, Fleet, Walks
from meterroute.solver.radio.search import Cooling, improve
from meterroute.solver.radio.tour import loads_of

# Each is a share of the time that is left when its stage begins.
_ONE_WALK_SHARE = 0.25
_FEWER_READERS_SHARE = 0.25
_BOUND_SHARE = 0.1
_TERRITORIES_SHARE = 0.8  # where the routes do not fit yet, so that time is left to try without
_STEADY_SHARE = 0.6

_LIKELY_GAIN = 0.07  # the most by which the later search is expected to shorten the single walk
_STEADY = Cooling(0.05, 0.01)


class RadioStages:
    """Holds what the stages hand on to one another."""

    def __init__(self, district: District, options: SolveOptions, budget: Budget, watch: Watch) -> None:
        self._district, self._options, self._budget, self._watch = district, options, budget, watch
        watch.stage = tr("Finding the streets in range of each meter")
        self._kept = kept_routes(district, options.only_days)
        self._former = starting_routes(district) if options.starts_from_the_plan else ()
        self._problem = RadioProblem(district, self._kept, self._former)
        self._readers = district.crew.readers
        self._best: Start | None = None  # a solution whose routes fit
        self._tidiness = 0.0  # of the best solution

    def run(self) -> District:
        problem, options = self._problem, self._options
        walk = starts.one_walk(problem)
        self._share_out(walk)
        self._watch.stage = tr("Measuring distances")
        self._nearby = nearby_of(problem.roads.turns, self._budget)
        if self._former and self._replanned():
            self._tidiness = options.tidiness
            return self._finished()
        self._watch.lower_bound = 0.0  # A re-plan that failed may have proved one for fewer routes.
        if self._readers is None or len(self._keys(self._readers)) > 1:
            walk = self._shortened(walk)
        readers = self._readers or self._fewest_readers(walk)
        keys = self._keys(readers)
        self._prove(readers)
        self._tidiness = options.tidiness if len(keys) == 1 else 0.0  # A single route is as tidy as can be.
        if options.tidiness and len(keys) > 1 and self._in_territories(keys, walk):
            self._tidiness = options.tidiness
        elif keys:
            self._watch.stage = tr("Shortening the routes")
            self._search(self._best or starts.in_turn(problem, keys, walk), 1)
        if self._best is None:
            raise Cancelled if self._budget.cancelled() else self._does_not_fit(walk)
        return self._finished()

    def _keys(self, readers: int) -> list[RouteKey]:
        """The routes that may take work."""
        days, kept = self._options.only_days, {route.key for route in self._kept}
        return [
            key
            for key in self._district.crew.keys(readers)
            if key not in kept and key.day in (days or [key.day])
        ]

    def _least_readers(self, walk: Ints, gain: float) -> int:
        """The readers whose shifts hold the walk, once it is shorter by the share `gain`."""
        district, problem = self._district, self._problem
        seconds = (1 - gain) * loads_of(problem.roads, problem.cover, [walk])[0] / problem.cost_scale
        seconds += sum(district.rules.capacity_of(route.key) for route in self._kept)
        named = [*district.binding_pins.values(), *(route.key for route in self._kept)]
        return max([readers_for(district, 1, seconds), *(key.reader for key in named)])

    def _share_out(self, walk: Ints) -> None:
        """Take the single walk as the best solution, if the crew or some crew can drive it in turn."""
        problem, crew = self._problem, self._district.crew
        least = self._readers or self._least_readers(walk, 0)
        most = self._readers or min(MAX_READERS, MAX_ROUTES // crew.days, 4 * least + 8)
        for readers in range(least, most + 1):
            if keys := self._keys(readers):
                if starts.fits(problem, start := starts.in_turn(problem, keys, walk)):
                    self._take(start)
                    break
            elif not len(walk):
                self._take(Start([], Fleet.plain(np.zeros(0, np.int64), 0), []))
                break

    def _shortened(self, walk: Ints) -> Ints:
        self._watch.stage = tr("Choosing the streets")
        problem = self._problem
        fleet = Fleet.plain(np.array([UNLIMITED]), len(problem.segments))
        setting = Setting(problem.roads, starts.without_pins(problem), fleet, self._nearby)
        part = self._budget.part(_ONE_WALK_SHARE)

        def on_best(walks: Walks, objective: float) -> bool:
            self._share_out(walks[0])
            return False

        best = improve(setting, [walk], part, self._options.seed, Cooling(), on_best)
        self._budget.done += part.done
        return best[0] if best else walk

    def _fewest_readers(self, walk: Ints) -> int:
        self._watch.stage = tr("Finding the fewest readers")
        least = self._least_readers(walk, _LIKELY_GAIN)
        readers = self._readers_of(self._best) if self._best else least
        while readers > least and not self._budget.out_of_time and (keys := self._keys(readers - 1)):
            if not self._search(starts.in_turn(self._problem, keys, walk), _FEWER_READERS_SHARE):
                break
            readers -= 1
        return readers

    def _readers_of(self, solution: Start) -> int:
        keys = [*solution.keys, *(route.key for route in self._kept)]
        return self._readers or max((key.reader for key in keys), default=1)

    def _prove(self, readers: int) -> None:
        self._watch.stage = tr("Proving a lower bound")
        routes, problem = readers * self._district.crew.days, self._problem
        self._watch.lower_bound = problem.bound(routes, self._budget.part(_BOUND_SHARE)) / problem.cost_scale

    def _in_territories(self, keys: Sequence[RouteKey], walk: Ints) -> bool:
        if self._budget.out_of_time or not len(walk):
            return False
        self._watch.stage = tr("Drawing territories")
        start = starts.by_territory(self._problem, keys, walk, self._options.tidiness)
        return self._search(start, 1 if self._best else _TERRITORIES_SHARE)

    def _replanned(self) -> bool:
        """Mend the stored routes where they must change. Those that still read everything stay."""
        problem, routes = self._problem, self._former
        readers = self._readers or max(route.reader for route in routes)
        keys = self._keys(readers)
        if not keys or not (start := starts.as_before(problem, keys, routes)):
            return False
        before = {route.key: [step[:2] for step in route.steps] for route in routes}
        is_unchanged = starts.fits(problem, start) and all(
            [step[:2] for step in problem.steps_of(walk)] == before.get(key, [])
            for key, walk in zip(keys, start.walks, strict=True)
        )
        self._prove(readers)
        self._watch.stage = tr("Shortening the routes")
        if is_unchanged:
            self._take(start)
        return is_unchanged or self._search(start, _STEADY_SHARE, _STEADY)

    def _search(self, start: Start, share: float, cooling: Cooling | None = None) -> bool:
        """Returns whether it found routes that fit. They are then the best solution."""
        problem, part = self._problem, self._budget.part(share)
        stops = problem.cover.stop_load.clip(0).sum()

        def on_best(walks: Walks, objective: float) -> bool:
            self._take(replace(start, walks=walks))
            return not self._kept and objective - stops <= self._watch.lower_bound * problem.cost_scale + 1e-6

        setting = Setting(problem.roads, problem.cover, start.fleet, self._nearby)
        best = improve(setting, start.walks, part, self._options.seed, cooling or Cooling(), on_best)
        self._budget.done += part.done
        return best is not None

    def _take(self, solution: Start) -> None:
        self._best = solution
        self._watch.incumbent(partial(self._shown, solution), None).offer(solution.walks, 0)

    def _shown(self, solution: Start, _: Walks) -> Plan:
        plan = self._planned(self._crewed(solution), self._drives(solution)).plan
        assert plan is not None
        return plan

    def _crewed(self, solution: Start) -> District:
        district = self._district
        return replace(district, crew=replace(district.crew, readers=self._readers_of(solution)))

    def _drives(self, solution: Start) -> list[Route]:
        walks = zip(solution.keys, solution.walks, strict=True)
        return self._kept + [Route(*key, self._problem.steps_of(walk)) for key, walk in walks if len(walk)]

    def _planned(self, district: District, drives: Sequence[Route]) -> District:
        routes = with_read_steps(district, drives, {route.key for route in self._kept})
        usual, bound = routes_to_remember(self._district), self._watch.lower_bound
        return with_routes(district, routes, Plan((), 0, 0, bound, tidiness=self._tidiness, usual=usual))

    def _finished(self) -> District:
        assert self._best is not None
        kept = {route.key for route in self._kept}
        planned = self._planned(*with_ends_cut(self._crewed(self._best), self._drives(self._best), kept))
        return replace(planned, locked=planned.locked.intersection([*planned.crew.away, *kept]))

    def _does_not_fit(self, walk: Ints) -> InfeasibleError:
        if self._readers is None:
            return InfeasibleError(
                tr(
                    "Some meters cannot be reached and read within one shift. "
                    "Lengthen the shift, or move the depot."
                )
            )
        message = tr(
            "No plan was found in which the driving and the stops fit the shifts. "
            "Add a reader or a day, lengthen the shift, or allow more time to solve."
        )
        more = max(self._readers + 1, self._least_readers(walk, 0))
        return InfeasibleError(message, remedies=(Remedy("readers", str(more)), Remedy("fewest")))
