"""Reads a meter list of any format as a table."""

from pathlib import Path

from meterroute.errors import InputError
from meterroute.importers.maps.gis.features import is_gis_file
from meterroute.importers.meters.files.layers import read_layer
from meterroute.importers.meters.files.zipped import unzipped
from meterroute.importers.meters.table import MAX_LIST_BYTES, Table, table_of
from meterroute.importers.text.files import read_bytes
from meterroute.language import tr
from meterroute.model.meter_list import MeterList
from meterroute.progress import Progress, silent


def read_table(
    path: Path | str,
    sheet: str | None = None,
    encoding: str | None = None,
    separator: str | None = None,
    header_line: int | None = None,
    progress: Progress = silent,
) -> Table:
    """Reads text, a workbook or a GIS layer by its contents, not its name. What is not given is worked out.

    `sheet` names a workbook's sheet or a GIS file's layer. A `header_line` of 0 says that there is no header.
    """
    path = Path(path)
    if is_gis_file(path):
        return read_layer(path, sheet, encoding, None, progress)
    name, data = unzipped(path, read_bytes(path, MAX_LIST_BYTES))
    separator = {"tab": "\t", "\\t": "\t"}.get(separator or "", separator)
    if separator and (len(separator) != 1 or separator in "\r\n"):
        raise InputError(tr("The separator must be one character, such as ; or , or the word tab."))
    file = MeterList(name, data, sheet=sheet, encoding=encoding, separator=separator, header_line=header_line)
    return table_of(path, file)
