"""Routes, and what they cost."""

from dataclasses import dataclass
from typing import NamedTuple

from meterroute.model.streets import Streets


class Step(NamedTuple):
    segment: int
    forward: bool  # from tail to head
    read: bool

    def ends(self, streets: Streets) -> tuple[int, int]:
        """The junctions that the step goes from and to."""
        segment = streets[self.segment]
        return (segment.tail, segment.head) if self.forward else (segment.head, segment.tail)


class RouteKey(NamedTuple):
    """Names a route from one plan to the next. Both count from 1."""

    day: int
    reader: int


@dataclass(frozen=True)
class Route:
    """One reader's walk on one day."""

    day: int
    reader: int
    steps: tuple[Step, ...]

    @property
    def key(self) -> RouteKey:
        return RouteKey(self.day, self.reader)

    @property
    def read_segments(self) -> list[int]:
        return [step.segment for step in self.steps if step.read]


class FormerRoute(NamedTuple):
    """A route before a re-plan or a move. Its times are by the meters and the crew of that change."""

    key: RouteKey
    segments: tuple[int, ...]  # those that it read; some may since have gone from the streets
    total_seconds: float
    deadhead_seconds: float


@dataclass(frozen=True)
class Plan:
    """The routes of a district, by day and then by reader. No route is empty.

    In a district the costs are seconds of walking, without reading. In a benchmark they are in its own units.
    """

    routes: tuple[Route, ...]
    cost: float
    deadhead: float
    lower_bound: float  # proven: no plan for this crew costs less
    basis: str = ""  # the fingerprint of the district that the plan was made for
    method: str = "ga"
    tidiness: float = 0.0  # from 0, least walking, to 1, tidiest
    least_deadhead: float | None = None  # the least found without territories, which shows their price
    moved: frozenset[int] = frozenset()  # segments that a re-plan or a move gave to another route
    former: tuple[FormerRoute, ...] = ()  # empty unless the plan comes from a re-plan or a move
    usual: tuple[Route, ...] = ()  # the routes from before a reader went away; empty once all are back
    from_current: str = ""  # if it was made from the current routes, what could change: order, routes or days
    idle: tuple[
        RouteKey, ...
    ] = ()  # left without work on purpose, as the list has fewer routes on their days

    @property
    def optimal(self) -> bool:
        return self.cost - self.lower_bound < 1e-6
