"""What a segment's address ranges and banned turns become when it is divided into parts."""

from collections.abc import Callable, Iterable, Sequence
from itertools import chain, product

from meterroute.model.streets import AddressRange, Pass, Side

Turn = tuple[Pass, ...]


def part_of(whole: AddressRange, start: float, end: float) -> AddressRange:
    """The range of a part that runs from one share of the length to another, in either direction."""
    first, last = (whole.at_tail + share * (whole.at_head - whole.at_tail) for share in (start, end))
    side = whole.side if start <= end else Side.LEFT if whole.side is Side.RIGHT else Side.RIGHT
    return AddressRange(side, round(first, 2), round(last, 2), whole.parity)


def turns_over_parts(
    turns: Iterable[Turn], ways_along: Callable[[int], Sequence[Sequence[Pass]]]
) -> tuple[Turn, ...]:
    """The same banned turns, as passes along the parts.

    `ways_along` gives, for a segment's id, each way from its tail to its head over its parts. A turn is
    dropped if one of its segments has none.
    """

    def ways(segment: int, forward: bool) -> list[Turn]:
        return [tuple(way if forward else backwards(way)) for way in ways_along(segment)]

    found: set[Turn] = set()
    for first, *middle, last in turns:
        arrivals, departures = {way[-1:] for way in ways(*first)}, {way[:1] for way in ways(*last)}
        choices = product(arrivals, *(ways(*each) for each in middle), departures)
        found.update(tuple(chain.from_iterable(choice)) for choice in choices)
    return tuple(sorted(found))


def backwards(way: Sequence[Pass]) -> list[Pass]:
    return [(segment, not forward) for segment, forward in reversed(way)]
