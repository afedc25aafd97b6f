"""The manager's report: the plan beside the routes that are walked today, on two pages."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

import numpy as np
from reportlab.pdfgen.canvas import Canvas

from meterroute.drawing.arrays import arrays_of
from meterroute.drawing.sizes import framed
from meterroute.drawing.view import Bounds, MapView
from meterroute.errors import InputError
from meterroute.exporters.job import Job
from meterroute.exporters.pdf.document import write_files
from meterroute.exporters.pdf.grid import Column, Grid, height_of
from meterroute.exporters.pdf.lettering import BODY, BOLD, FIGURE, STRONG, Style, register_fonts
from meterroute.exporters.pdf.page_map import draw_map
from meterroute.exporters.pdf.pages import GAP, Box, Drawing, Page, Section, body_box
from meterroute.exporters.report import texts
from meterroute.exporters.report.chart import draw_durations
from meterroute.language import tr
from meterroute.model import District
from meterroute.planning.current.comparison import Comparison, compare_with_current

_HEADLINE = Style(13, BOLD)
_HEADING_HEIGHT = 16.0
_TALLEST_CHART = 300.0
_MOST_ROUTES_NUMBERED = 40


class _Column:
    """Fills a page from the top."""

    def __init__(self, box: Box) -> None:
        self.rest = box
        self.drawings: list[Drawing] = []

    def take(self, height: float, gap: float = GAP) -> Box:
        strip, rest = self.rest.cut_top(height)
        self.rest = rest._replace(height=rest.height + GAP - gap)
        return strip

    def say(self, text: str, style: Style = BODY, gap: float = 3) -> None:
        for line in style.wrapped(text, self.rest.width, 8):
            box = self.take(style.leading, 0)
            self.drawings.append(partial(style.draw, x=box.left, y=box.bottom + 0.25 * style.size, text=line))
        self.take(0, gap)

    def heading(self, text: str) -> None:
        self.take(0)
        self.say(text, FIGURE, gap=5)

    def table(self, table: Sequence[Sequence[str]], figure_width: float) -> None:
        """Its first row has the titles, and its first column the labels."""
        columns = [Column(table[0][0]), *(Column(title, figure_width, 1) for title in table[0][1:])]
        grid = Grid(columns, self.rest.width)
        rows = [
            grid.row([(label, STRONG)], *([(cell, BODY)] for cell in cells)) for label, *cells in table[1:]
        ]
        self.drawings.append(partial(grid.draw, box=self.take(height_of(rows)), rows=rows))


def write(job: Job, path: Path) -> None:
    def report_progress() -> bool:
        job.progress(tr("Putting the current routes in their best order"), None)  # raises to cancel
        return False

    comparison = compare_with_current(job.district, report_progress)
    if comparison is None or comparison.after is None:
        raise InputError(tr("A saving can be shown only for a plan that is up to date. Solve again."))
    register_fonts()
    pages = [_saving_page(job, comparison), _details_page(job, comparison)]
    write_files(job, [(path, [Section(job.district.name, pages)])], tr("Report for the manager"))


def _saving_page(job: Job, comparison: Comparison) -> Page:
    page = _Column(body_box(job))
    headline, *more = texts.saving(job, comparison)
    page.say(headline, _HEADLINE, gap=5)
    for sentence in more:
        page.say(sentence)
    page.take(0)
    page.table(texts.side_by_side(job, comparison), 84)
    _add_maps(job, page, [(tr("Today"), comparison.before), (tr("The new plan"), job.district)])
    return Page(tr("Today's routes and the new plan"), page.drawings)


def _add_maps(job: Job, page: _Column, maps: Sequence[tuple[str, District]]) -> None:
    """At one scale: side by side, or one above the other if that makes them larger."""
    network, rest = arrays_of(job.district.streets), page.rest
    bounds = framed(network.lines.take(network.mask(job.district.route_of)).bounds, 0.03)
    span = np.subtract(bounds[2:], bounds[:2])
    beside, above = rest.cut_left((rest.width - GAP) / 2), rest.cut_top((rest.height - GAP) / 2)
    boxes = min(beside, above, key=lambda two: (span / (two[0].width, two[0].height - _HEADING_HEIGHT)).max())
    for box, (title, district) in zip(boxes, maps, strict=True):
        page.drawings.append(partial(_draw_routes, job, box, title, district, bounds))


def _draw_routes(job: Job, box: Box, title: str, district: District, bounds: Bounds, canvas: Canvas) -> None:
    assert district.plan is not None
    FIGURE.draw(canvas, box.left, box.top - 11, title)
    view = MapView(
        bounds=bounds,
        monochrome=job.options.monochrome,
        miles=job.options.miles,
        show_meters=False,
        show_islands=False,
        show_numbers=len(district.plan.routes) <= _MOST_ROUTES_NUMBERED,
        legend=False,
    )
    draw_map(canvas, box._replace(height=box.height - _HEADING_HEIGHT), district, view)


def _details_page(job: Job, comparison: Comparison) -> Page:
    def below_the_chart(page: _Column) -> None:
        page.heading(tr("Customers"))
        page.table(texts.customers(job, comparison), 70)
        page.heading(tr("What the times assume"))
        for sentence in texts.assumptions(job):
            page.say(sentence)

    page, trial = _Column(body_box(job)), _Column(body_box(job))
    below_the_chart(trial)
    page.say(tr("How long each route takes, the longest first"), FIGURE)
    chart = page.take(min(_TALLEST_CHART, trial.rest.height - 2 * _HEADING_HEIGHT))
    page.drawings.append(partial(draw_durations, box=chart, district=job.district, comparison=comparison))
    below_the_chart(page)
    return Page(tr("Routes, customers and assumptions"), page.drawings)
