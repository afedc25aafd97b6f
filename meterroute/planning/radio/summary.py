"""A radio plan in figures and in words, and what can be told of its work before a solve."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from meterroute.language import grouped, tr
from meterroute.model import District, Travel
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.itinerary.wording import distance_text
from meterroute.planning.radio.heard import hearing_of

if TYPE_CHECKING:
    from meterroute.planning.estimates.workload import Workload

_MOST_NAMED = 5


def radio_figures(district: District) -> dict[str, Any]:
    """`out_of_range` counts the rows that no route reads. The saving is None if the solve was stopped."""
    routes, unheard = district.plan.routes if district.plan else (), hearing_of(district).unheard
    driven = round(sum(route_totals(district, route).length_metres for route in routes))
    every_street = district.radio.every_street_metres if district.plan_is_current else None
    return {
        "radio_range": district.radio.range_metres,
        "out_of_range": len(unheard),
        "out_of_range_meters": [district.meters[row].id for row in unheard],
        "driven_metres": driven,
        "every_street_metres": every_street,
        "saving_percent": round(100 * (1 - driven / every_street), 1) if every_street else None,
    }


def radio_lines(district: District, miles: bool = False) -> list[str]:
    figures, rows = radio_figures(district), len(district.meters)
    driven, every_street, unheard = (
        figures[name] for name in ("driven_metres", "every_street_metres", "out_of_range")
    )
    text = tr("At a range of {metres:g} m, {distance} of driving reads {count} of {rows} meters.")
    counts = {"count": grouped(rows - unheard), "rows": grouped(rows)}
    lines = [text.format(metres=district.radio.metres, distance=distance_text(driven, miles), **counts)]
    if every_street and every_street > driven:
        text = tr(
            "That saves at least {saving} ({percent:.0f}%) over driving every street with a meter "
            "({distance} or more)."
        )
        saving, distance = (distance_text(metres, miles) for metres in (every_street - driven, every_street))
        lines.append(text.format(saving=saving, percent=figures["saving_percent"], distance=distance))
    if unheard:
        text = tr("Meters out of range, to be read another way: {count} ({ids}).")
        ids = ", ".join(figures["out_of_range_meters"][:_MOST_NAMED]) + "…" * (unheard > _MOST_NAMED)
        lines.append(text.format(count=grouped(unheard), ids=ids))
    return lines


def radio_workload(district: District) -> Workload:
    """The work is the stops alone: which streets are driven, only a solve can tell."""
    from meterroute.planning.estimates.workload import Workload, name_segments, readers_for
    from meterroute.planning.radio.reach import reachable_segments

    crew, reachable = district.crew, reachable_segments(district)
    stops = [district.streets[segment] for segment in district.stops.segments]
    seconds = {stop.id: district.read_seconds(stop) + district.walk_seconds(stop) for stop in stops}
    shifts = list(map(district.rules.capacity_of, crew.keys()))
    work = sum(seconds.values())
    found = Workload(work, sum(shifts) if crew.readers else None, readers_for(district, 1, work))
    if not district.meters:
        return found._replace(
            problem=tr("Radio reading needs the meters' positions. Load the meter list first.")
        )
    if crew.travel is not Travel.VEHICLE:
        return found._replace(problem=tr("Radio reading needs a vehicle. Choose one, or end radio reading."))
    if not reachable:
        return found._replace(
            problem=tr("A vehicle has no street to drive. Reopen a street, or move the depot.")
        )
    longest = max(shifts, default=district.rules.capacity)
    if faulty := district.stops.segments - reachable:
        text = tr("A van must stop on {streets}, but cannot get there. Unmark these, or reopen a street.")
    elif faulty := frozenset(stop for stop in seconds if seconds[stop] > longest):
        text = tr("The stop on {streets} takes longer than a whole shift. Lengthen the shift.")
    elif crew.readers and work > sum(shifts):
        text = tr(
            "The stops alone take longer than the crew has. Add a reader or a day, or lengthen the shift."
        )
    else:
        return found
    return found._replace(
        problem=text.format(streets=name_segments(district, faulty)), faulty_segments=faulty
    )
