"""Branch and bound on the set partitioning model, the lowest bound first."""

from __future__ import annotations

import heapq
from contextlib import closing
from functools import cache
from itertools import count

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.problem import Network, Problem
from meterroute.solver.programs.highs import whole_bound
from meterroute.solver.programs.partition.branching import best_branches
from meterroute.solver.programs.partition.links import links_of
from meterroute.solver.programs.partition.listing import routes_within
from meterroute.solver.programs.partition.master import Cuts, Prices
from meterroute.solver.programs.partition.node import Node, NodeSolver
from meterroute.solver.programs.partition.pricing import Pricer
from meterroute.solver.programs.walks import Walks

# The most paths to list, and the most routes for the integer program: at the root, at any other node, and at
# one that cannot be split.
_FIRST_TRY = 500_000, 2000
_QUICK_TRY = 100_000, 1000
_LAST_TRY = 3_000_000, 30_000


class Tree:
    """For a problem that `links.suits`. `best` must have a plan. An iteration is a node."""

    def __init__(self, walks: Walks, best: Incumbent, seed: int) -> None:
        self._walks, self._best, self._seed = walks, best, seed
        links = links_of(walks.arcs.problem)
        self._pricer, self._numbers = Pricer(links), count()
        self._open: list[tuple[float, int, Node]] = []
        self._unsettled = np.inf  # the least bound of the nodes that could be neither settled nor split
        self._add(Node(0.0, Prices(0.0, np.zeros(len(links.load)), links.cost), Cuts.none(links), (), None))

    @property
    def has_ended(self) -> bool:
        """With no proof, if it has left a node unsettled."""
        return not self._open or self._best.optimal or self._open[0][0] >= self._unsettled

    def search(self, budget: Budget) -> None:
        """Goes on from where it last stopped."""
        while not (self.has_ended or budget.spent):
            node = heapq.heappop(self._open)[2]
            with closing(NodeSolver(node, self._pricer, self._walks, self._best, self._seed)) as solver:
                self._explore(solver, budget)
            budget.done += 1
            least = min(self._open[0][0] if self._open else np.inf, self._unsettled)
            serving = self._walks.arcs.problem.network.serve_cost
            bound = serving + whole_bound(least) if np.isfinite(least) else np.inf
            self._best.prove(int(min(bound, self._best.objective)))

    def _explore(self, solver: NodeSolver, budget: Budget) -> None:
        is_solved = solver.relax(budget)
        limits = _QUICK_TRY if solver.node.branches else _FIRST_TRY
        if solver.is_settled or (is_solved and solver.settle(*limits, budget)):
            return
        if is_solved and (branches := best_branches(solver.master, solver.gap, budget)):
            for branch in branches:
                self._add(solver.node._replace(branches=(*solver.node.branches, branch)))
        elif not (is_solved and solver.settle(*_LAST_TRY, budget)):
            if budget.out_of_time:
                self._add(solver.node)
            else:
                self._unsettled = min(self._unsettled, solver.node.bound)

    def _add(self, node: Node) -> None:
        heapq.heappush(self._open, (node.bound, -next(self._numbers), node))


@cache
def compile_kernels() -> None:
    """A small problem is proven without them, and would leave them to compile in a later solve's time."""
    one = np.ones(1, np.int64)
    links = links_of(Problem(Network(2, 0 * one, one, one, one, one, one > 0, one < 0), 1, 1))
    priced = Pricer(links).price(Prices(0.0, np.zeros(1), links.cost))
    assert priced
    routes_within(links, priced, 1.0, 16, Budget())
