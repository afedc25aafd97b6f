"""The linear relaxation over some of the routes, whose columns and cuts come and go."""

from __future__ import annotations

from typing import NamedTuple

import highspy
import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array, hstack

from meterroute.solver.budget import Budget
from meterroute.solver.problem import Flags, Floats, Ints
from meterroute.solver.programs.partition.links import Links, RouteTable
from meterroute.solver.programs.program import Program

_TOLERANCE = 1e-5
_ROUTES_KEPT_A_TASK = 12
_DUAL_SIMPLEX, _PRIMAL_SIMPLEX = 1, 4


class Prices(NamedTuple):
    """A plan costs at least `base` plus its routes' *reduced costs*.

    That of a route is the route cost, plus the prices of its links, less those of its tasks.
    """

    base: float
    task: Floats
    link: Floats  # [site, site]

    def towards(self, other: Prices, weight: float) -> Prices:
        if not weight:
            return self
        own = 1 - weight
        return Prices(
            own * self.base + weight * other.base,
            own * self.task + weight * other.task,
            own * self.link + weight * other.link,
        )


class Branch(NamedTuple):
    """The terms of a plan's links come to at least `lowest`."""

    terms: NDArray[np.int8]  # [site, site]
    lowest: int


class Cuts(NamedTuple):
    """Links cross the border of each set of sites at least as often as it needs.

    Of each triple of tasks, at most one route reads two or more. Only listed routes can be priced with these.
    """

    inside: Flags  # [set, site]
    needs: Floats
    triples: Ints  # [triple, 3]

    @classmethod
    def none(cls, links: Links) -> Cuts:
        return cls(np.zeros((0, len(links.cost)), np.bool_), np.zeros(0), np.zeros((0, 3), np.int64))

    @property
    def lowest(self) -> Floats:
        """The least sum of each cut, the sets' first. A triple's terms are negated, to have one too."""
        return np.append(self.needs, np.full(len(self.triples), -1.0))

    def terms(self, routes: RouteTable) -> csr_array:
        """[route, cut]"""
        used = np.unique(routes.passes.indices)
        origin, target = np.divmod(used, self.inside.shape[1])
        crossed = csr_array((self.inside[:, origin] != self.inside[:, target]).T)
        return hstack([routes.passes[:, used] @ crossed, -self.pairs(routes)], format="csr", dtype=float)

    def pairs(self, routes: RouteTable) -> csr_array:
        """[route, triple]: 1 if the route reads two or more of it."""
        cells = self.triples.ravel(), 3 * np.arange(len(self.triples) + 1)
        shape = len(self.triples), routes.reads.shape[1]
        pairs = routes.reads @ csr_array((np.ones(self.triples.size, np.int16), *cells), shape).T
        pairs.data //= 2
        pairs.eliminate_zeros()
        return pairs

    def only(self, kept: Flags) -> Cuts:
        sets, triples = np.split(kept, [len(self.needs)])
        return Cuts(self.inside[sets], self.needs[sets], self.triples[triples])


class Master:
    """Its rows are the tasks, the number of routes, the branches, then the cuts.

    The plan's routes keep it feasible, with a first column for each branch that breaks it at the plan's cost.
    """

    def __init__(self, links: Links, plan: RouteTable, cuts: Cuts, branches: tuple[Branch, ...]) -> None:
        self.links, self.routes, self._cuts = links, plan.only(np.zeros(0, np.int64)), Cuts.none(links)
        self.value, self.shares = np.inf, np.zeros(0)  # of the last solution; a share for each route
        self._plan_routes, self._branches, self._count_row = len(plan), branches, len(links.load)
        self._first_cut = self._count_row + 1 + len(branches)
        self._duals = np.zeros(self._first_cut)
        self._cut_rows = np.zeros(0, np.int64)  # where each cut is among the rows, less `_first_cut`
        self._highs = highspy.Highs()
        for option, value in (("output_flag", False), ("threads", 1), ("presolve", "off")):
            self._highs.setOptionValue(option, value)
        self._highs.addRows(self._first_cut, *self._limits(), 0, [], [], [])
        for row in range(self._count_row + 1, self._first_cut):
            self._highs.addCol(plan.cost.sum(), 0, np.inf, 1, np.array([row], np.int32), np.ones(1))
        self.add_columns(plan)
        self.add_cuts(cuts)

    def solve(self, budget: Budget) -> bool:
        """False if the time is out first."""
        if not self._run(budget):
            return False
        solution, self.value = self._highs.getSolution(), self._highs.getObjectiveValue()
        self.shares, self._duals = (
            np.array(solution.col_value)[len(self._branches) :],
            np.array(solution.row_dual),
        )
        return True

    def value_with(self, branch: Branch, budget: Budget) -> float:
        """What the value would be with one more branch, and no new routes."""
        highs, basis = self._highs, self._highs.getBasis()
        terms = np.append(np.zeros(len(self._branches)), self.routes.passes @ branch.terms.ravel())
        columns = np.flatnonzero(terms).astype(np.int32)
        highs.addRow(branch.lowest, np.inf, len(columns), columns, terms[columns])
        highs.setOptionValue("simplex_strategy", _DUAL_SIMPLEX)
        value = highs.getObjectiveValue() if self._run(budget) else np.inf
        highs.deleteRows(1, np.array([highs.getNumRow() - 1], np.int32))
        highs.setBasis(basis)
        return value

    def prices(self) -> Prices:
        """Of the last solution. Triples count in the base, but only `reduced_costs` charges for them."""
        task, cut = self._duals[: self._count_row], self._cut_prices()
        inside = self._cuts.inside.astype(float)
        leaving = (inside.T * cut[: len(inside)]) @ (1 - inside)
        base, link = task.sum() + cut @ self._cuts.lowest, self.links.cost - leaving - leaving.T
        for branch, price in zip(self._branches, self._duals[self._count_row + 1 :], strict=False):
            if price > 0:
                base, link = base + price * branch.lowest, link - price * branch.terms
        return Prices(base, task, link)

    def reduced_costs(self, routes: RouteTable) -> Floats:
        prices, cut = self.prices(), self._cut_prices()
        reduced = self.links.route_cost + routes.passes @ prices.link.ravel() - routes.reads @ prices.task
        triple = cut[len(self._cuts.needs) :]
        return (
            reduced + self._cuts.only(cut > 0).pairs(routes) @ triple[triple > 0] if triple.any() else reduced
        )

    def add_routes(self, routes: RouteTable, reduced: Floats, most: int) -> bool:
        """Adds the best of those that would lower the value, if any. `reduced` has their costs."""
        gaining = np.flatnonzero(
            reduced < self._duals[self._count_row] - _TOLERANCE * (1 + self.value) ** 0.5
        )
        if len(gaining):
            self.add_columns(routes.only(gaining[np.argsort(reduced[gaining], kind="stable")[:most]]))
        return bool(len(gaining))

    def add_columns(self, routes: RouteTable) -> None:
        count = len(routes)
        entries = _entries(self._terms(routes))
        self._highs.addCols(count, routes.cost, np.zeros(count), np.full(count, np.inf), *entries)
        self._highs.setOptionValue("simplex_strategy", _PRIMAL_SIMPLEX)
        self.routes = self.routes.plus(routes)

    def add_cuts(self, cuts: Cuts) -> bool:
        count, old = len(cuts.lowest), self._cuts
        if count:
            terms = cuts.terms(self.routes).T.tocsr()
            self._highs.addRows(count, cuts.lowest, np.full(count, np.inf), *_entries(terms))
            self._highs.setOptionValue("simplex_strategy", _DUAL_SIMPLEX)
            places = np.repeat([len(old.needs), len(old.lowest)], [len(cuts.needs), len(cuts.triples)])
            self._cut_rows = np.insert(self._cut_rows, places, len(old.lowest) + np.arange(count))
            self._cuts = Cuts._make(np.concatenate(two) for two in zip(old, cuts, strict=True))
        return bool(count)

    def tidy(self) -> Cuts:
        """After a solve, drops the cuts that have slack and the dearest routes. Returns the other cuts."""
        basic = self._highs.getBasicVariables()[1]  # type: ignore[attr-defined]  # row r is -r - 1
        slack = np.isin(self._first_cut + self._cut_rows, -basic[basic < 0] - 1)
        kept = np.argsort(np.argsort(self.reduced_costs(self.routes))) < _ROUTES_KEPT_A_TASK * self._count_row
        offset = len(self._branches)
        kept[basic[basic >= offset] - offset] = kept[: self._plan_routes] = True
        rows = np.sort(self._first_cut + self._cut_rows[slack]).astype(np.int32)
        self._highs.deleteRows(len(rows), rows)
        self._highs.deleteCols(int((~kept).sum()), (offset + np.flatnonzero(~kept)).astype(np.int32))
        self.routes, self.shares = self.routes.only(kept), self.shares[kept]
        self._cuts, self._cut_rows = self._cuts.only(~slack), np.argsort(np.argsort(self._cut_rows[~slack]))
        return self._cuts

    def integer_program(self, routes: RouteTable, most_cost: float) -> Program:
        """Its columns are these routes, and its solutions cost no more than this beyond serving."""
        program, (lowest, highest) = Program(), self._limits()
        columns = program.columns(len(routes), upper=1, cost=routes.cost, whole=True)
        program.rows(self._first_cut, lower=lowest, upper=highest)
        program.rows(len(self._cut_rows), lower=self._cuts.lowest[np.argsort(self._cut_rows)])
        terms = self._terms(routes).tocoo()
        program.add(terms.col, columns[terms.row], terms.data)
        program.add(program.rows(1, upper=most_cost), columns, routes.cost)
        return program

    def close(self) -> None:
        self._highs.resetThreadScheduler(False)  # Windows can deadlock on one that outlives its thread.

    def _limits(self) -> tuple[Floats, Floats]:
        once = np.ones(len(self.links.load))
        lowest = [self.links.fewest_routes, *(branch.lowest for branch in self._branches)]
        return np.append(once, lowest), np.append(
            once, [self.links.most_routes, *[np.inf] * len(self._branches)]
        )

    def _run(self, budget: Budget) -> bool:
        self._highs.setOptionValue("time_limit", self._highs.getRunTime() + budget.seconds_left)
        self._highs.run()
        return self._highs.getModelStatus() == highspy.HighsModelStatus.kOptimal

    def _cut_prices(self) -> Floats:
        return np.maximum(0, self._duals[self._first_cut + self._cut_rows])

    def _terms(self, routes: RouteTable) -> csr_array:
        """[route, row]"""
        cuts = self._cuts.terms(routes)[:, np.argsort(self._cut_rows)]
        counts = [np.ones(len(routes)), *(routes.passes @ branch.terms.ravel() for branch in self._branches)]
        return hstack([routes.reads, csr_array(np.column_stack(counts)), cuts], format="csr", dtype=float)


def _entries(terms: csr_array) -> tuple[int, NDArray[np.int32], NDArray[np.int32], Floats]:
    """As HiGHS takes them."""
    terms.sum_duplicates()
    return terms.nnz, terms.indptr[:-1].astype(np.int32), terms.indices.astype(np.int32), terms.data
