"""Streets, meters, crew and plan: what one .mroute file holds."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from meterroute.model.backdrop import Address, Backdrop
from meterroute.model.base_map import BaseMap
from meterroute.model.best_order import BestOrder
from meterroute.model.calendar import Calendar
from meterroute.model.codes import Codes
from meterroute.model.crew import Crew, Travel
from meterroute.model.crossings import crossings
from meterroute.model.cutting import Cutting
from meterroute.model.driving import Driving
from meterroute.model.meter_list import MeterList
from meterroute.model.meters import Meter
from meterroute.model.plan import Plan, RouteKey
from meterroute.model.radio import Radio, Stops
from meterroute.model.rules import Benchmark, Rules, ShiftRules
from meterroute.model.streets import Segment, Streets


@dataclass(frozen=True)
class District:
    """Sets and mappings name segments by id. Times count in tenths of a second, so that sums are exact."""

    name: str
    streets: Streets
    required: frozenset[int] = frozenset()
    read_minutes_per_km: float = 20
    read_times: Mapping[int, float] = field(default_factory=dict)  # seconds, where the rate does not apply
    closed: frozenset[int] = frozenset()  # may not be walked at all
    pins: Mapping[int, RouteKey] = field(default_factory=dict)
    locked: frozenset[RouteKey] = frozenset()  # routes of `plan` that a solve leaves as they are
    depot: int | None = None  # a junction where every route starts and ends; None for open routes
    crew: Crew = field(default_factory=Crew)
    meters: tuple[Meter, ...] = ()
    addresses: tuple[Address, ...] = ()
    backdrop: Backdrop = field(default_factory=Backdrop)
    benchmark: Benchmark | None = None
    plan: Plan | None = None
    # Stamps of what the window has exported: each route's sheet, and the reading order.
    printed: Mapping[RouteKey, str] = field(default_factory=dict)
    billed: str = ""
    cutting: Cutting = field(default_factory=Cutting)
    meter_list: MeterList = field(default_factory=MeterList)
    codes: Codes = field(default_factory=Codes)
    calendar: Calendar = field(default_factory=Calendar)
    driving: Driving = field(default_factory=Driving)
    radio: Radio = field(default_factory=Radio)
    best_order: BestOrder = field(default_factory=BestOrder)
    ordered: frozenset[RouteKey] = frozenset()  # routes whose order the planner has set; a re-plan keeps it
    base_map: BaseMap = field(default_factory=BaseMap)

    @cached_property
    def rules(self) -> Rules:
        """Answers for costs, loads and the capacity."""
        return self.benchmark or ShiftRules(self)

    def walk_seconds(self, segment: Segment) -> float:
        """The time to pass along a segment; in a benchmark, the cost of passing without serving."""
        return self.rules.walk_cost(segment)

    def read_seconds(self, segment: Segment) -> float:
        """The time that reading adds, crossings of the street included; in a benchmark, the demand."""
        demand, count = self.rules.demand(segment), self.timed_crossings.get(segment.id)
        if self.radio.on:
            return self.stops.seconds(segment.id, demand)
        return round(demand + count * self.cutting.crossing_seconds, 1) if count else demand

    @cached_property
    def stops(self) -> Stops:
        return Stops(self.required, self.meters, self.streets, self.driving.on_foot)

    @cached_property
    def to_read(self) -> frozenset[int]:
        """The required segments; by radio, those that the plan has chosen."""
        return frozenset(self.route_of) if self.radio.on and self.plan else self.required

    @cached_property
    def timed_crossings(self) -> Mapping[int, int]:
        """How often reading each segment crosses the street. Empty where crossing takes no time."""
        is_timed = self.cutting.crossing_seconds and self.crew.travel is Travel.FOOT
        return crossings(self.streets, self.meters) if is_timed else {}

    def step_cost(self, segment: Segment, read: bool) -> float:
        """What a step along the segment adds to a plan's cost."""
        return self.rules.serve_cost(segment) if read else self.rules.walk_cost(segment)

    @property
    def route_cost(self) -> float:
        """What each route adds to a plan's cost, beside its steps."""
        return 0 if self.depot is None else self.rules.dump_cost

    def is_one_way(self, segment: Segment) -> bool:
        """Whether the segment's one-way rule binds this crew."""
        return segment.one_way and self.rules.obeys_one_way

    def is_passable(self, segment: Segment) -> bool:
        return segment.id not in self.closed and (segment.drivable or self.crew.travel is Travel.FOOT)

    @cached_property
    def fingerprint(self) -> str:
        """Differs when anything differs that a plan's validity, times or bound depend on."""
        crew, required = self.crew, sorted(self.required)
        settings = [
            crew.readers or 0,
            crew.days,
            crew.shift_minutes,
            crew.speed_kmh,
            self.read_minutes_per_km,
        ]
        settings += [crew.travel is Travel.VEHICLE, self.depot is None, self.depot or 0, len(required)]
        read_times = [self.read_times.get(segment, -1) for segment in required]
        away = [-number for key in sorted(crew.away) for number in key]
        numbers = np.array([*settings, *required, *read_times, *sorted(self.closed), *away], dtype="<f8")
        # Each of these is empty by default, so that a plan stored without them stays current.
        counts = sorted(self.timed_crossings.items())
        crossing = f"{self.cutting.crossing_seconds:g} {counts}" if counts else ""
        others = (crossing + crew.basis + self.driving.basis + self.radio.basis_with(self.meters)).encode()
        return hashlib.sha256(self.streets.fingerprint + numbers.tobytes() + others).hexdigest()[:32]

    @cached_property
    def route_of(self) -> Mapping[int, RouteKey]:
        """The route of the plan that reads each segment."""
        keys: dict[int, RouteKey] = {}
        for route in self.plan.routes if self.plan else ():
            keys.update(dict.fromkeys(route.read_segments, route.key))
        return keys

    @property
    def binding_pins(self) -> Mapping[int, RouteKey]:
        """The pins of a reader who is away rest until they are back."""
        away = set(self.crew.away)
        return {segment: key for segment, key in self.pins.items() if key not in away} if away else self.pins

    @property
    def plan_is_current(self) -> bool:
        """False when there is no plan, or when the district has changed since the plan was made."""
        return (
            self.plan is not None
            and self.plan.basis == self.fingerprint
            and all(self.route_of.get(segment, key) == key for segment, key in self.binding_pins.items())
        )
