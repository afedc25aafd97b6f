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
    parts = [details[stretch.line] for stretch in stretches]
    limits = [(s.length_metres, kmh) for s in stretches if (kmh := details[s.line].max_speed_kmh)]
    known_metres, speed = sum(metres for metres, _ in limits), None
    if known_metres and known_metres >= segment.length_metres / 2:
        speed = round(known_metres / sum(metres / kmh for metres, kmh in limits), 1)
    return segment._replace(
        other_names=tuple(dict.fromkeys(n for part in parts for n in part.other_names if n != segment.name)),
        places=tuple(dict.fromkeys(place for part in parts for place in part.places)),
        max_speed_kmh=speed,
        private=any(part.private for part in parts),
        private_for_vehicles=segment.drivable and any(part.private_for_vehicles for part in parts),
    )
