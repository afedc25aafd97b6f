"""Runs a program on HiGHS, silently, on one core and within a budget.

An iteration of the budget is a node of the branch-and-bound tree. HiGHS calls its interrupt callback only
between steps, and the first linear program of a large model is one step of many seconds. So it works on a
thread of its own: the caller waits a moment for it, then leaves with what it has, and the thread ends at
the next callback or at the time limit.
"""

from __future__ import annotations

import math
import queue
import threading
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import highspy
import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.problem import Floats
from meterroute.solver.programs.program import Program

_POLL_SECONDS = 0.02
_GRACE_SECONDS = 0.3
_LARGEST_OPTION = 2**31 - 1
_Status = highspy.HighsModelStatus


@dataclass
class Outcome:
    """What is known so far of a program whose costs are not negative."""

    values: Floats | None = None  # of the columns, in the best solution
    bound: int = 0  # no solution whose cost is a whole number costs less
    infeasible: bool = False
    finished: bool = False  # solved to the end, or found infeasible
    prices: Floats | None = None  # of the rows, at the optimum of a linear program


def whole_bound(bound: float) -> int:
    """Round a bound up, unless only HiGHS's tolerances lift it above a whole number."""
    return max(0, math.ceil(bound - 1e-3 - 1e-7 * abs(bound))) if math.isfinite(bound) else 0


def optimise(
    program: Program,
    budget: Budget,
    seed: int = 0,
    start: Floats | None = None,
    on_solution: Callable[[Floats], object] = lambda values: None,
    on_bound: Callable[[int], None] = lambda bound: None,
) -> Outcome:
    """Solve until the end or until the budget is spent. All callbacks come on the caller's thread."""
    outcome = Outcome()
    if budget.spent:
        return outcome

    def take(report: Outcome) -> None:
        outcome.infeasible, outcome.finished = report.infeasible, report.finished
        outcome.prices = report.prices
        if report.values is not None:
            outcome.values = report.values
            on_solution(report.values)
        if report.bound > outcome.bound:
            outcome.bound = report.bound
            on_bound(report.bound)

    run = _Run(_prepared(program, budget, seed, start))
    run.start()
    grace: Budget | None = None
    try:
        while grace is None or not grace.spent:
            if grace is None and budget.out_of_time:
                run.stop.set()
                grace = Budget(_GRACE_SECONDS)
            try:
                report = run.reports.get(timeout=_POLL_SECONDS)
            except queue.Empty:
                continue
            if report is None:
                break
            if isinstance(report, Exception):
                raise report
            take(report)
    finally:
        run.stop.set()
    budget.done += run.nodes
    return outcome


def _prepared(program: Program, budget: Budget, seed: int, start: Floats | None) -> highspy.Highs:
    highs = highspy.Highs()
    options: dict[str, Any] = {
        "output_flag": False,
        "threads": 1,
        "random_seed": seed % _LARGEST_OPTION,
        "mip_rel_gap": 0.0,
        "time_limit": float(budget.seconds_left),
    }
    if budget.iterations is not None:
        options["mip_max_nodes"] = min(budget.iterations - budget.done, _LARGEST_OPTION)
    for name, value in options.items():
        highs.setOptionValue(name, value)
    if highs.passModel(program.for_highs()) == highspy.HighsStatus.kError:
        raise ValueError("HiGHS rejects the program")
    if start is not None:
        solution = highspy.HighsSolution()
        solution.col_value = start
        highs.setSolution(solution)
    return highs


class _Run(threading.Thread):
    """Reports its progress to a queue, and last of all None.

    It is no daemon, because a callback into an interpreter that is shutting down aborts the process.
    """

    def __init__(self, highs: highspy.Highs) -> None:
        super().__init__(name="highs", daemon=False)
        self.reports: queue.SimpleQueue[Outcome | Exception | None] = queue.SimpleQueue()
        self.stop = threading.Event()
        self.nodes = 0
        self._highs = highs
        self._bound = 0

    def run(self) -> None:
        highs = self._highs
        try:
            highs.cbMipInterrupt.subscribe(self._look)
            highs.cbMipImprovingSolution.subscribe(self._improved)
            highs.run()  # releases the GIL
            self.reports.put(self._result())
        except Exception as error:
            self.reports.put(error)
        finally:
            try:
                highs.clearCallbacks()
                highs.clear()
                highs.resetThreadScheduler(False)  # Windows can deadlock on one that outlives its thread.
            finally:
                self.reports.put(None)

    def _look(self, event: highspy.HighsCallbackEvent) -> None:
        bound = whole_bound(event.data_out.mip_dual_bound)
        if bound > self._bound:
            self._bound = bound
            self.reports.put(Outcome(bound=bound))
        if self.stop.is_set():
            event.interrupt()

    def _improved(self, event: highspy.HighsCallbackEvent) -> None:
        self.reports.put(Outcome(np.array(event.data_out.mip_solution)))

    def _result(self) -> Outcome:
        status, info = self._highs.getModelStatus(), self._highs.getInfo()
        self.nodes = max(0, info.mip_node_count)
        if status in (_Status.kInfeasible, _Status.kUnboundedOrInfeasible):
            return Outcome(infeasible=True, finished=True)
        result = Outcome(finished=status == _Status.kOptimal)
        if info.primal_solution_status == highspy.SolutionStatus.kSolutionStatusFeasible:
            result.values = np.array(self._highs.getSolution().col_value)
        linear = info.mip_node_count < 0
        if linear and result.finished:
            result.bound = whole_bound(info.objective_function_value)
            result.prices = np.array(self._highs.getSolution().row_dual)
        elif not linear and info.valid:
            result.bound = whole_bound(info.mip_dual_bound)
        return result
