"""A page's frame: heading, credit and page number. Lengths are in points, from the lower left corner."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from reportlab.lib import pagesizes
from reportlab.pdfgen.canvas import Canvas

from meterroute.exporters.job import Job, out_of_date_text
from meterroute.exporters.pdf.lettering import BODY, BOLD, CAPTION, FIGURE, STRONG, TITLE, Style, printable
from meterroute.language import tr

GAP = 8.0
FIGURES_HEIGHT = 30.0

_MARGIN = 34.0
_HEADING_HEIGHT = 30.0
_FOOTER_HEIGHT = 12.0
_BANNER = Style(8.5, BOLD, grey=1)
_MOST_BANNER_LINES = 3
_BANNER_HEIGHT = 16.0


class Box(NamedTuple):
    left: float
    bottom: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def top(self) -> float:
        return self.bottom + self.height

    @property
    def centre(self) -> tuple[float, float]:
        return self.left + self.width / 2, self.bottom + self.height / 2

    def cut_top(self, height: float) -> tuple["Box", "Box"]:
        """A strip of this height, and what is left below it after a gap."""
        strip = Box(self.left, self.top - height, self.width, height)
        return strip, self._replace(height=self.height - height - GAP)

    def cut_left(self, width: float) -> tuple["Box", "Box"]:
        """A strip of this width, and what is left beside it after a gap."""
        rest = self._replace(left=self.left + width + GAP, width=self.width - width - GAP)
        return self._replace(width=width), rest


Drawing = Callable[[Canvas], None]


class Page(NamedTuple):
    """Pages are laid out before any is drawn, so that each can name the number of another."""

    subject: str
    drawings: Sequence[Drawing]


class Section(NamedTuple):
    """Pages that are numbered on their own, as they are handed out together."""

    title: str
    pages: Sequence[Page]
    when: str = ""  # a route's date and cycle


def page_size(job: Job) -> tuple[float, float]:
    return pagesizes.LETTER if job.options.paper.lower() == "letter" else pagesizes.A4


def body_box(job: Job) -> Box:
    """What the frame leaves of a page."""
    inside = _inside(job)
    above = _HEADING_HEIGHT + GAP + (_BANNER_HEIGHT + GAP) * job.out_of_date
    return inside._replace(
        bottom=inside.bottom + _FOOTER_HEIGHT, height=inside.height - _FOOTER_HEIGHT - above
    )


def draw_page(canvas: Canvas, job: Job, section: Section, number: int) -> None:
    inside, title, page = _inside(job), section.title, section.pages[number - 1]
    heading, below = inside.cut_top(_HEADING_HEIGHT)
    room = max(0.4 * heading.width, heading.width - TITLE.width(printable(title)) - 2 * GAP)
    TITLE.draw(canvas, heading.left, heading.bottom + 7, TITLE.shortened(title, heading.width - room - GAP))
    about = [job.district.name if title != job.district.name else "", job.options.period.strip()]
    for style, rise, parts in ((BODY, 19, about), (STRONG, 7, [section.when, page.subject])):
        text = printable(" · ".join(filter(None, parts)))
        style = style._replace(stretch=max(0.75, min(1, 0.99 * room / (style.width(text) or 1))))
        style.draw(canvas, heading.right, heading.bottom + rise, style.shortened(text, room), 1)
    rule(canvas, heading.left, heading.right, heading.bottom, width=1.2)
    if job.out_of_date:
        draw_banner(canvas, below.cut_top(_BANNER_HEIGHT)[0], [out_of_date_text()])
    for drawing in page.drawings:
        canvas.saveState()
        drawing(canvas)
        canvas.restoreState()
    credit = CAPTION.shortened(job.district.streets.credit, 0.6 * inside.width)
    CAPTION.draw(canvas, inside.left, inside.bottom, credit)
    sheet = tr("Page {number} of {count}").format(number=number, count=len(section.pages))
    CAPTION.draw(canvas, inside.right, inside.bottom, f"{job.made}  ·  {sheet}", 1)
    canvas.showPage()


def warning_strip(box: Box, text: str) -> tuple[Drawing, Box]:
    """A banner across the top of the box, and what is left of the box."""
    lines = _BANNER.wrapped(text, box.width - 2 * GAP, _MOST_BANNER_LINES)
    strip, rest = box.cut_top(_BANNER_HEIGHT + _BANNER.leading * (len(lines) - 1))
    return partial(draw_banner, box=strip, lines=lines), rest


def draw_banner(canvas: Canvas, box: Box, lines: Sequence[str]) -> None:
    canvas.setFillGray(0)
    canvas.rect(*box, stroke=0, fill=1)
    for below, line in enumerate(reversed(lines)):
        y = box.bottom + 5 + below * _BANNER.leading
        _BANNER.draw(canvas, box.left + GAP, y, _BANNER.shortened(line, box.width - 2 * GAP))


def draw_figures(canvas: Canvas, box: Box, figures: Mapping[str, str]) -> None:
    """Values under their labels, side by side."""
    widths = [max(CAPTION.width(label), FIGURE.width(value)) for label, value in figures.items()]
    gap = min(5 * GAP, (box.width - sum(widths)) / max(1, len(figures) - 1))
    x = box.left
    for (label, value), width in zip(figures.items(), widths, strict=True):
        CAPTION.draw(canvas, x, box.top - 9, label)
        FIGURE.draw(canvas, x, box.top - 23, value)
        x += width + gap


def rule(canvas: Canvas, left: float, right: float, y: float, width: float = 0.4, grey: float = 0) -> None:
    canvas.setLineWidth(width)
    canvas.setStrokeGray(grey)
    canvas.line(left, y, right, y)


def _inside(job: Job) -> Box:
    width, height = page_size(job)
    return Box(_MARGIN, _MARGIN - 6, width - 2 * _MARGIN, height - 2 * _MARGIN + 12)
