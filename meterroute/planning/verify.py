"""Checks a plan step by step against its district, by plain code that shares nothing with the search."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise
from math import fsum

from meterroute.model import District, Plan, Route
from meterroute.planning.driving.verify import turn_faults


def plan_faults(district: District) -> list[str]:
    """What is wrong with the district's plan. A route over its shift is no fault: the planner may want it."""
    plan = district.plan
    if plan is None:
        return ["there is no plan"]
    faults = _faults_but_cost(district, plan)
    if not faults and abs(_costs(district, plan.routes)[0] - plan.cost) > 1e-4:
        faults.append(f"the steps do not cost {plan.cost}")
    return faults


def _faults_but_cost(district: District, plan: Plan) -> list[str]:
    steps = [step for route in plan.routes for step in route.steps]
    if unknown := {step.segment for step in steps} - district.streets.index.keys():
        return [f"segment {min(unknown)} does not exist"]
    faults = [fault for route in plan.routes for fault in route_faults(district, route)]
    faults += _reading_faults(district, plan)
    if len({route.key for route in plan.routes}) < len(plan.routes):
        faults.append("a reader has two routes on one day")
    if plan.lower_bound > plan.cost + 1e-4:
        faults.append(f"the lower bound {plan.lower_bound} is above the cost {plan.cost}")
    return faults


def _reading_faults(district: District, plan: Plan) -> list[str]:
    if district.radio.on:
        from meterroute.planning.radio.verify import reading_faults

        return list(reading_faults(district, plan))
    times_read = Counter(segment for route in plan.routes for segment in route.read_segments)
    return [
        f"segment {segment} is read {times_read[segment]} times"
        for segment in sorted(district.required | times_read.keys())
        if times_read[segment] != (segment in district.required)
    ]


def with_routes(district: District, routes: Iterable[Route], template: Plan) -> District:
    """The district with a plan of these routes, costed and checked. The rest comes from the template."""
    ordered = tuple(sorted(routes, key=lambda route: route.key))
    cost, deadhead = _costs(district, ordered)
    plan = replace(template, routes=ordered, cost=cost, deadhead=deadhead, basis=district.fingerprint)
    planned = replace(district, plan=plan)
    if faults := _faults_but_cost(planned, plan):
        raise RuntimeError(f"the plan failed its check: {'; '.join(faults[:3])}")
    return planned


def _costs(district: District, routes: tuple[Route, ...]) -> tuple[float, float]:
    """The cost and the deadhead."""
    costs: tuple[list[float], list[float]] = ([], [])
    for route in routes:
        for step in route.steps:
            costs[step.read].append(district.step_cost(district.streets[step.segment], step.read))
    deadhead = fsum(costs[False])
    return round(deadhead + fsum(costs[True]) + district.route_cost * len(routes), 6), round(deadhead, 6)


def route_faults(district: District, route: Route) -> list[str]:
    crew, faults = district.crew, []
    if not crew.works(route.key):
        faults.append("is outside the crew")
    segments = [district.streets[step.segment] for step in route.steps]
    walked = list(zip(segments, route.steps, strict=True))
    ends = [(s.tail, s.head) if step.forward else (s.head, s.tail) for s, step in walked]
    if not ends:
        faults.append("is empty")
    elif district.depot is not None and not ends[0][0] == ends[-1][1] == district.depot:
        faults.append("does not start and end at the depot")
    if any(before[1] != after[0] for before, after in pairwise(ends)):
        faults.append("jumps between two steps")
    else:
        faults += turn_faults(district, route.steps)
    for segment, step in walked:
        if not district.is_passable(segment) or (not step.forward and district.is_one_way(segment)):
            faults.append(f"may not pass segment {segment.id} that way")
    return [f"the route of reader {route.reader} on day {route.day} {fault}" for fault in faults]
