"""What the utility's billing system calls the days and the routes."""

from dataclasses import dataclass

from meterroute.model.plan import RouteKey


@dataclass(frozen=True)
class Codes:
    cycles: tuple[str, ...] = ()  # of days 1, 2, ...
    routes: tuple[tuple[RouteKey, str], ...] = ()

    def of_day(self, day: int) -> str:
        """Empty if the day has no code."""
        return self.cycles[day - 1] if day <= len(self.cycles) else ""

    def of_route(self, key: RouteKey) -> str:
        """Empty if the route has no code."""
        return next((code for each, code in self.routes if each == key), "")
