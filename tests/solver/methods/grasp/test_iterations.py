from meterroute.solver.budget import Budget
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods.grasp.iterations import Filter, Grasp, Parameters
from meterroute.solver.methods.trial import Trial
from tests.solver.methods.examples import dense, town


def test_the_filter_passes_all_until_calibrated_and_then_two_deviations_above_the_mean():
    sieve = Filter(samples=2)
    sieve.learn(125, 100)
    assert sieve.highest_cost(100) > 10**12
    sieve.learn(175, 100)
    sieve.learn(900, 100)
    assert sieve.highest_cost(100) == 200  # the mean is 1.5 and the deviation 0.25


def after(iterations, **parameters):
    problem = town(3, side=8, fleet=8, spare=1.05)
    trial = Trial(problem, dense(problem), Budget(iterations=iterations), Incumbent())
    grasp = Grasp(trial, Parameters(**parameters))
    grasp.run(seed=1)
    return grasp


def test_relinking_finds_better_than_the_same_constructions_and_searches_alone():
    assert after(6).trial.least < after(6, guides=0).trial.least


def test_evolution_improves_the_pool():
    def total(**parameters):
        members = after(6, pool_size=8, pool_distance_share=0, guides=2, **parameters).pool.members
        assert len(members) == 8
        return sum(member.deadhead for member in members)

    assert total(iterations_between_evolutions=6) < total()
