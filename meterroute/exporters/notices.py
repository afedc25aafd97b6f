"""A CSV row for each meter whose day changes, from when to when, for the letters to its customer."""

from pathlib import Path

from meterroute.exporters.csv_file import write_csv
from meterroute.exporters.job import Job
from meterroute.exporters.tables import Cell, RowSet, with_own_columns
from meterroute.planning.current.codes import codes_of
from meterroute.planning.current.comparison import meter_moves

_HEADERS = (
    "meter_id",
    "old_cycle",
    "new_cycle",
    "old_day",
    "new_day",
    "days_moved",
    "old_route",
    "new_route",
)
_DATE_HEADERS = ("old_date", "new_date", "calendar_days_moved")


def write(job: Job, path: Path) -> None:
    """`old_date` is when the meter would have been read in this round, had it kept its day."""
    district, chosen = job.district, {route.key for route in job.routes}
    codes, calendar = codes_of(district), district.calendar
    route_codes, mark = dict(codes.routes), [True] * job.out_of_date
    moves = [move for move in meter_moves(district) if move.changes_day and move.new in chosen]
    rows: list[list[Cell]] = []
    for meter, old_day, _, new in moves:
        assert old_day is not None
        row: list[Cell] = [meter.id, codes.of_day(old_day), codes.of_day(new.day), old_day, new.day]
        row += [new.day - old_day, meter.route, route_codes.get(new, "")]
        if (old_date := calendar.date_of(old_day)) and (new_date := calendar.date_of(new.day)):
            row += [old_date.isoformat(), new_date.isoformat(), (new_date - old_date).days]
        rows.append([*row, *mark])
    headers = [*_HEADERS, *(_DATE_HEADERS if calendar.first_date else ()), *["out_of_date"] * job.out_of_date]
    table = with_own_columns(RowSet(headers, rows), [move.meter for move in moves])
    write_csv(table, path, job.options.decimal_comma)
