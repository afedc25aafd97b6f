"""A lower bound on the driving: a linear program with covering rows and cuts.

After Hà, Bostel, Langevin and Rousseau's model of close-enough arc routing, but undirected, and for several
open routes. `x` counts the passes along each segment, and `z` the routes' starts and ends at each junction.

- Each group has a pass along one of its segments.
- If a set S of junctions holds an end of each segment of a group, a route is in S at some time. It comes
  and it leaves, so the passes across the border of S and the starts and ends within S are 2 or more.
- Open routes have two ends each. With a depot, `z` is zero, and S must not hold the depot.
- A route that may begin or end in mid-segment counts as if it did so at the junction before. So an end beside
  a group's segment stands for a pass along it, and an end just outside S stands for coming and leaving.

Turns, one-way rules and shifts are ignored, which can only lower the bound. Cuts are added in rounds, and
the bound is the optimum of the last round that was solved to its end.
"""

from __future__ import annotations

from typing import NamedTuple

import highspy
import numpy as np
from scipy.sparse import coo_array, csr_array, eye_array, hstack, vstack
from scipy.sparse.csgraph import connected_components, dijkstra

from meterroute.solver.budget import Budget
from meterroute.solver.problem import NONE, Floats, Ints
from meterroute.solver.programs.highs import whole_bound
from meterroute.solver.radio.cover import only
from meterroute.solver.radio.problem import Lists

_THRESHOLDS = (1e-6, 0.34, 0.67)  # segments with more passes than this hold a set together
_LAYERS = 3  # sets that are tried around each: itself, then each time one segment wider
_LARGEST_SET = 150  # junctions; a larger one makes a dense row, and is seldom violated
_LEAST_VIOLATION = 0.05
_MOST_PAIRS = 100_000  # of a group and a segment
_MOST_ROUNDS = 200
_FEWEST_ROUNDS = 9  # each iteration of the budget adds one
_MOST_CUTS_A_ROUND = 1500


class Junctions(NamedTuple):
    """The streets, without their rules."""

    ends: Ints  # [segment]: its two junctions, which are numbered from 0
    segment_cost: Ints
    depot: int  # NONE for open routes


def lower_bound(junctions: Junctions, groups: Lists, routes: int, may_end_early: bool, budget: Budget) -> int:
    """A cost below which no `routes` walks pass a segment of each group."""
    cost, groups = junctions.segment_cost, _smallest(groups)
    if not len(groups.items):
        return 0
    bound = 0 if may_end_early else int(np.minimum.reduceat(cost[groups.items], groups.first[:-1]).max())
    cuts = _Cuts(junctions, groups, may_end_early)
    highs = _program(junctions, cuts.covering, routes)
    highs.cbSimplexInterrupt.subscribe(lambda event: event.interrupt(budget.out_of_time))
    try:
        for _ in range(min(_FEWEST_ROUNDS + (budget.iterations or _MOST_ROUNDS), _MOST_ROUNDS)):
            highs.run()
            if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
                break
            bound = max(bound, whole_bound(highs.getInfo().objective_function_value))
            if (
                budget.out_of_time
                or not (rows := cuts.violated(np.array(highs.getSolution().col_value))).shape[0]
            ):
                break
            _add_rows(highs, rows, 2, np.inf)
    finally:
        highs.clearCallbacks()
        highs.resetThreadScheduler(False)  # Windows can deadlock on one that outlives its thread.
    return bound


def _smallest(groups: Lists) -> Lists:
    """As many groups as make a program of a practical size. Leaving out others can only lower the bound."""
    sizes = np.diff(groups.first)
    order = np.argsort(sizes, kind="stable")
    return only(groups, np.isin(np.arange(len(sizes)), order[np.cumsum(sizes[order]) <= _MOST_PAIRS]))


def _program(junctions: Junctions, covering: csr_array, routes: int) -> highspy.Highs:
    highs, segments = highspy.Highs(), len(junctions.segment_cost)
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", 1)
    columns = covering.shape[1]
    highs.addVars(columns, np.zeros(columns), np.full(columns, np.inf))
    highs.changeColsCost(segments, np.arange(segments, dtype=np.int32), junctions.segment_cost.astype(float))
    _add_rows(highs, covering, 1, np.inf)
    all_ends = csr_array((np.arange(columns) >= segments).astype(float)[None])
    _add_rows(highs, all_ends, 0, 2 * routes if junctions.depot == NONE else 0)
    return highs


def _add_rows(highs: highspy.Highs, rows: csr_array, lowest: float, highest: float) -> None:
    count, starts, columns = rows.shape[0], rows.indptr.astype(np.int32), rows.indices.astype(np.int32)
    limits = np.full(count, float(lowest)), np.full(count, float(highest))
    highs.addRows(count, *limits, rows.nnz, starts[:-1], columns, rows.data.astype(float))


class _Cuts:
    """Finds violated cuts. A set of junctions is a row of a sparse matrix of zeros and ones."""

    def __init__(self, junctions: Junctions, groups: Lists, may_end_early: bool) -> None:
        self._junctions, self._may_end_early, ends = junctions, may_end_early, junctions.ends
        self._junction_count = count = int(ends.max()) + 1
        segments = np.arange(len(ends)).repeat(2)
        signs = np.tile([1.0, -1.0], len(ends))
        self._incidence = coo_array((signs, (ends.ravel(), segments)), (count, len(ends))).tocsr()
        self._widen = (abs(self._incidence) @ abs(self._incidence).T + eye_array(count)).sign().tocsr()
        # Of each segment, the end that is farther from the middle: at a dead end, only that one makes a cut.
        root = junctions.depot if junctions.depot != NONE else self._middle(int(ends[groups.items[0], 0]))
        hops = dijkstra(self._widen, indices=root, unweighted=True)
        outer = np.where(hops[ends[:, 0]] > hops[ends[:, 1]], ends[:, 0], ends[:, 1])
        shape = len(groups.first) - 1, count
        self._seeds = (
            coo_array((np.ones(len(groups.items)), (groups.owners, outer[groups.items])), shape)
            .tocsr()
            .sign()
        )
        in_range = csr_array((np.ones(len(groups.items)), groups.items, groups.first), (shape[0], len(ends)))
        beside = (in_range @ abs(self._incidence).T).sign() * may_end_early
        self.covering = hstack([in_range, beside], format="csr")
        self.covering.eliminate_zeros()
        self._weights = np.random.default_rng(0).random(count)  # their sum tells one set from another

    def violated(self, values: Floats) -> csr_array:
        """The rows of the sparsest violated cuts, over `x` and `z`."""
        found, passes = [], values[: len(self._junctions.ends)]
        for sets in (self._seeds, *(self._grown(passes > threshold) for threshold in _THRESHOLDS)):
            for _ in range(_LAYERS):
                if self._junctions.depot != NONE:
                    sets = sets[sets[:, [self._junctions.depot]].toarray().ravel() == 0]
                wider = (sets @ self._widen).sign()
                by_ends = 2 * wider - sets if self._may_end_early else sets
                rows = hstack([abs(sets @ self._incidence), by_ends], format="csr")
                is_violated = rows @ values < 2 - _LEAST_VIOLATION
                found.append(rows[is_violated])
                sets = wider[is_violated]
        rows = vstack(found, format="csr")
        rows = rows[np.unique(rows[:, len(passes) :] @ self._weights, return_index=True)[1]]
        rows = rows[np.argsort(np.diff(rows.indptr), kind="stable")[:_MOST_CUTS_A_ROUND]]
        rows.eliminate_zeros()
        return rows

    def _grown(self, is_driven: np.ndarray) -> csr_array:
        """The distinct sets that the groups' seeds reach over the driven segments."""
        ends, count = self._junctions.ends[is_driven], self._junction_count
        pieces, piece = connected_components(coo_array((np.ones(len(ends)), ends.T), (count, count)), False)
        members = coo_array((np.ones(count), (piece, np.arange(count))), (pieces, count)).tocsr()
        touched = (self._seeds @ members.T).sign()
        touched = touched[touched @ np.bincount(piece) <= _LARGEST_SET]
        return touched[np.unique(touched @ self._weights[:pieces], return_index=True)[1]] @ members

    def _middle(self, junction: int) -> int:
        """The junction halfway between two that are far apart."""
        hops = []
        for _ in range(3):
            hops.append(np.nan_to_num(dijkstra(self._widen, indices=junction, unweighted=True), posinf=-1))
            junction = int(hops[-1].argmax())
        return int(np.where(hops[0] < 0, np.inf, np.maximum(hops[1], hops[2])).argmin())
