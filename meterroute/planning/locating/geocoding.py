"""Finds the points of a list's addresses. Each distinct address is looked up once."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np
import shapely

from meterroute.language import tr
from meterroute.model import Meter, Point
from meterroute.model.meters import Doubt
from meterroute.planning.locating.fix import Fix
from meterroute.planning.locating.gazetteer import (
    ANOTHER_STREET_METRES,
    Gazetteer,
    Located,
    several_places_reason,
)
from meterroute.planning.locating.numbers.pairs import Pair, custom_of, settle
from meterroute.planning.locating.parsing.addresses import Written, split_address
from meterroute.planning.locating.parsing.forms import ENGLISH_TYPE
from meterroute.planning.locating.parsing.house_numbers import HouseNumber, read_number
from meterroute.planning.locating.street import Street
from meterroute.planning.locating.street_names import NameIndex
from meterroute.planning.locating.towns import Places, kinds, place_keys, towns_in
from meterroute.progress import Progress

_SAME_TOWN_METRES = 500
_OTHER_TOWN_METRES = 1000
_BORDER_METRES = 200
_ENGLISH_NAME = re.compile(ENGLISH_TYPE, re.IGNORECASE)


class Query(NamedTuple):
    """A row's address, taken apart."""

    street: str
    house_number: str
    places: tuple[str, ...]
    number_first: bool


def query_of(meter: Meter, names: NameIndex, splits: dict[str, Written]) -> Query:
    """`splits` keeps the addresses that have been split so far."""
    street, house_number = meter.street, meter.house_number
    if not street or (house_number and names.find(street)):
        return Query(street, house_number, meter.places, False)
    if street not in splits:
        splits[street] = split_address(street, names)
    written = splits[street]
    # Beside a column of numbers, the 3 of "Rua Nova 3" belongs to the name.
    is_repeated = not written.house_number or read_number(written.house_number) == read_number(house_number)
    if house_number and not (is_repeated and names.find(written.street)):
        return Query(street, house_number, meter.places, False)
    places = meter.places + towns_in(written.rest) if written.rest else meter.places
    return Query(written.street, house_number or written.house_number, places, written.number_first)


def geocode(
    gazetteer: Gazetteer, queries: Sequence[Query], known: Iterable[tuple[Query, Point]], progress: Progress
) -> dict[Query, Fix | str]:
    """A fix or a reason for each distinct query. `known` are rows that have coordinates."""
    located: dict[Query, Located | str] = {}
    pairs: dict[str, dict[Query, Pair]] = defaultdict(dict)
    for count, query in enumerate(queries):
        if count % 1000 == 0:
            progress(tr("Finding the addresses"), 0.25 + 0.35 * count / len(queries))
        number, places = read_number(query.house_number), place_keys(query.places)
        if number.second and _may_start_with_a_flat(gazetteer, query, number):
            locate = partial(gazetteer.locate, query.street, places=places)
            pairs[number.separator][query] = Pair.of(query.street, number, locate)
        else:
            located[query] = gazetteer.locate(query.street, number, places)
    for alike in pairs.values():
        custom = custom_of(list(alike.values()))
        located.update((query, settle(pair, custom)) for query, pair in alike.items())
    towns = {place_keys(places) for places in {query.places for query in queries}}
    shares_towns = any(places & gazetteer.known_places for places in towns if places)
    fixes: dict[Query, Fix | str] = {}
    ambiguous = {}
    for query, found in located.items():
        if isinstance(found, str):
            fixes[query] = found
        elif len(found) > 1:
            ambiguous[query] = [fix for _, fix in found]
        else:
            fixes[query] = _in_its_town(gazetteer, query, *found[0]) if shares_towns else found[0][1]
    _trust_complete_streets(fixes)
    if ambiguous:
        settled = [
            (query, fix.point) for query, fix in fixes.items() if isinstance(fix, Fix) and not fix.doubt
        ]
        rows = _RowsByTown([*known, *settled])
        fixes.update(
            (query, rows.choose(place_keys(query.places), each)) for query, each in ambiguous.items()
        )
    return fixes


def _may_start_with_a_flat(gazetteer: Gazetteer, query: Query, number: HouseNumber) -> bool:
    """Only where the number is written before the street. A column of its own leaves the name to tell."""
    streets = gazetteer.streets_named(gazetteer.names.find(query.street))
    if not streets or any(street.numbering.explains(number) for street in streets):
        return False
    if query.number_first or number.form == "thousands or pair":
        return True
    return any(_ENGLISH_NAME.search(name) for name in (query.street, streets[0].name))


def _in_its_town(gazetteer: Gazetteer, query: Query, street: Street, fix: Fix) -> Fix | str:
    """The only street of a name on the map may still be the wrong one, if the row's town lies off the map."""
    places = place_keys(query.places)
    compared = kinds(places) & kinds(street.places)
    if not compared or places & street.places or gazetteer.lies_near(fix.point, places):
        return fix
    if len(compared) == 2 or kinds(places & gazetteer.known_places) & compared:
        message = tr("The map has “{street}”, but not in {places}.")
        return message.format(street=query.street, places=", ".join(query.places))
    return fix.doubting(Doubt.OTHER_TOWN)


def _trust_complete_streets(fixes: dict[Query, Fix | str]) -> None:
    """A far street of the same name raises no doubt if this one has nearly all of the listed numbers."""
    unsure = [query for query, fix in fixes.items() if _has_a_far_namesake(fix)]
    found = Counter(query.street for query in unsure)
    listed = Counter(query.street for query in fixes if query.street in found)
    for query in unsure:
        if isinstance(fix := fixes[query], Fix) and found[query.street] >= max(3, 0.8 * listed[query.street]):
            fixes[query] = fix._replace(doubt=None, doubt_metres=0)


def _has_a_far_namesake(fix: Fix | str) -> bool:
    return isinstance(fix, Fix) and fix.doubt is Doubt.SAME_NAME and fix.doubt_metres >= ANOTHER_STREET_METRES


class _RowsByTown:
    """Where the map names no towns, the rows that have been placed show where each is."""

    def __init__(self, rows: Sequence[tuple[Query, Point]]) -> None:
        self._points = shapely.points(np.reshape([point for _, point in rows], (-1, 2)))
        self._tree = shapely.STRtree(self._points)
        self._rows: dict[Places, list[int]] = defaultdict(list)
        for row, (query, _) in enumerate(rows):
            self._rows[place_keys(query.places)].append(row)
        self._trees: dict[Places, shapely.STRtree] = {}

    def choose(self, places: Places, fixes: list[Fix]) -> Fix | str:
        """The one fix among rows of its town, if each other is among another town's or far from these."""
        rows = self._rows.get(places, [])
        if not places or not rows or len(self._rows) == 1:
            return several_places_reason(len(fixes))
        if places not in self._trees:
            self._trees[places] = shapely.STRtree(self._points[rows])
        points = shapely.points([fix.point for fix in fixes])
        own, any_town = (
            tree.query_nearest(points, all_matches=False, return_distance=True)[1]
            for tree in (self._trees[places], self._tree)
        )
        is_elsewhere = (own > _OTHER_TOWN_METRES) | (own > 2 * any_town + _BORDER_METRES)
        best = int(is_elsewhere.argmin())
        if (~is_elsewhere).sum() != 1 or own[best] > _SAME_TOWN_METRES:
            return several_places_reason(len(fixes))
        return fixes[best]
