"""A street of 100 m takes 80 s to walk. On the grid, segments 1 to 3 run east along the southern row."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

import meterroute as mr
from meterroute.model import District, RouteKey, Segment, Side, Streets
from meterroute.model.cutting import Cutting
from meterroute.planning.edits.cuts import ready_to_solve, recut, uncut
from meterroute.planning.itinerary.reading_order import reading_order
from meterroute.planning.verify import plan_faults, route_faults
from tests.districts import CRS, grid_district
from tests.planning.listed import planned_steps, with_list

LEFT, RIGHT = Side.LEFT, Side.RIGHT


def lengths(district, whole):
    pieces = sorted(district.streets.pieces_of[whole], key=lambda piece: piece.span)
    return [(piece.length_metres, piece.id in district.required) for piece in pieces]


def test_the_work_is_the_stretch_from_the_first_meter_to_the_last_and_keeps_the_id():
    district = with_list(grid_district(), (1, 20, LEFT), (1, 60, RIGHT), (1, 45, LEFT))
    assert lengths(district, 1) == [(20, False), (40, True), (40, False)]
    assert (district.required, district.read_times) == ({1}, {1: 90})
    assert district.streets[1].shape == ((20, 0), (60, 0))
    assert [meter.placement.share for meter in district.meters] == pytest.approx([0, 1, 0.625])
    assert district.streets.uncut == grid_district().streets


def test_a_reader_turns_back_at_the_last_meter():
    # From 30 m along segment 2, west to the junction and 20 m up Avenue 2: 50 m, and the metre at each end.
    district = with_list(grid_district(), (2, 30, LEFT), (12, 20, LEFT))
    assert mr.solve(district, readers=1, iterations=2).plan.cost == pytest.approx(51 * 0.8, abs=0.2)


@pytest.mark.parametrize(
    "change",
    [
        lambda district: recut(replace(district, cutting=Cutting(whole_segments=True))),
        lambda district: recut(mr.set_crew(district, travel="vehicle")),
        lambda district: recut(mr.set_required(district, [1], True)),
    ],
    ids=["whole segments", "in a vehicle", "marked by hand"],
)
def test_a_street_can_stay_whole(change):
    district = change(with_list(grid_district(), (1, 20, LEFT)))
    assert (district.streets, district.required) == (grid_district().streets, {1})
    assert district.meters[0].placement == (1, 0.2, LEFT)


SPOTS = st.lists(
    st.tuples(st.integers(1, 4), st.integers(0, 100), st.sampled_from(Side), st.sampled_from("AB")),
    min_size=1,
    max_size=8,
    unique_by=lambda spot: spot[:3],
)
CUTTINGS = st.builds(
    Cutting, st.booleans(), st.sampled_from([0, 60]), apart_by=st.sampled_from(["", "route"])
)


@given(SPOTS, SPOTS, CUTTINGS, st.sets(st.integers(1, 4), max_size=2))
def test_cuts_do_not_pile_up_and_routes_stay_unbroken(first, second, cutting, by_sides):
    start = grid_district(cutting=cutting)
    once = with_list(start, *first)
    solved = mr.solve(mr.set_both_sides(once, by_sides, True), readers=2, iterations=1, tidiness=0, threads=1)
    assert recut(solved) is solved
    assert not any(route_faults(uncut(solved), route) for route in uncut(solved).plan.routes)

    solved = mr.set_both_sides(solved, by_sides, False)
    solved = replace(solved, cutting=cutting)
    twice, direct = with_list(solved, *second), with_list(start, *second)
    assert replace(twice, plan=None, crew=direct.crew, codes=direct.codes) == direct
    assert not any(route_faults(twice, route) for route in twice.plan.routes)
    read = [segment for route in twice.plan.routes for segment in route.read_segments]
    assert len(read) == len(set(read))
    assert [meter.placement[:2] for meter in uncut(twice).meters] == [(s, m / 100) for s, m, *_ in second]


def test_pins_locks_closures_sides_and_readers_survive_a_meter_beyond_the_old_cut():
    spots = (1, 50, LEFT), (1, 60, RIGHT), (3, 40, LEFT), (5, 50, LEFT)
    district = mr.set_both_sides(with_list(grid_district(), *spots), [1], True)
    district = mr.solve(mr.set_closed(district, [5], True), readers=2, iterations=2, shift_minutes=3)
    district = mr.lock(mr.pin(district, [3], district.route_of[3]), district.route_of[1])
    sides = district.streets.uncut[1].twin
    later = with_list(
        district, (sides, 50, LEFT), (1, 60, RIGHT), (3, 40, LEFT), (3, 45, LEFT), (5, 10, LEFT)
    )
    assert lengths(later, 3) == [(40, False), (5, True), (55, False)]
    assert (later.route_of, later.pins, later.locked) == (district.route_of, district.pins, district.locked)
    assert later.closed == later.streets.with_pieces([5])
    assert later.streets[1].twin == sides


def test_a_plan_on_whole_segments_keeps_its_order_and_stays_current_when_they_are_cut():
    spots = (1, 80, LEFT), (12, 30, RIGHT), (12, 10, LEFT), (2, 40, LEFT)
    whole = planned_steps(
        with_list(grid_district(cutting=Cutting(whole_segments=True)), *spots), [1, 12, [-12], 2]
    )
    cut = recut(replace(whole, cutting=Cutting()))
    assert cut.plan_is_current and not plan_faults(cut)
    # 20.5 m to the junction, 30 m up the avenue and back, and 40.5 m on.
    assert (whole.plan.cost, cut.plan.cost) == (320, pytest.approx(121 * 0.8, abs=0.2))
    orders = [[each.meter.id for each in reading_order(d, d.plan.routes[0])] for d in (whole, cut)]
    assert orders[0] == orders[1]


def test_routes_that_share_a_street_get_a_piece_each_and_keep_it_next_month():
    spots = [(1, 10, LEFT, "A"), (1, 60, LEFT, "A"), (1, 40, RIGHT, "B"), (1, 90, RIGHT, "B"), (1, 88, LEFT)]
    district = with_list(grid_district(cutting=Cutting(apart_by="route")), *spots)
    of_a, _, of_b, _, newcomer = (meter.placement.segment for meter in district.meters)
    assert [district.streets[each].span for each in (of_a, of_b)] == [(0.1, 0.6), (0.4, 0.9)]
    assert newcomer == of_b and district.required == {of_a, of_b}
    district = mr.pin(planned_steps(district, [of_a], [of_b]), [of_b], RouteKey(1, 2))

    later = with_list(district, *spots, (1, 5, LEFT, "A"), (1, 6, LEFT, "A"))
    assert [later.route_of[meter.placement.segment].reader for meter in later.meters] == [1, 1, 2, 2, 2, 1, 1]
    assert later.pins == {later.meters[2].placement.segment: (1, 2)}


def desert_road():
    """40 km: 8 h 53 min on foot."""
    return District("Desert", Streets((Segment(1, 1, 2, 40_000, ((0, 0), (40_000, 0)), "Road"),), CRS))


def test_a_marked_segment_longer_than_a_shift_is_shared_out():
    solved = mr.solve(mr.set_required(desert_road(), [1], True), iterations=2, tidiness=0)
    # With 20 min/km of reading it takes 1,333 minutes, which is four shifts of 360.
    assert (len(solved.plan.routes), solved.plan.cost) == (4, pytest.approx(32_000, abs=1))
    assert sum(map(solved.read_times.get, solved.required)) == pytest.approx(48_000)
    assert uncut(solved).read_times == {}


@pytest.mark.parametrize(("shift_minutes", "pieces"), [(13, 1), (12, 3)])
def test_meters_that_take_over_half_a_shift_can_be_shared_among_routes(shift_minutes, pieces):
    """Eleven meters over 40 m take 362 s. A quarter of 12 minutes holds five of them."""
    district = with_list(grid_district(), *[(1, 10 + 4 * house, LEFT) for house in range(11)])
    solved = mr.solve(district, readers=1, iterations=1, shift_minutes=shift_minutes)
    assert len(solved.required) == pieces


def test_the_empty_part_of_a_long_road_is_not_walked():
    district = with_list(desert_road(), (1, 100, LEFT), (1, 300, LEFT), (1, 39_000, LEFT), (1, 39_100, LEFT))
    assert mr.solve(district, readers=2, iterations=2).plan.cost == 300 * 0.8


ZIGZAG = [(1, 10 + 5 * house, [LEFT, RIGHT][house % 2]) for house in range(9)]  # 40 m, and 8 crossings


@pytest.mark.parametrize(
    ("seconds", "zigzag", "times"),
    [
        (4, (), [270 + 8 * 4]),  # 32 s of crossings, against 32 s for a second pass and 4 s to cross once
        (5, (), [120, 150 + 5]),
        (5, (1,), [270 + 8 * 5]),
    ],
)
def test_a_street_is_read_in_a_zigzag_or_by_sides_whichever_is_quicker_unless_the_planner_chose(
    seconds, zigzag, times
):
    district = mr.set_both_sides(with_list(grid_district(), *ZIGZAG), zigzag, False)
    district = ready_to_solve(replace(district, cutting=replace(district.cutting, crossing_seconds=seconds)))
    assert [district.read_seconds(district.streets[each]) for each in sorted(district.required)] == times


def test_any_piece_stands_for_its_street_in_an_edit():
    district = with_list(grid_district(), (1, 20, LEFT), (1, 60, LEFT))
    lead = next(piece.id for piece in district.streets.pieces_of[1] if not piece.has_work)
    assert mr.set_read_minutes(district, district.streets.with_pieces([1]), 5).read_times == {1: 300}
    assert mr.set_read_rate(district, [lead], 10).read_times == {1: 60}
    assert not mr.set_required(district, [lead], False).required
    closed = mr.set_closed(district, [lead], True)
    assert len(closed.closed) == 3 and mr.set_closed(closed, [1], False) == district
    assert mr.set_depot(district, (11 + 25 / 71_700, 50)).depot == 1


def test_a_cut_district_is_saved_whole(tmp_path):
    district = mr.solve(with_list(grid_district(), *ZIGZAG), readers=1, iterations=1)
    mr.save(district, tmp_path / "cut.mroute")
    opened = mr.load(tmp_path / "cut.mroute")
    assert opened == district and opened.plan_is_current and recut(opened) is opened
