"""A route as passes along whole segments, which is how its reader sees it."""

from collections.abc import Sequence
from typing import NamedTuple

from meterroute.model import District, Route, Side, Step
from meterroute.planning.itinerary.carriageways import Carriageways
from meterroute.planning.itinerary.reading_order import Work, side_seen


class Leg(NamedTuple):
    """The steps along the pieces of one whole segment, in one direction."""

    step: Step  # along the whole segment; `read` if anything is read on the leg
    first: int  # positions in the route's steps, both included
    last: int
    length_metres: float
    side: Side | None  # the one side that is read, as the reader sees it; None for both sides, or neither
    starts_mid_street: bool
    ends_mid_street: bool


def legs_of(district: District, route: Route, work: Sequence[Work]) -> list[Leg]:
    streets, steps = district.streets, route.steps
    carriageways, legs, first = Carriageways(streets.uncut), [], 0

    def side_read(position: int) -> Side | None:
        step, segment = steps[position], streets[steps[position].segment]
        if work[position].right_side_only:
            return Side.RIGHT
        side = segment.side
        if not side and (divided := carriageways.outer_side(streets.whole(segment.id))):
            outer, other_half = divided
            inside = any(place.side is not outer for place, _ in work[position].meters)
            # Where the other half is on no route, this one answers for the whole road.
            side = None if inside or other_half.isdisjoint(district.required) else outer
        return side and side_seen(side, step.forward)

    for last, step in enumerate(steps):
        ends_mid_street = 0 < streets[step.segment].span[step.forward] < 1
        if ends_mid_street and last + 1 < len(steps) and steps[last + 1].forward == step.forward:
            continue
        reading = [at for at in range(first, last + 1) if steps[at].read or work[at].right_side_only]
        sides = {None} if district.radio.on else {*map(side_read, reading)}
        whole = streets[steps[reading[0] if reading else first].segment].whole_id
        legs.append(
            Leg(
                Step(whole, step.forward, bool(reading)),
                first,
                last,
                sum(streets[each.segment].length_metres for each in steps[first : last + 1]),
                sides.pop() if len(sides) == 1 else None,
                0 < streets[steps[first].segment].span[not step.forward] < 1,
                ends_mid_street,
            )
        )
        first = last + 1
    return legs
