"""Which columns of a meter list name the map's streets. That outweighs what their headers say."""

import re
from collections.abc import Callable, Mapping

from meterroute.importers.meters.headers import Whose, meanings, whose
from meterroute.importers.meters.table import Table
from meterroute.model import Streets
from meterroute.model.street_words import PARTICLES, TYPES, short_words

_SAMPLE_CELLS = 2000
_SAMPLE_ROWS = 100
_MOST_WORDS = 8
_BARE_NUMBER = re.compile(r"\d{1,5} ?[a-zA-Z]?")


class StreetsNamed:
    """For some rows, the street of the map that each cell names."""

    def __init__(self, table: Table, streets: Streets) -> None:
        count = max(5, min(_SAMPLE_ROWS, _SAMPLE_CELLS // len(table.headers)))
        self._headers, self._rows = table.headers, table.rows[:: len(table.rows) // count + 1]
        self._first_rows = table.rows[:3]
        names = [_words(name) for name in {segment.name for segment in streets} if name]
        self._whole = {"".join(words) for words in names}
        self._cores = {"".join(word for word in words if word not in TYPES) for words in names} - {""}
        self._named = [
            [_longest(row[at], self._whole) for row in self._rows] for at in range(len(table.headers))
        ]

    def rivals_of(self, place: int) -> list[int]:
        """The other columns of addresses, but for those that say the same."""
        own = self._named[place]
        return [
            column
            for column in self._columns()
            if any(a and b and a != b for a, b in zip(own, self._named[column], strict=True))
        ]

    def corrected(self, found: Mapping[str, int]) -> dict[str, int]:
        """The columns found by their headers, unless another is more surely the premises' address."""
        place = found.get("street", found.get("address"))
        others = [column for column in self._columns() if column not in found.values()]
        best = min(others, key=lambda column: whose(self._headers[column]), default=None)
        if best is None or (place is not None and not self._beats(best, place)):
            return self._with_number(found)
        kept = {field: at for field, at in found.items() if field not in ("street", "address")}
        number = kept.pop("house_number", None)
        if self._share(best, self._whole_cell_is_a_name) < 0.5:
            return kept | {"address": best}
        if number is None or whose(self._headers[number]) > whose(self._headers[best]):
            beside = [
                at for at in (best + 1, best - 1) if 0 <= at < len(self._headers) and at not in found.values()
            ]
            number = next((at for at in beside if self._share(at, _BARE_NUMBER.fullmatch) > 0.6), None)
        return kept | {"street": best} | ({} if number is None else {"house_number": number})

    def _with_number(self, found: Mapping[str, int]) -> dict[str, int]:
        """The 45 of "Calle 45" is no house number, so a column of numbers before such names holds them."""
        place = found.get("street")
        if not place or "house_number" in found or place - 1 in found.values():
            return dict(found)
        is_number = "house_number" in meanings(self._headers[place - 1])
        is_bare = is_number and self._share(place, self._whole_cell_is_a_name) > 0.6
        counts_rows = [row[place - 1] for row in self._first_rows] == ["1", "2", "3"]
        return {**found, "house_number": place - 1} if is_bare and not counts_rows else dict(found)

    def _beats(self, column: int, place: int) -> bool:
        owner, former = whose(self._headers[column]), whose(self._headers[place])
        # A name may lack its type, which then has a column of its own.
        is_plausible = self._share(place, lambda cell: _longest(cell, self._whole, self._cores)) >= 0.2
        return owner < former or (not is_plausible and owner <= max(former, Whose.UNSAID))

    def _columns(self) -> list[int]:
        return [at for at, named in enumerate(self._named) if sum(map(bool, named)) >= 0.4 * len(named)]

    def _share(self, column: int, test: Callable[[str], object]) -> float:
        return sum(bool(test(row[column])) for row in self._rows) / len(self._rows)

    def _whole_cell_is_a_name(self, cell: str) -> bool:
        return "".join(_words(cell)) in self._whole


def _words(text: str) -> list[str]:
    return [word for word in short_words(text) if word not in PARTICLES]


def _longest(cell: str, *names: set[str]) -> str:
    """The longest run of the cell's words that is a name. A number or a letter alone is not."""
    words = _words(cell)[: 3 * _MOST_WORDS]
    for length in range(min(_MOST_WORDS, len(words)), 0, -1):
        for start in range(len(words) - length + 1):
            run = "".join(words[start : start + length])
            if len(run) > 2 and not run.isdecimal() and any(run in each for each in names):
                return run
    return ""
