from dataclasses import replace

import pytest

from meterroute.errors import Cancelled, InputError
from meterroute.importers.maps.import_map import import_map
from meterroute.importers.meters.rows import guess_columns, read_meters, read_table
from meterroute.model import (
    Address,
    Crew,
    Meter,
    Plan,
    RoadClass,
    Route,
    RouteKey,
    Segment,
    Side,
    Step,
    Travel,
)
from meterroute.model.cutting import Cutting
from meterroute.planning.edits.marks import set_both_sides, set_closed, set_required
from meterroute.planning.edits.meter_marks import load_meters, meter_summary, place_meter
from tests.districts import grid_district

# Street 1 is segments 1 to 5, along y = 0. Avenue 2 starts with 18, at x = 100.
GRID = grid_district(columns=6, cutting=Cutting(whole_segments=True))
ANCHOR = Meter("anchor", 1, 30, point=(450, 195))  # on segment 15


def extended(*segments):
    return replace(GRID, streets=replace(GRID.streets, segments=GRID.streets.segments + segments))


def loaded(district, point=None, street="", number=""):
    return load_meters(district, [ANCHOR, Meter("m", 2, 30, street, number, point)]).meters[1]


def numbered(*houses, district=GRID, street="Street 1"):
    return replace(district, addresses=tuple(Address(street, number, point) for number, point in houses))


ISLAND = extended(Segment(50, 90, 91, 100, ((0.0, -150.0), (100.0, -150.0)), "Island Road"))
PAVED = extended(Segment(50, 1, 91, 90, ((0.0, -8.0), (90.0, -8.0)), "", RoadClass.FOOTWAY, drivable=False))


def test_a_meter_has_its_segment_position_and_side():
    assert loaded(GRID, (125, 10)).placement == (2, 0.25, Side.LEFT)
    assert loaded(GRID, (108, 40)).placement == (18, 0.4, Side.RIGHT)


def test_the_street_in_the_address_wins_over_a_nearer_one():
    assert loaded(GRID, (103, 40), "STREET 1").placement.segment == 2
    assert loaded(PAVED, (50, -40), "Street 1").placement.segment == 1


def test_a_pavement_does_not_take_its_streets_meters():
    assert loaded(PAVED, (50, -12)).placement.segment == 1


def test_an_address_far_from_the_point_gives_way_and_is_told():
    district = load_meters(GRID, [Meter("m", 7, 30, "Avenue 1", "", (450, 5))])
    assert district.required == {5}
    assert "wrong place: 1. Lines, worst first: 7" in meter_summary(district).warnings[0]


def test_exactly_the_segments_with_meters_are_required_and_take_their_time():
    plan = Plan((Route(1, 1, (Step(1, True, True),)),), 80, 0, 80, basis=GRID.fingerprint)
    before = replace(GRID, plan=plan, pins={1: RouteKey(1, 1), 2: RouteKey(1, 1)})
    meters = [Meter("a", 1, 20, point=(30, 5)), Meter("b", 2, 45.5, point=(60, -5)), ANCHOR]
    district = load_meters(before, [*meters, Meter("bad", 4, 30, point=(150, 5), reason="Twice.")])
    assert (district.required, district.read_times, list(district.pins)) == ({1, 15}, {1: 65.5, 15: 30}, [1])
    assert (district.plan, district.plan_is_current) == (plan, False)
    assert meter_summary(district) == (4, 3, 1, 95.5, ())
    assert load_meters(district, [ANCHOR]).read_times == {15: 30}


def test_a_meter_goes_to_the_twin_on_its_side():
    district = set_both_sides(GRID, [1], True)
    for y, side in ((5, Side.LEFT), (-5, Side.RIGHT)):
        assert district.streets[loaded(district, (50, y)).placement.segment].side is side


def test_a_meter_that_no_reader_can_reach_is_listed_and_not_moved():
    assert loaded(GRID, (50, -900)).reason == "It lies 900 m from the nearest street on the map."
    assert "(segment 50) is cut off" in loaded(ISLAND, (50, -145)).reason
    assert "closed" in loaded(set_closed(GRID, [1], True), (50, 5), "Street 1").reason


def test_an_island_that_the_planner_marked_takes_its_meters():
    assert loaded(set_required(ISLAND, [50], True), (50, -145)).placement.segment == 50


def test_a_vehicle_reads_from_the_road():
    assert loaded(replace(PAVED, crew=Crew(travel=Travel.VEHICLE)), (50, -40)).placement.segment == 1


def test_a_vehicles_meter_stays_on_its_pedestrian_street():
    mall = Segment(50, 1, 91, 90, ((0.0, 0.0), (0.0, -90.0)), "Mall", RoadClass.PEDESTRIAN, drivable=False)
    district = replace(extended(mall), crew=Crew(travel=Travel.VEHICLE))
    assert (
        loaded(district, (10, -30), "Mall").placement.segment
        == loaded(district, (10, -30)).placement.segment
        == 50
    )


def test_a_list_for_another_map_is_refused():
    with pytest.raises(InputError, match=r"belongs to this map.*Line 2: It lies 50 km"):
        load_meters(GRID, [Meter("m", 2, 30, point=(0, -50_000))])


HOUSES = numbered(("1", (20, 10)), ("21", (420, 10)), ("2", (20, -10)), ("6", (60, -10)), ("6a", (130, -10)))


@pytest.mark.parametrize(
    ("number", "segment", "share", "side"),
    [
        ("6 A", 2, 0.3, "right"),
        ("21b", 5, 0.2, "left"),
        ("11", 3, 0.2, "left"),
        ("4", 1, 0.4, "right"),
        ("12", 3, 0.98, "right"),
        ("23", 5, 0.6, "left"),
    ],
)
def test_an_address_is_found_among_the_maps_numbers_or_between_them(number, segment, share, side):
    houses = HOUSES if number != "12" else numbered(("1", (56, 10)), ("21", (496, 10)))
    assert loaded(houses, None, f"street 1, {number}").placement == (segment, pytest.approx(share), side)


def test_interpolation_follows_a_bend():
    bent = extended(Segment(50, 1, 91, 400, ((0.0, 0.0), (0.0, -200.0), (200.0, -200.0)), "Bend"))
    district = numbered(("2", (-10, -20)), ("38", (180, -210)), district=bent, street="Bend")
    assert loaded(district, None, "Bend", "18").point == pytest.approx((-10, -180))


def test_no_number_is_put_in_the_gap_between_two_streets_of_one_name():
    far = extended(Segment(50, 90, 91, 100, ((1500.0, 0.0), (1600.0, 0.0)), "Street 1"))
    district = numbered(("1", (480, 10)), ("21", (1520, 10)), district=far)
    assert loaded(district, None, "Street 1", "11").placement is None


def test_the_lists_own_positions_serve_as_house_numbers():
    known = [Meter("a", 1, 30, "Street 1", "1", (20, 10)), Meter("b", 2, 30, "Street 1", "21", (420, 10))]
    assert load_meters(GRID, [*known, Meter("c", 3, 30, "Street 1", "11")]).meters[2].point == pytest.approx(
        (220, 10)
    )


def test_a_short_street_needs_no_numbers():
    assert loaded(GRID, None, "Avenue 2", "8").placement.segment in (18, 19)


@pytest.mark.parametrize(
    ("street", "number", "reason"),
    [
        ("Nowhere Lane", "1", "“Nowhere Lane” is not on the map"),
        ("Road 1", "1", "but “Street 1” is"),
        ("Street 1", "901", "no house numbers near 901"),
        ("Street 2", "5", "no house numbers near 5"),
        ("Street 1", "", "no house number"),
    ],
)
def test_an_address_that_cannot_be_found_is_not_guessed(street, number, reason):
    meter = loaded(HOUSES, None, street, number)
    assert meter.placement is None
    assert reason in meter.reason


def test_an_address_in_two_villages_is_listed():
    assert "2 different" in loaded(numbered(("1", (-900, 0)), ("1", (420, 10))), None, "Street 1", "1").reason
    assert (
        "2 different places"
        in loaded(numbered(("1", (20, 10)), ("1", (420, 10))), None, "Street 1", "1").reason
    )


def test_placing_by_hand_moves_the_time_and_lasts_to_the_next_month():
    rows = [ANCHOR, Meter("lost", 2, 40, "Nowhere Lane", "1")]
    district = place_meter(load_meters(GRID, rows), 1, (130, -4))
    assert (district.meters[1].placement, district.meters[1].reason) == ((2, 0.3, Side.RIGHT), "")
    assert (district.required, district.read_times) == ({2, 15}, {2: 40, 15: 30})
    assert load_meters(district, rows) == district
    assert load_meters(district, [ANCHOR, rows[1]._replace(id="replaced")]).required == {2, 15}
    moved = place_meter(district, 0, (150, 3))
    assert (moved.required, moved.read_times) == ({2}, {2: 70})


@pytest.mark.parametrize("click", [(130, 3), (130, 0), (130, -3)])
def test_a_click_on_the_street_leaves_a_far_house_on_its_own_side(click):
    farm = Meter("farm", 2, 40, point=(160, -220), reason="Too far from any street.")
    placed = place_meter(replace(GRID, meters=(farm,)), 0, click).meters[0]
    assert (placed.point, placed.placement.segment, placed.placement.side) == (farm.point, 2, Side.RIGHT)
    assert placed.placement.share == pytest.approx(0.3, abs=0.01)


def test_matching_can_be_cancelled():
    def cancel(stage, share):
        raise Cancelled

    with pytest.raises(Cancelled):
        load_meters(GRID, [ANCHOR], cancel)


def test_one_real_list_saved_seven_ways_gives_the_same_meters(outside_data):
    district = import_map(outside_data / "maps" / "north-bayreuth.osm.gz")

    def load(name, crs=None):
        table = read_table(outside_data / "meters" / name)
        return load_meters(district, read_meters(table, guess_columns(table), district, crs)).meters

    def facts(meters):
        return [(m.id, m.read_seconds, m.placement and m.placement.segment) for m in meters]

    def street(meter):
        return meter.placement and district.streets[meter.placement.segment].name

    clean = load("clean.csv")
    assert len(clean) == 695
    assert sum(street(meter) == meter.street for meter in clean) >= 690
    for name in ("excel-brazil.csv", "swapped-coordinates.csv", "unicode-text.txt", "workbook.xlsx"):
        assert facts(load(name)) == facts(clean)
    assert facts(load("utm-25832.csv", "EPSG:25832")) == facts(clean)
    assert (
        sum(street(a) == b.street for a, b in zip(load("addresses-only.csv"), clean, strict=True))
        >= 0.95 * 695
    )
    assert [meter.line for meter in load("with-faults.csv") if meter.reason] == [5, 7, 8, 9]
