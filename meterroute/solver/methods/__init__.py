"""The methods, by name. Each is a module with one function:

    solve(problem: Problem, budget: Budget, seed: int, best: Incumbent) -> Routes | None

It offers each better solution to `best`, ends when the budget is spent or `best` is optimal, and returns
`best.routes`. A module is imported only when its method is chosen.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from meterroute.solver.budget import Budget
    from meterroute.solver.incumbent import Incumbent
    from meterroute.solver.problem import Problem, Routes


@dataclass(frozen=True)
class Method:
    """A method, and the problems that it covers."""

    module: str
    open_routes: bool = False
    depot: bool = False
    one_way: bool = False
    shifts: bool = False  # deadhead counts towards the load
    planning: bool = False  # pins, prices, balance, a start, capacities that differ, and overtime
    starts_from: str | None = None  # the method that supplies its first plan, which is often its last

    def load(self) -> Callable[[Problem, Budget, int, Incumbent], Routes | None]:
        return import_module(f"{__name__}.{self.module}").solve


METHODS = {
    "ga": Method("ga", open_routes=True, depot=True, one_way=True, shifts=True, planning=True),
    "ga-2016": Method("ga_2016.evolution", open_routes=True, shifts=True),
    "grasp": Method("grasp.iterations", open_routes=True, shifts=True),
    "path-scanning": Method("path_scanning", open_routes=True, shifts=True),
    "ga-2006": Method("ga_2006.evolution", depot=True, shifts=True),
    "matheuristic": Method("matheuristic", depot=True, one_way=True),
    "exact": Method("exact", open_routes=True, depot=True, one_way=True, shifts=True, starts_from="ga"),
}
