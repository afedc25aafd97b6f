"""Gives the plan's days their dates."""

import datetime
from collections.abc import Iterable
from dataclasses import replace

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model import District
from meterroute.model.calendar import Calendar, holiday_regions


def set_dates(
    district: District,
    first_date: datetime.date | None,
    *,
    weekdays: Iterable[int] | None = None,
    holidays: str | None = None,
    days_off: Iterable[datetime.date] | None = None,
) -> District:
    """Give each day a date, which `district.calendar.date_of(day)` returns. The plan stays as it is.

    Day 1 is the first working date from `first_date` on; None takes the dates away. `weekdays` are those
    that are worked, with 0 for Monday. `holidays` is a country whose public holidays are not worked, such as
    "BR", or a region, such as "BR-RS", or "" for none. `days_off` are other dates that are not worked.
    What is left out stays as it was.
    """
    old = district.calendar
    calendar = Calendar(
        None if first_date is None else _plain_date(first_date),
        old.weekdays if weekdays is None else tuple(sorted(set(weekdays))),
        old.holidays if holidays is None else _known_place(holidays),
        old.days_off if days_off is None else tuple(sorted(set(map(_plain_date, days_off)))),
    )
    return district if calendar == old else replace(district, calendar=calendar)


def skipped_dates(calendar: Calendar, days: int) -> list[tuple[datetime.date, str]]:
    """The holidays and days off that fall on working weekdays within so many days, each with its name."""
    first, last = calendar.first_date, calendar.date_of(days)
    if first is None or last is None:
        return []
    dates = map(datetime.date.fromordinal, range(first.toordinal(), last.toordinal()))
    return [
        (date, name)
        for date in dates
        if date.weekday() in calendar.weekdays
        and (name := calendar.holiday_on(date) or (tr("day off") if date in calendar.days_off else ""))
    ]


def _plain_date(date: datetime.date) -> datetime.date:
    """A datetime is a date too, but never equal to one."""
    if not isinstance(date, datetime.date):
        raise InputError(tr("{value} is not a date. Give a datetime.date.").format(value=repr(date)))
    return datetime.date(date.year, date.month, date.day)


def _known_place(text: str) -> str:
    country, _, region = (part.strip() for part in text.replace("_", "-").partition("-"))
    if not text.strip():
        return ""
    regions = holiday_regions().get(country := country.upper())
    if regions is None:
        message = tr(
            "No holidays are known for '{code}'. Give a country's two-letter code, such as BR or US."
        )
        raise InputError(message.format(code=country))
    found = next((each for each in regions if each.casefold() == region.casefold()), None)
    if region and found is None:
        message = tr("{country} has no region '{region}'. Give one of: {codes}.")
        codes = ", ".join([country, *(f"{country}-{each}" for each in regions)])
        raise InputError(message.format(country=country, region=region, codes=codes))
    return f"{country}-{found}" if found else country
