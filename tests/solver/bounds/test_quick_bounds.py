import numpy as np
import pytest
from hypothesis import given, settings

from meterroute.solver import t_join
from meterroute.solver.bounds import cuts, forest, matching, quick
from meterroute.solver.bounds.quick import quick_bound
from meterroute.solver.budget import Budget
from meterroute.solver.problem import Problem
from tests.solver.brute_force import network_of, optimum, tiny_problems
from tests.solver.grids import grid_problem


@settings(max_examples=250)
@given(tiny_problems())
def test_no_bound_exceeds_the_optimum(problem):
    bounds = matching.lower_bound(problem, Budget()), forest.lower_bound(problem, Budget())
    assert min(bounds) >= problem.network.serve_cost
    assert (best := optimum(problem)) is None or max(bounds) <= best


@pytest.mark.parametrize(("fleet", "deadhead"), [(1, 1 + 2 + 3 + 4), (2, 1 + 2), (3, 0)])
def test_on_a_star_the_shortest_arms_are_walked_twice(fleet, deadhead):
    star = network_of([(0, arm, arm, arm, 1, True, False) for arm in range(1, 7)])
    assert matching.lower_bound(Problem(star, 99, fleet), Budget()) == 21 + deadhead


def test_costs_too_large_for_exact_weights_are_rounded_down():
    costs = [3 * t_join.HEAVIEST + arm for arm in range(1, 5)]
    problem = Problem(network_of([(0, i + 1, c, c, 1, True, False) for i, c in enumerate(costs)]), 9, 1)
    assert optimum(problem) - 20 <= matching.lower_bound(problem, Budget()) <= optimum(problem)


def test_the_forest_sees_the_way_between_scattered_streets_where_matching_does_not():
    street = network_of([(i, i + 1, 50 if i % 2 else 1, 1, 1, i % 2 == 0, False) for i in range(9)])
    problem = Problem(street, 99, 2)
    assert matching.lower_bound(problem, Budget()) < 20
    assert quick_bound(problem, Budget()) == 5 + 3 * 50


def test_with_a_capped_price_the_leftover_ends_are_still_paired(monkeypatch):
    monkeypatch.setattr(t_join, "_MANY_ODD_NODES", 0)
    monkeypatch.setattr(t_join, "_DEAREST_END", 1)
    network = grid_problem(12, 1, required_share=0.1).network
    join = t_join.Joiner(network, t_join.odd_nodes(network, network.tasks)).cheapest_join(0)
    assert not t_join.odd_nodes(network, np.concatenate([network.tasks, join.segments])).any()


def test_a_large_scattered_district_gets_cutting_planes_only_with_a_time_limit_that_affords_them(monkeypatch):
    monkeypatch.setattr(quick, "_FEW_TASKS", 0)
    # Two stars with three arms of 10, their centres 50 apart. Only cuts see the road and the parity together.
    arms = [(centre, centre + arm, 10, 10, 1, True, False) for centre in (0, 4) for arm in (1, 2, 3)]
    problem = Problem(network_of([*arms, (0, 4, 50, 50, 0, False, False)]), 99, 1)
    monkeypatch.setattr(quick, "_FIRST_SECONDS", 1000)
    assert quick_bound(problem, Budget(1000)) == optimum(problem) == 150
    monkeypatch.setattr(cuts, "lower_bound", lambda *_: pytest.fail("No time for cutting planes"))
    assert 60 < quick_bound(problem, Budget(iterations=5)) <= 150
    monkeypatch.setattr(quick, "_FEWEST_SECONDS_A_TASK", 1000)
    assert 60 < quick_bound(problem, Budget(1000)) <= 150
