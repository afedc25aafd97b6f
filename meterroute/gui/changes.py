"""Which routes' sheets differ from those of the district as it was opened."""

from collections import defaultdict
from collections.abc import Mapping

from meterroute.drawing.remember import remember
from meterroute.model import District, Meter, Plan, RouteKey

Sheets = Mapping[RouteKey, object]
"""For each route, a value that differs when its steps, its meters or their times do."""


def sheets_of(district: District) -> Sheets:
    """Empty if the plan is out of date, since the meters that it was made for are then unknown."""
    if district.plan is None or not district.plan_is_current:
        return {}
    return _sheets(district.plan, district.meters, district.read_times)


def changed_routes(before: Sheets, district: District) -> frozenset[RouteKey]:
    now = sheets_of(district) if before else {}
    return frozenset(key for key, sheet in now.items() if before.get(key) != sheet)


@remember
def _sheets(plan: Plan, meters: tuple[Meter, ...], read_times: Mapping[int, float]) -> Sheets:
    on_segment: defaultdict[int, set[object]] = defaultdict(set)
    for meter in meters:
        if place := meter.placement:
            on_segment[place.segment].add((meter.id, meter.street, meter.house_number, meter.notes, place))
    return {
        route.key: (
            route.steps,
            [(on_segment.get(each), read_times.get(each)) for each in route.read_segments],
        )
        for route in plan.routes
    }
