"""What a step costs, what a route may hold, and in which units: for a district, and for a benchmark file."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from meterroute.model.crew import Travel
from meterroute.model.plan import RouteKey
from meterroute.model.streets import Segment

if TYPE_CHECKING:
    from meterroute.model.district import District


@dataclass(frozen=True)
class Benchmark:
    """The rules of a benchmark file: only demand counts against the capacity. Mappings are by segment id."""

    capacity: float
    depot: int  # the file's depot; it binds only once it is also the district's
    dump_cost: float  # of each route that returns to the depot
    walk_costs: Mapping[int, float]
    serve_costs: Mapping[int, float]
    demands: Mapping[int, float]

    timed: ClassVar[bool] = False
    has_map: ClassVar[bool] = False
    obeys_one_way: ClassVar[bool] = True
    drives: ClassVar[bool] = False

    def capacity_of(self, key: RouteKey) -> float:
        return self.capacity

    def walk_cost(self, segment: Segment) -> float:
        return self.walk_costs[segment.id]

    def serve_cost(self, segment: Segment) -> float:
        return self.serve_costs[segment.id]

    def demand(self, segment: Segment) -> float:
        return self.demands.get(segment.id, 0)

    def load(self, demand: float, cost: float) -> float:
        return demand

    def span(self, demand: float, cost: float) -> float:
        return cost


class ShiftRules:
    """The rules of a district on a map: the shift pays for everything. All amounts are seconds."""

    timed = True  # amounts are times, and walking counts towards the load
    has_map = True  # streets have real shapes, names and sides, and can have meters
    dump_cost = 0.0

    def __init__(self, district: District) -> None:
        # It keeps no reference to the district, whose memory would then wait for the cycle collector.
        crew = district.crew
        self.capacity = crew.usual_work_seconds
        self.depot = district.depot
        self.obeys_one_way = self.drives = crew.travel is Travel.VEHICLE
        self._driving = district.driving if self.drives else None
        self._crew = crew
        self._read_times, self._minutes_per_km = district.read_times, district.read_minutes_per_km

    def capacity_of(self, key: RouteKey) -> float:
        """The most that this route may be loaded with."""
        return self._crew.work_seconds(key)

    def walk_cost(self, segment: Segment) -> float:
        """Of passing along the segment without reading it."""
        kmh = self._driving.kmh_on(segment, self._crew.speed_kmh) if self._driving else self._crew.speed_kmh
        return round(segment.length_metres * 3.6 / kmh, 1)

    def serve_cost(self, segment: Segment) -> float:
        """Of passing along the segment while reading it."""
        return self.walk_cost(segment)

    def demand(self, segment: Segment) -> float:
        """What reading adds to the route's load, were the segment required."""
        if segment.id in self._read_times:
            return round(self._read_times[segment.id], 1)
        return round(segment.seconds_at(self._minutes_per_km), 1)

    def load(self, demand: float, cost: float) -> float:
        """What counts against the capacity, of a route or a step with this demand and cost."""
        return demand + cost

    def span(self, demand: float, cost: float) -> float:
        """The one figure that tells how long a route or a step is."""
        return demand + cost


Rules = ShiftRules | Benchmark
