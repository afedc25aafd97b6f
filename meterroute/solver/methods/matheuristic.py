"""The matheuristic for routes from a depot on one-way and two-way segments.

Source: §4 of the dissertation on a matheuristic for the mixed capacitated arc routing problem. Phase 1 solves
the aggregate model. Phase 2 (`programs.fixing`) grows routes from seed vertices along that solution, and
fixes their tasks. Phase 3 solves the valid model around the fixed tasks.

The dissertation gives phases 1 and 3 an hour each, and may still end with no plan. So here:

- Phase 2 also runs once before phase 1, on the whole graph, for a plan at once and a start for phase 1.
- Fixing a posteriori goes on until every task has a route. That is a plan, and phase 3 starts from it.
  Only the tasks fixed a priori bind phase 3, as in the dissertation's four best tests on mval. Phase 2 runs
  with the parameters of each of these, and phase 3 goes on from the one whose plan is cheapest.
- Phase 3 (`programs.completion`) first solves the valid model for one to three routes at a time, which finds
  better plans much sooner, and then for all.
- If the fixed tasks leave no way to pack the rest into the fleet, the valid model runs with none fixed.
- Phase 3 may use one route more than the fewest that hold the demand, since each route is a layer of the
  model. The dissertation's fleet P is larger: on mval, two more than the fewest (its table 1). Phase 1 has
  the problem's own fleet, which may be unlimited, so that its bound holds for every plan.
- Seeds are chosen among the vertices that have tasks, which saves removing the others from the graph.

Where the text is garbled or silent: distances are in deadhead cost; a seed's distances are round trips, at
first twice the mean distance, and both are eased when no remote vertex is far enough from the seeds; an end
of a route stops at the depot; a task is fixed in its route but not in its direction; a task is inserted
between shortest paths of the whole graph; and r is 2.

An iteration is a node of a branch-and-bound tree.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.problem import NONE, Floats, Ints, Problem, Routes
from meterroute.solver.programs.arcs import arcs_of, check_size
from meterroute.solver.programs.completion import Completion
from meterroute.solver.programs.fixing import (
    Guide,
    Parameters,
    choose_seeds,
    fix_a_posteriori,
    fix_a_priori,
    guide_of,
)
from meterroute.solver.programs.relaxation import relax, until_optimal
from meterroute.solver.programs.walks import Walks

_SHARE_FOR_PHASE_1 = 0.2
_SHARE_FOR_PARTS = 0.9  # of phase 3
_SPARE_ROUTES = 1  # beyond the fewest, for phase 3 to use
BEST_TESTS = tuple(  # MR 1, MR 4, RR 1 and RR 4
    Parameters(straying_share=share, route_by_route=singly) for singly in (False, True) for share in (0, 0.1)
)


def solve(
    problem: Problem, budget: Budget, seed: int, best: Incumbent, tests: Sequence[Parameters] = BEST_TESTS
) -> Routes | None:
    if not len(problem.network.tasks):
        best.offer([], 0)
        return best.routes
    arcs = arcs_of(problem)
    fleet = min(problem.fleet, problem.fewest_routes + _SPARE_ROUTES)
    check_size(len(arcs), fleet)
    walks, whole = Walks(arcs), guide_of(arcs, None)
    if not _may_be_feasible(whole):
        return best.routes
    walks.offer(_fix(whole, whole.far, tests[0])[1], best)

    relaxed = relax(walks, budget, seed, best, _SHARE_FOR_PHASE_1)
    if relaxed.infeasible or best.optimal or budget.out_of_time:
        return best.routes

    guide, fixings = guide_of(arcs, relaxed.passes), []
    for parameters in tests:
        owner, routes = _fix(guide, whole.far, parameters)
        cost = walks.offer(routes, best)
        fixings.append((math.inf if cost is None else cost, owner, routes))
        if budget.out_of_time:
            return best.routes
    _, owner, routes = min(fixings, key=lambda fixing: fixing[0])
    completion = Completion(walks, owner, _padded(routes, fleet), seed, best)
    rest = until_optimal(budget, best)
    parts = rest.part(_SHARE_FOR_PARTS)
    completion.solve_parts(whole.far, parts)
    rest.done += parts.done
    completion.solve_whole(relaxed.cuts, rest)
    if best.routes is None:
        unfixed = Completion(walks, np.full(arcs.tasks, NONE), _padded([], len(routes)), seed, best)
        unfixed.solve_whole(relaxed.cuts, rest)
    budget.done = rest.done
    return best.routes


def _may_be_feasible(whole: Guide) -> bool:
    """Whether the fleet holds the demand, and each task could be a route by itself."""
    arcs, problem = whole.arcs, whole.arcs.problem
    there_and_back = (
        whole.far[arcs.depot, arcs.tail[arcs.reads]] + whole.far[arcs.head[arcs.reads], arcs.depot]
    )
    fits = problem.fewest_routes <= problem.fleet and arcs.problem.task_loads.max() <= problem.capacity
    return bool(fits and np.isfinite(there_and_back).all())


def _fix(guide: Guide, far: Floats, parameters: Parameters) -> tuple[Ints, Routes]:
    """The route in which each task is fixed a priori, or NONE; and the routes after fixing a posteriori."""
    arcs = guide.arcs
    with_tasks = np.union1d(arcs.tail[arcs.reads], arcs.head[arcs.reads])
    seeds = choose_seeds(guide.far, arcs.depot, with_tasks, arcs.problem.fewest_routes, parameters.easing)
    sketches = fix_a_priori(guide, seeds, parameters)
    owner = np.full(arcs.tasks, NONE, np.int64)
    for number, sketch in enumerate(sketches):
        owner[[visit >> 1 for visit in sketch.visits]] = number
    return owner, fix_a_posteriori(arcs, far, sketches)


def _padded(routes: Routes, count: int) -> Routes:
    return routes + [np.zeros(0, np.int64)] * (count - len(routes))
