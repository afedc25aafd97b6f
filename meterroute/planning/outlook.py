"""A quick guess at the deadhead, for telling a tight crew from an ample one before any solve."""

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import dijkstra, minimum_spanning_tree

from meterroute.planning.solving.posing import Posed
from meterroute.solver.evaluate import arc_matrix
from meterroute.solver.pieces import pieces

_OF_THE_LINKS = 1.5  # a walk passes some links twice
_OF_THE_STREETS = 0.25  # and some required streets, dead ends above all


def likely_deadhead_seconds(posed: Posed, routes: int) -> float:
    """From the shortest links that join the required streets into as many groups as there are routes."""
    network = posed.network
    if not len(network.tasks):
        return 0.0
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
    links = np.sort(minimum_spanning_tree(graph).data)[::-1][routes - 1 :]
    return float(_OF_THE_LINKS * links.sum() + _OF_THE_STREETS * network.serve_cost) / posed.cost_scale
