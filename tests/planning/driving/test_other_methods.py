from dataclasses import replace

import pytest

import meterroute as mr
from meterroute.planning.driving.legal import is_legal
from tests.districts import grid_district


@pytest.mark.parametrize("method", ["ga-2016", "grasp", "path-scanning", "ga-2006"])
def test_the_papers_methods_plan_a_vehicle_on_two_way_streets(method):
    district = grid_district(required=frozenset({1, 3, 5, 9, 12}), depot=1 if method == "ga-2006" else None)
    district = replace(district, streets=replace(district.streets, banned_turns=(((1, True), (12, True)),)))
    solved = mr.solve(mr.set_crew(district, travel="vehicle"), readers=2, method=method, iterations=3)
    assert solved.plan_is_current and all(is_legal(solved, route.steps) for route in solved.plan.routes)
