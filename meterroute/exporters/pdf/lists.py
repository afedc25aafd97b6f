"""A route's two lists: its directions, and its meters with a box for each reading."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from reportlab.pdfgen.canvas import Canvas

from meterroute.exporters.job import Itinerary, Job
from meterroute.exporters.pdf.grid import Cell, Column, Grid, Mark, Row
from meterroute.exporters.pdf.lettering import BODY, BOLD, CAPTION, SLANTED, SMALL, STRONG, Style
from meterroute.exporters.pdf.pages import Box, body_box
from meterroute.exporters.pdf.symbols import (
    badge_width,
    draw_badge,
    draw_break,
    draw_drop_off,
    draw_pick_up,
    draw_tick_box,
    draw_turn,
)
from meterroute.language import tr
from meterroute.model import District, Meter, Point, Side
from meterroute.planning.itinerary.directions import Direction
from meterroute.planning.itinerary.wording import address_text, decimal_text, distance_text, duration_text

_READ = Style(9, BOLD, stretch=0.9)
_WALK = Style(9, stretch=0.9)
_PLACE = Style(7.5, grey=0.15, stretch=0.85)
_NOTE = Style(8.5, SLANTED, stretch=0.9)
_HALT = Style(8.5, BOLD, stretch=0.9)
_NARROW_READ = Style(8, BOLD, stretch=0.86)
_NARROW_WALK = Style(8, stretch=0.88)
_NARROW_NOTE = Style(7.5, SLANTED, stretch=0.88)
_SMALL_FIGURE = Style(7.5, stretch=0.9)
_SMALL_LENGTH = Style(7, grey=0.3, stretch=0.85)
_WIDE_ENOUGH = 450.0  # for the columns of cross streets and minutes
_WRITING_HEIGHT = 23.0  # of a row that is filled in by hand
_DIGIT_BOXES = 8
_FEW_NOTES = 0.25  # of the meters


class DirectionList(NamedTuple):
    grid: Grid
    rows: list[Row]
    lines: list[Direction]  # for each row, the direction that it gives or follows


def directions_list(job: Job, itinerary: Itinerary, width: float) -> DirectionList:
    """Each direction is followed by its meters' notes. A narrow list has fewer columns and smaller type."""
    if not job.district.rules.timed:
        return _benchmark_list(itinerary.directions, width)
    narrow = width < _WIDE_ENOUGH
    grid = Grid(_narrow_columns(itinerary) if narrow else _wide_columns(itinerary), width)
    noted = sum(bool(reading.meter.notes) for reading in itinerary.readings)
    # Where nearly every meter has a note, the notes would bury the directions; the meter list has them all.
    with_notes = not job.options.meter_list or noted <= _FEW_NOTES * len(itinerary.readings)

    def halt(symbol: Callable[[Canvas, Point], None], text: str, seconds: float) -> Row:
        clock: list[Cell] = [[(job.clock(seconds), _SMALL_FIGURE if narrow else SMALL)], []]
        between: list[Cell] = [] if narrow else [[], [], []]
        return grid.row([], _centred(symbol), [(text, _HALT)], *between, *clock, least_height=19)

    rows, lines, pause = [], [], itinerary.pause
    for line in itinerary.directions:
        group = [_direction_row(job, itinerary, grid, line, narrow)]
        group += [_note_row(grid, meter, narrow) for meter in line.meters if meter.notes and with_notes]
        if pause and pause.after_step == line.last_step:
            text = tr("Break of {duration}").format(duration=duration_text(pause.seconds))
            group.append(halt(draw_break, text, pause.clock_seconds))
        rows += group
        lines += [line] * len(group)
    rows.append(halt(draw_pick_up, _finish_text(job.district), itinerary.finish_seconds))
    return DirectionList(grid, rows, [*lines, lines[-1]])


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


def _wide_columns(itinerary: Itinerary) -> list[Column]:
    places = [f"→ {place}" for line in itinerary.directions for place in (line.from_street, line.to_street)]
    return [
        Column(tr("Step"), 24),
        Column("", 18),
        Column(tr("Direction")),
        Column(tr("From / to"), min(126, 8 + max(map(_PLACE.width, places)))),
        Column(tr("Length"), 42, 1),
        Column(tr("Min"), 28, 1),
        Column(tr("Clock"), 33, 1),
        Column("✓", 17, 1),
    ]


def _narrow_columns(itinerary: Itinerary) -> list[Column]:
    number = Column("", badge_width(str(len(itinerary.directions))) + 2)
    return [number, Column("", 16), Column(tr("Direction")), Column(tr("Clock"), 28, 1), Column("", 11)]


def _direction_row(job: Job, itinerary: Itinerary, grid: Grid, line: Direction, narrow: bool) -> Row:
    read, walk = (_NARROW_READ, _NARROW_WALK) if narrow else (_READ, _WALK)
    task = line.text.removeprefix(line.opening).lstrip("; ")
    clock = job.clock(itinerary.with_break(line.clock_seconds, line.first_step))
    length, minutes = distance_text(line.length_metres, job.options.miles), line.seconds / 60
    figures: list[Cell] = [[(clock, _SMALL_FIGURE), (length, _SMALL_LENGTH)]]
    if not narrow:
        figures = [
            [(line.from_street, _PLACE), (f"→ {line.to_street}", _PLACE)],
            [(length, SMALL)],
            [(decimal_text(minutes) if minutes < 99 else f"{minutes:.0f}", SMALL)],
            [(clock, SMALL)],
        ]
    turn = line.turn_degrees
    return grid.row(
        _number(line),
        _centred(draw_drop_off) if turn is None else partial(draw_turn, degrees=turn),
        [(f"{line.opening};" if task else line.opening, read if line.read else walk), (task, walk)],
        *figures,
        draw_tick_box if line.read else [],
    )


def _note_row(grid: Grid, meter: Meter, narrow: bool) -> Row:
    whose = ", ".join(filter(None, [address_text(meter), meter.id]))
    note = (f"{whose}: {meter.notes}", _NARROW_NOTE if narrow else _NOTE)
    return grid.row([], [("⚠", Style(8, BOLD))], [note], ruled=False)


def _finish_text(district: District) -> str:
    if district.depot is not None:
        return tr("Back at the depot")
    return tr("End of the route") if district.rules.drives else tr("Wait for the pick-up")


def _benchmark_list(lines: list[Direction], width: float) -> DirectionList:
    cost_width = 8 + SMALL.width(f"{lines[-1].clock_seconds + lines[-1].seconds:.10g}")
    columns = [Column(tr("Step"), 24), Column(tr("Direction"))]
    grid = Grid([*columns, Column(tr("Cost"), cost_width, 1), Column(tr("So far"), cost_width, 1)], width)
    rows = []
    for line in lines:
        costs = ([(f"{cost:.10g}", SMALL)] for cost in (line.seconds, line.clock_seconds + line.seconds))
        rows.append(grid.row(_number(line), [(line.text, _NARROW_WALK)], *costs, least_height=16))
    return DirectionList(grid, rows, lines)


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
