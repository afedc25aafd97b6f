"""A district as the arrays of the radio search. A segment's number is its position in the turn graph."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from meterroute.model import District, Route, Step
from meterroute.planning.driving.turn_rules import Turn
from meterroute.planning.driving.turns import turn_graph
from meterroute.planning.radio.geometry import pairs_in_range, transmitters
from meterroute.planning.radio.reach import reachable_states
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.solver.budget import Budget
from meterroute.solver.problem import NONE, Flags, Floats, Ints
from meterroute.solver.radio.bound import Junctions, lower_bound
from meterroute.solver.radio.cover import groups_of, only
from meterroute.solver.radio.problem import Cover, Lists, Roads
from meterroute.solver.radio.roads import on_the_way, roads_of
from meterroute.solver.radio.start import joined, with_ends

# Of the planner's price. Much of what radio saves comes from turning back once the last meter is heard.
_U_TURN_SHARE = 0.1
_DENSE_SHARE = 0.7  # if more of the states read something, all are kept
_MOST_STATES_SETTLED = 1_500_000  # in finding the ways between them


class RadioProblem:
    """What is left to read once the `kept` routes, which stay as they are, have been driven.

    A pinned segment is a stop for its route, even if the van need not stand still there. The streets of the
    `former` routes stay open to the search, even where they lead nowhere useful.
    """

    def __init__(self, district: District, kept: Sequence[Route] = (), former: Sequence[Route] = ()) -> None:
        self.district, self._graph = district, turn_graph(district)
        self.segments, self.number_of = self._graph.segments, self._graph.position
        posed = DistrictProblem(district, frozenset())
        network, self.cost_scale = posed.network, posed.cost_scale
        self.junctions = Junctions(np.column_stack([network.tail, network.head]), network.walk, network.depot)
        reachable = reachable_states(district)
        self._in_reach = self._segments_of(reachable)
        self.groups = groups_of(self._pairs_in_range(), len(self.segments))
        assert network.passages is not None
        states = self._with_private_ways(reachable, reachable & network.passages.through[: len(reachable)])
        states = self._worth_driving(states, former)
        self.step = self._graph.step[states]
        self.roads = self._roads(states)
        self.cover = self._cover(self._segments_of(states), kept)

    def bound(self, routes: int, budget: Budget) -> int:
        """A cost that no plan for the whole district with this many routes goes below."""
        may_end_early = self.district.depot is None and not self.district.cutting.whole_segments
        return lower_bound(self.junctions, self._groups_and_stops(), routes, may_end_early, budget)

    def midpoints(self) -> Floats:
        """Of each segment, in metres."""
        streets = self.district.streets
        return streets.midpoints[[streets.index[segment.id] for segment in self.segments]]

    def walk_of(self, steps: Iterable[Step], may_stop: Flags) -> Ints:
        """A walk that makes those of the steps that can still be made. It takes its stops off `may_stop`."""
        choices, stops, (first, states) = [], [], self.roads.states
        for step in steps:
            if (number := self.number_of.get(step.segment)) is not None:
                own = states[first[number] : first[number + 1]]
                if len(own := own[self.step[own] & 1 != step.forward]):
                    choices.append(own)
                    stops.append(step.read and bool(may_stop[number]))
                    may_stop[number] &= not step.read
        return with_ends(self.roads, joined(self.roads, choices, stops))

    def steps_of(self, walk: Ints) -> tuple[Step, ...]:
        """Only the stops are marked as read."""
        steps = zip(self.step[walk >> 1].tolist(), (walk & 1).tolist(), strict=True)
        return tuple(Step(self.segments[step >> 1].id, not step & 1, bool(stop)) for step, stop in steps)

    def _groups_and_stops(self) -> Lists:
        """The whole district's work, for a bound: each stop is a group of one segment."""
        stops = np.flatnonzero(self._flags(self.district.stops.segments))
        count = len(self.groups.first) - 1
        owners = np.append(self.groups.owners, count + np.arange(len(stops)))
        return Lists.of(owners, np.append(self.groups.items, stops), count + len(stops))

    def _flags(self, ids: Iterable[int]) -> Flags:
        flags = np.zeros(len(self.segments), np.bool_)
        flags[[self.number_of[id_] for id_ in ids if id_ in self.number_of]] = True
        return flags

    def _segments_of(self, states: Flags) -> Flags:
        return np.bincount(self._graph.step[states] >> 1, minlength=len(self.segments)) > 0

    def _pairs_in_range(self) -> Iterator[tuple[Ints, Ints]]:
        """Of the meters that must be heard: all but those on an open street that the planner has unmarked."""
        district, numbers = self.district, np.flatnonzero(self._in_reach)
        rows, points = transmitters(district.streets, district.meters)
        unmarked = self.number_of.keys() - district.required
        places = (district.meters[row].placement for row in rows.tolist())
        wanted = np.array([place is None or place.segment not in unmarked for place in places], np.bool_)
        lines = district.streets.lines[[district.streets.index[self.segments[n].id] for n in numbers]]
        for meters, in_range in pairs_in_range(points[wanted], lines, district.radio.metres):
            yield meters, numbers[in_range]

    def _with_private_ways(self, reachable: Flags, public: Flags) -> Flags:
        """The public states, and the ways to private segments that have meters or alone hear some."""
        district, groups = self.district, self.groups
        needed = self._flags(district.required) | self._at_the_depot()
        may_drive = (self._segments_of(public) | needed) & self._in_reach
        is_heard = np.bincount(groups.owners, may_drive[groups.items], len(groups.first) - 1) > 0
        needed[only(groups, ~is_heard).items] = True
        targets = reachable & ~public & needed[self._graph.step >> 1]
        return public | on_the_way(self._turns(reachable), [np.flatnonzero(public)], targets)

    def _worth_driving(self, states: Flags, routes: Sequence[Route]) -> Flags:
        """The states that read something or that the routes drive, and the cheapest ways between those.

        In the country that is a small part, so the table of nearby states reaches much farther.
        """
        wanted = self._flags(step.segment for route in routes for step in route.steps) | self._at_the_depot()
        wanted |= self._flags(self.district.required.union(self.district.binding_pins))
        wanted[self.groups.items] = True
        targets = states & wanted[self._graph.step >> 1]
        numbers = np.flatnonzero(targets)
        if not 0 < len(numbers) < _DENSE_SHARE * states.sum():
            return states
        origins = numbers[:: -(-len(numbers) * int(states.sum()) // _MOST_STATES_SETTLED)]
        return on_the_way(self._turns(states), origins[:, None].copy(), targets)

    def _at_the_depot(self) -> Flags:
        return (self.junctions.ends == self.junctions.depot).any(axis=1)

    def _turns(self, states: Flags) -> tuple[Ints, Ints, Ints]:
        """The source, the target and the cost of each turn between these states."""
        graph = self._graph
        u_turn = round(_U_TURN_SHARE * self.district.driving.u_turn_seconds * self.cost_scale)
        cost = self.junctions.segment_cost[graph.step[graph.target] >> 1]
        kept = states[graph.source] & states[graph.target]
        return (
            graph.source[kept],
            graph.target[kept],
            (cost + u_turn * (graph.turn >= Turn.AT_JUNCTION))[kept],
        )

    def _roads(self, states: Flags) -> Roads:
        (source, target, cost), (ends, segment_cost, depot) = self._turns(states), self.junctions
        number = np.cumsum(states) - 1
        may_begin, may_end = ((ends.ravel()[self.step ^ end] == depot) | (depot == NONE) for end in (0, 1))
        return roads_of(self.step, (number[source], number[target], cost), segment_cost, (may_begin, may_end))

    def _cover(self, may_drive: Flags, kept: Sequence[Route]) -> Cover:
        district, count = self.district, len(self.segments)
        driven = self._flags(step.segment for route in kept for step in route.steps)
        is_heard = np.bincount(self.groups.owners, driven[self.groups.items], len(self.groups.first) - 1) > 0
        left = only(self.groups, ~is_heard)
        usable = may_drive[left.items]
        read = {segment for route in kept for segment in route.read_segments}
        is_stop = self._flags(district.stops.segments.union(district.binding_pins) - read) & may_drive
        stop_load = np.full(count, NONE, np.int64)
        seconds = [district.read_seconds(self.segments[number]) for number in np.flatnonzero(is_stop)]
        stop_load[is_stop] = np.rint(np.array(seconds) * self.cost_scale)
        return Cover.of(groups_of([(left.owners[usable], left.items[usable])], count), stop_load)
