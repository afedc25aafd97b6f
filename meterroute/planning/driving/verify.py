"""Checks a vehicle's turns against the streets, by plain code that shares nothing with the turn graph."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from meterroute.model import District, Segment, Step, Streets
from meterroute.model.remember import remember
from meterroute.model.streets import Pass


def turn_faults(district: District, steps: Sequence[Step]) -> Iterator[str]:
    """The banned turns and the U-turns in mid-street, of steps that follow one another without a jump.

    Streets whose turns are unknown are not checked: plans were once made for them without these rules.
    """
    streets = district.streets
    if not district.rules.drives or streets.banned_turns is None or not steps:
        return
    bans = _bans_by_last_pass(streets)
    driven: list[Pass] = [(streets.street_id(steps[0].segment), steps[0].forward)]
    for before, step in pairwise(steps):
        way, junction = (streets.street_id(step.segment), step.forward), step.ends(streets)[0]
        at_cut = _ends_at_a_cut(streets[before.segment], before.forward)
        if way == (driven[-1][0], not driven[-1][1]) and _leads_on(district, before, junction, driven):
            yield f"turns round in mid-street at junction {junction}"
        if not at_cut:
            driven.append(way)
            if any(driven[-len(ban) :] == ban for ban in bans.get(way, ())):
                yield f"takes a banned turn at junction {junction}"
        elif way != driven[-1]:
            driven = [way]


def _ends_at_a_cut(segment: Segment, forward: bool) -> bool:
    return segment.piece is not None and 0 < (segment.piece.end if forward else segment.piece.start) < 1


def _leads_on(district: District, step: Step, junction: int, driven: list[Pass]) -> bool:
    """Whether just one other street meets this one at the junction, and a vehicle could simply drive on."""
    streets, (street, forward) = district.streets, driven[-1]
    bans = _bans_by_last_pass(streets)
    others = {
        (streets.street_id(other.id), leaves_by_tail): other
        for other in streets.at_junction[junction]
        for leaves_by_tail, end in ((True, other.tail), (False, other.head))
        if end == junction and district.is_passable(other)
    }
    others.pop((street, not forward), None)
    if len(others) != 1:
        return False
    (way, other), own = others.popitem(), streets[step.segment]
    goes_private = (other.private or other.private_for_vehicles) and not (
        own.private or own.private_for_vehicles
    )
    is_banned = [driven[-1], way] in bans.get(way, ())
    return not (other.one_way or goes_private or (is_banned and not _ends_at_a_cut(own, forward)))


@remember
def _bans_by_last_pass(streets: Streets) -> dict[Pass, list[list[Pass]]]:
    bans = defaultdict(list)
    for ban in streets.banned_turns or ():
        bans[ban[-1]].append(list(ban))
    return dict(bans)
