"""A reader's map: one route or a part of it, numbered as in the list, above its legend."""

from collections.abc import Callable, Container, Sequence
from dataclasses import replace
from functools import cached_property, partial

import numpy as np
from numpy.typing import ArrayLike
from reportlab.pdfgen.canvas import Canvas

from meterroute.drawing.layout import laid_out
from meterroute.drawing.lines import Floats, Lines, left_of
from meterroute.drawing.sizes import Sizes
from meterroute.drawing.theme import theme_of
from meterroute.drawing.view import Badge, MapView
from meterroute.exporters.features import walk_shape
from meterroute.exporters.job import Itinerary, Job
from meterroute.exporters.pdf.lettering import CAPTION
from meterroute.exporters.pdf.page_map import draw_map
from meterroute.exporters.pdf.pages import Box
from meterroute.exporters.pdf.symbols import draw_badge, draw_drop_off, draw_pick_up
from meterroute.language import tr
from meterroute.model import District, Point
from meterroute.model.radio import Radio
from meterroute.planning.itinerary.directions import Direction
from meterroute.planning.itinerary.wording import deadhead_text

_INK = "#123f8c"  # dark enough to stay the strongest line on a black and white printer
_LEGEND_HEIGHT = 13.0
_ENTRY_POINTS = 27.0  # of a legend's entry, besides its label
_MARGIN_POINTS = 24.0
_FINEST_METRES_A_POINT = 0.25
_CROWDED_POINTS = 24.0
_MOST_NEIGHBOURS = 6  # numbers within that distance of a number
_VAN_ON_THE_MAP_METRES = 400.0  # a stop that is further from the route would shrink it
_WIDE_ENOUGH_FOR_ALL = 400.0  # of the legend's entries


def scale_to_fit(extents: Floats, width: ArrayLike, height: ArrayLike) -> Floats:
    """Metres a point, for extents (west, south, east, north in the last axis) in boxes of these sizes."""
    room = np.subtract(width, 2 * _MARGIN_POINTS), np.subtract(height, 2 * _MARGIN_POINTS + _LEGEND_HEIGHT)
    across, down = (
        (extents[..., 2 + axis] - extents[..., axis]) / np.maximum(room[axis], 1) for axis in (0, 1)
    )
    return np.maximum(np.maximum(across, down), _FINEST_METRES_A_POINT)


def size_at(extent: Floats, scale: float) -> tuple[float, float]:
    """The width and height of the box that an extent fills at this scale."""
    width, height = (extent[2:] - extent[:2]) / scale + 2 * _MARGIN_POINTS
    return width, height + _LEGEND_HEIGHT


def joined(extents: Floats) -> Floats:
    return np.concatenate([extents[:, :2].min(axis=0), extents[:, 2:].max(axis=0)])


class RouteMaps:
    """The arrays have a row for each direction."""

    def __init__(self, job: Job, itinerary: Itinerary) -> None:
        self._job, self._itinerary = job, itinerary
        streets, steps = laid_out(job.district.streets), itinerary.route.steps
        shapes = Lines.of(
            [
                walk_shape(streets, steps[line.first_step : line.last_step + 1])
                for line in itinerary.directions
            ]
        )
        self.extents = shapes.boxes.T
        # Short of the middle, so that the way there and the way back are numbered at different places.
        self.anchors, ahead = shapes.at(0.33)
        self._rightwards = -left_of(ahead)
        on_foot = not job.district.rules.drives and job.district.depot is None
        stops = itinerary.van_stops if on_foot else ()
        self._vans = [each.point for each in stops if 0 < each.metres_from_route < _VAN_ON_THE_MAP_METRES]
        self.whole = joined(np.vstack([self.extents, *(point * 2 for point in self._vans)]))

    def draw(
        self,
        canvas: Canvas,
        box: Box,
        lines: Sequence[Direction],
        extent: Floats,
        elsewhere: Container[int] = (),
    ) -> None:
        """`lines` is a run of the route's directions, and `extent` what must be in the frame.

        The numbers in `elsewhere` are on a larger map too, and are shown here only where they stand alone.
        """
        job, key = self._job, self._itinerary.route.key
        frame = box.cut_top(box.height - _LEGEND_HEIGHT)[0]
        scale = float(scale_to_fit(extent, box.width, box.height))
        middle, half = (extent[:2] + extent[2:]) / 2, np.array(frame[2:]) * scale / 2
        (west, south), (east, north) = middle - half, middle + half
        badges = [self._badge(line, scale) for line in self._with_room(lines, scale, elsewhere)]
        view = MapView(
            bounds=(west, south, east, north),
            focus=key,
            steps=(lines[0].first_step, lines[-1].last_step),
            routes=frozenset([key]),
            monochrome=job.options.monochrome,
            for_a_reader=True,
            miles=job.options.miles,
            show_meters=bool(self._itinerary.readings),
            show_islands=False,
            legend=False,
            badges=(*(Badge(point, tr("Van")) for point in dict.fromkeys(self._vans)), *badges),
            colours={key: _INK},
        )
        draw_map(canvas, frame, self._readers_district, view)
        self._draw_legend(canvas, box, view, len(lines) < len(self._itinerary.directions))

    def _with_room(
        self, lines: Sequence[Direction], scale: float, elsewhere: Container[int]
    ) -> list[Direction]:
        """In a knot of short steps, more numbers would hide the route. Those that read are kept first."""
        anchors = self.anchors[lines[0].number - 1 : lines[-1].number] / scale
        neighbours, kept = np.zeros(len(lines), int), np.zeros(len(lines), bool)
        for at in sorted(
            range(len(lines)), key=lambda at: (lines[at].number in elsewhere, not lines[at].read)
        ):
            if neighbours[at] <= (0 if lines[at].number in elsewhere else _MOST_NEIGHBOURS):
                kept[at] = True
                neighbours += np.hypot(*(anchors - anchors[at]).T) < _CROWDED_POINTS
        return [line for line, is_kept in zip(lines, kept, strict=True) if is_kept]

    def _badge(self, line: Direction, scale: float) -> Badge:
        """The map draws a walk to the walker's right, beside the reading of the same street."""
        aside_metres = 0 if line.read else Sizes(scale).route * scale
        x, y = self.anchors[line.number - 1] + aside_metres * self._rightwards[line.number - 1]
        return Badge((x, y), str(line.number))

    @cached_property
    def _readers_district(self) -> District:
        """Only this route and its meters, without the marks that concern the planner."""
        district, route = self._job.district, self._itinerary.route
        assert district.plan is not None
        # Solid and dashed follow the directions, which fold short walks in and may read on the way back.
        told = zip(route.steps, self._itinerary.direction_of_step, strict=True)
        route = replace(route, steps=tuple(step._replace(read=line.read) for step, line in told))
        meters = tuple(reading.meter for reading in self._itinerary.readings)
        required, radio = frozenset(route.read_segments), Radio()
        alone = replace(district, required=required, meters=meters, pins={}, radio=radio)
        plan = replace(district.plan, routes=(route,), moved=frozenset(), basis=alone.fingerprint)
        return replace(alone, plan=plan)

    def _draw_legend(self, canvas: Canvas, box: Box, view: MapView, is_part: bool) -> None:
        """One line. A narrow frame has room for the main entries only."""
        district = self._job.district
        ink, faint = ("#000000", "#c2c2c2") if self._job.options.monochrome else (_INK, "#abb8cd")
        entries: list[tuple[str, Callable[[Canvas, Point], None]]] = [
            (tr("Read"), partial(_draw_sample, colour=ink, width=3)),
            (deadhead_text(district), partial(_draw_sample, colour=ink, width=1.4, dashes=(3.6, 2.4))),
        ]
        if view.show_meters:
            entries.append((tr("Meter"), partial(_draw_dot, colour=theme_of(view).meter)))
        if not district.driving.on_foot.at_stop.keys().isdisjoint(self._itinerary.route.read_segments):
            dotted = partial(_draw_sample, colour="#000000", width=2.2, dashes=(2, 2))
            entries.append((tr("On foot from the vehicle"), dotted))
        west, south, east, north = view.bounds or (0, 0, 0, 0)
        if any(west <= x <= east and south <= y <= north for x, y in self._vans):
            entries.append((tr("Van stop"), partial(draw_badge, text=tr("Van"))))
        if box.width > _WIDE_ENOUGH_FOR_ALL:
            if is_part:
                entries.append((tr("Read on other sheets"), partial(_draw_sample, colour=faint, width=2.2)))
            if district.depot is None:
                entries += [(tr("Start"), draw_drop_off), (tr("End"), draw_pick_up)]
        remark = "↑ " + tr("North") if district.streets.crs else ""
        # A language with longer words gets narrower letters, not a second line.
        words = CAPTION.width(remark) + sum(CAPTION.width(label) for label, _ in entries)
        style = CAPTION._replace(stretch=min(1, (box.width - _ENTRY_POINTS * len(entries)) / words))
        x, y = box.left, box.bottom + 1.5
        for label, draw_symbol in entries:
            canvas.saveState()
            canvas.transform(0.8, 0, 0, 0.8, x + 8, y + 2.5)
            draw_symbol(canvas, (0, 0))
            canvas.restoreState()
            style.draw(canvas, x + 19, y, label)
            x += _ENTRY_POINTS + style.width(label)
        style.draw(canvas, box.right, y, remark, 1)


def _draw_dot(canvas: Canvas, centre: Point, colour: str) -> None:
    canvas.setFillColor(colour)
    canvas.circle(centre[0] + 6, centre[1], 2.4, stroke=0, fill=1)


def _draw_sample(
    canvas: Canvas, centre: Point, colour: str, width: float, dashes: Sequence[float] = ()
) -> None:
    canvas.setStrokeColor(colour)
    canvas.setLineWidth(width)
    canvas.setDash(list(dashes))
    canvas.line(centre[0] - 10, centre[1], centre[0] + 10, centre[1])
