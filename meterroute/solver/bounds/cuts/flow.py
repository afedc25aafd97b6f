"""A minimum cut finds loads that the passes cannot carry to the root (Belenguer and Benavent, 2003)."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import breadth_first_order, maximum_flow

from meterroute.solver.bounds.cuts.graph import CutGraph
from meterroute.solver.problem import Flags, Floats

_UNITS_A_PASS = 10_000


def overloaded_nodes(graph: CutGraph, passes: Floats, loads: Floats) -> Flags:
    """The set whose border falls furthest short of two passes for each full load.

    `loads` has what each edge adds to the routes, in capacities.
    """
    source = graph.root + 1
    room = np.maximum(0, passes + graph.is_task - loads)
    tails = np.concatenate([graph.tail, graph.head, np.full(2 * len(loads), source)])
    heads = np.concatenate([graph.head, graph.tail, graph.tail, graph.head])
    units = (_UNITS_A_PASS * np.concatenate([room, room, loads, loads])).astype(np.int32)
    used = (units > 0) & (tails != heads)
    arcs = csr_array(
        (units[used], (tails[used].astype(np.int32), heads[used].astype(np.int32))), (source + 1,) * 2
    )
    left = arcs - maximum_flow(arcs, source, graph.root).flow
    left.eliminate_zeros()
    reached = np.zeros(source + 1, np.bool_)
    reached[breadth_first_order(left, source, return_predecessors=False)] = True
    return reached[:source]


def edge_loads(graph: CutGraph, passes: Floats) -> Floats:
    """What each edge adds to the routes' loads, in capacities."""
    loads = passes * graph.cost * graph.deadhead_loads
    loads[: len(graph.load)] = graph.load
    return loads / graph.capacity
