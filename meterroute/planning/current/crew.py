"""The crew that walks the current routes, and which of those routes go when there are to be fewer."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import replace

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.limits import MAX_DAYS, MAX_READERS, MAX_ROUTES
from meterroute.model import District, RouteKey
from meterroute.model.codes import Codes
from meterroute.planning.current.as_listed import current_route_of
from meterroute.planning.current.codes import codes_of, listed_in
from meterroute.planning.current.scoring import check_has_current_routes

_WITH_DEADHEAD = 1.12  # times the work, to guess at the readers of a list that has cycles alone


def with_listed_crew(district: District, readers: int | None = None, days: int | None = None) -> District:
    """Unless they are given, the days are the list's, and the readers those of its fullest day."""
    check_has_current_routes(district)
    if not listed_in(district).days and days is not None and days > 0:
        district = _laid_out(district, days)
    listed = listed_in(district)
    own_readers, own_days = (max(key[part] for key in listed.keys.values()) for part in (1, 0))
    if own_readers > MAX_READERS or own_days > MAX_DAYS or own_readers * own_days > MAX_ROUTES:
        message = tr(
            "The list has {days} cycles, and up to {readers} routes in one: too many. "
            "Load it again, and check which columns hold the cycle and the route."
        )
        raise InputError(message.format(days=own_days, readers=own_readers))
    if not listed.has_route_codes:
        fullest = max(work_of_routes(district).values(), default=0)
        own_readers = max(1, math.ceil(_WITH_DEADHEAD * fullest / district.rules.capacity))
    crew = replace(
        district.crew,
        readers=own_readers if readers is None else readers,
        days=max(own_days, len(listed.days)) if days is None else days,
    )
    return replace(district, crew=crew)


def work_of_routes(district: District) -> dict[RouteKey, float]:
    """The seconds of reading, and of walking along what is read."""
    work: dict[RouteKey, float] = {}
    for id_, key in current_route_of(district).items():
        segment = district.streets[id_]
        work[key] = work.get(key, 0) + district.walk_seconds(segment) + district.read_seconds(segment)
    return work


def with_smallest_routes_last(district: District) -> District:
    """Stores the codes. On a day with more routes than readers, the smallest routes are those left over."""
    codes, readers = codes_of(district), district.crew.readers or MAX_READERS
    if not codes.routes or all(key.reader <= readers for key in listed_in(district).keys.values()):
        return replace(district, codes=codes)
    work, routes = work_of_routes(district), dict(codes.routes)
    for day in {key.day for key in work}:
        own = sorted((key for key in routes if key.day == day), key=lambda key: (-work.get(key, 0), key))
        going = [key for key in own[readers:] if key.reader <= readers]
        for staying, other in zip((k for k in own[:readers] if k.reader > readers), going, strict=False):
            routes[staying], routes[other] = routes[other], routes[staying]
    return replace(district, codes=replace(codes, routes=tuple(routes.items())))


def routes_to_drop(district: District, keys: list[RouteKey], kept: set[RouteKey], most: int) -> set[RouteKey]:
    """Leaves at most `most` of `keys`, those in `kept` among them.

    Routes that are not walked today go first. Then the smallest route of the day with most time left.
    """
    work, capacity_of = work_of_routes(district), district.rules.capacity_of
    spare = dict.fromkeys((key.day for key in keys), 0.0)
    for key in {*keys, *work}:
        spare[key.day] = spare.get(key.day, 0) + (key in keys) * capacity_of(key) - work.get(key, 0)
    left, dropped = Counter(key.day for key in keys), set[RouteKey]()
    while len(keys) - len(dropped) > most:
        choices = [key for key in keys if key not in dropped and key not in kept and left[key.day] > 1]
        if not choices:
            message = tr(
                "{most} routes are too few: each day, lock and pin needs one. Allow {fewest} or more."
            )
            raise InputError(message.format(most=most, fewest=len(keys) - len(dropped)))
        key = min(choices, key=lambda key: (key in work, -spare[key.day], work.get(key, 0)))
        dropped.add(key)
        left[key.day] -= 1
        spare[key.day] -= capacity_of(key)
    return dropped


def _laid_out(district: District, days: int) -> District:
    """A list without cycles leaves open which day each route is on: they fill the days in their order."""
    listed = listed_in(district)
    if not listed.has_route_codes:
        return district
    pairs = sorted(listed.keys, key=listed.keys.__getitem__)
    a_day = math.ceil(len(pairs) / days)
    routes = tuple((RouteKey(n // a_day + 1, n % a_day + 1), code) for n, (_, code) in enumerate(pairs))
    return replace(district, codes=Codes((), routes))
