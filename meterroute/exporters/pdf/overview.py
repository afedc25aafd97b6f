"""The planner's first pages: all the routes on one map, and a table of them."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from reportlab.pdfgen.canvas import Canvas

from meterroute.drawing.colours import route_colours
from meterroute.drawing.layout import laid_out
from meterroute.drawing.routes import MOST_IN_LEGEND, route_labels
from meterroute.drawing.sizes import framed
from meterroute.drawing.view import Bounds, MapView
from meterroute.exporters.job import Itinerary, Job
from meterroute.exporters.pdf.figures import figures_of
from meterroute.exporters.pdf.grid import Column, Grid, Row, height_of, paginate
from meterroute.exporters.pdf.lettering import SMALL, STRONG
from meterroute.exporters.pdf.page_map import draw_map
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
from meterroute.exporters.pdf.symbols import badge_width, draw_badge
from meterroute.language import tr
from meterroute.planning.itinerary.reading_order import meters_left_out
from meterroute.planning.itinerary.wording import (
    address_text,
    date_text,
    duration_text,
    over_shift_text,
    route_list,
    routes_title,
)
from meterroute.planning.replanning.absences import covered_by

_LEAST_MAP_HEIGHT = 380.0
_MOST_ROUTES_TOLD_APART = 40  # of more, the map shows the days
_SCALE_BAR_HEIGHT = 16.0
_MOST_METERS_NAMED, _MOST_HELPERS_NAMED = 4, 6  # in a banner
_LEGEND_WIDTH, _LEGEND_HEIGHT, _LEGEND_ROW = 140.0, 85.0, 12.5  # with its margins, and a row for each route


def overview_pages(job: Job, itineraries: Sequence[Itinerary], first_pages: Sequence[int]) -> list[Page]:
    """`first_pages` holds the number of the page on which each route begins."""
    body = body_box(job)
    strip, rest = body.cut_top(FIGURES_HEIGHT - GAP / 2)
    drawings: list[Drawing] = [partial(draw_figures, box=strip, figures=_figures(job, itineraries))]
    for warning in _warnings(job, itineraries):
        banner, rest = warning_strip(rest, warning)
        drawings.append(banner)
    grid, rows = _table(job, itineraries, first_pages)
    map_box, more = rest, list(paginate(rows, body.height, body.height))
    if (height := rest.height - GAP - height_of(rows)) >= _LEAST_MAP_HEIGHT:
        (map_box, below), more = rest.cut_top(height), []
        drawings.append(partial(grid.draw, box=below, rows=rows))
    drawings.append(partial(_draw_map, job=job, box=map_box))
    subject = " · ".join(filter(None, [tr("Overview"), routes_title(job.district, job.options.routes or ())]))
    return [
        Page(subject, drawings),
        *(Page(subject, [partial(grid.draw, box=body, rows=each)]) for each in more),
    ]


def _draw_map(canvas: Canvas, job: Job, box: Box) -> None:
    streets = laid_out(job.district.streets)
    points = np.array(
        [p for route in job.routes for step in route.steps for p in streets[step.segment].shape]
    )
    days, by_day = {route.day for route in job.routes}, _by_day(job)
    view = MapView(
        bounds=_clear_of_the_legend(points, box, len(days) if by_day else len(job.routes)),
        by_day=by_day,
        routes=frozenset(route.key for route in job.routes),
        monochrome=job.options.monochrome,
        miles=job.options.miles,
        show_meters=False,
        show_islands=False,
    )
    draw_map(canvas, box, job.district, view)


def _by_day(job: Job) -> bool:
    return len(job.routes) > _MOST_ROUTES_TOLD_APART and job.routes[0].day != job.routes[-1].day


def _clear_of_the_legend(points: np.ndarray, box: Box, routes: int) -> Bounds:
    """Bounds for the points. If they fill every corner, a strip beside or above them is added."""
    west, south, east, north = bounds = framed((*points.min(axis=0), *points.max(axis=0)))
    span, size = np.array([east - west, north - south]), np.array([box.width, box.height])
    legend = np.array([_LEGEND_WIDTH, _LEGEND_HEIGHT + _LEGEND_ROW * routes * (routes <= MOST_IN_LEGEND)])
    from_middle = (points - (west, south) - span / 2) / (span / size).max()
    in_corners = from_middle[(abs(from_middle) > size / 2 - legend).all(axis=1)]
    if len(np.unique(np.sign(in_corners), axis=0)) < 4:
        return bounds
    beside, above = (
        (span / (size - legend * axis - (0, _SCALE_BAR_HEIGHT))).max() for axis in ((1, 0), (0, 1))
    )
    if beside < above:
        return west, south - beside * _SCALE_BAR_HEIGHT, west + beside * box.width, north
    south -= above * _SCALE_BAR_HEIGHT
    return west, south, east, south + above * box.height


def _figures(job: Job, itineraries: Sequence[Itinerary]) -> dict[str, str]:
    district, plan = job.district, job.district.plan
    assert plan is not None
    count, last = str(len(itineraries)), {tr("Lower bound"): f"{plan.lower_bound:.10g}"}
    if len(itineraries) < len(plan.routes):
        count, last = tr("{chosen} of {count}").format(chosen=count, count=len(plan.routes)), {}
    if district.rules.timed:
        last = {tr("Longest route"): duration_text(max(each.totals.total_seconds for each in itineraries))}
    return {tr("Routes"): count} | figures_of(job, itineraries) | last


def _warnings(job: Job, itineraries: Sequence[Itinerary]) -> list[str]:
    warnings = []
    if over := over_shift_text(job.district, {each.route.key: each.totals for each in itineraries}):
        warnings.append(over)
    days = {each.route.day for each in itineraries}
    if away := [key for key in job.district.crew.away if key.day in days]:
        text = tr("Away: {routes}.").format(routes=route_list(job.district, away))
        if helpers := [key for key, whom in covered_by(job.district).items() if not whom.isdisjoint(away)]:
            text += " " + tr("Covered by: {routes}.").format(
                routes=route_list(job.district, helpers, _MOST_HELPERS_NAMED)
            )
        warnings.append(text)
    if left_out := meters_left_out(job.district):
        names = [f"{meter.id} {address_text(meter)}".strip() for meter in left_out[:_MOST_METERS_NAMED]]
        if len(left_out) > _MOST_METERS_NAMED:
            warnings.append(
                tr("Meters that are on no route: {count}. The Excel workbook lists them.").format(
                    count=len(left_out)
                )
            )
        else:
            warnings.append(tr("On no route: {meters}").format(meters="; ".join(names)))
    return warnings


def _table(job: Job, itineraries: Sequence[Itinerary], first_pages: Sequence[int]) -> tuple[Grid, list[Row]]:
    district = job.district
    figures = [
        _route_figures(job, each) | {tr("Page"): str(page)}
        for each, page in zip(itineraries, first_pages, strict=True)
    ]
    colours = route_colours(district, _by_day(job))
    labels = dict(zip(colours, route_labels(list(colours), district), strict=True))
    tag_width = min(110, max(34, *map(badge_width, labels.values())) + 4)
    columns = [Column(tr("Route"), tag_width), Column(tr("Reader"))]
    columns += [
        Column(title, 12 + max(SMALL.width(each[title]) for each in figures), 1) for title in figures[0]
    ]
    grid = Grid(columns, body_box(job).width)
    rows = []
    for itinerary, values in zip(itineraries, figures, strict=True):
        route = itinerary.route
        colour = "#000000" if job.options.monochrome else colours[route.key]
        tag = partial(_draw_tag, text=labels[route.key], colour=colour)
        cells = ([(value, SMALL)] for value in values.values())
        rows.append(grid.row(tag, [(itinerary.title, STRONG)], *cells, least_height=17))
    return grid, rows


def _route_figures(job: Job, itinerary: Itinerary) -> dict[str, str]:
    date = job.district.calendar.date_of(itinerary.route.day)
    return ({tr("Date"): date_text(date)} if date else {}) | figures_of(job, [itinerary])


def _draw_tag(canvas: Canvas, cell: Box, text: str, colour: str) -> None:
    draw_badge(canvas, cell.centre, text, colour, edge=1.6)
