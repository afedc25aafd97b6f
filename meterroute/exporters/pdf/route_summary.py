"""The top of a route's first page: its figures, a warning if it needs one, and where the van stops."""

from functools import partial

from reportlab.pdfgen.canvas import Canvas

from meterroute.exporters.job import Itinerary, Job
from meterroute.exporters.pdf.figures import figures_of
from meterroute.exporters.pdf.grid import Text
from meterroute.exporters.pdf.lettering import CAPTION, SMALL, STRONG
from meterroute.exporters.pdf.pages import FIGURES_HEIGHT, GAP, Box, Drawing, draw_figures, warning_strip
from meterroute.exporters.pdf.symbols import draw_drop_off, draw_pick_up
from meterroute.language import tr
from meterroute.model.projection import to_lonlat
from meterroute.planning.itinerary.wording import duration_text, route_list
from meterroute.planning.replanning.absences import covered_by

_SYMBOL_WIDTH = 28.0
_LEAST_WALK_METRES = 40  # a shorter one would not show on the clock
_PLACE = SMALL._replace(stretch=0.92)


def route_summary(job: Job, itinerary: Itinerary, box: Box) -> tuple[list[Drawing], Box]:
    """What to draw, and the room that is left below it."""
    strip, box = box.cut_top(FIGURES_HEIGHT - GAP / 2)
    drawings: list[Drawing] = [partial(draw_figures, box=strip, figures=_figures(job, itinerary))]
    if warning := _warning(job, itinerary):
        banner, box = warning_strip(box, warning)
        drawings.append(banner)
    if itinerary.van_stops:
        ends = _end_texts(job, itinerary, (box.width - GAP) / 2 - _SYMBOL_WIDTH - 6)
        strip, box = box.cut_top(GAP + max(sum(style.leading for _, style in lines) for lines in ends))
        drawings.append(partial(_draw_ends, box=strip, ends=ends))
    return drawings, box


def _figures(job: Job, itinerary: Itinerary) -> dict[str, str]:
    pause = {tr("Break at"): job.clock(itinerary.pause.clock_seconds)} if itinerary.pause else {}
    return figures_of(job, [itinerary]) | pause | {tr("Steps"): str(len(itinerary.directions))}


def _warning(job: Job, itinerary: Itinerary) -> str:
    district, key, parts = job.district, itinerary.route.key, []
    if away := covered_by(district).get(key):
        parts.append(tr("Includes cover for: {routes}.").format(routes=route_list(district, away)))
    if itinerary.totals.over_shift and district.rules.timed:
        shift = duration_text(district.rules.capacity_of(key))
        parts.append(tr("This route is longer than the shift of {shift}.").format(shift=shift))
    if district.rules.drives and district.streets.banned_turns is None:
        parts.append(tr("Turn restrictions are unknown: obey the signs."))
    return " ".join(parts)


def _end_texts(job: Job, itinerary: Itinerary, width: float) -> list[list[Text]]:
    district = job.district
    if district.depot is not None:
        labels = tr("Leave the depot at {clock}"), tr("Back at the depot at about {clock}")
    elif not district.rules.drives:
        labels = tr("Drop-off at {clock}"), tr("Pick-up at about {clock}")
        # The walks from and to the van are not in the times.
        apart = tr("Drop-off. The route starts at {clock}"), tr("Pick-up. The route ends at about {clock}")
        start, end = (stop.metres_from_route >= _LEAST_WALK_METRES for stop in itinerary.van_stops)
        labels = (apart if start else labels)[0], (apart if end else labels)[1]
    else:
        labels = tr("Start at {clock}"), tr("End at about {clock}")
    degrees = to_lonlat([stop.point for stop in itinerary.van_stops], district.streets.crs)
    return [
        [
            (label.format(clock=job.clock(seconds)), STRONG),
            *((line, _PLACE) for line in _PLACE.wrapped(stop.text, width, 5)),
            (f"{latitude:.5f}, {longitude:.5f}", CAPTION),
        ]
        for label, seconds, stop, (longitude, latitude) in zip(
            labels, (0, itinerary.finish_seconds), itinerary.van_stops, degrees, strict=True
        )
    ]


def _draw_ends(canvas: Canvas, box: Box, ends: list[list[Text]]) -> None:
    width = (box.width - GAP) / 2
    canvas.setLineWidth(0.6)
    canvas.setStrokeGray(0)
    for position, (draw_symbol, lines) in enumerate(zip((draw_drop_off, draw_pick_up), ends, strict=True)):
        left, y = box.left + position * (width + GAP), box.top - GAP / 2
        canvas.roundRect(left, box.bottom, width, box.height, 3)
        draw_symbol(canvas, (left + _SYMBOL_WIDTH / 2, box.top - 13))
        for text, style in lines:
            y -= style.leading
            style.draw(canvas, left + _SYMBOL_WIDTH, y + 2, text)
