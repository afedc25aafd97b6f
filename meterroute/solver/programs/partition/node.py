"""One node of the tree: the plans that obey its branches."""

from __future__ import annotations

from contextlib import closing
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.programs.highs import optimise
from meterroute.solver.programs.partition.links import RouteTable
from meterroute.solver.programs.partition.listing import routes_within
from meterroute.solver.programs.partition.master import Branch, Cuts, Master, Prices
from meterroute.solver.programs.partition.pricing import Priced, Pricer
from meterroute.solver.programs.partition.separation import broken_borders, broken_triples
from meterroute.solver.programs.walks import Walks

_SMOOTHING = (0.7, 0.0)  # the weight of the best prices so far; the next is tried if no route is found
_CLOSE_ENOUGH = 0.1  # of the likely gap: how near the bound must come to the program's value
_PATIENCE = 2  # rounds of cuts
_LEAST_GAIN = 0.1  # of the likely gap, over that many rounds
_USUAL_GAP = 0.05  # of the bound
_ROUTES_A_STEP = 200
_WORTH_COPYING = 0.8  # the share of the routes that is left
_FEW_ROUTES = 100  # from here the integer program is quicker than more cuts
_MOST_TREE_NODES = 10_000  # of an integer program, where the budget counts iterations


class Node(NamedTuple):
    """Its cuts and routes are those to start from."""

    bound: float  # on the cost beyond serving
    prices: Prices  # that give the bound
    cuts: Cuts
    branches: tuple[Branch, ...]
    routes: RouteTable | None


class NodeSolver:
    """Keeps `node` up to date, and offers each plan that it meets to `best`."""

    def __init__(self, node: Node, pricer: Pricer, walks: Walks, best: Incumbent, seed: int) -> None:
        self.node, self._pricer, self._walks, self._best, self._seed = node, pricer, walks, best, seed
        self._links, self._rng = pricer.links, np.random.default_rng(seed)
        self._priced: Priced | None = None  # at the node's prices
        self.master = self._new_master()
        if node.routes:
            self.master.add_columns(node.routes)

    @property
    def gap(self) -> float:
        """From the node's bound to the best plan."""
        return self._plan_cost - self.node.bound

    @property
    def is_settled(self) -> bool:
        return self._room(self.node.bound) < 0

    def relax(self, budget: Budget) -> bool:
        """Adds routes and cuts while they pay. False if it ends before that."""
        bounds = []
        while not self.is_settled and self._generate_routes(budget):
            self._offer(self.master.routes, self.master.shares)
            cuts = self.master.tidy()
            self.node = self.node._replace(cuts=cuts, routes=self.master.routes)
            bounds.append(self.node.bound)
            if self._stalls(bounds) or not self.master.add_cuts(broken_borders(self.master, self._rng)):
                return True
        return False

    def settle(self, most_paths: int, most_routes: int, budget: Budget) -> bool:
        """Whether it could search all of the node's plans that are cheaper than the best."""
        priced = self._priced or self._pricer.price(self.node.prices)
        routes = priced and routes_within(self._links, priced, self._room(priced.bound), most_paths, budget)
        if routes is None:
            return False
        with closing(self._new_master()) as master:
            routes = self._thinned(master, routes, budget)
            if not 0 < len(routes) <= most_routes:
                return not len(routes)
            program = master.integer_program(routes, self._plan_cost - 1)
        own = replace(budget, iterations=budget.iterations and _MOST_TREE_NODES, done=0)
        return optimise(program, own, self._seed, None, lambda shares: self._offer(routes, shares)).finished

    def close(self) -> None:
        self.master.close()

    @property
    def _plan_cost(self) -> float:
        """Beyond serving."""
        return self._best.objective - self._walks.arcs.problem.network.serve_cost

    def _new_master(self) -> Master:
        assert self._best.routes is not None
        plan = RouteTable.of_routes(self._links, self._best.routes)
        return Master(self._links, plan, self.node.cuts, self.node.branches)

    def _generate_routes(self, budget: Budget) -> bool:
        """Until no route would lower the program's value by much. False if it ends before that."""
        master = self.master
        while not (budget.out_of_time or self.is_settled) and master.solve(budget):
            is_close = master.value - self.node.bound <= _CLOSE_ENOUGH * self._likely_gap(self.node.bound)
            if is_close and self._room(master.value) >= 0:
                return True
            for weight in _SMOOTHING:
                priced = self._pricer.price(master.prices().towards(self.node.prices, weight))
                if priced is None:
                    return False
                if priced.bound > self.node.bound:
                    self._priced, self.node = (
                        priced,
                        self.node._replace(bound=priced.bound, prices=priced.prices),
                    )
                if master.add_routes(priced.routes, master.reduced_costs(priced.routes), _ROUTES_A_STEP):
                    break
            else:
                return True
        return False

    def _thinned(self, master: Master, routes: RouteTable, budget: Budget) -> RouteTable:
        """Of the routes that a cheaper plan could have, those that it still could after more cuts."""
        bounds = []
        while len(routes) and not budget.out_of_time and master.solve(budget):
            self._offer(master.routes, master.shares)
            reduced = master.reduced_costs(routes)
            bound = self._links.bound(master.prices().base, reduced.min())
            is_solved = not master.add_routes(routes, reduced, _ROUTES_A_STEP)
            kept = reduced - reduced.min() <= self._room(bound)
            if is_solved or kept.mean() < _WORTH_COPYING:
                routes = routes.only(kept)
            if is_solved:
                master.tidy()
                bounds.append(bound)
                if len(routes) <= _FEW_ROUTES or self._stalls(bounds):
                    break
                cuts = broken_borders(master, self._rng)._replace(triples=broken_triples(master))
                if not master.add_cuts(cuts):
                    break
        return routes

    def _offer(self, routes: RouteTable, shares: np.ndarray) -> None:
        if np.allclose(shares, np.rint(shares), atol=1e-4):
            self._walks.offer(routes.only(shares > 0.5).routes(), self._best)

    def _room(self, bound: float) -> float:
        """How far above the bound a cheaper plan may be. Costs are whole numbers."""
        return self._plan_cost - 1 - bound + 1e-3 + 1e-7 * abs(bound)

    def _stalls(self, bounds: list[float]) -> bool:
        gain = bounds[-1] - bounds[-1 - _PATIENCE] if len(bounds) > _PATIENCE else np.inf
        return gain < _LEAST_GAIN * self._likely_gap(bounds[-1])

    def _likely_gap(self, bound: float) -> float:
        """To the optimum. The best plan may be so poor that any step would seem small beside its own gap."""
        return min(self._plan_cost - bound, 1 + _USUAL_GAP * bound)
