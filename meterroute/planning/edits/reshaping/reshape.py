"""Splits and reverses streets, with their address ranges and banned turns."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from itertools import count, pairwise

from meterroute.model import Segment, Streets
from meterroute.model.segment_parts import part_of, turns_over_parts
from meterroute.planning.edits.cutting.pieces import part_of as part_of_shape
from meterroute.planning.edits.reshaping.overlaps import Overlap


def split_streets(
    streets: Streets, cuts: Mapping[int, Mapping[float, int]], new_ids: Iterator[int]
) -> tuple[Streets, dict[int, list[Overlap]]]:
    """`cuts` has, for a street's id, the new junction at each share of its length.

    The longest part keeps the street's id, and the others take theirs from `new_ids`.
    """
    segments: list[Segment] = []
    overlaps = {street.id: [Overlap(street.id)] for street in streets}
    for street in streets:
        if street.id not in cuts:
            segments.append(street)
            continue
        junctions = {0.0: street.tail, **cuts[street.id], 1.0: street.head}
        spans = list(pairwise(sorted(junctions)))
        longest = max(spans, key=lambda span: span[1] - span[0])
        overlaps[street.id] = [
            Overlap(street.id if span == longest else next(new_ids), *span) for span in spans
        ]
        for new, start, end, _, _ in overlaps[street.id]:
            metres = round(end * street.length_metres, 2) - round(start * street.length_metres, 2)
            part = street._replace(
                id=new,
                tail=junctions[start],
                head=junctions[end],
                length_metres=round(metres, 2),
                shape=part_of_shape(street.shape, start, end),
                ranges=tuple(part_of(whole, start, end) for whole in street.ranges),
            )
            segments.append(part)
    turns = streets.banned_turns and turns_over_parts(
        streets.banned_turns, lambda id_: [[(overlap.new, True) for overlap in overlaps[id_]]]
    )
    return replace(streets, segments=tuple(segments), banned_turns=turns), overlaps


def reversed_streets(streets: Streets, ids: Collection[int]) -> Streets:
    """These streets then run from their heads to their tails."""

    def turned(street: Segment) -> Segment:
        ranges = tuple(part_of(each, 1, 0) for each in street.ranges)
        return street._replace(tail=street.head, head=street.tail, shape=street.shape[::-1], ranges=ranges)

    if not ids:
        return streets
    turns = streets.banned_turns and turns_over_parts(
        streets.banned_turns, lambda id_: [[(id_, id_ not in ids)]]
    )
    segments = tuple(turned(street) if street.id in ids else street for street in streets)
    return replace(streets, segments=segments, banned_turns=turns)


def unused_ids(streets: Streets) -> Iterator[int]:
    return count(max(streets.index) + 1)


def unused_junctions(streets: Streets) -> Iterator[int]:
    return count(max(streets.at_junction) + 1)
