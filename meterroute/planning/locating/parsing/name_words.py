"""Reduces a street's name to words that are the same however it is written."""

import re
from functools import lru_cache
from typing import NamedTuple

from meterroute.model.street_words import (
    COMPASS,
    COMPOUND,
    FIRST_LETTERS,
    NUMBERS,
    PARTICLES,
    SHORT,
    TITLES,
    TRAILING_TYPES,
    TYPES,
    fold,
)

_TYPE_CODES, _TITLE_CODES = frozenset(TYPES.values()), frozenset([*TITLES.values(), "dr"])
_ORDINAL_SIGN = re.compile(r"(?<=\d)\.?[ºª°]")
_AROUND_A_NUMBER = re.compile(
    r"\b0+(?=\d)|(?<=\d)(?:st|nd|rd|th|o|er|ere|eme)\b|(?<=\d) (?:nd|th)\b"
    r"|(?:(?<=1) st|(?<=3) rd)(?= (?:st|av|pl))"
)
_ROMAN = {
    "x" * (value // 10) + ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")[value % 10]: str(value)
    for value in range(1, 40)
}
_AND = frozenset({"e", "y", "et", "and"})
_UMLAUT = re.compile(r"(?<=[aou])e")
_BRACKETS = re.compile(r"\(([^()]*)\)")
_REMARK = re.compile(r"\b(?:oficial|official|unofficial|private|privat|particular|pvt|proposed|projetada)\b")
_NO_NAMES = frozenset(
    {"unnamed", "noname", "unknown", "semnome", "semdenominacao", "sinnombre", "sansnom", "ohnenamen"}
)
_SAYS_UNNAMED = re.compile(r"(?i)\b(sem (nome|denomina)|sin nombre|unnamed|no name)")
_BETWEEN_NAMES = re.compile(r" [-–/] |;|(?<=[^\W\d]{3})/(?=[^\W\d]{2})")


class Name(NamedTuple):
    key: str  # the same for all spellings of a name
    type: str  # street, avenue or the like, in its short form; "" if it has none
    titles: frozenset[str]  # doctor, general and the like, which people often leave out
    words: tuple[str, ...]  # the rest

    @property
    def core(self) -> str:
        return "".join(self.words)

    @property
    def marks(self) -> tuple[str, ...]:
        """Numbers, single letters and compass points, in which a difference is never a typing error."""
        return tuple(word for word in self.words if len(word) == 1 or word in COMPASS or not word.isalpha())


def name_key(name: str) -> str:
    """The same for spellings that differ only in case, accents, spacing, numerals and abbreviations."""
    return parse_name(name).key


@lru_cache(maxsize=50_000)
def parse_name(name: str) -> Name:
    text = fold(_ORDINAL_SIGN.sub("", _in_spoken_order(name[:200])).replace("½", " 1/2"))
    written = COMPOUND.sub(r" \1", _AROUND_A_NUMBER.sub("", text)).split()
    if len(written) > 1:
        written[0] = FIRST_LETTERS.get(written[0], written[0])
    # "Müller" is also typed "Mueller" and "Muller".
    words = [
        SHORT.get(word) or _UMLAUT.sub("", word) for word in _with_digits(written) if word not in PARTICLES
    ] or written
    key = re.sub(r"(?<!\d) | (?!\d)", "", " ".join(words))
    at = _type_position(words)
    type_ = "" if at is None else words.pop(at)
    rest = tuple(word for word in words if word not in _TITLE_CODES)
    if all(map(str.isdigit, rest)):  # the BR of BR 101 is no baron
        return Name(key, type_, frozenset(), tuple(words))
    return Name(key, type_, _TITLE_CODES.intersection(words), rest)


def is_a_name(text: str) -> bool:
    """Registers fill in "Unnamed Road" or "Sem Nome" for a street that has none."""
    return bool(name_key(text)) and parse_name(text).core not in _NO_NAMES


def says_unnamed(text: str) -> bool:
    """Whether it has a list's words for a street without a name, perhaps with a hint of where that is."""
    return bool(_SAYS_UNNAMED.search(text))


def is_common(name: str) -> bool:
    """Whether it is a number or a letter, as the streets of any new estate are called."""
    core = parse_name(name).core
    return len(core) < 3 or core.isdigit()


def shorter_names(name: str) -> list[str]:
    """The names within a name: each half of a bilingual one, and the name without a note in brackets."""
    halves = [half.strip() for half in _BETWEEN_NAMES.split(name)]
    bare = [_BRACKETS.sub(lambda found: found[0] * _is_part_of_name(found[1]), half) for half in halves]
    if "(" in name and not is_a_name(_BRACKETS.sub("", name)):  # Unnamed Road (Mill Lane)
        bare += [text for text in _BRACKETS.findall(name) if not _REMARK.search(fold(text))]
    return [
        each
        for each in dict.fromkeys(halves + bare)
        if each != name and len(name_key(each)) > 2 and is_a_name(each)
    ]


def _is_part_of_name(bracketed: str) -> bool:
    words = fold(bracketed).split()
    return bool(words) and (words[0] in TYPES or words[0] in COMPASS or words[-1] in PARTICLES)


def _in_spoken_order(name: str) -> str:
    """Registers sort "Avenida Padre Anchieta" as "Anchieta (Padre) (Avenida)"."""
    if "(" not in name:
        return name
    leading = [text for text in _BRACKETS.findall(name) if not _REMARK.search(fold(text))]
    return " ".join([*reversed(leading), _BRACKETS.sub(" ", name)])


def _with_digits(words: list[str]) -> list[str]:
    """Twenty-first, vinte e um and XXI all become 21."""
    result: list[str] = []
    spelt = 0  # the number that the words just before this one spell
    for at, word in enumerate(words):
        following = words[at + 1] if at + 1 < len(words) else ""
        if spelt and word in _AND and following in NUMBERS:
            continue
        value = int(NUMBERS.get(word, 0))
        if value == 100 and 0 < spelt < 10:
            spelt *= 100
        elif spelt and 0 < value < 100 and spelt % (10 if value < 10 else 100) == 0:
            spelt += value
        else:
            # A lone I, V or X is a numeral in "Pedro I", and a letter in "Rua I" and "Ana V. Lima".
            is_numeral = len(word) > 1 or (
                at > 0 and words[at - 1] not in TYPES and (not following or following in TYPES)
            )
            spelt = value
            result.append(str(value) if value else _ROMAN.get(word, word) if is_numeral else word)
            continue
        result[-1] = str(spelt)
    return result


def _type_position(words: list[str]) -> int | None:
    if len(words) < 2:
        return None
    last = len(words) - 1 - (words[-1] in COMPASS)
    leads = words[0] in _TYPE_CODES and words[0] != "dr"
    if words[last] in _TYPE_CODES and last > 0 and not (leads and words[0] not in TRAILING_TYPES):
        return last
    return 0 if leads else None
