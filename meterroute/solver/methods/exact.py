"""The integer programs for open routes and for the mixed problem, on HiGHS.

Sources: Arakaki's dissertation (2016), §3.2, for open routes; the valid model of Gouveia, Mourão and Pinto,
as §3.1 of the dissertation on the mixed problem gives it, for routes from a depot. Both have variables for
each route and arc, and here they are one model (`programs.flow_model`). Departures:

- The open model's subtour constraints (3.7) are exponentially many and must be added during the search.
  The mixed model's flows do their work here. A route starts and ends at a task, not at any node, and may
  pass an arc more than once, which one-way segments can demand.
- `ga` supplies the first plan, and has a longer turn if that is not soon proven optimal.
- Where routes are short, a set partitioning model (`programs.partition`) comes first. It is in neither
  source, and proves far more.
- Otherwise the aggregate model, which is far smaller than the valid one, raises the bound and often proves
  the plan optimal. The valid model gets the time that remains.
- Equal routes are told apart by their largest tasks, which is stronger than the source's rule (15).

An iteration is one of `ga`, or a node of a branch-and-bound tree.
"""

from __future__ import annotations

import math

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods import METHODS
from meterroute.solver.problem import NONE, Ints, Problem, Routes
from meterroute.solver.programs.arcs import Arcs, arcs_of, check_size
from meterroute.solver.programs.flow_model import Cut, valid_model
from meterroute.solver.programs.highs import optimise
from meterroute.solver.programs.partition.links import suits
from meterroute.solver.programs.partition.tree import Tree, compile_kernels
from meterroute.solver.programs.relaxation import relax, until_optimal
from meterroute.solver.programs.walks import Walks

_SHARE_FOR_GA = 0.25
_SHARE_FOR_RELAXATION = 0.5
_SHARE_FOR_FIRST_SEARCH = 0.15
# Limits on the turns of `ga`, so that a generous budget does not delay an easy proof.
_FIRST_SECONDS_A_TASK = 0.01
_SECOND_SECONDS_A_TASK = 0.1
_GA_ITERATIONS_A_SECOND = 10


def solve(problem: Problem, budget: Budget, seed: int, best: Incumbent) -> Routes | None:
    tasks = len(problem.network.tasks)
    if not tasks:
        best.offer([], 0)
        return best.routes
    walks = Walks(arcs_of(problem))
    check_size(len(walks.arcs), most_routes(problem))
    compile_kernels()
    _run_ga(problem, budget, _FIRST_SECONDS_A_TASK * tasks, seed, best)
    if suits(problem) and not best.optimal:
        _by_partition(walks, budget, seed, best)
    if not (best.optimal or budget.spent):
        _by_flows(walks, budget, seed, best)
    return best.routes


def _by_partition(walks: Walks, budget: Budget, seed: int, best: Incumbent) -> None:
    """The nearer the plan is to the bound, the smaller the tree, so `ga` has a turn in between."""
    problem, seconds = walks.arcs.problem, _SECOND_SECONDS_A_TASK * walks.arcs.tasks
    if best.routes is None:
        _run_ga(problem, budget, seconds, seed + 2, best)
    if best.routes is None:
        return
    tree, part = Tree(walks, best, seed), budget.part(_SHARE_FOR_FIRST_SEARCH)
    part.seconds = min(part.seconds, seconds) if part.iterations is None else part.seconds
    tree.search(part)
    budget.done += part.done
    _run_ga(problem, budget, seconds, seed + 3, best)
    tree.search(budget)


def _by_flows(walks: Walks, budget: Budget, seed: int, best: Incumbent) -> None:
    relaxed = relax(walks, budget, seed, best, _SHARE_FOR_RELAXATION)
    if not relaxed.infeasible:
        _run_ga(walks.arcs.problem, budget, _SECOND_SECONDS_A_TASK * walks.arcs.tasks, seed + 1, best)
        close_gap(walks, relaxed.cuts, budget, seed, best)


def _run_ga(problem: Problem, budget: Budget, most_seconds: float, seed: int, best: Incumbent) -> None:
    if best.optimal or (budget.spent and best.routes is not None):
        return
    turn = budget.part(_SHARE_FOR_GA)
    if turn.iterations is None:
        turn.seconds = min(turn.seconds, most_seconds)
    else:
        turn.iterations = min(turn.iterations, math.ceil(most_seconds * _GA_ITERATIONS_A_SECOND))
    METHODS["ga"].load()(problem, turn, seed, best)
    budget.done += turn.done


def close_gap(walks: Walks, cuts: list[Cut], budget: Budget, seed: int, best: Incumbent) -> None:
    """Solve the valid model, from the plan of `best` if it has one, until plan and bound meet."""
    arcs, problem = walks.arcs, walks.arcs.problem
    best.prove(problem.network.serve_cost)
    rest = until_optimal(budget, best)
    if rest.spent:
        return
    rank = np.argsort(np.argsort(-arcs.problem.task_loads, kind="stable"))
    start = _in_layers(best.routes, arcs, rank)
    model = valid_model(arcs, np.arange(most_routes(problem))[:, None] <= rank, cuts)
    optimise(
        model.program,
        rest,
        seed,
        model.values(start, walks),
        lambda values: walks.offer(model.routes(values), best),
        lambda bound: best.prove(problem.network.serve_cost + bound),
    )
    budget.done = rest.done


def most_routes(problem: Problem) -> int:
    """A number of routes that some optimal plan does not exceed.

    Two routes from a depot that fit in one can be joined at no cost, so in some optimal plan every two
    routes together hold more than the capacity.
    """
    network = problem.network
    most = min(problem.fleet, len(network.tasks))
    if network.depot != NONE and not problem.deadhead_loads:
        most = min(most, 2 * int(network.demand[network.tasks].sum()) // (problem.capacity + 1))
    return max(1, most)


def _in_layers(routes: Routes | None, arcs: Arcs, rank: Ints) -> Routes | None:
    """The plan as the valid model wants it: in few enough routes, ordered by their largest tasks."""
    if routes is None:
        return None
    routes = [route for route in routes if len(route)]
    while len(routes) > most_routes(arcs.problem):
        routes.sort(key=lambda route: -arcs.problem.task_loads[route >> 1].sum())
        routes.append(np.append(routes.pop(), routes.pop()))
    return sorted(routes, key=lambda route: rank[route >> 1].min())
