"""What is written on a district's map: names, badges, the legend and the scale bar."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
import shapely
from matplotlib.figure import Figure

from meterroute.drawing.colours import route_colours
from meterroute.drawing.district import draw_district
from meterroute.drawing.furniture import scale_bar
from meterroute.drawing.view import Badge, MapView
from meterroute.model import (
    Crew,
    Meter,
    Placement,
    Route,
    Side,
    Step,
)
from tests.districts import grid_district
from tests.drawing.plans import FIRST, SECOND, Map, changed, reading, territories, two_readers, with_plan


@pytest.mark.parametrize(
    ("most_metres", "miles", "metres", "label"),
    [
        (730, False, 500, "500 m"),
        (1000, False, 1000, "1 km"),
        (4999, False, 2000, "2 km"),
        (100, True, 60.96, "200 ft"),
        (3500, True, 3218.688, "2 mi"),
        (0.3, False, 0.2, "0.2 m"),
    ],
)
def test_the_scale_bar_is_the_longest_round_distance_that_fits(most_metres, miles, metres, label):
    assert scale_bar(most_metres, miles) == (pytest.approx(metres), label)


def test_the_scale_bar_is_as_long_as_it_says_and_the_map_is_credited():
    drawn = Map(grid_district(), bounds=(1000, 1000, 1600, 1450))
    assert drawn.texts == ["100 m", "© OpenStreetMap contributors"]
    inked = (drawn.pixels[560:, :200].sum(axis=2) < 250).sum(axis=1).max()
    assert inked * 0.75 == pytest.approx(100, abs=14)  # the label shares the bar's row
    assert "200 ft" in Map(grid_district(), miles=True).texts


def test_names_lie_along_their_streets_upright_and_apart():
    names = Map(grid_district(12, 9), bounds=(-50, -50, 1150, 850), show_names=True).drawn.names
    assert {name.text for name in names} >= {f"Street {n}" for n in range(1, 10)} | {"Avenue 2", "Avenue 11"}
    for name in names:
        kind, number = name.text.split()
        across = name.spine[:, 1 if kind == "Street" else 0] * 3 - 50
        assert np.abs(across - 100 * (int(number) - 1)).max() < 30
        assert name.spine[-1, 0] >= name.spine[0, 0] - 1e-6
    shapes = [shapely.LineString(name.spine).buffer(0.45 * name.size, cap_style="flat") for name in names]
    assert not any(a.intersects(b) for a, b in combinations(shapes, 2))


def test_names_wait_until_the_map_is_zoomed_in():
    assert not Map(grid_district(40, 30), bounds=(0, 0, 4000, 3000), show_names=True).drawn.names


@pytest.mark.parametrize("text", ["$x$", r"$\frac{$", "Улица Мира", "São João\n<b>", "x" * 500])
def test_the_planners_text_stays_text(text):
    district = changed(two_readers(crew=Crew(2, names=(text,))), name=text)
    drawn = Map(district, bounds=None, legend=True, show_names=True, badges=(Badge((50, 50), text[:9]),))
    assert drawn.pixels.any()
    label = next(each for each in drawn.axes.texts if each.get_text().startswith("1 · "))
    assert label.get_text().startswith("1 · " + text[:8]) and not label.get_parse_math()


def test_dollar_signs_take_their_room_in_a_street_name():
    def width(name):
        spine = Map(changed(grid_district(2, 1), name=name), show_names=True).drawn.names[0].spine
        return np.ptp(spine[:, 0])

    assert width("$xx$") > 1.8 * width("xx")


def test_a_name_that_no_font_can_print_is_left_out():
    assert not Map(changed(grid_district(), name="\U000e0100\U000e0101"), show_names=True).drawn.names


def test_every_badge_is_set_clear_of_the_others_and_of_the_route():
    badges = tuple(Badge((120.0 + 4 * n, 200.0), str(n)) for n in range(8))
    placed = Map(two_readers(), focus=SECOND, badges=badges).drawn.badges
    boxes = [shapely.box(*box) for _, box in placed] + [shapely.LineString([(50, 250), (350, 250)])]
    assert [text for text, _ in placed] == list("01234567")
    assert not any(a.intersects(b) for a, b in combinations(boxes, 2))


def test_the_legend_names_readers_or_days():
    district = with_plan(grid_district(crew=Crew(2, names=("Ana",))), reading(1, 1), reading(2, 4))
    assert {"1 · Ana", "Reader 2", "Start", "End"} <= set(Map(district, legend=True).drawn.legend)
    days = with_plan(grid_district(), reading(1, 1), reading(1, 4, day=2))
    assert {"Day 1", "Day 2"} <= set(Map(days, legend=True, by_day=True).drawn.legend)


def test_markers_at_one_junction_stand_side_by_side():
    district = with_plan(grid_district(required=frozenset({1, 2})), reading(1, 1), reading(2, 2))
    drawn, colours = Map(district), route_colours(district)
    assert (drawn.at(100, 4), drawn.at(112, 4)) == (colours[SECOND], colours[FIRST])


def test_on_paper_the_legend_keeps_off_the_routes_though_it_must_then_hide_more_streets():
    district = grid_district(9, 7)
    # The top right corner has the route, and fewer streets than any other.
    corner = [s.id for s in district.streets if min(x for x, _ in s.shape) >= 700 and s.shape[0][1] >= 500]
    planned = with_plan(district, reading(1, *corner))
    bounds = (100, 100, 900, 700)
    with_legend, without = (Map(planned, bounds, legend=shown) for shown in (True, False))
    assert with_legend.drawn.legend
    assert (with_legend.area(700, 500, 800, 600) == without.area(700, 500, 800, 600)).all()


def test_a_month_coloured_by_day_has_a_label_and_a_legend_entry_for_each_day():
    district = territories(8, 5)
    routes = [
        replace(each, day=1 + at // 2, reader=1 + at % 2) for at, each in enumerate(district.plan.routes)
    ]
    axes = Figure((14, 6)).add_axes((0, 0, 1, 1))
    drawn = draw_district(axes, with_plan(district, *routes), MapView(by_day=True, zoomable=True))
    days = [f"Day {day}" for day in range(1, 21)]
    assert [text for text, _ in drawn.badges] == days and drawn.legend[-20:] == days


def test_routes_are_labelled_with_their_codes():
    meters = tuple(
        Meter(code, 1, 30, placement=Placement(segment, 0.5, Side.LEFT), route=code)
        for code, segment in (("071", 1), ("072", 7))
    )
    assert [text for text, _ in Map(two_readers(meters=meters)).drawn.badges] == ["071", "072"]


@pytest.mark.parametrize("segments", [[9], [9, 3], [9, 3, 1, 7]])
def test_the_legend_never_covers_a_start(segments):
    # Each route starts in a corner of the grid, which lies in a corner of the map.
    routes = [Route(1, at, (Step(each, each in (1, 7), True),)) for at, each in enumerate(segments, 1)]
    district = with_plan(grid_district(required=frozenset(segments)), *routes)
    plain, with_legend = (
        Map(district, (-50, -50, 350, 250), legend=on, zoomable=True) for on in (False, True)
    )
    assert with_legend.drawn.legend
    for route in routes:
        x, y = district.streets.junction_point(route.steps[0].ends(district.streets)[0])
        around = (x - 5, y - 5, x + 5, y + 5)
        assert (plain.area(*around) == with_legend.area(*around)).all()
