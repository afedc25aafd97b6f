"""Where in a route the reader's break falls."""

from typing import NamedTuple

from meterroute.model import District, Route

_LEEWAY_SECONDS = 15 * 60  # how much further from the middle it may fall, so as not to interrupt a street


class Break(NamedTuple):
    after_step: int  # an index into the route's steps
    clock_seconds: float  # when it begins, from the start of the route
    seconds: float


def break_in(district: District, route: Route) -> Break | None:
    """At the end of a street, near the middle of the route's time.

    None if the crew has no break, or if the route is done within the first half of the shift.
    """
    crew = district.crew
    if not crew.break_minutes or len(route.steps) < 2:
        return None
    segments = [district.streets[step.segment] for step in route.steps]
    ends, clock = [], 0.0
    for step, segment in zip(route.steps, segments, strict=True):
        clock += district.walk_seconds(segment) + step.read * district.read_seconds(segment)
        ends.append(clock)
    if clock <= crew.work_seconds(route.key) / 2:
        return None

    def unsuitability(at: int) -> float:
        this, following = segments[at], segments[at + 1]
        within_a_segment = this.whole_id == following.whole_id
        within_a_street = within_a_segment or (bool(this.name) and this.name == following.name)
        return abs(ends[at] - clock / 2) + _LEEWAY_SECONDS * (within_a_segment + within_a_street)

    best = min(range(len(ends) - 1), key=unsuitability)
    return Break(best, ends[best], 60 * crew.break_minutes)
