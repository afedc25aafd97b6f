"""The manager's report: the plan beside the routes that are walked today, on two or three pages."""

from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from pathlib import Path

import numpy as np

from meterroute.drawing.arrays import arrays_of
from meterroute.drawing.colours import route_colours
from meterroute.drawing.sizes import framed
from meterroute.drawing.view import MapView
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
from meterroute.planning.current.comparison import Comparison, Figures, compare_with_current
from meterroute.planning.itinerary.wording import day_name, duration_text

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
    if len({key.day for key in comparison.after.seconds}) > 1:
        pages.append(_day_page(job, comparison))
    write_files(job, [(path, [Section(job.district.name, pages)])], tr("Report for the manager"))


def _saving_page(job: Job, comparison: Comparison) -> Page:
    page = _Column(body_box(job))
    headline, *more = texts.saving(job, comparison)
    page.say(headline, _HEADLINE, gap=5)
    for sentence in more:
        page.say(sentence)
    page.take(0)
    page.table(texts.side_by_side(job, comparison), 84)
    _add_maps(job, page, comparison)
    return Page(tr("Today's routes and the new plan"), page.drawings)


def _day_page(job: Job, comparison: Comparison) -> Page:
    """A month's routes are too small to tell apart, so one day is shown too. The best would mislead."""
    assert comparison.after is not None
    before, after = (_seconds_of_days(each) for each in (comparison.best_order, comparison.after))
    days = sorted(before.keys() & after.keys() or after, key=lambda day: before[day] - after[day])
    day, page = days[len(days) // 2], _Column(body_box(job))
    page.say(day_name(job.district, day), _HEADLINE, gap=5)
    text = tr(
        "Half of the days gain more, and half less. This day takes {before} today, and {after} as planned."
    )
    page.say(text.format(before=duration_text(before[day]), after=duration_text(after[day])), gap=GAP)
    _add_maps(job, page, comparison, day)
    return Page(tr("A typical day"), page.drawings)


def _seconds_of_days(figures: Figures) -> defaultdict[int, float]:
    seconds: defaultdict[int, float] = defaultdict(float)
    for key, each in figures.seconds.items():
        seconds[key.day] += each
    return seconds


def _add_maps(job: Job, page: _Column, comparison: Comparison, day: int | None = None) -> None:
    """Before and after at one scale: side by side, or one above the other if that makes them larger."""
    maps, points, rest = [], [], page.rest
    for title, district in ((tr("Today"), comparison.before), (tr("The new plan"), job.district)):
        assert district.plan is not None
        routes = [route for route in district.plan.routes if day in (None, route.day)]
        maps.append((title, district, frozenset(route.key for route in routes)))
        network = arrays_of(district.streets)
        points.append(network.lines.take(network.mask([s.segment for r in routes for s in r.steps])).points)
    (west, south), (east, north) = np.vstack(points).min(axis=0), np.vstack(points).max(axis=0)
    bounds = framed((west, south, east, north), 0.04)
    span = np.subtract(bounds[2:], bounds[:2])
    beside, above = rest.cut_left((rest.width - GAP) / 2), rest.cut_top((rest.height - GAP) / 2)
    boxes = min(beside, above, key=lambda two: (span / (two[0].width, two[0].height - _HEADING_HEIGHT)).max())
    for box, (title, district, keys) in zip(boxes, maps, strict=True):
        view = MapView(
            bounds=bounds,
            routes=keys,
            colours=route_colours(district) | route_colours(job.district) if day else None,
            monochrome=job.options.monochrome,
            miles=job.options.miles,
            show_meters=False,
            show_islands=False,
            show_numbers=len(keys) <= _MOST_ROUTES_NUMBERED,
            legend=False,
        )
        frame = box._replace(height=box.height - _HEADING_HEIGHT)
        page.drawings.append(partial(FIGURE.draw, x=box.left, y=box.top - 11, text=title))
        page.drawings.append(partial(draw_map, box=frame, district=district, view=view))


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
