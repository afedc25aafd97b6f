"""The bound by cuts: parity, connection and capacity together, on the passes of all routes added up.

Source: the one-index model of Belenguer and Benavent (2003), for routes from a depot. Arakaki (2016, §6.1)
proposes such cuts for open routes; here their starts and ends are passes to a made-up root, at most two a
route. `sets` says what a cut is. `planes` adds cuts to a linear program, and `rings` serves where that is too
large. The bound ignores one-way rules.
"""

from __future__ import annotations

from meterroute.solver.bounds.cuts.graph import cut_graph
from meterroute.solver.bounds.cuts.planes import plane_bound
from meterroute.solver.bounds.cuts.rings import ring_bound
from meterroute.solver.budget import Budget
from meterroute.solver.problem import NONE, Problem
from meterroute.solver.programs.highs import whole_bound


def lower_bound(problem: Problem, budget: Budget, planes: bool = True, branchings: int = 200) -> int:
    """Without `planes` it has only the rings, which open routes do not have."""
    network = problem.network
    fixed = network.serve_cost + problem.fewest_routes * problem.route_cost
    if not len(network.tasks):
        return 0
    graph = cut_graph(problem, direct=planes)
    deadhead = 0 if network.depot == NONE else ring_bound(graph, budget)
    if planes and graph.root:
        deadhead = max(deadhead, whole_bound(plane_bound(graph, problem.fleet, budget, branchings)))
    return fixed + deadhead
