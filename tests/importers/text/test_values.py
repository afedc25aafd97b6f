from math import isnan

import pytest

from meterroute.importers.text.values import (
    as_text,
    coordinate,
    coordinate_pair,
    durations,
    grouping_mark,
    number,
)


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        ("50,25", 50.25),
        ("−30.5", -30.5),
        ("5.542.487,9", 5542487.9),
        ("5,542,487.9", 5542487.9),
        ("686 220.5", 686220.5),
        ("686'220", 686220),
        ("5.025E+01", 50.25),
        ("50.250", 50.25),
        ("30°15'36\"S", -30.26),
        ("S 30° 15,6′", -30.26),
        ("-0°30'", -0.5),
        ("51.2 W", -51.2),
        ("11.5°", 11.5),
        ("50 15 36 N", 50.26),
        ("50 15 36.0", 50.26),
    ],
)
def test_coordinates_are_read_in_any_notation(cell, value):
    assert coordinate(cell) == pytest.approx(value)


def test_o_is_oeste_or_ost_as_the_map_says():
    assert (coordinate("51.2 O", o_is_west=True), coordinate("11.5 O")) == (-51.2, 11.5)


@pytest.mark.parametrize("cell", ["", "n/a", "inf", "nan", "1e999", "1_000", "12.3.4", "50°75'"])
def test_other_text_is_no_number(cell):
    assert isnan(coordinate(cell))


def test_the_other_cells_tell_thousands_from_decimals():
    assert number("686.220", grouping_mark(["686.220", "5.542.487"])) == 686220
    assert number("686.220", grouping_mark(["686.220", "686.25"])) == 686.22


@pytest.mark.parametrize(
    "cell", ["50.5, 11.5", "50.5,11.5", "(50.5 11.5)", "50,5; 11,5", "50,5 11,5", "POINT (11.5 50.5)"]
)
def test_both_coordinates_may_share_a_cell(cell):
    assert [coordinate(part) for part in coordinate_pair(cell)] == [11.5, 50.5]


@pytest.mark.parametrize(
    ("cells", "unit", "seconds"),
    [
        (["30", "1.200", "45"], "seconds", [30, 1200, 45]),
        (["30.000", "45.500"], "seconds", [30, 45.5]),
        (["0,5", "2", "1.250"], "minutes", [30, 120, 75]),
        (["1:30", "0:20", "00:02:05", ":45"], "minutes", [90, 20, 125, 45]),
        (["00:01:00", "00:02:00"], "seconds", [60, 120]),
        (["01:30:00", "00:20:00"], "seconds", [90, 20]),
        (["30 s", "1,5 min", "2m 5s", "1'30\"", "45 seg"], "minutes", [30, 90, 125, 90, 45]),
        (["0.000347222222"], "seconds", [30]),
    ],
)
def test_times_are_read_in_any_notation(cells, unit, seconds):
    assert durations(cells, unit) == pytest.approx(seconds)


def test_what_protects_an_id_from_excel_is_removed():
    assert [as_text(cell) for cell in ("'007", '="007"', "37.0", "007", "=1+1")] == [
        "007",
        "007",
        "37",
        "007",
        "=1+1",
    ]
