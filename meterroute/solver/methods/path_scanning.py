"""Reactive path scanning with the ellipse rule (RPS_ER): Usberti, França and França (CBA 2012), §3.1.

A route grows by a random task from a short list of the best by distance and demand. Run alone, the method
keeps the best of many such constructions; an iteration is one of them, feasible or not.

Where the text is garbled or silent:

- A task's score is `γ · distance / longest distance + (1 - γ) · (1 - demand / largest demand)`, and the list
  holds those within α *per cent* of the range of scores from the lowest.
- The ellipse's foci are the reader and the depot. Open routes have no depot, so it is a circle: once the room
  left is at most β mean demands, the next task must be within the mean cost of a task.
- α and β are each drawn in proportion to the mean of `1 / (1 + deadhead)` that they have given, an
  infeasible construction counting as 0.

Departures:

- The ellipse, which may end a route early, applies only if the room left is within the route's share of
  what the fleet can spare. Otherwise a tight fleet would never get a feasible plan.
- A route grows at either end: when the task drawn needs deadhead, one is drawn for the other end too, and the
  lower score wins. Routes left empty take over at the longest deadheads. The paper leaves the details of open
  routes to another work, and without these two the method falls far short of its published costs.
- The factor g that lowers γ stops short of 1, where γ could no longer react. A γ that has all but reached 0
  goes back to 1, since packing by demand alone would fail in the same way each time.
- In a district, deadhead counts towards the load.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.compiled import hot_kernel, inlined, signed
from meterroute.solver.graph import UNREACHABLE
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods.dense import (
    INFINITE,
    Dense,
    Ends,
    batch_size,
    between,
    reverse,
    routes_of,
)
from meterroute.solver.methods.trial import Trial
from meterroute.solver.problem import NONE, Floats, Ints, Problem, Routes
from meterroute.solver.rng import Rng, below, seeded, uniform

_LARGEST_FACTOR = 0.99
_LEAST_WEIGHT = 0.001


@dataclass(frozen=True)
class Parameters:
    """The defaults are those of Table 1."""

    list_percents: tuple[float, ...] = (0.0, 0.5, 1.0, 1.5, 2.0)  # α
    ellipse_demands: tuple[float, ...] = (1.0, 1.25, 1.5, 1.75, 2.0)  # β
    distance_weight: float = 1.0  # γ, at first
    weight_factor: float = 0.5  # g, at first

    def __post_init__(self) -> None:
        if not (self.list_percents and self.ellipse_demands) or min(self.list_percents) < 0:
            raise ValueError("α and β each need a value, and α may not be negative")


class Rule(NamedTuple):
    """How one construction chooses."""

    list_share: float  # of the range of scores
    ellipse_room: float  # the ellipse applies when a route has no more room than this
    radius: float
    per_distance: float  # the score is per_distance * distance - per_demand * demand
    per_demand: float


class Reader(NamedTuple):
    """Where a construction stands."""

    placed: int  # the tasks that are left come after so many in the tour
    end: int
    room: int
    radius: float


class Reactive(NamedTuple):
    """The values that a parameter may take, and how each has done."""

    values: Floats
    uses: Floats
    merit: Floats


class Scanner(NamedTuple):
    """The state of the method. After a feasible construction, route r is `tour[cuts[r]:cuts[r + 1]]`."""

    tour: Ends
    cuts: Ints
    scores: Floats
    list_shares: Reactive
    ellipse_rooms: Reactive
    weights: Floats  # γ and g
    radius: float
    longest_distance: int
    largest_demand: int


def scanner_for(problem: Problem, dense: Dense, parameters: Parameters) -> Scanner:
    def reactive(values: tuple[float, ...], unit: float) -> Reactive:
        return Reactive(np.array(values) * unit, np.zeros(len(values)), np.zeros(len(values)))

    return Scanner(
        tour=np.arange(0, 2 * dense.tasks, 2, dtype=np.uint32),
        cuts=np.zeros(dense.fleet + 1, np.int64),
        scores=np.zeros(dense.tasks),
        list_shares=reactive(parameters.list_percents, 0.01),
        ellipse_rooms=reactive(parameters.ellipse_demands, dense.demand.sum() / dense.tasks),
        weights=np.array([parameters.distance_weight, parameters.weight_factor], np.float64),
        radius=float(problem.network.walk[problem.network.tasks].mean()),
        longest_distance=int(dense.matrix.max(where=dense.matrix < UNREACHABLE, initial=1)),
        largest_demand=int(dense.demand.max(initial=1)),
    )


def solve(
    problem: Problem, budget: Budget, seed: int, best: Incumbent, parameters: Parameters | None = None
) -> Routes | None:
    if trial := Trial.of(problem, budget, best):
        scanner, rng = scanner_for(problem, trial.dense, parameters or Parameters()), seeded(seed)
        while not trial.finished:
            deadhead = scan_within(budget, trial.dense, scanner, trial.least, rng)
            if deadhead != NONE:
                trial.report(routes_of(scanner.tour, scanner.cuts), deadhead)
    return best.routes


def scan_within(budget: Budget, dense: Dense, scanner: Scanner, cutoff: int, rng: Rng) -> int:
    """Construct for a moment. Returns the first deadhead under the cutoff, or NONE."""
    attempts = batch_size(2 * dense.tasks**2)
    if budget.iterations is not None:
        attempts = min(attempts, budget.iterations - budget.done)
    made, deadhead = scan(dense, scanner, attempts, cutoff, rng)
    budget.done += made
    return deadhead


@inlined
def _to_task(dense: Dense, end: int, visit: int) -> int:
    return min(between(dense, end, visit), between(dense, end, visit ^ 1))


@hot_kernel
def choose(dense: Dense, scanner: Scanner, rule: Rule, reader: Reader, rng: Rng) -> tuple[int, float]:
    """The position of a random task of the candidate list, and its score; or NONE if no task may be next."""
    tour, scores = scanner.tour, scanner.scores
    lowest, highest = np.inf, -np.inf
    for position in range(max(reader.placed, 0), len(tour)):
        length, demand = _to_task(dense, reader.end, tour[position]), dense.demand[tour[position] >> 1]
        scores[position] = np.inf
        if demand + dense.deadhead_load * length <= reader.room and length <= reader.radius:
            score = rule.per_distance * length - rule.per_demand * demand
            scores[position], lowest, highest = score, min(lowest, score), max(highest, score)
    if lowest > highest:
        return NONE, np.inf
    limit, chosen, listed = lowest + rule.list_share * (highest - lowest), 0, 0
    for position in range(max(reader.placed, 0), len(tour)):
        if scores[position] <= limit:
            listed += 1
            if below(rng, listed) == 0:
                chosen = position
    return chosen, scores[chosen]


@inlined
def _extend(dense: Dense, scanner: Scanner, rule: Rule, start: int, reader: Reader, rng: Rng) -> int:
    """Add a task to the route that begins at `start`, at either end. Returns the deadhead, or INFINITE."""
    tour, placed, end = scanner.tour, reader.placed, reader.end
    position, score = choose(dense, scanner, rule, reader, rng)
    if placed > start and (position == NONE or _to_task(dense, end, tour[position]) > 0):
        turned = Reader(placed, signed(tour[start]), reader.room, reader.radius)
        other_position, other_score = choose(dense, scanner, rule, turned, rng)
        if other_score < score:
            reverse(tour, start, placed)
            position, end = other_position, turned.end
    if position == NONE:
        return INFINITE
    visit, length = tour[position] ^ below(rng, 2), _to_task(dense, end, tour[position])
    tour[position] = tour[placed]
    tour[placed] = visit ^ (between(dense, end, visit) > length)
    return length


@hot_kernel
def use_idle_routes(dense: Dense, tour: Ends, cuts: Ints) -> int:
    """Let each empty route at the end take over at the longest deadhead. Returns the deadhead saved."""
    saved = 0
    while len(cuts) > 2 and cuts[-2] == len(tour):
        longest, cut, cut_route = 0, 0, 0
        for route in range(len(cuts) - 1):
            for position in range(cuts[route] + 1, cuts[route + 1]):
                length = between(dense, tour[position - 1] ^ 1, tour[position])
                if length > longest:
                    longest, cut, cut_route = length, position, route
        if longest == 0:
            break
        for route in range(len(cuts) - 2, cut_route, -1):
            cuts[route + 1] = cuts[route]
        cuts[cut_route + 1] = cut
        saved += longest
    return saved


@hot_kernel
def construct(dense: Dense, scanner: Scanner, rule: Rule, rng: Rng) -> int:
    """Fill the routes one after another. Returns their deadhead, or NONE if tasks are left over."""
    tour, placed, deadhead = scanner.tour, 0, 0
    spare = dense.fleet * dense.capacity
    for demand in dense.demand:
        spare -= demand
    for route in range(dense.fleet):
        end, room = 2 * dense.tasks, dense.capacity
        while placed < len(tour):
            in_ellipse = room <= rule.ellipse_room and room * (dense.fleet - route) <= spare
            reader = Reader(placed, end, room, rule.radius if in_ellipse else UNREACHABLE - 1)
            length = _extend(dense, scanner, rule, scanner.cuts[route], reader, rng)
            if length == INFINITE:
                break
            room -= dense.demand[tour[placed] >> 1] + dense.deadhead_load * length
            spare -= dense.deadhead_load * length
            end, placed, deadhead = tour[placed] ^ 1, placed + 1, deadhead + length
        scanner.cuts[route + 1] = placed
        spare -= room
        if spare < 0:
            return NONE
    return deadhead - use_idle_routes(dense, tour, scanner.cuts) if placed == len(tour) else NONE


@hot_kernel
def draw(reactive: Reactive, rng: Rng) -> int:
    """The index of a value. One imagined use of average merit keeps each value in the draw."""
    average, total, drawn = 0.0, 0.0, 0
    for index in range(len(reactive.values)):
        average += reactive.merit[index] / (reactive.uses[index] + 1) / len(reactive.values)
    for index in range(len(reactive.values)):
        weight = (reactive.merit[index] + average) / (reactive.uses[index] + 1) if average else 1.0
        total += weight
        if uniform(rng) * total < weight:
            drawn = index
    return drawn


@hot_kernel
def react(weights: Floats, feasible: bool) -> None:
    """Favour distance after a feasible construction, and after a failure large demands, to pack better."""
    if feasible:
        weights[0] = (2 * weights[0] + 1) / 3
        weights[1] = min((9 * weights[1] + 1) / 10, _LARGEST_FACTOR)
    else:
        weights[0] *= weights[1]
        if weights[0] < _LEAST_WEIGHT:
            weights[0] = 1.0


@inlined
def _credit(reactive: Reactive, index: int, deadhead: int) -> None:
    reactive.uses[index] += 1
    if deadhead != NONE:
        reactive.merit[index] += 1 / (1 + deadhead)


@hot_kernel
def scan(dense: Dense, scanner: Scanner, attempts: int, cutoff: int, rng: Rng) -> tuple[int, int]:
    """Construct until one's deadhead is under the cutoff. Returns the attempts made, and that or NONE."""
    shares, rooms = scanner.list_shares, scanner.ellipse_rooms
    for attempt in range(attempts):
        share, room, weight = draw(shares, rng), draw(rooms, rng), scanner.weights[0]
        per_distance, per_demand = weight / scanner.longest_distance, (1 - weight) / scanner.largest_demand
        rule = Rule(shares.values[share], rooms.values[room], scanner.radius, per_distance, per_demand)
        deadhead = construct(dense, scanner, rule, rng)
        react(scanner.weights, deadhead != NONE)
        _credit(shares, share, deadhead)
        _credit(rooms, room, deadhead)
        if deadhead != NONE and deadhead < cutoff:
            return attempt + 1, deadhead
    return attempts, NONE
