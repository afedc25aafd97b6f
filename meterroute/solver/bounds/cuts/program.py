"""A linear program over the passes along each edge, whose rows come and go."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import highspy
import numpy as np
from scipy.sparse import csr_array

from meterroute.solver.bounds.cuts.graph import CutGraph
from meterroute.solver.budget import Budget
from meterroute.solver.problem import Flags, Floats

# Devex weights (1) need no setting up when rows are added, as the usual ones do.
_OPTIONS: dict[str, int | str] = {
    "output_flag": False,
    "threads": 1,
    "presolve": "off",
    "simplex_dual_edge_weight_strategy": 1,
}
_IDLE_ROUNDS = 4  # a cut that has not bound for so many is dropped
_KEPT = -1  # in place of the idle rounds of a row that stays

Limits = Mapping[int, tuple[float, float]]
"""For some of the counts that `add_count` has numbered, the least and the most that they may be."""


class Solved(NamedTuple):
    bound: float  # on the deadhead; infinite if no passes obey the rows
    passes: Floats
    slack: Floats  # how much cheaper each edge must be to be used


class CutProgram:
    """Rows have a term for each edge. The tasks are no variables, so their terms are ignored."""

    def __init__(self, graph: CutGraph, fleet: int) -> None:
        self._graph, self._highs = graph, highspy.Highs()
        for option, value in _OPTIONS.items():
            self._highs.setOptionValue(option, value)
        edges = np.arange(len(graph.cost), dtype=np.int32)
        self._highs.addVars(len(edges), np.zeros(len(edges)), np.where(graph.is_task, 0, np.inf))
        self._highs.changeColsCost(len(edges), edges, graph.cost.astype(float))
        self._idle = np.zeros(0, np.int64)  # for each row, the rounds since it last bound
        # Count 0. More starts and ends never cost more, so open routes may as well have all of theirs.
        self._is_end = edges >= len(edges) - graph.free_edges
        self._ends = 2.0 * fleet if graph.free_edges else 0.0
        self.limit({self.add_count(self._is_end): (self._ends, self._ends)})

    def add_cuts(self, terms: csr_array, needs: Floats) -> None:
        """Each row of `terms` must come to its need at least."""
        # Where most route ends lie inside a set, subtracting count 0 leaves a shorter row.
        rows, ends = csr_array(terms, dtype=float), csr_array(self._is_end[None], dtype=float)
        is_long = 2 * ((rows == 1) @ ends.toarray()[0]) > self._graph.free_edges
        self._add_rows(rows - csr_array(is_long[:, None]) @ ends, needs - self._ends * is_long, 0)

    def add_count(self, terms: Flags) -> int:
        """A sum that `limit` can bind. Returns its number."""
        self._add_rows(csr_array(terms[None], dtype=float), np.array([-np.inf]), _KEPT)
        return int((self._idle == _KEPT).sum()) - 1

    def limit(self, limits: Limits) -> None:
        """Binds these counts, and frees the others."""
        every = {0: (self._ends, self._ends), **limits}
        for number, row in enumerate(np.flatnonzero(self._idle == _KEPT).tolist()):
            self._highs.changeRowBounds(row, *every.get(number, (-np.inf, np.inf)))

    def solve(self, budget: Budget) -> Solved | None:
        """None if the time is out first."""
        highs = self._highs
        highs.setOptionValue("time_limit", highs.getRunTime() + budget.seconds_left)
        highs.run()
        if highs.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
            return Solved(np.inf, np.zeros(0), np.zeros(0))
        if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            return None
        solution = highs.getSolution()
        solved = Solved(highs.getObjectiveValue(), np.array(solution.col_value), np.abs(solution.col_dual))
        basic = highs.getBasicVariables()[1]  # type: ignore[attr-defined]
        # Among the basic variables, row r is numbered -r - 1.
        is_slack = np.isin(np.arange(len(self._idle)), -basic[basic < 0] - 1)
        self._idle = np.where(self._idle == _KEPT, _KEPT, (self._idle + 1) * is_slack)
        dropped = self._idle > _IDLE_ROUNDS
        highs.deleteRows(int(dropped.sum()), np.flatnonzero(dropped).astype(np.int32))
        self._idle = self._idle[~dropped]
        return solved

    def close(self) -> None:
        self._highs.resetThreadScheduler(False)  # Windows can deadlock on one that outlives its thread.

    def _add_rows(self, terms: csr_array, lowest: Floats, idle: int) -> None:
        terms.data[terms.indices < len(self._graph.load)] = 0
        terms.eliminate_zeros()
        entries = terms.nnz, terms.indptr[:-1].astype(np.int32), terms.indices.astype(np.int32), terms.data
        self._highs.addRows(len(lowest), lowest, np.full(len(lowest), np.inf), *entries)
        self._idle = np.append(self._idle, np.full(len(lowest), idle))
