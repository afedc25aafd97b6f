"""The rows of the meter list that need the planner: those with no place, and those in doubt."""

from pathlib import Path

from meterroute.exporters.checks import checked_path
from meterroute.exporters.csv_file import write_csv
from meterroute.exporters.tables import Cell, RowSet, left_out_table, with_own_columns
from meterroute.model import District
from meterroute.model.projection import to_lonlat
from meterroute.planning.locating.doubts import doubt_text, doubtful_rows
from meterroute.planning.radio.heard import meters_as_read
from meterroute.store.atomic import replacing

_DOUBTFUL_HEADERS = [
    *("line", "meter_id", "doubt", "reason", "placed_by"),
    *("street", "segment", "metres_from_street", "longitude", "latitude"),
]


def write_unmatched(district: District, path: Path | str, decimal_comma: bool = False) -> None:
    unmatched = [meter for meter in meters_as_read(district) if not meter.placement]
    with replacing(checked_path(path)) as temporary:
        write_csv(left_out_table(unmatched), temporary, decimal_comma)


def write_doubtful(district: District, path: Path | str, decimal_comma: bool = False) -> None:
    meters = [district.meters[row] for row in doubtful_rows(district.meters)]
    points = [meter.point for meter in meters if meter.point]
    lonlat = to_lonlat(points, district.streets.crs).round(7).tolist() if points else []
    rows: list[list[Cell]] = []
    for meter, position in zip(meters, lonlat, strict=True):
        assert meter.placement
        segment = district.streets[meter.placement.segment]
        why = (str(meter.doubt), doubt_text(meter), str(meter.placed_by))
        rows.append([meter.line, meter.id, *why, segment.name, segment.id, meter.street_metres, *position])
    with replacing(checked_path(path)) as temporary:
        write_csv(with_own_columns(RowSet(_DOUBTFUL_HEADERS, rows), meters), temporary, decimal_comma)
