"""Which day and reader each of the utility's cycles and routes is, and the codes of the new ones."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model import Crew, District, Meter, Plan, RouteKey
from meterroute.model.codes import Codes
from meterroute.model.remember import remember
from meterroute.planning.current.patterns import code_order, moved_to_cycle, next_code


class Listed(NamedTuple):
    """The cycles and routes that the placed meters name. A route is a pair of a cycle and a route code."""

    days: Mapping[str, int]  # of each cycle; empty if the list has no cycles
    keys: Mapping[tuple[str, str], RouteKey]
    has_route_codes: bool  # if not, each cycle counts as one route

    def key_of(self, meter: Meter) -> RouteKey | None:
        """None for a new meter, which has no route yet."""
        return self.keys.get((meter.cycle, meter.route))

    def day_of(self, meter: Meter) -> int | None:
        key = self.key_of(meter)
        return key.day if key else self.days.get(meter.cycle)


def listed_in(district: District) -> Listed:
    """A route keeps the reader that it had at the last solve. The others follow by their codes."""
    return _listed(district.meters, district.codes)


def has_current_routes(district: District) -> bool:
    return bool(listed_in(district).keys)


def codes_of(district: District) -> Codes:
    """For every day and route of the list, the crew and the plan. Empty where the list has no such column."""
    return _codes(district.meters, district.codes, district.crew, district.plan)


def set_route_code(district: District, key: RouteKey, code: str) -> District:
    """Give a new route another code than the one made for it. A route of the meter list keeps its own."""
    key, code, listed, codes = RouteKey(*key), code.strip(), listed_in(district), codes_of(district)
    if not codes.of_route(key):
        raise InputError(tr("This route has no code. Load a meter list that has a column of routes."))
    if code == codes.of_route(key):
        return district
    if key in listed.keys.values():
        message = tr("Route {code} is in the meter list, and keeps its code. Choose a new route.")
        raise InputError(message.format(code=codes.of_route(key)))
    if not code or not code.isprintable() or code in _taken(dict(codes.routes), key.day, listed):
        raise InputError(tr("The code '{code}' is empty or in use. Give another.").format(code=code))
    routes = dict(codes.routes) | {key: code}
    return replace(district, codes=replace(codes, routes=tuple(routes.items())))


@remember
def _listed(meters: tuple[Meter, ...], stored: Codes) -> Listed:
    placed = [meter for meter in meters if meter.placement]
    pairs = Counter((meter.cycle, meter.route) for meter in placed)
    cycles = sorted({cycle for cycle, _ in pairs} - {""}, key=code_order)
    days, has_route_codes = dict(zip(cycles, count(1))), any(route for _, route in pairs)
    if not (days or has_route_codes or any(meter.sequence for meter in placed)):
        return Listed({}, {}, False)
    routes = [(c, r) for c, r in pairs if bool(c) == bool(days) and bool(r) == has_route_codes]
    routes.sort(key=lambda pair: code_order(pair[1]))
    known = {(stored.of_day(key.day) if days else "", code): key for key, code in stored.routes}
    keys = {pair: known[pair] for pair in routes if pair in known}
    keys = {pair: RouteKey(days.get(pair[0], key.day), key.reader) for pair, key in keys.items()}
    used = set(keys.values())
    for pair in routes:
        if pair not in keys:
            free = (RouteKey(days.get(pair[0], 1), reader) for reader in count(1))
            keys[pair] = next(key for key in free if key not in used)
            used.add(keys[pair])
    # A meter that has a route but no cycle is on the route of that code, if there is only one.
    uses = Counter(route for _, route in routes)
    keys |= {("", r): keys[c, r] for c, r in routes if uses[r] == 1 and ("", r) in pairs}
    return Listed(days, keys, has_route_codes)


@remember
def _codes(meters: tuple[Meter, ...], stored: Codes, crew: Crew, plan: Plan | None) -> Codes:
    listed = _listed(meters, stored)
    wanted = {*crew.keys(with_away=True), *(route.key for route in (plan.routes if plan else ()))}
    cycles = list(listed.days)
    while cycles and len(cycles) < max([crew.days, *(key.day for key in wanted)]):
        cycles.append(next_code(cycles, cycles))
    if not listed.has_route_codes or not listed.keys:
        return Codes(tuple(cycles))
    routes = {key: route for (_, route), key in listed.keys.items()}
    if all(stored.of_route(key) == code for key, code in routes.items()):  # they were made for this list
        routes = dict(stored.routes) | routes
    _add_new_routes(routes, sorted(wanted - routes.keys()), listed, cycles)
    return Codes(tuple(cycles), tuple(sorted(routes.items())))


def _add_new_routes(
    routes: dict[RouteKey, str], keys: Iterable[RouteKey], listed: Listed, cycles: list[str]
) -> None:
    pairs, everywhere = [pair for pair in listed.keys if pair[0]], set(routes.values())
    on_day: defaultdict[int, list[str]] = defaultdict(list)
    for key, code in routes.items():
        on_day[key.day].append(code)
    repeat = _codes_repeat(listed)
    series = sorted({route for _, route in listed.keys}, key=code_order)
    first = series[0]
    for key in keys:
        own = on_day[key.day]
        if own:
            code = next_code(own, own if repeat else everywhere, series if len(own) == 1 else ())
        elif repeat:
            code = first
        else:
            code = (cycles and moved_to_cycle(pairs, first, cycles[key.day - 1])) or first
            code = next_code(list(everywhere), everywhere) if code in everywhere else code
        routes[key] = code
        own.append(code)
        everywhere.add(code)


def _codes_repeat(listed: Listed) -> bool:
    """Whether the same route code is used in several cycles."""
    return len({route for _, route in listed.keys}) < len(set(listed.keys.values()))


def _taken(routes: Mapping[RouteKey, str], day: int, listed: Listed) -> set[str]:
    repeat = _codes_repeat(listed)
    return {code for key, code in routes.items() if key.day == day or not repeat}
