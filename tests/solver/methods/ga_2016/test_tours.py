from itertools import combinations

import numpy as np
import pytest

from meterroute.solver.methods.ga_2016.tours import crossover, encode, link_table, nearest_neighbour, two_opt
from meterroute.solver.rng import seeded
from tests.solver.methods.examples import deadhead_meter, dense, street, tasks_in, town, visits


def test_c1_takes_the_first_parent_s_start_and_the_rest_as_the_second_has_it():
    assert crossover(visits(4, 1, 6, 2, 9), visits(8, 0, 3, 5, 7), 2).tolist() == [4, 1, 8, 3, 7]


def test_nearest_neighbour_grows_at_both_ends_and_so_walks_a_street_in_order():
    made, tours = dense(street([1] * 5, [3, 1, 4, 2], 9, 1)), set()
    for seed in range(20):
        tour = visits(6, 1, 8, 2, 5)
        nearest_neighbour(made, tour, seeded(seed))
        tours.add(tuple(tour.tolist()))
    assert tours == {(0, 2, 4, 6, 8), (9, 7, 5, 3, 1)}


@pytest.mark.parametrize("seed", range(5))
def test_after_two_opt_no_stretch_is_shorter_backwards(seed):
    problem = town(seed)
    made, deadhead = dense(problem), deadhead_meter(problem)
    tour = 2 * np.random.default_rng(seed).permutation(made.tasks).astype(np.uint32)
    two_opt(made, tour, link_table(made.tasks), seeded(seed))
    tour = tour.tolist()
    assert sorted(tasks_in(tour)) == list(range(made.tasks))
    for start, stop in combinations(range(len(tour) + 1), 2):
        turned = [visit ^ 1 for visit in reversed(tour[start:stop])]
        assert deadhead(tour[:start] + turned + tour[stop:]) >= deadhead(tour)


def test_re_encoding_orders_and_turns_the_routes_but_keeps_each_whole():
    made = dense(street([1] * 6, [1] * 5, 2, 3))
    tour = encode(made, visits(8, 10, 0, 3, 7, 5), np.array([0, 2, 4, 6]), link_table(6), seeded(1))
    assert tour.tolist() in ([0, 3, 4, 6, 8, 10], [11, 9, 7, 5, 2, 1])
