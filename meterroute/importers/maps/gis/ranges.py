"""The address ranges of centre lines: the house numbers from and to which each side of a line runs."""

import re
from typing import NamedTuple

from meterroute.importers.maps.gis.layer import Layer, cell_text, header_words
from meterroute.model import Side
from meterroute.model.streets import AddressRange

# A header is a side, an end and filler words, in any order, with or without anything between them.
_SIDES = {
    "left": "l|lt|lf|left|e|esq|esquerd[oa]|le|izq|izquierd[oa]|iz|i|links|li|g|gch|gau|gauche|sx|sin",
    "right": "r|rt|right|d|dir|direit[oa]|ld|der|derech[oa]|rechts|re|drt|dro|droite?|dx",
    "odd": "odd|imp|impar|impares|impair|ungerade|dispari",
    "even": "even|par|pares|pair|gerade|pari",
}
_ENDS = {
    "from": "f|fr|fm|frm|from|start|begin|beg|first|ini|inic|inicio|inicial|i|desde|von|deb|debut|da",
    "to": "t|to|end|last|fim|fin|final|f|ate|hasta|bis",
    "low": "lo|low|min",
    "high": "hi|high|max",
}
_FILLERS = (
    "a|ad|add|addr|addre|addres|address|adr|hn|hnr|house|n|no|nr|nro|num|numero|numeracao|number|range|rng|"
    "lado|alt|altura|borne|civ|civic|block|blk|actual|act|potential|pot|theoretical|theo|hausnummer|int"
)
_HOUSE_WORDS = frozenset({"add", "addr", "address", "hn", "hnr", "house", "num", "numero", "hausnummer"})
_BLOCK_NUMBER = re.compile(r"(\d{1,3})-(\d{1,3})")
_PLAIN_NUMBER = re.compile(r"[a-z]?(\d{1,7})(?:\.0+|[ -]?[a-z]| 1/2)?", re.IGNORECASE)


class _Heading(NamedTuple):
    side: str
    end: str
    fillers: tuple[str, ...]


class _Pair(NamedTuple):
    side: str  # a key of `_SIDES`; empty for the numbers of both sides
    first: list[object]
    last: list[object]


def address_ranges(layer: Layer) -> list[tuple[AddressRange, ...]]:
    """For each row, the ranges along its line as it is drawn.

    Where a file gives the odd and the even numbers but not their sides, the odd are taken to be on the left.
    Where it has several sets of columns, as for actual and possible numbers, a later set counts only
    for a side whose numbers go beyond the earlier ones.
    """
    found: list[tuple[AddressRange, ...]] = [()] * len(layer.shapes)
    parities = {side: _parity_cells(layer, side) for side in ("left", "right")}
    for pair in _column_pairs(layer):
        side = Side.LEFT if pair.side in ("left", "odd") else Side.RIGHT
        stated = parities.get(pair.side)
        for row, cells in enumerate(zip(pair.first, pair.last, strict=True)):
            first, last = map(_house_number, cells)
            if not first and not last:
                continue
            # A range may begin at 0, which is also what files write for no number.
            first, last = (
                first or (0 if _is_zero(cells[0]) else last),
                last or (0 if _is_zero(cells[1]) else first),
            )
            is_mixed = (first and last and first % 2 != last % 2) or (stated and stated[row] == "b")
            parity = None if is_mixed else max(first, last) % 2
            for hand, own in [(side, parity)] if pair.side else [(Side.LEFT, 1), (Side.RIGHT, 0)]:
                new = AddressRange(hand, float(first), float(last), own)
                if not any(_covers(old, new) for old in found[row]):
                    found[row] += (new,)
    return found


def _covers(old: AddressRange, new: AddressRange) -> bool:
    low, high = sorted((old.at_tail, old.at_head))
    is_inside = low <= new.at_tail <= high and low <= new.at_head <= high
    return old.side is new.side and is_inside and old.parity in (None, new.parity)


def _column_pairs(layer: Layer) -> list[_Pair]:
    """Those with the plainest headers first. FROM_ADDR is the right side only if there is a left side too."""
    readings = [
        (each, header) for header in sorted(layer.columns) for each in _headings(header_words(header))
    ]
    sided = _paired(layer, [reading for reading in readings if reading[0].side])
    if len({pair.side for pair in sided}) > 1:
        return sided
    return _paired(layer, [reading for reading in readings if not reading[0].side]) or sided


def _paired(layer: Layer, readings: list[tuple[_Heading, str]]) -> list[_Pair]:
    """A header may have several readings: F is "from" beside T, and "final" beside I."""
    pairs: list[_Pair] = []
    used: set[str] = set()
    for heading, header in sorted(readings, key=lambda each: (len("".join(each[0].fillers)), each[0].side)):
        for other in (name for each, name in readings if name != header and _is_other_end(heading, each)):
            pair = _Pair(heading.side, layer.columns[header], layer.columns[other])
            if used.isdisjoint((header, other)) and _holds_numbers(pair.first + pair.last):
                pairs.append(pair)
                used |= {header, other}
    return pairs


def _is_other_end(first: _Heading, last: _Heading) -> bool:
    """A Shapefile cuts headers to ten letters, as in LEFTFROMAD and LEFTTOADDR."""
    if first.side != last.side or (first.end, last.end) not in (("from", "to"), ("low", "high")):
        return False
    shorter, longer = sorted(("".join(first.fillers), "".join(last.fillers)), key=len)
    return shorter == longer or (
        bool(shorter) and longer.startswith(shorter) and "address".startswith(longer)
    )


def _headings(words: list[str]) -> list[_Heading]:
    """Every way to read a header as a side, an end and fillers."""
    text = "".join(words)
    tokens = [
        (kind, meaning, token)
        for kind, table in (("side", _SIDES), ("end", _ENDS), ("filler", {"": _FILLERS}))
        for meaning, spellings in table.items()
        for token in spellings.split("|")
        if token in text
    ]

    def read(rest: str, heading: _Heading) -> list[_Heading]:
        if not rest:
            is_clear = heading.side or not _HOUSE_WORDS.isdisjoint(heading.fillers)
            return [heading] if heading.end and is_clear else []
        found = []
        for kind, meaning, token in tokens:
            if rest.startswith(token):
                if kind == "filler" and len(heading.fillers) < 3:
                    found += read(rest[len(token) :], heading._replace(fillers=(*heading.fillers, token)))
                elif kind == "side" and not heading.side:
                    found += read(rest[len(token) :], heading._replace(side=meaning))
                elif kind == "end" and not heading.end:
                    found += read(rest[len(token) :], heading._replace(end=meaning))
        return found

    return read(text, _Heading("", "", ())) if len(text) <= 40 else []


def _parity_cells(layer: Layer, side: str) -> list[str] | None:
    """NG911 and TIGER state O, E or B for both."""
    cells = layer.column(f"parity_{side[0]}", f"parity{side[0]}", f"{side[0]}_parity", f"parity_{side}")
    return cells and [cell_text(cell)[:1].casefold() for cell in cells]


def _holds_numbers(cells: list[object]) -> bool:
    texts = [
        text for cell in cells[:: len(cells) // 500 + 1] if (text := cell_text(cell)) not in ("", "0", "-1")
    ]
    return 2 * sum(_house_number(text) > 0 for text in texts) >= len(texts)


def _is_zero(cell: object) -> bool:
    return cell_text(cell) == "0"


def _house_number(cell: object) -> int:
    """0 for none. A block and a house, as in 39-80, count as 39080."""
    if isinstance(cell, int):
        return cell if 0 < cell < 10**7 else 0
    text = cell_text(cell)
    if block := _BLOCK_NUMBER.fullmatch(text):
        return 1000 * int(block[1]) + int(block[2])
    return int(plain[1]) if (plain := _PLAIN_NUMBER.fullmatch(text)) else 0
