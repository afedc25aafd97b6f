import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import dijkstra

from meterroute.solver.budget import Budget
from meterroute.solver.radio.cover import groups_of
from meterroute.solver.radio.nearby import nearby_of
from meterroute.solver.radio.roads import graph_between


def test_a_meter_that_is_heard_whenever_another_is_needs_no_group():
    first = np.array([0, 0, 0, 1, 1, 2]), np.array([1, 2, 3, 4, 5, 7])
    second = np.array([3, 3, 4, 4, 5, 5]), np.array([3, 2, 5, 4, 7, 8])
    starts, items = groups_of([first, second], 9)
    assert sorted(sorted(group) for group in np.split(items, starts[1:-1])) == [[2, 3], [4, 5], [7]]


def test_a_table_too_small_for_all_states_holds_the_nearest_with_their_true_costs():
    states = np.arange(600)
    source, target = np.tile(states, 2), np.concatenate([(states + 1) % 600, (states + 7) % 600])
    cost = np.random.default_rng(1).integers(1, 50, 1200)
    nearby = nearby_of(graph_between(source, target, cost, 600), Budget(), most_slots=1)
    true = dijkstra(coo_array((cost, (source, target))).tocsr())
    for state in (0, 311):
        row = nearby.slots[state][nearby.slots[state] != 0]
        targets, costs = (row & 0xFFFFFFFF) - 1, row >> 32
        assert 100 < len(row) < 256
        assert list(costs) == list(true[state, targets])
        assert sorted(costs) == sorted(true[state])[1 : len(row) + 1]
