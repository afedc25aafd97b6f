"""What a solve may change. Solving afresh, re-planning and covering an absence differ only in this."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto

from meterroute.errors import InfeasibleError, InputError, Remedy
from meterroute.language import tr
from meterroute.model import Crew, District, Route, RouteKey
from meterroute.planning.driving.legal import is_legal
from meterroute.planning.estimates.workload import name_segments
from meterroute.planning.itinerary.wording import route_name
from meterroute.planning.replanning.absences import spare_stand_ins, starting_routes
from meterroute.planning.solving.options import SolveOptions
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.planning.verify import route_faults


class Moves(Enum):
    """When a segment may leave the route that it starts on."""

    FREELY = auto()
    AT_A_PRICE = auto()  # where the planner asks for tidier or shorter routes than the stored ones
    IF_NEEDED = auto()  # only where the crew or a shift calls for it
    TO_IMPROVE = auto()  # wherever that improves on the routes that the meter list names


@dataclass(frozen=True)
class Scope:
    moves: Moves
    start: tuple[Route, ...]  # the routes that the solve keeps close to
    frozen: tuple[Route, ...]  # go into the plan as they are
    held: Mapping[int, RouteKey]  # segments outside the frozen routes that must be on a given route
    days: frozenset[int]  # whose routes may take work
    idle: frozenset[RouteKey]  # routes of those days that take none
    overtime: bool  # whether a route may run over its shift
    # These apply only to a solve from the current routes.
    reserve: frozenset[RouteKey] = (
        frozenset()
    )  # open routes that take work only where a day cannot do without
    usual_days: Mapping[int, int] = field(default_factory=dict)  # of the segments that are tied to a day
    reach: Mapping[int, frozenset[int]] = field(
        default_factory=dict
    )  # the days open to those of each usual day
    keeps_routes: bool = False  # only the order within each route is searched

    @property
    def is_replan(self) -> bool:
        return self.moves is not Moves.FREELY

    @property
    def changes_days(self) -> bool:
        return any(days != {day} for day, days in self.reach.items())

    @property
    def fewest_readers(self) -> int:
        return max((key.reader for key in {*self.held.values(), *(r.key for r in self.frozen)}), default=1)

    def open_routes(self, crew: Crew, readers: int) -> list[RouteKey]:
        """The routes that may take work, if the crew has this many readers."""
        shut = self.idle.union(route.key for route in self.frozen)
        return [key for key in crew.keys(readers) if key.day in self.days and key not in shut]


def scope_of(whole: DistrictProblem, options: SolveOptions) -> Scope:
    """What the options, the locks and the pins allow. Raises an error where they contradict one another."""
    district, crew = whole.district, whole.district.crew
    every_day = frozenset(range(1, crew.days + 1))
    if wrong := options.only_days - every_day:
        message = tr("There is no day {day} to re-plan. Give days from 1 to {days}.")
        raise InputError(message.format(day=min(wrong), days=crew.days))
    days, start = options.only_days or every_day, starting_routes(district)
    frozen = _frozen_routes(whole, start, days)
    settled = {segment: route.key for route in frozen for segment in route.read_segments}
    shut, free = set(settled.values()), district.required.difference(settled)
    pins = {segment: key for segment, key in district.binding_pins.items() if segment in district.required}
    _check_pins(district, pins, settled, days)
    held = {segment: key for segment, key in pins.items() if segment in free}
    if options.keep_routes:
        kept = (r for r in start if crew.works(r.key) and r.day in days and r.key not in shut)
        held = {s: route.key for route in kept for s in route.read_segments if s in free} | held
    elif not options.allows_overtime:
        _check_held_work(whole, held)
    moves = _moves(district, options)
    idle: frozenset[RouteKey] = frozenset()
    if district.plan and moves is not Moves.FREELY:
        idle = spare_stand_ins(district).union(district.plan.idle)
        idle = idle.difference(held.values(), (route.key for route in start))
    return Scope(moves, start, frozen, held, days, idle, options.keep_routes)


def _moves(district: District, options: SolveOptions) -> Moves:
    if not options.starts_from_the_plan or district.plan is None:
        return Moves.FREELY
    same_kind = options.tidiness == district.plan.tidiness or 0 < options.tidiness < district.plan.tidiness
    return Moves.IF_NEEDED if same_kind and district.rules.timed else Moves.AT_A_PRICE


def _frozen_routes(
    whole: DistrictProblem, start: tuple[Route, ...], days: frozenset[int]
) -> tuple[Route, ...]:
    """The locked routes and those of other days. One with less to read drops its idle walks."""
    district, crew, frozen = whole.district, whole.district.crew, []
    stored = {route.key: route for route in district.plan.routes} if district.plan else {}
    locked = district.locked.difference(crew.away)
    # A reader who is back has a route only among the usual ones, and yields to those locked meanwhile.
    returning = [route for route in start if route.key not in stored and route.key in locked]
    unread = set(district.required)
    for route in (*stored.values(), *returning):
        if route.key in locked or (route.day not in days and crew.works(route.key)):
            steps = [step._replace(read=step.read and step.segment in unread) for step in route.steps]
            if any(step.read for step in steps):
                _check_in_crew(district, route.key)
                _check_walkable(district, route, days)
                unchanged = tuple(steps) == route.steps
                frozen += [route] if unchanged else whole.routes([whole.visits(steps)], [route.key])
                unread.difference_update(route.read_segments)
    return tuple(frozen)


def _check_walkable(district: District, route: Route, days: frozenset[int]) -> None:
    exists = all(step.segment in district.streets.index for step in route.steps)
    if exists and not route_faults(district, route) and is_legal(district, route.steps):
        return
    name = route_name(district, route.key)
    if route.key in district.locked:
        message = tr(
            "The locked route of {route} can no longer be followed as it is. Unlock it and solve again."
        )
        raise InputError(message.format(route=name))
    message = tr("The route of {route} can no longer be followed as it is. Re-plan day {day} too.")
    raise InputError(message.format(route=name, day=route.day), remedies=(days_remedy(days | {route.day}),))


def _check_pins(
    district: District, pins: Mapping[int, RouteKey], settled: Mapping[int, RouteKey], days: frozenset[int]
) -> None:
    for key in sorted(set(pins.values())):
        _check_in_crew(district, key)
    shut = set(settled.values())
    clashing = [
        segment
        for segment, key in pins.items()
        if settled.get(segment) != (key if key in shut or key.day not in days else None)
    ]
    if not clashing:
        return
    streets = name_segments(district, clashing)
    if others := {key.day for s in clashing for key in (pins[s], settled.get(s, pins[s]))} - days:
        message = tr("The pins on {streets} would change day {day}. Unpin these, or re-plan that day too.")
        raise InputError(
            message.format(streets=streets, day=min(others)), remedies=(days_remedy(days | others),)
        )
    message = tr("A pin and a locked route disagree about {streets}. Unpin these, or unlock the route.")
    raise InputError(message.format(streets=streets))


def _check_in_crew(district: District, key: RouteKey) -> None:
    if not district.crew.works(key):
        message = tr("{route} has pins or a lock, but is not in the crew. Remove them, or enlarge the crew.")
        raise InputError(message.format(route=route_name(district, key)))


def _check_held_work(whole: DistrictProblem, held: Mapping[int, RouteKey]) -> None:
    for key in sorted(set(held.values())):
        problem, segments = whole.problem_for([key]), frozenset(s for s, pin in held.items() if pin == key)
        if sum(
            problem.task_loads[whole.task_of[s]] for s in segments & whole.task_of.keys()
        ) > problem.capacity_of(0):
            message = tr("More is pinned to {route} than fits a shift. Unpin some of it, or lock the route.")
            raise InfeasibleError(message.format(route=route_name(whole.district, key)), segments)


def days_remedy(days: frozenset[int]) -> Remedy:
    return Remedy("only-days", ",".join(map(str, sorted(days))))
