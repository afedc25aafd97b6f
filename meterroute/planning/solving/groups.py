"""Keeps the meters of a group on one route, for billing systems that assign whole blocks.

The search knows nothing of groups. Afterwards each group goes whole to one of the routes that read it or
pass near it, by an assignment that respects the shifts, and the routes that changed are put in order again.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_array, eye_array, hstack
from scipy.spatial import KDTree

from meterroute.planning.solving.parts import in_best_order
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.solver.budget import Budget
from meterroute.solver.problem import NONE, Flags, Floats, Ints, Problem, Routes, route_numbers
from meterroute.solver.search.annealing import Settings
from meterroute.solver.search.data import FORBIDDEN
from meterroute.solver.search.improver import Improver
from meterroute.solver.split import load_of

_ROUNDS = 8
_NEIGHBOURS = 8  # tasks near each task, whose routes its group may go to
_FULLEST = 0.96  # of a shift, since a group that joins a route brings deadhead
_OVERLOAD_PRICE = 30  # for each second, against 1 for a second of work that changes route
_MOST_NODES = 200  # of the assignment's branch and bound; not a time, so that a run can be repeated


def task_groups(work: DistrictProblem) -> Ints | None:
    """A number for each task, shared by those that must be on one route. None if no two must."""
    group_of = {m.placement.segment: m.group for m in work.district.meters if m.group and m.placement}
    numbers: dict[str | int, int] = {}
    groups = [numbers.setdefault(group_of.get(segment, segment), len(numbers)) for segment in work.task_ids]
    return np.array(groups, np.int64) if len(numbers) < len(groups) else None


def kept_together(
    problem: Problem, solution: Routes, groups: Ints, points: Floats, threads: int
) -> Routes | None:
    """Routes that split no group, with the least overload found, if any. Pins and bans come first."""
    allowed = _allowed(problem)
    groups = _possible(groups, allowed)
    plain = replace(problem, prices=None, balance=None, overtime_price=0.0)
    capacities = np.array([problem.capacity_of(route) for route in range(problem.fleet)])
    limits, best, least = _FULLEST * capacities, None, np.inf
    for _ in range(_ROUNDS):
        numbers = route_numbers(solution, len(groups))
        loads = np.array([load_of(problem, visits) for visits in solution])
        if len(np.unique(groups * problem.fleet + numbers)) == groups.max() + 1:
            overload = np.maximum(0, loads - capacities)
            if overload.sum() < least:
                best, least = solution, overload.sum()
            if not least:
                break
            # The assignment foresaw too little deadhead. A route that fits may stay as it is.
            limits = np.where(overload > 0, limits - overload / 2, np.maximum(limits, loads))
        # Each task bears a share of its route's deadhead.
        own = problem.task_loads + 1.0
        weights = own * (loads / np.maximum(1, np.bincount(numbers, own, problem.fleet)))[numbers]
        pins = _assigned(groups, numbers, weights, allowed, limits, points)[groups]
        kept = [visits[pins[visits >> 1] == route] for route, visits in enumerate(solution)]
        moved = Improver(replace(plain, pins=pins), problem.fleet, Settings(chains=0)).completed(
            kept, Budget()
        )
        changed = np.union1d(numbers[pins != numbers], pins[pins != numbers]).tolist()
        if moved.best is None:  # No path leads to some group from its new route.
            break
        solution = in_best_order(plain, moved.best, changed, Budget(threads=threads))
    return best


def _allowed(problem: Problem) -> Flags:
    """[task, route]"""
    allowed = np.ones((len(problem.task_loads), problem.fleet), np.bool_)
    if problem.prices is not None:
        allowed &= problem.prices < FORBIDDEN
    if problem.pins is not None:
        allowed &= (problem.pins[:, None] == NONE) | (problem.pins[:, None] == np.arange(problem.fleet))
    return allowed


def _by_group(groups: Ints, allowed: Flags) -> Flags:
    """[group, route]: whether all of the group may go there."""
    together = np.ones((groups.max() + 1, allowed.shape[1]), np.bool_)
    np.logical_and.at(together, groups, allowed)
    return together


def _possible(groups: Ints, allowed: Flags) -> Ints:
    """A group that no one route may take is parted by where its tasks may go."""
    kind = np.unique(allowed, axis=0, return_inverse=True)[1].ravel()
    kind = kind * ~_by_group(groups, allowed)[groups].any(axis=1)
    return np.unique(groups * (kind.max() + 1) + kind, return_inverse=True)[1].astype(np.int64)


def _assigned(
    groups: Ints, numbers: Ints, weights: Floats, allowed: Flags, limits: Floats, points: Floats
) -> Ints:
    """A route for each group, such that little work changes route and no route exceeds its limit."""
    allowed, count, routes = _by_group(groups, allowed), groups.max() + 1, len(limits)
    weight, staying, near = np.bincount(groups, weights), np.zeros(allowed.shape), np.zeros(allowed.shape)
    np.add.at(staying, (groups, numbers), weights)
    neighbours = KDTree(points).query(points, list(range(1, min(_NEIGHBOURS, len(points)) + 1)))[1]
    np.add.at(near, (groups[:, None], numbers[neighbours]), 1 / neighbours.shape[1])
    candidates = allowed & ((near > 0) | (staying > 0) | ~np.isin(np.arange(routes), numbers))
    group, route = np.nonzero(np.where(candidates.any(axis=1, keepdims=True), candidates, allowed))
    closeness = near[group, route] / np.bincount(groups)[group]
    costs, columns = weight[group] * (2 - closeness) - staying[group, route], np.arange(len(group))
    costs -= np.minimum.reduceat(costs, np.searchsorted(group, np.arange(count)))[group]
    once = coo_array((np.ones(len(group)), (group, columns)), (count, len(group) + routes))
    loads = hstack([coo_array((weight[group], (route, columns)), (routes, len(group))), -eye_array(routes)])
    is_choice = np.arange(len(group) + routes) < len(group)
    found = milp(
        np.append(costs, np.full(routes, _OVERLOAD_PRICE)),
        constraints=[LinearConstraint(once, 1, 1), LinearConstraint(loads, ub=limits)],
        integrality=is_choice,
        bounds=Bounds(0, np.where(is_choice, 1, np.inf)),
        options={"node_limit": _MOST_NODES, "mip_rel_gap": 0.1},
    )
    order = np.argsort(-costs if found.x is None else found.x[is_choice], kind="stable")
    chosen = np.zeros(count, np.int64)
    chosen[group[order]] = route[order]  # for each group the last, which is its best
    return chosen
