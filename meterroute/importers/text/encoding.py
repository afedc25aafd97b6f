"""Tells the encoding of a text that does not name it.

A meter list may have only two or three words beyond ASCII, too few for statistics. So chardet chooses only
among the code pages that spell them all with the everyday letters of one language, where there are any.
"""

import codecs
import re

USUAL_CODE_PAGE = "cp1252"

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_WIDE = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")

# What Windows, DOS, the old Macs and Unix write, each with the letters of the languages that it serves.
_WESTERN = ("äöüßé", "áàâãçéêíóôõúü", "áéíñóúü", "àâçéèêëîïôùûœ", "àèéìòù", "åäöæøé")
_CENTRAL = ("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áéíóöőúüű", "ăâîşţ", "čćđšž", "áäčďéíľĺňóôŕšťúýž")
_CYRILLIC = ("абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ",)
_ALPHABETS = {
    USUAL_CODE_PAGE: _WESTERN,
    "cp850": _WESTERN,
    "mac_roman": _WESTERN,
    "cp1250": _CENTRAL,
    "iso8859_2": _CENTRAL,
    "cp1251": _CYRILLIC,
    "cp866": _CYRILLIC,
    "koi8_r": _CYRILLIC,
    "cp1254": ("çğıöşüİâ",),
    "cp1253": ("αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐ",),
    "cp1257": ("ąčęėįšųūž", "āčēģīķļņšūž", "äöüõšž"),
    "cp1255": ("".join(map(chr, range(0x5D0, 0x5F5))),),  # Hebrew
    "cp1256": ("".join(map(chr, range(0x60C, 0x653))),),  # Arabic
    "cp874": ("".join(map(chr, range(0xE01, 0xE4E))),),  # Thai
}
_SIGNS = "ºª°№–—’“”€£§©®\xa0"
# A code page of two bytes a character keeps the everyday ones together, in these spans.
_EVERYDAY_SPANS = {
    "gb18030": ((0xA1A1, 0xA3FE), (0xB0A1, 0xD7F9)),
    "big5hkscs": ((0xA140, 0xA2FE), (0xA440, 0xC67E)),
    "cp932": ((0x8140, 0x8396), (0x889F, 0x9872)),
    "euc_jis_2004": ((0xA1A1, 0xA5F6), (0xB0A1, 0xCFD3)),
    "cp949": ((0xA1A1, 0xA3FE), (0xB0A1, 0xC8FE)),
}
_LEAST_EVERYDAY_SHARE = 0.75
# The word for street settles a doubt: in a German list it is often the only word that is not ASCII.
_STREET = re.compile("straße|[路街]|丁目|[로길]\\b", re.IGNORECASE)
# The second byte of a character may be any from @ upwards.
_WORD = re.compile(rb"(?:[\x80-\xff][@-\xff]?|[A-Za-z])+")


def guess_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:4096]
    if start.count(0) > len(start) // 10:
        return max(_WIDE, key=lambda wide: len(re.findall("[ -~]", start.decode(wide, errors="ignore"))))
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return _guess_code_page(data)
    return "utf-8"


def _guess_code_page(data: bytes) -> str:
    words = _foreign_words(data)
    # A few damaged bytes do not turn a UTF-8 file into another encoding.
    if sum("\ufffd" in word.decode("utf-8", errors="replace") for word in words) < len(words) / 2:
        return "utf-8"
    pages = [*_ALPHABETS, *_EVERYDAY_SPANS]
    readings = {page: [word.decode(page, errors="replace") for word in words] for page in pages}
    likely = _likeliest({page: reading for page, reading in readings.items() if _fits(page, reading)})
    if USUAL_CODE_PAGE in likely:
        return USUAL_CODE_PAGE
    # A Western list may mix the letters of several languages.
    if likely and all(_spells(word, "".join(_WESTERN)) for word in readings[USUAL_CODE_PAGE]):
        likely.append(USUAL_CODE_PAGE)
    import chardet

    among = likely or pages
    found = chardet.detect(
        b" ".join(words), include_encodings=among, no_match_encoding=among[0], compat_names=False
    )
    return found["encoding"] or among[0]


def _likeliest(readings: dict[str, list[str]]) -> list[str]:
    """The code pages that are left when what is known of address lists has had its say."""
    texts = {page: " ".join(words) for page, words in readings.items()}
    clues = (
        # In a long list, a wrong reading has the character for street somewhere by chance.
        lambda page: len(readings[page]) <= 10 and _STREET.search(texts[page]),
        # Billing systems write capitals, which chardet knows poorly. Hebrew makes capitals in koi8_r.
        lambda page: page in _ALPHABETS and page != "koi8_r" and texts[page].isupper(),
        lambda page: page not in _ALPHABETS or not texts[page].islower(),
    )
    pages = list(readings)
    for clue in clues:
        pages = list(filter(clue, pages)) or pages
    return pages


def _foreign_words(data: bytes) -> list[bytes]:
    """Up to 1,000 different words that are not ASCII. A meter list's digits would drown them."""
    first = re.search(rb"[\x80-\xff]", data)
    start = max(0, first.start() - 50) if first else 0
    words = sorted(word for word in set(_WORD.findall(data[start : start + 500_000])) if not word.isascii())
    return [word[:240] for word in words[:: len(words) // 1000 + 1]]


def _fits(page: str, words: list[str]) -> bool:
    if page in _ALPHABETS:
        return any(all(_spells(word, letters) for word in words) for letters in _ALPHABETS[page])
    text = " ".join(words)
    # In a Latin word, an accented letter and the one after it may happen to make a character.
    apart = "".join(re.findall(r"(?<![A-Za-z])[^\0-\x7f]{2,}|[^\0-\x7f]{2,}(?![A-Za-z])", text))
    codes = (int.from_bytes(c.encode(page, errors="ignore"), "big") for c in apart)
    everyday = sum(any(low <= code <= high for low, high in _EVERYDAY_SPANS[page]) for code in codes)
    return everyday >= _LEAST_EVERYDAY_SHARE * sum(not c.isascii() for c in text)


def _spells(word: str, letters: str) -> bool:
    """Whether a language with these letters beyond ASCII could have the word."""
    foreign = [c for c in word if not c.isascii() and c not in _SIGNS]
    if letters[0] < "\u0250":  # a Latin word is not all accents, and no other has Latin letters
        of_its_script = len(word) <= 2 or len(foreign) < len(word)
    else:
        of_its_script = not any(c.isascii() and c.isalpha() for c in word)
    cased = word.replace("ß", "")
    usual_case = cased == cased.upper() or cased[1:] == cased[1:].lower()
    return of_its_script and usual_case and all(c in letters or c.lower() in letters for c in foreign)
