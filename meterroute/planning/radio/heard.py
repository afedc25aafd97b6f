"""Which step of a radio plan hears each meter, and which meters it does not read.

A radio meter belongs to the first read step, in the order of the plan, that comes within range of it.
A manual meter belongs to the step that reads its own segment.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from meterroute.language import tr
from meterroute.model import District, Meter, Placement, Plan, Side, Streets
from meterroute.model.remember import remember


class Hearing(NamedTuple):
    """What a plan reads. Meters are named by their index in `District.meters`."""

    places: Mapping[int, Placement]  # where the van is when it first hears each meter, or stops for it
    unheard: tuple[int, ...]  # all other meters


def hearing_of(district: District) -> Hearing:
    """The district must have a radio range."""
    return _hearing(
        district.streets, district.meters, district.required, district.plan, district.radio.metres
    )


def heard_on_segments(district: District) -> Mapping[int, Sequence[tuple[Placement, Meter]]]:
    """The meters of each read segment, with where on it each is read.

    A radio meter takes no time, and its notes are left out, since the driver does not go in.
    """
    return _by_segment(district.meters, hearing_of(district))


def unheard_meters(district: District) -> list[Meter]:
    """The rows that no route reads, each with no placement and with the reason."""
    return [
        district.meters[row]._replace(placement=None, reason=_reason(district, district.meters[row]))
        for row in hearing_of(district).unheard
    ]


@remember
def meters_as_read(district: District) -> tuple[Meter, ...]:
    """The list, with each meter placed where a radio plan reads it, or else with the reason why none does."""
    if not (district.radio.on and district.plan):
        return district.meters
    places = hearing_of(district).places
    return tuple(
        meter._replace(placement=places.get(row), reason="" if row in places else _reason(district, meter))
        for row, meter in enumerate(district.meters)
    )


@remember
def _hearing(
    streets: Streets, meters: tuple[Meter, ...], required: frozenset[int], plan: Plan | None, metres: float
) -> Hearing:
    from meterroute.planning.radio.geometry import coming_in_range, first_in_range, lines_of, transmitters

    routes = plan.routes if plan else ()
    steps = [step for route in routes for step in route.steps if step.read and step.segment in streets.index]
    stopped_on = required.intersection(step.segment for step in steps)
    places = {
        row: meter.placement
        for row, meter in enumerate(meters)
        if not meter.radio and meter.placement and meter.placement.segment in stopped_on
    }
    lines = lines_of(streets, steps)
    rows, points = transmitters(streets, meters)
    first = first_in_range(points, lines, metres)
    if (heard := first >= 0).any():
        shares, on_the_left = coming_in_range(points[heard], lines[first[heard]], metres)
        columns = (column.tolist() for column in (rows[heard], first[heard], shares, on_the_left))
        for row, number, share, is_left in zip(*columns, strict=True):
            segment, forward, _ = steps[number]
            side = Side.LEFT if is_left == forward else Side.RIGHT
            places[row] = Placement(segment, share if forward else 1 - share, side)
    return Hearing(places, tuple(row for row in range(len(meters)) if row not in places))


@remember
def _by_segment(meters: tuple[Meter, ...], hearing: Hearing) -> dict[int, list[tuple[Placement, Meter]]]:
    meters_on: dict[int, list[tuple[Placement, Meter]]] = {}
    for row, place in sorted(hearing.places.items()):
        meter = meters[row]
        if meter.radio:
            meter = meter._replace(read_seconds=0.0, notes="", placement=meter.placement or place, reason="")
        meters_on.setdefault(place.segment, []).append((place, meter))
    return meters_on


def _reason(district: District, meter: Meter) -> str:
    place = meter.placement
    if not place and not (meter.radio and meter.point):
        return meter.reason
    if (
        place
        and place.segment not in district.required
        and district.is_passable(district.streets[place.segment])
    ):
        return tr("Its street is not marked for reading, and no route reads it on the way.")
    if not meter.radio:
        return tr("It has no radio, and no route stops on its street.")
    if not district.plan_is_current:
        return tr("No route comes within {metres:g} m of it.").format(metres=district.radio.metres)
    message = tr("No street that a van can drive comes within {metres:g} m of it. Read it on foot.")
    return message.format(metres=district.radio.metres)
