"""Where a route walks a street out and straight back, it reads the right side each way, and crosses once."""

from collections.abc import Iterator, Mapping, Sequence

from meterroute.model import District, Meter, Route, Side, Step
from meterroute.model.remember import remember

Trip = list[tuple[int, int]]
"""For each segment that is read on one trip out and back: the positions of its two steps in the route."""


def trips_out_and_back(district: District, route: Route) -> list[Trip]:
    """Those with meters on both sides of the street."""
    if not district.cutting.sides_on_return or not district.meters or district.radio.on:
        return []
    steps, sides, trips = route.steps, _sides_with_meters(district.meters), []
    for pairs in _retraced(steps):
        trip = [
            (out, back)
            for out, back in pairs
            if (steps[out].read or steps[back].read)
            and steps[out].segment in sides
            and district.streets[steps[out].segment].side is None
        ]
        seen = {
            (side is Side.LEFT) == steps[out].forward for out, _ in trip for side in sides[steps[out].segment]
        }
        if len(seen) == 2:
            trips.append(trip)
    return trips


def crossing_seconds_saved(district: District, route: Route) -> dict[int, float]:
    """By segment: the time of the crossings that a zigzag would make, and that the route does not."""
    counts, saved = district.timed_crossings, {}
    for trip in trips_out_and_back(district, route) if counts else ():
        needed = 1
        for out, _ in trip:
            segment = route.steps[out].segment
            kept = min(needed, counts[segment])
            saved[segment] = (counts[segment] - kept) * district.cutting.crossing_seconds
            needed -= kept
    return saved


def _retraced(steps: Sequence[Step]) -> Iterator[Trip]:
    """From each place where the route turns back, outwards for as long as it retraces its steps."""
    free = 0  # the first step that no earlier trip has
    for turn in range(1, len(steps)):
        pairs, out, back = [], turn - 1, turn
        while (
            out >= free
            and back < len(steps)
            and steps[back][:2] == (steps[out].segment, not steps[out].forward)
        ):
            pairs.append((out, back))
            out, back = out - 1, back + 1
        if pairs:
            free = back
            yield pairs


@remember
def _sides_with_meters(meters: tuple[Meter, ...]) -> Mapping[int, set[Side]]:
    sides: dict[int, set[Side]] = {}
    for meter in meters:
        if meter.placement:
            sides.setdefault(meter.placement.segment, set()).add(meter.placement.side)
    return sides
