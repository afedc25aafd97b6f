"""Odd cuts and capacity cuts, after Belenguer and Benavent.

Routes cross the border of a set of junctions an even number of times, counting their starts and ends inside
it, and twice for each load that the tasks in and on the border make up. What the tasks on the border do not
supply of this must be made up by other arcs. Every whole solution of the aggregate model obeys both rules,
but its linear relaxation does not, and HiGHS is slow to discover them.
"""

from __future__ import annotations

import numpy as np

from meterroute.solver.bounds.cuts.graph import CutGraph
from meterroute.solver.bounds.cuts.program import Solved
from meterroute.solver.bounds.cuts.separation import broken_cuts
from meterroute.solver.budget import Budget
from meterroute.solver.problem import Flags, Floats, Ints
from meterroute.solver.programs.arcs import Arcs
from meterroute.solver.programs.flow_model import Cut, add_passes
from meterroute.solver.programs.highs import optimise
from meterroute.solver.programs.program import Program

_MOST_ROUNDS = 40
_SETS_A_ROUND = 128
_LEAST_SLACK = 0.02  # the least slack of a cut that does not bind


def find_cuts(arcs: Arcs, budget: Budget) -> tuple[list[Cut], int]:
    """The cuts that bind a linear relaxation without flows, and its bound on the cost beyond serving."""
    cuts: list[Cut] = []
    binding: list[Cut] = []
    bound = 0
    rng = np.random.default_rng(0)
    for _ in range(_MOST_ROUNDS):
        program = Program()
        add_passes(program, arcs, 1, min(arcs.problem.fleet, arcs.tasks), cuts, whole=False)
        outcome = optimise(program, budget)
        if outcome.values is None or not outcome.finished:
            break
        passes, bound = outcome.values, max(bound, outcome.bound)
        binding = [cut for cut in cuts if passes[cut.arcs].sum() < cut.passes + _LEAST_SLACK]
        if budget.spent:
            break
        violated = _violated(arcs, passes, rng)
        if not violated:
            break
        cuts += violated
    return binding, bound


def broken_sets(
    root: int, ends: Ints, load: Ints, capacity: int, edges: Ints, passes: Floats, rng: np.random.Generator
) -> tuple[Flags, Floats]:
    """The sets of nodes whose border is passed too seldom, the worst first, and the passes that each needs.

    The nodes are numbered up to `root`, where the routes start and end. `ends` has the two nodes of each task
    in turn, and `edges` a row of two nodes for each of `passes`.
    """
    if not root:
        return np.zeros((0, 1), np.bool_), np.zeros(0)
    is_used = (passes > 1e-6) & (edges[:, 0] != edges[:, 1])
    tail, head = np.vstack([ends.reshape(-1, 2), edges[is_used]]).T.astype(np.int64, order="C")
    order = np.argsort(np.append(tail, head), kind="stable").astype(np.int64)
    first = np.searchsorted(np.append(tail, head)[order], np.arange(root + 2)).astype(np.int64)
    at_nodes = first, order % len(tail), np.append(head, tail)[order]
    graph = CutGraph(tail, head, 0 * tail, load, capacity, False, 0, *at_nodes)
    passes = np.append(np.zeros(len(load)), passes[is_used])
    inside, needs = broken_cuts(graph, Solved(0.0, passes, 0 * passes), rng)
    return inside.toarray(), needs


def _violated(arcs: Arcs, passes: Floats, rng: np.random.Generator) -> list[Cut]:
    # The source and the sink lie at the root, and so does the depot.
    root = arcs.junctions
    place, problem = np.where(arcs.home == arcs.depot, root, arcs.home), arcs.problem
    edges, passing = np.column_stack([place[arcs.tail], place[arcs.head]]), np.flatnonzero(~arcs.reads)
    tasks = edges[arcs.of_visit[::2]].ravel(), problem.task_loads, problem.capacity
    inside, needs = broken_sets(root, *tasks, edges[passing], passes[passing], rng)
    crosses = inside[:_SETS_A_ROUND, edges[passing, 0]] != inside[:_SETS_A_ROUND, edges[passing, 1]]
    return [Cut(passing[border], round(need)) for border, need in zip(crosses, needs, strict=False)]
