"""Which columns are notes for a reader. The others, such as names and debts, are never printed unasked."""

import re
from collections.abc import Collection, Sequence

from meterroute.importers.meters.headers import header_words
from meterroute.importers.meters.table import Table
from meterroute.importers.text.values import is_blank
from meterroute.model import Meter

_SAMPLED_METERS = 500
_NOTES = (
    r"notes?|comments?|remarks?|memo|obs|observ|observa(?:cao|coes|cion|ciones|tions?)|notas?|comentarios?|"
    r"anotac(?:ao|oes)|(?:bemerkung|anmerkung|notiz)(?:en)?|hinweise?"
)
# These may be a part of a longer word, as in GATECODE and Ablesehinweis.
_FOR_A_READER = re.compile(
    rf"\b(?:{_NOTES}|dogs?|cao|caes|hunde?|gate|lock|alerts?|alertas?|avisos?|riscos?|riesgos?|pit|lage|"
    r"apt|apto|apartment|apartamento|flat|suite|floor|andar|piso|etage|compl)\b"
    r"|notes?\b|comment|remark|instruc|instr\b|hazard|warning|danger|caution|safety|animal|access|acesso|acceso|"
    r"(?:gate|door|entry|key)code|lockbox|keysafe|cachorro|perigo|portao|perro|peligro|"
    r"complemento|ponto referencia|hinweis|bemerkung|zugang|gefahr|schlussel|schluessel"
)
# These are notes only where the cells are words, or few: a "key" or a "location" may be a database's own.
_PERHAPS = re.compile(
    r"\b(?:keys?|chaves?|llaves?|(?:meter|mtr)? ?(?:location|loc|position)|localizacao|local|posicao|"
    r"ubicacion|referencia|unit)\b|standort|einbauort"
)
_PRIVATE = re.compile(
    r"name|\bnome|nombre|titular|debt|balance|arrear|owing|\bdue\b|amount|pay|credit|collect|billing|"
    r"divida|debito|saldo|cobranca|pagamento|valor|deuda|pago|schuld|mahn|zahlung|phone|fone|mail|\bcpf\b|"
    r"price|preco|measure|\buom\b|\bdate\b|\bdata\b|"
    r"\b(?:rate|fee|charge)s?\b|tarif|invoice|fiscal|fatura|factura|corte|disconnect|shut ?off"
)


def note_columns(
    headers: Sequence[str], samples: Sequence[Sequence[str]], taken: Collection[int]
) -> tuple[int, ...]:
    """The columns to print beside a meter, of those not `taken`. `samples` has some of each one's cells."""

    def is_note(header: str, cells: Sequence[str]) -> bool:
        words = " ".join(header_words(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header[:80])))
        if _PRIVATE.search(words):
            return False
        if _FOR_A_READER.search(words):
            return True
        is_code = re.search(r"\b(?:id|guid|uuid)\b", words) or (
            len(cells) > 0.9 * fullest > 5 and not any(re.search(r"[^\W\d]{4}", cell) for cell in cells)
        )
        return bool(_PERHAPS.search(words)) and not is_code

    fullest = max(map(len, samples))
    return tuple(
        column
        for column, (header, cells) in enumerate(zip(headers, samples, strict=True))
        if column not in taken and is_note(header, cells)
    )


def notes_of(table: Table, columns: Sequence[int]) -> list[str]:
    """Each row's notes as one line. A cell follows its header, unless that only says "Notes"."""
    labels = [
        (column, "" if re.fullmatch(_NOTES, "".join(header_words(header))) else f"{header}: ")
        for column in columns
        for header in [table.headers[column]]
    ]
    return [
        " ".join("; ".join([label + row[i] for i, label in labels if not is_blank(row[i])]).split())
        for row in table.rows
    ]


def with_only_notes(meters: tuple[Meter, ...]) -> tuple[Meter, ...]:
    """For a district of format version 1, whose meters have every spare column among their notes."""
    samples: dict[str, list[str]] = {}
    for meter in meters[:: 1 + len(meters) // _SAMPLED_METERS]:
        for header, cell in meter.columns:
            samples.setdefault(header, []).extend([] if is_blank(cell) else [cell])
    if not samples:
        return meters
    headers = list(samples)
    kept = {headers[column] for column in note_columns(headers, list(samples.values()), ())}

    def notes(meter: Meter) -> str:
        text = f"; {meter.notes}; "
        for header, cell in meter.columns:
            if header not in kept:
                text = text.replace(" ".join(f"; {header}: {cell};".split()), ";")
        return text.strip("; ")

    return tuple(meter._replace(notes=notes(meter)) if meter.notes else meter for meter in meters)
