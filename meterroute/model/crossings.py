"""How often a reader crosses a street to read its meters."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import pairwise

from meterroute.model.meters import Meter, Placement
from meterroute.model.remember import remember
from meterroute.model.streets import Streets


def zigzag_crossings(placements: Iterable[Placement]) -> int:
    """In one pass along a segment."""
    in_order = sorted(placements, key=lambda place: (place.share, place.side))
    return sum(one.side is not other.side for one, other in pairwise(in_order))


@remember
def crossings(streets: Streets, meters: tuple[Meter, ...]) -> Mapping[int, int]:
    """For each segment that has meters. Two sides that are read apart have one crossing between them."""
    placed = defaultdict(list)
    for meter in meters:
        if meter.placement:
            placed[meter.placement.segment].append(meter.placement)
    counts = {}
    for id_, placements in placed.items():
        twin = streets[id_].twin
        counts[id_] = zigzag_crossings(placements) if twin is None else int(twin < id_ and twin in placed)
    return counts
