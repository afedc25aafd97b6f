"""The forms in which people write house numbers and addresses, as data.

To teach the parser another form, add it here with an example: a test reads every example back.
Patterns ignore case.
"""

from typing import NamedTuple


class Form(NamedTuple):
    name: str
    example: str
    pattern: str


def _any(words: str) -> str:
    return "(?:" + "|".join(sorted(words.split(), key=len, reverse=True)) + ")"


_MONTH = _any("""
    jan feb mar apr may jun jul aug sep sept oct nov dec fev abr mai ago set out dez ene dic mär mrz okt
    janv févr mars avr juin juil août déc gen mag giu lug ott mrt mei""")
_DIGITS = r"(?:\d{1,2}\.\d{3}|\d{1,9})"  # 1.250 is twelve hundred and fifty
_END = r"(?![a-zà-ÿа-я\d巷弄段丁番길번가])"  # those signs make a lane or a block of the number
_LETTER = rf"(?:[-/ ]?[a-zа-я]{_END}(?![.'’ºª°/]\w)|(?:[a-z]{{2}}|[-/]?[a-z]\d{{1,3}}){_END}(?<!st|nd|rd|th))"
_REPEAT = _any("bis ter quater hs huis bv rear front")
_BUILDING = r",? ?" + _any("к корп корпус с стр строение") + r"\.? ?\d{1,3}"
_FRACTION = r"(?:[- ](?:1/[2348]|2/3|3/4)(?![\d/])| ?[½¼¾⅓⅔]|[.,]5(?!\d))"
_SUFFIX = rf"(?:{_FRACTION}{_LETTER}?|[- ]?{_REPEAT}{_END}|{_BUILDING}|{_LETTER})"
_LOT = _any("qd qda quadra q mz mza manzana lt lote lot km")

# The groups: `first` and `second` are numbers, with `separator` between them. `series` tells apart numberings
# that run along one street side by side. A form with no `first` gives no number.
NUMBER_FORMS = (
    Form("plain", "12", rf"(?P<first>{_DIGITS})"),
    Form(
        "date",
        "14-Dec",
        rf"\d\d?(?:[-/]|\. ?){_MONTH}\.?(?:[-/ ]\d{{2,4}})?|{_MONTH}[-/]\d{{2,4}}"
        r"|\d\d?[-/.]\d\d?[-/.](?:19|20)\d\d(?: [\d:]{4,8})?"
        r"|(?:19|20)\d\d[-/]\d\d?[-/]\d\d?(?:[ t][\d:]{4,8})?"
        r"|0\d[/.]\d\d[/.]\d\d|\d\d[/.]0\d[/.]\d\d|\d\d\.\d\d\.(?!\d)",
    ),
    Form("none", "s/n", r"s[/.]? ?n[º°or]?\.?|snc|sem n[uú]mero|sin n[uú]mero|b\.?b\.?"),
    Form(
        "lot",
        "Qd 11 Lt 3",
        rf"{_LOT}\.? ?(?:\d[\d.,+]{{0,6}}[a-z]?|(?<= )[a-z])(?:[-, ]+{_LOT}\.? ?\w{{1,4}})*",
    ),
    Form("red", "12 rosso", rf"(?P<first>{_DIGITS})[-/ ]?(?P<series>r)osso"),
    Form("grid", "N88W16447", r"[nsew] ?\d{1,3}[- ]?(?P<series>[nsew]) ?(?P<first>\d{3,6})[a-z]?"),
    Form("mile grid", "28W500", r"(?P<first>\d{1,2}(?P<series>[nsew])\d{3})"),
    Form("compass", "W1234", r"(?P<series>[nsew])(?P<first>\d{3,6})[a-z]?"),
    Form("suffix", "12 bis", rf"(?P<first>{_DIGITS}){_SUFFIX}"),
    Form(
        "pair",
        "3/346",
        rf"(?P<first>{_DIGITS})[a-z]? ?(?P<separator>[-/&+]) ?(?P<second>\d{{1,6}})"
        rf"(?:[a-z]\d?{_END})?(?:[-/]\d{{1,4}})*",
    ),
    Form("thousands or pair", "1,250", r"(?P<first>\d)(?P<separator>[, ])(?P<second>\d{3})"),
)
# A form that is only tried on a whole cell, or at the start of an address.
SPACED_PAIR = Form(
    "spaced pair", "12 450", r"(?P<first>\d{1,5})[a-z]?(?P<separator>,? )(?P<second>\d{1,6})[a-z]?"
)

NUMBER_SIGN = (
    r"(?:\b" + _any("n no nº n° n\\.º nr nro num núm numero número č čp д дом буд") + r"[.:]* ?|[#№] ?)"
)

_FLAT = _any("""
    apt apto ap apartment apartamento appt app unit suite ste flat floor fl room rm shop bldg building
    level lvl piso dpto depto sala loja bloco bl casa whg wohnung top stiege int interno lok кв""")
_PART_OF_HOUSE = _any("""
    rear front upper lower basement bsmt fundos fds frente térreo terreo sobrado bajo bajos izq izda dcha
    eg og dg hinterhaus""")
# A flat that is marked as one, before the house number.
LEADING_FLAT = (
    rf"(?:(?:{_FLAT}\.? ?#?|u ?|# ?)(?:\d{{1,4}}[a-z]?|(?<= )[a-z]\d{{0,3}})(?:/\d\d?(?=,))?"  # Flat 2/1,
    r"|[a-z]\d{0,2}(?=/)|\d{1,2}[a-z](?=, \d))"  # B/346 and 2B, 346
    r"(?: ?[-/,] ?| )(?=.*\d)"
)
# What follows the street or the number and says nothing of where the house is.
TRAILING_FLAT = (
    rf"(?:\b{_FLAT}(?:\.? ?#?(?:\d\w{{0,4}}|(?<= )[a-z]\d{{0,3}})\b|$)|# ?\w+|\b{_PART_OF_HOUSE}\b)"
)

# The forms of a whole address. {number} stands for any of the number forms, and {sign} for NUMBER_SIGN.
# A name may hold numbers too, so each form is tried wherever it fits, and the map's names decide.
NUMBER_FIRST = Form(
    "number first", "12 Oak Street, Leeds", r"{sign}??(?P<number>{number}|\d+[a-z]?,? \d+[a-z]?),?"
)
AFTER_A_COMMA = Form("after a comma", "Rua Azul, 12, Centro", rf", ?{{sign}}??(?P<number>{{number}}){_END}")
AFTER_A_SPACE = Form(
    "after a space",
    "Hauptstr. 12 Berlin",
    rf"(?:(?<![\d/])(?<!\d[-.])(?:(?=\d)|\b)|{{sign}})(?P<number>{{number}}){_END}",
)

# The named groups are the wider area that a postcode lies in.
POSTCODE = (
    r"\b(?:(?P<uk>[a-z]{1,2}\d[a-z\d]?) ?\d[a-z]{2}|(?P<canada>[a-z]\d[a-z]) ?\d[a-z]\d"
    r"|(?P<dutch>\d{4}) ?[a-z]{2}"
    r"|(?P<long>\d\d\.?\d{3})-?\d{3,4}|\d{2,4}-\d{3,4}|\d{3} \d\d|\d{4,7})\b"
)

# Ends a name in English, whose speakers may write a flat before its house.
_ENGLISH_TYPES = _any("""
    street st road rd avenue ave av drive dr lane ln boulevard blvd court ct place pl square sq terrace
    tce highway hwy parkway pkwy crescent cres circle close way gardens parade pde circuit grove esplanade
    row mews walk hill park broadway""")
ENGLISH_TYPE = rf"(?:^| ){_ENGLISH_TYPES}\.?(?: (?:[nsew]{{1,2}}|north|south|east|west))?$"
