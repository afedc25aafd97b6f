"""Finds a street, an address, a meter or a route from what the planner types."""

import re
from collections import defaultdict
from collections.abc import Iterator
from enum import StrEnum
from functools import cached_property
from itertools import chain, islice
from typing import NamedTuple

import numpy as np
import shapely

from meterroute.model import District, Meter, Point, RouteKey, Streets
from meterroute.model.street_words import fold
from meterroute.planning.itinerary.wording import address_text, route_name
from meterroute.planning.locating.gazetteer import Gazetteer
from meterroute.planning.locating.parsing.addresses import split_address
from meterroute.planning.locating.parsing.house_numbers import house_key, read_number
from meterroute.planning.locating.street_names import name_key

MOST_RESULTS = 20
_ROUTES_BEFORE_STREETS = 5  # the first letters of a street may fit every reader too


class Kind(StrEnum):
    STREET = "street"
    ADDRESS = "address"
    METER = "meter"
    ROUTE = "route"


class Found(NamedTuple):
    label: str
    kind: Kind
    segments: frozenset[int]
    point: Point | None  # None for a street, and for a meter with no position
    route: RouteKey | None = None
    meter: int | None = None  # its position in `district.meters`


class _MapIndex:
    def __init__(self, district: District) -> None:
        self.streets, self.addresses = district.streets, district.addresses
        self.segments: dict[str, list[int]] = defaultdict(list)
        for segment in district.streets:
            if segment.name:
                self.segments[segment.name].append(segment.id)
        self.folded = {name: fold(name) for name in sorted(self.segments)}

    @cached_property
    def gazetteer(self) -> Gazetteer:
        return Gazetteer(self.streets.uncut, self.addresses)


# The planner searches one map at each keystroke, and most edits leave its streets as they are.
_last_index: list[_MapIndex] = []


def find(district: District, text: str) -> list[Found]:
    """The best matches first. Case, accents, abbreviations and an id's leading zeros do not matter."""
    text = " ".join(text.split())[:200]
    if not fold(text):
        return []
    if not any(i.streets is district.streets and i.addresses is district.addresses for i in _last_index):
        _last_index[:] = [_MapIndex(district)]
    index = _last_index[0]
    exact, partial = _meters_by_id(district.meters, text)
    routes = _routes(district, text)
    found = chain(
        (_found_meter(district, at) for at in exact),
        _addresses(district, index, text),
        islice(routes, _ROUTES_BEFORE_STREETS),
        _streets(index, text),
        routes,
        (_found_meter(district, at) for at in partial),
    )
    return list(dict.fromkeys(islice(found, MOST_RESULTS)))


def _meters_by_id(meters: tuple[Meter, ...], text: str) -> tuple[list[int], list[int]]:
    """The positions of the meters that have the id, and of those whose id holds it."""
    wanted = text.lower()
    bare = wanted.lstrip("0")
    alike = [(at, meter.id.lower()) for at, meter in enumerate(meters) if bare in meter.id.lower()]
    exact = [at for at, id_ in alike if id_.lstrip("0") == bare]
    partial = (at for at, id_ in alike if wanted in id_ and id_.lstrip("0") != bare)
    return exact, list(islice(partial, MOST_RESULTS))


def _found_meter(district: District, at: int) -> Found:
    meter = district.meters[at]
    address = address_text(meter)
    segments = frozenset([meter.placement.segment] if meter.placement else [])
    return Found(
        f"{meter.id} · {address}" if address else meter.id, Kind.METER, segments, meter.point, meter=at
    )


def names_route(text: str, name: str) -> bool:
    """Whether what is typed fits a route's name: "ana day 1" fits "Ana Lee, day 1", and not "Ana, day 12"."""
    own = " ".join(["", *re.findall(r"\w+", fold(name)), ""])
    # A number belongs to the word before it, or "reader 3" would fit every reader's day 3.
    parts = re.findall(r"[^\W\d]\w*(?: \d+\b)?|\w+", " ".join(re.findall(r"\w+", fold(text))))
    return all(f" {part}{' ' * part[-1].isdigit()}" in own for part in parts)


def _routes(district: District, text: str) -> Iterator[Found]:
    for route in district.plan.routes if district.plan and not text.isdigit() else ():
        if names_route(text, name := route_name(district, route.key)):
            yield Found(name, Kind.ROUTE, frozenset(), None, route.key)


def _streets(index: _MapIndex, text: str) -> Iterator[Found]:
    words, key = fold(text).split(), name_key(text)
    names = [name for name, folded in index.folded.items() if all(word in folded for word in words)]
    names.sort(key=lambda name: (name_key(name) != key, f" {words[0]}" not in f" {index.folded[name]}"))
    if not names:
        keys = index.gazetteer.names.find(text, any_type=True)
        names = [name for name in index.folded if name_key(name) in keys] if keys else []
    return (Found(name, Kind.STREET, frozenset(index.segments[name]), None) for name in names)


def _addresses(district: District, index: _MapIndex, text: str) -> Iterator[Found]:
    """The address itself, and the meters that have it."""
    if not any(character.isdigit() for character in text) or not district.streets.crs:
        return
    gazetteer = index.gazetteer
    street, house_number, *_ = split_address(text, gazetteer.names)
    if not house_number:
        return
    keys = gazetteer.names.find(street, any_type=True)
    for key in keys:
        name = gazetteer.names.spelling[key]
        places = gazetteer.locate(name, read_number(house_number))
        for found, fix in [] if isinstance(places, str) else places:
            segments = frozenset(
                district.streets.with_pieces(_nearest(gazetteer.streets, found.positions, fix.point))
            )
            yield Found(f"{name} {house_number}", Kind.ADDRESS, segments, fix.point)
    house = house_key(house_number)
    spellings = {m.house_number for m in district.meters if house[:1] in m.house_number}
    numbers = {spelling for spelling in spellings if house_key(spelling) == house}
    for at, meter in enumerate(district.meters):
        if meter.house_number in numbers and name_key(meter.street) in (*keys, name_key(street)):
            yield _found_meter(district, at)


def _nearest(streets: Streets, positions: list[int], point: Point) -> frozenset[int]:
    if not positions:
        return frozenset()
    distances = shapely.distance(streets.lines[positions], shapely.Point(point))
    segment = streets.segments[positions[int(np.argmin(distances))]]
    return frozenset(id_ for id_ in (segment.id, segment.twin) if id_ is not None)
