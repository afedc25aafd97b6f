"""What the utility's billing system calls the days and the routes."""

from dataclasses import dataclass
from functools import cached_property

from meterroute.model.plan import RouteKey


@dataclass(frozen=True)
class Codes:
    """A district stores those of its last solve. `planning.current.codes.codes_of` brings them up to date."""

    cycles: tuple[str, ...] = ()  # of days 1, 2, ...
    routes: tuple[tuple[RouteKey, str], ...] = ()

    def of_day(self, day: int) -> str:
        """Empty if the day has no code."""
        return self.cycles[day - 1] if day <= len(self.cycles) else ""

    def of_route(self, key: RouteKey) -> str:
        """Empty if the route has no code."""
        return self._by_key.get(key, "")

    @cached_property
    def _by_key(self) -> dict[RouteKey, str]:
        return dict(self.routes)
