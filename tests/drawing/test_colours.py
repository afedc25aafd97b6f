import random
from dataclasses import replace
from itertools import combinations

import pytest

from meterroute.drawing.colours import PALETTE, differences, following_colours, route_colours
from meterroute.model import RouteKey
from tests.districts import grid_district
from tests.drawing.plans import reading, territories, with_plan


def difference(first, second):
    return differences((first, second))[0, 1]


def neighbours(district):
    meetings = ({district.route_of[s.id] for s in there} for there in district.streets.at_junction.values())
    return {pair for keys in meetings for pair in combinations(sorted(keys), 2)}


def test_the_measure_knows_what_colour_blind_eyes_confuse():
    # The red and the green of matplotlib's default cycle are the usual example.
    assert difference("#d62728", "#2ca02c") < 12
    assert difference("#0072b2", "#e69f00") > 50


@pytest.mark.parametrize(("across", "down"), [(5, 1), (3, 3), (5, 2), (4, 4), (15, 10)])
def test_neighbouring_routes_differ_clearly_to_every_eye(across, down):
    district = territories(across, down)
    colours = route_colours(district)
    assert len(colours) == across * down
    assert min(difference(colours[a], colours[b]) for a, b in neighbours(district)) >= 18


def test_no_two_routes_share_a_colour_while_there_are_enough():
    assert sorted(route_colours(territories(5, 2)).values()) == sorted(PALETTE)


def test_a_small_crew_keeps_its_colours_wherever_it_works():
    assert route_colours(territories(5, 1)) == route_colours(territories(1, 5))


def test_the_routes_of_one_day_share_a_colour():
    routes = [reading(reader, 3 * day + reader, day=day) for day in (1, 2) for reader in (1, 2)]
    colours = route_colours(with_plan(grid_district(), *routes), by_day=True)
    assert (
        colours[RouteKey(1, 1)]
        == colours[RouteKey(1, 2)]
        != colours[RouteKey(2, 1)]
        == colours[RouteKey(2, 2)]
    )


def test_during_a_solve_the_ground_keeps_its_colour_though_borders_move_and_numbers_swap():
    before, after = territories(8, 6), territories(8, 6, shift=100)
    renumbered = tuple(replace(route, reader=49 - route.reader) for route in reversed(after.plan.routes))
    earlier = route_colours(before)
    later = following_colours(
        after.streets, replace(after.plan, routes=renumbered), before.plan, earlier, False
    )
    assert [later[RouteKey(1, 49 - reader)] for reader in range(1, 49)] == list(earlier.values())


def test_without_a_plan_there_are_no_colours():
    assert route_colours(grid_district()) == route_colours(with_plan(grid_district())) == {}


@pytest.mark.parametrize("seed", range(3))
def test_the_routes_of_one_day_all_differ_and_no_two_that_touch_are_alike(seed):
    district = territories(10, 8)
    keys = [RouteKey(day, reader) for day in range(1, 11) for reader in range(1, 9)]
    random.Random(seed).shuffle(keys)
    routes = [
        replace(route, day=key.day, reader=key.reader)
        for route, key in zip(district.plan.routes, keys, strict=True)
    ]
    district = with_plan(district, *sorted(routes, key=lambda route: route.key))
    colours = route_colours(district)
    assert len({(key.day, colour) for key, colour in colours.items()}) == 80
    assert all(colours[a] != colours[b] for a, b in neighbours(district))


def test_twenty_days_have_twenty_colours():
    district = territories(5, 4)
    routes = [replace(route, day=route.reader, reader=1) for route in district.plan.routes]
    assert len(set(route_colours(with_plan(district, *routes), by_day=True).values())) == 20
