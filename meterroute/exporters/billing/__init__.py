"""The meter list as it was loaded, with only each row's cycle, route and sequence rewritten."""

from __future__ import annotations

from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from meterroute.language import grouped, tr
from meterroute.model import District
from meterroute.model.meter_list import ListKind

if TYPE_CHECKING:
    from meterroute.exporters.job import Job

_WRITERS = {ListKind.TEXT: "text", ListKind.XLSX: "xlsx", ListKind.DBF: "dbf"}
_USUAL_SUFFIXES = {ListKind.XLSX: ".xlsx", ListKind.OTHER_WORKBOOK: ".xlsx", ListKind.DBF: ".dbf"}


def suffix(district: District) -> str:
    """Of the file that `write` makes."""
    file = district.meter_list
    return (Path(file.name).suffix if file.data else "") or _USUAL_SUFFIXES.get(file.kind, ".csv")


def caveat(district: District) -> str:
    """A sentence if the list cannot be given back in its own format; else ""."""
    file = district.meter_list
    if file.data:
        return ""
    if not file.name:
        return tr(
            "This district does not hold the file of its meter list, so the rows are written as CSV. "
            "To get the file's own format, load the list again."
        )
    message = tr("The format of {name} cannot be written, so its rows and columns are written as {format}.")
    return message.format(name=file.name, format=suffix(district)[1:].upper())


def left_alone_text(count: int) -> str:
    """The notice about so many meters that are on no route."""
    message = tr(
        "Rows that are on no route: {count}. They are left unchanged in this file, "
        "and no other row is given their sequence."
    )
    return message.format(count=grouped(count))


def write(job: Job, path: Path) -> None:
    from meterroute.exporters.billing.changes import changes_to, with_code_columns
    from meterroute.exporters.billing.plain import write_plain

    district = with_code_columns(job.district)
    changes = changes_to(district, job.routes, job.options.changed_only)
    file = district.meter_list
    if file.data:
        import_module(f"{__name__}.{_WRITERS[file.kind]}").write(district, changes, path)
    else:
        write_plain(district, changes, path, job.options.decimal_comma)
