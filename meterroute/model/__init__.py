"""Plain typed data. Everything is immutable: an edit makes a new district, and undo keeps the old one."""

from meterroute.model.backdrop import Address, Backdrop, Outlines
from meterroute.model.crew import Crew, Travel
from meterroute.model.district import District
from meterroute.model.meters import Meter, Placement
from meterroute.model.plan import Plan, Route, RouteKey, Step
from meterroute.model.rules import Benchmark
from meterroute.model.streets import Point, RoadClass, Segment, Side, Streets

__all__ = [
    "Address",
    "Backdrop",
    "Benchmark",
    "Crew",
    "District",
    "Meter",
    "Outlines",
    "Placement",
    "Plan",
    "Point",
    "RoadClass",
    "Route",
    "RouteKey",
    "Segment",
    "Side",
    "Step",
    "Streets",
    "Travel",
]
