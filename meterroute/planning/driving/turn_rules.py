"""Which way a vehicle may go on, after each step.

A *step* is twice the position of a segment among those that a vehicle may use, plus 1 from head to tail.
A *way* is a pass along a whole street: the pieces and the two sides of a street share their ways.
A ban of several passes is followed through its *pending* remainders, as in a string-matching automaton.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from enum import IntEnum

from meterroute.model import Segment, Streets
from meterroute.model.streets import Pass

Pending = frozenset[tuple[Pass, ...]]
"""The sequences of ways that may not come next."""

_NOTHING: Pending = frozenset()


class Turn(IntEnum):
    ONWARD = 0
    AT_DEAD_END = 1  # a U-turn where no way leads on, which is free
    AT_JUNCTION = 2  # a U-turn that has a price
    BEFORE_ONE_WAY = 3  # a U-turn where the street becomes one-way: allowed only if that never leads back


def is_private_for_vehicles(segment: Segment) -> bool:
    return segment.private or segment.private_for_vehicles


class TurnRules:
    """The rules for these segments of the streets."""

    def __init__(self, streets: Streets, segments: Sequence[Segment]) -> None:
        self._segments, self._cut_ends = segments, streets.cut_ends
        self._private = [is_private_for_vehicles(segment) for segment in segments]
        self._ways: list[Pass] = []
        self._ends: list[int] = []
        self.leaving: dict[int, list[int]] = defaultdict(
            list
        )  # the steps that may be made from each junction
        self._arms: dict[int, set[Pass]] = defaultdict(set)  # the ways from it, whatever their one-way rules
        for position, segment in enumerate(segments):
            street = streets.street_id(segment.id)
            self._ways += [(street, True), (street, False)]
            self._ends += [segment.head, segment.tail]
            self._arms[segment.tail].add(self._ways[-2])
            self._arms[segment.head].add(self._ways[-1])
            self.leaving[segment.tail].append(2 * position)
            if not segment.one_way:
                self.leaving[segment.head].append(2 * position + 1)
        self._begun: dict[Pass, Pending] = {}
        self._possible: dict[Pass, Pending] = {}
        for ban in streets.banned_turns or ():
            self._begun[ban[0]] = self._begun.get(ban[0], _NOTHING) | {ban[1:]}
            for place, way in enumerate(ban[:-1]):
                self._possible[way] = self._possible.get(way, _NOTHING) | {ban[place + 1 :]}

    def pending_at_start(self, step: int) -> Pending:
        """After a step with which a drive begins."""
        return self._begun.get(self._ways[step], _NOTHING)

    def pending_at_worst(self, step: int) -> Pending:
        """All that may be pending after the step, whichever way the vehicle came."""
        return self._possible.get(self._ways[step], _NOTHING)

    def onward(self, step: int, pending: Pending) -> list[tuple[int, Pending, Turn]]:
        """Each step that may follow, with what is pending after it."""
        way, junction = self._ways[step], self._ends[step]
        back, piece = (way[0], not way[1]), self._segments[step >> 1].piece
        at_cut = piece is not None and (piece.start > 0 if step & 1 else piece.end < 1)
        moves, turns_back, exits = [], [], []
        always_pending = self._begun.get(way, _NOTHING)  # A dead end is one whichever way the vehicle came.
        for following in self.leaving.get(junction, ()):
            next_way = self._ways[following]
            after = self._begun.get(next_way, _NOTHING)
            is_aside = self._private[following >> 1] and not self._private[step >> 1]
            if next_way != back and not is_aside and (at_cut or (next_way,) not in always_pending):
                exits.append(following)
            if at_cut:
                after = after if next_way == back else pending
            elif pending:
                if (next_way,) in pending:
                    continue
                after = after.union(rest[1:] for rest in pending if rest[0] == next_way)
            if next_way == back:
                turns_back.append((following, after))
            else:
                moves.append((following, after, Turn.ONWARD))
        if turns_back and (kind := self._u_turn_at(junction, exits)) is not None:
            moves += [(following, after, kind) for following, after in turns_back]
        return moves

    def _u_turn_at(self, junction: int, exits: list[int]) -> Turn | None:
        """None in mid-street."""
        if not exits:
            return Turn.AT_JUNCTION if junction in self._cut_ends else Turn.AT_DEAD_END
        if len(self._arms[junction]) > 2:
            return Turn.AT_JUNCTION
        return Turn.BEFORE_ONE_WAY if self._segments[exits[0] >> 1].one_way else None
