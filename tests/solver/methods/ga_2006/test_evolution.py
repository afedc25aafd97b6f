import pytest

from meterroute.solver.budget import Budget
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods.ga_2006.evolution import Evolution, Parameters
from meterroute.solver.methods.trial import Trial
from tests.solver.methods.examples import dense, street, town


def started(problem, **parameters):
    evolution = Evolution(Trial(problem, dense(problem), Budget(), Incumbent()), 1, Parameters(**parameters))
    evolution.renew(kept=0)
    return evolution


def walks(evolution, count=None):
    return {walk.tobytes() for walk in evolution.walks[:count]}


def test_class_a_passes_unchanged_to_a_better_generation():
    evolution = started(town(1, side=7, depot=0))
    everyone, elite, cost = walks(evolution), walks(evolution, 125), evolution.elite_cost()
    evolution.advance()
    assert everyone & walks(evolution) == elite
    assert evolution.elite_cost() < cost


def test_a_renewal_keeps_only_the_best():
    evolution = started(town(1, side=7, depot=0))
    everyone, best = walks(evolution), walks(evolution, 15)
    evolution.renew(evolution.parameters.count(evolution.parameters.renewal_share))
    assert everyone & walks(evolution) == best


@pytest.mark.parametrize(("generations", "expected"), [(1000, 90), (70, 70)])
def test_a_run_that_cannot_improve_ends_after_two_renewals_or_its_last_generation(generations, expected):
    evolution = started(street([1], [], 1, 1, depot=0), population=20, generations=generations)
    evolution.run()
    assert evolution.budget.done == expected
