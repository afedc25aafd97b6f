"""The routes that a solve may fill, given what the planner has locked and pinned."""

from __future__ import annotations

import numpy as np

from meterroute.errors import InfeasibleError, InputError
from meterroute.language import tr
from meterroute.model import District, Route, RouteKey
from meterroute.planning.estimates.workload import name_segments
from meterroute.planning.itinerary.wording import route_name
from meterroute.planning.replanning.absences import starting_routes
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.solver.problem import NONE, Ints


def _locked_routes(whole: DistrictProblem) -> list[Route]:
    """The locked routes as they are. One that has less to read keeps its order, and drops the idle walks."""
    district, routes = whole.district, []
    stored = {route.key: route for route in district.plan.routes} if district.plan else {}
    # A reader who is back has a route only among the usual ones, and yields to those locked meanwhile.
    candidates = stored | {route.key: route for route in starting_routes(district) if route.key not in stored}
    unread = set(district.required)
    for key, route in candidates.items():
        if key in district.locked and key not in district.crew.away:
            steps = [step._replace(read=step.read and step.segment in unread) for step in route.steps]
            if any(step.read for step in steps):
                _check_walkable(district, route)
                unchanged = tuple(steps) == route.steps
                routes += [route] if unchanged else whole.routes([whole.visits(steps)], [key])
                unread.difference_update(route.read_segments)
    return routes


def _check_walkable(district: District, route: Route) -> None:
    streets = district.streets
    barred = any(
        step.segment not in streets.index
        or not district.is_passable(streets[step.segment])
        or (district.is_one_way(streets[step.segment]) and not step.forward)
        for step in route.steps
    )
    first, last = route.steps[0], route.steps[-1]
    if barred or (
        district.depot is not None and {first.ends(streets)[0], last.ends(streets)[1]} != {district.depot}
    ):
        message = tr(
            "The locked route of {route} can no longer be walked as it is. Unlock it and solve again."
        )
        raise InputError(message.format(route=route_name(district, route.key)))


class Roster:
    """The work and the routes that are left once the locked routes are set aside."""

    def __init__(self, whole: DistrictProblem) -> None:
        district = self.district = whole.district
        self.locked = _locked_routes(whole)
        held = {segment: route.key for route in self.locked for segment in route.read_segments}
        self.posed = DistrictProblem(district, district.required.difference(held)) if held else whole
        self._locked_keys = {route.key for route in self.locked}
        pins = {
            segment: key for segment, key in district.binding_pins.items() if segment in district.required
        }
        clashing = [
            s for s, key in pins.items() if held.get(s) != (key if key in self._locked_keys else None)
        ]
        if clashing:
            message = tr(
                "A pin and a locked route disagree about {streets}. Unpin these, or unlock the route."
            )
            raise InputError(message.format(streets=name_segments(district, clashing)))
        self.pinned = {segment: key for segment, key in pins.items() if segment not in held}
        named = self._locked_keys.union(self.pinned.values())
        self.fewest_readers = max((key.reader for key in named), default=1)
        self._check_crew(named)
        self._check_pinned_work()

    def keys(self, readers: int) -> list[RouteKey]:
        return [key for key in self.district.crew.keys(readers) if key not in self._locked_keys]

    def pins(self, keys: list[RouteKey]) -> Ints | None:
        """The position in `keys` of the route that each task is pinned to."""
        if not self.pinned:
            return None
        number = {key: position for position, key in enumerate(keys)}
        pins = np.full(len(self.posed.task_ids), NONE, np.int64)
        for segment, key in self.pinned.items():
            pins[self.posed.task_of[segment]] = number[key]
        return pins

    def _check_crew(self, named: set[RouteKey]) -> None:
        crew = self.district.crew
        for key in sorted(named):
            if not crew.works(key):
                message = tr(
                    "{route} has pins or a lock, but is not in the crew. Remove them, or enlarge the crew."
                )
                raise InputError(message.format(route=route_name(self.district, key)))

    def _check_pinned_work(self) -> None:
        loads = self.posed.problem(1).task_loads
        for key in sorted(set(self.pinned.values())):
            segments = frozenset(segment for segment, pin in self.pinned.items() if pin == key)
            if sum(loads[self.posed.task_of[segment]] for segment in segments) > self.posed.capacity:
                message = tr(
                    "More is pinned to {route} than fits a shift. Unpin some of it, or lock the route."
                )
                raise InfeasibleError(message.format(route=route_name(self.district, key)), segments)
