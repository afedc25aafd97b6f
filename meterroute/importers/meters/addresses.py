"""Each row's street and house number, from however many columns hold them."""

import re
from collections.abc import Callable, Iterator, Mapping

from meterroute.importers.meters.columns import MeterColumns
from meterroute.importers.meters.headers import (
    Whose,
    is_house_prefix,
    is_house_suffix,
    is_second_house_number,
    whose,
)
from meterroute.importers.meters.table import Table
from meterroute.importers.text.name_parts import part_columns, whole_names
from meterroute.importers.text.values import as_text, is_blank

_FRACTION_OR_WORD = re.compile(r"[13]/[24]|[½¼¾]|bis|ter|quater", re.IGNORECASE)


def street_parts(table: Table, columns: MeterColumns) -> dict[int, bool]:
    """The columns that hold the street's type, direction or title, and whether each leads its name."""
    if columns.street is None:
        return {}
    owners = Whose.UNSAID, whose(table.headers[columns.street])
    free = {
        header: cells
        for column, (header, cells) in enumerate(zip(table.headers, table.samples, strict=True))
        if column not in columns.by_field.values() and whose(header) in owners
    }
    return {table.headers.index(header): leads for header, leads in part_columns(free).items()}


def addresses(table: Table, columns: MeterColumns, parts: Mapping[int, bool]) -> Iterator[tuple[str, str]]:
    def filled(column: int | None) -> list[str]:
        return ["" if cell and is_blank(cell) else cell for cell in table.cells(column)]

    def first(fits: Callable[[str], bool]) -> int | None:
        """Of the columns that belong to this address."""
        place = columns.house_number
        owners = Whose.UNSAID, None if place is None else whose(table.headers[place])
        free = (at for at, header in enumerate(table.headers) if at not in parts and whose(header) in owners)
        return next((at for at in free if fits(table.headers[at])), None)

    streets = whole_names(filled(columns.street), [(filled(at), leads) for at, leads in parts.items()])
    number_columns = (
        columns.house_number,
        *map(first, (is_house_prefix, is_house_suffix, is_second_house_number)),
    )
    cells = map(filled, (*number_columns, *_address_lines(table, columns)))
    for street, number, prefix, suffix, second_number, *lines in zip(streets, *cells, strict=True):
        address = ", ".join(filter(None, (line.strip(" ,") for line in "\n".join(lines).splitlines())))
        numbers = "/".join(filter(None, map(as_text, (number, second_number))))
        house = numbers and _with_suffix(prefix + numbers, suffix)
        yield " ".join((street or address if house else address or street).split()), house


def _with_suffix(number: str, suffix: str) -> str:
    """A suffix that is no letter, fraction or "bis" is left out: it is often the number of a flat."""
    if not number[-1:].isdecimal():
        return number
    if len(suffix) == 1 and suffix.isalpha():
        return number + suffix
    if suffix.casefold() == "km":  # the number is a distance along a road
        return f"km {number}"
    return f"{number} {suffix}" if _FRACTION_OR_WORD.fullmatch(suffix) else number


def _address_lines(table: Table, columns: MeterColumns) -> list[int | None]:
    """With Address 1, 2 and 3, the street is on the first line for a house and on the second for a flat."""
    stem = columns.address is not None and re.fullmatch(r"(.+)[1-4]", table.headers[columns.address])
    if not stem or columns.house_number is not None:
        return [columns.address]
    return [at for at, header in enumerate(table.headers) if header[:-1] == stem[1] and header[-1] in "1234"]
