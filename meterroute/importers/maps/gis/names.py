"""The columns of a layer of centre lines that hold the streets' names."""

import re

from meterroute.errors import Notice, Remedy
from meterroute.importers.maps.gis.layer import Layer, cell_text
from meterroute.importers.text.name_parts import part_columns, whole_names
from meterroute.language import tr
from meterroute.model.street_words import fold, names_a_street

_NAME = r"(?:na|name?|nome?|nombre|nm|dsc?|bez)"
_STREET = r"(?:street|str?|road|rd|log|logr[adour]*|rua|calle|vial?|strassen?)"
# Matched whole, without punctuation; earlier patterns win. A Shapefile cuts headers to ten letters.
_HEADERS = (
    rf"{_STREET}?full{_STREET}?name?",
    r"name",
    rf"{_STREET}{_NAME}|{_NAME}{_STREET}|nmnomelo.*",
    r"street|logradouro|rua|calle|strasse",
    r"name1|nome?|nombre",
    r"label",
)
_NO_NAME = re.compile(
    r"(?:(?:rua|r|calle|via|beco|travessa|estrada) )?"
    r"(?:sem (?:nome|denominacao)|s ?n|s d|sin (?:nombre|denominacion)|nao (?:denominad|identificad)[oa])|"
    r"(?:un ?named|no ?name|unknown)(?: (?:road|rd|street|st))?|"
    r"n a|none|null|nan|ohne namen?|sans nom|senza nome|untitled path|caminho sem titulo"
)
_SAMPLE_CELLS = 500


def street_names(layer: Layer, chosen: str | None) -> list[str]:
    """Each row's name, with its type and direction where those have their own columns."""
    samples = {header: _sample(cells) for header, cells in layer.columns.items()}
    header = chosen or _likely_header(layer, samples)
    if header is None:
        return [""] * len(layer.shapes)
    names = layer.chosen_column(header)
    parts = part_columns(
        {other: cells for other, cells in samples.items() if layer.columns[other] is not names}
    )
    texts = _texts(names)
    placeholders = {text for text in set(texts) if _NO_NAME.fullmatch(fold(text))}
    texts = ["" if text in placeholders else text for text in texts]
    return whole_names(texts, [(_texts(layer.columns[other]), parts[other]) for other in parts])


def _likely_header(layer: Layer, samples: dict[str, list[str]]) -> str | None:
    filled = {header: fold(header).replace(" ", "") for header, cells in samples.items() if cells}
    for pattern in _HEADERS:
        for header, plain in filled.items():
            if re.fullmatch(pattern, plain):
                return header
    for header in filled:
        distinct = set(samples[header])
        if len(distinct) > 1 and 2 * sum(map(names_a_street, distinct)) > len(distinct):
            layer.notices.append(tr("The street names were taken from “{header}”.").format(header=header))
            return header
    if filled:
        message = tr("No column of street names was found. Choose one of these: {columns}.")
    else:
        message = tr(
            "The lines have no names, so meters need coordinates. A Shapefile has its names in the .dbf file."
        )
    remedies = [Remedy("name-column")] if filled else []
    layer.notices.append(Notice(message.format(columns=", ".join(filled)[:300]), *remedies))
    return None


def _texts(cells: list[object]) -> list[str]:
    return [cell_text(cell) for cell in cells]


def _sample(cells: list[object]) -> list[str]:
    given = [cell for cell in cells if cell]
    return list(filter(None, _texts(given[:: len(given) // _SAMPLE_CELLS + 1])))
