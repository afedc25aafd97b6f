"""A reader's map: one route or a part of it, numbered as in the list, above a one-line legend."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

import numpy as np
import shapely
from reportlab.pdfgen.canvas import Canvas

from meterroute.drawing.layout import laid_out
from meterroute.drawing.sizes import Sizes
from meterroute.drawing.view import Badge, Bounds, MapView
from meterroute.exporters.features import walk_shape
from meterroute.exporters.job import Itinerary, Job
from meterroute.exporters.pdf.lettering import CAPTION
from meterroute.exporters.pdf.map_frame import draw_map
from meterroute.exporters.pdf.pages import Box
from meterroute.exporters.pdf.symbols import draw_drop_off, draw_pick_up
from meterroute.language import tr
from meterroute.model import District, Point
from meterroute.planning.itinerary.directions import Direction

_INK = "#123f8c"  # dark enough to stay the strongest line on a black and white printer
_LEGEND_HEIGHT = 13.0
_ENTRY_POINTS = 27.0  # of a legend's entry, besides its label
_MARGIN_POINTS = 26.0
_FINEST_METRES_A_POINT = 0.45
_METERS_METRES_A_POINT = 1.6  # on a coarser map, the meters' dots only fray the route's line
_COARSEST_METRES_A_POINT = 2.5  # for streets that are read, unless they are long
_FEWEST_READ_IN_A_KNOT = 3
_CROWDED_POINTS = 24.0
_MOST_NEIGHBOURS = 6  # numbers within that distance of a number


class RouteMaps:
    """`lines` is always a run of the route's directions."""

    def __init__(self, job: Job, itinerary: Itinerary) -> None:
        self._job, self._itinerary = job, itinerary
        streets, steps = laid_out(job.district.streets), itinerary.route.steps
        shapes = [
            shapely.LineString(walk_shape(streets, steps[line.first_step : line.last_step + 1]))
            for line in itinerary.directions
        ]
        self._extents = shapely.bounds(shapes)
        # Short of the middle, so that the way there and the way back are numbered at different places.
        self._anchors, ahead = (
            shapely.get_coordinates(shapely.line_interpolate_point(shapes, share, normalized=True))
            for share in (0.33, 0.34)
        )
        east, north = (ahead - self._anchors).T
        self._rightwards = np.column_stack([north, -east]) / np.maximum(np.hypot(east, north), 1e-9)[:, None]

    def is_legible(self, box: Box, lines: Sequence[Direction]) -> bool:
        """Whether the numbers have room beside their steps."""
        anchors = self._anchors[_positions(lines)] / self._view_of(box, lines)[1]
        near = np.linalg.norm(anchors[:, None] - anchors, axis=2) < _CROWDED_POINTS
        return bool(near.sum(axis=1).max() - 1 <= _MOST_NEIGHBOURS)

    def shows_the_reading(self, box: Box, lines: Sequence[Direction]) -> bool:
        """False where a long walk would shrink a village to a knot."""
        read = self._extents[[line.number - 1 for line in lines if line.read]]
        if len(read) < _FEWEST_READ_IN_A_KNOT:
            return True
        usual_metres = float(np.median((read[:, 2:] - read[:, :2]).max(axis=1)))
        return self._view_of(box, lines)[1] <= max(_COARSEST_METRES_A_POINT, usual_metres / _CROWDED_POINTS)

    def draw(
        self, canvas: Canvas, box: Box, lines: Sequence[Direction], numbered: Sequence[Direction]
    ) -> None:
        job, key = self._job, self._itinerary.route.key
        district = self._readers_district()
        assert district.plan is not None
        bounds, scale = self._view_of(box, lines)
        view = MapView(
            bounds=bounds,
            focus=key,
            steps=(lines[0].first_step, lines[-1].last_step),
            routes=frozenset([key]),
            monochrome=job.options.monochrome,
            miles=job.options.miles,
            show_meters=scale < _METERS_METRES_A_POINT and bool(self._itinerary.readings),
            show_islands=False,
            legend=False,
            badges=tuple(self._badge(line, scale) for line in numbered),
            colours={key: _INK},
        )
        draw_map(canvas, box.cut_top(box.height - _LEGEND_HEIGHT)[0], district, view)
        note = tr("Numbers: the first step of each sheet") if len(numbered) < len(lines) else ""
        self._draw_legend(canvas, box, view, len(lines) < len(self._itinerary.directions), note)

    def _badge(self, line: Direction, scale: float) -> Badge:
        """The map draws a walk to the walker's right, beside the reading of the same street."""
        aside_metres = 0 if line.read else (Sizes(scale).route) * scale
        x, y = self._anchors[line.number - 1] + aside_metres * self._rightwards[line.number - 1]
        return Badge((x, y), str(line.number))

    def _view_of(self, box: Box, lines: Sequence[Direction]) -> tuple[Bounds, float]:
        """The bounds, and their scale in metres a point."""
        extents = self._extents[_positions(lines)]
        low, high = extents[:, :2].min(axis=0), extents[:, 2:].max(axis=0)
        size = np.array([box.width, box.height - _LEGEND_HEIGHT])
        scale = max(_FINEST_METRES_A_POINT, float(((high - low) / (size - 2 * _MARGIN_POINTS)).max()))
        (west, south), (east, north) = ((low + high + sign * size * scale) / 2 for sign in (-1, 1))
        return (west, south, east, north), scale

    def _readers_district(self) -> District:
        """Only this route and its meters, without the marks that concern the planner."""
        district, route = self._job.district, self._itinerary.route
        assert district.plan is not None
        meters = tuple(reading.meter for reading in self._itinerary.readings)
        alone = replace(district, required=frozenset(route.read_segments), meters=meters, pins={})
        plan = replace(district.plan, routes=(route,), moved=frozenset(), basis=alone.fingerprint)
        return replace(alone, plan=plan)

    def _draw_legend(self, canvas: Canvas, box: Box, view: MapView, is_part: bool, note: str) -> None:
        district = self._job.district
        ink, faint = ("#000000", "#c2c2c2") if self._job.options.monochrome else (_INK, "#abb8cd")
        entries: list[tuple[str, Callable[[Canvas, Point], None]]] = [
            (tr("Read"), partial(_draw_sample, colour=ink, width=3)),
            (tr("Walk without reading"), partial(_draw_sample, colour=ink, width=1.4, dashes=(3.6, 2.4))),
        ]
        if is_part:
            entries.append((tr("Read on other sheets"), partial(_draw_sample, colour=faint, width=2.2)))
        if district.depot is None:
            entries += [(tr("Drop-off"), draw_drop_off), (tr("Pick-up"), draw_pick_up)]
        if view.show_meters:
            entries.append((tr("Meter"), _draw_dot))
        remark = "   ".join(filter(None, [note, "↑ " + tr("North") if district.streets.crs else ""]))
        # A language with longer words gets narrower letters, not a second line.
        words = CAPTION.width(remark) + sum(CAPTION.width(label) for label, _ in entries)
        style = CAPTION._replace(stretch=min(1, (box.width - _ENTRY_POINTS * len(entries)) / words))
        x, y = box.left, box.bottom + 1.5
        for label, draw_symbol in entries:
            canvas.saveState()
            canvas.translate(x + 8, y + 2.5)
            canvas.scale(0.8, 0.8)
            draw_symbol(canvas, (0, 0))
            canvas.restoreState()
            style.draw(canvas, x + 19, y, label)
            x += _ENTRY_POINTS + style.width(label)
        style.draw(canvas, box.right, y, remark, 1)


def _positions(lines: Sequence[Direction]) -> slice:
    return slice(lines[0].number - 1, lines[-1].number)


def _draw_dot(canvas: Canvas, centre: Point) -> None:
    canvas.setFillGray(0.2)
    canvas.circle(centre[0] + 6, centre[1], 2, stroke=0, fill=1)


def _draw_sample(
    canvas: Canvas, centre: Point, colour: str, width: float, dashes: Sequence[float] = ()
) -> None:
    canvas.setStrokeColor(colour)
    canvas.setLineWidth(width)
    canvas.setDash(list(dashes))
    canvas.line(centre[0] - 10, centre[1], centre[0] + 10, centre[1])
