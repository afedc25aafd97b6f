"""The sheets of one route.

A short route has its map and its directions on one sheet. A long one has a map of the whole, and then a
sheet for each part: a detail map, and below it just the directions that the map shows.
"""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from reportlab.pdfgen.canvas import Canvas

from meterroute.exporters.job import Itinerary, Job
from meterroute.exporters.pdf.grid import Grid, Row, height_of, paginate
from meterroute.exporters.pdf.lettering import CAPTION, SMALL, STRONG
from meterroute.exporters.pdf.lists import directions_list, meter_list
from meterroute.exporters.pdf.pages import (
    FIGURES_HEIGHT,
    GAP,
    Box,
    Drawing,
    Page,
    body_box,
    draw_figures,
    warning_strip,
)
from meterroute.exporters.pdf.route_map import RouteMaps
from meterroute.exporters.pdf.symbols import draw_drop_off, draw_pick_up
from meterroute.exporters.tables import route_cost
from meterroute.language import tr
from meterroute.model.projection import to_lonlat
from meterroute.planning.itinerary.bearings import step_shape
from meterroute.planning.itinerary.directions import Direction
from meterroute.planning.itinerary.wording import distance_text, duration_text, route_list
from meterroute.planning.replanning.absences import covered_by

_LEAST_MAP_HEIGHT = 300.0
_FEWEST_LINES_IN_A_PART = 6
_ENDS_HEIGHT = 48.0


class _Part(NamedTuple):
    lines: Sequence[Direction]
    rows: Sequence[Row]


def route_pages(job: Job, itinerary: Itinerary) -> list[Page]:
    body = body_box(job)
    summary, rest = _summary(job, itinerary, body)
    grid, groups = directions_list(job, itinerary)
    maps = RouteMaps(job, itinerary)
    whole = _Part(itinerary.directions, [row for group in groups for row in group])
    if _fits(maps, whole, rest):
        first, *more = _part_pages(job, itinerary, maps, grid, whole, rest)
        pages = [Page(tr("Map and directions"), [*summary, *first.drawings]), *more]
    else:
        parts = list(_parts(maps, itinerary, groups, body))
        # Where all the numbers would hide the route, the map shows where each sheet begins.
        numbered = whole.lines if maps.is_legible(rest, whole.lines) else [part.lines[0] for part in parts]
        whole_map = partial(maps.draw, box=rest, lines=whole.lines, numbered=numbered)
        pages = [Page(tr("The whole route"), [*summary, whole_map])]
        for part in parts:
            pages += _part_pages(job, itinerary, maps, grid, part, body)
    if job.options.meter_list and itinerary.readings:
        grid, rows = meter_list(job, itinerary)
        for each in paginate(rows, body.height, body.height):
            pages.append(Page(tr("Meters in walking order"), [partial(grid.draw, box=body, rows=each)]))
    return pages


def _fits(maps: RouteMaps, part: _Part, box: Box) -> bool:
    height = box.height - GAP - height_of(part.rows)
    if height < _LEAST_MAP_HEIGHT:
        return False
    is_short, box = len(part.lines) <= _FEWEST_LINES_IN_A_PART, box._replace(height=height)
    return (is_short or maps.is_legible(box, part.lines)) and maps.shows_the_reading(box, part.lines)


def _parts(
    maps: RouteMaps, itinerary: Itinerary, groups: Sequence[Sequence[Row]], box: Box
) -> Iterator[_Part]:
    """As few as fit, and then as even as they can be, so that the last is not a line or two."""

    lines = itinerary.directions

    def part(first: int, end: int) -> _Part:
        return _Part(lines[first:end], [row for group in groups[first:end] for row in group])

    def split(most_lines: int) -> list[_Part]:
        starts = [0]
        for at in range(1, len(lines)):
            longer = part(starts[-1], at + 1)
            if len(longer.lines) <= most_lines and _fits(maps, longer, box):
                continue
            # A walk into a village ends its sheet, and the whole village is on the next.
            arrivals = (first for first in range(starts[-1] + 1, at) if lines[first].read)
            is_knot = lines[at].read and not maps.shows_the_reading(box, longer.lines)
            fitting = (first for first in arrivals if is_knot and _fits(maps, part(first, at + 1), box))
            starts.append(next(fitting, at))
        return [part(first, end) for first, end in pairwise([*starts, len(lines)])]

    fewest = split(len(groups))
    lengths = range(math.ceil(len(groups) / len(fewest)) + 1, max(len(each.lines) for each in fewest))
    yield from next((even for even in map(split, lengths) if len(even) <= len(fewest)), fewest)


def _part_pages(
    job: Job, itinerary: Itinerary, maps: RouteMaps, grid: Grid, part: _Part, box: Box
) -> Iterator[Page]:
    """One page, unless a single direction has more notes than a page holds."""
    first, last = part.lines[0].number, part.lines[-1].number
    template = tr("Step {first} of {count}") if first == last else tr("Steps {first} to {last} of {count}")
    subject = template.format(first=first, last=last, count=len(itinerary.directions))
    map_box, below = box.cut_top(max(_LEAST_MAP_HEIGHT, box.height - GAP - height_of(part.rows) - 0.01))
    body = body_box(job)
    rows, *more = paginate(part.rows, below.height, body.height)
    detail = partial(maps.draw, box=map_box, lines=part.lines, numbered=part.lines)
    yield Page(subject, [detail, partial(grid.draw, box=below, rows=rows)])
    for rows in more:
        yield Page(subject, [partial(grid.draw, box=body, rows=rows)])


def _summary(job: Job, itinerary: Itinerary, box: Box) -> tuple[list[Drawing], Box]:
    """The route's figures and ends, and the room that is left below them."""
    district, totals = job.district, itinerary.totals
    drawings: list[Drawing] = []
    strip, box = box.cut_top(FIGURES_HEIGHT - GAP / 2)
    if not district.rules.timed:
        figures = [
            (tr("Cost"), f"{route_cost(district, totals):.10g}"),
            (tr("Deadhead"), f"{totals.deadhead_seconds:.10g}"),
            (tr("Demand"), f"{totals.read_seconds:.10g} / {district.rules.capacity:.10g}"),
        ]
        return [partial(draw_figures, box=strip, figures=figures)], box
    figures = [(tr("Meters"), str(len(itinerary.readings)))] if district.meters else []
    figures += [
        (tr("Total time"), duration_text(totals.total_seconds)),
        (tr("Reading"), duration_text(totals.read_seconds)),
        (tr("On the move"), duration_text(totals.walk_seconds)),
        (tr("Distance"), distance_text(totals.length_metres, job.options.miles)),
        (tr("Steps"), str(len(itinerary.directions))),
    ]
    drawings.append(partial(draw_figures, box=strip, figures=figures))
    if warning := _warning(job, itinerary):
        banner, box = warning_strip(box, warning)
        drawings.append(banner)
    strip, box = box.cut_top(_ENDS_HEIGHT)
    drawings.append(partial(_draw_ends, job=job, itinerary=itinerary, box=strip))
    return drawings, box


def _warning(job: Job, itinerary: Itinerary) -> str:
    district, parts = job.district, []
    if away := covered_by(district).get(itinerary.route.key):
        parts.append(tr("Includes cover for: {routes}.").format(routes=route_list(district, away)))
    if itinerary.totals.over_shift:
        shift = duration_text(60 * district.crew.shift_minutes)
        parts.append(tr("This route is longer than the shift of {shift}.").format(shift=shift))
    return " ".join(parts)


def _draw_ends(canvas: Canvas, job: Job, itinerary: Itinerary, box: Box) -> None:
    district, streets, steps = job.district, job.district.streets, itinerary.route.steps
    if district.depot is None:
        labels = tr("Drop-off at {clock}"), tr("Pick-up at about {clock}")
    else:
        labels = tr("Leave the depot at {clock}"), tr("Back at the depot at about {clock}")
    ends = zip(
        (draw_drop_off, draw_pick_up),
        labels,
        (0, itinerary.totals.total_seconds),
        itinerary.end_places,
        to_lonlat([step_shape(streets, steps[0])[0], step_shape(streets, steps[-1])[-1]], streets.crs),
        strict=True,
    )
    width = (box.width - GAP) / 2
    for position, (draw_symbol, label, seconds, place, (longitude, latitude)) in enumerate(ends):
        left = box.left + position * (width + GAP)
        canvas.setLineWidth(0.6)
        canvas.setStrokeGray(0)
        canvas.roundRect(left, box.bottom, width, box.height, 3)
        draw_symbol(canvas, (left + 14, box.top - 14))
        lines = [
            (label.format(clock=job.clock(seconds)), STRONG),
            *((line, SMALL) for line in SMALL.wrapped(place, width - 34, 2)),
            (f"{latitude:.5f}, {longitude:.5f}", CAPTION),
        ]
        y = box.top - (box.height - sum(style.leading for _, style in lines)) / 2
        for text, style in lines:
            y -= style.leading
            style.draw(canvas, left + 28, y + 2, text)
