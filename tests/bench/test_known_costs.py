"""A sample of what benchmarks/bounds.py checks on every case."""

import runpy
from pathlib import Path

from meterroute.bench.published import Case
from meterroute.solver.budget import Budget

SCRIPT = runpy.run_path(str(Path(__file__).parents[2] / "benchmarks" / "bounds.py"))


def test_no_bound_is_above_a_known_cost(outside_data):
    costs = SCRIPT["known_costs"](outside_data)
    assert sum(not case.depot for case in costs) == 243
    for case in [*list(costs)[::23], Case("egl-g1-A", None, True)]:
        bounds = SCRIPT["own_and_cuts"](outside_data, lambda: Budget(iterations=1), case)
        assert 0 < min(bounds) <= max(bounds) <= costs[case], case
