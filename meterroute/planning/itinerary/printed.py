"""Which routes need a new sheet: those whose stamp differs from the one noted when they were printed."""

import hashlib
from collections.abc import Mapping

from meterroute.model import District, Meter, Plan, RouteKey
from meterroute.model.remember import remember
from meterroute.planning.itinerary.reading_order import as_passed, by_segment

Stamps = Mapping[RouteKey, str]
"""For each route, a text that differs when its reader's name, its steps, its meters or their times do.

Stamps are stored. A change to how they are made only asks for every sheet once more.
"""


def stamps_of(district: District) -> Stamps:
    """Empty if the plan is out of date, since the meters that it was made for are then unknown."""
    if district.plan is None or not district.plan_is_current:
        return {}
    crew, walks = district.crew, _walk_stamps(district.plan, district.meters, district.read_times)
    pace = f"{crew.speed_kmh:.3f} {district.read_minutes_per_km:.3f} {crew.travel.value}"
    names = dict(enumerate(crew.names, 1))  # not `name_of`, which follows the language
    return {key: _digest([walk, pace, names.get(key.reader, "")]) for key, walk in walks.items()}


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
    walks = _walk_stamps(district.plan, district.meters, district.read_times)
    return _digest([f"{key.day} {key.reader} {walk}" for key, walk in walks.items()])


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
