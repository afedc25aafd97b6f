import numpy as np

from meterroute.solver.methods.dense import routes_of
from meterroute.solver.methods.ga_2016.feasibility import workspace_for
from meterroute.solver.methods.ga_2016.pairs import find_nearby, pairing_for, rebuild_pairs
from meterroute.solver.rng import seeded
from tests.solver.methods.examples import dense, street, tasks_in, visits


def test_the_routes_near_a_task_come_nearest_first():
    made = dense(street([1] * 5, [1, 9, 2, 3], 1, 5))
    pairing = pairing_for(made, 4)
    find_nearby(made, visits(0, 2, 4, 6, 8), np.arange(6), 2, pairing)
    assert pairing.nearby.tolist() == [2, 3, 4, 1]


def test_two_interleaved_routes_are_rebuilt_and_the_one_between_them_stays():
    made = dense(street([1] * 6, [1, 1, 9, 50, 1], 3, 3))
    tour, cuts = visits(0, 4, 11, 9, 2, 6), np.array([0, 2, 4, 6])
    rebuild_pairs(made, tour, cuts, np.array([0]), pairing_for(made, 2), workspace_for(made), seeded(1))
    first, between, last = routes_of(tour, cuts)
    assert between.tolist() == [11, 9]
    assert sorted([sorted(tasks_in(first)), sorted(tasks_in(last))]) == [[0, 1, 2], [3]]
