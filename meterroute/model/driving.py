"""How a vehicle moves, and where its driver goes on foot."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model.streets import RoadClass, Segment, Side

USUAL_ROAD_KMH: Mapping[RoadClass, float] = {
    RoadClass.TRUNK: 70,
    RoadClass.PRIMARY: 50,
    RoadClass.SECONDARY: 50,
    RoadClass.TERTIARY: 40,
    RoadClass.UNCLASSIFIED: 40,
    RoadClass.RESIDENTIAL: 30,
    RoadClass.LIVING_STREET: 10,
    RoadClass.PEDESTRIAN: 10,
    RoadClass.SERVICE: 15,
    RoadClass.TRACK: 15,
}
ROAD_KMH_LIMITS = (1, 200)
U_TURN_SECONDS_LIMITS = (0, 600)
WALK_METRES_LIMITS = (0, 5000)


class Walk(NamedTuple):
    """From one end of the segment `stop`, on foot to what a vehicle cannot reach, and back."""

    stop: int
    at_head: bool
    segments: tuple[int, ...]  # those that are read, wholly or in part
    meters: tuple[int, ...]  # positions in `District.meters`
    metres: float  # there and back
    walk_seconds: float
    read_seconds: float  # of the meters, and of the marked segments that have none
    marked_seconds: float  # of the latter alone


class MovedMeter(NamedTuple):
    """Where a meter lay before it was given to a stop, or listed as too far from any."""

    position: int  # in `District.meters`
    id: str
    segment: int
    share: float
    side: Side
    stop: int | None


@dataclass(frozen=True)
class OnFoot:
    """The walks from the vehicle, and what it takes to undo them (see `planning.driving.walks`)."""

    walks: tuple[Walk, ...] = ()
    too_far: tuple[int, ...] = ()  # marked segments without meters that no walk reads
    meters: tuple[MovedMeter, ...] = ()
    unmarked: tuple[int, ...] = ()  # were required
    marked: tuple[int, ...] = ()  # are required only as stops
    times: tuple[tuple[int, float | None, float], ...] = ()  # a stop, and its `read_times` before and after

    @cached_property
    def at_stop(self) -> Mapping[int, list[Walk]]:
        walks: dict[int, list[Walk]] = {}
        for walk in self.walks:
            walks.setdefault(walk.stop, []).append(walk)
        return walks


@dataclass(frozen=True)
class Driving:
    """These bind only a crew in a vehicle."""

    road_speeds: bool = False  # whether each road has a speed of its own, up to the crew's
    class_speeds: tuple[tuple[RoadClass, float], ...] = ()  # in km/h, where they are not the usual ones
    u_turn_seconds: float = 30  # a longer detour than this is not worth saving a U-turn at a junction
    longest_walk_metres: float = 400  # one way, from the vehicle to a meter
    on_foot: OnFoot = OnFoot()

    def __post_init__(self) -> None:
        for _, kmh in self.class_speeds:
            _check_range(tr("The speed in km/h"), kmh, ROAD_KMH_LIMITS)
        _check_range(tr("The price of a U-turn in seconds"), self.u_turn_seconds, U_TURN_SECONDS_LIMITS)
        _check_range(tr("The longest walk in metres"), self.longest_walk_metres, WALK_METRES_LIMITS)

    @cached_property
    def speed_table(self) -> Mapping[RoadClass, float]:
        """The speed in km/h on a road of each class that has no speed limit on the map."""
        return {**USUAL_ROAD_KMH, **dict(self.class_speeds)}

    def kmh_on(self, segment: Segment, top_kmh: float) -> float:
        """The speed on a segment of a vehicle that goes no faster than `top_kmh`."""
        if not self.road_speeds:
            return top_kmh
        slowest = self.speed_table[RoadClass.PEDESTRIAN]
        return min(top_kmh, segment.max_speed_kmh or self.speed_table.get(segment.road_class, slowest))

    @property
    def basis(self) -> str:
        """Differs when anything differs that a plan depends on. Empty for the defaults.

        The walks are not in it, since they show in the required segments and their times.
        """
        return " ".join(f"{kmh:g}" for kmh in self.speed_table.values()) if self.road_speeds else ""


def _check_range(what: str, value: float, limits: tuple[int, int]) -> None:
    if not limits[0] <= value <= limits[1]:
        message = tr("{what} is {value}. Give a value from {lowest} to {highest}.")
        raise InputError(message.format(what=what, value=value, lowest=limits[0], highest=limits[1]))
