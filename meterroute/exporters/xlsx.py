"""An Excel workbook: routes, directions, steps, reading order, meters on no route, a re-plan's changes."""

import io
from pathlib import Path

import xlsxwriter
from xlsxwriter.utility import xl_range

from meterroute.exporters.job import Job
from meterroute.exporters.tables import (
    RowSet,
    change_table,
    direction_rows,
    left_out_table,
    meter_table,
    route_row,
    step_rows,
)
from meterroute.language import tr
from meterroute.planning.itinerary.reading_order import meters_left_out

_ROWS_PER_SHEET = 1_048_575  # Excel's limit, less the header
_ROWS_PER_REPORT = 2_000
_WIDEST_COLUMN = 90


def write(job: Job, path: Path) -> None:
    # Built in memory, so that a failed write is one plain OSError and a cancelled one leaves nothing behind.
    content = io.BytesIO()
    book = xlsxwriter.Workbook(content, {"in_memory": True})
    book.set_properties({"title": job.district.name, "comments": job.district.streets.credit})
    for name, table in _tables(job).items():
        for part, start in enumerate(range(0, len(table.rows), _ROWS_PER_SHEET), 1):
            rows = table.rows[start : start + _ROWS_PER_SHEET]
            _add_sheet(job, book, name if part == 1 else f"{name} {part}", RowSet(table.headers, rows))
    job.progress(tr("Packing the workbook"), None)
    book.close()
    path.write_bytes(content.getvalue())


def _tables(job: Job) -> dict[str, RowSet]:
    itineraries = list(job.itineraries())
    return {
        tr("Routes"): RowSet.of([route_row(job, each) for each in itineraries]),
        tr("Directions"): RowSet.of([row for each in itineraries for row in direction_rows(job, each)]),
        tr("Steps"): RowSet.of([row for each in itineraries for row in step_rows(job, each)]),
        tr("Meters"): meter_table(job, itineraries),
        tr("On no route"): left_out_table(meters_left_out(job.district)),
        tr("Changes"): change_table(job),
    }


def _add_sheet(job: Job, book: xlsxwriter.Workbook, name: str, table: RowSet) -> None:
    sheet = book.add_worksheet(name)
    heading = book.add_format({"bold": True, "bg_color": "#E7EBF0", "bottom": 1})
    # The text format keeps leading zeros and "=" as they are when the planner edits a cell, too.
    text = book.add_format({"num_format": "@"})
    for column, header in enumerate(table.headers):
        sheet.write_string(0, column, header, heading)
        longest = max(len(str(row[column])) for row in table.rows[:_ROWS_PER_REPORT])
        sheet.set_column(column, column, min(_WIDEST_COLUMN, max(len(header) + 4, longest + 1)))
    for number, row in enumerate(table.rows, 1):
        if number % _ROWS_PER_REPORT == 0:
            job.progress(tr("Writing the sheet {name}").format(name=name), number / len(table.rows))
        for column, cell in enumerate(row):
            if isinstance(cell, str):
                if cell:
                    sheet.write_string(number, column, cell, text)
            elif isinstance(cell, bool):
                sheet.write_boolean(number, column, cell)
            elif cell is not None:
                sheet.write_number(number, column, cell)
    last = (len(table.rows), len(table.headers) - 1)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, *last)
    sheet.ignore_errors({"number_stored_as_text": xl_range(0, 0, *last)})
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
    sheet.set_footer("&L" + job.district.streets.credit.replace("&", "&&")[:200] + "&R&P")
