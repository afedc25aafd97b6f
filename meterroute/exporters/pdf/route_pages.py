"""The sheets of one route, in the layout that was asked for."""

from collections.abc import Sequence
from functools import partial

from reportlab.pdfgen.canvas import Canvas

from meterroute.exporters.job import Itinerary, Job
from meterroute.exporters.pdf.grid import Block, Grid, balanced, blocks_of, column_width, height_of, paginate
from meterroute.exporters.pdf.lists import DirectionList, directions_list, meter_list
from meterroute.exporters.pdf.pages import GAP, Box, Drawing, Page, body_box
from meterroute.exporters.pdf.parts import DETAILED, LEAST_MAP_HEIGHT, STANDARD, Frame, Layout, parts_of
from meterroute.exporters.pdf.route_map import RouteMaps
from meterroute.exporters.pdf.route_summary import route_summary
from meterroute.language import tr
from meterroute.planning.itinerary.directions import Direction

# In the compact layout, the directions shrink until they fit. These are shares of their usual size.
_SHRINKING = 0.95
_ONTO_THE_FRONT = 0.8  # below it, they also take room from the map
_HARD_TO_READ = 0.65
_NARROWEST_COLUMN = 220.0
_TALLEST_BLOCK = 0.3  # of a column: so much of a direction and its notes stays together


def route_pages(job: Job, itinerary: Itinerary) -> list[Page]:
    body, layout = body_box(job), job.options.layout.lower()
    summary, rest = route_summary(job, itinerary, body)
    if layout == "compact":
        first, *pages = _one_sheet(job, itinerary, rest)
    else:
        first, *pages = _in_parts(job, itinerary, STANDARD if layout == "standard" else DETAILED, rest)
    pages.insert(0, first._replace(drawings=[*summary, *first.drawings]))
    if job.options.meter_list and itinerary.readings:
        grid, rows = meter_list(job, itinerary)
        subject = (
            tr("Meters in driving order") if job.district.rules.drives else tr("Meters in walking order")
        )
        pages += [
            Page(subject, [partial(grid.draw, box=body, rows=each)])
            for each in paginate(rows, body.height, body.height)
        ]
        if layout == "compact" and len(pages) % 2:  # so that the next route begins on a front
            pages.append(Page(tr("Notes"), []))
    return pages


def _in_parts(job: Job, itinerary: Itinerary, layout: Layout, first: Box) -> list[Page]:
    body, maps, pages = body_box(job), RouteMaps(job, itinerary), []
    listed = directions_list(job, itinerary, column_width(body.width, layout.columns))
    parts = parts_of(listed, maps, layout, first, body)
    with_maps = [part for part in parts[1:] if part.frame is not Frame.NONE]
    # The first number of each page stays on the whole map, to find the page by.
    elsewhere = {line.number for part in with_maps for line in _lines_of(itinerary, listed, part.rows)[1:]}
    for part in parts:
        is_first, rows = part is parts[0], listed.rows[part.rows]
        lines = itinerary.directions if is_first else _lines_of(itinerary, listed, part.rows)
        map_box = list_box = first if is_first else body
        columns = balanced(rows, 1 if part.frame is Frame.BESIDE else layout.columns)
        if part.frame is Frame.BESIDE:
            map_box, list_box = map_box.cut_left(listed.grid.width)
        elif part.frame is Frame.ABOVE and rows:
            map_box, list_box = map_box.cut_top(map_box.height - GAP - max(map(height_of, columns)))
        drawings: list[Drawing] = [partial(listed.grid.draw_columns, box=list_box, columns=columns)]
        if part.frame is not Frame.NONE:
            draw_map = partial(maps.draw, box=map_box, lines=lines, extent=part.extent)
            drawings.insert(0, partial(draw_map, elsewhere=elsewhere) if is_first else draw_map)
        whole = tr("Map and directions") if len(parts) == 1 else tr("The whole route")
        subject = whole if is_first else _steps_text(itinerary, lines)
        if part.frame is Frame.NONE:
            subject += " · " + tr("map on page 1")
        pages.append(Page(subject, drawings))
    return pages


def _one_sheet(job: Job, itinerary: Itinerary, first: Box) -> list[Page]:
    """The map on the front and the directions on the back, as large as they can be there."""
    body, maps, zoom = body_box(job), RouteMaps(job, itinerary), 1.0
    while True:
        count = max(2, int(body.width / zoom // _NARROWEST_COLUMN))
        grid, rows, _ = directions_list(job, itinerary, column_width(body.width / zoom, count))
        blocks = blocks_of(rows, _TALLEST_BLOCK * body.height / zoom)
        # The back is filled from the end, and what is left over begins under the map.
        runs = list(paginate(blocks[::-1], body.height / zoom, body.height / zoom))
        left_over = len(blocks) - sum(map(len, runs[:count]))
        front = balanced(blocks[:left_over], count)
        map_height = first.height - (GAP + zoom * max(map(height_of, front))) * bool(left_over)
        if not left_over or (zoom < _ONTO_THE_FRONT and map_height >= LEAST_MAP_HEIGHT):
            break
        zoom *= _SHRINKING
    if zoom < _HARD_TO_READ:
        message = tr(
            "{route} has too many steps for one sheet, and its type is tiny. Use the standard layout."
        )
        job.notify(message.format(route=itinerary.title))
    map_box, below = first.cut_top(map_height)
    whole_map = partial(maps.draw, box=map_box, lines=itinerary.directions, extent=maps.whole)
    back = balanced(blocks[left_over:], count)
    return [
        Page(tr("The whole route"), [whole_map, partial(_draw_small, grid, below, front, zoom)]),
        Page(tr("Directions"), [partial(_draw_small, grid, body, back, zoom)]),
    ]


def _draw_small(
    grid: Grid, box: Box, columns: Sequence[Sequence[Block]], zoom: float, canvas: Canvas
) -> None:
    canvas.scale(zoom, zoom)
    rows = [[row for block in column for row in block.rows] for column in columns]
    grid.draw_columns(canvas, Box(*(each / zoom for each in box)), rows)


def _lines_of(itinerary: Itinerary, listed: DirectionList, rows: slice) -> Sequence[Direction]:
    lines = listed.lines[rows]
    return itinerary.directions[lines[0].number - 1 : lines[-1].number]


def _steps_text(itinerary: Itinerary, lines: Sequence[Direction]) -> str:
    template = tr("Step {first} of {count}") if len(lines) == 1 else tr("Steps {first} to {last} of {count}")
    return template.format(first=lines[0].number, last=lines[-1].number, count=len(itinerary.directions))
