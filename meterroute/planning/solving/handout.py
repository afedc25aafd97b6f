"""Hands a solution's routes to readers and days, as a verified plan."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from meterroute.model import District, Plan, Route, RouteKey
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.itinerary.u_turns import fewer_u_turns
from meterroute.planning.replanning.absences import starting_routes
from meterroute.planning.replanning.move_prices import Homes
from meterroute.planning.replanning.steadiness import in_former_order, is_as_good, steadied
from meterroute.planning.solving.roster import Roster
from meterroute.planning.verify import with_routes
from meterroute.solver.budget import Budget
from meterroute.solver.problem import Routes


@dataclass(frozen=True)
class Handout:
    """Immutable, since the thread that shows a solve's progress uses it while the solve moves on."""

    district: District
    roster: Roster
    keys: list[RouteKey]
    numbered: bool  # whether a route's position in a solution is that of its key; if not, its place decides
    method: str
    replan: bool
    tidiness: float = 0.0

    def planned(self, solution: Routes, lower_bound: float, turning: Budget | None = None) -> District:
        """The district with the plan, locked routes included. U-turns are removed while `turning` lasts."""
        district = self.district
        routes = self.roster.posed.routes(*self._with_keys(solution))
        if turning and district.rules.has_map:
            routes = [route if turning.spent else fewer_u_turns(district, route) for route in routes]
            if self.replan:
                routes = self._familiar(routes, solution, hurried=turning.spent)
        if any(route_totals(district, route).over_shift for route in routes):
            raise RuntimeError("the plan failed its check: a route is over its shift")
        template = Plan((), 0, 0, lower_bound, method=self.method, tidiness=self.tidiness)
        return with_routes(district, routes + self.roster.locked, template)

    def plan(self, solution: Routes, lower_bound: float) -> Plan:
        plan = self.planned(solution, lower_bound).plan
        assert plan is not None
        return plan

    def _familiar(self, routes: list[Route], solution: Routes, hurried: bool) -> list[Route]:
        """Each route as its reader knows it, or else patched, wherever that costs next to nothing."""
        district, posed = self.district, self.roster.posed
        former = {route.key: route for route in starting_routes(district)}
        steady = {route.key: steadied(district, route, former.get(route.key)) for route in routes}
        changed = {key for key, route in steady.items() if key in former and route != former[key]}
        if changed and not hurried:
            problem, homes = posed.problem(len(self.keys)), Homes.of(posed, self.keys)
            for patched in posed.routes(in_former_order(problem, solution, homes.visits), self.keys):
                if patched.key in changed and is_as_good(district, patched, steady[patched.key]):
                    steady[patched.key] = patched
        return list(steady.values())

    def _with_keys(self, solution: Routes) -> tuple[Routes, list[RouteKey]]:
        if self.numbered:
            return solution, self.keys
        used = [visits for visits in solution if len(visits)]
        if not self.district.rules.has_map or not used:
            return used, sorted(self.keys, key=lambda key: key.reader)
        from meterroute.planning.solving.territories.days import keys_by_place

        points = self.roster.posed.midpoints()
        centres = np.array([points[visits >> 1].mean(axis=0) for visits in used])
        return used, keys_by_place(centres, self.keys)
