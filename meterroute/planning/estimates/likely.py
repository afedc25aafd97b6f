"""A quick guess at the deadhead, for telling a tight crew from an ample one before any solve."""

import itertools
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import dijkstra, minimum_spanning_tree

from meterroute.limits import MAX_SHIFT_MINUTES
from meterroute.model import District
from meterroute.planning.edits.cuts import ready_to_solve
from meterroute.planning.estimates.workload import Workload, readers_for, workload, workload_of
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.solver.evaluate import arc_matrix
from meterroute.solver.pieces import pieces

_OF_THE_LINKS = 1.5  # a walk passes some links twice
_OF_THE_STREETS = 0.25  # and some required streets, dead ends above all
_SLACK = 1.06  # routes are never quite even


class Estimate(NamedTuple):
    workload: Workload
    deadhead_seconds: float  # likely, for the crew; 0 where the work cannot be planned
    readers: int  # that are likely to be needed


def estimate(district: District) -> Estimate:
    """The workload, with a guess at the deadhead and at the readers that both together need."""
    if district.radio.on:
        return Estimate(found := workload(district), 0, found.fewest_readers)
    whole, crew = DistrictProblem(ready_to_solve(district)), district.crew
    found = workload_of(whole)
    if found.faulty_segments or not (district.required and district.rules.timed):
        return Estimate(found, 0, found.fewest_readers)
    deadhead, work = likely_deadhead_seconds(whole), found.work_seconds
    routes = next(n for n in itertools.count(1) if work + deadhead(n) <= n * crew.usual_work_seconds)
    likely = (
        readers_for(district, 1, work + deadhead(routes))
        if crew.own_shifts
        else readers_for(district, routes)
    )
    likely = max(likely, found.fewest_readers)
    return Estimate(found, deadhead(len(crew.keys(crew.readers or likely))), likely)


def likely_deadhead_seconds(whole: DistrictProblem) -> Callable[[int], float]:
    """For a count of routes: from the shortest links that join the required streets into as many groups."""
    network = whole.network
    if not len(network.tasks):
        return lambda routes: 0.0
    piece = pieces(network, network.tasks)
    away, _, nearest = dijkstra(
        arc_matrix(network), False, np.unique(network.end_nodes), return_predecessors=True, min_only=True
    )
    reached = np.flatnonzero(nearest[network.tail] >= 0)
    tails, heads = network.tail[reached], network.head[reached]
    lengths = away[tails] + network.walk[reached] + away[heads]
    ends = np.sort([piece[nearest[tails]], piece[nearest[heads]]], axis=0)
    order = np.argsort(lengths, kind="stable")
    shortest = order[np.unique(ends[:, order], axis=1, return_index=True)[1]]
    graph = coo_array((lengths[shortest], tuple(ends[:, shortest].astype(np.int32))), (network.nodes,) * 2)
    links, twice = np.sort(minimum_spanning_tree(graph).data)[::-1], _OF_THE_STREETS * network.serve_cost
    return lambda routes: float(_OF_THE_LINKS * links[routes - 1 :].sum() + twice) / whole.cost_scale


def likely_shift_minutes(district: District) -> int | None:
    """A longer shift, in quarters of an hour, that the work probably fits. None if a day is too short."""
    crew, whole = district.crew, DistrictProblem(ready_to_solve(district))
    if not district.rules.timed or not (routes := len(crew.keys())):
        return None
    deadhead = district.plan.deadhead if district.plan else likely_deadhead_seconds(whole)(routes)
    mean_minutes = (workload_of(whole).work_seconds + deadhead) / routes / 60
    minutes = 15 * math.ceil(max(_SLACK * mean_minutes + crew.break_minutes, crew.shift_minutes + 10) / 15)
    return minutes if minutes <= MAX_SHIFT_MINUTES else None
