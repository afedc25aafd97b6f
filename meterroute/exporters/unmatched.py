"""The rows of the meter list that need the planner: those with no place, and those in doubt."""

from pathlib import Path

from meterroute.exporters.checks import checked_path
from meterroute.exporters.csv_file import write_csv
from meterroute.exporters.tables import RowSet, left_out_table, with_own_columns
from meterroute.model import District
from meterroute.model.projection import to_lonlat
from meterroute.planning.locating.doubts import doubt_text, doubtful_rows
from meterroute.planning.radio.heard import meters_as_read
from meterroute.store.atomic import replacing


def write_unmatched(district: District, path: Path | str, decimal_comma: bool = False) -> None:
    unmatched = [meter for meter in meters_as_read(district) if not meter.placement]
    with replacing(checked_path(path)) as temporary:
        write_csv(left_out_table(unmatched), temporary, decimal_comma)


def write_doubtful(district: District, path: Path | str, decimal_comma: bool = False) -> None:
    meters = [district.meters[row] for row in doubtful_rows(district.meters)]
    lonlat = to_lonlat([m.point for m in meters if m.point], district.streets.crs).round(7) if meters else []
    headers = ["line", "meter_id", "doubt", "reason", "placed_by", "street", "segment", "metres_from_street"]
    table = RowSet([*headers, "longitude", "latitude"], [])
    for meter, (longitude, latitude) in zip(meters, lonlat, strict=True):
        assert meter.placement
        segment = district.streets[meter.placement.segment]
        why = [str(meter.doubt), doubt_text(meter), str(meter.placed_by)]
        where = [segment.name, segment.id, meter.street_metres, float(longitude), float(latitude)]
        table.rows.append([meter.line, meter.id, *why, *where])
    with replacing(checked_path(path)) as temporary:
        write_csv(with_own_columns(table, meters), temporary, decimal_comma)
