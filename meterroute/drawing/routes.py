"""Routes: solid where they read, dashed and to the walker's right where they only walk."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from meterroute.drawing.arrays import StreetArrays, Walks, arrays_of, walks_of, wholes_of
from meterroute.drawing.badges import Tag
from meterroute.drawing.colours import plan_colours
from meterroute.drawing.lines import Floats, Indices, Lines, Mask
from meterroute.drawing.pen import Level, Look, Pen, Stroke, Symbol
from meterroute.drawing.taken_space import spread
from meterroute.drawing.theme import mixed, text_on
from meterroute.drawing.view import MapView
from meterroute.language import tr
from meterroute.model import District, Plan, RouteKey
from meterroute.planning.current.codes import codes_of
from meterroute.planning.itinerary.wording import day_name, deadhead_text

# Shares of the land's colour.
_LEAST_WIDTH_OVER_A_PHOTO = 2.1  # wide enough to have a casing
_OUT_OF_DATE_FADE = 0.58
_FADE = 0.55
_DEEP_FADE = 0.76

_ASIDE = 0.9 * np.array([(0, 0), (1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1)])
_ARROW_SPACING_POINTS = 75
MOST_IN_LEGEND = 10
_MOST_DAYS_IN_LEGEND = 31
_MOST_NUMBERED_AMONG_DAYS = 24
_MOST_STEPPING_ASIDE = 200
_MOST_NUMBERED = 90  # more numbers would hide the routes
_FOCUS_WORTH = 6  # against 1 for any street: how much text should avoid hiding it


class _Steps(NamedTuple):
    """Steps of a plan as they lie on the map."""

    network: StreetArrays
    walks: Walks
    colours: list[str]  # of each route

    def lines(self, pen: Pen, which: Mask | Indices, width: float) -> Lines:
        positions, forward = self.walks.positions[which], self.walks.forward[which]
        sides = self.network.sides[positions] * np.where(forward, 1, -1)
        # Keeping right shows a walk beside the reading of the same street, and there beside back.
        beside = np.where(self.walks.read[which], 0, 0.8 * width + 0.5)
        leftwards = sides * pen.sizes.side + np.where(sides > 0, beside, -beside)
        return pen.project(self.network.lines.take(positions, forward)).shifted(leftwards)

    def by_colour(self, which: Mask) -> Mapping[str, Mask]:
        colours = np.array(self.colours)
        used = dict.fromkeys(colours[np.unique(self.walks.routes[which])].tolist())
        return {colour: which & (colours == colour)[self.walks.routes] for colour in used}


def focused_steps(plan: Plan, walks: Walks, view: MapView) -> Mask:
    """The steps that the view picks out. There are none if the plan has no such route."""
    focused = np.array([route.key == view.focus for route in plan.routes], bool)[walks.routes]
    if view.steps:
        focused &= (walks.numbers >= view.steps[0]) & (walks.numbers <= view.steps[1])
    return focused


def draw_routes(pen: Pen, district: District, plan: Plan, view: MapView, current: bool) -> list[Tag]:
    """Returns the routes' numbers, for the caller to set once the legend has taken its room."""
    network, walks = arrays_of(district.streets), walks_of(district.streets, plan)
    if not current:
        # A segment that was unmarked since the solve must not look as if it were still to be read.
        wholes = wholes_of(district.streets)
        required = wholes.holding(network.mask(district.to_read))[wholes.position_of]
        walks = walks._replace(read=walks.read & required[walks.positions])
    keys = [route.key for route in plan.routes]
    colours = view.colours or plan_colours(district.streets, plan, view.by_day, view.monochrome)
    listed = np.array([view.routes is None or key in view.routes or key == view.focus for key in keys], bool)
    shown, focused = listed[walks.routes], focused_steps(plan, walks, view)
    strong = focused if focused.any() else shown
    if not strong.any():
        return []
    width = max(2.3, 1.15 * pen.sizes.route) if focused.any() else pen.sizes.route
    if not view.show_land:
        width = max(width, _LEAST_WIDTH_OVER_A_PHOTO)
    own, faint = _shades(pen, [colours[key] for key in keys], view.monochrome, bool(focused.any()), current)
    in_view = network.lines.near(pen.reach)[walks.positions]
    behind, steps = _Steps(network, walks, faint), _Steps(network, walks, own)
    _draw_lines(pen, behind, shown & ~strong & walks.read & in_view, 0.8 * pen.sizes.route, None)
    casing = pen.theme.paper if width > 2 else None
    if focused.any() and not view.monochrome:
        casing = mixed(own[walks.routes[focused][0]], pen.theme.ink, 0.6 if current else 0.15)
    _draw_lines(pen, steps, strong & in_view, width, casing)
    _draw_arrows(pen, steps, strong & in_view, width, crowded=not focused.any())
    routes = np.unique(walks.routes[strong]).tolist()
    sample = own[routes[0]] if len(routes) == 1 else pen.theme.name
    pen.legend[tr("Read")] = [Stroke(sample, 2.8)]
    pen.legend[deadhead_text(district)] = [_dashed(sample, 2.8)]
    if district.depot is None:
        starts, ends, colours_of_ends = _ends(pen, steps, np.isin(walks.routes, routes))
        # Among many days, the markers would leave no room for the days' labels or their legend.
        if not (view.by_day and pen.shows(starts).sum() > _MOST_NUMBERED_AMONG_DAYS):
            pen.starts.append(starts)
            if view.show_numbers:
                _draw_ends(pen, starts, ends, colours_of_ends, sample)
    if focused.any():
        lines = steps.lines(pen, strong & in_view, width)
        for side in (-0.5, 0.5):
            pen.space.avoid_lines(lines.shifted(side * width), _FOCUS_WORTH)
        if len(others := walks.routes[shown & ~strong & walks.read & in_view]):
            # The two colours that are most in view, as no one colour stands for them all.
            commonest = np.argsort(-np.bincount(others), kind="stable")[: len(np.unique(others))]
            first, second = faint[commonest[0]], faint[commonest[:2][-1]]
            pen.legend[tr("Other routes, paler")] = [Stroke(first, 3), Stroke(second, 3, (3, 9))]
        return []
    _list_routes(pen, district, {keys[route]: own[route] for route in routes}, view)
    return (
        _numbers(pen, steps, strong & in_view & walks.read, district, keys, view) if view.show_numbers else []
    )


def _shades(
    pen: Pen, colours: list[str], monochrome: bool, focus: bool, current: bool
) -> tuple[list[str], list[str]]:
    """Each route's colour where it is strong, and where it lies behind the route in focus."""
    if monochrome and focus:
        colours = [pen.theme.ink] * len(colours)
    strong = 0 if current else _OUT_OF_DATE_FADE
    behind = _FADE if current and not monochrome else _DEEP_FADE
    return (
        [mixed(colour, pen.theme.land, strong) for colour in colours],
        [mixed(colour, pen.theme.land, behind) for colour in colours],
    )


def _dashed(colour: str, route_width: float) -> Stroke:
    return Stroke(colour, max(0.6, 0.48 * route_width), (2.6, 1.7))


def _draw_lines(pen: Pen, steps: _Steps, which: Mask, width: float, casing: str | None) -> None:
    reading = which & steps.walks.read
    for colour, ours in steps.by_colour(which & ~reading).items():
        pen.stroke(steps.lines(pen, ours, width), _dashed(colour, width), Level.ROUTES)
    if casing:
        pen.stroke(steps.lines(pen, reading, width), Stroke(casing, width + 0.9), Level.ROUTES)
    for colour, ours in steps.by_colour(reading).items():
        pen.stroke(steps.lines(pen, ours, width), Stroke(colour, width), Level.ROUTES)


def _draw_arrows(pen: Pen, steps: _Steps, which: Mask, width: float, crowded: bool) -> None:
    """An arrow on each step that has room for one, and several on a long step."""
    chosen = np.flatnonzero(which)
    size = 3.4 + 1.8 * width
    metres = steps.network.lines.lengths[steps.walks.positions[chosen]]
    chosen = chosen[metres / pen.metres_per_point > (2.4 if crowded else 1.4) * size]
    lines = steps.lines(pen, chosen, width)
    owners, ordinals, counts = lines.spaced(_ARROW_SPACING_POINTS, 200)
    read = steps.walks.read[chosen[owners]]
    # A walk's arrow comes early, clear of the arrows of the way back and of the reading.
    points, directions = lines.at((ordinals + np.where(read, 0.55, 0.3)) / counts, owners)
    order = np.argsort(~read, kind="stable")
    order = order[pen.shows(points[order], size)]
    order = order[spread(points[order], (3.2 if crowded else 1.5) * size)]
    colours = np.array(steps.colours)[steps.walks.routes[chosen[owners[order]]]]
    for colour in dict.fromkeys(colours.tolist()):
        shade = mixed(colour, pen.theme.ink, 0.25 if crowded else 0.5)
        for reading, share in ((False, 0.72), (True, 1)):
            ours = order[(colours == colour) & (read[order] == reading)]
            pen.arrows(points[ours], directions[ours], share * size, shade, Level.ROUTES, edged=not crowded)


def _start(colour: str, size: float, paper: str) -> Look:
    return [Symbol("o", size, colour, paper, 0.09 * size), Symbol(">", 0.4 * size, text_on(colour))]


def _end(colour: str, size: float, paper: str) -> Look:
    return [Symbol("s", 0.84 * size, colour, paper, 0.09 * size), Symbol("s", 0.3 * size, text_on(colour))]


def _ends(pen: Pen, steps: _Steps, which: Mask) -> tuple[Floats, Floats, np.ndarray]:
    """Where each route starts, where it ends, and its colour."""
    chosen = np.flatnonzero(which)
    routes = steps.walks.routes[chosen]
    firsts = np.flatnonzero(np.diff(routes, prepend=-1))
    lasts = np.append(firsts[1:], len(chosen)) - 1
    starts = steps.lines(pen, chosen[firsts], 0).at(0.0)[0]
    ends = steps.lines(pen, chosen[lasts], 0).at(1.0)[0]
    return starts, ends, np.array(steps.colours)[routes[firsts]]


def _draw_ends(pen: Pen, starts: Floats, ends: Floats, colours: np.ndarray, sample: str) -> None:
    crowding = (1 + pen.shows(starts).sum()) ** 0.5
    size = 14.0 if len(starts) == 1 else min(13.0, 2.6 * pen.sizes.route + 20 / crowding)
    starts, ends = np.split(_side_by_side(pen, np.vstack([starts, ends]), size), 2)
    pen.starts.append(starts)
    for points, look in ((ends, _end), (starts, _start)):
        for colour in dict.fromkeys(colours.tolist()):
            pen.draw(
                look(colour, size, pen.theme.paper), Lines.of([]), points[colours == colour], Level.SYMBOLS
            )
        pen.space.take_around(points, size / 2)
    pen.legend[tr("Start")] = _start(sample, 10.5, pen.theme.paper)
    pen.legend[tr("End")] = _end(sample, 10.5, pen.theme.paper)


def _side_by_side(pen: Pen, points: Floats, size: float) -> Floats:
    """Routes often start or end at one junction; a marker that would be hidden steps aside."""
    points, shown = points.copy(), np.flatnonzero(pen.shows(points, size))
    for count, marker in enumerate(shown[:_MOST_STEPPING_ASIDE]):
        places = points[marker] + size * _ASIDE
        gaps = np.abs(places[:, None] - points[shown[:count]]).max(axis=2)
        points[marker] = places[(gaps > 0.5 * size).all(axis=1).argmax()]
    return points


def _list_routes(pen: Pen, district: District, colours: Mapping[RouteKey, str], view: MapView) -> None:
    """Names the colours, if there are few enough."""
    if view.by_day:
        named = {day_name(district, key.day): colour for key, colour in colours.items()}
    elif len({key.day for key in colours}) == 1 and not view.monochrome:
        named = {_reader_label(district, key): colour for key, colour in colours.items()}
    else:
        return
    if len(named) <= (_MOST_DAYS_IN_LEGEND if view.by_day else MOST_IN_LEGEND):
        pen.legend.update({label: [Stroke(colour, 4)] for label, colour in named.items()})


def _reader_label(district: District, key: RouteKey) -> str:
    name, code = district.crew.name_of(key.reader), codes_of(district).of_route(key)
    return name if not code and name.endswith(f" {key.reader}") else f"{code or key.reader} · {name}"


def route_labels(keys: list[RouteKey], district: District) -> list[str]:
    """A short and distinct text for each route: its code or its reader's number, after its day if need be."""
    codes = dict(codes_of(district).routes)
    labels = [codes.get(key) or str(key.reader) for key in keys]
    if len({key.day for key in keys}) == 1 or (codes and len(set(labels)) == len(labels)):
        return labels
    return [f"{key.day}/{label}" for key, label in zip(keys, labels, strict=True)]


def _numbers(
    pen: Pen, steps: _Steps, which: Mask, district: District, keys: list[RouteKey], view: MapView
) -> list[Tag]:
    """A label for each route, or for each day, on the street nearest to the middle of what is in view."""
    middles = pen.place(steps.network.lines.take(steps.walks.positions[which]).at(0.5)[0])
    inside = pen.shows(middles, -10)
    middles, routes = middles[inside], steps.walks.routes[which][inside]
    days = np.array([key.day for key in keys])[routes]

    def tag(ours: Mask, text: str) -> Tag:
        return Tag(_most_central(middles[ours]), text, steps.colours[routes[ours][0]], essential=False)

    tags, most = [], _MOST_NUMBERED if view.zoomable else len(keys)
    if view.by_day and len({key.day for key in keys}) > 1:
        tags = [tag(days == day, tr("Day {day}").format(day=day)) for day in np.unique(days).tolist()]
        most = _MOST_NUMBERED_AMONG_DAYS
    if 0 < len(found := np.unique(routes).tolist()) <= most:
        labels, has_codes = route_labels(keys, district), bool(codes_of(district).routes)
        tags += [tag(routes == route, labels[route]) for route in found]
        if all(label.startswith(f"{key.day}/") for key, label in zip(keys, labels, strict=True)):
            pen.legend[tr("Numbers are day/route") if has_codes else tr("Numbers are day/reader")] = []
    return tags


def _most_central(points: Floats) -> Floats:
    return points[np.hypot(*(points - points.mean(axis=0)).T).argmin()]
