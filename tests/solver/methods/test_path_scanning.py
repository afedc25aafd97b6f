from collections import Counter

import numpy as np
import pytest

from meterroute.solver.methods.dense import routes_of
from meterroute.solver.methods.path_scanning import (
    Parameters,
    Reactive,
    Reader,
    Rule,
    choose,
    construct,
    draw,
    react,
    scanner_for,
    use_idle_routes,
)
from meterroute.solver.problem import NONE
from meterroute.solver.rng import seeded
from tests.solver.methods.examples import dense, street, tasks_in, visits

NEAREST = Rule(list_share=0.0, ellipse_room=0.0, radius=0.0, per_distance=1.0, per_demand=0.0)
LARGEST = NEAREST._replace(per_distance=0.001, per_demand=1.0)


@pytest.mark.parametrize(
    ("rule", "room", "radius", "listed"),
    [
        (NEAREST, 9, 99, {1}),
        (NEAREST._replace(list_share=0.19), 9, 99, {1}),
        (NEAREST._replace(list_share=0.21), 9, 99, {1, 2}),
        (NEAREST, 4, 99, {2}),
        (LARGEST, 9, 99, {3}),
        (LARGEST, 9, 4, {1}),
        (NEAREST, 4, 3, {NONE}),
    ],
)
def test_the_list_holds_the_best_tasks_that_fit_within_the_radius(rule, room, radius, listed):
    # From the head of task 0, tasks 1, 2 and 3 are 2, 4 and 12 away: task 2 is a fifth of the range.
    problem = street([1, 5, 3, 9], [2, 1, 7], 10, 2)
    made, rng = dense(problem), seeded(1)
    scanner, reader = scanner_for(problem, made, Parameters()), Reader(1, 1, room, float(radius))
    assert {choose(made, scanner, rule, reader, rng)[0] for _ in range(40)} == listed


def constructed(problem, rule, seed=1):
    made = dense(problem)
    scanner = scanner_for(problem, made, Parameters())
    deadhead = construct(made, scanner, rule, seeded(seed))
    return deadhead, sorted(sorted(tasks_in(route)) for route in routes_of(scanner.tour, scanner.cuts))


def test_the_ellipse_ends_a_nearly_full_route_rather_than_send_it_far():
    problem = street([8, 5, 2], [20, 1], 10, 2)
    assert constructed(problem, LARGEST) == (22, [[0, 2], [1]])
    assert constructed(problem, LARGEST._replace(ellipse_room=2.0, radius=1.0)) == (1, [[0], [1, 2]])


def test_the_ellipse_wastes_no_room_that_the_fleet_needs():
    problem = street([8, 6, 4, 2], [20, 1, 1], 10, 2)
    assert constructed(problem, LARGEST._replace(ellipse_room=2.0, radius=1.0)) == (25, [[0, 3], [1, 2]])


def test_a_route_begun_in_the_middle_grows_both_ways():
    problem = street([1, 1, 1, 1], [1, 1, 1], 10, 1)
    assert {constructed(problem, NEAREST, seed)[0] for seed in range(20)} == {3}


def test_a_construction_that_leaves_a_task_over_is_infeasible():
    assert constructed(street([6, 6, 6], [1, 1], 10, 2), NEAREST)[0] == NONE


def test_idle_routes_take_over_at_the_longest_deadheads():
    cuts = np.array([0, 5, 5, 5])
    assert use_idle_routes(dense(street([1] * 5, [4, 1, 9, 2], 10, 3)), visits(0, 2, 4, 6, 8), cuts) == 13
    assert cuts.tolist() == [0, 1, 3, 5]


def test_the_weight_of_distance_follows_the_paper_s_rule():
    weights = np.array([1.0, 0.5])
    react(weights, False)
    react(weights, False)
    assert weights.tolist() == [0.25, 0.5]
    react(weights, True)
    assert weights.tolist() == pytest.approx([0.5, 0.55])


def test_the_weight_of_distance_never_stops_reacting():
    weights = np.array([1.0, 0.5])
    for _ in range(1000):
        react(weights, True)
    react(weights, False)
    assert weights[0] == pytest.approx(0.99)
    weights = np.array([0.0015, 0.5])
    react(weights, False)
    assert weights[0] == 1


def test_a_value_is_drawn_in_proportion_to_its_mean_merit():
    reactive, rng = Reactive(np.zeros(2), np.array([1000.0, 2000.0]), np.array([300.0, 200.0])), seeded(1)
    assert Counter(draw(reactive, rng) for _ in range(4000))[0] == pytest.approx(3000, abs=100)
