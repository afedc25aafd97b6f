"""A district and its plan in figures, for `--json`, and in words."""

from __future__ import annotations

from typing import Any

from meterroute.bench.published import best_known_for, gap_percent, published_for
from meterroute.cli.console import aligned, counted
from meterroute.language import plain
from meterroute.model import District, Plan, RouteKey
from meterroute.planning.driving.notices import driving_figures, driving_notices, driving_warnings
from meterroute.planning.edits.cuts import ready_to_solve
from meterroute.planning.estimates.detours import detour_warning
from meterroute.planning.estimates.islands import island_segments, island_warning
from meterroute.planning.itinerary.totals import RouteTotals, route_totals
from meterroute.planning.itinerary.wording import distance_text, duration_text, over_shift_text, route_name
from meterroute.planning.radio.summary import radio_figures, radio_lines
from meterroute.planning.replanning.absences import usual_readers
from meterroute.planning.replanning.changes import needless_moves

_MOST_ROUTES_LISTED = 40


def street_figures(district: District) -> dict[str, Any]:
    """The pieces of a segment that is cut at its meters count as one."""
    streets, required = district.streets, district.streets.whole_ids(district.required)
    return {
        "segments": len(streets.uncut),
        "required": len(required),
        "required_metres": round(sum(streets.uncut[id_].length_metres for id_ in required)),
        "island_segments": len(streets.whole_ids(streets.islands)),
        "required_on_islands": len(streets.whole_ids(streets.islands & district.required)),
    }


def street_lines(figures: dict[str, Any]) -> list[str]:
    length = f" ({distance_text(figures['required_metres'])})" if figures["required_metres"] else ""
    lines = [f"{counted(figures['segments'], 'segment')}, {figures['required']:,} required{length}."]
    if figures["island_segments"]:
        lines.append(
            f"On islands, cut off from the main network: {counted(figures['island_segments'], 'segment')}, "
            f"{figures['required_on_islands']:,} required."
        )
    return lines


def plan_figures(district: District) -> dict[str, Any]:
    plan = _plan(district)
    gap = gap_percent(plan.cost, plan.lower_bound)
    totals = {route.key: route_totals(district, route) for route in plan.routes}
    figures: dict[str, Any] = {
        "cost": plain(plan.cost),
        "deadhead": plain(plan.deadhead),
        "lower_bound": plain(plan.lower_bound),
        "routes": len(plan.routes),
        "readers": district.crew.readers,
        "days": district.crew.days,
        "method": plan.method,
        "optimal": plan.optimal,
        "gap_percent": None if gap is None else round(gap, 4),
        "moved": len(plan.moved),
        "moved_segments": sorted(plan.moved),
        "least_deadhead": plan.least_deadhead,
        "total_seconds": plain(round(sum(each.total_seconds for each in totals.values()), 6)),
        "length_metres": round(sum(each.length_metres for each in totals.values())),
        "over_shift": sum(each.over_shift for each in totals.values()),
        "island_routes": len({district.route_of.get(segment) for segment in island_segments(district)}),
        "route_totals": [key._asdict() | each._asdict() for key, each in totals.items()],
    }
    figures |= driving_figures(district) | (radio_figures(district) if district.radio.on else {})
    if not district.rules.timed and (published := published_for(district)):
        figures["published"] = published._asdict()
    if known := best_known_for(district):
        figures["best_known"] = known._asdict()
    return figures


def plan_lines(district: District) -> list[str]:
    return _district_lines(district) if district.rules.timed else _benchmark_lines(district)


def replan_summary(before: District, after: District) -> tuple[dict[str, Any], list[str]]:
    """What a re-plan changed, in figures and in words."""
    needless = after.streets.whole_ids(needless_moves(ready_to_solve(before), after))
    moved, read = (len(after.streets.whole_ids(ids)) for ids in (_plan(after).moved, after.route_of))
    lines = [f"Moved to another route: {moved:,} of {read:,} segments."]
    if needless:
        lines.append(f"Of these, --keep-routes would have left {len(needless):,} where they were.")
    if usual := usual_readers(before):
        lines.append(
            f"Everyone is back, and the stand-ins still have routes. The crew was --readers {usual}."
        )
    return {"needless_moves": len(needless)}, lines


def _plan(district: District) -> Plan:
    assert district.plan is not None
    return district.plan


def _benchmark_lines(district: District) -> list[str]:
    plan = _plan(district)
    lines = [
        f"{counted(len(plan.routes), 'route')}: cost {plain(plan.cost)}, deadhead {plain(plan.deadhead)}."
    ]
    if plan.optimal:
        lines.append("Optimal: no plan costs less.")
    else:
        above, bound = plain(plan.cost - plan.lower_bound), plain(plan.lower_bound)
        lines.append(f"At most {above} above the best possible (lower bound {bound}).")
    if published := published_for(district):
        floor = "" if published.bound_is_optimum else f", lower bound {published.lower_bound}"
        lines.append(f"Published: cost {published.best}{floor}.")
    if known := best_known_for(district):
        lines.append(f"{'Optimum' if known.optimal else 'Best known'}, from {known.credit}: {known.cost}.")
    return lines


def travel_word(district: District) -> str:
    return "driving" if district.rules.drives else "walking"


def _district_lines(district: District) -> list[str]:
    plan, crew, moving = _plan(district), district.crew, travel_word(district)
    readers = crew.readers or max((route.reader for route in plan.routes), default=0)
    totals = {route.key: route_totals(district, route) for route in plan.routes}
    seconds, metres = (
        sum(t.total_seconds for t in totals.values()),
        sum(t.length_metres for t in totals.values()),
    )
    lines = _route_table(district, totals) if len(plan.routes) <= _MOST_ROUTES_LISTED else []
    lines.append(
        f"{counted(len(plan.routes), 'route')} for {counted(readers, 'reader')} "
        f"on {counted(crew.days, 'day')}: {duration_text(seconds)} and {distance_text(metres)} in all, "
        f"with {duration_text(plan.cost)} of {moving}."
    )
    if plan.optimal:
        lines.append(f"Optimal: no plan {'drives' if district.rules.drives else 'walks'} less.")
    else:
        minutes = int(-(-(plan.cost - plan.lower_bound) // 60))
        lines.append(f"At most {counted(minutes, 'minute')} of {moving} above the best possible.")
    if plan.least_deadhead is not None and plan.deadhead - plan.least_deadhead >= 30:
        price = duration_text(plan.deadhead - plan.least_deadhead)
        lines.append(f"Territories and balance add {price} to the shortest plan found.")
    lines += radio_lines(district) if district.radio.on else []
    lines += driving_notices(district) + driving_warnings(district)
    warnings = over_shift_text(district, totals), island_warning(district), detour_warning(district)
    return lines + [each for each in warnings if each]


def _route_table(district: District, routes: dict[RouteKey, RouteTotals]) -> list[str]:
    rows: list[tuple[str, ...]] = [("Route", "Total", "Distance", "Reading", "On the move", "Deadhead", "")]
    for key, totals in routes.items():
        notes = ["locked"] * (key in district.locked) + ["over the shift"] * totals.over_shift
        first = duration_text(totals.total_seconds), distance_text(totals.length_metres)
        parts = map(duration_text, (totals.read_seconds, totals.walk_seconds, totals.deadhead_seconds))
        rows.append((route_name(district, key), *first, *parts, ", ".join(notes)))
    return aligned(rows)
