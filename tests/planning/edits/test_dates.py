from datetime import date, datetime

import pytest

from meterroute import load, save
from meterroute.errors import InputError
from meterroute.planning.edits.dates import set_dates, skipped_dates
from tests.districts import grid_district


def dates_of(district, days):
    return [f"{district.calendar.date_of(day):%m-%d}" for day in range(1, days + 1)]


def test_the_days_skip_weekends_holidays_and_days_off_into_the_new_year():
    # 23 December 2026 is a Wednesday. Christmas and New Year's Day are Fridays.
    district = set_dates(
        grid_district(), date(2026, 12, 23), holidays="br", days_off=[datetime(2026, 12, 31, 9)]
    )
    assert dates_of(district, 6) == ["12-23", "12-24", "12-28", "12-29", "12-30", "01-04"]
    assert [day for day, _ in skipped_dates(district.calendar, 6)] == [
        date(2026, 12, 25),
        date(2026, 12, 31),
        date(2027, 1, 1),
    ]


def test_a_region_adds_its_own_holidays():
    # Monday 20 September 2027 is Rio Grande do Sul's own day.
    assert dates_of(set_dates(grid_district(), date(2027, 9, 18), holidays="BR"), 1) == ["09-20"]
    assert dates_of(set_dates(grid_district(), date(2027, 9, 18), holidays="br-rs"), 1) == ["09-21"]


def test_a_new_first_date_keeps_the_rest_and_all_is_saved(tmp_path):
    district = set_dates(
        grid_district(), date(2027, 1, 1), weekdays=[5, 0], holidays="US", days_off=[date(2027, 2, 6)]
    )
    save(set_dates(district, date(2027, 2, 1)), tmp_path / "d.mroute")
    # 15 February is Washington's Birthday.
    assert dates_of(load(tmp_path / "d.mroute"), 4) == ["02-01", "02-08", "02-13", "02-20"]


@pytest.mark.parametrize(
    ("first", "options", "words"),
    [
        (date(2027, 1, 1), {"holidays": "Brazil"}, "two-letter code"),
        (date(2027, 1, 1), {"holidays": "BR-XX"}, "BR-RS"),
        (date(2027, 1, 1), {"weekdays": []}, "at least one working day"),
        (date(2027, 1, 1), {"weekdays": [7]}, "from Monday to Sunday"),
        (date(27, 1, 1), {}, "from 2000 to 2100"),
        ("2027-01-01", {}, "not a date"),
    ],
)
def test_a_refusal_names_its_cause(first, options, words):
    with pytest.raises(InputError, match=words):
        set_dates(grid_district(), first, **options)
