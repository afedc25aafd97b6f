"""The lower bounds, by name. Each is a module with one function:

    lower_bound(problem: Problem, budget: Budget) -> int

It returns a cost, serving included, that no solution goes below: the best proven when the budget is spent.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from meterroute.solver.budget import Budget
    from meterroute.solver.problem import Problem


@dataclass(frozen=True)
class Bound:
    """A bound, and the problems that it covers."""

    module: str
    open_routes: bool = False
    depot: bool = False
    one_way: bool = False

    def load(self) -> Callable[[Problem, Budget], int]:
        return import_module(f"{__name__}.{self.module}").lower_bound


BOUNDS = {
    "matching": Bound("matching", open_routes=True, depot=True, one_way=True),
    "forest": Bound("forest", open_routes=True, depot=True, one_way=True),
    "cuts": Bound("cuts", open_routes=True, depot=True, one_way=True),
    "relaxed-flow": Bound("relaxed_flow", open_routes=True),
    "aggregate": Bound("aggregate", depot=True, one_way=True),
}
