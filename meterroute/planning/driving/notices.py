"""What the planner should know about a vehicle's routes, in words and in figures."""

from __future__ import annotations

from meterroute.language import tr
from meterroute.model import District, RoadClass
from meterroute.planning.driving.turns import van_segments
from meterroute.planning.itinerary.wording import duration_text

_NAMED = 3


def driving_figures(district: District) -> dict[str, object]:
    """For a summary. Empty on foot."""
    if not district.rules.drives:
        return {}
    record = district.driving.on_foot
    return {
        "turns_known": district.streets.banned_turns is not None,
        "walks": len(record.walks),
        "meters_on_foot": sum(len(walk.meters) for walk in record.walks),
        "meters_too_far": sum(meter.stop is None for meter in record.meters),
        "segments_too_far": list(record.too_far),
    }


def driving_notices(district: District) -> list[str]:
    """The walks from the vehicle, and a speed that undoes the table. Empty on foot."""
    notices, driving, top_kmh = [], district.driving, district.crew.speed_kmh
    if district.rules.drives and (walks := driving.on_foot.walks):
        message = tr("Stops to read on foot: {count}. The walks take {time}, counted in the reading time.")
        notices.append(
            message.format(count=len(walks), time=duration_text(sum(w.walk_seconds for w in walks)))
        )
    if district.rules.drives and driving.road_speeds and top_kmh < driving.speed_table[RoadClass.RESIDENTIAL]:
        message = tr(
            "No road is driven faster than the crew's {kmh:g} km/h. Raise it to gain from main roads."
        )
        notices.append(message.format(kmh=top_kmh))
    return notices


def driving_warnings(district: District) -> list[str]:
    """Turns that are unknown, and work that no route does. Empty on foot."""
    if not district.rules.drives:
        return []
    warnings, record, metres = [], district.driving.on_foot, district.driving.longest_walk_metres
    if district.streets.banned_turns is None:
        warnings.append(
            tr(
                "This district's turn restrictions and barriers are unknown, so a route may break them. "
                "Import the streets from OpenStreetMap to get them."
            )
        )
    if far := [meter.id for meter in record.meters if meter.stop is None]:
        message = tr(
            "Meters left out, since a vehicle cannot stop within a walk of {metres:g} m: {count} ({names}). "
            "They are listed with the unmatched rows."
        )
        warnings.append(message.format(metres=metres, count=len(far), names=_first_few(far)))
    if segments := [district.streets[id_] for id_ in record.too_far if id_ in district.streets.index]:
        names = dict.fromkeys(s.name or tr("segment {id}").format(id=s.id) for s in segments)
        message = tr(
            "Marked segments left out, since a vehicle cannot stop within a walk of {metres:g} m: "
            "{count} ({names}). Allow a longer walk, or plan these on foot."
        )
        warnings.append(message.format(metres=metres, count=len(segments), names=_first_few(list(names))))
    return warnings


def depot_problem(district: District) -> str:
    """Why a vehicle cannot use the depot, or nothing."""
    if not district.rules.drives or district.depot is None:
        return ""
    if any(segment.id in van_segments(district) for segment in district.streets.at_junction[district.depot]):
        return ""
    return tr("A vehicle cannot reach or cannot leave the depot. Set the depot again, on a road.")


def _first_few(names: list[str]) -> str:
    return ", ".join(names[:_NAMED]) + "…" * (len(names) > _NAMED)
