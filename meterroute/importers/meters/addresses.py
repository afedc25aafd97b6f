"""Each row's street and house number, from however many columns hold them."""

import re
from collections.abc import Iterator, Mapping

from meterroute.importers.meters.columns import MeterColumns, samples_of
from meterroute.importers.meters.headers import Whose, is_house_letter, whose
from meterroute.importers.meters.table import Table
from meterroute.importers.text.name_parts import part_columns, whole_names
from meterroute.importers.text.values import as_text, is_blank


def street_parts(table: Table, columns: MeterColumns) -> dict[int, bool]:
    """The columns that hold the street's type, direction or title, and whether each leads its name."""
    if columns.street is None:
        return {}
    owners = Whose.UNSAID, whose(table.headers[columns.street])
    free = {
        header: cells
        for column, (header, cells) in enumerate(zip(table.headers, samples_of(table), strict=True))
        if column not in columns.by_field.values() and whose(header) in owners
    }
    return {table.headers.index(header): leads for header, leads in part_columns(free).items()}


def addresses(table: Table, columns: MeterColumns, parts: Mapping[int, bool]) -> Iterator[tuple[str, str]]:
    def filled(column: int | None) -> list[str]:
        return ["" if cell and is_blank(cell) else cell for cell in table.cells(column)]

    letters = (at for at, header in enumerate(table.headers) if at not in parts and is_house_letter(header))
    streets = whole_names(filled(columns.street), [(filled(at), leads) for at, leads in parts.items()])
    cells = map(filled, (columns.house_number, next(letters, None), *_address_lines(table, columns)))
    for street, house_number, letter, *lines in zip(streets, *cells, strict=True):
        address = ", ".join(filter(None, (line.strip(" ,") for line in "\n".join(lines).splitlines())))
        house = as_text(house_number)
        if house.isdecimal() and len(letter) == 1 and letter.isalpha():
            house += letter
        yield " ".join((street or address if house else address or street).split()), house


def _address_lines(table: Table, columns: MeterColumns) -> list[int | None]:
    """With Address 1, 2 and 3, the street is on the first line for a house and on the second for a flat."""
    stem = columns.address is not None and re.fullmatch(r"(.+)[1-4]", table.headers[columns.address])
    if not stem or columns.house_number is not None:
        return [columns.address]
    return [at for at, header in enumerate(table.headers) if header[:-1] == stem[1] and header[-1] in "1234"]
