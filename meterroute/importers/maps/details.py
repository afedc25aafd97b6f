"""What a map says of its lines that does not end a segment: other names, places, speed limits, privacy."""

from typing import NamedTuple

from meterroute.importers.maps.stretches import Stretch
from meterroute.model import Segment


class Details(NamedTuple):
    other_names: tuple[str, ...] = ()
    places: tuple[str, ...] = ()
    max_speed_kmh: float | None = None
    private: bool = False
    private_for_vehicles: bool = False


NO_DETAILS = Details()


def with_details(segment: Segment, stretches: list[Stretch], details: list[Details]) -> Segment:
    """The segment, with the details of its stretches' lines. `details` has those of each line.

    It is private if any part is, since it can only be passed as a whole. Its speed limit gives the time
    that its parts' limits give, if they cover half of it.
    """
    names, places, private, for_vehicles = dict[str, None](), dict[str, None](), False, False
    known_metres = metres_over_kmh = 0.0
    for line, start_metres, end_metres in stretches:
        part = details[line]
        names |= dict.fromkeys(part.other_names)
        places |= dict.fromkeys(part.places)
        private, for_vehicles = private or part.private, for_vehicles or part.private_for_vehicles
        if part.max_speed_kmh:
            known_metres += abs(end_metres - start_metres)
            metres_over_kmh += abs(end_metres - start_metres) / part.max_speed_kmh
    names.pop(segment.name, None)
    has_limit = known_metres > 0 and known_metres >= segment.length_metres / 2
    return segment._replace(
        other_names=tuple(names),
        places=tuple(places),
        max_speed_kmh=round(known_metres / metres_over_kmh, 1) if has_limit else None,
        private=private,
        private_for_vehicles=segment.drivable and for_vehicles,
    )
