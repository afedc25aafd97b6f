"""How a vehicle moves."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from meterroute.errors import InputError, Remedy
from meterroute.language import tr
from meterroute.model import District, RoadClass
from meterroute.model.driving import USUAL_ROAD_KMH


def set_driving(
    district: District,
    *,
    road_speeds: bool | None = None,
    class_speeds: Mapping[str, float] | None = None,
    u_turn_seconds: float | None = None,
    longest_walk_metres: float | None = None,
) -> District:
    """Change what is given and keep the rest. The crew must be in a vehicle for `road_speeds`.

    With `road_speeds`, a road is driven at its speed limit on the map, or else at the speed of its class, but
    never faster than the crew's speed. `class_speeds` changes rows of that table, in km/h, such as
    `{"residential": 25}`; `district.driving.speed_table` shows it. A route makes a U-turn at a junction only
    to save more than `u_turn_seconds`. A meter that the vehicle cannot reach is read on foot if it is within
    `longest_walk_metres` of a stop, and is listed otherwise.
    """
    from meterroute.planning.driving.walks import without_walks

    if road_speeds and not district.rules.drives:
        message = tr("Road speeds are for a vehicle, and this crew is not in one. Change the way of travel.")
        raise InputError(message, remedies=(Remedy("travel", "vehicle"),))
    if unknown := set(class_speeds or ()).difference(USUAL_ROAD_KMH):
        message = tr("There is no road class {name}. Choose among {names}.")
        raise InputError(message.format(name=min(unknown), names=", ".join(USUAL_ROAD_KMH)))
    if longest_walk_metres not in (None, district.driving.longest_walk_metres):
        district = without_walks(district)
    old = district.driving
    table = {**old.speed_table, **{RoadClass(name): kmh for name, kmh in (class_speeds or {}).items()}}
    driving = replace(
        old,
        road_speeds=old.road_speeds if road_speeds is None else road_speeds,
        class_speeds=tuple((each, kmh) for each, kmh in table.items() if kmh != USUAL_ROAD_KMH[each]),
        u_turn_seconds=old.u_turn_seconds if u_turn_seconds is None else u_turn_seconds,
        longest_walk_metres=old.longest_walk_metres if longest_walk_metres is None else longest_walk_metres,
    )
    return district if driving == old else replace(district, driving=driving)
