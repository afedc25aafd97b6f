"""A route in words: one line for each stretch of one street."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

from meterroute.language import tr
from meterroute.model import District, Meter, Route, Side
from meterroute.planning.driving.legal import turns_along
from meterroute.planning.itinerary.bearings import turns_back
from meterroute.planning.itinerary.legs import Leg, legs_of
from meterroute.planning.itinerary.on_foot import walks_from_the_van
from meterroute.planning.itinerary.reading_order import (
    MetersOn,
    as_passed,
    seconds_of_steps,
    side_seen,
    work_of,
)
from meterroute.planning.itinerary.turns import needs_no_word, start_text, turn_between, turn_text
from meterroute.planning.itinerary.wording import (
    cross_street,
    distance_text,
    is_dead_end,
    landmark,
    meters_text,
    other_ways,
    street_in_addresses,
    street_text,
    with_agreeing_articles,
)
from meterroute.planning.locating.onto_streets import is_path
from meterroute.planning.locating.parsing.name_words import says_unnamed
from meterroute.planning.radio.wording import heard_text

_FOLDED_METRES = 20  # a shorter walk is plain to see, and gets no line of its own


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
    named_steps: range = range(0)  # those that the three streets above describe, without the folded ones


class _Line(NamedTuple):
    """Positions among the legs: the line tells of `main`, and has short walks folded in before and after."""

    first: int
    main: range
    last: int


def directions(
    district: District, route: Route, miles: bool = False, meters_on: MetersOn | None = None
) -> list[Direction]:
    """`meters_on` is that of `meters_on_segments`, if the caller has it."""
    if not district.rules.has_map:
        return _numbered_steps(district, route)
    writer = _Writer(district, route, miles, meters_on)
    return [writer.direction(number, line) for number, line in enumerate(writer.lines(), 1)]


class _Writer:
    def __init__(self, district: District, route: Route, miles: bool, meters_on: MetersOn | None) -> None:
        work = work_of(district, route, meters_on)
        self._legs, self._miles = legs_of(district, route, work), miles
        self._district = replace(district, streets=district.streets.uncut)
        self._clock = [0.0, *accumulate(seconds_of_steps(district, route, meters_on))]
        self._turns = dict(enumerate(turns_along(district, route.steps))) if district.rules.drives else {}
        self._on_foot = walks_from_the_van(district, route, miles)
        self._by_sides = [each.right_side_only for each in work]
        # A street that is walked whole is looked over on both sides, wherever its meters are.
        self._sides = [
            [side_seen(place.side, step.forward) for place, _ in each.meters]
            if district.streets[step.segment].piece or not step.read
            else [*Side]
            for step, each in zip(route.steps, work, strict=True)
        ]
        self._passed = []  # on each step: its meters, each with its share of the whole segment
        for step, each in zip(route.steps, work, strict=True):
            start, end = district.streets[step.segment].span
            passed = as_passed(each.meters, step.forward)
            self._passed.append([(start + place.share * (end - start), meter) for place, meter in passed])

    def lines(self) -> list[_Line]:
        lines: list[_Line] = []
        legs, first = self._legs, 0
        for run in self._runs():
            is_short = (
                not legs[run[0]].step.read and sum(legs[at].length_metres for at in run) < _FOLDED_METRES
            )
            comes_back, is_last = self._turns_back(run.start), run.stop == len(legs)
            if lines and first == run.start and self._folds_back(run, lines[-1], is_short):
                lines[-1] = lines[-1]._replace(last=run[-1])
            elif (
                is_short and first == run.start and not (comes_back or is_last or self._turns_back(run.stop))
            ):
                continue  # a jog, which the next line takes in
            else:
                lines.append(_Line(first, run, run[-1]))
            first = run.stop
        return lines

    def direction(self, number: int, line: _Line) -> Direction:
        district, streets, legs = self._district, self._district.streets, self._legs
        main, first, last = (
            legs[line.main.start : line.main.stop],
            legs[line.first].first,
            legs[line.last].last,
        )
        before = legs[line.first - 1] if line.first else None
        entered = streets[main[0].step.segment]
        meters = tuple(self._meters(range(line.first, line.last + 1)))
        origin, goal = self._place(line.main[0], at_end=False), self._place(line.main[-1], at_end=True)
        addressed = self._street_in_addresses(line.main)
        street = addressed or street_text(entered)
        if addressed and not says_unnamed(addressed):
            street = tr("{street} (unnamed on the map)").format(street=addressed)
        if before:
            crosses = self._reads(line.main) and bool(main[0].side) and before.step.read
            opening = turn_text(
                district, before.step, main[0].step, street, crosses, self._turns.get(main[0].first)
            )
        else:
            opening = start_text(entered, main[0].step.forward, street)
            if main[0].starts_mid_street and (house := self._house(line.main[0], at_end=False)):
                opening = tr("{opening}, from no. {number}").format(opening=opening, number=house)
        parts = [opening, self._task(line, goal)]
        parts[1:1] = self._on_foot.get((main[0].first, False), [])
        parts += self._on_foot.get((main[-1].last, True), [])
        told = heard_text if district.radio.on else meters_text
        return Direction(
            number=number,
            text="; ".join([*parts, told(meters, addressed or entered.name)] if meters else parts),
            street=addressed or street_text(entered),
            from_street=origin,
            to_street=goal,
            read=self._reads(line.main) or bool(meters),
            first_step=first,
            last_step=last,
            length_metres=sum(leg.length_metres for leg in legs[line.first : line.last + 1]),
            seconds=round(self._clock[last + 1] - self._clock[first], 6),
            clock_seconds=self._clock[first],
            meters=meters,
            turn_degrees=turn_between(district, before.step, main[0].step) if before else None,
            opening=opening,
            named_steps=range(main[0].first, main[-1].last + 1),
        )

    def _street_in_addresses(self, run: range) -> str:
        """For a street with no name on the map. A path only leads to its houses, and is not their street."""
        segments = {self._legs[at].step.segment for at in run}
        entered = self._district.streets[self._legs[run[0]].step.segment]
        if entered.name or is_path(entered) or self._district.radio.on:
            return ""
        passes = [at for at, leg in enumerate(self._legs) if leg.step.segment in segments]
        return street_in_addresses(meter for at in passes for meter in self._meters(range(at, at + 1)))

    def _runs(self) -> Iterator[range]:
        """The legs between two places where the reader must be told something."""
        legs, first = self._legs, 0
        for at in range(1, len(legs) + 1):
            if (
                at == len(legs)
                or legs[at - 1].side != legs[at].side
                or (legs[at - 1].last, True) in self._on_foot
                or (legs[at].first, False) in self._on_foot
                or not needs_no_word(self._district, legs[at - 1].step, legs[at].step)
            ):
                yield range(first, at)
                first = at

    def _turns_back(self, at: int) -> bool:
        """Whether this leg returns along the one before it."""
        legs = self._legs
        return 0 < at < len(legs) and turns_back(self._district.streets, legs[at - 1].step, legs[at].step)

    def _folds_back(self, run: range, line: _Line, is_short: bool) -> bool:
        """Whether the run only walks a few metres back, or all the way back. A driver is told how to turn."""
        district, streets, legs = self._district, self._district.streets, self._legs
        turning = legs[line.last]
        at_an_end = turning.ends_mid_street or is_dead_end(
            district, turning.step.ends(streets)[1], streets[turning.step.segment]
        )
        began = legs[line.main.start]
        comes_all_the_way = (
            turns_back(streets, began.step, legs[run[-1]].step) and not began.starts_mid_street
        )
        return (
            not district.rules.drives
            and (is_short or at_an_end)
            and line.last in line.main
            and self._turns_back(run.start)
            and (is_short or comes_all_the_way)
            and not legs[run[-1]].ends_mid_street
            and (not legs[run.start].step.read or self._is_by_sides(run))
        )

    def _meters(self, legs: range) -> list[Meter]:
        steps = slice(self._legs[legs[0]].first, self._legs[legs[-1]].last + 1)
        return [meter for on_step in self._passed[steps] for _, meter in on_step]

    def _is_by_sides(self, legs: range) -> bool:
        return any(self._by_sides[self._legs[legs[0]].first : self._legs[legs[-1]].last + 1])

    def _reads(self, legs: range) -> bool:
        """On a trip out and back, one of the two sides may have nothing to read."""
        return self._legs[legs[0]].step.read and (bool(self._meters(legs)) or not self._is_by_sides(legs))

    def _side(self, legs: range) -> Side | None:
        """The one side that is read. Where only the meters' stretch is walked, their side, if just one."""
        first, last = self._legs[legs[0]], self._legs[legs[-1]]
        sides = {side for on_step in self._sides[first.first : last.last + 1] for side in on_step}
        return first.side or (sides.pop() if len(sides) == 1 else None)

    def _task(self, line: _Line, goal: str) -> str:
        extent, back = self._extent(line, goal), range(line.main.stop, line.last + 1)
        task = _task_text(self._district, self._reads(line.main), self._side(line.main), extent)
        if not back:
            return task
        if not self._reads(back):
            template = tr("{task}, then come back to {place}")
        elif self._reads(line.main):
            template = tr("{task}, then read the other side back to {place}")
        else:
            template = tr("{task}, then read the right side back to {place}")
        return with_agreeing_articles(template.format(task=task, place=self._place(line.last, at_end=True)))

    def _place(self, at: int, at_end: bool) -> str:
        """The landmark where a leg starts or ends."""
        streets, leg = self._district.streets, self._legs[at]
        if leg.ends_mid_street if at_end else leg.starts_mid_street:
            house = self._house(at, at_end)
            return tr("no. {number}").format(number=house) if house else tr("mid-block")
        beside = at + 1 if at_end else at - 1
        other = streets[self._legs[beside].step.segment] if 0 <= beside < len(self._legs) else None
        return landmark(self._district, leg.step.ends(streets)[at_end], streets[leg.step.segment], other)

    def _house(self, at: int, at_end: bool) -> str:
        """The house number at a leg's end in mid-street, where the route starts, finishes or turns back."""
        if self._district.radio.on:
            return ""  # A meter that is heard need not be beside the van.
        arriving = at if at_end else at - 1
        near = []  # of the legs that arrive and leave: how far out the nearest meter is, and its number
        for position in range(max(arriving, 0), min(arriving + 2, len(self._legs))):
            leg, arrives = self._legs[position], position == arriving
            if passed := [each for on_step in self._passed[leg.first : leg.last + 1] for each in on_step]:
                share, meter = passed[-1 if arrives else 0]
                near.append((share * (1 if leg.step.forward == arrives else -1), meter.house_number[:10]))
        number = max(near, default=(0, ""))[1]
        return number if any(digit in number for digit in "123456789") else ""

    def _extent(self, line: _Line, goal: str) -> str:
        main = self._legs[line.main.start : line.main.stop]
        distance = distance_text(sum(leg.length_metres for leg in main), self._miles)
        if not main[-1].ends_mid_street:
            return _extent_to_junction(self._district, main, goal, distance)
        house, is_last = self._house(line.main[-1], at_end=True), line.main.stop == len(self._legs)
        if line.last not in line.main and not house:
            template = tr("for {distance}")
        elif is_last:
            template = (
                tr("for {distance}, and finish at no. {number}")
                if house
                else tr("for {distance}, and finish")
            )
        elif house:
            template = tr("for {distance}, and turn back after no. {number}")
        else:
            template = tr("for {distance}, and turn back")
        return template.format(distance=distance, number=house)


def _extent_to_junction(district: District, legs: Sequence[Leg], goal: str, distance: str) -> str:
    """Gives the distance too wherever the landmark alone could stop the reader at the wrong place."""
    streets, stretch = district.streets, [leg.step for leg in legs]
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


def _task_text(district: District, read: bool, side: Side | None, extent: str) -> str:
    if not read:
        template = tr("drive {extent}") if district.rules.drives else tr("walk {extent}")
    elif district.radio.on:
        template = tr("drive and read {extent}")
    elif side:
        template = (
            tr("read the left side {extent}") if side is Side.LEFT else tr("read the right side {extent}")
        )
    else:
        template = tr("read both sides {extent}")
    return with_agreeing_articles(template.format(extent=extent))


def _numbered_steps(district: District, route: Route) -> list[Direction]:
    """Streets without a map have only numbers, so each step is a line."""
    lines, clock = [], 0.0
    for at, (step, cost) in enumerate(zip(route.steps, seconds_of_steps(district, route), strict=True)):
        street = tr("segment {number}").format(number=step.segment)
        origin, goal = (tr("junction {number}").format(number=end) for end in step.ends(district.streets))
        if step.read:
            template = tr("Read {segment} from {origin} to {goal}")
        else:
            template = tr("Walk {segment} from {origin} to {goal}")
        text = template.format(segment=street, origin=origin, goal=goal)
        length = district.streets[step.segment].length_metres
        lines.append(
            Direction(
                at + 1, text, street, origin, goal, step.read, at, at, length, cost, clock, (), None, text
            )
        )
        clock += cost
    return lines
