"""An export under way: the checked plan, the chosen routes, and what every format derives from them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from typing import NamedTuple

from meterroute.exporters.options import ExportOptions
from meterroute.language import grouped, tr
from meterroute.model import District, Route, RouteKey
from meterroute.planning.current.codes import codes_of
from meterroute.planning.itinerary.breaks import Break, break_in
from meterroute.planning.itinerary.directions import Direction, directions
from meterroute.planning.itinerary.reading_order import MetersOn, Reading, meters_on_segments, reading_order
from meterroute.planning.itinerary.totals import RouteTotals, route_totals
from meterroute.planning.itinerary.van_stops import VanStop, van_stops
from meterroute.planning.itinerary.wording import clock_text, route_name
from meterroute.progress import Notify, Progress, unheard


class Itinerary(NamedTuple):
    """All that a reader is told about one route."""

    route: Route
    title: str
    totals: RouteTotals
    directions: list[Direction]
    readings: list[Reading]
    van_stops: tuple[VanStop, ...]  # the drop-off and the pick-up; none in a benchmark
    pause: Break | None  # between two directions

    @property
    def end_places(self) -> list[str]:
        return [stop.text for stop in self.van_stops]

    @property
    def finish_seconds(self) -> float:
        return self.with_break(self.totals.total_seconds, len(self.route.steps))

    def with_break(self, seconds: float, step: int) -> float:
        """The time since the start of the route, for a moment of work that lies in this step."""
        return seconds + (self.pause.seconds if self.pause and step > self.pause.after_step else 0)

    @property
    def direction_of_step(self) -> list[Direction]:
        return [line for line in self.directions for _ in range(line.first_step, line.last_step + 1)]


@dataclass(frozen=True)
class Job:
    district: District
    routes: tuple[Route, ...]
    options: ExportOptions
    progress: Progress
    notify: Notify = field(default=unheard)

    @cached_property
    def out_of_date(self) -> bool:
        return not self.district.plan_is_current

    @cached_property
    def meters_on(self) -> MetersOn:
        from meterroute.importers.meters.notes import with_only_notes

        district = self.district
        if not district.meter_list.name:
            district = replace(district, meters=with_only_notes(district.meters))
        return meters_on_segments(district)

    @cached_property
    def code_columns(self) -> Mapping[RouteKey, Mapping[str, str]]:
        """Each route's date and codes, as far as the district has them. They follow all other columns."""
        codes, plan, columns = codes_of(self.district), self.district.plan, {}
        for route in plan.routes if plan else ():
            date = self.district.calendar.date_of(route.day)
            columns[route.key] = {
                **({"date": date.isoformat()} if date else {}),
                **({"cycle_code": codes.of_day(route.day)} if codes.cycles else {}),
                **({"route_code": codes.of_route(route.key)} if codes.routes else {}),
            }
        return columns

    @cached_property
    def made(self) -> str:
        """When the export began, which tells a new sheet from an old one."""
        return f"{datetime.now():%Y-%m-%d %H:%M}"

    def clock(self, seconds: float) -> str:
        return clock_text(self.options.start_time, seconds)

    def itinerary(self, route: Route) -> Itinerary:
        district = self.district
        readings = reading_order(district, route, self.meters_on)
        lines = directions(district, route, self.options.miles, self.meters_on)
        return Itinerary(
            route,
            route_name(district, route.key),
            route_totals(district, route),
            lines,
            readings,
            van_stops(district, route, readings, self.options.miles) if district.rules.has_map else (),
            between_directions(break_in(district, route), lines),
        )

    def itineraries(self) -> Iterator[Itinerary]:
        """Each chosen route in turn, with progress."""
        for done, route in enumerate(self.routes):
            stage = tr("Writing route {number} of {count}").format(number=done + 1, count=len(self.routes))
            self.progress(stage, done / len(self.routes))
            yield self.itinerary(route)


def between_directions(pause: Break | None, lines: list[Direction]) -> Break | None:
    """Moved to the nearest end of a direction, where a sheet can show it."""
    if pause is None:
        return None
    ends = [Break(line.last_step, line.clock_seconds + line.seconds, pause.seconds) for line in lines]
    return min(ends[:-1] or ends, key=lambda end: abs(end.clock_seconds - pause.clock_seconds))


def out_of_date_text() -> str:
    return tr("Out of date: the district has changed since this plan was made.")


def pages_text(pages: int, routes: int) -> str:
    if pages == 1:
        return tr("1 page for 1 route.")
    template = tr("{pages} pages for 1 route.") if routes == 1 else tr("{pages} pages for {routes} routes.")
    return template.format(pages=grouped(pages), routes=grouped(routes))
