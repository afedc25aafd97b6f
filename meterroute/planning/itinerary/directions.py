"""A route in words: one line for each stretch of one street."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from meterroute.language import tr
from meterroute.model import District, Meter, Route, Segment, Side, Step, Travel
from meterroute.planning.itinerary.bearings import leaving_degrees, turn_degrees, turns_back
from meterroute.planning.itinerary.carriageways import Carriageways
from meterroute.planning.itinerary.reading_order import MetersOn, reading_order, side_seen
from meterroute.planning.itinerary.wording import (
    cross_street,
    distance_text,
    is_dead_end,
    landmark,
    meters_text,
    other_ways,
    street_text,
    with_agreeing_articles,
)

_STRAIGHT_DEGREES = 25
_BEAR_DEGREES = 55
_SHARP_DEGREES = 135


class Direction(NamedTuple):
    """In a benchmark, the length and the times are costs."""

    number: int  # from 1
    text: str
    street: str
    from_street: str
    to_street: str
    read: bool
    first_step: int  # indexes into the route's steps, both included
    last_step: int
    length_metres: float
    seconds: float  # walking and reading
    clock_seconds: float  # at its beginning, from the start of the route
    meters: tuple[Meter, ...]  # in walking order
    turn_degrees: float | None  # into it, from -180 (left) to 180 (right, or back); None at the start
    opening: str  # the beginning of `text`: how to get into the street


def directions(
    district: District, route: Route, miles: bool = False, meters_on: MetersOn | None = None
) -> list[Direction]:
    """A caller with many routes passes `meters_on`, to sort the meters only once."""
    streets, steps = district.streets, route.steps
    meters_of_step: list[list[Meter]] = [[] for _ in steps]
    for reading in reading_order(district, route, meters_on):
        meters_of_step[reading.step].append(reading.meter)
    lines: list[Direction] = []
    clock = 0.0
    sides = _sides_read(district, steps, meters_of_step)
    for first, last in _stretches(district, steps, sides):
        stretch = steps[first : last + 1]
        before = steps[first - 1] if first else None
        came_by = streets[before.segment] if before else None
        goes_on_by = streets[steps[last + 1].segment] if last + 1 < len(steps) else None
        entered, closing = streets[stretch[0].segment], streets[stretch[-1].segment]
        origin = landmark(district, stretch[0].ends(streets)[0], entered, came_by)
        goal = landmark(district, stretch[-1].ends(streets)[1], closing, goes_on_by)
        length = sum(streets[step.segment].length_metres for step in stretch)
        seconds = sum(step_seconds(district, step) for step in stretch)
        meters = tuple(meter for each in meters_of_step[first : last + 1] for meter in each)
        if not district.rules.has_map:
            street = tr("segment {number}").format(number=entered.id)
            parts = [_benchmark_text(stretch[0], street, origin, goal)]
        else:
            street = street_text(entered)
            extent = _extent_text(district, stretch, goal, distance_text(length, miles))
            parts = [
                _turn_text(district, before, stretch[0]),
                _task_text(district, stretch[0], sides[first], extent),
            ]
        lines.append(
            Direction(
                number=len(lines) + 1,
                text="; ".join([*parts, meters_text(meters, entered.name)] if meters else parts),
                street=street,
                from_street=origin,
                to_street=goal,
                read=stretch[0].read,
                first_step=first,
                last_step=last,
                length_metres=length,
                seconds=seconds,
                clock_seconds=clock,
                meters=meters,
                turn_degrees=_turn(district, before, stretch[0])
                if before and district.rules.has_map
                else None,
                opening=parts[0],
            )
        )
        clock += seconds
    return lines


def step_seconds(district: District, step: Step) -> float:
    """Walking and reading; in a benchmark, the step's cost."""
    segment = district.streets[step.segment]
    reading = district.read_seconds(segment) if step.read else 0
    return district.rules.span(reading, district.step_cost(segment, step.read))


def _stretches(
    district: District, steps: Sequence[Step], sides: Sequence[Side | None]
) -> Iterator[tuple[int, int]]:
    first = 0
    for position in range(1, len(steps) + 1):
        if (
            position == len(steps)
            or sides[position - 1] != sides[position]
            or not _carries_on(district, steps[position - 1], steps[position])
        ):
            yield first, position - 1
            first = position


def _carries_on(district: District, before: Step, after: Step) -> bool:
    """Whether a reader who is told nothing at the junction does the right thing."""
    old, new = district.streets[before.segment], district.streets[after.segment]
    if not district.rules.has_map or turns_back(district.streets, before, after):
        return False
    if (old.name, before.read) != (new.name, after.read):
        return False
    turn = abs(_turn(district, before, after))
    rivals = _rivals(district, before, after)
    if new.name:
        namesakes = [abs(angle) for way, angle in rivals if way.name == new.name]
        # Street signs guide the reader round a corner, but not into an unnamed way that goes straight on.
        if not namesakes and turn <= _BEAR_DEGREES:
            return True
    return not rivals or (turn <= _BEAR_DEGREES and all(abs(a) > turn + _STRAIGHT_DEGREES for _, a in rivals))


def _sides_read(
    district: District, steps: Sequence[Step], meters: Sequence[Sequence[Meter]]
) -> list[Side | None]:
    """For each step, the one side that is read, as the reader sees it. None for both sides, or neither."""
    carriageways = Carriageways(district.streets)

    def side_of(step: Step, on_it: Sequence[Meter]) -> Side | None:
        segment = district.streets[step.segment]
        if segment.side or not (divided := carriageways.outer_side(segment)):
            return segment.side
        outer, other_half = divided
        inside = any(meter.placement and meter.placement.side is not outer for meter in on_it)
        # Where the other half is on no route, this one answers for the whole road.
        return None if inside or other_half.isdisjoint(district.required) else outer

    sides = (side_of(step, on_it) if step.read else None for step, on_it in zip(steps, meters, strict=True))
    return [side and side_seen(side, step.forward) for side, step in zip(sides, steps, strict=True)]


def _turn(district: District, before: Step, after: Step) -> float:
    streets = district.streets
    if turns_back(streets, before, after):
        return 180.0
    back = leaving_degrees(streets[before.segment], not before.forward)
    return turn_degrees(back, leaving_degrees(streets[after.segment], after.forward))


def _rivals(district: District, before: Step, after: Step) -> list[tuple[Segment, float]]:
    """The other ways on from the junction between two steps, each with the turn that leads into it."""
    streets = district.streets
    old, new = streets[before.segment], streets[after.segment]
    junction = before.ends(streets)[1]
    taken = {(old.id, not before.forward), (old.twin, not before.forward)}
    taken |= {(new.id, after.forward), (new.twin, after.forward)}
    back = leaving_degrees(old, not before.forward)
    return [
        (way, turn_degrees(back, leaving_degrees(way, from_tail)))
        for way in streets.at_junction[junction]
        for from_tail, end in ((True, way.tail), (False, way.head))
        if end == junction and (way.id, from_tail) not in taken
    ]


def _turn_text(district: District, before: Step | None, after: Step) -> str:
    new = district.streets[after.segment]
    if before is None:
        template = _start_text(leaving_degrees(new, after.forward))
    elif turns_back(district.streets, before, after):
        crosses = before.segment != after.segment and after.read
        template = tr("Cross over and go back along {street}") if crosses else tr("Turn back along {street}")
    else:
        stays = bool(new.name) and new.name == district.streets[before.segment].name
        template = _junction_text(_turn(district, before, after), _rivals(district, before, after), stays)
    return with_agreeing_articles(template.format(street=street_text(new)))


def _start_text(bearing: float | None) -> str:
    if bearing is None:
        return tr("Start on {street}")
    return (
        tr("Head north on {street}"),
        tr("Head north-east on {street}"),
        tr("Head east on {street}"),
        tr("Head south-east on {street}"),
        tr("Head south on {street}"),
        tr("Head south-west on {street}"),
        tr("Head west on {street}"),
        tr("Head north-west on {street}"),
    )[round(bearing / 45) % 8]


def _junction_text(turn: float, rivals: list[tuple[Segment, float]], stays: bool) -> str:
    if abs(turn) <= _STRAIGHT_DEGREES:
        forks = [angle for _, angle in rivals if abs(angle - turn) <= _STRAIGHT_DEGREES]
        if forks and turn < min(forks):
            return tr("Keep left along {street}")
        if forks and turn > max(forks):
            return tr("Keep right along {street}")
        return tr("Continue along {street}") if stays else tr("Go straight on into {street}")
    left = turn < 0
    if abs(turn) <= _BEAR_DEGREES:
        if stays:
            return tr("Bear left along {street}") if left else tr("Bear right along {street}")
        return tr("Bear left into {street}") if left else tr("Bear right into {street}")
    if abs(turn) > _SHARP_DEGREES:
        return tr("Turn sharp left into {street}") if left else tr("Turn sharp right into {street}")
    if stays:
        return tr("Turn left to stay on {street}") if left else tr("Turn right to stay on {street}")
    return tr("Turn left into {street}") if left else tr("Turn right into {street}")


def _extent_text(district: District, stretch: Sequence[Step], goal: str, distance: str) -> str:
    """Gives the distance too wherever the landmark alone could stop the reader at the wrong place."""
    streets = district.streets
    *passed, (junction, segment) = [(step.ends(streets)[1], streets[step.segment]) for step in stretch]
    passed.append((stretch[0].ends(streets)[0], streets[stretch[0].segment]))
    met_before = any(way.name == goal for place in passed for way in other_ways(district, *place))
    met_before |= any(goal in streets.cut_ends.get(place, ()) for place, _ in passed)
    if cross_street(district, junction, segment) and not met_before:
        return tr("as far as {place}").format(place=goal)
    if is_dead_end(district, junction, segment):
        return tr("to the end")
    if goal in (tr("mid-block"), tr("the point on the map")):
        return tr("for {distance}").format(distance=distance)
    return tr("for {distance}, as far as {place}").format(distance=distance, place=goal)


def _task_text(district: District, step: Step, side: Side | None, extent: str) -> str:
    if not step.read:
        template = tr("walk {extent}") if district.crew.travel is Travel.FOOT else tr("drive {extent}")
    elif side:
        template = (
            tr("read the left side {extent}") if side is Side.LEFT else tr("read the right side {extent}")
        )
    else:
        template = tr("read both sides {extent}")
    return with_agreeing_articles(template.format(extent=extent))


def _benchmark_text(step: Step, street: str, origin: str, goal: str) -> str:
    if step.read:
        template = tr("Read {segment} from {origin} to {goal}")
    else:
        template = tr("Walk {segment} from {origin} to {goal}")
    return template.format(segment=street, origin=origin, goal=goal)
