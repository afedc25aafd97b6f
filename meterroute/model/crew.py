"""Who does the work, and for how long."""

from dataclasses import dataclass
from enum import StrEnum
from itertools import product
from numbers import Integral

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.limits import MAX_DAYS, MAX_READERS, MAX_ROUTES, MAX_SHIFT_MINUTES
from meterroute.model.plan import RouteKey


class Travel(StrEnum):
    """Readers on foot ignore one-way rules. Readers in a vehicle obey them and stay off footways."""

    FOOT = "foot"
    VEHICLE = "vehicle"


@dataclass(frozen=True)
class Crew:
    """At most `readers` routes on each of `days` days. With `readers` None, a solve finds the fewest."""

    readers: int | None = None
    days: int = 1
    shift_minutes: float = 360
    speed_kmh: float = 4.5
    travel: Travel = Travel.FOOT
    names: tuple[str, ...] = ()  # of readers 1, 2, ...; a missing or empty one is shown by its number
    away: tuple[RouteKey, ...] = ()  # these readers have no route on these days

    def __post_init__(self) -> None:
        readers = 1 if self.readers is None else self.readers
        if not isinstance(readers, Integral) or not isinstance(self.days, Integral):
            raise InputError(tr("The readers and the days must be whole numbers."))
        _check_range(tr("The number of readers"), readers, 1, MAX_READERS)
        _check_range(tr("The number of days"), self.days, 1, MAX_DAYS)
        _check_range(tr("The number of routes (readers times days)"), readers * self.days, 1, MAX_ROUTES)
        _check_range(tr("The shift in minutes"), self.shift_minutes, 1, MAX_SHIFT_MINUTES)
        _check_range(tr("The speed in km/h"), self.speed_kmh, 0.1, 200)

    @property
    def basis(self) -> str:
        """What a plan depends on, of the fields that `District.fingerprint` does not name."""
        return ""

    def work_seconds(self, key: RouteKey) -> float:
        """The time that this reader has on this day for walking and reading."""
        return 60 * self.shift_minutes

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
