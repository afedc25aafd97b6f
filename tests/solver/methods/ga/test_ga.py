from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings

from meterroute.solver.budget import Budget
from meterroute.solver.evaluate import verify
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods import ga
from meterroute.solver.methods.ga import single_plan
from meterroute.solver.methods.ga.run import Parameters
from meterroute.solver.problem import NONE, Balance, Problem, route_numbers
from meterroute.solver.search.annealing import Cooling, Settings
from meterroute.solver.search.improver import Improver
from tests.solver.brute_force import network_of, optimum, tiny_problems
from tests.solver.grids import grid_problem

POPULATION = Parameters(least_effort_to_breed=0)
ALONE = Parameters(least_effort_to_breed=10**9)
OVER_STRINGS = replace(POPULATION, fewest_tasks_for_strings=0, strings_a_route=1)
EACH_WAY = {"population": POPULATION, "alone": ALONE, "over strings": OVER_STRINGS}


def solved(problem, iterations, parameters=POPULATION, seed=1, threads=1):
    best = Incumbent()
    ga.solve(problem, Budget(iterations=iterations, threads=threads), seed, best, parameters)
    return best


def street(tasks):
    """One street of unit segments, all required."""
    return network_of([(i, i + 1, 1, 1, 1, True, False) for i in range(tasks)])


@pytest.mark.parametrize("parameters", EACH_WAY.values(), ids=EACH_WAY)
@settings(max_examples=60)
@given(problem=tiny_problems())
def test_finds_the_optimum_of_tiny_problems(parameters, problem):
    best = solved(problem, 30, parameters)
    if (expected := optimum(problem)) is None:
        assert best.routes is None
    else:
        assert verify(problem, best.routes) == best.objective == expected


@pytest.mark.parametrize("parameters", EACH_WAY.values(), ids=EACH_WAY)
def test_the_same_seed_iterations_and_threads_give_the_same_routes(parameters):
    problem = grid_problem(9, fleet=10)
    first, second = (solved(problem, 8, parameters, seed=5, threads=2) for _ in range(2))
    assert [route.tolist() for route in first.routes] == [route.tolist() for route in second.routes]
    assert verify(problem, first.routes) == first.objective


def test_one_way_streets_and_a_depot_are_obeyed_by_all_threads():
    problem = grid_problem(8, fleet=12, one_way_share=0.3, depot=0)
    best = solved(problem, 6, ALONE, threads=2)
    assert verify(problem, best.routes) == best.objective


def test_strings_are_annealed_only_where_they_can_be_turned_and_the_start_may_be_left(monkeypatch):
    made, strings = [], single_plan.Strings
    monkeypatch.setattr(single_plan, "Strings", lambda *given: made.append(given) or strings(*given))

    def uses_strings(problem):
        made.clear()
        best = solved(problem, 2, OVER_STRINGS, threads=2)
        assert verify(problem, best.routes) == best.objective
        return bool(made)

    plain = grid_problem(8, fleet=4)
    prices = np.zeros((len(plain.task_loads), 4), np.int32)
    replan = replace(plain, prices=prices, start=solved(plain, 1).routes)
    assert uses_strings(plain)
    assert uses_strings(replace(replan, rough_start=True))
    assert not uses_strings(replan)
    assert not uses_strings(grid_problem(8, fleet=4, one_way_share=0.3))


def test_far_routes_do_not_merge_however_long_the_search_has_been_feasible():
    far = [(0, 1, 1000, 1000, 0, False, False)] + [(1, 2 + i, 1, 1, 1, True, False) for i in range(20)]
    problem = Problem(network_of(far, 0), capacity=10, fleet=2)
    improver, routes = Improver(problem, 2, Settings(chains=15)), np.split(2 * np.arange(20), 2)
    for seed in range(5):
        outcome = improver.improve(routes, improver.usual_penalty, Cooling(1, 1, 2000, 5), seed, Budget())
        assert [len(route) for route in outcome.last] == [10, 10]
        assert outcome.penalties.min() * problem.capacity > 2000


def test_stops_at_a_proven_optimum():
    best, budget = Incumbent(), Budget(iterations=10_000)
    best.prove(6)
    ga.solve(Problem(street(6), capacity=3, fleet=2), budget, 1, best)
    assert best.objective == 6
    assert budget.done < 10


def test_pins_outweigh_deadhead():
    pins = np.array([0, NONE, NONE, 0])
    problem = Problem(street(4), capacity=2, fleet=2, pins=pins)
    assert verify(problem, solved(problem, 10).routes) == 4 + 2


def test_a_price_is_paid_only_where_it_saves_more_deadhead():
    for price, expected in [(1, [0, 0, 0]), (5, [0, 1, 0])]:
        prices = np.array([[0, 9], [price, 0], [0, 9]], np.int32)
        network = network_of(
            [(0, 1, 1, 1, 1, True, False), (1, 2, 3, 3, 1, True, False), (2, 3, 1, 1, 1, True, False)]
        )
        routes = solved(Problem(network, capacity=3, fleet=2, prices=prices), 10).routes
        assert route_numbers(routes, 3).tolist() == expected


def test_balance_evens_out_routes_that_cost_the_same():
    problem = replace(Problem(street(12), capacity=12, fleet=3), balance=Balance(4, 4, 1, 1))
    assert [len(route) for route in solved(problem, 10).routes] == [4, 4, 4]


def test_a_population_spends_the_iterations_that_it_is_given():
    budget = Budget(iterations=20)
    ga.solve(grid_problem(6, fleet=5), budget, 1, Incumbent(), POPULATION)
    assert 20 <= budget.done <= 22


@pytest.mark.parametrize("parameters", [POPULATION, ALONE])
def test_each_route_keeps_to_its_own_capacity(parameters):
    problem = Problem(street(12), capacity=5, fleet=3, capacities=np.array([2, 7, 3]))
    assert [len(route) for route in solved(problem, 10, parameters).routes] == [2, 7, 3]
    assert solved(replace(problem, capacities=np.array([2, 6, 3])), 3, parameters).routes is None


def test_balance_is_a_share_of_each_capacity():
    problem = Problem(street(12), 12, 3, balance=Balance(4, 4, 1, 1), capacities=np.array([6, 12, 18]))
    assert [len(route) for route in solved(problem, 10).routes] == [2, 4, 6]


@pytest.mark.parametrize("parameters", [POPULATION, ALONE])
def test_overtime_is_even_and_only_where_the_work_cannot_fit(parameters):
    problem = Problem(street(12), capacity=2, fleet=3, overtime_price=5.0)
    assert [len(route) for route in solved(problem, 10, parameters).routes] == [4, 4, 4]
    assert max(map(len, solved(replace(problem, capacity=5), 10, parameters).routes)) <= 5


def test_free_overtime_leaves_the_cost_alone():
    problem = Problem(street(12), capacity=2, fleet=2, overtime_price=0.0)
    assert solved(problem, 5).objective == problem.network.serve_cost
