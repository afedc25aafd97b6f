"""Odd cuts and capacity cuts, after Belenguer and Benavent.

Routes cross the border of a set of junctions an even number of times, counting their starts and ends inside
it, and twice for each load that the tasks in and on the border make up. What the tasks on the border do not
supply of this must be made up by other arcs. Every whole solution of the aggregate model obeys both rules,
but its linear relaxation does not, and HiGHS is slow to discover them.
"""

from __future__ import annotations

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.problem import Flags, Floats
from meterroute.solver.programs.arcs import Arcs
from meterroute.solver.programs.flow_model import Cut, add_passes, flow_of
from meterroute.solver.programs.highs import optimise
from meterroute.solver.programs.program import Program

_MOST_ROUNDS = 40
_MOST_JUNCTIONS = 1000  # the search for sets keeps square matrices
_SETS_A_ROUND = 64
_WORTH_ADDING = 0.02  # the least violation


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
        binding = [cut for cut in cuts if passes[cut.arcs].sum() < cut.passes + _WORTH_ADDING]
        if arcs.junctions > _MOST_JUNCTIONS or budget.spent:
            break
        violated = _violated(arcs, passes, rng)
        if not violated:
            break
        cuts += violated
    return binding, bound


def _violated(arcs: Arcs, passes: Floats, rng: np.random.Generator) -> list[Cut]:
    """Grow sets from many junctions at once, each by its best-tied neighbour, and keep the worst of each."""
    size = arcs.junctions + 1  # the last stands for the source and the sink
    use, limit = flow_of(arcs)
    task_arcs, passing = arcs.of_visit[::2], np.flatnonzero(~arcs.reads)
    tail, head = arcs.home[arcs.tail], arcs.home[arcs.head]
    between = np.zeros((3, size, size))
    weights = (passing, passes[passing]), (task_arcs, np.ones(arcs.tasks)), (task_arcs, use)
    for matrix, (chosen, weight) in zip(between, weights, strict=True):
        np.add.at(matrix, (tail[chosen], head[chosen]), weight)
    loops = np.diagonal(between, axis1=1, axis2=2).copy()
    between += between.transpose(0, 2, 1)
    between[:, np.arange(size), np.arange(size)] = 0
    alone = between.sum(axis=2)
    alone[2] += loops[2]

    newest = np.tile(rng.permutation(arcs.junctions)[:_SETS_A_ROUND], 2)
    sets = np.arange(len(newest))
    # Half of the sets follow the deadhead alone, which suits odd cuts; the others follow the tasks too.
    pull_of_tasks = np.where(sets < len(sets) // 2, 1e-3, 1.0)[:, None]
    barred = rng.random((len(sets), size)) * 1e-4
    barred[:, -1] = -np.inf
    ties, totals = np.zeros((3, len(sets), size)), np.zeros((3, len(sets)))
    order, needs, shortfalls = [], [], []
    for _ in range(arcs.junctions):
        totals += alone[:, newest] - ties[:, sets, newest] * [[2], [2], [1]]
        ties += between[:, newest]
        barred[sets, newest] = -np.inf
        crossing, border_tasks, flow = totals
        need = np.maximum(2 * np.ceil(flow / limit - 1e-6) - border_tasks, border_tasks % 2)
        order.append(newest)
        needs.append(need)
        shortfalls.append(np.round(need - crossing, 6))
        newest = np.argmax(ties[0] + pull_of_tasks * ties[1] + barred, axis=1)

    found: dict[bytes, Cut] = {}
    members = np.array(order)
    for number, last in enumerate(np.argmax(shortfalls, axis=0)):
        if shortfalls[last][number] > _WORTH_ADDING:
            inside: Flags = np.isin(np.arange(size), members[: last + 1, number])
            border = passing[inside[tail[passing]] != inside[head[passing]]]
            found[inside.tobytes()] = Cut(border, round(needs[last][number]))
    return list(found.values())
