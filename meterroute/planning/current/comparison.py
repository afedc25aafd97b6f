"""A plan beside the current routes: what it saves, and whose day or route it changes."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from meterroute.model import District, Meter, RouteKey
from meterroute.model.remember import remember
from meterroute.planning.current.codes import has_current_routes, listed_in
from meterroute.planning.current.scoring import as_walked_today, is_scored, scored, scored_routes
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.radio.heard import meters_as_read
from meterroute.planning.solving.options import SolveOptions
from meterroute.progress import never


class Figures(NamedTuple):
    """Of a set of routes. Times are walking plus reading, without breaks, unless they are named otherwise."""

    routes: int
    total_seconds: float
    walk_seconds: float
    length_metres: float
    longest_seconds: float
    shortest_seconds: float
    overtime_seconds: float
    over_shift: int  # routes
    imbalance: float  # how far a route's share of its shift is from the mean share, at most: 0.12 is 12%
    seconds: Mapping[RouteKey, float]  # of each route


class MeterMove(NamedTuple):
    meter: Meter
    old_day: int | None  # None if the list gives it no cycle
    old: RouteKey | None  # None if the list gives it no route
    new: RouteKey

    @property
    def changes_day(self) -> bool:
        return self.old_day not in (None, self.new.day)

    @property
    def changes_route(self) -> bool:
        return self.old not in (None, self.new)


@dataclass(frozen=True)
class Comparison:
    district: District  # with the current routes' best order stored in it
    as_listed: Figures
    best_order: Figures
    after: Figures | None  # None if the district has no plan that is up to date

    @cached_property
    def before(self) -> District:
        """The district with the current routes, each in its best order, as its plan."""
        return as_walked_today(self.district)

    @property
    def saved_seconds(self) -> float:
        """Against the quicker of the two orders, so that it is not overstated. Negative for a longer plan."""
        if self.after is None:
            return 0.0
        listed, best = (
            each.total_seconds - self.after.total_seconds for each in (self.as_listed, self.best_order)
        )
        return min(best, max(listed, 0.0))

    @property
    def saved_minutes(self) -> int:
        """As the difference of the two totals in whole minutes, which is how they are shown."""
        after = self.after.total_seconds if self.after else 0
        return round((after + self.saved_seconds) / 60) - round(after / 60)

    @property
    def moves(self) -> list[MeterMove]:
        return meter_moves(self.district)

    @cached_property
    def meters_without_route(self) -> int:
        """New meters. Their time is in the plan, but not always in the current routes."""
        listed = listed_in(self.district)
        return sum(listed.key_of(meter) is None for meter in self.district.meters if meter.placement)

    @cached_property
    def meters_changed_day(self) -> int:
        return sum(move.changes_day for move in self.moves)

    @cached_property
    def meters_changed_route(self) -> int:
        """Those that change day are among them."""
        return sum(move.changes_route for move in self.moves)


def compare_with_current(district: District, cancelled: Callable[[], bool] = never) -> Comparison | None:
    """The routes that the meter list names, beside the district's plan. None if the list names no routes.

    The first call searches for each route's best order, which takes some seconds for a city, and raises
    `Cancelled` once `cancelled` returns True. A solve from the current routes stores that order.
    """
    if not has_current_routes(district):
        return None
    if not is_scored(district):
        from meterroute.planning.solving.warm_up import prepare

        prepare(cancelled=cancelled)
        district = scored(district, SolveOptions().thread_count, cancelled)
    return _compared(district)


def known_comparison(district: District) -> Comparison | None:
    """As `compare_with_current`, but None where that would have to search."""
    return _known(district) if district.best_order.routes else None


@remember
def meter_moves(district: District) -> list[MeterMove]:
    """For each meter that the plan reads, in the order of the list."""
    listed, route_of = listed_in(district), district.route_of
    return [
        MeterMove(
            meter,
            listed.day_of(meter) if listed.days else None,
            listed.key_of(meter) if listed.has_route_codes else None,
            route_of[meter.placement.segment],
        )
        for meter in meters_as_read(district)
        if meter.placement and meter.placement.segment in route_of
    ]


def _compared(district: District) -> Comparison:
    routes = scored_routes(district)
    best = {key: (r.read_seconds, r.walk_seconds, r.length_metres) for key, r in routes.items()}
    listed = {
        key: (
            r.read_seconds,
            r.listed_walk_seconds,
            r.length_metres * r.listed_walk_seconds / (r.walk_seconds or 1),
        )
        for key, r in routes.items()
    }
    after = None
    if district.plan and district.plan_is_current:
        totals = {route.key: route_totals(district, route) for route in district.plan.routes}
        after = _figures(
            district, {k: (t.read_seconds, t.walk_seconds, t.length_metres) for k, t in totals.items()}
        )
    return Comparison(district, _figures(district, listed), _figures(district, best), after)


_known = remember(lambda district: _compared(district) if is_scored(district) else None)


def _figures(district: District, routes: Mapping[RouteKey, tuple[float, float, float]]) -> Figures:
    """From each route's seconds of reading, seconds of walking and metres."""
    seconds = {key: round(read + walk, 6) for key, (read, walk, _) in routes.items()}
    shifts = {key: district.rules.capacity_of(key) for key in routes}
    overtime = [seconds[key] - shift for key, shift in shifts.items() if seconds[key] - shift > 1e-6]
    total = sum(seconds.values())
    mean_share = total / sum(shifts.values()) if total else 1
    return Figures(
        routes=len(routes),
        total_seconds=round(total, 6),
        walk_seconds=round(sum(walk for _, walk, _ in routes.values()), 6),
        length_metres=sum(metres for _, _, metres in routes.values()),
        longest_seconds=max(seconds.values(), default=0),
        shortest_seconds=min(seconds.values(), default=0),
        overtime_seconds=round(sum(overtime), 6),
        over_shift=len(overtime),
        imbalance=max((abs(seconds[key] / shifts[key] / mean_share - 1) for key in routes), default=0),
        seconds=seconds,
    )
