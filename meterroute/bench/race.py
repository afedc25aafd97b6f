"""Several methods on one problem, with the course of each one's best cost."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from dataclasses import dataclass, field

import meterroute
from meterroute.bench.published import best_known_for, published_for
from meterroute.errors import Cancelled, MeterrouteError
from meterroute.language import tr
from meterroute.model import District
from meterroute.planning.solving.options import SolveUpdate


@dataclass
class Lane:
    """One method's part in a race. Another thread may read it while it grows."""

    method: str
    costs: list[tuple[float, float]] = field(default_factory=list)  # (seconds, cost), at each improvement
    seconds: float = 0.0
    lower_bound: float = 0.0
    stage: str = ""  # while it runs
    solved: District | None = None
    problem: str = ""  # why it has no plan

    def note(self, update: SolveUpdate) -> None:
        self.stage, self.seconds = update.stage, max(self.seconds, update.seconds)
        self.reach(update.cost, update.lower_bound)

    def reach(self, cost: float | None, lower_bound: float) -> None:
        self.lower_bound = max(self.lower_bound, lower_bound)
        if cost is not None and (not self.costs or cost < self.costs[-1][1]):
            self.costs.append((self.seconds, cost))


class Race:
    """The methods run in turn, each on one thread, so that each has the same machine and the same time."""

    def __init__(self, district: District, methods: Sequence[str], seconds: float, seed: int = 1) -> None:
        self.district, self.seconds, self.seed = district, seconds, seed
        self.lanes = [Lane(method) for method in methods]
        self.published, self.best_known = published_for(district), best_known_for(district)
        self.stopped = threading.Event()

    @property
    def lower_bound(self) -> float:
        """The best that any method has proven."""
        return max(lane.lower_bound for lane in self.lanes)

    @property
    def winner(self) -> Lane | None:
        """The least cost, and among equals the first to reach it."""
        finished = (lane for lane in self.lanes if lane.solved)
        return min(finished, key=lambda lane: lane.costs[-1][::-1], default=None)

    def run(self) -> None:
        for lane in self.lanes:
            if not self.stopped.is_set():
                self._run_lane(lane)

    def _run_lane(self, lane: Lane) -> None:
        try:
            solved = meterroute.solve(
                self.district,
                method=lane.method,
                time_limit_seconds=self.seconds,
                seed=self.seed,
                threads=1,
                tidiness=0,
                on_update=lane.note,
                cancelled=self.stopped.is_set,
            )
            assert solved.plan is not None
            if solved.plan.method == lane.method:
                lane.reach(solved.plan.cost, solved.plan.lower_bound)
                lane.solved = solved
            else:  # It is the plan that sized the crew.
                lane.problem = tr("No plan of its own")
        except Cancelled:
            pass
        except MeterrouteError as error:
            lane.problem = str(error)
        finally:
            lane.stage = ""
