"""Finds the cuts that some passes break."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.sparse import csr_array

from meterroute.solver.bounds.cuts.flow import edge_loads, overloaded_nodes
from meterroute.solver.bounds.cuts.graph import CutGraph
from meterroute.solver.bounds.cuts.program import Solved
from meterroute.solver.bounds.cuts.sets import Sets, grown_sets, merged_sets
from meterroute.solver.pieces import labels
from meterroute.solver.problem import Flags, Floats, Ints

_WORTH_ADDING = 0.02  # the least shortfall
_CUTS_A_ROUND = 300
_SMALL_CUTS_A_NODE = 0.3
_PLENTY_A_NODE = 0.03  # broken sets, which spare a round its further searches
_NODES_A_ROUND = 30_000  # in all the sets of either kind
_SMALL_SETS_FIRST = 0.25  # a cut is worth its shortfall over this power of its size
_SEEDS_A_ROUND = 40
_LARGEST_GROWN = 1000
_MORE_LOAD = (0, 0.03, 0.1, 0.25, 0.6)  # a set that is overloaded with more load may be so once rounded up
_NOISE = 0.1


def broken_cuts(graph: CutGraph, solved: Solved, rng: np.random.Generator) -> tuple[csr_array, Floats]:
    """The nodes of each set worth adding, the worst first, and the passes that its border needs."""
    tokens = rng.integers(1 << 40, size=graph.root)  # Equal sets have equal sums of these.
    members, found = np.zeros(0, np.int64), []
    for sets in _candidates(graph, solved, rng):
        sums = np.append(0, np.cumsum(tokens[sets.members]))
        keys = sums[sets.start + sets.size] - sums[sets.start]
        columns = keys, sets.start + len(members), sets.size, sets.need, sets.shortfall
        found.append([column[sets.shortfall > _WORTH_ADDING] for column in columns])
        members = np.append(members, sets.members)
        if (sets.shortfall > _WORTH_ADDING).sum() > _CUTS_A_ROUND + _PLENTY_A_NODE * graph.root:
            break
    keys, start, size, need, shortfall = map(np.concatenate, zip(*found, strict=True))
    unlike = np.unique(keys, return_index=True)[1]
    chosen = unlike[_worth_adding(size[unlike], shortfall[unlike], graph.root)]
    rows = np.append(0, np.cumsum(size[chosen]))
    nodes = members[np.arange(rows[-1]) + np.repeat(start[chosen] - rows[:-1], size[chosen])]
    inside = csr_array((np.ones(len(nodes), np.bool_), nodes, rows), (len(chosen), graph.root + 1))
    return inside, need[chosen].astype(float)


def _worth_adding(size: Ints, shortfall: Floats, nodes: int) -> Ints:
    """Which sets: those that lack most, and many small ones, whose rows cost the program little."""
    worth, taken = shortfall / size**_SMALL_SETS_FIRST, np.zeros(len(size), np.bool_)
    by_worth, by_size = np.argsort(-worth, kind="stable"), np.argsort(size / shortfall, kind="stable")
    for first in (by_worth[:_CUTS_A_ROUND], by_size[: int(_SMALL_CUTS_A_NODE * nodes)]):
        taken[first[np.cumsum(size[first]) <= _NODES_A_ROUND]] = True
    return by_worth[taken[by_worth]]


def broken_shifts(graph: CutGraph, passes: Floats) -> tuple[csr_array, Floats]:
    """Where deadhead counts towards the load, a border is also crossed twice for each load of it inside.

    Returns the terms and the needs of such rows. They cannot be rounded up, since the deadhead is not known.
    """
    if not graph.deadhead_loads:
        return csr_array((0, len(passes))), np.zeros(0)
    loads = edge_loads(graph, passes)
    overloaded = overloaded_nodes(graph, passes, loads)
    ends = graph.ends_inside(csr_array(np.vstack([overloaded, loaded_pieces(graph, passes, overloaded)])))
    terms = csr_array((ends == 1) - (ends > 0) * (2 * edge_loads(graph, np.ones(len(passes)))))
    needs: Floats = -(terms @ graph.is_task)
    broken = terms @ passes < needs - _WORTH_ADDING
    return terms[np.flatnonzero(broken)], needs[broken]


def loaded_pieces(graph: CutGraph, passes: Floats, among: Flags, least: float = 1e-6) -> Flags:
    """The sets of these nodes that tasks and passes of at least `least` join, and that hold half a load."""
    joins = among[graph.tail] & among[graph.head] & (graph.is_task | (passes >= least))
    piece = labels(graph.root + 1, graph.tail[joins], graph.head[joins], "weak")
    loads = np.bincount(piece[graph.tail], edge_loads(graph, passes) * joins)
    return piece == np.flatnonzero(loads > 0.5)[:, None]


def _candidates(graph: CutGraph, solved: Solved, rng: np.random.Generator) -> Iterator[Sets]:
    """Sets that follow the deadhead suit parity. Sets that follow the tasks too suit connection and capacity.

    Of the edges without deadhead, those that the program is nearest to using come first.
    """
    passes = solved.passes
    ties = passes + 1e-3 / (1 + solved.slack / (graph.cost.mean() + 1))
    for task_pull in (-1e-3, rng.uniform(0.2, 1), 3.0):
        pulls = ties * rng.uniform(1 - _NOISE, 1 + _NOISE, len(passes)) + task_pull * graph.is_task
        yield merged_sets(graph, passes, np.argsort(-pulls))[0]
        seeds = rng.permutation(graph.root)[:_SEEDS_A_ROUND]
        yield grown_sets(graph, passes, pulls, seeds, min(graph.root, _LARGEST_GROWN))
    for more in _MORE_LOAD if graph.load.sum() > graph.capacity else ():
        loads = edge_loads(graph, passes) * (1 + more * rng.uniform(0, 2) * rng.uniform(0, 2, len(passes)))
        inside = overloaded_nodes(graph, passes, loads)
        yield merged_sets(graph, passes, np.lexsort((-pulls, ~(inside[graph.tail] & inside[graph.head]))))[0]
