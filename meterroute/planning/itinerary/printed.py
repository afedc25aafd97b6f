"""Which routes need a new sheet: those whose stamp differs from the one noted when they were printed."""

import hashlib
from collections.abc import Collection, Mapping
from dataclasses import replace

from meterroute.model import District, Meter, Plan, RouteKey
from meterroute.model.remember import remember
from meterroute.planning.current.codes import codes_of
from meterroute.planning.itinerary.reading_order import as_passed, by_segment
from meterroute.planning.radio.heard import meters_as_read

Stamps = Mapping[RouteKey, str]
"""For each route, a text that differs when its reader's name, its headings, its steps or its meters do.

Stamps are stored. A change to how they are made only asks for every sheet once more.
"""


def stamps_of(district: District) -> Stamps:
    """Empty if the plan is out of date, since the meters that it was made for are then unknown."""
    if district.plan is None or not district.plan_is_current:
        return {}
    crew, walks = district.crew, _walk_stamps(district.plan, meters_as_read(district), district.read_times)
    pace = f"{crew.speed_kmh:.3f} {district.read_minutes_per_km:.3f} {crew.travel.value}"
    names = dict(enumerate(crew.names, 1))  # not `name_of`, which follows the language
    return {
        key: _digest([walk, pace, names.get(key.reader, ""), *_headings(district, key)])
        for key, walk in walks.items()
    }


def sheets_due(district: District) -> frozenset[RouteKey]:
    """The routes of the plan whose sheet was never printed, or no longer holds."""
    stamps = stamps_of(district)
    return frozenset(key for key, stamp in stamps.items() if district.printed.get(key) != stamp)


def with_printed(district: District, routes: Collection[RouteKey] | None = None) -> District:
    """Notes that the sheets of these routes, or with None of all, were made of the plan as it is."""
    if routes is None:
        routes = [route.key for route in district.plan.routes] if district.plan else []
    stamps = stamps_of(district)  # The sheet of a plan that is out of date matches no plan to come.
    noted = {RouteKey(*key): stamps.get(key, "") for key in routes}
    return replace(district, printed={**district.printed, **noted})


def with_billed(district: District) -> District:
    """Notes that the reading order of the plan as it is went to billing."""
    return replace(district, billed=order_stamp(district) or "out of date")


def billing_is_stale(district: District) -> bool:
    """Whether the reading order that went to billing no longer holds."""
    return bool(district.billed) and order_stamp(district) not in ("", district.billed)


def in_need_of_a_sheet(printed: Stamps, district: District) -> frozenset[RouteKey]:
    """The routes that have changed since they were printed."""
    now = stamps_of(district) if printed else {}
    return frozenset(key for key in now.keys() & printed.keys() if printed[key] != now[key])


def not_yet_printed(printed: Stamps, district: District) -> frozenset[RouteKey]:
    """None until a first sheet has been printed."""
    return frozenset(stamps_of(district).keys() - printed.keys() if printed else ())


def order_stamp(district: District) -> str:
    """As `stamps_of`, for the reading order of all routes."""
    if district.plan is None or not district.plan_is_current:
        return ""
    walks = _walk_stamps(district.plan, meters_as_read(district), district.read_times)
    return _digest([f"{key.day} {key.reader} {walk}" for key, walk in walks.items()])


def _headings(district: District, key: RouteKey) -> list[str]:
    """Only those that the sheet has, so that a stamp stored without them stays valid."""
    codes, pause = codes_of(district), district.crew.break_minutes
    headings: list[object] = [
        codes.of_day(key.day),
        codes.of_route(key),
        pause and f"{district.crew.work_seconds(key):g} {pause:g}",
    ]
    headings += [district.calendar.date_of(key.day), district.cutting.sides_on_return and "sides on return"]
    return [str(each) for each in headings if each]


@remember
def _walk_stamps(plan: Plan, meters: tuple[Meter, ...], read_times: Mapping[int, float]) -> Stamps:
    on_segment, stamps = by_segment(meters), {}
    for route in plan.routes:
        lines = []
        for segment, forward, read in route.steps:
            lines.append(f"{segment} {forward} {read} {read_times.get(segment, -1) if read else 0:.1f}")
            for place, meter in as_passed(on_segment.get(segment, ()), forward) if read else ():
                where = f"{meter.street} {meter.house_number} {place.share:.2f} {place.side.value}"
                lines.append(f"{meter.id} {where} {meter.notes}")
        stamps[route.key] = _digest(lines)
    return stamps


def _digest(lines: list[str]) -> str:
    return hashlib.sha256("\n".join(lines).encode("utf-8", errors="replace")).hexdigest()[:16]
