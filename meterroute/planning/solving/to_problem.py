"""A district as the solver's arrays, and the solver's routes as a district's steps."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model import District, Route, RouteKey, Step
from meterroute.planning.driving.passages import passages_of
from meterroute.planning.driving.turns import van_segments
from meterroute.solver.problem import NONE, Ints, Network, Problem, Routes

if TYPE_CHECKING:
    from numpy.typing import NDArray

_LONGEST_NETWORK = 1 << 29  # distances are 32-bit integers
_MOST_DECIMALS = 6


class DistrictProblem:
    """The passable segments of a district, in whole units, with `required` as the tasks.

    A required segment that the crew cannot pass, or that a vehicle cannot reach and leave, is no task.
    """

    def __init__(self, district: District, required: frozenset[int] | None = None) -> None:
        required = district.required if required is None else required
        if district.rules.drives:
            required &= van_segments(district)
        self.district = district
        segments = [segment for segment in district.streets if district.is_passable(segment)]
        self.ids = np.array([segment.id for segment in segments], np.int64)
        is_task = np.array([segment.id in required for segment in segments], np.bool_)
        walk = np.array([district.walk_seconds(segment) for segment in segments], float)
        serve, demand = walk.copy(), np.zeros(len(segments))
        tasks = [segments[i] for i in np.flatnonzero(is_task)]
        demand[is_task] = [district.read_seconds(segment) for segment in tasks]
        serve[is_task] = [district.step_cost(segment, read=True) for segment in tasks]
        self.cost_scale = self.load_scale = 10  # tenths of a second
        if not district.rules.timed:
            self.cost_scale = _scale_for(np.concatenate([walk, serve, [district.route_cost]]))
            self.load_scale = _scale_for(np.append(demand, district.rules.capacity))
        self.capacity = int(district.rules.capacity * self.load_scale + 1e-6)
        self.route_cost = round(district.route_cost * self.cost_scale)
        if (walk.sum() + serve.max(initial=0)) * self.cost_scale >= _LONGEST_NETWORK or demand.sum() > 1e12:
            message = tr("The costs in {name} are too large to add up. Use a smaller area or larger units.")
            raise InputError(message.format(name=district.name))
        ends = [end for segment in segments for end in (segment.tail, segment.head)]
        ends += [] if district.depot is None else [district.depot]
        junctions, nodes = np.unique(np.array(ends, np.int64), return_inverse=True)
        network = Network(
            len(junctions),
            nodes[0 : 2 * len(segments) : 2].astype(np.int64),
            nodes[1 : 2 * len(segments) : 2].astype(np.int64),
            _whole(walk * self.cost_scale),
            _whole(serve * self.cost_scale),
            _whole(demand * self.load_scale),
            is_task,
            np.array([district.is_one_way(segment) for segment in segments], np.bool_),
            NONE if district.depot is None else int(nodes[-1]),
        )
        self.network = replace(network, passages=passages_of(district, segments, network, self.cost_scale))
        self.task_ids: list[int] = self.ids[self.network.tasks].tolist()
        self.task_of = {segment: task for task, segment in enumerate(self.task_ids)}

    def problem(self, fleet: int) -> Problem:
        return Problem(self.network, self.capacity, fleet, self.route_cost, self.district.rules.timed)

    def problem_for(self, keys: Sequence[RouteKey]) -> Problem:
        """The problem with a route for each key, in this order, each with its own capacity."""
        capacity_of = self.district.rules.capacity_of
        capacities = np.array([int(capacity_of(key) * self.load_scale + 1e-6) for key in keys], np.int64)
        problem = self.problem(len(keys))
        return problem if (capacities == self.capacity).all() else replace(problem, capacities=capacities)

    def midpoints(self) -> NDArray[np.float64]:
        """Of each task, in metres."""
        streets = self.district.streets
        return streets.midpoints[[streets.index[segment] for segment in self.task_ids]]

    def visits(self, steps: Iterable[Step]) -> Ints:
        """The visits that these steps make to tasks, turned where a one-way rule now forbids them."""
        read = [step for step in steps if step.read and step.segment in self.task_of]
        visits = np.array([2 * self.task_of[step.segment] + (not step.forward) for step in read], np.int64)
        return visits & ~self.network.one_way[self.network.tasks[visits >> 1]].astype(np.int64)

    def routes(self, solution: Routes, keys: Sequence[RouteKey]) -> list[Route]:
        """The routes that are not empty, with their deadhead filled in by shortest paths."""
        from meterroute.solver.graph import frontier_for, path_graph
        from meterroute.solver.sites import route_steps

        network = self.network
        graph = path_graph(network)
        frontier, routes = frontier_for(graph), []
        for key, visits in zip(keys, solution, strict=False):
            if not len(visits):
                continue
            moves, read = route_steps(network, graph, frontier, visits)
            steps = map(Step, self.ids[moves >> 1].tolist(), (moves & 1 == 0).tolist(), read.tolist())
            routes.append(Route(*key, tuple(steps)))
        return routes


def _whole(values: NDArray[np.float64]) -> Ints:
    return np.rint(values).astype(np.int64)


def _scale_for(values: NDArray[np.float64]) -> int:
    """The least power of ten that makes the values whole."""
    for decimals in range(_MOST_DECIMALS):
        scaled = values * 10**decimals
        if np.abs(scaled - np.rint(scaled)).max() < 1e-6:
            return 10**decimals
    return 10**_MOST_DECIMALS
