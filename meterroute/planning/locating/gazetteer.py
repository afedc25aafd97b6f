"""Where an address is, from the map's own names and house numbers."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from math import dist

import shapely

from meterroute.language import tr
from meterroute.model import Address, Point, Streets
from meterroute.model.meters import Doubt, PlacedBy
from meterroute.planning.locating.fix import Fix, distinct_places
from meterroute.planning.locating.parsing.house_numbers import HouseNumber, read_number
from meterroute.planning.locating.parsing.name_words import is_a_name, name_key, shorter_names
from meterroute.planning.locating.street import Street, separate_streets
from meterroute.planning.locating.street_names import NameIndex
from meterroute.planning.locating.towns import Places, place_keys, possible

ANOTHER_STREET_METRES = 1000  # nearer than this, a line of the same name may be a stretch of the same street
_SURE = (PlacedBy.NUMBER, PlacedBy.RANGE)
_SERIAL_DATES = range(36_526, 55_000)  # the years 2000 to 2050, as a spreadsheet counts days

Located = list[tuple[Street, Fix]]
"""Each distinct place that has an address."""


class Gazetteer:
    """The streets and the addresses of a map, by the keys of their names."""

    def __init__(self, streets: Streets, addresses: Iterable[Address]) -> None:
        self.streets = streets
        self._own: dict[str, list[int]] = defaultdict(list)  # positions in `streets.segments`
        self._also: dict[str, list[int]] = defaultdict(list)  # of those that have it as another name
        self._addresses: dict[str, list[Address]] = defaultdict(list)
        named: dict[tuple[str, tuple[str, ...]], list[int]] = defaultdict(list)
        for position, segment in enumerate(streets):
            if segment.twin is None or segment.twin > segment.id:  # the two sides of a street share one shape
                named[segment.name, segment.other_names].append(position)
        own_names, other_names = [], []
        self._own_key: dict[int, str] = {}
        for (name, others), positions in named.items():
            names = [each for each in (name, *others) if is_a_name(each)]
            if not names:
                continue
            own_names.append(names[0])
            self._own[name_key(names[0])] += positions
            self._own_key.update(dict.fromkeys(positions, name_key(names[0])))
            names = [*names[1:], *(shorter for each in names for shorter in shorter_names(each))]
            other_names += names
            for key in {name_key(each) for each in names} - {self._own_key[positions[0]]}:
                self._also[key] += positions
        self.names = NameIndex([*own_names, *other_names])
        self._add_houses(addresses)
        self._houses: dict[str, dict[str, list[Point]]] = {}
        self._separate: dict[str, list[Street]] = {}
        self._named: dict[tuple[str, ...], list[Street]] = {}

    def positions(self, keys: Iterable[str]) -> list[int]:
        """Of the segments that have one of the names, as their own or as another."""
        return [p for key in keys for index in (self._own, self._also) for p in index.get(key, ())]

    def houses(self, street: str) -> dict[str, list[Point]]:
        """The points of the map's own numbers on the streets of this name, by their keys."""
        if street not in self._houses:
            found = self._houses.setdefault(street, defaultdict(list))
            for key in self.names.find(street):
                for address in self._addresses.get(key, ()):
                    if (number := read_number(address.house_number)).value:
                        found[number.key].append(address.point)
        return self._houses[street]

    def streets_named(self, keys: tuple[str, ...]) -> list[Street]:
        if keys not in self._named:
            self._named[keys] = list(dict.fromkeys(each for key in keys for each in self._bearers(key)))
        return self._named[keys]

    def locate(self, street: str, number: HouseNumber, places: Places = frozenset()) -> Located | str:
        """The places that have the address, or else the reason why there is none. `places` are the row's."""
        keys, is_guess = self.names.match(street)
        if not keys:
            if similar := self.names.find(street, any_type=True):
                message = tr("The street “{street}” is not on the map, but “{similar}” is.")
                return message.format(street=street, similar=self.names.spelling[similar[0]])
            return tr("The street “{street}” is not on the map.").format(street=street)
        if number.form == "date":
            return _date_reason()
        candidates = self.streets_named(keys)
        if places and len(candidates) > 1:
            kept = possible(places, [each.places for each in candidates])
            candidates = [each for each, keep in zip(candidates, kept, strict=True) if keep]
        if len(keys) > 1:
            names = [self.names.spelling[k] for k in keys if set(self.streets_named((k,))) & set(candidates)]
            if len(names) > 1 and len({each.name for each in candidates}) > 1:
                return tr("“{street}” could be any of: {names}.").format(
                    street=street, names=", ".join(names[:4])
                )
        found = [(each, fix) for each in candidates for fix in each.fixes(number, places)]
        if len(candidates) > 1:
            likeliest = _likeliest(found, candidates, places)
            if isinstance(likeliest, str):
                return likeliest
            found = likeliest
        if not found:
            return _no_number_reason(street, number)
        return [(each, fix.doubting(Doubt.SIMILAR_NAME)) for each, fix in found] if is_guess else found

    @cached_property
    def known_places(self) -> Places:
        return frozenset().union(*map(place_keys, {segment.places for segment in self.streets}))

    def lies_near(self, point: Point, places: Places) -> bool:
        """Whether a segment that is known to be in one of the places is near the point."""
        near = self.streets.tree.query(shapely.Point(point), "dwithin", ANOTHER_STREET_METRES / 2)
        return any(places & place_keys(self.streets.segments[position].places) for position in near)

    def _add_houses(self, addresses: Iterable[Address]) -> None:
        """A house may spell its street's name another way, or be numbered within a village."""
        by_street = defaultdict(list)
        for address in addresses:
            by_street[address.street].append(address)
        villages = []
        for street, houses in by_street.items():
            keys, is_guess = self.names.match(street)
            if not is_a_name(street):
                continue
            if not keys or is_guess:
                villages.append(street)
                keys = (name_key(street),)
            for key in keys:
                self._addresses[key] += houses
        self.names.add(villages)

    def _bearers(self, key: str) -> list[Street]:
        """A street's own name wins over the other name of a street elsewhere, such as its former one."""
        also = set(self._also.get(key, ()))
        others = [
            street
            for own_key in sorted({self._own_key[position] for position in also})
            for street in self._separate_streets(own_key)
            if not also.isdisjoint(street.positions)
        ]
        if key not in self._own:
            return others or self._separate_streets(key)
        lines = self.streets.lines
        own_lines = shapely.multilinestrings(lines[self._own[key]]) if others else None
        joined = [street for street in others if shapely.dwithin(lines[street.positions], own_lines, 1).any()]
        return self._separate_streets(key) + joined

    def _separate_streets(self, key: str) -> list[Street]:
        if key not in self._separate:
            name, positions = self.names.spelling[key], self._own.get(key, [])
            borrowed = self._borrowed.get(key, [])
            self._separate[key] = separate_streets(
                self.streets, name, positions, self._addresses.get(key, []), borrowed
            )
        return self._separate[key]

    @cached_property
    def _borrowed(self) -> dict[str, list[Address]]:
        """For each street, the houses whose street is written as another of its names."""
        borrowed: dict[str, list[Address]] = defaultdict(list)
        for key, houses in self._addresses.items():
            for own_key in set() if key in self._own else {self._own_key[p] for p in self._also.get(key, ())}:
                borrowed[own_key] += houses
        return borrowed


def _likeliest(found: Located, candidates: list[Street], places: Places) -> Located | str:
    """Of the fixes on several streets of one name, those that no other outweighs."""
    most = max((len(street.places & places) for street, _ in found), default=0)
    found = [(street, fix) for street, fix in found if len(street.places & places) == most]
    by_numbers = [each for each in found if each[1].placed_by is not PlacedBy.MIDDLE]
    if not by_numbers:
        rivals = [street for street in candidates if len(street.places & places) >= most]
        return several_places_reason(len(rivals)) if found and len(rivals) > 1 else found
    by_numbers.sort(key=lambda each: (each[1].placed_by not in _SURE, each[1].placed_by is PlacedBy.BEYOND))
    street, best = by_numbers[0]

    # That a number could lie past the known end of another street does not show that it exists there.
    overshoots = [fix for _, fix in by_numbers if fix.placed_by is PlacedBy.BEYOND]
    if best in overshoots:
        overshoots = []
    owners = {fix.point: each for each, fix in by_numbers}
    fixes = distinct_places(fix for _, fix in by_numbers if fix not in overshoots)
    if len(fixes) > 1:
        return [(owners[fix.point], fix) for fix in fixes]
    namesakes = [dist(fix.point, best.point) for fix in overshoots] + [
        each.metres_to(best.point)
        for each in candidates
        if not each.numbering.is_numbered and len(each.places & places) >= most
    ]
    if far := [metres for metres in namesakes if metres > ANOTHER_STREET_METRES]:
        if best.placed_by not in _SURE:
            return several_places_reason(len(far) + 1)
        return [(street, fixes[0].doubting(Doubt.SAME_NAME, min(far)))]
    return [(street, fixes[0])]


def several_places_reason(count: int) -> str:
    message = tr(
        "This address could be in {count} different places. Give its city, district or postcode, "
        "or its coordinates."
    )
    return message.format(count=count)


def _date_reason() -> str:
    return tr("A spreadsheet has turned the house number into a date. Export the numbers as text.")


def _no_number_reason(street: str, number: HouseNumber) -> str:
    if number.value is None:
        return tr("The address has no house number, and the street is too long to do without.")
    reason = tr("The map has no house numbers near {number} on “{street}”.")
    reason = reason.format(number=number.key, street=street)
    if number.value in _SERIAL_DATES:
        return reason + " " + tr("A spreadsheet may have turned the number into a date.")
    return reason
