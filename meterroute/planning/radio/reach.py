"""The streets that the vans of a radio plan can drive."""

from __future__ import annotations

import numpy as np

from meterroute.model import District
from meterroute.planning.driving.turns import turn_graph
from meterroute.solver.pieces import labels
from meterroute.solver.problem import Flags


def reachable_states(district: District) -> Flags:
    """For each state of the turn graph, whether it is in the one network that the vans use.

    That is the network of the depot, or else the one with the most required segments.
    """
    graph = turn_graph(district)
    if not graph.main.any():
        return graph.main
    network = labels(len(graph.step), graph.source, graph.target, "strong")
    if district.depot is None:
        worth = [(segment.id in district.required) + 1e-6 for segment in graph.segments]
    else:
        worth = [district.depot in (segment.tail, segment.head) for segment in graph.segments]
    totals = np.bincount(network, np.array(worth, float)[graph.step >> 1] * graph.main)
    return (network == totals.argmax()) & (totals.max() > 0)


def reachable_segments(district: District) -> frozenset[int]:
    """The ids of the segments that the vans can reach, drive and leave."""
    graph = turn_graph(district)
    positions = np.unique(graph.step[reachable_states(district)] >> 1)
    return frozenset(graph.segments[position].id for position in positions.tolist())
