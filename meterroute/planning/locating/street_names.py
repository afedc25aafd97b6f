"""Finds the map's street for a name as it is billed, in English, Portuguese, Spanish or German."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from meterroute.model.street_words import (
    COMPASS,
    COMPOUND,
    FIRST_LETTERS,
    PARTICLES,
    SHORT,
    TITLES,
    TYPES,
    fold,
)

_TYPE_CODES, _TITLE_CODES = frozenset(TYPES.values()), frozenset(TITLES.values())
_AROUND_A_NUMBER = re.compile(r"\b0+(?=\d)|(?<=\d)(st|nd|rd|th|o)\b")
_UMLAUT = re.compile(r"(?<=[aou])e")


class _Name(NamedTuple):
    key: str  # the same for all spellings of a name
    types: frozenset[str]  # street, avenue and the like
    words: tuple[str, ...]  # the rest, without titles

    @property
    def core(self) -> str:
        return "".join(self.words)

    @property
    def marks(self) -> tuple[str, ...]:
        """Numbers and single letters, in which a difference is never a slip of the keyboard."""
        return tuple(word for word in self.words if len(word) == 1 or not word.isalpha())


def name_key(name: str) -> str:
    """The same for spellings that differ only in case, accents, spacing and common abbreviations."""
    return _parse(name).key


@lru_cache(maxsize=50_000)
def _parse(name: str) -> _Name:
    written = COMPOUND.sub(r" \1", _AROUND_A_NUMBER.sub("", fold(name[:200]))).split()
    if len(written) > 1:
        written[0] = FIRST_LETTERS.get(written[0], written[0])
    short = " ".join(SHORT.get(word, word) for word in written if word not in PARTICLES) or " ".join(written)
    short = re.sub(r"\b([23])0 [ey] ([1-9])\b", r"\1\2", short)  # vinte e quatro
    # "Müller" is also typed "Mueller" and "Muller".
    words = [word if word in SHORT else _UMLAUT.sub("", word) for word in short.split()]
    rest = tuple(word for word in words if word not in _TYPE_CODES and word not in _TITLE_CODES)
    key = re.sub(r"(?<!\d) | (?!\d)", "", " ".join(words))
    return _Name(key, _TYPE_CODES.intersection(words), rest or tuple(words))


class NameIndex:
    """The names on a map."""

    def __init__(self, names: Iterable[str]) -> None:
        self.spelling: dict[str, str] = {}  # of each key, as on the map
        self._by_core: dict[str, list[_Name]] = defaultdict(list)
        self._by_word: dict[str, list[_Name]] = defaultdict(list)
        self._cores_by_marks: dict[tuple[str, ...], list[str]] = defaultdict(list)
        self._found: dict[tuple[_Name, bool], tuple[str, ...]] = {}
        for text in dict.fromkeys(names):
            name = _parse(text)
            if name.key and name.key not in self.spelling:
                self.spelling[name.key] = text
                self._by_core[name.core].append(name)
                self._cores_by_marks[name.marks].append(name.core)
                for word in set(name.words):
                    self._by_word[word].append(name)

    def has(self, text: str) -> bool:
        return name_key(text) in self.spelling

    def find(self, text: str, any_type: bool = False) -> tuple[str, ...]:
        """The keys of the streets that `text` may mean: by its key, else by its core, initials or a slip.

        Oak Street is not Oak Avenue, unless `any_type` says so.
        """
        name = _parse(text)
        if name.key in self.spelling:
            return (name.key,)
        if name.key and (name, any_type) not in self._found:
            self._found[name, any_type] = self._resembling(name, any_type)
        return self._found.get((name, any_type), ())

    def _resembling(self, name: _Name, any_type: bool) -> tuple[str, ...]:
        for search in (self._same_core, self._turned, self._abbreviated, self._mistyped):
            keys = [
                other.key
                for other in search(name)
                if any_type or name.types <= other.types or other.types <= name.types
            ]
            if keys:
                return tuple(dict.fromkeys(keys))
        return ()

    def _same_core(self, name: _Name) -> list[_Name]:
        return self._by_core.get(name.core, [])

    def _turned(self, name: _Name) -> list[_Name]:
        """Main St N for North Main Street, and the reverse."""
        words = name.words
        turns = [words[at:] + words[:at] for at, end in ((1, words[0]), (-1, words[-1])) if end in COMPASS]
        return [other for turn in turns for other in self._by_core.get("".join(turn), ())]

    def _abbreviated(self, name: _Name) -> list[_Name]:
        """Joh.-Seb.-Bach, or a name cut off at the width of a billing system's field."""
        return [
            other
            for word in name.words
            if len(word) >= 4
            for other in self._by_word.get(word, ())
            if len(other.words) == len(name.words)
            and all(
                whole == part or (whole.startswith(part) and part.isalpha())
                for whole, part in zip(other.words, name.words, strict=True)
            )
        ]

    def _mistyped(self, name: _Name) -> list[_Name]:
        from rapidfuzz import process
        from rapidfuzz.distance import OSA

        slips = min(2, len(name.core) // 7)
        if not slips:
            return []
        cores = self._cores_by_marks.get(name.marks, [])
        close = process.extract(name.core, cores, scorer=OSA.distance, score_cutoff=slips)
        return [other for core, count, _ in close if count == close[0][1] for other in self._by_core[core]]
