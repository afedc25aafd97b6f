from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from meterroute.solver.budget import Budget
from meterroute.solver.problem import NONE, Problem
from meterroute.solver.search.annealing import Cooling, Settings
from meterroute.solver.search.improver import Improver
from meterroute.solver.search.strings import Strings, draw_starts, usual_gap
from meterroute.solver.split import load_of
from tests.solver.brute_force import network_of, tiny_problems
from tests.solver.grids import grid_problem


def random_routes(problem, rng):
    tasks = len(problem.task_loads)
    visits = 2 * rng.permutation(tasks) + rng.integers(2, size=tasks)
    return np.split(visits, np.sort(rng.integers(tasks + 1, size=problem.fleet - 1)))


def strings_of(problem, routes, count, rng):
    improver = Improver(problem, problem.fleet, Settings(chains=15))
    starts = draw_starts(problem, improver.data, routes, count, improver.typical_cost, rng)
    return improver, Strings(problem, improver.data, routes, starts)


def listed(routes):
    return [route.tolist() for route in routes]


@settings(max_examples=150)
@given(problem=tiny_problems(one_way=False), seed=st.integers(0, 999), priced=st.booleans())
def test_routes_of_strings_cost_and_load_what_their_tasks_do(problem, seed, priced):
    rng, tasks = np.random.default_rng(seed), len(problem.task_loads)
    problem = replace(problem, capacity=10 * problem.capacity)
    if priced:
        pins = np.where(rng.random(tasks) < 0.2, rng.integers(problem.fleet, size=tasks), NONE)
        prices = rng.integers(9, size=(tasks, problem.fleet), dtype=np.int32)
        problem = replace(problem, prices=prices, pins=pins)
    routes = random_routes(problem, rng)
    improver, strings = strings_of(problem, routes, int(rng.integers(1, tasks + 1)), rng)
    assert listed(strings.of_tasks(strings.routes)) == listed(routes)

    coarse = improver.with_data(strings.data)
    shuffled = coarse.improve(strings.routes, 1.0, Cooling(9, 9, 20, 0), seed, Budget()).last
    whole = strings.of_tasks(shuffled)
    assert sorted(np.concatenate(whole) >> 1) == list(range(tasks))
    objective = coarse.completed(shuffled, Budget()).objective
    assert objective + strings.inner_deadhead == improver.completed(whole, Budget()).objective


def test_deadhead_inside_a_string_counts_against_a_shift():
    problem = replace(grid_problem(6, fleet=1), deadhead_loads=True)
    routes = random_routes(problem, np.random.default_rng(1))
    strings = Strings(problem, Improver(problem, 1, Settings(0)).data, routes, np.array([0]))
    assert strings.inner_deadhead > 0
    assert strings.data.task_load.tolist() == [load_of(problem, routes[0])]


def test_routes_that_meet_at_a_junction_are_cut_there_together():
    arms = [(0, 1), (1, 2), (0, 3), (3, 4), (0, 5), (5, 6), (0, 7), (7, 8)]
    problem = Problem(network_of([(*arm, 1, 1, 1, True, False) for arm in arms]), capacity=4, fleet=2)
    routes, data = [np.array([3, 1, 4, 6]), np.array([11, 9, 12, 14])], Improver(problem, 2, Settings(0)).data
    draws = [set(draw_starts(problem, data, routes, 2, 1.0, np.random.default_rng(n))) for n in range(20)]
    assert {0, 2, 4, 6} in draws
    assert all((2 in starts) == (6 in starts) for starts in draws)


def test_a_long_link_is_cut_first_and_counts_most_in_the_usual_gap():
    walks = [1, 1, 1, 300, 1]
    network = network_of([(i, i + 1, walk, walk, 1, i % 2 == 0, False) for i, walk in enumerate(walks)])
    problem, routes = Problem(network, capacity=3, fleet=1), [np.array([0, 2, 4])]
    data = Improver(problem, 1, Settings(0)).data
    assert draw_starts(problem, data, routes, 1, 1.0, np.random.default_rng(1)).tolist() == [0, 2]
    assert usual_gap(problem, routes) == pytest.approx((1 + 300**2) / 301)
