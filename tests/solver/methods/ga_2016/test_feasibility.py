from itertools import combinations, pairwise

import numpy as np
import pytest

from meterroute.solver.methods.dense import routes_of
from meterroute.solver.methods.ga_2016.feasibility import (
    FEASIBLE,
    INFEASIBLE,
    UNDECIDED,
    deadhead_of,
    feasibilise,
    split,
    workspace_for,
)
from meterroute.solver.rng import seeded
from tests.solver.methods.examples import deadhead_meter, dense, street, tasks_in, town


def in_order(made):
    return np.arange(0, 2 * made.tasks, 2, dtype=np.uint32), np.zeros(made.fleet + 1, np.int64)


@pytest.mark.parametrize(("capacity", "expected"), [(4, [0, 1, 5]), (3, [0, 3, 5])])
def test_split_cuts_the_longest_gap_that_the_capacity_allows(capacity, expected):
    made = dense(street([1] * 5, [9, 2, 5, 1], capacity, 2))
    tour, cuts = in_order(made)
    assert split(made, tour, cuts, workspace_for(made))
    assert cuts.tolist() == expected


@pytest.mark.parametrize("shifts", [False, True])
@pytest.mark.parametrize("seed", range(8))
def test_split_is_the_best_of_all_ways_to_cut(seed, shifts):
    problem = town(seed, spare=1.8 if shifts else 1.2, deadhead_loads=shifts)
    made, deadhead = dense(problem), deadhead_meter(problem)
    tour, cuts = in_order(made)
    costs = []
    for inner in combinations(range(1, made.tasks), made.fleet - 1):
        routes = [tour[a:b].tolist() for a, b in pairwise([0, *inner, made.tasks])]
        if all(made.demand[tasks_in(r)].sum() + shifts * deadhead(r) <= problem.capacity for r in routes):
            costs.append(sum(map(deadhead, routes)))
    found = deadhead_of(made, tour, cuts) if split(made, tour, cuts, workspace_for(made)) else None
    assert found == min(costs, default=None)


def test_when_the_split_fails_the_fullest_route_is_fixed_and_the_rest_toured_again():
    made = dense(street([5, 7, 3, 5], [1, 1, 1], 10, 2))
    (tour, cuts), work, rng = in_order(made), workspace_for(made), seeded(1)
    assert feasibilise(made, tour, cuts, (0, 1), work, rng) == UNDECIDED
    assert feasibilise(made, tour, cuts, (1, 2), work, rng) == FEASIBLE
    assert [sorted(tasks_in(route)) for route in routes_of(tour, cuts)] == [[1, 2], [0, 3]]


def test_a_tour_whose_fullest_route_leaves_too_much_is_infeasible():
    made = dense(street([4, 5, 6, 5], [1, 1, 1], 10, 2))
    assert feasibilise(made, *in_order(made), (0, 2), workspace_for(made), seeded(1)) == INFEASIBLE
