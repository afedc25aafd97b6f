"""What radio reading is compared with: the same vans driving every street that has a meter."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from meterroute.model import District
from meterroute.planning.radio.heard import hearing_of
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.solver.bounds.quick import quick_bound
from meterroute.solver.budget import Budget

_UNITS_A_METRE = 10


def every_street_metres(planned: District, budget: Budget) -> int:
    """A distance below which as many routes cannot drive the streets of the meters that the plan reads.

    It is a lower bound and not a plan, since a plan found in a hurry would overstate the saving.
    """
    assert planned.plan is not None
    places = (planned.meters[row].placement for row in hearing_of(planned).places)
    whole = DistrictProblem(planned, planned.required & {place.segment for place in places if place})
    if not whole.task_ids:
        return 0
    metres = np.array([planned.streets[id_].length_metres for id_ in whole.ids.tolist()])
    lengths = np.rint(_UNITS_A_METRE * metres).astype(np.int64)
    # The routes may take any time, which can only make them shorter.
    network = replace(whole.network, walk=lengths, serve=lengths, passages=None)
    problem = replace(whole.problem(max(1, len(planned.plan.routes))), network=network, route_cost=0)
    return quick_bound(replace(problem, overtime_price=0, deadhead_loads=False), budget) // _UNITS_A_METRE
