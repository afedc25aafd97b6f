"""The file that the meters came from, kept so that it can be written back to the billing system."""

from dataclasses import dataclass
from enum import StrEnum


class ListKind(StrEnum):
    TEXT = "text"  # delimited, or in columns of fixed width
    XLSX = "xlsx"
    DBF = "dbf"
    # These cannot be written, so their data is not kept.
    OTHER_WORKBOOK = "other_workbook"
    OTHER = "other"


@dataclass(frozen=True)
class MeterList:
    """All is empty where the meters come from a file of version 1."""

    name: str = ""
    data: bytes = b""
    kind: ListKind = ListKind.OTHER
    # How the data was read. None is for what was worked out.
    sheet: str | None = None
    encoding: str | None = None
    separator: str | None = None
    header_line: int | None = None
    headers: tuple[str, ...] = ()
    # Indexes into the headers.
    id_column: int | None = None
    code_columns: tuple[int | None, int | None, int | None] = (None, None, None)  # cycle, route, sequence
