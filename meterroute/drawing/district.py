"""A district as a map. The window and the sheets both draw their maps here."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from meterroute.drawing.arrays import arrays_of, walks_of, wholes_of
from meterroute.drawing.badges import Tag, draw_nodes, draw_tags
from meterroute.drawing.furniture import draw_credit, draw_legend, draw_notice, draw_scale_bar
from meterroute.drawing.ground import draw_backdrop, draw_roads
from meterroute.drawing.marks import draw_depot, draw_marks, draw_meters
from meterroute.drawing.names import place_names
from meterroute.drawing.pen import Pen
from meterroute.drawing.radio import draw_range
from meterroute.drawing.routes import draw_routes, focused_steps
from meterroute.drawing.sizes import framed
from meterroute.drawing.surface import Level, PlacedName, Surface
from meterroute.drawing.theme import theme_of
from meterroute.drawing.view import Badge, Bounds, MapView
from meterroute.language import tr
from meterroute.model import District

if TYPE_CHECKING:
    from matplotlib.axes import Axes

__all__ = ["Badge", "Drawn", "MapView", "draw_district", "draw_on"]

_PLAIN_VIEW = MapView()


class Drawn(NamedTuple):
    """What ended up on a map. Positions on it are in typographic points from its lower left corner."""

    bounds: Bounds
    metres_per_point: float
    names: list[PlacedName]
    badges: list[tuple[str, Bounds]]
    legend: list[str]


def draw_district(
    axes: Axes, district: District, view: MapView = _PLAIN_VIEW, checkpoint: Callable[[], None] = lambda: None
) -> Drawn:
    """Fills the axes, which must have their final size. Their coordinates become the district's metres."""
    from meterroute.drawing.axes_surface import AxesSurface

    drawn = draw_on(AxesSurface(axes, checkpoint), district, view, checkpoint)
    axes.set_axis_off()
    axes.set(xlim=drawn.bounds[::2], ylim=drawn.bounds[1::2])
    return drawn


def draw_on(
    surface: Surface, district: District, view: MapView, checkpoint: Callable[[], None] = lambda: None
) -> Drawn:
    """The view's bounds are widened to the shape of the surface, and only what lies within them is drawn.
    `checkpoint` is called every few milliseconds, and stops the drawing by raising.
    """
    streets, plan = district.streets, view.live_plan or district.plan
    network = arrays_of(streets)
    in_plan, in_focus = np.zeros((2, len(streets)), bool)
    if plan:
        walks = walks_of(streets, plan)
        in_plan[walks.positions[walks.read]] = True
        in_focus[walks.positions[focused_steps(plan, walks, view)]] = True
    subject = network.lines.take(in_focus) if in_focus.any() else network.lines
    bounds = view.bounds or framed(subject.bounds)
    pen = Pen(surface, bounds, theme_of(view), len(district.required), checkpoint)

    if view.show_land:
        draw_backdrop(pen, district.backdrop, network.lines.bounds, view.show_buildings)
    draw_roads(pen, wholes_of(streets).network)
    draw_range(pen, district, view)
    current = view.live_plan is not None or district.plan_is_current
    tags = draw_routes(pen, district, plan, view, current) if plan else []
    draw_marks(pen, district, plan, in_plan, view)
    draw_depot(pen, district)
    if view.show_meters:
        draw_meters(pen, district, view, over_routes=plan is not None)

    # From here on, each takes room that the later ones keep clear of.
    if streets.crs:
        draw_scale_bar(pen, view.miles)
    if streets.credit:
        draw_credit(pen, streets.credit)
    if view.legend and not view.zoomable and plan and not in_focus.any():
        subject = network.lines.take(walks.positions)  # the legend may hide streets, but no route
    legend = []
    if view.legend:
        legend = draw_legend(pen, np.empty((0, 2)) if view.zoomable else pen.place(subject.points))
    if plan and not current and not view.zoomable:
        draw_notice(pen, tr("The plan is out of date"))
    tags += [Tag(pen.place(point), text, pen.theme.ink, essential=True) for point, text in view.badges]
    badges = draw_tags(pen, tags)
    names = []
    if view.show_names and not district.rules.has_map:
        draw_nodes(pen, streets)
    elif view.show_names:
        names = place_names(pen, streets, in_focus, pen.sizes.route * (1.2 if plan else 0.5))
        pen.letter(names, pen.theme.name, Level.NAMES, halo=1.9)
    return Drawn(pen.bounds, pen.metres_per_point, names, badges, legend)
