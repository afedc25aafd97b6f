"""Six blocks in a row, each with a meter of 60 s in its middle. A block takes 80 s to walk.

Today, cycle 01 reads blocks 3, 1 and 5, and cycle 02 blocks 4, 2 and 6. A planned day has three in a row.
"""

import csv
from dataclasses import replace
from datetime import date

import pytest
from pypdf import PdfReader

import meterroute
from meterroute.errors import InputError
from meterroute.model import Crew, RouteKey, Travel
from meterroute.model.cutting import Cutting
from meterroute.planning.current.comparison import compare_with_current
from meterroute.planning.current.wording import comparison_sentences
from tests.exporters.plans import planned, walk, with_plan
from tests.planning.current.towns import along


@pytest.fixture(scope="module")
def district():
    today = along(
        ("01", "A1", [3, 1, 5]),
        ("02", "B1", [4, 2, 6]),
        crew=Crew(1, 2, 8),
        cutting=Cutting(whole_segments=True),
    )
    today = meterroute.set_dates(today, date(2027, 1, 8))
    return with_plan(today, walk(today, [1, 2, 3, 4]), walk(today, [4, 5, 6, 7], day=2))


def rows_of(district, format, folder, **options):
    (path,) = meterroute.export(district, format, folder / "a.csv", **options)
    with path.open(encoding="utf-8-sig") as file:
        return [" ".join(row) for row in csv.reader(file)]


def test_the_report_has_the_figures_worked_by_hand(district, tmp_path):
    (path,) = meterroute.export(district, "report", tmp_path / "r.pdf", hour_cost=90, rounds_a_year=360)
    saving, details, day = (" ".join(page.extract_text().split()) for page in PdfReader(path).pages)
    # Today each route takes at best 5 x 80 + 3 x 60 = 580 s, over its shift; as planned, 420 s.
    assert "saves 5 min in each round of readings, or 27.6%." in saving
    assert "32 hours a year. At 90.00 an hour, it saves 2,880 a year." in saving
    assert "Routes over their shift 2 2 0 −2" in saving and "1.2 km 1.0 km 600 m −400 m" in saving
    assert "Change day 2 33.3% … by 1 working day 2 33.3%" in details
    assert "walk at 4.5 km/h" in details and "A meter takes 60 seconds" in details
    assert "takes 10 min today, and 7 min as planned" in day


def test_a_plan_that_takes_longer_is_not_called_a_saving(district, tmp_path):
    worse = with_plan(district, walk(district, [*range(7, 1, -1), *range(1, 8)]))
    (path,) = meterroute.export(worse, "report", tmp_path / "r.pdf", hour_cost=10)
    text = PdfReader(path).pages[0].extract_text()
    assert "takes 3 min longer" in text and "more a year" in text and "saves" not in text


def test_notices_list_the_meters_that_change_day_from_when_to_when(district, tmp_path):
    header, *rows = rows_of(district, "notices", tmp_path)
    assert header.startswith("meter_id old_cycle new_cycle old_day new_day days_moved old_route new_route")
    # The 8th is a Friday.
    assert rows == [
        "2 01 02 1 2 1 A1 B1 2027-01-08 2027-01-11 3",
        "4 02 01 2 1 -1 B1 A1 2027-01-11 2027-01-08 -3",
    ]
    assert rows_of(district, "notices", tmp_path, routes=[(1, 1)])[1:] == rows[1:]


def test_the_date_and_the_codes_follow_all_other_columns(district, tmp_path):
    header, first, *_ = rows_of(district, "meters", tmp_path)
    assert header == "day route sequence meter_id segment date cycle_code route_code"
    assert first == "1 1 1 1 1 2027-01-08 01 A1"
    assert rows_of(district, "csv", tmp_path)[-1].endswith("2027-01-11 02 B1")


@pytest.mark.parametrize("format", ["report", "notices"])
def test_without_current_routes_there_is_nothing_to_compare(format, tmp_path):
    with pytest.raises(InputError, match="no current routes"):
        meterroute.export(planned(), format, tmp_path / "a")


def test_a_plan_that_is_out_of_date_shows_no_saving(district, tmp_path):
    with pytest.raises(InputError, match="up to date"):
        meterroute.export(
            replace(district, crew=Crew(1, 2, 9)), "report", tmp_path / "a", allow_out_of_date=True
        )


def first_page(district, folder, **options):
    (path,) = meterroute.export(district, "report", folder / "r.pdf", **options)
    return " ".join(PdfReader(path).pages[0].extract_text().split())


def test_the_report_names_the_currency_and_has_no_needless_caution(district, tmp_path):
    text = first_page(district, tmp_path, hour_cost=90)
    assert "in the currency of the hourly cost" in text
    assert "as if driven" not in text and "hardly" not in text


def test_the_report_warns_of_a_sequence_that_nobody_would_follow(tmp_path):
    # As listed, 9 + 8 + ... + 1 = 45 blocks of 80 s and 600 s of reading; at best, 10 blocks.
    today = along(
        ("01", "A1", [1, 10, 2, 9, 3, 8, 4, 7, 5, 6]),
        crew=Crew(1, 1, 30),
        cutting=Cutting(whole_segments=True),
    )
    text = first_page(with_plan(today, walk(today, range(1, 12))), tmp_path)
    assert "On 1 of 1 routes, the listed sequence takes over a shift" in text


def test_a_comparison_for_a_vehicle_says_that_today_is_timed_as_driven():
    today = along(("01", "A1", [1, 2]), crew=Crew(travel=Travel.VEHICLE))
    assert "timed as if driven" in " ".join(comparison_sentences(compare_with_current(today)))


def test_a_comparison_says_that_an_absence_counts_in_the_plan_alone():
    today = along(("01", "A1", [1, 2]), ("01", "A2", [3, 4]))
    away = replace(today, crew=replace(today.crew, away=(RouteKey(1, 2),)))
    assert "everyone at work" in " ".join(comparison_sentences(compare_with_current(away)))
    assert "everyone at work" not in " ".join(comparison_sentences(compare_with_current(today)))
