"""Reads a house number in any of the forms in `forms.NUMBER_FORMS`."""

import re
from functools import lru_cache
from typing import NamedTuple

from meterroute.planning.locating.parsing.forms import LEADING_FLAT, NUMBER_FORMS, NUMBER_SIGN, SPACED_PAIR

RED = "r"  # the series of Florence's and Genoa's shops, which has nothing to do with that of the houses

_FORMS = [(form.name, re.compile(form.pattern, re.IGNORECASE)) for form in (*NUMBER_FORMS, SPACED_PAIR)]
_SIGN = re.compile(rf"^{NUMBER_SIGN}(?=\d)(?<!^n)", re.IGNORECASE)
_FLAT = re.compile(f"^{LEADING_FLAT}", re.IGNORECASE)
_FRACTIONS = {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅓": " 1/3", "⅔": " 2/3"}
_SIGNS = str.maketrans(_FRACTIONS | dict.fromkeys("‐‑–—−－", "-") | {"／": "/", "\\": "/"})
_NOT_IN_A_KEY = re.compile(r"(?<=\d)\.(?=\d{3})|[-/ ](?=[^\W\d])|(?<!\d)0+(?=\d)|(?<=\D) | (?=\D)")
_PLACEHOLDERS = (0, 99999, 999999)  # what billing systems hold where a house has no number
_LONGEST_RANGE = 20


class HouseNumber(NamedTuple):
    key: str  # the same for "12 A", "12a" and "012-a"
    form: str  # the name of its form
    value: int | None = None  # by which it is ordered along its street; None if the house has no number
    series: str = ""
    second: str = ""  # the digits after the `separator`, in 3/346 or 39-80
    separator: str = ""

    @property
    def is_range(self) -> bool:
        """Whether it reads as several houses in a row, as 346-350 does."""
        if not self.second or self.separator == " " or self.second[0] == "0":
            return False
        span = int(self.second) - (self.value or 0)
        return 0 < span <= _LONGEST_RANGE and (span % 2 == 0 or span == 1)


def plain_number(value: int) -> HouseNumber:
    return HouseNumber(str(value), "plain", value)


@lru_cache(maxsize=50_000)
def read_number(written: str) -> HouseNumber:
    """A text in no known form is read by the form that it starts with, as "12 rear" is."""
    text = _SIGN.sub("", _FLAT.sub("", " ".join(written[:40].lower().translate(_SIGNS).split())))
    text = re.sub(r"(?<=\d)(?:[.,]5|-1/2)(?![\d/])", " 1/2", text)
    key = _NOT_IN_A_KEY.sub("", text)
    whole = ((name, pattern.fullmatch(text)) for name, pattern in _FORMS)
    name, found = next((each for each in whole if each[1]), ("", None))
    if not found:
        starts = [(name, start) for name, pattern in _FORMS if (start := pattern.match(text))]
        if not starts:
            return HouseNumber(key, "unknown")
        name, found = max(starts, key=lambda each: each[1].end())
    parts = found.groupdict("")
    value = int(re.sub(r"\D", "", parts.get("first", "")) or 0)
    second, separator = parts.get("second", ""), parts.get("separator", "")[-1:]
    if value in _PLACEHOLDERS and not second:
        return HouseNumber(key if "first" not in parts else "", "none" if "first" in parts else name)
    if name == "red":
        key = f"{value}{RED}"
    return HouseNumber(key, name, value, parts.get("series", ""), second, separator)


def house_key(house_number: str) -> str:
    return read_number(house_number).key
