import pytest

from meterroute.solver.budget import Budget
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods.ga_2016.evolution import Evolution, Parameters, universal_sample
from meterroute.solver.methods.trial import Trial
from tests.solver.methods.examples import dense, town


@pytest.mark.parametrize("offset", [0.01, 0.5, 0.99])
def test_universal_sampling_gives_each_its_share_whatever_the_offset(offset):
    assert universal_sample([1 / 10, 1 / 20, 1 / 20], 8, offset) == [0, 0, 0, 0, 1, 1, 2, 2]


@pytest.fixture
def evolution():
    problem = town(2, side=6, spare=1.02)
    evolution = Evolution(Trial(problem, dense(problem), Budget(), Incumbent()), 1, Parameters())
    evolution.fill()
    return evolution


def least(evolution):
    return min(individual.deadhead for individual in evolution.population)


def test_each_generation_is_full_and_keeps_its_best(evolution):
    history = [least(evolution)]
    for _ in range(10):
        evolution.breed()
        assert len(evolution.population) == 20
        history.append(least(evolution))
    assert history == sorted(history, reverse=True)
    assert history[-1] < history[0]


def test_a_restart_replaces_half_but_not_the_best(evolution):
    elders, best = list(evolution.population), least(evolution)
    evolution.restart()
    assert least(evolution) == best
    evolution.fill()
    kept = [any(individual is elder for elder in elders) for individual in evolution.population]
    assert (len(kept), sum(kept)) == (20, 10)
