"""A street's name that a table splits over several columns, as in N | Main | St and Rua | Dom | Pedro."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import chain
from typing import NamedTuple

from meterroute.importers.text.files import one_line
from meterroute.model.street_words import COMPASS, TITLES, TYPES, WORDS, fold, short_words

_DIRECTION = r"(?:dir|direction|directional)"


class _Part(NamedTuple):
    header: str  # a pattern, for the header without spaces
    words: frozenset[str]  # most cells must be among these, since a road's "type" may as well be its class
    leads: bool
    standard_header: str = ""  # of NG911 or of Brazil's census, whose cells need no check


_STREET_TYPES = frozenset(TYPES.values())
# In the order of the name. A header is the first part that it fits.
_PARTS = (
    _Part("", frozenset(), True, "stpremod"),
    _Part(rf".*(?:pre(?:fix)?{_DIRECTION}|prefix)|(?:st|str|street)?{_DIRECTION}(?:pre)?", COMPASS, True),
    _Part(
        r".*(?:pre(?:fix)?type?|prefix|sigla|tip).*|tp.*|clase?via",
        _STREET_TYPES,
        True,
        "stpretyp|nomtiposeglogr",
    ),
    _Part(
        r".*tit.*log.*|.*titulo.*",
        frozenset({*TITLES.values(), *WORDS.values(), "dr"}),
        True,
        "nomtituloseglogr",
    ),
    _Part("", frozenset(), True, "stpresep"),
    _Part(r".*(?:typ|suf|sfx).*", _STREET_TYPES, False, "stpostyp"),
    _Part(r".*(?:post?|suf|sfx).*|.*quad(?:rant)?", COMPASS, False),
    _Part("", frozenset(), False, "stposmod"),
)


def part_columns(samples: Mapping[str, Sequence[str]]) -> dict[str, bool]:
    """Of these columns, with their filled cells, those that hold a part: each, and whether it leads."""
    found: dict[str, bool] = {}
    plain = {header: form for header in samples if (form := fold(header[:80]).replace(" ", ""))}
    for part in _PARTS:
        standard = (header for header in plain if re.fullmatch(part.standard_header, plain[header]))
        likely = (
            header
            for header in plain
            if re.fullmatch(part.header, plain[header])
            and sum(" ".join(short_words(cell)) in part.words for cell in samples[header])
            > 0.6 * len(samples[header])
        )
        if header := next((header for header in chain(standard, likely) if header not in found), None):
            found[header] = part.leads
    return found


def whole_names(names: Sequence[str], parts: Sequence[tuple[Sequence[str], bool]]) -> list[str]:
    """Each name with its parts, which are columns in the order of `part_columns`, unless it has them."""
    words_of = cache(short_words)

    def whole(row: int, name: str) -> str:
        words = words_of(name)

        def missing(leading: bool) -> list[str]:
            present = set(words[:-1] if leading else words[1:])
            texts = [cells[row] for cells, leads in parts if leads == leading]
            return [text for text in texts if not present.issuperset(words_of(text))]

        return one_line(" ".join([*missing(True), name, *missing(False)]))

    return [name and whole(row, name) for row, name in enumerate(names)] if parts else list(names)
