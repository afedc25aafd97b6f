from dataclasses import replace

import numpy as np
import pytest

from meterroute.drawing.colours import route_colours
from meterroute.drawing.district import draw_district
from meterroute.drawing.theme import DARK, LIGHT, channels, mixed
from meterroute.errors import Cancelled
from meterroute.model import (
    Backdrop,
    Crew,
    District,
    Meter,
    Outlines,
    Placement,
    Plan,
    RoadClass,
    Route,
    Segment,
    Side,
    Step,
    Streets,
    Travel,
)
from meterroute.planning.edits.cuts import recut
from meterroute.planning.edits.marks import set_both_sides
from tests.districts import CRS, grid_district
from tests.drawing.plans import FIRST, SECOND, Map, changed, reading, territories, two_readers, with_plan


def square(west, south, side):
    return [
        (west, south),
        (west + side, south),
        (west + side, south + side),
        (west, south + side),
        (west, south),
    ]


def distance_from_land(colour):
    return np.abs(np.subtract(channels(colour), channels(LIGHT.land))).sum()


def test_required_streets_stand_out_from_the_others():
    drawn = Map(grid_district(required=frozenset({1})))
    assert [drawn.at(50, 0), drawn.at(150, 0), drawn.at(50, 50)] == [LIGHT.required, LIGHT.road, LIGHT.land]


def test_a_metre_is_as_long_northwards_as_eastwards_whatever_the_bounds():
    assert Map(grid_district(), bounds=(0, 0, 300, 300)).drawn.bounds == pytest.approx((-50, 0, 350, 300))


def test_a_busier_road_is_wider():
    def width(road_class):
        drawn = Map(changed(grid_district(required=frozenset()), road_class=road_class))
        return (drawn.area(50, 70, 50, 130) != channels(LIGHT.land)).any(axis=2).sum()

    assert width(RoadClass.PRIMARY) > width(RoadClass.RESIDENTIAL) > width(RoadClass.SERVICE) > 0


@pytest.mark.parametrize(("dark", "theme"), [(False, LIGHT), (True, DARK)])
def test_water_parks_and_buildings_are_filled_but_not_their_holes(dark, theme):
    lake = Outlines.of([square(20, 20, 60), square(40, 40, 20)[::-1]])
    backdrop = Backdrop(Outlines.of([square(220, 20, 30)]), lake, Outlines.of([square(120, 20, 60)]))
    drawn = Map(grid_district(backdrop=backdrop), dark=dark)
    colours = [drawn.at(x, y) for x, y in [(30, 30), (50, 50), (150, 50), (235, 35)]]
    assert colours == [theme.water, theme.land, theme.park, theme.building]


def test_reading_is_solid_and_deadhead_is_dashed_on_the_walkers_right():
    district = two_readers()
    drawn, colours = Map(district), route_colours(district)
    assert drawn.holds(colours[FIRST], 15, 0, 40, 0).all()
    assert drawn.holds(colours[SECOND], 15, 200, 40, 200).all()
    dashes = drawn.holds(colours[FIRST], 301, 40, 308, 85).any(axis=1)
    assert 0.4 < dashes.mean() < 0.8
    assert not drawn.holds(colours[FIRST], 292, 40, 300, 85).any()


@pytest.mark.parametrize("forward", [True, False])
def test_arrows_point_the_way_that_the_reader_walks(forward):
    steps = tuple(Step(segment, forward, True) for segment in ((1, 2, 3) if forward else (3, 2, 1)))
    district = with_plan(grid_district(required=frozenset({1, 2, 3})), Route(1, 1, steps))
    beside = Map(district, focus=FIRST).area(130, -8, 170, 8).sum(axis=2) < 300
    widths = beside.sum(axis=0)
    head = np.flatnonzero(widths > widths[0])
    assert (widths.argmax() < head.mean()) == forward


def test_a_route_starts_at_a_disc_and_ends_at_a_square():
    district = two_readers()
    drawn, colour = Map(district), route_colours(district)[SECOND]
    assert drawn.at(0, 205) == drawn.at(300, 204) == drawn.at(304, 204) == colour
    assert drawn.at(-5, 205) != colour


def test_the_route_in_focus_stays_strong_and_the_others_fade():
    district = two_readers()
    drawn, colours = Map(district, focus=SECOND), route_colours(district)
    assert drawn.at(25, 200) == colours[SECOND]
    assert 0 < distance_from_land(drawn.at(25, 0)) < 0.5 * distance_from_land(colours[FIRST])


def test_without_bounds_the_map_fits_the_route_in_focus():
    west, south, east, north = Map(territories(4, 4), bounds=None, focus=FIRST).drawn.bounds
    assert west < 0 and south < 0 and 300 < east < 450 and 300 < north < 450


def test_only_the_chosen_routes_are_shown():
    district = two_readers()
    drawn = Map(district, routes=frozenset({SECOND}))
    assert (drawn.at(25, 0), drawn.at(25, 200)) == (LIGHT.road, route_colours(district)[SECOND])
    assert Map(district, routes=frozenset()).at(25, 200) == LIGHT.road


def test_a_plan_that_is_out_of_date_fades_and_says_so():
    district = two_readers()
    edited = replace(district, required=district.required | {5})
    drawn = Map(edited)
    assert distance_from_land(drawn.at(25, 0)) < 0.5 * distance_from_land(route_colours(district)[FIRST])
    assert drawn.at(150, 100) == LIGHT.ink
    assert "The plan is out of date" in drawn.texts
    assert "The plan is out of date" not in Map(district).texts


def test_a_plan_is_still_drawn_when_one_of_its_segments_has_gone():
    district = with_plan(grid_district(required=frozenset({1})), reading(1, 1, 999), reading(2, 998))
    assert Map(district).at(25, 0) == route_colours(district)[FIRST]


def test_each_side_of_a_street_is_drawn_on_its_side():
    split = set_both_sides(grid_district(required=frozenset({2})), {2}, True)
    left, right = sorted((s for s in split.streets if s.side), key=lambda s: s.side is Side.RIGHT)
    back = Route(1, 2, (Step(right.id, False, True),))
    district = with_plan(split, reading(1, left.id), back)
    drawn, colours = Map(district), route_colours(district)
    assert (drawn.at(125, 3.5), drawn.at(125, -3.5)) == (colours[FIRST], colours[SECOND])


@pytest.mark.parametrize(
    ("label", "changes", "where"),
    [
        ("Closed", {"closed": frozenset({5})}, (110, 95, 190, 105)),
        ("Pinned to its route", {"pins": {2: FIRST}}, (140, -6, 160, 6)),
        ("Depot", {"depot": 6}, (92, 92, 108, 108)),
    ],
)
def test_a_mark_shows_on_the_map_and_in_the_legend(label, changes, where):
    plain, marked = Map(two_readers(), legend=True), Map(two_readers(**changes), legend=True)
    assert label in marked.drawn.legend and label not in plain.drawn.legend
    assert (plain.area(*where) != marked.area(*where)).any()


def test_moved_segments_are_outlined():
    district = two_readers()
    drawn = Map(replace(district, plan=replace(district.plan, moved=frozenset({2}))), show_moved=True)
    assert drawn.holds(LIGHT.moved, 120, -6, 130, 6).any()
    assert not drawn.holds(LIGHT.moved, 20, -6, 30, 6).any()


def test_the_legend_shows_the_other_routes_in_the_colour_that_they_have():
    district = two_readers()
    pale = mixed(route_colours(district)[SECOND], LIGHT.land, 0.55)
    bare, drawn = (Map(district, focus=FIRST, legend=legend) for legend in (False, True))
    assert "Other routes, paler" in drawn.drawn.legend
    in_legend = drawn.pixels[(drawn.pixels != bare.pixels).any(axis=2)]
    assert (in_legend == channels(pale)).all(axis=1).any()


def test_islands_show_unless_they_are_turned_off():
    grid = grid_district()
    island = Segment(99, 100, 101, 60, ((120.0, 50.0), (180.0, 50.0)))
    district = replace(grid, streets=replace(grid.streets, segments=(*grid.streets, island)))
    assert Map(district).holds(LIGHT.island, 120, 45, 180, 55).any()
    assert not Map(district, show_islands=False).holds(LIGHT.island, 120, 45, 180, 55).any()


def test_one_way_arrows_show_only_where_the_rule_binds():
    walkers = changed(grid_district(required=frozenset()), one_way=True)
    drivers = replace(walkers, crew=Crew(travel=Travel.VEHICLE))
    assert Map(drivers).holds(LIGHT.name, 110, 97, 190, 103).any()
    assert not Map(walkers).holds(LIGHT.name, 110, 97, 190, 103).any()


def test_a_meter_without_a_point_stands_on_its_side_and_unmatched_ones_show_from_afar():
    meters = (
        Meter("1", 2, 30, placement=Placement(2, 0.25, Side.LEFT)),
        Meter("2", 3, 30, point=(150.0, 50.0), reason="Too far"),
        Meter("3", 4, 30, reason="No such street"),
    )
    district = grid_district(meters=meters)
    assert (Map(district).at(125, 7), Map(district).at(150, 50)) == (LIGHT.meter, LIGHT.unmatched)
    assert Map(district, bounds=(-4000, -3000, 4000, 3000)).at(150, 50) == LIGHT.unmatched
    assert Map(district, show_meters=False).at(150, 50) == LIGHT.land


def test_a_monochrome_map_has_no_colour_and_a_black_route():
    lake = Backdrop(water=Outlines.of([square(20, 20, 60)]))
    district = two_readers(closed=frozenset({5}), backdrop=lake)
    drawn = Map(district, monochrome=True, focus=SECOND, legend=True, show_names=True)
    assert (np.ptp(drawn.pixels, axis=2) == 0).all()
    assert drawn.at(25, 200) == "#000000"


def test_a_crop_holds_no_more_of_a_large_district_than_of_a_small_one():
    def points(district):
        return sum(len(patch.get_path().vertices) for patch in Map(district).axes.patches)

    assert points(grid_district(50, 50)) == points(grid_district(6, 6))


def test_a_checkpoint_stops_the_drawing():
    def stop():
        raise Cancelled

    with pytest.raises(Cancelled):
        draw_district(Map(grid_district()).axes, grid_district(), checkpoint=stop)


@pytest.mark.parametrize("shapes", [(), (((5.0, 5.0), (5.0, 5.0)),), (tuple(square(0.0, 0.0, 50.0)),)])
def test_no_streets_a_segment_of_no_length_and_a_loop_are_all_drawn(shapes):
    streets = Streets(tuple(Segment(1, 1, 1, 0, shape, "Ring") for shape in shapes), CRS)
    district = District("Odd", streets, frozenset(streets.index), plan=Plan((), 0, 0, 0))
    for each in (district, with_plan(district, reading(1, 1))):
        drawn = Map(each, bounds=None, show_names=True, legend=True)
        assert drawn.drawn.metres_per_point == pytest.approx(120 * 1.12 / 300)
        assert (drawn.pixels == channels(LIGHT.land)).all(axis=2).mean() > 0.5


def test_from_afar_meters_show_until_there_are_routes_to_hide():
    meter = Meter("1", 2, 30, point=(150.0, 50.0), placement=Placement(2, 0.5, Side.LEFT))
    far = (-1850, -1450, 2150, 1550)
    assert Map(grid_district(meters=(meter,)), far).holds(LIGHT.meter, 135, 35, 165, 65).any()
    assert not Map(two_readers(meters=(meter,)), far).holds(LIGHT.meter, 135, 35, 165, 65).any()


def test_a_cut_street_looks_as_it_did_whole():
    meters = tuple(Meter(str(at), 1, 30, placement=Placement(2, at, Side.LEFT)) for at in (0.3, 0.6))
    whole = changed(grid_district(required=frozenset({2}), meters=meters), road_class=RoadClass.FOOTWAY)
    cut = recut(whole)
    pieces = sorted((each for each in cut.streets if each.whole_id == 2), key=lambda each: each.piece.start)
    steps = tuple(Step(each.id, True, each.id == 2) for each in pieces)
    maps = [
        Map(each, show_names=True, show_meters=False)
        for each in (with_plan(whole, reading(1, 2)), with_plan(cut, Route(1, 1, steps)))
    ]
    assert len(pieces) == 3
    assert [name.text for name in maps[1].drawn.names] == [name.text for name in maps[0].drawn.names]
    # Only the route's arrows and number may stand elsewhere.
    assert (maps[0].area(-50, 15, 349, 249) == maps[1].area(-50, 15, 349, 249)).all()
    assert all(
        maps[1].at(x, 0) == route_colours(with_plan(whole, reading(1, 2)))[FIRST] for x in (108, 129, 190)
    )


def test_without_its_land_the_ground_lets_a_base_map_through():
    assert Map(grid_district(), show_land=False).at(50, 50) == "#ffffff"
