"""The command `info`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from meterroute.cli import options as flags
from meterroute.cli.console import about, counted, report
from meterroute.language import plain

if TYPE_CHECKING:
    from meterroute.model import District


def info(
    problem: flags.ProblemFile,
    readers: flags.Readers = None,
    days: flags.Days = None,
    shift_minutes: flags.ShiftMinutes = None,
    as_json: flags.Json = False,
) -> None:
    """Show a district's streets, meters and plan, and whether the work can fit a crew."""
    import meterroute

    stored = meterroute.load(problem)
    with about(problem):
        crewed = meterroute.set_crew(stored, readers=readers, days=days, shift_minutes=shift_minutes)
        report(as_json, *district_summary(stored, crewed))


def district_summary(district: District, crewed: District | None = None) -> tuple[dict[str, Any], list[str]]:
    """In figures and in words. The work is set against the crew of `crewed`, if it is given."""
    from meterroute.cli.summaries import plan_figures, plan_lines, street_figures, street_lines
    from meterroute.planning.estimates.islands import island_warning
    from meterroute.planning.estimates.likely import estimate
    from meterroute.planning.itinerary.printed import billing_is_stale, sheets_due
    from meterroute.planning.itinerary.wording import duration_text, route_list

    work, deadhead, likely = estimate(crewed or district)
    matched = sum(meter.placement is not None for meter in district.meters)
    figures = street_figures(district) | {
        "closed": len(district.closed),
        "pinned": len(district.pins),
        "locked": len(district.locked),
        "meters": len(district.meters),
        "unmatched": len(district.meters) - matched,
        "work_seconds": plain(work.work_seconds),
        "available_seconds": work.available_seconds,
        "fewest_readers": work.fewest_readers,
        "likely_readers": likely,
        "likely_deadhead_seconds": round(deadhead),
        "sheets_due": [list(key) for key in sorted(sheets_due(district))],
        "billing_is_stale": billing_is_stale(district),
        "problem": work.problem,
        "plan": plan_figures(district) if district.plan_is_current else None,
        "out_of_date": district.plan is not None and not district.plan_is_current,
    }
    lines = street_lines(figures)
    if district.meters:
        lines.append(f"{counted(len(district.meters), 'meter')}, {figures['unmatched']:,} unmatched.")
    if district.closed or district.pins:
        lines.append(f"Segments closed: {len(district.closed):,}. Pinned: {len(district.pins):,}.")
    amount = duration_text if district.rules.timed else "{:.10g}".format
    probably = f", probably {likely}" if likely > work.fewest_readers else ""
    available = "" if work.available_seconds is None else f", of {amount(work.available_seconds)} available"
    readers = counted(work.fewest_readers, "reader")
    lines.append(f"Work: {amount(work.work_seconds)}{available}; at least {readers}{probably}.")
    if work.problem:
        lines.append(work.problem)
    if district.plan_is_current:
        lines += plan_lines(district)
        if district.printed and (due := sheets_due(district)):
            lines.append(f"Sheets to print: {route_list(district, due)}.")
        if figures["billing_is_stale"]:
            lines.append("The reading order that went to billing no longer holds. Export it again.")
    else:
        lines += filter(None, [island_warning(district)])
        lines.append("The plan is out of date: solve again." if district.plan else "There is no plan yet.")
    return figures, lines
