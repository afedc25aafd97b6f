"""What a re-plan or a new meter list changed, for the planner to check and to tell the readers."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from meterroute.language import tr
from meterroute.model import District, Meter, Route, RouteKey, Step
from meterroute.model.meters import meter_keys
from meterroute.model.plan import FormerRoute
from meterroute.planning.itinerary.reading_order import house_order, meters_on_segments
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.replanning.absences import starting_routes


class StreetChange(NamedTuple):
    """The segments of one street that went from one route to another."""

    street: str
    source: RouteKey | None  # None if they were not read before
    target: RouteKey | None  # None if they are no longer read
    segments: frozenset[int]
    meters: int
    read_seconds: float
    is_part: bool  # other segments of the street are, or were, read too
    houses: str  # the numbers of its meters


class MeterChange(NamedTuple):
    old: Meter | None  # None for a new meter
    new: Meter | None  # None for one that is gone

    @property
    def meter(self) -> Meter:
        meter = self.new or self.old
        assert meter is not None
        return meter


def former_routes(district: District, routes: Iterable[Route] | None = None) -> tuple[FormerRoute, ...]:
    """These routes, or else the stored ones, timed as they would be walked now, without new segments."""
    found = []
    for route in routes or (district.plan.routes if district.plan else ()):
        steps = tuple(
            step._replace(read=step.read and step.segment in district.required)
            for step in route.steps
            if step.segment in district.streets.index
        )
        if steps != route.steps:
            steps = _without_idle_walks(district, steps)
        totals = route_totals(district, replace(route, steps=steps))
        found.append(
            FormerRoute(route.key, tuple(route.read_segments), totals.total_seconds, totals.deadhead_seconds)
        )
    return tuple(found)


def _without_idle_walks(district: District, steps: Iterable[Step]) -> tuple[Step, ...]:
    """Drops each round trip with nothing to read and, of an open route, the walks at either end."""
    kept: list[Step] = []
    left_at: dict[int, int] = {}  # since the last reading: for each junction, the step that left it
    for step in steps:
        start, end = step.ends(district.streets)
        left_at[start] = len(kept)
        kept.append(step)
        if step.read:
            left_at = {}
        elif end in left_at:
            del kept[left_at[end] :]
            left_at = {junction: at for junction, at in left_at.items() if at < len(kept)}
    reading = [at for at, step in enumerate(kept) if step.read]
    if not reading:
        return ()
    return tuple(kept[reading[0] : reading[-1] + 1] if district.depot is None else kept)


def moved_segments(former: Iterable[FormerRoute], district: District) -> frozenset[int]:
    now = district.route_of
    return frozenset(s for route in former for s in route.segments if now.get(s, route.key) != route.key)


def needless_moves(before: District, after: District) -> frozenset[int]:
    """The segments that a re-plan moved, but for pinned ones and those of a reader who left or is back.

    A re-plan that allows overtime would have left these where they were.
    """
    routes, now = (
        starting_routes(before) if after.plan and after.plan.former and not after.plan.from_current else (),
        after.route_of,
    )
    working = (route for route in routes if after.crew.works(route.key))
    moved = {s for route in working for s in route.read_segments if now.get(s, route.key) != route.key}
    return frozenset(moved - after.pins.keys())


def street_changes(district: District) -> list[StreetChange]:
    """Since `plan.former`: moves first, then what is new and what is dropped."""
    if district.plan is None or not district.plan.former:
        return []
    streets, now = district.streets, district.route_of
    before = {s: route.key for route in district.plan.former for s in route.segments}
    groups: defaultdict[tuple[str, RouteKey | None, RouteKey | None], set[int]] = defaultdict(set)
    for segment in before.keys() | now.keys():
        if before.get(segment) != now.get(segment) and segment in streets.index:
            groups[streets[segment].name, before.get(segment), now.get(segment)].add(segment)
    meters = meters_on_segments(district)
    lengths = Counter(streets[each].name for each in before.keys() | now.keys() if each in streets.index)
    changes = [
        StreetChange(
            *key,
            frozenset(ids),
            sum(len(meters.get(each, ())) for each in ids),
            sum(district.read_seconds(streets[each]) for each in ids if each in now),
            bool(key[0]) and len(ids) < lengths[key[0]],
            _houses(meter for each in ids for _, meter in meters.get(each, ())),
        )
        for key, ids in groups.items()
    ]
    return sorted(
        changes, key=lambda c: (not c.target, not c.source, c.source or (), c.target or (), c.street)
    )


def meter_changes(before: District, after: District) -> list[MeterChange]:
    """The meters that are new, gone, or have another time, address or segment. Empty for a first list."""
    old, new = (dict(zip(meter_keys(each.meters), each.meters, strict=True)) for each in (before, after))
    if not old:
        return []
    pairs = (MeterChange(old.get(each), new.get(each)) for each in old.keys() | new.keys())
    changes = [
        each for each in pairs if _time_and_place(before, each.old) != _time_and_place(after, each.new)
    ]
    return sorted(changes, key=lambda each: (each.old is not None, each.new is not None, each.meter.line))


def meter_changes_text(changes: list[MeterChange]) -> str:
    """The counts in a sentence, from which a planner notices a list that was cut short. "" if none."""
    new, gone = sum(each.old is None for each in changes), sum(each.new is None for each in changes)
    text = tr("Since the last meter list: {new} new, {gone} gone, {other} with another time or place.")
    return text.format(new=new, gone=gone, other=len(changes) - new - gone) if changes else ""


def _houses(meters: Iterable[Meter]) -> str:
    numbers = {meter.house_number for meter in meters} - {""}
    return ", ".join(sorted(numbers, key=house_order))


def _time_and_place(district: District, meter: Meter | None) -> tuple[float, int | None, str, str] | None:
    if meter is None:
        return None
    street = meter.placement and district.streets.street_id(meter.placement.segment)
    return meter.read_seconds, street, meter.street, meter.house_number
