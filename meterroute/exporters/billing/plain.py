"""A list whose own format cannot be written, from the cells that its meters hold."""

from pathlib import Path

from meterroute.exporters.billing.changes import Changes
from meterroute.exporters.csv_file import write_csv
from meterroute.exporters.tables import RowSet
from meterroute.model import District
from meterroute.model.meter_list import ListKind


def write_plain(district: District, changes: Changes, path: Path, decimal_comma: bool) -> None:
    file = district.meter_list
    rows = []
    for meter in district.meters:
        if meter.line in changes.cells or not changes.changed_only:
            own = dict(meter.columns)
            row = [own.get(header, "") for header in file.headers] + [""] * len(changes.added)
            if file.id_column is not None:
                row[file.id_column] = meter.id
            for column, code in changes.cells.get(meter.line, {}).items():
                row[column] = code
            rows.append(row)
    headers = [*file.headers, *changes.added]
    if file.kind is ListKind.OTHER_WORKBOOK:
        _write_workbook([headers, *rows], path)
    else:
        write_csv(RowSet(headers, rows), path, decimal_comma)


def _write_workbook(rows: list[list[str]], path: Path) -> None:
    import xlsxwriter

    options = {"constant_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with path.open("wb") as file, xlsxwriter.Workbook(file, options) as book:
        sheet = book.add_worksheet()
        for line, row in enumerate(rows):
            sheet.write_row(line, 0, row)
