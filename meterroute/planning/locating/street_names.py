"""Finds the map's street for a name as it is billed."""

from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from meterroute.model.street_words import COMPASS, TRAILING_TYPES, TYPES
from meterroute.planning.locating.parsing.name_words import (
    Name,
    is_common,
    name_key,
    parse_name,
    shorter_names,
)

__all__ = ["Match", "NameIndex", "mentions", "name_key", "resembles", "same_street"]

_LETTERS_PER_TYPING_ERROR = 7
_SHORTEST_TOLD_BY_PLACE = 4  # letters of a name in which one may differ, if the street is beside the meter


class Match(NamedTuple):
    keys: tuple[str, ...] = ()  # of the names that the text may mean
    is_guess: bool = False  # it only resembles them, and could be a street that the map lacks


@lru_cache(maxsize=50_000)
def same_street(listed: str, mapped: str) -> bool:
    """Whether the name in a meter's address may be the map's name for a street, however loosely written."""
    return bool(NameIndex([mapped, *shorter_names(mapped)]).find(listed, any_type=True))


@lru_cache(maxsize=50_000)
def resembles(listed: str, mapped: str) -> bool:
    """Looser than `same_street`, for a street beside the meter's own coordinates: Luís may be Luiz."""
    from rapidfuzz.distance import OSA

    one, other = parse_name(listed), parse_name(mapped)
    if is_common(listed) or is_common(mapped):  # Rua C and Travessa C are often neighbours
        return False
    is_long = min(len(one.core), len(other.core)) >= _SHORTEST_TOLD_BY_PLACE
    if is_long and one.marks == other.marks and OSA.distance(one.core, other.core) <= 1:
        return True
    return not set(one.words).isdisjoint(other.words) and same_street(listed, mapped)


def mentions(listed: str, mapped: str) -> bool:
    """Whether an address holds a street's name of several words, as in "Rua 3, off David Ribeiro"."""
    words = parse_name(mapped).words
    return len(words) > 1 and f" {' '.join(words)} " in f" {' '.join(parse_name(listed).words)} "


class NameIndex:
    """The names on a map."""

    def __init__(self, names: Iterable[str]) -> None:
        self.spelling: dict[str, str] = {}  # of each key, as on the map
        self._by_core: dict[str, list[Name]] = defaultdict(list)
        self._by_word: dict[str, list[Name]] = defaultdict(list)
        self._by_initials: dict[str, list[Name]] = defaultdict(list)
        self._cores_by_marks: dict[tuple[str, ...], list[str]] = defaultdict(list)
        self._matches: dict[tuple[str, bool], Match] = {}
        self._known: dict[str, bool] = {}
        self.add(names)

    def add(self, names: Iterable[str]) -> None:
        self._matches.clear()
        self._known.clear()
        for text in dict.fromkeys(names):
            name = parse_name(text)
            if name.key and name.key not in self.spelling:
                self.spelling[name.key] = text
                self._by_core[name.core].append(name)
                self._cores_by_marks[name.marks].append(name.core)
                self._by_initials["".join(word[0] for word in name.words[:3])].append(name)
                for word in set(name.words):
                    self._by_word[word].append(name)

    def has(self, text: str) -> bool:
        """Whether the text is a name on the map, but for spelling, a missing type or a missing title."""
        if (found := self._known.get(text)) is None:
            name = parse_name(text)
            found = name.key in self.spelling or bool(_fitting(name, self._same_core(name), False))
            self._known[text] = found
        return found

    def find(self, text: str, any_type: bool = False) -> tuple[str, ...]:
        return self.match(text, any_type).keys

    def match(self, text: str, any_type: bool = False) -> Match:
        """The streets that `text` may mean. Oak Street is not Oak Avenue, unless `any_type` says so."""
        if (text, any_type) not in self._matches:
            self._matches[text, any_type] = self._match(text, any_type)
        return self._matches[text, any_type]

    def _match(self, text: str, any_type: bool) -> Match:
        name = parse_name(text)
        if name.key in self.spelling:
            return Match((name.key,))
        if not name.key:
            return Match()
        for search in (self._same_core, self._turned):
            if keys := _fitting(name, search(name), any_type):
                return Match(keys)
        if keys := _fitting(name, self._abbreviated(name), any_type):
            # Without a point to mark it, Silva is more likely a name of its own than short for Silvano.
            whole = parse_name(self.spelling[keys[0]]).words
            is_cut = any(len(part) > 2 and part not in whole for part in name.words)
            return Match(keys, is_guess=is_cut and "." not in text)
        halves = [self.match(half, any_type) for half in shorter_names(text)]
        if found := next((half for half in halves if half.keys), None):
            # "Rua F - Vila Nova" is one of many a Rua F.
            return Match(found.keys, found.is_guess or is_common(self.spelling[found.keys[0]]))
        for search in (self._other_type_in_name, self._initials, self._with_compass, self._mistyped):
            if keys := _fitting(name, search(name), any_type):
                return Match(keys, is_guess=True)
        return Match()

    def _same_core(self, name: Name) -> list[Name]:
        return self._by_core.get(name.core, [])

    def _turned(self, name: Name) -> list[Name]:
        """Main St N for North Main Street, and the reverse."""
        words = name.words
        turns = [words[at:] + words[:at] for at, end in ((1, words[0]), (-1, words[-1])) if end in COMPASS]
        return [other for turn in turns for other in self._by_core.get("".join(turn), ())]

    def _abbreviated(self, name: Name) -> list[Name]:
        """Joh.-Seb.-Bach, or a long name cut off at the width of a billing system's field."""
        return [
            other
            for word in name.words
            if len(word) >= 4
            for other in self._by_word.get(word, ())
            if len(other.words) == len(name.words)
            and all(
                whole == part or (whole.startswith(part) and _may_shorten(part, whole))
                for whole, part in zip(other.words, name.words, strict=True)
            )
        ]

    def _other_type_in_name(self, name: Name) -> list[Name]:
        """Oak Grove for Oak Grove Road, and Rua Alameda Azul for Alameda Azul."""
        whole = self._by_core.get(name.key, []) if name.type else []
        if name.type not in TRAILING_TYPES and len(name.words) > 1 and name.words[0] in TYPES:
            inner = self._by_core.get("".join(name.words[1:]), [])
            whole = whole + [other for other in inner if other.type in ("", name.words[0])]
        return [other._replace(type=name.type) for other in whole]

    def _initials(self, name: Name) -> list[Name]:
        """MLK for Martin Luther King, with or without Junior."""
        first, *rest = [word for word in name.words if word != "jr"] or [""]
        if not 3 <= len(first) <= 4:
            return []
        return [
            other
            for other in self._by_initials.get(first[:3], ())
            if "".join(word[0] for word in other.words[: len(first)]) == first
            and [word for word in other.words[len(first) :] if word != "jr"] == rest
        ]

    def _with_compass(self, name: Name) -> list[Name]:
        """Garner St for West Garner Street."""
        if COMPASS.intersection(name.words):
            return []
        return [
            other
            for other in self._by_word.get(name.words[0], ())
            if name.type in TRAILING_TYPES and tuple(w for w in other.words if w not in COMPASS) == name.words
        ]

    def _mistyped(self, name: Name) -> list[Name]:
        from rapidfuzz import process
        from rapidfuzz.distance import OSA

        errors = min(2, len(name.core) // _LETTERS_PER_TYPING_ERROR)
        if not errors:
            return []
        cores = self._cores_by_marks.get(name.marks, [])
        close = process.extract(name.core, cores, scorer=OSA.distance, score_cutoff=errors)
        return [other for core, count, _ in close if count == close[0][1] for other in self._by_core[core]]


def _may_shorten(part: str, whole: str) -> bool:
    """Not a number, and not one name for another, as Paul is for Paula and N for New."""
    return part.isalpha() and len(whole) > len(part) + 1 and not (part in COMPASS and len(whole) < 6)


def _fitting(name: Name, others: list[Name], any_type: bool) -> tuple[str, ...]:
    """Those whose type and titles are the name's, or are left out of either. The same type wins."""
    fitting = [
        other
        for other in others
        if (any_type or not name.type or other.type in ("", name.type))
        and (name.titles <= other.titles or other.titles <= name.titles)
    ]
    if name.type:
        fitting = [other for other in fitting if other.type == name.type] or fitting
    fitting = [other for other in fitting if other.titles == name.titles] or fitting
    return tuple(dict.fromkeys(other.key for other in fitting))
