"""The groups of meters, and a tally of which of them the driven segments hear."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from meterroute.solver.compiled import inlined, kernel
from meterroute.solver.problem import NONE, Flags, Ints
from meterroute.solver.radio.problem import Cover, Lists


def groups_of(batches: Iterable[tuple[Ints, Ints]], segments: int) -> Lists:
    """The segments in range of each group, from batches of pairs of a meter and a segment in its range.

    A meter is left out if it is heard whenever another is. That leaves few groups, even for a city.
    """
    groups = Lists(np.zeros(1, np.int64), np.zeros(0, np.int64))
    for meters, in_range in batches:
        known = len(groups.first) - 1
        distinct, numbers = np.unique(meters, return_inverse=True)
        owners, items = np.append(groups.owners, known + numbers), np.append(groups.items, in_range)
        lists = Lists.of(owners, items, known + len(distinct))
        groups = only(
            lists, _contain_no_other(lists, np.argsort(np.diff(lists.first), kind="stable"), segments)
        )
    return groups


def only(lists: Lists, kept: Flags) -> Lists:
    sizes = np.diff(lists.first)
    return Lists(np.append(0, np.cumsum(sizes[kept])), lists.items[np.repeat(kept, sizes)])


@kernel
def _contain_no_other(lists: Lists, shortest_first: Ints, segments: int) -> Flags:
    """Of equal lists, the first is kept. Each kept list is filed under its first segment."""
    kept = np.zeros(len(shortest_first), np.bool_)
    member_of, filed = np.full(segments, NONE, np.int64), np.full(segments, NONE, np.int64)
    filed_before = np.full(len(kept), NONE, np.int64)
    for number in shortest_first:
        own = lists.items[lists.first[number] : lists.first[number + 1]]
        for segment in own:
            member_of[segment] = number
        contains_one = False
        for segment in own:
            other = filed[segment]
            while other != NONE and not contains_one:
                place = lists.first[other]
                while place < lists.first[other + 1] and member_of[lists.items[place]] == number:
                    place += 1
                contains_one, other = place == lists.first[other + 1], filed_before[other]
        if not contains_one:
            kept[number], filed_before[number], filed[own[0]] = True, filed[own[0]], number
    return kept


class Tally(NamedTuple):
    """Each group that has become unheard is in `lost`, once. It may have been heard again since."""

    passes: Ints  # along each segment
    hearers: Ints  # the driven segments in range of each group
    lost: Ints
    is_listed: Flags  # whether each group is in `lost`
    lost_count: Ints  # one element


def tally_for(cover: Cover, driven: Ints) -> Tally:
    """`driven` has a segment for each pass. `lost` starts empty, even if a group is unheard."""
    groups, passes = len(cover.segments.first) - 1, np.bincount(driven, minlength=len(cover.stop_load))
    hearers = np.bincount(cover.segments.owners[passes[cover.segments.items] > 0], minlength=groups)
    lost = np.zeros(groups, np.int64), np.zeros(groups, np.bool_), np.zeros(1, np.int64)
    return Tally(passes.astype(np.int64), hearers.astype(np.int64), *lost)


@inlined
def add_pass(cover: Cover, tally: Tally, segment: int) -> None:
    tally.passes[segment] += 1
    if tally.passes[segment] == 1:
        for place in range(cover.groups.first[segment], cover.groups.first[segment + 1]):
            tally.hearers[cover.groups.items[place]] += 1


@inlined
def drop_pass(cover: Cover, tally: Tally, segment: int) -> None:
    tally.passes[segment] -= 1
    if tally.passes[segment] == 0:
        for place in range(cover.groups.first[segment], cover.groups.first[segment + 1]):
            group = cover.groups.items[place]
            tally.hearers[group] -= 1
            if tally.hearers[group] == 0 and not tally.is_listed[group]:
                tally.lost[tally.lost_count[0]], tally.is_listed[group] = group, True
                tally.lost_count[0] += 1


@inlined
def unlist(tally: Tally, place: int) -> int:
    """Take the group at this place out of `lost`."""
    group = tally.lost[place]
    tally.lost_count[0] -= 1
    tally.lost[place], tally.is_listed[group] = tally.lost[tally.lost_count[0]], False
    return group


@inlined
def groups_with(cover: Cover, tally: Tally, segment: int, hearers: int) -> int:
    """How many of the groups in range of the segment have this many hearers."""
    count = 0
    for place in range(cover.groups.first[segment], cover.groups.first[segment + 1]):
        count += tally.hearers[cover.groups.items[place]] == hearers
    return count
