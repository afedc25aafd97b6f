"""Cover for a reader who is away. The plan remembers the usual routes, to return to them afterwards."""

from dataclasses import replace

from meterroute.model import District, Route, RouteKey
from meterroute.planning.verify import route_faults


def starting_routes(district: District) -> tuple[Route, ...]:
    """What a re-plan keeps close to: the stored routes, or the usual ones on days that a reader is back.

    A reader with no route on a day stands in for one who is away then.
    """
    routes, crew = _last_or_usual(district), district.crew
    idle, handed = sorted(set(crew.keys()) - {route.key for route in routes}), []
    for route in routes:
        if route.key in crew.away and (stand_in := next((k for k in idle if k.day == route.day), None)):
            idle.remove(stand_in)
            handed.append(replace(route, reader=stand_in.reader))
        else:
            handed.append(route)
    return tuple(handed)


def routes_to_remember(district: District) -> tuple[Route, ...]:
    """For the next plan's `usual`. Empty unless one of them belongs to a reader who is away."""
    routes = (district.plan.usual or district.plan.routes) if district.plan else ()
    return routes if any(route.key in district.crew.away for route in routes) else ()


def days_to_cover(district: District) -> frozenset[int]:
    """The days that a re-plan has to change because someone is newly away, or is back while others are not.

    The other days may be walked already. Empty if there is no such change, or if they no longer serve.
    """
    plan, away = district.plan, set(district.crew.away)
    if plan is None or not away:
        return frozenset()
    restored = set(_last_or_usual(district)).symmetric_difference(plan.routes)
    days = {route.day for route in plan.routes if route.key in away} | {route.day for route in restored}
    route_of, others = district.route_of, [route for route in plan.routes if route.day not in days]
    pins = district.binding_pins
    repinned = [(route_of.get(s), key) for s, key in pins.items() if route_of.get(s, key) != key]
    serves = (
        district.required <= route_of.keys()
        and all(step.segment in district.streets.index for route in others for step in route.steps)
        and not any(route_faults(district, route) for route in others)
        and all(key and key.day in days for pair in repinned for key in pair)
    )
    return frozenset(day for day in days if serves and day <= district.crew.days)


def covered_by(district: District) -> dict[RouteKey, set[RouteKey]]:
    """For each route that reads streets of readers who are away, the routes that it stands in for."""
    covered: dict[RouteKey, set[RouteKey]] = {}
    for usual in district.plan.usual if district.plan else ():
        for segment in usual.read_segments if usual.key in district.crew.away else ():
            if (key := district.route_of.get(segment, usual.key)) != usual.key:
                covered.setdefault(key, set()).add(usual.key)
    return covered


def usual_readers(district: District) -> int | None:
    """The size of the crew before stand-ins joined it, once everyone is back. Otherwise None."""
    plan, crew = district.plan, district.crew
    if plan is None or not plan.usual or crew.away:
        return None
    usual, covering = (max(route.reader for route in routes) for routes in (plan.usual, plan.routes))
    return usual if usual < covering == crew.readers else None


def spare_stand_ins(district: District) -> frozenset[RouteKey]:
    """The routes that stand-ins do not walk, while someone is back and others are still away."""
    plan, crew = district.plan, district.crew
    if plan is None or not crew.away or not someone_is_back(district):
        return frozenset()
    usual, walked = max(r.reader for r in plan.usual), {r.key for r in starting_routes(district)}
    return frozenset(key for key in crew.keys(crew.readers) if key.reader > usual and key not in walked)


def someone_is_back(district: District) -> bool:
    """Whether the plan covers for a reader who is no longer away."""
    return bool(_back(district))


def _back(district: District) -> set[RouteKey]:
    plan = district.plan
    covered = {route.key for route in plan.usual} - {route.key for route in plan.routes} if plan else ()
    return set(filter(district.crew.works, covered))


def _last_or_usual(district: District) -> tuple[Route, ...]:
    plan = district.plan
    if plan is None:
        return ()
    days, now = {key.day for key in _back(district)}, district.route_of
    # Days that have traded segments go back to their usual routes together.
    trades = {frozenset((r.day, now.get(s, r.key).day)) for r in plan.usual for s in r.read_segments}
    while linked := {day for pair in trades if pair & days for day in pair} - days:
        days |= linked
    return (*(r for r in plan.routes if r.day not in days), *(r for r in plan.usual if r.day in days))
