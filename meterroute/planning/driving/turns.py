"""The graph in which each walk is a legal drive.

A node is a *state*: a step just made, with the bans that are pending (see `turn_rules`). State s, for s below
twice the number of segments, is step s at the start of a drive. Bans by way of a street add more states.

The search joins tasks by paths that do not depend on one another, so each step has one state in which it is
*read*. Where the step has several, that is one in which all their bans are pending. This may forbid a legal
drive, but never allows a banned one.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from meterroute.model import District, Segment, Streets
from meterroute.model.remember import remember
from meterroute.planning.driving.cycles import largest_cycles
from meterroute.planning.driving.turn_rules import Pending, Turn, TurnRules
from meterroute.solver.pieces import labels
from meterroute.solver.problem import NONE, Flags, Ints


@dataclass(frozen=True, eq=False)
class TurnGraph:
    segments: list[Segment]  # those that a vehicle may use, in the order of the streets
    step: Ints  # of each state
    main: Flags  # of each state: whether it is in the largest network that a vehicle can drive all round
    source: Ints  # of each arc
    target: Ints
    turn: Ints
    read_state: Ints  # of each step: a main state, or NONE

    @cached_property
    def position(self) -> dict[int, int]:
        """In `segments`, of each id."""
        return {segment.id: position for position, segment in enumerate(self.segments)}

    @cached_property
    def served(self) -> frozenset[int]:
        """The ids of the segments that a vehicle can reach, read and leave."""
        readable = (self.read_state.reshape(-1, 2) != NONE).any(axis=1)
        return frozenset(self.segments[position].id for position in np.flatnonzero(readable).tolist())

    def after(self, state: int, step: int) -> tuple[int, Turn] | None:
        """The state after one more step, and the turn that this takes. None if it is banned."""
        first, steps, targets, turns = self._arcs
        for arc in range(first[state], first[state + 1]):
            if steps[arc] == step:
                return targets[arc], Turn(turns[arc])
        return None

    @cached_property
    def _arcs(self) -> tuple[list[int], ...]:
        order = np.argsort(self.source, kind="stable")  # so that an exact state comes before a worst one
        first = np.searchsorted(self.source[order], np.arange(len(self.step) + 1))
        columns = first, self.step[self.target[order]], self.target[order], self.turn[order]
        return tuple(column.tolist() for column in columns)


def turn_graph(district: District) -> TurnGraph:
    """Of the district's open streets, whether or not its crew drives."""
    return _turn_graph(district.streets, district.closed or _NONE_CLOSED)


def van_segments(district: District) -> frozenset[int]:
    """The ids of the segments that a vehicle can reach, read and leave."""
    return turn_graph(district).served


_NONE_CLOSED: frozenset[int] = frozenset()


@remember
def _turn_graph(streets: Streets, closed: frozenset[int]) -> TurnGraph:
    segments = [segment for segment in streets if segment.drivable and segment.id not in closed]
    steps, arcs, worst = _explore(TurnRules(streets, segments), segments)
    step, (source, target, turn) = np.array(steps, np.int64), np.array(arcs, np.int64).reshape(-1, 3).T
    lengths = np.array([segment.length_metres for segment in segments])[step >> 1]
    piece = _pieces_on_foot(streets, closed, segments)[step >> 1]
    allowed = turn != Turn.BEFORE_ONE_WAY
    main = largest_cycles(source[allowed], target[allowed], lengths, piece)
    if (needed := ~allowed & ~main[source]).any():
        allowed |= needed
        main = largest_cycles(source[allowed], target[allowed], lengths, piece)
    read_state = np.full(2 * len(segments), NONE, np.int64)
    steps_with_one, first = np.unique(step[main], return_index=True)
    read_state[steps_with_one] = np.flatnonzero(main)[first]
    preferred = np.array([state for state in worst.values() if main[state]], np.int64)
    read_state[step[preferred]] = preferred
    return TurnGraph(segments, step, main, source[allowed], target[allowed], turn[allowed], read_state)


def _explore(rules: TurnRules, segments: list[Segment]) -> tuple[list[int], list[int], dict[int, int]]:
    """Each state's step; each arc's source, target and turn; and the worst state of steps with several."""
    states = [(step, rules.pending_at_start(step)) for step in range(2 * len(segments))]
    further: dict[tuple[int, Pending], int] = defaultdict(lambda: len(states))

    def state_of(step: int, pending: Pending) -> int:
        if pending == states[step][1]:
            return step
        if (state := further[step, pending]) == len(states):
            states.append((step, pending))
        return state

    legal = [step for steps in rules.leaving.values() for step in steps]
    worst = {step: state for step in legal if (state := state_of(step, rules.pending_at_worst(step))) != step}
    arcs: list[int] = []
    for state, (step, pending) in enumerate(states):  # The list grows meanwhile.
        if not (step & 1 and segments[step >> 1].one_way):
            for following, after, turn in rules.onward(step, pending):
                target = state_of(following, after)
                arcs += (state, target, turn)
                if worst.get(following, target) != target:
                    arcs += (state, worst[following], turn)
    return [step for step, _ in states], arcs, worst


def _pieces_on_foot(streets: Streets, closed: frozenset[int], segments: list[Segment]) -> Ints:
    """The connected piece of the open streets that each of the segments is in."""
    ends = [(segment.tail, segment.head) for segment in streets if segment.id not in closed]
    junctions, nodes = np.unique(np.array(ends, np.int64).ravel(), return_inverse=True)
    piece = labels(len(junctions), nodes[0::2], nodes[1::2], "weak")
    return piece[np.searchsorted(junctions, [segment.tail for segment in segments])]
