"""Finds the cuts that some passes break."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from meterroute.solver.bounds.cuts.flow import edge_loads, overloaded_nodes
from meterroute.solver.bounds.cuts.graph import CutGraph
from meterroute.solver.bounds.cuts.program import Solved
from meterroute.solver.bounds.cuts.sets import Sets, grown_sets, merged_sets
from meterroute.solver.pieces import labels
from meterroute.solver.problem import Flags, Floats, Ints

_WORTH_ADDING = 0.02  # the least shortfall
_CUTS_A_ROUND = 300
_SMALL_SETS_FIRST = 0.25  # a cut is worth its shortfall over this power of its size
_SEEDS_A_ROUND = 40
_LARGEST_GROWN = 1000
_MORE_LOAD = (0, 0.03, 0.1, 0.25, 0.6)  # a set that is overloaded with more load may be so once rounded up
_NOISE = 0.1


def broken_cuts(graph: CutGraph, solved: Solved, rng: np.random.Generator) -> tuple[Flags, Floats]:
    """The nodes of the sets that lack most, and the passes that each needs over its border."""
    tokens = rng.integers(1 << 40, size=graph.root)  # Equal sets have equal sums of these.
    found: dict[int, tuple[float, Ints, int]] = {}
    for sets in _candidates(graph, solved, rng):
        sums = np.append(0, np.cumsum(tokens[sets.members]))
        broken = np.flatnonzero(sets.shortfall > _WORTH_ADDING)
        worth = sets.shortfall[broken] / sets.size[broken] ** _SMALL_SETS_FIRST
        for best in np.argsort(-worth)[:_CUTS_A_ROUND].tolist():
            start, end = sets.start[broken[best]], sets.start[broken[best]] + sets.size[broken[best]]
            found[sums[end] - sums[start]] = worth[best], sets.members[start:end], sets.need[broken[best]]
    cuts = sorted(found.values(), key=lambda cut: -cut[0])[:_CUTS_A_ROUND]
    inside = np.zeros((len(cuts), graph.root + 1), np.bool_)
    for row, (_, members, _) in zip(inside, cuts, strict=True):
        row[members] = True
    return inside, np.array([need for _, _, need in cuts], float)


def broken_shifts(graph: CutGraph, passes: Floats) -> tuple[Floats, Floats]:
    """Where deadhead counts towards the load, a border is also crossed twice for each load of it inside.

    Returns the terms and the needs of such rows. They cannot be rounded up, since the deadhead is not known.
    """
    if not graph.deadhead_loads:
        return np.zeros((0, len(passes))), np.zeros(0)
    loads = edge_loads(graph, passes)
    overloaded = overloaded_nodes(graph, passes, loads)
    inside = np.vstack([overloaded, loaded_pieces(graph, passes, overloaded)])
    touched = inside[:, graph.tail] | inside[:, graph.head]
    terms: Floats = graph.border(inside) - 2 * touched * edge_loads(graph, np.ones(len(passes)))
    needs: Floats = -terms[:, graph.is_task].sum(axis=1)
    broken = terms @ passes < needs - _WORTH_ADDING
    return terms[broken], needs[broken]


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
