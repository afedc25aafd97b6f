"""While a reader is away, the plan remembers the usual routes, and a re-plan returns to them afterwards."""

from meterroute.model import District, Route


def starting_routes(district: District) -> tuple[Route, ...]:
    """What a re-plan keeps close to: the stored routes, or the usual ones if a reader has come back."""
    plan = district.plan
    if plan is None:
        return ()
    covered = {route.key for route in plan.usual} - {route.key for route in plan.routes}
    return plan.usual if any(map(district.crew.works, covered)) else plan.routes


def routes_to_remember(district: District) -> tuple[Route, ...]:
    """For the next plan's `usual`. Empty unless one of them belongs to a reader who is away."""
    routes = (district.plan.usual or district.plan.routes) if district.plan else ()
    return routes if any(route.key in district.crew.away for route in routes) else ()
