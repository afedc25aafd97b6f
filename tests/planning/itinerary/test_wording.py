import datetime

import pytest

from meterroute.model import Meter
from meterroute.planning.itinerary.wording import (
    clock_text,
    distance_text,
    duration_text,
    meters_text,
)


@pytest.mark.parametrize(
    ("metres", "miles", "text"),
    [(84.6, False, "85 m"), (999.7, False, "1.0 km"), (30.48, True, "100 ft"), (2414, True, "1.50 mi")],
)
def test_a_distance_is_given_in_the_unit_that_suits_it(metres, miles, text):
    assert distance_text(metres, miles) == text


@pytest.mark.parametrize(("seconds", "text"), [(100, "2 min"), (3590, "1 h 00 min"), (19_500, "5 h 25 min")])
def test_a_duration_is_rounded_to_the_minute(seconds, text):
    assert duration_text(seconds) == text


def test_the_clock_passes_midnight():
    assert clock_text(datetime.time(23, 30), 45 * 60) == "00:15"


@pytest.mark.parametrize(
    ("numbers", "text"),
    [
        ([""], "1 meter to read"),
        (["s/n", "0"], "2 meters to read"),
        (["7", "7"], "2 meters, at no. 7"),
        (["9", "", "4a"], "3 meters: 2 at no. 9, 4a, and 1 with no number"),
        (list("385146792"), "9 meters, first no. 3, last no. 2"),
    ],
)
def test_a_directions_meters_are_told_by_their_house_numbers(numbers, text):
    assert meters_text([Meter("m", 1, 30, "Main", number) for number in numbers], "Main") == text


def test_only_a_real_address_on_another_street_is_named_apart():
    addresses = [("RUA BOSQUE", "1"), ("Rua sem denominação 7", "3"), ("Mill Lane", "8"), ("Mill Lane", "")]
    meters = [Meter("m", 1, 30, *address) for address in addresses]
    assert meters_text(meters, "BOSQUE") == (
        "3 meters: 2 at no. 1, 3, and 1 with no number; for Mill Lane: 1 meter, at no. 8"
    )
