"""Tells the caller how a solve is going, from a thread of its own."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable
from functools import partial

from meterroute.model import Plan
from meterroute.planning.solving.options import SolveUpdate
from meterroute.solver.budget import Budget
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.problem import Routes

_TICK_SECONDS = 0.1
_REST = 25  # times as long as a plan takes to make, before the next is made


class Watch:
    """Reports several times a second while it is open. The solve sets `stage` and `lower_bound`."""

    def __init__(self, budget: Budget, on_update: Callable[[SolveUpdate], None] | None) -> None:
        self.stage, self.lower_bound = "", 0.0
        self._budget, self._on_update = budget, on_update
        self._cost: float | None = None
        self._cost_leads = False  # the search tells its cost, which is then newer than any plan
        self._newest: Callable[[], Plan] | None = None
        self._closed = threading.Event()
        self._thread = threading.Thread(target=self._tick, name="watch", daemon=True)

    def __enter__(self) -> Watch:
        if self._on_update:
            self._thread.start()
        return self

    def __exit__(self, *error: object) -> None:
        self._closed.set()
        if self._on_update:
            self._thread.join()

    def incumbent(
        self, plan_of: Callable[[Routes], Plan], cost_of: Callable[[float], float] | None
    ) -> Incumbent:
        """An incumbent whose routes are shown. `cost_of` turns its objective into a cost, if anything can."""
        self._cost_leads = cost_of is not None

        def on_change(best: Incumbent) -> None:
            if best.routes is not None:
                self._newest = partial(plan_of, best.routes)
                if cost_of:
                    self._cost = cost_of(best.objective)
                    self.report()

        return Incumbent(on_change if self._on_update else None)

    def show(self, plan_of: Callable[[], Plan]) -> None:
        """For a stage that has no incumbent. `plan_of` is called only if there is time to show its plan."""
        self._cost_leads, self._newest = False, plan_of

    def report(self, plan: Plan | None = None) -> None:
        if self._on_update:
            budget = self._budget
            is_outrun = self._cost_leads and self._newest is not None and self._cost is not None
            cost = plan.cost if plan and not is_outrun else self._cost
            self._cost = cost
            self._on_update(
                SolveUpdate(
                    self.stage, budget.elapsed_seconds, budget.share_used, cost, self.lower_bound, plan
                )
            )

    def finish(self, plan: Plan | None) -> None:
        self._newest = None
        self.report(plan)

    def _tick(self) -> None:
        next_plan = took_before = 0.0
        while not self._closed.wait(_TICK_SECONDS):
            plan = None
            if self._newest and time.perf_counter() >= next_plan:
                started = time.thread_time()
                make, self._newest = self._newest, None
                plan = make()
                took = time.thread_time() - started
                # The quicker of the last two, since one may have waited for a module or a kernel to load.
                next_plan, took_before = time.perf_counter() + _REST * min(took, took_before), took
            self.report(plan)
