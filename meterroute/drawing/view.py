"""What a map shows, and how."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from meterroute.model import Plan, Point, RouteKey

Bounds = tuple[float, float, float, float]
"""West, south, east and north, in the district's metres."""


class Badge(NamedTuple):
    """A short text, such as a step's number, that is set as near to its point as there is room."""

    point: Point
    text: str


@dataclass(frozen=True)
class MapView:
    bounds: Bounds | None = None  # None fits the route in focus, or else all streets
    focus: RouteKey | None = None  # picked out; the other routes fade
    steps: tuple[int, int] | None = None  # the first and last step of `focus` to pick out; None for all
    routes: frozenset[RouteKey] | None = None  # those shown; None for all
    by_day: bool = False
    dark: bool = False
    monochrome: bool = False  # for a black and white printer; wins over `dark`
    for_a_reader: bool = False  # on a route's sheet: its meters stand out, at any scale
    miles: bool = False
    show_meters: bool = True
    show_names: bool = True
    show_numbers: bool = True  # of the routes or the days, and the markers of the routes' ends
    show_islands: bool = True
    show_moved: bool = False  # outlines what a re-plan gave to another route
    show_buildings: bool = True
    show_land: bool = True  # False leaves out land, parks, water and buildings, so that a base map shows
    legend: bool = True
    zoomable: bool = False  # in the window: detail can wait for a closer look, and the legend stays put
    badges: tuple[Badge, ...] = ()
    live_plan: Plan | None = None  # of a running solve, shown in place of the district's
    colours: Mapping[RouteKey, str] | None = None  # None for `route_colours`
