import numpy as np
import pytest

from meterroute.solver.methods.ga.footprints import Footprints
from meterroute.solver.methods.ga.population import Population
from tests.solver.brute_force import network_of
from tests.solver.methods.ga.members import member

STREET = network_of([(i, i + 1, 100, 100, 1, True, False) for i in range(8)])


def difference(one, other):
    footprints = Footprints(STREET)
    return np.sum((footprints.of(one.routes, one.mates) - footprints.of(other.routes, other.mates)) ** 2)


def test_plans_with_the_same_deadhead_do_not_differ_however_they_share_the_work():
    assert difference(member([0, 1], [2, 3, 4, 5, 6, 7]), member([4, 5, 6, 7], [0, 1, 2, 3])) == 0
    assert difference(member([0, 2, 3], [1], [4, 5, 6, 7]), member([0, 2], [1], [3, 4, 5, 6, 7])) == 0


def test_plans_differ_by_about_the_deadhead_that_only_one_of_them_has():
    direct, skipping = member([0, 1, 2, 3], [4, 5, 6, 7]), member([0, 5, 6, 7], [1, 2, 3, 4])
    assert difference(direct, skipping) == pytest.approx(400, rel=0.35)


def test_an_offspring_competes_with_its_like_rather_than_with_the_worst():
    like, worst = (
        member([0, 1, 2, 3], [4, 5, 6, 7], objective=5),
        member([0, 5, 6, 7], [1, 2, 3, 4], objective=9),
    )
    population = Population(STREET, [like, worst])
    assert population.admit(member([0, 1], [2, 3, 4, 5, 6, 7], objective=7), spacing=50) == 0
    assert population.admit(member([0, 1], [2, 3, 4, 5, 6, 7], objective=4), spacing=50) == 1
    assert population.admit(member([0, 1, 2, 3, 4, 5, 7], [6], objective=6), spacing=50) == 3
    assert [each.objective for each in population.members] == [4, 6]


def test_an_offspring_between_two_members_replaces_the_better_so_that_they_stay_apart():
    members = [
        member([0, 2, 3, 4, 5, 6, 7], [1], objective=5),
        member([0, 1, 2, 3, 4, 5, 7], [6], objective=9),
    ]
    Population(STREET, members).admit(member([0, 1, 2, 3], [4, 5, 6, 7], objective=1), spacing=150)
    assert [each.objective for each in members] == [1, 9]
