"""Long walks between places that lie close together, which often show a link that the map lacks."""

from collections.abc import Iterator
from itertools import groupby
from math import dist
from typing import NamedTuple

from meterroute.language import tr
from meterroute.model import District, RouteKey
from meterroute.planning.itinerary.bearings import step_shape
from meterroute.planning.itinerary.wording import distance_text, route_name, street_text

_LEAST_METRES = 1000
_TIMES_THE_STRAIGHT_LINE = 5


class Detour(NamedTuple):
    route: RouteKey
    metres: float
    straight_metres: float
    segments: tuple[int, ...]  # in walking order


def detours(district: District) -> list[Detour]:
    """Those of a plan on foot that is up to date, the greatest waste first."""
    if not district.rules.has_map or district.rules.drives or not district.plan_is_current:
        return []
    return sorted(_detours(district), key=lambda each: each.straight_metres - each.metres)


def detour_warning(district: District, miles: bool = False) -> str:
    """Names the worst detour. Empty if there is none."""
    if not (found := detours(district)):
        return ""
    worst = found[0]
    text = tr(
        "{route} walks {distance} from {start} to {end}, though they are only {straight} apart. "
        "If the map lacks a way between them, draw it and solve again."
    ).format(
        route=route_name(district, worst.route),
        distance=distance_text(worst.metres, miles),
        start=street_text(district.streets[worst.segments[0]]),
        end=street_text(district.streets[worst.segments[-1]]),
        straight=distance_text(worst.straight_metres, miles),
    )
    more = tr("Other such detours: {count}.").format(count=len(found) - 1)
    return f"{text} {more}" if len(found) > 1 else text


def _detours(district: District) -> Iterator[Detour]:
    streets = district.streets
    for route in district.plan.routes if district.plan else ():
        for steps in (list(run) for read, run in groupby(route.steps, lambda step: step.read) if not read):
            metres = sum(streets[step.segment].length_metres for step in steps)
            if metres >= _LEAST_METRES:
                straight = dist(step_shape(streets, steps[0])[0], step_shape(streets, steps[-1])[-1])
                if metres >= _TIMES_THE_STRAIGHT_LINE * straight:
                    yield Detour(route.key, metres, straight, tuple(step.segment for step in steps))
