"""The columns of centre lines that hold other names, cities, districts, postcodes and speed limits."""

import re
from functools import cache

from meterroute.importers.maps.details import Details
from meterroute.importers.maps.gis.layer import Layer, cell_text, header_words
from meterroute.importers.maps.osm.access import speed_kmh
from meterroute.importers.maps.osm.tags import names_besides, place_text

# Matched whole, without punctuation. A Shapefile cuts headers to ten letters.
_OTHER = (
    "alt|alias|alternat(?:e|ive|ivo)|old|former|prev(?:ious)?|hist(?:oric)?|legacy|other|official|short|"
    "loc(?:al)?|int|antig[oa]|anterior|popular|apelido|antiguo|alter|ancien"
)
_NAME = r"(?:st|str|street|road|rd|full)*(?:name?|nm|nome?|nombre|logr(?:adouro)?|street)"
_OTHER_NAME = re.compile(
    rf"(?:{_OTHER}){_NAME}(?:\d|[a-z]{{2}})?|{_NAME}(?:{_OTHER})\d?|(?:alias|aka|apelido)\d?|name[2-9]|"
    r"(?:nat|old|reg)?ref|(?:route|rte|hwy|highway|road)(?:num|number|no)|officialn"
)
_LANGUAGE = re.compile(r"name (?!id|no|nr|cd|lc|uc)[a-z]{2}")
_SIDE = r"(?:l|r|left|right|lt|rt|e|d|esq|dir|izq|der|g)?"
_PLACE = re.compile(
    rf"{_SIDE}(?:addr|nm|nom|nome)?(?:zip(?:code|5)?|post(?:al)?code?|postal|cep|plz|cp|codpostal|codigopostal|"
    r"city|town|township|village|muni|municipality|incmuni|uninccom+|nbrhdcom+|postcomm|msagcomm|community|"
    r"place|locality|suburb|neighbou?rhood|borough|district|bairro|cidade|municipio|distrito|localidade?|"
    rf"barrio|colonia|ciudad|comuna|gemeinde|ort|ortsteil|stadtteil|commune)(?:name?)?{_SIDE}"
)
_SPEED = re.compile(
    r"(?:max|posted)speed|speed(?:limit?|lim|lmt)?(?:mph|kmh|kph)?|spdlim(?:it)?|vel(?:ocidade?)?max"
)
_NO_VALUE = {"", "0", "-1", "none", "null", "<null>", "n/a", "na", "nan", "unknown", "unincorporated"}
_FASTEST_MPH = 85


def read_details(layer: Layer, names: list[str]) -> list[Details]:
    """For each row, whose street has the name in `names`. Privacy is left to the tags."""
    other_names, places = [], []
    for header, cells in layer.columns.items():
        words = header_words(header)
        if _OTHER_NAME.fullmatch("".join(words)) or _LANGUAGE.fullmatch(" ".join(words)):
            other_names.append(_texts(cells))
        elif _PLACE.fullmatch("".join(words)):
            places.append(_texts(cells, is_zip="zip" in "".join(words)))
    known = cache(lambda *row: tuple(dict.fromkeys(filter(None, map(place_text, row)))))
    besides = cache(lambda name, *others: names_besides(name, (name, *others)))
    speeds = _speeds_kmh(layer)
    return [
        Details(
            besides(name, *(cells[row] for cells in other_names)),
            known(*(cells[row] for cells in places)),
            speeds[row],
        )
        for row, name in enumerate(names)
    ]


def _texts(cells: list[object], is_zip: bool = False) -> list[str]:
    """A ZIP code that is stored as a number has lost the zeros that it began with."""
    texts = ["" if (text := cell_text(cell)).casefold() in _NO_VALUE else text for cell in cells]
    if is_zip:
        return [
            text and (text if isinstance(cell, str) else text.zfill(5))
            for text, cell in zip(texts, cells, strict=True)
        ]
    return texts


def _speeds_kmh(layer: Layer) -> list[float | None]:
    """Bare numbers are miles an hour if the header says so, or if many end in 5, as only such limits do."""
    for header, cells in layer.columns.items():
        plain = "".join(header_words(header))
        if _SPEED.fullmatch(plain):
            texts = _texts(cells)
            bare = [int(text) for text in texts if text.isdecimal() and len(text) < 4]
            looks_like_mph = 3 * sum(n % 10 == 5 for n in bare) > len(bare) and max(bare) <= _FASTEST_MPH
            is_mph = "mph" in plain or (looks_like_mph and not re.search("kmh|kph|maxspeed|vel", plain))
            return [speed_kmh(f"{text} mph" if is_mph and text.isdecimal() else text) for text in texts]
    return [None] * len(layer.shapes)
