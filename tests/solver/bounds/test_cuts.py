from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis.strategies import integers
from scipy.sparse import csr_array

from meterroute.solver.bounds import cuts, matching
from meterroute.solver.bounds.cuts import graph, separation
from meterroute.solver.budget import Budget
from meterroute.solver.problem import Problem
from tests.solver.brute_force import network_of, optimum, tiny_problems
from tests.solver.grids import grid_problem


@settings(max_examples=300)
@given(tiny_problems())
def test_no_cut_bound_exceeds_the_optimum(problem):
    bounds = [cuts.lower_bound(problem, Budget(), planes) for planes in (True, False)]
    assert min(bounds) >= problem.network.serve_cost
    assert (best := optimum(problem)) is None or max(bounds) <= best


@given(tiny_problems())
def test_the_bound_holds_on_the_streets_own_edges_too(problem):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(graph, "_MOST_DIRECT_EDGES", 0)
        bound = cuts.lower_bound(problem, Budget())
    assert (best := optimum(problem)) is None or bound <= best


@pytest.mark.parametrize("planes", [True, False])
def test_each_load_beyond_a_long_road_takes_it_twice(planes):
    # Three loops of cost 1, each a full load, lie 100 from the depot.
    network = replace(
        network_of([(0, 1, 100, 100, 0, False, False), *[(1, 1, 1, 1, 5, True, False)] * 3]), depot=0
    )
    assert cuts.lower_bound(Problem(network, 5, 3), Budget(), planes) == 3 * 200 + 3
    assert cuts.lower_bound(Problem(network, 5, 3, overtime_price=1), Budget()) == 200 + 3


def test_parity_and_connection_together_prove_more_than_parity_alone():
    # Two stars with three arms of 10, their centres 50 apart. One route walks the road, and four arms twice.
    arms = [(centre, centre + arm, 10, 10, 1, True, False) for centre in (0, 4) for arm in (1, 2, 3)]
    problem = Problem(network_of([*arms, (0, 4, 50, 50, 0, False, False)]), 99, 1)
    assert cuts.lower_bound(problem, Budget()) == optimum(problem) == 60 + 50 + 4 * 10
    assert matching.lower_bound(problem, Budget()) < 150


@given(tiny_problems(), integers(0, 1000))
def test_the_border_of_a_set_is_the_edges_with_just_one_end_in_it(problem, seed):
    streets = graph.cut_graph(problem, direct=False)
    inside = np.random.default_rng(seed).random((4, streets.root + 1)) < 0.5
    borders = streets.borders(csr_array(inside)).toarray()
    assert (borders == (inside[:, streets.tail] != inside[:, streets.head])).all()


def test_the_bound_is_the_same_when_a_round_may_add_only_a_few_nodes(monkeypatch):
    problem = grid_problem(5, fleet=2, required_share=0.4)
    whole = cuts.lower_bound(problem, Budget())
    monkeypatch.setattr(separation, "_NODES_A_ROUND", 25)
    assert matching.lower_bound(problem, Budget()) < cuts.lower_bound(problem, Budget()) == whole
