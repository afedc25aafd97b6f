"""A route's two lists: its directions, and its meters with a box for each reading."""

from collections.abc import Callable
from functools import partial

from reportlab.pdfgen.canvas import Canvas

from meterroute.exporters.job import Itinerary, Job
from meterroute.exporters.pdf.grid import Column, Grid, Mark, Row
from meterroute.exporters.pdf.lettering import BODY, BOLD, CAPTION, SLANTED, SMALL, STRONG, Style
from meterroute.exporters.pdf.pages import Box, body_box
from meterroute.exporters.pdf.symbols import draw_badge, draw_drop_off, draw_pick_up, draw_tick_box, draw_turn
from meterroute.language import tr
from meterroute.model import Meter, Point, Side, Travel
from meterroute.planning.itinerary.directions import Direction
from meterroute.planning.itinerary.wording import address_text, decimal_text, distance_text

_READ = Style(9, BOLD, stretch=0.9)
_WALK = Style(9, stretch=0.9)
_PLACE = Style(7.5, grey=0.15, stretch=0.85)
_NOTE = Style(8.5, SLANTED, stretch=0.9)
_WRITING_HEIGHT = 23.0  # of a row that is filled in by hand
_DIGIT_BOXES = 8
_FEW_NOTES = 0.25  # of the meters


def directions_list(job: Job, itinerary: Itinerary) -> tuple[Grid, list[list[Row]]]:
    """The table, and the rows of each direction: itself, then its meters' notes."""
    lines = itinerary.directions
    if not job.district.rules.timed:
        return _benchmark_list(job, lines)
    places = [f"→ {place}" for line in lines for place in (line.from_street, line.to_street)]
    columns = [
        Column(tr("Step"), 24),
        Column("", 18),
        Column(tr("Direction")),
        Column(tr("From / to"), min(126, 8 + max(map(_PLACE.width, places)))),
        Column(tr("Length"), 42, 1),
        Column(tr("Min"), 28, 1),
        Column(tr("Clock"), 33, 1),
        Column("✓", 17, 1),
    ]
    grid = Grid(columns, body_box(job).width)
    noted = sum(bool(reading.meter.notes) for reading in itinerary.readings)
    # Where nearly every meter has a note, the notes would bury the directions; the meter list has them all.
    with_notes = not job.options.meter_list or noted <= _FEW_NOTES * len(itinerary.readings)
    groups = []
    for line in lines:
        notes = [_note_row(grid, meter) for meter in line.meters if meter.notes and with_notes]
        groups.append([_direction_row(job, grid, line), *notes])
    finish = tr("Wait for the pick-up") if job.district.crew.travel is Travel.FOOT else tr("End of the route")
    if job.district.depot is not None:
        finish = tr("Back at the depot")
    clock = [(job.clock(itinerary.totals.total_seconds), SMALL)]
    groups[-1].append(
        grid.row([], _centred(draw_pick_up), [(finish, STRONG)], [], [], [], clock, [], least_height=19)
    )
    return grid, groups


def meter_list(job: Job, itinerary: Itinerary) -> tuple[Grid, list[Row]]:
    id_width = max((STRONG.width(reading.meter.id[:40]) for reading in itinerary.readings), default=0)
    has_notes = any(reading.meter.notes for reading in itinerary.readings)
    columns = [
        Column(tr("Order"), 30, 1),
        Column(tr("Step"), 26),
        Column(tr("Address")),
        Column(tr("Side"), 46),
        Column(tr("Meter"), min(130, id_width + 8)),
        Column(tr("Notes"), 0 if has_notes else 70),
        Column(tr("Reading"), 15 * _DIGIT_BOXES),
    ]
    grid = Grid(columns, body_box(job).width)
    line_of_step = itinerary.direction_of_step
    sides = {Side.LEFT: "◀ " + tr("left"), Side.RIGHT: tr("right") + " ▶"}
    rows = []
    for reading in itinerary.readings:
        meter, line = reading.meter, line_of_step[reading.step]
        address = address_text(meter) if meter.street else f"{line.street} {meter.house_number}"
        rows.append(
            grid.row(
                [(str(reading.sequence), SMALL)],
                _number(line) if meter is line.meters[0] else [],
                [(address, BODY)],
                [(sides[reading.side], CAPTION)],
                [(meter.id, STRONG)],
                [(meter.notes, _NOTE)],
                _draw_reading_box,
                least_height=_WRITING_HEIGHT,
            )
        )
    return grid, rows


def _direction_row(job: Job, grid: Grid, line: Direction) -> Row:
    task = line.text.removeprefix(line.opening).lstrip("; ")
    minutes = line.seconds / 60
    return grid.row(
        _number(line),
        _centred(draw_drop_off)
        if line.turn_degrees is None
        else partial(draw_turn, degrees=line.turn_degrees),
        [(f"{line.opening};", _READ if line.read else _WALK), (task, _WALK)],
        [(line.from_street, _PLACE), (f"→ {line.to_street}", _PLACE)],
        [(distance_text(line.length_metres, job.options.miles), SMALL)],
        [(decimal_text(minutes) if minutes < 99 else f"{minutes:.0f}", SMALL)],
        [(job.clock(line.clock_seconds), SMALL)],
        draw_tick_box if line.read else [],
    )


def _note_row(grid: Grid, meter: Meter) -> Row:
    whose = ", ".join(filter(None, [address_text(meter), meter.id]))
    return grid.row([], [("  ⚠", Style(8, BOLD))], [(f"{whose}: {meter.notes}", _NOTE)], ruled=False)


def _benchmark_list(job: Job, lines: list[Direction]) -> tuple[Grid, list[list[Row]]]:
    columns = [
        Column(tr("Step"), 24),
        Column(tr("Direction")),
        Column(tr("Cost"), 70, 1),
        Column(tr("So far"), 70, 1),
    ]
    grid = Grid(columns, body_box(job).width)
    groups = []
    for line in lines:
        costs = ([(f"{cost:.10g}", SMALL)] for cost in (line.seconds, line.clock_seconds + line.seconds))
        groups.append([grid.row(_number(line), [(line.text, BODY)], *costs)])
    return grid, groups


def _number(line: Direction) -> Mark:
    return _centred(partial(draw_badge, text=str(line.number)))


def _centred(draw: Callable[[Canvas, Point], None]) -> Mark:
    return lambda canvas, box: draw(canvas, box.centre)


def _draw_reading_box(canvas: Canvas, cell: Box) -> None:
    height = _WRITING_HEIGHT - 5
    bottom, digit = cell.bottom + (cell.height - height) / 2, cell.width / _DIGIT_BOXES
    canvas.setLineWidth(0.7)
    canvas.setStrokeGray(0)
    canvas.rect(cell.left, bottom, cell.width, height)
    canvas.setLineWidth(0.4)
    ticks = [cell.left + digit * place for place in range(1, _DIGIT_BOXES)]
    canvas.lines([(x, bottom, x, bottom + 4) for x in ticks])
