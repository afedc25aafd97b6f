"""A bar for each route's duration, today and in the new plan, against the shift."""

import math

from reportlab.pdfgen.canvas import Canvas

from meterroute.exporters.pdf.lettering import CAPTION, STRONG
from meterroute.exporters.pdf.pages import GAP, Box, rule
from meterroute.language import tr
from meterroute.model import District
from meterroute.planning.current.comparison import Comparison, Figures
from meterroute.planning.itinerary.wording import duration_text

_TODAY, _PLAN, _OVERTIME = "#9aa0a8", "#4b7fc4", "#a3121d"
_AXIS_WIDTH, _TITLE_HEIGHT, _KEY_HEIGHT = 44.0, 20.0, 16.0
_TICK_MINUTES = (1, 2, 5, 10, 15, 30, 60, 120, 240, 480)
_MOST_TICKS = 10


def draw_durations(canvas: Canvas, box: Box, district: District, comparison: Comparison) -> None:
    """Two panels with one scale, and bars of one width."""
    before, after = comparison.best_order, comparison.after
    assert after is not None
    shift = 60 * (district.crew.shift_minutes - district.crew.break_minutes)
    longest = max(before.longest_seconds, after.longest_seconds, shift)
    tick = 60 * next((each for each in _TICK_MINUTES if longest <= 60 * each * _MOST_TICKS), longest / 300)
    plot = Box(
        box.left + _AXIS_WIDTH,
        box.bottom + _KEY_HEIGHT,
        box.width - _AXIS_WIDTH,
        box.height - _KEY_HEIGHT - _TITLE_HEIGHT,
    )
    ticks = math.ceil(longest / tick)
    points_a_second = plot.height / (ticks * tick)
    for count in range(ticks + 1):
        y = plot.bottom + count * tick * points_a_second
        rule(canvas, plot.left, plot.right, y, grey=0.85 if count else 0)
        label = duration_text(count * tick) if count * tick % 3600 else f"{count * tick // 3600:.0f} h"
        CAPTION._replace(stretch=0.85).draw(canvas, plot.left - 4, y - 2.5, label, 1)
    panels = plot.cut_left((plot.width - GAP) / 2)
    bar_width = (panels[0].width - GAP) / max(before.routes, after.routes)
    sides = ((tr("Today, in the best order"), before, _TODAY), (tr("The new plan"), after, _PLAN))
    for panel, (title, figures, colour) in zip(panels, sides, strict=True):
        STRONG.draw(canvas, panel.left + GAP / 2, panel.top + 6, title)
        _draw_bars(canvas, panel, district, figures, colour, (bar_width, points_a_second))
    _draw_key(canvas, plot, box.bottom, shift, plot.bottom + shift * points_a_second)


def _draw_bars(
    canvas: Canvas, panel: Box, district: District, figures: Figures, colour: str, sizes: tuple[float, float]
) -> None:
    width, points_a_second = sizes
    for position, (key, seconds) in enumerate(sorted(figures.seconds.items(), key=lambda each: -each[1])):
        left, within = panel.left + GAP / 2 + position * width, min(seconds, district.rules.capacity_of(key))
        for shade, low, high in ((colour, 0, within), (_OVERTIME, within, seconds)):
            if high > low:
                canvas.setFillColor(shade)
                bottom, height = panel.bottom + low * points_a_second, (high - low) * points_a_second
                canvas.rect(left, bottom, width * (0.8 if width > 1.5 else 1), height, stroke=0, fill=1)


def _draw_key(canvas: Canvas, plot: Box, bottom: float, shift_seconds: float, shift_y: float) -> None:
    canvas.setFillColor(_OVERTIME)
    canvas.rect(plot.left, bottom, 7, 7, stroke=0, fill=1)
    CAPTION.draw(canvas, plot.left + 11, bottom + 1, tr("Overtime"))
    left = plot.left + 30 + CAPTION.width(tr("Overtime"))
    canvas.setDash([4, 2])
    rule(canvas, plot.left, plot.right, shift_y, width=0.9)
    rule(canvas, left, left + 16, bottom + 3.5, width=0.9)
    label = tr("Working time in a shift: {duration}").format(duration=duration_text(shift_seconds))
    CAPTION.draw(canvas, left + 21, bottom + 1, label)
