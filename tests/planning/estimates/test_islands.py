from dataclasses import replace

import meterroute
from meterroute.model import Crew
from meterroute.planning.estimates.islands import island_warning
from tests.districts import grid_district

# Closing segment 2 leaves segment 1, of 200 s, on its own.
PIER = grid_district(8, 1, closed=frozenset([2]), required=frozenset([1, 3, 4, 5, 6, 7]))


def test_a_reader_spent_on_an_island_is_warned_of_before_the_solve_and_after():
    assert "of their own (1) for only 3 min of work. Unmark Street 1 (segment 1)" in island_warning(PIER)
    solved = meterroute.solve(PIER, iterations=1, threads=1)
    assert f"with only 3 min of work: Reader {solved.route_of[1].reader}. Unmark" in island_warning(solved)


def test_an_island_that_fills_half_a_shift_earns_its_route():
    assert island_warning(replace(PIER, crew=Crew(shift_minutes=6))) == ""
