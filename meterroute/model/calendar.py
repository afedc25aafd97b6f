"""The dates of a plan's days."""

import datetime
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import count, islice

from meterroute.errors import InputError
from meterroute.language import tr

FIRST_YEAR, LAST_YEAR = 2000, 2100


@dataclass(frozen=True)
class Calendar:
    """Day 1 is the first working date from `first_date` on, day 2 is the next, and so on."""

    first_date: datetime.date | None = None  # None leaves the days without dates
    weekdays: tuple[int, ...] = (0, 1, 2, 3, 4)  # those that are worked; 0 is Monday
    holidays: str = ""  # whose public holidays are not worked: a country (BR) or a region of one (BR-RS)
    days_off: tuple[datetime.date, ...] = ()

    def __post_init__(self) -> None:
        if not self.weekdays or not set(self.weekdays) <= set(range(7)):
            raise InputError(tr("Choose at least one working day of the week, from Monday to Sunday."))
        if self.first_date and not FIRST_YEAR <= self.first_date.year <= LAST_YEAR:
            message = tr("The first date is in the year {year}. Give one from {first} to {last}.")
            raise InputError(message.format(year=self.first_date.year, first=FIRST_YEAR, last=LAST_YEAR))

    def date_of(self, day: int) -> datetime.date | None:
        """The date of a day of the plan, which counts from 1. None if the days have no dates."""
        return _date_of(self, day) if self.first_date and day >= 1 else None

    def holiday_on(self, date: datetime.date) -> str:
        """The name of the public holiday on this date; "" if there is none."""
        return _public_holidays(self.holidays, date.year).get(date, "") if self.holidays else ""

    def working_dates(self) -> Iterator[datetime.date]:
        """Without end, unless the days have no dates."""
        if self.first_date is None:
            return
        for ordinal in count(self.first_date.toordinal()):
            date = datetime.date.fromordinal(ordinal)
            if date.weekday() in self.weekdays and date not in self.days_off and not self.holiday_on(date):
                yield date


@cache
def holiday_regions() -> Mapping[str, list[str]]:
    """The two-letter code of each country whose holidays are known, with the codes of its regions."""
    import holidays

    return holidays.list_supported_countries(include_aliases=False)


def region_names(country: str) -> Mapping[str, str]:
    """For each region that has holidays of its own, by its code."""
    import holidays

    if not (codes := holiday_regions().get(country)):
        return {}
    aliases = holidays.country_holidays(country).get_subdivision_aliases()
    return {code: max([code, *aliases.get(code, ())], key=len) for code in codes}


@lru_cache(maxsize=2000)
def _date_of(calendar: Calendar, day: int) -> datetime.date:
    return next(islice(calendar.working_dates(), day - 1, None))


@lru_cache(maxsize=64)
def _public_holidays(place: str, year: int) -> Mapping[datetime.date, str]:
    import holidays

    country, _, region = place.partition("-")
    try:
        return dict(holidays.country_holidays(country, subdiv=region or None, years=year))
    except NotImplementedError:
        # A stored region that the library has since renamed: the country's holidays still apply.
        return _public_holidays(country, year) if region else {}
