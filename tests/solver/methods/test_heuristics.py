"""What holds for each of the papers' four heuristics."""

import subprocess
import sys
from dataclasses import replace
from importlib import import_module
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from meterroute.errors import InputError
from meterroute.solver.budget import Budget
from meterroute.solver.distances import measure
from meterroute.solver.evaluate import verify
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods import METHODS
from meterroute.solver.problem import NONE
from tests.solver.brute_force import optimum, tiny_problems
from tests.solver.methods.examples import problem_of, street, town

ITERATIONS = {"ga-2016": 5, "grasp": 30, "path-scanning": 300, "ga-2006": 3}
pytestmark = pytest.mark.parametrize("name", ITERATIONS)


def depot_for(name):
    return 0 if METHODS[name].depot else NONE


def run(name, problem, budget=None, seed=1, best=None):
    budget, best = budget or Budget(iterations=ITERATIONS[name]), best or Incumbent()
    return METHODS[name].load()(problem, budget, seed, best), best


@given(data=st.data())
def test_routes_are_valid_and_cost_what_is_reported(name, data):
    problem = data.draw(tiny_problems(depot=METHODS[name].depot, one_way=False))
    routes, best = run(name, problem)
    if routes is not None:
        assert verify(problem, routes) == best.objective >= optimum(problem)


@pytest.mark.parametrize("shifts", [False, True])
@pytest.mark.parametrize("seed", range(4))
def test_a_small_town_is_solved_to_its_optimum_or_by_path_scanning_nearly(name, seed, shifts):
    spare = 2.5 if shifts and METHODS[name].depot else 1.4
    problem = town(seed, side=3, fleet=2, spare=spare, depot=depot_for(name), deadhead_loads=shifts)
    best = Incumbent()
    best.prove(optimum(problem))
    routes, _ = run(name, problem, Budget(iterations=1000), best=best)
    assert verify(problem, routes) <= best.bound * (1.1 if name == "path-scanning" else 1)


def test_every_plan_on_the_way_fits_the_shift(name):
    spare = 2.5 if METHODS[name].depot else 1.2
    problem = town(5, side=6, fleet=6, spare=spare, depot=depot_for(name), deadhead_loads=True)
    reports = []
    run(name, problem, best=Incumbent(lambda best: reports.append((best.routes, best.objective))))
    assert reports
    assert all(verify(problem, routes) == objective for routes, objective in reports)


def test_a_seed_and_a_count_of_iterations_fix_the_plan(name):
    problem = town(1, side=6, depot=depot_for(name))
    first, again, other = ([r.tolist() for r in run(name, problem, seed=seed)[0]] for seed in (7, 7, 8))
    assert first == again != other


def test_it_makes_just_the_iterations_asked_for(name):
    budget = Budget(iterations=3)
    run(name, town(1, side=6, depot=depot_for(name)), budget)
    assert budget.done == 3


def test_it_ends_with_its_first_plan_when_cancelled_then(name):
    problem, best = town(1, side=6, depot=depot_for(name)), Incumbent()
    budget = Budget(iterations=10_000, cancelled=lambda: best.routes is not None)
    routes, _ = run(name, problem, budget, best=best)
    assert verify(problem, routes) == best.objective
    assert budget.done < 100


def test_it_ends_when_its_plan_meets_the_bound(name):
    problem, best = town(1, side=6, depot=depot_for(name)), Incumbent()
    best.prove(int(run(name, problem)[1].objective))
    budget = Budget(iterations=10_000)
    run(name, problem, budget, best=best)
    assert best.optimal
    assert budget.done <= ITERATIONS[name]


@pytest.mark.parametrize(
    ("demands", "fleet"), [([4, 11], 2), ([9, 9, 9], 2), ([6, 6, 6], 2)], ids=["task", "sum", "packing"]
)
def test_work_that_cannot_fit_gets_no_routes(name, demands, fleet):
    problem = street(demands, [1] * (len(demands) - 1), 10, fleet, depot=depot_for(name))
    assert run(name, problem)[0] is None


def test_no_route_leaps_between_streets_that_nothing_joins(name):
    problem = problem_of([(0, 1, 1, 1), (2, 3, 1, 1)], 10, 1, depot_for(name))
    assert run(name, problem)[0] is None
    if METHODS[name].open_routes:
        assert len(run(name, replace(problem, fleet=2))[0]) == 2


def test_no_work_needs_no_routes(name):
    routes, best = run(name, problem_of([(0, 1, 1, 0)], 10, 1, depot_for(name)))
    assert (routes, best.objective) == ([], 0)


def test_a_problem_too_large_for_a_matrix_is_sent_to_ga(name, monkeypatch):
    monkeypatch.setattr(
        "meterroute.solver.methods.dense.distances_of",
        lambda network, budget: measure(network, budget, most_in_matrix=0),
    )
    with pytest.raises(InputError, match=r"With 3 required segments.*Choose ga"):
        run(name, street([1, 1, 1], [1, 1], 10, 1, depot=depot_for(name)))


def test_senseless_parameters_are_refused(name):
    senseless = {"grasp": {"pool_size": 0}, "path-scanning": {"list_percents": ()}}
    module = import_module(f"meterroute.solver.methods.{METHODS[name].module}")
    with pytest.raises(ValueError, match=r"\w"):
        module.Parameters(**senseless.get(name, {"population": 1}))


def test_routes_are_arrays_of_the_solver_s_integers(name):
    routes, _ = run(name, town(1, depot=depot_for(name)))
    assert {route.dtype for route in routes} == {np.dtype(np.int64)}


def test_preparing_compiles_every_kernel_so_that_none_eats_the_time_limit(name):
    # In a new process, since this one may have used the kernels already.
    script = f"""
import sys
from meterroute.planning.solving.warm_up import prepare
from tests.solver.methods.test_heuristics import depot_for, run, town

def compiled():
    modules = [module for key, module in sys.modules.items() if key.startswith("meterroute.solver.methods")]
    kernels = [value for module in modules for value in vars(module).values() if hasattr(value, "py_func")]
    return sum(len(kernel.signatures) for kernel in kernels)

prepare({name!r})
prepared = compiled()
run({name!r}, town(1, side=6, depot=depot_for({name!r})))
assert compiled() == prepared > 0
"""
    subprocess.run([sys.executable, "-c", script], check=True, cwd=Path(__file__).parents[3])
