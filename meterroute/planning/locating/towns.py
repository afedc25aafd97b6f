"""Compares the cities, districts and postcodes of a row with those of a street."""

import re
from collections.abc import Sequence
from functools import lru_cache

from meterroute.model.street_words import PARTICLES, short_words
from meterroute.planning.locating.parsing.forms import POSTCODE, TRAILING_FLAT

Places = frozenset[str]
"""The keys of names, and of postcodes, which start with #."""

_POSTCODE = re.compile(POSTCODE, re.IGNORECASE)
_FLAT = re.compile(TRAILING_FLAT, re.IGNORECASE)
_LABELS = frozenset({"cep", "zip", "cp", "plz", "bairro", "barrio", "ot", "city", "town", "г"})


@lru_cache(maxsize=50_000)
def place_keys(texts: tuple[str, ...]) -> Places:
    """A postcode also gives the key of its wider area. A name is taken with and without a state's code."""
    keys: set[str] = set()
    for text in texts:
        for found in _POSTCODE.finditer(text):
            codes = filter(None, (found[0], *found.groups()))
            keys.update("#" + re.sub(r"\W", "", code.lower()).lstrip("0") for code in codes)
        for part in re.split(r"[,;/()]| - ", _POSTCODE.sub(",", text)):
            words = [word for word in short_words(part) if word not in PARTICLES and word not in _LABELS]
            keys.add("".join(words))
            if len(words) > 1 and len(words[-1]) <= 3 and words[-1].isalpha():
                keys.add("".join(words[:-1]))
    return frozenset(key for key in keys if len(key) > 2)


@lru_cache(maxsize=50_000)
def towns_in(rest: str) -> tuple[str, ...]:
    """The parts of what follows a street and number that may name a town or a postcode."""
    parts = (part.strip(" -.") for part in _FLAT.sub(",", rest).split(","))
    return tuple(part for part in parts if _POSTCODE.search(part) or re.search(r"[^\W\d]{3}", part))


def kinds(places: Places) -> set[bool]:
    """True is among them if there is a postcode, and False if there is a name."""
    return {key[0] == "#" for key in places}


def possible(row: Places, candidates: Sequence[Places]) -> list[bool]:
    """For each candidate, whether the row may lie there.

    One is ruled out by another that has a place of the row where it has a different place of that kind. So
    a street of which less is known is never ruled out.
    """

    def beats(one: Places, other: Places) -> bool:
        return bool(kinds(one & row - other) & kinds(other - one))

    distinct = set(candidates)
    out = {each for each in distinct if any(beats(one, each) and not beats(each, one) for one in distinct)}
    return [each not in out or out == distinct for each in candidates]
