"""Splits an address into its street and its house number, with the map's names as the judge."""

import re
from collections.abc import Iterator
from functools import lru_cache

from meterroute.planning.locating.street_names import NameIndex

_NUMBER = r"\d+(?:\.\d{3})?(?: ?[a-z](?![^\W\d]|\.))?(?: ?[-/] ?\d+[a-z]?)?"
_SIGN = r"(?:\b(?:n[º°o]?|nr|nro|n[uú]m|n[uú]mero|n\.º)\.? ?|# ?)"
_AFTER = re.compile(rf"(?:{_SIGN}|(?<![\d/])(?<!\d-))({_NUMBER}|\bs/?n[º°]?)(?![^\W_])", re.IGNORECASE)
_BEFORE = re.compile(r"(?:^|, ?)(\d+[a-z]?(?:[-/]\d+[a-z]?)?(?: 1/2)?),? ([^,]*[^\W\d][^,]*)", re.IGNORECASE)
_UNIT = re.compile(r" (?:(?:apt|apartment|unit|suite|ste|flat|floor|fl|rear)\b|#).*", re.IGNORECASE)
_LEADING_UNIT = re.compile(r"^(?:apt|apartment|unit|suite|flat)\.? #?\w{1,4} (?=\d)", re.IGNORECASE)
_LOT = re.compile(r",? (?:qd|quadra|mz|mza|manzana|lt|lote)\b\.? ?\w{1,3}(?: .*)?$", re.IGNORECASE)
_LETTER_APART = re.compile(r"(\d+)[- ]([a-z]) ([^,]+)", re.IGNORECASE)
_LONGEST = 200


def split_address(text: str, names: NameIndex) -> tuple[str, str]:
    """The street and the house number, which is empty if there is none. Flats, towns and postcodes go."""
    text = _LEADING_UNIT.sub("", text[:_LONGEST])
    readings = []
    for street, house_number in _readings(text):
        if names.has(street):
            return street, house_number
        readings.append((street, house_number))
    likely = readings[:3]
    return next((reading for reading in likely if names.find(reading[0], any_type=True)), readings[0])


def _readings(text: str) -> Iterator[tuple[str, str]]:
    """The likeliest first: "Rua 7 de Abril, 12" and "12 5th Ave" each hold two numbers."""
    leading = [(_UNIT.sub("", found[2]).strip(), found[1]) for found in _BEFORE.finditer(text)]
    if text[:1].isdigit():
        yield from leading
    trailing = [(text[: found.start()], found[1]) for found in _AFTER.finditer(text) if found.start()]
    trailing.sort(key=lambda reading: not reading[0].rstrip().endswith(",") or reading[0].count(",") > 1)
    trailing = [(street.strip(" ,-"), house_number) for street, house_number in trailing]
    yield from trailing
    yield from leading
    yield text.partition(",")[0].strip(), ""
    for street, house_number in trailing:  # a town or a name stands before the street
        if "," in street:
            yield street.rpartition(",")[2].strip(), house_number
    for street, house_number in leading:  # a town follows the street without a comma
        words = street.split()
        for count in range(len(words) - 1, 1, -1):
            yield " ".join(words[:count]), house_number
    if _LOT.search(text):
        yield _LOT.sub("", text), ""
    if found := _LETTER_APART.match(text):
        yield found[3], found[1] + found[2]
    if 0 < text.count(",") < 6:  # a flat or a house's name stands before the rest
        yield from _readings(text.partition(",")[2].strip())


@lru_cache(maxsize=50_000)
def house_key(house_number: str) -> str:
    """The same for "12 A", "12a" and "012-a"."""
    plain = re.sub(r"(?<=\d)\.(?=\d{3})|[- ](?=[a-z])|\s", "", house_number[:40].lower())
    return re.sub(r"^[^\d]*0*(?=\d)", "", plain)


@lru_cache(maxsize=50_000)
def house_value(house_number: str) -> int | None:
    found = re.match(r"\d{1,6}", house_key(house_number))
    return int(found[0]) if found else None
