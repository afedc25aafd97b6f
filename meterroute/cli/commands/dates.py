"""The command `dates`."""

import datetime
from typing import Annotated

from typer import Option

from meterroute.cli import options as flags
from meterroute.cli.console import about, report
from meterroute.cli.files import ProblemOnDisk
from meterroute.errors import InputError

_WEEKDAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")


def dates(
    district_file: flags.DistrictFile,
    first_date: Annotated[
        str | None, Option(metavar="YYYY-MM-DD|none", help="Day 1 is the first working date from here on.")
    ] = None,
    weekdays: Annotated[
        str | None, Option(metavar="mon-fri,...", help="Those that are worked. At first, mon-fri.")
    ] = None,
    holidays: Annotated[
        str | None, Option(metavar="BR|BR-RS|none", help="Skip the public holidays of a country or a region.")
    ] = None,
    days_off: Annotated[
        list[str] | None,
        Option(metavar="YYYY-MM-DD,...|none", help="Skip these dates too.", show_default=False),
    ] = None,
    as_json: flags.Json = False,
) -> None:
    """Give the plan's days their dates, and list them. What is not given stays as it was."""
    from meterroute.planning.edits.dates import set_dates, skipped_dates
    from meterroute.planning.itinerary.wording import date_text

    changes = any(given is not None for given in (first_date, weekdays, holidays, days_off))
    opened = ProblemOnDisk.to_change(district_file) if changes else ProblemOnDisk(district_file)
    district, first = opened.district, opened.district.calendar.first_date
    if first_date is not None:
        first = None if _is_none(first_date) else _parse_date(first_date)
    off = [_parse_date(text) for text in flags.split_commas(days_off) if not _is_none(text)]
    with about(district_file):
        district = set_dates(
            district,
            first,
            weekdays=None if weekdays is None else _parse_weekdays(weekdays),
            holidays="" if holidays and _is_none(holidays) else holidays,
            days_off=off if days_off else None,
        )
    if district is not opened.district:
        opened.store(district)
    calendar, days = district.calendar, range(1, district.crew.days + 1)
    worked = {date: f"Day {day}" for day in days if (date := calendar.date_of(day))}
    skipped = {date: f"Not worked: {name}" for date, name in skipped_dates(calendar, district.crew.days)}
    lines = [
        f"{date_text(date, with_year=True):16} {text}" for date, text in sorted((worked | skipped).items())
    ]
    summary = {"dates": list(worked), "skipped": list(skipped)}
    report(as_json, summary, lines or ["The days have no dates. Give --first-date."])


def _is_none(text: str) -> bool:
    return text.strip().lower() == "none"


def _parse_date(text: str) -> datetime.date:
    try:
        return datetime.datetime.strptime(text.strip(), "%Y-%m-%d").date()
    except ValueError:
        raise InputError(
            f"'{text}' is not a date. Give the year, the month and the day: 2027-01-04."
        ) from None


def _parse_weekdays(text: str) -> list[int]:
    """A range may pass the end of the week, as sun-thu does."""
    days = []
    for part in text.lower().split(","):
        names = [name.strip()[:3] for name in part.split("-")]
        if len(names) > 2 or not set(names) <= set(_WEEKDAYS):
            raise InputError(f"'{text}' is not a list of weekdays. Write it as mon-fri or mon,wed,sat.")
        first, last = _WEEKDAYS.index(names[0]), _WEEKDAYS.index(names[-1])
        days += [(first + step) % 7 for step in range((last - first) % 7 + 1)]
    return days
