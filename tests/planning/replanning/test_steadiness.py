from dataclasses import replace

import numpy as np

from meterroute.folders import SAMPLE_DISTRICT
from meterroute.model import Crew, Travel
from meterroute.planning.replanning.move_prices import Origins
from meterroute.planning.replanning.steadiness import numbered_as_before, steadied
from meterroute.planning.solving.options import SolveOptions
from meterroute.planning.solving.solve import solve
from meterroute.planning.solving.stages import Stages
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.solver.problem import route_numbers
from meterroute.solver.split import load_of
from meterroute.store.mroute import open_district
from tests.districts import grid_district
from tests.exporters.plans import walk, with_plan, with_segments

GRID = grid_district(crew=Crew(1))


def test_a_route_with_the_same_streets_keeps_its_steps():
    former = walk(GRID, [1, 2, 6, 5, 1])
    assert steadied(GRID, walk(GRID, [6, 2, 1, 5, 6]), former) is former


def test_a_clearly_shorter_route_replaces_it():
    shorter = walk(GRID, [1, 2, 3])
    assert steadied(GRID, shorter, walk(GRID, [2, 1, 2, 3])) == shorter


def test_a_route_over_a_street_that_has_closed_is_replaced():
    former, new = (
        walk(GRID, [1, 2, 3, 7, 11], deadhead=[2, 14]),
        walk(GRID, [1, 2, 6, 7, 11], deadhead=[12, 5]),
    )
    assert steadied(replace(GRID, closed=frozenset([2])), new, former) == new


def test_a_changed_route_runs_the_same_way_round_unless_a_one_way_street_forbids_it():
    former, new = walk(GRID, [4, 3, 2]), walk(GRID, [1, 2, 3, 4])
    assert steadied(GRID, new, former) == walk(GRID, [4, 3, 2, 1])
    driven = replace(with_segments(GRID, {1: {"one_way": True}}), crew=Crew(1, travel=Travel.VEHICLE))
    assert steadied(driven, new, former) == new


def test_a_replan_of_an_unchanged_district_leaves_its_sheets_as_they_are():
    options = SolveOptions(iterations=20, threads=1, tidiness=0)
    solved = solve(grid_district(crew=Crew(2, shift_minutes=35)), options)
    assert solved.plan.optimal
    assert solve(solved, replace(options, replan=True, seed=2)).plan.routes == solved.plan.routes


def test_routes_found_afresh_take_their_former_numbers_but_pins_come_first():
    problem = DistrictProblem(grid_district(5, 1)).problem(3)
    solution, former = [np.array([0, 2, 4]), np.array([6])], np.array([2, 2, 2, 0])
    assert [len(route) for route in numbered_as_before(problem, solution, former)] == [1, 0, 3]
    pinned = replace(problem, pins=np.array([0, -1, -1, -1]))
    assert len(numbered_as_before(pinned, solution, former)[0]) == 3


def test_a_replan_that_finds_no_way_from_the_stored_routes_solves_afresh(monkeypatch):
    options = SolveOptions(iterations=20, threads=1, tidiness=0)
    solved = solve(grid_district(crew=Crew(2, shift_minutes=35)), options)
    search, calls = Stages._search, []

    def failing_at_first(*given):
        calls.append(given)
        return search(*given) if len(calls) > 1 else None

    monkeypatch.setattr(Stages, "_search", failing_at_first)
    larger = replace(solved, crew=Crew(3, shift_minutes=35))
    replanned = solve(larger, replace(options, replan=True, seed=2))
    assert len(calls) == 3 and replanned.plan_is_current and len(replanned.plan.moved) < 17 / 2


def test_a_reader_fewer_on_nearly_full_shifts_leaves_most_streets_where_they_were():
    """The route that goes has a twelfth of the streets."""
    options = SolveOptions(iterations=1, threads=2)
    solved = solve(replace(open_district(SAMPLE_DISTRICT), crew=Crew(12), plan=None), options)
    fewer = replace(solved, crew=Crew(11, shift_minutes=144))
    replanned = solve(fewer, replace(options, replan=True, tidiness=0))
    assert len(replanned.plan.moved) <= len(solved.required) / 5


def test_with_the_same_crew_no_street_moves_while_the_routes_fit():
    options = SolveOptions(iterations=1, threads=1)
    solved = solve(grid_district(6, 6, crew=Crew(3)), options)
    slower = replace(solved, read_times=dict.fromkeys(solved.plan.routes[0].read_segments, 400))
    assert solve(slower, replace(options, replan=True)).plan.moved == frozenset()
    assert solve(replace(slower, crew=Crew(3, shift_minutes=130)), replace(options, replan=True)).plan.moved


def test_routes_that_traded_streets_without_need_get_them_back():
    """Of four routes, the first two have swapped a task, and the third has given one to the fourth."""
    problem, visits = DistrictProblem(grid_district(9, 1)).problem(4), np.arange(0, 16, 2)
    home = [visits[:2], visits[2:4], visits[4:7], visits[7:]]
    origins = Origins(home, route_numbers(home, 8), np.ones(8, int), np.ones(4, int))
    traded = [visits[[0, 2]], visits[[1, 3]], visits[4:6], visits[6:]]
    third_too_long = replace(problem, capacity=load_of(problem, home[2]) - 1)
    assert list(map(list, origins.needless_moves_undone(problem, traded))) == list(map(list, home))
    undone = origins.needless_moves_undone(third_too_long, traded)
    assert list(map(list, undone)) == list(map(list, home[:2] + traded[2:]))


def test_a_route_that_gains_a_street_reads_the_others_in_their_old_order():
    """Every closed walk round a figure of eight is as short, so only the old order can decide."""
    eight = walk(GRID, [6, 2, 1, 5, 6, 10, 11, 7, 6])
    read = frozenset(eight.read_segments)
    options = SolveOptions(iterations=5, threads=1, tidiness=0, replan=True)
    shorter = replace(eight, steps=eight.steps[:-1])
    before = with_plan(replace(GRID, required=frozenset(shorter.read_segments)), shorter)
    for seed in range(4):
        order = (
            solve(replace(before, required=read), replace(options, seed=seed)).plan.routes[0].read_segments
        )
        assert [each for each in order if each in before.required] == shorter.read_segments
