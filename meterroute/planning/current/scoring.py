"""Times the current routes, as listed and each in its best order, and finds them again on other cuts."""

from __future__ import annotations

import hashlib
from collections import Counter
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from meterroute.errors import Cancelled, InfeasibleError, InputError
from meterroute.language import tr
from meterroute.model import District, Meter, Plan, Route, RouteKey, Streets
from meterroute.model.best_order import BestOrder, ScoredRoute
from meterroute.model.radio import Radio
from meterroute.model.remember import remember
from meterroute.planning.current.as_listed import (
    current_route_of,
    listed_visits,
    listed_walk_seconds,
    meters_in_sequence,
    visits_of,
)
from meterroute.planning.current.codes import codes_of, has_current_routes, listed_in
from meterroute.planning.edits.cuts import ready_to_solve
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.itinerary.wording import route_name
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.planning.verify import route_faults, with_routes
from meterroute.solver.budget import Budget


def check_has_current_routes(district: District) -> None:
    if not has_current_routes(district):
        message = tr("{name} has no current routes. Load a meter list that has a column of cycles or routes.")
        raise InputError(message.format(name=district.name))


def is_scored(district: District) -> bool:
    """Whether `district.best_order` holds for the district as it is."""
    return bool(district.best_order.basis) and district.best_order.basis == _basis(district)


def scored(district: District, threads: int, cancelled: Callable[[], bool]) -> District:
    """The district with its `best_order` up to date.

    No time limit cuts it short, since a poor order would overstate every saving.
    """
    from meterroute.planning.solving.parts import in_best_order

    check_has_current_routes(district)
    if is_scored(district):
        return district
    whole = _by_route(district)
    listed, route_of, problem = meters_in_sequence(whole), current_route_of(whole.district), whole.problem(1)
    own = {
        key: [m for m in meters if route_of[whole.task_ids[m.task]] == key] for key, meters in listed.items()
    }
    keys = [key for key in listed if own[key]]
    if not keys:
        raise InputError(tr("No street is marked for reading. Mark some, or load the meter list."))
    starts = [listed_visits(whole, own[key]) for key in keys]
    solution = in_best_order(
        replace(problem, fleet=len(keys)),
        starts,
        range(len(keys)),
        Budget(threads=threads, cancelled=cancelled),
    )
    if cancelled():
        raise Cancelled
    routes = []
    for route, visits in zip(whole.routes(solution, keys), solution, strict=True):
        key, district_by_route = route.key, whole.district
        if route_faults(district_by_route, route):
            message = tr(
                "No open street joins all the meters of {route}. Reopen or draw one, or solve afresh."
            )
            name, segments = route_name(district_by_route, key), frozenset(route.read_segments)
            raise InfeasibleError(message.format(route=name), segments)
        totals, as_listed = route_totals(district_by_route, route), listed_walk_seconds(whole, listed[key])
        meter_on = {meter.task: meter.position for meter in own[key]}
        order = tuple((meter_on[visit >> 1], not visit & 1) for visit in visits.tolist())
        routes.append(
            ScoredRoute(order, totals.read_seconds, totals.walk_seconds, totals.length_metres, as_listed)
        )
    return replace(district, best_order=BestOrder(tuple(routes), _basis(district)))


def scored_routes(district: District) -> dict[RouteKey, ScoredRoute]:
    """Of a district that `scored` has returned."""
    listed = listed_in(district)
    keys = (listed.key_of(district.meters[route.visits[0][0]]) for route in district.best_order.routes)
    return {key: route for key, route in zip(keys, district.best_order.routes, strict=True) if key}


def current_routes(whole: DistrictProblem) -> tuple[Route, ...]:
    """In their best order, on the segments of `whole`. A segment goes where most of its meters are."""
    district, route_of, routes = (
        whole.district,
        current_route_of(whole.district),
        scored_routes(whole.district),
    )
    solution = []
    for key, route in routes.items():
        places = ((district.meters[position].placement, forward) for position, forward in route.visits)
        own = (
            (place.segment, forward)
            for place, forward in places
            if place and route_of.get(place.segment) == key
        )
        solution.append(
            visits_of(whole, ((whole.task_of[s], forward) for s, forward in own if s in whole.task_of))
        )
    return tuple(whole.routes(solution, list(routes)))


def as_walked_today(district: District) -> District:
    """A scored district with the current routes as its plan. What they do not read is not required in it."""
    whole = _by_route(district)
    routes = current_routes(whole)
    read = frozenset(segment for route in routes for segment in route.read_segments)
    return with_routes(replace(whole.district, required=read), routes, Plan((), 0, 0, 0))


def _by_route(district: District) -> DistrictProblem:
    """Cut so that no two current routes share a piece, and with a crew that has each of those routes."""
    keys = listed_in(district).keys.values()
    crew = replace(district.crew, readers=max(k.reader for k in keys), days=max(k.day for k in keys), away=())
    plain = replace(district, plan=None, pins={}, locked=frozenset(), radio=Radio(), codes=codes_of(district))
    cutting = replace(district.cutting, apart_by="route")
    return DistrictProblem(ready_to_solve(replace(plain, crew=crew, cutting=cutting)))


def _basis(district: District) -> str:
    """It speaks of whole segments, so that it is the same however they are cut."""
    streets, crew, cutting = district.streets, district.crew, district.cutting
    times: Counter[int] = Counter()
    for segment in district.required:
        times[streets[segment].whole_id] += round(10 * district.read_times.get(segment, 0))
    parts = [
        _meters_stamp(district.meters, streets),
        sorted(times.items()),
        sorted({streets[segment].whole_id for segment in district.closed}),
        (float(crew.speed_kmh), crew.travel.value, district.depot, district.driving.basis),
        (
            cutting.whole_segments,
            float(cutting.crossing_seconds),
            sorted(cutting.zigzag),
            sorted(cutting.marked_whole),
        ),
    ]
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:32]


@remember
def _meters_stamp(meters: tuple[Meter, ...], streets: Streets) -> str:
    places = np.full((len(meters), 2), -1, "<f8")
    for row, meter in zip(places, meters, strict=True):
        if place := meter.placement:
            start, end = streets[place.segment].span
            row[:] = streets[place.segment].whole_id, round(start + place.share * (end - start) + 3.3e-8, 4)
    codes = repr([(meter.cycle, meter.route, meter.sequence, meter.group) for meter in meters])
    return hashlib.sha256(streets.uncut.fingerprint + places.tobytes() + codes.encode()).hexdigest()
