import numpy as np
import pytest

from meterroute.planning.solving.territories.pressure import Pressure

EVEN, FIRST_SHORT = np.zeros(5), np.array([-0.2, 0.05, 0.05, 0.05, 0.05])


def test_only_a_short_route_aims_higher_and_gets_a_cheaper_way_out():
    pressure = Pressure(5, 1.0)
    before = pressure.balance(1000)
    pressure.adapt(1.0, np.ones(5), FIRST_SHORT)
    after = pressure.balance(1000)
    assert (after.lowest > before.lowest).tolist() == [True, False, False, False, False]
    assert after.highest == before.highest
    assert pressure.price_a_metre == pytest.approx([0.4, 1, 1, 1, 1])


def test_a_route_that_stays_short_never_aims_above_the_band_or_gains_by_idle_walking():
    pressure = Pressure(5, 1.0)
    for _ in range(20):
        pressure.adapt(1.0, np.ones(5), FIRST_SHORT)
    balance = pressure.balance(1000)
    assert 1000 < balance.lowest[0] < balance.highest
    assert balance.price_below < 1


def test_a_route_that_was_short_is_pushed_back_more_gently_than_the_others():
    pressure = Pressure(5, 1.0)
    pressure.adapt(1.0, np.ones(5), FIRST_SHORT)
    pressure.adapt(9.0, np.ones(5), EVEN)
    assert pressure.price_a_metre == pytest.approx([0.4 * 1.3, 4, 4, 4, 4])


def test_the_price_of_one_route_stays_near_those_of_the_others():
    pressure = Pressure(5, 1.0)
    for _ in range(5):
        pressure.adapt(1.0, np.array([4.0, 1, 1, 1, 1]), EVEN)
    assert pressure.price_a_metre == pytest.approx([2.5, 1, 1, 1, 1])
