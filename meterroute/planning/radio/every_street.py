"""What radio reading is compared with: the same vans driving every street that has a meter."""

from __future__ import annotations

from dataclasses import replace

from meterroute.model import District
from meterroute.planning.radio.reach import reachable_segments
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.solver.budget import Budget
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods import METHODS

_UNLIMITED = 1 << 40


def every_street_metres(district: District, budget: Budget, seed: int) -> float | None:
    """The length of the shortest such plan that the ordinary search finds, with the radio plan's routes.

    The routes may take any time, so the figure errs on the short side.
    """
    assert district.plan is not None
    keys = [route.key for route in district.plan.routes]
    streets = DistrictProblem(district, district.required & reachable_segments(district))
    if not streets.task_ids or not keys:
        return None
    problem = replace(streets.problem(len(keys)), capacity=_UNLIMITED)
    if (solution := METHODS["ga"].load()(problem, budget, seed, Incumbent())) is None:
        return None
    steps = (step for route in streets.routes(solution, keys) for step in route.steps)
    return round(sum(district.streets[step.segment].length_metres for step in steps))
