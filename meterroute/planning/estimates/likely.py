"""A quick guess at the deadhead, for telling a tight crew from an ample one before any solve."""

import math
from collections.abc import Callable

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import dijkstra, minimum_spanning_tree

from meterroute.limits import MAX_SHIFT_MINUTES
from meterroute.model import District
from meterroute.planning.estimates.workload import workload_of
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.solver.evaluate import arc_matrix
from meterroute.solver.pieces import pieces

_OF_THE_LINKS = 1.5  # a walk passes some links twice
_OF_THE_STREETS = 0.25  # and some required streets, dead ends above all
_SLACK = 1.06  # routes are never quite even


def likely_deadhead_seconds(posed: DistrictProblem) -> Callable[[int], float]:
    """For a count of routes: from the shortest links that join the required streets into as many groups."""
    network = posed.network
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
    return lambda routes: float(_OF_THE_LINKS * links[routes - 1 :].sum() + twice) / posed.cost_scale


def likely_shift_minutes(district: District) -> int | None:
    """A longer shift, in quarters of an hour, that the work probably fits. None if a day is too short."""
    crew, posed = district.crew, DistrictProblem(district)
    if not district.rules.timed or not (routes := len(crew.keys())):
        return None
    deadhead = district.plan.deadhead if district.plan else likely_deadhead_seconds(posed)(routes)
    mean_minutes = (workload_of(posed).work_seconds + deadhead) / routes / 60
    minutes = 15 * math.ceil(max(_SLACK * mean_minutes, crew.shift_minutes + 10) / 15)
    return minutes if minutes <= MAX_SHIFT_MINUTES else None
