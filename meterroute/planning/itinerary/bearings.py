"""Which way a street leaves a junction, and how sharply a reader turns."""

import math

from meterroute.model import Point, Segment, Step, Streets

# A reader judges a street by more than its first few metres, which often only round the corner.
_SIGHT_METRES = 15.0


def step_shape(streets: Streets, step: Step) -> tuple[Point, ...]:
    shape = streets[step.segment].shape
    return shape if step.forward else shape[::-1]


def leaving_degrees(segment: Segment, from_tail: bool) -> float | None:
    """The compass bearing along the segment from one of its ends; None if it has no shape or no extent."""
    shape = segment.shape if from_tail else segment.shape[::-1]
    east = north = 0.0
    for x, y in shape[1:]:
        east, north = x - shape[0][0], y - shape[0][1]
        if math.hypot(east, north) >= _SIGHT_METRES:
            break
    return math.degrees(math.atan2(east, north)) % 360 if east or north else None


def turn_degrees(back: float | None, onward: float | None) -> float:
    """From -180 (left) to 180 (right), given the bearings in which the old and the new street leave."""
    if back is None or onward is None:
        return 0.0
    return (onward - back) % 360 - 180


def turns_back(streets: Streets, before: Step, after: Step) -> bool:
    """Whether `after` returns along the street that `before` came by, on either side of it."""
    same_street = after.segment in (before.segment, streets[before.segment].twin)
    return same_street and after.forward != before.forward
