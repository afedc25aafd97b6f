"""Rings round the depot: a nest of cuts that is found at once, whatever the size of the problem.

The cheapest way to carry all loads home, with one free pass along each task, gives each node a price. The
nodes above any one price make a ring. It charges a toll on its border, and earns that toll for each pass that
it needs. No edge is charged more than its cost, so parity on the costs that are left gives a bound that adds
to this one.
"""

from __future__ import annotations

import numpy as np
import pymatching
from scipy.sparse import csc_matrix

from meterroute.solver.bounds.cuts.graph import CutGraph
from meterroute.solver.bounds.cuts.sets import merged_sets
from meterroute.solver.budget import Budget
from meterroute.solver.pieces import labels
from meterroute.solver.problem import NONE, Ints
from meterroute.solver.programs.highs import optimise
from meterroute.solver.programs.program import Program
from meterroute.solver.t_join import HEAVIEST

# Matching can take minutes, unless a node with many edges may stay odd for nothing, and any other at a price.
_MANY_EDGES = 60
_DEAREST_ODD_NODE = 12  # in typical edges


def ring_bound(graph: CutGraph, budget: Budget) -> int:
    """On the deadhead of routes from a depot. Zero if the time is out first."""
    if (price := _node_prices(graph, budget)) is None:
        return 0
    costs_left = graph.cost - np.abs(price[graph.tail] - price[graph.head])
    if (costs_left[~graph.is_task] < 0).any():  # The program's tolerances have spoilt a price.
        return 0
    joined_at = np.minimum(price[graph.tail], price[graph.head])
    sets, (made_by, taken_by) = merged_sets(graph, np.zeros(len(graph.cost)), np.argsort(-joined_at))
    made_at = np.append(price[: graph.root], joined_at[made_by[graph.root :]])
    tolls = made_at - np.where(taken_by == NONE, 0, made_at[taken_by])
    return int(tolls @ sets.need) + _parity_bound(graph, costs_left)


def _node_prices(graph: CutGraph, budget: Budget) -> Ints | None:
    program, ends = Program(), np.stack([graph.tail, graph.head])
    flow = program.columns(ends.shape, upper=np.where(graph.is_task, 1, np.inf), cost=graph.cost)
    supply = np.bincount(
        ends[:, graph.is_task].ravel(), np.tile(graph.load / graph.capacity, 2), graph.root + 1
    )
    supply[graph.root] = -np.inf
    carried = program.rows(graph.root + 1, lower=supply)
    program.add(carried[ends], flow, 1)
    program.add(carried[ends[::-1]], flow, -1)
    prices = optimise(program, budget).prices
    return None if prices is None else np.maximum(np.rint(prices), 0).astype(np.int64)


def _parity_bound(graph: CutGraph, costs: Ints) -> int:
    """On the deadhead that makes every node even. Nodes that free edges join count as one."""
    is_free = ~graph.is_task & (costs == 0)
    node = labels(graph.root + 1, graph.tail[is_free], graph.head[is_free], "weak")
    ends, nodes = node[np.column_stack([graph.tail, graph.head])], int(node.max()) + 1
    is_paid = ~graph.is_task & (ends[:, 0] != ends[:, 1])
    counted = np.flatnonzero(np.bincount(ends[is_paid].ravel(), minlength=nodes) <= _MANY_EDGES)
    odd = np.bincount(ends[graph.is_task].ravel(), minlength=nodes)[counted] % 2
    if not (odd.any() and is_paid.any()):
        return 0
    # A column for each edge, and one for each node by which it stays odd.
    edges, rows = int(is_paid.sum()), np.append(ends[is_paid], np.arange(nodes))
    columns = np.append(np.repeat(np.arange(edges), 2), edges + np.arange(nodes))
    incidence = csc_matrix((np.ones(len(rows), np.uint8), (rows, columns)))[counted]
    price = _DEAREST_ODD_NODE * int(np.median(graph.cost[is_paid]))
    weights = np.minimum(np.append(costs[is_paid], np.full(nodes, price)), HEAVIEST)
    used = np.diff(incidence.indptr) > 0
    no_faults = csc_matrix((1, used.sum()), dtype=np.uint8)
    matching = pymatching.Matching.from_check_matrix(
        incidence[:, used], weights[used], faults_matrix=no_faults
    )
    return round(matching.decode(odd.astype(np.uint8), return_weight=True)[1])
