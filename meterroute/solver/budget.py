"""When a search must stop, and how many threads it may use."""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, field

from meterroute.progress import never


@dataclass
class Budget:
    """Ends after `seconds`, after `iterations`, or once `cancelled` says so, whichever comes first.

    A method adds to `done` after each of its iterations, and asks `spent` every few tens of milliseconds.
    """

    seconds: float = math.inf
    iterations: int | None = None
    threads: int = 1
    cancelled: Callable[[], bool] = never
    done: int = 0
    started: float = field(default_factory=time.perf_counter)

    @property
    def elapsed_seconds(self) -> float:
        return time.perf_counter() - self.started

    @property
    def seconds_left(self) -> float:
        return max(0.0, self.seconds - self.elapsed_seconds)

    @property
    def share_used(self) -> float:
        """From 0 to 1. With a count of iterations it ignores the clock, so that a run can be repeated."""
        if self.iterations is not None:
            return min(1.0, self.done / max(1, self.iterations))
        return min(1.0, self.elapsed_seconds / max(self.seconds, 1e-9))

    @property
    def out_of_time(self) -> bool:
        return self.elapsed_seconds >= self.seconds or self.cancelled()

    @property
    def spent(self) -> bool:
        return self.out_of_time or (self.iterations is not None and self.done >= self.iterations)

    def part(self, share: float) -> Budget:
        """A budget that starts now, with this share of the seconds left, or of the iterations."""
        iterations = None if self.iterations is None else math.ceil(self.iterations * share)
        return Budget(self.seconds_left * share, iterations, self.threads, self.cancelled)
