"""Against the figures that the two dissertations print."""

from dataclasses import replace

import pytest

from meterroute.bench.data import instance_path
from meterroute.bench.published import cases_of
from meterroute.importers.benchmark import read_benchmark
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.solver.bounds import BOUNDS
from meterroute.solver.budget import Budget
from meterroute.solver.evaluate import verify
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods import exact, matheuristic


@pytest.fixture
def case(outside_data):
    def problem(name, readers=None):
        district = read_benchmark(instance_path(name, outside_data / "benchmarks"))
        posed = DistrictProblem(district if readers else replace(district, depot=district.benchmark.depot))
        return posed.problem(readers or len(district.required))

    return problem


@pytest.mark.parametrize(
    ("bound", "name", "readers", "printed"),
    [
        ("relaxed-flow", "val1A", 3, 151),
        ("relaxed-flow", "egl-e1-A", 7, 1651),
        ("aggregate", "mval1C", None, 309),
        ("aggregate", "mval3C", None, 163),
        ("aggregate", "Lpr-a-01", None, 13484),
    ],
)
def test_a_bound_equals_the_printed_one(case, bound, name, readers, printed):
    assert BOUNDS[bound].load()(case(name, readers), Budget()) == printed


@pytest.mark.parametrize(
    ("name", "readers", "optimum"),
    [("gdb19", 3, 45), ("gdb19", None, 55), ("mval1A", None, 230), ("mval3C", None, 166), ("val3C", 7, 66)],
)
def test_exact_proves_the_smallest_cases(case, name, readers, optimum):
    problem, best = case(name, readers), Incumbent()
    assert verify(problem, exact.solve(problem, Budget(iterations=100_000), 1, best)) == best.bound == optimum


def test_the_matheuristic_has_a_plan_for_every_mval_case_at_once(case):
    for mval in cases_of("mval"):
        problem = case(mval.instance)
        routes = matheuristic.solve(problem, Budget(0), 1, Incumbent())
        assert verify(problem, routes) >= mval.published.lower_bound
