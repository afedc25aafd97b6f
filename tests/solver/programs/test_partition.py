"""The search starts from a poor plan, so that it must find the optimum and not only prove it."""

import random
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, given, settings

from meterroute.solver.budget import Budget
from meterroute.solver.evaluate import verify
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods import exact
from meterroute.solver.problem import NONE, Problem
from meterroute.solver.programs.arcs import arcs_of
from meterroute.solver.programs.partition import node, tree
from meterroute.solver.programs.partition.links import suits
from meterroute.solver.programs.partition.master import Cuts
from meterroute.solver.programs.walks import Walks
from tests.solver.brute_force import network_of, optimum, tiny_problems
from tests.solver.programs.cases import street, task


def first_fit(problem):
    """Routes that pack the tasks, the largest first, with no eye to their cost."""
    routes = []
    for each in np.argsort(-problem.task_loads, kind="stable").tolist():
        fitting = (route for route in routes if problem.task_loads[[*route, each]].sum() <= problem.capacity)
        if (route := next(fitting, None)) is None:
            routes.append(route := [])
        route.append(each)
    return [2 * np.array(route) for route in routes]


def searched(problem, budget=None):
    """None if first fit gives no plan."""
    walks, best = Walks(arcs_of(problem)), Incumbent()
    if walks.offer(first_fit(problem), best) is None:
        return None
    tree.Tree(walks, best, 1).search(budget or Budget())
    return best


def tight_problem(seed, tasks):
    """A ring with chords, some of them tasks, and a fleet with little room."""
    rng, nodes = random.Random(seed), tasks + 1
    pairs = [(each, (each + 1) % nodes) for each in range(nodes)]
    pairs += [tuple(rng.sample(range(nodes), 2)) for _ in range(4)]
    required = rng.sample(range(len(pairs)), tasks)
    segments = [
        (*pair, cost := rng.randint(1, 9), cost, rng.randint(2, 7) * (at in required), at in required, False)
        for at, pair in enumerate(pairs)
    ]
    network = network_of(segments, rng.choice([NONE, 0]))
    problem = Problem(network, int(network.demand.sum()) // 3 + 2, tasks, rng.choice([0, 3]))
    return replace(problem, fleet=len(first_fit(problem)))


@settings(max_examples=40)
@given(tiny_problems(shifts=False))
def test_the_search_equals_brute_force(problem):
    problem = replace(problem, network=replace(problem.network, demand=np.maximum(1, problem.network.demand)))
    assume(best := searched(problem))
    assert verify(problem, best.routes) == best.objective == best.bound == optimum(problem)


@pytest.mark.parametrize("listing", [True, False], ids=["listing", "branching"])
def test_listing_and_branching_each_equal_brute_force(monkeypatch, listing):
    # With cuts, problems this small are solved by the first relaxation.
    monkeypatch.setattr(node, "broken_borders", lambda master, rng: Cuts.none(master.links))
    if not listing:
        monkeypatch.setattr(tree, "_FIRST_TRY", (1, 1))
        monkeypatch.setattr(tree, "_QUICK_TRY", (1, 1))
    nodes = []
    for seed in range(12):
        problem, budget = tight_problem(seed, 7), Budget()
        best = searched(problem, budget)
        assert verify(problem, best.routes) == best.bound == optimum(problem), seed
        nodes.append(budget.done)
    assert (max(nodes) == 1) == listing


def test_a_search_that_is_cut_short_goes_on_to_the_same_optimum(monkeypatch):
    problem = tight_problem(1, 14)
    least, walks, best = searched(problem).bound, Walks(arcs_of(problem)), Incumbent()
    monkeypatch.setattr(tree, "_FIRST_TRY", (1, 1))
    walks.offer(first_fit(problem), best)
    search = tree.Tree(walks, best, 1)
    while not search.has_ended:
        search.search(Budget(iterations=1))
        assert best.bound <= least
    assert best.objective == best.bound == least


def test_a_poor_plan_does_not_end_the_first_relaxation_early():
    problem = tight_problem(1, 14)
    first, least = searched(problem, Budget(iterations=1)), searched(problem).objective
    assert first.bound >= 0.95 * least


def test_three_tasks_that_fill_two_routes_only_in_sum_take_three():
    beyond = network_of([street(0, 1, 10), *(task(1, 1, demand=2) for _ in range(3))], depot=0)
    best = Incumbent()
    exact.solve(Problem(beyond, 3, 3), Budget(iterations=100), 1, best)
    assert best.objective == best.bound == 3 * (10 + 1 + 10)


def test_shifts_and_tasks_with_no_load_are_left_to_the_flow_model():
    network = network_of([task(0, 1), task(1, 2)])
    assert suits(Problem(network, 1, 2))
    assert not suits(Problem(network, 9, 2, deadhead_loads=True))
    assert not suits(Problem(network_of([task(0, 1), task(1, 2, demand=0)]), 1, 2))
