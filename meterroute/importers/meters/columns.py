"""Which column of a meter list holds what."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from math import isnan
from statistics import median
from typing import Any, NamedTuple

from meterroute.errors import InputError
from meterroute.importers.meters.by_map import StreetsNamed
from meterroute.importers.meters.headers import PLACE_FIELDS, Whose, meanings, stated_time_unit, whose
from meterroute.importers.meters.notes import note_columns
from meterroute.importers.meters.optional_columns import optional_columns
from meterroute.importers.meters.table import SAMPLE_ROWS, Table
from meterroute.importers.text.values import (
    UNIT_SECONDS,
    coordinate,
    coordinate_pair,
    number,
    spelt_out_seconds,
)
from meterroute.language import tr
from meterroute.model import Streets
from meterroute.model.street_words import names_a_street

TIME_UNITS = tuple(UNIT_SECONDS)

_MOST_MINUTES = 5  # nobody reads a typical meter in five seconds
_BARE_HOUSE_NUMBER = re.compile(r"\d+(?:\.0)? ?[a-zA-Z]?")
_PHONE_OR_KEY = re.compile(r"(?:[-+() ]*\d){8,}|\d{7}|\{?[-\da-fA-F]{32,}\}?")
_DATE_OR_AM_PM = re.compile(r"\d+[-/.]\d+[-/.]\d+.*|.*[ap]m|00:00(?::00)?", re.IGNORECASE)
_WORKING_HOURS = re.compile(r"(?:0?[6-9]|1\d|2[0-3])(?:[:h]?[0-5]\d){1,2}")  # 09:15 and 091500


@dataclass(frozen=True)
class MeterColumns:
    """Indexes into `Table.headers`, or None where the list has no such column."""

    id: int | None = None
    street: int | None = None
    house_number: int | None = None
    address: int | None = None  # street and number in one cell
    x: int | None = None  # longitude or easting
    y: int | None = None  # latitude or northing
    position: int | None = None  # both coordinates in one cell
    read_time: int | None = None
    time_unit: str | None = None  # of bare numbers: one of TIME_UNITS, or None to guess
    cycle: int | None = None
    route: int | None = None
    sequence: int | None = None
    group: int | None = None  # keeps meters on one route; it may be another field's column too
    radio: int | None = None
    city: int | None = None
    district: int | None = None
    postcode: int | None = None
    notes: tuple[int, ...] = ()  # printed for the reader

    @property
    def by_field(self) -> dict[str, int]:
        return {name: index for name in FIELDS if (index := getattr(self, name)) is not None}


FIELDS = tuple(name for name in vars(MeterColumns()) if name not in ("time_unit", "notes"))


class _Claim(NamedTuple):
    """That a column may hold a field. Claims sort from the likeliest to the least likely."""

    is_empty: bool
    repeats_ids: bool  # as an account with two meters does
    rank: int
    owner: Whose
    column: int
    field: str


def guess_columns(table: Table, streets: Streets | None = None) -> MeterColumns:
    """By the headers, by the map's street names and, where those say nothing, by the look of the cells."""
    samples = table.samples
    found = _by_header(table, samples)
    if table.shape_columns:  # fields of coordinates go stale when a feature is moved
        found = {field: at for field, at in found.items() if field != "position"}
        found["x"], found["y"] = table.shape_columns
    if streets:
        found = StreetsNamed(table, streets).corrected(found)
    found |= optional_columns(table.headers, samples, found)
    _by_cells(table, samples, found)
    return MeterColumns(
        **found,
        time_unit=guess_time_unit(table, found.get("read_time")),
        notes=note_columns(table.headers, samples, found.values()),
    )


def holds_times_of_day(header: str, cells: list[str]) -> bool:
    """Whether the column says when each meter was last read, and not how long that takes."""
    says_duration = stated_time_unit(header) or re.search(r"(?i)dura|dauer|(?<![:m])m+:ss", header)
    return _mostly(cells, _DATE_OR_AM_PM.fullmatch) or (
        not says_duration and _mostly(cells, _WORKING_HOURS.fullmatch)
    )


def corrected_columns(
    table: Table,
    streets: Streets,
    headers: Mapping[str, str],
    time_unit: str | None,
    notes: Sequence[str] | None = None,
) -> MeterColumns:
    """The guess, but with these fields in the columns of these headers; "" is no column.

    `notes` has the headers of all the notes for a reader, or is None to keep the guess.
    """
    guess = guess_columns(table, streets)
    if unknown := headers.keys() - FIELDS:
        message = tr("A column cannot hold “{name}”. Choose one of: {names}.")
        raise InputError(message.format(name=min(unknown), names=", ".join(FIELDS)))
    chosen = {field: table.column(header) if header else None for field, header in headers.items()}
    taken = {at for field, at in chosen.items() if field != "group"}
    changes: dict[str, Any] = {field: None for field, at in guess.by_field.items() if at in taken}
    changes["notes"] = tuple(
        (at for at in guess.notes if at not in taken) if notes is None else map(table.column, notes)
    )
    if chosen.get("position") is not None:
        changes |= {"x": None, "y": None}
    if chosen.get("address") is not None and chosen["address"] not in (guess.street, guess.address):
        changes |= {"street": None, "house_number": None}  # they belong to the address that was guessed
    if time_unit or "read_time" in chosen:
        changes["time_unit"] = time_unit
    changes |= chosen
    return replace(guess, **changes)


def guess_time_unit(table: Table, column: int | None) -> str:
    if column is None:
        return "seconds"
    times = [time for cell in table.cells(column)[:5000] if (time := number(cell)) > 0]
    by_size = "minutes" if times and median(times) <= _MOST_MINUTES else "seconds"
    return stated_time_unit(table.headers[column]) or by_size


def _by_header(table: Table, samples: list[list[str]]) -> dict[str, int]:
    claims = _of_one_address(sorted(_claims(table, samples)))
    claims = [claim for claim in claims if not _differs_from_the_address(table, claim, claims)]
    found: dict[str, int] = {}
    for *_, column, field in claims:
        if field not in found and column not in found.values():
            found[field] = column
    place = found.get("street", found.get("address"))
    if "house_number" in found and meanings(table.headers[found["house_number"]]).get("house_number"):
        # A bare "No." is a house number beside the street; elsewhere it numbers the meters or the rows.
        column = found.pop("house_number")
        rivals = [c for *_, c, field in claims if field == "house_number" and c not in found.values()]
        if place is not None and (
            beside := [c for c in rivals if _holds_house_numbers(c, place, samples, found)]
        ):
            found["house_number"] = min(beside, key=lambda c: abs(c - place - 0.1))
        if found.get("house_number") != column and _are_distinct(samples[column]):
            found.setdefault("id", column)
    if "x" in found and "y" in found:
        found.pop("position", None)
    elif "position" in found or place is not None:
        found.pop("x", None)
        found.pop("y", None)
    if "street" in found and "house_number" in found:
        found.pop("address", None)
    return found


def _claims(table: Table, samples: list[list[str]]) -> Iterator[_Claim]:
    """What each header may mean, as far as its cells bear it out."""
    for column, (header, cells) in enumerate(zip(table.headers, samples, strict=True)):
        for field, rank in meanings(header).items():
            if field == "address" and rank == 0 and _mostly(cells, _BARE_HOUSE_NUMBER.fullmatch):
                field = "house_number"  # as "Street Number" and "Address" may be
            if not _contradicts(field, rank, header, cells):
                owner = whose(header) if field in PLACE_FIELDS else Whose.UNSAID
                first = [row[column] for row in table.rows[:SAMPLE_ROWS] if row[column]]
                yield _Claim(
                    not cells,
                    field == "id" and len(set(first)) < 0.7 * len(first),
                    rank,
                    owner,
                    column,
                    field,
                )


def _contradicts(field: str, rank: int, header: str, cells: list[str]) -> bool:
    if field == "read_time":
        is_no_time = _mostly(cells, lambda cell: isnan(number(cell)) and isnan(spelt_out_seconds(cell)))
        return is_no_time or holds_times_of_day(header, cells)
    if field in ("x", "y"):
        return _mostly(cells, lambda cell: not re.search(r"\d", cell))
    if field == "street":  # the key of a table of streets, or else the names of a grid: 1, 2, 3
        return _mostly(cells, re.compile(r"0\d+|\d{4,}").fullmatch)
    if field == "position":
        return not _mostly(cells, lambda cell: not isnan(coordinate(coordinate_pair(cell)[0])))
    if field == "house_number":
        return _mostly(cells, lambda cell: names_a_street(cell) or _PHONE_OR_KEY.fullmatch(cell))
    if field == "address" and rank > 0:
        return not _mostly(cells, lambda cell: re.search(r"\d", cell) and names_a_street(cell))
    return False


def _differs_from_the_address(table: Table, claim: _Claim, claims: list[_Claim]) -> bool:
    """Whether a "house number" is not the one in the whole address, in a list that has the street too."""
    others = {each.field: each.column for each in reversed(claims) if not each.is_empty}
    if claim.field != "house_number" or not others.keys() >= {"street", "address"}:
        return False
    pairs = [
        (
            re.findall(r"[1-9]\d*", row[claim.column][:20])[:1],
            re.findall(r"[1-9]\d*", row[others["address"]][:200]),
        )
        for row in table.rows[:: len(table.rows) // SAMPLE_ROWS + 1]
        if row[others["street"]].casefold() in row[others["address"]].casefold()
    ]
    differing = sum(bool(own and whole) and own[0] not in whole for own, whole in pairs)
    return differing > 0.6 * len(pairs)


def _of_one_address(claims: list[_Claim]) -> list[_Claim]:
    """Of several addresses in a row, keeps that of the premises."""
    owners = {claim.owner for claim in claims if claim.field in ("street", "address") and not claim.is_empty}
    others = (owners | {Whose.PAYER}) - {min(owners, default=Whose.PAYER)}
    return [claim for claim in claims if claim.field not in PLACE_FIELDS or claim.owner not in others]


def _holds_house_numbers(column: int, place: int, samples: list[list[str]], found: dict[str, int]) -> bool:
    cells = samples[column]
    counts_rows = cells[:3] == ["1", "2", "3"] and _are_distinct(cells)
    is_numbered = _mostly(samples[place], re.compile(r"\d+ .*|.*[ #]\d+").fullmatch)
    if column > place:
        return not (counts_rows and is_numbered)
    has_id = "id" in found or column > 0 or not _are_distinct(cells)
    return has_id and not counts_rows and not is_numbered


def _by_cells(table: Table, samples: list[list[str]], found: dict[str, int]) -> None:
    def free(test: Callable[[str], object]) -> list[int]:
        return [c for c, cells in enumerate(samples) if c not in found.values() and _mostly(cells, test)]

    by_header = found.keys() & {"street", "address", "position"} or found.keys() >= {"x", "y"}
    if "position" not in found and not found.keys() >= {"x", "y"}:
        missing = [axis for axis in "yx" if axis not in found]
        angles = free(re.compile(r"[-+]?\d{1,3}[.,]\d{4,}").fullmatch)
        if len(angles) >= len(missing):
            found.update(zip(missing, angles, strict=False))
    if not by_header and (names := free(re.compile(r"(?=.*[^\W\d]{4})(?=.*[ -]|.*(?:e|weg|str\.)$)").match)):
        found["street"] = names[0]
        if names[0] + 1 in free(re.compile(r"\d{1,5} ?[a-zA-Z]?").fullmatch) and not _mostly(
            samples[names[0]], re.compile(r"\d+ .*|.* \d+ ?\w?").fullmatch
        ):
            found.setdefault("house_number", names[0] + 1)
    if "id" not in found:
        codes = [c for c in free(re.compile(r"(?=.*\d)[\w/-]+").fullmatch) if _are_distinct(samples[c])]
        if codes and 2 * len(samples[codes[0]]) >= min(len(table.rows), SAMPLE_ROWS // 2):
            found["id"] = codes[0]


def _mostly(cells: Sequence[str], test: Callable[[str], object]) -> bool:
    return sum(bool(test(cell[:200])) for cell in cells) > 0.6 * len(cells)


def _are_distinct(cells: Sequence[str]) -> bool:
    return len(set(cells)) >= 0.9 * len(cells)
