from itertools import pairwise

import numpy as np
import pytest

from meterroute.solver.methods.grasp.chains import chains_of, routes_in
from meterroute.solver.methods.grasp.relinking import Pool, approach, distance, solution_of
from tests.solver.methods.examples import dense, street, tasks_in, visits

LETTERS = "ABCDEFGHIJKL"
INITIAL, GUIDE = "GKLEFH ABCDIJ", "ABCDEF GHIJKL"  # Figure 3 of the paper


@pytest.fixture(scope="module")
def made():
    return dense(street([1] * 12, [1] * 11, 12, 2))


def solution(made, text, deadhead=0):
    """Routes as words. A small letter is a task read backwards."""
    tour = visits(*(2 * LETTERS.index(c.upper()) + c.islower() for c in text.replace(" ", "")))
    return solution_of(made, chains_of(made, tour, np.cumsum([0, *map(len, text.split())])), deadhead)


def path(made, initial, guide):
    chains, steps = initial.chains.copy(), [initial]
    while distance(steps[-1], guide):
        more = approach(made, chains, guide.mates, guide.entries, 1)
        steps.append(solution_of(made, chains.copy(), 0))
        assert more == (distance(steps[-1], guide) > 0)
        assert distance(steps[-1], guide) < distance(steps[-2], guide)
    return steps


def test_the_paper_s_example_is_four_apart(made):
    assert distance(solution(made, INITIAL), solution(made, GUIDE)) == 4


def test_neither_the_order_nor_the_direction_of_routes_counts(made):
    assert distance(solution(made, "lkjihg ABCDEF"), solution(made, GUIDE)) == 0


def test_the_path_moves_the_lightest_block_of_the_fullest_route_as_in_the_paper(made):
    steps = path(made, solution(made, INITIAL), solution(made, GUIDE))
    words = [["".join(LETTERS[t] for t in tasks_in(r)) for r in routes_in(made, s.chains)] for s in steps]
    assert words[1:] == [
        ["GHKLEF", "ABCDIJ"],
        ["GHEF", "ABCDIJKL"],
        ["GHIJKLEF", "ABCD"],
        ["GHIJKL", "ABCDEF"],
    ]


@pytest.mark.parametrize("seed", range(20))
def test_any_path_nears_its_guide_at_each_step_and_loses_no_task(seed):
    made, rng = dense(street([1, 2, 3] * 4, [1] * 11, 99, 4)), np.random.default_rng(seed)

    def any_solution():
        tour = (2 * rng.permutation(12) + rng.integers(2, size=12)).astype(np.uint32)
        cuts = np.array([0, *sorted(rng.integers(13, size=3)), 12])
        return solution_of(made, chains_of(made, tour, cuts), 0)

    for _, step in pairwise(path(made, any_solution(), any_solution())):
        routes = [tasks_in(route) for route in routes_in(made, step.chains)]
        assert sorted(task for route in routes for task in route) == list(range(12))
        assert step.chains.load.tolist() == [sum(1 + task % 3 for task in route) for route in routes]


def test_the_pool_keeps_the_best_that_are_far_apart(made):
    pool = Pool(size=2, least_distance=4.8)
    candidates = [(GUIDE, 50), (INITIAL, 60), (INITIAL, 40), ("ACEGIK BDFHJL", 70), ("LKJIHG FEDCBA", 80)]
    admitted = [pool.admit(solution(made, *candidate)) for candidate in candidates]
    assert admitted == [True, False, True, True, False]
    assert [member.deadhead for member in pool.members] == [40, 70]
    assert pool.admit(solution(made, "LKJIHG FEDCBA", 30))
    assert [member.deadhead for member in pool.members] == [30, 40]
