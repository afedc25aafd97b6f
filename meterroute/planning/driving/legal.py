"""Whether a drive obeys the rules of the road, and where it turns round."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from meterroute.model import District
from meterroute.planning.driving.turn_rules import Turn
from meterroute.planning.driving.turns import turn_graph


def is_legal(district: District, steps: Iterable[Sequence[int]]) -> bool:
    """Whether the crew may make these steps or passes one after the other. On foot, any turn is allowed.

    It takes a microsecond or two a step. A part of a route is judged as if the drive began with it.
    """
    return not district.rules.drives or None not in turns_along(district, steps)


def turns_along(district: District, steps: Iterable[Sequence[int]]) -> list[Turn | None]:
    """The turn that a vehicle makes into each step: ONWARD for the first, None where it is banned."""
    graph, state = turn_graph(district), None
    turns: list[Turn | None] = []
    for segment, forward, *_ in steps:
        position = graph.position.get(segment)
        if position is None or (not forward and graph.segments[position].one_way):
            turns.append(None)
            state = None
            continue
        step = 2 * position + (not forward)
        state, turn = (step, Turn.ONWARD) if state is None else graph.after(state, step) or (step, None)
        turns.append(turn)
    return turns
