import numpy as np

from meterroute.solver.methods.ga_2006.shortening import cost_of
from meterroute.solver.methods.ga_2006.walks import construct, junctions_of, marks_for, recombine, routes_in
from meterroute.solver.rng import seeded
from tests.solver.methods.examples import dense, problem_of, street, tasks_in, walk_of

# The example of §2.1, which is gdb19 of Golden, DeArmon and Baker: tail, head, cost and demand.
EXAMPLE = [
    *[(1, 2, 4, 8), (1, 4, 3, 3), (1, 5, 1, 5), (1, 6, 2, 8), (2, 3, 1, 4), (2, 4, 9, 6)],
    *[(2, 5, 5, 1), (2, 7, 2, 9), (3, 7, 6, 8), (5, 7, 7, 9), (6, 8, 5, 5)],
]


def constructions(problem, choices, count):
    made, junctions, rng = dense(problem), junctions_of(problem.network), seeded(1)
    for _ in range(count):
        walk = walk_of(made)
        construct(made, junctions, choices, walk, marks_for(made), rng)
        yield [route.tolist() for route in routes_in(made, walk)]


def test_the_paper_s_example_starts_by_one_of_the_three_cheapest_edges():
    problem = problem_of(EXAMPLE, 27, 11, depot=1)
    assert {EXAMPLE[routes[0][0] >> 1][:2] for routes in constructions(problem, 3, 50)} == {
        (1, 5),
        (1, 6),
        (1, 4),
    }


def test_with_one_choice_a_route_takes_the_cheapest_edge_until_it_is_full():
    routes = next(constructions(problem_of(EXAMPLE, 27, 11, depot=1), 1, 1))
    assert [EXAMPLE[task][:2] for task in tasks_in(routes[0])] == [(1, 5), (2, 5), (2, 3), (3, 7), (2, 7)]


def test_the_paper_s_solution_costs_55():
    made = dense(problem_of(EXAMPLE, 27, 11, depot=1))
    # 1-5-2-3-7-5, then 1-4-2-7 and 2-1, then 1-6-8
    assert cost_of(made, walk_of(made, [4, 13, 8, 16, 19], [2, 11, 14, 1], [6, 20])) == 55 - 45


def test_a_construction_finds_a_task_too_far_to_wander_to():
    edges = [(node, node + 1, 1, 0) for node in range(200)] + [(200, 201, 1, 1)]
    assert next(constructions(problem_of(edges, 1, 1, depot=0), 3, 1)) == [[0]]


def children(problem, first, second):
    made, found, rng = dense(problem), set(), seeded(1)
    for _ in range(40):
        child = np.zeros_like(walk_of(made))
        recombine(made, walk_of(made, *first), walk_of(made, *second), child, marks_for(made), rng)
        found.add(tuple(tuple(route.tolist()) for route in routes_in(made, child)))
    return found


def test_twins_have_children_with_their_routes_even_where_more_would_fit():
    routes = [[4, 1], [6, 3]]
    found = children(street([1] * 4, [1] * 3, 9, 4, depot=0), routes, routes)
    assert found == {((4, 1), (6, 3)), ((6, 3), (4, 1))}


def test_the_follower_with_fewest_followers_is_taken_first():
    # After 0 come 2, followed by 6 or 8, and 4, followed by 2 in one parent and by the depot in the other.
    problem = street([1] * 5, [1] * 4, 9, 5, depot=0)
    assert children(problem, [[0, 2, 6, 8, 4]], [[0, 4, 2, 8, 6]]) == {((0, 4, 2, 6, 8),), ((0, 4, 2, 8, 6),)}


def test_a_child_goes_back_to_the_depot_when_the_next_task_does_not_fit():
    routes = [[0, 2, 4]]
    assert children(street([4, 4, 4], [1, 1], 9, 3, depot=0), routes, routes) == {((0, 2), (4,))}
