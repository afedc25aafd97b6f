"""A point that an address may have."""

from collections.abc import Iterable
from math import dist
from typing import NamedTuple

from meterroute.model import Point
from meterroute.model.meters import Doubt, PlacedBy

_SAME_PLACE_METRES = 300  # two points with one address that lie further apart are different houses
_SAME_HOUSE_METRES = 100
_WORST_FIRST = list(Doubt)


class Fix(NamedTuple):
    point: Point
    placed_by: PlacedBy
    doubt: Doubt | None = None
    doubt_metres: float = 0
    position: int | None = None  # in `streets.segments`, of the segment whose range has the number

    def doubting(self, doubt: Doubt, metres: float = 0) -> "Fix":
        """With this doubt, unless it has a worse one."""
        if self.doubt and _WORST_FIRST.index(self.doubt) <= _WORST_FIRST.index(doubt):
            return self
        return self._replace(doubt=doubt, doubt_metres=round(metres))


def distinct_places(fixes: Iterable[Fix]) -> list[Fix]:
    """The first fix at each place. It is in doubt if the others there are too far off to be its house."""
    places: list[Fix] = []
    for fix in fixes:
        for at, place in enumerate(places):
            metres = dist(fix.point, place.point)
            if metres <= _SAME_PLACE_METRES:
                if metres > _SAME_HOUSE_METRES:
                    places[at] = place.doubting(Doubt.SAME_NAME, metres)
                break
        else:
            places.append(fix)
    return places
