"""Sorts the segments and the houses that bear one name into separate streets."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import NDArray

from meterroute.model import Address, Point, Streets
from meterroute.model.meters import Doubt, PlacedBy
from meterroute.planning.locating.fix import Fix
from meterroute.planning.locating.numbers.numbering import Numbering
from meterroute.planning.locating.parsing.house_numbers import HouseNumber
from meterroute.planning.locating.parsing.name_words import parse_name
from meterroute.planning.locating.towns import Places, place_keys, possible

_GAP_METRES = 150  # lines of one name that come this near each other are one street
_FARTHEST_HOUSE_METRES = 500
_BORDER_METRES = 200  # a house near the border may have the town of the next segment
_TYPES_WITH_RED_NUMBERS = ("via", "vle", "cso", "vic")


class Street:
    """`positions` are those of its segments. There are none for houses that are numbered within a village."""

    def __init__(self, streets: Streets, name: str, positions: list[int], addresses: list[Address]) -> None:
        self.name, self.positions = name, positions
        self._streets, self._addresses = streets, addresses
        self._stretches: dict[Places, tuple[list[int], Numbering] | None] = {}

    @cached_property
    def numbering(self) -> Numbering:
        return self._numbering_of(self.positions, self._addresses)

    @cached_property
    def places(self) -> Places:
        return frozenset().union(*self._segment_places)

    def metres_to(self, point: Point) -> float:
        ground = self._streets.lines[self.positions] if self.positions else _points(self._addresses)
        return float(shapely.distance(ground, shapely.points(point)).min())

    def fixes(self, number: HouseNumber, places: Places) -> list[Fix]:
        """A street that runs through two towns may have a number in each. `places` are the row's."""
        everywhere = self.numbering.fixes(number)
        if not places or not (stretch := self._stretch(places)):
            return everywhere
        lines, numbering = self._streets.lines[stretch[0]], stretch[1]
        own = numbering.fixes(number)
        if own and own[0].placed_by in (PlacedBy.NUMBER, PlacedBy.RANGE):
            return own
        near = [
            f for f in everywhere if shapely.dwithin(lines, shapely.points(f.point), _BORDER_METRES).any()
        ]
        if near and near[0].placed_by in (PlacedBy.NUMBER, PlacedBy.RANGE):
            return near
        if own and own[0].placed_by is PlacedBy.NEIGHBOURS:
            return own
        return near or [fix.doubting(Doubt.OTHER_TOWN) for fix in own or everywhere]

    def _stretch(self, places: Places) -> tuple[list[int], Numbering] | None:
        """The segments that may lie in these places, and their numbers. None if all of them may."""
        places &= self.places
        if places not in self._stretches:
            kept = possible(places, self._segment_places)
            self._stretches[places] = None
            if not all(kept):
                positions = [position for position, keep in zip(self.positions, kept, strict=True) if keep]
                houses = [a for a, at in zip(self._addresses, self._house_segments, strict=True) if kept[at]]
                self._stretches[places] = positions, self._numbering_of(positions, houses)
        return self._stretches[places]

    def _numbering_of(self, positions: list[int], addresses: list[Address]) -> Numbering:
        has_red = parse_name(self.name).type in _TYPES_WITH_RED_NUMBERS or self.name.lower().startswith(
            "piazz"
        )
        return Numbering(self._streets, positions, addresses, has_red)

    @cached_property
    def _segment_places(self) -> list[Places]:
        return [place_keys(self._streets.segments[position].places) for position in self.positions]

    @cached_property
    def _house_segments(self) -> list[int]:
        tree = shapely.STRtree(self._streets.lines[self.positions])
        return tree.query_nearest(_points(self._addresses), all_matches=False)[1].tolist()


def separate_streets(
    streets: Streets, name: str, positions: list[int], addresses: list[Address], borrowed: list[Address]
) -> list[Street]:
    """`borrowed` houses bear another name of some of the segments, and count only if they stand near."""
    lines, houses = streets.lines[positions], addresses + borrowed
    tree = shapely.STRtree(lines)
    group_of = _groups(len(lines), tree.query(lines, "dwithin", _GAP_METRES))
    house_groups = np.full(len(houses), -1)
    if houses and positions:
        at, nearest = tree.query_nearest(_points(houses), _FARTHEST_HOUSE_METRES, all_matches=False)
        house_groups[at] = group_of[nearest]
    found = [
        Street(
            streets,
            name,
            [positions[at] for at in np.flatnonzero(group_of == group)],
            [houses[at] for at in np.flatnonzero(house_groups == group)],
        )
        for group in np.unique(group_of)
    ]
    if apart := [addresses[at] for at in np.flatnonzero(house_groups[: len(addresses)] < 0)]:
        found.append(Street(streets, name, [], apart))
    return found


def _groups(count: int, pairs: NDArray[np.intp]) -> NDArray[np.intp]:
    """For each line, the lowest index of those that the pairs link it to."""
    labels = np.arange(count)
    while (labels[pairs[0]] != labels[pairs[1]]).any():
        np.minimum.at(labels, labels[pairs[0]], labels[pairs[1]])
        labels = labels[labels]
    return labels


def _points(addresses: Sequence[Address]) -> NDArray[np.object_]:
    return shapely.points(np.reshape([address.point for address in addresses], (-1, 2)))
