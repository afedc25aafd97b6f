"""Among the walks over the same steps, one that reads neighbours close together in time.

A route that passes a junction twice can walk the loop between the two visits at any other visit to that
junction, or the other way round. And a segment that it walks twice can be read on either pass.
"""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, combinations, pairwise

from meterroute.model import District, Route, Step
from meterroute.planning.driving.legal import is_legal
from meterroute.planning.itinerary.reading_order import meters_on_segments

_NEXT_DOOR_METRES = 60
_TOGETHER_SECONDS = 600  # neighbours that are read within this time count as read together
_APART_SECONDS = 1800  # and beyond this, a longer wait is no worse
_MOST_CHANGES = 12

Steps = tuple[Step, ...]


def neighbours_together(district: District, route: Route) -> Route:
    """The same passes between the same ends, with no more U-turns."""
    if not (pairs := neighbour_pairs(district, route)):
        return route
    segments = [district.streets[segment] for segment in {step.segment for step in route.steps}]
    walk = {segment.id: district.walk_seconds(segment) for segment in segments}
    work = {segment.id: walk[segment.id] + district.read_seconds(segment) for segment in segments}

    def waits(steps: Steps) -> list[float]:
        clock = accumulate((work if read else walk)[segment] for segment, _, read in steps)
        done = {step.segment: time for step, time in zip(steps, clock, strict=True) if step.read}
        gaps = (max(done[a] - done[b] - work[a], done[b] - done[a] - work[b]) for a, b in pairs)
        return [min(gap, _APART_SECONDS) if gap > _TOGETHER_SECONDS else 0 for gap in gaps]

    for _ in range(_MOST_CHANGES):
        now, turns = waits(route.steps), _u_turns(route.steps)
        apart = {segment for pair, wait in zip(pairs, now, strict=True) if wait for segment in pair}
        better = (
            replace(route, steps=steps)
            for steps in _other_walks(district, route.steps, apart)
            if (steps[0].read, steps[-1].read) == (route.steps[0].read, route.steps[-1].read)
            and sum(waits(steps)) < sum(now) - 1
            and _u_turns(steps) <= turns
        )
        if (found := next((each for each in better if is_legal(district, each.steps)), None)) is None:
            break
        route = found
    return route


def neighbour_pairs(district: District, route: Route) -> list[tuple[int, int]]:
    """The pairs of the route's segments that have houses next door to each other on one side of a street."""
    meters_on, rows = meters_on_segments(district), defaultdict(list)
    for segment in route.read_segments:
        for _, meter in meters_on.get(segment, ()):
            if (digits := re.match(r"\d{1,9}", meter.house_number)) and (number := int(digits[0])):
                rows[meter.street, number % 2].append((number, segment, meter.point or (0, 0)))
    pairs = {
        (min(one, other), max(one, other))
        for row in rows.values()
        for (_, one, here), (_, other, there) in pairwise(sorted(row))
        if one != other and math.dist(here, there) <= _NEXT_DOOR_METRES
    }
    return sorted(pairs)


def _other_walks(district: District, steps: Steps, apart: set[int]) -> Iterator[Steps]:
    """Those that change when one of the segments in `apart` is read."""
    reading = [at for at, step in enumerate(steps) if step.read and step.segment in apart]
    for at in reading:
        for other, step in enumerate(steps):
            if step.segment == steps[at].segment and other != at:
                yield tuple(
                    s._replace(read=i == other) if i in (at, other) else s for i, s in enumerate(steps)
                )
    visits = defaultdict(list)
    for at, junction in enumerate(_junctions(district, steps) if reading else ()):
        visits[junction].append(at)
    for places in visits.values():
        for first, last in combinations(places, 2):
            if any(first <= at < last for at in reading):
                loop, rest = steps[first:last], steps[:first] + steps[last:]
                for place in places:
                    if not first <= place <= last:
                        at = place if place < first else place - len(loop)
                        yield rest[:at] + loop + rest[at:]
                back = tuple(Step(segment, not forward, read) for segment, forward, read in reversed(loop))
                yield steps[:first] + back + steps[last:]


def _junctions(district: District, steps: Steps) -> list[int]:
    return [steps[0].ends(district.streets)[0], *(step.ends(district.streets)[1] for step in steps)]


def _u_turns(steps: Sequence[Step]) -> int:
    return sum(
        one.segment == other.segment and one.forward != other.forward for one, other in pairwise(steps)
    )
