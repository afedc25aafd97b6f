"""Among the walks over the same segments, the one that is easiest to follow.

A route is an Euler trail of its own steps. Where it passes a junction twice, walking the loop between the
two visits the other way round changes only the two turns made there. On two-way streets such reversals
reach the fewest U-turns that any trail between the same ends can have: a U-turn remains only where every
visit to its junction uses its segment. A loop with a one-way segment cannot be reversed, so it is moved to
another junction that it shares with the route; that is a heuristic.
"""

from collections import Counter, defaultdict
from dataclasses import replace
from itertools import combinations

from meterroute.model import District, Route, Step
from meterroute.planning.driving.legal import is_legal
from meterroute.planning.itinerary.bearings import leaving_degrees, turn_degrees
from meterroute.planning.itinerary.neighbours import neighbours_together

_Pass = tuple[int, bool]
"""A segment's id, and whether it is walked from tail to head."""

_IDLE_END = 100_000  # an open route that starts or ends with deadhead would puzzle its reader
_U_TURN = 10_000
_BACK_ON_THE_OTHER_SIDE = 1_000
_NEW_STREET = 90  # in degrees of turning, as it costs a line of directions


def fewer_u_turns(district: District, route: Route) -> Route:
    """The same passes between the same ends, so at the same cost, and with neighbours read together."""
    if len(route.steps) < 2:
        return route
    trail = _Trail(district, route)
    while trail.reverse_loops() or trail.move_a_loop():
        pass
    threaded = replace(route, steps=_with_readings(trail.passes, route, district.depot is None))
    breaks_a_rule = not is_legal(district, threaded.steps) and is_legal(district, route.steps)
    return neighbours_together(district, route if breaks_a_rule else threaded)


def _with_readings(passes: list[_Pass], route: Route, is_open: bool) -> tuple[Step, ...]:
    """A segment is read on its first pass, unless an open route ends with it."""
    to_read = set(route.read_segments)
    read_at: dict[int, int] = {}
    for position, (segment, _) in enumerate(passes):
        ends_the_walk = is_open and position == len(passes) - 1 and segment != passes[0][0]
        if segment in to_read and (segment not in read_at or ends_the_walk):
            read_at[segment] = position
    return tuple(Step(*each, read_at.get(each[0]) == position) for position, each in enumerate(passes))


def _reverse(each: _Pass) -> _Pass:
    return each[0], not each[1]


class _Trail:
    """The passes in order. Visit i is the junction before pass i; the last visit follows the last pass."""

    def __init__(self, district: District, route: Route) -> None:
        self.passes: list[_Pass] = [(step.segment, step.forward) for step in route.steps]
        times = Counter(step.segment for step in route.steps)
        self._segments = {key: district.streets[key] for key in times}
        self._one_way = {key for key, segment in self._segments.items() if district.is_one_way(segment)}
        self._fit_to_end = {
            step.segment
            for step in route.steps
            if district.depot is not None or (step.read and times[step.segment] == 1)
        }
        self._prices: dict[tuple[_Pass, _Pass], int] = {}

    def reverse_loops(self) -> bool:
        """One sweep of the reversals that make the walk easier. Returns whether there was any."""
        passes, changed = self.passes, False
        visits = self._visits(passes)
        for junction in [junction for junction, places in visits.items() if len(places) > 1]:
            for first, last in combinations(visits[junction], 2):
                before, after = self._at(passes, first - 1), self._at(passes, last)
                old = self._price(before, passes[first]) + self._price(passes[last - 1], after)
                new = self._price(before, _reverse(passes[last - 1]))
                new += self._price(_reverse(passes[first]), after)
                if new < old and self._one_way.isdisjoint(segment for segment, _ in passes[first:last]):
                    passes[first:last] = map(_reverse, reversed(passes[first:last]))
                    visits, changed = self._visits(passes), True
                    break
        return changed

    def move_a_loop(self) -> bool:
        """Removes one U-turn by cutting out a loop there and walking it at another place, if that helps."""
        if not self._one_way:
            return False
        passes = self.passes
        for places in self._visits(passes).values():
            for first, last in combinations(places, 2):
                old = [self._price_at(passes, first), self._price_at(passes, last)]
                if max(old) >= _BACK_ON_THE_OTHER_SIDE and self._move(first, last, sum(old)):
                    return True
        return False

    def _move(self, first: int, last: int, old_price: int) -> bool:
        loop, rest = self.passes[first:last], self.passes[:first] + self.passes[last:]
        if not rest:
            return False
        gain = old_price - self._price_at(rest, first) - self._price(loop[-1], loop[0])
        visits = self._visits(rest)
        for turn, entry in enumerate(loop):
            for place in visits.get(self._start(entry), ()):
                saved = self._price_at(rest, place) + self._price(loop[turn - 1], entry)
                added = self._price(self._at(rest, place - 1), entry)
                added += self._price(loop[turn - 1], self._at(rest, place))
                if added < gain + saved:
                    self.passes = rest[:place] + loop[turn:] + loop[:turn] + rest[place:]
                    return True
        return False

    def _start(self, each: _Pass) -> int:
        segment = self._segments[each[0]]
        return segment.tail if each[1] else segment.head

    def _visits(self, passes: list[_Pass]) -> dict[int, list[int]]:
        visits = defaultdict(list)
        for place, each in enumerate([*passes, _reverse(passes[-1])]):
            visits[self._start(each)].append(place)
        return visits

    @staticmethod
    def _at(passes: list[_Pass], position: int) -> _Pass | None:
        return passes[position] if 0 <= position < len(passes) else None

    def _price_at(self, passes: list[_Pass], place: int) -> int:
        return self._price(self._at(passes, place - 1), self._at(passes, place))

    def _price(self, before: _Pass | None, after: _Pass | None) -> int:
        """Equal for a turn and its reverse, so that reversing a loop leaves the turns inside it alone."""
        if before is None or after is None:
            end = before or after
            return 0 if end and end[0] in self._fit_to_end else _IDLE_END
        back = _reverse(before)
        ways = (back, after) if back < after else (after, back)
        if ways not in self._prices:
            self._prices[ways] = self._price_between(*ways)
        return self._prices[ways]

    def _price_between(self, one: _Pass, other: _Pass) -> int:
        """The price of the turn between two ways out of a junction."""
        a, b = self._segments[one[0]], self._segments[other[0]]
        if one == other:
            return _U_TURN
        if a.twin == b.id and one[1] == other[1]:
            return _BACK_ON_THE_OTHER_SIDE
        turn = turn_degrees(leaving_degrees(a, one[1]), leaving_degrees(b, other[1]))
        return round(abs(turn)) + _NEW_STREET * (a.name != b.name)
