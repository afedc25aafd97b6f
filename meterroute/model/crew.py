"""Who does the work, and for how long."""

from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property
from itertools import product
from numbers import Integral
from typing import NamedTuple

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.limits import MAX_DAYS, MAX_READERS, MAX_ROUTES, MAX_SHIFT_MINUTES
from meterroute.model.plan import RouteKey


class Travel(StrEnum):
    """Readers on foot ignore one-way rules. Readers in a vehicle obey them and stay off footways."""

    FOOT = "foot"
    VEHICLE = "vehicle"


USUAL_KMH = {Travel.FOOT: 4.5, Travel.VEHICLE: 20.0}


class OwnShift(NamedTuple):
    """A reader's shift, where it is not the crew's."""

    reader: int
    minutes: float
    day: int | None = None  # None for every day that has no entry of its own


@dataclass(frozen=True)
class Crew:
    """At most `readers` routes on each of `days` days. With `readers` None, a solve finds the fewest."""

    readers: int | None = None
    days: int = 1
    shift_minutes: float = 360
    speed_kmh: float = USUAL_KMH[Travel.FOOT]
    travel: Travel = Travel.FOOT
    names: tuple[str, ...] = ()  # of readers 1, 2, ...; a missing or empty one is shown by its number
    away: tuple[RouteKey, ...] = ()  # these readers have no route on these days
    own_shifts: tuple[OwnShift, ...] = ()
    break_minutes: float = 0  # of each shift

    def __post_init__(self) -> None:
        readers = 1 if self.readers is None else self.readers
        if not isinstance(readers, Integral) or not isinstance(self.days, Integral):
            raise InputError(tr("The readers and the days must be whole numbers."))
        _check_range(tr("The number of readers"), readers, 1, MAX_READERS)
        _check_range(tr("The number of days"), self.days, 1, MAX_DAYS)
        _check_range(tr("The number of routes (readers times days)"), readers * self.days, 1, MAX_ROUTES)
        shifts = [self.shift_minutes, *(own.minutes for own in self.own_shifts)]
        for minutes in shifts:
            _check_range(tr("The shift in minutes"), minutes, 1, MAX_SHIFT_MINUTES)
        _check_range(tr("The break in minutes"), self.break_minutes, 0, min(shifts) - 1)
        _check_range(tr("The speed in km/h"), self.speed_kmh, 0.1, 200)

    @property
    def basis(self) -> str:
        """What a plan depends on, of the fields that `District.fingerprint` does not name."""
        own = sorted((each.reader, each.day or 0, float(each.minutes)) for each in self.own_shifts)
        return f"shifts {own} break {self.break_minutes:g}" if own or self.break_minutes else ""

    @property
    def usual_work_seconds(self) -> float:
        """As `work_seconds`, for a reader with no shift of their own."""
        return 60 * (self.shift_minutes - self.break_minutes)

    def shift_minutes_of(self, key: RouteKey) -> float:
        """This reader's shift on this day, with the break."""
        (day, reader), own = key, self._own_minutes
        return own.get((day, reader)) or own.get((None, reader)) or self.shift_minutes

    @cached_property
    def _own_minutes(self) -> dict[tuple[int | None, int], float]:
        return {(own.day, own.reader): own.minutes for own in self.own_shifts}

    def work_seconds(self, key: RouteKey) -> float:
        """The time that this reader has on this day for walking and reading."""
        return 60 * (self.shift_minutes_of(key) - self.break_minutes)

    def with_own_shift(self, reader: int, minutes: float | None, day: int | None = None) -> "Crew":
        """None for `minutes` gives back the usual shift. None for `day` means every day."""
        _check_range(tr("The reader's number"), reader, 1, self.readers or MAX_READERS)
        _check_range(tr("The day"), 1 if day is None else day, 1, self.days)
        others = [own for own in self.own_shifts if (own.reader, own.day) != (reader, day)]
        own = [] if minutes is None else [OwnShift(reader, minutes, day)]
        return replace(self, own_shifts=tuple(sorted(others + own, key=lambda o: (o.reader, o.day or 0))))

    def travelling(self, travel: Travel) -> "Crew":
        """The speed becomes the usual one for this way of travel, unless the planner has set another."""
        is_usual = self.speed_kmh == USUAL_KMH[self.travel]
        return replace(self, travel=travel, speed_kmh=USUAL_KMH[travel] if is_usual else self.speed_kmh)

    def works(self, key: RouteKey) -> bool:
        """Whether this reader may have a route on this day."""
        day, reader = key
        return 1 <= day <= self.days and 1 <= reader <= (self.readers or reader) and key not in self.away

    def keys(self, readers: int | None = None, with_away: bool = False) -> list[RouteKey]:
        """The routes that there may be, with this many readers or else with the crew's own number."""
        away = set() if with_away else set(self.away)
        every = product(range(1, self.days + 1), range(1, (readers or self.readers or 0) + 1))
        return [RouteKey(*key) for key in every if key not in away]

    def name_of(self, reader: int) -> str:
        name = self.names[reader - 1].strip() if reader <= len(self.names) else ""
        return name or tr("Reader {number}").format(number=reader)


def _check_range(what: str, value: float, lowest: float, highest: float) -> None:
    if not lowest <= value <= highest:
        message = tr("{what} is {value}. Give a value from {lowest} to {highest}.")
        raise InputError(message.format(what=what, value=value, lowest=lowest, highest=highest))
