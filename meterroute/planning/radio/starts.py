"""Shares the radio work among the routes, for a search to start from: in turn, by territory, or as before."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import KDTree

from meterroute.model import Route, RouteKey
from meterroute.planning.radio.to_problem import RadioProblem
from meterroute.planning.solving.territories.clusters import bisect
from meterroute.planning.solving.territories.days import keys_by_place
from meterroute.solver.problem import NONE, Ints
from meterroute.solver.radio.problem import Cover, Fleet, Walks
from meterroute.solver.radio.start import extended, shared_out
from meterroute.solver.radio.tour import loads_of

_NO_WALK = np.zeros(0, np.int64)
_TRESPASS = 0.6  # `Fleet.trespass` at a tidiness of 1
_TRESPASS_IN_A_REPLAN = 1.0
_BALANCE = 8.0  # `Fleet.balance` at a tidiness of 1
_EVEN_SHARE = 0.92  # of the mean load, from which a load is priced


@dataclass(frozen=True)
class Start:
    """The walks read everything, but may be overloaded."""

    keys: Sequence[RouteKey]
    fleet: Fleet
    walks: Walks


def without_pins(problem: RadioProblem) -> Cover:
    """The work that any route may do."""
    pinned = [problem.number_of[s] for s in problem.district.binding_pins if s in problem.number_of]
    stop_load = problem.cover.stop_load.copy()
    stop_load[pinned] = NONE
    return problem.cover._replace(stop_load=stop_load)


def one_walk(problem: RadioProblem) -> Ints:
    """A single walk that does all work but the pinned."""
    return extended(
        problem.roads, without_pins(problem), [_NO_WALK], np.zeros(len(problem.segments), np.int64)
    )[0]


def in_turn(problem: RadioProblem, keys: Sequence[RouteKey], walk: Ints) -> Start:
    """Each route takes over the single walk where the shift of the one before it ends."""
    fleet = _plain_fleet(problem, keys)
    pieces = shared_out(problem.roads, problem.cover, walk, fleet.capacity)
    return Start(keys, fleet, extended(problem.roads, problem.cover, pieces, fleet.pin))


def by_territory(problem: RadioProblem, keys: Sequence[RouteKey], walk: Ints, tidiness: float) -> Start:
    """Cuts the ground of the single walk into compact parts, whose work is in proportion to the shifts."""
    roads, cover, fleet = problem.roads, problem.cover, _plain_fleet(problem, keys)
    segments = roads.segment[walk >> 1]
    points, loads = (
        problem.midpoints()[segments],
        roads.segment_cost[segments] + (walk & 1) * cover.stop_load[segments],
    )
    part = bisect(points, loads + 1e-6, fleet.capacity)
    if len(np.unique(part)) == len(keys) and len(set(fleet.capacity)) == 1:
        centres = np.array([points[part == number].mean(axis=0) for number in range(len(keys))])
        number_of = {key: number for number, key in enumerate(keys)}
        part = np.array([number_of[key] for key in keys_by_place(centres, list(keys))])[part]
    start = _around(problem, keys, [_NO_WALK] * len(keys), segments, part)
    share = _EVEN_SHARE * loads.sum() / fleet.capacity.sum()
    even_load = np.maximum(1.0, share * fleet.capacity)
    prices = {"even_load": even_load, "balance": _BALANCE * tidiness, "trespass": _TRESPASS * tidiness}
    return replace(start, fleet=start.fleet._replace(**prices))


def as_before(problem: RadioProblem, keys: Sequence[RouteKey], routes: Sequence[Route]) -> Start | None:
    """Each route begins as it was, and pays for leaving its old ground. None if no route is left."""
    steps, pin = {route.key: route.steps for route in routes}, _plain_fleet(problem, keys).pin
    is_unmade, walks = problem.cover.stop_load != NONE, []
    for number, key in enumerate(keys):
        may_stop = is_unmade & np.isin(pin, (NONE, number))
        walks.append(problem.walk_of(steps.get(key, ()), may_stop))
        is_unmade[problem.roads.segment[walks[-1][walks[-1] & 1 == 1] >> 1]] = False
    if not any(map(len, walks)):
        return None
    owners = np.repeat(np.arange(len(keys)), [len(walk) for walk in walks])
    start = _around(problem, keys, walks, problem.roads.segment[np.concatenate(walks) >> 1], owners)
    return replace(start, fleet=start.fleet._replace(trespass=_TRESPASS_IN_A_REPLAN))


def fits(problem: RadioProblem, start: Start) -> bool:
    return bool((loads_of(problem.roads, problem.cover, start.walks) <= start.fleet.capacity).all())


def _plain_fleet(problem: RadioProblem, keys: Sequence[RouteKey]) -> Fleet:
    district, number_of = problem.district, {key: number for number, key in enumerate(keys)}
    capacity = [int(district.rules.capacity_of(key) * problem.cost_scale + 1e-6) for key in keys]
    fleet = Fleet.plain(np.array(capacity, np.int64), len(problem.segments))
    pin = fleet.pin.copy()
    for segment, key in district.binding_pins.items():
        if segment in problem.number_of:
            pin[problem.number_of[segment]] = number_of.get(key, NONE)
    return fleet._replace(pin=pin)


def _around(
    problem: RadioProblem, keys: Sequence[RouteKey], walks: Walks, segments: Ints, owners: Ints
) -> Start:
    """Each segment goes to the owner of the nearest of `segments`, whose walk is extended to read it."""
    fleet, midpoints = _plain_fleet(problem, keys), problem.midpoints()
    territory = owners[KDTree(midpoints[segments]).query(midpoints)[1]].astype(np.int64)
    territory = np.where(fleet.pin == NONE, territory, fleet.pin)
    walks = extended(problem.roads, problem.cover, walks, territory)
    for number, walk in enumerate(walks):  # The roads that a route takes to reach its own are free to all.
        driven = problem.roads.segment[walk >> 1]
        territory[driven[territory[driven] != number]] = NONE
    return Start(keys, fleet._replace(territory=territory), walks)
