"""The column of a layer of centre lines that says which streets are one-way, and in which direction."""

import re

from meterroute.errors import InputError, Notice, Remedy
from meterroute.importers.maps.gis.layer import Layer, cell_text, header_words
from meterroute.language import tr
from meterroute.model.street_words import fold

# Matched whole, without punctuation. The first can only mean this; the second may hold "N" for north.
_SURE_HEADER = re.compile(
    r"(?:is|st|street|road)?(?:oneway|1way)(?:dir|di|direction|code|cd|flag|ind|type|yn)?|maounica|sentidounico|"
    r"einbahn(?:strasse|str)?|sensunique|sensounico"
)
_LIKELY_HEADER = re.compile(
    r"(?:traf(?:fic)?|travel|trav|flow|driv(?:e|ing))(?:dir|di|direction|flow)|dir(?:ection)?(?:of)?(?:travel|trav|traffic|flow)|"
    r"direction(?:ality)?|directiona|dir|flow|sentido(?:via|trafego|circulacao)?|mao|sens|sensdecirculation|"
    r"fahrtrichtung|richtung"
)
_CODES = {
    1: "yes|true|1|y|ft|f|sim|s|si|ja|oui|w|with|forward|forwards|fwd|positive|+|from to|one way|oneway|"
    "unico|unica|mao unica|sentido unico|"
    "direct|sens direct|in direction|same direction|one way digitizing direction",
    -1: "-1|reverse|tf|t|a|against|backward|backwards|"
    "negative|-|to from|inverse|sens inverse|inverso|contrario|"
    "opposite direction|in opposite direction|one way against digitizing direction",
    0: "|no|false|0|n|b|both|bi|bidirectional|two way|twoway|2 way|tw|nv|none|"
    "null|nao|nein|non|duplo|dupla|mao dupla|"
    "doble|ambos|double|double sens|both directions|alternating|unknown|u",
}
_DIRECTION_OF = {code: direction for direction, codes in _CODES.items() for code in codes.split("|")}
_COMPASS = {"n", "s", "e", "w"}


def one_way_directions(layer: Layer, chosen: str | None) -> list[int | None]:
    """For each row: 1 along the line, -1 against it, 0 for both ways, None for a reversible road.

    `chosen` is the column's header. Without it, the column is found by its header and its codes.
    """
    if chosen:
        directions, unknown = _decoded(layer.chosen_column(chosen))
        if unknown:
            message = tr(
                "“{header}” in {file} has one-way codes that are not known: {codes}. "
                "Use 1 or FT along the line, -1 or TF against it, and 0 or B for both ways."
            )
            raise InputError(message.format(header=chosen, file=layer.source, codes=_some(unknown)))
        return directions
    plain = {header: "".join(header_words(header)) for header in layer.columns}
    sure = [header for header in plain if _SURE_HEADER.fullmatch(plain[header])]
    found = [(header, *_decoded(layer.columns[header])) for header in sure]
    for header in filter(lambda each: _LIKELY_HEADER.fullmatch(plain[each]), plain):
        directions, unknown = _decoded(layer.columns[header])
        codes = list(filter(None, map(_code, layer.columns[header])))
        is_understood = 10 * sum(code in unknown for code in codes) < len(codes)
        if is_understood and not set(codes) - unknown <= _COMPASS and any(directions):
            found.append((header, directions, unknown))
    if not found:
        return [0] * len(layer.shapes)
    # Beside a column of yes and no, another may give the direction.
    header, directions, unknown = max(found, key=lambda each: (-1 in each[1], any(each[1])))
    if unknown:
        message = tr("Lines with these codes in “{header}” were taken as two-way: {codes}.")
        layer.notices.append(message.format(header=header, codes=_some(unknown)))
    elif header not in sure:
        message = tr("The one-way rules were taken from “{header}”.").format(header=header)
        layer.notices.append(Notice(message, Remedy("one-way-column")))
    return directions


def _decoded(cells: list[object]) -> tuple[list[int | None], set[str]]:
    """The directions, and the codes that are not known."""
    codes = [_code(cell) for cell in cells]
    used = set(codes)
    meanings: dict[str, int | None] = {**_DIRECTION_OF, "reversible": None}
    # T is "two-way" beside "with" and "against", "to" beside B, FT or TF, and otherwise true.
    if not used.isdisjoint(("w", "a")):
        meanings["t"] = 0
    elif used.isdisjoint(("b", "ft", "tf")):
        meanings |= {"t": 1, "f": 0}
    return [meanings.get(code, 0) for code in codes], used - meanings.keys()


def _code(cell: object) -> str:
    text = cell_text(cell)
    return text if text in ("-1", "-", "+") else fold(text)


def _some(codes: set[str]) -> str:
    return ", ".join(sorted(codes)[:8])[:200]
