"""The columns that a list may do without: the billing system's codes, the town, and how a meter is read."""

import re
from collections.abc import Mapping, Sequence

from meterroute.importers.meters.headers import Whose, header_forms, unowned_forms, whose
from meterroute.importers.text.values import is_blank
from meterroute.limits import MAX_DAYS
from meterroute.model.street_words import fold, names_a_street

CODE_FIELDS = ("cycle", "route", "sequence")
TOWN_FIELDS = ("city", "district", "postcode")

_CODE = r"(?:id|no|nr|nbr|n|nu|num|nro|number|numero|nummer|code|cod|codigo|cd)"
_OF_READING = (
    r"(?:service|svc|point|sp|meter|mtr|mr|read(?:ing)?|rd|bill(?:ing)?|current|cur|account|acct|premises?|"
    r"leitura|leit|faturamento|fat|atual|lectura|facturacion|actual|ablese|abrechnungs)"
)


def _code(words: str) -> str:
    """The pattern of a header that has one of these words, as "Read Cycle No" has "cycle"."""
    return rf"(?:{_CODE}|{_OF_READING})*(?:{words})(?:{_CODE}|{_OF_READING})*"


_ROUTE = "route|rte|rota|ruta|roteiro|itinerario|tournee"
_BOOK = "book|livro|libro|buch"

# Earlier patterns win. "Book" and "Lote" stand for whichever of cycle and route the list otherwise lacks.
_PATTERNS = {
    "cycle": (
        _code("cycle|cyc|ciclo|zyklus|etapa|portion")
        + rf"|{_CODE}?(?:grupo|dia|group|day|gruppe|tag){_OF_READING}+"
        + rf"|{_OF_READING}+(?:group|day|gruppe|tag){_CODE}?",
        _code("lote|razao|batch|grupo|day|dia"),
        _code(_BOOK),
    ),
    "route": (
        _code(_ROUTE) + "|mru|meterreadingunit|ablese(?:bezirk|einheit)|unidade?(?:leitura|lectura)",
        _code(f"{_BOOK}|walk|round|tour") + rf"|(?:nome|nombre)(?:{_ROUTE})|(?:{_ROUTE})name",
        _code("lote"),
    ),
    "sequence": (
        rf"(?:{_ROUTE}|walk)?{_code('seq|sequence|sequencia|secuencia|(?:reihen|lauf|geh)?folge')}(?:{_ROUTE})?"
        rf"|(?:{_OF_READING}|{_ROUTE}|walk)+order|orde[mn](?:{_OF_READING}|{_ROUTE})+",
        rf"sequencial|secuencial|correlativo|orde[mnr]|stop{_CODE}?",
    ),
    "group": (r"keeptogether|together|manterjuntos?|mantenerjuntos?",),
    "radio": (
        rf"(?:is|has|tem)?(?:{_OF_READING})?(?:radio|amr|ert|mxu|miu|endpoint|telemetria|telemedicao|telelectura|"
        rf"funk(?:zahler|modul)?|remote|driveby)(?:{_CODE}|{_OF_READING}|serial|flag|yn|sn)*",
        r"(?:meter)?read(?:ing)?(?:type|method|mode)|(?:tipo|modo|forma)(?:leitura|lectura)|ableseart",
    ),
    "city": (
        r"(?:addr|nome|nombre)?(?:city|town|municipality|cidade|municipio|ciudad|poblacion|ort|stadt|gemeinde|ville|"
        r"commune)(?:name)?|incmuni",
        r"postcomm|msagcomm|village|localidad",
    ),
    "district": (
        r"(?:addr|nome|nombre)?(?:bairro|barrio|colonia|suburb|neighbou?rhood|borough|(?:orts|stadt)teil|freguesia)"
        r"(?:name)?|nbrhdcomm",
        r"district|distrito|localidade|locality|uninccomm",
    ),
    "postcode": (
        r"(?:addr)?(?:zip(?:code)?5?|post(?:al)?code|postal|cep|plz|postleitzahl|cp|cod(?:e|igo)?postal)",
    ),
}
_BY_RADIO = re.compile(
    r"(?:y|yes|s|sim|si|j|ja|1|x|t|true|wahr|verdadeiro)$|radio|am[ri]|rf|funk|remot|tele|drive"
)
_BY_HAND = re.compile(
    r"(?:n|no|nao|nein|0|f|false|falsch|falso)$|manu|visual|walk|touch|conven|non |sem |no "
)


def optional_columns(
    headers: Sequence[str], samples: Sequence[Sequence[str]], taken: Mapping[str, int]
) -> dict[str, int]:
    """The column of each optional field, among those that `taken` has given no meaning.

    `samples` has some of the filled cells of each column.
    """
    place = taken.get("street", taken.get("address"))
    address_owner = Whose.UNSAID if place is None else whose(headers[place])
    # In a Brazilian address, a "lote" is a plot of land in a "quadra".
    has_plots = any(fold(header) in ("quadra", "qd", "qdr", "manzana") for header in headers)
    claims = []
    for column, (header, cells) in enumerate(zip(headers, samples, strict=True)):
        forms = header_forms(header[:80])
        if column in taken.values() or (has_plots and "lote" in forms):
            continue
        for field, patterns in _PATTERNS.items():
            owned = unowned_forms(header[:80]) - forms if field in TOWN_FIELDS else set()
            for rank, pattern in enumerate(patterns):
                owner = Whose.UNSAID if _any_match(pattern, forms) else None
                if owner is None and _any_match(pattern, owned):
                    owner = whose(header)
                is_wanted = owner is not None and (owner != Whose.PAYER or address_owner == Whose.PAYER)
                if is_wanted and _cells_fit(field, rank, cells):
                    claims.append((not cells, rank, owner != address_owner, column, field))
    found: dict[str, int] = {}
    for *_, column, field in sorted(claims):
        if field not in found and column not in found.values():
            found[field] = column
    return found


def by_radio(cells: Sequence[str]) -> list[bool]:
    """Whether each meter is read by radio. A cell says yes or no, names a method, or holds an id."""
    words = {cell: "" if is_blank(cell) else fold(cell[:80]) for cell in set(cells)}
    others = {word for word in words.values() if word and not _BY_HAND.match(word)}
    if not others:  # only the meters that are read by hand are marked
        return [not words[cell] for cell in cells]
    named = {word for word in others if _BY_RADIO.match(word)}
    radio = named if named and not any(word.isdecimal() for word in others - named) else others
    return [words[cell] in radio for cell in cells]


def _any_match(pattern: str, forms: set[str]) -> bool:
    return any(re.fullmatch(pattern, form) for form in forms)


def _cells_fit(field: str, rank: int, cells: Sequence[str]) -> bool:
    are_numbered = 2 * sum(bool(re.search(r"\d", cell)) for cell in cells) >= len(cells)
    if field == "cycle":
        return len(set(cells)) <= MAX_DAYS if rank == 0 else len(set(cells)) <= 62 and are_numbered
    if field == "route":  # in a French list, and in a geocoder's, the "route" is the street
        return are_numbered or 2 * sum(map(names_a_street, cells[:50])) <= len(cells[:50])
    if field == "sequence":
        return are_numbered
    if field == "radio":
        return bool(cells) and (rank == 0 or any(_BY_RADIO.match(fold(cell)) for cell in set(cells)))
    if field in ("city", "district"):  # the utility's own number for an area says nothing of the map
        return any(re.search(r"[^\W\d]{2}", cell) for cell in cells)
    return True
