"""Gives a solution's routes to readers and days, as a verified plan."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from meterroute.model import District, Plan, Route, RouteKey
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.itinerary.u_turns import fewer_u_turns
from meterroute.planning.replanning.move_prices import Origins
from meterroute.planning.replanning.scope import Moves, Scope
from meterroute.planning.replanning.steadiness import in_former_order, is_as_good, steadied
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.planning.verify import with_routes
from meterroute.solver.budget import Budget
from meterroute.solver.problem import Routes


@dataclass(frozen=True)
class PlanBuilder:
    """Immutable, since the thread that shows a solve's progress uses it while the solve moves on."""

    district: District
    scope: Scope
    work: DistrictProblem  # what the frozen routes leave
    keys: list[RouteKey]
    numbered: bool  # whether a solution's routes are in the order of `keys`; if not, they get keys by area
    method: str
    tidiness: float = 0.0

    def planned(self, solution: Routes, lower_bound: float, turning: Budget | None = None) -> District:
        """The district with the plan, frozen routes included. U-turns are removed while `turning` lasts."""
        district = self.district
        routes = self.work.routes(*self.with_keys(solution))
        if turning and district.rules.has_map:
            routes = [route if turning.spent else fewer_u_turns(district, route) for route in routes]
            if self.scope.moves in (Moves.AT_A_PRICE, Moves.IF_NEEDED):
                routes = self._familiar(routes, solution, hurried=turning.spent)
        if not self.scope.overtime and any(route_totals(district, route).over_shift for route in routes):
            raise RuntimeError("the plan failed its check: a route is over its shift")
        template = Plan((), 0, 0, lower_bound, method=self.method, tidiness=self.tidiness)
        return with_routes(district, [*routes, *self.scope.frozen], template)

    def plan(self, solution: Routes, lower_bound: float) -> Plan:
        plan = self.planned(solution, lower_bound).plan
        assert plan is not None
        return plan

    @property
    def origins(self) -> Origins:
        return Origins.of(self.work, self.scope.start, self.keys)

    def _familiar(self, routes: list[Route], solution: Routes, hurried: bool) -> list[Route]:
        """Each route in its former order, with new segments put in, wherever that costs next to nothing."""
        district, former = self.district, {route.key: route for route in self.scope.start}
        steady = {route.key: steadied(district, route, former.get(route.key)) for route in routes}
        changed = {key for key, route in steady.items() if key in former and route != former[key]}
        if changed and not hurried:
            ordered = in_former_order(self.work.problem_for(self.keys), solution, self.origins.visits)
            for patched in self.work.routes(ordered, self.keys):
                if patched.key in changed and is_as_good(district, patched, steady[patched.key]):
                    steady[patched.key] = patched
        return list(steady.values())

    def with_keys(self, solution: Routes) -> tuple[Routes, list[RouteKey]]:
        if self.numbered:
            return solution, self.keys
        used = [visits for visits in solution if len(visits)]
        if not self.district.rules.has_map or not used:
            return used, sorted(self.keys, key=lambda key: key.reader)
        from meterroute.planning.solving.territories.days import keys_by_place

        points = self.work.midpoints()
        centres = np.array([points[visits >> 1].mean(axis=0) for visits in used])
        return used, keys_by_place(centres, self.keys)
