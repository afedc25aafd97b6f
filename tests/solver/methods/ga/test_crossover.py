from collections import Counter
from itertools import pairwise

import numpy as np
import pytest

from meterroute.solver.methods.ga.assembly import Assembly
from meterroute.solver.methods.ga.crossover import changed_tasks, exchange_routes, exchange_stretch
from meterroute.solver.problem import NONE, Problem
from meterroute.solver.search.data import search_data
from meterroute.solver.split import deadhead_of
from tests.solver.brute_force import network_of
from tests.solver.grids import grid_problem
from tests.solver.methods.ga.members import member, member_visiting


def test_crossover_gives_the_host_whole_routes_of_the_donor_and_no_task_twice():
    host, donor = member([0, 1], [2, 3], [4, 5], [6, 7]), member([6, 7], [0, 2], [1, 3], [4, 5])
    for seed in range(8):
        child = [
            (r >> 1).tolist()
            for r in exchange_routes(host, donor, np.random.default_rng(seed), renumber=True)
        ]
        tasks = [task for route in child for task in route]
        assert len(tasks) == len(set(tasks))
        assert [0, 2] in child or [1, 3] in child
        assert child[2:] == [[4, 5], [6, 7]]


def test_a_stretch_of_the_donor_arrives_whole_and_each_task_is_read_once():
    host, donor = member([0, 1, 2, 3], [4, 5, 6, 7]), member([0, 4, 1, 5], [2, 6, 3, 7])
    donor_links = {(0, 4), (4, 1), (1, 5), (2, 6), (6, 3), (3, 7)}
    inherited = set()
    for seed in range(40):
        child = [(r >> 1).tolist() for r in exchange_stretch(host, donor, np.random.default_rng(seed))]
        assert sorted(task for route in child for task in route) == list(range(8))
        inherited |= {link for route in child for link in pairwise(route)}
    assert donor_links <= inherited


def test_an_offspring_is_searched_where_its_routes_changed_or_tasks_are_missing():
    host = member([0, 1], [2, 3], [4, 5])
    routes = [host.routes[0], np.array([4]), host.routes[2][::-1]]
    assert changed_tasks(host, routes).tolist() == [2, 3, 4, 5]


def offspring_of(problem, host, donor, seed):
    return Assembly(search_data(problem, len(host.routes)), 0.0).offspring(host.mates, donor.mates, seed)


@pytest.mark.parametrize("depot", [NONE, 0])
@pytest.mark.parametrize("routes", [1, 6])
def test_edge_assembly_reads_each_task_once_in_as_many_routes(depot, routes):
    problem, rng = grid_problem(5, fleet=routes, depot=depot), np.random.default_rng(1)
    tasks = len(problem.task_loads)

    def random_member():
        visits = 2 * rng.permutation(tasks) + rng.integers(2, size=tasks)
        return member_visiting(np.split(visits, np.sort(rng.integers(tasks, size=routes - 1))))

    for seed in range(30):
        child, relinked = offspring_of(problem, random_member(), random_member(), seed)
        assert len(child) == routes
        assert Counter((np.concatenate(child) >> 1).tolist()) == Counter(range(tasks))
        assert 0 < len(relinked) <= 2 * tasks


def test_edge_assembly_takes_what_the_donor_does_better_and_leaves_what_it_does_worse():
    problem = Problem(network_of([(i, i + 1, 1, 1, 1, True, False) for i in range(10)]), 10, 1)
    host, donor = member([0, 2, 1, 3, 4, 5, 6, 7, 8, 9]), member([0, 1, 2, 3, 4, 5, 6, 8, 7, 9])
    assert deadhead_of(problem, host.routes[0]) == deadhead_of(problem, donor.routes[0]) == 4
    children = [offspring_of(problem, host, donor, seed)[0][0] for seed in range(10)]
    assert min(deadhead_of(problem, child) for child in children) == 0


def test_parents_that_only_turn_differently_at_a_junction_have_no_offspring():
    cross = network_of(
        [
            (1, 0, 1, 1, 1, True, False),
            (2, 0, 1, 1, 1, True, False),
            (0, 3, 1, 1, 1, True, False),
            (0, 4, 1, 1, 1, True, False),
        ]
    )
    assert offspring_of(Problem(cross, 2, 2), member([0, 2], [1, 3]), member([0, 3], [1, 2]), 1) is None
