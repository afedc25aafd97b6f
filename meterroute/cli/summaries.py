"""A district and its plan in figures, for `--json`, and in words."""

from __future__ import annotations

from typing import Any

from meterroute.bench.published import gap_percent, published_for
from meterroute.cli.console import aligned, counted
from meterroute.language import plain
from meterroute.model import District, Plan
from meterroute.planning.edits.cuts import ready_to_solve
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.itinerary.wording import distance_text, duration_text, route_name
from meterroute.planning.replanning.absences import usual_readers
from meterroute.planning.replanning.changes import needless_moves

_MOST_ROUTES_LISTED = 40


def street_figures(district: District) -> dict[str, Any]:
    streets = district.streets
    return {
        "segments": len(streets),
        "required": len(district.required),
        "required_metres": round(sum(streets[id_].length_metres for id_ in district.required)),
        "island_segments": len(streets.islands),
        "required_on_islands": len(streets.islands & district.required),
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
        "route_totals": [
            {"day": route.day, "reader": route.reader, **route_totals(district, route)._asdict()}
            for route in plan.routes
        ],
    }
    if not district.rules.timed and (published := published_for(district)):
        figures["published"] = published._asdict()
    return figures


def plan_lines(district: District) -> list[str]:
    return _benchmark_lines(district) if not district.rules.timed else _district_lines(district)


def replan_summary(before: District, after: District) -> tuple[dict[str, Any], list[str]]:
    """What a re-plan changed, in figures and in words."""
    needless = needless_moves(ready_to_solve(before), after)
    lines = [f"Moved to another route: {len(_plan(after).moved):,} of {len(after.required):,} segments."]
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
        lines.append(f"Published: cost {published.best}, lower bound {published.lower_bound}.")
    return lines


def _district_lines(district: District) -> list[str]:
    plan, crew = _plan(district), district.crew
    readers = crew.readers or max((route.reader for route in plan.routes), default=0)
    lines = _route_table(district) if len(plan.routes) <= _MOST_ROUTES_LISTED else []
    lines.append(
        f"{counted(len(plan.routes), 'route')} for {counted(readers, 'reader')} "
        f"on {counted(crew.days, 'day')}: "
        f"{duration_text(plan.cost)} of walking, of which {duration_text(plan.deadhead)} is deadhead."
    )
    if plan.optimal:
        lines.append("Optimal: no plan walks less.")
    else:
        minutes = int(-(-(plan.cost - plan.lower_bound) // 60))
        lines.append(f"At most {counted(minutes, 'minute')} of walking above the best possible.")
    if plan.least_deadhead is not None and plan.deadhead - plan.least_deadhead >= 30:
        price = duration_text(plan.deadhead - plan.least_deadhead)
        lines.append(f"Territories and balance add {price} to the shortest plan found.")
    return lines


def _route_table(district: District) -> list[str]:
    rows: list[tuple[str, ...]] = [("Route", "Reading", "On the move", "Deadhead", "Total", "Distance", "")]
    for route in _plan(district).routes:
        totals = route_totals(district, route)
        notes = ["locked"] * (route.key in district.locked) + ["over the shift"] * totals.over_shift
        seconds = totals.read_seconds, totals.walk_seconds, totals.deadhead_seconds, totals.total_seconds
        distance = distance_text(totals.length_metres)
        rows.append(
            (route_name(district, route.key), *map(duration_text, seconds), distance, ", ".join(notes))
        )
    return aligned(rows)
