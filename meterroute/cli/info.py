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
    from meterroute.planning.estimates.workload import workload
    from meterroute.planning.itinerary.wording import duration_text

    work = workload(crewed or district)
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
        "problem": work.problem,
        "plan": plan_figures(district) if district.plan_is_current else None,
        "out_of_date": district.plan is not None and not district.plan_is_current,
    }
    lines = street_lines(figures)
    if district.meters:
        lines.append(f"{counted(len(district.meters), 'meter')}, {figures['unmatched']:,} unmatched.")
    if district.closed or district.pins:
        lines.append(f"Segments closed: {len(district.closed):,}. Pinned: {len(district.pins):,}.")
    amount = (lambda demand: f"{demand:.10g}") if not district.rules.timed else duration_text
    available = "" if work.available_seconds is None else f", of {amount(work.available_seconds)} available"
    lines.append(
        f"Work: {amount(work.work_seconds)}{available}; at least {counted(work.fewest_readers, 'reader')}."
    )
    if work.problem:
        lines.append(work.problem)
    if district.plan_is_current:
        lines += plan_lines(district)
    else:
        lines.append("The plan is out of date: solve again." if district.plan else "There is no plan yet.")
    return figures, lines
