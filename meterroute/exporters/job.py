"""An export under way: the checked plan, the chosen routes, and what every format derives from them."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import NamedTuple

from meterroute.exporters.options import ExportOptions
from meterroute.language import tr
from meterroute.model import District, Route
from meterroute.planning.itinerary.directions import Direction, directions
from meterroute.planning.itinerary.reading_order import MetersOn, Reading, meters_on_segments, reading_order
from meterroute.planning.itinerary.totals import RouteTotals, route_totals
from meterroute.planning.itinerary.wording import clock_text, end_places, route_name
from meterroute.progress import Progress


class Itinerary(NamedTuple):
    """All that a reader is told about one route."""

    route: Route
    title: str
    totals: RouteTotals
    directions: list[Direction]
    readings: list[Reading]
    end_places: tuple[str, str]  # the drop-off and the pick-up

    @property
    def direction_of_step(self) -> list[Direction]:
        return [line for line in self.directions for _ in range(line.first_step, line.last_step + 1)]


@dataclass(frozen=True)
class Job:
    district: District
    routes: tuple[Route, ...]
    options: ExportOptions
    progress: Progress

    @cached_property
    def out_of_date(self) -> bool:
        return not self.district.plan_is_current

    @cached_property
    def meters_on(self) -> MetersOn:
        return meters_on_segments(self.district)

    @cached_property
    def made(self) -> str:
        """When the export began, which tells a new sheet from an old one."""
        return f"{datetime.now():%Y-%m-%d %H:%M}"

    def clock(self, seconds: float) -> str:
        return clock_text(self.options.start_time, seconds)

    def itinerary(self, route: Route) -> Itinerary:
        district = self.district
        readings = reading_order(district, route, self.meters_on)
        return Itinerary(
            route,
            route_name(district, route.key),
            route_totals(district, route),
            directions(district, route, self.options.miles, self.meters_on),
            readings,
            end_places(district, route, readings),
        )

    def itineraries(self) -> Iterator[Itinerary]:
        """Each chosen route in turn, with progress."""
        for done, route in enumerate(self.routes):
            stage = tr("Writing route {number} of {count}").format(number=done + 1, count=len(self.routes))
            self.progress(stage, done / len(self.routes))
            yield self.itinerary(route)


def out_of_date_text() -> str:
    return tr("Out of date: the district has changed since this plan was made.")
