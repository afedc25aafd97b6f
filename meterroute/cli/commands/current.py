"""The command `current`, and the summary of a solve that starts from the current routes."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from meterroute.cli import options as flags
from meterroute.cli.console import about, aligned, progress_bar, report
from meterroute.cli.interrupt import Interrupt
from meterroute.language import plain

if TYPE_CHECKING:
    from meterroute.model import District
    from meterroute.planning.current.comparison import Comparison

_MOST_ROUTES_LISTED = 40


def current(
    district_file: flags.DistrictFile, shift_minutes: flags.ShiftMinutes = None, as_json: flags.Json = False
) -> None:
    """Score the routes that the meter list names: as listed, and each in its best order. Stores nothing."""
    import meterroute
    from meterroute.planning.current.comparison import compare_with_current
    from meterroute.planning.current.scoring import check_has_current_routes

    stored = meterroute.load(district_file)
    with Interrupt() as interrupt, about(district_file), progress_bar() as progress:
        district = meterroute.set_crew(stored, shift_minutes=shift_minutes)
        check_has_current_routes(district)
        progress("Timing the current routes", None)
        comparison = interrupt.wait_for(lambda: compare_with_current(district, interrupt.asked))
    assert comparison is not None
    routes, listed, best = _route_figures(comparison), comparison.as_listed, comparison.best_order
    figures = {
        "routes": best.routes,
        "over_shift": best.over_shift,
        "over_shift_as_listed": listed.over_shift,
        "cost_as_listed": plain(listed.walk_seconds),
        "cost_best_order": plain(best.walk_seconds),
        "meters_without_route": comparison.meters_without_route,
        "route_totals": routes,
    }
    report(as_json, figures, _route_lines(routes) + _comparison_lines(comparison))


def saving_summary(district: District) -> tuple[dict[str, Any], list[str]]:
    """Of a plan that was made from the current routes."""
    from meterroute.planning.current.comparison import compare_with_current

    comparison = compare_with_current(district)
    assert comparison is not None
    figures = {
        "meters_changed_route": comparison.meters_changed_route,
        "meters_changed_day": comparison.meters_changed_day,
        "cost_as_listed": plain(comparison.as_listed.walk_seconds),
        "cost_best_order": plain(comparison.best_order.walk_seconds),
        "saved_seconds": plain(round(comparison.saved_seconds, 1)),
    }
    return figures, ["", *_comparison_lines(comparison)]


def _route_figures(comparison: Comparison) -> list[dict[str, Any]]:
    from meterroute.planning.current.codes import codes_of

    codes, rules = codes_of(comparison.district), comparison.district.rules
    return [
        {
            **key._asdict(),
            "cycle": codes.of_day(key.day),
            "route": codes.of_route(key),
            "seconds_as_listed": plain(comparison.as_listed.seconds[key]),
            "seconds_best_order": plain(seconds),
            "over_shift": seconds > rules.capacity_of(key) + 1e-6,
        }
        for key, seconds in sorted(comparison.best_order.seconds.items())
    ]


def _route_lines(routes: list[dict[str, Any]]) -> list[str]:
    """Of a city, only the routes that are over the shift."""
    from meterroute.planning.itinerary.wording import duration_text

    shown = routes if len(routes) <= _MOST_ROUTES_LISTED else [each for each in routes if each["over_shift"]]
    rows = [
        [
            *(each["route"], each["cycle"]),
            *(duration_text(each["seconds_as_listed"]), duration_text(each["seconds_best_order"])),
            "over the shift" * each["over_shift"],
        ]
        for each in shown
    ]
    return [*aligned([["Route", "Cycle", "As listed", "Best order", ""], *rows]), ""] if rows else []


def _comparison_lines(comparison: Comparison) -> list[str]:
    from meterroute.planning.current.wording import comparison_rows, comparison_sentences

    return aligned(comparison_rows(comparison)) + comparison_sentences(comparison)
