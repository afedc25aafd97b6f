"""The matheuristic's second phase: seed vertices, and tasks fixed in routes before the valid model runs.

The section numbers are those of the dissertation that `methods.matheuristic` cites.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from scipy.sparse.csgraph import shortest_path

from meterroute.solver.problem import NONE, Flags, Floats, Ints, Routes
from meterroute.solver.programs.arcs import Arcs, cheapest_matrix


@dataclass(frozen=True)
class Parameters:
    """The defaults are the dissertation's test MR 1."""

    fixed_share: float = 0.8  # α: of the capacity, the most that is fixed a priori
    straying_share: float = 0.0  # μ: below this share of the capacity, a route may move away from the depot
    straying_divisor: float = 2.0  # r: how far it may, as a part of the least distance between seeds
    circuit_links: int = 3  # t: a task on a circuit of at most so many links is taken though it leads away
    easing: float = 1.1  # δ and θ: divides the distances asked of a seed, while no vertex meets them
    route_by_route: bool = False  # RR: finish a route before the next, instead of taking turns (MR)


class Guide(NamedTuple):
    """The graph that a solution of the aggregate model induces (§4.1)."""

    arcs: Arcs
    used: Ints  # its arcs
    far: Floats  # [from node, to node]: the distance
    links: Floats  # the fewest arcs


@dataclass
class Sketch:
    """A route that grows from its seed, backwards at `first` and forwards at `last`."""

    first: int
    last: int
    visits: list[int] = field(default_factory=list)
    load: int = 0


def guide_of(arcs: Arcs, passes: Ints | None) -> Guide:
    """Without a solution, the whole graph is the guide."""
    on_streets = ~arcs.starts & (arcs.head != arcs.sink)
    used = np.flatnonzero(on_streets if passes is None else on_streets & (passes > 0))
    network = arcs.problem.network
    length = np.where(arcs.reads, network.walk[network.tasks][arcs.visit >> 1], arcs.walk)
    matrix = cheapest_matrix(arcs.tail[used], arcs.head[used], length[used], arcs.junctions)
    return Guide(arcs, used, shortest_path(matrix, "D"), shortest_path(matrix, "D", unweighted=True))


def choose_seeds(far: Floats, depot: int, candidates: Ints, count: int, easing: float) -> list[int]:
    """Vertices far from the depot and from each other (§4.2). They repeat only when there are too few."""
    circuit = (far + far.T)[candidates]
    from_depot = circuit[:, depot]
    least_from_depot = least_apart = 2 * float(far[np.isfinite(far)].mean())
    apart = np.full(len(candidates), np.inf)
    free = np.ones(len(candidates), bool)
    seeds: list[int] = []
    while len(seeds) < count:
        if not free.any():
            free[:] = True
        remote = free & (from_depot >= least_from_depot)
        spaced = remote & (apart >= least_apart)
        if not spaced.any():
            least_from_depot = _eased(least_from_depot, easing)
            if remote.any():
                least_apart = _eased(least_apart, easing)
        else:
            chosen = np.argmax(np.where(spaced, from_depot, -1))
            seeds.append(int(candidates[chosen]))
            free[chosen] = False
            apart = np.minimum(apart, circuit[:, seeds[-1]])
    return seeds


def _eased(distance: float, easing: float) -> float:
    return distance / easing if distance > 1 else 0


def fix_a_priori(guide: Guide, seeds: list[int], parameters: Parameters) -> list[Sketch]:
    """Grow a route from each seed until both of its ends reach the depot (§4.3.1)."""
    sketches = [Sketch(seed, seed) for seed in seeds]
    between_seeds = guide.far[np.ix_(seeds, seeds)][~np.eye(len(seeds), dtype=bool)]
    straying = between_seeds.min() / parameters.straying_divisor if len(seeds) > 1 else 0.0
    fixed = np.zeros(guide.arcs.tasks, bool)
    growing = list(sketches)
    while growing:
        sketch = growing.pop(0)
        if _grow(sketch, guide, fixed, straying, parameters):
            growing.insert(0 if parameters.route_by_route else len(growing), sketch)
    return sketches


def _grow(sketch: Sketch, guide: Guide, fixed: Flags, straying: float, parameters: Parameters) -> bool:
    """Take the link farthest from the depot among those of the first rule that has any; False if none has."""
    arcs, used, far, links = guide
    depot, capacity = arcs.depot, arcs.problem.capacity
    before = used[(arcs.head[used] == sketch.first) & (sketch.first != depot)]
    after = used[(arcs.tail[used] == sketch.last) & (sketch.last != depot)]
    options = np.append(before, after)
    tail, head, forwards = arcs.tail[options], arcs.head[options], np.arange(len(options)) >= len(before)
    to_go = np.where(forwards, far[head, depot], far[depot, tail])
    now = np.where(forwards, far[tail, depot], far[depot, head])
    fits = sketch.load + arcs.load[options] <= parameters.fixed_share * capacity
    open_task = arcs.reads[options] & ~fixed[arcs.visit[options] >> 1] & fits
    leeway = straying if sketch.load < parameters.straying_share * capacity else 0.0
    homeward_task = open_task & (to_go < now + leeway)
    on_circuit = open_task & (links[head, tail] < parameters.circuit_links)
    for rule, reads in (homeward_task, True), (on_circuit, True), (to_go < now, False):
        if rule.any():
            chosen = np.argmax(np.where(rule, to_go, -1))
            if forwards[chosen]:
                sketch.last = int(head[chosen])
            else:
                sketch.first = int(tail[chosen])
            if reads:
                visit = int(arcs.visit[options[chosen]])
                sketch.visits.insert(len(sketch.visits) if forwards[chosen] else 0, visit)
                sketch.load += int(arcs.load[options[chosen]])
                fixed[visit >> 1] = True
            return True
    return False


def fix_a_posteriori(arcs: Arcs, far: Floats, sketches: list[Sketch]) -> Routes:
    """Put each other task where it adds least (§4.3.2), in a new route if none has room.

    The tasks that add least go first. A task is left out if the fleet has no room for it.
    """
    routes = [list(sketch.visits) for sketch in sketches]
    loads = [sketch.load for sketch in sketches]
    waiting = np.setdiff1d(np.arange(arcs.tasks), [visit >> 1 for route in routes for visit in route])
    while len(waiting):
        detours, _ = _detours(arcs, far, routes, loads, waiting)
        waiting = waiting[np.argsort(detours.min(axis=(1, 2)), kind="stable")]
        batch, waiting = np.split(waiting, [1 + len(waiting) // 8])
        for task in batch.tolist():
            demand = int(arcs.problem.task_loads[task])
            if min(loads) + demand > arcs.problem.capacity and len(routes) < arcs.problem.fleet:
                routes.append([])
                loads.append(0)
            detours, gaps = _detours(arcs, far, routes, loads, np.array([task]))
            backwards, gap = divmod(int(np.argmin(detours)), len(gaps))
            if np.isfinite(detours[0, backwards, gap]):
                route, position = gaps[gap]
                routes[route].insert(position, 2 * task + backwards)
                loads[route] += demand
    return [np.array(route, np.int64) for route in routes]


def _detours(
    arcs: Arcs, far: Floats, routes: list[list[int]], loads: list[int], tasks: Ints
) -> tuple[Floats, list[tuple[int, int]]]:
    """The deadhead that each [task, direction, gap] adds, and the route and the position of each gap."""
    gaps = [(number, position) for number, route in enumerate(routes) for position in range(len(route) + 1)]
    made = [arcs.of_visit[route] for route in routes]
    left = np.concatenate([np.append(arcs.depot, arcs.head[route]) for route in made])
    right = np.concatenate([np.append(arcs.tail[route], arcs.depot) for route in made])
    load = np.repeat(loads, [len(route) + 1 for route in routes])
    reading = arcs.of_visit.reshape(-1, 2)[tasks, :, None]
    fits = (reading != NONE) & (load + arcs.load[reading] <= arcs.problem.capacity)
    reading = np.where(reading == NONE, reading[:, :1], reading)
    added = far[left, arcs.tail[reading]] + far[arcs.head[reading], right] - far[left, right]
    return np.where(fits, added, np.inf), gaps
