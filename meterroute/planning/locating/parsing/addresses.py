"""Splits an address by the forms in `forms.py`, with the map's names as the judge between its readings."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from meterroute.model.street_words import COMPASS, SHORT, TYPES, fold
from meterroute.planning.locating.parsing import forms
from meterroute.planning.locating.street_names import NameIndex

_LONGEST = 200
_MOST_GUESSES = 4  # the later readings are too unlikely to be taken on a name that only resembles the map's
_FLOORS = range(1, 21)
_MOST_WORDS_IN_A_NUMBER = 4


def _compiled(form: forms.Form) -> re.Pattern[str]:
    # A regular expression takes the first alternative that fits, so those that hold another come first.
    order = sorted(forms.NUMBER_FORMS, key=lambda each: {"plain": 2, "suffix": 1}.get(each.name, 0))
    fraction = r"\d+-[13]/[24](?![\d/])"  # 346-1/2 is no pair
    number = re.sub(r"\(\?P<\w+>", "(?:", "|".join([fraction, *(each.pattern for each in order)]))
    return re.compile(form.pattern.replace("{number}", number).replace("{sign}", forms.NUMBER_SIGN), re.I)


_NUMBER_FIRST = _compiled(forms.NUMBER_FIRST)
_AFTER_A_COMMA = _compiled(forms.AFTER_A_COMMA)
_AFTER_A_SPACE = _compiled(forms.AFTER_A_SPACE)
_END_OF_A_NUMBER = re.compile(r"bis|ter|\d/\d|[½¼¾]", re.IGNORECASE)
_LEADING_FLAT = re.compile(forms.LEADING_FLAT, re.IGNORECASE)
_TRAILING_FLAT = re.compile(rf"[ -]+{forms.TRAILING_FLAT}", re.IGNORECASE)
_LATER_NUMBER = re.compile(r" ?, ?(\d{1,4})(?: ?,| -|$)")
_DASHES, _COMMAS = re.compile("[‐‑–—−－]"), re.compile("[，、،;\n]")
# A short cut for the commonest form, which gives what the full search would.
_PLAIN = re.compile(
    r"(?P<street>[^\W\d][^,#\d]*[^\W\d]|[^\W\d]),? (?P<number>\d{1,4})(?P<rest> - [a-z]{2}.*)?"
)


class Written(NamedTuple):
    """One reading of an address."""

    street: str
    house_number: str = ""
    rest: str = ""  # the flat, the town and the postcode
    number_first: bool = False


def split_address(text: str, names: NameIndex) -> Written:
    """The first reading whose street is on the map. If there is none, the likeliest."""
    if (plain := _PLAIN.fullmatch(text)) and names.has(plain["street"]):
        return Written(plain["street"], plain["number"], plain["rest"] or "")
    readings: list[Written] = []
    text = _COMMAS.sub(",", _DASHES.sub("-", text[:_LONGEST]))
    for reading in _readings(text.strip(" ,")):
        match = names.match(reading.street) if not readings else None
        if names.has(reading.street) or (match and match.keys and not match.is_guess):
            return reading
        readings.append(reading)
    likely = readings[:_MOST_GUESSES]
    similar = (each for any_type in (False, True) for each in likely if names.find(each.street, any_type))
    return next(similar, readings[0])


def _readings(text: str) -> Iterator[Written]:
    """The likeliest first: "Rua 7 de Abril, 12" and "12 5th Ave" each hold two numbers."""
    if flat := _LEADING_FLAT.match(text):
        yield from _readings(text[flat.end() :])
    number_first = []
    for reading in _with_number_first(text):
        number_first.append(reading)
        yield reading
    street_first = []
    for reading in _with_street_first(text):
        street_first.append(reading)
        yield reading
    street, _, rest = text.partition(",")
    yield Written(street.strip(), "", rest)
    for reading in number_first:
        yield from _without_a_town(reading)
    for reading in street_first:  # a town or a house's name stands before the street
        town, comma, street = reading.street.rpartition(",")
        if comma and any(map(str.isalpha, street)):
            yield Written(street.strip(), reading.house_number, f"{town},{reading.rest}")
    if 0 < text.count(",") < 6:  # a flat or a house's name stands before all the rest
        # What follows a comma may be only the house number, though the map has a Rua 50.
        yield from (each for each in _readings(rest.strip()) if any(map(str.isalpha, each.street)))
    if named := re.match(r"[^\d,]{3,} (?=\d+[a-z]? [^\W\d])", text, re.IGNORECASE):
        yield from _with_number_first(text[named.end() :])


def _with_number_first(text: str) -> Iterator[Written]:
    """The longest name first, unless it starts as a number may end."""
    if not any(map(str.isdigit, text[:8])) and not text.lower().startswith(("s/n", "sn ", "sn,")):
        return
    words, unlikely = text.split(" ", _MOST_WORDS_IN_A_NUMBER), []
    for count in range(1, len(words)):
        if not (found := _NUMBER_FIRST.fullmatch(" ".join(words[:count]))):
            continue
        if words[count - 1].lower() in COMPASS:
            continue  # 250 E Garner St is not house 250E on Garner St
        street, comma, rest = " ".join(words[count:]).partition(",")
        readings = [Written(street.strip(), found["number"], comma + rest, True)]
        if flat := _TRAILING_FLAT.search(street):
            readings.insert(
                0,
                readings[0]._replace(
                    street=street[: flat.start()], rest=street[flat.start() :] + comma + rest
                ),
            )
        if _END_OF_A_NUMBER.fullmatch(words[count]):
            unlikely += readings
        elif any(map(str.isalpha, street)):
            yield from readings
    yield from unlikely


def _with_street_first(text: str) -> Iterator[Written]:
    found = _AFTER_A_COMMA.search(text)
    if found and any(map(str.isalpha, street := text[: found.start()].strip(" ,-"))):
        yield Written(_TRAILING_FLAT.sub("", street).strip(" ,"), found["number"], text[found.end() :])
    for found in _AFTER_A_SPACE.finditer(text):
        street, rest = text[: found.start()].strip(" ,-"), text[found.end() :]
        # In "Rua Nova 3, 120" and "Rua Nova 3 de Maio" the 3 belongs to the name.
        later = _LATER_NUMBER.match(rest)
        is_date = rest[:1] == " " and rest[1:].lower().startswith(("de ", "di "))
        is_in_name = is_date or "(" in street.rpartition(")")[2] or (later and int(later[1]) not in _FLOORS)
        if street and not is_in_name:
            yield Written(street, found["number"], rest)


def _without_a_town(reading: Written) -> Iterator[Written]:
    """A town may follow the street without a comma. "Oak Street North" and "Mill Lane Close" hold none."""
    words = reading.street.split()
    for count in range(len(words) - 1, 0, -1):
        last, following = fold(words[count - 1]), fold(words[count])
        goes_on = following in TYPES or SHORT.get(following) in (*COMPASS, "ext")
        ends_a_name = count > 1 and (last in TYPES or SHORT.get(last) in COMPASS)
        has_postcode = re.search(forms.POSTCODE, " ".join(words[count:]), re.IGNORECASE)
        if goes_on and count == len(words) - 1:
            return
        if ends_a_name or (has_postcode and not goes_on):
            rest = " ".join(words[count:]) + reading.rest
            yield Written(" ".join(words[:count]), reading.house_number, rest, True)
