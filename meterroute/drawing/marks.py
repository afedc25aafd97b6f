"""What the planner has set on the streets: required, closed and pinned segments, islands, the depot."""

import numpy as np

from meterroute.drawing.arrays import StreetArrays, arrays_of, meter_spots, wholes_of
from meterroute.drawing.ground import other_road_look, street_look
from meterroute.drawing.layout import laid_out
from meterroute.drawing.lines import Floats, Indices, Lines, Mask
from meterroute.drawing.pen import Level, Look, Pen, Stroke, Symbol
from meterroute.drawing.radio import as_heard
from meterroute.drawing.sizes import METERS_SCALE
from meterroute.drawing.taken_space import spread
from meterroute.drawing.theme import mixed
from meterroute.drawing.view import MapView
from meterroute.language import tr
from meterroute.model import District, Plan

# The coarsest scales, in metres a point, at which these are drawn.
_METER_LEADERS_SCALE = 0.9
_ONE_WAY_SCALE = 4.0

_MOST_METERS_FROM_AFAR = 10_000


def draw_marks(pen: Pen, district: District, plan: Plan | None, in_plan: Mask, view: MapView) -> None:
    """`in_plan` has the segments that a route reads: their route's colour already says they are required."""
    theme, width, network = pen.theme, pen.sizes.route, arrays_of(district.streets)
    shown, wholes = network.lines.near(pen.reach), wholes_of(district.streets)

    def mark(label: str, segments: Mask, look: Look, level: Level) -> None:
        if segments.any():
            pen.legend[label] = look
            lines, points = on_their_sides(pen, network, segments & shown), np.empty((0, 2))
            if isinstance(look[-1], Symbol):
                points = _middles(lines, wholes.position_of[segments & shown])
            pen.draw(look, lines, points, level)
            pen.space.take_around(points, 3)

    if plan and view.show_moved:
        look = [Stroke(theme.moved, width + 3.2), Stroke(theme.paper, width + 1)]
        mark(tr("Moved to another route"), network.mask(plan.moved), look, Level.HALOS)
    required = network.mask(district.to_read)
    if not plan:
        mark(tr("To be read"), required, [Stroke(theme.required, 0.8 * width)], Level.ROUTES)
    elif not district.radio.on:  # by radio, the plan itself chooses the streets
        look = [Stroke(theme.ink, 0.6 * width)]
        mark(tr("To be read, in no route"), required & ~in_plan, look, Level.ROUTES)
    if plan and (walks := district.driving.on_foot.walks):
        stops = set(network.ids[in_plan].tolist())
        on_foot = network.mask([each for walk in walks if walk.stop in stops for each in walk.segments])
        dotted = [Stroke(theme.paper, 0.8 * width + 1), Stroke(theme.ink, 0.8 * width, (0.9, 0.9))]
        mark(tr("On foot from the vehicle"), on_foot, dotted, Level.HALOS)
    if not plan and not required.all():
        pen.legend[tr("Not to be read")] = street_look(pen)
    if view.show_islands and view.show_land and (other_road := other_road_look(pen, district.backdrop)):
        label = tr("No driving, or outside") if district.rules.drives else tr("No walking, or outside")
        pen.legend[label] = other_road
    # Behind a route in focus the others are pale, and an island would pass for one of them.
    islands = shown & network.mask(district.streets.islands if view.show_islands and not view.focus else ())
    adrift = [Stroke(theme.island, 1.7 * width + 1), Stroke(theme.name, 0.3 * width + 0.3, (1, 1.5))]
    mark(tr("Cut off from the rest"), islands, adrift, Level.HALOS)
    size = min(9.0, 3.5 + 1.5 * width)
    barred = [Stroke(theme.paper, width), Stroke(theme.closed, width, (0.5, 0.5))]
    cross = Symbol("X", size + 1, theme.closed, theme.paper)
    mark(tr("Closed"), network.mask(district.closed), [*barred, cross], Level.MARKS)
    pin = [Symbol("D", 0.7 * size, theme.ink, theme.paper), Symbol("o", 0.28 * size, theme.paper)]
    pinned = [segment for segment, key in district.pins.items() if view.routes is None or key in view.routes]
    mark(tr("Pinned to its route"), network.mask(pinned), pin, Level.MARKS)
    if district.rules.obeys_one_way and network.one_way.any():
        roads = wholes.network
        _draw_one_way(pen, roads, wholes.holding(shown) & roads.one_way & (roads.sides >= 0))


def draw_depot(pen: Pen, district: District) -> None:
    if district.depot is None or district.depot not in district.streets.at_junction:
        return
    point = pen.place([laid_out(district.streets).junction_point(district.depot)])
    look = [Symbol("o", 15, pen.theme.ink, pen.theme.paper, 1.2), Symbol("*", 11, pen.theme.paper)]
    pen.draw(look, Lines.of([]), point, Level.SYMBOLS)
    pen.space.take_around(point, 8)
    pen.starts.append(point)
    pen.legend[tr("Depot")] = look


def draw_meters(pen: Pen, district: District, view: MapView, over_routes: bool) -> None:
    """From afar, matched meters are left out where they would hide routes or blot a city."""
    theme, spots = pen.theme, meter_spots(district.streets, district.meters)
    by_radio = district.radio.on and district.plan_is_current and not view.live_plan
    spots = as_heard(district, spots) if by_radio else spots
    points = pen.place(spots.points)
    shown = pen.shows(points, 10)
    roomy = pen.metres_per_point < METERS_SCALE or not (over_routes or len(points) > _MOST_METERS_FROM_AFAR)
    if spots.matched.any() and (roomy or view.for_a_reader):
        ours = shown & spots.matched
        if pen.metres_per_point < _METER_LEADERS_SCALE:
            ends = np.stack([points[ours], pen.place(spots.places[ours])], axis=1).reshape(-1, 2)
            leaders = Lines(ends, np.arange(0, len(ends) + 1, 2))
            pen.stroke(leaders, Stroke(mixed(theme.meter, theme.land, 0.55), 0.5), Level.HALOS)
        size = min(5.0, max(2.1 if view.for_a_reader else 1.6, 3.2 / pen.metres_per_point**0.55))
        dot = Symbol("o", size, theme.meter, theme.paper if size > 2.5 else "none", 0.5)
        pen.symbols(points[ours][spread(points[ours], 1)], dot, Level.MARKS)
        pen.space.avoid_points(points[ours], 3)
        pen.legend[tr("Meter")] = [dot._replace(size=4)]
        if spots.doubtful.any() and view.zoomable:
            doubtful = points[shown & spots.doubtful]
            ring = Symbol("o", 9, "none", theme.unmatched, 1.1)
            pen.symbols(doubtful[spread(doubtful, 6)], ring, Level.MARKS)
            pen.legend[tr("Doubtful meter")] = [ring]
    if (~spots.matched & np.isfinite(points[:, 0])).any():
        stray = points[shown & ~spots.matched]
        warning = Symbol("^", 9, theme.unmatched, theme.paper, 0.9)
        pen.symbols(stray[spread(stray, 3)], warning, Level.SYMBOLS)
        pen.legend[tr("Meter out of range") if by_radio else tr("Unmatched meter")] = [warning]


def on_their_sides(pen: Pen, network: StreetArrays, which: Mask) -> Lines:
    return pen.project(network.lines.take(which)).shifted(network.sides[which] * pen.sizes.side)


def _middles(lines: Lines, wholes: Indices) -> Floats:
    """One for each whole segment: that of its longest piece."""
    longest_first = np.argsort(-lines.lengths, kind="stable")
    points = lines.at(0.5, longest_first[np.unique(wholes[longest_first], return_index=True)[1]])[0]
    return points[spread(points, 14)]


def _draw_one_way(pen: Pen, network: StreetArrays, which: Mask) -> None:
    if pen.metres_per_point > _ONE_WAY_SCALE:
        return
    lines = pen.project(network.lines.take(which))
    # Off the middle, which belongs to a route's own arrow.
    points, directions = lines.at(0.27, np.flatnonzero(lines.lengths > 24))
    shafts = Lines(
        np.stack([points - 7 * directions, points], 1).reshape(-1, 2), np.arange(len(points) + 1) * 2
    )
    pen.arrows(points, directions, 5, pen.theme.name, Level.MARKS)
    pen.stroke(shafts, Stroke(pen.theme.name, 0.9), Level.MARKS)
    pen.legend[tr("One way")] = [Stroke(pen.theme.name, 0.9), Symbol(">", 4.5, pen.theme.name)]
