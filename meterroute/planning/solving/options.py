"""How to solve, and what a solve reports while it runs."""

from __future__ import annotations

import os
from dataclasses import dataclass, replace
from typing import NamedTuple

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model import District, Plan
from meterroute.solver.methods import METHODS


class _Unchosen(float):
    """A default that can be told from the same number given by the caller."""


DEFAULT_TIDINESS: float = _Unchosen(0.5)
"""With it, a re-plan takes the tidiness of the stored plan."""


FROM_CURRENT = ("order", "routes", "days")
DEFAULT_DAY_SHIFT = 3


@dataclass(frozen=True)
class SolveOptions:
    """With neither `time_limit_seconds` nor `iterations`, the limit is `default_seconds`."""

    method: str = "ga"
    time_limit_seconds: float | None = None
    iterations: int | None = None
    seed: int = 1
    threads: int | None = None  # None: one for each core, up to eight
    tidiness: float = DEFAULT_TIDINESS  # 0 minimises deadhead alone; above it come territories and balance
    replan: bool = False
    keep_routes: bool = False  # a re-plan that lets routes run over the shift rather than move a street
    only_days: frozenset[int] = frozenset()  # if any, a re-plan that leaves the other days as they are
    from_current: str | None = None  # one of `FROM_CURRENT`: how much of the list's own routes may change
    max_day_shift: int = DEFAULT_DAY_SHIFT  # in cycles, where days may change
    max_routes: int | None = None  # in all, on a solve from the current routes

    def __post_init__(self) -> None:
        if self.method not in METHODS:
            message = tr("There is no method {name}. Choose one of {names}.")
            raise InputError(message.format(name=self.method, names=", ".join(METHODS)))
        if self.time_limit_seconds is not None and not 0 < self.time_limit_seconds < 1e9:
            raise InputError(tr("The time limit must be a number of seconds above zero."))
        if self.iterations is not None and self.iterations < 1:
            raise InputError(tr("The number of iterations must be 1 or more."))
        if self.threads is not None and not 1 <= self.threads <= 256:
            raise InputError(tr("The number of threads must be from 1 to 256."))
        if not 0 <= self.tidiness <= 1:
            raise InputError(tr("The tidiness must be from 0 (least walking) to 1 (tidiest)."))
        if self.from_current not in (None, *FROM_CURRENT):
            message = tr("'{name}' is not something that may change. Choose order, routes or days.")
            raise InputError(message.format(name=self.from_current))
        if self.from_current and self.starts_from_the_plan:
            raise InputError(tr("A solve starts from the current routes or from the plan. Choose one."))
        if self.max_day_shift < 0:
            raise InputError(tr("The most days that a meter may move must be 0 or more."))
        if self.max_routes is not None and (self.max_routes < 1 or not self.from_current):
            raise InputError(
                tr("A number of routes must be 1 or more, and needs the current routes to start from.")
            )

    @property
    def starts_from_the_plan(self) -> bool:
        return self.replan or self.keep_routes or bool(self.only_days)

    @property
    def allows_overtime(self) -> bool:
        return self.keep_routes or bool(self.from_current)

    def for_district(self, district: District) -> SolveOptions:
        """With the tidiness settled."""
        inherits = isinstance(self.tidiness, _Unchosen) and self.starts_from_the_plan
        return replace(
            self, tidiness=float(district.plan.tidiness if district.plan and inherits else self.tidiness)
        )

    @property
    def thread_count(self) -> int:
        return self.threads or min(8, os.cpu_count() or 1)


def default_seconds(district: District) -> float:
    """The time limit when none is given: 5 s for a neighbourhood, two minutes for a city."""
    return float(min(300, max(2, round(0.35 * len(district.required) ** 0.6))))


class SolveUpdate(NamedTuple):
    """The state of a running solve. Costs are in the units of `Plan`."""

    stage: str  # in words, for the planner
    seconds: float  # since the start, without compiling
    share: float | None  # of the limit; None while compiling
    cost: float | None  # of the best plan so far
    lower_bound: float
    plan: Plan | None = None  # a verified plan, when there is a new best to show
